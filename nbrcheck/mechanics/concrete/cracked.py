"""A member's cracked section under service forces: its concrete, bars and tendons."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import ClassVar, Literal

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.concrete.arrangement import Bar
from nbrcheck.mechanics.concrete.bar_layers import Face, is_incomplete
from nbrcheck.mechanics.concrete.elastic import Part, Steel, balance
from nbrcheck.mechanics.concrete.layout import bars_at, sections, tension_face
from nbrcheck.mechanics.concrete.stages import Gross, gross_section, outline_of, whole_section
from nbrcheck.mechanics.concrete.tendons import Cables, Resultant, member_depth
from nbrcheck.mechanics.figure import Figure, Mark, Panel
from nbrcheck.mechanics.plane import Plane, band, clip
from nbrcheck.model import Element, ForceRow
from nbrcheck.model.record import Force, Inertia, Moment, Offset, Size, Stress
from nbrcheck.model.section import Moments, moments
from nbrcheck.model.text import Text

_UNSETTLED = Text(
    "no cracked section with this steel balances these forces",
    "nenhuma seção fissurada com esta armadura equilibra estes esforços",
)
_HOGGING = Text(
    "the bars of a slab cast later cannot be given: check hogging on an element with the whole section",
    "a armadura da laje moldada depois não pode ser informada: verifique o momento negativo em elemento à parte",
)
_CAPTION = Text("Cracked section, with its compressed zone", "Seção fissurada, com a zona comprimida")
_COMPRESSED = Text("Compressed concrete", "Concreto comprimido")


@dataclass(frozen=True)
class Pull:
    """The tendons of a section, as steel."""

    PATH: ClassVar[str] = ""

    steel: tuple[Steel, ...]


@function
def no_tendons() -> Pull:
    return Pull(())


@function
def tendon_pull(cables: Cables, pattern: Resultant, P: Force, alpha_p: float, sigma_cp: Stress) -> Pull:
    """`P` is their force where the concrete beside them has `sigma_cp`. Unbonded ones keep it."""
    steel = []
    for point, force in zip(cables.points(), pattern.shared(P), strict=True):
        area = alpha_p * point.area * point.bonded
        steel.append(Steel(point.x, point.y, area, force + area * sigma_cp))
    return Pull(tuple(steel))


@dataclass(frozen=True)
class Body:
    """What resists at one section, ready for any row of forces."""

    PATH: ClassVar[str] = ""

    #: False when the forces give no `x` and there is more steel elsewhere.
    located: bool
    incomplete: bool
    #: Whether the concrete is known only by its printed figures, so that it is taken as uncracked.
    linear: bool
    z: Offset
    secondary: bool
    alpha_e: float
    centroid: tuple[float, float]
    parts: tuple[Part, ...]
    bars: tuple[Bar, ...]
    steel: tuple[Steel, ...]


@dataclass(frozen=True)
class Cracked:
    """`x` is the depth of the compressed zone, and `I_II` is about the centroid of what is left, in concrete."""

    x: Size
    I_II: Inertia
    sigma_c: Stress
    _body: Body
    _plane: Plane

    @property
    def tension(self) -> Stress:
        """The largest that the girder's concrete would have, were it whole."""
        return -min(self._body.parts[0].stresses(self._plane))

    def plane(self) -> Plane:
        return self._plane

    def steel_stress(self, x: float, y: float) -> float:
        """Positive in tension; of a tendon, what it gains as the concrete beside it goes past zero stress."""
        return -self._body.alpha_e * self._plane.at(x, y)


def _figures(gross: Gross, soffit: float) -> Moments:
    y = soffit + gross.y_b
    return gross.A, 0.0, gross.A * y, 0.0, 0.0, gross.Ic + gross.A * y * y


def _girder(context: Context, element: Element) -> Part:
    if element.properties and not (element.thickness if element.per_metre else element.section):
        half = member_depth(element) / 2
        return Part((band(0, -half, half),), fixed=_figures(gross_section(context, element), -half))
    return Part(outline_of(context, element).outlines)


def _slab(context: Context, element: Element, ratio: float, cast_at: Plane) -> Part:
    slab, half = context.need(element, "composite"), member_depth(element) / 2
    width = 1.0 if element.per_metre else slab.width
    if width and slab.thickness:
        return Part((band(width, half, half + slab.thickness),), ratio, cast_at)
    whole, girder = whole_section(context, element, ratio), gross_section(context, element)
    area, _, sy, _, _, yy = (
        (a - b) / ratio for a, b in zip(_figures(whole, -half), _figures(girder, -half), strict=True)
    )
    return Part((band(0, half, whole.y_b + whole.y_t - half),), ratio, cast_at, (area, 0.0, sy, 0.0, 0.0, yy))


def moment_of(row: ForceRow, secondary: bool) -> float:
    return (row.My if secondary else row.M) or 0.0


