"""The axes and dimensions of a solid, given the kind of member that it is."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np
import shapely
from pydantic import ValidationError
from shapely.geometry.base import BaseGeometry

from nbrcheck.geometry import slices
from nbrcheck.geometry.body import Body, BrokenGeometry
from nbrcheck.geometry.mesh import Mesh, Points, area_vectors, cross, volume
from nbrcheck.geometry.ribs import ribbed_fields
from nbrcheck.geometry.section_shapes import section_of, size
from nbrcheck.model import Section
from nbrcheck.model.element import BLOCKS

UPRIGHT = ("column", "pile", "caisson")
LINEAR = (*UPRIGHT, "beam", "member", "cable")
WALLS = ("wall", "retaining_wall")

_UP = np.eye(3)[2]
#: No member is smaller or larger than these, in metres.
_SMALLEST, _LARGEST = 2e-4, 1e4
_STATIONS = np.linspace(0.0513, 0.9491, 13)


@dataclass(eq=False)
class Form:
    """A solid turned as it stands in the world, but not yet moved there. Axes are as `Member` describes them."""

    mesh: Mesh
    axes: Points
    origin: Points
    size: Points
    #: Whether it fills its bounding box.
    is_box: bool
    #: Its dimensions, under the names of the element's fields.
    fields: dict[str, Any] = field(default_factory=dict)
    #: Of a linear member, the section that `fields` describes, in its axes.
    outline: BaseGeometry | None = None
    #: Whether its section or thickness changes from place to place.
    varies: bool = False
    #: Whether it is a beam that turns in plan.
    is_curved: bool = False
    #: Whether one section holds from end to end.
    is_prism: bool = False
    #: Its axis or outline and its volume, once they have been worked out.
    laid_out: dict[object, tuple[list[Points], float]] = field(default_factory=dict)

    @cached_property
    def plan(self) -> BaseGeometry:
        return slices.shadow(self.mesh)

    @cached_property
    def bounds(self) -> Points:
        return np.array([self.mesh.vertices.min(axis=0), self.mesh.vertices.max(axis=0)])

    @property
    def rotation(self) -> float:
        return round(math.atan2(self.axes[0, 1], self.axes[0, 0]), 9) + 0.0


class Forms:
    """Works each different solid out once."""

    def __init__(self) -> None:
        self._known: dict[object, Form] = {}

    def of(self, body: Body, placement: Points, kind: str, width: float | None = None, catalogue: bool = False) -> Form:
        """`placement` holds the product's own axes as columns; `width` is the one that a beam or wall is known to have.

        `catalogue` says that the body was swept from a catalogue section.
        """
        turn = body.matrix[:3, :3]
        key = body.mesh, kind, width, catalogue, (np.concatenate((turn, placement)).round(12) + 0.0).tobytes()
        if key not in self._known:
            mesh = body.mesh
            turned = Mesh(mesh.vertices @ turn.T, mesh.triangles, mesh.parts, mesh.patched)
            sweep = None if body.sweep is None else body.sweep @ turn.T
            with np.errstate(all="ignore"):
                try:
                    self._known[key] = _Solid(turned, placement.T, sweep, catalogue).form(kind, width)
                except ValidationError:
                    raise BrokenGeometry("its solid has no section", "seu sólido não forma uma seção") from None
        return self._known[key]


class _Solid:
    def __init__(self, mesh: Mesh, own_axes: Points, sweep: Points | None, catalogue: bool) -> None:
        self.mesh, self.own_axes, self.sweep = mesh, own_axes, sweep
        #: A catalogue section is always swept along the member; any other profile may be its plan or its elevation.
        self.is_section = sweep is not None and catalogue
        if not np.ptp(mesh.vertices, axis=0).max() < _LARGEST:
            raise BrokenGeometry("its solid is impossibly large", "seu sólido tem tamanho impossível")
        self.corners = mesh.vertices[mesh.triangles]
        vectors = area_vectors(self.corners)
        areas = np.sqrt((vectors**2).sum(axis=1))
        self.vectors, self.areas = vectors[areas > 1e-12], areas[areas > 1e-12]
        if len(self.areas) < 4:
            raise BrokenGeometry("its body has no volume", "seu corpo não tem volume")
        self.normals = self.vectors / self.areas[:, None]

    def form(self, kind: str, width: float | None) -> Form:
        axes = self._linear_axes(kind, width) if kind in LINEAR else self._flat_axes(kind, width)
        local = self.mesh.vertices @ axes.T
        low, high = local.min(axis=0), local.max(axis=0)
        extent = high - low
        if not extent.min() >= _SMALLEST:
            raise BrokenGeometry("its body has no volume", "seu corpo não tem volume")
        start = np.array([(low[0] + high[0]) / 2, (low[1] + high[1]) / 2, low[2]])
        is_box = len(self.mesh.parts) == 1 and abs(volume(self.corners) / extent.prod() - 1) < 1e-3
        form = Form(self.mesh, axes, start @ axes, extent, bool(is_box))
        own = Mesh(local - start, self.mesh.triangles, self.mesh.parts)
        along = np.abs(self.normals @ axes[2])
        is_prism = len(own.parts) == 1 and bool(((along < 1e-3) | (along > 0.999)).all())
        is_prism = is_prism and bool(np.minimum(own.vertices[:, 2], extent[2] - own.vertices[:, 2]).max() < 2e-4)
        form.is_prism = is_prism
        if kind in LINEAR:
            _measure_linear(form, own, kind, is_prism)
        elif kind in BLOCKS:
            _measure_block(form, own, kind, is_prism)
        elif kind in WALLS or kind == "slab":
            _measure_plate(form, own, kind in WALLS, is_prism)
        return form

    def _linear_axes(self, kind: str, width: float | None) -> Points:
        z = self._axis(kind, width)
        if kind in UPRIGHT or abs(z[2]) > 0.999:
            z = z if z[2] >= 0 else -z
            return _axes(self._across(z), z)
        if self.sweep is not None and abs(z @ self.sweep[2]) > 0.999:
            z = z if z @ self.sweep[2] > 0 else -z
        else:
            along = next(value for value in self.own_axes @ z if abs(value) > 0.5)
            z = z if along > 0 else -z
        level = _unit(cross(_UP, z))
        # A section with level or upright faces stands as gravity sees it; any other follows its largest faces.
        square = np.abs(self.normals @ np.array([level, cross(z, level)]).T).max(axis=1) > 0.99999
        sides = np.abs(self.normals @ z) < 0.2
        if self.areas[square].sum() > 0.1 * self.areas[sides].sum():
            return _axes(level, z)
        return _axes(self._across(z, level), z)

    def _axis(self, kind: str, width: float | None) -> Points:
        """The direction along which it casts the least shadow, among those that its kind allows."""
        if self.sweep is not None and self.is_section:
            return np.asarray(self.sweep[2])
        edges = (self.corners - self.corners[:, [1, 2, 0]]).reshape(-1, 3)
        lengths = np.sqrt((edges**2).sum(axis=1))
        longest = np.argsort(-lengths.round(6), kind="stable")[:120]
        longest = longest[lengths[longest] > 1e-6]
        found = edges[longest] / lengths[longest, None]
        preferred = [] if self.sweep is None else [self.sweep[2]]
        if kind in UPRIGHT:
            preferred.append(_UP)
        else:
            x = self._across(_UP)
            preferred += [x, cross(_UP, x)]
        found = np.concatenate([preferred, found])
        shadows = np.abs(found @ self.vectors.T).sum(axis=1)
        shadows[: len(preferred)] *= 0.995
        if kind in UPRIGHT:
            shadows[np.abs(found[:, 2]) < 0.6] = np.inf
        elif kind == "beam":
            shadows[np.abs(found[:, 2]) > 0.75] = np.inf
        best = np.asarray(found[shadows.argmin()])
        return self._stub_axis(best, width) if kind == "beam" and abs(best[2]) < 1e-3 else best

    def _stub_axis(self, axis: Points, width: float | None) -> Points:
        """A piece of beam may be shorter than it is wide: its declared width, or else its sweep, tells."""
        other = _unit(cross(_UP, axis))
        long, short, high = np.ptp(self.mesh.vertices @ np.array([axis, other, _UP]).T, axis=0)
        if width is not None:
            return other if abs(long - width) < 2e-3 < abs(short - width) else axis
        is_swept = self.sweep is not None and abs(self.sweep[2] @ other) > 0.999
        return other if is_swept and long <= 1.5 * high else axis

    def _flat_axes(self, kind: str, width: float | None) -> Points:
        z = _UP
        if kind == "slab":
            z = self._commonest(-self.normals, self.normals[:, 2] < -0.55)
            z = _UP if z[2] > 1 - 1e-9 else z
        if kind not in WALLS:
            return _axes(self._across(z), z)
        x = self._across(z)
        y = cross(z, x)
        fits = np.abs(np.ptp(self.mesh.vertices @ np.array([y, x]).T, axis=0) - (width or np.inf)) < 2e-3
        if fits.sum() == 1:
            return _axes(x if fits[0] else y, z)
        return _axes(x if np.abs(self.vectors @ y).sum() >= np.abs(self.vectors @ x).sum() else y, z)

    def _commonest(self, normals: Points, allowed: Any) -> Points:
        """The direction that the greatest area faces."""
        if not allowed.any():
            return np.asarray(_UP)
        normals, areas = normals[allowed], self.areas[allowed]
        alike = normals[np.argsort(-areas)[:40]] @ normals.T > 0.99999
        return _unit(areas * alike[(alike @ areas).argmax()] @ normals)

    def _across(self, z: Points, like: Points | None = None) -> Points:
        """An x axis square to `z` and to most of the side faces, as near as may be to the product's own."""
        if like is None:
            like = next(axis for axis in self.own_axes if abs(axis @ z) < 0.8)
        u = _unit(like - (like @ z) * z)
        v = cross(z, u)
        sideways = self.vectors @ u + 1j * (self.vectors @ v)
        weights = np.abs(sideways)
        sideways, weights = sideways[weights > 1e-9], weights[weights > 1e-9]
        if not len(weights):
            return u
        # Four times the angle makes the four sides of a rectangle one direction.
        turns = (sideways / weights) ** 4
        tried = np.concatenate([[1], turns[np.argsort(-weights)[:40]]])
        alike = np.abs(tried[:, None] - turns) < 8e-3
        scores = alike @ weights
        best = int(np.argmax(scores > 0.98 * scores.max()))
        if scores[best] < 0.15 * weights.sum() and self.mesh.vertices.size > 60:
            return u
        angle = float(np.angle(weights * alike[best] @ turns)) / 4
        return u if abs(angle) < 1e-7 else np.asarray(math.cos(angle) * u + math.sin(angle) * v)


