"""What one turn of a rule comes to, and which of several governs."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from nbrcheck.language.program import Requirement
from nbrcheck.language.values import Remark, Unknown

#: From the mildest to the gravest. ADVICE misses a custom, and DOUBT misses an unverified limit or has no rule.
PASS, ADVICE, DOUBT, MISSING, FAIL, ERROR = range(6)


@dataclass(slots=True)
class Outcome:
    rank: int
    #: The value of each loop variable.
    turn: tuple[Any, ...]
    requirement: Requirement | None = None
    value: float | None = None
    limit: float | None = None
    utilisation: float | None = None
    unknown: Unknown | None = None
    remarks: tuple[Remark, ...] = ()
    error: Exception | None = None
    #: Whether the rule could not even tell if it applies.
    undecided: bool = False
    #: Which item of each `each` loop it is about.
    path: tuple[int, ...] = ()
    #: The possible values that steps with a range took.
    choices: Mapping[str, int] | None = None
    #: Where a range leaves the verdict open, the best and the worst outcome in it.
    ends: tuple[Outcome | None, Outcome] | None = None

    def outweighs(self, other: Outcome) -> bool:
        """By rank, then utilisation, then the margin. A difference of rounding alone decides nothing."""
        if self.rank != other.rank:
            return self.rank > other.rank
        if self.utilisation is None or other.utilisation is None:
            return self.utilisation is not None
        if not math.isclose(self.utilisation, other.utilisation):
            return self.utilisation > other.utilisation
        mine, theirs = abs((self.value or 0) - (self.limit or 0)), abs((other.value or 0) - (other.limit or 0))
        return not math.isclose(mine, theirs, rel_tol=1e-6, abs_tol=1e-9) and (mine > theirs) == (self.rank != PASS)


def governing(outcomes: list[Outcome]) -> Outcome:
    """The gravest. If that is missing data, it names what any of them lacks."""
    worst = outcomes[0]
    for other in outcomes[1:]:
        if other.outweighs(worst):
            worst = other
    if worst.unknown is not None:
        for other in outcomes:
            if other.unknown is not None and other.unknown is not worst.unknown:
                worst.unknown = worst.unknown.join(other.unknown)
    return worst
