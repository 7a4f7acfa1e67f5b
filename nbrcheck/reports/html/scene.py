"""The geometry of the 3D view, as one run of whole numbers that compresses well. scene.js reads it."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from nbrcheck.checks.result import Result
from nbrcheck.model.drawn import BarShape
from nbrcheck.reports.solids import Points, Solids

#: Lengths are counted in tenths of a millimetre.
_STEP = 1e-4
#: Past this many bars, only those that findings name are kept; past twice as many, none.
MOST_BARS = 60_000


def scene_of(result: Result, solids: Solids, bar_name: Callable[[str], int]) -> tuple[dict[str, Any], bytes]:
    """A list of the meshes, and the numbers: each mesh's vertices and triangles, then its bars.

    A bar is its name, its diameter, its count of points, and the move to each from the point before.
    """
    origin = solids.whole.mean(axis=0).round(3)
    bars = _chosen_bars(result, solids)
    meshes: list[list[Any]] = []
    runs: list[NDArray[Any]] = []
    for number, element in enumerate(result.elements):
        if element.id not in solids.boxes:
            continue
        shape, box, own = solids.shapes[element.id], solids.boxes[element.id], bars.get(element.id, [])
        corners = (box - origin).round(4).ravel().tolist()
        meshes.append([number, corners, len(shape.vertices), len(shape.triangles), len(own)])
        runs += [_counted(shape.vertices - box[0]).ravel(), shape.triangles.ravel()]
        if own:
            runs.append(np.array([(bar_name(b.global_id), round(b.diameter / _STEP), len(b.points)) for b in own]))
            runs.append(np.diff(_counted(np.concatenate([bar.points for bar in own]) - box[0]), axis=0, prepend=0))
    head = {"origin": origin.tolist(), "step": _STEP, "box": (solids.whole - origin).round(4).ravel().tolist()}
    if result.analysis:
        left_out = {each.element for each in result.analysis.unanalysed}
        ends = np.array([(bar.start, bar.end) for bar in result.analysis.frame]).reshape(-1, 2, 3)
        head["frame"] = (ends - origin).round(2).reshape(-1, 6).tolist()
        head["leftOut"] = [number for number, element in enumerate(result.elements) if element.id in left_out]
    return head | {"meshes": meshes}, np.concatenate([run.ravel().astype("<i4") for run in runs]).tobytes()


def _counted(points: Points) -> NDArray[np.int64]:
    return np.clip(np.nan_to_num(points / _STEP), -1e9, 1e9).round().astype(np.int64)


def _chosen_bars(result: Result, solids: Solids) -> dict[str, list[BarShape]]:
    """Elements with the worst findings come first."""
    missed = sorted((f for f in result.findings if f.item), key=lambda f: -(f.utilisation or 0))
    named = {name for finding in missed for name in finding.bars}
    chosen, total = {}, 0
    for element in dict.fromkeys([*(finding.element for finding in missed), *solids.boxes]):
        if total >= 2 * MOST_BARS:
            break
        chosen[element] = [bar for bar in solids.bars_in(element) if total < MOST_BARS or bar.global_id in named]
        total += len(chosen[element])
    return chosen
