"""One case of load on a foundation, and how the cases of one limit state stand in for those of another."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import ClassVar, Literal

from nbrcheck.language.context import Context
from nbrcheck.language.values import Missing
from nbrcheck.model.record import Force, Moment
from nbrcheck.model.text import Text

Point = tuple[float, float]
LoadState = Literal["uls", "characteristic", "rare", "frequent", "quasi_permanent"]
Wanted = Literal["service", "design"]
SERVICE: tuple[LoadState, ...] = ("characteristic", "rare")
LESSER: tuple[LoadState, ...] = ("frequent", "quasi_permanent")
SIDEWAYS = ("Mx", "My", "Vx", "Vy", "T")
#: A design case is the twin of a characteristic one when it is between these multiples of it. They are NBR 8681's
#: least and greatest factors on unfavourable actions, with room for rounding.
_LEAST_FACTOR, _GREATEST_FACTOR = 1.2, 1.55
#: A moment or a shear below this share of N (in metres, for a moment) does not tell two cases apart.
_SLIGHT = 0.002

FACTORED = Text(
    "No design forces are given, so they are taken as {gamma} times the characteristic ones",
    "Não há esforços de cálculo, que foram tomados como {gamma} vezes os característicos",
)
_UNFACTORED = Text(
    "No characteristic forces are given, so the design ones are divided by {gamma}",
    "Não há esforços característicos, e os de cálculo foram divididos por {gamma}",
)
_RARE = Text(
    "The rare combinations stand for the characteristic ones",
    "As combinações raras foram tomadas como as características",
)
_ALSO_DIVIDED = Text(
    "No characteristic case matches {names}, which is checked too, divided by {gamma}",
    "Nenhum caso característico corresponde a {names}, verificado também, dividido por {gamma}",
)
_ALSO_FACTORED = Text(
    "No design case covers {names}, which is checked too, times {gamma}",
    "Nenhum caso de cálculo cobre {names}, verificado também, multiplicado por {gamma}",
)


@dataclass(frozen=True, slots=True)
class Load:
    """One case at the top of a foundation, in the foundation's own axes, and without its weight.

    The moments are about the point that was asked for; Mx compresses +y, and My compresses +x. The shears point
    along +x and +y whatever the project's convention, so `h` lower down the moments are Mx + Vy h and My + Vx h.
    """

    PATH: ClassVar[str] = "forces."

    label: str
    N: Force
    Mx: Moment = 0.0
    My: Moment = 0.0
    Vx: Force = 0.0
    Vy: Force = 0.0
    wind: bool = False
    #: About the vertical.
    T: Moment = 0.0
    #: What the permanent actions press down with, where characteristic forces come by action; else zero.
    permanent: Force = 0.0
    #: Whether it comes from what stands on the foundation, and not from the foundation's own rows.
    brought: bool = False
    #: What the case as given was multiplied by, to stand for one of another limit state.
    factor: float = 1.0
    #: Under several columns, what each one brings, about the same point.
    parts: tuple[Load, ...] = ()

    def times(self, factor: float) -> Load:
        values = {name: factor * getattr(self, name) for name in ("N", *SIDEWAYS, "permanent", "factor")}
        return replace(self, **values, parts=tuple(part.times(factor) for part in self.parts))


def turned(point: Point, angle: float) -> Point:
    cos, sin = math.cos(angle), math.sin(angle)
    return point[0] * cos - point[1] * sin, point[0] * sin + point[1] * cos


def listed(names: Iterable[str], most: int = 4) -> str:
    distinct = list(dict.fromkeys(names))
    return ", ".join(distinct[:most]) + (", …" if len(distinct) > most else "")


def covers(known: Load, other: Load, factor: float) -> bool:
    """Whether `factor` times `known` is at least `other` in each force, and in the same sense."""
    slight = _SLIGHT * abs(other.N)
    for name in ("N", *SIDEWAYS):
        value, limit = getattr(other, name), factor * getattr(known, name)
        if abs(value) > slight and (value * limit <= 0 or abs(value) > abs(limit) + slight):
            return False
    return True


def _is_twin(service: Load, design: Load) -> bool:
    """Less weight is no relief where there is a moment or a shear to hold."""
    steady = design.N >= 0.97 * service.N or design.N < 0 or not any(getattr(design, name) for name in SIDEWAYS)
    return steady and covers(service, design, _GREATEST_FACTOR)


def across_states(
    context: Context, loads_in: Callable[[LoadState], list[Load]], given: Sequence[str], wanted: Wanted, gamma_f: float
) -> list[Load]:
    """The service or design cases, and each case of another state that none of them covers.

    `given` names the states with rows by combination. The others are built from actions, and so agree with each other.
    """
    found: dict[LoadState, list[Load]] = {}
    first: tuple[LoadState, ...] = ("characteristic",) if wanted == "service" else ("uls",)
    failures = []
    for state in dict.fromkeys((*first, *SERVICE, "uls", *LESSER)):
        if found and state not in given and not (state == "characteristic" and "uls" in given):
            continue
        mark = len(context.remarks)
        try:
            found[state] = loads_in(state)
        except Missing as missing:
            del context.remarks[mark:]
            if state in given and state not in LESSER and any(lack.field not in _BARE for lack in missing.lacks):
                raise
            failures.append(missing)
    service, design = [load for state in SERVICE for load in found.get(state, ())], found.get("uls", [])
    if not service and not design:
        raise next((f for f in failures if any(lack.field != "forces" for lack in f.lacks)), failures[0])
    lesser = [load for state in LESSER for load in found.get(state, ())]
    service += [load for load in lesser if not any(covers(known, load, 1.0) for known in service)] * bool(service)
    if context.whose_forces.forces == "analysis" and design and "characteristic" in found:
        # The analysis combines the same actions in both states.
        return design if wanted == "design" else service
    if wanted == "design":
        extra = [load for load in service if not any(covers(known, load, 1 / _LEAST_FACTOR) for known in design)]
        if extra:
            context.assume((_ALSO_FACTORED if design else FACTORED).fill(gamma=gamma_f, names=_names(extra)))
        return design + [load.times(gamma_f) for load in extra]
    if service and "characteristic" not in found:
        context.assume(_RARE)
    extra = [load for load in design if not any(_is_twin(known, load) for known in service)]
    if extra:
        context.assume((_ALSO_DIVIDED if service else _UNFACTORED).fill(gamma=gamma_f, names=_names(extra)))
    return service + [load.times(1 / gamma_f) for load in extra]


#: A state that lacks only these has no case to take down.
_BARE = ("forces", "forces.N")


def _names(loads: list[Load]) -> str:
    return listed(load.label for load in loads)
