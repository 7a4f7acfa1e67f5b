"""The part of a report on the analysis: its loads, the load plan, the beams' envelopes and the steel needed."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any

from nbrcheck.checks.analysed.summary import Analysis, Envelope
from nbrcheck.checks.result import Result
from nbrcheck.mechanics.figure import Figure, Mark, Panel
from nbrcheck.model.text import Text, format_number
from nbrcheck.reports import words
from nbrcheck.reports.element_lists import in_order, name_of, names_of
from nbrcheck.reports.listings import Listing
from nbrcheck.reports.loads_given import loads_given
from nbrcheck.reports.svg import figure_svg

#: What keeps the report of a building short. The workbook and the JSON have the whole schedule.
_ENVELOPES, _SCHEDULED, _NAMES, _LABELLED = 16, 300, 12, 60
_BLANK = "–"
_PLAN = Text(
    "Load plan: characteristic G + Q at each foot, in kN, in the reference model",
    "Planta de cargas: G + Q característica em cada base, em kN, no modelo de referência",
)
_ENVELOPE = Text("{name}: design moments and resistance", "{name}: momentos de cálculo e resistentes")
_X, _M = Text("x (m)", "x (m)"), Text("M (kN·m), sagging below", "M (kN·m), positivo para baixo")
_DEMAND, _RESISTANCE = Text("Envelope of the models", "Envoltória dos modelos"), Text("Resistance", "Resistência")


def analysis_section(result: Result) -> dict[str, Any] | None:
    if not (analysis := result.analysis):
        return None
    labels, lang = words.labels(result.lang), result.lang
    used: dict[str, float] = dict.fromkeys(analysis.beams, 0.0)
    for finding in result.findings:
        if finding.element in used and finding.rule.startswith("nbr6118/bending"):
            used[finding.element] = max(used[finding.element], finding.utilisation or 0)
    drawn = sorted(used, key=lambda name: -used[name])[:_ENVELOPES]
    figures = [_envelope(name_of(name, result), analysis.envelope(name)) for name in drawn]
    return {
        "about": labels["analysis_confirmed" if analysis.confirmed else "analysis_unconfirmed"],
        "models": analysis.models,
        "assumptions": [words.typeset_units(text) for text in analysis.assumptions],
        "listings": [table._asdict() for table in analysis_listings(result, _SCHEDULED)],
        "plan": [_drawn(figure, result) for figure in _load_plan(analysis, result)],
        "envelopes": [_drawn(figure, result) for figure in figures],
        "about_envelopes": labels["about_envelopes"].format(
            shown=words.count(len(drawn), lang), n=words.count(len(used), lang)
        ),
    }


def analysis_listings(result: Result, most: int | None = None) -> list[Listing]:
    """`most` bounds the members of the schedule."""
    if not (analysis := result.analysis):
        return []
    found = (
        *loads_given(result, most is None),
        *_loads(analysis, result),
        _feet(analysis, result),
        _left_out(analysis, result),
    )
    return [table for table in (*found, _schedule(analysis, result, most)) if table.rows]


def _cells(result: Result, *values: float | None) -> list[str]:
    return [_BLANK if value is None else format_number(value, result.lang) for value in values]


def _loads(analysis: Analysis, result: Result) -> Iterator[Listing]:
    labels = words.labels(result.lang)
    rows = [_cells(result, *floor) for floor in reversed(analysis.floors)]
    rows += [[labels["sum"], "", *_cells(result, analysis.totals["G"], analysis.totals["Q"])]] * bool(rows)
    yield Listing(labels["floor_loads"], [labels["level_m"], labels["area_m2"], "G (kN)", "Q (kN)"], rows)
    heads = [labels["wind_direction"], labels["base_shear"], "γz", "α", labels["drift_mm"]]
    rows = [_cells(result, *each[:4], 1e3 * each.drift) for each in analysis.wind]
    yield Listing(labels["wind_and_stability"], heads, rows)


def _feet(analysis: Analysis, result: Result) -> Listing:
    """With the designer's loads beside ours, where the files give any."""
    labels, feet = words.labels(result.lang), analysis.base_loads
    given = [foot for foot in feet if foot.given is not None]

    def audit(theirs: float | None, ours: float) -> list[str]:
        return _cells(result, theirs, round(theirs / ours, 2) if theirs is not None and ours else None) * bool(given)

    rows = [
        [
            name_of(foot.element, result),
            *_cells(result, foot.G, foot.Q, foot.G + foot.Q),
            " … ".join(_cells(result, foot.least, foot.greatest)),
            *audit(foot.given, foot.G + foot.Q),
        ]
        for foot in feet
    ]
    rows.sort(key=lambda row: in_order(row[0]))
    G, Q = sum(foot.G for foot in feet), sum(foot.Q for foot in feet)
    totals = audit(sum(foot.given or 0 for foot in given), sum(foot.G + foot.Q for foot in given))
    rows += [[labels["sum"], *_cells(result, G, Q, G + Q), "", *totals]] * bool(rows)
    heads = [labels["member_at_foot"], "G (kN)", "Q (kN)", "G + Q (kN)", labels["over_models"]]
    heads += [labels["designers_load"], labels["designers_over_ours"]] * bool(given)
    return Listing(labels["base_loads"], heads, rows, labels["about_base_loads"])


