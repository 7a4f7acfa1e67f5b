"""The combinations of the analysis's load cases, built by the NBR 8681 code that combines declared actions."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from nbrcheck.analysis.loads import Case
from nbrcheck.analysis.outcome import STATES, Array, Combination
from nbrcheck.analysis.wind import DRAG, HORIZONTAL, LEAN, TORQUE, Horizontal
from nbrcheck.language.context import Context
from nbrcheck.mechanics.actions import combination_sets
from nbrcheck.mechanics.actions.effects import Variant
from nbrcheck.mechanics.actions.factors import tabulated
from nbrcheck.model.actions import Action

#: The γ of NBR 6118's table 11.1 are those of these grouped actions.
_GROUPING = "light"


class Combinations(NamedTuple):
    listed: list[Combination]
    #: By combination, the factor of each vertical case and then of each horizontal one.
    factors: Array


def factor(context: Context, nature: str, field: str) -> float:
    return tabulated(context, Action.model_construct(name=nature, type=nature), field, _GROUPING) or 0.0


def combine(context: Context, cases: Sequence[Case], horizontal: Horizontal, turn: float) -> Combinations:
    """All live loads are one action, Q, in which each keeps the ψ of its own nature. The lean takes the γ of G."""
    count, permanent = len(cases), np.array([case.nature == "permanent" for case in cases])
    patterns = np.array([case.pattern for case in cases])
    natures = sorted({case.nature for case in cases} - {"permanent"})
    named: list[tuple[str, str, Array]] = [("permanent", "G", np.append(permanent, np.zeros(HORIZONTAL)))]
    for absent, label in ((-1, "Q"), (2, "Qa"), (1, "Qb"))[: 3 if {1, 2} <= set(patterns) else 1 if natures else 0]:
        named.append(("variable", label, np.append(~permanent & (patterns != absent), np.zeros(HORIZONTAL))))
    for axis, sense in product((0, 1), (1, -1)):
        twists = horizontal.wind[axis] and horizontal.on_joints[:, TORQUE + axis].any()
        for side in (1, -1) if twists else (0,) if horizontal.wind[axis] or horizontal.lean[axis] else ():
            shares = np.zeros(count + HORIZONTAL)
            shares[count + axis + np.array([DRAG, TORQUE, LEAN])] = (
                sense * horizontal.wind[axis],
                side,
                sense * horizontal.lean[axis],
            )
            degrees = round(math.degrees(turn) + 90 * axis + 90 * (1 - sense)) % 360
            named.append(("wind", f"{'W' if horizontal.wind[axis] else 'θ'}{degrees}°{('', 'a', 'b')[side]}", shares))
    variants = [Variant(Action.model_construct(name=kind, type=kind, group=kind), label) for kind, label, _ in named]

    found: dict[tuple[str, bytes], tuple[Combination, Array]] = {}
    for state in STATES:
        by_nature = [_every(context, variants, state, nature) for nature in natures or ["residential"]]
        for versions in zip(*by_nature, strict=True):
            first, factors = versions[0], np.zeros(count + HORIZONTAL)
            for n, (variant, value) in enumerate(first.terms):
                of_nature = {nature: each.terms[n][1] for nature, each in zip(natures, versions, strict=False)}
                values = [of_nature.get(case.nature, value) for case in cases]
                lean = first.terms[0][1] if state == "uls" else 0.0
                factors += named[variant][2] * [*values, value, value, value, value, lean, lean]
            blows = bool(factors[count : count + LEAN].any())
            is_horizontal = any(named[variant][0] == "wind" for variant, _ in first.terms)
            # The lean is no action of its own: it does not lead a live load, and is not there in service.
            if blows or not is_horizontal or (state == "uls" and (not first.wind or len(first.terms) == 2)):
                listed = Combination(first.label(variants), state, first.wind and blows)
                found.setdefault((state, factors.tobytes()), (listed, factors))
    return Combinations([each for each, _ in found.values()], np.array([each for _, each in found.values()]))


def _every(context: Context, variants: list[Variant], state: str, nature: str) -> list[combination_sets.Combination]:
    def of(action: Action, field: str) -> float:
        return factor(context, nature if action.type == "variable" else action.type or "", field)

    return list(combination_sets.every(combination_sets.families_of(variants, state, of)))
