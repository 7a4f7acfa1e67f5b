"""The sections and moments that a row of a compressed member is checked for."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cache
from typing import ClassVar

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.mechanics.concrete.demands import force_of, forces_of
from nbrcheck.mechanics.concrete.lifts import ColumnLift, ends_by_row
from nbrcheck.mechanics.concrete.outline import is_strip
from nbrcheck.model import Element, ForceRow
from nbrcheck.model.record import Force, Moment, Size

#: With less eccentricity than this, in metres, a column may bow either way.
STRAIGHT = 0.015
SIGNS = ((1.0, 1.0), (-1.0, 1.0), (1.0, -1.0), (-1.0, -1.0))


@dataclass(frozen=True)
class Situation:
    """A row's own moments; with `middle`, the total ones between the ends; with `minimum`, the minimum ones.

    The shares multiply the moments about x and y.
    """

    PATH: ClassVar[str] = ""

    minimum: bool
    share_x: float
    share_y: float
    label: str | None = None
    middle: bool = False


def own_situations(context: Context) -> list[Situation]:
    """With each sign, where the project gives moments as magnitudes."""
    return [Situation(False, *signs) for signs in SIGNS[: 4 if context.project.signs.moments == "magnitudes" else 1]]


def between_ends(share_x: float, share_y: float) -> Situation:
    return Situation(False, share_x, share_y, "Md,tot", True)


def direction(row: ForceRow) -> tuple[float, float]:
    """Of its resultant moment."""
    Mx, My = force_of(row, "M"), force_of(row, "My")
    size = math.hypot(Mx, My)
    return (Mx / size, My / size) if size else (1.0, 0.0)


def about_each_axis(element: Element) -> list[Situation]:
    found = [Situation(True, sign, 0.0, "M1d,min x") for sign in (1.0, -1.0)]
    return found + [Situation(True, 0.0, sign, "M1d,min y") for sign in (1.0, -1.0) if not is_strip(element)]


@function
def situations(
    context: Context,
    element: Element,
    rows: list[ForceRow],
    case: ForceRow,
    minimum: bool,
    lift: ColumnLift | None = None,
    as_round: bool = False,
) -> list[Situation]:
    """A row's own moments and then, if `minimum`, the total ones and the minimum moment about each axis alone."""
    found, N = own_situations(context), force_of(case, "N")
    if not minimum or N <= 0:
        return found
    if as_round:
        found.append(between_ends(*direction(case)))
    else:
        ends = ends_by_row(context, rows, lift, False)[id(case)]
        either = [len(found) > 1 or each.MA < STRAIGHT * N for each in ends]
        for signs in SIGNS[: 2 if is_strip(element) else 4]:
            if all(free or sign == 1 for free, sign in zip(either, signs, strict=True)):
                found.append(
                    between_ends(signs[0] * ends[0]._sense, signs[1] * ends[1]._sense * (not is_strip(element)))
                )
    return found + about_each_axis(element) * is_heaviest(context, rows, case)


@function
@cache
def ellipse(step: float) -> list[Situation]:
    """Points on the envelope of minimum moments, `step` of a turn apart, off its axes."""
    angles = [2 * math.pi * step * n for n in range(round(1 / step))]
    points = [(round(math.cos(angle), 12), round(math.sin(angle), 12)) for angle in angles]
    return [Situation(True, x, y) for x, y in points if x and y]


def heaviest(context: Context, rows: list[ForceRow]) -> list[ForceRow]:
    """The most compressed row at each section, which is the one that minimum moments govern."""

    def find() -> tuple[list[ForceRow], list[ForceRow]]:
        found: dict[tuple[float | None, bool], tuple[float, ForceRow]] = {}
        for row, N in zip(rows, forces_of(rows, "N"), strict=True):
            key = row.x, bool(row.second_order)
            if (found[key][0] if key in found else 0) < N:
                found[key] = N, row
        return [row for _, row in found.values()], rows

    return context.once((heaviest, id(rows)), find, context.element_cache)[0]


@function
def is_heaviest(context: Context, rows: list[ForceRow], case: ForceRow) -> bool:
    return any(case is row for row in heaviest(context, rows))


@function
def by_kappa(M1: Moment, N: Force, h: Size, slenderness: float, a: float, b: float, c: float) -> Moment:
    """The M that solves M = M1 / (1 − λ² / (c κ / ν)), where κ / ν = a (1 + b M / (h N))."""
    square, linear = b / (h * N), 1 - slenderness**2 / (a * c) - b * M1 / (h * N)
    M: float = ((linear**2 + 4 * square * M1) ** 0.5 - linear) / (2 * square)
    return M
