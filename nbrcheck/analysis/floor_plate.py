"""One floor as a plate on rigid beams and walls, and on the columns that carry it directly.

Where there are such columns, the plate also follows the frame's joints (its `ties`), and so stiffens the frame. Arrays
then have, after a column for each load case, one for each tie's movement up and its turns about x and y.
"""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

import numpy as np
import shapely
from scipy import sparse

from nbrcheck.analysis.floor_panels import FloorLoads, Layout, Panels, Place, Values
from nbrcheck.analysis.floor_reactions import Handed, Reactions
from nbrcheck.analysis.outcome import Array
from nbrcheck.analysis.plate import Plate, rigidity
from nbrcheck.analysis.slab_edges import Reading
from nbrcheck.analysis.slab_mesh import mesh_of
from nbrcheck.analysis.slab_readings import Gauges, Sag
from nbrcheck.analysis.space_frame import Sparse


class Problem(NamedTuple):
    """With a layout, all that a floor's forces depend on but its loads."""

    #: The EI of each slab, as a share of the greatest.
    shares: Values
    #: The place of each tie, the first being the columns'; and along each line, the place and tie of its knots.
    ties: tuple[Place, ...]
    knots: tuple[tuple[tuple[Place, int], ...], ...]


class PlateForces(NamedTuple):
    """Of one floor under its loads."""

    #: The whole load of each case.
    applied: Array
    handed: Handed
    on_columns: Array
    readings: list[Reading]
    sags: list[Sag]


class _Meshed(NamedTuple):
    panels: Panels
    reactions: Reactions
    gauges: Gauges
    plates: dict[Problem, FloorPlate]


class _Factorised(NamedTuple):
    plate: Plate
    #: The movements of the plate under a unit movement of each tie.
    tied: Array
    moments: Sparse
    edge_forces: Sparse


class Plates:
    """Gives floors that are alike one mesh, and one plate if their slabs' stiffnesses are in the same proportions."""

    def __init__(self) -> None:
        self._meshes: dict[Layout, _Meshed | None] = {}

    def of(self, layout: Layout, problem: Problem) -> FloorPlate | None:
        """None if nothing holds it, or if its outline is too broken to mesh."""
        if layout not in self._meshes:
            self._meshes[layout] = _meshed(layout) if layout.lines or layout.columns else None
        meshed = self._meshes[layout]
        return meshed.plates.setdefault(problem, FloorPlate(problem, *meshed[:3])) if meshed else None


def _meshed(layout: Layout) -> _Meshed | None:
    try:
        mesh = mesh_of([slab.plan for slab in layout.slabs], layout.lines, layout.columns, layout.joints)
        panels = Panels(layout, mesh) if mesh else None
    except (RuntimeError, shapely.errors.GEOSException):
        return None
    return _Meshed(panels, Reactions(panels), Gauges(panels), {}) if panels else None


class FloorPlate:
    """Its stiffest slab has an EI of one, so its movements are those of the floor times the true EI."""

    def __init__(self, problem: Problem, panels: Panels, reactions: Reactions, gauges: Gauges) -> None:
        self._problem, self.panels, self._reactions, self._gauges = problem, panels, reactions, gauges
        self._solved: dict[tuple[FloorLoads, float], PlateForces] = {}

    @cached_property
    def stiffness(self) -> Array | None:
        """What it gives its ties; None if it can move freely."""
        try:
            plate, tied, *_ = self._factorised
        except RuntimeError:
            return None
        return np.asarray(self._tied.T @ (plate.stiffness @ tied))

    @cached_property
    def _factorised(self) -> _Factorised:
        mesh, slabs = self.panels.mesh, self.panels.layout.slabs
        kinds = [(EI, *slab[1:]) for EI, slab in zip(self._problem.shares, slabs, strict=True)]
        plate = Plate(mesh.nodes, mesh.triangles, np.array([rigidity(*each) for each in kinds])[mesh.slab])
        plate.hold(self.panels.held)
        tied = plate.solve(np.zeros((len(mesh.nodes), self._tied.shape[1])), self._tied.toarray())
        found = _Factorised(plate, tied, *self._gauges.on(plate))
        plate.forget_triangles()
        return found

    def release(self) -> None:
        """Drops its matrices, which are most of the memory. They are made again if they are needed."""
        with suppress(AttributeError):
            del self._factorised

    def solve(self, floors: Sequence[tuple[FloorLoads, float]]) -> list[PlateForces]:
        """Each floor is given by its loads and its EI. Those of the last call are not solved again."""
        self._solved = {each: self._solved.get(each) or self._solve(*each) for each in dict.fromkeys(floors)}
        return [self._solved[each] for each in floors]

    def _solve(self, loads: FloorLoads, EI: float) -> PlateForces:
        (plate, tied, moments, edge_forces), panels, cases = self._factorised, self.panels, len(loads.least)
        on_triangles = panels.on_triangles(loads)
        whole = plate.spread(on_triangles) + panels.on_nodes(loads)
        rest = whole - plate.spread(on_triangles * panels.regular[panels.mesh.panel, None])
        solved = plate.solve(np.hstack([whole, rest]))
        moved = np.hstack([solved[:, :cases], EI * tied, solved[:, cases:]])
        put = (plate.stiffness @ moved).reshape(len(whole), 3, -1) * np.array([1, -1, -1])[:, None]
        put[:, 0, :cases] += whole
        put[:, 0, -cases:] += rest
        moved = np.ascontiguousarray(moved[:, :-cases])
        loaded = np.append(np.logical_not(loads.least), np.zeros(tied.shape[1]))
        readings = [
            *self._gauges.edges.read(edge_forces @ moved, on_triangles, loaded),
            *self._gauges.read(moments, moved, loaded),
        ]
        return PlateForces(
            whole.sum(axis=0),
            self._reactions.on_lines(put, on_triangles),
            self._reactions.on_columns(put, self._problem.ties[: len(panels.layout.columns)], cases),
            readings,
            self._gauges.sags(-moved[::3] / EI, loaded),
        )

    @cached_property
    def _tied(self) -> Sparse:
        """The movements of what is held, from those of the ties. Between two knots, a beam stays straight."""
        panels, mesh, ties = self.panels, self.panels.mesh, np.array(self._problem.ties)
        size = 3 * len(mesh.nodes)
        if not len(ties):
            return sparse.csr_matrix((size, 0))
        entries = []
        for node in panels.supported:
            place = mesh.nodes[node]
            if mesh.column[node] >= 0:
                terms = [(1.0, mesh.column[node], place - ties[mesh.column[node]])]
            else:
                line, knots = panels.layout.lines[panels.line_of[node]], self._problem.knots[panels.line_of[node]]
                way, places = np.subtract(line.end, line.start), np.array([at for at, _ in knots])
                shares = np.array([np.interp(place @ way, places @ way, unit) for unit in np.eye(len(knots))])
                arms = place - shares @ places + places
                terms = [(k, tie, arm - ties[tie]) for k, (_, tie), arm in zip(shares, knots, arms, strict=True) if k]
            for share, tie, (x, y) in terms:
                for i, j, value in ((0, 0, 1), (0, 1, y), (0, 2, -x), (1, 1, 1), (2, 2, 1)):
                    entries.append((share * value, 3 * node + i, 3 * tie + j))
        values, rows, columns = np.array(entries).reshape(-1, 3).T
        matrix = sparse.csr_matrix((values, (rows.astype(np.intp), columns.astype(np.intp))), (size, 3 * len(ties)))
        return sparse.diags(np.isin(np.arange(size), panels.held) * 1.0) @ matrix
