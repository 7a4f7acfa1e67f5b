"""Pick, from the many rows of a column, the few that the rule need work out.

The moments of `_column.yaml` are estimated here for all rows at once and ranked on the resistance surface. The rule
alone gives figures and verdicts; tests/mechanics/concrete/test_governing.py holds the two together.
"""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import Any, ClassVar

import numpy as np

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.concrete.demands import force_of
from nbrcheck.mechanics.concrete.layout import tension_face
from nbrcheck.mechanics.concrete.leaves import principal_axes
from nbrcheck.mechanics.concrete.lifts import ColumnLift, critical_section, ends_by_row
from nbrcheck.mechanics.concrete.outline import is_strip, section_of
from nbrcheck.mechanics.concrete.resistance import Laws, Tendons, Ultimate, is_symmetric, resistance, ultimate_section
from nbrcheck.mechanics.concrete.situations import (
    SIGNS,
    STRAIGHT,
    Situation,
    about_each_axis,
    between_ends,
    by_kappa,
    direction,
    ellipse,
    heaviest,
    own_situations,
    situations,
)
from nbrcheck.mechanics.concrete.surface import Array, greatest_use
from nbrcheck.model import Element, ForceRow
from nbrcheck.model.record import Force, Length, Size

#: A row that surely passes is left out when it cannot exceed the worst by more than this factor.
_CLOSE, _SURE = 1.02, 0.98
#: Past this slenderness the estimate is no bound, and every situation is worked out.
_ESTIMATED_TO = 90


@dataclass(frozen=True)
class Pick:
    """A row, in one situation."""

    PATH: ClassVar[str] = ""

    row: ForceRow
    situation: Situation

    @property
    def label(self) -> str | None:
        return self.situation.label

    @property
    def section(self) -> str | None:
        return self.row.section or (None if self.row.x is None else f"x = {self.row.x:.4g} m")


@dataclass(frozen=True)
class Bowing:
    """What the standard column needs in one direction, whatever the row."""

    PATH: ClassVar[str] = ""

    _h: float
    _le: float
    _slenderness: float
    _e_min: float
    _squash: float
    _terms: tuple[float, ...]
    _by_stiffness: bool

    def total(self, N: Array, MA: Array, MB: Array, always: bool = False) -> Array:
        """The total moment between the ends. N is compressive, and MB is NaN where it is not known.

        With `always`, second-order effects count however stocky the column is.
        """
        (a, b, least), counts = self._terms, ~np.isnan(MB) & (N * self._e_min <= MA)
        alpha = np.where(counts, np.maximum(a + b * MB / np.maximum(MA, 1e-9), least), 1.0)
        stocky = self._slenderness <= np.minimum(np.maximum((25 + 12.5 * MA / (N * self._h)) / alpha, 35), 90)
        return np.where(stocky & (not always), alpha * MA, np.maximum(self._bowed(N, alpha * MA), MA))

    def least(self, N: Array) -> Array:
        """The same of the minimum moment."""
        first = N * self._e_min
        if self._slenderness <= 35:
            return first
        return np.maximum(self._bowed(N, first), first)

    def _bowed(self, N: Array, first: Array) -> Array:
        if self._by_stiffness:
            arrays: Any = by_kappa
            return np.asarray(arrays(first, N, self._h, self._slenderness, 32, 5, 120))
        return first + N * self._le**2 / 10 * 0.005 / (self._h * np.maximum(N / self._squash + 0.5, 1))


@function
def bowing(
    h: Size, le: Length, slenderness: float, e_min: Size, squash: Force, terms: list[float], by_stiffness: bool
) -> Bowing:
    """`squash` is Ac fcd, and `terms` are those of αb."""
    return Bowing(h, le, slenderness, e_min, squash, tuple(terms), by_stiffness)


def true_use(section: Ultimate, N: float, Mx: float, My: float, level: bool) -> float:
    found, M = resistance(section, N, Mx, My, level), math.hypot(Mx, My)
    axial = N / found.NRd_compression if N > 0 else -N / (found.NRd_tension or 1e-9)
    if axial > 1 or found.M_least > M:
        return max(axial, found.M_least / max(M, 1e-9))
    return M / max(found.MRd, 1e-9) if M else axial


def worst_of(bounds: Array, exact: Callable[[int], float]) -> tuple[int, float]:
    """The index whose exact use is greatest, trying only those whose bound leaves them a chance."""
    best, most = 0, -math.inf
    for n in np.argsort(-bounds, kind="stable").tolist():
        if bounds[n] <= most * (_CLOSE if bounds[n] < _SURE or most > 1 else 1):
            break
        if (use := exact(n)) > most:
            best, most = n, use
    return best, most


@dataclass
class _Batch:
    """Rows in one situation, or each in its own, with their design forces."""

    rows: Sequence[ForceRow]
    situation: Callable[[int], Situation]
    forces: tuple[Array, Array, Array]


