"""Starter bars: those that leave the concrete on purpose, towards something that is cast later or not modelled."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from nbrcheck.geometry.bars.arrays import Flags, Floats, Ints, changes, dot, highest, lowest, ranges, where
from nbrcheck.geometry.bars.placed import PlacedBars

#: A starter stands out of the face by at least 10 diameters and this much, in metres, at 30° or more.
_LEAST = 0.1
#: For this far along the bar, the face that it leaves by is not its cover.
_NEAR = 0.15


class Exits(NamedTuple):
    """Each bar is outside from `start` to `end` along itself, by a face of `member` whose normal is given. By bar."""

    bar: Ints
    start: Floats
    end: Floats
    normal: Floats
    member: Ints

    def inside(self, bar: Ints, start: Floats, length: Floats, normals: Floats) -> tuple[Floats, Floats]:
        """Between which shares of its length each segment has cover to a face with this normal."""
        before, after = (np.searchsorted(self.bar, bar, side) for side in ("left", "right"))
        segment, exit_ = ranges(before, after - before)
        first, last = ((at[exit_] - start[segment]) / length[segment] for at in (self.start, self.end))
        near = _NEAR / length[segment]
        same_face = (dot(normals[segment], self.normal[exit_]) > 0.7) & (first < 1 + near) & (last > -near)
        return (
            highest(segment, np.where(same_face, 1.0, np.where(first <= 1e-6, last, 0.0)), len(bar), 0.0),
            lowest(segment, np.where((last >= 1 - 1e-6) & (first > 1e-6), first, 1.0), len(bar), 1.0),
        )


def find_exits(
    bars: PlacedBars, bar: Ints, distance: Floats, normal: Floats, slope: Floats, member: Ints, is_stirrup: Flags
) -> Exits:
    """From every crossing of the surface: how far along the bar, the normal, and the cosine between it and the bar."""
    order = np.lexsort((distance, bar))
    order = order[changes(bar[order], slope[order] > 0) | (np.diff(distance[order], prepend=0.0) > 0.01)]
    bar, distance, normal, slope, member = bar[order], distance[order], normal[order], slope[order], member[order]
    shapes, shape, leaving = bars.shapes, bars.shape[bar], slope > 0
    partner = (np.arange(len(bar)) + np.where(leaving, 1, -1)).clip(0, max(0, len(bar) - 1))
    to_tip = np.where(leaving, np.roll(changes(bar), -1), changes(bar))
    other = np.where(to_tip, shapes.length[shape] * leaving, distance[partner])
    outside = shapes.at(shape[:, None], distance[:, None] + (other - distance)[:, None] * np.linspace(0, 1, 5))
    stands = dot(outside - outside[:, :1], normal[:, None]).max(axis=1, initial=0)
    # A loop comes back by the same face, and a bar may go on to another member; one across an opening is exposed.
    meant = to_tip | (dot(normal, normal[partner]) > 0.9) | (member != member[partner])
    meant &= (
        ~is_stirrup[order] & (np.abs(slope) >= 0.5) & (stands >= np.maximum(_LEAST, 10 * bars.diameter[bar]) - 1e-4)
    )
    kept = where(meant)
    start, end = np.minimum(distance, other), np.maximum(distance, other)
    return Exits(bar[kept], start[kept], end[kept], normal[kept], member[kept])
