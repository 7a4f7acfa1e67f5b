"""Which groups of bars cross a section, and on which face they lie."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from nbrcheck.language.context import Context
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.concrete.outline import is_strip, section_of, sides
from nbrcheck.model import BarGroup, Bars, Element
from nbrcheck.model.element import BLOCKS
from nbrcheck.model.text import Text

Face = Literal["bottom", "top"]
FACES: tuple[Face, Face] = ("bottom", "top")

_OTHER = {"x": "y", "y": "x"}
_ALONG = ("bottom", "top", "longitudinal")
_IN_STRIP = (*_ALONG, "secondary", "mesh", "tie")
_NO_BARS = Text("no longitudinal bars are given", "não há armadura longitudinal informada")
_SHARED = Text(
    "Bars that name no face are shared between the two faces of the wall (give face: bottom or top)",
    "As barras sem face indicada foram repartidas entre as duas faces da parede (informe face: bottom ou top)",
)
_WEAKER = Text(
    "The sides of the wall are not told apart, so the weaker mesh is taken on each",
    "As faces da parede não são identificadas, e adotou-se em ambas a malha mais fraca",
)
_X_IS_MAIN = Text(
    "M is taken on the bars along x, and My on those along y (main_direction)",
    "M foi verificado com as barras em x, e My com as barras em y (main_direction)",
)
#: Bars with a declared anchorage that stop this near an end of the member reach it. Metres.
END_COVER = 0.1


@dataclass(frozen=True, slots=True)
class Layer:
    """A group in a section: on one face, or spread `around` it. `counts` has the bars of each of its sets."""

    group: BarGroup
    bars: Bars
    face: Face | Literal["around"]
    counts: tuple[float, ...]
    #: From the opposite face, if the group says.
    depth: float | None

    @property
    def area(self) -> float:
        return sum([count * bars.bar_area for count, bars in zip(self.counts, self.bars.sets, strict=True)])


def groups_of(context: Context, element: Element, roles: Sequence[str]) -> list[BarGroup]:
    """The groups with one of `roles`. A group that has no role might be one of them."""
    found, is_bare = [], False
    for group in element.reinforcement or ():
        if group.outside:
            continue
        if (role := group.role) is None:
            raise Missing(context.lack(element, "reinforcement.role"))
        if role in roles:
            found.append(group)
            is_bare |= group.bars is None
    if is_bare:
        raise Missing(context.lack(element, "reinforcement.bars"))
    return found


def is_incomplete(element: Element) -> bool:
    return any(group.incomplete for group in element.reinforcement or ())


def layers_of(context: Context, element: Element, secondary: bool) -> list[Layer]:
    """All the longitudinal bars; in a strip, those of one direction."""
    return context.once(
        (layers_of, id(element), secondary), lambda: _layers(context, element, secondary), context.element_cache
    )


def _layers(context: Context, element: Element, secondary: bool) -> list[Layer]:
    strip = is_strip(element)
    groups = groups_of(context, element, _IN_STRIP if strip else _ALONG)
    if not groups and not element.tendons:
        raise Missing(context.lack(element, "reinforcement", _NO_BARS if element.reinforcement else None))
    if strip:
        return _strip_layers(context, element, groups, secondary)
    found = []
    for group in groups:
        face = next((face for face in FACES if face in (group.role, group.face)), None)
        found.append(_layer(context, element, group, face or "around"))
    return found


def _layer(context: Context, element: Element, group: BarGroup, face: Face | Literal["around"]) -> Layer:
    bars: Bars = context.need(group, "bars")
    strip = is_strip(element)
    counts = []
    for each in bars.sets:
        if strip and each.spacing:
            counts.append(_per_metre(element, group, each.spacing, len(bars.sets) == 1))
        elif each.count:
            counts.append(each.count / _band(element, group) if strip else each.count)
        elif each.spacing and face != "around":
            counts.append(max(1, int((group.width or section_of(context, element).width or 0) / each.spacing + 1e-9)))
        elif group.positions and len(bars.sets) == 1:
            counts.append(len(group.positions))
        else:
            raise Missing(context.lack(element, "reinforcement.bars.count"))
    return Layer(group, bars, face, tuple(counts), group.effective_depth)


def _per_metre(element: Element, group: BarGroup, spacing: float, alone: bool) -> float:
    """Typed bars are no closer than their notation says, and those of a slab's narrow band do not fill a metre."""
    mean = group.mean_spacing if group.mean_spacing and alone else spacing
    if group.measured:
        return 1 / mean
    filled = min(group.width or 1.0, 1.0) if element.kind == "slab" and not element.ribs else 1.0
    return filled / max(mean, spacing)


def _band(element: Element, group: BarGroup) -> float:
    """The width that a count of bars is spread over."""
    if element.kind in BLOCKS and element.section and not element.per_metre:
        width, height = sides(element.section)
        return {"x": height, "y": width}.get(group.direction or "", max(width, height))
    if element.kind == "wall" and element.section and not group.measured:
        return group.width or element.section.greatest_side
    return group.width or (element.ribs and element.ribs.spacing) or 1.0


