"""What carries each member, from geometry alone. The result never holds a cycle."""

from __future__ import annotations

from collections.abc import Iterator

import networkx as nx
import shapely

from nbrcheck.geometry.contacts import REACH, Contact, Layout, Placed
from nbrcheck.geometry.forms import BLOCKS, WALLS

_DEEP = ("pile", "caisson")
_BEAMS = ("beam", "member")
_STANDING = ("column", *WALLS)
FOUNDATIONS = (*BLOCKS, *_DEEP)
#: What a column or a wall is taken to stand on, when its base touches several: the first of these.
_BASES = (BLOCKS, ("column",), _DEEP, WALLS, _BEAMS, ("slab",))
_LEVEL = 0.02
#: How far from its end a beam may rest and still count as held at that end.
_END = 0.15


def columns_on(layout: Layout[Placed], n: int) -> int:
    others = (contact.other for contact in layout.contacts[n])
    return sum(layout.pieces[k].kind == "column" and layout.bottoms[k] > layout.bottoms[n] - _LEVEL for k in others)


def piles_under(layout: Layout[Placed], n: int) -> Iterator[Contact]:
    for contact in layout.contacts[n]:
        pile = contact.other
        if layout.pieces[pile].kind in _DEEP and layout.bottoms[pile] < layout.bottoms[n] - _LEVEL:
            head = layout.centres[pile] + layout.axes[pile, 2] * layout.halves[pile][2]
            if head[2] < layout.tops[n] + 0.3 and layout.plan(n).distance(shapely.Point(head[:2])) <= REACH:
                yield contact


