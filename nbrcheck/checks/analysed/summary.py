"""What a result says of the analysis. Forces are characteristic and in kN, lengths in metres, angles in degrees."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

Point = tuple[float, float, float]


class BaseLoad(NamedTuple):
    """At the foot of a lowest column or wall, in the reference model."""

    element: str
    G: float
    Q: float
    #: The least and the greatest G + Q over the family of models.
    least: float
    greatest: float
    at: tuple[float, float]
    #: The designer's load, where the files give one.
    given: float | None


class Wind(NamedTuple):
    direction: float
    shear: float
    gamma_z: float | None
    alpha: float | None
    drift: float


class Floor(NamedTuple):
    level: float
    area: float
    G: float
    Q: float


class LeftOut(NamedTuple):
    element: str
    why: str


class Steel(NamedTuple):
    """What one part of a member needs under the envelope. `area` is None where no amount is enough."""

    element: str
    part: str
    area: float | None
    unit: str


class Bar(NamedTuple):
    """A piece of the idealised frame."""

    element: str
    start: Point
    end: Point


class Envelope(NamedTuple):
    """A beam's design moments in kN.m, sagging positive. A resistance is None where it is not known."""

    x: list[float]
    sagging: list[float]
    hogging: list[float]
    resists_sagging: list[float | None]
    resists_hogging: list[float | None]
    supports: list[tuple[float, float]]


@dataclass
class Analysis:
    confirmed: bool
    #: The reference comes first.
    models: list[str]
    totals: dict[str, float]
    floors: list[Floor]
    base_loads: list[BaseLoad]
    wind: list[Wind]
    unanalysed: list[LeftOut]
    assumptions: list[str]
    schedule: list[Steel]
    frame: list[Bar] = field(repr=False)
    #: The ids of the beams that `envelope` can draw. It is worked out on request.
    beams: list[str] = field(repr=False)
    envelope: Callable[[str], Envelope] = field(repr=False, compare=False)