def main_direction(context: Context, element: Element) -> str:
    """The direction of the bars that resist M in a strip."""
    if element.main_direction:
        return element.main_direction
    groups = [group for group in groups_of(context, element, _IN_STRIP) if group.direction in _OTHER]
    main = {group.direction for group in groups if group.role != "secondary"}
    across = {_OTHER[group.direction or "x"] for group in groups if group.role == "secondary"}
    if len(across) == 1:
        return across.pop()
    if main == {"x"} or (main == {"y"} and all(row.My is None for row in element.forces or ())):
        return main.pop() or "x"
    if element.kind in ("wall", "retaining_wall"):
        return "y"
    if len(main) == 2 and element.forces:
        context.assume(_X_IS_MAIN)
    return "x"


def _strip_layers(context: Context, element: Element, groups: list[BarGroup], secondary: bool) -> list[Layer]:
    main = main_direction(context, element)
    wanted = _OTHER[main] if secondary else main
    is_wall = element.kind in ("wall", "retaining_wall")
    faces = {face for group in groups for face in FACES if face in (group.role, group.face)}
    usual: Face = "top" if faces == {"top"} or (element.cantilever and "top" in faces and not is_wall) else "bottom"
    found, unsided = [], []
    for group in groups:
        if group.direction:
            if group.direction != wanted:
                continue
        elif group.role != "mesh" and (group.role == "secondary") != secondary:
            continue
        face = next((face for face in FACES if face in (group.role, group.face)), None)
        if face or not is_wall or (group.role == "secondary" and faces and not group.face):
            found.append(_layer(context, element, group, face or usual))
        else:
            unsided.append(_layer(context, element, group, "bottom"))
    return found + _on_both_sides(context, element, unsided)


def _on_both_sides(context: Context, element: Element, layers: list[Layer]) -> list[Layer]:
    """A wall's bars whose side is not known, placed so that neither sign of moment is flattered."""
    meshes = [layer for layer in layers if layer.group.face == "side"]
    found = []
    if len(meshes) == 2:
        weaker = min(meshes, key=lambda layer: layer.area * (layer.depth or 1))
        if abs(meshes[0].area - meshes[1].area) > 1e-9:
            context.assume(_WEAKER)
        found = [Layer(weaker.group, weaker.bars, face, weaker.counts, weaker.depth) for face in FACES]
        layers = [layer for layer in layers if layer.group.face != "side"]
    for layer in layers:
        depth = layer.depth
        if depth and layer.group.measured:
            depth = min(depth, (section_of(context, element).height or 0) / 2) if len(layers) == 1 else depth
        context.assume(_SHARED)
        found += [Layer(layer.group, layer.bars, face, tuple(n / 2 for n in layer.counts), depth) for face in FACES]
    return found


def crosses(group: BarGroup, z: float) -> bool:
    return (group.start is None or group.start <= z) and (group.end is None or z < group.end)


def gap_to(group: BarGroup, x: float) -> float:
    """How far the section lies past an end of the group; negative within it."""
    return max((group.start or 0) - x, x - (math.inf if group.end is None else group.end))


def stirrups_at(groups: list[BarGroup], x: float) -> list[BarGroup]:
    """A section in a support, where no stirrups are, takes the nearest."""
    if len(groups) == 1:
        return groups
    return [group for group in groups if crosses(group, x)] or [min(groups, key=lambda group: gap_to(group, x))]


def marks_of(groups: Sequence[BarGroup]) -> list[float]:
    """Where any of them starts or ends, in order."""
    return sorted({mark for group in groups for mark in (group.start, group.end) if mark is not None})


def stretches(element: Element, groups: Sequence[BarGroup]) -> list[float]:
    """A place inside each stretch of the member along which the same groups run."""
    if not (changes := marks_of(groups)):
        return [0.0]
    low, high = extent(element, groups)
    marks = {low, high, *(mark for mark in changes if low < mark < high)}
    return [(a + b) / 2 for a, b in pairwise(sorted(marks)) if b - a > 1e-4] or [low]


def extent(element: Element, groups: Sequence[BarGroup]) -> tuple[float, float]:
    """Where the member starts and ends, as far as the model shows."""
    length = (element.kind == "wall" and element.height) or element.length or element.span
    return 0.0, length or max((group.end or (group.start or 0) + 1 for group in groups), default=1.0)


def inside(element: Element, groups: Sequence[BarGroup], x: float) -> float:
    """A row's section, moved just inside the member when it lies at an end or on a support's axis beyond it."""
    low, high = extent(element, groups)
    if x > high + 1e-6 and not (element.length or element.span):
        return x
    if not low + END_COVER < x < high - END_COVER:
        anchored = [group for group in groups if group.anchorage and not group.measured]
        low = max([low, *(g.start for g in anchored if g.start is not None and g.start <= END_COVER)])
        high = min([high, *(g.end for g in anchored if g.end is not None and g.end >= high - END_COVER)])
    return max(low, min(x, high - 1e-6))
