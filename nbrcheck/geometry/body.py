"""A solid as a reader hands it over, and the failure of one that cannot be measured."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from nbrcheck.geometry.mesh import Mesh
from nbrcheck.model.text import Text


class BrokenGeometry(Exception):
    """One product's geometry cannot be read; the run goes on without it."""

    def __init__(self, en: str, pt: str) -> None:
        super().__init__(en)
        self.cause = Text(en, pt)


class Body(NamedTuple):
    """A mesh, which products of one shape share, and the rigid motion that puts it in its place."""

    mesh: Mesh
    matrix: NDArray[np.float64]
    #: The reader's record of the profile that it was swept from, if any, and the profile's axes (rows) in the
    #: mesh's coordinates.
    profile: Any = None
    sweep: NDArray[np.float64] | None = None
    #: Mapped items nested below it.
    depth: int = 0
