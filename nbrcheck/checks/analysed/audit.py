"""The designer's forces beside ours, by what does not depend on the model."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from nbrcheck.analysis.outcome import Foot, Forces, Outcome
from nbrcheck.checks.analysed.loaded import trial_in
from nbrcheck.checks.analysed.span_figures import FreeSpan
from nbrcheck.checks.analysed.trials import N, Trial
from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.force_rows import forces
from nbrcheck.mechanics.ground.load_cases import turned
from nbrcheck.model import Element, ForceRow
from nbrcheck.model.forces import State
from nbrcheck.model.record import Force, Moment

#: Between limit states (NBR 6118, table 11.1).
GAMMA_F = 1.4
#: Above so many storeys, a designer may reduce the live load on a column nearly to its quasi-permanent part.
_UNREDUCED_STOREYS = 3
_SCALES: tuple[tuple[State, float], ...] = (("characteristic", 1.0), ("rare", 1.0), ("uls", 1 / GAMMA_F))


@dataclass(frozen=True)
class Loads:
    """The designer's characteristic load, and the least and greatest of ours over the family."""

    PATH: ClassVar[str] = ""

    given: Force
    least: Force
    greatest: Force
    #: Whether it is that of the whole structure.
    whole: bool


@dataclass(frozen=True)
class GivenSpan:
    """The designer's greatest sagging moment in a span, and hogging moment at each end, if any row gives one."""

    PATH: ClassVar[str] = "forces."

    sagging: Moment
    at_start: Moment | None
    at_end: Moment | None


def _rows(context: Context, element: Element, state: State) -> list[ForceRow]:
    mark = len(context.remarks)
    try:
        return forces(context, element, state) if element.forces else []
    except Missing:
        return []
    finally:
        del context.remarks[mark:]


def given_load(context: Context, element: Element) -> float | None:
    """Its greatest characteristic compression; that without wind, where the rows tell."""
    found = []
    for state, scale in _SCALES:
        rows = [row for row in _rows(context, element, state) if row.N is not None]
        found += [scale * (row.N or 0.0) for row in [row for row in rows if not row.wind] or rows]
    return max(found) * ((element.length or 1.0) if element.per_metre else 1.0) if found else None


def given_at_feet(context: Context, outcome: Outcome) -> dict[str, float]:
    """By the id of each lowest column or wall: its own load, or else that of a foundation that carries no other."""
    elements, found = context.graph.elements, {}
    uprights = [foot for foot in outcome.feet if elements[foot.element].kind != "beam"]
    under = [foot.foundation for foot in uprights]
    for foot in uprights:
        load = given_load(context, elements[foot.element])
        if load is None and foot.foundation and elements[foot.foundation].forces and under.count(foot.foundation) == 1:
            load = given_load(context, elements[foot.foundation])
        if load is not None:
            found[foot.element] = load
    return found


def _ours(outcome: Outcome, trial: Trial, parts: list[Forces]) -> tuple[float, float]:
    """The least and the greatest that the models give for the sum of some feet, under the gravity loads."""
    total = np.sum([each(trial.level)[:, :, 0, N] for each in parts], axis=0)
    calm = [n for n in outcome.rows(trial.level, "characteristic") if not outcome.combinations[trial.level][n].wind]
    low = outcome.rows(trial.level, "quasi_permanent") if len(outcome.storeys) > _UNREDUCED_STOREYS else calm
    return float(total[:, low].max(axis=1).min()), float(total[:, calm].max())


@function
def base_loads(context: Context) -> list[Loads]:
    """The sum over the feet whose loads the designer gives; nothing if there is none."""
    loaded, trial = trial_in(context)
    outcome, given = loaded.outcome, given_at_feet(context, loaded.outcome)
    feet = [foot for foot in outcome.feet if foot.element in given and foot.element not in loaded.beyond]
    if not feet:
        return []
    ours = _ours(outcome, trial, [foot.forces for foot in feet])
    return [Loads(sum(given[foot.element] for foot in feet), *ours, len(feet) == len(_uprights(context, outcome)))]


def _uprights(context: Context, outcome: Outcome) -> list[Foot]:
    return [foot for foot in outcome.feet if context.graph.elements[foot.element].kind != "beam"]


@function
def column_loads(context: Context, element: Element) -> list[Loads]:
    loaded, trial = trial_in(context)
    if (given := given_load(context, element)) is None:
        return []
    return [Loads(given, *_ours(loaded.outcome, trial, [loaded.outcome.members[element.id].forces]), False)]


@function
def base_shears(context: Context) -> list[Loads]:
    """The greatest horizontal load of any case, beside the greatest wind; nothing unless every foot has shears."""
    loaded, trial = trial_in(context)
    columns = [context.graph.elements[foot.element] for foot in _uprights(context, loaded.outcome)]
    ours = max((each.least_shear if trial.is_least else each.shear for each in loaded.outcome.sway), default=0.0)
    if not ours or not all(any(r.Vx is not None or r.Vy is not None for r in e.forces or ()) for e in columns):
        return []
    # Each column's greatest shears are added whatever their case, so the sum is never less than the designer's.
    given = 0.0
    for state, scale in _SCALES:
        shears = [
            np.abs([turned((row.Vx or 0.0, row.Vy or 0.0), e.rotation or 0.0) for row in rows]).max(axis=0)
            * ((e.length or 1.0) if e.per_metre else 1.0)
            for e in columns
            if (rows := _rows(context, e, state))
        ]
        given = max(given, scale * math.hypot(*np.sum(shears, axis=0)) if shears else 0.0)
    return [Loads(given, ours, ours, True)]


@function
def given_span(context: Context, element: Element, span: FreeSpan) -> GivenSpan:
    """A row with no `x` may be anywhere."""
    start, end = span.start.x or 0.0, span.end.x or 0.0
    quarter, unsigned = (end - start) / 4, context.project.signs.moments == "magnitudes"
    rows = [row for row in _rows(context, element, "uls") if row.M is not None]

    def within(low: float, high: float, sign: int) -> float | None:
        near = [row.M or 0.0 for row in rows if row.x is None or low <= row.x <= high]
        placed = any(row.x is not None and low <= row.x <= high for row in rows)
        most = max((abs(M) if unsigned else sign * M for M in near), default=0.0)
        return max(most, 0.0) if most > 0 or placed else None

    if (sagging := within(start + quarter / 2, end - quarter / 2, 1)) is None:
        raise Missing("forces.M")
    return GivenSpan(sagging, within(start - quarter, start + quarter, -1), within(end - quarter, end + quarter, -1))
