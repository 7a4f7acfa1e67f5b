"""The ultimate resistance of a pile from SPT readings, by three published methods.

The rule hands each method its coefficients, as lists in the order of `soil_classes()`.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from statistics import fmean
from typing import Annotated, ClassVar, Literal

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.ground.soils import Stratum, blows_of, soil_of, strata
from nbrcheck.model import Borehole
from nbrcheck.model.boreholes import SOIL_CLASSES, SoilClass
from nbrcheck.model.record import Area, Coordinate, Force, Pressure, Quantity, Size
from nbrcheck.model.text import Text

#: Depths within this of each other are one depth.
_SAME_DEPTH = 0.001
TipRule = Literal["at_tip", "mean", "windows"]

_TOO_SHORT = Text(
    "{hole} stops at {end} m, and {method} needs {need}", "{hole} termina a {end} m, e {method} exige {need}"
)
_DOWN_TO = Text("readings down to {depth} m", "leituras até {depth} m")
_ONE_BELOW = Text("a reading below the tip's", "uma leitura abaixo da ponta")
_REFUSAL = Text(
    "{hole} ends at refusal, so its last reading is taken to go on below the tip",
    "{hole} termina no impenetrável, e sua última leitura foi prolongada abaixo da ponta",
)
_CAPPED = Text("{method} counts N up to {n}", "{method} considera N até {n}")
_CAPPED_MEAN = Text("{method} counts a mean N of the shaft up to {n}", "{method} considera N médio do fuste até {n}")
_SOFT_TIP = Text(
    "{method} does not hold for N under {n}, so its tip is not counted",
    "{method} não vale para N menor que {n}, e sua ponta não foi considerada",
)
_SOFT_SHAFT = Text(
    "{method} does not hold for a mean N under {n}; choose another method",
    "{method} não vale para N médio menor que {n}; escolha outro método",
)


@dataclass(frozen=True)
class Shaft:
    """A pile in one borehole. Depths are vertical, from the borehole's top."""

    z_head: Coordinate
    z_tip: Coordinate
    D: Size
    U: Size
    Ap: Area
    #: The cosine of the rake.
    cos_rake: float = 1.0


@dataclass(frozen=True)
class Resistances:
    """One method's ultimate resistances, before the project's shares. `NL` is the mean N of the shaft."""

    NL: float
    Rl: Force
    Np: float | None = None
    tip_soil: str | None = None
    qp: Annotated[float, Quantity("kPa")] | None = None
    Rp: Force = 0.0


class Log:
    """A borehole as one method reads it."""

    def __init__(self, context: Context, borehole: Borehole, method: Method, shaft: Shaft) -> None:
        self.context, self.borehole, self.method = context, borehole, method
        self.strata = strata(context, borehole)
        if shaft.z_tip > self.strata[-1].bottom + _SAME_DEPTH:
            self._stops_short(_DOWN_TO.fill(depth=shaft.z_tip), refusal_serves=False)
        self.index = next(n for n, s in enumerate(self.strata) if s.bottom >= shaft.z_tip - _SAME_DEPTH)
        self.tip = self.strata[self.index]
        #: Each stratum that bears on the shaft, with the length of pile in it.
        self.along: list[tuple[Stratum, float]] = []
        for stratum in self.strata[: self.index + 1]:
            thickness = min(stratum.bottom, shaft.z_tip) - max(stratum.top, shaft.z_head)
            if thickness > _SAME_DEPTH and not (stratum.worthless and self.row(stratum) is None):
                self.along.append((stratum, thickness / shaft.cos_rake))
        self.length = sum(length for _, length in self.along)

    def n(self, stratum: Stratum) -> float:
        blows = blows_of(self.borehole, stratum)
        if blows > self.method.n_max:
            self.context.assume(_CAPPED.fill(method=self.method.NAME, n=self.method.n_max))
        return min(blows, self.method.n_max)

    def row(self, stratum: Stratum) -> int | None:
        soil = soil_of(self.context, self.borehole, stratum)
        return None if soil is None else SOIL_CLASSES.index(soil)

    def mean_n(self, parts: list[tuple[Stratum, float]]) -> float:
        return fmean([self.n(s) for s, _ in parts], [length for _, length in parts]) if parts else 0.0

    def around_tip(self) -> list[Stratum]:
        """The tip's reading, the one above and the one below."""
        found = list(self.strata[max(self.index - 1, 0) : self.index + 2])
        if self.tip is self.strata[-1]:
            self._stops_short(_ONE_BELOW)
            found.append(self.tip)
        return found

    def between(self, top: float, bottom: float) -> list[Stratum]:
        """The readings taken in a range of depth, and always the tip's."""
        if bottom > self.strata[-1].bottom + _SAME_DEPTH:
            self._stops_short(_DOWN_TO.fill(depth=bottom))
        return [s for s in self.strata if s is self.tip or top - _SAME_DEPTH <= s.bottom <= bottom + _SAME_DEPTH]

    def _stops_short(self, need: Text, refusal_serves: bool = True) -> None:
        hole = self.borehole.id
        if not (refusal_serves and self.borehole.ends_at_refusal):
            why = _TOO_SHORT.fill(hole=hole, end=self.strata[-1].bottom, method=self.method.NAME, need=need)
            raise Missing("boreholes.readings", why=why)
        self.context.assume(_REFUSAL.fill(hole=hole))


