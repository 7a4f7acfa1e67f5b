"""Drawings of a slope with its critical circle, a wall with its thrusts, and the pressure under a footing."""

from __future__ import annotations

import math

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.figure import Figure, Mark, Panel, Point, Style
from nbrcheck.mechanics.ground import walls
from nbrcheck.mechanics.ground.bases import BaseLoad, contact_of
from nbrcheck.mechanics.ground.cross_section import Points, level_at
from nbrcheck.mechanics.ground.footings import plan_of
from nbrcheck.mechanics.ground.layers import retained_water
from nbrcheck.mechanics.ground.slopes import Condition, section_for, slip_circle
from nbrcheck.mechanics.plane import clip
from nbrcheck.model import Element
from nbrcheck.model.text import Text

_WATER = Text("Water table", "Nível d'água")
_SURCHARGE = Text("Surcharge, {q} kPa", "Sobrecarga, {q} kPa")
_PRESSURE = Text("Pressure on the ground, up to {p} kPa", "Tensão no terreno, até {p} kPa")


def _written(at: Point, words: str, **values: float) -> Mark:
    return Mark("text", [at], label=Text(words, words).fill(**values))


def _arrow(tip: Point, run: Point, style: Style = "demand") -> Mark:
    (x, y), (dx, dy) = tip, run
    barbs = [(x - 0.2 * dx + side * 0.08 * dy, y - 0.2 * dy - side * 0.08 * dx) for side in (1, -1)]
    return Mark("line", [(x - dx, y - dy), tip, barbs[0], tip, barbs[1]], style)


def _between(line: Points, left: float, right: float) -> list[Point]:
    return [(left, level_at(line, left)), *(p for p in line if left < p[0] < right), (right, level_at(line, right))]


def _under(line: Points, surface: Points, left: float, right: float, floor: float) -> list[list[Point]]:
    """The stretches of a line that lie in the drawn ground."""
    runs: list[list[Point]] = [[]]
    for x in (left + (right - left) * n / 120 for n in range(121)):
        if floor <= (y := level_at(line, x)) <= level_at(surface, x) + 1e-9:
            runs[-1].append((x, y))
        elif runs[-1]:
            runs.append([])
    return [run for run in runs if len(run) > 1]


@function
def slip_figure(context: Context, element: Element, condition: Condition, from_top: bool = True) -> Figure:
    if condition.declared is not None:
        raise Missing("soil")
    section = section_for(context, element, condition, from_top)
    circle = slip_circle(context, element, condition, from_top)
    (x1, y1), (x2, y2) = circle.ends
    first, last = (math.asin(max(-1, min(1, (x - circle.xc) / circle.R))) for x in (x1, x2))
    turns = [first + (last - first) * n / 48 for n in range(49)]
    arc = [(circle.xc + circle.R * math.sin(turn), circle.yc - circle.R * math.cos(turn)) for turn in turns]
    corners, margin = [x for x, _ in section.surface[1:-1]], 0.6 * section.height
    left, right = min(x1, *corners) - margin, max(x2, *corners) + margin
    ground = _between(section.surface, left, right)
    floor = min(y for _, y in (*arc, *ground)) - margin / 2
    marks = [Mark("polygon", [*ground, (right, floor), (left, floor)], "soil")]
    for stratum in section.strata:
        runs = _under(stratum.bottom, section.surface, left, right, floor) if stratum.bottom else []
        marks += [Mark("line", run, "guide") for run in runs]
    if element.kind == "retaining_wall" and not element.weights:
        marks.append(Mark("polygon", walls.wall_shape(context, element).outline, "concrete"))
    if section.water:
        table = [(x, max(y, floor)) for x, y in _between(section.water, left, right)]
        marks.append(Mark("line", table, "water", _WATER, dashed=True))
    if element.surcharge:
        strip = _between(section.surface, max(section.loads[-1].start, left) + 1e-6, min(section.loads[-1].end, right))
        raised = [(x, y + 0.06 * section.height) for x, y in reversed(strip)]
        marks.append(Mark("polygon", strip + raised, "demand", _SURCHARGE.fill(q=element.surcharge / 1e3)))
    label = Text("Critical circle, FS = {FS}", "Círculo crítico, FS = {FS}").fill(FS=round(circle.FS, 2))
    marks.append(Mark("line", arc, "problem", label))
    if right - left > circle.R:
        centre = (circle.xc, circle.yc)
        marks += [Mark("line", [(x1, y1), centre, (x2, y2)], dashed=True), Mark("dot", [centre], "problem")]
    caption = Text(
        "Critical circle by Bishop's simplified method: centre ({x}; {y}) m, radius {R} m",
        "Círculo crítico pelo método de Bishop simplificado: centro ({x}; {y}) m, raio {R} m",
    )
    return Figure(caption.fill(x=round(circle.xc, 2), y=round(circle.yc, 2), R=round(circle.R, 2)), [Panel(marks)])


