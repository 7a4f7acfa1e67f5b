"""A pile's capacity against depth, beside the SPT log."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from itertools import groupby

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.figure import Figure, Mark, Panel, Style
from nbrcheck.mechanics.ground.pile_capacity import Capacity, capacity_at
from nbrcheck.mechanics.ground.soils import Stratum, strata
from nbrcheck.model import Borehole
from nbrcheck.model.record import Force
from nbrcheck.model.text import Text

#: The log's axis stops at this N.
_N_SHOWN = 60.0
_SERIES: tuple[Style, ...] = ("series1", "series2", "series3")
DEPTH = Text("Depth (m)", "Profundidade (m)")


@function
def capacity_figure(context: Context, capacity: Capacity, needed: Force | None) -> Figure:
    """`needed` is the ultimate resistance that the load asks for."""
    borehole, shaft = context.graph.boreholes[capacity.borehole], capacity._shaft
    log = strata(context, borehole)
    depths = sorted({shaft.z_tip, *(s.bottom for s in log if s.bottom > shaft.z_head + 0.01)})
    found: dict[float, Capacity] = {}
    for depth in depths:
        with suppress(Missing):
            found[depth] = capacity_at(context, borehole, replace(shaft, z_tip=depth), capacity._approach)
    marks = [Mark("line", [(0.0, 0.0), (0.0, log[-1].bottom)])]
    label = Text("Resistance that counts", "Resistência considerada")
    if len(capacity._totals) > 1:
        for name, style in zip(capacity._totals, _SERIES, strict=False):
            curve = [(at._totals[name] / 1e3, depth) for depth, at in found.items()]
            marks.append(Mark("line", curve, style, Text(name, name), dashed=True))
    else:
        label = Text(*[next(iter(capacity._totals))] * 2)
    marks.append(Mark("line", [(at.R / 1e3, depth) for depth, at in found.items()], "capacity", label))
    if needed is not None:
        line = [(needed / 1e3, 0.0), (needed / 1e3, log[-1].bottom)]
        marks.append(Mark("line", line, "demand", Text("Load × required factor", "Carga × fator exigido")))
    style = "problem" if needed is not None and needed > capacity.R else "capacity"
    marks.append(Mark("dot", [(capacity.R / 1e3, shaft.z_tip)], style, Text("Tip of the pile", "Ponta da estaca")))
    chart = Panel(marks, Text("Ultimate resistance (kN)", "Carga de ruptura (kN)"), DEPTH, y_down=True)
    caption = Text("Capacity against depth in {hole}", "Capacidade de carga com a profundidade em {hole}")
    return Figure(caption.fill(hole=borehole.id), [log_panel(borehole, log), chart])


def log_panel(borehole: Borehole, log: tuple[Stratum, ...]) -> Panel:
    blows = [(min(s.n, _N_SHOWN), s.bottom) for s in log if s.n is not None]
    marks = []
    for name, run in groupby(log, key=lambda s: s.soil or "—"):
        layer = list(run)
        top, bottom = layer[0].top, layer[-1].bottom
        marks.append(Mark("polygon", [(0.0, top), (_N_SHOWN, top), (_N_SHOWN, bottom), (0.0, bottom)], "soil"))
        marks.append(Mark("text", [(0.65 * _N_SHOWN, (top + bottom) / 2)], label=Text(name, name)))
    marks += [Mark("line", blows, "series4"), Mark("dot", blows, "series4")]
    if borehole.water_level is not None:
        line = [(0.0, borehole.water_level), (_N_SHOWN, borehole.water_level)]
        marks.append(Mark("line", line, "water", Text("Water level", "Nível d'água"), dashed=True))
    return Panel(marks, Text("SPT blows N", "NSPT"), DEPTH, y_down=True)
