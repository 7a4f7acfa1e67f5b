"""Judge a rule over the whole range of what is unknown, so that no verdict rests on a guess."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from itertools import combinations

from nbrcheck.checks.verdict import ADVICE, ERROR, MISSING, PASS, Outcome, governing
from nbrcheck.language.context import Context
from nbrcheck.language.values import Unknown, unknown_in

#: With more combinations than this, too much is unknown for a verdict.
MOST_COMBINATIONS = 256

_Trial = tuple[Mapping[str, int], Outcome | None]


def over_ranges(
    context: Context, level: int, first: list[Outcome], again: Callable[[], list[Outcome]]
) -> list[Outcome]:
    """`first` came of the first value of each range at this loop level; `again` runs with `context.choices`.

    A range that only some values of another reach is tried only with those.
    """
    outer, context.tried_ranges = context.choices, True
    lacking: dict[str, Unknown] = {}
    runs: list[tuple[dict[str, int], dict[tuple[int, ...], Outcome]]] = []
    waiting: list[dict[str, int]] = []
    taken: dict[str, int] = {}
    found = first
    while True:
        for name, (count, unknown) in context.ranged.pop(level, {}).items():
            lacking[name] = unknown.join(lacking.get(name))
            if name not in taken:
                waiting += [{**taken, name: index} for index in range(1, count)]
                taken[name] = 0
        runs.append((taken, {outcome.path: outcome for outcome in found}))
        if not waiting or len(runs) >= MOST_COMBINATIONS:
            break
        taken = waiting.pop()
        context.choices = outer | taken
        found = again()
    context.choices = outer
    paths = sorted({path for _, outcomes in runs for path in outcomes})
    return [
        _settled([(choices, outcomes.get(path)) for choices, outcomes in runs], lacking, whole=not waiting)
        for path in paths
    ]


def _settled(trials: list[_Trial], lacking: Mapping[str, Unknown], whole: bool) -> Outcome:
    """A trial in which the rule does not apply counts as met."""
    outcomes = [outcome for _, outcome in trials if outcome]
    worst, best = governing(outcomes), outcomes[0]
    for other in outcomes[1:]:
        if best.outweighs(other):
            best = other
    ranks = {_rank(outcome) for _, outcome in trials}
    if worst.rank == ERROR or (whole and worst.rank <= ADVICE):
        return worst
    if whole and min(ranks) > ADVICE and MISSING not in ranks:
        return best
    if whole and ranks == {MISSING}:
        return worst
    unknown = unknown_in([*map(lacking.get, _decisive(trials) or lacking), *(each.unknown for each in outcomes)])
    ends = None if MISSING in ranks else (best if best.rank <= ADVICE else None, worst)
    return replace(worst, rank=MISSING, utilisation=None, unknown=unknown, remarks=(), ends=ends)


def _rank(outcome: Outcome | None) -> int:
    return outcome.rank if outcome else PASS


def _decisive(trials: list[_Trial]) -> set[str]:
    """The steps whose value alone changes the outcome."""
    found: set[str] = set()
    for (a, one), (b, other) in combinations(trials, 2):
        if _rank(one) != _rank(other) and len(differ := [name for name in a if a[name] != b.get(name, a[name])]) == 1:
            found.update(differ)
    return found
