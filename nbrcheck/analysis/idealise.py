"""Sorts the design's elements into lines, plates, walls that are only load, and what cannot be idealised."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np
import shapely

from nbrcheck.analysis.logbook import Logbook
from nbrcheck.analysis.parts import TOUCH, Axes, Part, Point, Properties, Slab, axes_of, touching
from nbrcheck.analysis.standards import Standards
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.steel.grade_and_profile import section_of
from nbrcheck.model import Element
from nbrcheck.model.element import FOUNDATIONS
from nbrcheck.model.text import Text

_KINDS = ("beam", "column", "wall", "slab", "member")
USUAL_FCK = 25e6
_STEEL_E, _STEEL_G, _MASONRY_E = 200e9, 77e9, 3e9
#: What is left, across the ribs of a one-way slab, of its stiffness along them.
_TRACE = 1e-3
#: In m³: some 5 kN of concrete.
_LARGE_SOLID = 0.2

_NO_SHAPE = Text(
    "it lacks its place or size (axis, outline, section, thickness, height)",
    "faltam sua posição ou dimensões (axis, outline, section, thickness, height)",
)
_OTHER_KIND = Text("the analysis has no model for this kind or material", "a análise não modela este tipo ou material")
_OFF_FRAME = Text(
    "none: only beams, columns, walls and slabs take loads",
    "nenhuma: só vigas, pilares, paredes e lajes recebem cargas",
)
_TWICE = Text("it repeats {name}, and counts once", "repete {name}, e conta uma só vez")
_ON_GROUND = Text("it lies on the ground, which carries it", "apoia-se diretamente no solo")
_ONLY_LOAD = Text("it carries no floor, and enters only as a load", "não suporta piso, e entra apenas como carga")
_STAND_IN = Text(
    "its stiffness is not known; a stand-in passes its loads on",
    "sua rigidez não é conhecida; uma barra equivalente transmite suas cargas",
)
_BENT = Text("it bends in plan, and enters as several walls", "é poligonal em planta, e entra como várias paredes")
_WARPED = Text("its outline is not on one plane, or is too steep", "seu contorno não é plano, ou é íngreme demais")
_PRESTRESS = Text("the analysis leaves prestress out", "a análise não considera a protensão")
_EARTH = Text("it may hold back earth, whose thrust is left out", "pode conter solo, cujo empuxo não é considerado")
_WATER = Text("it holds water, whose thrust is left out", "contém água, cujo empuxo não é considerado")
_MAY_BE_PINNED = Text(
    "Steel and precast beams are both fixed and pinned at their ends under vertical loads, and fixed under horizontal "
    "ones, unless their hinges are given (hinges; an empty list for none)",
    "As vigas metálicas e pré-moldadas são tomadas engastadas e também rotuladas sob cargas verticais, e engastadas "
    "sob as horizontais, salvo se informadas as rótulas (hinges), ou que não há nenhuma",
)
_NO_CLASS = Text(
    "Concrete with no class has the stiffness of C25 (concrete)",
    "O concreto sem classe tem a rigidez do C25 (concrete)",
)


@dataclass
class Structure:
    axes: Axes
    parts: list[Part] = field(default_factory=list)
    slabs: list[Slab] = field(default_factory=list)
    #: Walls that only weigh on what is under them.
    infill: list[Part] = field(default_factory=list)
    on_ground: list[Slab] = field(default_factory=list)
    foundations: list[Element] = field(default_factory=list)
    #: The id of a member, and that of another in the same place.
    repeats: list[tuple[str, str]] = field(default_factory=list)


def is_masonry(element: Element) -> bool:
    return element.kind == "wall" and element.material == "other"


def _may_be_buried(element: Element) -> bool:
    return bool(element.backfill or element.thrust) or bool(
        element.may_touch_soil if element.in_soil is None else element.in_soil
    )


def fck_of(element: Element) -> float:
    return element.concrete.fck if element.concrete else USUAL_FCK


def idealise(elements: Mapping[str, Element], standards: Standards, log: Logbook) -> Structure:
    members = [e for e in elements.values() if e.kind in _KINDS]
    found = Structure(axes_of(members), foundations=[e for e in elements.values() if e.kind in FOUNDATIONS])
    seen: dict[object, Element] = {}
    for element in elements.values():
        if element.kind == "other" and element.supported_by:
            log.leave_out(element.id, _OTHER_KIND)
        if element.kind not in _KINDS:
            continue
        made = _Maker(element, found.axes, standards, log).make()
        if isinstance(made, Text):
            log.leave_out(element.id, made)
            continue
        places = frozenset(tuple(round(c, 2) for c in p) for p in element.axis or element.outline or ())
        if (first := seen.setdefault((element.kind, element.material, places), element)) is not element:
            log.leave_out(element.id, _TWICE.fill(name=first.label), spreads=False)
            found.repeats.append((first.id, element.id))
        elif isinstance(made, Slab):
            found.slabs.append(made)
        elif element.on_ground and element.kind == "beam":
            log.leave_out(element.id, _ON_GROUND, spreads=False)
        else:
            found.parts += made
        if element.is_prestressed:
            log.leave_out(element.id, _PRESTRESS, spreads=False)
        if element.kind == "wall" and not is_masonry(element) and _may_be_buried(element):
            log.leave_out(element.id, _EARTH, spreads=False)
    found.parts.sort(key=lambda part: (part.levels[1], sorted(part.points)))
    found.slabs.sort(key=lambda slab: (round(slab.levels[1], 3), slab.plan.bounds))
    _set_ground_slabs_apart(found, elements, log)
    _set_infill_apart(found, log)
    _find_under_solids(found, elements, log)
    if any(part.may_be_pinned for part in found.parts):
        log.assume(_MAY_BE_PINNED)
    return found


def note_stray_loads(found: Structure, elements: Mapping[str, Element], log: Logbook) -> None:
    """Those that the structure does not take: off the frame, on a member's double, and water against walls."""
    for element in elements.values():
        if element.kind not in _KINDS and _is_loaded(element):
            log.lack("loads", _OFF_FRAME, element.id)
    for first, double in ((elements[a], elements[b]) for a, b in found.repeats):
        if double.loads and double.loads != first.loads:
            log.leave_out(first.id, _TWICE.fill(name=double.label))
    tanks = [slab for slab in (*found.slabs, *found.on_ground) if (loads := elements[slab.id].loads) and loads.water]
    walls = [part for part in found.parts if part.kind == "wall"]
    for i, j in touching(tanks, walls):
        if walls[j].levels[1] > tanks[i].levels[1] + 0.3:
            log.leave_out(walls[j].id, _WATER, spreads=False)


