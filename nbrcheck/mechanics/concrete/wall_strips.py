"""The vertical strips into which a leaf of a wall-column is cut, each to act as a column (NBR 6118, 15.9.3)."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.mechanics.concrete.demands import force_of
from nbrcheck.mechanics.concrete.governing import Bowing, true_use, worst_of
from nbrcheck.mechanics.concrete.leaves import Leaf, in_axes, principal_axes
from nbrcheck.mechanics.concrete.lifts import ColumnLift, critical_section, ends_by_row
from nbrcheck.mechanics.concrete.outline import section_of
from nbrcheck.mechanics.concrete.resistance import Laws, Tendons, Ultimate, ultimate_section
from nbrcheck.mechanics.concrete.solver import CrossSection
from nbrcheck.mechanics.concrete.surface import Array, greatest_use
from nbrcheck.mechanics.plane import band
from nbrcheck.model import Element, ForceRow, Section
from nbrcheck.model.record import Force, Moment, Size


@dataclass(frozen=True)
class WallStrip:
    PATH: ClassVar[str] = ""

    width: Size
    label: str
    _leaf: Leaf
    #: Of its centre, from that of the leaf.
    _along: float


@dataclass(frozen=True)
class StripForces:
    """Its share of a row, by the elastic stresses of the whole section. The moments bend it out of its plane."""

    N: Force
    MA: Moment
    MB: Moment | None


@function
def strips_of(leaf: Leaf, widest: Size) -> list[WallStrip]:
    count = math.ceil(leaf.length / widest - 1e-9)
    width = leaf.length / count
    return [WallStrip(width, f"strip {n + 1}", leaf, (n + 0.5) * width - leaf.length / 2) for n in range(count)]


@function(cached=True)
def strip_section(
    context: Context, element: Element, laws: Laws, strip: WallStrip, case: ForceRow, lift: ColumnLift
) -> Ultimate:
    """At the middle of the lift, with the bars that lie in it; one on its border counts by half."""
    whole = ultimate_section(context, element, laws, Tendons(), None, critical_section(element, case, lift))
    section, half, steel = section_of(context, element), strip._leaf.thickness / 2, []
    for bar in whole.versions()[0].steel:
        along, across = strip._leaf.local(bar.x + section.centroid_x, bar.y + section.centroid_y)
        past = abs(along - strip._along) - strip.width / 2
        if abs(across) < half and past < 1e-3:
            area = bar.area / 2 if past > -1e-3 else bar.area
            # Bent out of its plane only, so a bar's place along it does not count.
            steel.append(bar._replace(x=0.0, y=round(across, 6), area=area))
    cut = CrossSection((band(strip.width, -half, half),), tuple(sorted(steel)), laws._concrete)
    return Ultimate(whole.located, whole.incomplete, (cut,), None)


def _shares(section: Section, strip: WallStrip) -> tuple[Array, tuple[float, float]]:
    """Its axial force for a unit N, Mx and My; and its moment for a unit one about each principal axis."""
    axes, leaf = principal_axes(section), strip._leaf
    x, y = leaf.point(strip._along, 0)
    u, v = in_axes((x - section.centroid_x, y - section.centroid_y), axes.turn)
    by_My, by_Mx = in_axes((u / axes.inertia_y, v / axes.inertia_x), -axes.turn)
    own, skew = strip.width * leaf.thickness**3 / 12, leaf._angle - axes.turn
    bending = own * abs(math.cos(skew)) / axes.inertia_x, own * abs(math.sin(skew)) / axes.inertia_y
    return strip.width * leaf.thickness * np.array([1 / section.area, by_Mx, by_My]), bending


def _forces(
    context: Context, element: Element, strip: WallStrip, rows: list[ForceRow], lift: ColumnLift
) -> tuple[Array, Array, Array]:
    """N, MA and MB for each row; MB is NaN where it is not known."""

    def tabled() -> tuple[Array, object]:
        ends = ends_by_row(context, rows, lift, False)
        table = [
            (*(force_of(row, name) for name in ("N", "M", "My")), x.MA, y.MA, x.MB, y.MB)
            for row in rows
            for x, y in [ends[id(row)]]
        ]
        return np.array(table, float), rows

    table = context.once((_forces, id(rows), lift._index), tabled, context.element_cache)[0]
    axial, bending = _shares(section_of(context, element), strip)
    main = int(bending[1] > bending[0])
    MB = table[:, 5 + main] * (bending[main] if bending[1 - main] < 1e-3 * bending[main] else np.nan)
    N = table[:, :3] @ axial
    if context.project.signs.moments == "magnitudes":
        N = table[:, 0] * axial[0] + np.abs(table[:, 1:3]) @ np.abs(axial[1:])
    return N, table[:, 3:5] @ bending, MB * (np.nan if element.transverse_load else 1)


@function
def strip_forces(
    context: Context, element: Element, strip: WallStrip, rows: list[ForceRow], case: ForceRow, lift: ColumnLift
) -> StripForces:
    n = next(n for n, row in enumerate(rows) if row is case)
    N, MA, MB = (each.item(n) for each in _forces(context, element, strip, rows, lift))
    return StripForces(N, MA, None if math.isnan(MB) else MB)


@function
def strip_rows(
    context: Context,
    element: Element,
    laws: Laws,
    strip: WallStrip,
    rows: list[ForceRow],
    lift: ColumnLift,
    gamma: float,
    bows: Bowing,
) -> list[ForceRow]:
    """The row that asks most of the strip, if any compresses it."""
    N, MA, MB = (gamma * each for each in _forces(context, element, strip, rows, lift))
    pushed = np.flatnonzero(N > 1)
    if not len(pushed):
        return []
    N, MA, MB = N[pushed], MA[pushed], MB[pushed]
    least = N * bows._e_min
    M = bows.total(N, np.maximum(MA, least), np.where(least > MA, 0, MB), always=True)
    section = strip_section(context, element, laws, strip, rows[pushed[0]], lift)
    bounds = np.maximum(*(greatest_use(section, N, sign * M, 0 * M) for sign in (1, -1)))
    n, _ = worst_of(bounds, lambda n: max(true_use(section, N.item(n), s * M.item(n), 0, True) for s in (1, -1)))
    return [rows[pushed[n]]]
