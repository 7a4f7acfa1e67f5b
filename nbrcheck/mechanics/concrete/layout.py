"""The steel that a concrete member has at the section of a row of forces.

`secondary` picks, in a slab or wall, the direction that resists My and Vx. `case` may be left out.
"""

from __future__ import annotations

from bisect import bisect_right
from dataclasses import dataclass
from functools import partial
from typing import ClassVar

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.concrete.arrangement import Bar, arrange, given_depth
from nbrcheck.mechanics.concrete.bar_layers import (
    Face,
    Layer,
    crosses,
    extent,
    inside,
    is_incomplete,
    layers_of,
    marks_of,
    stretches,
)
from nbrcheck.mechanics.concrete.outline import is_strip, section_of
from nbrcheck.model import BarGroup, Element, ForceRow
from nbrcheck.model.materials import SteelGrade
from nbrcheck.model.record import Area, Gauge, Moment, Size
from nbrcheck.model.text import Text

_TAKEN_AT = Text(
    "The bars change along the member and the forces give no x, so those at {z} m are taken",
    "A armadura varia ao longo da peça e os esforços não indicam x; adotou-se a da seção a {z} m",
)
_TOO_DEEP = Text("it is not less than the section's height", "não é menor que a altura da seção")
_BARE = Text("no bars are given on that face", "não há armadura informada nessa face")


@dataclass(frozen=True)
class FaceSteel:
    """The bars on one face. In a strip, `area` and `count` are per metre. With no bars, `area` is zero."""

    PATH: ClassVar[str] = "reinforcement."

    area: Area
    count: float
    groups: list[BarGroup]
    #: False when the row gives no `x` and the face has more steel elsewhere: a miss may then be false.
    located: bool
    #: Whether some of the element's bars could not be measured.
    incomplete: bool
    _grade: SteelGrade | None

    @property
    def diameter(self) -> Gauge | None:
        """The largest."""
        return max((group.bars.diameter for group in self.groups if group.bars), default=None)

    @property
    def least_diameter(self) -> Gauge | None:
        return min((group.bars.least_diameter for group in self.groups if group.bars), default=None)

    @property
    def steel(self) -> SteelGrade | None:
        """The weakest grade among the groups."""
        grades = [group.steel or self._grade for group in self.groups] or [self._grade]
        return None if None in grades else min(grade for grade in grades if grade)


@function
def tension_face(M: Moment) -> Face:
    return "bottom" if M >= 0 else "top"


@function
def any_section() -> ForceRow:
    """A row with no forces and no place, for a rule that brings its own."""
    return ForceRow.of({})


@function
def opposite(face: Face) -> Face:
    return "top" if face == "bottom" else "bottom"


def _area(layers: list[Layer], face: Face | None, z: float) -> float:
    return sum(layer.area for layer in layers if (not face or layer.face != opposite(face)) and crosses(layer.group, z))


def sections(
    context: Context,
    element: Element,
    face: Face | None,
    case: ForceRow | None,
    secondary: bool = False,
    exact: bool = False,
) -> tuple[float, float]:
    """Where the row acts, twice. For a row with no `x`: where it likely acts, and where the face has most steel.

    Sagging is likely at midspan, hogging at the weaker end that has top bars, and a pile's forces at its cage.
    Unless `exact`, each place is moved back to where the bars last changed, so that like sections have one.
    """
    cache, x = context.element_cache, None if case is None else case.x
    marks, groups = context.once((_marks, id(element), secondary), partial(_marks, context, element, secondary), cache)
    if not marks:
        return 0.0, 0.0
    if x is not None:
        likely = best = inside(element, groups, x)
    else:
        find = partial(_sections, context, element, face, secondary)
        likely, best = context.once((_sections, id(element), secondary, face), find, cache)
    return (likely, best) if exact else (_last_change(marks, likely), _last_change(marks, best))


def _marks(context: Context, element: Element, secondary: bool) -> tuple[list[float], list[BarGroup]]:
    groups = [layer.group for layer in layers_of(context, element, secondary)]
    return marks_of(groups), groups


def _last_change(marks: list[float], z: float) -> float:
    n = bisect_right(marks, z)
    return max(marks[n - 1], 0.0) if n else 0.0


def _sections(context: Context, element: Element, face: Face | None, secondary: bool) -> tuple[float, float]:
    layers = layers_of(context, element, secondary)
    groups = [layer.group for layer in layers]
    areas = {z: _area(layers, face, z) for z in stretches(element, groups)}
    best, places = max(areas, key=areas.__getitem__), [z for z, area in areas.items() if area]
    if not places or element.kind in ("pile", "caisson"):
        return best, best
    if face is None or element.kind in ("column", "wall"):
        likely = min(places, key=areas.__getitem__)
    elif face == "bottom":
        likely = sum(extent(element, groups)) / 2
    else:
        likely = best if element.cantilever else min(places[0], places[-1], key=areas.__getitem__)
    if _area(layers, face, likely) > areas[best] - 1e-9:
        return likely, likely
    context.assume(_TAKEN_AT.fill(z=likely))
    return likely, best


