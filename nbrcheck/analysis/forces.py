"""Forces by model and combination, read on demand from the family's solutions."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from nbrcheck.analysis.combinations import Combinations
from nbrcheck.analysis.family import FAMILY, FIRST, Response
from nbrcheck.analysis.floor_reactions import PLATE
from nbrcheck.analysis.frame import Frame, as_column_foot
from nbrcheck.analysis.gravity import Gravity
from nbrcheck.analysis.loads import Case
from nbrcheck.analysis.outcome import Array, Indices
from nbrcheck.analysis.space_frame import carried_to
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
    def _reducible(self) -> Array:
        return self._marked([case.nature in ("residential", "commercial") for case in self.cases])

    @cached_property
    def _factors(self) -> tuple[Array, Array]:
        """By case and combination: the ultimate ones, which come first, and the others."""
        listed, factors = self.combinations
        ultimate = sum(each.state == "uls" for each in listed)
        return factors[:ultimate].T.copy(), factors[ultimate:].T.copy()

    def combined(self, effects: Array, floors_above: Indices | None = None) -> Array:
        """By model, combination, place and component. Live loads that come down several floors may be reduced.

        In memory the axes lie the other way round, with the combination last, since envelopes are taken along it.
        """
        _, models, places, components, cases = effects.shape
        by_case = effects.transpose(0, 3, 2, 1, 4).copy()
        if floors_above is not None and len(self.reductions):
            by_case[:, 0] *= 1 - (1 - self.reductions[floors_above, None, None]) * self._reducible
        (first, second), (ultimate, service) = by_case.reshape(2, -1, cases), self._factors
        found = np.empty((len(first), len(self.combinations.listed)))
        np.matmul(second, ultimate, out=found[:, : ultimate.shape[1]])
        np.matmul(first, service, out=found[:, ultimate.shape[1] :])
        return found.reshape(components, places, models, -1).transpose(2, 3, 1, 0)

    @cached_property
    def _tied(self) -> Array | None:
        """What flat slabs add to the beams as the joints move, by stretch of load."""
        if not self.gravity.tied.nnz:
            return None
        moved = np.moveaxis(self.response.solution.tied, 2, 0)
        return np.asarray(self.gravity.tied @ moved.reshape(len(moved), -1))

    @cached_property
    def _diagrams(self) -> Array:
        """By sharing, diagram, station and vertical case."""
        return self.gravity.diagrams.take(self.columns, axis=3)

    def along(self, rows: slice) -> Array:
        """At some stations of one member."""
        gravity, bar, forces = self.gravity, self.gravity.stations.bar[rows], self.response.solution.forces
        orders, models, _, cases = forces.shape
        causes = np.zeros((len(bar), 9, orders, models, cases))
        causes[:, :6] = forces.reshape(orders, models, -1, 6, cases).take(bar, axis=2).transpose(2, 3, 0, 1, 4)
        causes[:, 6:, :, :, : len(self.columns)] = self._diagrams[_SHARING, None, :, rows].transpose(3, 2, 1, 0, 4)
        flat = causes.reshape(len(bar), 9, -1)
        if self._tied is not None:
            flat[:, 6] += gravity.shear[rows] @ self._tied
            flat[:, 7] += gravity.moment[rows] @ self._tied
        found: Array = gravity.statics[rows] @ flat
        return found.reshape(len(bar), 6, orders, models, cases).transpose(2, 3, 0, 1, 4)

    def everywhere(self, model: int, factors: Array) -> Array:
        """To first order in one model, under some columns of factors: by station, component and column."""
        gravity, solution = self.gravity, self.response.solution
        of_bars = (solution.forces[FIRST, model] @ factors).reshape(-1, 6, factors.shape[1])
        simple = self._diagrams[_SHARING[model]] @ factors[: len(self.columns)]
        if gravity.tied.nnz:
            tied = gravity.tied @ (solution.tied[FIRST, model] @ factors)
            simple[:2] += [gravity.shear @ tied, gravity.moment @ tied]
        return np.asarray(gravity.statics @ np.hstack([of_bars[gravity.stations.bar], simple.swapaxes(0, 1)]))

    def at_foot(self, joint: int, place: Sequence[float], turn: float) -> Array:
        matrix = as_column_foot(turn) @ carried_to((self.frame.bars.places[joint] - place)[None])[0].T
        return np.asarray(matrix @ self.response.solution.put[:, :, 6 * joint : 6 * joint + 6])[:, :, None]

    def in_plate(self, ties: Indices, values: Array) -> Array:
        """From figures of a floor's plate that are by sharing, place, component and column of its solution."""
        tied = self.response.solution.tied[:, :, ties]
        found = values[PLATE, ..., values.shape[-1] - len(ties) :] @ tied[:, :, None]
        found[..., : len(self.columns)] += values[_SHARING][..., self.columns]
        return np.asarray(found)
