"""The vertical loads of every case as the frame receives them, for each way in which slabs may share theirs."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

import numpy as np
from scipy import sparse

from nbrcheck.analysis.floor_loads import LoadedFloor, vector
from nbrcheck.analysis.floor_plate import PlateForces
from nbrcheck.analysis.floors import Floor
from nbrcheck.analysis.frame import Frame
from nbrcheck.analysis.loads import Loading
from nbrcheck.analysis.outcome import Array, Indices
from nbrcheck.analysis.parts import Part
from nbrcheck.analysis.space_frame import Sparse, blocks


class Gravity:
    """`on_joints`, `end_turns` and `diagrams` (shear, moment, torque) are by sharing, and end in the load case."""

    def __init__(self, frame: Frame, floors: Sequence[LoadedFloor], loading: Loading) -> None:
        self._frame, self._cases = frame, len(loading.cases)
        self._size = 6 * len(frame.bars.places)
        own = np.array([vector(each.amount, loading.cases) for each in loading.stretches]).reshape(-1, self._cases)
        self._parts = [np.array([frame.number[each.part] for each in loading.stretches], dtype=np.intp)]
        self._places = [np.array([(each.start, each.end) for each in loading.stretches]).reshape(-1, 2)]
        self._forces, self._torques = [np.stack([own] * 3)], [np.zeros((3, *own.shape))]
        #: By stretch of load, what the slabs add there when the joints move.
        self._tied = [sparse.csr_matrix((len(own), self._size))]
        self.on_joints = np.zeros((3, self._size, self._cases))
        self.handed = [self._take(floor, solved) for floor, _, solved in floors]
        self.own = own

        points: dict[Part, list[float]] = defaultdict(list)
        for each in loading.stretches:
            if each.start == each.end:
                points[each.part].append(each.start)
        self.stations, self.statics = frame.stations(points)
        loads = frame.spread(np.concatenate(self._parts), *np.sort(np.vstack(self._places)).T)
        forces, torques = np.concatenate(self._forces, axis=1), np.concatenate(self._torques, axis=1)
        down, twisting, turns = loads.on_joints(), loads.on_joints(torque=True), loads.end_turns()
        self.shear, self.moment = loads.diagrams(self.stations)
        self.tied = sparse.vstack(self._tied).tocsr()
        self.on_joints += np.stack([down @ f + twisting @ t for f, t in zip(forces, torques, strict=True)])
        self.end_turns = np.stack([turns @ each for each in forces])
        pairs = ((self.shear, forces), (self.moment, forces), (self.shear, torques))
        self.diagrams = np.array([[matrix @ values[n] for matrix, values in pairs] for n in range(3)])

    def _take(self, floor: Floor, solved: PlateForces) -> Array:
        """Gives the floor's whole load by case, as its supports receive it."""
        frame, cases, handed = self._frame, self._cases, solved.handed
        legs = np.array([carrier.leg for carrier in floor.carriers]).reshape(-1, 7)[handed.line]
        walls = np.array([carrier.joint for carrier in floor.carriers], dtype=np.intp)[handed.line]
        on_beam, ways = walls < 0, legs[:, 2:4]
        along = ((handed.places - legs[:, None, :2]) * ways[:, None]).sum(axis=2)
        self._parts.append(
            np.array([frame.number[c.part] for c in floor.carriers], dtype=np.intp)[handed.line[on_beam]]
        )
        self._places.append((legs[:, 5:6] + legs[:, 6:] * along)[on_beam])
        self._forces.append(handed.forces[:, on_beam, :cases])
        self._torques.append(handed.torques[:, on_beam, :cases])

        forces, torques = handed.forces[:, ~on_beam, None, :cases], handed.torques[:, ~on_beam, None, :cases]
        on_walls = np.concatenate([forces, torques * ways[~on_beam, :, None]], axis=2)
        joints = np.array([*walls[~on_beam], *(port.joint for port in floor.columns)], dtype=np.intp)
        places = np.vstack([handed.places[~on_beam].mean(axis=1), frame.bars.places[joints[(~on_beam).sum() :], :2]])
        values = np.concatenate([on_walls, solved.on_columns[..., :cases]], axis=1)
        matrix = frame.on_joint(joints, places)
        self.on_joints += np.stack([matrix @ each.reshape(-1, cases) for each in values])

        self._tied.append(self._placed(handed.forces[-1, on_beam, cases:], tie_movements(floor)))
        return np.asarray(handed.forces[0, :, :cases].sum(axis=0) + solved.on_columns[0, :, 0, :cases].sum(axis=0))

    def _placed(self, values: Array, ties: Indices) -> Sparse:
        values = np.where(abs(values) > 1e-7 * abs(values).max(initial=0), values, 0)
        return blocks(values[None], np.arange(len(values))[None], ties[None], (len(values), self._size))


def slab_stiffness(frame: Frame, floors: Sequence[Floor]) -> Sparse:
    """What flat slabs give the joints."""
    found = sparse.csr_matrix((6 * len(frame.bars.places),) * 2)
    for floor in floors:
        if floor.ties and floor.plate and floor.plate.stiffness is not None:
            ties = tie_movements(floor)[None]
            found += blocks(floor.EI * floor.plate.stiffness[None], ties, ties, found.shape)
    return found


def tie_movements(floor: Floor) -> Indices:
    """Where the movements of a floor's ties are among those of the joints."""
    return (6 * np.array(floor.ties, dtype=np.intp)[:, None] + np.arange(2, 5)).ravel()
