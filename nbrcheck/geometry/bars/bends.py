"""What can be said of a bar's centre line alone: its straights, bends, hooks and plane."""

from __future__ import annotations

import numpy as np

from nbrcheck.geometry.bars.arrays import (
    Flags,
    Floats,
    Ints,
    any_of,
    bounds,
    changes,
    cross,
    dot,
    least,
    lowest,
    norm,
    total,
    unit,
    where,
)
from nbrcheck.geometry.bars.centre_lines import Lines

#: A lesser turn is a crank, which is not bent round a pin.
_LEAST_BEND = np.radians(29.5)
_LEAST_HOOK = np.radians(60)
#: Chords of one arc are equal, and turn no more than this from one to the next.
_WIDEST_CHORD_TURN = np.radians(46)
#: The most that curvature may differ within one bend.
_SAME_CURVE = 2.5


class Shapes:
    """The different centre lines of a model. A segment is known by the point that it starts at.

    Arrays of shape (n, 2) hold a figure for the line's start and one for its end.
    """

    def __init__(self, lines: Lines, radii: Floats) -> None:
        self.lines, self.radii = lines, radii
        points, owner, size = lines.points, lines.owner, len(radii)
        self.first, self.last = lines.starts, lines.starts + lines.counts - 1
        step = np.diff(points, axis=0, append=0.0)
        step[self.last] = 0.0
        self.lengths, self.headings = norm(step), unit(step)
        # A metre between lines keeps one line's distances apart from the next one's.
        spaced = self.lengths.copy()
        spaced[self.last] = 1.0
        self._running = np.cumsum(spaced) - spaced
        #: Of each point, along its line.
        self.distance = self._running - self._running[self.first][owner]
        self.length = self.distance[self.last]
        self.low, self.high = bounds(points, lines.counts)
        self.longest = least(owner, -self.lengths)

        before = np.roll(self.headings, 1, axis=0)
        turns = np.arctan2(norm(cross(before, self.headings)), dot(before, self.headings))
        turns[self.first] = turns[self.last] = 0.0
        #: All its turns added up, whichever way they go.
        self.turning = total(owner, turns, size) * (radii > 0)
        #: Square to the area that it encloses.
        self.normal = unit(np.add.reduceat(cross(points, step), self.first))
        self.is_chord = self._chords(turns)
        self._bends(turns, cross(before, self.headings))

    def at(self, shape: Ints, distance: Floats) -> Floats:
        """The points so far along these lines."""
        running = self._running[self.first[shape]] + distance.clip(0, self.length[shape])
        segment = np.searchsorted(self._running, running, side="right") - 1
        onward = self.headings[segment] * (running - self._running[segment])[..., None]
        return np.asarray(self.lines.points[segment] + onward)

    def _chords(self, turns: Floats) -> Flags:
        """Which segments stand for a piece of an arc."""
        length, diameter = self.lengths, 2 * self.radii[self.lines.owner]
        before, after = np.roll(length, 1), np.roll(length, -1)
        like_before = (np.abs(length - before) < 0.1 * length) & (turns < _WIDEST_CHORD_TURN)
        one_of_many = (like_before | np.roll(like_before, -1)) & (length < 15 * diameter)
        chamfer = (length < 3 * diameter) & (length < 1.5 * np.minimum(before, after))
        gentle = (turns > 0) & (turns < _WIDEST_CHORD_TURN)
        filler = (length < 2 * diameter) & gentle & np.roll(gentle, -1)
        return np.asarray((one_of_many | chamfer | filler) & (length > 0))

    def _bends(self, turns: Floats, about: Floats) -> None:
        """`about` is the axis of the turn at each point."""
        owner, size, length = self.lines.owner, len(self.radii), self.lengths
        before, after_chord = np.roll(length, 1), np.roll(self.is_chord, 1)
        between = after_chord & self.is_chord
        even = between & (np.maximum(length, before) < 1.5 * np.minimum(length, before))
        # Unequal chords are of one bend if it curves alike at their far ends, like a hook of two quarter turns.
        curvature = turns / (length + before)
        behind, ahead = np.roll(curvature, 1), np.roll(curvature, -1)
        alike = np.maximum(behind, ahead) < _SAME_CURVE * np.minimum(behind, ahead)
        alike &= dot(np.roll(about, 1, axis=0), np.roll(about, -1, axis=0)) > 0
        bend = np.cumsum(changes(owner) | ~after_chord | (between & ~even & ~alike)) - 1
        count = int(bend[-1]) + 1 if len(bend) else 0
        line, angle = owner[changes(bend)], total(bend, turns, count)
        chords = total(bend, self.is_chord, count)
        inner = total(bend, even, count)
        chord = np.where(
            inner > 0,
            total(bend, even * (length + before) / 2, count) / inner,
            total(bend, self.is_chord * length, count) / chords,
        )
        each_turn = np.where(inner > 0, total(bend, even * turns, count) / inner, angle / chords.clip(min=1))
        pin = (chord / np.sin(each_turn / 2) - 2 * self.radii[line]).clip(min=0)
        real = where((angle >= _LEAST_BEND) & (self.radii[line] > 0))
        self.bent = any_of(line[real], size)
        #: The least inner diameter; NaN if a bend is drawn as a sharp corner, and infinite if there is none.
        self.pin = lowest(line[real], pin[real], size)

        tails = np.stack([self.first, self.last - 1], axis=1)
        turn = angle[bend[np.stack([self.first + 1, self.last - 1], axis=1)]]
        #: The turn of the bend next to each end, and the straight after it; 0 where there is none.
        self.end_turn = np.where((turn >= _LEAST_HOOK) & ~self.is_chord[tails] & self.bent[:, None], turn, 0.0)
        self.end_tail = length[tails]
