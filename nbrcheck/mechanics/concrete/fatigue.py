"""Load cycles, and the range of stress that each gives a group of bars or a tendon."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.concrete.arrangement import Bar
from nbrcheck.mechanics.concrete.bar_layers import Layer, groups_of
from nbrcheck.mechanics.concrete.cracked import Body, Cracked, crack, moment_of
from nbrcheck.mechanics.concrete.cracks import outer_level
from nbrcheck.mechanics.concrete.layout import layers_at
from nbrcheck.mechanics.concrete.stages import bending_rows
from nbrcheck.mechanics.concrete.tendons import Cables
from nbrcheck.mechanics.force_rows import forces
from nbrcheck.model import BarGroup, Element, ForceRow
from nbrcheck.model.record import Area, Coordinate, Force, Gauge, Moment, Stress
from nbrcheck.model.tendons import Tendon
from nbrcheck.model.text import Text

_ONE_ROW = Text(
    "a range needs the greatest and the least fatigue forces at the same section",
    "a variação de tensão exige os esforços máximo e mínimo de fadiga na mesma seção",
)
_NO_SHEAR = Text("the fatigue forces hold no shear", "os esforços de fadiga não têm força cortante")
_NO_BARS = Text("no bars cross this section", "nenhuma barra atravessa esta seção")


@dataclass(frozen=True)
class Cycle:
    """The fatigue rows of one section and direction."""

    PATH: ClassVar[str] = "forces."

    rows: list[ForceRow]
    secondary: bool
    x: Coordinate | None
    section: str | None

    @property
    def label(self) -> str:
        ends = [pick(self.rows, key=lambda row: moment_of(row, self.secondary)) for pick in (max, min)]
        return _cases(*ends) if ends[0] is not ends[1] else _cases(self.rows[0], self.rows[-1])

    @property
    def peak(self) -> ForceRow:
        return max(self.rows, key=lambda row: (abs(moment_of(row, self.secondary)), abs(row.N or 0)))

    @property
    def M_least(self) -> Moment:
        """The moment nearest to that of the permanent loads alone."""
        return min((moment_of(row, self.secondary) for row in self.rows), key=abs)


def _cases(one: ForceRow, other: ForceRow) -> str:
    return " / ".join(dict.fromkeys((one.label, other.label)))


def _by_section(rows: list[ForceRow], secondary: bool) -> list[Cycle]:
    """A row that names its section, but gives no `x`, joins the rows of that name that do."""
    named = {row.section: row.x for row in rows if row.section is not None and row.x is not None}
    groups: dict[tuple[float | None, str | None], list[ForceRow]] = {}
    for row in rows:
        x = named.get(row.section or "") if row.x is None else row.x
        groups.setdefault((None, row.section) if x is None else (round(x, 4), None), []).append(row)
    return [Cycle(group, secondary, x, group[0].section) for (x, _), group in groups.items()]


@function(cached=True)
def cycles(context: Context, element: Element) -> list[Cycle]:
    rows = bending_rows(context, element, "fatigue")
    if not element.per_metre:
        return _by_section(rows, False)
    main = [row for row in rows if row.M is not None or row.My is None]
    across = _by_section([row for row in rows if row.My is not None], True)
    return _by_section(main, False) + [cycle for cycle in across if any(row.My for row in cycle.rows)]


def _states(element: Element, body: Body, cycle: Cycle) -> list[tuple[ForceRow, Cracked]]:
    if len(cycle.rows) < 2:
        raise Missing("forces", why=_ONE_ROW)
    return [(row, crack(element, body, row)) for row in cycle.rows]


@dataclass(frozen=True)
class Swing:
    """The extremes of stress in the worst bar or tendon of a group, positive in tension."""

    sigma_max: Stress
    sigma_min: Stress
    _rows: tuple[ForceRow, ForceRow]
    _high: Cracked
    _low: Cracked

    @property
    def label(self) -> str:
        return _cases(*self._rows)

    @property
    def high(self) -> Cracked:
        return self._high

    @property
    def tension(self) -> Stress:
        return max(self._high.tension, self._low.tension)


def _swing(states: list[tuple[ForceRow, Cracked]], spots: list[tuple[float, float]]) -> Swing:
    swings = []
    for spot in spots:
        stresses = [state.steel_stress(*spot) for _, state in states]
        (high, most), (low, least) = (states[stresses.index(pick(stresses))] for pick in (max, min))
        swings.append(Swing(max(stresses), min(stresses), (high, low), most, least))
    return max(swings, key=lambda swing: swing.sigma_max - swing.sigma_min)


@function
def groups_at(context: Context, element: Element, body: Body) -> list[BarGroup]:
    """The longitudinal bars that cross the section."""
    if body.linear:
        raise Missing("section")
    groups = {id(layer.group): layer.group for layer in layers_at(context, element, body.z, body.secondary)}
    if not groups and not element.tendons:
        raise Missing("reinforcement", why=_NO_BARS)
    return list(groups.values())


@function
def has_bars(element: Element) -> bool:
    """Whether any of its bars may run along it."""
    return any(group.role not in ("stirrup", "skin", "splitting", "other") for group in element.reinforcement or ())


def _own_bars(body: Body, layer: Layer, depth: float) -> list[Bar]:
    """Of the section's bars, those that can be this layer's."""
    sizes = {each.diameter for each in layer.bars.sets}
    bars = [bar for bar in body.bars if bar.diameter in sizes]
    if placed := [bar for bar in bars if (bar.x, bar.y) in (layer.group.positions or ())]:
        return placed
    if layer.face == "around":
        return bars
    sign = 1 if layer.face == "top" else -1
    if layer.depth and (level := [bar for bar in bars if abs(sign * bar.y + depth / 2 - layer.depth) < 1e-6]):
        return level
    return [bar for bar in bars if sign * bar.y > 0] or [max(bars, key=lambda bar: sign * bar.y)]


@function
def bar_swing(context: Context, element: Element, body: Body, cycle: Cycle, group: BarGroup) -> Swing:
    depth = 2 * max(y for _, y in body.parts[0].outlines[0])
    spots = []
    for layer in layers_at(context, element, body.z, body.secondary):
        if layer.group is group:
            bars = _own_bars(body, layer, depth)
            spots += [(bar.x, outer_level(bar, bars, group.layers or 1, depth)) for bar in bars]
    return _swing(_states(element, body, cycle), spots)


@function
def tendon_swing(element: Element, body: Body, cycle: Cycle, cables: Cables, tendon: Tendon) -> Swing:
    spots = [(point.x, point.y) for point in cables.points() if point.tendon is tendon]
    return _swing(_states(element, body, cycle), spots)


@dataclass(frozen=True)
class Tensioned:
    """The bars and bonded tendons on the stretched side of the neutral axis."""

    As: Area
    Ap: Area
    phi_s: Gauge
    #: The steel of the largest single tendon.
    Ap_one: Area


@function
def tensioned(body: Body, state: Cracked, cables: Cables) -> Tensioned:
    bars = [bar for bar in body.bars if state.steel_stress(bar.x, bar.y) > 0]
    points = [point for point in cables.points() if point.bonded and state.steel_stress(point.x, point.y) > 0]
    return Tensioned(
        sum(bar.area for bar in bars),
        sum(point.area for point in points),
        min((bar.diameter for bar in bars), default=0.0),
        max((point.area / point.number for point in points), default=0.0),
    )


@dataclass(frozen=True)
class ShearCycle:
    """The extremes of shear at a section. `V_1` is the larger in size; `V_2` is negative if the shear reverses."""

    PATH: ClassVar[str] = "forces."

    row: ForceRow
    label: str
    x: Coordinate | None
    section: str | None
    V_1: Force
    _V_2: float | None
    #: Whether any of the rows has axial tension.
    stretched: bool

    @property
    def V_2(self) -> Force:
        return self._V_2 or 0.0

    @property
    def is_range(self) -> bool:
        return self._V_2 is not None


@function(cached=True)
def shear_cycles(context: Context, element: Element) -> list[ShearCycle]:
    rows = [row for row in forces(context, element, "fatigue", ("N", "Vy")) if row.V is not None]
    if not rows:
        raise Missing("forces.V", why=_NO_SHEAR)
    found = []
    for cycle in _by_section(rows, False):
        peak = max(cycle.rows, key=lambda row: abs(row.V or 0))
        sign = -1 if (peak.V or 0) < 0 else 1
        other = min((row for row in cycle.rows if row is not peak), key=lambda row: sign * (row.V or 0), default=None)
        label, least = _cases(peak, other or peak), sign * (other.V or 0) if other else None
        stretched = any((row.N or 0) < 0 for row in cycle.rows)
        found.append(ShearCycle(peak, label, cycle.x, cycle.section, abs(peak.V or 0), least, stretched))
    return found


@function
def has_stirrups(context: Context, element: Element) -> bool:
    return bool(groups_of(context, element, ("stirrup",)))
