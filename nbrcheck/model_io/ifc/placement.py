"""Placements and transformation operators as 4 x 4 matrices, with translations in metres."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from nbrcheck.geometry.body import BrokenGeometry
from nbrcheck.model_io.ifc.entities import Entity

Matrix = NDArray[np.float64]
_Vector = tuple[float, float, float]

IDENTITY: Matrix = np.eye(4)
IDENTITY.flags.writeable = False


def transformed(points: NDArray[np.float64], matrix: Matrix) -> NDArray[np.float64]:
    return points @ matrix[:3, :3].T + matrix[:3, 3]


class Placements:
    """Works each placement out once. The matrices that it returns are shared: never change one."""

    def __init__(self, scale: float) -> None:
        self._scale = scale
        self._known: dict[int, Matrix] = {}

    def world(self, placement: Entity | None) -> Matrix:
        """Of a product's `ObjectPlacement`. Raises BrokenGeometry if it is placed relative to itself."""
        chain: dict[int, Entity] = {}
        matrix = IDENTITY
        while placement is not None:
            key = placement.id()
            if key in self._known:
                matrix = self._known[key]
                break
            if key in chain:
                raise BrokenGeometry(
                    "its placement is cyclic (it is relative to itself)",
                    "seu posicionamento é cíclico (é relativo a si mesmo)",
                )
            if placement.is_a() != "IfcLocalPlacement":
                is_on_grid = placement.is_a() == "IfcGridPlacement"
                matrix = self._known[key] = self._on_grid(placement) if is_on_grid else self._by_kernel(placement)
                break
            chain[key] = placement
            placement = placement.get_argument(0)
        for key, local in reversed(chain.items()):
            relative = local.get_argument(1)
            if relative is None:
                raise BrokenGeometry("its placement is incomplete", "seu posicionamento está incompleto")
            matrix = self._known[key] = matrix @ self.axes(relative)
        return matrix

    def axes(self, position: Entity | None) -> Matrix:
        """Of an IfcAxis2Placement3D or 2D."""
        if position is None:
            return IDENTITY
        key = position.id()
        if key not in self._known:
            flat = position.is_a() == "IfcAxis2Placement2D"
            z = _direction(None if flat else position.get_argument(1), (0.0, 0.0, 1.0))
            x = _square_to(z, position.get_argument(1 if flat else 2))
            self._known[key] = self._matrix(x, _cross(z, x), z, position.get_argument(0))
        return self._known[key]

    def operator(self, operator: Entity) -> Matrix:
        """Of an IfcCartesianTransformationOperator, which may also scale and mirror."""
        kind, get = operator.is_a(), operator.get_argument
        solid = "3D" in kind
        z = _direction(get(4) if solid else None, (0.0, 0.0, 1.0))
        x = _square_to(z, get(0))
        y = _cross(z, x)
        if _dot(_direction(get(1), y), y) < 0:
            y = (-y[0], -y[1], -y[2])
        matrix = self._matrix(x, y, z, get(2))
        scales = [get(3) or 1.0] * 3
        if kind.endswith("nonUniform"):
            scales[1:] = [get(5) or scales[0], get(6) or scales[0]] if solid else [get(4) or scales[0], 1.0]
        if scales != [1.0, 1.0, 1.0]:
            matrix[:3, :3] *= scales
        return matrix

    def mapping(self, item: Entity) -> Matrix:
        """Of an IfcMappedItem: from its source's coordinates to those of the representation that holds it."""
        return self.operator(item.get_argument(1)) @ self.axes(item.get_argument(0).get_argument(0))

    def _matrix(self, x: _Vector, y: _Vector, z: _Vector, location: Entity) -> Matrix:
        at, scale = (*location.get_argument(0), 0.0), self._scale
        return np.array(
            (
                (x[0], y[0], z[0], at[0] * scale),
                (x[1], y[1], z[1], at[1] * scale),
                (x[2], y[2], z[2], at[2] * scale),
                (0.0, 0.0, 0.0, 1.0),
            )
        )

    def _on_grid(self, placement: Entity) -> Matrix:
        """At a crossing of straight grid lines."""
        at, along = _crossing(placement.PlacementLocation)
        towards = placement.PlacementRefDirection
        if towards is not None:
            along = np.array(towards.DirectionRatios) if towards.is_a("IfcDirection") else _crossing(towards)[0] - at
        x, matrix = _unit((along[0], along[1], 0.0)), np.eye(4)
        matrix[:2, :2], matrix[:3, 3] = ((x[0], -x[1]), (x[1], x[0])), at * self._scale
        line = placement.PlacementLocation.IntersectingAxes[0]
        above = (*line.PartOfU, *line.PartOfV, *line.PartOfW)[0].ObjectPlacement
        # A grid that is itself placed on a grid could be placed on itself.
        self._known[placement.id()] = np.full((4, 4), math.nan)
        return self.world(above) @ matrix

    def _by_kernel(self, placement: Entity) -> Matrix:
        """A placement along an alignment."""
        from nbrcheck.model_io.ifc.kernel import placement_matrix

        return placement_matrix(placement)


def _crossing(intersection: Entity) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """Where two grid lines cross, after their offsets, and the direction of the first."""
    offsets = (*(intersection.OffsetDistances or ()), 0.0, 0.0, 0.0)
    normals, distances = [], []
    for axis, offset in zip(intersection.IntersectingAxes, offsets, strict=False):
        start, end = (np.array(point.Coordinates[:2]) for point in axis.AxisCurve.Points)
        x, y = (end - start) / math.dist(start, end) * (1 if axis.SameSense else -1)
        normals.append((-y, x))
        distances.append(start @ (-y, x) + offset)
    return np.array([*np.linalg.solve(normals, distances), offsets[2]]), np.array([normals[0][1], -normals[0][0]])


def _dot(a: Sequence[float], b: Sequence[float]) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def _cross(a: _Vector, b: _Vector) -> _Vector:
    return (a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0])


def _unit(v: Sequence[float]) -> _Vector:
    size = math.sqrt(_dot(v, v))
    if not size > 1e-12:
        raise BrokenGeometry("its placement has a null direction", "seu posicionamento tem uma direção nula")
    return (v[0] / size, v[1] / size, v[2] / size)


def _direction(direction: Entity | None, default: _Vector) -> _Vector:
    return default if direction is None else _unit((*direction.get_argument(0), 0.0))


def _square_to(z: _Vector, direction: Entity | None) -> _Vector:
    """The x axis: `direction`, or the schema's default, made square to z."""
    x = _direction(direction, (1.0, 0.0, 0.0) if abs(z[0]) < 1 - 1e-12 else (0.0, 1.0, 0.0))
    along = _dot(x, z)
    return _unit((x[0] - along * z[0], x[1] - along * z[1], x[2] - along * z[2]))
