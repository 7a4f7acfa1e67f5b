"""What the analysis gives. All figures are SI, and the last axis of an array of forces follows `forces.AXES`.

Signs are those of model/forces.py: N compresses, Mx compresses +y, My compresses +x. A beam's y is up and its x is to
the left of its axis; there Vy = dMx/ds. In a column or wall, Vx and Vy are what the part above puts on the part below,
along +x and +y. A wall's x runs along it.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from nbrcheck.model.text import Text

Array = NDArray[np.float64]
Indices = NDArray[np.intp]
#: `least` holds the loads that the building surely has, and serves only to fail. `given` holds those of the files.
Level = Literal["least", "given"]
LEVELS: tuple[Level, ...] = ("least", "given")
STATES = ("uls", "characteristic", "frequent", "quasi_permanent")
#: Gives forces by model, combination, place and component. They are worked out on each call.
Forces = Callable[[Level], Array]


class Model(NamedTuple):
    """One of the family. The first is the reference."""

    name: str
    title: Text
    #: Whether ductile members may pass by it alone. It always counts in the envelope.
    admissible: bool = True


class Combination(NamedTuple):
    """`state` is uls, characteristic, frequent or quasi_permanent. Those of uls hold the global second order."""

    label: str
    state: str
    #: Whether wind leads it.
    wind: bool


class Support(NamedTuple):
    """Where a member is held: the two faces along it, and the elements that meet it there."""

    start: float
    end: float
    by: tuple[str, ...]


class Deflection(NamedTuple):
    """Of one span or panel, from its supports, under the quasi-permanent loads given; of steel, under G + Q."""

    x: float
    span: float
    cantilever: bool
    #: At once, with gross sections and Ecs.
    elastic: float
    #: The greatest moment, and that which cracks the section; per metre in a slab.
    moment: float
    cracking_moment: float
    #: With creep: under the least loads and uncracked; and cracked, with only the steel that strength needs.
    least: float
    greatest: float


@dataclass
class MemberForces:
    """A beam, column, brace or wall. A wall's forces are those of its whole `width`."""

    #: Stations, rising, from the start of a beam's axis or the base of a column. They pass its ends where it runs on
    #: to a support's centre, and come twice where forces jump. Supports' faces are among them.
    x: Array
    forces: Forces
    #: Of a beam, its columns, walls, foundations and the beams that carry it; of a column, its floors and foot.
    supports: list[Support] = field(default_factory=list)
    deflections: list[Deflection] = field(default_factory=list)
    width: float | None = None


class SlabPoint(NamedTuple):
    """A place that governs a panel: in its `span`, on an `edge` that `support` carries, or by a `column`."""

    at: tuple[float, float]
    panel: int
    role: Literal["span", "edge", "column"]
    support: str | None = None
    #: Whether statics alone gives its forces: the root of a cantilever.
    determinate: bool = False


@dataclass
class SlabForces:
    """Per metre. Mx and Vy belong to the bars along `direction`, My and Vx to those across it; T is the twist."""

    #: In plan, from the model's x axis: the ribs, or else the shorter way.
    direction: float
    points: list[SlabPoint]
    forces: Forces
    deflections: list[Deflection] = field(default_factory=list)


@dataclass
class Punching:
    """What a slab with no beam there puts on a column, in the column's axes: one place, with N, Mx and My."""

    slab: str
    column: str
    forces: Forces


@dataclass
class Foot:
    """What a column, wall or beam puts on the ground: one place, signed as a column's foot turned by `rotation`."""

    element: str
    #: None where the model has no foundation under it.
    foundation: str | None
    at: tuple[float, float, float]
    rotation: float
    forces: Forces
    #: Characteristic, in the reference model, under the loads given.
    G: float
    Q: float
    #: The least and greatest G + Q over the family.
    spread: tuple[float, float]


class Storey(NamedTuple):
    """The characteristic loads that enter at one level: those given, and the least."""

    level: float
    area: float
    G: float
    Q: float
    least_G: float
    least_Q: float


class Sway(NamedTuple):
    """The building along one horizontal direction. With no wind, `shear` is nil and γz comes from the lean."""

    direction: float
    shear: float
    least_shear: float
    overturning: float
    drag: float | None
    #: The angle out of plumb that acts with or for the wind; nil where the wind acts alone.
    lean: float
    #: With the stiffness of NBR 6118, 15.7.3; None where the building is unstable. The least is of the least loads
    #: on gross sections.
    gamma_z: float | None
    least_gamma_z: float | None
    alpha: float
    height: float
    storeys: int
    #: Under the frequent wind, with gross sections: at the top, and the worst storey's over its height.
    drift: float
    storey_drift: float


class Unanalysed(NamedTuple):
    """None of these may pass by our forces. One that only `carries` what was left out may still fail by them."""

    element: str
    why: Text
    role: Literal["itself", "carries", "carried"] = "itself"


class UnknownLoad(NamedTuple):
    """A load that nobody gave. `elements` is empty for one of the whole project."""

    field: str
    elements: tuple[str, ...]
    taken: Text


class Balance(NamedTuple):
    """A check of the analysis on itself."""

    what: Text
    applied: float
    carried: float

    @property
    def holds(self) -> bool:
        return abs(self.applied - self.carried) <= 1e-4 * abs(self.applied) + 1.0


class Line(NamedTuple):
    """A piece of the idealised frame, for drawing."""

    element: str
    start: tuple[float, float, float]
    end: tuple[float, float, float]
    rigid: bool = False


@dataclass
class Outcome:
    models: list[Model] = field(default_factory=list)
    combinations: dict[Level, list[Combination]] = field(default_factory=dict)
    members: dict[str, MemberForces] = field(default_factory=dict)
    slabs: dict[str, SlabForces] = field(default_factory=dict)
    punching: list[Punching] = field(default_factory=list)
    feet: list[Foot] = field(default_factory=list)
    storeys: list[Storey] = field(default_factory=list)
    sway: list[Sway] = field(default_factory=list)
    #: Whether the project confirms its loads, none is unknown, and every balance holds. Only then may forces pass.
    confirmed: bool = False
    unknown_loads: list[UnknownLoad] = field(default_factory=list)
    assumptions: list[Text] = field(default_factory=list)
    unanalysed: list[Unanalysed] = field(default_factory=list)
    #: The members of each part that moves freely. They are among the unanalysed too.
    mechanisms: list[tuple[str, ...]] = field(default_factory=list)
    #: Whether the frame buckles under the design loads of each level; its forces are then of first order.
    unstable: dict[Level, bool] = field(default_factory=dict)
    balances: list[Balance] = field(default_factory=list)
    frame: list[Line] = field(default_factory=list)

    @property
    def G(self) -> float:
        return sum(storey.G for storey in self.storeys)

    @property
    def Q(self) -> float:
        return sum(storey.Q for storey in self.storeys)

    def rows(self, level: Level, state: str) -> list[int]:
        """The places of one state's combinations along the second axis of the forces."""
        return list(range(len(self.combinations[level]))[self.states[level][state]])

    @cached_property
    def states(self) -> dict[Level, dict[str, slice]]:
        """The same as slices: the combinations of a state lie together."""
        found: dict[Level, dict[str, slice]] = {level: dict.fromkeys(STATES, slice(0, 0)) for level in LEVELS}
        for level, listed in self.combinations.items():
            states = [each.state for each in listed]
            found[level] |= {s: slice(states.index(s), states.index(s) + states.count(s)) for s in set(states)}
        return found
