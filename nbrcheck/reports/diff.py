"""What a resubmission fixed, left and broke."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal, NamedTuple

from nbrcheck.checks.item_numbers import identity_of, number_items
from nbrcheck.checks.result import WORST_FIRST, Status
from nbrcheck.checks.wording import SIGNS, figures
from nbrcheck.model.review import Comment, Item
from nbrcheck.model.text import Lang, Text
from nbrcheck.model_io.element_names import loosely
from nbrcheck.model_io.replies import read_comments
from nbrcheck.reports import words
from nbrcheck.reports.saved_result import Saved, SavedElement, SavedFinding, read_result

Outcome = Literal["new", "still_open", "no_longer_checked", "waived", "fixed"]
HEADINGS: dict[Outcome, tuple[Text, Status]] = {
    "new": (Text("New", "Novas"), "fail"),
    "still_open": (Text("Still open", "Ainda em aberto"), "fail"),
    "no_longer_checked": (Text("No longer checked", "Deixaram de ser verificadas"), "missing_data"),
    "waived": (Text("Now waived", "Agora dispensadas"), "waived"),
    "fixed": (Text("Fixed", "Corrigidas"), "pass"),
}
_OPEN = ("fail", "warning")
_LINES = 200
_GONE = Text("not in the new result", "ausente do novo resultado")
_REASSIGNED = Text(
    "its GlobalId now names {other}: confirm that it is the same member",
    "o seu GlobalId agora é de {other}: confirme que se trata do mesmo elemento",
)
_EDITION = Text(
    "{name} was {old} and is now {new}: a finding may have changed for that alone.",
    "{name} era {old} e agora é {new}: um resultado pode ter mudado só por isso.",
)


class Change(NamedTuple):
    outcome: Outcome
    element: SavedElement
    old: SavedFinding | None
    new: SavedFinding | None
    #: The other member that has the GlobalId which this one had.
    heir: SavedElement | None = None

    @property
    def finding(self) -> SavedFinding:
        found = self.new or self.old
        assert found
        return found


class ItemChange(NamedTuple):
    """What became of an item: the worst that became of any of its findings."""

    item: Item
    title: str
    outcome: Outcome
    changes: list[Change]
    comments: list[Comment]
    #: Its number in the new result, where that was numbered without regard to the old.
    renumbered: str | None

    @property
    def cited(self) -> SavedFinding:
        """One of its findings, as it was when it was open."""
        sides = (side for change in self.changes for side in (change.old, change.new) if side)
        return next(side for side in sides if side.item == self.item.number and side.status in _OPEN)


@dataclass
class Comparison:
    changes: list[Change]
    #: The standards whose edition changed, with both.
    editions: dict[str, tuple[str, str]]
    #: By the old result's numbers, which those of new items continue.
    items: list[ItemChange]
    old: Saved
    new: Saved
    paths: list[Path]

    def of(self, outcome: Outcome) -> list[Change]:
        return [change for change in self.changes if change.outcome == outcome]

    @property
    def exit_code(self) -> int:
        if any(change.new and change.new.status == "fail" for change in self.changes):
            return 1
        return 3 if self.of("no_longer_checked") else 0


def compare(old_path: Path, new_path: Path, replies: Sequence[Path] = ()) -> Comparison:
    """Of two JSON results. `replies` are files of comments on the old one's items."""
    old, new = read_result(old_path), read_result(new_path)
    register = number_items(new.findings, new.kinds, old.items)
    partner, heirs = _pair_elements(old, new), _heirs(old, new)
    before: dict[tuple[str | None, str, str], list[SavedFinding]] = defaultdict(list)
    after: dict[tuple[str | None, str, str], list[SavedFinding]] = defaultdict(list)
    for finding in old.findings:
        now = partner.get(finding.element)
        before[now, "" if now else finding.element, finding.rule].append(finding)
    for finding in new.findings:
        after[finding.element, "", finding.rule].append(finding)
    was, is_now = ({element.id: element for element in saved.elements} for saved in (old, new))
    changes = []
    for key in {**before, **after}:
        for earlier, later in _pair_findings(before.get(key, []), after.get(key, [])):
            heir = heirs.get(earlier.element) if earlier else None
            if outcome := _outcome(earlier, later, doubtful=heir is not None):
                changes.append(Change(outcome, is_now[key[0]] if key[0] else was[key[1]], earlier, later, heir))
    items = list(_items(changes, register, old, new, read_comments(replies, {item.number for item in register})))
    cited = {finding.rule.split("/")[0] for finding in old.findings}
    editions = {name: (year, new.editions.get(name, year)) for name, year in old.editions.items() if name in cited}
    changed = {name: years for name, years in editions.items() if years[0] != years[1]}
    return Comparison(changes, changed, items, old, new, [old_path, new_path, *replies])


