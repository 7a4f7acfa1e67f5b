"""A column as a stack of lifts, between the beams and slabs that hold it each way."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from nbrcheck.geometry.contacts import LEVEL
from nbrcheck.geometry.runs import NEAR
from nbrcheck.geometry.supports import BEAMS, Supports
from nbrcheck.model.element import FOUNDATIONS
from nbrcheck.model.position import Lift
from nbrcheck.model.record import record


class _Hold(NamedTuple):
    """Between two levels. `ways` holds 0 if it restrains bending about the column's x, and 1 if about y."""

    bottom: float
    top: float
    ways: tuple[int, ...] = (0, 1)

    @property
    def axis(self) -> float:
        return (self.bottom + self.top) / 2


def column_lifts(supports: Supports) -> Iterator[tuple[int, list[Lift]]]:
    """Of each piece of column whose stack is held somewhere."""
    layout = supports.layout
    floored = {k for found in supports.beneath.values() for k in found}
    for stack in _stacks(supports):
        foot, head = layout.bottoms[stack[0]], layout.tops[stack[-1]]
        members = set(stack)
        holds = [hold for n in stack for hold in _holds(supports, n, members, floored)]
        if not holds and not supports.found[stack[0]] and stack[0] not in supports.given:
            continue
        below = (layout.tops[k] for k in supports.found[stack[0]] if supports.kinds[k] in FOUNDATIONS)
        base = max(foot, min(head - LEVEL, max(below, default=foot)))
        holds.append(_Hold(base, base))
        each_way = [_joined([hold for hold in holds if way in hold.ways]) for way in (0, 1)]
        levels = [hold.axis for hold in _joined(holds)]
        if head - max(hold.top for hold in holds) > NEAR:
            levels.append(head)
        stretches = [(a, b, [_between(found, a, b, head) for found in each_way]) for a, b in pairwise(levels)]
        for n in stack:
            bottom, top = layout.bottoms[n], layout.tops[n]
            scale = 1 / max(0.3, float(layout.axes[n, 2, 2]))
            # A lift ends at a beam's axis, so the piece below holds a little of the next one too.
            shares = [min(b, top) - max(a, bottom) for a, b, _ in stretches]
            lifts = [
                record(
                    Lift,
                    {
                        "number": number + 1,
                        "start": round((a - bottom) * scale, 4),
                        "end": round((b - bottom) * scale, 4),
                        "length_x": round(x[0] * scale, 4),
                        "length_y": round(y[0] * scale, 4),
                        "clear_x": round(x[1] * scale, 4),
                        "clear_y": round(y[1] * scale, 4),
                        "free_x": x[2],
                        "free_y": y[2],
                    },
                )
                for number, (a, b, (x, y)) in enumerate(stretches)
                if shares[number] > min(0.6, (b - a) / 2)
            ]
            if lifts:
                yield n, lifts


def _stacks(supports: Supports) -> Iterator[list[int]]:
    columns = [n for n, kind in enumerate(supports.kinds) if kind == "column"]
    above: dict[int, int] = {}
    for n in columns:
        if below := [k for k in supports.found[n] if supports.kinds[k] == "column" and k not in above]:
            above[below[0]] = n
    for n in sorted(set(columns) - set(above.values())):
        stack = [n]
        while stack[-1] in above:
            stack.append(above[stack[-1]])
        yield stack


def _holds(supports: Supports, n: int, stack: set[int], floored: set[int]) -> Iterator[_Hold]:
    """A floor holds it both ways, and a bare beam along its own line, if the beam rests on something else too."""
    layout, runs = supports.layout, supports.runs
    for contact in layout.contacts[n]:
        k, kind = contact.other, supports.kinds[contact.other]
        if kind == "slab":
            is_held = layout.pieces[k].on_ground or any(other not in stack for other in supports.found[k])
            if is_held and layout.axes[k, 2, 2] > 0.97 and layout.meet_in_plan(n, k):
                yield _Hold(layout.bottoms[k], layout.tops[k])
        elif kind in BEAMS:
            run = runs.of[k]
            seats = [seat for seat in (*run.bearings, *run.landings) if seat.other in stack and seat.piece == k]
            if not seats or all(seat.other in stack for seat in run.bearings):
                continue
            start, end = runs.lines[k].item(0, 2), runs.lines[k].item(-1, 2)
            share = min(1.0, max(0.0, sum(runs.along(k, seats[0].start, seats[0].end)) / 2 / runs.lengths[k]))
            top = start + share * (end - start)
            x, y = (layout.axes[n, :2] @ layout.axes[k, 2]).tolist()
            ways = tuple(way for way, along in enumerate((y, x)) if abs(along) > 0.5 * math.hypot(x, y))
            yield _Hold(top - 2 * layout.halves[k][1], top, (0, 1) if k in floored else ways)


def _joined(holds: list[_Hold]) -> list[_Hold]:
    """Those at one floor are one, whose faces are those that all of them share: the shallowest beam's."""
    groups: list[list[_Hold]] = []
    for hold in sorted(holds):
        if groups and hold.bottom < max(each.top for each in groups[-1]) + LEVEL:
            groups[-1].append(hold)
        else:
            groups.append([hold])
    found = []
    for group in groups:
        deepest = max(each.top - each.bottom for each in group)
        beams = [each for each in group if each.top - each.bottom >= 0.55 * deepest]
        found.append(min(beams, key=lambda each: each.top - each.bottom))
    return found


def _between(holds: list[_Hold], start: float, end: float, head: float) -> tuple[float, float, bool]:
    """The length and the clear length, one way, of the lift between two levels; and whether its top is free."""
    middle = (start + end) / 2
    below = max((hold for hold in holds if hold.axis <= middle), default=holds[0])
    above = min((hold for hold in holds if hold.axis > middle), default=None)
    top = above or _Hold(head, head)
    return max(LEVEL, top.axis - below.axis), max(0.0, top.bottom - below.top), above is None
