"""Gathers the slabs that are cast as one into floors, and finds what carries each."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import shapely
from networkx.utils import UnionFind
from shapely.geometry.base import BaseGeometry

from nbrcheck.analysis.floor_panels import Layout, Place, SlabPlan
from nbrcheck.analysis.floor_plate import FloorPlate, Plates, Problem
from nbrcheck.analysis.idealise import Structure
from nbrcheck.analysis.joints import Joints, Port
from nbrcheck.analysis.logbook import Logbook
from nbrcheck.analysis.outcome import Array
from nbrcheck.analysis.parts import TOUCH, Leg, Part, Slab, touching
from nbrcheck.analysis.slab_mesh import SupportLine
from nbrcheck.model.text import Text

#: A slab under this area, cast with a flight, is a landing.
_LANDING = 8.0
#: A beam less deep than this many times its slab is no rigid support.
_STIFF_BEAM = 1.5
#: A slab that reaches this far beyond a column goes on past it.
_PAST = 0.6
#: A floor this near a fixed foot does not hold it sideways: it would prise the stub with many times its real shear.
_STUB = 0.3

UNSUPPORTED = Text("no beam, wall or column was found under it", "não se encontrou viga, parede ou pilar sob ela")
_BAND = Text(
    "{name} is too shallow, or ends in the slab, and cannot be taken as a rigid support",
    "{name} é baixa demais, ou termina na laje, e não pode ser tomada como apoio rígido",
)
_FOLDED = Text(
    "it is part of a stair that turns, and works as a folded plate; a flat plate passes its loads on",
    "faz parte de escada com mudança de direção, que trabalha como folha poliédrica; uma placa plana transmite suas "
    "cargas",
)
_WINDING = Text("it is part of a stair that winds over itself", "faz parte de escada que passa sobre si mesma")


class Carrier(NamedTuple):
    """The stretch of a beam or wall under a slab; of a wall, with its joint there."""

    part: Part
    leg: Leg
    start: float
    end: float
    joint: int = -1


@dataclass(eq=False)
class Floor:
    slabs: list[Slab]
    #: Those of them that are no flight or landing.
    decks: list[Slab]
    carriers: list[Carrier]
    #: The columns that carry it directly or stand on it, and the joints that its plate follows.
    columns: list[Port]
    ties: list[int]
    plate: FloorPlate | None
    #: Of its stiffest slab.
    EI: float

    @property
    def standing(self) -> FloorPlate | None:
        """Its plate, if that is held."""
        return self.plate if self.plate and self.plate.stiffness is not None else None


def place_in_plan(point: Sequence[float]) -> Place:
    return round(float(point[0]), 3) + 0.0, round(float(point[1]), 3) + 0.0


class Floors:
    def __init__(self, structure: Structure, joints: Joints, places: Array, plates: Plates, log: Logbook) -> None:
        self._joints, self._places, self._plates, self._log = joints, places, plates, log
        self._carriers: dict[Slab, list[Carrier]] = defaultdict(list)
        self._stretches: dict[object, list[tuple[float, float]]] = {}
        lines = [part for part in structure.parts if part.kind != "column"]
        for i, j in touching(structure.slabs, lines):
            self._carriers[structure.slabs[i]] += self._carrying(structure.slabs[i], lines[j])
        self.floors = [self._floor(slabs) for slabs in self._groups(structure.slabs)]

    def diaphragms(self) -> list[list[int]]:
        """The sets of joints that keep their distances in plan. It also writes down how each floor rests."""
        feet = [base.port for base in self._joints.bases]
        fixed = {p.joint for foot in feet for p in self._joints.ports[foot.part] if abs(p.s - foot.s) < _STUB}
        rigid: UnionFind[int] = UnionFind()
        for floor in self.floors:
            self._note(floor)
            for slab in (slab for slab in floor.decks if floor.standing and not slab.sloped):
                ports = [*self._joints.slab_ports[slab], *(p for c in self._carriers[slab] for p in self._knots_by(c))]
                near = {p.joint for p in ports if abs(self._places[p.joint, 2] - slab.levels[1]) < 1} - fixed
                if len(near) > 1:
                    rigid.union(*near)
        return sorted(sorted(each) for each in rigid.to_sets())

    def _carrying(self, slab: Slab, part: Part) -> list[Carrier]:
        found, joint = [], -1
        if part.upright:
            ports = [port for port in self._joints.slab_ports[slab] if port.part is part and port.s > 0.3]
            if not ports:
                return []
            joint = ports[0].joint
        for leg in part.legs:
            width = part.section.depth if part.upright else part.section.width
            if (key := (leg, slab.key, width)) not in self._stretches:
                self._stretches[key] = leg.stretches(slab.plan, width / 2 + TOUCH)
            for a, b in self._stretches[key]:
                if slab.sloped or leg.rate > 1.001:
                    a, b = self._at_its_level(slab, part, leg, a, b)
                # A beam that only butts against the slab's edge does not run under it.
                if b - a > min(0.15, leg.run / 2):
                    found.append(Carrier(part, leg, *self._to_supports(part, leg, a, b), joint))
        return found

    @staticmethod
    def _at_its_level(slab: Slab, part: Part, leg: Leg, a: float, b: float) -> tuple[float, float]:
        level = []
        for along in np.linspace(a, b, 21):
            top = part.at(leg.start + leg.rate * along)[2]
            low, high = part.levels if part.upright else (top - part.section.depth, top)
            z = slab.level(*leg.point(along))
            level += [float(along)] if low - 0.1 <= z <= high + slab.thickness + 0.1 else []
        # A flight that brushes a beam's side on its way up does not rest on it.
        return (level[0], level[-1]) if level and level[-1] - level[0] > min(1.0, 0.6 * (b - a)) else (a, a)

    def _to_supports(self, part: Part, leg: Leg, a: float, b: float) -> tuple[float, float]:
        """A slab that stops at the face of a beam's support is taken on to its centre."""
        for port in () if part.upright else self._joints.ports[part]:
            if not isinstance(port.other, Slab):
                low, high = ((face - leg.start) / leg.rate for face in port.faces)
                middle = (low + high) / 2
                a = middle if low - 0.1 <= a <= high + 0.1 and middle < b - 0.05 else a
                b = middle if low - 0.1 <= b <= high + 0.1 and middle > a + 0.05 else b
        return a, b

    def _groups(self, slabs: list[Slab]) -> list[list[Slab]]:
        """Slabs that meet at one level are continuous. A flight is not, where it meets another over a support."""
        sets = UnionFind(slabs)
        sides: dict[Part, list[tuple[Slab, Carrier]]] = defaultdict(list)
        for slab in (slab for slab in slabs if not slab.sloped):
            for carrier in self._carriers[slab]:
                for other, theirs in sides[carrier.part]:
                    common = min(carrier.end, theirs.end) - max(carrier.start, theirs.start)
                    if common > 0.3 and _level_with(slab, other, *carrier.leg.point(carrier.start)):
                        sets.union(slab, other)
                sides[carrier.part].append((slab, carrier))
        for first, second in ((slabs[i], slabs[j]) for i, j in touching(slabs, slabs) if i < j):
            if sets[first] is not sets[second]:
                self._join(sets, first, second, first.plan.buffer(TOUCH).intersection(second.plan))
        groups: dict[Slab, list[Slab]] = defaultdict(list)
        for slab in slabs:
            groups[sets[slab]].append(slab)
        return [sorted(group, key=lambda slab: slab.plan.bounds) for group in groups.values()]

    def _join(self, sets: UnionFind[Slab], first: Slab, second: Slab, contact: BaseGeometry) -> None:
        if contact.length < 0.5:
            return
        if not any(_level_with(first, second, x, y) for x, y in shapely.get_coordinates(contact)):
            return
        if first.sloped or second.sloped:
            plans = [carrier.part.plan for slab in (first, second) for carrier in self._carriers[slab]]
            if shapely.union_all(plans).buffer(2 * TOUCH).intersection(contact).area > contact.area / 2:
                return
            ours, theirs = ([slab for slab in sets if sets[slab] is sets[one]] for one in (first, second))
            if any(_one_over_the_other(a, b) for a in ours for b in theirs):
                for flight in (slab for slab in (first, second) if slab.sloped):
                    self._log.leave_out(flight.id, _WINDING)
                return
        sets.union(first, second)

    def _floor(self, slabs: list[Slab]) -> Floor:
        carriers = list(dict.fromkeys(carrier for slab in slabs for carrier in self._carriers[slab]))
        carriers = sorted(_without_repeats(carriers), key=_line)
        framed = {c.joint for c in carriers} | {port.joint for c in carriers for port in self._knots_by(c)}
        framed -= self._beam_tips(slabs, carriers)
        is_stair = bool(carriers) and any(slab.sloped for slab in slabs)
        floor_slabs = [slab for slab in slabs if not (is_stair and (slab.sloped or slab.plan.area < _LANDING))]
        ports = [port for slab in floor_slabs for port in self._joints.slab_ports[slab]]
        # Of two columns at one joint, the one below counts.
        by_joint = {port.joint: port for port in sorted(ports, key=lambda port: -port.part.levels[0])}
        met = sorted(by_joint.values(), key=lambda port: place_in_plan(self._places[port.joint]))
        columns = [port for port in met if port.joint not in framed]
        plans = shapely.normalize(shapely.set_precision([slab.plan for slab in slabs], 1e-4))
        layout = Layout(
            tuple(SlabPlan(plan, s.across, s.twist, s.direction) for plan, s in zip(plans, slabs, strict=True)),
            tuple(map(_line, carriers)),
            tuple(map(_footprint, columns)),
            tuple(_footprint(port) for port in met if port.joint in framed and port.part.kind == "column"),
        )
        EI = max(slab.E * slab.inertia for slab in slabs)
        problem, ties = self._problem([slab.E * slab.inertia / EI for slab in slabs], carriers, columns)
        return Floor(slabs, floor_slabs, carriers, columns, ties, self._plates.of(layout, problem), EI)

    def _note(self, floor: Floor) -> None:
        slabs, plate = floor.slabs, floor.standing
        for n, slab in enumerate(slabs):
            if not plate or plate.panels.meshed[n] < 0.8 * slab.plan.area - 0.3:
                self._log.leave_out(slab.id, UNSUPPORTED)
            self._record(slab, [port for port in floor.columns if port in self._joints.slab_ports[slab]])
            if not self._carriers[slab]:
                self._log.rests(slab.id, [s.id for s in slabs if s.plan.distance(slab.plan) <= TOUCH])
        ways = [slab.plane[1:] / slab.slope for slab in slabs if slab.sloped]
        if any(abs(way @ ways[0]) < 0.9 for way in ways):
            for slab in (slab for slab in slabs if slab.sloped or slab not in floor.decks):
                self._log.leave_out(slab.id, _FOLDED, spreads=False)

    def _beam_tips(self, slabs: list[Slab], carriers: list[Carrier]) -> set[int]:
        """The joints where a lone beam stops and the slab goes on, so that the column there may punch it."""
        arms: dict[int, list[Place]] = defaultdict(list)
        for carrier in carriers:
            leg = carrier.leg
            arms[carrier.joint] += [(math.inf, math.inf)] * 2
            for port in {port.joint: port for port in self._knots_by(carrier)}.values():
                low, high = ((face - leg.start) / leg.rate for face in port.faces)
                arms[port.joint] += [leg.point(high + _PAST)] * (carrier.start < low - TOUCH)
                arms[port.joint] += [leg.point(low - _PAST)] * (carrier.end > high + TOUCH)
        tips = {joint: shapely.Point(past[0]) for joint, past in arms.items() if len(past) == 1}
        return {joint for joint, tip in tips.items() if any(s.plan.distance(tip) < 0.15 for s in slabs)}

    def _knots_by(self, carrier: Carrier) -> list[Port]:
        low, high = (carrier.leg.start + carrier.leg.rate * along for along in (carrier.start, carrier.end))
        ports = () if carrier.part.upright else self._joints.ports[carrier.part]
        return [port for port in ports if port.faces[1] > low - 0.2 and port.faces[0] < high + 0.2]

    def _record(self, slab: Slab, columns: list[Port]) -> None:
        self._log.rests(slab.id, [carrier.part.id for carrier in self._carriers[slab]])
        for port in columns:
            stands = port.s < 0.3
            self._log.rests(port.part.id if stands else slab.id, [slab.id if stands else port.part.id])
        for beam in {carrier.part: None for carrier in self._carriers[slab] if not carrier.part.upright}:
            tips = [shapely.Point(beam.at(k.s)) for k in self._joints.knots[beam] if k.other is None]
            ends_inside = len(beam.points) == 2 and any(slab.plan.buffer(-0.5).contains(tip) for tip in tips)
            if ends_inside or (beam.section.concrete and beam.section.depth < _STIFF_BEAM * slab.thickness - 1e-6):
                for each in (beam, slab):
                    self._log.leave_out(each.id, _BAND.fill(name=beam.element.label))

    def _problem(self, shares: list[float], carriers: list[Carrier], columns: list[Port]) -> tuple[Problem, list[int]]:
        ties = {port.joint: n for n, port in enumerate(columns)}
        knots = []
        for carrier in carriers if columns else ():
            part = carrier.part
            places = [(part.at(port.s), port.joint) for port in self._joints.knots[part]]
            places = [(part.points[-1], carrier.joint)] if part.upright else places
            places.sort(key=lambda each: carrier.leg.along(*each[0][:2]))
            knots.append(tuple((place_in_plan(at), ties.setdefault(joint, len(ties))) for at, joint in places))
        tied = tuple(place_in_plan(self._places[joint]) for joint in ties)
        return Problem(tuple(float(f"{share:.13g}") for share in shares), tied, tuple(knots)), list(ties)