class _Finder:
    def __init__(self, layout: Layout[Placed]) -> None:
        self.layout = layout
        self.kinds = [piece.kind if piece.bears else "" for n, piece in enumerate(layout.pieces)]
        self.found: list[list[int]] = [[] for _ in layout.pieces]
        #: Of each beam: whether its start and its end rest on a column, a wall or a foundation.
        self.held: dict[int, list[bool]] = {}

    def under_block(self, n: int) -> list[int]:
        return [contact.other for contact in piles_under(self.layout, n)]

    def under_standing(self, n: int) -> list[int]:
        layout, kinds = self.layout, self.kinds
        base = layout.bottoms[n]
        below = [
            contact.other
            for contact in layout.contacts[n]
            if layout.bottoms[contact.other] < base - _LEVEL
            and self._is_beneath(n, contact)
            and (
                kinds[contact.other] not in _STANDING or layout.tops[contact.other] < base + min(1, layout.halves[n][2])
            )
            and layout.meet_in_plan(n, contact.other)
        ]
        if kinds[n] in WALLS:
            found = [k for k in below if kinds[k] and kinds[k] != "slab"]
            return found or [k for k in below if kinds[k] == "slab"]
        for group in _BASES:
            if found := [k for k in below if kinds[k] in group]:
                return found if group not in (_BEAMS, ("slab",)) else self._through_floor(n, found) or found
        return []

    def _is_beneath(self, n: int, contact: Contact) -> bool:
        return min(self.layout.overlap(n, contact, 0), self.layout.overlap(n, contact, 1)) > _LEVEL

    def _through_floor(self, n: int, floor: list[int]) -> list[int]:
        """The lift below, where lifts stop at the faces of the floor between them."""
        layout = self.layout
        lifts = {
            contact.other
            for k in floor
            for contact in layout.contacts[k]
            if self.kinds[contact.other] == "column" and layout.tops[contact.other] < layout.bottoms[n] + _LEVEL
        }
        return [
            k for k in sorted(lifts) if layout.plan(n).intersection(layout.plan(k)).area > 0.25 * layout.plan(n).area
        ]

    def under_beam(self, n: int) -> list[int]:
        """Columns, walls and foundations, from its start to its end."""
        layout, half = self.layout, self.layout.halves[n][2]
        rests = []
        for contact in layout.contacts[n]:
            other, kind = contact.other, self.kinds[contact.other]
            if kind not in (*_STANDING, *FOUNDATIONS) or n in self.found[other]:
                continue
            underside = layout.bottoms[n] + max(0, self._rise(n, contact))
            reaches_down = layout.bottoms[other] < underside + _LEVEL or (
                kind in BLOCKS and layout.bottoms[other] < layout.tops[n] - _LEVEL
            )
            if reaches_down and layout.overlap(n, contact, 0) > -1e-3 and layout.meet_in_plan(n, other):
                rests.append(contact)
        # A cap under a column that holds the beam, or a pile under such a cap, is no second support.
        further = {k for contact in rests for k in self.found[contact.other]}
        rests = sorted(
            (contact for contact in rests if contact.other not in further), key=lambda contact: contact.low[2]
        )
        self.held[n] = [
            any(contact.low[2] < _END - half for contact in rests),
            any(contact.high[2] > half - _END for contact in rests),
        ]
        return [contact.other for contact in rests]

    def _rise(self, n: int, contact: Contact) -> float:
        """How far a sloping beam's underside stands above its lowest point, at a contact."""
        slope, half = float(self.layout.axes[n, 2, 2]), self.layout.halves[n][2]
        if abs(slope) < 1e-6:
            return 0.0
        place = max(-half, min(half, (contact.low[2] + contact.high[2]) / 2))
        return place * slope + half * abs(slope)

    def beams_under_beam(self, n: int) -> list[int]:
        layout, found = self.layout, []
        for contact in layout.contacts[n]:
            other = contact.other
            if self.kinds[other] not in _BEAMS or self._is_held_at(n, contact):
                continue
            if abs(layout.bottoms[n] - layout.tops[other]) <= REACH:
                if layout.overlap(n, contact, 2) > _LEVEL:
                    found.append(other)
            elif (
                layout.tops[n] > layout.bottoms[other] + REACH
                and not self._in_line(n, other)
                and self._rank(n, contact) < self._rank(other, layout.seen_from(other, n))
            ):
                found.append(other)
        return found

    def _end_at(self, n: int, contact: Contact) -> int | None:
        half = self.layout.halves[n][2]
        if contact.low[2] > _END - half and contact.high[2] < half - _END:
            return None
        return int(contact.low[2] + contact.high[2] > 0)

    def _is_held_at(self, n: int, contact: Contact) -> bool:
        end = self._end_at(n, contact)
        return end is not None and self.held[n][end]

    def _in_line(self, a: int, b: int) -> bool:
        return bool(abs(self.layout.axes[a, 2] @ self.layout.axes[b, 2]) > 0.97)

    def _rank(self, n: int, contact: Contact) -> tuple[bool, bool, float]:
        """Where two beams meet, the one that is held there, or runs on, or else is deeper, carries the other."""
        end = self._end_at(n, contact)
        runs_on = end is None or any(
            self.kinds[third.other] in _BEAMS and self._in_line(n, third.other) and self._end_at(n, third) == end
            for third in self.layout.contacts[n]
        )
        return self._is_held_at(n, contact), runs_on, round(self.layout.halves[n][1], 3)

    def under_slab(self, n: int) -> list[int]:
        """A column counts only where no beam of the slab rests on it: that is where the slab can punch."""
        layout, found = self.layout, []
        underside = layout.tops[n] - 2 * layout.halves[n][2]
        on_ground = layout.pieces[n].on_ground
        for contact in layout.contacts[n]:
            other, kind = contact.other, self.kinds[contact.other]
            if kind in _BEAMS:
                along = layout.overlap(other, layout.seen_from(other, n), 2)
                rests = layout.bottoms[other] < layout.tops[n] - _LEVEL and along > min(0.3, layout.halves[other][2])
            else:
                rests = kind in (FOUNDATIONS if on_ground else (*_STANDING, *FOUNDATIONS))
                rests = rests and layout.bottoms[other] < max(underside, layout.bottoms[n]) - _LEVEL
            if rests and n not in self.found[other] and layout.meet_in_plan(n, other):
                found.append(other)
        further = {k for other in found for k in self.found[other] if self.kinds[k] not in (*_BEAMS, *WALLS)}
        further.update(
            contact.other
            for other in found
            if self.kinds[other] in _BEAMS
            for contact in layout.contacts[other]
            if self.kinds[contact.other] == "column"
        )
        return [other for other in found if other not in further]


def supports(layout: Layout[Placed]) -> list[list[int]]:
    """For each piece of the layout, those that carry it."""
    finder = _Finder(layout)
    edges = []
    # The surest first: where a cycle closes, the later support is the one left out.
    for kinds, find in (
        (BLOCKS, finder.under_block),
        (_STANDING, finder.under_standing),
        (_BEAMS, finder.under_beam),
        (_BEAMS, finder.beams_under_beam),
        (("slab",), finder.under_slab),
    ):
        for n, kind in enumerate(finder.kinds):
            if kind in kinds:
                found = find(n)
                finder.found[n] += found
                edges += [(n, other) for other in found]
    for n, other in _closing(edges):
        finder.found[n].remove(other)
    return finder.found


def _closing(edges: list[tuple[int, int]]) -> Iterator[tuple[int, int]]:
    """The edges that would close a cycle, were they added in order."""
    knots = [knot for knot in nx.strongly_connected_components(nx.DiGraph(edges)) if len(knot) > 1]
    knot_of = {n: k for k, knot in enumerate(knots) for n in knot}
    kept: nx.DiGraph[int] = nx.DiGraph()
    kept.add_nodes_from(knot_of)
    for a, b in edges if knots else ():
        if knot_of.get(a, -1) == knot_of.get(b, -2):
            if nx.has_path(kept, b, a):
                yield a, b
            else:
                kept.add_edge(a, b)
