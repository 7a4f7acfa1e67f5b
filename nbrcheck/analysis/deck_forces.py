"""The design forces of a deck slab under the standard vehicle of NBR 7188 and its permanent loads."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from nbrcheck.analysis.deck_plate import Effect, Strip, Vehicle, surfaces, worst_effects
from nbrcheck.analysis.deck_section import CrossSection, both_sides, cross_section
from nbrcheck.analysis.standards import Standards
from nbrcheck.language.context import Context
from nbrcheck.mechanics.actions.factors import tabulated
from nbrcheck.model import Element
from nbrcheck.model.actions import Action
from nbrcheck.model.analysis import Loads
from nbrcheck.model.decks import Deck
from nbrcheck.model.design import Design

#: The zone of each effect, and whether the slab can shed it onto the others.
_EFFECTS: dict[Effect, tuple[str, bool]] = {
    "sagging": ("span", False),
    "secondary": ("span", True),
    "shear": ("span", False),
    "hogging": ("support", True),
    "cantilever": ("cantilever", False),
    "cantilever shear": ("cantilever", False),
}
#: The most that a pavement of unknown thickness is taken to have.
_THICK_PAVEMENT = 0.15
_MODULES = ("nbr7188/_traffic", "nbr7188/_deck", "nbr7187/_bridge")


class Sum(NamedTuple):
    """Characteristic forces per metre, the traffic's with its impact, and their design value."""

    design: float
    permanent: float
    traffic: float


class DeckForce(NamedTuple):
    effect: Effect
    #: In the usual model, with what is unknown at its worst, and at its mildest.
    usual: Sum
    mildest: float
    #: The least of any model under the least loads; zero for what can be shed.
    least: float


class DeckForces(NamedTuple):
    forces: list[DeckForce]
    section: CrossSection
    #: The fields that `usual` and `mildest` differ by.
    unknown: list[str]
    wheel: float
    side: float
    impact: float
    #: The share of `least` that the slab needs however it yields.
    sure: float


class _Figures(Standards):
    def __init__(self, context: Context) -> None:
        super().__init__(Design(project=context.project, graph=context.graph), context.editions)
        declaring = (e for e in context.graph.elements.values() if e.kind == "actions" and e.traffic)
        self.context.element = next(declaring, Element(id="traffic", kind="actions"))

    def __getitem__(self, step: str) -> float:
        return self._step(_MODULES, step, None)

    def gamma(self, nature: str, field: str, grouping: str) -> float:
        return tabulated(self.context, Action.model_construct(name=nature, type=nature), field, grouping) or 0.0


class _Case(NamedTuple):
    """What may be unknown, at one end of its range."""

    girder_width: float
    kerbs: tuple[float, float]
    #: The pavement that weighs, and that which spreads the wheels.
    weighing: float
    spreading: float
    wheel: float
    crowd: float
    impact: float


