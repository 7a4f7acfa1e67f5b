"""The sets of forces that a design is tried under."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from nbrcheck.analysis.outcome import Array, Forces, Level, Outcome
from nbrcheck.model import ForceRow
from nbrcheck.model.forces import AXES

N, VX, VY, MX, MY, T = range(6)
#: A force that differs by less than this share over the family is one that statics fixes.
_STEADY = 0.03
#: Torsion is one of equilibrium where no model has less than this share of the greatest.
_NEEDED_TORQUE = 0.5
#: The most that the gravity loads can be over their quasi-permanent part: in service, and at the ultimate state.
_OVER_LASTING, _ULTIMATE_OVER_LASTING = 1.2, 1.7
#: By field, its value in each of some rows.
Columns = dict[str, list[Any]]


@dataclass(frozen=True)
class Trial:
    """By default, the envelope of the family under the loads given."""

    #: `least` takes, at each place, the least force of any model, without what a hinge or a crack would shed.
    level: Level = "given"
    #: One model alone, with its hogging moments multiplied by `delta`.
    model: int | None = None
    delta: float = 1.0
    #: With the greatest compression of any model times this, where more compression might help.
    heavier: float | None = None
    #: Whether the shear beside a support is taken at d/2 from its face.
    relieved: bool = False
    #: Whether only what the foundations receive is wanted.
    ground: bool = False
    scale: float = 1.0

    @property
    def is_least(self) -> bool:
        return self.level == "least"


ENVELOPE = Trial()


class Cases:
    """The forces of one member in a trial: `values` is by model, combination, place and component.

    The arrays are quickest along their combinations, which lie together in memory. Copies keep that order.
    """

    def __init__(self, outcome: Outcome, forces: Forces, trial: Trial) -> None:
        self.outcome, self.trial, self.combinations = outcome, trial, outcome.combinations[trial.level]
        #: By state, its combinations.
        self.of = outcome.states[trial.level]
        self.family = self.values = forces(trial.level)
        if trial.scale != 1:
            self.family *= trial.scale
        self._suffixes = [f" [{model.name}]" * bool(n) for n, model in enumerate(outcome.models)]
        if trial.is_least:
            self.values, self._suffixes = least_of(self.family)[None], [" [min]"]
            if trial.heavier:
                most = self.family[..., N].max(axis=0)
                gravity = most[self.of["quasi_permanent"]].max(axis=0, initial=0)
                self.values[0, ..., N] = most + (trial.heavier - 1) * np.maximum(np.abs(most), gravity)
        elif trial.model is not None:
            self.values = self.family[trial.model].copy("K")[None]
            self._suffixes = [self._suffixes[trial.model] + f" δ = {trial.delta}" * (trial.delta < 1)]

    def by_component(self, state: str, components: list[int] | None = None) -> Array:
        """A copy, by component, place and case. A case is a model with one of the state's combinations."""
        chosen = self.values[:, self.of[state]].transpose(3, 2, 0, 1)
        chosen = chosen.copy() if components is None else chosen[components]
        return chosen.reshape(*chosen.shape[:2], -1)

    def shed(self, components: list[int], where: Any = None) -> None:
        """Take out what gravity causes by compatibility alone: at `where`, or wherever the models disagree."""
        lasting = self.family[:, self.of["quasi_permanent"]].transpose(0, 1, 3, 2).take(components, axis=2)
        if not lasting.size:
            return
        high, low = lasting.max(axis=0), lasting.min(axis=0)
        size = np.maximum(high, -low).max(axis=0)
        if where is None:
            where = (high - low).max(axis=0) > _STEADY * size
        factors = np.full(len(self.combinations), _OVER_LASTING)
        factors[self.of["uls"]] = _ULTIMATE_OVER_LASTING
        values, gravity = self.values.transpose(3, 2, 0, 1), (size * where)[:, :, None, None] * factors
        chosen = values[components]
        values[components] = np.sign(chosen) * np.maximum(np.abs(chosen) - gravity, 0)

    def needs_torsion(self, negligible: float) -> bool:
        """That of compatibility may be neglected (NBR 6118, 17.5.1.2): one model has hardly any, and stands."""
        torques = np.abs(self.family[..., T]).max(axis=2).max(axis=1).tolist()
        return bool(min(torques) > max(_NEEDED_TORQUE * max(torques), negligible))

    def headings(self, state: str, cases: list[int]) -> Columns:
        """The fields that name some cases of `by_component`."""
        listed = self.combinations[self.of[state]]
        count = len(listed)
        names = {case: listed[case % count].label + self._suffixes[case // count] for case in set(cases)}
        winds = [listed[case % count].wind or None for case in cases]
        return {"case": [names[case] for case in cases], "state": [state] * len(cases), "wind": winds}


def least_of(family: Array) -> Array:
    """At each place, the force nearest to zero; zero where the models differ in sign."""
    found: Array = np.maximum(family.min(axis=0), 0) + np.minimum(family.max(axis=0), 0)
    return found


def columns_of(components: list[int], forces: Array) -> Columns:
    """From forces by component and row."""
    return {AXES[n]: values for n, values in zip(components, forces.tolist(), strict=True)}


def row_of(heading: dict[str, Any], x: float | None, forces: Array, kept: list[int], strip: bool = False) -> ForceRow:
    values = forces.tolist()
    return ForceRow.of({**heading, "x": x, **{AXES[n]: values[n] for n in kept}}, per_metre=strip)
