"""Which member each bar belongs to, and which others it runs on through."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from nbrcheck.geometry.bars.arrays import (
    Flags,
    Floats,
    Ints,
    any_of,
    batches,
    classes,
    dot,
    every,
    highest,
    least,
    lowest,
    overlapping,
    total,
    turned,
    where,
)
from nbrcheck.geometry.bars.concrete_solids import LINEAR, PLATES, UPRIGHT, WALLS, Concrete
from nbrcheck.geometry.bars.placed import PlacedBars, Stays
from nbrcheck.model.element import BLOCKS

#: The cosines within which a bar runs along a member, and a stirrup's plane lies across it (up to 47° off).
ALONG, ACROSS = 0.9, 0.68
#: A bar that turns this much in all may be a stirrup.
LOOPED = np.radians(170)
_SAMPLES = 16
#: More than this share of a bar is a leg, and not a hook.
_LEG = 0.15
#: How far past a member's end its stirrups may go on, through a joint. Metres.
_JOINT = 1.0
_Y, _Z = np.array([0.0, 1.0, 0.0]), np.array([0.0, 0.0, 1.0])


class Relations(NamedTuple):
    """For each bar, the member that the file makes it part of (or -1) and its assembly; and each member's assembly."""

    member: Ints
    assembly: Ints
    member_assembly: Ints


