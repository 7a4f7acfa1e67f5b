"""A long slab across parallel girders: its influence surfaces, and the worst place of a vehicle on each.

x runs across the deck from its edge, and y along the traffic from the section that is read. The surfaces are symmetric
about y = 0, so half of the plate is solved.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import Literal, NamedTuple

import numpy as np

from nbrcheck.analysis.outcome import Array
from nbrcheck.analysis.plate import Plate, rigidity
from nbrcheck.analysis.space_frame import factorise

Effect = Literal["sagging", "secondary", "hogging", "shear", "cantilever", "cantilever shear"]
#: Shear is the mean over this length of the girder.
_SHEAR_WIDTH = 1.0
_STEP, _GROWTH, _VEHICLE_STEP = 0.1, 1.15, 0.025


class Strip(NamedTuple):
    width: float
    #: The places of the girders' axes.
    girders: tuple[float, ...]
    girder_width: float
    #: Shear is read this far from a girder's face.
    setback: float
    #: Whether the girders clamp the slab over their width. Otherwise it turns freely on their axes.
    clamped: bool
    cross_beams: float | None = None


class Surface(NamedTuple):
    """The force per metre at `at`, from a unit load at each x and y; positive in the sense of its effect."""

    effect: Effect
    at: float
    x: Array
    y: Array
    values: Array

    def uniform(self, start: float, end: float) -> float:
        """From a unit pressure between two lines along the deck."""
        return float(_covered(self.x, start, end) @ self.values @ _covered(self.y, 0, self.y[-1]) * 2)

    def line(self, x: float) -> float:
        return float(_sampled(self.x, np.array([x])) @ self.values @ _covered(self.y, 0, self.y[-1]) * 2)


class Vehicle(NamedTuple):
    """Three axles of two wheels, each spread over a square, and a crowd on the road outside its footprint."""

    wheel: float
    crowd: float
    side: float
    track: float
    axles: float
    width: float
    length: float


def _sampled(grid: Array, places: Array) -> Array:
    """The weights of the nodes in the mean over the last axis of `places`. Beyond the grid, its end stands."""
    flat = places.reshape(-1, places.shape[-1])
    index = np.interp(flat, grid, np.arange(len(grid)))
    low = np.minimum(index.astype(np.intp), len(grid) - 2)
    weights, rows = np.zeros((len(flat), len(grid))), np.arange(len(flat))[:, None]
    np.add.at(weights, (rows, low), 1 - (index - low))
    np.add.at(weights, (rows, low + 1), index - low)
    return np.asarray(weights.reshape(*places.shape[:-1], -1) / places.shape[-1])


def _covered(grid: Array, start: Array | float, end: Array | float) -> Array:
    """The length of each node's share of the grid that lies between `start` and `end`."""
    bounds = np.concatenate([grid[:1], (grid[:-1] + grid[1:]) / 2, grid[-1:]])
    return np.asarray(np.diff(np.clip(bounds, np.asarray(start)[..., None], np.asarray(end)[..., None])))


def worst_effects(found: list[Surface], vehicle: Vehicle, road: tuple[float, float], gap: float) -> list[float]:
    """On each surface of one plate. A wheel's centre keeps `gap` from the ends of the `road`, and the crowd stands only
    where it adds. A road too narrow for the vehicle is a part of a wider one."""
    x, y = found[0].x, found[0].y
    reach = gap + vehicle.track / 2 if road[1] - road[0] >= vehicle.width else -vehicle.track / 2
    first, last = road[0] + reach, road[1] - reach
    across = np.linspace(first, last, int(abs(last - first) / _VEHICLE_STEP) + 2)
    along = np.linspace(0, vehicle.axles, 13)
    patch = ((np.arange(24) + 0.5) / 24 - 0.5) * vehicle.side
    lines = across[:, None] + vehicle.track * np.array([-0.5, 0.5])
    on_road = (lines >= road[0]) & (lines <= road[1])
    wheels = (_sampled(x, lines[..., None] + patch) * on_road[..., None]).sum(axis=1)
    axles = _sampled(y, abs((along[:, None] + vehicle.axles * np.arange(-1, 2))[..., None] + patch)).sum(axis=1)
    under = _covered(x, np.clip(across - vehicle.width / 2, *road), np.clip(across + vehicle.width / 2, *road))
    beneath = _covered(y, 0, vehicle.length / 2 + along) + _covered(y, 0, vehicle.length / 2 - along)
    effects = []
    for surface in found:
        adding = surface._replace(values=np.maximum(surface.values, 0))
        crowd = adding.uniform(*road)
        placed = vehicle.wheel * wheels @ surface.values @ axles.T - vehicle.crowd * under @ adding.values @ beneath.T
        effects.append(vehicle.crowd * crowd + max(float(placed.max()), 0.0))
    return effects