def _wall_body(context: Context, element: Element, height: float, width: float, far: float) -> list[Mark]:
    try:
        shape = walls.wall_shape(context, element)
    except Missing:
        slab = ((0.0, 0.0), (width, 0.0), (width, 0.06 * height), (0.0, 0.06 * height))
        return [Mark("polygon", slab, "concrete"), Mark("line", [(width, 0.0), (width, height)], dashed=True)]
    crest = (far, height + walls.rise_behind(element, far - shape.top[1]))
    fill = [(width, 0.0), (far, 0.0), crest, (shape.top[1], height), (shape.foot[1], shape.slab), (width, shape.slab)]
    marks = [Mark("polygon", fill, "soil")]
    if front := min(element.base_depth or 0.0, height):
        near = -0.35 * height
        marks.append(Mark("polygon", [(near, 0.0), (shape.top[0], 0.0), (shape.top[0], front), (near, front)], "soil"))
    return [*marks, Mark("polygon", shape.outline, "concrete")]


def _wall_figure(context: Context, element: Element, case: BaseLoad, thrust: walls.Thrust) -> Figure:
    width, height = context.need(element, "base_width"), element.height or thrust.H
    size = 0.3 * max(height, width)
    far = width + 2.2 * size
    marks = _wall_body(context, element, height, width, far)
    if peak := max((p for _, p in thrust.diagram), default=0.0):
        diagram = [(width + size * p / peak, thrust.H - z) for z, p in thrust.diagram]
        label = Text("Thrust, up to {p} kPa", "Empuxo, até {p} kPa").fill(p=round(peak / 1e3, 1))
        marks.append(Mark("polygon", [(width, thrust.H), *diagram, (width, 0.0)], "demand", label))
    water = retained_water(context, element, thrust.from_top)
    if water is not None and (level := height - water) > 0:
        marks.append(Mark("line", [(width, level), (far, level)], "water", _WATER, dashed=True))
    if thrust.E_h:
        level = thrust.M_h / thrust.E_h
        marks.append(_arrow((width, level), (-1.4 * size, 0.0)))
        marks.append(_written((width + 1.4 * size, level + 0.2 * size), "{E} kN/m", E=round(thrust.E_h / 1e3, 1)))
    for n, load in enumerate(sorted(case.acting, key=lambda load: load.arm)):
        level = height * (0.2 + 0.6 * n / max(len(case.acting) - 1, 1))
        marks.append(_arrow((load.arm, level), (0.0, -0.5 * size), "series1"))
        marks.append(_written((load.arm, level + 0.62 * size), "{W} kN/m", W=round(load.weight / 1e3, 1)))
    contact = contact_of(plan_of(context, element), case)
    if contact.plane:
        ys = (width * (0.5 - n / 40) for n in range(41))
        under = [(width / 2 - y, -0.7 * size * max(contact.plane.at(0.0, y), 0) / contact.sigma_max) for y in ys]
        label = _PRESSURE.fill(p=round(contact.sigma_max / 1e3, 1))
        marks.append(Mark("polygon", [(0.0, 0.0), *under, (width, 0.0)], "capacity", label))
    caption = Text(
        "Thrust, weights and ground reaction in the governing case", "Empuxo, pesos e reação do terreno no caso crítico"
    )
    return Figure(caption, [Panel(marks)])


@function
def base_figure(context: Context, element: Element, case: BaseLoad, thrust: walls.Thrust | None) -> Figure:
    """A wall in section; a footing in plan, with the pressure at its corners."""
    if element.kind == "retaining_wall" and thrust is not None:
        return _wall_figure(context, element, case, thrust)
    plan = plan_of(context, element)
    contact = contact_of(plan, case)
    marks = [Mark("polygon", ring, "void" if n else "concrete") for n, ring in enumerate(plan.rings)]
    if contact.plane:
        label = Text("Compressed area, {share} %", "Área comprimida, {share} %")
        bearing = clip(plan.rings[:1], contact.plane)[0]
        marks.append(Mark("polygon", bearing, "capacity", label.fill(share=round(100 * contact.compressed, 1))))
        pressures = {corner: contact.plane.at(*corner) for corner in plan.rings[0]}
        extremes = [pick(pressures, key=pressures.__getitem__) for pick in (max, min)]
        for x, y in pressures if len(pressures) <= 8 else extremes:
            pressure = round(max(pressures[x, y], 0.0) / 1e3, 1)
            marks.append(_written((x, y + math.copysign(0.06 * max(plan.sides), y)), "{p} kPa", p=pressure))
    if case.N > 0:
        marks.append(Mark("dot", [(case.My / case.N, case.Mx / case.N)], "demand", Text("Resultant", "Resultante")))
    caption = Text("The base in plan, with its contact pressures", "Base em planta, com as tensões de contato")
    return Figure(caption, [Panel(marks)])
