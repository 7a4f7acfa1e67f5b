"""The family of models that a designer may rightly choose, each solved to first and to second order."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import sparse

from nbrcheck.analysis.floor_reactions import AREAS, EQUAL_AREAS, PLATE
from nbrcheck.analysis.frame import Frame, Stiffness
from nbrcheck.analysis.gravity import Gravity
from nbrcheck.analysis.outcome import Array, Indices
from nbrcheck.analysis.space_frame import Sparse, System, idle_turns
from nbrcheck.model.text import Text


class Choice(NamedTuple):
    name: str
    title: Text
    stiffness: Stiffness
    sharing: int


FAMILY = (
    Choice(
        "reference",
        Text(
            "rigid joints, columns' axial stiffness × 3, slabs' loads by areas at 45° and 60°",
            "nós rígidos, rigidez axial dos pilares × 3, cargas das lajes por áreas a 45° e 60°",
        ),
        Stiffness(axial=3),
        AREAS,
    ),
    Choice(
        "elastic",
        Text(
            "rigid joints, gross sections, slabs' loads as plates give them",
            "nós rígidos, seções brutas, cargas das lajes pelas reações de placa",
        ),
        Stiffness(),
        PLATE,
    ),
    Choice(
        "cracked",
        Text(
            "rigid joints, cracked stiffness, slabs' loads by areas at 45°",
            "nós rígidos, rigidez fissurada, cargas das lajes por áreas a 45°",
        ),
        # NBR 6118, 15.5.1 and 15.7.3.
        Stiffness(modulus=1.1, beams=0.4, columns=0.8, slabs=0.3),
        EQUAL_AREAS,
    ),
    Choice(
        "semi_rigid",
        Text(
            "semi-rigid joints and feet, hardly any torsion, columns' axial stiffness × 3",
            "nós e bases semirrígidos, torção quase nula, rigidez axial dos pilares × 3",
        ),
        Stiffness(axial=3, torsion=0.01, semi_rigid=True),
        AREAS,
    ),
)
REFERENCE, ELASTIC, CRACKED, SEMI_RIGID = range(4)
FIRST, SECOND = range(2)


class Solution(NamedTuple):
    """Arrays end in the load case."""

    moved: Array
    #: The six forces of each bar.
    forces: Array
    #: What each joint puts on the ground; nil, but for rounding, where it has no foot.
    put: Array
    #: The movements, times the share of their stiffness that the slabs have.
    tied: Array


class _Assembly:
    def __init__(self, frame: Frame, slabs: Sparse, choice: Choice) -> None:
        self.frame, self.slab_share = frame, choice.stiffness.modulus * choice.stiffness.slabs
        rigidities, self._sharing = frame.rigidities(choice.stiffness), choice.sharing
        self._bars, strains = rigidities.matrix(frame.bars.lengths), frame.bars.strains
        self.stiffness = strains.T @ self._bars @ strains + self.slab_share * slabs
        self.stiffness += idle_turns(self.stiffness)
        bending = np.column_stack([np.ones((len(rigidities.EA), 2)), np.repeat(rigidities.EI, 2, axis=1)])
        self._bending = bending.reshape(-1, 1)
        self.system = System(self.stiffness, frame.freedoms)

    def solve(
        self, gravity: Gravity, cases: Indices, horizontal: Array, softening: Sparse | None = None
    ) -> Solution | None:
        """None if it buckles."""
        stiffness = self.stiffness if softening is None else self.stiffness - softening
        system = self.system if softening is None else System(stiffness, self.frame.freedoms)
        if softening is not None and not system.stable:
            return None
        strains = self.frame.bars.strains
        fixing = self._bars @ (gravity.end_turns[self._sharing][:, cases] / self._bending)
        loads = np.hstack([gravity.on_joints[self._sharing][:, cases] + strains.T @ fixing, horizontal])
        moved = system.solve(loads)
        forces = self._bars @ (strains @ moved)
        forces[:, : len(cases)] -= fixing
        return Solution(moved, forces, loads - stiffness @ moved, moved * self.slab_share)


@dataclass
class Response:
    """Of one level of loads. Each array of `solution` is by order and model first."""

    solution: Solution
    unstable: bool
    #: The first-order movements under the horizontal cases, with cracked stiffness.
    cracked: Array


class Family:
    """`slabs` is the stiffness that flat slabs give the joints."""

    def __init__(self, frame: Frame, slabs: Sparse) -> None:
        self._frame, self._slabs = frame, slabs
        self.elastic = _Assembly(frame, slabs, FAMILY[ELASTIC])
        self._assemblies: dict[int, _Assembly] = {ELASTIC: self.elastic}

    def respond(self, gravity: Gravity, cases: Indices, horizontal: Array, weighing: Array) -> Response:
        """`weighing` gives the factors of the vertical cases whose axial forces make the P-Δ.

        Stiffer columns and softer joints are choices about vertical loads. Horizontal ones meet the gross frame in
        service, and the cracked frame at the ultimate state, except in the elastic model.
        """
        for n in range(len(FAMILY)):
            if n not in self._assemblies:
                self._assemblies[n] = _Assembly(self._frame, self._slabs, FAMILY[n])
        models, count = [self._assemblies[n] for n in range(len(FAMILY))], len(cases)
        first = [solution for model in models if (solution := model.solve(gravity, cases, horizontal))]
        compression = first[ELASTIC].forces[::6, :count] @ weighing
        softening = sparse.csr_matrix(self._frame.bars.softening(compression * self._frame.upright))
        tried = [
            None if n == SEMI_RIGID else model.solve(gravity, cases, horizontal, softening)
            for n, model in enumerate(models)
        ]
        second = [solution or linear for solution, linear in zip(tried, first, strict=True)]
        lateral = [[first[ELASTIC]] * len(FAMILY), [second[n if n == ELASTIC else CRACKED] for n in range(len(FAMILY))]]
        arrays = [np.array([[each[n] for each in order] for order in (first, second)]) for n in range(4)]
        for n, array in enumerate(arrays):
            array[..., count:] = [[each[n][:, count:] for each in order] for order in lateral]
        return Response(Solution(*arrays), tried[CRACKED] is None, first[CRACKED].moved[:, count:])


def moving_bars(family: Family, frame: Frame) -> Indices:
    """Those of the mechanisms, if there are any."""
    system = family.elastic.system
    if system.stable:
        return np.zeros(0, dtype=np.intp)
    return np.flatnonzero(np.isin(frame.bars.joints, system.moving()).any(axis=1))
