"""Many placements at once, as 4 x 4 matrices with translations in metres. A broken one is NaN."""

from __future__ import annotations

import numpy as np

from nbrcheck.geometry.bars.arrays import Floats, Ints, cross, dot, norm, where
from nbrcheck.geometry.body import BrokenGeometry
from nbrcheck.model_io.ifc.bars.step_text import MISSING, NULL, Step
from nbrcheck.model_io.ifc.document import Document
from nbrcheck.model_io.ifc.entities import MALFORMED

#: Levels of placement that are read in bulk. Those above are few, and the document knows them already.
_BULK_LEVELS = 6


class Transforms:
    def __init__(self, step: Step, document: Document) -> None:
        self._step = step
        self._document = document
        self._scale = document.units.length

    def points(self, rows: Ints) -> Floats:
        return self._step.triples(rows, "IfcCartesianPoint") * self._scale

    def directions(self, rows: Ints, default: Floats | tuple[float, float, float]) -> Floats:
        given = self._step.triples(rows, "IfcDirection")
        return np.where((rows == NULL)[:, None], default, given / norm(given)[:, None])

    def world(self, rows: Ints, level: int = 0) -> Floats:
        """Of object placements."""
        rows, back = np.unique(rows, return_inverse=True)
        matrices = np.tile(np.eye(4), (len(rows), 1, 1))
        plain = self._step.is_a(rows, "IfcLocalPlacement") & (level < _BULK_LEVELS)
        if plain.any():
            table = self._step.table(rows[plain])
            matrices[plain] = self.world(table.ref(0), level + 1) @ self.axes(table.ref(1))
        for place in where(~plain & (rows != NULL)):
            try:
                entity = self._document.file.by_id(int(self._step.ids[rows[place]]))
                matrices[place] = np.nan if rows[place] == MISSING else self._document.placements.world(entity)
            except (BrokenGeometry, *MALFORMED) as error:
                self._document.sift(error, int(self._step.ids[rows[place]]))
                matrices[place] = np.nan
        return matrices[back]

    def axes(self, rows: Ints) -> Floats:
        """Of IfcAxis2Placement3D or 2D."""
        rows, back = np.unique(rows, return_inverse=True)
        table = self._step.table(rows)
        flat = self._step.is_a(rows, "IfcAxis2Placement2D")
        second = table.ref(1)
        return self._matrices(table.ref(0), np.where(flat, NULL, second), np.where(flat, second, table.ref(2)))[back]

    def operators(self, rows: Ints) -> Floats:
        """Of Cartesian transformation operators, which may also scale and mirror."""
        rows, back = np.unique(rows, return_inverse=True)
        table = self._step.table(rows)
        matrices = self._matrices(table.ref(2), table.ref(4), table.ref(0))
        y = matrices[:, :3, 1]
        # Left out, Axis2 is the y axis made square to the others, so that reversing Axis1 alone is a mirror.
        y[dot(self.directions(table.ref(1), (0.0, 1.0, 0.0)), y) < -1e-9] *= -1
        scale = np.nan_to_num(table.number(3), nan=1.0)
        matrices[:, :3, 0] *= scale[:, None]
        for axis, own in ((1, table.number(5)), (2, table.number(6))):
            matrices[:, :3, axis] *= np.where(np.isnan(own), scale, own)[:, None]
        return matrices[back]

    def _matrices(self, origins: Ints, z_axes: Ints, x_axes: Ints) -> Floats:
        z = self.directions(z_axes, (0.0, 0.0, 1.0))
        x = self.directions(x_axes, np.where(np.abs(z[:, :1]) < 1 - 1e-12, (1.0, 0.0, 0.0), (0.0, 1.0, 0.0)))
        x -= dot(x, z)[:, None] * z
        x /= norm(x)[:, None]
        matrices = np.zeros((len(z), 4, 4))
        for column, vector in enumerate((x, cross(z, x), z, self.points(origins))):
            matrices[:, :3, column] = vector
        matrices[:, 3, 3] = 1.0
        return matrices
