"""Where the parts meet each other, the slabs and the ground."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass, field
from itertools import product
from typing import NamedTuple

import shapely
from networkx.utils import UnionFind

from nbrcheck.analysis.idealise import Structure
from nbrcheck.analysis.logbook import Logbook
from nbrcheck.analysis.parts import TOUCH, Part, Slab, touching
from nbrcheck.model import Element
from nbrcheck.model.text import Text

#: Joints nearer than these, along a beam and up a column, are one.
_SAME, _SAME_LEVEL = 0.05, 0.2
#: The widest gap that `supported_by` bridges.
_REACH = 0.6

_UNFOUNDED = Text(
    "Columns and walls at the bottom with no foundation in the model are taken as fixed there",
    "Pilares e paredes da base sem fundação no modelo foram considerados engastados",
)
_DEEP_BEAM = Text(
    "it is a bearing wall with no wall or single foundation under it",
    "é parede portante sem parede nem fundação única sob ela",
)
_SPANS = Text(
    "it spans between foundations as a deep beam, and their shares of its load are not worked out",
    "vence o vão entre fundações como viga-parede, e a parcela de cada uma não é calculada",
)
_APART = Text("it does not reach {name}, which should carry it", "não alcança {name}, que deveria apoiá-lo")


@dataclass(eq=False)
class Port:
    """A station of a part where something meets it, between two faces."""

    part: Part
    s: float
    faces: tuple[float, float]
    other: Part | Slab | Element | None = None
    joint: int = -1


class Base(NamedTuple):
    port: Port
    foundation: str | None


@dataclass
class Joints:
    #: Every meeting of each part, and one of them for each of its joints, in order along it.
    ports: dict[Part, list[Port]] = field(default_factory=lambda: defaultdict(list))
    knots: dict[Part, list[Port]] = field(default_factory=dict)
    bases: list[Base] = field(default_factory=list)
    #: Where each slab meets columns and walls.
    slab_ports: dict[Slab, list[Port]] = field(default_factory=lambda: defaultdict(list))
    #: The ends of beams that go on in line as another piece.
    splices: list[tuple[Port, Port]] = field(default_factory=list)
    count: int = 0


def join(structure: Structure, log: Logbook) -> Joints:
    return _Joiner(structure, log).join()


class _Joiner:
    def __init__(self, structure: Structure, log: Logbook) -> None:
        self.structure, self.log, self.found = structure, log, Joints()
        self.sets: UnionFind[Port] = UnionFind()
        self.beams = [part for part in structure.parts if not part.upright]
        self.uprights = [part for part in structure.parts if part.upright]
        self.foundations = {element.id: element for element in structure.foundations}
        self.stacked: set[Part] = set()

    def join(self) -> Joints:
        for beam, upright in self._pairs(self.beams, self.uprights):
            self._beam_to_upright(beam, upright)
        for i, j in touching(self.structure.slabs, self.uprights):
            self._slab_to_upright(self.structure.slabs[i], self.uprights[j])
        for first, second in self._pairs(self.beams, self.beams):
            self._beam_to_beam(first, second)
        pairs = self._pairs(self.uprights, self.uprights, gap=1.5)
        for first, second in pairs:
            self._stack(*sorted((first, second), key=lambda part: part.levels))
        self._found_uprights()
        for beam in self.beams:
            self._found_beam(beam)
        for _ in range(2):
            for first, second in pairs:
                self._side_by_side(first, second)
        bases = {base.port for base in self.found.bases}
        for part in self.structure.parts:
            self._knot(part, bases)
        numbers: dict[Port, int] = {}
        for ports in self.found.ports.values():
            for port in ports:
                port.joint = numbers.setdefault(self.sets[port], len(numbers))
        self.found.count = len(numbers)
        return self.found

    def _pairs(self, these: list[Part], those: list[Part], gap: float = TOUCH) -> list[tuple[Part, Part]]:
        """Those that touch, and those that `supported_by` names across a small gap."""
        pairs = dict.fromkeys(touching(these, those, gap))
        for ours, theirs, step in ((these, those, 1), (those, these, -1)):
            numbers = {part.id: n for n, part in enumerate(theirs)}
            for i, part in enumerate(ours):
                for j in (numbers[name] for name in part.element.supported_by or () if name in numbers):
                    pair, other = (i, j) if step > 0 else (j, i), theirs[j]
                    if pair in pairs:
                        continue
                    rise = max(part.levels[0] - other.levels[1], other.levels[0] - part.levels[1])
                    if max(rise, part.plan.distance(other.plan)) <= _REACH:
                        pairs[pair] = None
                    elif other.kind != "wall":
                        self.log.leave_out(part.id, _APART.fill(name=other.element.label))
        return [(these[i], those[j]) for i, j in pairs if these is not those or i < j]

    def _port(self, part: Part, s: float, faces: tuple[float, float], other: Part | Slab | Element | None) -> Port:
        self.found.ports[part].append(port := Port(part, s, faces, other))
        return port

    def _level_port(self, upright: Part, top: float, depth: float, other: Part | Slab | None) -> Port:
        s = upright.at_level(top)
        return self._port(upright, s, (upright.at_level(top - depth), s), other)

    def _beam_to_upright(self, beam: Part, upright: Part) -> None:
        depth, (low, high) = beam.section.depth, upright.levels
        corners = upright.corners(min(max(beam.levels[1], low), high))
        leg = beam.leg((corners[0][0] + corners[2][0]) / 2, (corners[0][1] + corners[2][1]) / 2)
        marks = [leg.along(x, y) for x, y in corners]
        if upright.section.width > 1 or upright.section.depth > 1:
            inside = leg.stretches(shapely.polygons(corners), beam.section.width / 2 + TOUCH, _REACH)
            marks = [mark for stretch in inside for mark in stretch] or marks
        a, b = leg.start + leg.rate * min(marks), leg.start + leg.rate * max(marks)
        places = [(a + b) / 2]
        if b - a > max(depth, 0.5) + 0.01:
            ends = [(a + depth / 2, a > TOUCH), (b - depth / 2, b < beam.length - TOUCH)]
            places = [s for s, comes_out in ends if comes_out] or [min(max(s, 0.0), beam.length) for s, _ in ends]
        gap = _REACH if _declared(beam, upright) else TOUCH
        for s in places:
            z = beam.at(s)[2]
            if low - gap <= z and z - depth <= high + gap:
                self.sets.union(self._port(beam, s, (a, b), upright), self._level_port(upright, z, depth, beam))

    def _slab_to_upright(self, slab: Slab, upright: Part) -> None:
        x, y, _ = upright.points[0]
        if slab.slope:
            x, y = shapely.get_coordinates(shapely.shortest_line(slab.plan, upright.plan.centroid))[0]
        z, (low, high) = float(slab.level(x, y)), upright.levels
        if low - TOUCH <= z and z - slab.thickness <= high + TOUCH:
            self.found.slab_ports[slab].append(self._level_port(upright, z, slab.thickness, slab))

    def _beam_to_beam(self, first: Part, second: Part) -> None:
        shared = [
            (ours, theirs)
            for ours, theirs in product(self.found.ports[first], self.found.ports[second])
            if ours.other is theirs.other and isinstance(ours.other, Part) and ours.other.upright
        ]
        gap = _REACH if _declared(first, second) else TOUCH
        crossings = _crossings(first, second, gap)
        for s, t, half_s, half_t in crossings or _abutting(first, second):
            if any(_within(s, ours.faces) and _within(t, theirs.faces) for ours, theirs in shared):
                continue
            z, other = first.at(s)[2], second.at(t)[2]
            if z - first.section.depth <= other + gap and other - second.section.depth <= z + gap:
                ours = self._port(first, s, (s - half_s, s + half_s), second)
                theirs = self._port(second, t, (t - half_t, t + half_t), first)
                self.sets.union(ours, theirs)
                if not crossings:
                    self.found.splices.append((ours, theirs))

    def _stack(self, lower: Part, upper: Part) -> None:
        top, foot = lower.levels[1], upper.levels[0]
        if foot < top - 1 or upper.levels[1] < top + TOUCH or foot < lower.levels[0] + TOUCH:
            return
        if not _declared(lower, upper):
            plans = shapely.polygons([lower.corners(top), upper.corners(foot)])
            if shapely.intersection(*plans).area < 1e-3:
                return
        ours = [port for port in self.found.ports[upper] if port.s < 1]
        theirs = [port for port in self.found.ports[lower] if port.s > lower.length - 1]
        pairs = [(a, b) for a, b in product(ours, theirs) if abs(upper.at(a.s)[2] - lower.at(b.s)[2]) < _SAME]
        # A slab that lies on a beam makes one floor with it.
        pairs = pairs or [
            (a, b)
            for a, b in product(ours, theirs)
            if a.other and b.other and abs(upper.at(a.faces[0])[2] - lower.at(b.s)[2]) < _SAME
        ]
        if pairs:
            self.sets.union(*min(pairs, key=lambda pair: abs(pair[0].s)))
        elif foot - top <= (_REACH if _declared(lower, upper) else _SAME):
            self.sets.union(self._level_port(lower, foot, 0, upper), self._level_port(upper, foot, 0, lower))
        else:
            return
        self.stacked.add(upper)
        self.log.rests(upper.id, [lower.id])

    def _found_uprights(self) -> None:
        """A foot is on the ground where it has a foundation or a slab on the ground, or lies below every floor."""
        floors: list[Part | Slab] = [*self.beams, *self.structure.slabs]
        lowest = min((part.levels[0] for part in self.uprights), default=0.0)
        first_floor = min((f.levels[1] for f in floors if f.levels[1] > lowest + 2), default=lowest + 1)
        ground = self.structure.on_ground
        rafts = {self.uprights[i]: ground[j] for i, j in touching(self.uprights, ground)}
        for part in (part for part in self.uprights if part not in self.stacked):
            under = self._foundations_under(part)
            held = [port for port in self.found.ports[part] if port.s < _SAME_LEVEL]
            foot, s = part.levels[0], 0.0
            is_low = foot < first_floor - 1 + TOUCH and (not held or (foot < lowest + 1 and not self.foundations))
            if not under and part in rafts and rafts[part].levels[1] < part.levels[1] - _SAME_LEVEL:
                s = max(part.at_level(rafts[part].levels[1]), 0.0)
                self.log.rests(part.id, [rafts[part].id])
            elif not under and not is_low:
                if part.kind == "wall":
                    self.log.leave_out(part.id, _DEEP_BEAM)
                continue
            if not under:
                self.log.assume(_UNFOUNDED)
            if len(under) > 1 and part.kind == "wall":
                self.log.leave_out(part.id, _SPANS, spreads=False)
                self.log.unknown_reactions.add(part.id)
            self.log.rests(part.id, [each.id for each in under])
            self.found.bases.append(Base(self._port(part, s, (s, s), None), under[0].id if len(under) == 1 else None))

    def _foundations_under(self, part: Part) -> list[Element]:
        if named := [self.foundations[name] for name in part.element.supported_by or () if name in self.foundations]:
            return named
        x, y, z = part.points[0]
        near = [
            each
            for each in self.foundations.values()
            if each.at
            and each.section
            and math.dist(self.structure.axes.local(each.at)[:2], (x, y)) <= each.section.least_side / 2
            and (abs(each.at[2] - z) <= _REACH if len(each.at) > 2 else all(p.s > 1 for p in self.found.ports[part]))
        ]
        return [each for each in near if each.kind != "pile"] or near

    def _found_beam(self, beam: Part) -> None:
        """Where it rests on a foundation, with no column between."""
        for name in beam.element.supported_by or ():
            below = self.foundations.get(name)
            place = below and (below.at or (below.axis and below.axis[-1]))
            if below and not place:
                self.log.leave_out(beam.id, _APART.fill(name=below.label))
            if below and place:
                x, y, _ = self.structure.axes.local(place)
                s, half = beam.leg(x, y).station(x, y), below.section.least_side / 2 if below.section else 0.0
                s = min(max(s, -half), beam.length + half)
                columns = [p for p in self.found.ports[beam] if isinstance(p.other, Part) and p.other.upright]
                if all(abs(port.s - s) > half + _SAME_LEVEL for port in columns):
                    self.found.bases.append(Base(self._port(beam, s, (s - half, s + half), below), name))

    def _side_by_side(self, first: Part, second: Part) -> None:
        """A wall works with the walls and columns that it is cast against: they are tied at each floor."""
        low, high = max(first.levels[0], second.levels[0]), min(first.levels[1], second.levels[1])
        if "wall" not in (first.kind, second.kind) or high - low < 1:
            return
        levels = {round(part.at(port.s)[2], 3) for part in (first, second) for port in self.found.ports[part]}
        for z in sorted(z for z in levels | {high} if low + 0.5 < z <= high + TOUCH):
            self.sets.union(self._level_port(first, z, 0, None), self._level_port(second, z, 0, None))

    def _knot(self, part: Part, bases: set[Port]) -> None:
        ports = self.found.ports[part]
        stands = part.upright and any(port in bases for port in ports)
        for s in part.marks:
            reach = _SAME_LEVEL if part.upright else _SAME
            held = any(port.faces[0] - reach <= s <= port.faces[1] + reach for port in ports)
            passed = any(port.s <= 0 if s == 0 else port.s >= s for port in ports)
            if 0 < s < part.length or not (held or passed or (s == 0 and stands)):
                self._port(part, s, (s, s), None)
        knots: list[Port] = []
        for port in sorted(ports, key=lambda port: (-round(port.s, 4), port.faces[0])):
            reach = _SAME
            if knots and part.upright and port not in bases:
                reach = max(_SAME_LEVEL, min(knots[-1].s - knots[-1].faces[0], _REACH) - TOUCH)
            if knots and knots[-1].s - port.s <= reach:
                self.sets.union(knots[-1], port)
            else:
                knots.append(port)
        if len(knots) == 1:
            # It lies within one joint, and only adds its weight there.
            knots.append(self._port(part, knots[0].s - _SAME, knots[0].faces, None))
            self.sets.union(*knots)
        self.found.knots[part] = knots[::-1]


def _declared(first: Part, second: Part) -> bool:
    return first.id in (second.element.supported_by or ()) or second.id in (first.element.supported_by or ())


def _within(s: float, faces: tuple[float, float]) -> bool:
    return faces[0] - _SAME <= s <= faces[1] + _SAME


def _crossings(first: Part, second: Part, gap: float) -> list[tuple[float, float, float, float]]:
    """The stations at which two beams' lines cross, and half the other's width along each."""
    found = []
    for a, b in product(first.legs, second.legs):
        sine = a.cos * b.sin - a.sin * b.cos
        if abs(sine) > 0.3:
            u = ((b.x - a.x) * b.sin - (b.y - a.y) * b.cos) / sine
            v = b.along(*a.point(u))
            half_u, half_v = second.section.width / 2 / abs(sine), first.section.width / 2 / abs(sine)
            slack = gap + 0.1
            if -half_u - slack <= u <= a.run + half_u + slack and -half_v - slack <= v <= b.run + half_v + slack:
                found.append((a.start + a.rate * u, b.start + b.rate * v, half_u, half_v))
    return found


def _abutting(first: Part, second: Part) -> list[tuple[float, float, float, float]]:
    """The ends of two beams in line that lie against the other."""
    reach = max(first.section.width, second.section.width) / 2 + TOUCH
    for s, t in product((0.0, first.length), (0.0, second.length)):
        if math.dist(first.at(s)[:2], second.at(t)[:2]) <= min(reach, first.length / 2, second.length / 2):
            return [(s, t, 0.0, 0.0)]
    found = []
    for ours, theirs in ((first, second), (second, first)):
        for s in (0.0, ours.length):
            x, y, _ = ours.at(s)
            if (leg := theirs.leg(x, y)).distance(x, y) <= reach:
                t = leg.station(x, y)
                found.append((s, t, 0.0, 0.0) if ours is first else (t, s, 0.0, 0.0))
    return found
