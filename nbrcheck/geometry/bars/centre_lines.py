"""Many centre lines in one array, and turning their arcs and fillets into chords."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from nbrcheck.geometry.bars.arrays import (
    Flags,
    Floats,
    Ints,
    changes,
    cross,
    dot,
    mixed,
    norm,
    ranges,
    starts_of,
    steps,
    unit,
    where,
)

#: Points nearer than this are one, in metres.
SAME = 1e-5
#: How far a chord may lie inside its arc, in metres, and the most that it may turn.
_SAGITTA = 1e-4
_WIDEST = np.radians(22.6)


@dataclass
class Lines:
    """Line n has `counts[n]` points; a line with none could not be read.

    A point marked in `on_arc` lies on a circular arc from the point before it to the point after.
    """

    points: Floats
    counts: Ints
    on_arc: Flags

    @classmethod
    def straight(cls, points: Floats, counts: Ints) -> Lines:
        return cls(points, counts, np.zeros(len(points), dtype=bool))

    @classmethod
    def gathered(cls, size: int, parts: Sequence[tuple[Ints, Lines]]) -> Lines:
        """`size` lines, of which each part gives those at some places."""
        every = [lines for _, lines in parts] + [cls.straight(np.zeros((0, 3)), np.zeros(1, dtype=np.intp))]
        source = np.full(size, -1)
        places = np.concatenate([np.zeros(0, dtype=np.intp), *(places for places, _ in parts)])
        source[places] = np.arange(len(places))
        if len(parts) == 1 and (np.diff(places) > 0).all():
            return cls(every[0].points, np.append(every[0].counts, 0)[source], every[0].on_arc)
        return cls(
            np.concatenate([lines.points for lines in every]),
            np.concatenate([lines.counts for lines in every]),
            np.concatenate([lines.on_arc for lines in every]),
        ).take(source)

    @cached_property
    def starts(self) -> Ints:
        return starts_of(self.counts)

    @cached_property
    def owner(self) -> Ints:
        """The line of each point."""
        return np.repeat(np.arange(len(self.counts)), self.counts)

    def ends(self) -> tuple[Floats, Floats]:
        """The first and last point of each; NaN if it has none."""
        if not len(self.points):
            return np.full((len(self.counts), 3), np.nan), np.full((len(self.counts), 3), np.nan)
        empty = (self.counts == 0)[:, None]
        first, last = (self.points.take(at, axis=0, mode="clip") for at in (self.starts, self.starts + self.counts - 1))
        return np.where(empty, np.nan, first), np.where(empty, np.nan, last)

    def take(self, which: Ints, backwards: Flags | None = None) -> Lines:
        counts = self.counts[which]
        if backwards is None and len(which) == len(self.counts) and (which == np.arange(len(which))).all():
            return self
        owner, at = ranges(self.starts[which], counts)
        if backwards is not None:
            at = np.where(backwards[owner], (2 * self.starts[which] + counts - 1)[owner] - at, at)
        return Lines(self.points.take(at, axis=0), counts, self.on_arc[at])

    def only(self, points: Flags) -> Lines:
        if points.all():
            return self
        return Lines(
            self.points[points], np.bincount(self.owner[points], minlength=len(self.counts)), self.on_arc[points]
        )

    def emptied(self, lines: Flags) -> Lines:
        return self.only(~np.repeat(lines, self.counts)) if lines.any() else self

    def joined(self, into: Ints, size: int) -> Lines:
        """Neighbouring lines made one: `into` is sorted, and gives each the line that it becomes part of."""
        return Lines(self.points, np.bincount(into, self.counts, size).astype(np.intp), self.on_arc)

    def fingerprints(self) -> Ints:
        """Equal for lines that differ only by a shift. No line may be empty."""
        found = []
        for at in range(0, len(self.counts), 4000):
            counts = self.counts[at : at + 4000]
            starts = starts_of(counts)
            part = slice(self.starts[at], self.starts[at] + counts.sum())
            points = self.points[part]
            columns = np.empty((len(points), 4), dtype=np.intp)
            columns[:, :3] = steps(points - np.repeat(points[starts], counts, axis=0), SAME)
            columns[:, 3] = 2 * (np.arange(len(points)) - np.repeat(starts, counts)) + self.on_arc[part] + 1
            found.append(np.add.reduceat(mixed(columns), starts))
        return np.concatenate([np.zeros(0, dtype=np.intp), *found])

    def chords(self) -> Lines:
        """With each arc as equal chords."""
        middle = where(self.on_arc)
        before, at, after = (self.points[middle + shift] for shift in (-1, 0, 1))
        a, b = at - before, after - at
        normal = cross(a, b)
        curved = where(norm(normal) > 1e-6 * norm(a) * norm(b))
        middle, before, a, b, normal = middle[curved], before[curved], a[curved], b[curved], normal[curved]
        to_centre = cross(normal, a * dot(a + b, a + b)[:, None] - (a + b) * dot(a, a)[:, None])
        to_centre /= 2 * dot(normal, normal)[:, None]
        sweep = 2 * np.arctan2(norm(normal), dot(a, b))
        widest = np.minimum(_WIDEST, np.sqrt(8 * _SAGITTA / norm(to_centre)))
        pieces = np.ceil(sweep / widest - 0.01).clip(2, 400).astype(np.intp)
        copies = np.ones(len(self.points), dtype=np.intp)
        copies[middle] = pieces - 1
        points = np.repeat(self.points, copies, axis=0)
        arc, place = ranges(starts_of(copies)[middle], pieces - 1)
        angle = ((place - starts_of(copies)[middle][arc] + 1) * (sweep / pieces)[arc])[:, None]
        ahead = cross(to_centre, unit(normal))
        points[place] = before[arc] + to_centre[arc] * (1 - np.cos(angle)) + ahead[arc] * np.sin(angle)
        return Lines.straight(points, np.bincount(self.owner, copies, len(self.counts)).astype(np.intp))

    def tidied(self) -> Lines:
        """Of lines with no arcs: without repeated points, and without points where the line goes straight on."""
        lines = self.only(changes(self.owner) | (norm(np.diff(self.points, axis=0, prepend=0.0)) > 10 * SAME))
        a, b, inner = lines._corners()
        return lines.only(~inner | (norm(cross(a, b)) > 1e-3 * dot(a, b)))

    def filleted(self, radii: Floats) -> Lines:
        """Of tidied lines: with an arc at each corner of those that have a radius, smaller where it does not fit."""
        a, b, inner = self._corners()
        turn = np.where(inner, np.arctan2(norm(cross(a, b)), dot(a, b)), 0.0).clip(max=3.1)
        reach = radii[self.owner] * np.tan(turn / 2)
        room = norm(b) / np.maximum(reach + np.roll(reach, -1), SAME)
        reach *= np.minimum(1, np.minimum(room, np.roll(room, 1)))
        corner = where(reach > SAME)
        copies = np.where(reach > SAME, 3, 1)
        points = np.repeat(self.points, copies, axis=0)
        at, on_arc = starts_of(copies)[corner], np.zeros(len(points), dtype=bool)
        a, b, reach = unit(a[corner]), unit(b[corner]), reach[corner, None]
        points[at] -= a * reach
        points[at + 1] += unit(b - a) * reach * np.tan(turn[corner, None] / 4)
        points[at + 2] += b * reach
        on_arc[at + 1] = True
        return Lines(points, np.bincount(self.owner, copies, len(self.counts)).astype(np.intp), on_arc)

    def _corners(self) -> tuple[Floats, Floats, Flags]:
        """The step into each point, the step out of it, and whether it has both."""
        into, first = np.diff(self.points, axis=0, prepend=0.0), changes(self.owner)
        return into, np.roll(into, -1, axis=0), ~(first | np.roll(first, -1))