class _Loading:
    def __init__(self, context: Context, slab: Element) -> None:
        self.figures = figures = _Figures(context)
        self.section = section = cross_section(context.graph, slab, figures["short_span"])
        self.slab, self.deck = slab, slab.deck or Deck()
        self.thickness: float = context.need(slab, "thickness")
        deck, traffic = self.deck, figures.context.element.traffic
        named = traffic and (traffic.vehicle or traffic.local_road)
        kerbs, pavement = both_sides(deck.kerbs), deck.pavement
        overhangs = section.girders[0], section.width - section.girders[-1]
        margin = max(section.width - traffic.width, 0.0) if traffic and traffic.width else section.width
        known = {
            "deck.girder_width": section.girder_width,
            "deck.kerbs": kerbs if max(overhangs) else 0,
            "deck.pavement": pavement,
            "deck.near_joint": deck.near_joint,
            "traffic.vehicle": named,
        }
        self.unknown = [name for name, value in known.items() if value is None]
        thin, thick = (0.0, _THICK_PAVEMENT) if pavement is None else (pavement, pavement)
        # CNF is not for slabs.
        CIV, CIA, loads = figures["CIV_short"], figures["CIA_concrete"], (figures["P"], figures["p"])
        self.worst = _Case(
            section.girder_width or 0.0,
            kerbs or (0.0, 0.0),
            thick,
            thin,
            *loads,
            CIV * (1 if deck.near_joint is False else CIA),
        )
        self.mildest = _Case(
            section.girder_width or round(float(np.diff(section.girders).min()) * 0.4, 2),
            kerbs or (min(overhangs[0], margin), min(overhangs[1], margin)),
            thin,
            thick,
            *(loads if named is not None else (figures["P_local"], figures["p_local"])),
            CIV * (CIA if deck.near_joint else 1),
        )

    def vehicle(self, case: _Case) -> Vehicle:
        """The tyre's contact as a square of its area, spread at 45° to the slab's mid-plane."""
        f = self.figures
        side = math.sqrt(f["tyre_width"] * f["tyre_length"]) + 2 * case.spreading + self.thickness
        sizes = (f[name] for name in ("track", "axle_spacing", "vehicle_width", "vehicle_length"))
        return Vehicle(case.wheel * case.impact, case.crowd * case.impact, side, *sizes)

    def sums(self, case: _Case, clamped: bool, least: bool = False) -> dict[Effect, Sum]:
        """The greatest of each effect on the slab's own part of the deck.

        In the least loads the whole vehicle keeps within the kerbs, and a wheel that relieves counts.
        """
        f, section, loads = self.figures, self.section, self.slab.loads or Loads()
        setback = 0.4 * self.thickness
        found = surfaces(
            Strip(section.width, section.girders, case.girder_width, setback, clamped, section.cross_beams)
        )
        found = [each for each in found if section.own[0] - 0.05 <= each.at <= section.own[1] + 0.05]
        if not found:
            return {}
        road, vehicle = (case.kerbs[0], max(section.width - case.kerbs[1], case.kerbs[0])), self.vehicle(case)
        gap = (vehicle.width - vehicle.track if least else f["tyre_width"]) / 2
        loaded = found if least else [each._replace(values=np.maximum(each.values, 0)) for each in found]
        spread = f["concrete_weight"] * self.thickness + (loads.finishes or 0) + (loads.permanent or 0)
        paving = f["pavement_weight"] * case.weighing + f["resurfacing_load"] * (not least)
        grouping, sums = "large_bridge" if least else "bridge", dict[Effect, Sum]()
        for surface, Q in zip(found, worst_effects(loaded, vehicle, road, gap), strict=True):
            G = spread * surface.uniform(0, section.width) + paving * surface.uniform(*road)
            G += (self.deck.barrier or 0) * (surface.line(road[0] / 2) + surface.line((road[1] + section.width) / 2))
            design = G * f.gamma("permanent", "gamma" if G > 0 else "gamma_favourable", grouping)
            total = Sum(design + Q * f.gamma("road_traffic", "gamma", grouping), G, Q)
            sums[surface.effect] = max(total, sums.get(surface.effect, total))
        return sums

    def usual(self, case: _Case) -> dict[Effect, Sum]:
        """The slab is continuous over the girders' axes. A cantilever may also be clamped at the girder's face."""
        sums = self.sums(case, clamped=False)
        if "cantilever" in sums:
            sums["cantilever"] = max(sums["cantilever"], self.sums(case, True).get("cantilever", sums["cantilever"]))
        return sums


def _left_to_others(context: Context, slab: Element) -> set[str]:
    """The zones that the slab does not stand for, and that another slab does."""
    every = [zone for zone, _ in _EFFECTS.values()]
    claims = {e.id: set(e.deck.zones or every) for e in context.graph.elements.values() if e.kind == "slab" and e.deck}
    own = claims.pop(slab.id, set(every))
    return {zone for zones in claims.values() for zone in zones} - own


def deck_forces(context: Context, slab: Element) -> DeckForces:
    """Raises Missing where the deck's cross-section or the slab's thickness is not known."""
    loading = _Loading(context, slab)
    usual, mildest, others = (
        loading.usual(loading.worst),
        loading.usual(loading.mildest),
        _left_to_others(context, slab),
    )
    models = [loading.sums(loading.mildest, clamped, least=True) for clamped in (False, True)]
    nothing = Sum(0.0, 0.0, 0.0)
    forces = [
        DeckForce(
            effect,
            usual[effect],
            min(mildest.get(effect, nothing).design, usual[effect].design),
            0.0 if is_shed else max(min(model.get(effect, nothing).design for model in models), 0.0),
        )
        for effect, (zone, is_shed) in _EFFECTS.items()
        if effect in usual and usual[effect].design > 0 and zone not in others
    ]
    case = loading.worst
    side, sure = loading.vehicle(case).side, loading.figures["k_sure"]
    return DeckForces(forces, loading.section, loading.unknown, case.wheel, side, case.impact, sure)
