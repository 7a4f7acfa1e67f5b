"""Give like findings the number of their item. A number, once given, stays with its item and is never given again."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, Protocol, get_args

from nbrcheck.checks.result import Status
from nbrcheck.language.spec import Severity
from nbrcheck.model.design import Design
from nbrcheck.model.notes import Note
from nbrcheck.model.review import PREFIXES, Item
from nbrcheck.model.text import Text

#: The prefix, the rule, the kind of element, the clause and the requirement.
Identity = tuple[str, str, str, str, str]

_SEVERITIES = {name: rank for rank, name in enumerate(get_args(Severity))}
_NO_ITEM = Text("There is a comment on {item}, and no such item", "Há um comentário sobre {item}, item que não existe")
_LOOSE = Text(
    "The comments on {items} go by this run's numbers, which may not be an earlier report's: "
    "give that report's result with --previous",
    "Os comentários sobre {items} seguem a numeração desta verificação, que pode não ser a de um relatório anterior: "
    "indique o resultado dele com --previous",
)


class Numbered(Protocol):
    """A finding, of this run or of a saved one."""

    rule: str
    element: str
    status: Status
    standard: str
    edition: str | None
    clause: str | None
    item: str | None
    cause: str | None
    provisional: bool

    @property
    def severity(self) -> str: ...

    @property
    def steps(self) -> Sequence[Any]: ...


def number_items(findings: Iterable[Numbered], kinds: Mapping[str, str], earlier: Iterable[Item]) -> list[Item]:
    """Set each finding's `item`, and return `earlier` with the new items, of which the gravest is numbered first."""
    known: dict[Identity, Item] = {}
    taken: set[str] = set()
    for item in earlier:
        if identity_of(item) not in known and item.number not in taken:
            known[identity_of(item)] = item
        taken.add(item.number)
    alike: dict[Identity, list[Numbered]] = {}
    for f in findings:
        if prefix := f.item[:2] if f.item else PREFIXES.get(f.status):
            kind = kinds.get(f.cause or f.element, kinds[f.element])
            alike.setdefault((prefix, f.rule, kind, f.clause or "", requirement_of(f)), []).append(f)
    last = {prefix: max((by_number(n)[1] for n in taken if n[:2] == prefix), default=0) for prefix, *_ in alike}
    for key in sorted(alike, key=lambda key: (is_met(alike[key]), by_gravity(alike[key][0]), key)):
        prefix, rule, kind, clause, requirement = key
        if key not in known:
            last[prefix] += 1
            number = f"{prefix}-{last[prefix]}"
            known[key] = Item(
                number=number, rule=rule, kind=kind, clause=clause or None, requirement=requirement or None
            )
        for finding in alike[key]:
            finding.item = known[key].number
    return sorted(known.values(), key=lambda item: by_number(item.number))


def is_met(findings: Iterable[Numbered]) -> bool:
    """Whether they are warnings only because the forces that they meet may not pass them."""
    return all(finding.provisional for finding in findings)


def identity_of(item: Item) -> Identity:
    return item.number[:2], item.rule, item.kind, item.clause or "", item.requirement or ""


def requirement_of(finding: Numbered) -> str:
    return finding.steps[-1].formula.strip() if finding.steps and finding.steps[-1].name == "require" else ""


def by_number(number: str) -> tuple[int, int]:
    """Sorts errors, failures and then warnings, and NC-9 before NC-10."""
    return (list(PREFIXES.values()).index(number[:2]), int(number[3:])) if number else (len(PREFIXES), 0)


def by_gravity(finding: Numbered) -> tuple[int, tuple[bool, str, list[str]]]:
    return _SEVERITIES.get(finding.severity, len(_SEVERITIES)), by_clause(finding)


def by_clause(finding: Numbered) -> tuple[bool, str, list[str]]:
    """Sorts standards before methods and customs, and clause 9 before clause 17."""
    return finding.edition is None, finding.standard, [part.zfill(3) for part in (finding.clause or "").split(".")]


def comment_notes(design: Design, items: list[Item]) -> Iterator[Note]:
    """Point out the comments that have no item, or might be on another than was meant."""
    kept, given = {item.number for item in design.items}, {item.number for item in items}
    loose = sorted({comment.item for comment in design.comments} - kept, key=by_number)
    yield from (Note(_NO_ITEM.fill(item=number), level="warning") for number in loose if number not in given)
    if doubtful := [number for number in loose if number in given]:
        yield Note(_LOOSE.fill(items=", ".join(doubtful)), level="warning")
