"""The clear distance from a beam's web to those beside it, which share its flange."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import NDArray

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.mechanics.concrete.flanges import across_webs
from nbrcheck.model import Element
from nbrcheck.model.record import Distance

#: Beams within this angle run side by side.
_PARALLEL = math.sin(math.radians(10))
#: Faces this near touch. Metres.
_TOUCH = 0.02


def _webs(context: Context) -> NDArray[np.float64]:
    """Of each beam with an axis: the x and y of both ends, the level of its top, its height and its width."""

    def index() -> NDArray[np.float64]:
        beams = ((e.axis, e.section) for e in context.graph.as_designed.values() if e.kind == "beam")
        rows = [
            (*axis[0][:2], *axis[-1][:2], (axis[0][2] + axis[-1][2]) / 2, section.height, across_webs(section))
            for axis, section in beams
            if axis and section and section.height and section.width
        ]
        return np.array(rows, float).reshape(-1, 7)

    return context.once(_webs, index)


def _by_axes(context: Context, beam: Element, width: float, flange: float) -> list[float]:
    """On each side, the nearest web that reaches the flange and runs beside half of the longest span."""
    (x, y, z), (x_end, y_end, z_end) = (beam.axis or [])[0], (beam.axis or [])[-1]
    if (length := math.hypot(x_end - x, y_end - y)) < _TOUCH:
        return []
    webs, top, along = _webs(context), (z + z_end) / 2, np.array([x_end - x, y_end - y]) / length
    webs = webs[(webs[:, 4] > top - flange - _TOUCH) & (webs[:, 4] - webs[:, 5] < top - _TOUCH)]
    ends = webs[:, :4].reshape(-1, 2, 2) - (x, y)
    s, t = ends @ along, ends @ (-along[1], along[0])
    beside = np.minimum(s.max(1), length) - np.maximum(s.min(1), 0)
    span = min(max((each.length for each in beam.spans or ()), default=beam.span or length), length)
    offset = t.mean(1)
    gap = abs(offset) - (width + webs[:, 6]) / 2
    counts = (beside >= span / 2) & (abs(t[:, 1] - t[:, 0]) <= _PARALLEL * abs(s[:, 1] - s[:, 0])) & (gap > -_TOUCH)
    return [max(float(side.min()), 0.0) for sign in (1, -1) if len(side := gap[counts & (sign * offset > 0)])]


def _by_slabs(context: Context, beam: Element, width: float) -> list[float]:
    """A slab that spans one way from it to another beam has that web a span away; the longest two are its sides."""
    slabs = [
        e for e in context.graph.carried(beam) if e.kind == "slab" and e.spanning == "one_way" and not e.cantilever
    ]
    spans = [e.span for e in slabs if e.span and [each.kind for each in context.graph.supports(e)] == ["beam", "beam"]]
    return [max(span - width, 0.0) for span in sorted(spans)[-2:]]


@function(cached=True)
def web_gaps(context: Context, beam: Element) -> list[Distance]:
    """One for each side on which the model shows another web."""
    section = context.need(beam, "section")
    width = across_webs(section)
    if beam.axis:
        return _by_axes(context, beam, width, section.flange_thickness or 0.0)
    return _by_slabs(context, beam, width)
