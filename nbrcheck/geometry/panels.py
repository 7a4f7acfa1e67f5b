"""A slab as panels between its beams and walls, each with its edges and spans."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from nbrcheck.geometry.contacts import REACH
from nbrcheck.geometry.dimensions import WALLS
from nbrcheck.geometry.spans import into_support
from nbrcheck.geometry.supports import BEAMS, Supports
from nbrcheck.model.position import Edge, Panel
from nbrcheck.model.record import record

#: A part of a slab narrower than this is no panel, and a side shorter than this is the notch of a column.
_NARROW, _NOTCH = 0.15, 0.25
_SAMPLES = np.array([0.1, 0.3, 0.5, 0.7, 0.9])


class _Side(NamedTuple):
    start: list[float]
    end: list[float]
    support: str
    #: Indices into the slab's lines of support.
    on: list[int]


class _Span(NamedTuple):
    clear: float
    #: Of the supports that it runs into.
    widths: list[float]

    def length(self, depth: float) -> float:
        length = self.clear
        for width in self.widths:
            length += into_support(width, depth)
        return round(length, 4)


class _Plan(NamedTuple):
    sides: list[_Side]
    spans: list[_Span]
    cantilever: bool


def slab_panels(supports: Supports, ids: list[str], depths: list[float]) -> Iterator[tuple[int, list[Panel]]]:
    """Of each slab that rests on something. Floors that repeat are worked out once."""
    layout, kinds = supports.layout, supports.kinds
    known: dict[object, list[_Plan]] = {}
    for n, beneath in supports.beneath.items():
        if not beneath or layout.pieces[n].on_ground:
            continue
        lines = [k for k in beneath if kinds[k] in (*BEAMS, *WALLS)]
        # A column off its beams props it, and so may what a file names.
        propped = any(k not in lines for k in supports.found[n]) or supports.given.get(n) == []
        # A flight may rest on a landing.
        flights = (c.other for c in layout.contacts[n] if kinds[c.other] == "slab")
        is_flight = layout.axes[n, 2, 2] < 0.97 and any(True for _ in flights)
        near = {contact.other for k in (n, *lines) for contact in layout.contacts[k]}
        beside = [
            k
            for k in sorted(near)
            if kinds[k] == "slab"
            and (k == n or (layout.pieces[n].is_cast and layout.pieces[k].is_cast))
            and min(layout.tops[k], layout.tops[n]) - max(layout.bottoms[k], layout.bottoms[n]) > depths[n] / 2
        ]
        widths = [supports.runs.width(k) if kinds[k] in BEAMS else depths[k] for k in lines]
        under = (layout.plan_key(k) for k in lines)
        key = (
            propped,
            is_flight,
            layout.plan_key(n),
            *under,
            *np.round(widths, 4).tolist(),
            *map(layout.plan_key, beside),
        )
        if key not in known:
            floor = _Floor([layout.plan(k) for k in lines], widths, [layout.plan(k) for k in beside])
            known[key] = floor.panels(layout.plan(n), propped)
            if is_flight:
                known[key] = [_Plan(plan.sides, [], False) if plan.cantilever else plan for plan in known[key]]
        panels = []
        normal = layout.axes[n, 2].tolist()
        level = float(layout.centres[n] @ layout.axes[n, 2]) + layout.halves[n][2]

        def raised(xy: list[float], normal: list[float] = normal, level: float = level) -> list[float]:
            return [*xy, round((level - xy[0] * normal[0] - xy[1] * normal[1]) / normal[2], 4)]

        for number, (sides, spans, cantilever) in enumerate(known[key], start=1):
            edges = [
                record(
                    Edge,
                    {
                        "start": raised(side.start),
                        "end": raised(side.end),
                        "support": side.support,
                        "on": [ids[lines[k]] for k in side.on] or None,
                    },
                )
                for side in sides
            ]
            lengths = sorted(span.length(depths[n]) for span in spans)
            fields: dict[str, Any] = dict(zip(("span", "long_span"), (*lengths, None, None), strict=False))
            panels.append(record(Panel, {"number": number, "edges": edges, "cantilever": cantilever, **fields}))
        yield n, panels


class _Floor:
    """In plan: the beams and walls under one slab, and the slabs at its level."""

    def __init__(self, lines: list[BaseGeometry], widths: list[float], slabs: list[BaseGeometry]) -> None:
        self._lines, self._slabs = np.array(lines, dtype=object), np.array(slabs, dtype=object)
        self._widths = np.array(widths)

    def panels(self, plan: BaseGeometry, propped: bool) -> list[_Plan]:
        clear = plan.difference(shapely.union_all(self._lines)) if len(self._lines) else plan
        # Beams stop at the faces of columns, and the slab over a column must not join the panels round it.
        opened = clear.buffer(-_NARROW / 2, join_style="mitre").buffer(_NARROW / 2, join_style="mitre")
        parts = [part for part in shapely.get_parts(opened) if part.area > 0.2]
        parts.sort(key=lambda part: (round(part.bounds[1], 2), round(part.bounds[0], 2)))
        return [self._panel(part, propped) for part in parts]

    def _panel(self, part: shapely.Polygon, propped: bool) -> _Plan:
        box = shapely.oriented_envelope(part)
        outer = shapely.Polygon(part.exterior)
        shape = box if outer.area > 0.95 * box.area and box.difference(outer).buffer(-0.2).is_empty else outer
        ring = shapely.get_coordinates(shapely.orient_polygons(shape.simplify(0.01)))
        steps = np.diff(ring, axis=0)
        lengths = np.hypot(*steps.T)
        kept = lengths >= min(_NOTCH, lengths.max())
        starts, steps, lengths = ring[:-1][kept], steps[kept], lengths[kept]
        out = np.column_stack([steps[:, 1], -steps[:, 0]]) / lengths[:, None]
        samples = starts[:, None] + _SAMPLES[:, None] * steps[:, None]
        probes = samples + 1.5 * REACH * out[:, None]
        hits = shapely.intersects_xy(self._lines[:, None, None], probes[..., 0], probes[..., 1]).reshape(
            -1, *probes.shape[:2]
        )
        is_held = hits.any(axis=0).mean(axis=1) > 0.5
        widths = (hits.any(axis=2) * self._widths[:, None]).max(axis=0, initial=0)
        probes = samples + (widths + 2 * REACH)[:, None, None] * out[:, None]
        beyond = shapely.intersects_xy(self._slabs[:, None, None], probes[..., 0], probes[..., 1])
        goes_on = beyond.any(axis=0).mean(axis=1) > 0.5
        sides = [
            _Side(
                starts[k].round(4).tolist(),
                (starts[k] + steps[k]).round(4).tolist(),
                "free" if not is_held[k] else "continuous" if goes_on[k] else "supported",
                np.flatnonzero(hits[:, k].any(axis=1)).tolist() if is_held[k] else [],
            )
            for k in range(len(starts))
        ]
        if propped or not is_held.any():
            return _Plan(sides, [], False)
        # Seen along the longest held side and across it: how far the span runs into each of four sides, if it is held.
        first = out[np.argmax(lengths * is_held)]
        ways = np.array([first, -first, [-first[1], first[0]], [first[1], -first[0]]])
        facing = ways @ out.T > 0.7
        held = (facing @ (lengths * is_held) > 0.5 * (facing @ lengths)).tolist()
        widest = [float(widths[each].max(initial=0)) for each in facing]
        across = np.ptp(ring @ ways[[0, 2]].T, axis=0).tolist()
        spans = [_Span(across[k // 2], widest[k : k + 2]) for k in (0, 2) if held[k] and held[k + 1]]
        # A slab that goes on past a free side may be held by what lies there.
        cantilever = bool(is_held.sum() == (is_held & facing[0]).sum() and not (goes_on & ~is_held & facing[1]).any())
        # Nor is one a cantilever that has walls or beams within it.
        cantilever = cantilever and not shapely.intersects(self._lines, outer.convex_hull.buffer(-_NOTCH)).any()
        return _Plan(sides, [_Span(across[0], widest[:1])] if cantilever else spans, cantilever)