@function
def body_at(
    context: Context,
    element: Element,
    row: ForceRow,
    secondary: bool,
    alpha_e: float,
    tendons: Pull,
    slab_ratio: float,
    M_1: Moment,
) -> Body:
    """The section where `row` acts. A slab cast later starts free of stress, with `M_1` on the girder below it."""
    girder = _girder(context, element)
    at, z, best, bars = 0.0, 0.0, 0.0, tuple[Bar, ...]()
    if not tendons.steel or (element.reinforcement and not girder.fixed):
        face = tension_face(moment_of(row, secondary))
        z, best = sections(context, element, face, row, secondary)
        at, _ = sections(context, element, face, row, secondary, exact=True)
        bars = bars_at(context, element, z, secondary)
    steel = (*[Steel(bar.x, bar.y, alpha_e * bar.area) for bar in bars], *tendons.steel)
    parts = [girder]
    if element.composite:
        parts.append(_slab(context, element, slab_ratio, _balanced(parts, steel, 0.0, M_1, None)))
    area = sx = sy = 0.0
    for part in parts:
        own = part.fixed or moments(part.outlines)
        area, sx, sy = area + part.ratio * own[0], sx + part.ratio * own[1], sy + part.ratio * own[2]
    centroid, linear = (sx / area, sy / area), girder.fixed is not None
    return Body(z == best, is_incomplete(element), linear, at, secondary, alpha_e, centroid, tuple(parts), bars, steel)


def _balanced(parts: list[Part], steel: tuple[Steel, ...], N: float, Mx: float, My: float | None) -> Plane:
    if (plane := balance(parts, steel, N, Mx, My)) is None:
        raise Missing("reinforcement", why=_UNSETTLED)
    return plane


@function
def crack(element: Element, body: Body, row: ForceRow) -> Cracked:
    """The stresses under one row. The axial force acts at the centroid of the gross section."""
    M, N = moment_of(row, body.secondary), 0.0 if body.secondary else row.N or 0.0
    if element.composite and M < 0:
        raise Missing("composite", why=_HOGGING)
    sideways = None if element.per_metre or not row.My else row.My + N * body.centroid[0]
    if sideways is not None and any(part.fixed for part in body.parts):
        raise Missing("section" if body.linear else "composite.width")
    plane = _balanced(list(body.parts), body.steel, N, M + N * body.centroid[1], sideways)
    return _described(body, plane)


def _described(body: Body, plane: Plane) -> Cracked:
    corners = [corner for part in body.parts for corner in part.outlines[0]]
    most, levels = max([plane.at(x, y) for x, y in corners]), [y for _, y in corners]
    depth, gradient = max(levels) - min(levels), plane.gradient
    x = min(max(most, 0) / gradient, depth) if gradient else depth * (most > 0)
    area = sy = yy = sigma_c = 0.0
    for _, y, each, _ in body.steel:
        area, sy, yy = area + each, sy + each * y, yy + each * y**2
    for part in body.parts:
        held = part.fixed or moments(clip(part.outlines, plane.less(part.cast_at)))
        area, sy, yy = area + part.ratio * held[0], sy + part.ratio * held[2], yy + part.ratio * held[5]
        sigma_c = max(sigma_c, *part.stresses(plane))
    return Cracked(x, yy - sy * sy / area if area else 0.0, sigma_c, body, plane)


@dataclass(frozen=True)
class Way:
    """A direction of bending, and a face that it may put in tension."""

    secondary: bool
    face: Face
    label: str


@function
def ways(element: Element, row: ForceRow) -> list[Way]:
    found = []
    for secondary in (False, True) if element.per_metre else (False,):
        M = moment_of(row, secondary)
        if secondary and not M:
            continue
        either = element.is_prestressed or (not secondary and ((row.N or 0) < 0 or (row.My and not element.per_metre)))
        faces: tuple[Face, ...] = ("bottom", "top") if either else (tension_face(M),)
        found += [Way(secondary, face, f"secondary {face}" if secondary else face) for face in faces]
    return found


@dataclass(frozen=True)
class Compressed:
    """The largest compression in one concrete, and the least within some depth of it."""

    sigma_c2: Stress
    sigma_c1: Stress


@function
def concretes(element: Element) -> list[Literal["section", "slab"]]:
    return ["section", "slab"] if element.composite else ["section"]


@function
def compression(body: Body, state: Cracked, concrete: Literal["section", "slab"], depth: Size) -> Compressed:
    part = body.parts[concrete == "slab"]
    stresses = part.stresses(state.plane())
    fall = part.ratio * state.plane().less(part.cast_at).gradient * depth
    return Compressed(max(max(stresses), 0.0), max(max(stresses) - fall, min(stresses), 0.0))


@function
def cracked_figure(body: Body, state: Cracked) -> Figure:
    marks = []
    for part in body.parts:
        marks += [Mark("polygon", ring, "void" if n else "concrete") for n, ring in enumerate(part.outlines)]
        zone = clip(part.outlines, state.plane().less(part.cast_at))
        marks += [Mark("line", (*ring, ring[0]), "demand", _COMPRESSED) for ring in zone if ring]
    for bar in body.bars:
        count = max(round(bar.area / (math.pi * bar.diameter**2 / 4)), 1)
        xs = [bar.x] if count == 1 else [(n + 0.5) / count - 0.5 for n in range(count)]
        marks.append(Mark("circle", [(x, bar.y) for x in xs], "steel", radius=bar.diameter / 2))
    if tendons := [(each.x, each.y) for each in body.steel if each.pull]:
        marks.append(Mark("dot", tendons, "steel"))
    return Figure(_CAPTION, [Panel(marks)])
