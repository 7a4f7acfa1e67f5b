"""How the fillets at the heel and at the toe of an angle share its force."""

from __future__ import annotations

from dataclasses import dataclass

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.steel.grade_and_profile import section_of
from nbrcheck.model import Element
from nbrcheck.model.record import Gap, Gauge
from nbrcheck.model.text import Text

_HEEL = Text(
    "The longer fillet is taken to run along the heel of the angle (weld.arms)",
    "Admitiu-se o filete mais longo junto ao canto da cantoneira (weld.arms)",
)
_LAYOUT = Text(
    "the fillets are not one at each edge of the leg, with or without one across its end",
    "os filetes não são um em cada borda da aba, com ou sem outro na extremidade",
)
_ARMS = Text("two arms go with two fillets", "dois braços correspondem a dois filetes")


@dataclass(frozen=True)
class Fillet:
    """The weld along one edge of an angle. `share` is its part of the force on the whole joint."""

    length: Gauge
    share: float
    #: Half of the fillet across the end, if there is one.
    across: Gap = 0.0


def _angle(context: Context, weld: Element) -> Element | None:
    joined = [weld] if weld.profile else [*context.graph.carried(weld), *context.graph.supports(weld)]
    return next((each for each in joined if each.profile and each.profile.shape == "angle"), None)


@function
def joins_an_angle(context: Context, element: Element) -> bool:
    """Whether the weld gives its arms or an angle's profile, or is linked to an angle that is held by one leg."""
    if element.weld and element.weld.arms:
        return True
    angle = _angle(context, element)
    return angle is not None and not (angle.connection and angle.connection.by == "all")


@function
def long_leg_is_welded(context: Context, element: Element) -> bool:
    """Missing where the legs differ and the angle does not say which is connected."""
    angle = _angle(context, element)
    if (element.weld and element.weld.arms) or not (angle and angle.profile):
        return True
    by = angle.connection.by if angle.connection else None
    if by in ("long_leg", "short_leg") or angle.profile.height == angle.profile.width:
        return by != "short_leg"
    raise Missing(context.lack(angle, "connection.by"))


@function
def edge_fillet(context: Context, element: Element, long_leg: bool, heel: bool) -> Fillet:
    """By moments about the other edge. Four or six fillets are those of a pair of angles."""
    weld = context.need(element, "weld")
    lengths: list[float] = context.need(weld, "lengths")
    angle = _angle(context, element)
    if weld.arms or angle is None:
        if len(arms := context.need(weld, "arms")) != len(lengths):
            raise Missing("weld.lengths", why=_ARMS)
        near, far = sorted(zip(arms, lengths, strict=True))
        own, other = (near, far) if heel else (far, near)
        return Fillet(own[1], other[0] / sum(arms))
    if len(lengths) not in (2, 3, 4, 6):
        raise Missing("weld.arms", why=_LAYOUT)
    section = section_of(context, angle)
    width, centre = (section.d, section.y_g) if long_leg else (section.b_f or section.d, section.x_g)
    angles = 1 if len(lengths) < 4 else 2
    by_fit = sorted(lengths, key=lambda length: abs(length - width))
    ends = len(lengths) - 2 * angles
    edges = sorted(by_fit[ends:])
    if edges[0] != edges[-1]:
        context.assume(_HEEL)
    at_toe = (centre or 0.0) / width
    across = min(*by_fit[:ends], width) / 2 if ends else 0.0
    return Fillet(edges[angles if heel else 0], (1 - at_toe if heel else at_toe) / angles, across)
