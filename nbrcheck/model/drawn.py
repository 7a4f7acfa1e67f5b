"""The elements and bars of a design as reports draw them."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray


@dataclass
class BarShape:
    """One single bar as reports draw it: its centre line (n x 3, metres, world axes)."""

    global_id: str
    diameter: float
    points: NDArray[np.float64]


@dataclass
class Shape:
    """An element as reports draw it: a triangle mesh in metres and world axes, and its bars on demand."""

    vertices: NDArray[np.float64]
    triangles: NDArray[np.int32]
    bars: Callable[[], list[BarShape]] = list
    #: The GlobalIds of all its pieces, when it was exported in several.
    global_ids: tuple[str, ...] = ()
