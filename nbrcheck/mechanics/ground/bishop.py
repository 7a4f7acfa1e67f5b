"""Bishop's simplified method of slices (1955), and the search for the critical circle.

A circle is named by where it enters and leaves the ground, as distances along the surface, and by how far it sags:
from 0, a straight chord, to 1, vertical at its upper end. Thousands of circles are worked out at once.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import product

import numpy as np
from numpy.typing import NDArray

from nbrcheck.mechanics.ground.cross_section import WATER, Circle, CrossSection, Points

Array = NDArray[np.float64]

_ROUGH_SLICES, _FINE_SLICES = 16, 48
_STATIONS, _MOST_CORNERS = 24, 8
_SAGS = (0.03, 0.15, 0.3, 0.45, 0.6, 0.75, 0.88, 1.0)
_FLATTEST = 0.01
_STARTS, _ROUNDS, _FINEST_STEP = 5, 40, 2e-3
_MOVES = np.array(list(product((-1.0, 0.0, 1.0), repeat=3)))
#: Near the toe m_alpha tends to zero and the normal force to infinity; Whitman and Bailey trust it down to this.
_LEAST_M_ALPHA = 0.2
_ITERATIONS, _CONVERGED = 60, 1e-4
_TOUCH = 1e-6


@dataclass(frozen=True)
class _Arcs:
    """Columns: one row for each circle."""

    x1: Array
    y1: Array
    x2: Array
    y2: Array
    xc: Array
    yc: Array
    radius: Array

    def level(self, x: Array | float) -> Array:
        level: Array = self.yc - np.sqrt(np.maximum(self.radius**2 - (x - self.xc) ** 2, 0.0))
        return level

    def only(self, rows: NDArray[np.bool_]) -> _Arcs:
        return _Arcs(*(column[rows] for column in vars(self).values()))


def critical_circle(section: CrossSection) -> Circle | None:
    """The circle with the least factor; None when no circle can slide."""
    search = _Search(section)
    with np.errstate(all="ignore"):
        stations = search.stations()
        trials = np.array([(a, b, sag) for a in stations for b in stations if a < b for sag in _SAGS])
        factors = search.factors(trials, _ROUGH_SLICES)
        starts = _apart(trials, factors, section.height / 4)
        return search.circle(search.descend(starts)) if len(starts) else None


def _apart(trials: Array, factors: Array, distance: float) -> Array:
    """The best trials that are not neighbours, as a layered slope has several minima."""
    chosen: list[Array] = []
    while len(chosen) < _STARTS and np.isfinite(factors.min()):
        chosen.append(best := trials[factors.argmin()])
        near = np.abs(trials - best).max(axis=1) < distance
        factors = np.where(near, np.inf, factors)
    return np.array(chosen)


class _Search:
    def __init__(self, section: CrossSection) -> None:
        self.section = section
        self.x, self.y = np.array(section.surface).T
        self.along = np.concatenate([[0.0], np.cumsum(np.hypot(np.diff(self.x), np.diff(self.y)))])

    def stations(self) -> list[float]:
        """Evenly along the surface, and closer round its sharpest corners, where critical circles tend to end."""
        turns = np.abs(np.diff(np.arctan2(np.diff(self.y), np.diff(self.x))))
        corners = self.along[1:-1][np.argsort(-turns, kind="stable")[:_MOST_CORNERS]]
        offsets = (0.0, -0.4, 0.4, -0.12, 0.12, -0.9, 0.9)[: 7 if len(corners) <= 3 else 3]
        near = (corners[:, None] + self.section.height * np.array(offsets)).ravel()
        found = np.concatenate([np.linspace(0, self.along[-1], _STATIONS), near])
        return sorted(set(np.clip(found, 0, self.along[-1]).tolist()))

    def arcs(self, trials: Array) -> _Arcs:
        """A circle that would cut the firm ground is flattened until it touches it."""
        x1, x2, y1, y2 = (np.interp(trials[:, [end]], self.along, axis) for axis in (self.x, self.y) for end in (0, 1))
        dx, dy = x2 - x1, y2 - y1
        chord = np.hypot(dx, dy)
        widest = np.arctan2(dx, np.abs(dy))

        def through(sag: Array) -> _Arcs:
            offset = 0.5 / np.tan(sag * widest)
            xc, yc = (x1 + x2) / 2 - dy * offset, (y1 + y2) / 2 + dx * offset
            return _Arcs(x1, y1, x2, y2, xc, yc, chord / 2 / np.sin(sag * widest))

        sag = trials[:, [2]]
        floor = self.section.strata[-1].bottom
        if floor is not None and (cuts := _dips_under(through(sag), floor)).any():
            low, high = np.where(cuts[:, None], _FLATTEST, sag), sag
            for _ in range(12):
                middle = (low + high) / 2
                deep = _dips_under(through(middle), floor)[:, None]
                low, high = np.where(deep, low, middle), np.where(deep, middle, high)
            sag = low
        return through(sag)

    def factors(self, trials: Array, slices: int) -> Array:
        section, arcs = self.section, self.arcs(trials)
        chord = np.hypot(arcs.x2 - arcs.x1, arcs.y2 - arcs.y1)[:, 0]
        valid = (arcs.x2 - arcs.x1 > _TOUCH)[:, 0] & (chord >= section.least_chord)
        passed = (trials[:, [0]] < self.along - _TOUCH) & (self.along + _TOUCH < trials[:, [1]])
        valid &= ~(passed & (arcs.level(self.x) > self.y + _TOUCH)).any(axis=1)
        if (floor := section.strata[-1].bottom) is not None:
            valid &= ~_dips_under(arcs, floor)
        for x, y in section.encloses:
            valid &= ((arcs.x1 <= x + _TOUCH) & (x <= arcs.x2 + _TOUCH) & (arcs.level(x) <= y + _TOUCH))[:, 0]
        found = np.full(len(trials), np.inf)
        if valid.any():
            found[valid] = _bishop(section, arcs.only(valid), slices)[0]
        return found

    def descend(self, starts: Array) -> Array:
        """A pattern search from each start, with steps that halve when no neighbour is better."""
        size = np.ones((len(starts), 1, 1))
        scale = np.array([self.section.height / 3, self.section.height / 3, 0.12])
        rows = np.arange(len(starts))
        for _ in range(_ROUNDS):
            around = np.clip(starts[:, None] + size * scale * _MOVES, [0, 0, _FLATTEST], [*self.along[[-1, -1]], 1])
            factors = self.factors(around.reshape(-1, 3), _FINE_SLICES).reshape(len(starts), -1)
            best = factors.argmin(axis=1)
            size[factors[rows, best] > factors[:, len(_MOVES) // 2] * (1 - 1e-5)] /= 2
            starts = around[rows, best]
            if size.max() < _FINEST_STEP:
                break
        winner: Array = starts[factors[rows, best].argmin()]
        return winner

    def circle(self, trial: Array) -> Circle | None:
        arcs = self.arcs(trial[None])
        factor, driving = (float(column[0]) for column in _bishop(self.section, arcs, _FINE_SLICES))
        x1, y1, x2, y2, xc, yc, radius = (float(column[0, 0]) for column in vars(arcs).values())
        if not math.isfinite(factor):
            return None
        moment = driving * radius
        return Circle(xc, yc, radius, moment, factor * moment, factor, ((x1, y1), (x2, y2)))


def _level(line: Points, x: Array) -> Array:
    level: Array = np.interp(x, *np.array(line).T)
    return level


def _dips_under(arcs: _Arcs, line: Points) -> NDArray[np.bool_]:
    """An arc is lowest under a straight stretch where it runs parallel to it, or at one of the stretch's ends."""
    x, y = np.array(line).T
    tilt = np.arctan2(np.diff(y), np.diff(x))
    probes = np.hstack([arcs.xc + arcs.radius * np.sin(tilt), arcs.xc, arcs.x1, arcs.x2, x + 0 * arcs.xc])
    probes = np.clip(probes, arcs.x1, arcs.x2)
    under: NDArray[np.bool_] = np.asarray((arcs.level(probes) < _level(line, probes) - _TOUCH).any(axis=1))
    return under


