"""What carries each member, from geometry alone. The result never holds a cycle."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence

import networkx as nx
import numpy as np
import shapely

from nbrcheck.geometry.contacts import LEVEL, REACH, Contact, Layout, Placed, Standing
from nbrcheck.geometry.dimensions import WALLS
from nbrcheck.geometry.framing import Framing
from nbrcheck.geometry.runs import NEAR, Run, Runs, Seat
from nbrcheck.model.element import BLOCKS, FOUNDATIONS

_DEEP = ("pile", "caisson")
BEAMS = ("beam", "member")
STANDING = ("column", *WALLS)
#: What a column or a wall is taken to stand on, when its base touches several: the first of these.
_BASES = (BLOCKS, ("column",), _DEEP, WALLS, BEAMS, ("slab",))
#: A foot that is less than this above the nearest foundation is where a foundation should be.
_FOUNDING = 1.0


def columns_on(layout: Layout[Placed], n: int) -> int:
    others = (contact.other for contact in layout.contacts[n])
    return sum(layout.pieces[k].kind == "column" and layout.bottoms[k] > layout.bottoms[n] - LEVEL for k in others)


def piles_under(layout: Layout[Placed], n: int) -> Iterator[Contact]:
    for contact in layout.contacts[n]:
        pile = contact.other
        if layout.pieces[pile].kind in _DEEP and layout.bottoms[pile] < layout.bottoms[n] - LEVEL:
            head = layout.centres[pile] + layout.axes[pile, 2] * layout.halves[pile][2]
            if head[2] < layout.tops[n] + 0.3 and layout.plan(n).distance(shapely.Point(head[:2])) <= REACH:
                yield contact


class Supports:
    """`found` holds, for each piece of the layout, those that carry it.

    `given` holds the supports that a file names, which stand; it is empty for a piece whose supports have no solid.
    """

    def __init__(self, layout: Layout[Placed], given: dict[int, list[int]] | None = None) -> None:
        self.layout, self.given = layout, given or {}
        self.kinds = [piece.kind if piece.bears else "" for piece in layout.pieces]
        self.found: list[list[int]] = [[] for _ in layout.pieces]
        #: Of each slab, the beams and walls along it and the columns under it, whether or not they are its supports.
        self.beneath: dict[int, list[int]] = {}
        #: The columns that hang from what is above them.
        self.hangers: set[int] = set()
        self._stood: list[Standing] = []
        self._foundations = self._of(FOUNDATIONS)
        self._lowest = min((layout.bottoms[k] for k in self._of(STANDING)), default=0.0)
        # The surest first: where a cycle closes, the later support is the one left out.
        self._edges: list[tuple[int, int]] = []
        for n, others in self.given.items():
            self.found[n] = list(others)
            self._edges += [(n, other) for other in others]
        for n in self._of(BLOCKS):
            self._add(n, [contact.other for contact in piles_under(layout, n)])
        for n, piece in enumerate(layout.pieces):
            if piece.kind in STANDING:
                self._add(n, self._under_standing(n))
        self.runs = Runs(layout, self._of(BEAMS), self.kinds)
        self._frame()
        for n in self._of(("slab",)):
            self._add(n, self._under_slab(n))
        self._attach_the_rest()
        for n, other in _closing(self._edges):
            self.found[n].remove(other)

    def detach(self) -> None:
        """Let go of the pieces, and keep only how each stood, so that it can be asked whether this still holds."""
        pieces = zip(self.layout.pieces, self.layout.forms, strict=True)
        self._stood = [Standing(p.kind, form, p.shift, p.bears, p.on_ground, p.is_cast) for p, form in pieces]
        self.layout.pieces = list(self._stood)

    def holds_for(self, pieces: Sequence[Placed]) -> bool:
        return len(pieces) == len(self._stood) and all(map(Standing.is_like, self._stood, pieces))

    def _of(self, kinds: Collection[str]) -> list[int]:
        return [n for n, kind in enumerate(self.kinds) if kind in kinds]

    def _add(self, n: int, others: list[int]) -> None:
        for other in () if n in self.given else others:
            if other not in self.found[n]:
                self.found[n].append(other)
                self._edges.append((n, other))

    def _is_loose(self, n: int) -> bool:
        return not self.found[n] and n not in self.given

    def _under_standing(self, n: int) -> list[int]:
        layout, kinds = self.layout, self.kinds
        base, is_wall = layout.bottoms[n], layout.pieces[n].kind in WALLS
        over = [
            contact.other
            for contact in layout.contacts[n]
            if min(layout.overlap(n, contact, 0), layout.overlap(n, contact, 1)) > LEVEL
        ]
        below = [
            k
            for k in over
            # A column may be drawn down to the underside of its block.
            if layout.bottoms[k] < base + (LEVEL if kinds[k] in BLOCKS else -LEVEL)
            and (kinds[k] not in STANDING or layout.tops[k] < base + min(1, layout.halves[n][2]))
            and layout.meet_in_plan(n, k)
        ]
        if is_wall and (found := [k for k in below if kinds[k] and kinds[k] != "slab"]):
            return found
        for group in _BASES:
            if found := [k for k in below if kinds[k] in group]:
                return found if is_wall or group not in (BEAMS, ("slab",)) else self._through_floor(n, found) or found
        # It may pass through the raft or the block that carries it.
        founded = (k for k in over if kinds[k] in BLOCKS or (kinds[k] == "slab" and layout.pieces[k].on_ground))
        return [k for k in founded if layout.tops[k] < layout.tops[n] - LEVEL and layout.meet_in_plan(n, k)]

    def _through_floor(self, n: int, floor: list[int]) -> list[int]:
        """The lift below, where lifts stop at the faces of the floor between them."""
        layout = self.layout
        lifts = {
            contact.other
            for k in floor
            for contact in layout.contacts[k]
            if self.kinds[contact.other] == "column" and layout.tops[contact.other] < layout.bottoms[n] + LEVEL
        }
        return [
            k for k in sorted(lifts) if layout.plan(n).intersection(layout.plan(k)).area > 0.25 * layout.plan(n).area
        ]

    def _frame(self) -> None:
        runs = self.runs
        seats = {run: [seat for n in run.pieces for seat in self._seats(n)] for run in runs.all}
        loose = {n for n in self._of(("column",)) if self._is_loose(n)}
        for run, found in seats.items():
            run.bearings = [seat for seat in found if seat.other not in loose]
        self._place_loose_columns(loose, [seat for found in seats.values() for seat in found if seat.other in loose])
        for run, found in seats.items():
            self._bear(run, found)
        for n in self._of(("column",)):
            for k in self.found[n]:
                if k in runs.of and (seat := runs.seat(k, n, runs.faces_in_plan(k, n), n in self.hangers)):
                    runs.of[k].landings.append(seat)
        self.framing = Framing(self.layout, runs, self.given)
        self.framing.settle()
        for upper, lower in self.framing.settled:
            self._add(upper.piece, [lower.piece])
        for n, run in runs.of.items():
            if not self.found[n] and run.bearings:
                # A piece between joints rests where its span does.
                middle = runs.places[n][0] + runs.places[n][1] * runs.lengths[n] / 2
                before = [seat.other for seat in sorted(run.bearings) if seat.start <= middle]
                self._add(n, before[-1:] + [seat.other for seat in sorted(run.bearings) if seat.start > middle][:1])

    def _seats(self, n: int) -> Iterator[Seat]:
        """The columns, walls and foundations that a piece of beam meets and could rest on."""
        layout, runs, given = self.layout, self.runs, self.given.get(n, ())
        for other in given:
            if other not in runs.of and (seat := runs.seat(n, other, runs.faces_in_plan(n, other))):
                yield seat
        for contact in layout.contacts[n]:
            other, kind = contact.other, self.kinds[contact.other]
            if kind not in (*STANDING, *FOUNDATIONS) or other in given:
                continue
            across, along = layout.overlap(n, contact, 0), layout.overlap(n, contact, 2)
            if across < -1e-3 or max(across, along) < LEVEL / 2 or not layout.meet_in_plan(n, other):
                continue
            if (faces := runs.faces(n, contact)) is None:
                continue
            underside = layout.bottoms[n] + self._rise(n, faces)
            reaches_down = layout.bottoms[other] < underside + LEVEL
            # A deep beam may pass below the top of a block, or the foot of a stub that stands on one.
            founded = kind in BLOCKS or any(self.kinds[k] in FOUNDATIONS for k in self.found[other])
            is_seat = reaches_down or (founded and layout.bottoms[other] < layout.tops[n] - LEVEL)
            if is_seat and (seat := runs.seat(n, other, faces)):
                yield seat

    def _rise(self, n: int, faces: tuple[float, float]) -> float:
        """How far a sloping beam's underside stands above its lowest point, between two faces."""
        slope, length = float(self.layout.axes[n, 2, 2]), self.runs.lengths[n]
        place = max(0.0, min(length, (faces[0] + faces[1]) / 2))
        return max(0.0, place * slope + max(0.0, -slope * length))

    def _bear(self, run: Run, seats: list[Seat]) -> None:
        seats = [seat for seat in seats if not any(self.runs.of.get(k) is run for k in self.found[seat.other])]
        # A cap under a column that holds the beam, or a pile under such a cap, is no second support.
        further = {k for seat in seats for k in self.found[seat.other]}
        run.bearings = sorted(seat for seat in seats if seat.other not in further)
        for seat in sorted(run.bearings, key=lambda seat: seat.start * self.runs.places[seat.piece][1]):
            self._add(seat.piece, [seat.other])

    def _place_loose_columns(self, loose: set[int], seats: list[Seat]) -> None:
        """A column with nothing under it may start within a beam's depth, or hang from a beam."""
        layout, runs = self.layout, self.runs
        met: dict[int, list[Seat]] = {}
        for seat in seats:
            met.setdefault(seat.other, []).append(seat)
        for n in sorted(loose & met.keys()):
            if self.is_at_founding_level(n):
                continue
            base = layout.bottoms[n]
            foot = [s for s in met[n] if layout.bottoms[s.piece] < base + NEAR and layout.tops[s.piece] > base + LEVEL]
            sides = (c for c in layout.contacts[n] if self.kinds[c.other] == "slab" and layout.overlap(n, c, 2) > LEVEL)
            is_loaded = bool(foot) or any(layout.bottoms[c.other] < base + NEAR for c in sides)
            spanning = [seat for seat in met[n] if runs.of[seat.piece].overhang(seat) == 0]
            under = [seat for seat in foot if seat in spanning]
            if spanning and is_loaded and not under:
                self.hangers.add(n)
                self._add(n, [seat.piece for seat in spanning])
            elif under := under or [seat for seat in foot if runs.of[seat.piece].bearings] or foot:
                deepest = runs.of[max(under, key=lambda seat: layout.halves[seat.piece][1]).piece]
                self._add(n, [seat.piece for seat in under if runs.of[seat.piece] is deepest])

    def is_at_founding_level(self, n: int) -> bool:
        """Whether its foot is about as low as the nearest foundation's top, or else as the lowest column."""
        layout = self.layout
        if found := self._foundations:
            nearest = found[int(np.hypot(*(layout.centres[found] - layout.centres[n])[:, :2].T).argmin())]
            return layout.bottoms[n] < layout.tops[nearest] + _FOUNDING
        return layout.bottoms[n] < self._lowest + _FOUNDING

    def _under_slab(self, n: int) -> list[int]:
        """A column counts only where no beam of the slab rests on it: that is where the slab can punch."""
        layout, found = self.layout, []
        underside = layout.tops[n] - 2 * layout.halves[n][2]
        on_ground = layout.pieces[n].on_ground
        for contact in layout.contacts[n]:
            other, kind = contact.other, self.kinds[contact.other]
            if kind in BEAMS:
                along = layout.overlap(other, layout.seen_from(other, n), 2)
                rests = layout.bottoms[other] < layout.tops[n] - LEVEL and along > min(0.3, layout.halves[other][2])
                # A kerb or a rib that nothing else holds is the slab's load.
                rests = rests and (bool(self.found[other]) or layout.bottoms[other] < layout.bottoms[n] - LEVEL)
            else:
                rests = kind in (FOUNDATIONS if on_ground else (*STANDING, *FOUNDATIONS))
                rests = rests and layout.bottoms[other] < max(underside, layout.bottoms[n]) + (
                    LEVEL if other in self.hangers else -LEVEL
                )
            if rests and n not in self.found[other] and layout.meet_in_plan(n, other):
                found.append(other)
        self.beneath[n] = found
        further = {k for other in found for k in self.found[other] if self.kinds[k] not in (*BEAMS, *WALLS)}
        further.update(
            contact.other
            for other in found
            if self.kinds[other] in BEAMS and self.found[other]
            for contact in layout.contacts[other]
            if self.kinds[contact.other] == "column"
        )
        return [other for other in found if other not in further]

    def _attach_the_rest(self) -> None:
        """What rests on nothing is held by what it is built into: a flight by its landing, a wall by its ends."""
        layout = self.layout
        waiting = [n for n, kind in enumerate(self.kinds) if kind in (*BEAMS, *STANDING, "slab") and self._is_loose(n)]
        waiting = [n for n in waiting if not layout.pieces[n].on_ground]
        while found := [(n, others) for n in waiting if (others := self._holding(n))]:
            for n, others in found:
                self._add(n, others)
            waiting = [n for n in waiting if not self.found[n]]

    def _holding(self, n: int) -> list[int]:
        layout, kind = self.layout, self.kinds[n]
        piece, found = layout.pieces[n], []
        for contact in layout.contacts[n]:
            k = contact.other
            other = layout.pieces[k]
            if n in self.found[k] or sorted(layout.overlap(n, contact, axis) for axis in range(3))[1] < LEVEL / 2:
                continue
            is_under = layout.tops[k] < layout.bottoms[n] + REACH
            if not other.bears:
                holds = is_under and other.kind in WALLS
            elif self._is_loose(k) and not other.on_ground and other.kind not in FOUNDATIONS:
                holds = False
            elif kind == "column":
                holds = not piece.is_cast and not other.is_cast and not self.is_at_founding_level(n)
            elif kind in WALLS:
                holds = other.kind in STANDING and layout.overlap(n, contact, 2) > layout.halves[n][2]
            else:
                holds = kind != "beam" or not piece.is_cast or other.kind in ("slab", *WALLS)
            if holds and layout.meet_in_plan(n, k):
                found.append(k)
        return found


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
