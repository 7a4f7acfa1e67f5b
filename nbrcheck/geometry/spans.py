"""The spans and cantilevers of each run of beam, and where it rests and is loaded."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple

from nbrcheck.geometry.contacts import REACH
from nbrcheck.geometry.runs import NEAR, Run, Seat
from nbrcheck.geometry.supports import Supports
from nbrcheck.model.position import Bearing, Span
from nbrcheck.model.record import record

#: An end that passes its support by less than this, or than half its depth, is no cantilever.
_NIB = 0.2


class _Stretch(NamedTuple):
    start: float
    end: float
    clear: float
    cantilever: bool = False
    is_open: bool = False


def into_support(width: float, depth: float) -> float:
    """How far an effective span runs past the face of a support (NBR 6118, 14.6.2.4 and 14.7.2.2)."""
    return min(width / 2, 0.3 * depth)


def beam_fields(supports: Supports, ids: list[str], depths: list[float]) -> Iterator[tuple[int, dict[str, Any]]]:
    """Of each piece of beam that rests on something."""
    runs, open_ends = supports.runs, _open_ends(supports)
    for run in runs.all:
        # Where a file names a support that has no place, the spans are not known.
        if not run.bearings or any(supports.given.get(n) == [] for n in run.pieces):
            continue
        stretches = _stretches(run, depths, open_ends)
        for n in run.pieces:
            length = runs.lengths[n]
            low, high = sorted((runs.places[n][0], runs.places[n][0] + runs.places[n][1] * length))
            low, high = low - 2 * REACH, high + 2 * REACH
            spans = []
            for number, each in enumerate(stretches):
                if max(each[:2]) < low or min(each[:2]) > high:
                    continue
                start, end = runs.along(n, each.start, each.end)
                if min(end, length) - max(start, 0) > min(NEAR, length / 3, (end - start) / 3):
                    ends = (number > 0, number < len(stretches) - 1)[:: runs.places[n][1]]
                    spans.append(
                        record(
                            Span,
                            {
                                "number": number + 1,
                                "start": start,
                                "end": end,
                                "length": round(end - start, 4),
                                "clear": round(each.clear, 4),
                                "cantilever": each.cantilever,
                                "continuous_start": ends[0],
                                "continuous_end": ends[1],
                                "stops_short": each.is_open,
                            },
                        )
                    )
            found: dict[str, Any] = {"spans": sorted(spans, key=lambda span: span.start)}
            for name, seats in (("bearings", run.bearings), ("landings", run.landings)):
                places: dict[int, Bearing] = {}
                near = (seat for seat in seats if seat.end > low and seat.start < high)
                for seat in sorted(near, key=lambda seat: seat.piece == n):
                    start, end = runs.along(n, seat.start, seat.end)
                    if start < length + REACH and end > -REACH:
                        goes_on = bool(stretches) and stretches[0].start < seat.start and seat.end < stretches[-1].end
                        places[seat.other] = record(
                            Bearing,
                            {
                                "element": ids[seat.other],
                                "start": start,
                                "end": end,
                                "indirect": seat.indirect,
                                "interior": goes_on,
                            },
                        )
                found[name] = sorted(places.values(), key=lambda place: place.start)
            yield n, found


def joined_seats(seats: list[Seat]) -> list[Seat]:
    """Supports that touch are one."""
    found: list[Seat] = []
    for seat in sorted(seats):
        if found and seat.start < found[-1].end + NEAR:
            found[-1] = found[-1]._replace(end=max(seat.end, found[-1].end))
        else:
            found.append(seat)
    return found


def _stretches(run: Run, depths: list[float], open_ends: set[tuple[Run, bool]]) -> list[_Stretch]:
    seats = joined_seats(run.bearings)

    def inside(seat: Seat) -> float:
        return into_support(seat.end - seat.start, depths[seat.piece])

    found = [_Stretch(a.end - inside(a), b.start + inside(b), b.start - a.end) for a, b in pairwise(seats)]
    first, last = seats[0], seats[-1]
    nib = max(_NIB, depths[first.piece] / 2) if found else _NIB
    if (clear := first.start - run.start) > nib:
        found.insert(0, _Stretch(run.start, first.start + inside(first), clear, True, (run, False) in open_ends))
    if (clear := run.end - last.end) > nib:
        found.append(_Stretch(last.end - inside(last), run.end, clear, True, (run, True) in open_ends))
    return found


def _open_ends(supports: Supports) -> set[tuple[Run, bool]]:
    """Free ends, each a run's far one or not, that stop short of the same empty point as another does."""
    runs = supports.runs

    def free(end: int) -> tuple[Run, bool] | None:
        n = end // 2
        run, (origin, way) = runs.of[n], runs.places[n]
        at = origin + way * runs.lengths[n] * (end % 2)
        taken = (*run.bearings, *run.landings, *supports.framing.met[run])
        if run.start + REACH < at < run.end - REACH or any(s.start - NEAR < at < s.end + NEAR for s in taken):
            return None
        return run, at > (run.start + run.end) / 2

    pairs = ((free(one), free(other)) for one, other in runs.facing)
    return {end for one, other in pairs if one and other for end in (one, other)}