def _crossings(arcs: _Arcs, line: Points) -> Array:
    """The x of the first and the last place where each arc crosses a line; its own start where it does not."""
    points = np.array(line)
    (x, y), (dx, dy) = points[:-1].T, np.diff(points, axis=0).T
    length = dx**2 + dy**2
    middle = ((arcs.xc - x) * dx + (arcs.yc - y) * dy) / length
    half = np.sqrt(middle**2 - ((x - arcs.xc) ** 2 + (y - arcs.yc) ** 2 - arcs.radius**2) / length)
    found = np.hstack(
        [
            np.where((t >= 0) & (t <= 1) & (y + t * dy < arcs.yc), x + t * dx, np.nan)
            for t in (middle - half, middle + half)
        ]
    )
    ends = np.column_stack([np.fmin.reduce(found, axis=1), np.fmax.reduce(found, axis=1)])
    return np.where(np.isnan(ends), arcs.x1, ends)


def _edges(section: CrossSection, arcs: _Arcs, slices: int) -> Array:
    """Slices of equal arc, cut again wherever the ground, the soil or the load changes."""
    first, last = (np.arcsin(np.clip((x - arcs.xc) / arcs.radius, -1, 1)) for x in (arcs.x1, arcs.x2))
    even = arcs.xc + arcs.radius * np.sin(first + (last - first) * np.linspace(0, 1, slices + 1))
    fixed = sorted(
        {x for x, _ in section.surface[1:-1]} | {x for load in section.loads for x in (load.start, load.end)}
    )
    cuts = [_crossings(arcs, stratum.bottom) for stratum in section.strata[:-1] if stratum.bottom]
    return np.sort(np.clip(np.hstack([even, np.array(fixed) + 0 * arcs.xc, *cuts]), arcs.x1, arcs.x2), axis=1)


