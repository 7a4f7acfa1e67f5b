"""A physical member of an IFC model, as the member reader hands it to the bar reader."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from nbrcheck.geometry.dimensions import Form
from nbrcheck.model import Element


@dataclass
class Member:
    """One member, with its pieces merged. Lengths are metres; coordinates are float64, in world axes.

    `axes` holds three unit row vectors, right-handed, and `(point - origin) @ axes.T` is a point's
    local x, y, z. In a beam, column, pile or other linear member, x and y are the section's (width
    and height; y points up in a beam), z runs along the member (upwards in a column or pile), and
    `origin` is the centre of the section's bounding box at z = 0, the member's start. In a slab,
    footing or cap, z is the upward normal; in a wall, x runs along it, y across it and z up;
    `origin` is then the centre of the underside's bounding box. `size` is the extent on each axis.
    """

    element: Element
    #: The STEP ids of the IFC products that make it up.
    entities: list[int]
    #: Outward-facing triangles, openings cut; both are empty when the geometry could not be read.
    vertices: NDArray[np.float64]
    triangles: NDArray[np.int32]
    origin: NDArray[np.float64]
    axes: NDArray[np.float64]
    size: NDArray[np.float64]
    #: Fields of `element` that were worked out rather than read.
    inferred: set[str] = field(default_factory=set)
    #: The first triangle of each of its solids. They may touch or overlap, and keep the faces between them.
    parts: tuple[int, ...] = (0,)
    #: Which of the files holds its `entities`.
    document: int = 0
    #: Its measured solid, and the shift that puts that in its place.
    solid: tuple[Form, NDArray[np.float64]] | None = None

    @classmethod
    def without_solid(cls, element: Element, entities: list[int], inferred: set[str]) -> Member:
        nothing = np.zeros((0, 3)), np.zeros((0, 3), dtype=np.int32)
        return cls(element, entities, *nothing, np.zeros(3), np.eye(3), np.zeros(3), inferred)
