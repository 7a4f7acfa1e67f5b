"""The least distance from each group's steel to the free surface.

Only the least distance is wanted, so few are worked out. Boxes and planes give lower bounds, for a
batch of like bars, then a bar, then a segment. The likeliest segment of each group is measured
first, and after that only what could still be nearer.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from nbrcheck.geometry.bars.arrays import (
    Flags,
    Floats,
    Index,
    Ints,
    any_of,
    batches,
    bounds,
    changes,
    classes,
    clipped,
    dot,
    every,
    least,
    norm,
    overlapping,
    ranges,
    turned,
    unit,
    where,
)
from nbrcheck.geometry.bars.concrete_solids import UPRIGHT, WALLS, box_of
from nbrcheck.geometry.bars.distances import nearest, pierces
from nbrcheck.geometry.bars.free_surface import Surface
from nbrcheck.geometry.bars.hosts import stretch
from nbrcheck.geometry.bars.measurements import Groups
from nbrcheck.geometry.bars.starters import Exits, find_exits

#: Cover is looked for this far, and found to within `_FINE`. Metres.
REACH = 0.15
_FINE = 2e-5
_FAR = 1e6


class _Pairs(NamedTuple):
    """Steel and a piece of surface in one member's axes, with a lower bound on the distance between them."""

    steel: Ints
    piece: Ints
    bound: Floats

    def take(self, which: Ints | Flags | slice) -> _Pairs:
        return _Pairs(self.steel[which], self.piece[which], self.bound[which])


class Covers(NamedTuple):
    """For each group, its side cover and then its top cover: the distance, the stay, and the point on the bar."""

    distance: Floats
    stay: Ints
    point: Floats
    #: The bars that leave the concrete on purpose.
    starters: Ints
    #: The columns whose bars are cut off flush with a foot that stands on nothing in the model.
    footless: Ints

    def put(self, groups: Groups) -> Ints:
        """Fills the groups' covers, and returns the stays of bars that break the surface."""
        groups.put("cover", np.arange(len(groups.fields)), [REACH] * len(groups.fields))
        for side, name in enumerate(("cover", "top_cover")):
            key = 2 * where(self.stay[side::2] >= 0) + side
            groups.put_least(name, self.distance[key].clip(min=0), self.point[key], self.stay[key])
        exposed = self.stay[(self.distance < -1e-4) & (self.stay >= 0)]
        return exposed[least(groups.stays.member[exposed], exposed)]