def _unit(vector: Points) -> Points:
    return vector / math.sqrt(vector @ vector)


def _axes(x: Points, z: Points) -> Points:
    return np.array([x, cross(z, x), z])


def _measure_linear(form: Form, own: Mesh, kind: str, is_prism: bool) -> None:
    x, y, length = form.size.tolist()
    form.fields["length"] = size(length)
    if form.is_box:
        form.outline = shapely.box(-x / 2, -y / 2, x / 2, y / 2)
        form.fields["section"] = Section(width=size(x), height=size(y))
        return
    if kind == "beam" and not is_prism and _measure_curved(form, own):
        return
    cuts = [slices.cut(own, share * length) for share in ((0.4871,) if is_prism else _STATIONS)]
    cuts = [cut for cut in cuts if cut.area > 1e-9]
    if not cuts:
        raise BrokenGeometry("its body has no volume", "seu corpo não tem volume")
    # A cut through a hole in the web comes in two pieces.
    cuts = sorted([cut for cut in cuts if cut.geom_type == "Polygon"] or cuts, key=lambda cut: cut.area)
    # A notch takes a station or two; a section that holds over more is the member's, and so is a taper's thin end.
    steady = (a for a, b in zip(cuts[:3], cuts[2:], strict=False) if b.area < 1.002 * a.area)
    form.outline = next(steady, cuts[0])
    form.varies = cuts[-1].area > 1.05 * cuts[0].area
    form.fields["section"] = section_of(form.outline, kind)
    if not form.varies:
        # Ends cut askew make the bounding box longer than the axis.
        mean = volume(own.vertices[own.triangles]) / form.outline.area
        form.fields["length"] = (
            size(mean) if len(own.parts) == 1 and 0.9 * length < mean < length - 0.01 else size(length)
        )


