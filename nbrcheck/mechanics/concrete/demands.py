"""Rows of forces, sorted by what they ask of a concrete member."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from operator import attrgetter
from typing import ClassVar, Literal

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.concrete.bar_layers import FACES, Face, groups_of, layers_of
from nbrcheck.mechanics.concrete.envelope import envelope
from nbrcheck.mechanics.concrete.outline import is_strip
from nbrcheck.mechanics.concrete.spans import is_continuous
from nbrcheck.model import Element, ForceRow
from nbrcheck.model.record import Force, Moment
from nbrcheck.model.text import Text

Component = Literal["N", "V", "Vx", "M", "My", "T"]

#: Analysis programs print rounding noise where a force is zero; in N or N·m.
_NOISE = 1.0
#: A force that causes less cannot matter: an eighth of the design tensile strength of C25. Pa.
SLIGHT_STRESS = 0.15e6
#: Up to this many depths long, a member that lies level is hardly bent by its own weight.
_STOCKY = 15
#: The moments that bend a side, by whether it is secondary and whether it is of a strip.
_BENT = {(False, False): ("M", "My"), (False, True): ("M",), (True, True): ("My",)}
_ONE_FACE = Text(
    "With no design moments, only the face that is surely in tension is checked",
    "Sem momentos de cálculo, verificou-se apenas a face certamente tracionada",
)


@dataclass(frozen=True)
class Side:
    """A face in one direction, and the rows that put it in tension."""

    PATH: ClassVar[str] = ""

    face: Face
    secondary: bool
    rows: list[ForceRow]
    _span: str = ""

    @property
    def label(self) -> str:
        name = f"secondary {self.face}" if self.secondary else self.face
        return f"{name}, {self._span}" if self._span else name

    @cached_property
    def peak(self) -> Moment:
        return peak_of(self.rows, "My" if self.secondary else "M")


def force_of(row: ForceRow, name: str) -> float:
    value: float = getattr(row, name) or 0.0
    return value if not -_NOISE < value < _NOISE else 0.0


def forces_of(rows: Iterable[ForceRow], name: str) -> list[float]:
    """`force_of` each."""
    return [value if value and not -_NOISE < value < _NOISE else 0.0 for value in map(attrgetter(name), rows)]


def peak_of(rows: Iterable[ForceRow], name: str) -> float:
    return max(map(abs, forces_of(rows, name)))


@function
def force(case: ForceRow, name: Literal["N", "V", "Vx"]) -> Force:
    """Zero when the row does not give it."""
    return force_of(case, name)


@function
def moment(case: ForceRow, name: Literal["M", "My", "T"]) -> Moment:
    """Zero when the row does not give it."""
    return force_of(case, name)


@function(cached=True)
def shows(element: Element, names: list[Component]) -> bool:
    """Whether any of its rows, of any state or action, has one of these forces other than zero."""
    rows = element.forces or ()
    return any(abs(value) >= _NOISE for name in names for value in filter(None, map(attrgetter(name), rows)))


@function(cached=True)
def acts_as_beam(element: Element) -> bool:
    """Whether a column or wall has moments, and neither axial force nor a design state that leaves it open."""
    rows = element.forces or []
    if any(force_of(row, "N") for row in rows) or not shows(element, ["M", "My"]):
        return False
    on_faces = any(group.role in FACES for group in element.reinforcement or ())
    return element.kind != "column" or on_faces or all(row.N is not None for row in rows)


@function
def mainly_bends(element: Element, rows: list[ForceRow]) -> bool:
    return element.mainly_bends(rows)


def _is_strut_or_tie(element: Element, rows: list[ForceRow]) -> bool:
    depth = (element.section.height or element.section.diameter) if element.section else None
    if element.kind != "member" or not depth or not element.length or element.length > _STOCKY * depth:
        return False
    return all(force_of(row, "N") for row in rows) and not shows(element, ["V", "Vx"])


@function
def tension_sides(context: Context, element: Element, rows: list[ForceRow]) -> list[Side]:
    """In a strip, My bends the secondary direction; elsewhere it acts together with M.

    A beam of several measured spans has its sides span by span. A strut or a tie need give no moments.
    """
    # The key holds the ids of the rows, so the cache keeps them alive.
    key = _sides, id(element), *map(id, rows)
    return context.once(key, lambda: (_sides(element, rows), rows), context.element_cache)[0]


def _sides(element: Element, rows: list[ForceRow]) -> list[Side]:
    if all(row.M is None and row.My is None for row in rows) and not _is_strut_or_tie(element, rows):
        raise Missing("forces.M")
    found: dict[tuple[bool, Face, int], list[ForceRow]] = {}
    strip, spans = is_strip(element), sorted(element.spans or (), key=lambda span: span.start)
    starts = [span.start for span in spans[1:]]
    for row, M, My in zip(rows, forces_of(rows, "M"), forces_of(rows, "My"), strict=True):
        if M or force_of(row, "N") or (My and not strip):
            span = bisect_right(starts, row.x) if starts and row.x is not None else -1
            found.setdefault((False, "top" if M < 0 else "bottom", span), []).append(row)
        if My and strip:
            found.setdefault((True, "top" if My < 0 else "bottom", -1), []).append(row)
    sides = [
        Side(face, secondary, envelope(element, rows, _BENT[secondary, strip]), spans[span].label if span >= 0 else "")
        for (secondary, face, span), rows in sorted(found.items())
    ]
    return sides or [Side("top" if element.cantilever else "bottom", False, rows[:1])]


@function(cached=True)
def reinforced_sides(context: Context, element: Element, rows: list[ForceRow] | None) -> list[Side]:
    """The faces that need minimum steel, each with the rows that have at least half of its greatest moment.

    With no moments it is the face that the supports show to be in tension, else the one with more steel. The top
    of a cantilever or of a continuous member is one whatever the moments, unless its bars are measured: those over a
    support may belong to the next member.
    """
    found = []
    for side in tension_sides(context, element, rows) if rows and any(row.M or row.My for row in rows) else ():
        moments = list(map(abs, forces_of(side.rows, "My" if side.secondary else "M")))
        if peak := max(moments):
            kept = {row.x: row for row, M in zip(side.rows, moments, strict=True) if peak / 2 <= M}
            found.append(Side(side.face, side.secondary, list(kept.values()), side._span))
    declared = not any(group.measured for group in element.reinforcement or ())
    fixed = context.project.signs.moments != "signed" if element.cantilever else is_continuous(element)
    over_support = (
        [Side("top", False, [ForceRow.of({})])] if fixed and declared and element.kind in ("beam", "slab") else []
    )
    if found:
        return found if any(side.face == "top" for side in found) else found + over_support
    layers = layers_of(context, element, False)
    areas = {face: sum(layer.area for layer in layers if layer.face == face) for face in FACES}
    spans = element.span or len(element.support_faces or element.supported_by or ()) > 1
    hogs = element.cantilever or (not spans and areas["top"] > areas["bottom"])
    if over_support and not hogs:
        return [Side("bottom", False, [ForceRow.of({})]), *over_support]
    context.assume(_ONE_FACE)
    return [Side("top" if hogs else "bottom", False, [ForceRow.of({})])]


@function
def has_role(context: Context, element: Element, roles: list[str]) -> bool:
    return bool(groups_of(context, element, roles))


@function
def free_moment(rows: list[ForceRow], cantilever: bool) -> Moment:
    """The most that the rows leave for a span's loads: hogging, and unless it is a cantilever sagging too."""
    moments = [row.M for row in rows if row.M is not None]
    if not moments:
        raise Missing("forces.M")
    return max(-min(moments), 0) + (0 if cantilever else max(*moments, 0))
