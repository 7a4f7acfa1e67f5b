"""Forces by model and combination, read on demand from the family's solutions."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from nbrcheck.analysis.combinations import Combinations
from nbrcheck.analysis.family import FAMILY, FIRST, SECOND, Response
from nbrcheck.analysis.floor_reactions import PLATE
from nbrcheck.analysis.frame import Frame, as_column_foot
from nbrcheck.analysis.gravity import Gravity
from nbrcheck.analysis.loads import Case
from nbrcheck.analysis.outcome import Array, Indices
from nbrcheck.analysis.solver import carried_to
from nbrcheck.analysis.wind import HORIZONTAL, Horizontal

_SHARING = [choice.sharing for choice in FAMILY]


@dataclass
class Effects:
    """One level of loads, solved. Its methods give arrays by order, model, place, component and load case."""

    frame: Frame
    gravity: Gravity
    #: The level's vertical cases, and their places among those of both levels.
    cases: Sequence[Case]
    columns: Indices
    horizontal: Horizontal
    response: Response
    combinations: Combinations
    #: By number of floors, the mean multiplier of their live loads; empty where they are not reduced.
    reductions: Array

    @cached_property
    def permanent(self) -> Array:
        return self._marked([case.nature == "permanent" for case in self.cases])

    @cached_property
    def live(self) -> Array:
        return self._marked([case.nature != "permanent" for case in self.cases])

    def _marked(self, cases: list[bool]) -> Array:
        return np.append(cases, np.zeros(HORIZONTAL))

    @cached_property
    def _ultimate(self) -> int:
        return sum(each.state == "uls" for each in self.combinations.listed)

    def combined(self, effects: Array, floors_above: Indices | None = None) -> Array:
        """By model, combination, place and component. Live loads that come down several floors may be reduced."""
        if floors_above is not None and len(self.reductions):
            reducible = self._marked([case.nature in ("residential", "commercial") for case in self.cases])
            effects = effects.copy()
            effects[:, :, :, 0] *= 1 - (1 - self.reductions[floors_above, None]) * reducible
        factors, ultimate = self.combinations.factors, self._ultimate
        _, models, *shape, cases = effects.shape
        by_case = effects.reshape(2, models, -1, cases).swapaxes(2, 3)
        both = [factors[:ultimate] @ by_case[SECOND], factors[ultimate:] @ by_case[FIRST]]
        return np.concatenate(both, axis=1).reshape(models, len(factors), *shape)

    @cached_property
    def _tied(self) -> Array | None:
        """What flat slabs add to the beams as the joints move, by stretch of load."""
        if not self.gravity.tied.nnz:
            return None
        moved = np.moveaxis(self.response.solution.tied, 2, 0)
        return np.asarray(self.gravity.tied @ moved.reshape(len(moved), -1))

    @cached_property
    def _diagrams(self) -> Array:
        return np.ascontiguousarray(self.gravity.diagrams[..., self.columns][_SHARING].swapaxes(0, 1))

    def along(self, rows: slice) -> Array:
        """At some stations of one member."""
        bars, count = self.frame.bars, len(self.columns)
        bar, x = self.gravity.stations.bar[rows], self.gravity.stations.x[rows, None]
        forces = self.response.solution.forces[:, :, 6 * bar[0] : 6 * bar[-1] + 6]
        by_bar = forces.reshape(*forces.shape[:2], -1, 6, forces.shape[-1]).transpose(3, 0, 1, 2, 4)
        N, T, Mx0, Mx1, My0, My1 = by_bar.take(bar - bar[0], axis=3)
        simple = np.zeros((3, *N.shape))
        simple[..., :count] = self._diagrams[:, None, :, rows]
        if self._tied is not None:
            for n, matrix in enumerate((self.gravity.shear, self.gravity.moment)):
                simple[n] += np.moveaxis((matrix[rows] @ self._tied).reshape(len(bar), *N.shape[:2], -1), 0, 2)
        (V, M, torque), length = simple, bars.lengths[bar, None]
        across, up, along = bars.axes[bar, :, 2].T[:, :, None]
        sense, t = -1 if self.frame.upright[bar[0]] else 1, x / length
        found = (
            N + along * V,
            sense * ((My1 - My0) / length + across * V),
            sense * ((Mx1 - Mx0) / length + up * V),
            Mx0 + t * (Mx1 - Mx0) + up * M,
            My0 + t * (My1 - My0) + across * M,
            T + torque,
        )
        return np.stack(found, axis=3)

    def at_foot(self, joint: int, place: Sequence[float], turn: float) -> Array:
        matrix = as_column_foot(turn) @ carried_to((self.frame.bars.places[joint] - place)[None])[0].T
        return np.asarray(matrix @ self.response.solution.put[:, :, 6 * joint : 6 * joint + 6])[:, :, None]

    def in_plate(self, ties: Indices, values: Array) -> Array:
        """From figures of a floor's plate that are by sharing, place, component and column of its solution."""
        tied = self.response.solution.tied[:, :, ties]
        found = values[PLATE, ..., values.shape[-1] - len(ties) :] @ tied[:, :, None]
        found[..., : len(self.columns)] += values[_SHARING][..., self.columns]
        return np.asarray(found)