def _is_loaded(element: Element) -> bool:
    loads = element.loads
    return bool(loads) and "loads" not in (element.measured or ()) and any(value for _, value in loads or ())


def _find_under_solids(found: Structure, elements: Mapping[str, Element], log: Logbook) -> None:
    """A large solid of no known kind weighs on the floor that its centre is over, and nothing there can pass."""
    floors: list[Part | Slab] = [*found.slabs, *(part for part in found.parts if not part.upright)]
    for solid in elements.values():
        heavy = solid.material in ("concrete", "steel") and (solid.volume or 0.0) > _LARGE_SOLID
        if solid.kind == "other" and heavy and solid.at and len(solid.at) == 3:
            x, y, top = found.axes.local(solid.at)
            under = [f for f in floors if f.levels[0] < top and f.plan.distance(shapely.Point(x, y)) < TOUCH]
            if under:
                log.leave_out(solid.id, _OTHER_KIND)
                log.rests(solid.id, [max(under, key=lambda floor: floor.levels[1]).id])


def _set_ground_slabs_apart(found: Structure, elements: Mapping[str, Element], log: Logbook) -> None:
    """Those that say so; and those at the bottom that no beam carries and that have no storey under them."""
    uprights = [part for part in found.parts if part.upright]
    beams = [part for part in found.parts if not part.upright]
    framed = {i for i, _ in touching(found.slabs, beams)}
    feet: dict[int, list[Part]] = {}
    for i, j in touching(found.slabs, uprights):
        feet.setdefault(i, []).append(uprights[j])
    lowest = min((part.levels[0] for part in uprights), default=-math.inf)
    for n, slab in enumerate(found.slabs):
        (soffit, top), element = slab.levels, slab.element
        under = [part for part in feet.get(n, ()) if part.levels[0] < soffit - TOUCH]
        founded = any(elements[name].kind in FOUNDATIONS for part in under for name in part.element.supported_by or ())
        is_raft = not founded and top - lowest < 2 and any(part.levels[1] > top + 1 for part in under)
        is_floor = not under and soffit < lowest + 0.5
        lies = n not in framed and not slab.sloped and (is_floor or is_raft)
        if element.on_ground or (element.on_ground is None and lies):
            found.on_ground.append(slab)
            log.leave_out(slab.id, _ON_GROUND, spreads=False)
    found.slabs = [slab for slab in found.slabs if slab not in found.on_ground]


