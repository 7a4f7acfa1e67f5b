"""IfcOpenShell's geometry kernels, for what the reader does not mesh itself.

The native code follows references without looking for cycles, so nothing reaches it unvetted.
"""

from __future__ import annotations

from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from nbrcheck.geometry.body import BrokenGeometry
from nbrcheck.geometry.mesh import Mesh, is_closed
from nbrcheck.model_io.ifc.entities import Entity

#: A wall with a thousand cuts nests as many booleans; far deeper overflows the native stack.
_DEEPEST = 1200
_MOST_ENTITIES = 2_000_000
#: What the light kernel can be trusted with. It gets some arcs and half spaces wrong, and reports nothing.
_PLAIN = frozenset(
    (
        *("IfcProductDefinitionShape", "IfcShapeRepresentation", "IfcBoundingBox"),
        *("IfcMappedItem", "IfcRepresentationMap", "IfcCartesianTransformationOperator3D"),
        *("IfcAxis2Placement2D", "IfcAxis2Placement3D", "IfcExtrudedAreaSolid", "IfcBooleanResult", "IfcCsgSolid"),
        *("IfcRectangleProfileDef", "IfcArbitraryClosedProfileDef", "IfcPolyline"),
    )
)
_LEAVES = frozenset(
    (
        "IfcCartesianPoint",
        "IfcDirection",
        "IfcCartesianPointList2D",
        "IfcCartesianPointList3D",
        "IfcGeometricRepresentationContext",
        "IfcGeometricRepresentationSubContext",
    )
)


def cyclic() -> BrokenGeometry:
    return BrokenGeometry("its geometry is cyclic (it contains itself)", "sua geometria é cíclica (contém a si mesma)")


def too_complex() -> BrokenGeometry:
    return BrokenGeometry("its geometry is too complex to mesh", "sua geometria é complexa demais para gerar a malha")


def vet(root: Entity) -> bool:
    """Whether what `root` refers to takes the full kernel. Raises BrokenGeometry if it is cyclic or too large."""
    needs_full = False
    done: dict[int, tuple[int, int]] = {}
    open_: dict[int, list[Entity]] = {}
    stack = [root]
    while stack:
        entity = stack[-1]
        key = entity.id()
        if key in done:
            stack.pop()
        elif key not in open_:
            needs_full = needs_full or not _is_plain(entity)
            open_[key] = children = _references(entity)
            if any(child.id() in open_ for child in children):
                raise cyclic()
            if len(open_) > _DEEPEST:
                raise too_complex()
            stack += children
        else:
            below = [done[child.id()] for child in open_.pop(key)]
            done[key] = size, depth = 1 + sum(n for n, _ in below), 1 + max((d for _, d in below), default=0)
            if size > _MOST_ENTITIES or depth > _DEEPEST:
                raise too_complex()
    return needs_full


def _is_plain(entity: Entity) -> bool:
    kind = entity.is_a()
    if kind == "IfcIndexedPolyCurve":
        return all(segment.is_a() == "IfcLineIndex" for segment in entity.get_argument(1) or ())
    return kind in _PLAIN


def _references(entity: Entity) -> list[Entity]:
    found, values = [], [entity.get_argument(n) for n in range(len(entity))]
    while values:
        value = values.pop()
        if isinstance(value, tuple):
            if value and not isinstance(value[0], float | int):
                values += value
        elif value is not None and not isinstance(value, str | float | int) and value.id():
            if value.is_a() in _LEAVES:
                value.get_argument(0)  # A number that is not one raises here, not in native code.
            else:
                found.append(value)
    return found


@cache
def _settings() -> Any:
    import ifcopenshell.geom

    settings = ifcopenshell.geom.settings()
    settings.set("no-normals", True)
    settings.set("circle-segments", 96)
    settings.set("mesher-linear-deflection", 2e-4)
    settings.set("reorient-shells", True)
    return settings


def kernel_mesh(entity: Entity, representation: Entity | None, needs_full: bool) -> Mesh:
    """Of a vetted item, or of a product's representation with its openings cut; in local coordinates."""
    import ifcopenshell.geom

    # The light kernel is several times quicker; the full one gets whatever that fails on.
    for library in ("manifold", "opencascade")[needs_full:]:
        log = ifcopenshell.logger()
        log.output_format(log.FMT_INMEMORY)
        try:
            shape = ifcopenshell.geom.create_shape(_settings(), entity, representation, library, log)
        except RuntimeError:
            continue
        geometry = shape if representation is None else shape.geometry
        mesh = Mesh(
            np.array(geometry.verts, dtype=np.float64).reshape(-1, 3),
            np.array(geometry.faces, dtype=np.int32).reshape(-1, 3),
        )
        sound = all(message.severity < log.LOG_ERROR for message in log.log_messages())
        if len(mesh.triangles) and sound and (library == "opencascade" or is_closed(mesh)):
            return mesh
    raise BrokenGeometry("its solid could not be built", "seu sólido não pôde ser construído")


def profile_rings(profile: Entity) -> tuple[tuple[tuple[float, float], ...], ...]:
    """The outer boundary of a profile, then each hole."""
    import ifcopenshell.geom
    import shapely

    vet(profile)
    drawn = ifcopenshell.geom.create_shape(_settings(), profile)
    edges = np.array(drawn.verts).reshape(-1, 3)[np.array(drawn.edges).reshape(-1, 2), :2].round(9)
    face = shapely.build_area(shapely.MultiLineString(edges.tolist()))
    rings = shapely.get_rings(shapely.get_parts(face)[0])
    return tuple(tuple((x, y) for x, y in ring.coords[:-1]) for ring in rings)


def placement_matrix(placement: Entity) -> NDArray[np.float64]:
    import ifcopenshell.geom

    vet(placement)
    matrix = ifcopenshell.geom.create_shape(_settings(), placement).matrix
    return np.array(matrix, dtype=np.float64).reshape(4, 4).T
