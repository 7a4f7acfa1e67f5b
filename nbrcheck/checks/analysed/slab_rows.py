"""The rows of forces that can govern a slab, and the columns that may punch it."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
import shapely

from nbrcheck.analysis import outcome as analysis
from nbrcheck.analysis.outcome import Array, Outcome
from nbrcheck.checks.analysed.trials import MX, MY, VX, VY, Cases, N, T, Trial, columns_of
from nbrcheck.checks.ledger.materiality import negligible
from nbrcheck.model import Element, ForceRow
from nbrcheck.model.graph import Graph
from nbrcheck.model.punching import Punching

#: The share of an elastic plate's sagging moment or shear that a slab is taken to need however it yields.
_PLASTIC = 0.7
#: The same where statics fixes the mean moment: only the plate's peak and the supports' width are allowed for.
_ONE_SPAN = 0.85
#: A column is at an edge when the slab ends within this many thicknesses of its face.
_EDGE = 2.0


def slab_fields(outcome: Outcome, slab: Element, trial: Trial) -> dict[str, Any]:
    """Its rows, along its bars, and the fields that go with them."""
    found = outcome.slabs[slab.id]
    cases = Cases(outcome, found.forces, trial)
    main, turn = main_direction(slab, found.direction)
    values = turned(cases.values, turn)
    if trial.is_least:
        _yield(slab, found.points, values)
    # Wood and Armer: the bars of the face in tension take the twist too.
    twist, noise = np.abs(values[..., T]), negligible(slab, ())["Mx"]
    for moments in (values[..., MX], values[..., MY]):
        moments += np.sign(moments) * twist
        sizes = np.abs(moments)
        moments *= sizes > min(noise, 0.1 * sizes.max())
    # Beside a column, punching stands for shear.
    if by_column := [n for n, point in enumerate(found.points) if point.role == "column"]:
        values[:, :, by_column, VX] = values[:, :, by_column, VY] = 0
    cases.values = values
    rows = [row for state in ("uls", "frequent", "quasi_permanent") for row in _peaks(cases, found.points, state)]
    return {"forces": rows, "main_direction": main}


def _yield(slab: Element, points: list[analysis.SlabPoint], values: Array) -> None:
    """Leave only what the slab needs however it yields, wherever statics alone does not give the forces."""
    unsure = [n for n, point in enumerate(points) if not point.determinate]
    own = values.transpose(3, 2, 0, 1)
    own[:, unsure] *= _ONE_SPAN if _is_simple_span(slab, points, values) else _PLASTIC
    # Hogging, twist and the weaker direction can all be shed onto the stronger one.
    own[T, unsure] = 0
    weaker = MY if own[MX].max() >= own[MY].max() else MX
    own[MX : MY + 1, unsure] = np.maximum(own[MX : MY + 1, unsure], 0)
    # A slab on columns carries all its load each way.
    if not any(point.role == "column" for point in points):
        own[weaker, unsure] = 0


def _is_simple_span(slab: Element, points: list[analysis.SlabPoint], values: Array) -> bool:
    """Evenly loaded, with no hogging, and on two edges alone or on ribs that run one way."""
    roles, moments = [point.role for point in points], values[..., MX : MY + 1]
    if "column" in roles or slab.voids or (slab.loads and (slab.loads.points or slab.loads.lines)):
        return False
    one_way = roles.count("edge") == 2 or bool(slab.ribs and slab.spanning == "one_way")
    return one_way and bool(moments.min() > -0.05 * moments.max())


def main_direction(slab: Element, direction: float) -> tuple[str | None, float]:
    """The bars that the rows call main, and their angle from the direction of the analysis."""
    groups = [group for group in slab.reinforcement or () if group.direction in ("x", "y")]
    if not groups and not slab.main_direction:
        return None, 0.0
    turn = (slab.rotation or 0.0) - direction
    across = {group.direction for group in groups if group.role == "secondary"}
    main = slab.main_direction or {"x": "y", "y": "x"}.get("".join(filter(None, across)))
    main = main or ("x" if abs(math.cos(turn)) >= abs(math.sin(turn)) else "y")
    return main, turn + math.pi / 2 * (main == "y")


def turned(values: Array, turn: float) -> Array:
    """The twist's sign is not relied on: off the axes, it is added to both moments."""
    cos, sin, found = math.cos(turn), math.sin(turn), values.copy("K")
    Mx, My, twist = values[..., MX], values[..., MY], np.abs(values[..., T])
    found[..., MX], found[..., MY] = Mx * cos**2 + My * sin**2, Mx * sin**2 + My * cos**2
    found[..., T] = twist * (abs(cos**2 - sin**2) + abs(2 * sin * cos)) + np.abs((Mx - My) * sin * cos)
    Vx, Vy = np.abs(values[..., VX]), np.abs(values[..., VY])
    found[..., VY], found[..., VX] = Vy * abs(cos) + Vx * abs(sin), Vx * abs(cos) + Vy * abs(sin)
    return found


