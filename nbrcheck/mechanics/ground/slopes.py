"""The factors of a slope, or of the ground round a wall, against a slip: declared, or by Bishop's method."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import ClassVar

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.ground.cross_section import Circle, CrossSection, Points, Stratum, StripLoad, level_at
from nbrcheck.mechanics.ground.layers import NO_WATER, fall_of, retained_water, soils_of, weights_of
from nbrcheck.mechanics.ground.walls import wall_shape, wall_weights
from nbrcheck.model import Element
from nbrcheck.model.record import Distance
from nbrcheck.model.soil import Layer, Soil
from nbrcheck.model.text import Text

#: How many heights of level ground are searched on each side of a face.
_REACH = 4.0
#: On any slope 4 m high or more, a slip this deep may be left out as shallow. Metres.
_SHALLOW = 2.0
_NOT_SHALLOW = Text(
    "Slips deeper than {depth} m are searched, whatever least_slip_depth says",
    "As rupturas com mais de {depth} m de profundidade foram pesquisadas, apesar de least_slip_depth",
)
_ABOVE_FOOT = Text("the layers end above the foot of the slope", "as camadas terminam acima do pé do talude")
_LEVEL = Text("the ground line is level", "o perfil do terreno é plano")
_NO_CIRCLE = Text(
    "no circle fits between the ground and the bottom of the layers",
    "nenhum círculo cabe entre o terreno e o fundo das camadas",
)
_NO_SURCHARGE = Text(
    "No surcharge is given, and none is applied", "Não há sobrecarga informada, e nenhuma foi aplicada"
)
_FIRM = Text("The ground under the last layer is taken as firm", "Abaixo da última camada, admitiu-se terreno firme")
_GOES_ON_LEVEL = Text(
    "Beyond the ends of the ground line, the ground is taken as level",
    "Além das extremidades do perfil, o terreno foi tomado como plano",
)
_AT_THE_END = Text(
    "The critical circle is the widest that was searched; give the depth of firm ground (layers)",
    "O círculo crítico é o maior dos pesquisados; informe a profundidade do terreno firme (layers)",
)
_NOT_RECOMPUTED = Text(
    "The factor is the design's own, and was not recomputed for lack of {fields}",
    "O fator é o declarado no projeto, e não foi recalculado por falta de {fields}",
)


@dataclass(frozen=True)
class Condition:
    """One factor to judge. It is `declared`, or else is that of the section's critical circle."""

    PATH: ClassVar[str] = ""

    label: str | None
    declared: float | None = None
    undrained: bool = False


@function(cached=True)
def conditions(context: Context, element: Element) -> list[Condition]:
    """Each declared factor, and each analysis that the soils' parameters allow."""
    declared = [
        Condition(None if name == "declared" else name, FS) for name, FS in (element.safety_factor or {}).items()
    ]
    soils: list[Soil] = [*(element.layers or ())] or ([element.soil] if element.soil else [])
    computed = []
    if all(soil.friction_angle is not None or soil.undrained_strength is None for soil in soils):
        computed.append(Condition("Bishop"))
    if any(soil.undrained_strength for soil in soils):
        computed.append(Condition("Bishop, Su", undrained=True))
    mark = len(context.remarks)
    try:
        for condition in computed:
            section_for(context, element, condition)
    except Missing as missing:
        del context.remarks[mark:]
        if not declared:
            raise Missing(*missing.lacks, "safety_factor") from None
        if not soils or (element.inclination is None and element.surface is None):
            context.assume(_NOT_RECOMPUTED.fill(fields=", ".join(lack.field for lack in missing.lacks)))
            return declared
    del context.remarks[mark:]
    return declared + computed


@function(cached=True)
def slip_circle(
    context: Context, element: Element, condition: Condition, from_top: bool = True, crack: Distance = 0.0
) -> Circle:
    """The critical one; with a `crack`, the slip starts at the foot of one that deep, full of water."""
    from nbrcheck.mechanics.ground.bishop import critical_circle

    section = replace(section_for(context, element, condition, from_top), crack=crack)
    circle = context.once(section, lambda: critical_circle(section))
    if circle is None:
        raise Missing("least_slip_depth" if element.least_slip_depth else "layers", why=_NO_CIRCLE)
    if any(math.dist(end, section.surface[side]) < 1e-3 for side, end in zip((0, -1), circle.ends, strict=True)):
        context.assume(_AT_THE_END)
    return circle


