"""Fills an outcome with the forces of each member, slab and foot."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Mapping
from functools import cache, partial
from itertools import pairwise

import numpy as np

from nbrcheck.analysis.deflections import Bent, Curve, long_term, runs_of, sag_line, spans_of
from nbrcheck.analysis.family import ELASTIC, FIRST, REFERENCE, SEMI_RIGID
from nbrcheck.analysis.floor_loads import LoadedFloor
from nbrcheck.analysis.forces import Effects
from nbrcheck.analysis.frame import as_column_foot
from nbrcheck.analysis.gravity import tie_movements
from nbrcheck.analysis.joints import Port
from nbrcheck.analysis.logbook import Logbook
from nbrcheck.analysis.outcome import (
    LEVELS,
    Array,
    Foot,
    Forces,
    Indices,
    Level,
    Line,
    MemberForces,
    Outcome,
    Punching,
    SlabForces,
    SlabPoint,
    Support,
)
from nbrcheck.analysis.parts import Axes, Part, Slab
from nbrcheck.analysis.slab_mesh import components
from nbrcheck.analysis.solver import carried_to
from nbrcheck.analysis.standards import Standards
from nbrcheck.analysis.wind import Deck
from nbrcheck.model.text import Text

_SHARED_FOOT = Text("it shares one joint on the ground with {name}", "divide com {name} um único nó de apoio")
#: The most that a slab's flange multiplies a beam's inertia by.
_FLANGED = 2.5


class Reader:
    def __init__(
        self, levels: Mapping[Level, Effects], decks: list[Deck], axes: Axes, standards: Standards, log: Logbook
    ) -> None:
        self._levels, self._axes, self._standards, self._log = levels, axes, standards, log
        self._given = levels["given"]
        self._frame, self._stations = self._given.frame, self._given.gravity.stations
        self._decks = np.array([deck.level for deck in decks if deck.area])
        #: The quasi-permanent combination with all its live load, and the heaviest ultimate one with no wind.
        self._service = {level: self._heaviest(levels[level], "quasi_permanent") for level in LEVELS}
        #: Steel's deflections are held against the whole characteristic load.
        self._whole = {level: self._heaviest(levels[level], "characteristic") for level in LEVELS}
        self._ultimate = self._heaviest(self._given, "uls")
        self._heads = self._held_from_below()
        self._dips = cache(self._dips_in)

    def _dips_in(self, level: Level, model: int, concrete: bool) -> Array:
        """How far each bar's ends go down, square to it."""
        moved = self._levels[level].response.solution.moved[FIRST, model] @ self._sagging(level, concrete)
        return np.asarray(-(self._frame.bars.end_movements @ moved).reshape(-1, 2, 6)[..., 1])

    def _sagging(self, level: Level, concrete: bool) -> Array:
        return (self._service if concrete else self._whole)[level]

    def _held_from_below(self) -> set[int]:
        """The feet, and the heads of all columns and walls but hangers."""
        frame, given = self._frame, self._given
        ends = frame.bars.joints[frame.upright]
        stacks = components(len(frame.bars.places), ends)
        pushed = given.response.solution.forces[FIRST, REFERENCE, ::6][frame.upright] @ given.permanent > 0
        return {*ends[pushed | np.isin(stacks[ends[:, 0]], stacks[list(frame.bases)]), 1].tolist(), *frame.bases}

    @staticmethod
    def _heaviest(effects: Effects, state: str) -> Array:
        listed, factors = effects.combinations
        rows = factors[[each.state == state for each in listed]] * (effects.permanent + effects.live)
        return np.asarray(rows[rows.sum(axis=1).argmax()])

    def _forces(self, effects: Callable[[Effects], Array], heights: Array | None = None) -> Forces:
        above: Indices | None = None if heights is None else (self._decks > heights[:, None] - 0.01).sum(axis=1)
        return lambda level: self._levels[level].combined(effects(self._levels[level]), above)

    def members(self, outcome: Outcome, under_slabs: set[Part]) -> None:
        frame, stations = self._frame, self._stations
        edges = np.searchsorted(stations.bar, np.append(frame.first, len(frame.part)))
        x = frame.starts[stations.bar] + stations.x
        heights = frame.bars.ends[stations.bar, 1, 2]
        supports, curves = {}, {}
        for part, (first, last) in zip(frame.parts, pairwise(edges), strict=True):
            rows = slice(first, last)
            along = partial(Effects.along, rows=rows)
            if part.upright:
                supports[part] = self._floors_of(part)
            else:
                effects = {level: along(each)[FIRST] for level, each in self._levels.items()}
                shear = effects["given"][REFERENCE, :, 2] @ self._given.permanent
                supports[part] = self._supports_of(part, x[rows], shear)
                curves[part] = self._curve(part, rows, effects)
            forces = self._forces(along, heights[rows] if part.upright else None)
            width = part.section.width if part.kind == "wall" else None
            outcome.members[part.id] = MemberForces(x[rows], forces, supports[part], [], width)
        for ours, theirs in (pair for pair in frame.joints.splices if not self._is_held(pair[0])):
            self._log.rests(ours.part.id, [theirs.part.id])
            self._log.rests(theirs.part.id, [ours.part.id])
        for run in runs_of(list(curves), frame.joints, supports):
            for part, where, sags, moments in spans_of(run, curves, supports):
                size = part.section
                bent = Bent(part.element, size.width, size.depth, size.Ix, _FLANGED if part in under_slabs else 1.0)
                found = long_term(self._standards, bent, where, sags.tolist(), moments.tolist())
                outcome.members[part.id].deflections.append(found)

    def _floors_of(self, part: Part) -> list[Support]:
        bases = [base for base in self._frame.bases.get(self._frame.joints.knots[part][0].joint, ()) if base.foundation]
        found = _by_joint([p for p in self._frame.joints.ports[part] if p.other is not None or p.s < 0.3])
        for port in self._frame.joints.ports[part]:
            on_beam = isinstance(port.other, Part) and not port.other.upright
            if on_beam and port.other and port.s < 0.3 and not self._is_held(port):
                self._log.rests(part.id, [port.other.id])
        if found and bases:
            found[0] = found[0]._replace(by=(*found[0].by, bases[0].foundation or ""))
        return found

    def _is_held(self, port: Port) -> bool:
        """Whether a foot, or a column or wall from below, is at its joint."""
        return port.joint in self._heads

    def _supports_of(self, beam: Part, x: Array, shear: Array) -> list[Support]:
        """Other beams, and columns that stand on it, are its supports where they push it up."""
        joints, held = self._frame.joints, []
        for port in joints.ports[beam]:
            other = port.other
            if other is None or (isinstance(other, Part) and port.faces[0] == port.faces[1]):
                continue
            near = np.flatnonzero(abs(x - port.s) < 0.06)
            jump = shear[near[-1]] * (near[-1] < len(x) - 1) - shear[near[0]] * (near[0] > 0) if len(near) else 0.0
            below = not isinstance(other, Part) or (other.upright and self._is_held(port))
            if below or (jump > 0.02 * abs(shear).max() and not self._is_held(port)):
                held.append(port)
                if not (
                    isinstance(other, Part) and other.upright and below and other.at_level(beam.at(port.s)[2]) < 0.2
                ):
                    self._log.rests(beam.id, [other.id])
        return _by_joint(held)

    def _curve(self, beam: Part, rows: slice, effects: Mapping[Level, Array]) -> Curve:
        bar, x = self._stations.bar[rows], self._stations.x[rows]
        concrete, model = beam.section.concrete, SEMI_RIGID if beam.may_be_pinned else REFERENCE
        models = list(zip(LEVELS, (REFERENCE, model), strict=True))
        moments = np.array([effects[level][n, :, 3] @ self._sagging(level, concrete) for level, n in models])
        curvatures, lines = moments / (beam.section.E * beam.section.Ix), []
        for n in range(bar[0], bar[-1] + 1):
            dips = np.array([self._dips(*each, concrete)[n] for each in models])
            lines.append(sag_line(x[bar == n], curvatures[:, bar == n], dips))
        ultimate = effects["given"][model, :, 3] @ self._ultimate
        return Curve(self._frame.starts[bar] + x, np.hstack(lines), np.array([moments[1], ultimate]))

    def slabs(self, outcome: Outcome, loaded: LoadedFloor) -> None:
        floor, plate, solved = loaded
        ties = tie_movements(floor)
        readings, sags = defaultdict(list), defaultdict(list)
        for reading in solved.readings:
            readings[reading.slab].append(reading)
        for sag in solved.sags:
            sags[sag.slab].append(sag)
        for n, slab in enumerate(floor.slabs):
            if not readings[n]:
                continue
            panels = {panel: number for number, panel in enumerate(sorted({each.panel for each in readings[n]}), 1)}
            points = []
            for each in readings[n]:
                under = floor.carriers if each.role == "edge" else floor.columns
                support = None if each.role == "span" else under[each.support].part.id
                is_root = each.role == "edge" and bool(plate.panels.determinate[each.panel])
                points.append(SlabPoint(self._axes.world(each.at)[:2], panels[each.panel], each.role, support, is_root))
            values = np.stack([each.values for each in readings[n]], axis=1)[[0, 0, 1]]
            effects = partial(Effects.in_plate, ties=ties, values=values)
            found = outcome.slabs[slab.id] = SlabForces(
                _within_half_turn(slab.direction + self._axes.turn), points, self._forces(effects)
            )
            bending = effects(self._given)[FIRST, ELASTIC, :, 3:5]
            for sag in (sag for sag in sags[n] if sag.span > 0.3):
                is_cantilever = bool(plate.panels.cantilever[sag.panel])
                own = bending[[each.panel == sag.panel for each in readings[n]]] * (-1 if is_cantilever else 1)
                moments = [
                    float((own @ factors).max(initial=0.0)) for factors in (self._service["given"], self._ultimate)
                ]
                values = np.tile(sag.values, (3, 1, 1, 1))
                down = [self._levels[k].in_plate(ties, values)[FIRST, ELASTIC, 0, 0] @ self._service[k] for k in LEVELS]
                where, bent = (0.0, sag.span, is_cantilever), _metre_of(slab)
                found.deflections.append(long_term(self._standards, bent, where, np.maximum(down, 0).tolist(), moments))
        for n, port in enumerate(floor.columns):
            arm = self._frame.bars.places[port.joint] - port.part.at(port.s)
            loads = carried_to(arm[None] * [1, 1, 0])[0].T[:, 2:5] * [-1, 1, 1]
            values = (as_column_foot(port.part.turn) @ loads @ solved.on_columns[:, n])[:, None]
            forces = self._forces(partial(Effects.in_plate, ties=ties, values=values))
            outcome.punching.append(Punching(port.other.id if port.other else "", port.part.id, forces))

    def feet(self, outcome: Outcome) -> None:
        for joint, bases in self._frame.bases.items():
            base, *others = sorted(bases, key=lambda base: not base.port.part.upright)
            part = base.port.part
            for other in (other.port.part for other in others if other.port.part.upright):
                self._log.leave_out(other.id, _SHARED_FOOT.fill(name=part.element.label))
                self._log.leave_out(part.id, _SHARED_FOOT.fill(name=other.element.label))
            place = part.at(base.port.s)
            turn = part.turn if part.upright else math.atan2(part.legs[0].sin, part.legs[0].cos)
            effects = partial(Effects.at_foot, joint=joint, place=place, turn=turn)
            down = effects(self._given)[FIRST, :, 0, 0]
            G, Q = down @ self._given.permanent, down @ self._given.live
            where = part.id, base.foundation, self._axes.world(place), turn + self._axes.turn
            forces = self._forces(effects, np.array([place[2] + 0.1]))
            outcome.feet.append(Foot(*where, forces, float(G[0]), float(Q[0]), (float(min(G + Q)), float(max(G + Q)))))

    def lines(self) -> list[Line]:
        frame, world, found = self._frame, self._axes.world, []
        joints = frame.bars.places[frame.bars.joints].tolist()
        for n, ends, places in zip(frame.part, frame.bars.ends.tolist(), joints, strict=True):
            name = frame.parts[n].id
            found.append(Line(name, world(ends[0]), world(ends[1])))
            arms = [(a, b) for a, b in zip(ends, places, strict=True) if math.dist(a, b) > 0.01]
            found += [Line(name, world(a), world(b), True) for a, b in arms]
        return found


def _within_half_turn(angle: float) -> float:
    return max((angle + 1e-5) % math.pi - 1e-5, 0.0)


def _metre_of(slab: Slab) -> Bent:
    return Bent(slab.element, 1.0, slab.thickness, slab.inertia)


def _by_joint(ports: list[Port]) -> list[Support]:
    groups: dict[int, list[Port]] = defaultdict(list)
    for port in ports:
        groups[port.joint].append(port)
    return sorted(
        Support(
            float(min(port.faces[0] for port in group)),
            float(max(port.faces[1] for port in group)),
            tuple(dict.fromkeys(port.other.id for port in group if port.other)),
        )
        for group in groups.values()
    )