def _cracked(crack: float, arcs: _Arcs, ground: Array, base: Array, width: Array) -> tuple[Array, Array]:
    """The slices' widths without those behind the crack, and the water's push, as its moment over the radius."""
    from_left = arcs.y1 >= arcs.y2
    deep = ground - base >= np.minimum(crack, (ground - base).max(axis=1, keepdims=True))
    kept = np.where(from_left, deep.cumsum(axis=1), deep[:, ::-1].cumsum(axis=1)[:, ::-1]) > 0
    first = np.where(from_left[:, 0], deep.argmax(axis=1), deep.shape[1] - 1 - deep[:, ::-1].argmax(axis=1))
    top, foot = (np.take_along_axis(level, first[:, None], axis=1) for level in (ground, base))
    depth = np.minimum(top - foot, crack)
    push = WATER * depth**2 / 2 * (arcs.yc - top + 2 * depth / 3) / arcs.radius
    # A crack so near the face cuts off a flake, and holds no water.
    stands = (width * kept).sum(axis=1, keepdims=True) >= crack / 2
    return width * kept * stands, (np.where(from_left, -push, push) * stands)[:, 0]


def _bishop(section: CrossSection, arcs: _Arcs, slices: int) -> tuple[Array, Array]:
    """F = sum[(c b + (W - u b) tan(phi)) / m_alpha] / sum[W sin(alpha)], and that denominator, for each circle."""
    edges = _edges(section, arcs, slices)
    angles = np.arcsin(np.clip((edges - arcs.xc) / arcs.radius, -1, 1))
    alpha = (angles[:, 1:] + angles[:, :-1]) / 2
    sin, cos, width = np.sin(alpha), np.cos(alpha), np.diff(edges, axis=1)
    x, base = arcs.xc + arcs.radius * sin, arcs.yc - arcs.radius * cos
    ground = _level(section.surface, x)
    water = _level(section.water, x) if section.water else base
    total, top = np.zeros_like(x), ground
    index = np.zeros(x.shape, dtype=int)
    for stratum in section.strata:
        last = stratum is section.strata[-1] or stratum.bottom is None
        bottom = base if last else np.maximum(np.minimum(_level(stratum.bottom or (), x), top), base)
        total += stratum.unit_weight * np.maximum(top - bottom, 0)
        total += (stratum.saturated_weight - stratum.unit_weight) * np.maximum(np.minimum(top, water) - bottom, 0)
        index += bottom > base
        top = bottom
    cohesion, tan_phi, ru = np.array([(s.cohesion, s.tan_phi, s.ru) for s in section.strata]).T[:, index]
    pore = np.maximum(WATER * np.maximum(water - base, 0), ru * total)
    thrust = np.zeros(len(x))
    if section.water:
        total += WATER * np.maximum(water - ground, 0)
        for end_x, end_y, inwards in ((arcs.x1, arcs.y1, -1), (arcs.x2, arcs.y2, 1)):
            pond = np.maximum(_level(section.water, end_x) - end_y, 0)
            thrust += (inwards * WATER * pond**2 / 2 * (arcs.yc - end_y - pond / 3) / arcs.radius)[:, 0]
    for load in section.loads:
        total += load.pressure * ((load.start <= x) & (x <= load.end))
    if section.crack:
        width, push = _cracked(section.crack, arcs, ground, base, width)
        thrust += push
    driving = (total * width * sin).sum(axis=1) + thrust
    sin = sin * np.sign(driving)[:, None]
    driving = np.abs(driving)
    holding = width * (cohesion + np.maximum(total - pore, 0) * tan_phi)
    floor = np.where((sin < 0) & (tan_phi > 0), _LEAST_M_ALPHA, 1e-9)
    lean = sin * tan_phi
    factor = (holding / np.maximum(cos, _LEAST_M_ALPHA)).sum(axis=1) / driving
    slides = (driving > 1e-9 * (total * width).sum(axis=1)) & ((ground - base).max(axis=1) >= section.least_depth)
    busy = slides & (factor > 0)
    for _ in range(_ITERATIONS):
        if not busy.any():
            break
        old = factor[busy]
        m_alpha = np.maximum(cos[busy] + lean[busy] / old[:, None], floor[busy])
        factor[busy] = new = (holding[busy] / m_alpha).sum(axis=1) / driving[busy]
        busy[busy] = np.abs(new - old) > _CONVERGED * old
    return np.where(slides & np.isfinite(factor), factor, np.inf), driving
