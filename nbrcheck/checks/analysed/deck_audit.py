"""What rules can ask of a deck slab: our forces under the standard vehicle, and the designer's that answer to them."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import ClassVar

from nbrcheck.checks.analysed.deck_rows import COMPONENTS, forces_of, is_deck
from nbrcheck.checks.analysed.loaded import loaded_in
from nbrcheck.checks.analysed.slab_rows import main_direction
from nbrcheck.checks.analysed.trials import MX, MY, VX, VY
from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Lack, Missing
from nbrcheck.mechanics.force_rows import forces
from nbrcheck.model import Element
from nbrcheck.model.forces import AXES
from nbrcheck.model.record import Force, Moment
from nbrcheck.model.text import Text

_TAKEN = Text(
    "Wheels of {wheel} kN on squares of {side} m, with an impact of {impact}, on a plate over {n} unyielding girders",
    "Rodas de {wheel} kN em quadrados de {side} m de lado, com impacto de {impact}, em placa sobre {n} longarinas "
    "indeslocáveis",
)
_NO_HOGGING = Text(
    "no row gives a hogging moment; if another element has it, say so in deck.zones",
    "nenhum esforço traz momento negativo; se outro elemento o tem, informe deck.zones",
)
_NO_SAGGING = Text(
    "no row gives a sagging moment; if another element has it, say so in deck.zones",
    "nenhum esforço traz momento positivo; se outro elemento o tem, informe deck.zones",
)
_NAMES = {MX: "forces.M", MY: "forces.My", VY: "forces.V", VX: "forces.Vx"}


@dataclass(frozen=True)
class DeckMoment:
    """Magnitudes on a metre. `usual` is the design value of the first two; `mildest` is it with the unknowns at their
    best, and `least` that of any model."""

    PATH: ClassVar[str] = ""

    label: str
    permanent: Moment
    traffic: Moment
    usual: Moment
    mildest: Moment
    least: Moment


@dataclass(frozen=True)
class DeckShear:
    PATH: ClassVar[str] = ""

    label: str
    permanent: Force
    traffic: Force
    usual: Force
    mildest: Force
    least: Force


@function
def is_audited_deck(context: Context, element: Element) -> bool:
    """Whether it is a deck slab that does not take our forces."""
    found = loaded_in(context)
    if not is_deck(context.project, element, analysed=found is not None):
        return False
    return not (found and element.id in found[0].decks)


def _figures(context: Context, slab: Element, shear: bool) -> list[tuple[str, float, float, float, float, float]]:
    deck = forces_of(context, slab)
    girders = len(deck.section.girders)
    context.assume(_TAKEN.fill(wheel=deck.wheel / 1e3, side=round(deck.side, 2), impact=deck.impact, n=girders))
    return [
        (each.effect, each.usual.permanent, each.usual.traffic, each.usual.design, each.mildest, each.least)
        for each in deck.forces
        if (COMPONENTS[each.effect][0] == VY) == shear
    ]


@function
def deck_moments(context: Context, element: Element) -> list[DeckMoment]:
    return [DeckMoment(*each) for each in _figures(context, element, shear=False)]


@function
def deck_shears(context: Context, element: Element) -> list[DeckShear]:
    return [DeckShear(*each) for each in _figures(context, element, shear=True)]


def _given(context: Context, slab: Element, effect: str) -> float:
    """The greatest in the designer's ultimate rows. The main direction is across the girders, or as the bars say."""
    (component, sign), direction = COMPONENTS[effect], forces_of(context, slab).section.direction
    if direction is not None and abs(math.sin(main_direction(slab, direction)[1])) > 0.75:
        component = {MX: MY, MY: MX, VY: VX}[component]
    values = [v for row in forces(context, slab, "uls") if (v := getattr(row, AXES[component])) is not None]
    if not values:
        raise Missing(_NAMES[component])
    if component in (VX, VY) or context.project.signs.moments == "magnitudes":
        return float(max(map(abs, values)))
    if max(sign * value for value in values) < 0:
        raise Missing(_NAMES[component], why=_NO_SAGGING if sign > 0 else _NO_HOGGING)
    return float(max(sign * value for value in values))


@function
def designers_moment(context: Context, element: Element, effect: DeckMoment) -> Moment:
    return _given(context, element, effect.label)


@function
def designers_shear(context: Context, element: Element, effect: DeckShear) -> Force:
    return _given(context, element, effect.label)


@function
def deck_is_described(context: Context, element: Element) -> bool:
    """True, or missing with each field that our forces take a range for."""
    if unknown := forces_of(context, element).unknown:
        raise Missing(*map(Lack, unknown))
    return True
