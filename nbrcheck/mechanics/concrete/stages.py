"""The gross sections of a member built in stages, and the moments that each of them carries."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Literal

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.concrete.outline import section_of
from nbrcheck.mechanics.concrete.tendons import is_midspan, is_pretensioned, member_depth, member_length, tendons_of
from nbrcheck.mechanics.force_rows import forces, has_forces
from nbrcheck.model import Element, ForceRow, Section
from nbrcheck.model.forces import Component, State
from nbrcheck.model.record import Area, Coordinate, Inertia, Moment, Size, Stress, UnitWeight
from nbrcheck.model.service import Properties
from nbrcheck.model.tendons import Tendon
from nbrcheck.model.text import Text

_PLACE_TOLERANCE = 0.01
_BENDING: tuple[Component, ...] = ("N", "Mx", "My")
_STAND_IN = Text(
    "The {other} forces stand in for the {state} ones, on the safe side",
    "Os esforços no estado {other} substituem os do estado {state}, a favor da segurança",
)
_NO_MOMENT = Text("the {state} forces hold no moment", "os esforços no estado {state} não têm momento")
_NOT_HERE = Text("no {state} forces at this section", "não há esforços no estado {state} nesta seção")
_SCALED = Text(
    "The {state} moment is scaled from mid-span, as under a uniform load",
    "O momento no estado {state} foi obtido do meio do vão, como sob carga uniforme",
)
_OWN_WEIGHT = Text(
    "At transfer, the member is taken as a simple span under its own weight",
    "No ato da protensão, a peça foi considerada biapoiada, sob o peso próprio",
)
_UNLOADED = Text("At transfer, the member is taken as unloaded", "No ato da protensão, a peça foi tomada sem carga")
_TOO_SMALL = Text("the composite section must exceed the girder", "a seção composta deve ser maior que a da viga")
_ONE_WAY = Text(
    "a prestressed slab is checked one direction at a time: give the other as an element of its own",
    "a laje protendida é verificada em uma direção por vez: informe a outra como um elemento à parte",
)


@dataclass(frozen=True)
class Gross:
    """An uncracked section of concrete alone, with the distances from its centroid to its faces."""

    A: Area
    Ic: Inertia
    y_b: Size
    y_t: Size
    shape: Literal["rectangle", "T", "I", "other"]


def _printed(figures: Properties, shape: str | None) -> Gross:
    return Gross(figures.area, figures.inertia, figures.y_bottom, figures.y_top, _shape(figures.shape or shape))


def _shape(name: str | None) -> Literal["rectangle", "T", "I", "other"]:
    return "rectangle" if name == "rectangle" else "T" if name == "T" else "I" if name == "I" else "other"


def outline_of(context: Context, element: Element) -> Section:
    """The concrete without any slab cast later. A metre of a ribbed slab is a T, with its ribs put together."""
    section = section_of(context, element)
    if not (element.per_metre and (element.ribs or element.slab_type == "ribbed")):
        return section
    width, spacing, topping = context.need_all(context.need(element, "ribs"), "width", "spacing", "topping")
    if width >= spacing or topping >= (section.height or 0):
        return section
    return Section(width=width / spacing, height=section.height, flange_width=1.0, flange_thickness=topping)


@function(cached=True)
def gross_section(context: Context, element: Element) -> Gross:
    """Without any slab cast later; of a slab or wall, a one-metre strip."""
    if element.properties:
        return _printed(element.properties, element.section.shape if element.section else None)
    section = outline_of(context, element)
    half = (section.height or 0) / 2
    return Gross(
        section.area, section.inertia_x, half + section.centroid_y, half - section.centroid_y, _shape(section.shape)
    )


def _topped(below: Gross, width: float, thickness: float) -> Gross:
    slab, level = width * thickness, below.y_b + below.y_t + thickness / 2
    area = below.A + slab
    y_b = (below.A * below.y_b + slab * level) / area
    inertia = below.Ic + below.A * (y_b - below.y_b) ** 2 + slab * (thickness**2 / 12 + (level - y_b) ** 2)
    return Gross(area, inertia, y_b, level + thickness / 2 - y_b, "T")


@function(cached=True)
def whole_section(context: Context, element: Element, slab_ratio: float) -> Gross:
    """With the slab cast later, whose modulus is `slab_ratio` times the girder's."""
    girder, slab = gross_section(context, element), element.composite
    if slab is None:
        return girder
    if slab.properties:
        whole = _printed(slab.properties, "T")
        if whole.A <= girder.A or whole.Ic <= girder.Ic:
            raise Missing("composite.properties", why=_TOO_SMALL)
        return whole
    width = 1.0 if element.per_metre else context.need(slab, "width")
    return _topped(girder, slab_ratio * width, context.need(slab, "thickness"))


