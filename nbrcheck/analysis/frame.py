"""The bars between the joints, the stations along them, and what holds the joints."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from nbrcheck.analysis.joints import Base, Joints
from nbrcheck.analysis.outcome import Array, Indices
from nbrcheck.analysis.parts import Part
from nbrcheck.analysis.space_frame import Bars, Rigidities, Sparse, blocks, carried_to
from nbrcheck.analysis.span_loads import SpanLoads, Stations, spread

_BEAM_STEPS = np.linspace(0, 1, 13).tolist()
#: A semi-rigid joint gives as much as this many depths of its beam would; a yielding foot, of its column.
_JOINT_GIVE, _FOOT_GIVE = 1.5, 10.0
#: A joint that may be a pin gives as much as this length of its beam would, and so makes no mechanism.
_PIN_GIVE = 200.0


class Stiffness(NamedTuple):
    """Shares of the gross stiffness of concrete members."""

    modulus: float = 1.0
    axial: float = 1.0
    beams: float = 1.0
    columns: float = 1.0
    slabs: float = 1.0
    torsion: float = 0.15
    semi_rigid: bool = False


def places_of(joints: Joints) -> Array:
    """A joint lies on its columns or walls, if it has any."""
    knots = [knot for part in joints.knots.values() for knot in part]
    numbers = np.array([knot.joint for knot in knots], dtype=np.intp)
    upright = np.array([knot.part.upright for knot in knots])
    weights = upright | (np.bincount(numbers, upright, joints.count) == 0)[numbers]
    points = np.array([knot.part.at(knot.s) for knot in knots]) * weights[:, None]
    return np.column_stack([np.bincount(numbers, axis) for axis in points.T]) / np.bincount(numbers, weights)[:, None]


class Frame:
    def __init__(self, parts: Sequence[Part], joints: Joints, places: Array, diaphragms: list[list[int]]) -> None:
        self.parts, self.joints, self.number = parts, joints, {part: n for n, part in enumerate(parts)}
        pairs = [pair for part in parts for pair in pairwise(joints.knots[part])]
        self.part = np.array([self.number[a.part] for a, _ in pairs], dtype=np.intp)
        self.first = np.searchsorted(self.part, np.arange(len(parts)))
        self.last = np.append(self.first[1:], len(pairs)) - 1
        self.starts = np.array([a.s for a, _ in pairs])
        self.upright = np.array([part.upright for part in parts])[self.part]
        ends = np.array([(a.part.at(a.s), b.part.at(b.s)) for a, b in pairs])
        turns = np.array([part.turn for part in parts])[self.part]
        level = np.cross([0, 0, 1], ends[:, 1] - ends[:, 0])
        turned = np.column_stack([np.cos(turns), np.sin(turns), 0 * turns])
        sideways = np.where(self.upright[:, None] | ~level.any(axis=1, keepdims=True), turned, level)
        self.bars = Bars(places, np.array([(a.joint, b.joint) for a, b in pairs], dtype=np.intp), ends, sideways)
        self.bases: dict[int, list[Base]] = defaultdict(list)
        for base in joints.bases:
            self.bases[base.port.joint].append(base)
        self._floor = np.full(len(places), -1)
        for n, members in enumerate(diaphragms):
            self._floor[members] = n
        self.freedoms = self._freedoms(diaphragms)
        self._sections = np.array([part.section for part in parts])[self.part]
        self._last_stations: tuple[dict[Part, list[float]], Stations, Array] | None = None

    def _freedoms(self, diaphragms: list[list[int]]) -> Sparse:
        """The joints of a floor share two shifts and a turn. A beam on a foundation turns, but not about itself."""
        places, count = self.bars.places, len(self.bars.places)
        own = np.tile(np.eye(6), (count, 1, 1))
        for joint, bases in self.bases.items():
            own[joint] = 0
            parts = [base.port.part for base in bases]
            if not any(part.upright for part in parts):
                leg = parts[0].legs[0]
                own[joint, 3:5, 3], own[joint, 5, 5] = (-leg.sin, leg.cos), 1
                if any(abs(leg.cos * p.legs[0].sin - leg.sin * p.legs[0].cos) > 0.3 for p in parts):
                    own[joint, 3:5, 4] = leg.cos, leg.sin
        columns = 6 * np.arange(count)[:, None] + np.arange(6)
        shared = [0, 1, 5]
        for members in diaphragms:
            arms = (places[members] - places[members].mean(axis=0)) * [1, 1, 0]
            own[np.ix_(members, range(6), shared)] = carried_to(arms)[:, :, shared]
            columns[np.ix_(members, shared)] = columns[members[0], shared]
        matrix = blocks(own, 6 * np.arange(count)[:, None] + np.arange(6), columns, (6 * count, 6 * count)).tocsc()
        return matrix[:, np.flatnonzero(np.diff(matrix.indptr))].tocsr()

    def rigidities(self, shares: Stiffness) -> Rigidities:
        width, depth, E, G, A, Ix, Iy, J, concrete = self._sections.T
        upright, concrete, ends = self.upright, concrete > 0, self.bars.joints
        modulus = np.where(concrete, shares.modulus, 1)
        bending = modulus * np.where(concrete, np.where(upright, shares.columns, shares.beams), 1)
        EA = modulus * E * A * np.where(concrete & upright, shares.axial, 1)
        EI = (bending * E)[:, None] * np.column_stack([Ix, Iy])
        # The floor takes the forces in its plane, which a beam at another level than its joints would else pick up.
        in_floor = (self._floor[ends[:, 0]] == self._floor[ends[:, 1]]) & (self._floor[ends[:, 0]] >= 0)
        in_floor &= abs(self.bars.axes[:, 2, 2]) < 0.05
        EA[in_floor] *= 1e-6
        EI[in_floor, 1] *= 1e-6
        is_wall = np.array([part.kind == "wall" for part in self.parts])[self.part]
        GJ = modulus * G * J * np.where(concrete & ~upright, shares.torsion, 1)

        hinges, springs = np.zeros((len(E), 2)), np.zeros((len(E), 2, 2))
        hinges[self.first, 0] = [
            part.hinges[0] or (part.upright and part.element.foot == "pinned") for part in self.parts
        ]
        hinges[self.last, 1] = [part.hinges[1] for part in self.parts]
        stands = upright & np.isin(ends[:, 0], list(self.bases))
        pinned = np.array([part.element.foot == "pinned" for part in self.parts])[self.part]
        hinges[:, 0] = np.where(pinned & upright, stands, hinges[:, 0])
        if shares.semi_rigid:
            on_column = np.isin(ends, ends[upright]) & ~upright[:, None]
            springs[:, 0] = on_column * (_JOINT_GIVE * depth / EI[:, 0])[:, None]
            spliced = {port.joint for pair in self.joints.splices for port in pair}
            loose = np.array([part.may_be_pinned for part in self.parts])
            # A bar with a free tip is a cantilever, and cannot be pinned.
            tips = (np.bincount(ends.ravel())[ends] == 1) & ~np.isin(ends, list(self.bases))
            for end, bars in enumerate((self.first[loose], self.last[loose])):
                bars = bars[~np.isin(ends[bars, end], list(spliced)) & ~tips[bars].any(axis=1)]
                springs[bars, 0, end] = _PIN_GIVE / EI[bars, 0]
            springs[:, :, 0] += stands[:, None] * _FOOT_GIVE * np.column_stack([depth, width]) / EI
        return Rigidities(EA, GJ, EI, is_wall * 1.2 / (modulus * G * A), springs, hinges)

    def spread(self, parts: Indices, a: Array, b: Array) -> SpanLoads:
        return spread(self.bars, self.starts, self.first[parts], self.last[parts], a, b)

    def stations(self, points: dict[Part, list[float]]) -> tuple[Stations, Array]:
        """With their statics. They are made again only if the places of the point loads differ from the last."""
        if self._last_stations is None or self._last_stations[0] != points:
            found = self._stations(points)
            self._last_stations = points, found, found.statics(self.bars, self.upright)
        return self._last_stations[1:]

    def _stations(self, points: dict[Part, list[float]]) -> Stations:
        """Even steps, the supports' faces, 0.3 h inside them, and both sides of each point load."""
        bars: list[int] = []
        places: list[float] = []
        lengths, starts = self.bars.lengths.tolist(), self.starts.tolist()
        for n, part in enumerate(self.parts):
            marks = [s + side for s in points.get(part, ()) for side in (-1e-3, 1e-3)]
            for a, b in {port.faces for port in self.joints.ports[part]}:
                inside = min(0.3 * part.section.depth, (b - a) / 2)
                marks += [a] if part.upright else [a, b, a + inside, b - inside]
            for bar in range(self.first[n], self.last[n] + 1):
                length = lengths[bar]
                steps = _BEAM_STEPS[:: 6 if part.upright else 1 if length > 1 else 3]
                inner = {round(s - starts[bar], 4) for s in marks} | {round(t * length, 4) for t in steps}
                found = [0.0, *sorted(x for x in inner if 5e-4 < x < length - 5e-4), length]
                places += found
                bars += [bar] * len(found)
        return Stations(np.array(bars, dtype=np.intp), np.array(places))

    def on_joint(self, joints: Indices, places: Array) -> Sparse:
        """The loads on the joints from a force down, and moments about x and y, at each of some places in plan."""
        arms = np.insert(places - self.bars.places[joints, :2], 2, 0, axis=1)
        values = carried_to(arms)[:, 2:5].transpose(0, 2, 1) * [-1, 1, 1]
        rows, columns = 6 * joints[:, None] + np.arange(6), np.arange(3 * len(joints)).reshape(-1, 3)
        return blocks(values, rows, columns, (6 * len(self.bars.places), columns.size))


def as_column_foot(turn: float) -> Array:
    """N, Vx, Vy, Mx, My and T in axes turned so, from the six loads that are put on a point."""
    c, s = math.cos(turn), math.sin(turn)
    matrix = np.zeros((6, 6))
    matrix[0, 2], matrix[5, 5] = -1, 1
    matrix[1:3, :2], matrix[3:5, 3:5] = [[c, s], [-s, c]], [[-c, -s], [-s, c]]
    return matrix
