"""The bars that control the cracks of one face, and the concrete round them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from operator import itemgetter

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.concrete.arrangement import Bar
from nbrcheck.mechanics.concrete.bar_layers import Face, Layer
from nbrcheck.mechanics.concrete.cracked import Body, Cracked
from nbrcheck.mechanics.concrete.layout import layers_at
from nbrcheck.mechanics.concrete.outline import edges
from nbrcheck.mechanics.plane import Plane, clip, to_segment
from nbrcheck.model import BarGroup, Element
from nbrcheck.model.record import Area, Gauge, Stress
from nbrcheck.model.section import Outline, moments
from nbrcheck.model.text import Text

_LEAST_GAP = 0.02
_BARE = Text(
    "the section cracks on its {face} face, where no bars are given",
    "a seção fissura na face {face}, onde não há armadura informada",
)
_FACES = {"bottom": Text("bottom", "inferior"), "top": Text("top", "superior")}


@dataclass(frozen=True)
class Zone:
    """`sigma_s` is at the centroid of the bars, or in the worst one where the neutral axis is inclined."""

    sigma_s: Stress
    phi: Gauge
    As: Area
    Acr: Area
    _groups: list[BarGroup]

    @property
    def weakest(self) -> BarGroup:
        """The group with the poorest bond."""
        return min(self._groups, key=lambda group: (group.steel in (None, "CA-50"), group.surface != "plain"))


def outer_level(bar: Bar, bars: Sequence[Bar], layers: int, depth: float) -> float:
    """Where the outermost layer lies, when several layers are known only by their centroid."""
    if (layers == 1 and abs(bar.y) <= depth / 2) or any(abs(other.y - bar.y) > 1e-9 for other in bars):
        return bar.y
    spread = (layers - 1) * (bar.diameter + max(bar.diameter, _LEAST_GAP)) / 2
    return math.copysign(min(abs(bar.y) + spread, depth / 2), bar.y)


@function
def crack_zone(context: Context, element: Element, body: Body, state: Cracked, face: Face, reach: float) -> Zone:
    """The concrete counts up to `reach` diameters from each bar's axis."""
    if body.linear:
        raise Missing("section")
    outlines, sign = body.parts[0].outlines, 1 if face == "top" else -1
    layers = layers_at(context, element, body.z, body.secondary, face) if body.bars else []
    bars = [bar for bar in body.bars if sign * bar.y > -1e-9]
    if layers and not bars:
        bars = [bar for bar in body.bars if sign * bar.y >= max(sign * other.y for other in body.bars) - 1e-9]
    if not layers or not bars:
        raise Missing("reinforcement", why=_BARE.fill(face=_FACES[face]))
    groups = [layer.group for layer in layers]
    stressed = [(state.steel_stress(bar.x, bar.y), bar) for bar in bars]
    most, worst = max(stressed, key=itemgetter(0))
    most = max(most, 0.0)
    if "around" in [layer.face for layer in layers]:
        return Zone(most, worst.diameter, worst.area, _round_one(outlines, worst, body.bars, reach), groups)
    stressed = [pair for pair in stressed if pair[0] > 0] or stressed
    bars = [bar for _, bar in stressed]
    area = sum([bar.area for bar in bars])
    mean = max(sum([bar.area * stress for stress, bar in stressed]) / area, 0.0)
    phi = max([bar.diameter for bar in bars]) * math.sqrt(max([group.bundle or 1 for group in groups]))
    return Zone(most if state.plane().along_x else mean, phi, area, _round_all(outlines, bars, layers, reach), groups)


def _round_all(outlines: tuple[Outline, ...], bars: list[Bar], layers: list[Layer], reach: float) -> float:
    """A band across the section, less the concrete between bars that lie far apart."""
    half, rows = max(y for _, y in outlines[0]), max(layer.group.layers or 1 for layer in layers)
    extents = [(bar.y, reach * bar.diameter + abs(outer_level(bar, bars, rows, 2 * half) - bar.y)) for bar in bars]
    low, high = max(min(y - way for y, way in extents), -half), min(max(y + way for y, way in extents), half)
    band = moments(clip(clip(outlines, Plane(-low, 0, 1)), Plane(high, 0, -1)))[0]
    widths = sum(bar.area / (math.pi * bar.diameter**2 / 4) * 2 * reach * bar.diameter for bar in bars)
    return min(band, widths * (high - low))


def _round_one(outlines: tuple[Outline, ...], bar: Bar, bars: Sequence[Bar], reach: float) -> float:
    """From the nearest face to past the bar, over the distance to its neighbours."""
    way, here = reach * bar.diameter, (bar.x, bar.y)
    gaps = sorted(math.dist(here, (other.x, other.y)) for other in bars if other is not bar)[:2]
    cover = min(to_segment(here, *edge) for edge in edges(outlines[0]))
    inwards = min((to_segment(here, *edge) for ring in outlines[1:] for edge in edges(ring)), default=way)
    sides = sum(min(gap / 2, way) for gap in (*gaps, math.inf, math.inf)[:2])
    return min(sides * (min(cover, way) + min(inwards, way)), moments(outlines)[0])