def _grid(strip: Strip) -> tuple[Array, Array]:
    spans, half = np.diff(strip.girders), strip.girder_width / 2
    knots = np.clip([0, strip.width, *(g + k * half for g in strip.girders for k in (-1, 0, 1))], 0, strip.width)
    size = max(float(np.clip(spans.min() / 24, 0.05, _STEP)), strip.width / 300)
    pieces = [
        np.linspace(a, b, 2 * int(np.ceil((b - a) / size / 2)) + 1) for a, b in pairwise(np.unique(knots.round(2)))
    ]
    longest = max(spans.max(), strip.girders[0], strip.width - strip.girders[-1])
    y, step = list(np.linspace(0, _SHEAR_WIDTH / 2 + _STEP, 7)), _STEP
    while y[-1] < max(4.5, 3 * longest):
        step *= _GROWTH
        y.append(y[-1] + step)
    along = np.array(y)
    for place in _cross_beams(strip, y[-1]):
        along[abs(along - place).argmin()] = place
    return np.unique(np.concatenate(pieces).round(6)), along


def _cross_beams(strip: Strip, reach: float) -> Array:
    return np.arange(strip.cross_beams / 2, reach, strip.cross_beams) if strip.cross_beams else np.zeros(0)


def _readings(strip: Strip) -> Iterator[tuple[Effect, float, int]]:
    """Each with its place, and the side of it that the slab is read on. Hogging is rounded over a girder's width."""
    half = strip.girder_width / 2
    for start, end in pairwise(strip.girders):
        for share in (0.4, 0.5, 0.6):
            at = start + half + share * (end - start - 2 * half)
            yield from (("sagging", at, 1), ("secondary", at, 1))
    for girder in strip.girders:
        for side in (-1, 1):
            root, sheared = (
                girder + side * (half if strip.clamped else half / 2),
                girder + side * (half + strip.setback),
            )
            if (girder, side) not in ((strip.girders[0], -1), (strip.girders[-1], 1)):
                yield "shear", sheared, side
                if girder in strip.girders[1:-1]:
                    yield "hogging", root, side
            elif _STEP < sheared < strip.width - _STEP:
                yield from (("cantilever", root, side), ("cantilever shear", sheared, side))


@lru_cache(maxsize=8)
def surfaces(strip: Strip) -> list[Surface]:
    """By reciprocity: the surface of a force is the plate's deflection under the row that reads that force."""
    x, y = _grid(strip)
    nodes = np.stack(np.meshgrid(x, y, indexing="ij"), axis=2).reshape(-1, 2)
    number = np.arange(len(nodes)).reshape(len(x), len(y))
    corners = np.stack([number[:-1, :-1], number[1:, :-1], number[1:, 1:], number[:-1, 1:]], axis=2).reshape(-1, 4)
    # Both diagonals of each rectangle, each with half of the stiffness, leave the mesh with no grain.
    triangles = np.concatenate([np.roll(corners, n, axis=1)[:, :3] for n in range(4)])
    plate = Plate(nodes, triangles, rigidity(0.5)[None])
    ahead = nodes[triangles, 0].mean(axis=1, keepdims=True) > nodes[triangles, 0]
    cuts = plate.corner_forces(2 * triangles + ahead).tocsr()

    held = np.zeros((len(x), len(y), 3), dtype=bool)
    held[:, 0, 1] = True
    on = abs(x[:, None] - np.array(strip.girders)).min(axis=1) < 0.006 + strip.clamped * strip.girder_width / 2
    held[on, :, : 3 if strip.clamped else 2] = True
    for place in _cross_beams(strip, y[-1] + 1e-6):
        held[(x > strip.girders[0]) & (x < strip.girders[-1]), abs(y - place).argmin(), ::2] = True
    free = np.flatnonzero(~held.ravel())

    readings, rows = list(_readings(strip)), []
    for effect, at, side in readings:
        if effect.endswith("shear"):
            i = int(np.clip(np.searchsorted(x, at) - (side > 0), 0, len(x) - 1))
            shares = _covered(y, 0, _SHEAR_WIDTH / 2) / _covered(y, 0, y[-1])
            rows.append(shares @ cuts[3 * (2 * number[i] + (side > 0))] / (_SHEAR_WIDTH / 2))
            continue
        i = int(abs(x - at).argmin())
        if effect == "secondary":
            rows.append(np.full(2, -2 / (x[i + 1] - x[i - 1])) @ cuts[6 * number[i, 0] + np.array([1, 4])])
        else:
            sense = side if effect == "sagging" else -side
            rows.append(np.array([2 * sense / y[1]]) @ cuts[[3 * (2 * number[i, 0] + (side > 0)) + 2]])
    moved = np.zeros((plate.size, len(rows)))
    moved[free] = factorise(plate.stiffness[free][:, free]).solve(np.array(rows).T[free])
    # A load on the half plate stands for two on the whole.
    values = -moved[::3].T.reshape(-1, len(x), len(y)) / 2
    return [Surface(effect, at, x, y, each) for (effect, at, _), each in zip(readings, values, strict=True)]