def _left_out(analysis: Analysis, result: Result) -> Listing:
    labels, causes = words.labels(result.lang), dict[str, list[str]]()
    for each in analysis.unanalysed:
        causes.setdefault(each.why, []).append(each.element)
    rows = [[names_of(names, result, _NAMES), why] for why, names in causes.items()]
    return Listing(labels["unanalysed"], [labels["elements"], labels["why"]], rows, labels["about_unanalysed"])


def _schedule(analysis: Analysis, result: Result, most: int | None) -> Listing:
    lang, labels = result.lang, words.labels(result.lang)
    members: dict[str, list[str]] = {}
    for each in analysis.schedule:
        area = labels["none_fits"] if each.area is None else f"{format_number(each.area, lang, 3)} {each.unit}"
        members.setdefault(each.element, []).append(f"{words.part_name(each.part, lang)}: {words.typeset_units(area)}")
    rows = sorted(([name_of(name, result), "; ".join(parts)] for name, parts in members.items()), key=_by_name)
    about = labels["about_schedule"] + f" {labels['schedule_cut'].format(n=most)}" * bool(most and len(rows) > most)
    return Listing(labels["schedule"], [labels["member_at_foot"], labels["steel_needed"]], rows[:most], about)


def _by_name(row: list[str]) -> str:
    return in_order(row[0])


def _load_plan(analysis: Analysis, result: Result) -> list[Figure]:
    """Each foot is a circle whose area goes with its load."""
    feet = analysis.base_loads
    if len(feet) < 2:
        return []
    size = max(max(foot.at[n] for foot in feet) - min(foot.at[n] for foot in feet) for n in (0, 1)) or 1.0
    heaviest, marks = max(abs(foot.G + foot.Q) for foot in feet) or 1.0, []
    for rank, foot in enumerate(sorted(feet, key=lambda each: -each.G - each.Q)):
        load, (x, y) = foot.G + foot.Q, foot.at
        marks.append(Mark("circle", [foot.at], "demand", radius=size / 50 * (0.2 + abs(load) / heaviest) ** 0.5))
        if rank < _LABELLED:
            said = f"{result.elements_by_id[foot.element].name[-6:].lstrip(':')}: {round(load)}"
            marks.append(Mark("text", [(x, y + size / 22)], label=Text(said, said)))
    return [Figure(_PLAN, [Panel(marks)])]


def _envelope(name: str, envelope: Envelope) -> Figure:
    x = envelope.x
    marks = [Mark("line", [(x[0], 0.0), (x[-1], 0.0)])]
    for moments in (envelope.sagging, envelope.hogging):
        marks.append(Mark("line", list(zip(x, moments, strict=True)), "demand", _DEMAND))
    for resisted in (envelope.resists_sagging, envelope.resists_hogging):
        marks += [Mark("line", run, "capacity", _RESISTANCE, dashed=True) for run in _runs(x, resisted)]
    marks.append(Mark("dot", [((start + end) / 2, 0.0) for start, end in envelope.supports], "steel"))
    return Figure(_ENVELOPE.fill(name=name), [Panel(marks, _X, _M, y_down=True)])


def _runs(x: Sequence[float], values: Sequence[float | None]) -> list[list[tuple[float, float]]]:
    """The stretches over which a figure is known."""
    stretches = groupby(zip(x, values, strict=True), key=lambda point: point[1] is not None)
    return [[(at, value or 0.0) for at, value in run] for known, run in stretches if known]


def _drawn(figure: Figure, result: Result) -> dict[str, str]:
    return {"caption": figure.caption(result.lang), "svg": figure_svg(figure, result.lang)}