class _Ranking:
    def __init__(self, context: Context, element: Element, lift: ColumnLift, laws: Laws) -> None:
        self.context, self.element, self.lift, self.laws = context, element, lift, laws
        self.uniform = all(g.start is None and g.end is None for g in element.reinforcement or ())
        self._sections: dict[object, Ultimate] = {}

    def sections(self, rows: Sequence[ForceRow], middle: bool) -> list[Ultimate]:
        """Those that are alike are one object."""
        if self.uniform:
            return [self._section(rows[0], middle)] * len(rows)
        places = [tension_face(force_of(row, "M")) if (x := row.x) is None else x for row in rows]
        known = {place: self._section(rows[places.index(place)], middle) for place in dict.fromkeys(places)}
        return [known[place] for place in places]

    def _section(self, row: ForceRow, middle: bool) -> Ultimate:
        face = tension_face(force_of(row, "M"))
        key = None if self.uniform else (face if row.x is None else row.x, middle)
        if key not in self._sections:
            at = critical_section(self.element, row, self.lift) if middle else row
            made = ultimate_section(self.context, self.element, self.laws, Tendons(), face, at)
            alike = (known for known in self._sections.values() if known is made or known == made)
            self._sections[key] = next(alike, made)
        return self._sections[key]

    def is_symmetric(self, rows: Sequence[ForceRow]) -> bool:
        """Between the ends, for all these rows."""
        distinct = {id(each): each for each in self.sections(rows, True)}
        return all(is_symmetric(each.versions()[0]) for each in distinct.values())

    def worst(self, batches: Sequence[_Batch]) -> tuple[Pick, float]:
        N, Mx, My = (np.concatenate(each) for each in zip(*(batch.forces for batch in batches), strict=True))
        starts = [0, *accumulate(len(batch.rows) for batch in batches)]
        sections: list[Ultimate] = []
        for batch in batches:
            first = batch.situation(0)
            sections += self.sections(batch.rows, first.minimum or first.middle)
        if len(distinct := dict(zip(map(id, sections), sections, strict=True))) == 1:
            bounds = greatest_use(sections[0], N, Mx, My)
        else:
            bounds, ids = np.zeros(len(N)), np.fromiter(map(id, sections), int)
            for key, section in distinct.items():
                mine = ids == key
                bounds[mine] = greatest_use(section, N[mine], Mx[mine], My[mine])
        level = is_strip(self.element)
        n, use = worst_of(bounds, lambda n: true_use(sections[n], N.item(n), Mx.item(n), My.item(n), level))
        which = bisect_right(starts, n) - 1
        n -= starts[which]
        return Pick(batches[which].rows[n], batches[which].situation(n)), use


def _forces(rows: Sequence[ForceRow], gamma: Sequence[float], strip: bool) -> tuple[Array, Array, Array]:
    values = np.array([(row.N or 0.0, row.M or 0.0, 0.0 if strip else row.My or 0.0) for row in rows])
    values[np.abs(values) < 1] = 0
    N, Mx, My = values.T * np.where(values[:, 0] > 0, gamma[0] * gamma[1], gamma[0])
    return N, Mx, My


def _in_xy(Mu: Array, Mv: Array, turn: float) -> tuple[Array, Array]:
    sin, cos = math.sin(turn), math.cos(turn)
    return Mu * cos + Mv * sin, Mv * cos - Mu * sin


