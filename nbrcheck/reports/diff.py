"""What a resubmission fixed, left and broke."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal, NamedTuple

from nbrcheck.checks.result import WORST_FIRST, Status
from nbrcheck.checks.wording import figure
from nbrcheck.model.text import Lang, Text
from nbrcheck.reports import words
from nbrcheck.reports.saved_result import Saved, SavedElement, SavedFinding, read_result

Outcome = Literal["new", "still_open", "no_longer_checked", "waived", "fixed"]
_HEADINGS: dict[Outcome, tuple[Text, Status]] = {
    "new": (Text("New", "Novas"), "fail"),
    "still_open": (Text("Still open", "Ainda em aberto"), "fail"),
    "no_longer_checked": (Text("No longer checked", "Deixaram de ser verificadas"), "missing_data"),
    "waived": (Text("Now waived", "Agora dispensadas"), "waived"),
    "fixed": (Text("Fixed", "Corrigidas"), "pass"),
}
_OPEN = ("fail", "warning")
_LINES = 200
_GONE = Text("not in the new result", "ausente do novo resultado")
_EDITION = Text(
    "{name} was {old} and is now {new}: a finding may have changed for that alone.",
    "{name} era {old} e agora é {new}: um resultado pode ter mudado só por isso.",
)


class Change(NamedTuple):
    outcome: Outcome
    element: SavedElement
    old: SavedFinding | None
    new: SavedFinding | None

    @property
    def finding(self) -> SavedFinding:
        found = self.new or self.old
        assert found
        return found


@dataclass
class Comparison:
    changes: list[Change]
    #: The standards whose edition changed, with both.
    editions: dict[str, tuple[str, str]]

    def of(self, outcome: Outcome) -> list[Change]:
        return [change for change in self.changes if change.outcome == outcome]

    @property
    def exit_code(self) -> int:
        if any(change.new and change.new.status == "fail" for change in self.changes):
            return 1
        return 3 if self.of("no_longer_checked") else 0


def compare(old_path: Path, new_path: Path) -> Comparison:
    old, new = read_result(old_path), read_result(new_path)
    partner = _pair_elements(old, new)
    before: dict[tuple[str | None, str, str], list[SavedFinding]] = defaultdict(list)
    after: dict[tuple[str | None, str, str], list[SavedFinding]] = defaultdict(list)
    for finding in old.findings:
        now = partner.get(finding.element)
        before[now, "" if now else finding.element, finding.rule].append(finding)
    for finding in new.findings:
        after[finding.element, "", finding.rule].append(finding)
    was, is_now = ({element.id: element for element in saved.elements} for saved in (old, new))
    changes = [
        Change(outcome, is_now[key[0]] if key[0] else was[key[1]], earlier, later)
        for key in {**before, **after}
        for earlier, later in _pair_findings(before.get(key, []), after.get(key, []))
        if (outcome := _outcome(earlier, later))
    ]
    cited = {finding.rule.split("/")[0] for finding in old.findings}
    editions = {name: (year, new.editions.get(name, year)) for name, year in old.editions.items() if name in cited}
    return Comparison(changes, {name: years for name, years in editions.items() if years[0] != years[1]})


def _pair_elements(old: Saved, new: Saved) -> dict[str, str]:
    """By GlobalId, then by name and storey, each only where it picks one element on both sides."""
    keys: list[Callable[[SavedElement], Hashable]] = [
        lambda element: element.global_id and (element.global_id, element.id),
        lambda element: element.global_id,
        lambda element: not element.global_id and element.id,
        lambda element: (element.name or element.id, element.storey, element.kind),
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


def _outcome(old: SavedFinding | None, new: SavedFinding | None) -> Outcome | None:
    was_open = old is not None and old.status in _OPEN
    if new and new.status in _OPEN:
        return "still_open" if was_open else "new"
    if not was_open:
        return None
    if new is None or new.status in ("missing_data", "error"):
        return "no_longer_checked"
    return "waived" if new.status == "waived" else "fixed"


def diff_data(comparison: Comparison) -> dict[str, Any]:
    def entry(change: Change) -> dict[str, Any]:
        sides = {"old": change.old, "new": change.new}
        where = {"element": change.element.id, "name": change.element.name, "storey": change.element.storey}
        figures = {key: side and side.model_dump(exclude={"rule"}) for key, side in sides.items()}
        return {"rule": change.finding.rule, **where, **figures}

    return {
        "format": 1,
        "summary": {outcome: len(comparison.of(outcome)) for outcome in _HEADINGS},
        "editions": comparison.editions,
        **{outcome: [entry(change) for change in comparison.of(outcome)] for outcome in _HEADINGS},
    }


def diff_lines(comparison: Comparison, lang: Lang) -> Iterator[str | tuple[str, Status]]:
    for outcome, (heading, colour) in _HEADINGS.items():
        if changes := comparison.of(outcome):
            yield f"{heading(lang)} ({len(changes)})", colour
            for change in changes[:_LINES]:
                part = f" [{words.part_name(change.finding.part, lang)}]" if change.finding.part else ""
                states = [_state(side, lang) for side in (change.old, change.new)][change.old is None :]
                yield f"  {change.element.label}  {change.finding.rule}{part}  {' → '.join(states)}"
            if rest := len(changes[_LINES:]):
                yield "  " + Text("... and {n} more, with --json", "... e mais {n}, com --json").fill(n=rest)(lang)
            yield ""
    for name, (old, new) in comparison.editions.items():
        yield _EDITION.fill(name=name, old=old, new=new)(lang)
    counts = (f"{heading(lang)}: {len(comparison.of(outcome))}" for outcome, (heading, _) in _HEADINGS.items())
    yield "; ".join(counts) + "."


def _state(finding: SavedFinding | None, lang: Lang) -> str:
    if finding is None:
        return _GONE(lang)
    status = words.STATUS[finding.status](lang)
    if finding.value is None or finding.limit is None:
        return status
    return f"{status} ({' / '.join(figure(n, finding.unit or '', lang) for n in (finding.value, finding.limit))})"
