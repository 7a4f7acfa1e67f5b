"""Pairs of parallel bars: which are lapped, which are bundled, and the clear gaps between the rest."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from nbrcheck.geometry.bars.arrays import Flags, Floats, Index, Ints, any_of, least, norm, ranges, total, where
from nbrcheck.geometry.bars.measurements import Groups, metres
from nbrcheck.geometry.bars.straight_bars import StraightBars
from nbrcheck.model import Lap
from nbrcheck.model.record import record

#: In a sheet of more straights than this, only those within `_NEAR` metres of each other are compared.
_FEW, _NEAR = 30, 0.2
_TOUCHING = 0.001


class Laps(NamedTuple):
    """The high end of straight `below` overlaps the low end of straight `above`, from `start` to `end`."""

    below: Ints
    above: Ints
    start: Floats
    end: Floats
    gap: Floats

    def take(self, which: Flags) -> Laps:
        return Laps(*(column[which] for column in self))  # type: ignore[arg-type]


class Neighbours:
    def __init__(self, straights: StraightBars, paired: Flags) -> None:
        """Only straights marked `paired` are looked at."""
        self._straights = straights
        order = where(paired)[np.lexsort((straights.place[paired, 0].round(5), straights.sheet[paired]))]
        sheet = straights.sheet[order]
        key = sheet * 1e5 + straights.place[order, 0].round(5)
        window = np.where(np.bincount(sheet)[sheet] <= _FEW, 1e4, _NEAR)
        after = np.arange(len(order)) + 1
        a, b = ranges(after, np.searchsorted(key, key + window) - after)
        a, b = order[a], order[b]
        swap = straights.ends[a, 0] > straights.ends[b, 0]
        a, b = np.where(swap, b, a), np.where(swap, a, b)
        overlap = straights.ends[a, 1] > straights.ends[b, 0] + 1e-3
        self._a, self._b = a[overlap], b[overlap]
        self._lapped = np.zeros(len(self._a), dtype=bool)
        self.laps = self._find_laps()

    def _find_laps(self) -> Laps:
        straights, a, b = self._straights, self._a, self._b
        start, end = straights.ends[b, 0], straights.ends[a, 1]
        diameter = np.maximum(straights.diameter[a], straights.diameter[b])
        apart = np.minimum(
            norm(straights.end_place[a, 1] - straights.end_place[b, 0]),
            norm(straights.end_place[a, 1] - straights.place[b]),
        )
        gap = apart - (straights.diameter[a] + straights.diameter[b]) / 2
        own = np.stack([start - straights.ends[a, 0], straights.ends[b, 1] - end])
        length = end - start
        close = (gap < np.maximum(diameter, 0.02) - _TOUCHING) & (length <= 150 * diameter)
        loose = (gap <= 4 * diameter) & (length <= 100 * diameter) & (length <= 0.67 * own.max(axis=0))
        cost = np.where((own.min(axis=0) > 5 * diameter) & (close | loose), gap.round(4), np.inf)
        # Each end has one partner, the nearest that is still free.
        for _ in range(4):
            chosen = least(a, cost)
            chosen = chosen[least(b[chosen], cost[chosen])]
            self._lapped[chosen] = True
            size = len(straights.stay)
            cost[any_of(a[chosen], size)[a] | any_of(b[chosen], size)[b]] = np.inf
        return Laps(a, b, start, end, gap.clip(min=0)).take(self._lapped)

    def put_gaps(self, groups: Groups, span: Floats, layered: Flags) -> None:
        """`span` is the stretch of z that counts, for each straight; `layered` marks those of beams and plates."""
        straights = self._straights
        a, b = self._a[~self._lapped], self._b[~self._lapped]
        start = np.maximum(straights.ends[b, 0], span[a, 0])
        end = np.minimum(np.minimum(straights.ends[a, 1], straights.ends[b, 1]), span[a, 1])
        a, b, middle = a[end - start > 0.02], b[end - start > 0.02], ((start + end) / 2)[end - start > 0.02]
        apart = np.abs(straights.place[a] - straights.place[b])
        gap = norm(apart) - (straights.diameter[a] + straights.diameter[b]) / 2

        # In a bundle every bar touches as many others; in a crowded row the outer ones touch fewer.
        touching = np.abs(gap) <= _TOUCHING
        touches = np.bincount(np.concatenate([a[touching], b[touching]]), minlength=len(straights.stay))
        bundled = touching & (touches[a] == touches[b]) & (touches[a] <= 3)
        one = np.concatenate([a[bundled], b[bundled]])
        one = one[groups.of[straights.stay[one]] >= 0]
        one = one[least(groups.of[straights.stay[one]], -touches[one])]
        diameter = straights.diameter[a] + straights.diameter[b]
        square = any_of(a[(touches[a] == 2) & (touches[b] == 2) & ~touching & (gap < 0.25 * diameter)], len(touches))
        in_fours = any_of(straights.sheet[square], len(touches))[straights.sheet[one]]
        groups.put("bundle", groups.of[straights.stay[one]], np.where(in_fours, 4, touches[one] + 1).tolist())
        bundled |= square[a] & (touches[b] == 2) & (gap < 0.25 * diameter) & (gap > 0)

        stacked = layered[a] & (apart[:, 1] > apart[:, 0] + 1e-5)
        for name, these in (("clear_spacing", ~stacked & ~bundled), ("layer_spacing", stacked & ~bundled)):
            one, other = np.concatenate([a[these], b[these]]), np.concatenate([b[these], a[these]])
            gaps, group = np.tile(gap[these], 2), groups.of[straights.stay[one]]
            best = least(group + 1, gaps.round(5))
            one, other, z = one[best], other[best], np.tile(middle[these], 2)[best]
            points = (straights.points(one, z) + straights.points(other, z)) / 2
            groups.put_least(name, gaps[best], points, straights.stay[one], straights.stay[other])


def put_laps(groups: Groups, straights: StraightBars, laps: Laps, layer: Ints, counted: Floats, poor: Flags) -> None:
    """`layer` numbers the sets of straights that do one job; `counted` is the stretch of z in which each is summed."""
    if not len(laps.start):
        return
    area = straights.diameter**2
    middle, length = (laps.start + laps.end) / 2, laps.end - laps.start
    # The lap is told of on the bar that it joins to the member, which a starter is not.
    counts = counted[:, 1] > counted[:, 0]
    one = np.concatenate([laps.below, laps.above])
    other, lap = np.concatenate([laps.above, laps.below]), np.tile(np.arange(len(middle)), 2)
    group = groups.of[straights.stay[one]]
    for_bond = (
        length[lap] * np.where(poor[one], 0.7, 1) / np.minimum(straights.diameter[one], straights.diameter[other])
    )
    best = least(group + 1, np.where(counts[one] & (group >= 0), for_bond.round(3), np.inf))
    one, other, lap, group = one[best], other[best], lap[best], group[best]

    # Laps are in one section when less than a fifth of a lap's length lies between them (9.5.2.1).
    size = int(layer.max()) + 1
    this, near = Index(layer[laps.above], size).of(layer[laps.above[lap]])
    between = np.maximum(laps.start[near], laps.start[lap[this]]) - np.minimum(laps.end[near], laps.end[lap[this]])
    together = between < 0.2 * np.maximum(length[near], length[lap[this]])
    lapped = total(this, area[laps.above[near]] * together, len(lap))
    spliced = any_of(laps.below, len(area)), any_of(laps.above, len(area))
    at = middle[lap]
    this, beside = Index(layer, size).of(layer[laps.above[lap]])
    # Steel that passes the section whole: neither of its ends is in a lap there.
    margin = 1.7 * length[lap[this]]
    passes = counts[beside] & (straights.ends[beside, 0] < at[this] - margin * spliced[1][beside])
    passes &= straights.ends[beside, 1] > at[this] + margin * spliced[0][beside]
    share = (lapped / (lapped + total(this, area[beside] * passes, len(lap)))).round(4)

    places = groups.places(straights.points(one, at), straights.stay[one], straights.stay[other])
    rows = zip(
        metres(length[lap]),
        share.tolist(),
        metres(laps.gap[lap]),
        straights.diameter[other].tolist(),
        np.where(poor[one], "poor", "good").tolist(),
        places,
        strict=True,
    )
    names = ("length", "share", "gap", "other_diameter", "bond", "place")
    groups.put("lap", group, [record(Lap, dict(zip(names, row, strict=True))) for row in rows])
    groups.mark("lap", group, places)


def is_poor_bond(height: Floats, depth: Floats) -> Flags:
    """Of level bars so high above the underside of a member so deep (NBR 6118, 9.3.1)."""
    return np.where(depth < 0.6 - 1e-5, height > 0.3 + 1e-5, depth - height < 0.3 - 1e-5)