@function
def sideways_stress(context: Context, element: Element, My: Moment | None, M: Moment) -> Stress:
    """What `My` adds, at the worst corner, to the stress that the net moment `M` gives at either face."""
    if not My:
        return 0.0
    if element.per_metre:
        raise Missing("forces.My", why=_ONE_WAY)
    section = context.need(element, "section")
    reach = max(abs(x - section.centroid_x) for x, _ in section.outlines[0])
    added = math.hypot(M, My) - abs(M) if section.is_round else abs(My)
    return float(added * reach / section.inertia_y)


@function(cached=True)
def bending_rows(context: Context, element: Element, state: State) -> list[ForceRow]:
    """The rows that cause normal stresses. A beam or slab must have a moment in at least one."""
    rows = forces(context, element, state, _BENDING)
    rows = [row for row in rows if (row.M, row.My, row.N) != (None, None, None)]
    bends = element.kind in ("beam", "slab")
    if not rows or (bends and all(row.M is None and row.My is None for row in rows)):
        raise Missing("forces.M", why=_NO_MOMENT.fill(state=state))
    return rows


@function
def is_simple_span(element: Element) -> bool:
    """Whether nothing in the model speaks against a beam or slab resting on two supports."""
    if element.kind not in ("beam", "slab") or element.cantilever or element.continuous:
        return False
    if element.continuous is False:
        return True
    hogs = any((row.M or 0) < 0 and row.state != "transfer" and row.action is None for row in element.forces or ())
    return not hogs and len(element.supported_by or ()) <= (2 if element.kind == "beam" else 99)


def _midspan(element: Element) -> float | None:
    length = element.length or element.span
    return length / 2 if length else None


def _is_at(element: Element, row: ForceRow, x: float | None, section: str | None) -> bool:
    if section is not None and row.section is not None and (x is None or row.x is None):
        return section == row.section or (is_midspan(section) and is_midspan(row.section))
    if (x is None and not is_midspan(section)) or (row.x is None and not is_midspan(row.section)):
        return False
    here, there = (_midspan(element) if at is None else at for at in (x, row.x))
    return here == there or (here is not None and there is not None and abs(here - there) <= _PLACE_TOLERANCE)


def _parabola(element: Element, x: float | None) -> float:
    """The share of the mid-span moment that a uniform load gives at `x`. The span is centred in the length."""
    span, middle = element.span or element.length, _midspan(element)
    if span is None or middle is None:
        raise Missing("span")
    return 1.0 if x is None else max(1 - (2 * (x - middle) / span) ** 2, 0.0)


@function
def stage_moment(context: Context, element: Element, state: State, x: Coordinate | None, section: str | None) -> Moment:
    """The largest moment of a building stage at a section; in a simple span, it can follow from mid-span's."""
    rows = bending_rows(context, element, state)
    if here := [row.M or 0.0 for row in rows if _is_at(element, row, x, section)]:
        return max(here, key=abs)
    middle = [row.M or 0.0 for row in rows if _is_at(element, row, None, None)]
    if not middle or x is None or element.cantilever or (element.continuous and not element.composite):
        raise Missing("forces", why=_NOT_HERE.fill(state=state))
    context.assume(_SCALED.fill(state=state))
    return max(middle, key=abs) * _parabola(element, x)


