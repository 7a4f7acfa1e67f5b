"""A beam as an engineer reads it: the pieces that lie end to end, measured along one line."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
import shapely

from nbrcheck.geometry.contacts import LEVEL, REACH, Contact, Layout, Placed, overlapping
from nbrcheck.geometry.outlines import axis_of

#: The widest support that a beam is followed through, and the widest gap that a missing one may have left.
_WIDEST, _GAP = 2.5, 1.0
#: The cosine of the sharpest turn in plan between two pieces of one run.
_IN_LINE = 0.93
#: How far from a support a point may lie and still count as held by it.
NEAR = 0.15


class Seat(NamedTuple):
    """Where `other` meets `piece`, between two faces along the run."""

    start: float
    end: float
    piece: int
    other: int
    indirect: bool = False


@dataclass(eq=False)
class Run:
    pieces: list[int] = field(default_factory=list)
    start: float = math.inf
    end: float = -math.inf
    #: What carries it, and what it carries.
    bearings: list[Seat] = field(default_factory=list)
    landings: list[Seat] = field(default_factory=list)

    def overhang(self, seat: Seat) -> float:
        """How far a place lies beyond its outermost supports."""
        if not self.bearings:
            return math.inf
        first, last = min(each.start for each in self.bearings), max(each.end for each in self.bearings)
        return max(0.0, first - seat.end, seat.start - last)

    def is_held_at(self, seat: Seat) -> bool:
        return any(each.start < seat.end + NEAR and seat.start < each.end + NEAR for each in self.bearings)

    def ends_at(self, seat: Seat) -> bool:
        return seat.start < self.start + NEAR or seat.end > self.end - NEAR


class Runs:
    """An end is numbered `2 * piece`, or one more for the far end of the piece's axis."""

    def __init__(self, layout: Layout[Placed], beams: list[int], kinds: list[str]) -> None:
        self._layout, self._kinds = layout, kinds
        self.lines = {n: axis_of(layout.forms[n], kinds[n]) + layout.pieces[n].shift for n in beams}
        self.lengths = {n: sum(map(math.dist, p := line.tolist(), p[1:])) for n, line in self.lines.items()}
        self.of: dict[int, Run] = {}
        self.all: list[Run] = []
        #: Of each piece: where its axis starts along its run, and whether it goes the run's way (1) or not (-1).
        self.places: dict[int, tuple[float, int]] = {}
        #: Pairs of ends that stop short of one empty point.
        self.facing: list[tuple[int, int]] = []
        self._strips: dict[int, tuple[shapely.LineString, shapely.Polygon, float]] = {}
        self._chain(beams, self._links(beams) if beams else {})

    def _links(self, beams: list[int]) -> dict[int, tuple[int, float]]:
        """Each end that another piece goes on from: that piece's end, and the gap between them."""
        layout = self._layout
        points = np.array([self.lines[n][[0, -1, 1, -2]] for n in beams])
        ends, out = points[:, :2].reshape(-1, 3), (points[:, :2] - points[:, 2:]).reshape(-1, 3)[:, :2]
        flat = np.hypot(*out.T)
        out = out / np.maximum(flat, 1e-9)[:, None]
        depth = np.repeat([2 * layout.halves[n][1] for n in beams], 2)
        width = np.repeat([self.width(n) for n in beams], 2)
        about = np.array([_WIDEST / 2, _WIDEST / 2, 0])
        low, high = ends - about, ends + about
        low[:, 2] -= depth
        a, b = overlapping(low, high)
        a, b = a[a // 2 < b // 2], b[a // 2 < b // 2]
        between = (ends[b] - ends[a])[:, :2]
        ahead, behind = (between * out[a]).sum(axis=1), -(between * out[b]).sum(axis=1)
        aside = np.abs(between[:, 0] * out[a, 1] - between[:, 1] * out[a, 0])
        shared = np.minimum(high[a, 2], high[b, 2]) - np.maximum(low[a, 2], low[b, 2])
        level = shared > 0.3 * np.minimum(depth[a], depth[b])
        in_line = level & ((out[a] * out[b]).sum(axis=1) < -_IN_LINE) & (aside < (width[a] + width[b]) / 2 - LEVEL)
        in_line &= ahead > -0.6
        facing = level & (np.minimum(ahead, behind) > REACH) & (np.hypot(*between.T) < _GAP)
        number = (2 * np.repeat(beams, 2) + np.tile([0, 1], len(beams))).tolist()
        self.facing = [(number[i], number[k]) for i, k in zip(a[facing].tolist(), b[facing].tolist(), strict=True)]
        links: dict[int, tuple[int, float]] = {}
        rows = zip(
            (np.abs(ahead) + aside)[in_line].tolist(), ahead[in_line].tolist(), a[in_line], b[in_line], strict=True
        )
        for _, gap, i, k in sorted(rows):
            one, other = number[i], number[k]
            if one not in links and other not in links and self._goes_on(one, other, gap):
                links[one], links[other] = (other, gap), (one, gap)
        return links

    def _goes_on(self, one: int, other: int, gap: float) -> bool:
        """Cast concrete goes on through a support. Steel and precast pieces only do at a splice, away from any."""
        layout, n, k = self._layout, one // 2, other // 2
        if -gap > 0.9 * min(self.lengths[n], self.lengths[k]):
            return False
        is_cast = layout.pieces[n].is_cast and layout.pieces[k].is_cast
        if is_cast and gap <= REACH:
            return True
        shared = {contact.other for contact in layout.contacts[k]}
        middle = self.lengths[n] + gap / 2 if one % 2 else -gap / 2
        for contact in layout.contacts[n]:
            kind = self._kinds[contact.other]
            if contact.other not in shared or kind in ("", "slab") or (not is_cast and contact.other in self.lines):
                continue
            if layout.overlap(n, contact, 0) < LEVEL / 2:
                continue
            if (faces := self.faces(n, contact)) and faces[0] - REACH < middle < faces[1] + REACH:
                return is_cast
        return gap <= REACH

    def _chain(self, beams: list[int], links: dict[int, tuple[int, float]]) -> None:
        free = [end for n in beams for end in (2 * n, 2 * n + 1) if end not in links]
        # What is left after the chains with a free end are rings, which are opened anywhere.
        for end in (*free, *(2 * n for n in beams)):
            if end // 2 in self.of:
                continue
            run, at = Run(start=0.0), 0.0
            self.all.append(run)
            while (n := end // 2) not in self.of:
                self.of[n] = run
                run.pieces.append(n)
                self.places[n] = (at + self.lengths[n], -1) if end % 2 else (at, 1)
                run.end = at = at + self.lengths[n]
                end, gap = links.get(end ^ 1, (end, 0.0))
                at += gap

    def width(self, n: int) -> float:
        form = self._layout.forms[n]
        return float(2 * form.outline.bounds[2] if form.is_curved and form.outline else form.size[0])

    def faces(self, n: int, contact: Contact) -> tuple[float, float] | None:
        """Where another member starts and ends along a piece's axis; None if it lies off that line."""
        layout, other = self._layout, contact.other
        form = layout.forms[other]
        is_plain = form.is_box or (other in self.lines and not form.is_curved)
        if abs(layout.axes[n, 2, 2]) > 0.95 or (contact.square and is_plain and not layout.forms[n].is_curved):
            half = layout.halves[n][2]
            return contact.low[2] + half, contact.high[2] + half
        return self.faces_in_plan(n, other)

    def faces_in_plan(self, n: int, other: int) -> tuple[float, float] | None:
        line, strip, scale = self._strip(n)
        plan = self._layout.plan(other)
        met = plan.intersection(line)
        met = plan.intersection(strip) if met.is_empty else met
        if met.is_empty:
            return None
        if len(parts := shapely.get_parts(met)) > 1:
            met = min(parts, key=self._layout.plan(n).distance)
        along = shapely.line_locate_point(line, shapely.points(shapely.get_coordinates(met)))
        return (float(along.min()) - _WIDEST) * scale, (float(along.max()) - _WIDEST) * scale

    def _strip(self, n: int) -> tuple[shapely.LineString, shapely.Polygon, float]:
        """Its axis in plan, drawn on past both ends; the band that it sweeps; and its length per metre of plan."""
        if n not in self._strips:
            xy = self.lines[n][:, :2].copy()
            flat = float(np.hypot(*np.diff(xy, axis=0).T).sum())
            out = xy[[0, -1]] - xy[[1, -2]]
            xy[[0, -1]] += _WIDEST * out / np.maximum(np.hypot(*out.T), 1e-9)[:, None]
            line = shapely.LineString(xy)
            strip = line.buffer(self.width(n) / 2 + REACH, cap_style="flat")
            self._strips[n] = line, strip, self.lengths[n] / max(flat, 1e-9)
        return self._strips[n]

    def seat(self, n: int, other: int, faces: tuple[float, float] | None, indirect: bool = False) -> Seat | None:
        if faces is None or faces[1] < -NEAR or faces[0] > self.lengths[n] + NEAR:
            return None
        origin, way = self.places[n]
        start, end = sorted((origin + way * faces[0], origin + way * faces[1]))
        return Seat(start, end, n, other, indirect)

    def along(self, n: int, start: float, end: float) -> tuple[float, float]:
        """Two places on a run, in order from the start of one of its pieces."""
        origin, way = self.places[n]
        start, end = (start - origin, end - origin) if way > 0 else (origin - end, origin - start)
        return round(start, 4) + 0.0, round(end, 4) + 0.0