def _set_infill_apart(found: Structure, log: Logbook) -> None:
    walls = [part for part in found.parts if part.kind == "wall"]
    others: list[Part | Slab] = [*found.parts, *found.slabs]
    carrying, standing = set(), set()
    for i, j in touching(walls, others):
        wall, other = walls[i], others[j]
        if isinstance(other, Part) and other.upright:
            if other.levels[0] > wall.levels[1] - 0.1:
                carrying.add(wall)
        elif other.levels[1] > wall.levels[0] + 0.3:
            carrying.add(wall)
        else:
            standing.add(wall)
    for wall in walls:
        bearing = wall.element.load_bearing
        if not bearing and (bearing is False or is_masonry(wall.element) or wall in standing - carrying):
            found.infill.append(wall)
            if not is_masonry(wall.element):
                log.leave_out(wall.id, _ONLY_LOAD, spreads=False)
        elif is_masonry(wall.element):
            log.leave_out(wall.id, _STAND_IN, spreads=False)
    infill = set(found.infill)
    found.parts = [part for part in found.parts if part not in infill]


def torsion_constant(width: float, depth: float) -> float:
    long, short = max(width, depth), min(width, depth)
    return long * short**3 * (1 / 3 - 0.21 * short / long * (1 - (short / long) ** 4 / 12))