def _peaks(cases: Cases, points: list[analysis.SlabPoint], state: str) -> list[ForceRow]:
    kept = [MX, MY, VX, VY] if state == "uls" else [MX, MY]
    values = cases.by_component(state, kept).swapaxes(1, 2).reshape(len(kept), -1)
    if not values.size:
        return []
    scores = [values[:2], -values[:2]]
    if state == "uls":
        # Vx goes with My, and Vy with Mx.
        scores += [values[2:] * (values[1::-1] >= 0), values[2:] * (values[1::-1] < 0)]
    score = np.concatenate(scores)
    picked = sorted(set(score.argmax(axis=1)[score.max(axis=1) > 0].tolist())) or [0]
    columns = cases.headings(state, [each // len(points) for each in picked])
    columns["section"] = [_place(points[each % len(points)]) for each in picked]
    return ForceRow.of_columns(columns | columns_of(kept, values.take(picked, axis=1)), per_metre=True)


def _place(point: analysis.SlabPoint) -> str:
    return f"({point.at[0]:.2f}; {point.at[1]:.2f}) m"


def punching_points(
    outcome: Outcome, graph: Graph, slab: Element, joints: list[analysis.Punching], trial: Trial
) -> list[Punching]:
    """Those that the files describe keep all that they say, their forces too."""
    points = list(slab.punching or ())
    for joint in joints:
        column = graph.elements[joint.column]
        cases = Cases(outcome, joint.forces, trial)
        if trial.is_least:
            cases.shed([MX, MY])
        peaks = np.abs(cases.by_component("uls")).max(axis=(1, 2)).tolist()
        ours = {"column": column.id, **_position(graph, slab, column), "F": peaks[N], "Mx": peaks[MX], "My": peaks[MY]}
        known = next((n for n, each in enumerate(points) if each.column in (column.id, column.label)), None)
        if known is None:
            points.append(Punching.model_construct(**ours))
        elif points[known].F is None:
            points[known] = points[known].model_copy(
                update={name: value for name, value in ours.items() if getattr(points[known], name) is None}
            )
    return points


def _position(graph: Graph, slab: Element, column: Element) -> dict[str, Any]:
    """From the sides of the column on which this floor has no slab."""
    if not (slab.outline and column.axis and column.section):
        return {}
    level, section = slab.outline[0][2], column.section
    near = [e for e in (slab, *graph.carried(column)) if e.outline and abs(e.outline[0][2] - level) < 0.3]
    x, y, _ = min(column.axis, key=lambda point: abs(point[2] - level))
    bare = []
    for axis, side, quarter in (("x", section.width, 0), ("y", section.height, 1)):
        turn = (column.rotation or 0.0) + quarter * math.pi / 2
        reach = (side or section.greatest_side) / 2 + _EDGE * (slab.thickness or 0.2)
        spots = [(x + sign * reach * math.cos(turn), y + sign * reach * math.sin(turn)) for sign in (1, -1)]
        bare += [axis for spot in spots if not any(_covers(each, spot) for each in near)]
    if len(bare) == 1:
        return {"position": "edge", "edge_normal": bare[0]}
    return {"position": "corner" if bare else "interior"}


def _covers(slab: Element, spot: tuple[float, float]) -> bool:
    return bool(shapely.contains_xy(shapely.Polygon(slab.outline, slab.voids), *spot))
