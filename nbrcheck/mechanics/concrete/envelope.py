"""Of a beam's or slab's many rows of forces, the few that can govern a check."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Hashable, Mapping, Sequence
from operator import attrgetter, ge, itemgetter
from typing import Literal

from nbrcheck.language.functions import function
from nbrcheck.mechanics.concrete.bar_layers import gap_to, inside, marks_of, stirrups_at
from nbrcheck.model import Element, ForceRow

#: A member with up to this many rows has them all checked.
_FEW = 8
#: Under half of what the weakest concrete carries with no steel. Pa.
_PRESSED = 5e6
#: Each shear, and the moment that goes with it.
_PAIRS = (("V", "M"), ("Vx", "My"))
_SHEARS = frozenset(("V", "Vx", "T"))
_state, _place = attrgetter("state", "second_order"), attrgetter("x")


@function(cached=True)
def envelope(element: Element, rows: list[ForceRow], names: Sequence[str]) -> list[ForceRow]:
    """Leaves out a row when others, on the same steel and bent the same way, have at least each of its `names`.

    One of those must have no less N and one no more, since either may be the worse.
    """
    few = len(rows) < 2 or max(len(rows), len(element.forces or ())) <= _FEW
    if few or element.kind not in ("beam", "slab", "column", "wall"):
        return rows
    upright = element.kind in ("column", "wall") and not element.per_metre
    names = [*names, "Vx"] if upright and "T" in names else names
    axial = [row.N or 0.0 for row in rows]
    if "M" in names and rows[0].state == "uls" and _is_heavily_pressed(element, max(axial)):
        return rows
    helped = upright and {"M", "My"}.isdisjoint(names) and min(axial) > 0
    zones = _zones(element, rows, names, upright)
    marks: list[Sequence[Hashable]] = [zones or [(row.x, row.section) for row in rows]]
    marks += [_senses(rows, M) for M in _choosing_face(element, names, upright and bool(zones), helped)]
    # Compression helps against shear only in a combination that gives its moment.
    if element.is_prestressed or max(axial) > 0:
        moments = [M for V, M in _PAIRS if V in names and not all(_senses(rows, M))]
        marks += [list(map(_has_moment(rows, M), rows)) for M in moments]
    alike: dict[Hashable, list[int]] = {}
    for n, key in enumerate(zip(map(_state, rows), *marks, strict=True)):
        alike.setdefault(key, []).append(n)
    if len(alike) == len(rows):
        return rows
    sizes = {name: [abs(value or 0.0) for value in map(attrgetter(name), rows)] for name in names}
    found = [n for each in alike.values() for n in _outermost(rows, each, sizes, axial, helped, element.is_prestressed)]
    return [rows[n] for n in sorted(set(found))]


def _is_heavily_pressed(element: Element, N: float) -> bool:
    """Near its crushing load, a section with unequal steel fails under too small a moment as well."""
    if N <= 0:
        return False
    area = (not element.ribs and element.thickness) if element.per_metre else element.section and element.section.area
    return _PRESSED * (area or 0) < N


def _choosing_face(element: Element, names: Sequence[str], plain_column: bool, helped: bool) -> list[str]:
    """The moments whose sense tells which steel resists."""
    if element.per_metre:
        return [M for V, M in _PAIRS if not {V, M, "T"}.isdisjoint(names)]
    if plain_column:
        # Bars spread round it are the same whichever way it bends, and its depth along x has no face.
        groups, shape = element.reinforcement or (), element.section and element.section.shape
        spread = all(g.role not in ("top", "bottom") and not (g.positions or g.face) for g in groups)
        if (spread and shape in ("rectangle", "circle", "ring")) or (helped and list(names) == ["Vx"]):
            return []
    return ["M", "My"] if "My" in names else ["M"]


def _zones(element: Element, rows: list[ForceRow], names: Sequence[str], upright: bool) -> list[Hashable] | None:
    """For each row, a key that is equal where the steel is. None if it may differ from any section to the next."""
    groups = element.reinforcement or ()
    stirrups = [group for group in groups if group.role == "stirrup" and not group.outside]
    if element.is_prestressed or element.composite or (stirrups and element.per_metre):
        return None
    # Side bars count against torsion by their distance from their tips.
    if "T" in names and marks_of([group for group in groups if group.role in ("torsion", "skin")]):
        return None
    places = list(map(_place, rows))
    marks, known = marks_of([group for group in groups if group.role != "stirrup"]), set(places) - {None}
    zones: dict[float | None, Hashable]
    if marks and not (element.length or element.span):
        zones = {x: (bisect_left(marks, x), bisect_right(marks, x)) for x in known}
    else:
        low, high = (inside(element, groups, end) for end in (-math.inf, math.inf)) if marks else (0, 0)
        marks = [mark for mark in marks if low < mark <= high]
        zones = {x: bisect_right(marks, x) for x in known}
    if not _SHEARS.isdisjoint(names) and marks_of(stirrups):
        for x in known:
            here = stirrups_at(stirrups, x)
            # The stirrups of a wide beam count only so far past their end.
            zones[x] = zones[x], upright or max(gap_to(here[0], x), 0), *map(id, here)
    return list(map(zones.get, places))


@function
def gives_moment(rows: list[ForceRow], case: ForceRow, name: Literal["M", "My"]) -> bool:
    """Whether the combination of `case` has this moment at any section."""
    return _bends(case, name) or _has_moment(rows, name)(case)


def _has_moment(rows: list[ForceRow], name: str) -> Callable[[ForceRow], bool]:
    """Two rows with no `case` at one place are two combinations, if there is an axial force."""
    places: dict[str | None, set[tuple[float | None, str | None]]] = {}
    for row in rows:
        if _bends(row, name):
            places.setdefault(row.case, set()).add((row.x, row.section))

    def test(row: ForceRow) -> bool:
        if row.case is not None or not row.N or _bends(row, name):
            return row.case in places or _bends(row, name)
        return any(place != (row.x, row.section) for place in places.get(None, ()))

    return test


def _bends(row: ForceRow, name: str) -> bool:
    return abs(getattr(row, name) or 0.0) >= 1.0


def _senses(rows: list[ForceRow], name: str) -> list[int]:
    """Less than 1 N·m is rounding."""
    return [0 if not M else (M >= 1.0) - (M <= -1.0) for M in map(attrgetter(name), rows)]


def _outermost(
    rows: list[ForceRow],
    alike: list[int],
    sizes: Mapping[str, list[float]],
    axial: list[float],
    helped: bool,
    prestressed: bool,
) -> list[int]:
    """Of the rows with these numbers. `sizes` and `axial` are those of all."""
    if len(alike) == 1:
        return alike
    pushes, columns = [axial[n] for n in alike], [[each[n] for n in alike] for each in sizes.values()]
    if not any(pushes):
        return _front(alike, columns)
    if helped and len(columns) == 1 and not prestressed:
        # Resistance to shear grows less than in proportion to the compression.
        return _front(alike, [*columns, [V / N for V, N in zip(columns[0], pushes, strict=True)]])
    found = _front(alike, [*columns, [-N for N in pushes]]) + ([] if helped else _front(alike, [*columns, pushes]))
    # Under tension a small moment can be the worse: the whole section is then stretched.
    if pulled := [n for n in alike if axial[n] < 0]:
        arms = [[abs(getattr(rows[n], M) or 0) / axial[n] for n in pulled] for M in ("M", "My")[: 1 + ("Vx" in sizes)]]
        rest = [[each[n] for n in pulled] for name, each in sizes.items() if name != "M"]
        found += _front(pulled, [*arms, [-axial[n] for n in pulled], *rest])
    return found


def _front(numbers: list[int], columns: list[list[float]]) -> list[int]:
    """Those whose point no other reaches in every coordinate; of equals, the first."""
    if len(columns) == 1:
        return [numbers[columns[0].index(max(columns[0]))]]
    ranked = sorted(zip(zip(*columns, strict=True), numbers, strict=True), key=itemgetter(0), reverse=True)
    kept = ranked[:1]
    # What beats every point before it in its last coordinate is new; with two coordinates, nothing else is.
    most = kept[0][0][-1]
    for point, n in ranked:
        if point[-1] > most or (len(point) > 2 and not any(all(map(ge, other, point)) for other, _ in kept)):
            kept.append((point, n))
            most = max(most, point[-1])
    return [n for _, n in kept]
