"""A member's section as the solver sees it, and what it resists."""

from __future__ import annotations

import math
from collections.abc import Hashable
from dataclasses import dataclass, field
from functools import lru_cache, partial
from typing import Annotated, ClassVar, get_args

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.concrete.bar_layers import Face, is_incomplete
from nbrcheck.mechanics.concrete.flanges import narrowed
from nbrcheck.mechanics.concrete.layout import bars_at, layers_at, sections
from nbrcheck.mechanics.concrete.outline import section_of
from nbrcheck.mechanics.concrete.solver import Bent, CrossSection, Parabola, State, Steel, axial_range, towards
from nbrcheck.mechanics.concrete.tendons import Cables
from nbrcheck.mechanics.plane import band
from nbrcheck.model import Element, ForceRow
from nbrcheck.model.materials import SteelGrade
from nbrcheck.model.record import Force, Moment, Offset, Quantity, Size, Stress
from nbrcheck.model.text import Text

Strain = Annotated[float, Quantity("‰")]

_GRADES = get_args(get_args(SteelGrade)[0])
_ONLY_PROPERTIES = Text(
    "the outline is needed at the ultimate state", "o contorno é necessário no estado-limite último"
)


@dataclass(frozen=True)
class Laws:
    """The design diagrams of the concrete and the bars."""

    PATH: ClassVar[str] = ""

    _concrete: Parabola
    _modulus: float
    _fyd: tuple[float, ...]


@dataclass(frozen=True)
class Tendons:
    """The tendons at a section, once for each factor on their prestress; from the centre of the bounding box."""

    PATH: ClassVar[str] = ""

    _versions: tuple[tuple[Steel, ...], ...] = ((),)


@dataclass(frozen=True)
class Ultimate:
    """A section ready for the solver. `located` and `incomplete` are as in `FaceSteel`."""

    PATH: ClassVar[str] = ""

    located: bool
    incomplete: bool
    _versions: tuple[CrossSection, ...]
    #: Of a round section whose bars may be turned any way, the half step between two of them.
    _half_step: float | None
    #: Most of a beam's rows have no axial force, and bend it one of two ways.
    _solved: dict[Hashable, Resistance] = field(default_factory=dict, compare=False, repr=False)

    def versions(self) -> tuple[CrossSection, ...]:
        return self._versions

    def is_turnable(self) -> bool:
        return self._half_step is not None


@dataclass(frozen=True)
class Resistance:
    """The moment that goes with an axial force, in the direction of the design moment, and the state at failure."""

    MRd: Moment
    #: Depth of the neutral axis; None when the section is all in tension or uniformly compressed.
    x: Offset | None
    eps_c: Strain | None
    eps_s: Strain | None
    _least: float
    _range: tuple[float, float]

    @property
    def M_least(self) -> Moment:
        """Above zero when the section cannot carry the axial force without this much moment."""
        return self._least

    @property
    def NRd_compression(self) -> Force:
        return self._range[1]

    @property
    def NRd_tension(self) -> Force:
        return 0.0 - self._range[0]


@function
def design_laws(
    sigma_c: Stress, eps_c2: float, eps_cu: float, n: float, eps_su: float, Es: Stress, fyd: list[Stress]
) -> Laws:
    """`fyd` is that of CA-25, CA-50 and CA-60."""
    return Laws(Parabola(sigma_c, eps_c2, eps_cu, n, eps_su), Es, tuple(fyd))


@function
def no_tendons() -> Tendons:
    return Tendons()


