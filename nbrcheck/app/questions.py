"""The forms of the pages: a card for each thing that the check lacks, and those that are always there."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from nbrcheck.app.answers import Answers, Scope
from nbrcheck.app.forms import EDITIONS, Box, boxes_of, filled, label_of, list_above, meanings, parts_in
from nbrcheck.app.scopes import lacking, scopes_for
from nbrcheck.app.tables import Unplaced
from nbrcheck.app.wording import sentences
from nbrcheck.checks.built_in_rules import load_library
from nbrcheck.checks.result import Need, Result
from nbrcheck.model import Project
from nbrcheck.model.text import Lang
from nbrcheck.reports import words
from nbrcheck.reports.element_lists import Roll

_TABLE = "project.tables."
_MOST_ROWS = 40
#: Other ways to settle what a table leaves open.
_BESIDE = {"names": ("storeys", "ignore_others"), "axes": ("turned", "reversed")}
_TABLE_SETTINGS = ("force_unit", "compression", "axes", "ignore_others", "borehole")


@dataclass
class Card:
    key: str
    title: str
    boxes: list[Box] = field(default_factory=list)
    #: To choose among.
    scopes: list[Scope] = field(default_factory=lambda: [{}])
    #: The kinds among which one member may be named instead.
    kinds: list[str] = field(default_factory=list)
    about: str = ""
    why: str = ""
    checks: int = 0
    #: Whether the boxes hold the earlier answers, so that emptying one takes its answer back.
    edits: bool = False
    #: What else would answer it: `table`, `forces` or `borehole`.
    otherwise: str = ""


class Cards:
    def __init__(self, result: Result | None, answers: Answers, lang: Lang) -> None:
        self._result, self._answers, self._lang, self._said = result, answers, lang, sentences(lang)

    def questions(self, result: Result, tables: dict[str, Unplaced]) -> list[Card]:
        """In the result's order, which has the most useful first."""
        roll, cards = Roll(result), []
        for need in result.needs:
            for number, card in enumerate(self._asking(need, result, tables)):
                members = [each.id for each in lacking(need, result)]
                card.key, card.checks = f"need-{need.field}-{number}", need.findings
                card.about, card.why = card.about or roll.brief(members, 8)[0], card.why or need.why.replace("`", "")
                cards.append(card)
        return cards

    def _asking(self, need: Need, result: Result, tables: dict[str, Unplaced]) -> Iterator[Card]:
        name, lang = need.field, self._lang
        title = label_of(name, lang)
        if name.startswith(_TABLE):
            yield from self._about_tables(need, result, tables)
        elif name.partition(".")[0] == "forces":
            yield Card("", title, otherwise="forces")
        elif parent := list_above(name):
            yield from self._more_of(parent, name) or [Card("", title, otherwise="table")]
        elif name.startswith("boreholes"):
            logs: list[Scope] = [{"borehole": log} for log in result.boreholes]
            boxes = [] if name in ("boreholes", "boreholes.readings") or not logs else boxes_of(name, lang)
            yield Card("", title, boxes, logs, otherwise="" if boxes else "borehole")
        elif name.startswith("project."):
            whole = "project.analysis.wind" if name.startswith("project.analysis.wind.") else name
            card = self.editing("", title, [whole, name])
            yield card if card.boxes else replace(card, otherwise="table")
        else:
            yield self._about_members(need, result)

    def _about_members(self, need: Need, result: Result) -> Card:
        name, members = need.field, lacking(need, result)
        card = Card("", label_of(name, self._lang), boxes_of(name, self._lang), scopes_for(members, result))
        card.kinds = sorted({member.kind for member in members})
        if name in Project.model_fields:
            card.scopes.insert(0, {})
        if name == "borehole":
            choices = {log: log for log in result.boreholes}
            card.boxes = [replace(card.boxes[0], shape="choice", choices=choices, hint="")] if choices else []
        if name == "loads" and "slab" not in card.kinds:
            card.boxes = boxes_of("loads.wall", self._lang)
        card.otherwise = name if name == "borehole" else "table" if name == "reinforcement" or not card.boxes else ""
        return card

    def _more_of(self, parent: str, name: str) -> list[Card]:
        """A part of a list can be added only where the list is: here, if it was typed here."""
        cards = []
        for answer in (answer for answer in self._answers if answer.field == parent):
            parts = [*parts_in(answer.value), name.removeprefix(f"{parent}.")]
            boxes = [filled(box, answer.value, self._lang) for box in boxes_of(parent, self._lang, parts)]
            cards.append(Card("", label_of(name, self._lang), boxes, [answer.scope], edits=True))
        return cards

    def _about_tables(self, need: Need, result: Result, tables: dict[str, Unplaced]) -> Iterator[Card]:
        key = need.field.removeprefix(_TABLE)
        said = {finding.message for finding in result.findings if need.field in finding.missing}
        for file in [file for file in tables if any(file in message for message in said)] or tables:
            fields = [_TABLE + each for each in (key, *_BESIDE.get(key, ()))]
            card = self.editing("", label_of(need.field, self._lang), fields, {"file": file})
            first = card.boxes[0]
            if key in Unplaced._fields:
                asked = dict.fromkeys(getattr(tables[file], key))
                first.value = [*first.value, *((name, "") for name in list(asked)[:_MOST_ROWS])]
                first.choices = meanings(self._lang) if key == "cases" else {}
            yield replace(card, about=file)

    def editing(self, key: str, title: str, fields: Sequence[str], scope: Scope | None = None) -> Card:
        """A card that shows the answers given so far."""
        boxes = {box.name: box for name in fields for box in boxes_of(name, self._lang)}
        full = [filled(box, self._answers.get(scope or {}, name), self._lang) for name, box in boxes.items()]
        return Card(key, title, full, [scope or {}], about=self._said.get(f"about_{key}", ""), edits=True)

    def _fixed(self, key: str, fields: str) -> Card:
        return self.editing(key, self._said[f"card_{key}"], [f"project.{name}" for name in fields.split()])

    def identity(self) -> list[Card]:
        cards = [self._fixed("works", "name address revision date")]
        cards += [self._fixed(party, party) for party in ("reviewer", "designer", "client")]
        for box in cards[0].boxes:
            box.example = "" if box.name != "project.date" else words.date_name(box.example, self._lang)
        return cards

    def settings(self) -> list[Card]:
        library = load_library()
        editions = [EDITIONS + key for key, standard in library.standards.items() if len(standard.editions) > 1]
        return [
            self._fixed("basis", "structure exposure aggregate water_cement tonne_force"),
            self.editing("editions", self._said["card_editions"], editions),
            self._fixed("methods", "methods.pile_capacity methods.pile_cap"),
        ]

    def table_settings(self, file: str) -> Card:
        return self.editing(f"table-{file}", "", [_TABLE + key for key in _TABLE_SETTINGS], {"file": file})

    def loads(self, result: Result) -> list[Card]:
        cards = []
        for kind, parts in (("slab", "occupancy finishes live permanent"), ("beam", "wall")):
            if members := [each for each in result.elements if each.kind == kind]:
                boxes = [box for part in parts.split() for box in boxes_of(f"loads.{part}", self._lang)]
                title, about = self._said[f"card_{kind}"], self._said[f"about_{kind}"]
                cards.append(Card(kind, title, boxes, scopes_for(members, result), [kind], about))
        return [*cards, self._fixed("wind", "analysis.wind"), self._fixed("confirm", "analysis.loads_confirmed")]

    def new_borehole(self) -> Card:
        said, lang = self._said, self._lang
        name = Box("boreholes.id", said["borehole_name"], example="SP1")
        log = Box("boreholes.readings", said["borehole_log"], "lines", said["borehole_hint"], said["borehole_example"])
        levels = [*boxes_of("boreholes.water_level", lang), *boxes_of("boreholes.ground_level", lang)]
        return Card("borehole", "", [name, *levels, log], [{"borehole": ""}])
