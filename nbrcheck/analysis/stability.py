"""The building's sway along its two axes: γz, α and drift (NBR 6118, 15.5 and table 13.3)."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping

import numpy as np

from nbrcheck.analysis.combinations import factor
from nbrcheck.analysis.family import ELASTIC, FIRST
from nbrcheck.analysis.forces import Effects
from nbrcheck.analysis.outcome import Array, Level, Sway
from nbrcheck.analysis.wind import DRAG, LEAN, Exposure
from nbrcheck.language.context import Context


def weights_of(on_joints: Array) -> Array:
    """The downward force on each joint, from its loads by case."""
    return np.asarray(-on_joints[2::6].sum(axis=1))


def _gamma_z(effects: Effects, moved: Array, case: int, arms: Array, gamma: float) -> float | None:
    weights = gamma * weights_of(effects.gravity.on_joints[0][:, effects.columns])
    overturning = effects.horizontal.on_joints[case % 2 :: 6, case] @ arms
    share = weights @ moved[case % 2 :: 6, case] / overturning if overturning > 0 else 0.0
    return float(1 / (1 - share)) if share < 1 else None


def sway_of(context: Context, levels: Mapping[Level, Effects], exposure: Exposure, turn: float) -> Iterator[Sway]:
    given, least = levels["given"], levels["least"]
    if exposure.height <= 1:
        return
    frame, height = given.frame, exposure.height
    arms, gamma = frame.bars.places[:, 2] - exposure.base, factor(context, "permanent", "gamma")
    gross, least_gross = (e.response.solution.moved[FIRST, ELASTIC, :, len(e.columns) :] for e in (given, least))
    decks = [deck for deck in exposure.decks if deck.level > exposure.base + 1]
    rises = np.diff([exposure.base, *(deck.level for deck in decks)])
    found = []
    for axis in (0, 1):
        drag = given.horizontal.on_joints[axis::6, DRAG + axis]
        least_drag = least.horizontal.on_joints[axis::6, DRAG + axis]
        case, least_case = ((DRAG if each.any() else LEAN) + axis for each in (drag, least_drag))
        sways = np.array([gross[6 * deck.joints + axis, case].mean() for deck in decks])
        below = np.minimum(arms, height)
        rigidity = given.horizontal.on_joints[axis::6, case] @ (below**2 * (3 * height - below)) / 6 / sways[-1]
        weight = weights_of(given.gravity.on_joints[0][:, given.columns])[arms > 0].sum()
        frequent = factor(context, "wind", "psi1") * sways * drag.any()
        sway = Sway(
            turn + axis * math.pi / 2,
            float(drag.sum()),
            float(least_drag.sum()),
            float(drag @ arms),
            given.horizontal.drag[axis],
            given.horizontal.lean[axis],
            None if given.response.unstable else _gamma_z(given, given.response.cracked, case, arms, gamma),
            _gamma_z(least, least_gross, least_case, arms, gamma),
            height * math.sqrt(max(weight / rigidity, 0)) if rigidity else 0.0,
            height,
            len(decks),
            float(frequent[-1]),
            float((abs(np.diff(frequent, prepend=0)) / rises).max()),
        )
        found.append(sway)
    for half_turn in (0, math.pi):
        yield from (
            sway._replace(direction=max((sway.direction + half_turn + 1e-6) % math.tau - 1e-6, 0.0)) for sway in found
        )
