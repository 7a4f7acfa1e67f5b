"""The results of a structural analysis model as the file gives them: reactions, and forces in members."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from nbrcheck.geometry.mesh import Points, cross
from nbrcheck.model_io.case_names import state_in
from nbrcheck.model_io.ifc.document import Document
from nbrcheck.model_io.ifc.entities import Entity, text_of
from nbrcheck.model_io.ifc.exporters import plain
from nbrcheck.model_io.ifc.placement import transformed
from nbrcheck.model_io.ifc.statics import Load, Span

_DEEPEST = 6


class Axis(NamedTuple):
    """A straight analysis member in the world. `axes` holds its x (along it), y and z as rows."""

    start: Points
    length: float
    axes: Points


class Case(NamedTuple):
    """What a group of results is for, in the words of a row of forces."""

    case: str | None = None
    state: str | None = None
    action: str | None = None


def _possible(values: Points) -> Points:
    if not np.abs(values).max() < 1e15:
        raise ValueError("too large to be meant")
    return values


class Results:
    """Every method may raise BrokenGeometry or one of MALFORMED."""

    def __init__(self, document: Document) -> None:
        self._document = document
        units = document.units
        self._force = units.of("FORCEUNIT") or 1.0
        moment = units.of("TORQUEUNIT") or self._force * units.length
        self._wrench = np.repeat([self._force, moment], 3)
        self._line_load = units.of("LINEARFORCEUNIT") or self._force / units.length
        self._axes: dict[int, Axis] = {}
        self._factors: dict[int, dict[int, float]] = {}

    def point(self, item: Entity) -> Points:
        return self._placed(item, self._topology(item, "IfcVertexPoint"))

    def axis(self, member: Entity) -> Axis:
        if member.id() not in self._axes:
            edge = self._topology(member, "IfcEdge")
            ends = edge.EdgeElement if edge.is_a("IfcOrientedEdge") else edge
            if ends.is_a("IfcEdgeCurve") and not ends.EdgeGeometry.is_a("IfcLine"):
                raise ValueError("a curved member")
            start, end = self._placed(member, ends.EdgeStart), self._placed(member, ends.EdgeEnd)
            if edge.is_a("IfcOrientedEdge") and not edge.Orientation:
                start, end = end, start
            length = math.dist(start, end)
            if not 1e-6 < length < 1e4:
                raise ValueError("no length")
            x, turn = (end - start) / length, self._document.placements.world(member.ObjectPlacement)[:3, :3]
            given = getattr(member, "Axis", None)
            ups = [turn @ given.DirectionRatios] if given else []
            y = next(y for up in (*ups, turn[:, 2], turn[:, 0]) if np.linalg.norm(y := cross(up, x)) > 1e-6)
            y = y / np.linalg.norm(y)
            self._axes[member.id()] = Axis(start, length, np.array([x, y, cross(x, y)]))
        return self._axes[member.id()]

    def _topology(self, item: Entity, kind: str) -> Entity:
        return next(each for shape in item.Representation.Representations for each in shape.Items if each.is_a(kind))

    def _placed(self, item: Entity, vertex: Entity) -> Points:
        point = np.array((*vertex.VertexGeometry.Coordinates, 0.0)[:3]) * self._document.units.length
        return _possible(transformed(point, self._document.placements.world(item.ObjectPlacement)))

    def case(self, group: Entity) -> Case:
        loads = group.ResultForLoadGroup
        name = text_of(loads and loads.Name) or text_of(group.Name) or f"#{group.id()}"
        if loads is not None and loads.PredefinedType in ("LOAD_CASE", "LOAD_GROUP"):
            return Case(action=name)
        said = (loads and loads.Purpose, name, loads and loads.Description, loads and loads.ObjectType)
        return Case(name, state_in([plain(text_of(each)) for each in said]))

    def wrench(self, load: Entity) -> Points:
        """Of an IfcStructuralLoadSingleForce."""
        return _possible(self._wrench * [load.get_argument(n) or 0.0 for n in range(1, 7)])

    def reaction(self, activity: Entity, node: Entity) -> Points:
        """What the support exerts on the structure, in world axes."""
        turn = self._document.placements.world(node.ObjectPlacement)[:3, :3]
        if activity.GlobalOrLocal == "LOCAL_COORDS":
            turn = turn @ self._document.placements.axes(getattr(node, "ConditionCoordinateSystem", None))[:3, :3]
        else:
            turn = self._shared_turn(node)
        return np.asarray(self.wrench(activity.AppliedLoad).reshape(2, 3) @ turn.T).ravel()

    def _shared_turn(self, item: Entity) -> Points:
        """The axes that its analysis model calls global."""
        models = (getattr(relation, "RelatingGroup", None) for relation in item.HasAssignments)
        placement = next(filter(None, (getattr(model, "SharedPlacement", None) for model in models)), None)
        return self._document.placements.world(placement)[:3, :3]

    def span(self, activity: Entity, member: Entity, group: Entity) -> Span | None:
        """None if the result is not one of forces."""
        values = activity.AppliedLoad
        if not values.is_a("IfcStructuralLoadConfiguration"):
            return None
        if not all(value.is_a("IfcStructuralLoadSingleForce") for value in values.Values):
            return None
        axis = self.axis(member)
        axes = axis.axes @ self._shared_turn(member)
        places = self._places(values, axis)
        if not -1e-3 < places[0] < places[-1] - 1e-6 < axis.length + 1 or places != sorted(places):
            raise ValueError("places out of order")
        samples = np.array([self.wrench(value) for value in values.Values])
        span = Span(axis.length, axes, places, samples, activity.GlobalOrLocal == "GLOBAL_COORDS")
        factors = self._factors_of(group.ResultForLoadGroup)
        for relation in member.AssignedStructuralActivity:
            action = relation.RelatedStructuralActivity
            if action.id() in factors:
                span.loads += self._loads(action, axis, axes, factors[action.id()])
        return span

    def _places(self, values: Entity, axis: Axis) -> list[float]:
        if not values.Locations:
            return [axis.length * n / (len(values.Values) - 1) for n in range(len(values.Values))]
        return [
            place[0] * self._document.units.length for place, _ in zip(values.Locations, values.Values, strict=True)
        ]

    def _factors_of(self, group: Entity | None, depth: int = 0) -> dict[int, float]:
        """The factor on each action of a load case or combination."""
        if group is None or depth > _DEEPEST:
            return {}
        if group.id() not in self._factors:
            factors: dict[int, float] = {}
            self._factors[group.id()] = {}
            for relation in group.IsGroupedBy:
                factor = getattr(relation, "Factor", 1.0) * (group.Coefficient or 1.0)
                for item in relation.RelatedObjects:
                    inner = self._factors_of(item, depth + 1) if item.is_a("IfcStructuralLoadGroup") else {item.id(): 1}
                    for key, value in inner.items():
                        factors[key] = factors.get(key, 0) + factor * value
            self._factors[group.id()] = factors
        return self._factors[group.id()]

    def _loads(self, action: Entity, axis: Axis, axes: Points, factor: float) -> Iterator[Load]:
        """Forces only. A load of any other kind is left out, and shows as an imbalance."""
        is_global, applied = action.GlobalOrLocal == "GLOBAL_COORDS", action.AppliedLoad

        def vector(value: Entity, unit: float) -> Points:
            given = np.array([value.get_argument(n) or 0.0 for n in (1, 2, 3)]) * unit * factor
            if is_global and getattr(action, "ProjectedOrTrue", None) == "PROJECTED_LENGTH":
                given *= np.sqrt(np.maximum(0, 1 - axes[0] ** 2))
            return _possible(axes @ given if is_global else given)

        if applied.is_a("IfcStructuralLoadLinearForce"):
            yield Load(0, axis.length, vector(applied, self._line_load), vector(applied, self._line_load))
        elif applied.is_a("IfcStructuralLoadSingleForce") and action.Representation:
            place = float((self.point(action) - axis.start) @ axis.axes[0])
            yield Load(place, place, vector(applied, self._force), vector(applied, self._force))
        elif applied.is_a("IfcStructuralLoadConfiguration"):
            points = list(zip(self._places(applied, axis), applied.Values, strict=True))
            for place, value in points:
                if value.is_a("IfcStructuralLoadSingleForce"):
                    yield Load(place, place, vector(value, self._force), vector(value, self._force))
            for (start, first), (end, last) in pairwise(points):
                if start < end and all(value.is_a("IfcStructuralLoadLinearForce") for value in (first, last)):
                    yield Load(start, end, vector(first, self._line_load), vector(last, self._line_load))
