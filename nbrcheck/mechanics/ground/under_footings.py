"""Soft ground under a footing, however deep, and what the footings around add on it."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from typing import ClassVar

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.ground.bases import footing_cases
from nbrcheck.mechanics.ground.footings import plan_of
from nbrcheck.mechanics.ground.group_neighbours import REACH, PointLoad
from nbrcheck.mechanics.ground.layers import depth_in
from nbrcheck.mechanics.ground.load_cases import Point
from nbrcheck.mechanics.ground.pile_group import LINE_TOLERANCE
from nbrcheck.mechanics.ground.pile_layers import is_compressible
from nbrcheck.mechanics.ground.soils import strata
from nbrcheck.model import Borehole, Element
from nbrcheck.model.boreholes import Depth
from nbrcheck.model.record import Pressure


@dataclass(frozen=True)
class DeepLayer:
    """Soft ground whose top is `z` under the base. The other footings add `sigma_v` on it."""

    PATH: ClassVar[str] = ""

    label: str
    z: Depth
    N_spt: float
    sigma_v: Pressure


def _pads(context: Context, hole: Borehole, weight_share: float, gamma_f: float) -> list[tuple[Point, float, float]]:
    """Each pad on the ground that has a place and a load: its centre, greatest net load and depth."""
    found, mark = [], len(context.remarks)
    for e in context.graph.of_kind("footing"):
        with suppress(Missing):
            if e.at and not e.supported_by and math.isfinite((plan := plan_of(context, e)).L):
                cases = footing_cases(context, e, weight_share, gamma_f, "adds")
                P = max((case.N - case.relief * plan.area for case in cases), default=0.0)
                found.append(((e.at[0], e.at[1]), max(P, 0.0), depth_in(context, e, hole)))
    del context.remarks[mark:]
    return found


def _added(footing: Element, pads: list[tuple[Point, float, float]], depth: float) -> float:
    assert footing.at
    centre = footing.at[:2]
    return sum(
        PointLoad(P, base, r).pressure(depth)
        for at, P, base in pads
        if LINE_TOLERANCE < (r := math.dist(centre, at)) < REACH * (depth - base)
    )


@function(cached=True)
def soft_ground_under(
    context: Context, footing: Element, soft_n: float, weight_share: float, gamma_f: float
) -> list[DeepLayer]:
    """Each clay, silt or fill up to that N, wholly under the base, that is weaker than those above it."""
    found = []
    for hole in context.graph.boreholes_of(footing):
        least = math.inf
        for s in strata(context, hole):
            if s.n is not None and s.n < least and is_compressible(s, soft_n):
                if (z := s.top - depth_in(context, footing, hole)) <= 0:
                    continue
                least, added = s.n, 0.0
                if footing.at:
                    arguments = (hole, weight_share, gamma_f)
                    pads = context.once((_pads, hole.id, *arguments[1:]), partial(_pads, context, *arguments))
                    added = _added(footing, pads, s.top)
                found.append(DeepLayer(f"{hole.id} {s.top:g} m", z, s.n, added))
    return found
