"""Reads the placed members of a design as a structure, and fills the fields that no file gave."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, NamedTuple

import shapely

from nbrcheck.geometry.contacts import Layout, Placed
from nbrcheck.geometry.dimensions import LINEAR, WALLS, Form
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
from nbrcheck.model.element import BLOCKS, FOUNDATIONS
from nbrcheck.model.position import Panel, Span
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


class _Said(NamedTuple):
    """All that a member's fields depend on, besides how it stands."""

    id: str
    material: str | None
    is_precast: bool
    is_measured: bool
    depth: float


_Fields = list[dict[str, Any]]


@dataclass
class Known:
    """What was last found of a structure. It is not sought again while all that it rests on is the same."""

    supports: Supports | None = None
    #: What else `fields` were worked out from.
    basis: object = None
    #: Of each member: what it shows by itself and by its supports, then its spans, lifts or panels.
    fields: tuple[_Fields, _Fields] = ([], [])

    def foresee(self, elements: list[Element], solids: Mapping[str, tuple[Form, Points]]) -> None:
        """Works `fields` out as they are if no other file changes them. `lay_out` meets any fault again."""
        with suppress(Exception):
            if self.supports and self.supports.holds_for(placed := _placed(elements, solids)):
                self.update(self.supports, placed, solids)

    def update(self, supports: Supports, placed: list[_Placed], solids: Collection[str]) -> None:
        said = [
            _Said((e := each.element).id, e.material, bool(e.precast), e.id in solids, each.depth) for each in placed
        ]
        if supports is not self.supports or said != self.basis:
            self.fields = _own_fields(supports, said), _divisions(supports, said)
            self.supports, self.basis = supports, said


def lay_out(
    elements: list[Element], solids: Mapping[str, tuple[Form, Points]], guessed: Collection[str], known: Known
) -> None:
    """`solids` are those that a reader measured, and `guessed` the ids whose `supported_by` it worked out."""
    placed = _placed(elements, solids)
    supports = known.supports if known.supports and known.supports.holds_for(placed) else None
    layout: Layout[Placed] = supports.layout if supports else Layout(placed)
    number = {each.element.id: n for n, each in enumerate(placed)}
    _found_by_plan(placed, layout, [each for each in elements if each.id not in number], solids)
    given = {
        n: [number[name] for name in names] if all(name in number for name in names) else []
        for n, each in enumerate(placed)
        if (names := each.element.supported_by) and each.element.id not in guessed
    }
    if not supports or supports.given != given:
        supports = Supports(layout, given)
        supports.detach()
    known.update(supports, placed, solids)
    for n, (each, fields) in enumerate(zip(placed, known.fields[0], strict=True)):
        if n not in given:
            each.element.supported_by = None
        _fill(each.element, fields)
    _place_uprights(elements, solids)
    for each, fields in zip(placed, known.fields[1], strict=True):
        _fill(each.element, fields)


def _placed(elements: list[Element], solids: Mapping[str, tuple[Form, Points]]) -> list[_Placed]:
    typed, placed = TypedSolids(), []
    for element in elements:
        solid = solids.get(element.id)
        # A solid's axes are those of the kind that it was measured as.
        if solid and element.kind in LINEAR and solid[0].outline is None:
            continue
        if solid := solid or typed.of(element):
            placed.append(_Placed(element, element.kind or "", *solid))
    return placed


def _own_fields(supports: Supports, said: list[_Said]) -> _Fields:
    layout, ids = supports.layout, [each.id for each in said]
    holes, seats = Holes(layout), Seats(layout, ids)
    found: _Fields = [{} for _ in said]
    for n, (piece, each, fields) in enumerate(zip(layout.pieces, said, found, strict=True)):
        if n not in supports.given:
            fields["supported_by"] = [ids[k] for k in supports.found[n]]
        if piece.kind in LINEAR:
            fields["length"] = round(supports.runs.lengths.get(n, float(layout.forms[n].size[2])), 6)
        if each.material not in ("concrete", None):
            continue
        if piece.kind in ("beam", "column"):
            fields["openings"], fields["notches"] = holes.of_bar(n)
        elif piece.kind == "slab" and not piece.on_ground:
            fields["openings"] = holes.of_slab(n)
        elif piece.kind in BLOCKS:
            fields["openings"] = holes.of_block(n)
        if piece.kind in ("beam", "slab") and each.is_measured and not piece.on_ground:
            fields["seats"] = seats.of(n, supports.found[n], each.is_precast)
    return found


def _divisions(supports: Supports, said: list[_Said]) -> _Fields:
    ids, depths = [each.id for each in said], [each.depth for each in said]
    found: _Fields = [{} for _ in said]
    for n, fields in beam_fields(supports, ids, depths):
        if supports.layout.pieces[n].kind == "beam":
            found[n] = fields
            if said[n].material == "concrete":
                faces = ({"start": b.start, "end": b.end, "interior": b.interior} for b in fields["bearings"])
                fields["support_faces"] = [record(SupportFaces, each) for each in faces]
                fields |= _summary(fields["spans"])
    for n, lifts in column_lifts(supports):
        found[n] = {"lifts": lifts}
    for n, panels in slab_panels(supports, ids, depths):
        found[n] = {"panels": panels, **_summary(panels)}
    return found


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
