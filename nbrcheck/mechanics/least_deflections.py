"""How little each span can deflect under its own moments, to hold against a deflection that is declared."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

from nbrcheck.language.functions import function
from nbrcheck.mechanics.concrete.elastic_line import bent_spans
from nbrcheck.mechanics.force_diagrams import Plane, one_span
from nbrcheck.model import Element, ForceRow
from nbrcheck.model.record import Length, Moment


@dataclass(frozen=True)
class Sag:
    """A span's deflection over M l² / EI: `least` under loads that deflect it little, and `usual` as a rule."""

    PATH: ClassVar[str] = "forces."

    l_span: Length
    M: Moment
    least: float
    usual: float
    _row: ForceRow

    @property
    def row(self) -> ForceRow:
        return self._row


def _of_span(rows: list[ForceRow], length: float, continuous: bool) -> list[Sag]:
    """One load in the middle, or else a uniform one; with the greatest hogging moment at both ends."""
    row = max(rows, key=lambda each: each.M or 0.0, default=None)
    if row is None or not row.M or row.M < 0:
        return []
    hogging = max(0.0, *(-(each.M or 0.0) for each in rows))
    # Fixed ends take as much as the middle under one load, and twice as much under a uniform one.
    ratio = 2.0 if continuous and not hogging else hogging / row.M
    return [Sag(length, row.M, (2 - min(ratio, 1)) / 24, (5 - min(ratio, 2)) / 48, row)]


def _of_arm(element: Element, rows: list[ForceRow], length: float, plane: Plane) -> list[Sag]:
    """A load that falls to nothing at the tip, or else a uniform one; on a post, a uniform one or one at the top."""
    M, row = max(((abs((row.M if plane == "x" else row.My) or 0.0), row) for row in rows), key=lambda pair: pair[0])
    return [Sag(length, M, *((1 / 4, 1 / 3) if element.kind == "column" else (1 / 5, 1 / 4)), row)] if M else []


@function
def sags(element: Element, rows: list[ForceRow], plane: Plane = "x") -> list[Sag]:
    """From the elastic line where the rows draw every span; else from the greatest moments of each span, or of all."""
    length = one_span(element)
    if element.cantilever:
        return _of_arm(element, rows, length, plane) if length and rows else []
    if drawn := bent_spans(element, rows):
        return [Sag(bay.l_span, abs(bay.row.M or 0.0), bay.shape, bay.shape, bay.row) for bay in drawn if bay.shape]
    if element.spans and all(row.x is not None for row in rows):
        spans = [span for span in element.spans if not span.cantilever]
        owns = ([row for row in rows if span.start - 1e-3 <= (row.x or 0.0) <= span.end + 1e-3] for span in spans)
        return [
            sag for span, own in zip(spans, owns, strict=True) for sag in _of_span(own, span.length, span.continuous)
        ]
    return _of_span(rows, length, bool(element.continuous)) if length else []
