"""The characteristic loads on each element: those given, and the least that it surely has."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely

from nbrcheck.analysis.idealise import Structure, is_masonry
from nbrcheck.analysis.joints import Joints, Port
from nbrcheck.analysis.logbook import Logbook
from nbrcheck.analysis.outcome import LEVELS, Level
from nbrcheck.analysis.parts import TOUCH, Part, Slab, touching
from nbrcheck.analysis.standards import Standards
from nbrcheck.model import Element
from nbrcheck.model.analysis import LineLoad, Loads, PointLoad
from nbrcheck.model.text import Text

#: The type of action, in NBR 8681, of the live load of each use. Any other is commercial.
_NATURES = {
    **dict.fromkeys(("dwelling", "laundry", "attic", "shared_corridor", "balcony", "hotel", "ward"), "residential"),
    **dict.fromkeys(("private_stair", "stair", "roof", "solar_roof", "light_roof", "garden", "ceiling"), "residential"),
    **dict.fromkeys(("library", "stacks", "storage", "tank_room", "plant", "lift_machines", "garage"), "storage"),
}
#: NBR 6118, 14.6.6.3: above this, or above the permanent load, live load is placed in patterns.
_PATTERNS_ABOVE = 5e3
#: Water takes a γ of 1.2 where other live loads take 1.4.
_WATER_SHARE = 1.2 / 1.4
#: The least weight of a lattice slab, as a share of its solid's.
_LIGHTEST_LATTICE = 0.3
#: A declared weight of concrete may fall this far short of its solid's.
_ROUNDING = 0.95
_STEP = 0.2
_BALCONIES = ("balcony", "office_balcony", "public_balcony")
#: The columns of the table of masonry, each with what a drawn wall's thickness may hold of render.
_RENDERS = ((0, 0.04), (1, 0.0))

_NO_LIVE = Text(
    "the live load of a dwelling under another floor, and half that of a roof elsewhere",
    "a carga variável de residência sob outro piso, e metade da de cobertura nos demais",
)
_NONE = Text("none", "nenhuma")
_NO_RIBS = Text("the slab's whole solid", "o sólido inteiro da laje")
_NO_PLACE = Text(
    "none: the load lies off the element, or is not of a type that it takes",
    "nenhuma: a carga está fora do elemento, ou não é de um tipo que ele receba",
)
_TOO_LIGHT = Text(
    "the least that its concrete can weigh, which is more than was declared",
    "o mínimo que seu concreto pode pesar, que supera o declarado",
)
_NO_USE = Text(
    "A live load with no use takes the ψ of commerce, and in the least loads those of a dwelling (loads.occupancy)",
    "A carga variável sem uso declarado leva os ψ de comércio, e nas cargas mínimas os de residência (loads.occupancy)",
)
_MASONRY = Text(
    "Masonry weighs as rendered hollow clay blocks, and in the least loads as bare ones (loads.self_weight)",
    "A alvenaria pesa como blocos cerâmicos vazados revestidos, e nas cargas mínimas sem revestimento "
    "(loads.self_weight)",
)
_RAILED = Text(
    "The free edges of balconies take the live line load of a railed edge, unless one is given (loads.lines)",
    "As bordas livres das varandas recebem a carga variável linear de borda, salvo se informada outra (loads.lines)",
)
_HANGING = Text("nothing was found under it", "nada foi encontrado sob ela")


class Case(NamedTuple):
    """`nature` is a type of action. Live load in patterns is split between `pattern` 1 and 2."""

    level: Level
    nature: str
    pattern: int = 0


Amount = dict[Case, float]


class Stretch(NamedTuple):
    """A whole force, spread evenly between two stations of a part."""

    part: Part
    start: float
    end: float
    amount: Amount


class SlabLoads(NamedTuple):
    #: Whole forces spread over the slab; pressures that also act over its beams; and forces at points in plan.
    spread: Amount
    pressures: Amount
    points: list[tuple[float, float, Amount]]
    in_patterns: bool


def _permanent(given: float, least: float | None = None) -> Amount:
    return {Case("given", "permanent"): given, Case("least", "permanent"): given if least is None else least}


def _times(amount: Amount, factor: float) -> Amount:
    return {case: value * factor for case, value in amount.items()}


def _sum(*amounts: Amount) -> Amount:
    total: Amount = defaultdict(float)
    for amount in amounts:
        for case, value in amount.items():
            total[case] += value
    return {case: value for case, value in total.items() if value}


def shared_concrete(structure: Structure) -> dict[Slab, float]:
    """The volume that each slab has in common with beams, columns and walls."""
    pairs = []
    for slab, part in ((structure.slabs[i], structure.parts[j]) for i, j in touching(structure.slabs, structure.parts)):
        depth = min(slab.levels[1], part.levels[1]) - max(slab.levels[0], part.levels[0])
        if depth > 0 and part.section.concrete and not slab.sloped:
            pairs.append((slab, part, depth))
    common = shapely.intersection([slab.plan for slab, _, _ in pairs], [part.plan for _, part, _ in pairs])
    shared = dict.fromkeys(structure.slabs, 0.0)
    for (slab, _, depth), area in zip(pairs, shapely.area(common).tolist(), strict=True):
        shared[slab] += depth * area
    return shared


class Loading:
    """The structure's own elements have no loads: those are read from the design of `standards`."""

    def __init__(
        self, structure: Structure, joints: Joints, shared: Mapping[Slab, float], standards: Standards, log: Logbook
    ) -> None:
        self._structure, self._joints, self._standards, self._log = structure, joints, standards, log
        self._shared, self._elements = shared, standards.context.graph.elements
        self._unit = {name: standards.load("unit_weight", name) for name in ("concrete", "steel", "water")}
        self.stretches: list[Stretch] = []
        self.slabs = {slab: self._on_slab(slab) for slab in structure.slabs}
        self._lengths: dict[str, float] = defaultdict(float)
        for part in (*structure.parts, *structure.infill):
            self._lengths[part.id] += part.section.width if part.kind == "wall" else part.length
        for part in structure.parts:
            self._on_part(part)
        self._infill()
        members: list[Part | Slab] = [*structure.parts, *structure.slabs]
        if structure.slabs and not structure.infill and not any(_has_walls(self._elements[m.id]) for m in members):
            self._ask("loads.wall", None)
        self.cases = self._cases()

    def _cases(self) -> list[Case]:
        found = {Case(level, "permanent") for level in LEVELS}
        for stretch in self.stretches:
            found.update(stretch.amount)
        for loads in self.slabs.values():
            found.update(loads.spread, loads.pressures, *(amount for _, _, amount in loads.points))
            live = [case for case in loads.pressures if case.nature != "permanent" and loads.in_patterns]
            found.update(case._replace(pattern=n) for case in live for n in (1, 2))
        return sorted(found)

    def _ask(self, field: str, element: str | None) -> None:
        """For a load that may well be nil, which confirming the loads settles."""
        settings = self._standards.context.project.analysis
        if not (settings and settings.loads_confirmed):
            self._log.lack(field, _NONE, element)

    def _live(self, value: float | None, use: str | None) -> Amount:
        if value and not use:
            self._log.assume(_NO_USE)
        nature = _NATURES.get(use or "", "commercial")
        return _sum(
            {Case("given", nature): value or 0.0, Case("least", nature if use else "residential"): value or 0.0}
        )

    def _typed(self, load: LineLoad | PointLoad, loads: Loads) -> Amount:
        return _sum(_permanent(load.permanent or 0.0), self._live(load.live, loads.occupancy))

    def _weight(self, part: Part) -> Amount:
        """Where a beam runs into a column, that concrete counts once in a drawn solid and in the least loads."""
        element, section = self._elements[part.id], part.section
        share = (section.width if part.kind == "wall" else part.length) / self._lengths[part.id]
        volume = element.volume * share if element.volume else section.A * part.length
        if element.loads and element.loads.self_weight is not None and part.kind == "wall":
            least = 0.0 if is_masonry(element) else _ROUNDING * self._unit["concrete"] * volume
            return self._declared(element.loads.self_weight * volume / section.depth, least, part.id)
        if is_masonry(element):
            self._log.assume(_MASONRY)
            bare, rendered = (self._standards.load("masonry_weight", section.depth - less, n) for n, less in _RENDERS)
            return _times(_permanent(rendered, bare), volume / section.depth)
        faces = {p.faces for p in self._joints.ports.get(part, ()) if isinstance(p.other, Part) and p.other.upright}
        shared = 0.0 if part.upright else sum(max(min(b, part.length) - max(a, 0), 0) for a, b in faces)
        once = min(volume, section.A * max(part.length - shared, 0)) if shared else volume
        unit = self._unit["concrete" if section.concrete else "steel"]
        return _permanent(unit * (once if element.volume else volume), unit * once)

    def _declared(self, weight: float, least: float, element: str) -> Amount:
        if weight < least:
            self._log.lack("loads.self_weight", _TOO_LIGHT, element)
        return _permanent(max(weight, least))

    def _on_part(self, part: Part) -> None:
        element = self._elements[part.id]
        loads, length = element.loads, part.length
        found = [(0.0, length, self._weight(part))]
        if loads:
            run = part.section.width if part.kind == "wall" else length
            lines = [LineLoad.model_construct(permanent=loads.wall), *(loads.lines or ())]
            for line in lines:
                a, b = sorted((line.start or 0.0, run if line.end is None else line.end))
                if line.path and not part.upright:
                    a, b = sorted(self._station(part, line.path[n]) for n in (0, -1))
                amount = _times(self._typed(line, loads), b - a)
                found.append((length, length, amount) if part.upright else (a, b, amount))
            for point in loads.points or ():
                s = length if part.upright else self._station(part, point.at) if point.at else length / 2
                s = s if point.x is None or part.kind == "wall" else point.x
                share = run / self._lengths[part.id] if part.kind == "wall" else 1.0
                found.append((s, s, _times(self._typed(point, loads), share)))
            by_area = loads.live or loads.finishes or loads.permanent or loads.water or loads.partitions
            if by_area or (loads.self_weight and part.kind != "wall"):
                self._log.lack("loads", _NO_PLACE, part.id)
        given = [(case, value) for _, _, amount in found for case, value in amount.items() if case.level == "given"]
        permanent = sum(value for case, value in given if case.nature == "permanent")
        live = sum(value for _, value in given) - permanent
        in_patterns = live > permanent and not part.upright
        for a, b, amount in found:
            if a < -0.5 or b > length + 0.5:
                self._log.lack("loads", _NO_PLACE, part.id)
            elif amount:
                stretch = Stretch(part, a, b, amount)
                self.stretches += _by_span(stretch, element, self._joints.ports[part]) if in_patterns else [stretch]

    def _station(self, beam: Part, place: list[float]) -> float:
        x, y, _ = self._structure.axes.local(place)
        leg = beam.leg(x, y)
        return float(leg.station(x, y)) if leg.distance(x, y) < 0.5 + beam.section.width else -np.inf

    def _slab_weight(self, slab: Slab) -> Amount:
        element, ribs, h = self._elements[slab.id], slab.element.ribs, slab.thickness
        area = slab.plan.area * float(np.hypot(1, slab.slope))
        solid, unit = area * h, self._unit["concrete"]
        if element.loads and element.loads.self_weight is not None:
            is_solid = element.slab_type in ("solid", "flat", "capitals") and "slab_type" not in (
                element.measured or ()
            )
            least = unit * solid * (_ROUNDING if is_solid else _LIGHTEST_LATTICE)
            return self._declared(element.loads.self_weight * slab.plan.area, least, slab.id)
        fill = self._standards.load("unit_weight", element.rib_fill or "none")
        if ribs and ribs.width and ribs.spacing and ribs.topping:
            hollow = max(1 - ribs.width / ribs.spacing, 0) ** (1 if slab.one_way else 2) * max(1 - ribs.topping / h, 0)
            weight = solid * (unit - hollow * (unit - fill))
            return _permanent(weight, weight * max(1 - self._shared[slab] / solid, 0))
        volume = element.volume or solid
        once = (
            min(volume, max(solid - self._shared[slab], 0)) if self._shared[slab] and volume < 1.01 * solid else volume
        )
        if (ribs or element.rib_fill or element.slab_type == "ribbed") and volume > 0.9 * solid:
            self._log.lack("loads.self_weight", _NO_RIBS, slab.id)
            return _permanent(unit * volume, unit * once * _LIGHTEST_LATTICE)
        return _permanent(unit * (once if element.volume else volume) + fill * max(solid - volume, 0), unit * once)

    def _on_slab(self, slab: Slab) -> SlabLoads:
        loads, table = self._elements[slab.id].loads or Loads(), self._standards.load
        use, live = loads.occupancy, loads.live
        if use:
            live = max(live or 0.0, table("live_load", use))
        elif live is None and not loads.water:
            self._log.lack("loads.occupancy", _NO_LIVE, slab.id)
            inside = slab.plan.representative_point()
            covered = any(s.levels[0] > slab.levels[1] + 2 and s.plan.contains(inside) for s in self._structure.slabs)
            use, live = "dwelling", table("live_load", "dwelling") if covered else table("live_load", "roof") / 2
        if loads.finishes is None:
            self._ask("loads.finishes", slab.id)
        if loads.partitions and (live or 0.0) < 4e3:
            live = (live or 0.0) + table("partition_load", loads.partitions) * max(loads.partitions / 3e3, 1)
        water = (loads.water or 0.0) * self._unit["water"]
        tank = {Case("given", "storage"): water, Case("least", "storage"): water * _WATER_SHARE}
        finishes = (loads.finishes or 0.0) + (loads.permanent or 0.0)
        weight = self._slab_weight(slab)
        permanent = finishes + weight[Case("given", "permanent")] / slab.plan.area
        in_patterns = (live or 0.0) + water > min(_PATTERNS_ABOVE, permanent)
        pressures = _sum(_permanent(finishes), self._live(live, use), tank)
        return SlabLoads(weight, pressures, self._slab_points(slab, loads), in_patterns)

    def _slab_points(self, slab: Slab, loads: Loads) -> list[tuple[float, float, Amount]]:
        local, middle = self._structure.axes.local, slab.plan.centroid.coords[0]
        found = []
        for point in loads.points or ():
            x, y = local(point.at)[:2] if point.at else middle
            found.append((x, y, self._typed(point, loads)))
        if loads.occupancy in _BALCONIES and not any(line.live for line in loads.lines or ()):
            self._log.assume(_RAILED)
            railing = self._live(self._standards.load("edge_load", "balcony"), loads.occupancy)
            edges = [e for panel in self._elements[slab.id].panels or () for e in panel.edges if e.support == "free"]
            rims = [shapely.LineString([local(edge.start)[:2], local(edge.end)[:2]]) for edge in edges]
            for rim in rims:
                # The longest free edge is surely railed; the others may end against walls.
                is_sure = rim.length > max(each.length for each in rims) - TOUCH
                amount = {case: value for case, value in railing.items() if is_sure or case.level == "given"}
                places, step = _steps(rim)
                found += [(x, y, _times(amount, step)) for x, y in places]
        for line in loads.lines or ():
            if line.path:
                path = shapely.LineString([local(point)[:2] for point in line.path])
                places, step = _steps(path)
                found += [(x, y, _times(self._typed(line, loads), step)) for x, y in places]
        kept = [each for each in found if slab.plan.distance(shapely.Point(each[:2])) < 0.5]
        if len(kept) < len(found) or loads.wall or any(not line.path for line in loads.lines or ()):
            self._log.lack("loads", _NO_PLACE, slab.id)
        return kept

    def _infill(self) -> None:
        """Each stretch of a wall goes to the beam under it, or else to the slab or the bearing wall."""
        walls, structure = self._structure.infill, self._structure
        floors: list[Part | Slab] = [*structure.parts, *structure.slabs, *structure.on_ground]
        under: dict[Part, list[Part | Slab]] = defaultdict(list)
        for i, j in touching(walls, floors, gap=0.2):
            if floors[j].levels[0] < walls[i].levels[0] and floors[j].levels[1] < walls[i].levels[0] + 0.5:
                under[walls[i]].append(floors[j])
        lowest = min((part.levels[0] for part in structure.parts), default=0.0)
        for wall in walls:
            if not under[wall]:
                if wall.levels[0] > lowest + 2:
                    self._log.leave_out(wall.id, _HANGING)
                    self._log.lack("loads.wall", _NO_PLACE, wall.id)
                continue
            leg = wall.legs[0]
            places, step = _steps(shapely.LineString([leg.point(0), leg.point(leg.run)]))
            typed = self._elements[wall.id].loads or Loads()
            top = [_permanent(typed.wall or 0.0), *(self._typed(line, typed) for line in typed.lines or ())]
            whole = _sum(self._weight(wall), *(self._typed(point, typed) for point in typed.points or ()))
            amount = _sum(_times(whole, 1 / len(places)), _times(_sum(*top), step))
            gaps = [shapely.distance(f.plan, shapely.points(places)) + TOUCH * isinstance(f, Slab) for f in under[wall]]
            for (x, y), n in zip(places, np.argmin(gaps, axis=0), strict=True):
                floor = under[wall][n]
                if isinstance(floor, Part):
                    s = floor.length if floor.upright else floor.leg(x, y).station(x, y)
                    half = 0.0 if floor.upright else step / 2
                    self.stretches.append(Stretch(floor, s - half, s + half, amount))
                elif floor in self.slabs:
                    self.slabs[floor].points.append((x, y, amount))


