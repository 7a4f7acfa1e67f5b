"""Where a beam has no stirrups, and those that hang the beams that it carries."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import ClassVar

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.concrete.bar_layers import groups_of
from nbrcheck.mechanics.concrete.demands import force_of
from nbrcheck.mechanics.concrete.shear import links_of, stirrups_of
from nbrcheck.mechanics.concrete.spans import support_faces
from nbrcheck.mechanics.force_rows import forces
from nbrcheck.model import BarGroup, Element, ForceRow
from nbrcheck.model.position import Bearing
from nbrcheck.model.record import Area, Coordinate, Distance, Force, Size

#: Tops within this of each other are flush. Metres.
_FLUSH = 0.02


@dataclass(frozen=True)
class Bare:
    """A stretch with no stirrups. `may_be_support` says that the model leaves room for a support in it."""

    PATH: ClassVar[str] = "reinforcement."

    start: Coordinate
    length: Distance
    may_be_support: bool


@dataclass(frozen=True)
class Hung:
    """A beam that rests on another; `x` is None where the model does not say where, or whether on its side."""

    PATH: ClassVar[str] = "landings."

    x: Coordinate | None
    beam: Element
    label: str


@function
def has_stirrup_zones(element: Element) -> bool:
    """Whether every group of stirrups says where it starts or ends."""
    groups = [group for group in element.reinforcement or () if group.role == "stirrup"]
    return bool(groups) and all(group.start is not None or group.end is not None for group in groups)


@function
def bare_stretches(context: Context, element: Element) -> list[Bare]:
    """Outside the supports and the members that land on the beam; one of no length if there is none."""
    length, faces = element.length or element.span, support_faces(element)
    if not length:
        raise Missing("length")
    groups = [*stirrups_of(context, element), *(g for g in groups_of(context, element, ("suspension",)) if g.end)]
    covered = [(group.start or 0.0, length if group.end is None else group.end) for group in groups]
    covered += [(each.start, each.end) for each in faces] + [(each.start, each.end) for each in element.landings or ()]
    found, reached = [], 0.0
    for start, end in [*sorted(covered), (length, length)]:
        if min(start, length) > reached:
            may_rest = reached == 0 or start >= length or not (element.continuous is False or element.cantilever)
            found.append(Bare(reached, min(start, length) - reached, may_rest and not faces))
        reached = max(reached, end)
    return found or [Bare(0.0, 0.0, False)]


@function(cached=True)
def zone_borders(element: Element, rows: list[ForceRow], reach: Size) -> list[ForceRow]:
    """Sections `reach` to each side of where stirrups change, if no row is that near; shear is taken as straight."""
    marks = {mark for g in element.reinforcement or () if g.role == "stirrup" for mark in (g.start, g.end) if mark}
    greatest: dict[float, ForceRow] = {}
    for row in rows if marks else ():
        if row.x is not None and row.V is not None and abs(row.V) >= abs(greatest.get(row.x, row).V or 0):
            greatest[row.x] = row
    found = []
    for (x1, a), (x2, b) in pairwise(sorted(greatest.items())):
        V1, V2 = force_of(a, "V"), force_of(b, "V")
        for x in sorted({mark + side * reach for mark in marks if x1 < mark < x2 for side in (-1, 1)}):
            if x1 + reach < x < x2 - reach:
                nearer = a if x - x1 < x2 - x else b
                V = V1 + (V2 - V1) * (x - x1) / (x2 - x1)
                found.append(nearer.combined({"x": x, "V": V, "Vy": V}, False))
    return found


@function
def hung_beams(context: Context, element: Element) -> list[Hung]:
    """The concrete beams that frame into its side, or that it carries with no landing to say how."""
    landings: dict[str, list[Bearing]] = {}
    for each in element.landings or ():
        landings.setdefault(each.element, []).append(each)
    found = []
    for beam in context.graph.carried(element):
        if beam.kind == "beam" and beam.material in ("concrete", None):
            places = [each.x for each in landings[beam.id] if each.indirect] if beam.id in landings else [None]
            found += [Hung(x, beam, beam.label) for x in places]
    return found


def _nearest(rows: list[ForceRow], x: float) -> list[ForceRow]:
    """The rows at the section nearest to `x`; all of them if none says where it is."""
    away = min((abs(row.x - x) for row in rows if row.x is not None), default=0.0)
    return [row for row in rows if row.x is None or abs(row.x - x) <= away + 1e-6]


def _shear(rows: list[ForceRow]) -> float:
    return max((abs(force_of(row, "V")) for row in rows), default=0.0)


@function
def reaction(context: Context, element: Element, hung: Hung) -> Force:
    """The carried beam's shear beside the bearing, from both sides where it goes on; else its greatest shear."""
    rows = [row for row in forces(context, hung.beam, "uls", ["Vy"]) if row.V is not None]
    if not rows:
        raise Missing(context.lack(hung.beam, "forces.V"))
    found = []
    for bearing in (each for each in hung.beam.bearings or () if each.element == element.id):
        if not bearing.interior:
            found.append(_shear(_nearest(rows, bearing.x)))
            continue
        reach = (bearing.end - bearing.start) / 2
        sides = [[r for r in rows if r.x is None or (r.x - bearing.x) * sense >= -1e-6] for sense in (-1, 1)]
        found.append(sum(_shear(_nearest(side, bearing.x + reach * n)) for side, n in zip(sides, (-1, 1), strict=True)))
    return max(found, default=_shear(rows))


@function
def tops_are_flush(element: Element, hung: Hung) -> bool:
    """Whether the carried beam's top is not below the carrier's."""
    if not element.axis or not hung.beam.axis:
        raise Missing("axis")
    return max(z for *_, z in hung.beam.axis) >= min(z for *_, z in element.axis) - _FLUSH


@function
def row_at_landing(rows: list[ForceRow], hung: Hung) -> ForceRow:
    """The greatest shear beside the landing, placed there."""
    near = rows if hung.x is None else _nearest(rows, hung.x)
    row = max(near, key=lambda row: abs(force_of(row, "V")))
    return row.model_copy(update={"x": hung.x})


@function
def steel_at_landing(context: Context, element: Element, hung: Hung, zone: Size) -> Area:
    """All the legs of stirrups and of suspension bars within `zone`, centred on the landing."""

    def inside(group: BarGroup) -> float:
        if hung.x is None or (group.start is None and group.end is None):
            return zone
        # Each end stirrup of a zone stands for half a spacing beyond it.
        half = (group.bars.spacing or 0) / 2 if group.bars and group.measured else 0
        low, high = (group.start or 0) - half, (math.inf if group.end is None else group.end) + half
        return max(min(high, hung.x + zone / 2) - max(low, hung.x - zone / 2), 0)

    groups = stirrups_of(context, element)
    placed = [g for g in groups if hung.x is not None and (g.start is not None or g.end is not None)]
    area = sum(links_of(context, element, group).Asw * inside(group) for group in placed)
    area += zone * min((links_of(context, element, g).Asw for g in groups if g not in placed), default=0.0)
    for group in groups_of(context, element, ("suspension",)):
        bars = context.need(group, "bars")
        anywhere = hung.x is None or (group.start is None and group.end is None)
        if bars.area and (anywhere or inside(group) > 0 or group.start == group.end == hung.x):
            area += bars.area * (group.legs or 2) / (len(hung_beams(context, element)) if anywhere else 1)
        elif bars.area_per_length:
            area += links_of(context, element, group).Asw * inside(group)
    return area
