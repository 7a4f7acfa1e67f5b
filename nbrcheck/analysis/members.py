"""Fills an outcome with the forces of each member, slab and foot."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Mapping
from functools import partial
from itertools import pairwise

import numpy as np

from nbrcheck.analysis.deflections import Bent, Curve, long_term, runs_of, sag_lines, spans_of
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
from nbrcheck.analysis.slab_readings import Sag
from nbrcheck.analysis.space_frame import carried_to
from nbrcheck.analysis.standards import Standards
from nbrcheck.analysis.wind import Deck
from nbrcheck.model.text import Text

_SHARED_FOOT = Text("it shares one joint on the ground with {name}", "divide com {name} um único nó de apoio")
#: The most that a slab's flange multiplies a beam's inertia by.
_FLANGED = 2.5
#: Of concrete's deflections; of steel's, which are held against the whole characteristic load; and of strength.
_BENDING_STATES = ("quasi_permanent", "characteristic", "uls")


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
        self._ultimate = self._heaviest(self._given, "uls")
        self._heads = self._held_from_below()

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

    def _floors_above(self, heights: Array) -> Indices:
        return np.asarray((self._decks > heights[:, None] - 0.01).sum(axis=1))

    def _forces(self, effects: Callable[[Effects], Array], above: Indices | None = None) -> Forces:
        levels = self._levels
        return lambda level: levels[level].combined(effects(levels[level]), above)

    def members(self, outcome: Outcome, under_slabs: set[Part]) -> None:
        frame, stations = self._frame, self._stations
        edges = np.searchsorted(stations.bar, np.append(frame.first, len(frame.part)))
        x = frame.starts[stations.bar] + stations.x
        heights = frame.bars.ends[stations.bar, 1, 2]
        above, supports, curves = self._floors_above(heights), {}, {}
        shears = self._given.everywhere(REFERENCE, self._given.permanent[:, None])[:, 2, 0]
        along_beams = np.array([x, *self._curves()])
        for part, (first, last) in zip(frame.parts, pairwise(edges.tolist()), strict=True):
            rows = slice(first, last)
            if part.upright:
                supports[part] = self._floors_of(part)
            else:
                supports[part] = self._supports_of(part, x[rows], shears[rows])
                curves[part] = Curve(*along_beams[:, rows].tolist())
            forces = self._forces(partial(Effects.along, rows=rows), above[rows] if part.upright else None)
            width = part.section.width if part.kind == "wall" else None
            outcome.members[part.id] = MemberForces(x[rows], forces, supports[part], [], width)
        for ours, theirs in (pair for pair in frame.joints.splices if not self._is_held(pair[0])):
            self._log.rests(ours.part.id, [theirs.part.id])
            self._log.rests(theirs.part.id, [ours.part.id])
        for run in runs_of(list(curves), frame.joints, supports):
            for part, where, sags, moments in spans_of(run, curves, supports):
                size = part.section
                bent = Bent(part.element, size.width, size.depth, size.Ix, _FLANGED if part in under_slabs else 1.0)
                found = long_term(self._standards, bent, where, sags, moments)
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
            is_held = self._is_held(port)
            below = not isinstance(other, Part) or (other.upright and is_held)
            if below or (not is_held and _jump(x, shear, port.s) > 0.02 * abs(shear).max()):
                held.append(port)
                if not (
                    isinstance(other, Part) and other.upright and below and other.at_level(beam.at(port.s)[2]) < 0.2
                ):
                    self._log.rests(beam.id, [other.id])
        return _by_joint(held)

    def _curves(self) -> Array:
        """The rows of a `Curve` after its first, at every station. A beam that may be pinned sags as if it were."""
        frame = self._frame
        pinned = np.array([part.may_be_pinned for part in frame.parts])[frame.part[self._stations.bar]]
        least, given = self._bending("least", REFERENCE), self._bending("given", REFERENCE)
        if pinned.any():
            given = np.where(pinned, self._bending("given", SEMI_RIGID), given)
        return np.vstack([least[0], given])

    def _bending(self, level: Level, model: int) -> Array:
        """At every station: the sag, the moment that causes it, and the ultimate moment."""
        frame, effects, bar = self._frame, self._levels[level], self._stations.bar
        factors = np.column_stack([self._heaviest(effects, state) for state in _BENDING_STATES])
        moments = effects.everywhere(model, factors)[:, 3]
        # How far each bar's ends go down, square to it.
        moved = effects.response.solution.moved[FIRST, model] @ factors
        dips = -(frame.bars.end_movements @ moved).reshape(-1, 2, 6, len(_BENDING_STATES))[:, :, 1]
        EI, concrete = np.array([(p.section.E * p.section.Ix, p.section.concrete) for p in frame.parts])[frame.part].T
        service = np.where(concrete[bar], moments[:, 0], moments[:, 1])
        sags = sag_lines(self._stations, service / EI[bar], np.where(concrete[:, None], dips[..., 0], dips[..., 1]))
        return np.array([sags, service, moments[:, 2]])

    def slabs(self, outcome: Outcome, loaded: LoadedFloor) -> None:
        floor, plate, solved = loaded
        ties = tie_movements(floor)
        readings = defaultdict(list)
        for reading in solved.readings:
            readings[reading.slab].append(reading)
        sags = self._sags(solved.sags, ties)
        factors = np.column_stack([self._service["given"], self._ultimate])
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
            values = np.array([each.values for each in readings[n]]).swapaxes(0, 1)[[0, 0, 1]]
            effects = partial(Effects.in_plate, ties=ties, values=values)
            found = outcome.slabs[slab.id] = SlabForces(
                _within_half_turn(slab.direction + self._axes.turn), points, self._forces(effects)
            )
            bending = effects(self._given)[FIRST, ELASTIC, :, 3:5]
            for sag, down in sags[n]:
                is_cantilever = bool(plate.panels.cantilever[sag.panel])
                own = bending[[each.panel == sag.panel for each in readings[n]]] * (-1 if is_cantilever else 1)
                moments = (own @ factors).max(axis=(0, 1), initial=0.0).tolist()
                where, bent = (0.0, sag.span, is_cantilever), _metre_of(slab)
                found.deflections.append(long_term(self._standards, bent, where, down, moments))
        for n, port in enumerate(floor.columns):
            arm = self._frame.bars.places[port.joint] - port.part.at(port.s)
            loads = carried_to(arm[None] * [1, 1, 0])[0].T[:, 2:5] * [-1, 1, 1]
            values = (as_column_foot(port.part.turn) @ loads @ solved.on_columns[:, n])[:, None]
            forces = self._forces(partial(Effects.in_plate, ties=ties, values=values))
            outcome.punching.append(Punching(port.other.id if port.other else "", port.part.id, forces))

    def _sags(self, sags: list[Sag], ties: Indices) -> dict[int, list[tuple[Sag, list[float]]]]:
        """By slab, each with how far it goes down under both levels of load."""
        found: dict[int, list[tuple[Sag, list[float]]]] = defaultdict(list)
        if sags := [sag for sag in sags if sag.span > 0.3]:
            values = np.array([[[sag.values] for sag in sags]] * 3)
            downs = [self._levels[k].in_plate(ties, values)[FIRST, ELASTIC, :, 0] @ self._service[k] for k in LEVELS]
            for sag, down in zip(sags, np.maximum(downs, 0).T.tolist(), strict=True):
                found[sag.slab].append((sag, down))
        return found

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
            forces = self._forces(effects, self._floors_above(np.array([place[2] + 0.1])))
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


def _jump(x: Array, shear: Array, s: float) -> float:
    """How much a beam's shear rises at a station."""
    near = np.flatnonzero(abs(x - s) < 0.06)
    return shear[near[-1]] * (near[-1] < len(x) - 1) - shear[near[0]] * (near[0] > 0) if len(near) else 0.0


def _within_half_turn(angle: float) -> float:
    return max((angle + 1e-5) % math.pi - 1e-5, 0.0)


def _metre_of(slab: Slab) -> Bent:
    return Bent(slab.element, 1.0, slab.thickness, slab.inertia)


def _by_joint(ports: list[Port]) -> list[Support]:
    groups: dict[int, list[Port]] = defaultdict(list)
    for port in ports:
        groups[port.joint].append(port)
    found = []
    for group in groups.values():
        starts, ends = zip(*[port.faces for port in group], strict=True)
        names = dict.fromkeys([port.other.id for port in group if port.other])
        found.append(Support(float(min(starts)), float(max(ends)), tuple(names)))
    return sorted(found)
