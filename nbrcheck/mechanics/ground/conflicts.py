"""Data of a foundation, wall or slope that contradict each other, so that its verdicts rest on the choice of one."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import suppress
from statistics import fmean

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.ground.layers import depth_by_levels
from nbrcheck.mechanics.ground.pile_shaft import is_caged_from_tip
from nbrcheck.mechanics.ground.soils import classify
from nbrcheck.mechanics.ground.standing_on import columns_on
from nbrcheck.model import Borehole, Element
from nbrcheck.model.section import moments
from nbrcheck.model.soil import Soil
from nbrcheck.model.text import Text

#: Two sizes within this factor are one size, rounded.
_ROUNDING = 1.05
#: Depths within this agree. Metres.
_DEPTH = 1.0
#: Another borehole speaks for the spot if it is this many times nearer, and has under this share of the blows.
_NEARER, _WEAKER = 3.0, 0.7
_STEEPEST_FRICTION = math.radians(45.001)
_PLUMB = math.radians(2)

_TWO_SOILS = Text(
    "`soil` is none of the `layers`, and only the layers are used",
    "`soil` não é nenhuma das camadas (`layers`), e só as camadas foram usadas",
)
_FRICTION = Text(
    "A friction angle of {angle}° is above that of any soil (friction_angle)",
    "Um ângulo de atrito de {angle}° supera o de qualquer solo (friction_angle)",
)
_RU = Text(
    "Under a base `ru` is not used; give the water as water_depth",
    "Sob uma base, `ru` não é usado; informe a água em water_depth",
)
_TWO_WIDTHS = Text(
    "`base_width` is {width} m, which is no side of its `section`",
    "`base_width` é {width} m, que não é um dos lados de `section`",
)
_SMALLER_COLUMN = Text(
    "`column_section` is larger than the section of {name}, which stands on it",
    "`column_section` é maior que a seção de {name}, que se apoia nele",
)
_LYING_BARS = Text(
    "The stem's main bars run along x, the length of the wall, and are counted as upright (direction, main_direction)",
    "As barras principais estão em x, ao longo do muro, e contaram como verticais (direction, main_direction)",
)
_FRONT_BARS = Text(
    "The stem has `top` bars alone, which are counted on the face that the earth stretches, the `bottom`",
    "A parede só tem barras `top`, que contaram na face tracionada pelo empuxo, a `bottom`",
)
_DRY_AND_WET = Text("{hole} is `dry`, and has a `water_level`", "{hole} é seca (`dry`), e tem nível d'água")
_TIP = Text(
    "`tip_area` is {given} cm², and the outline of the pile encloses {most} cm²",
    "`tip_area` é {given} cm², e o contorno da estaca encerra {most} cm²",
)
_PERIMETER = Text(
    "`shaft_perimeter` is {given} cm, and the outline of the pile measures {most} cm",
    "`shaft_perimeter` é {given} cm, e o contorno da estaca mede {most} cm",
)
_BELL = Text("`base_height` is more than its `length`", "`base_height` é maior que o comprimento (`length`)")
_SHORT_AXIS = Text(
    "`length` is {given} m, and its `axis` measures {most} m", "`length` é {given} m, e o eixo (`axis`) mede {most} m"
)
_LEANS = Text(
    "Its `axis` leans by {angle}°, and it has no such `rake`",
    "O eixo (`axis`) tem inclinação de {angle}°, que não consta de `rake`",
)
_LOW_CAGE = Text(
    "Its long bars `start` {start} m along it and reach its end, so they were measured up from the tip; "
    "measure them from the head",
    "As barras longitudinais começam (`start`) a {start} m e vão até o fim, e foram medidas a partir da ponta; "
    "meça-as a partir do topo",
)
_HEAD = Text(
    "`head_depth` is {given} m, and the levels put its head {found} m under the top of {hole}",
    "`head_depth` é {given} m, e pelas cotas o topo fica {found} m abaixo da boca de {hole}",
)
_NEAREST = Text(
    "It stands {near} m from {other}, which is weaker, and {far} m from its own `borehole`",
    "Fica a {near} m de {other}, que é mais fraca, e a {far} m da sondagem indicada (`borehole`)",
)
_CLAY_AS_SAND = Text(
    "{hole} describes a clay, and its `soil_class` is a sand", "{hole} descreve uma argila, e `soil_class` é uma areia"
)


def _strength(soil: Soil) -> tuple[float | None, ...]:
    return soil.friction_angle, soil.cohesion, soil.undrained_strength


def _of_soils(element: Element) -> Iterator[Text]:
    soil, layers = element.soil, element.layers or []
    if soil and layers and any(_strength(soil)) and _strength(soil) not in map(_strength, layers):
        yield _TWO_SOILS
    below = [each for each in (soil, *layers) if each]
    behind = [element.backfill] if element.kind == "retaining_wall" and element.backfill else []
    angle = max((each.friction_angle or 0.0 for each in below * (element.ground_class != "rock") + behind), default=0.0)
    if angle > _STEEPEST_FRICTION:
        yield _FRICTION.fill(angle=math.degrees(angle))
    if element.kind != "slope" and any(each.ru for each in below):
        yield _RU


def _of_footing(footing: Element) -> Iterator[Text]:
    section, width = footing.section, footing.base_width
    if section and width and not footing.per_metre and section.least_side > _ROUNDING * width:
        yield _TWO_WIDTHS.fill(width=width)


def _of_cap(context: Context, cap: Element) -> Iterator[Text]:
    columns = columns_on(context, cap)
    if cap.column_section and len(columns) == 1:
        column, section = columns[0], columns[0].section
        is_concrete = column.kind == "column" and column.material in (None, "concrete") and not column.profile
        if is_concrete and section and cap.column_section.area > _ROUNDING * section.area:
            yield _SMALLER_COLUMN.fill(name=column.label)


def _of_wall(wall: Element) -> Iterator[Text]:
    ways = {group.direction for group in wall.reinforcement or () if group.role == "bottom" and not group.measured}
    if ways == {"x"} and wall.main_direction != "x":
        yield _LYING_BARS
    roles = {group.role for group in wall.reinforcement or () if not group.measured}
    if roles & {"top", "bottom", "longitudinal"} == {"top"}:
        yield _FRONT_BARS


def _outline(pile: Element) -> tuple[float, float] | None:
    """The greatest perimeter and tip that its section can have."""
    if pile.section:
        ring = pile.section.outlines[0]
        return pile.section.perimeter, max(abs(moments((ring,))[0]), pile.section.area)
    profile = pile.profile
    if profile and profile.diameter:
        return math.pi * profile.diameter, math.pi * profile.diameter**2 / 4
    if profile and profile.height and profile.width:
        return 2 * profile.height + 4 * profile.width, profile.height * profile.width
    return None


def _of_pile(context: Context, pile: Element) -> Iterator[Text]:
    if (pile.shaft_perimeter or pile.tip_area) and (outline := _outline(pile)):
        perimeter, area = outline
        if pile.shaft_perimeter and pile.shaft_perimeter > _ROUNDING * perimeter:
            yield _PERIMETER.fill(given=100 * pile.shaft_perimeter, most=100 * perimeter)
        if pile.tip_area and pile.tip_area > _ROUNDING * area and pile.type != "franki":
            yield _TIP.fill(given=1e4 * pile.tip_area, most=1e4 * area)
    if pile.kind == "caisson" and pile.base_height and pile.length and pile.base_height > pile.length:
        yield _BELL
    if pile.axis:
        start, end = pile.axis[0], pile.axis[-1]
        if pile.length and pile.length > _ROUNDING * math.dist(start, end):
            yield _SHORT_AXIS.fill(given=pile.length, most=math.dist(start, end))
        lean = math.atan2(math.dist(start[:2], end[:2]), abs(start[2] - end[2]))
        if lean > (pile.rake or 0.0) + _PLUMB:
            yield _LEANS.fill(angle=math.degrees(lean))
    typed = [group for group in pile.reinforcement or () if group.role == "longitudinal" and not group.measured]
    rises = pile.axis and pile.axis[0][2] < pile.axis[-1][2]
    if typed and not rises and is_caged_from_tip(context, pile):
        yield _LOW_CAGE.fill(start=min(group.start or 0.0 for group in typed))
    for hole in context.graph.boreholes_of(pile) if pile.head_depth is not None else ():
        found = depth_by_levels(pile, hole)
        if found is not None and abs(found - (pile.head_depth or 0.0)) > _DEPTH:
            yield _HEAD.fill(given=pile.head_depth, found=found, hole=hole.id)


def _of_log(hole: Borehole) -> list[Text]:
    readings, found = hole.readings or [], []
    if hole.dry and hole.water_level is not None:
        found.append(_DRY_AND_WET.fill(hole=hole.id))
    classes = [(classify(each.soil or ""), each.soil_class) for each in (*readings, *(hole.layers or ()))]
    if any((read or "").startswith("argila") and (chosen or "").startswith("areia") for read, chosen in classes):
        found.append(_CLAY_AS_SAND.fill(hole=hole.id))
    return found


def _mean_blows(hole: Borehole, depth: float) -> float:
    return fmean([min(r.n, 50) for r in hole.readings or () if r.n is not None and r.depth <= depth] or [math.nan])


def _of_boreholes(context: Context, element: Element) -> Iterator[Text]:
    own = context.graph.boreholes_of(element)
    for hole in own:
        yield from context.once((_of_log, hole.id), lambda hole=hole: _of_log(hole))  # type: ignore[misc]
    if not own or not element.at or not all(hole.at for hole in own):
        return
    away = {hole.id: math.dist(hole.at, element.at[:2]) for hole in context.graph.boreholes.values() if hole.at}
    nearest, far = context.graph.boreholes[min(away, key=away.__getitem__)], min(away[hole.id] for hole in own)
    if far > _NEARER * max(away[nearest.id], _DEPTH):
        depth = min((hole.readings[-1].depth for hole in (nearest, *own) if hole.readings), default=0.0)
        if all(_mean_blows(nearest, depth) < _WEAKER * _mean_blows(hole, depth) for hole in own):
            yield _NEAREST.fill(near=away[nearest.id], other=nearest.id, far=far)


@function
def has_conflicts(context: Context, element: Element) -> bool:
    """Each one shows in the finding."""
    found = list(_of_boreholes(context, element))
    if element.kind in ("footing", "retaining_wall", "slope"):
        found += _of_soils(element)
    with suppress(Missing):
        match element.kind:
            case "pile" | "caisson":
                found += _of_pile(context, element)
            case "pile_cap":
                found += _of_cap(context, element)
            case "footing":
                found += _of_footing(element)
            case "retaining_wall":
                found += _of_wall(element)
    for text in found:
        context.assume(text)
    return bool(found)
