"""Reads the placed members of a design as a structure, and fills the fields that no file gave."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any

import shapely

from nbrcheck.geometry.contacts import Layout, Placed
from nbrcheck.geometry.forms import BLOCKS, LINEAR, WALLS, Form
from nbrcheck.geometry.holes import Holes
from nbrcheck.geometry.lifts import column_lifts
from nbrcheck.geometry.mesh import Points
from nbrcheck.geometry.panels import slab_panels
from nbrcheck.geometry.seats import Seats
from nbrcheck.geometry.spans import beam_fields
from nbrcheck.geometry.supports import Supports
from nbrcheck.geometry.typed_solids import TypedSolids, plan_outline
from nbrcheck.model import Element
from nbrcheck.model.detailing import SupportFaces
from nbrcheck.model.element import FOUNDATIONS
from nbrcheck.model.layout import Panel, Span
from nbrcheck.model.record import record


@dataclass
class _Placed:
    element: Element
    kind: str
    form: Form | None
    shift: Points

    @property
    def bears(self) -> bool:
        return self.kind != "other" and (self.element.material != "other" or bool(self.element.load_bearing))

    @property
    def on_ground(self) -> bool:
        return bool(self.element.on_ground)

    @property
    def is_cast(self) -> bool:
        element = self.element
        return element.material in ("concrete", None) and not (element.precast or element.hinges)

    @property
    def depth(self) -> float:
        assert self.form is not None
        section = self.element.section
        if self.kind in ("slab", *WALLS):
            return self.element.thickness or float(self.form.size.min())
        return (section and section.height) or float(self.form.size[1])


def lay_out(
    elements: list[Element], solids: Mapping[str, tuple[Form, Points]], guessed: Collection[str], known: Supports | None
) -> None:
    """`solids` are those that a reader measured, and `guessed` the ids whose `supported_by` it worked out.

    `known` are the supports that it found, which are not sought again if no file has changed what they rest on.
    """
    typed, placed = TypedSolids(), []
    for element in elements:
        solid = solids.get(element.id)
        # A solid's axes are those of the kind that it was measured as.
        if solid and element.kind in LINEAR and solid[0].outline is None:
            continue
        if solid := solid or typed.of(element):
            placed.append(_Placed(element, element.kind or "", *solid))
    known = known if known and known.holds_for(placed) else None
    layout: Layout[Placed] = known.layout if known else Layout(placed)
    ids = [each.element.id for each in placed]
    number = {name: n for n, name in enumerate(ids)}
    _found_by_plan(placed, layout, [each for each in elements if each.id not in number], solids)
    given = {
        n: [number[name] for name in names] if all(name in number for name in names) else []
        for n, each in enumerate(placed)
        if (names := each.element.supported_by) and each.element.id not in guessed
    }
    supports = known if known and not given else Supports(layout, given)
    holes, seats = Holes(layout), Seats(layout, ids)
    for n, each in enumerate(placed):
        if n not in given:
            each.element.supported_by = None
            _fill(each.element, {"supported_by": [ids[k] for k in supports.found[n]]})
        if each.kind in LINEAR and each.form:
            _fill(each.element, {"length": round(supports.runs.lengths.get(n, float(each.form.size[2])), 6)})
        if each.element.material not in ("concrete", None):
            continue
        if each.kind in ("beam", "column"):
            _fill(each.element, dict(zip(("openings", "notches"), holes.of_bar(n), strict=True)))
        elif each.kind == "slab" and not each.on_ground:
            _fill(each.element, {"openings": holes.of_slab(n)})
        elif each.kind in BLOCKS:
            _fill(each.element, {"openings": holes.of_block(n)})
        if each.kind in ("beam", "slab") and ids[n] in solids and not each.on_ground:
            _fill(each.element, {"seats": seats.of(n, supports.found[n], bool(each.element.precast))})
    _place_uprights(elements, solids)
    depths = [each.depth for each in placed]
    for n, fields in beam_fields(supports, ids, depths):
        if (element := placed[n].element).kind == "beam":
            _fill(element, fields)
            if element.material == "concrete":
                faces = [
                    record(SupportFaces, {"start": b.start, "end": b.end, "interior": b.interior})
                    for b in fields["bearings"]
                ]
                _fill(element, {"support_faces": faces, **_summary(fields["spans"])})
    for n, lifts in column_lifts(supports):
        _fill(placed[n].element, {"lifts": lifts})
    for n, panels in slab_panels(supports, ids, depths):
        _fill(placed[n].element, {"panels": panels, **_summary(panels)})


def _place_uprights(elements: list[Element], solids: Collection[str]) -> None:
    """A typed wall's length, and where it or a column stands on a foundation whose place is given."""
    located = {each.id for each in elements if each.kind in FOUNDATIONS and each.at}
    for each in elements:
        if not each.axis or each.id in solids or each.kind not in ("column", "wall"):
            continue
        (x, y, _), start, end = min(each.axis, key=lambda point: point[2]), each.axis[0], each.axis[-1]
        if each.kind == "wall" and len(each.axis) == 2:
            x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
            turn = math.atan2(end[1] - start[1], end[0] - start[0])
            _fill(each, {"length": math.dist(start[:2], end[:2]), "rotation": turn or None})
        if located.intersection(each.supported_by or ()):
            _fill(each, {"at": [x, y]})


def _summary(parts: list[Span] | list[Panel]) -> dict[str, Any]:
    """The fields that speak of the whole element. One with several spans has no one `span`."""
    if not parts or any(isinstance(part, Span) and part.stops_short for part in parts):
        return {}
    lengths = [part.length if isinstance(part, Span) else part.span for part in parts]
    if None in lengths:
        return {"continuous": True} if any(part.continuous for part in parts) else {}
    cantilever = all(part.cantilever for part in parts)
    return {
        "span": lengths[0] if len(parts) == 1 else None,
        "cantilever": cantilever,
        "continuous": not cantilever and any(part.continuous for part in parts),
    }


def _fill(element: Element, fields: dict[str, Any]) -> None:
    held = element.__dict__
    new = {name: value for name, value in fields.items() if value not in (None, []) and held[name] is None}
    if new:
        held.update(new, measured=[*(held["measured"] or ()), *new])


def _found_by_plan(
    placed: list[_Placed], layout: Layout[Placed], unplaced: list[Element], solids: Collection[str]
) -> None:
    """A foundation typed with no level carries the lowest column over it."""
    bases = [
        each for each in unplaced if each.kind in FOUNDATIONS and each.at and each.section and each.id not in solids
    ]
    columns = [n for n, each in enumerate(placed) if each.kind == "column"]
    if not bases or not columns:
        return
    tree = shapely.STRtree(shapely.points(layout.centres[columns, :2]))
    for base in sorted(bases, key=lambda each: each.kind not in BLOCKS):
        over = [columns[k] for k in tree.query(plan_outline(base, base.at or []), "intersects")]
        for n in over:
            if layout.bottoms[n] < min(layout.bottoms[k] for k in over) + 0.5:
                _fill(placed[n].element, {"supported_by": [base.id]})
