"""Of a beam's or slab's many rows of forces, the few that can govern a check."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from operator import ge
from typing import Literal

from nbrcheck.language.functions import function
from nbrcheck.model import Element, ForceRow

#: Up to this many rows are all checked.
_FEW = 8


@function(cached=True)
def envelope(element: Element, rows: list[ForceRow], names: Sequence[str]) -> list[ForceRow]:
    """Leaves out a row when others, on the same steel and bent the same way, have at least each of its `names`.

    One of those must have no less N and one no more, since either may be the worse.
    """
    if len(rows) <= _FEW or element.kind not in ("beam", "slab", "column", "wall"):
        return rows
    groups = element.reinforcement or ()
    marks = sorted({mark for group in groups for mark in (group.start, group.end) if mark is not None})
    # Tendons, and how far a slab's stirrups reach, differ from one section to the next.
    varies = element.is_prestressed or (element.per_metre and any(group.role == "stirrup" for group in groups))
    upright = element.kind in ("column", "wall") and not element.per_metre
    names = [*names, "Vx"] if upright and "T" in names else names
    # Bars spread round a column are the same whichever way it bends, and compression only helps its shear.
    all_round = (
        upright and not varies and all(g.role not in ("top", "bottom") and not (g.positions or g.face) for g in groups)
    )
    all_round = all_round and element.section is not None and element.section.shape in ("rectangle", "circle", "ring")
    helped = upright and "M" not in names and all((row.N or 0) > 0 for row in rows)
    # Compression helps against shear only in a combination that gives its moment.
    pressed = element.is_prestressed or any((row.N or 0) > 0 for row in rows)
    moments = [M for V, M in (("V", "M"), ("Vx", "My")) if pressed and V in names]
    tests = [_has_moment(rows, M) for M in moments if not all(_sense(getattr(row, M)) for row in rows)]
    alike: dict[object, list[ForceRow]] = {}
    for row in rows:
        x = row.x
        zone = (x, row.section) if varies or x is None else (bisect_left(marks, x), bisect_right(marks, x))
        senses = all_round or (_sense(row.M), _sense(row.My if element.per_metre or "My" in names else 0))
        bent = tuple(test(row) for test in tests) if tests else ()
        alike.setdefault((zone, senses, bent, row.state, row.second_order), []).append(row)
    kept = {id(row) for each in alike.values() for row in _outermost(each, names, helped)}
    return [row for row in rows if id(row) in kept]


@function
def gives_moment(rows: list[ForceRow], case: ForceRow, name: Literal["M", "My"]) -> bool:
    """Whether the combination of `case` has this moment at any section."""
    return bool(_sense(getattr(case, name))) or _has_moment(rows, name)(case)


def _has_moment(rows: list[ForceRow], name: str) -> Callable[[ForceRow], bool]:
    """Two rows with no `case` at one place are two combinations, if there is an axial force."""
    places: dict[str | None, set[tuple[float | None, str | None]]] = {}
    for row in rows:
        if _sense(getattr(row, name)):
            places.setdefault(row.case, set()).add((row.x, row.section))

    def test(row: ForceRow) -> bool:
        if row.case is not None or not row.N or _sense(getattr(row, name)):
            return row.case in places or bool(_sense(getattr(row, name)))
        return any(place != (row.x, row.section) for place in places.get(None, ()))

    return test


def _sense(value: float | None) -> int:
    return 0 if not value or abs(value) < 1 else 1 if value > 0 else -1


def _outermost(rows: list[ForceRow], names: Sequence[str], helped: bool) -> list[ForceRow]:
    sizes = [tuple(abs(getattr(row, name) or 0.0) for name in names) for row in rows]
    axial = [row.N or 0.0 for row in rows]
    if not any(axial):
        return _front(rows, sizes)
    found = [
        row
        for sense in ((-1,) if helped else (1, -1))
        for row in _front(rows, [(*size, sense * N) for size, N in zip(sizes, axial, strict=True)])
    ]
    # Under tension a small moment can be the worse: the whole section is then stretched.
    pulled = [(row, size) for row, size, N in zip(rows, sizes, axial, strict=True) if N < 0]
    rest = [n for n, name in enumerate(names) if name != "M"]
    points = [(abs(row.M or 0) / (row.N or 1), -(row.N or 0), *(size[n] for n in rest)) for row, size in pulled]
    return found + _front([row for row, _ in pulled], points)


def _front(rows: list[ForceRow], points: Sequence[tuple[float, ...]]) -> list[ForceRow]:
    """The rows whose point no other reaches in every coordinate; of equals, the first."""
    kept: list[int] = []
    for n in sorted(range(len(rows)), key=points.__getitem__, reverse=True):
        point = points[n]
        if not any(all(map(ge, points[k], point)) for k in kept):
            kept.append(n)
    return [rows[n] for n in kept]
