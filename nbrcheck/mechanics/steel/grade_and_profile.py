"""The section and the grade of a steel member, as its rules need them."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from typing import Annotated

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.steel import profile_properties
from nbrcheck.model import Element
from nbrcheck.model.profile import DIMENSIONS, Profile, Warping
from nbrcheck.model.record import Area, Distance, Gauge, Inertia, Modulus, Quantity, Size, fold
from nbrcheck.model.text import Text

_NOT_COVERED = Text(
    "the rules do not cover this section ({name}); cold-formed, tee and built-up ones are outside them",
    "as regras não abrangem esta seção ({name}); ficam fora os perfis formados a frio, T e compostos",
)
_EATEN = Text("corrosion leaves nothing of the section", "a corrosão consome toda a seção")
_CORRODED = Text(
    "The section is taken less {loss} mm of corrosion on each face",
    "A seção foi reduzida de {loss} mm de corrosão em cada face",
)
_TOO_LARGE = Text(
    "The given {names} is well above what the dimensions allow, and is replaced by the computed value",
    "O valor informado de {names} supera em muito o que as dimensões permitem, e foi trocado pelo calculado",
)
_NO_GRADE = Text("the grade {grade} is not a known one", "o aço {grade} não é conhecido")
#: Each figure's field in a profile, and how far fillets that the profile leaves out could raise it.
_GIVEN = {
    **{f"{symbol}_{axis}": (symbol + axis, 1.12) for symbol in "IWZ" for axis in "xy"},
    **{"A": ("area", 1.12), "J": ("J", 1.8), "C_w": ("Cw", 1.12)},
}
#: How far a catalogue may round up a property of a section that has no fillets.
_ROUNDING = 1.03
_RADII = {"I_x": "rx", "I_y": "ry", "I_min": "r_min"}
_GRADES = {
    "A36": r"a36(?!\d)|mr250",
    "A53": r"a53(?!\d)",
    "A500-B": r"a500(?:gr|grade|grau)?b",
    "A572-50": r"a572(?:gr|grade|grau|g)?50|a992",
    "A588": r"a588",
    "AR350": r"ar350",
    "S235": r"s235",
    "S275": r"s275",
    "S355": r"s355",
}


@dataclass(frozen=True)
class SteelSection:
    """`h` and `b` are the flat widths of the web and of a flange that can buckle; `t_w` is also a tube's wall."""

    d: Gauge
    t_w: Gauge
    A: Area
    I_x: Inertia
    I_y: Inertia
    r_x: Size
    r_y: Size
    r_min: Size
    J: Inertia
    b_f: Gauge | None = None
    t_f: Gauge | None = None
    h: Gauge | None = None
    b: Gauge | None = None
    W_x: Modulus | None = None
    W_y: Modulus | None = None
    Z_x: Modulus | None = None
    Z_y: Modulus | None = None
    W_T: Modulus | None = None
    C_w: Warping | None = None
    #: The centroid, from the back of the web or of the longer leg, and from that of the shorter leg.
    x_g: Distance | None = None
    y_g: Distance | None = None
    #: The shear centre, from the centroid along the principal axes.
    x_0: Distance = 0.0
    y_0: Distance = 0.0


@function
def section_of(context: Context, element: Element) -> SteelSection:
    """Computed from the dimensions, less corrosion. A property that the profile gives replaces the computed one."""
    profile: Profile = context.need(element, "profile")
    key = ("steel section", element.corrosion, *profile.__dict__.values())
    return context.once(key, lambda: _section(context, profile, element.corrosion or 0.0))


def _section(context: Context, profile: Profile, loss: float) -> SteelSection:
    if profile.shape == "other":
        raise Missing("profile", why=_NOT_COVERED.fill(name=profile.name or "other"))
    sizes = context.need_all(profile, *DIMENSIONS[profile.shape])
    figures = whole = _computed(profile, sizes)
    if loss:
        sizes = [size - 2 * loss for size in sizes]
        if min(sizes) < 1e-5:
            raise Missing("corrosion", why=_EATEN)
        figures = _computed(profile, sizes)
        context.assume(_CORRODED.fill(loss=loss * 1000))
    kept, refused = _given(profile, whole)
    if refused:
        context.assume(_TOO_LARGE.fill(names=", ".join(refused)))
    found = figures | {name: value * figures[name] / whole[name] for name, value in kept.items()}
    least = found.pop("I_min", min(found["I_x"], found["I_y"]))
    radii = {"r_x": found["I_x"], "r_y": found["I_y"], "r_min": least}
    return SteelSection(**found, **{name: math.sqrt(inertia / found["A"]) for name, inertia in radii.items()})