def layers_at(
    context: Context, element: Element, z: float, secondary: bool = False, face: Face | None = None
) -> list[Layer]:
    """With `face`, less those on the other face."""
    other = face and opposite(face)
    return [
        layer for layer in layers_of(context, element, secondary) if layer.face != other and crosses(layer.group, z)
    ]


def bars_at(
    context: Context, element: Element, z: float, secondary: bool = False, face: Face | None = None
) -> tuple[Bar, ...]:
    """Each bar that crosses the section `z`, with its place in it; with `face`, only the bars on that face."""
    key = _bars_at, id(element), z, secondary, face
    return context.once(key, partial(_bars_at, context, element, z, secondary, face), context.element_cache)


def _bars_at(context: Context, element: Element, z: float, secondary: bool, face: Face | None) -> tuple[Bar, ...]:
    """Sections that the same groups cross share one answer."""
    layers = layers_at(context, element, z, secondary, face)

    def place() -> tuple[Bar, ...]:
        if face is None:
            return tuple(arrange(context, element, layers, secondary))
        named = arrange(context, element, [layer for layer in layers if layer.face == face], secondary)
        return (*named, *_near(context, element, [layer for layer in layers if layer.face == "around"], face))

    return context.once((bars_at, face, *map(id, layers)), place, context.element_cache)


def _near(context: Context, element: Element, layers: list[Layer], face: Face) -> list[Bar]:
    """Of bars spread round a section, the outermost row; in a round section, all those in that half."""
    if not layers:
        return []
    section, sign = section_of(context, element), 1 if face == "top" else -1
    bars = arrange(context, element, layers, False)
    least = 0 if section.is_round else max(0, max(sign * bar.y for bar in bars) - 0.1 * (section.height or 0))
    return [bar for bar in bars if sign * bar.y > least + 1e-9]


@function
def face_steel(
    context: Context, element: Element, face: Face, case: ForceRow | None = None, secondary: bool = False
) -> FaceSteel:
    """The bars on a face. It needs no cover or depth, unless the bars are spread round the section."""
    z, best = sections(context, element, face, case, secondary)
    facts = face, z, secondary, z == best
    return context.once(
        (_face_steel, id(element), *facts), partial(_face_steel, context, element, *facts), context.element_cache
    )


def _face_steel(context: Context, element: Element, face: Face, z: float, secondary: bool, located: bool) -> FaceSteel:
    layers = layers_at(context, element, z, secondary, face)
    named = [layer for layer in layers if layer.face == face]
    near = _near(context, element, [layer for layer in layers if layer.face == "around"], face)
    return FaceSteel(
        area=sum(layer.area for layer in named) + sum(bar.area for bar in near),
        count=sum(sum(layer.counts) for layer in named) + len(near),
        groups=[layer.group for layer in layers],
        located=located,
        incomplete=is_incomplete(element),
        _grade=element.steel,
    )


@function
def depth(
    context: Context, element: Element, face: Face, case: ForceRow | None = None, secondary: bool = False
) -> Size:
    """The effective depth of the bars on a face: measured, given, or derived from the cover with a note."""
    given = given_depth(element)
    if given and given >= (section_of(context, element).height or 0):
        raise Missing(context.lack(element, "effective_depth", _TOO_DEEP))
    try:
        z, _ = sections(context, element, face, case, secondary)
    except Missing:
        if given:
            return given
        raise
    facts = face, z, secondary, given
    return context.once((_depth, id(element), *facts), partial(_depth, context, element, *facts), context.element_cache)


def _depth(context: Context, element: Element, face: Face, z: float, secondary: bool, given: float | None) -> float:
    layers = layers_at(context, element, z, secondary, face)
    declared = not any(layer.depth or layer.group.positions for layer in layers)
    if given and (not layers or (declared and not (secondary and is_strip(element)))):
        return given
    bars = bars_at(context, element, z, secondary, face)
    if not bars:
        raise Missing(context.lack(element, "effective_depth", _BARE))
    centroid = sum([bar.y * bar.area for bar in bars]) / sum([bar.area for bar in bars])
    return (section_of(context, element).height or 0) / 2 + (centroid if face == "top" else -centroid)


@function
def as_detailed(context: Context, element: Element) -> Element:
    """The element less the depths that it declares, so that its bars lie where their cover puts them."""

    def copy() -> Element:
        none = {"effective_depth": None}
        groups = [group if group.measured else group.model_copy(update=none) for group in element.reinforcement or ()]
        return element.model_copy(update={**none, "reinforcement": groups})

    return context.once((as_detailed, id(element)), copy, context.element_cache)


@function
def detailed_depth(context: Context, element: Element, face: Face, case: ForceRow, secondary: bool) -> Size:
    """The depth `as_detailed`, with no note that it was derived: the finding rests on the declared one."""
    mark = len(context.remarks)
    try:
        return float(depth(context, as_detailed(context, element), face, case, secondary))
    finally:
        del context.remarks[mark:]


@function(cached=True)
def declares_depth(element: Element) -> bool:
    """Whether it has bars, and a depth that was typed and not measured."""
    groups = element.reinforcement or ()
    return bool(groups) and bool(element.effective_depth or any(g.effective_depth and not g.measured for g in groups))