@function
def transfer_moment(
    context: Context, element: Element, x: Coordinate | None, section: str | None, unit_weight: UnitWeight
) -> Moment:
    """The moment that acts as the prestress is applied: as given, or else from the member's own weight."""
    if has_forces(context, element, "transfer"):
        return stage_moment(context, element, "transfer", x, section)
    if element.kind not in ("beam", "slab"):
        context.assume(_UNLOADED)
        return 0.0
    if not _rests_on_its_ends(element) or (x is None and not is_midspan(section)):
        raise Missing("forces", why=_NOT_HERE.fill(state="transfer"))
    share = _parabola(element, x)
    context.assume(_OWN_WEIGHT)
    return share * unit_weight * gross_section(context, element).A * (element.span or element.length or 0) ** 2 / 8


def _rests_on_its_ends(element: Element) -> bool:
    """At transfer: a pretensioned member always does, since it is precast."""
    return element.kind in ("beam", "slab") and (is_simple_span(element) or is_pretensioned(element))


@function(cached=True)
def transfer_rows(context: Context, element: Element, unit_weight: UnitWeight, diameters: float) -> list[ForceRow]:
    """The rows given for transfer, and the sections of a simple span that they leave out.

    Those are mid-span, and each place near the ends where tendons have become fully effective: one depth past the
    end or the sleeve, or so many `diameters` of a pretensioned strand if that is more.
    """
    given = has_forces(context, element, "transfer")
    rows = list(bending_rows(context, element, "transfer")) if given else []
    places: list[float | None] = [] if given else [None]
    if _rests_on_its_ends(element):
        middle = _midspan(element)
        if middle is None:
            raise Missing("span")
        tendons = tendons_of(element)
        bond = diameters * max(tendon.diameter or 0 for tendon in tendons) if is_pretensioned(element) else 0.0
        reach = max(member_depth(element), bond)
        ends = {(tendon.debonded or 0) + reach for tendon in tendons}
        if any(tendon.profile for tendon in tendons):
            ends |= {2 * middle - x for x in ends}
        covered = [row.x for row in rows if row.x is not None]
        places += sorted(x for x in ends if 0 < x < 2 * middle and all(abs(x - at) > reach for at in covered))
    for x in places:
        moment = transfer_moment(context, element, x, None, unit_weight)
        rows.append(ForceRow(case="transfer", state="transfer", x=x, M=moment))
    return rows


@function(cached=True)
def service_rows(context: Context, element: Element, state: State) -> list[ForceRow]:
    """The rows of a service state. Where there are none, a rarer state bounds them, unless it has compression."""
    if element.forces and not element.is_prestressed and not has_forces(context, element, state):
        rarer: tuple[State, ...] = ("frequent", "rare", "characteristic")
        for other in rarer:
            if has_forces(context, element, other):
                rows = bending_rows(context, element, other)
                if all((row.N or 0) <= 0 for row in rows):
                    context.assume(_STAND_IN.fill(other=other, state=state))
                    return rows
    return bending_rows(context, element, state)


@function
def peak_row(rows: list[ForceRow]) -> ForceRow:
    """The one with the largest moment."""
    return max(rows, key=lambda row: abs(row.M or 0))


@function
def is_stretched(context: Context, element: Element, state: State) -> bool:
    """Whether it has forces in that state, with a moment or axial tension among them.

    A footing's rows that press on it are its loads, and not the forces of a section.
    """
    is_loaded = element.kind == "footing" and all(row.action or (row.N or 0) > 0 for row in element.forces or ())
    if is_loaded or not has_forces(context, element, state):
        return False
    return any(row.M or row.My or (row.N or 0) < 0 for row in forces(context, element, state, _BENDING))


@function
def is_bent(element: Element) -> bool:
    """Whether it is a wall that carries moments of its own, other than a vehicle's impact, that stretch a face."""
    kern = (element.thickness or 0) / 6 if element.kind == "wall" else 0
    bends = any(row.My or abs(row.M or 0) > max(row.N or 0, 0) * kern for row in element.forces or ())
    return bends and element.kind in ("wall", "retaining_wall") and element.per_metre and not element.barrier


@function
def bonded_run(element: Element, tendon: Tendon, x: Coordinate | None) -> Coordinate:
    """How far a pretensioned tendon is bonded, from its nearer end or sleeve, at `x` or at mid-span."""
    length = member_length(element)
    return (length / 2 if x is None else min(x, length - x)) - (tendon.debonded or 0.0)
