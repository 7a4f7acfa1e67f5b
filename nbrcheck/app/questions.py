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
from nbrcheck.model.element import CONCRETE_KINDS
from nbrcheck.model.text import Lang
from nbrcheck.reports import words
from nbrcheck.reports.blanks import section_of
from nbrcheck.reports.element_lists import Roll

_TABLE = "project.tables."
_MOST_ROWS, _LONGEST_LIST = 100, 100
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
    #: Whether it differs from one member to the next, so that one member is offered first.
    is_personal: bool = False
    about: str = ""
    why: str = ""
    checks: int = 0
    #: Whether the boxes hold the earlier answers, so that emptying one takes its answer back.
    edits: bool = False
    #: What else would answer it: `table`, `forces`, `loads` or `borehole`.
    otherwise: str = ""


class Cards:
    def __init__(self, result: Result | None, answers: Answers, lang: Lang) -> None:
        self._result, self._answers, self._lang, self._said = result, answers, lang, sentences(lang)

    def questions(self, result: Result, tables: dict[str, Unplaced]) -> list[Card]:
        """The most useful first: those that keep a table from being read, and then in the result's order."""
        roll, cards = Roll(result), []
        for need in sorted(result.needs, key=lambda need: not need.field.startswith(_TABLE)):
            members = lacking(need, result)
            named, is_cut = roll.brief([each.id for each in members], 8)
            if is_cut or len(named) > _LONGEST_LIST:
                kinds = ", ".join(dict.fromkeys(words.kind_name(each.kind, self._lang) for each in members))
                named = f"{words.counted('elements', len(members), self._lang)}: {kinds}"
            for number, card in enumerate(self._asking(need, result, tables)):
                card.key, card.checks = f"need-{need.field}-{number}", need.findings
                card.about, card.why = card.about or named, need.why.replace("`", "")
                cards.append(card)
        return cards

    def _asking(self, need: Need, result: Result, tables: dict[str, Unplaced]) -> Iterator[Card]:
        name, lang = need.field, self._lang
        title = label_of(name, lang)
        if name.startswith(_TABLE):
            yield from self._about_tables(need, result, tables)
        elif name.partition(".")[0] == "forces":
            yield Card("", title, otherwise="forces")
        elif name == "project.analysis.loads_confirmed":
            # Not to be answered without seeing the loads.
            yield Card("", self._said["card_confirm"], otherwise="loads")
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
        card = Card("", label_of(name, self._lang), self._boxes(name, result), scopes_for(members, result))
        card.kinds = sorted({member.kind for member in members})
        if name in Project.model_fields:
            card.scopes.insert(0, {})
        if section_of(name) == "elements":
            card.scopes = [scope for scope in card.scopes if len(scope["where"]["kind"]) == 1]
            card.is_personal = len(members) > 1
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

    def identity(self) -> Card:
        parts = [self._fixed("works", "name address revision date")]
        parts += [self._fixed(party, party) for party in ("reviewer", "designer", "client")]
        for part in parts:
            part.boxes[0].heading = part.title
        boxes = [box for part in parts for box in part.boxes]
        for box in boxes:
            box.example = words.date_name(box.example, self._lang) if box.name == "project.date" else ""
        return Card("identity", "", boxes, edits=True)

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

    def _for_members(self, key: str, fields: str, kinds: Sequence[str], result: Result) -> list[Card]:
        """None if the design has no member of these kinds."""
        members = [each for each in result.elements if each.kind in kinds]
        if not members:
            return []
        boxes = [box for name in fields.split() for box in self._boxes(name, result)]
        title = self._said.get(f"card_{key}") or label_of(fields, self._lang)
        present, about = sorted({each.kind for each in members}), self._said.get(f"about_{key}", "")
        return [Card(key, title, boxes, scopes_for(members, result), present, about=about)]

    def _boxes(self, name: str, result: Result) -> list[Box]:
        boxes, logs = boxes_of(name, self._lang), {log: log for log in result.boreholes}
        if name == "borehole":
            return [replace(boxes[0], shape="choice", choices=logs, hint="")] if logs else []
        return boxes

    def features(self, result: Result) -> list[Card]:
        """What is never asked for, since no answer means that it is not so."""
        return [
            *self._for_members("piles", "tip_contact head_depth allowable_load", ["pile"], result),
            *self._for_members("cover", "exposure strict_control top_finish precast", CONCRETE_KINDS, result),
        ]

    def exceptions(self, result: Result) -> list[Card]:
        """A question is gone once it is answered for all, and some members may differ."""
        kinds: dict[str, list[str]] = {}
        for scope, name, _ in self._answers:
            if "where" in scope and not name.startswith("loads."):
                kinds.setdefault(name, []).extend(scope["where"].get("kind", ()))
        cards = (card for name in kinds for card in self._for_members(f"again-{name}", name, kinds[name], result))
        return [card for card in cards if card.boxes]

    def loads(self, result: Result) -> list[Card]:
        on_slabs = "loads.occupancy loads.finishes loads.live loads.permanent"
        return [
            *self._for_members("slab", on_slabs, ["slab"], result),
            *self._for_members("beam", "loads.wall", ["beam"], result),
            self._fixed("wind", "analysis.wind"),
            self._fixed("confirm", "analysis.loads_confirmed"),
        ]

    def rarer_loads(self, result: Result) -> list[Card]:
        return [
            *self._for_members("points", "loads.points", ["beam", "column", "slab"], result),
            *self._for_members("lines", "loads.lines", ["beam"], result),
            *self._for_members("water", "loads.water", ["slab"], result),
            *self._for_members("ground", "on_ground", ["beam", "slab"], result),
            *self._for_members("foot", "foot", ["column", "wall"], result),
        ]

    def new_borehole(self) -> Card:
        said, lang = self._said, self._lang
        name = Box("boreholes.id", said["borehole_name"], example="SP1")
        log = Box("boreholes.readings", said["borehole_log"], "lines", said["borehole_hint"], said["borehole_example"])
        levels = [*boxes_of("boreholes.water_level", lang), *boxes_of("boreholes.ground_level", lang)]
        return Card("borehole", "", [name, *levels, log], [{"borehole": ""}])