def _computed(profile: Profile, sizes: list[float]) -> profile_properties.Figures:
    radius = profile.fillet_radius
    if profile.shape in ("I", "channel"):
        d, b, flange, web = sizes
        build = profile_properties.i_section if profile.shape == "I" else profile_properties.channel
        return build(d, b, flange, web, 0.0 if profile.welded else radius or 0.0)
    if profile.shape == "rect_tube":
        return profile_properties.rect_tube(sizes[0], sizes[1], sizes[2], radius)
    if profile.shape == "round_bar":
        return profile_properties.round_section(sizes[0], sizes[0] / 2)
    if profile.shape == "angle":
        return profile_properties.angle(*sizes)
    return profile_properties.plate(*sizes) if profile.shape == "plate" else profile_properties.round_section(*sizes)


@function
def overstated_properties(context: Context, element: Element) -> str:
    """The names of the given properties that the profile's dimensions cannot have; empty if there are none."""
    profile: Profile = context.need(element, "profile")
    sizes = [getattr(profile, name) for name in DIMENSIONS[profile.shape]]
    return ", ".join(_given(profile, _computed(profile, sizes))[1]) if sizes and None not in sizes else ""


@function
def gives_properties(element: Element) -> bool:
    """Whether its profile states any property beside its dimensions."""
    fields = (*(field for field, _ in _GIVEN.values()), *_RADII.values())
    return element.profile is not None and any(getattr(element.profile, field) is not None for field in fields)


def _given(profile: Profile, computed: profile_properties.Figures) -> tuple[dict[str, float], list[str]]:
    """The given properties that are kept, and the fields of those that are too large."""
    kept: dict[str, float] = {}
    refused = []
    is_exact = profile.shape in ("plate", "round_bar", "round_tube") or (profile.shape == "I" and profile.welded)

    def take(name: str, field: str, value: float | None, slack: float) -> None:
        if value is not None and name in computed and name not in kept:
            if value <= (_ROUNDING if is_exact and name != "J" else slack) * computed[name]:
                kept[name] = value
            else:
                refused.append(field)

    for name, (field, slack) in _GIVEN.items():
        take(name, field, getattr(profile, field), slack)
    for name, field in _RADII.items():
        radius = getattr(profile, field)
        take(name, field, radius and radius**2 * kept.get("A", computed["A"]), 1.12)
    if profile.shape == "angle" and profile.height == profile.width:
        for name, twin in (("I_x", "I_y"), ("I_y", "I_x")):
            take(name, twin, kept.get(twin), 1.12)
    return kept, refused


@function
def grade_of(context: Context, element: Element, field: str) -> str:
    """The row of the table of steels that `grade` names. Without one, `field` is what the model lacks."""
    if element.grade is None:
        raise Missing(field)
    for name, pattern in _GRADES.items():
        if re.search(pattern, fold(element.grade)):
            return name
    raise Missing(field, why=_NO_GRADE.fill(grade=element.grade))


@function
def effective_modulus(area: Area, inertia: Inertia, depth: Size, t: Gauge, lost: Distance) -> Modulus:
    """Of a rectangular tube that loses the width `lost` of its compressed flange."""
    gone, arm = lost * t, (depth - t) / 2
    shift = gone * arm / (area - gone)
    return (inertia - gone * (arm**2 + t**2 / 12) - (area - gone) * shift**2) / (depth / 2 + shift)


@dataclass(frozen=True)
class ConnectedPart:
    A_c: Area
    e_c: Distance
    #: The thickness that holes go through.
    t: Annotated[float, Quantity("mm")]


@function
def connected_part(sec: SteelSection, shape: str, by: str) -> ConnectedPart:
    """The area that an end connection holds, and how far from it the centroid of what it pulls on lies."""
    d, tw, b, tf = sec.d, sec.t_w, sec.b_f or 0.0, sec.t_f or 0.0
    web = d - 2 * tf
    if shape == "angle" and by in ("leg", "long_leg", "short_leg"):
        leg, centre = (d, sec.x_g) if by == "long_leg" else (b, sec.y_g)
        return ConnectedPart(leg * tw, centre or 0.0, tw)
    if shape in ("I", "channel") and by == "flanges":
        centre = (b * tf**2 / 2 + web / 2 * tw * (tf + web / 4)) / (b * tf + web / 2 * tw)
        return ConnectedPart(2 * b * tf, centre, tf)
    if shape in ("I", "channel") and by == "web":
        return ConnectedPart(web * tw, sec.x_g or (b**2 * tf / 4 + web * tw**2 / 8) / (b * tf + web * tw / 2), tw)
    if shape in ("round_tube", "rect_tube") and by == "gusset":
        centre = (max(b, d) ** 2 + 2 * b * d) / (4 * (b + d)) if b else d / math.pi
        return ConnectedPart(0.0, centre, tw)
    if by == "all" or (shape, by) == ("plate", "edges"):
        return ConnectedPart(sec.A, 0.0, max(tw, tf))
    why = Text("a section of shape {shape} is not connected by {by}", "uma seção {shape} não se liga por {by}")
    raise Missing("connection.by", why=why.fill(shape=shape, by=by))
