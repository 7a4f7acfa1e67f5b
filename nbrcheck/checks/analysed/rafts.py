"""The pressure under a slab that lies on the ground and carries columns."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

import numpy as np
import shapely

from nbrcheck.analysis.outcome import Foot, Outcome
from nbrcheck.checks.analysed.loaded import loaded_in, trial_in
from nbrcheck.checks.analysed.trials import MX, MY, N
from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.mechanics.ground.load_cases import turned
from nbrcheck.model import Element
from nbrcheck.model.record import Force, PlanArea, Pressure
from nbrcheck.model.section import moments


@dataclass(frozen=True)
class RaftLoad:
    """What the columns put on a rigid raft in one characteristic case, and the pressures at its corners."""

    PATH: ClassVar[str] = ""

    label: str
    N: Force
    area: PlanArea
    least: Pressure
    greatest: Pressure


def _feet_on(context: Context, outcome: Outcome, raft: Element) -> list[Foot]:
    carried = {each.id for each in context.graph.carried(raft)}
    return [foot for foot in outcome.feet if foot.element in carried and foot.foundation in (None, raft.id)]


@function
def is_loaded_raft(context: Context, element: Element) -> bool:
    if not (found := loaded_in(context)) or not element.on_ground:
        return False
    return element.id in found[0].ours and bool(_feet_on(context, found[0].outcome, element))


@function
def raft_loads(context: Context, element: Element) -> list[RaftLoad]:
    """The cases of the greatest and of the least pressure. Under the least loads only the mean pressure is sure."""
    loaded, trial = trial_in(context)
    outcome, plan = loaded.outcome, shapely.Polygon(context.need(element, "outline"), element.voids)
    centre, rows = np.array(plan.centroid.coords[0][:2]), outcome.rows(trial.level, "characteristic")
    plan = shapely.geometry.polygon.orient(plan)
    rings = [np.array(ring.coords)[:-1, :2] - centre for ring in (plan.exterior, *plan.interiors)]
    area, _, _, xx, xy, yy = moments([tuple(map(tuple, ring.tolist())) for ring in rings])
    totals = np.zeros((len(outcome.models), len(rows), 3))
    for foot in _feet_on(context, outcome, element):
        forces = foot.forces(trial.level)[:, rows][:, :, 0] * trial.scale
        axes = np.array([turned(unit, foot.rotation) for unit in ((1.0, 0.0), (0.0, 1.0))])
        totals[..., 0] += forces[..., N]
        totals[..., 1:] += forces[..., [MY, MX]] @ axes + forces[..., [N]] * (np.array(foot.at[:2]) - centre)
    if trial.is_least:
        totals = totals.min(axis=0, keepdims=True) * [1, 0, 0]
    cases = totals.reshape(-1, 3)
    pressures = cases[:, :1] / area + cases[:, 1:] @ np.linalg.inv([[xx, xy], [xy, yy]]) @ rings[0].T
    labels = [outcome.combinations[trial.level][n].label for n in rows]
    return [
        RaftLoad(labels[n % len(rows)], cases.item(n, 0), area, float(pressures[n].min()), float(pressures[n].max()))
        for n in sorted({int(pressures.max(axis=1).argmax()), int(pressures.min(axis=1).argmin())})
    ]
