"""The deflection of each span of a beam, from the moments given along it."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated, ClassVar

from nbrcheck.language.functions import function
from nbrcheck.model import Element, ForceRow
from nbrcheck.model.position import Span
from nbrcheck.model.record import Length, Quantity

#: The rows draw a span's diagram when no gap is longer than this share of it.
_WIDEST_GAP = 0.26
_STEPS = 24


@dataclass(frozen=True)
class Bent:
    """A span under one combination. Its deflection is `shape` × |M| l² / EI, with M that of `row`."""

    PATH: ClassVar[str] = "spans."

    #: A cantilever counts double.
    l_span: Length
    shape: Annotated[float, Quantity("")]
    _row: ForceRow
    _name: str

    @property
    def row(self) -> ForceRow:
        """The one whose moment sets the stiffness: the greatest sagging one, or that at a cantilever's root."""
        return self._row

    @property
    def label(self) -> str:
        return self._name


def _along(rows: list[ForceRow], span: Span) -> list[ForceRow]:
    """Those in the span, in order; none unless they draw it."""
    found = sorted((r for r in rows if span.start - 1e-3 <= (r.x or 0) <= span.end + 1e-3), key=lambda r: r.x or 0)
    xs = [span.start, *(row.x or 0 for row in found), span.end]
    return found if max(b - a for a, b in pairwise(xs)) <= _WIDEST_GAP * (span.end - span.start) else []


def _moments(rows: list[ForceRow], places: list[float]) -> Iterator[float]:
    """Straight between rows, with the bulge that the fall in their shear shows."""
    points = [(row.x or 0, row.M or 0, row.V) for row in rows]
    pairs = [(*a, *b) for a, b in pairwise(points) if b[0] - a[0] > 1e-6]
    ends = [pair[3] for pair in pairs[:-1]]
    for x in places:
        start, M_a, V_a, end, M_b, V_b = pairs[bisect_left(ends, x)]
        gap = end - start
        t = (x - start) / gap
        bulge = 0.0 if V_a is None or V_b is None or not 0 < t < 1 else abs(V_a - V_b) * gap * t * (1 - t) / 2
        yield M_a * (1 - t) + M_b * t + bulge


def _line(rows: list[ForceRow], span: Span) -> tuple[list[float], float, float]:
    """EI × the sag from the chord at equal steps, and EI × the slope at each end, downwards positive."""
    start, step = span.start, (span.end - span.start) / _STEPS
    slope, sags = 0.0, [0.0]
    for M in _moments(rows, [start + (n + 0.5) * step for n in range(_STEPS)]):
        turn = -M * step
        sags.append(sags[-1] + (slope + turn / 2) * step)
        slope += turn
    chord = sags[-1] / (step * _STEPS)
    return [sag - chord * step * n for n, sag in enumerate(sags)], -chord, slope - chord


def _bent(spans: list[Span], n: int, rows: list[ForceRow]) -> Bent | None:
    span = spans[n]
    if not (own := _along(rows, span)):
        return None
    sags, first, last = _line(own, span)
    if not span.cantilever:
        # The last sag is zero but for rounding.
        row, sag = max(own, key=lambda row: row.M or 0), max(sags[:-1])
    else:
        # The tip falls by its own bending, and by the turn of the span behind it.
        leads = n == 0
        behind = spans[1 if leads else n - 1]
        if behind.cantilever or not (theirs := _along(rows, behind)):
            return None
        _, start, end = _line(theirs, behind)
        row, sag = min(own, key=lambda row: row.M or 0), (last - start if leads else end - first) * span.length
    length = span.length * (1 + span.cantilever)
    return Bent(length, max(sag, 0) / (abs(row.M or 0) * length**2) if row.M else 0.0, row, span.label)


def _equal_spans(element: Element, rows: list[ForceRow]) -> list[Span]:
    """Of a continuous beam whose length is a whole number of its `span`, if the moments peak over those supports."""
    span, length = element.span, element.length
    if element.kind != "beam" or not element.continuous or element.cantilever or not span or not length:
        return []
    count = round(length / span)
    if count < 2 or abs(count * span - length) > 0.01 * length:
        return []
    step = length / count
    for n in range(1, count):
        worst = min((row for row in rows if abs((row.x or 0) - n * step) < step / 2), key=_sag, default=None)
        if worst is None or _sag(worst) >= 0 or abs((worst.x or 0) - n * step) > 0.05 * step:
            return []
    spans = [Span.model_construct(number=n + 1, start=n * step, end=(n + 1) * step, length=step) for n in range(count)]
    # One that never sags may be an overhang.
    return spans if all(any(_sag(row) > 0 for row in _along(rows, each)) for each in spans) else []


def _sag(row: ForceRow) -> float:
    return row.M or 0.0


@function(cached=True)
def bent_spans(element: Element, rows: list[ForceRow] | None) -> list[Bent]:
    """Each span under each combination; none unless the rows of every combination draw every span."""
    spans = sorted(element.spans or (), key=lambda span: span.start) or _equal_spans(element, rows or [])
    if not rows or all(span.cantilever for span in spans) or any(row.x is None or row.M is None for row in rows):
        return []
    cases: dict[str | None, list[ForceRow]] = {}
    for row in rows:
        cases.setdefault(row.case, []).append(row)
    found = [_bent(spans, n, each) for each in cases.values() for n in range(len(spans))]
    return [each for each in found if each] if all(found) else []


@function
def span_names(bays: list[Bent]) -> list[str]:
    return list(dict.fromkeys(bay.label for bay in bays))