def _by_span(stretch: Stretch, element: Element, ports: list[Port]) -> list[Stretch]:
    """With the live load of odd and even spans in a pattern each."""
    part, a, b, amount = stretch
    held = {round(p.s, 2) for p in ports if p.other and not (isinstance(p.other, Part) and not p.other.upright)}
    cuts = [-np.inf, *sorted(s for s in held if 0.3 < s < part.length - 0.3), np.inf]
    found, first = [], min((span.number for span in element.spans or ()), default=1)
    for number, (low, high) in enumerate(pairwise(cuts), first):
        start, end = max(a, low), min(b, high)
        if end > start or low <= a == b < high:
            share, half = (end - start) / (b - a) if b > a else 1.0, 1 + number % 2
            split = {c if c.nature == "permanent" else c._replace(pattern=half): v * share for c, v in amount.items()}
            found.append(Stretch(part, start, end, split))
    return found


def _has_walls(element: Element) -> bool:
    loads = element.loads
    return bool(loads and (loads.wall is not None or loads.lines or loads.partitions or loads.permanent))


def _steps(line: shapely.LineString) -> tuple[list[tuple[float, float]], float]:
    """The middles of short, equal steps along a line, and their length."""
    count = max(int(np.ceil(line.length / _STEP - 0.01)), 1)
    points = shapely.line_interpolate_point(line, (np.arange(count) + 0.5) / count, normalized=True)
    return [(x, y) for x, y in shapely.get_coordinates(points).tolist()], line.length / count