class Hosts:
    """Stirrups are placed first, since they show where a beam's cage is when the slab was cut out of the beam."""

    def __init__(self, bars: PlacedBars, concrete: Concrete, relations: Relations, wanted: Flags) -> None:
        self._bars, self._concrete, self._relations = bars, concrete, relations
        #: Of each bar; -1 for one that is in no concrete.
        self.owner = np.full(len(bars.shape), -1)
        #: How much deeper each beam is than its solid, below and above.
        self.grown = np.zeros((concrete.size, 2))
        self._linear = concrete.are(LINEAR)
        self._cage = np.full((concrete.size, 3), np.inf), np.full((concrete.size, 3), -np.inf)
        #: For each bar of a footing or cap that turns up into a wall, that wall.
        self.entered = np.zeros(0, dtype=np.intp)
        self._visits: list[tuple[Ints, Ints]] = []

        loops = where(wanted & (bars.shapes.turning[bars.shape] >= LOOPED))
        self._stirrups(loops)
        self._find_cages()
        self._others(where(wanted & (self.owner < 0)))

    def stays(self) -> Stays:
        own = where(self.owner >= 0)
        bar = np.concatenate([own, *(bar for bar, _ in self._visits)])
        member = np.concatenate([self.owner[own], *(member for _, member in self._visits)])
        return Stays(self._bars, self._concrete, bar, member, np.arange(len(bar)) < len(own))

    def _bonus(self, bar: Ints, member: Ints) -> Floats:
        """A relation outweighs geometry; of two members that fit alike, the smaller is the host."""
        relations = self._relations
        related = 20.0 * (relations.member[bar] == member) + 5.0 * (
            relations.assembly[bar] == relations.member_assembly[member]
        )
        return np.asarray(related + 1e-3 / (1 + np.abs(self._concrete.volume[member]).round(6)))

    def _stirrups(self, loops: Ints) -> None:
        """A loop that lies across a beam or column, centred within its section, is that member's."""
        bars, concrete, shapes = self._bars, self._concrete, self._bars.shapes
        linear = where(self._linear)
        low, high = bars.boxes(loops)
        centres = (low + high) / 2
        reach = _JOINT * _Z + 0.1 * _Y
        loop, member = overlapping(
            (centres, centres), concrete.boxes(linear, concrete.low[linear] - reach, concrete.high[linear] + reach)
        )
        member = linear[member]
        across = np.abs(dot(shapes.normal[bars.shape[loops[loop]]], concrete.axes[member, 2])) >= ACROSS
        loop, member = loop[across], member[across]
        bar, at = loops[loop], concrete.to_local(member, centres[loop])
        beyond = np.maximum(concrete.low[member] - at, at - concrete.high[member]).clip(min=0)
        size = turned(np.abs(concrete.axes[member]), (high - low)[loop])
        room = concrete.high[member] - concrete.low[member]
        snug = (size[:, 0] < 1.5 * (room[:, 0] + room[:, 1])) & (size[:, 1] < 1.5 * (room[:, 0] + room[:, 1]) + 0.3)
        named = self._relations.member[bar]
        fits = every(beyond <= reach + 1e-6) & snug & ((named < 0) | (named == member))
        best = least(loop, np.where(fits, beyond[:, 1] + beyond[:, 2] - self._bonus(bar, member), np.inf))
        bar, member, past = bar[best], member[best], beyond[best, 2] > 0

        starts = concrete.to_local(member, bars.offset[bar])[:, None]
        sure = concrete.hold(member, starts)[:, 0] & ~past
        self.owner[bar[sure]] = member[sure]
        # The rest must touch some concrete, and past the member's end that must be a joint, not a footing.
        bar, member, past = bar[~sure], member[~sure], past[~sure]
        point, holder = concrete.holders(self._samples(bar).reshape(-1, 3))
        point //= _SAMPLES
        in_block = any_of(point[concrete.are(BLOCKS)[holder]], len(bar)) & concrete.are(UPRIGHT)[member]
        held = np.where(past, any_of(point, len(bar)) & ~in_block, any_of(point[holder == member[point]], len(bar)))
        self.owner[bar[held]] = member[held]

    def _find_cages(self) -> None:
        concrete, size = self._concrete, self._concrete.size
        beams = where((self.owner >= 0) & concrete.are(("beam",))[self.owner])
        if not len(beams):
            return
        stays = Stays(self._bars, concrete, beams, self.owner[beams], np.ones(len(beams), dtype=bool))
        for axis in (0, 1):
            self._cage[0][:, axis] = lowest(stays.member, stays.low[:, axis], size)
            self._cage[1][:, axis] = highest(stays.member, stays.high[:, axis], size)
        self._cage[0][:, 2], self._cage[1][:, 2] = concrete.low[:, 2], concrete.high[:, 2]
        for side, (sign, faces) in enumerate(((-1, concrete.low), (1, concrete.high))):
            beam = where(sign * (self._cage[side][:, 1] - faces[:, 1]) > 0)
            tips = (self._cage[0][beam] + self._cage[1][beam]) / 2
            tips[:, 1] = self._cage[side][beam, 1]
            tips = concrete.to_site(beam, tips)
            tip, slab = concrete.holders(tips)
            tip, slab = tip[concrete.are(("slab",))[slab]], slab[concrete.are(("slab",))[slab]]
            further = sign * ((concrete.low, concrete.high)[side][slab, 2] - concrete.to_local(slab, tips[tip])[:, 2])
            beam = beam[tip]
            self.grown[beam, side] = sign * (self._cage[side][beam, 1] - faces[beam, 1]) + further

    def _samples(self, bar: Ints) -> Floats:
        shapes = self._bars.shapes
        shape, which = np.unique(self._bars.shape[bar], return_inverse=True)
        points = shapes.at(shape[:, None], shapes.length[shape, None] * (np.arange(_SAMPLES) + 0.5) / _SAMPLES)
        return np.asarray(points[which] + self._bars.offset[bar, None])

    def _others(self, left: Ints) -> None:
        """The member that holds most of the bar, favouring one that it runs along."""
        bars, concrete, shapes = self._bars, self._concrete, self._bars.shapes
        low, high = concrete.low - self.grown[:, :1] * _Y, concrete.high + self.grown[:, 1:] * _Y
        which, member = overlapping(bars.boxes(left), concrete.boxes(np.arange(concrete.size), low, high))
        order = np.lexsort((member, which))
        which, member = which[order], member[order]
        bar = left[which]
        shape = bars.shape[bar]
        heading = turned(concrete.axes[member], shapes.headings[shapes.longest[shape]])
        along = self._linear[member] & (np.abs(heading[:, 2]) >= ALONG)
        share, caged = np.zeros(len(bar)), np.zeros(len(bar))
        for part in batches(np.full(len(bar), _SAMPLES)):
            points = concrete.corners_in(member[part], self._samples(bar[part]))
            inside = concrete.hold(member[part], points, shapes.radii[shape[part]])
            share[part] = inside.sum(axis=1) / _SAMPLES
            these = where(along[part])
            inside[these] |= self._in_cage(member[part][these], points[these])
            caged[part] = inside.sum(axis=1) / _SAMPLES

        score = caged * np.where(along, 2.0, np.where(self._linear[member], 0.5, 1.0))
        upright, wall = concrete.are(UPRIGHT)[member], concrete.are(WALLS)[member]
        # A starter is its column's or wall's, however much of it lies in the footing; a cross-tie is its column's.
        score += 1.0 * ((along & upright) | (wall & (np.abs(heading[:, 1]) >= ALONG)))
        score += 1.6 * (upright & ~along & (share == 1))
        score[caged == 0] = -np.inf
        # One of a slab's many like bars stays the slab's where it happens to run inside a beam.
        best = least(which, -score)
        fellows = classes(member, shape)[0]
        in_slab = total(fellows[best], concrete.are(("slab",))[member[best]], len(fellows))
        score += 2.0 * ((in_slab[fellows] >= 3) & (share >= 0.5))
        score[~any_of(which[share > 0], len(left))[which]] = -np.inf
        best = least(which, -score - self._bonus(bar, member))
        self.owner[bar[best]] = member[best]
        self.entered = member[wall & (share > _LEG) & (self.owner[bar] >= 0) & concrete.are(BLOCKS)[self.owner[bar]]]
        self._run_on(bar, member, heading, caged)

    def _in_cage(self, member: Ints, points: Floats) -> Flags:
        return every((points >= self._cage[0][member, None]) & (points <= self._cage[1][member, None]))

    def _run_on(self, bar: Ints, member: Ints, heading: Floats, share: Floats) -> None:
        """Stays in further spans, lifts or slabs: members like the owner that hold another stretch of the bar."""
        bars, concrete, shapes = self._bars, self._concrete, self._bars.shapes
        owner = self.owner[bar]
        linear = self._linear[member]
        wanted = (owner >= 0) & (owner != member) & (concrete.kind[owner] == concrete.kind[member])
        wanted &= np.where(linear, np.abs(heading[:, 2]) >= ALONG, concrete.are(PLATES)[member] & (share > 0))
        wanted &= linear | (np.abs(heading[:, 2]) < 0.3)
        bar, member, owner, linear, heading = (each[wanted] for each in (bar, member, owner, linear, heading))
        shape = bars.shape[bar]
        longest = shapes.longest[shape]
        origin, direction = shapes.lines.points[longest] + bars.offset[bar], shapes.headings[longest]
        tips = np.stack([shapes.lines.points[end[shape]] + bars.offset[bar] for end in (shapes.first, shapes.last)], 1)
        reach = dot(tips - origin[:, None], direction[:, None])
        first = np.minimum(reach.min(axis=1), 0)
        last = np.maximum(reach.max(axis=1), shapes.lengths[longest])
        start, end = (bound.clip(first, last) for bound in stretch(concrete, member, origin, direction))
        own_start, own_end = (bound.clip(first, last) for bound in stretch(concrete, owner, origin, direction))
        twice = np.minimum(end, own_end) - np.maximum(start, own_start)
        middle = origin + direction * ((start + end) / 2)[:, None]
        probes = concrete.corners_in(member, np.concatenate([tips, middle[:, None]], axis=1))
        inside = (concrete.hold(member, probes) | self._in_cage(member, probes)).any(axis=1) | ~linear
        visits = inside & (end - start > np.where(linear, 0.02, 0.3)) & (twice < end - start - 0.02)
        self._visits.append((bar[visits], member[visits]))


def stretch(concrete: Concrete, member: Ints, origin: Floats, direction: Floats) -> tuple[Floats, Floats]:
    """Where each line passes the two ends of its member, on the member's axis that it follows most closely."""
    start, heading = concrete.to_local(member, origin), turned(concrete.axes[member], direction)
    at = np.arange(len(member)), np.abs(heading).argmax(axis=1)
    a, b = ((face[member][at] - start[at]) / heading[at] for face in (concrete.low, concrete.high))
    return np.minimum(a, b), np.maximum(a, b)
