"""The horizontal loads on the joints: the wind's drag (NBR 6123), and the building's lean (NBR 6118, 11.3.3.4.1)."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
import shapely

from nbrcheck.analysis.frame import Frame
from nbrcheck.analysis.idealise import Structure
from nbrcheck.analysis.logbook import Logbook
from nbrcheck.analysis.outcome import Array, Indices, Level
from nbrcheck.analysis.parts import Part, Slab
from nbrcheck.analysis.standards import Standards
from nbrcheck.model.analysis import BuildingWind
from nbrcheck.model.text import Text

#: The horizontal load cases come in pairs, along x and along y: the drag, its torque, and a lean of one radian.
DRAG, TORQUE, LEAN, HORIZONTAL = 0, 2, 4, 6
_ECCENTRICITY = 0.075
#: Above this height a concrete frame's first period may pass one second.
_DYNAMIC_ABOVE = 63.0
#: The least V0 of the map; the S1 of a deep valley; and how far a declared figure may fall short by a chart's reading.
_LEAST_V0, _LEAST_S1, _READING = 30.0, 0.9, 0.9
#: A wall or a column that rises more than this above the last floor is designed by the wind on itself.
_FREE_HEIGHT = {"wall": 1.5, "column": 4.0}

_TOO_LOW = Text(
    "as declared, though that is less than NBR 6123 gives this building",
    "como declarado, embora seja menos do que a NBR 6123 dá para este edifício",
)
_BURIED = Text("no wind, as no floor is above that level", "sem vento, pois nenhum piso fica acima dessa cota")
_STANDS_FREE = Text(
    "it stands free above the last floor, and the wind on it is not worked out",
    "fica em balanço acima do último piso, e o vento sobre ele não é calculado",
)
_NO_WIND = Text("no wind", "sem vento")
_NO_CATEGORY = Text("category II, and V in the least loads", "categoria II, e V nas cargas mínimas")
_STATIC_ONLY = Text(
    "the static drag alone, though a building this tall may need a dynamic analysis",
    "apenas o arrasto estático, embora um edifício tão alto possa exigir análise dinâmica",
)
_WIND = Text(
    "Wind meets the whole box around each floor, {e} of its width off centre; the least wind has the drag of high "
    "turbulence, and no eccentricity. Roofs get no suction",
    "O vento atinge toda a envoltória de cada piso, com excentricidade de {e} da largura; o vento mínimo tem o arrasto "
    "de alta turbulência, sem excentricidade. Não há sucção nas coberturas",
)


@dataclass
class Deck:
    """A level that most of its columns meet: their joints there, and the box around its beams and slabs."""

    level: float
    joints: Indices
    low: Array
    high: Array
    area: float


def decks_of(frame: Frame, slabs: Sequence[Slab]) -> list[Deck]:
    """From the bottom up. Landings and other small levels are not among them."""
    met: dict[int, list[Part | Slab]] = defaultdict(list)
    for part in (part for part in frame.parts if part.upright):
        for port in frame.joints.ports[part]:
            if isinstance(port.other, Slab) or (isinstance(port.other, Part) and not port.other.upright):
                met[port.joint].append(port.other)
    heights, levels = frame.bars.places[:, 2], list[list[int]]()
    for joint in sorted(met.keys() - frame.bases.keys(), key=lambda joint: -heights[joint]):
        if not levels or heights[levels[-1][0]] - heights[joint] > 0.75:
            levels.append([])
        levels[-1].append(joint)
    spans = np.sort(frame.bars.ends[frame.upright, :, 2])
    decks = []
    for joints in levels[::-1]:
        level = float(np.median(heights[joints]))
        low = heights[joints].min() - 0.01
        reaching = np.isin(frame.bars.joints[frame.upright, 1], joints).sum()
        if 2 * reaching < ((spans[:, 0] < low) & (spans[:, 1] > low)).sum():
            continue
        here = [slab for slab in slabs if abs(slab.levels[1] - level) < 0.75]
        beams = [each.points for joint in joints for each in met[joint] if isinstance(each, Part)]
        corners = [shapely.get_coordinates([slab.plan for slab in here]), frame.bars.places[joints, :2]]
        points = np.vstack([*corners, *(np.array(each)[:, :2] for each in beams)])
        area = sum(slab.plan.area for slab in here)
        decks.append(Deck(level, np.array(joints, dtype=np.intp), points.min(axis=0), points.max(axis=0), area))
    return decks


@dataclass
class Horizontal:
    """The horizontal load cases of one level of loads, and how much of each acts along x and along y."""

    on_joints: Array
    drag: list[float | None] = field(default_factory=lambda: [None, None])
    wind: list[float] = field(default_factory=lambda: [0.0, 0.0])
    lean: list[float] = field(default_factory=lambda: [0.0, 0.0])


class Exposure:
    def __init__(self, frame: Frame, structure: Structure, standards: Standards, log: Logbook) -> None:
        self._frame, self._standards, self._log = frame, standards, log
        self.decks, self._swapped = decks_of(frame, structure.slabs), structure.axes.swapped
        settings = standards.context.project.analysis
        wind = settings.wind if settings else None
        self.base = float(frame.bars.places[list(frame.bases), 2].min())
        self.height = self.decks[-1].level - self.base if self.decks else 0.0
        ground = self.base if wind is None or wind.ground_level is None else wind.ground_level
        self._ground, self._exposed = ground, [deck for deck in self.decks if deck.level > ground + 1]
        self._wind = None
        if self._exposed and not (wind and wind.none):
            if wind and (wind.v0 or wind.vk or wind.q):
                self._wind = wind
            else:
                log.lack("project.analysis.wind", _NO_WIND)
        if wind and not wind.none and not self._exposed and self.height > 1 and ground > self.decks[-1].level + 3:
            log.lack("project.analysis.wind.ground_level", _BURIED)
        roof = max([ground, *(deck.level for deck in self.decks)])
        self._parapets = [(p, p.levels[1] - roof) for p in (*frame.parts, *structure.infill) if p.kind == "wall"]
        for part in (part for part in frame.parts if part.upright and not (wind and wind.none)):
            if part.levels[1] > roof + _FREE_HEIGHT[part.kind]:
                if wind:
                    log.leave_out(part.id, _STANDS_FREE, spreads=False)
                    log.unknown_reactions.add(part.id)
                else:
                    log.lack("project.analysis.wind", _NO_WIND)
        if self._wind and self.decks[-1].level - ground > _DYNAMIC_ABOVE:
            log.lack("project.analysis.wind", _STATIC_ONLY)

    def loads(self, level: Level, weights: Array) -> Horizontal:
        """`weights` are the characteristic vertical loads on the joints."""
        places = self._frame.bars.places
        found = Horizontal(np.zeros((len(places), 6, HORIZONTAL)))
        arms = places[:, 2] - self.base
        columns = sum(any(base.port.part.upright for base in bases) for bases in self._frame.bases.values())
        for axis in (0, 1):
            if self._wind:
                self._blow(found, self._wind, level, axis)
            found.on_joints[:, axis, LEAN + axis] = weights * (arms > 0)
            overturning = float(found.on_joints[:, axis, DRAG + axis] @ arms)
            found.wind[axis] = float(overturning > 0)
            if level == "given" and self.height > 1 and columns:
                angle = min(1 / (100 * math.sqrt(self.height)), 1 / 200)
                flat = columns > 1 and self._frame.upright.all()
                spread = 1.0 if flat else math.sqrt((1 + 1 / columns) / 2)
                leaning = angle * spread * float(weights @ arms)
                if overturning < 0.3 * leaning:
                    found.wind[axis], found.lean[axis] = 0.0, max(angle, 1 / 300) * spread
                elif 0.3 * overturning <= leaning:
                    found.lean[axis] = angle * spread
        found.on_joints = found.on_joints.reshape(-1, HORIZONTAL)
        return found

    def _blow(self, found: Horizontal, wind: BuildingWind, level: Level, axis: int) -> None:
        decks, places, least = self._exposed, self._frame.bars.places, level == "least"
        sizes = np.maximum([deck.high - deck.low for deck in decks], 0.2)
        levels = np.array([0.0, *(deck.level - self._ground for deck in decks)])
        storeys, widths = np.diff(levels), sizes[:, 1 - axis]
        depth, width = (float(storeys @ sizes[:, n] / levels[-1]) for n in (axis, 1 - axis))
        drag = self._standards.drag(levels[-1], width, depth, bool(wind.high_turbulence))
        if least and wind.high_turbulence is None:
            drag = min(drag, self._standards.drag(levels[-1], width, depth, True))
        found.drag[axis] = drag = wind.drag[min(axis ^ self._swapped, len(wind.drag) - 1)] if wind.drag else drag
        if not (wind.category or wind.s2 or wind.vk or wind.q):
            self._log.lack("project.analysis.wind.category", _NO_CATEGORY)
        known = {
            "category": wind.category or ("V" if least else "II"),
            "occupancy": wind.occupancy or "ordinary",
            "size": wind.size or (None if wind.size_class else max(levels[-1], widths.max())),
        }
        if not least:
            lowest = min(self._standards.drag(levels[-1], width, depth, high) for high in (False, True))
            self._audit(wind, wind.model_copy(update={**known, "height": levels[-1] / 2}), drag / lowest)
        eccentricity = _ECCENTRICITY if wind.eccentricity is None else wind.eccentricity
        self._log.assume(_WIND.fill(e=eccentricity))
        # A level with no slab may be an open frame, which the wind goes through.
        faces = storeys * widths * [deck.area > 0 or not least for deck in decks]
        above = 0.0 if least else self._parapet_face(axis)
        faces = (faces + np.append(faces[1:], 2 * above)) / 2
        for deck, height, face in zip(decks, levels[1:], faces, strict=True):
            pressure = wind.q or self._standards.wind_pressure(wind.model_copy(update={**known, "height": height}))
            force, centre = drag * pressure * face, places[deck.joints, :2].mean(axis=0)
            arms = places[deck.joints, :2] - centre
            # Forces that make a unit torque; a lone column takes it as a moment.
            twist = np.zeros((len(arms), 6))
            if (arms**2).sum() > 0.1:
                twist[:, :2] = arms[:, ::-1] * [-1, 1] / (arms**2).sum()
            else:
                twist[:, 5] = 1 / len(arms)
            off_centre = ((deck.low + deck.high) / 2 - centre)[1 - axis] * (1 if axis else -1)
            found.on_joints[deck.joints, :, DRAG + axis] = force * (np.eye(6)[axis] / len(arms) + off_centre * twist)
            if not least:
                arm = eccentricity * (deck.high - deck.low)[1 - axis]
                found.on_joints[deck.joints, :, TORQUE + axis] = force * arm * twist

    def _parapet_face(self, axis: int) -> float:
        """The outline, seen along an axis, of the walls above the last floor."""
        spans = [(wall.plan.bounds[1 - axis :: 2], rise) for wall, rise in self._parapets if rise > 0.1]
        return float(shapely.union_all([shapely.box(low, 0, high, rise) for (low, high), rise in spans]).area)

    def _audit(self, wind: BuildingWind, middle: BuildingWind, drag_share: float) -> None:
        """A declared figure is a claim. What is not declared beside it is taken at its mildest."""
        pressure = self._standards.wind_pressure
        mildest = {"v0": wind.v0 or _LEAST_V0, "s1": wind.s1 or _LEAST_S1, "category": wind.category or "V"}
        # A single pressure or S2 stands for the whole height, and is held against that of its middle.
        middle = middle.model_copy(update=mildest)
        tabled = pressure(middle.model_copy(update={"s2": None, "s3": None, "vk": None}))
        low = {
            "v0": bool(wind.v0 and wind.v0 < _LEAST_V0),
            "s1": bool(wind.s1 and wind.s1 < _LEAST_S1),
            "drag": drag_share < _READING,
        }
        if declared := next((name for name in ("q", "vk", "s2", "s3") if getattr(wind, name)), None):
            low[declared] = (wind.q or pressure(middle)) < _READING * tabled
        for name in (name for name, is_low in low.items() if is_low):
            self._log.lack(f"project.analysis.wind.{name}", _TOO_LOW)