@function
def has_weak_seam(context: Context, element: Element) -> bool:
    """Whether a layer under a quarter of the height thick, and two deep, has under 60 % of the strength above it."""
    height, depth = fall_of(element), 0.0
    for above, layer in pairwise(element.layers or ()):
        depth += _thickness(above)
        thin = bool(layer.thickness or layer.bottom) and _thickness(layer, above) < height / 4
        if thin and depth < 2 * height:
            soils = [_stratum(context, soil, True, None) for soil in (above, layer)]
            stress = soils[0].unit_weight * (depth or height / 2)
            strong, weak = (soil.cohesion + stress * soil.tan_phi for soil in soils)
            if weak < 0.6 * strong:
                return True
    return False


def _thickness(layer: Layer, above: Layer | None = None) -> float:
    if layer.bottom and above and above.bottom:
        return max(level_at(tuple(above.bottom), x) - y for x, y in layer.bottom)
    return layer.thickness or (math.inf if above else 0.0)


@function
def crack_depth(context: Context, element: Element, condition: Condition) -> Distance:
    """Rankine's, in the top soil, and no more than half the height."""
    top = _stratum(context, soils_of(context, element)[0], condition.undrained, None)
    depth = 2 * top.cohesion / top.unit_weight * math.tan(math.pi / 4 + math.atan(top.tan_phi) / 2)
    return min(depth, fall_of(element) / 2)


def section_for(context: Context, element: Element, condition: Condition, from_top: bool = True) -> CrossSection:
    build = _round_wall if element.kind == "retaining_wall" else _slope
    section = build(context, element, condition.undrained, retained_water(context, element, from_top))
    known = section.water or any(hole.dry for hole in context.graph.boreholes_of(element))
    if not known and not any(stratum.ru for stratum in section.strata) and not condition.undrained:
        context.assume(NO_WATER)
    if element.surcharge is None:
        context.assume(_NO_SURCHARGE)
    if section.strata[-1].bottom:
        context.assume(_FIRM)
    least = min(element.least_slip_depth or 0.0, section.height / 2, max(_SHALLOW, section.height / 4))
    if least < (element.least_slip_depth or 0.0):
        context.assume(_NOT_SHALLOW.fill(depth=least))
    return replace(section, least_depth=least)


def _stratum(context: Context, soil: Soil, undrained: bool, bottom: Points | None) -> Stratum:
    moist, saturated = weights_of(context, soil)
    if soil.undrained_strength and (undrained or soil.friction_angle is None):
        return Stratum(moist, soil.undrained_strength, 0.0, saturated, 0.0, bottom)
    friction = math.tan(context.need(soil, "friction_angle"))
    return Stratum(moist, soil.cohesion or 0.0, friction, saturated, soil.ru or 0.0, bottom)


def _strata(context: Context, element: Element, undrained: bool, top: Points) -> list[Stratum]:
    """A thickness is measured down from the line above."""
    strata = []
    for soil in soils_of(context, element):
        bottom = None
        if isinstance(soil, Layer) and (soil.bottom or soil.thickness):
            bottom = top = tuple(soil.bottom or ((x, y - (soil.thickness or 0.0)) for x, y in top))
        strata.append(_stratum(context, soil, undrained, bottom))
    return strata


def _level(surface: Points, y: float) -> Points:
    return (surface[0][0], y), (surface[-1][0], y)


def _described_depth(element: Element) -> float:
    return sum(layer.thickness or 0.0 for layer in element.layers or ())


def _surface(context: Context, element: Element) -> Points:
    """Beyond the ends of the line, the ground goes on level."""
    if element.surface:
        points = list(element.surface)
    else:
        height, inclination = context.need_all(element, "height", "inclination")
        run = round(height / math.tan(inclination), 9)
        points = [(-1.0, height), (0.0, height), (run, 0.0), (run + 1.0, 0.0)]
    levels = [y for _, y in points]
    if max(levels) - min(levels) < 1e-3:
        raise Missing("surface", why=_LEVEL)
    reach = max(_REACH * (max(levels) - min(levels)), min(2 * _described_depth(element), 100.0))
    for end, inner, side in ((0, 1, -1), (-1, -2, 1)):
        (x, y), (x_inner, y_inner) = points[end], points[inner]
        if y == y_inner:
            points[end] = (x_inner + side * max(reach, abs(x - x_inner)), y)
        else:
            points.insert(0 if side < 0 else len(points), (x + side * reach, y))
            context.assume(_GOES_ON_LEVEL)
    return tuple(points)


