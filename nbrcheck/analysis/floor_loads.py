"""Puts the loads on the floors, and solves each distinct floor once."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from nbrcheck.analysis.floor_panels import FloorLoads, Values
from nbrcheck.analysis.floor_plate import FloorPlate, PlateForces
from nbrcheck.analysis.floors import Floor, place_in_plan
from nbrcheck.analysis.loads import Amount, Case, Loading


class LoadedFloor(NamedTuple):
    floor: Floor
    plate: FloorPlate
    forces: PlateForces


def vector(amount: Amount, cases: Sequence[Case]) -> Values:
    return tuple([round(amount.get(case, 0.0), 3) for case in cases])


def load_floors(floors: Sequence[Floor], loading: Loading, keep: bool) -> list[LoadedFloor]:
    """Those that stand. Unless they are to be kept, only one plate's matrices are in memory at a time."""
    alike: dict[FloorPlate, list[Floor]] = defaultdict(list)
    for floor in floors:
        if floor.plate:
            alike[floor.plate].append(floor)
    found: dict[Floor, LoadedFloor] = {}
    for plate, same in alike.items():
        if plate.stiffness is not None:
            forces = plate.solve([(_loads_on(floor, loading), floor.EI) for floor in same])
            found |= {floor: LoadedFloor(floor, plate, each) for floor, each in zip(same, forces, strict=True)}
        if not keep:
            plate.release()
    return [found[floor] for floor in floors if floor in found]


def _loads_on(floor: Floor, loading: Loading) -> FloorLoads:
    cases, slabs, patterns = loading.cases, [loading.slabs[slab] for slab in floor.slabs], []
    points = [(place_in_plan((x, y)), vector(amount, cases)) for loads in slabs for x, y, amount in loads.points]
    for n, loads in enumerate(slabs):
        for case in (case for case in loads.pressures if loads.in_patterns and case.nature != "permanent"):
            whole, first, second = (cases.index(case._replace(pattern=half)) for half in range(3))
            patterns.append((n, whole, first, second))
    return FloorLoads(
        tuple(vector(loads.spread, cases) for loads in slabs),
        tuple(vector(loads.pressures, cases) for loads in slabs),
        tuple(sorted(points)),
        tuple(case.level == "least" for case in cases),
        tuple(patterns),
    )