@function
def design_tendons(
    context: Context,
    cables: Cables,
    sigma: Stress,
    gamma_p: list[float],
    unbonded_gain: Stress,
    Ep: Stress,
    gamma_s: float,
    eps_pu: float,
    yield_share: list[float],
    developed: list[float] | None = None,
) -> Tendons:
    """Bilinear, from fpyd to fptd at `eps_pu`. `yield_share` is fpyk / fptk for low and for normal relaxation.

    `developed` is the share of each of `cables.tendons` that bond can hold.
    """
    shares = dict(zip(map(id, cables.tendons), developed or (), strict=False))
    found: list[list[Steel]] = [[] for _ in gamma_p]
    for point in cables.points():
        steel = context.need(point.tendon, "steel")
        fpyd = (steel.fpyk or steel.fptk * yield_share[steel.relaxation != "low"]) / gamma_s
        hardening = max(steel.fptk / gamma_s - fpyd, 0) / (eps_pu - fpyd / Ep)
        for version, factor in zip(found, gamma_p, strict=True):
            stress = factor * sigma if point.bonded else min(factor * sigma + unbonded_gain, fpyd)
            area = point.area * max(shares.get(id(point.tendon), 1.0), 1e-9)
            version.append(Steel(point.x, point.y, area, Ep, fpyd, stress, hardening, point.bonded))
    return Tendons(tuple(map(tuple, found)))


@function
def ultimate_section(
    context: Context,
    element: Element,
    laws: Laws,
    tendons: Tendons,
    face: Face | None = None,
    case: ForceRow | None = None,
    secondary: bool = False,
    strongest: bool = False,
    flange: Size | None = None,
) -> Ultimate:
    """At the row's section; with `strongest`, the best that a row with no `x` could mean. `face` is in tension.

    `flange` is the most that counts of the width of a flange or of a slab cast on top.
    """
    if element.properties and not element.section and not element.per_metre:
        raise Missing("section", why=_ONLY_PROPERTIES)
    section_of(context, element)
    likely, best = sections(context, element, face, case, secondary)
    facts = best if strongest else likely, secondary, flange or None, likely == best
    key = _ultimate, id(element), facts, laws._concrete, laws._modulus, laws._fyd, tendons._versions
    return context.once(key, partial(_ultimate, context, element, laws, tendons, *facts), context.element_cache)


def _ultimate(
    context: Context,
    element: Element,
    laws: Laws,
    tendons: Tendons,
    z: float,
    secondary: bool,
    flange: float | None,
    located: bool,
) -> Ultimate:
    section, bars = section_of(context, element), bars_at(context, element, z, secondary)
    if any(bar.grade is None for bar in bars):
        raise Missing(context.lack(element, "steel"))
    outlines, cx, cy = section.outlines, section.centroid_x, section.centroid_y
    if flange and section.shape in ("T", "I"):
        outlines = tuple(tuple((max(-flange / 2, min(x, flange / 2)), y) for x, y in ring) for ring in outlines)
    elif flange and section.shape in ("polygon", "box"):
        outlines = narrowed(outlines, flange)
    if element.composite:
        width, thickness = context.need_all(element.composite, "width", "thickness")
        width = min(width, flange or width)
        low, high = (section.height or 0) / 2, (section.height or 0) / 2 + thickness
        outlines += (band(width, low, high),)
        share = width * thickness / (width * thickness + section.area)
        cx, cy = cx * (1 - share), cy * (1 - share) + share * (low + high) / 2
    if abs(cx) + abs(cy) > 1e-9:
        outlines = tuple(tuple((x - cx, y - cy) for x, y in ring) for ring in outlines)
    else:
        cx = cy = 0.0
    steel = [Steel(b.x - cx, b.y - cy, b.area, laws._modulus, laws._fyd[_GRADES.index(b.grade)]) for b in bars]
    versions = tuple(
        CrossSection(outlines, (*steel, *(t._replace(x=t.x - cx, y=t.y - cy) for t in version)), laws._concrete)
        for version in tendons._versions
    )
    turnable = (
        section.is_round
        and all(layer.face == "around" and not layer.group.positions for layer in layers_at(context, element, z))
        and not element.composite
        and not any(tendon.positions or tendon.height or tendon.profile for tendon in element.tendons or ())
    )
    half_step = math.pi / (len(bars) or len(versions[0].steel) or 1) if turnable else None
    return Ultimate(located, is_incomplete(element), versions, half_step)