class Cover:
    def __init__(self, groups: Groups, surface: Surface) -> None:
        self._groups, self._stays = groups, groups.stays
        stays = self._stays
        grouped = where(groups.of >= 0)
        self._radii = stays.bars.shapes.radii[stays.run_shape]
        self._limits = self._shares(grouped)
        pads = self._padding()
        low, high = stays.points - pads, stays.points + pads
        self._segment_boxes = np.minimum(low[:-1], low[1:]), np.maximum(high[:-1], high[1:])
        low, high = bounds(low, stays.counts)[0], bounds(high, stays.counts)[1]
        thickness = self._radii[stays.run, None]
        self._low = np.maximum(low[stays.run] + stays.shift, self._limits[0] - thickness)
        self._high = np.minimum(high[stays.run] + stays.shift, self._limits[1] + thickness)

        batch, first = classes(groups.of[grouped], stays.run[grouped])
        self._batches = Index(batch, len(first))
        self._batches.order = grouped[self._batches.order]
        self._first = grouped[first]
        pairs = self._near(surface)
        self.exits = self._exits(pairs.take(pairs.bound <= _FINE))
        self.footless = self._footless(grouped, surface)
        pairs = pairs.take(~self._is_joint(surface)[pairs.piece])

        #: As in `Covers`.
        self._best = np.full(2 * len(groups.fields), REACH)
        self._stay = np.full(len(self._best), -1)
        self._point = np.zeros((len(self._best), 3))
        self._dive(pairs.take(least(self._key(self._first[pairs.steel], pairs.piece), pairs.bound)))
        for bars in self._bars_of(pairs.take(self._is_open(self._first[pairs.steel], pairs))):
            for stay, segments in self._segments_of(bars.take(self._is_open(bars.steel, bars))):
                near = where(self._is_open(stay, segments))
                near = near[self._rivals(stay[near], segments.take(near))]
                self._measure(stay[near], segments.steel[near], segments.piece[near])

    def found(self) -> Covers:
        return Covers(self._best, self._stay, self._point, np.unique(self.exits.bar), self.footless)

    def _key(self, stay: Ints, piece: Ints) -> Ints:
        return np.asarray(2 * self._groups.of[stay] + self._is_top[piece])

    def _is_open(self, stay: Ints, pairs: _Pairs) -> Flags:
        """Whether the pair could still be nearer than the best so far. Once steel shows, how much is of no account."""
        return np.asarray(pairs.bound < self._best[self._key(stay, pairs.piece)] - _FINE)

    def _padding(self) -> Floats:
        """How far the steel reaches from each point along each axis: a flat end does not reach along its bar."""
        stays = self._stays
        pads = np.repeat(self._radii[stays.point_run, None], 3, axis=1)
        last = stays.starts + stays.counts - 1
        for tip, inner in ((stays.starts, stays.starts + 1), (last, last - 1)):
            pads[tip] *= np.sqrt((1 - unit(stays.points[tip] - stays.points[inner]) ** 2).clip(min=0))
        return pads

    def _shares(self, stay: Ints) -> tuple[Floats, Floats]:
        """The box that holds each stay's share of its bar. Two members share a bar halfway between them."""
        stays, shapes = self._stays, self._stays.bars.shapes
        limits = np.full((len(stays.bar), 3), -_FAR), np.full((len(stays.bar), 3), _FAR)
        stay = stay[np.bincount(stays.bar[stay])[stays.bar[stay]] > 1]
        longest, member = shapes.longest[stays.shape[stay]], stays.member[stay]
        origin, direction = shapes.lines.points[longest] + stays.bars.offset[stays.bar[stay]], shapes.headings[longest]
        start, end = stretch(stays.concrete, member, origin, direction)
        order = np.lexsort((start + end, stays.bar[stay]))
        later = where(~changes(stays.bar[stay[order]]))
        before, after = order[later - 1], order[later]
        border = origin[after] + direction[after] * ((end[before] + start[after]) / 2)[:, None]
        for these, is_before in ((before, True), (after, False)):
            heading = turned(stays.concrete.axes[member[these]], direction[these])
            at = stays.concrete.to_local(member[these], border)
            row, axis = np.arange(len(these)), np.abs(heading).argmax(axis=1)
            upper = (heading[row, axis] > 0) == is_before
            for limit, mine in zip(limits, (~upper, upper), strict=True):
                limit[stay[these[mine]], axis[mine]] = at[row[mine], axis[mine]]
        return limits

    def _near(self, surface: Surface) -> _Pairs:
        """Pairs of a batch and a piece of surface within reach of it."""
        stays, concrete, index = self._stays, self._stays.concrete, self._batches
        low, high = bounds(self._low[index.order], index.counts)[0], bounds(self._high[index.order], index.counts)[1]
        by_member = Index(stays.member[self._first], concrete.size)
        members = where(by_member.counts > 0)
        counts = by_member.counts[members]
        cage = bounds(low[by_member.order], counts)[0] - REACH, bounds(high[by_member.order], counts)[1] + REACH
        member, self._source = overlapping(concrete.boxes(members, *cage), box_of(surface.corners))
        member = members[member]
        self._corners, self._normals = np.empty((len(member), 4, 3)), np.empty((len(member), 3))
        self._box = np.empty((len(member), 3)), np.empty((len(member), 3))
        for part in batches(np.ones_like(member), 5000):
            source = self._source[part]
            self._corners[part] = concrete.corners_in(member[part], surface.corners.take(source, axis=0))
            self._normals[part] = turned(concrete.axes.take(member[part], axis=0), surface.normals.take(source, axis=0))
            self._box[0][part], self._box[1][part] = box_of(self._corners[part])
        self._is_top = surface.normals[self._source, 2] > 0.7
        self._piece_member = surface.member[self._source]
        self._is_slanted = every(np.abs(self._normals) < 1 - 1e-9)
        self._level = dot(self._corners[:, 0], self._normals)
        shifts = bounds(stays.shift[index.order], index.counts)
        found = []
        for part in batches(by_member.counts[member], 30_000):
            piece, batch = by_member.of(member[part])
            piece += part.start
            pairs = _Pairs(batch, piece, self._apart(low.take(batch, axis=0), high.take(batch, axis=0), piece))
            pairs = pairs.take(pairs.bound < REACH)
            self._tighten(pairs, self._first[pairs.steel], shifts[0], shifts[1])
            found.append(pairs)
        return _Pairs(*(np.concatenate(column) for column in zip(*found, strict=True)))

    def _apart(self, low: Floats, high: Floats, piece: Ints) -> Floats:
        gaps = np.maximum(low - self._box[1].take(piece, axis=0), self._box[0].take(piece, axis=0) - high)
        return norm(np.maximum(gaps, 0, out=gaps))

    def _tighten(self, pairs: _Pairs, stay: Ints, least_shift: Floats, most_shift: Floats) -> None:
        """A box says little of a slanted face, such as a round column's; its plane says more."""
        stays = self._stays
        slanted = where(self._is_slanted[pairs.piece])
        if not len(slanted):
            return
        run, piece = stays.run[stay[slanted]], pairs.piece[slanted]
        which, first = classes(run, piece)
        heights = np.empty((2, len(first)))
        for part in batches(stays.counts[run[first]]):
            counts = stays.counts[run[first[part]]]
            pair, point = ranges(stays.starts[run[first[part]]], counts)
            heights[:, part] = bounds(dot(stays.points[point], self._normals[piece[first[part]]][pair]), counts)
        normals, steel = self._normals[piece], pairs.steel[slanted]
        a, b = normals * least_shift[steel], normals * most_shift[steel]
        behind = self._level[piece] - heights[1, which] - np.maximum(a, b).sum(axis=1)
        ahead = heights[0, which] + np.minimum(a, b).sum(axis=1) - self._level[piece]
        pairs.bound[slanted] = np.maximum(pairs.bound[slanted], np.maximum(behind, ahead) - self._radii[run])

    def _bars_of(self, pairs: _Pairs) -> Iterator[_Pairs]:
        """From pairs of a batch to pairs of its stays."""
        for part in batches(self._batches.counts[pairs.steel], 30_000):
            pair, stay = self._batches.of(pairs.steel[part])
            piece = pairs.piece[part][pair]
            found = _Pairs(stay, piece, self._apart(self._low.take(stay, axis=0), self._high.take(stay, axis=0), piece))
            self._tighten(found, stay, self._stays.shift, self._stays.shift)
            yield found

    def _segments_of(self, pairs: _Pairs) -> Iterator[tuple[Ints, _Pairs]]:
        """From pairs of a stay to pairs of its segments, each with its stay."""
        stays = self._stays
        run = stays.run[pairs.steel]
        for part in batches(stays.counts[run], 30_000):
            pair, point = ranges(stays.starts[run[part]], stays.counts[run[part]] - 1)
            stay, piece = pairs.steel[part][pair], pairs.piece[part][pair]
            shift = stays.shift.take(stay, axis=0)
            low, high = (side.take(point, axis=0) + shift for side in self._segment_boxes)
            bound = np.maximum(self._apart(low, high, piece), pairs.bound[part][pair])
            slanted = where(self._is_slanted[piece])
            normals, at = self._normals[piece[slanted]], point[slanted]
            a, b = (dot(stays.points[at + n] + shift[slanted], normals) - self._level[piece[slanted]] for n in (0, 1))
            by_plane = np.maximum(np.minimum(a, b), -np.maximum(a, b)) - self._radii[stays.point_run[at]]
            bound[slanted] = np.maximum(bound[slanted], by_plane)
            yield stay, _Pairs(point, piece, bound)

    def _dive(self, pairs: _Pairs) -> None:
        """Measures the likeliest segment of each pair's likeliest bar."""
        for bars in self._bars_of(pairs):
            bars = bars.take(least(self._key(bars.steel, bars.piece), bars.bound))
            for stay, segments in self._segments_of(bars):
                best = least(self._key(stay, segments.piece), segments.bound)
                self._measure(stay[best], segments.steel[best], segments.piece[best])

    def _ends(self, stay: Ints, point: Ints) -> tuple[Floats, Floats]:
        shift = self._stays.shift[stay]
        return self._stays.points[point] + shift, self._stays.points[point + 1] + shift

    def _rivals(self, stay: Ints, segments: _Pairs) -> Flags:
        """Which could be as near as the likeliest of their group. A bar's tip may be a radius nearer than its bound."""
        key, run = self._key(stay, segments.piece), self._stays.run[stay]
        likely = least(key, segments.bound)
        to_beat = np.empty(len(self._best))
        to_beat[key[likely]] = self._covers(stay[likely], segments.steel[likely], segments.piece[likely])[0]
        rank = segments.steel - self._stays.starts[run]
        is_end = (rank == 0) | (rank == self._stays.counts[run] - 2)
        return np.asarray(~(segments.bound - self._radii[run] * is_end > to_beat[key].clip(min=0) + _FINE))

    def _measure(self, stay: Ints, point: Ints, piece: Ints) -> None:
        cover, points = self._covers(stay, point, piece)
        key = self._key(stay, piece)
        best = least(key, cover)
        best = best[cover[best] < self._best[key[best]]]
        key = key[best]
        self._best[key], self._stay[key], self._point[key] = cover[best], stay[best], points[best]

    def _covers(self, stay: Ints, point: Ints, piece: Ints) -> tuple[Floats, Floats]:
        """Of each segment to its piece, and the point on the bar where it is least."""
        stays, shapes = self._stays, self._stays.bars.shapes
        start, end = self._ends(stay, point)
        step, source = end - start, stays.source[point]
        first, last = clipped(start, step, self._limits[0][stay], self._limits[1][stay])
        first, last = first.clip(min=0), last.clip(max=1)
        normals = turned(stays.concrete.axes[stays.member[stay]].transpose(0, 2, 1), self._normals[piece])
        inner = self.exits.inside(stays.bar[stay], shapes.distance[source], shapes.lengths[source], normals)
        first, last = np.maximum(first, inner[0]), np.minimum(last, inner[1])
        start, end = start + step * first[:, None], start + step * last[:, None]
        share, way = nearest(start, end, self._corners[piece], self._normals[piece])
        at = first + share * (last - first)
        shape = stays.shape[stay]
        is_tip = ((at < 1e-9) & (source == shapes.first[shape])) | (
            (at > 1 - 1e-9) & (source == shapes.last[shape] - 1)
        )
        sideways = np.where(is_tip, np.sqrt((1 - dot(unit(way), unit(step)) ** 2).clip(min=0)), 1.0)
        flush = is_tip & (norm(way) < 1e-6) & (np.abs(dot(unit(step), self._normals[piece])) > 0.99)
        cover = np.where(first < last, norm(way) - shapes.radii[shape] * sideways * ~flush, np.inf)
        return cover, start + (end - start) * share[:, None]

    def _exits(self, pairs: _Pairs) -> Exits:
        stays, shapes = self._stays, self._stays.bars.shapes
        found = [(np.zeros(0, dtype=np.intp), np.zeros(0, dtype=np.intp), np.zeros(0, dtype=np.intp), np.zeros(0))]
        for bars in self._bars_of(pairs):
            for stay, segments in self._segments_of(bars.take(bars.bound <= _FINE)):
                stay, (point, piece, _) = stay[segments.bound <= _FINE], segments.take(segments.bound <= _FINE)
                hit, share = pierces(*self._ends(stay, point), self._corners[piece], self._normals[piece])
                found.append((stay[hit], stays.source[point[hit]], piece[hit], share[hit]))
        stay, source, piece, share = (np.concatenate(column) for column in zip(*found, strict=True))
        normals = turned(stays.concrete.axes[stays.member[stay]].transpose(0, 2, 1), self._normals[piece])
        is_stirrup = np.array([fields["role"] == "stirrup" for fields in self._groups.fields])[self._groups.of[stay]]
        distance = shapes.distance[source] + share * shapes.lengths[source]
        slope = dot(shapes.headings[source], normals)
        return find_exits(stays.bars, stays.bar[stay], distance, normals, slope, self._piece_member[piece], is_stirrup)

    def _footless(self, stay: Ints, surface: Surface) -> Ints:
        stays, concrete = self._stays, self._stays.concrete
        member = stays.member[stay]
        upright = concrete.are(("column",))[member] & (stays.high[stay, 2] - stays.low[stay, 2] > 0.5)
        flush = upright & (np.abs(stays.low[stay, 2] - concrete.low[member, 2]) < 1e-3)
        free = any_of(surface.member[surface.normals[:, 2] < -0.9], concrete.size)
        unsupported = np.array([not each.element.supported_by for each in concrete.members])
        return where(any_of(member[flush], concrete.size) & free & unsupported)

    def _is_joint(self, surface: Surface) -> Flags:
        """For each piece: whether it is on such a foot, or on an end of a column, pile or wall that starters leave."""
        concrete, exits = self._stays.concrete, self.exits
        standing = concrete.are((*UPRIGHT, *WALLS))[exits.member] & (np.abs(exits.normal[:, 2]) > 0.9)
        ends = any_of((2 * exits.member + (exits.normal[:, 2] > 0))[standing], 2 * concrete.size)
        ends[2 * self.footless] = True
        rise = surface.normals[self._source, 2]
        return np.asarray(ends[2 * self._piece_member + (rise > 0)] & (np.abs(rise) > 0.9))
