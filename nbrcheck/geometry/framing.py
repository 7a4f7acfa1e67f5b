"""Which of two beams that meet carries the other."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

from nbrcheck.geometry.contacts import LEVEL, REACH, Layout, Placed
from nbrcheck.geometry.runs import NEAR, Run, Runs, Seat

#: Of two beams that cross between their supports, one this much deeper carries the other.
_DEEPER = 1.25
#: Of two that both overhang where they meet, one this much stiffer does.
_STIFFER = 2.0


class Junction(NamedTuple):
    """One place, as each of two runs sees it. Once it is settled, `lower` carries `upper`."""

    upper: Seat
    lower: Seat

    @property
    def turned(self) -> Junction:
        return Junction(self.lower, self.upper)


class Framing:
    def __init__(self, layout: Layout[Placed], runs: Runs, given: dict[int, list[int]]) -> None:
        self._layout, self._runs = layout, runs
        self._open: list[Junction] = []
        #: Every place where a run meets another.
        self.met: dict[Run, list[Seat]] = {run: [] for run in runs.all}
        #: In the order in which they were settled: the surest first.
        self.settled: list[Junction] = []
        for junction in self._junctions():
            for each in (junction, junction.turned):
                self.met[runs.of[each.upper.piece]].append(each.upper)
            for each in (junction, junction.turned):
                n, k = each.upper.piece, each.lower.piece
                if k in given.get(n, ()) or (not each.upper.indirect and layout.centres[n, 2] > layout.centres[k, 2]):
                    self._rest(each)
                    break
            else:
                self._open.append(junction)

    def _junctions(self) -> Iterator[Junction]:
        layout, runs = self._layout, self._runs
        for n, run in runs.of.items():
            for contact in layout.contacts[n]:
                k = contact.other
                if k < n or runs.of.get(k, run) is run:
                    continue
                back = layout.seen_from(k, n)
                # Beams that touch by an edge, as round a column, do not meet.
                if max(layout.overlap(n, contact, 0), layout.overlap(k, back, 0)) < LEVEL / 2:
                    continue
                stacked = layout.overlap(n, contact, 1) <= REACH
                if stacked and min(layout.overlap(n, contact, 0), layout.overlap(n, contact, 2)) < LEVEL:
                    continue
                one, other = runs.seat(n, k, runs.faces(n, contact), not stacked), None
                if one and (other := runs.seat(k, n, runs.faces(k, back), not stacked)):
                    yield Junction(one, other)

    def _rest(self, junction: Junction) -> None:
        self._runs.of[junction.upper.piece].bearings.append(junction.upper)
        self._runs.of[junction.lower.piece].landings.append(junction.lower)
        self.settled.append(junction)

    def _overhang(self, seat: Seat) -> float:
        return self._runs.of[seat.piece].overhang(seat)

    def settle(self) -> None:
        """A beam that spans past the place carries one that does not; failing any such, a cantilever does."""
        while self._apply(self._on_spans()) or self._apply(self._on_cantilevers()):
            pass
        self._apply([each for junction in self._open for each in (junction, junction.turned) if self._yields(each)])

    def _apply(self, junctions: list[Junction]) -> bool:
        for junction in junctions:
            self._rest(junction)
        done = {seat for junction in junctions for seat in junction}
        self._open = [junction for junction in self._open if junction.upper not in done]
        return bool(junctions)

    def _on_spans(self) -> list[Junction]:
        found = []
        for junction in self._open:
            one, other = self._overhang(junction.upper) > NEAR, self._overhang(junction.lower) > NEAR
            if one != other:
                found.append(junction if one else junction.turned)
        return found

    def _stiffness(self, seat: Seat) -> float:
        """As a cantilever. One that only another beam's twist would hold has next to none."""
        run, depth = self._runs.of[seat.piece], self._layout.halves[seat.piece][1]
        twists = all(each.other in self._runs.of and run.overhang(each) == 0 for each in run.bearings)
        twists = twists and len({round(each.start, 1) for each in run.bearings}) < 2
        return self._runs.width(seat.piece) * (depth / (self._overhang(seat) + depth)) ** 3 * (0.01 if twists else 1)

    def _on_cantilevers(self) -> list[Junction]:
        offers: dict[Run, list[tuple[float, Junction]]] = {}
        for junction in self._open:
            if self._overhang(junction.upper) > NEAR:
                one, other = self._stiffness(junction.upper), self._stiffness(junction.lower)
                if max(one, other) > _STIFFER * min(one, other):
                    best = junction if other > one else junction.turned
                    offers.setdefault(self._runs.of[best.upper.piece], []).append((max(one, other), best))
        # A beam takes the stiff ones together; the rest may then turn out to rest on it.
        return [
            junction
            for found in offers.values()
            for stiffness, junction in found
            if 8 * stiffness >= max(each for each, _ in found)
        ]

    def _yields(self, junction: Junction) -> bool:
        """Where both span, the much deeper carries; where neither rests on anything, the one that runs on."""
        (upper, lower), halves = junction, self._layout.halves
        one, other = self._runs.of[upper.piece], self._runs.of[lower.piece]
        if math.isinf(one.overhang(upper)):
            return (one.ends_at(upper), -halves[upper.piece][1]) > (other.ends_at(lower), -halves[lower.piece][1])
        if one.overhang(upper) > NEAR or one.is_held_at(upper):
            return False
        return other.is_held_at(lower) or halves[lower.piece][1] >= _DEEPER * halves[upper.piece][1]