def _measure_curved(form: Form, own: Mesh) -> bool:
    """A level beam of even depth that curves or turns in plan, which no cut along one axis would measure."""
    breadth, depth, _ = form.size.tolist()
    if form.axes[1, 2] < 1 - 1e-9 or len(own.parts) > 1 or np.abs(own.vertices[:, 1]).min() < depth / 2 - 2e-4:
        return False
    least, commonest = slices.thicknesses(form.mesh, upright=True)
    if breadth < 1.2 * commonest or least < 0.97 * commonest:
        return False
    length = volume(own.vertices[own.triangles]) / (least * depth)
    form.outline = shapely.box(-least / 2, -depth / 2, least / 2, depth / 2)
    form.fields = {"section": Section(width=size(least), height=size(depth)), "length": size(length)}
    form.is_curved = True
    return True


def _measure_block(form: Form, own: Mesh, kind: str, is_prism: bool) -> None:
    x, y, height = form.size.tolist()
    if form.is_box:
        form.fields |= {"section": Section(width=size(x), height=size(y)), "height": size(height)}
        return
    plan = slices.shadow(own)
    levels = np.unique(own.vertices[:, 2].round(3)).tolist()
    if not is_prism and 2 < len(levels) < 20:
        # A pedestal, or piles drawn with their cap, are no part of its height.
        kept = []
        for low, high in pairwise(levels):
            lower, upper = (slices.cut(own, low + share * (high - low)).area for share in (0.26, 0.73))
            if lower > 0.45 * plan.area or abs(lower - upper) > 0.01 * lower:
                kept += [low, high]
        height = kept[-1] - kept[0] if kept else height
    form.varies = not is_prism and slices.cut(own, 0.987 * form.size[2]).area < 0.9 * plan.area
    form.fields |= {"section": section_of(plan, kind), "height": size(height)}


def _measure_plate(form: Form, own: Mesh, is_wall: bool, is_prism: bool) -> None:
    x, y, z = form.size.tolist()
    if is_wall:
        form.fields |= {"length": size(x), "height": size(z)}
    if form.is_box or (is_prism and not is_wall):
        form.fields["thickness"] = size(y if is_wall else z)
        return
    if not is_wall and (ribbed := ribbed_fields(own, z, form.rotation)):
        form.fields |= ribbed
        return
    least, commonest = slices.thicknesses(own, is_wall)
    form.varies = abs(commonest - least) > 2e-3
    if not is_wall and form.axes[2, 2] < 0.97:
        least = min(least, _waist(own))
    form.fields["thickness"] = size(least)


def _waist(own: Mesh) -> float:
    """Of a flight of steps: the lowest level above its soffit on which several corners lie."""
    corners = own.vertices[own.triangles]
    soffit = corners[area_vectors(corners)[:, 2].argmin(), 0, 2]
    levels, counts = np.unique((np.unique(own.vertices.round(4), axis=0)[:, 2] - soffit).round(3), return_counts=True)
    return float(min(levels[(levels > 0.03) & (counts >= 6)], default=math.inf))