def _line(carrier: Carrier) -> SupportLine:
    part, leg = carrier.part, carrier.leg
    width = part.section.depth if part.upright else part.section.width
    return SupportLine(place_in_plan(leg.point(carrier.start)), place_in_plan(leg.point(carrier.end)), round(width, 3))


def _footprint(port: Port) -> shapely.Polygon:
    return shapely.Polygon(map(place_in_plan, port.part.corners(port.part.at(port.s)[2])))


def _without_repeats(carriers: list[Carrier]) -> list[Carrier]:
    """The stretches of one beam that overlap, as one."""
    found: dict[tuple[Part, Leg], list[Carrier]] = defaultdict(list)
    for carrier in sorted(carriers, key=lambda carrier: carrier.start):
        same = found[carrier.part, carrier.leg]
        if same and carrier.start <= same[-1].end + 0.3:
            same[-1] = same[-1]._replace(end=max(carrier.end, same[-1].end))
        else:
            same.append(carrier)
    return [carrier for same in found.values() for carrier in same]


def _level_with(first: Slab, second: Slab, x: float, y: float) -> bool:
    step = first.level(x, y) - second.level(x, y)
    slack = 0.1 if first.sloped or second.sloped else -TOUCH
    return bool(-second.thickness - slack < step < first.thickness + slack)


def _one_over_the_other(first: Slab, second: Slab) -> bool:
    common = first.plan.intersection(second.plan)
    if common.area < 0.1:
        return False
    x, y = common.centroid.coords[0]
    return not math.isclose(first.level(x, y), second.level(x, y), abs_tol=0.6)
