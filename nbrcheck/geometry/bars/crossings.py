"""Where each beam, column or pile meets the members that carry or cross it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from nbrcheck.geometry.bars.arrays import Flags, Floats, Index, Ints, any_of, clipped, dot, overlapping, turned, where
from nbrcheck.geometry.bars.concrete_solids import LINEAR, UPRIGHT, WALLS, Concrete
from nbrcheck.model.element import BLOCKS

#: How near a member's end a support must come to be its end support, in metres.
AT_END = 0.1
_BEYOND = np.array([0.0, 0.02, 1.5])


class Crossings(NamedTuple):
    """Each is the stretch from `start` to `end` along `member` that `other` takes up."""

    member: Ints
    other: Ints
    start: Floats
    end: Floats
    #: Whether `other` carries the member, and whether a beam goes on at both sides of it.
    carries: Flags
    interior: Flags

    def of(self, members: Ints) -> tuple[Ints, Ints]:
        """Pairs of a place in `members` and a crossing of that member."""
        return Index(self.member, int(members.max(initial=0)) + 1).of(members)


def find_crossings(concrete: Concrete) -> Crossings:
    low, high, size = concrete.low, concrete.high, concrete.size
    linear = where(concrete.are(LINEAR))
    member, other = overlapping(
        concrete.boxes(linear, low[linear] - _BEYOND, high[linear] + _BEYOND),
        concrete.boxes(np.arange(size), low, high),
    )
    member = linear[member]
    numbers = {each.element.id: n for n, each in enumerate(concrete.members)}
    stated = [
        n * size + numbers[name]
        for n, each in enumerate(concrete.members)
        for name in each.element.supported_by or ()
        if name in numbers
    ]
    listed = np.isin(member * size + other, stated)
    beam, by_beam = concrete.are(("beam",))[member], concrete.are(("beam",))[other]
    holds_beams = concrete.are((*UPRIGHT, *BLOCKS, *WALLS))[other]
    holds_columns = concrete.are(BLOCKS)[other] | (listed & ~concrete.are(("column",))[other])
    wanted = (member != other) & np.where(beam, holds_beams | by_beam, holds_columns)
    member, other, listed, beam, by_beam = (each[wanted] for each in (member, other, listed, beam, by_beam))

    # The member's axis is tried first; then, of a beam, lines near its sides and just under it.
    start, end = np.full(len(member), np.inf), np.full(len(member), -np.inf)
    heading = turned(concrete.axes[other], concrete.axes[member, 2])
    left = np.arange(len(member))
    for x, under in ((0.5, False), (0.5, True), (0.1, False), (0.9, False), (0.1, True), (0.9, True)):
        m, o = member[left], other[left]
        point = low[m] + (high[m] - low[m]) * (x, 0.0 if under else 0.5, 0.0) - (0.0, 0.01 * under, 0.0)
        point[:, 2] = 0.0
        origin = concrete.to_local(o, concrete.to_site(m, point))
        start[left], end[left] = clipped(origin, heading[left], low[o], high[o])
        left = left[(start[left] >= end[left]) & beam[left]]
    first, last = low[member, 2], high[member, 2]
    met = start < end
    in_line = met & beam & by_beam & (np.abs(dot(concrete.axes[member, 2], concrete.axes[other, 2])) > 0.9)
    touching = (end > first - 0.02) & (start < last + 0.02)
    # A wall under the whole of a beam is no crossing.
    short = ~beam | (np.minimum(end, last) - np.maximum(start, first) < np.maximum(0.6 * (last - first), 0.5))
    kept = where(met & touching & short & ~in_line)

    interior = (start[kept] > first[kept] + 3 * AT_END) & (end[kept] < last[kept] - 3 * AT_END)
    onward = where(in_line)
    crossing, at = Index(member[onward], size).of(member[kept])
    this, next_ = kept[crossing], onward[at]
    goes_on = (start[next_] < end[this] + AT_END) & (end[next_] > start[this] - AT_END)
    interior = (interior | any_of(crossing[goes_on], len(kept))) & beam[kept]
    # What stands on a beam does not carry it, even where it reaches down into it.
    carries = listed[kept] | ~beam[kept]
    return Crossings(member[kept], other[kept], start[kept], end[kept], carries, interior)
