"""What a strap beam carries, to hold level a footing whose column stands off centre."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Annotated, ClassVar

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.ground.footings import Strap, own_weights, plan_of, seats_on, strap_moment, strap_of
from nbrcheck.mechanics.ground.foundation_loads import Sense, Wanted, cases_on
from nbrcheck.model import BarGroup, Element
from nbrcheck.model.element import BLOCKS, FOUNDATIONS
from nbrcheck.model.record import Area, Distance, Force, Moment, Quantity
from nbrcheck.model.text import Text

_NO_BEAM = Text(
    "it declares a strap (strap_span), but no beam runs from it or its column to another support on the inner side",
    "há vão de viga de equilíbrio (strap_span), mas nenhuma viga vai dela ou do pilar a outro apoio do lado interno",
)


@dataclass(frozen=True)
class StrapForces:
    """`relief` lifts the far end. `M_top` stretches the beam's top, and `M_bottom` its bottom."""

    PATH: ClassVar[str] = "forces."

    label: str
    relief: Force
    V: Force
    M_top: Moment
    M_bottom: Moment


def _held(context: Context, footing: Element) -> tuple[Strap, Element, Element]:
    strap = strap_of(context, footing)
    if strap is None or strap.beam is None or strap.far_end is None:
        raise Missing("supported_by", why=_NO_BEAM)
    return strap, strap.beam, strap.far_end


@function(cached=True)
def strap_beam(context: Context, footing: Element) -> Element:
    return _held(context, footing)[1]


@function(cached=True)
def strap_forces(
    context: Context, footing: Element, wanted: Wanted, gamma_f: float, sense: Sense | None = None, d: Distance = 0.0
) -> list[StrapForces]:
    """The ground pushes evenly along the footing. The shear is that of the span, or that at `d` from the column."""
    strap = _held(context, footing)[0]
    length = plan_of(context, footing).sides[strap.axis]
    # Distances run from the footing's outer edge.
    column, found = length / 2 - strap.e, []
    checked = min(column + seats_on(context, footing)[0].sides[strap.axis] / 2 + d, length)
    for load in cases_on(context, footing, wanted, gamma_f, sense):
        moment = strap_moment(footing, strap, load)
        relief = (load.N * strap.e + moment) / (strap.span - strap.e)
        q = (load.N + relief) / length
        peak = min(max(load.N / q, column), length) if q else length
        tops = [moment, *(moment + load.N * (x - column) - q * x * x / 2 for x in (peak, length))]
        V = max(abs(relief), abs(load.N - q * checked))
        found.append(StrapForces(load.label, relief, V, max(*tops, 0.0), -min(*tops, 0.0)))
    return found


@function(cached=True)
def counterweight(context: Context, footing: Element, gamma_f: float) -> Force:
    """The least characteristic load at the strap's far end, with the weight of the footing there."""
    far = _held(context, footing)[2]
    while far.kind not in FOUNDATIONS:
        context.need(far, "supported_by")
        far = context.graph.supports(far)[0]
    mark = len(context.remarks)
    least = min(load.permanent or load.N for load in cases_on(context, far, "service", gamma_f))
    if far.kind in BLOCKS and far.height and far.section and not far.weight_included:
        least += sum(own_weights(context, far, far.height))
    del context.remarks[mark:]
    return least


def _running(context: Context, beam: Element, role: str) -> list[BarGroup]:
    groups: list[BarGroup] = context.need(beam, "reinforcement")
    return [group for group in groups if context.need(group, "role") == role]


@function
def strap_steel(context: Context, beam: Element, face: str) -> Area:
    """On that face. Where bars stop short, the least that there is over the middle half of the beam."""
    groups = _running(context, beam, face)
    length = beam.length or beam.span or max((group.end or 0.0 for group in groups), default=0.0)
    return min(
        sum(
            context.need(context.need(group, "bars"), "area")
            for group in groups
            if not length or (group.start or 0.0) <= share * length <= (group.end or length)
        )
        for share in (0.25, 0.5, 0.75)
    )


@function
def strap_stirrups(context: Context, beam: Element) -> Annotated[float, Quantity("cm2/m")]:
    """Those of its poorest stretch."""
    groups = _running(context, beam, "stirrup")
    each = [context.need(context.need(g, "bars"), "area_per_length") * (g.legs or 2) for g in groups]
    return float(min(each, default=0.0))
