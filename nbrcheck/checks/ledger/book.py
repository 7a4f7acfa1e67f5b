"""What the rules of one run answered for."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from nbrcheck.language.context import Context
from nbrcheck.model import Element, ForceRow

#: A limit state and a force component.
Key = tuple[str, str]
Claims = Iterable[tuple[frozenset[Key], object]]
_ALL = (-math.inf, math.inf)


@dataclass(slots=True)
class Account:
    """Of one element."""

    #: The least and the greatest value that a verdict covers.
    covered: dict[Key, tuple[float, float]] = field(default_factory=dict)
    #: The rules that gave it a finding.
    rules: set[str] = field(default_factory=set)
    #: The fields that its findings lack.
    lacking: set[str] = field(default_factory=set)

    def credit(self, element: Element, claims: Claims) -> None:
        """A claim covers the element's own rows that were judged. Rows that a rule derived stand for all."""
        judged: dict[frozenset[Key], dict[int, object]] = {}
        for forces, row in claims:
            judged.setdefault(forces, {})[id(row)] = row
        own = {id(row) for row in element.forces or ()} if judged else set()
        for forces, rows in judged.items():
            by_state: dict[str | None, list[ForceRow]] = {}
            for row in rows.values() if rows.keys() <= own else ():
                assert isinstance(row, ForceRow)
                by_state.setdefault(row.state, []).append(row)
            for key in forces:
                values = [getattr(row, key[1]) or 0.0 for row in by_state[key[0]]] if key[0] in by_state else _ALL
                self.cover(key, values)

    def cover(self, key: Key, values: Iterable[float]) -> None:
        ends = (*values, *self.covered.get(key, (0.0,)))
        self.covered[key] = min(ends), max(ends)


@dataclass
class Book:
    accounts: dict[str, Account] = field(default_factory=dict)
    #: By element id, the fields that are given and were never read.
    unread: Mapping[str, set[str]] = field(default_factory=dict)
    #: The rules that judge strength or stability.
    judges: set[str] = field(default_factory=set)
    #: By kind and material, the forces that only rules left out of the run would have answered for.
    excused: dict[tuple[str | None, str | None], frozenset[Key]] = field(default_factory=dict)
    #: The kinds and materials that a rule left out of the run is about.
    narrowed: set[tuple[str | None, str | None]] = field(default_factory=set)

    def account(self, element: Element) -> Account:
        return self.accounts.get(element.id) or self.accounts.setdefault(element.id, Account())

    def enter(self, element: Element, findings: Sequence[tuple[str, Sequence[str]]]) -> None:
        """From the rule of each finding, and the fields that it lacks."""
        account = self.account(element)
        for rule, missing in findings:
            account.rules.add(rule)
            account.lacking.update(missing)


def book_of(context: Context) -> Book:
    return context.once(Book, Book)
