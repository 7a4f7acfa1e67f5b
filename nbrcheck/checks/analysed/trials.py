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
#: By state, the most that the gravity loads can be over their quasi-permanent part.
_OVER_LASTING = {"uls": 1.7, "characteristic": 1.2}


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
    """The forces of one member in a trial: `values` is by model, combination, place and component."""

    def __init__(self, outcome: Outcome, forces: Forces, trial: Trial) -> None:
        self.outcome, self.trial, self.combinations = outcome, trial, outcome.combinations[trial.level]
        self._places: dict[str, list[int]] = {}
        self.family = forces(trial.level) * trial.scale
        self.values = self.family
        self._suffixes = [f" [{model.name}]" * bool(n) for n, model in enumerate(outcome.models)]
        if trial.is_least:
            self.values, self._suffixes = least_of(self.family)[None], [" [min]"]
            if trial.heavier:
                most = self.family[..., N].max(axis=0)
                gravity = most[self.of("quasi_permanent")].max(axis=0, initial=0)
                self.values[0, ..., N] = most + (trial.heavier - 1) * np.maximum(np.abs(most), gravity)
        elif trial.model is not None:
            self.values = self.family[trial.model][None].copy()
            self._suffixes = [self._suffixes[trial.model] + f" δ = {trial.delta}" * (trial.delta < 1)]

    def of(self, state: str) -> list[int]:
        if state not in self._places:
            self._places[state] = self.outcome.rows(self.trial.level, state)
        return self._places[state]

    def flat(self, state: str) -> Array:
        """By case, place and component. A case is a model with one of the state's combinations."""
        chosen = self.values[:, self.of(state)]
        return chosen.reshape(-1, *chosen.shape[2:])

    def shed(self, component: int, where: Any = None) -> None:
        """Take out what gravity causes by compatibility alone: at `where`, or wherever the models disagree."""
        lasting = self.family[..., component][:, self.of("quasi_permanent")]
        if not lasting.size:
            return
        size = np.abs(lasting).max(axis=(0, 1))
        if where is None:
            where = np.ptp(lasting, axis=0).max(axis=0) > _STEADY * size
        factors = np.array([_OVER_LASTING.get(each.state, 1.2) for each in self.combinations])
        values = self.values[..., component]
        self.values[..., component] = np.sign(values) * np.maximum(np.abs(values) - np.outer(factors, size * where), 0)

    def needs_torsion(self, negligible: float) -> bool:
        """That of compatibility may be neglected (NBR 6118, 17.5.1.2): one model has hardly any, and stands."""
        torques = np.abs(self.family[..., T]).max(axis=(1, 2))
        return bool(torques.min() > max(_NEEDED_TORQUE * torques.max(), negligible))

    def heading(self, state: str, case: int) -> dict[str, Any]:
        """The fields that name a case of `flat`."""
        places = self.of(state)
        model, n = divmod(case, len(places))
        combination = self.combinations[places[n]]
        return {"case": combination.label + self._suffixes[model], "state": state, "wind": combination.wind or None}


def least_of(family: Array) -> Array:
    """At each place, the force nearest to zero; zero where the models differ in sign."""
    found: Array = np.maximum(family.min(axis=0), 0) + np.minimum(family.max(axis=0), 0)
    return found


def row_of(heading: dict[str, Any], x: float | None, forces: Array, kept: list[int], strip: bool = False) -> ForceRow:
    values = forces.tolist()
    return ForceRow.of({**heading, "x": x, **{AXES[n]: values[n] for n in kept}}, per_metre=strip)