def _in_half(section: Ultimate, face: Face) -> list[tuple[float, float]]:
    """Each bar or tendon in the half next to `face`: its depth from the other face, and its yield force."""
    outlines, steel, _ = section._versions[0]
    sign = 1.0 if face == "top" else -1.0
    levels = [sign * y for ring in outlines for _, y in ring]
    low = min(levels)
    middle = (low + max(levels)) / 2 - 1e-6
    return [(sign * bar.y - low, bar.area * bar.fyd) for bar in steel if sign * bar.y > middle]


@function
def has_steel_in(section: Ultimate, face: Face) -> bool:
    return bool(_in_half(section, face))


@function
def steel_depth(section: Ultimate, face: Face) -> Size:
    """The depth of the resultant of the bars and tendons in the half next to `face`."""
    if not (found := _in_half(section, face)):
        raise Missing("reinforcement")
    return sum(depth * pull for depth, pull in found) / sum(pull for _, pull in found)


@function
def resistance(section: Ultimate, N: Force, Mx: Moment, My: Moment, restrained: bool = False) -> Resistance:
    """With `restrained` and no My, the neutral axis stays level, as in a beam that a slab holds."""
    # Forces that differ by rounding alone share one solution.
    N = round(N, 4)
    key = N, math.atan2(My, Mx), not Mx, not My, restrained
    if (found := section._solved.get(key)) is None:
        found = section._solved[key] = _weakest(section, N, Mx, My, restrained)
    return found


def _weakest(section: Ultimate, N: float, Mx: float, My: float, restrained: bool) -> Resistance:
    found = []
    for version in section.versions():
        if section._half_step is not None:
            found += [_solve(version, N, angle, True) for angle in (0.0, section._half_step)]
        elif is_symmetric(version):
            found.append(_solve(version, N, round(math.atan2(abs(My), abs(Mx)), 12), not (Mx and My)))
        else:
            found.append(_solve(version, N, math.atan2(My, Mx), restrained and not My))
    if len(found) == 1:
        return found[0]
    worst = min(found, key=lambda each: each.MRd)
    limits = max(each._range[0] for each in found), min(each._range[1] for each in found)
    return Resistance(worst.MRd, worst.x, worst.eps_c, worst.eps_s, max(each._least for each in found), limits)


@lru_cache(maxsize=1024)
def is_symmetric(section: CrossSection) -> bool:
    """About both axes."""
    spots = [_spot(each) for each in section.steel]
    if abs(sum([y * size for _, y, size in spots])) > 2e-6 * sum([size for _, _, size in spots]):
        return False
    points = sorted([*((x, y, 0.0) for ring in section.outlines for x, y in ring), *spots])
    drawn = [sorted((round(x * a, 6), round(y * b, 6), size) for x, y, size in points) for a, b in _MIRRORS]
    return drawn[0] == drawn[1] == drawn[2]


_MIRRORS = ((1, 1), (-1, 1), (1, -1))


def _spot(steel: Steel) -> tuple[float, float, float]:
    return steel.x, steel.y, steel.area * (steel.fyd + steel.prestress)


_axial_range = lru_cache(maxsize=1024)(axial_range)


@lru_cache(maxsize=16384)
def _solve(section: CrossSection, N: float, angle: float, level: bool) -> Resistance:
    """`level` keeps the neutral axis square to `angle`."""

    def state_at(turn: float) -> State | None:
        return Bent(section, turn).under(N) if level else towards(section, N, turn)

    def along(state: State) -> float:
        return state.Mx * math.cos(angle) + state.My * math.sin(angle)

    limits = _axial_range(section)
    state = state_at(angle) if limits[0] <= N <= limits[1] else None
    if state is None:
        return Resistance(0.0, None, None, None, 0.0, limits)
    unstressed = N == 0 and not any(steel.prestress for steel in section.steel)
    back = None if unstressed or is_symmetric(section) else state_at(angle + math.pi)
    x = state.top / state.curvature if state.top > 0 and state.curvature > 1e-9 else None
    return Resistance(along(state), x, state.top, -state.bottom, max(along(back), 0.0) if back else 0.0, limits)