def _items(
    changes: list[Change], register: list[Item], old: Saved, new: Saved, replies: list[Comment]
) -> Iterator[ItemChange]:
    own = {identity_of(item): item.number for item in new.items}
    titles = {rule.id: rule.title for rule in (*old.rules, *new.rules)}
    was_open = {finding.item for finding in old.findings if finding.status in _OPEN}
    by_item: dict[str | None, list[Change]] = defaultdict(list)
    for change in changes:
        for number in {side.item for side in (change.old, change.new) if side and side.status in _OPEN}:
            by_item[number].append(change)
    for item in register:
        if found := sorted(by_item[item.number], key=lambda change: list(HEADINGS).index(change.outcome)):
            outcome = "still_open" if found[0].outcome == "new" else found[0].outcome
            other = own.get(identity_of(item), item.number)
            said = [comment for comment in (*old.comments, *replies) if comment.item == item.number]
            said += [comment for comment in new.comments if comment.item == (other if identity_of(item) in own else "")]
            comments = list({comment.model_dump_json(exclude={"item"}): comment for comment in said}.values())
            title, renumbered = titles.get(item.rule, item.rule), other if other != item.number else None
            yield ItemChange(item, title, outcome if item.number in was_open else "new", found, comments, renumbered)


def _heirs(old: Saved, new: Saved) -> dict[str, SavedElement]:
    """For each old element whose GlobalId no longer names it, the element that it names."""
    holders: dict[str | None, list[SavedElement]] = defaultdict(list)
    for element in new.elements:
        holders[element.global_id].append(element)
    return {
        element.id: others[0]
        for element in old.elements
        if element.global_id and (others := holders[element.global_id]) and _called(element) not in map(_called, others)
    }


def _called(element: SavedElement) -> Hashable:
    return loosely(element.name or element.id), loosely(element.storey or ""), element.kind


def _pair_elements(old: Saved, new: Saved) -> dict[str, str]:
    """By GlobalId and name together, then by either, each only where it picks one element on both sides."""
    keys: list[Callable[[SavedElement], Hashable]] = [
        lambda element: element.global_id and (element.global_id, element.id, _called(element)),
        lambda element: element.global_id and (element.global_id, _called(element)),
        lambda element: not element.global_id and element.id,
        _called,
        lambda element: element.global_id,
    ]
    partner: dict[str, str] = {}
    for key in keys:
        sides: dict[Hashable, tuple[list[str], list[str]]] = defaultdict(lambda: ([], []))
        for side, (saved, taken) in enumerate(((old, set(partner)), (new, set(partner.values())))):
            for element in saved.elements:
                if element.id not in taken and key(element):
                    sides[key(element)][side].append(element.id)
        partner |= {one[0]: other[0] for one, other in sides.values() if len(one) == len(other) == 1}
    return partner