@dataclass
class _Maker:
    element: Element
    axes: Axes
    standards: Standards
    log: Logbook

    def make(self) -> list[Part] | Slab | Text:
        element = self.element
        if element.material in ("timber", "other") and not is_masonry(element):
            return _OTHER_KIND
        if element.kind == "slab":
            return self._slab()
        given = [self.axes.local(point) for point in element.axis or ()]
        points = given[:1] + [b for a, b in pairwise(given) if math.dist(a, b) > 1e-3]
        if len(points) < 2:
            return _NO_SHAPE
        return self._walls(points) if element.kind == "wall" else self._line(points)

    def _modulus(self) -> float:
        if is_masonry(self.element):
            return _MASONRY_E
        if not self.element.concrete:
            self.log.assume(_NO_CLASS)
        return self.standards.concrete("Ecs", fck_of(self.element), self.element.rock)

    def _line(self, points: list[Point]) -> list[Part] | Text:
        element = self.element
        length = sum(map(math.dist, points, points[1:]))
        section = self._steel(length) if element.profile or element.material == "steel" else self._concrete()
        if section is None:
            return _NO_SHAPE
        hinges = "start" in (element.hinges or ()), "end" in (element.hinges or ())
        rise = points[-1][2] - points[0][2]
        if abs(rise) < (0.5 if element.kind == "column" else 0.95) * length:
            return [Part(element, "beam", points, section, hinges=hinges)]
        if rise < 0:
            points, hinges = points[::-1], (hinges[1], hinges[0])
        return [Part(element, "column", points, section, (element.rotation or 0.0) - self.axes.turn, hinges)]

    def _concrete(self) -> Properties | None:
        if not (section := self.element.section):
            return None
        width, depth, E = section.width or 0.0, section.height or 0.0, self._modulus()
        polar = section.inertia_x + section.inertia_y
        J = polar if section.is_round else section.area**4 / (40 * polar)
        J = torsion_constant(width, depth) if section.shape == "rectangle" else J
        return Properties(width, depth, E, E / 2.4, section.area, section.inertia_x, section.inertia_y, J)

    def _steel(self, length: float) -> Properties | None:
        element, profile = self.element, self.element.profile
        try:
            self.standards.context.element = element
            steel = section_of(self.standards.context, element)
        except Missing:
            area = (profile.area if profile else None) or (element.volume or 0.0) / length
            if not area:
                return None
            depth = (profile.height if profile else None) or 6 * math.sqrt(area)
            Ix = (profile.Ix if profile else None) or 0.15 * area * depth**2
            self.log.leave_out(element.id, _STAND_IN, spreads=False)
            return Properties(depth / 2, depth, _STEEL_E, _STEEL_G, area, Ix, Ix / 10, Ix / 500, False)
        depth = steel.d or 0.0
        width = steel.b_f or (steel.t_w if profile and profile.shape == "plate" else None) or depth
        return Properties(width, depth, _STEEL_E, _STEEL_G, steel.A, steel.I_x, steel.I_y, steel.J, False)

    def _walls(self, points: list[Point]) -> list[Part] | Text:
        element, parts = self.element, []
        if not element.thickness or not element.height:
            return _NO_SHAPE
        t, E, foot = element.thickness, self._modulus(), max(p[2] for p in points) - element.height
        for a, b in pairwise(points):
            size, (x, y, top) = math.dist(a[:2], b[:2]), ((u + v) / 2 for u, v in zip(a, b, strict=True))
            if size > TOUCH and top > foot + TOUCH:
                figures = size * t, size * t**3 / 12, t * size**3 / 12, torsion_constant(size, t)
                section, turn = Properties(size, t, E, E / 2.4, *figures), math.atan2(b[1] - a[1], b[0] - a[0])
                parts.append(Part(element, "wall", [(x, y, round(foot, 5)), (x, y, top)], section, turn))
        if len(parts) > 1 and not is_masonry(element):
            self.log.leave_out(element.id, _BENT, spreads=False)
        return parts or _NO_SHAPE

    def _slab(self) -> Slab | Text:
        element = self.element
        if not element.outline or not element.thickness:
            return _NO_SHAPE
        if element.material == "steel":
            return _OTHER_KIND
        corners = np.array([self.axes.local(point) for point in element.outline])
        basis = np.column_stack([np.ones(len(corners)), corners[:, :2]])
        plane = np.linalg.lstsq(basis, corners[:, 2], rcond=None)[0].round(9)
        if abs(basis @ plane - corners[:, 2]).max() > 0.1 or math.hypot(*plane[1:]) > 1.5:
            return _WARPED
        plan = shapely.make_valid(shapely.Polygon(corners[:, :2]), method="structure")
        for hole in self._holes():
            plan = plan.difference(shapely.make_valid(shapely.Polygon(hole), method="structure"))
        if plan.area < TOUCH**2:
            return _NO_SHAPE
        ribbed = bool(element.ribs or element.rib_fill or element.slab_type == "ribbed")
        joists = element.span_direction is not None or bool(element.rib_fill)
        one_way = element.spanning == "one_way" or (element.spanning is None and joists)
        shares = (_TRACE, _TRACE) if one_way else (1.0, 0.15 if ribbed else 1.0)
        return Slab(element, plan, plane, element.thickness, self._modulus(), self._inertia(), *shares, self._way(plan))

    def _holes(self) -> list[list[tuple[float, float]]]:
        rings = [[point[:2] for point in ring] for ring in self.element.voids or ()]
        drawn = [shapely.Polygon(ring).envelope for ring in rings]
        for hole in self.element.openings or ():
            if hole.at and not any(void.intersects(shapely.Point(hole.at)) for void in drawn):
                a, b = hole.along / 2, hole.across / 2
                square = [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)]
                circle = [(math.cos(n * math.pi / 8), math.sin(n * math.pi / 8)) for n in range(16)]
                rings.append(
                    [[hole.at[0] + a * u, hole.at[1] + b * v] for u, v in (circle if hole.is_round else square)]
                )
        return [[self.axes.local(point)[:2] for point in ring] for ring in rings]

    def _inertia(self) -> float:
        h, ribs = self.element.thickness or 0.0, self.element.ribs
        if not (ribs and ribs.width and ribs.spacing and ribs.topping and ribs.topping < h):
            return h**3 / 12
        top, web = ribs.topping, min(ribs.width / ribs.spacing, 1.0)
        rib = web * (h - top)
        return (top**3 + rib * (h - top) ** 2) / 12 + top * rib / (top + rib) * (h / 2) ** 2

    def _way(self, plan: shapely.Geometry) -> float:
        if self.element.span_direction is not None:
            return (self.element.span_direction - self.axes.turn) % math.pi
        sides = np.diff(shapely.get_coordinates(shapely.oriented_envelope(plan))[:3], axis=0)
        turns = np.arctan2(sides[:, 1], sides[:, 0]).round(6) % round(math.pi, 6)
        # Of a square, the side nearer the model's x.
        return float(turns[np.lexsort([abs(np.sin(turns + self.axes.turn)), np.hypot(*sides.T).round(3)])[0]])
