"""Analyses a design: idealises it, loads it, solves the family of models, and checks its own sums."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from nbrcheck.analysis.combinations import combine, factor
from nbrcheck.analysis.family import ELASTIC, FAMILY, FIRST, SECOND, Family, moving_bars
from nbrcheck.analysis.floor_loads import LoadedFloor, load_floors
from nbrcheck.analysis.floors import UNSUPPORTED
from nbrcheck.analysis.forces import Effects
from nbrcheck.analysis.frame import Frame
from nbrcheck.analysis.gravity import Gravity
from nbrcheck.analysis.idealise import Structure, note_stray_loads
from nbrcheck.analysis.joints import Joints
from nbrcheck.analysis.kept import Idealised, KeptStructure, Stage, facts_of
from nbrcheck.analysis.loads import Loading
from nbrcheck.analysis.logbook import Logbook
from nbrcheck.analysis.members import Reader
from nbrcheck.analysis.outcome import LEVELS, Balance, Indices, Level, Model, Outcome, Storey, Unanalysed
from nbrcheck.analysis.parts import Part
from nbrcheck.analysis.slab_mesh import components
from nbrcheck.analysis.stability import sway_of, weights_of
from nbrcheck.analysis.standards import Standards
from nbrcheck.analysis.wind import DRAG, Deck, Exposure
from nbrcheck.model.design import Design
from nbrcheck.model.text import Text

_MECHANISM = Text(
    "it is part of a mechanism: nothing stops it from moving", "faz parte de um mecanismo: nada impede seu movimento"
)

_UNHELD = Text("what should carry it is not in the frame", "o que deveria apoiá-lo não faz parte do pórtico")
_FLOATS = Text("nothing in the model joins it to the ground", "nada no modelo o liga ao solo")
_NO_TRAFFIC = Text("none: the analysis loads buildings only", "nenhuma: a análise só carrega edifícios")
_BUCKLES = Text(
    "the frame buckles under the design loads, and its forces are of first order",
    "o pórtico perde a estabilidade sob as cargas de cálculo, e seus esforços são de primeira ordem",
)
_METHOD = (
    Text(
        "Members are linear elastic and run from joint to joint; floors are rigid in their plane",
        "As peças são elástico-lineares e vão de nó a nó; os pisos são rígidos no seu plano",
    ),
    Text(
        "Slabs are plates on unyielding beams and walls; a slab is solid unless its ribs, volume or weight are given",
        "As lajes são placas sobre vigas e paredes indeslocáveis; são maciças, salvo se informadas nervuras, volume ou "
        "peso",
    ),
    Text(
        "Temperature, shrinkage, settlement, earth and water pressure, and prestress are left out",
        "Não se consideram temperatura, retração, recalques, empuxos de terra e de água, nem protensão",
    ),
)
_REACTIONS = Text("reactions and vertical loads", "reações e cargas verticais")
_BASE_SHEAR = Text("reactions and wind at {degrees}°", "reações e vento a {degrees}°")
_FLOOR = Text("load of the floor at {level} m", "carga do piso na cota {level} m")


class _Built(NamedTuple):
    structure: Structure
    loading: Loading
    floors: list[LoadedFloor]
    frame: Frame
    gravity: Gravity
    family: Family


def analyse(design: Design, editions: Mapping[str, str] | None = None, kept: KeptStructure | None = None) -> Outcome:
    """`editions` are those of the run, by folder of rules; the newest where it has none.

    With `kept`, a design that differs from the last one only in its loads is analysed sooner, to the same outcome.
    """
    editions = editions or {}
    standards, log = Standards(design, editions), Logbook()
    outcome = Outcome([Model(choice.name, choice.title) for choice in FAMILY], {level: [] for level in LEVELS})
    for text in _METHOD:
        log.assume(text)
    for element in design.elements:
        log.rests(element.id, element.supported_by or ())
    if design.project.structure not in (None, "building"):
        log.lack("project.structure", _NO_TRAFFIC)
    idealised = kept.of(design, editions) if kept else Idealised(design, facts_of(design), editions)
    structure = idealised.structure
    log.take(idealised.log)
    note_stray_loads(structure, design.graph.elements, log)
    if built := _build(idealised.first, standards, log, outcome, keep=bool(kept)):
        _solve(built, standards, log, outcome)
    for slab in structure.slabs:
        if slab.id not in outcome.slabs:
            log.leave_out(slab.id, UNSUPPORTED, spreads=slab.plan.area > 0.3)
    outcome.assumptions, outcome.unknown_loads = list(log.assumptions), log.unknown_loads()
    outcome.unanalysed = log.unanalysed(design.graph.elements)
    if outcome.unstable.get("given"):
        listed = {each.element for each in outcome.unanalysed}
        names = [*outcome.members, *outcome.slabs, *(each.id for each in structure.foundations)]
        outcome.unanalysed += [Unanalysed(name, _BUCKLES, "carries") for name in names if name not in listed]
    settings = design.project.analysis
    sound = bool(built) and all(balance.holds for balance in outcome.balances)
    outcome.confirmed = bool(settings and settings.loads_confirmed) and sound and not outcome.unknown_loads
    return outcome


def _build(stage: Stage | None, standards: Standards, log: Logbook, outcome: Outcome, keep: bool) -> _Built | None:
    """Takes the mechanisms out, until what is left stands."""
    while stage:
        log.take(stage.joints_log)
        loading = Loading(stage.structure, stage.joints, stage.shared, standards, log)
        floors, frame = load_floors(stage.floors.floors, loading, keep), stage.frame
        log.take(stage.floors_log)
        bars = moving_bars(stage.family, frame)
        if not len(bars):
            return _Built(stage.structure, loading, floors, frame, Gravity(frame, floors, loading), stage.family)
        stage = stage.without(_take_out(frame, bars, stage.structure, log, outcome))
    return None


def _take_out(frame: Frame, bars: Indices, structure: Structure, log: Logbook, outcome: Outcome) -> set[Part]:
    """What floats, or lacks only a support that was left out, shows a gap in the model and is no mechanism."""
    ends, count = frame.bars.joints, len(frame.bars.places)
    groups: dict[int, dict[Part, None]] = {}
    for bar, group in zip(bars, components(count, ends[bars])[ends[bars, 0]], strict=True):
        groups.setdefault(group, {})[frame.parts[frame.part[bar]]] = None
    wholes = components(count, ends)
    grounded = np.isin(wholes[ends[frame.first, 0]], wholes[list(frame.bases)])
    framed = {*(part.id for part in structure.parts), *(each.id for each in structure.foundations)}
    framed -= {name for name, (_, spreads) in log.left_out.items() if spreads}
    for parts in groups.values():
        names = tuple(dict.fromkeys(part.id for part in parts))
        why = _MECHANISM if any(grounded[frame.number[part]] for part in parts) else _FLOATS
        if not framed.issuperset([*names, *log.carriers(set(names))]):
            why = _UNHELD
        outcome.mechanisms += [names] * (why is _MECHANISM)
        for part in parts:
            _let_go(part, why, frame.joints, log)
    return {part for parts in groups.values() for part in parts}


def _let_go(part: Part, why: Text, joints: Joints, log: Logbook) -> None:
    log.leave_out(part.id, why)
    for port in joints.ports[part]:
        if isinstance(other := port.other, Part):
            above = other.upright and other.levels[0] > part.at(port.s)[2] - 0.2
            log.rests(other.id if above else part.id, [part.id if above else other.id])


def _solve(built: _Built, standards: Standards, log: Logbook, outcome: Outcome) -> None:
    context, structure, frame, turn = standards.context, built.structure, built.frame, built.structure.axes.turn
    exposure, levels = Exposure(frame, structure, standards, log), dict[Level, Effects]()
    for level in LEVELS:
        columns = np.flatnonzero([case.level == level for case in built.loading.cases])
        cases = [built.loading.cases[n] for n in columns]
        horizontal = exposure.loads(level, weights_of(built.gravity.on_joints[0][:, columns]))
        # The P-Δ of the heaviest combination serves for all; in the least loads, that of the lightest.
        weighing = [factor(context, c.nature, "gamma" if level == "given" else "gamma_favourable") for c in cases]
        response = built.family.respond(built.gravity, columns, horizontal.on_joints, np.array(weighing))
        floors = np.arange(1, len(exposure.decks) + 1)
        means = np.cumsum([standards.load("live_reduction", float(n)) for n in floors]) / floors
        reductions = np.append(1.0, means) if level == "least" else np.zeros(0)
        combinations = combine(context, cases, horizontal, turn)
        levels[level] = Effects(frame, built.gravity, cases, columns, horizontal, response, combinations, reductions)
        outcome.combinations[level], outcome.unstable[level] = combinations.listed, response.unstable
    reader = Reader(levels, exposure.decks, structure.axes, standards, log)
    reader.members(outcome, {carrier.part for floor, *_ in built.floors for carrier in floor.carriers})
    for floor in built.floors:
        reader.slabs(outcome, floor)
    reader.feet(outcome)
    outcome.frame, outcome.sway = reader.lines(), sorted(sway_of(context, levels, exposure, turn))
    if any(sway.gamma_z is None or sway.gamma_z > 1.1 for sway in outcome.sway):
        outcome.models[ELASTIC] = outcome.models[ELASTIC]._replace(admissible=False)
    outcome.storeys = _storeys(built, exposure.decks)
    outcome.balances = _balances(built, levels["given"], outcome.G + outcome.Q, turn)


def _storeys(built: _Built, decks: list[Deck]) -> list[Storey]:
    """From the loads as they were applied. Each goes to the first floor at or above it."""
    heights = np.array([deck.level for deck in decks] or [built.frame.bars.places[:, 2].max()])
    sums, cases = np.zeros((len(heights), len(built.loading.cases))), built.loading.cases
    tops = np.append(heights[:-1], np.inf)
    bottoms = np.append(-np.inf, tops[:-1])
    for stretch, amount in zip(built.loading.stretches, built.gravity.own, strict=True):
        low, high = stretch.part.at(stretch.start)[2], stretch.part.at(stretch.end)[2]
        if stretch.part.upright and high > low:
            sums += np.outer(np.clip(high, bottoms, tops) - np.clip(low, bottoms, tops), amount) / (high - low)
        else:
            sums[np.searchsorted(tops, high - 0.75)] += amount
    for floor, _, solved in built.floors:
        sums[np.searchsorted(tops, max(slab.levels[1] for slab in floor.slabs) - 0.75)] += solved.applied
    kinds = [(level, permanent) for level in ("given", "least") for permanent in (True, False)]
    totals = sums @ np.array([[(case.level, case.nature == "permanent") == kind for kind in kinds] for case in cases])
    areas = [deck.area for deck in decks] or [0.0]
    return [Storey(float(z), area, *row) for z, area, row in zip(heights, areas, totals.tolist(), strict=True)]


def _balances(built: _Built, given: Effects, applied: float, turn: float) -> list[Balance]:
    """Of the reactions, those of the model and order that are farthest from the loads."""
    put = given.response.solution.put.reshape(2, len(FAMILY), -1, 6, len(given.live))[:, :, list(built.frame.bases)]
    sums = put.sum(axis=2)[[FIRST, SECOND]].reshape(-1, 6, len(given.live))
    checks = [(_REACTIONS, applied, -sums[:, 2] @ (given.permanent + given.live))]
    for axis in (0, 1):
        if shear := float(given.horizontal.on_joints[axis::6, DRAG + axis].sum()):
            checks.append(
                (
                    _BASE_SHEAR.fill(degrees=round(math.degrees(turn) + 90 * axis) % 180),
                    shear,
                    sums[:, axis, len(given.columns) + DRAG + axis],
                )
            )
    found = [Balance(what, load, float(each[abs(each - load).argmax()])) for what, load, each in checks]
    for (floor, _, solved), handed in zip(built.floors, built.gravity.handed, strict=True):
        what = _FLOOR.fill(level=max(slab.levels[1] for slab in floor.slabs))
        found.append(Balance(what, float(solved.applied[given.columns].sum()), float(handed[given.columns].sum())))
    return found