def _pair_findings(
    old: list[SavedFinding], new: list[SavedFinding]
) -> Iterator[tuple[SavedFinding | None, SavedFinding | None]]:
    """Of one rule on one element: by part, and then the rest, worst with worst, since the governing part may change."""
    old, new = (sorted(side, key=lambda finding: WORST_FIRST.index(finding.status)) for side in (old, new))
    rest = []
    for finding in old:
        if same := next((other for other in new if other.part == finding.part), None):
            new.remove(same)
            yield finding, same
        else:
            rest.append(finding)
    for finding in rest:
        yield finding, new.pop(0) if new else None
    yield from ((None, finding) for finding in new)


def _outcome(old: SavedFinding | None, new: SavedFinding | None, doubtful: bool) -> Outcome | None:
    was_open = old is not None and old.status in _OPEN
    if new and new.status in _OPEN:
        return "still_open" if was_open else "new"
    if not was_open:
        return None
    if new is None or new.status in ("missing_data", "error") or (doubtful and new.status == "pass"):
        return "no_longer_checked"
    return "waived" if new.status == "waived" else "fixed"


def diff_data(comparison: Comparison) -> dict[str, Any]:
    def entry(change: Change) -> dict[str, Any]:
        sides = {"old": change.old, "new": change.new}
        where = {"element": change.element.id, "name": change.element.name, "storey": change.element.storey}
        states = {key: side and side.model_dump(exclude={"rule", "steps"}) for key, side in sides.items()}
        return {"rule": change.finding.rule, **where, **states, "global_id_now": change.heir and change.heir.label}

    return {
        "format": 1,
        "summary": {outcome: len(comparison.of(outcome)) for outcome in HEADINGS},
        "editions": comparison.editions,
        "items": [
            each.item.model_dump()
            | {"outcome": each.outcome, "comments": [comment.model_dump(exclude={"item"}) for comment in each.comments]}
            for each in comparison.items
        ],
        **{outcome: [entry(change) for change in comparison.of(outcome)] for outcome in HEADINGS},
    }


def diff_lines(comparison: Comparison, lang: Lang) -> Iterator[str | tuple[str, Status]]:
    titles = {each.item.rule: each.title for each in comparison.items}
    for outcome, (heading, colour) in HEADINGS.items():
        if changes := comparison.of(outcome):
            yield f"{heading(lang)} ({len(changes)})", colour
            for change in changes[:_LINES]:
                part = f" [{words.part_name(change.finding.part, lang)}]" if change.finding.part else ""
                states = [state_of(side, lang) for side in (change.old, change.new)][change.old is None :]
                number = (change.old and change.old.item) or change.finding.item
                said = " → ".join(states) + (f"; {doubt}" if (doubt := doubt_of(change, lang)) else "")
                yield f"  {number}  {change.element.label}  {titles[change.finding.rule]}{part}  {said}"
            if rest := len(changes[_LINES:]):
                yield "  " + Text("... and {n} more, with --json", "... e mais {n}, com --json").fill(n=rest)(lang)
            yield ""
    yield from edition_notes(comparison, lang)
    counts = (f"{heading(lang)}: {len(comparison.of(outcome))}" for outcome, (heading, _) in HEADINGS.items())
    yield "; ".join(counts) + "."


def edition_notes(comparison: Comparison, lang: Lang) -> list[str]:
    return [
        _EDITION.fill(name=name.upper().replace("NBR", "NBR "), old=old, new=new)(lang)
        for name, (old, new) in comparison.editions.items()
    ]


def doubt_of(change: Change, lang: Lang) -> str:
    return _REASSIGNED.fill(other=change.heir.label)(lang) if change.heir else ""


def state_of(finding: SavedFinding | None, lang: Lang) -> str:
    if finding is None:
        return _GONE(lang)
    status = words.STATUS[finding.status](lang)
    if finding.value is None or finding.limit is None:
        return status
    found, limit = figures(finding.value, finding.limit, finding.unit or "", lang, finding.status != "pass")
    return words.typeset_units(f"{status}: {found} ({SIGNS.get(finding.relation or '', '/')} {limit})")