def _minimum(rows: list[ForceRow], N: Array, shapes: list[Situation], axes: Sequence[Bowing], turn: float) -> _Batch:
    totals = [axis.least(N) for axis in axes]
    Mu = (np.array([[each.share_x] for each in shapes]) * totals[0]).ravel()
    Mv = (np.array([[each.share_y] for each in shapes]) * totals[1]).ravel()
    forces = np.concatenate([N] * len(shapes)), *_in_xy(Mu, Mv, turn)
    return _Batch(rows * len(shapes), lambda n: shapes[n // len(rows)], forces)


def _middle(
    ranking: _Ranking, rows: list[ForceRow], N: Array, gamma: float, axes: Sequence[Bowing], turn: float, as_round: bool
) -> list[_Batch]:
    context, element = ranking.context, ranking.element
    ends, pushed = ends_by_row(context, rows, ranking.lift, as_round), N > 0
    rows, N = [row for row, keep in zip(rows, pushed.tolist(), strict=True) if keep], N[pushed]
    table = np.array([(x.MA, x.MB, x._sense, y.MA, y.MB, y._sense) for x, y in (ends[id(r)] for r in rows)], float).T
    if element.transverse_load:
        table[[1, 4]] = np.nan
    Mu, Mv = (axis.total(N, gamma * table[k], gamma * table[k + 1]) for axis, k in zip(axes, (0, 3), strict=True))

    def batch(keep: Array, xs: Array, ys: Array) -> _Batch:
        xs, ys = xs[keep], ys[keep]
        forces = N[keep], *_in_xy(xs * Mu[keep], ys * Mv[keep], turn)
        kept = [row for row, wanted in zip(rows, keep.tolist(), strict=True) if wanted]
        return _Batch(kept, lambda n: between_ends(xs.item(n), ys.item(n)), forces)

    if as_round:
        return [batch(N > 0, *np.array([direction(row) for row in rows]).T)]
    flips = SIGNS[: 2 if is_strip(element) else 4]
    if ranking.is_symmetric(rows):
        flips = SIGNS[:1]
    either = (gamma * table[[0, 3]] < STRAIGHT * N) | (len(own_situations(context)) > 1)
    found = [
        batch((either[0] | (x > 0)) & (either[1] | (y > 0)), x * table[2], y * table[5] * (not is_strip(element)))
        for x, y in flips
    ]
    return [each for each in found if each.rows]


def _unranked(rows: list[ForceRow], of_row: Callable[[ForceRow], list[Situation]]) -> list[Pick]:
    return [Pick(row, situation) for row in rows for situation in of_row(row)]


def _unmirrored(
    context: Context, element: Element, lift: ColumnLift, laws: Laws | None, picks: list[Pick]
) -> list[Pick]:
    """In a symmetric section, situations that differ only in sign are one; with no bars known, one pick says so."""
    if laws is None or element.is_prestressed or not picks:
        return picks
    ranking = _Ranking(context, element, lift, laws)
    try:
        if not ranking.is_symmetric([picks[0].row]) or not ranking.uniform:
            return picks
    except Missing:
        return picks[:1]
    kept: dict[object, Pick] = {}
    for pick in picks:
        each = pick.situation
        kept.setdefault((id(pick.row), each.minimum, each.middle, abs(each.share_x), abs(each.share_y)), pick)
    return list(kept.values())


def _can_rank(element: Element, axes: Sequence[Bowing | None]) -> bool:
    return not element.is_prestressed and all(axis is None or axis._slenderness <= _ESTIMATED_TO for axis in axes)


@function
def governing(
    context: Context,
    element: Element,
    rows: list[ForceRow],
    lift: ColumnLift,
    slender: bool,
    as_round: bool,
    laws: Laws | None,
    gamma: list[float] | None,
    x: Bowing | None,
    y: Bowing | None,
) -> list[Pick]:
    """Of each row's `situations`, those that can govern. `gamma` is γn and γn1; a buried member is not `slender`."""

    def of_row(row: ForceRow) -> list[Situation]:
        return situations(context, element, rows, row, slender, lift, as_round)

    if not _can_rank(element, (x, y)) or rows[0].N is None:
        return _unmirrored(context, element, lift, laws, _unranked(rows, of_row))
    heavy = heaviest(context, rows)
    if laws is None or gamma is None:
        return _unranked(heavy[:1] or rows[:1], of_row)
    ranking, (N, Mx, My) = _Ranking(context, element, lift, laws), _forces(rows, gamma, is_strip(element))
    own = [
        _Batch(rows, lambda n, each=each: each, (N, each.share_x * Mx, each.share_y * My))  # type: ignore[misc]
        for each in own_situations(context)
    ]
    try:
        if not slender or not heavy:
            return [ranking.worst(own)[0]]
        if x is None or y is None:
            return [ranking.worst(own)[0], *_unranked(heavy[:1], of_row)]
        turn = principal_axes(section_of(context, element)).turn
        least = _minimum(heavy, _forces(heavy, gamma, True)[0], about_each_axis(element), (x, y), turn)
        middle = _middle(ranking, rows, N, gamma[0] * gamma[1], (x, y), turn, as_round)
        if any(row.second_order for row in rows):
            # The rule may leave the middle of these rows unjudged, so they stand for no other.
            marked = {id(row) for row in rows if row.second_order}
            parts = [[_only(each, marked, flag) for each in middle] for flag in (True, False)]
            groups = [[*own, least], *([each for each in part if each.rows] for part in parts)]
            return [ranking.worst(group)[0] for group in groups if group]
        return [ranking.worst([*own, least, *middle])[0]]
    except Missing:
        return _unranked(heavy or rows[:1], of_row)


def _only(batch: _Batch, marked: set[int], flag: bool) -> _Batch:
    keep = [n for n, row in enumerate(batch.rows) if (id(row) in marked) == flag]
    N, Mx, My = (each[keep] for each in batch.forces)
    return _Batch([batch.rows[n] for n in keep], lambda n: batch.situation(keep[n]), (N, Mx, My))


@function
def governing_on_ellipse(
    context: Context,
    element: Element,
    rows: list[ForceRow],
    lift: ColumnLift,
    step: float,
    laws: Laws | None,
    gamma: list[float] | None,
    x: Bowing | None,
    y: Bowing | None,
) -> list[Pick]:
    """As `governing`, among the oblique minimum moments of the most compressed rows."""
    heavy, points = heaviest(context, rows), ellipse(step)
    if not heavy or not _can_rank(element, (x, y)):
        return _unmirrored(context, element, lift, laws, _unranked(heavy, lambda row: points))
    if laws is not None and gamma is not None and x is not None and y is not None:
        try:
            turn = principal_axes(section_of(context, element)).turn
            batch = _minimum(heavy, _forces(heavy, gamma, True)[0], points, (x, y), turn)
            return [_Ranking(context, element, lift, laws).worst([batch])[0]]
        except Missing:
            pass
    return _unranked(heavy, lambda row: points[:1])