@dataclass(frozen=True)
class Method(ABC):
    NAME: ClassVar[str]
    KEY: ClassVar[str]

    tip_share: float
    shaft_share: float
    n_max: float

    @abstractmethod
    def friction(self, log: Log) -> tuple[float, float]:
        """NL, and the friction on a unit of perimeter."""

    @abstractmethod
    def bearing(self, log: Log, shaft: Shaft, row: int) -> tuple[float, float]:
        """Np, and the pressure under the tip."""

    def resist(self, context: Context, borehole: Borehole, shaft: Shaft, with_tip: bool) -> Resistances:
        """A tip that does not count asks nothing of the borehole."""
        log = Log(context, borehole, self, shaft)
        NL, friction = self.friction(log)
        row = log.row(log.tip) if with_tip and self.tip_share else None
        if row is None:
            return Resistances(NL, friction * shaft.U)
        Np, qp = self.bearing(log, shaft, row)
        return Resistances(NL, friction * shaft.U, Np, SOIL_CLASSES[row], qp, qp * shaft.Ap)


@dataclass(frozen=True)
class AokiVelloso(Method):
    NAME = "Aoki–Velloso"
    KEY = "aoki_velloso"

    K: tuple[float, ...]
    alpha: tuple[float, ...]
    F1: float
    F2: float
    tip: TipRule
    window: tuple[float, ...]

    def friction(self, log: Log) -> tuple[float, float]:
        rows = [(log.row(s), log.n(s) * length) for s, length in log.along]
        total = sum(self.alpha[row] * self.K[row] * blows for row, blows in rows if row is not None)
        return log.mean_n(log.along), total / self.F2

    def bearing(self, log: Log, shaft: Shaft, row: int) -> tuple[float, float]:
        if self.tip == "windows":
            above, below = (shaft.z_tip + sign * n * shaft.D for sign, n in zip((-1, 1), self.window, strict=True))
            windows = [log.between(above, shaft.z_tip), log.between(shaft.z_tip, below)]
        else:
            windows = [log.around_tip() if self.tip == "mean" else [log.tip]]
        Np = fmean(fmean(map(log.n, window)) for window in windows)
        return Np, self.K[row] * Np / self.F1


@dataclass(frozen=True)
class DecourtQuaresma(Method):
    NAME = "Décourt–Quaresma"
    KEY = "decourt_quaresma"

    C: tuple[float, ...]
    alpha: tuple[float, ...]
    beta: tuple[float, ...]
    NL_min: float
    NL_max: float

    def friction(self, log: Log) -> tuple[float, float]:
        """The readings of the tip are left out of NL, and β is that of the soil that most of the shaft is in."""
        of_tip = log.strata[max(log.index - 1, 0)].top
        NL = log.mean_n([part for part in log.along if part[0].top < of_tip] or log.along)
        if self.NL_max < NL:
            log.context.assume(_CAPPED_MEAN.fill(method=self.NAME, n=self.NL_max))
        NL = min(max(NL, self.NL_min), self.NL_max)
        lengths: dict[float, float] = {}
        for stratum, length in log.along:
            if (row := log.row(stratum)) is not None:
                lengths[self.beta[row]] = lengths.get(self.beta[row], 0.0) + length
        beta = max(lengths, key=lambda value: (round(lengths[value], 3), -value), default=0.0)
        return NL, beta * 10e3 * (NL / 3 + 1) * log.length

    def bearing(self, log: Log, shaft: Shaft, row: int) -> tuple[float, float]:
        Np = fmean(map(log.n, log.around_tip()))
        return Np, self.alpha[row] * self.C[row] * Np


@dataclass(frozen=True)
class Teixeira(Method):
    NAME = "Teixeira"
    KEY = "teixeira"

    alpha: tuple[float, ...]
    beta: float
    n_min: float
    window: tuple[float, ...]

    def friction(self, log: Log) -> tuple[float, float]:
        NL = log.mean_n(log.along)
        if self.n_min > NL + 1e-9:
            raise Missing("project.methods.pile_capacity", why=_SOFT_SHAFT.fill(method=self.NAME, n=self.n_min))
        return NL, self.beta * NL * log.length

    def bearing(self, log: Log, shaft: Shaft, row: int) -> tuple[float, float]:
        above, below = self.window
        Np = fmean(map(log.n, log.between(shaft.z_tip - above * shaft.D, shaft.z_tip + below * shaft.D)))
        if Np < self.n_min:
            log.context.assume(_SOFT_TIP.fill(method=self.NAME, n=self.n_min))
            return Np, 0.0
        return Np, self.alpha[row] * Np


@function
def soil_classes() -> list[SoilClass]:
    return list(SOIL_CLASSES)


@function
def aoki_velloso(
    K: list[Pressure],
    alpha: list[float],
    F1: float,
    F2: float,
    n_max: float,
    tip: TipRule,
    window: list[float],
    tip_share: float,
    shaft_share: float,
) -> Method:
    """Rp = K Np Ap / F1 and Rl = U Σ(α K N ΔL) / F2. `window` is in diameters, above and below the tip."""
    return AokiVelloso(tip_share, shaft_share, n_max, tuple(K), tuple(alpha), F1, F2, tip, tuple(window))


@function
def decourt_quaresma(
    C: list[Pressure],
    alpha: list[float],
    beta: list[float],
    n_max: float,
    NL_min: float,
    NL_max: float,
    tip_share: float,
    shaft_share: float,
) -> Method:
    """Rp = α C Np Ap and Rl = β 10 kPa (NL / 3 + 1) U L."""
    return DecourtQuaresma(tip_share, shaft_share, n_max, tuple(C), tuple(alpha), tuple(beta), NL_min, NL_max)


@function
def teixeira(
    alpha: list[Pressure],
    beta: Pressure,
    n_min: float,
    n_max: float,
    window: list[float],
    tip_share: float,
    shaft_share: float,
) -> Method:
    """Rp = α Np Ap and Rl = β NL U L. `window` is in diameters, above and below the tip."""
    return Teixeira(tip_share, shaft_share, n_max, tuple(alpha), beta, n_min, tuple(window))