def _crest(surface: Points, setback: float) -> tuple[float, float]:
    """The stretch that the surcharge loads: the highest ground, outwards to where it falls at more than 1 in 5."""
    first = last = max(range(len(surface)), key=lambda n: surface[n][1])
    gentle = [abs(b[1] - a[1]) <= 0.2 * (b[0] - a[0]) for a, b in pairwise(surface)]
    while first > 0 and gentle[first - 1]:
        first -= 1
    while last < len(gentle) and gentle[last]:
        last += 1
    if first == last:
        why = Text("it has no crest for the surcharge to stand on", "o perfil não tem crista onde aplicar a sobrecarga")
        raise Missing("surface", why=why)
    return surface[first][0] + setback * (first > 0), surface[last][0] - setback * (last < len(gentle))


def _held_under(surface: Points, level: float) -> Points:
    """A level water table, which follows the ground where that is lower."""
    points = [(surface[0][0], min(surface[0][1], level))]
    for (x0, y0), (x1, y1) in pairwise(surface):
        if (y0 - level) * (y1 - level) < 0:
            points.append((x0 + (x1 - x0) * (level - y0) / (y1 - y0), level))
        points.append((x1, min(y1, level)))
    return tuple(points)


def _slope(context: Context, element: Element, undrained: bool, depth: float | None) -> CrossSection:
    surface = _surface(context, element)
    top = max(y for _, y in surface)
    if (
        element.layers
        and all(e.thickness for e in element.layers)
        and _described_depth(element) < 0.99 * fall_of(element)
    ):
        raise Missing("layers", why=_ABOVE_FOOT)
    water = tuple(element.water_table) if element.water_table else None
    if depth is not None and depth < math.inf:
        level = _held_under(surface, top - depth)
        xs = sorted({x for x, _ in (*level, *(water or ()))})
        water = tuple((x, max(level_at(water, x), level_at(level, x))) for x in xs) if water else level
    loads: tuple[StripLoad, ...] = ()
    if element.surcharge:
        loads = (StripLoad(*_crest(surface, element.surcharge_setback or 0.0), element.surcharge),)
    return CrossSection(surface, tuple(_strata(context, element, undrained, _level(surface, top))), water, loads)


def _round_wall(context: Context, element: Element, undrained: bool, depth: float | None) -> CrossSection:
    """Circles pass under the base. The wall is soil, plus a load on its base for what it weighs more."""
    height, width, front, backfill = context.need_all(element, "height", "base_width", "base_depth", "backfill")
    soils_of(context, element)
    face, back = wall_shape(context, element).top if not element.weights else (element.toe or 0.0,) * 2
    reach = max(_REACH * height, min(2 * _described_depth(element), 100.0))
    front = min(front, height)
    crest = [(back, height)] if back > face and backfill.slope else []
    end = (width + reach, height + (width + reach - back) * math.tan(backfill.slope or 0.0))
    surface = tuple(dict.fromkeys([(-reach, front), (face, front), (face, height), *crest, end]))
    cut = ((-reach, front), (0.0, front), (1e-3, 0.0), (end[0], 0.0))
    fill = _stratum(context, backfill, undrained, cut)
    strata = (fill, *_strata(context, element, undrained, _level(surface, front)))
    modelled = fill.unit_weight * (face * front + (width - face) * height)
    modelled += fill.unit_weight * (width - back) ** 2 * math.tan(backfill.slope or 0.0) / 2
    standing = sum(load.weight for load in wall_weights(context, element) if not load.variable or load.on_toe)
    loads = [StripLoad(0.0, width, max(standing - modelled, 0.0) / width)]
    loads += [StripLoad(back, end[0], element.surcharge)] if element.surcharge else []
    water = None
    if depth is not None and depth < math.inf:
        level = height - depth
        water = ((-reach, min(level, front)), (face, min(level, front)), (face + 1e-3, level), (end[0], level))
    return CrossSection(surface, strata, water, tuple(loads), encloses=((0.0, 0.0), (width, 0.0)))
