"""The solid of a product. Plain extrusions and faceted shapes are meshed here, each different one once."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import NDArray

from nbrcheck.geometry.body import Body, BrokenGeometry
from nbrcheck.geometry.mesh import Mesh, extruded, from_faces, joined
from nbrcheck.model import input_limits
from nbrcheck.model_io.ifc import kernel
from nbrcheck.model_io.ifc.document import Document
from nbrcheck.model_io.ifc.entities import Entity, text_of
from nbrcheck.model_io.ifc.placement import IDENTITY, Matrix
from nbrcheck.model_io.ifc.profile_outlines import Outlines

_MOST_TRIANGLES = 1_000_000
_BODIES = ("body", "body-fallback", "facetation", "mesh", "")
_NOT_SOLID = ("BoundingBox", "Curve", "Curve2D", "Curve3D", "GeometricCurveSet", "Annotation2D", "Point")
_FACETED = ("IfcFacetedBrep", "IfcFaceBasedSurfaceModel", "IfcShellBasedSurfaceModel")
_TESSELLATED = ("IfcTriangulatedFaceSet", "IfcPolygonalFaceSet")


def representation_of(product: Entity, names: tuple[str, ...] = _BODIES) -> Entity | None:
    """The first of its representations that is called one of `names`."""
    shape = product.get_argument(6)
    found: dict[str, Entity] = {}
    for representation in () if shape is None else shape.get_argument(2):
        name = text_of(representation.get_argument(1)).lower()
        if name or representation.get_argument(2) not in _NOT_SOLID:
            found.setdefault(name, representation)
    return next((found[name] for name in names if name in found), None)


class Bodies:
    def __init__(self, document: Document) -> None:
        self._document = document
        self._placements = document.placements
        self._scale = document.units.length
        self._maps: dict[int, Body] = {}
        self._outlines = Outlines(document)
        self._meshes: dict[object, Mesh] = {}

    def of(self, product: Entity, representation: Entity) -> Body:
        """In world coordinates, with its openings cut. Raises BrokenGeometry or one of MALFORMED."""
        world = self._placements.world(product.get_argument(5))
        body = self._representation(representation, ())
        openings = [relation.get_argument(5) for relation in product.HasOpenings]
        if any(opening is not None and opening.Representation for opening in openings):
            needs_full = False
            for each in (product, *filter(None, openings)):
                self._placements.world(each.ObjectPlacement)
                if each.Representation:
                    needs_full |= kernel.vet(each.Representation)
            body = _in_own_axes(body, kernel.kernel_mesh(product, representation, needs_full))
        return body._replace(matrix=world @ body.matrix)

    def along(self, profile: Entity, start: NDArray[np.float64], axes: NDArray[np.float64], length: float) -> Body:
        """A prism on a profile, with the rows of `axes` for its x, y and z."""
        rings = self._outlines.of(profile)
        if rings is None:
            rings = kernel.profile_rings(profile)
        key = rings, round(length, 9)
        if key not in self._meshes:
            self._meshes[key] = extruded(rings, (0, 0, length))
        matrix = np.eye(4)
        matrix[:3, :3], matrix[:3, 3] = axes.T, start
        return Body(self._meshes[key], matrix, profile, IDENTITY[:3, :3])

    def _representation(self, representation: Entity, within: tuple[int, ...]) -> Body:
        bodies = [self.item(item, within) for item in representation.get_argument(3)]
        solids = [body for body in bodies if body is not None]
        if not solids:
            raise BrokenGeometry("its body holds no solid", "seu corpo não contém nenhum sólido")
        if len(solids) == 1:
            return solids[0]
        if sum(len(body.mesh.triangles) for body in solids) > _MOST_TRIANGLES:
            raise kernel.too_complex()
        mesh = joined([body.mesh.moved(body.matrix) for body in solids])
        return Body(mesh, IDENTITY, depth=max(body.depth for body in solids))

    def item(self, item: Entity, within: tuple[int, ...] = ()) -> Body | None:
        kind = item.is_a()
        if kind == "IfcMappedItem":
            return self._mapped(item, within)
        if kind == "IfcExtrudedAreaSolid" and (body := self._extrusion(item)):
            return body
        if kind in _FACETED:
            return self._faceted(*self._faces(item))
        if kind in _TESSELLATED:
            return self._faceted(*_indexed_faces(item))
        if any(map(item.is_a, ("IfcCurve", "IfcPoint", "IfcGeometricSet", "IfcBoundingBox"))):
            return None
        mesh = kernel.kernel_mesh(item, None, kernel.vet(item))
        while item.is_a("IfcBooleanResult"):
            item = item.FirstOperand
        if item.is_a() != "IfcExtrudedAreaSolid":
            return Body(mesh, IDENTITY)
        return Body(mesh, IDENTITY, item.SweptArea, self._sweep_axes(item)[:3, :3].T)

    def _mapped(self, item: Entity, within: tuple[int, ...]) -> Body:
        source = item.get_argument(0)
        key = source.id()
        if key in within:
            raise kernel.cyclic()
        if len(within) >= input_limits.MAX_MAPPED_DEPTH:
            raise self._document.too_deep(item)
        if key not in self._maps:
            self._maps[key] = self._representation(source.get_argument(1), (*within, key))
        body = self._maps[key]
        if len(within) + body.depth >= input_limits.MAX_MAPPED_DEPTH:
            raise self._document.too_deep(item)
        matrix = self._placements.mapping(item) @ body.matrix
        turn = matrix[:3, :3]
        if np.abs(turn @ turn.T - IDENTITY[:3, :3]).max() < 1e-9 and np.linalg.det(turn) > 0:
            return body._replace(matrix=matrix, depth=body.depth + 1)
        # Scaled or mirrored: the profile's figures no longer describe it.
        return Body(body.mesh.moved(matrix), IDENTITY, depth=body.depth + 1)

    def _sweep_axes(self, solid: Entity) -> Matrix:
        profile, axes = solid.get_argument(0), self._placements.axes
        matrix = axes(solid.get_argument(1))
        return matrix @ axes(profile.get_argument(2)) if profile.is_a("IfcParameterizedProfileDef") else matrix

    def _extrusion(self, solid: Entity) -> Body | None:
        profile = solid.get_argument(0)
        rings = self._outlines.of(profile)
        if rings is None:
            return None
        x, y, z = solid.get_argument(2).get_argument(0)
        if (x or y) and profile.is_a("IfcParameterizedProfileDef"):
            x, y = (x, y) @ self._placements.axes(profile.get_argument(2))[:2, :2]
        depth = solid.get_argument(3) * self._scale / math.hypot(x, y, z)
        key = rings, (round(x * depth, 9), round(y * depth, 9), round(z * depth, 9))
        if key not in self._meshes:
            self._meshes[key] = extruded(*key)
        return Body(self._meshes[key], self._sweep_axes(solid), profile, IDENTITY[:3, :3])

    def _faces(self, item: Entity) -> tuple[list[tuple[float, ...]], list[list[list[int]]]]:
        shells = item.get_argument(0)
        points: list[tuple[float, ...]] = []
        faces = []
        numbers: dict[int, int] = {}
        for shell in shells if isinstance(shells, tuple) else (shells,):
            for face in shell.get_argument(0):
                loops = []
                for bound in face.get_argument(0):
                    loop = []
                    for point in bound.get_argument(0).get_argument(0):
                        loop.append(numbers.setdefault(point.id(), len(points)))
                        if loop[-1] == len(points):
                            points.append(point.get_argument(0))
                    loops.append(loop[::-1] if bound.get_argument(1) is False else loop)
                faces.append(loops)
        return points, faces

    def as_written(self, item: Entity) -> Mesh | None:
        """Faces with only the vertices in common that the file gives them, moved as `item` moves them."""
        if item.is_a() not in (*_FACETED, *_TESSELLATED):
            return None
        points, faces = self._faces(item) if item.is_a() in _FACETED else _indexed_faces(item)
        fans = [(loop[0], loop[n - 1], loop[n]) for loop, *_ in faces for n in range(2, len(loop))]
        vertices = np.array(points, dtype=np.float64) * self._scale
        return Mesh(vertices - vertices[0], np.array(fans, dtype=np.int32).reshape(-1, 3))

    def _faceted(self, points: list[tuple[float, ...]], faces: list[list[list[int]]]) -> Body:
        """Moved to its own corner, so that copies written in world coordinates are seen to be one shape."""
        vertices = np.array(points, dtype=np.float64) * self._scale
        matrix = np.eye(4)
        matrix[:3, 3] = vertices[0]
        vertices = (vertices - vertices[0]).round(7) + 0.0
        key = vertices.tobytes(), repr(faces)
        if key not in self._meshes:
            self._meshes[key] = from_faces(vertices, faces)
        return Body(self._meshes[key], matrix)


def _in_own_axes(body: Body, mesh: Mesh) -> Body:
    """`body` with another mesh, which is in the product's coordinates."""
    sweep = None if body.sweep is None else body.sweep @ body.matrix[:3, :3].T
    return Body(mesh, IDENTITY, body.profile, sweep)


def _indexed_faces(item: Entity) -> tuple[list[tuple[float, ...]], list[list[list[int]]]]:
    points = item.Coordinates.CoordList
    if item.PnIndex and isinstance(item.PnIndex[0], int):
        points = [points[n - 1] for n in item.PnIndex]
    if item.is_a() == "IfcTriangulatedFaceSet":
        faces = [[face] for face in item.CoordIndex]
    else:
        faces = [[face.get_argument(0), *(face.get_argument(1) if len(face) > 1 else ())] for face in item.Faces]
    if min(n for face in faces for loop in face for n in loop) < 1:
        raise IndexError("indices start at 1")
    return list(points), [[[n - 1 for n in loop] for loop in face] for face in faces]
