"""Put the analysis in the result."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from functools import partial

from nbrcheck.checks.analysed.audit import given_at_feet
from nbrcheck.checks.analysed.beam_rows import checked_stations, depth_of, place_of
from nbrcheck.checks.analysed.loaded import Loaded
from nbrcheck.checks.analysed.steel_needed import outcomes_of
from nbrcheck.checks.analysed.summary import Analysis, Bar, BaseLoad, Envelope, Floor, LeftOut, Steel, Wind
from nbrcheck.checks.analysed.trials import ENVELOPE, MX
from nbrcheck.checks.field_names import without_keys
from nbrcheck.checks.result import Finding
from nbrcheck.checks.verdict import FAIL, PASS
from nbrcheck.model import BarGroup, ForceRow
from nbrcheck.model.bars import Bars, BarSet
from nbrcheck.model.text import Lang

#: The rules whose findings give an area of steel that is needed.
_SIZING = ("analysis/bending-steel", "analysis/stirrup-steel", "analysis/column-steel")


def _kilo(value: float) -> float:
    return round(float(value) / 1e3, 2) + 0.0


def _rounded(value: float | None, digits: int = 3) -> float | None:
    return round(float(value), digits) + 0.0 if value is not None and math.isfinite(value) else None


def schedule_of(found: Mapping[str, list[Finding]]) -> list[Steel]:
    return [
        Steel(
            each.element,
            each.part or "longitudinal",
            _rounded(each.value, 2) if each.status == "pass" else None,
            each.unit,
        )
        for findings in found.values()
        for each in findings
        if each.rule in _SIZING and each.status in ("pass", "fail")
    ]


def summarise(loaded: Loaded, schedule: list[Steel], lang: Lang) -> Analysis:
    outcome, elements = loaded.outcome, loaded.design.graph.elements
    context = loaded.context(ENVELOPE, ours=False).fork()
    context.element = loaded.structure
    given = given_at_feet(context, outcome)
    left_out = {each.element: each.why for each in outcome.unanalysed} | loaded.doubts
    return Analysis(
        confirmed=outcome.confirmed,
        models=[model.title(lang) for model in outcome.models],
        totals={"G": _kilo(outcome.G), "Q": _kilo(outcome.Q)},
        floors=[Floor(round(s.level, 3) + 0.0, round(s.area, 2), _kilo(s.G), _kilo(s.Q)) for s in outcome.storeys],
        base_loads=[
            BaseLoad(
                foot.element,
                _kilo(foot.G),
                _kilo(foot.Q),
                _kilo(foot.spread[0]),
                _kilo(foot.spread[1]),
                (round(float(foot.at[0]), 3) + 0.0, round(float(foot.at[1]), 3) + 0.0),
                _kilo(given[foot.element]) if foot.element in given else None,
            )
            for foot in outcome.feet
        ],
        wind=[
            Wind(
                round(math.degrees(each.direction), 2) % 360,
                _kilo(each.shear),
                _rounded(each.gamma_z),
                _rounded(each.alpha),
                round(float(each.drift), 5),
            )
            for each in outcome.sway
            if each.shear
        ],
        unanalysed=[LeftOut(name, why(lang)) for name, why in left_out.items()],
        assumptions=list(dict.fromkeys(without_keys(text(lang), lang) for text in outcome.assumptions)),
        schedule=[*schedule, *_ties(loaded)],
        frame=[Bar(line.element, line.start, line.end) for line in outcome.frame],
        beams=[name for name in outcome.members if name in loaded.members and elements[name].kind == "beam"],
        envelope=partial(_envelope, loaded),
    )


def _ties(loaded: Loaded) -> Iterator[Steel]:
    """Of each cap with no bars: what the rule on ties asks of a token one."""
    context = loaded.context(ENVELOPE).fork()
    context.remarks = []
    token = Bars.model_construct(sets=[BarSet.model_construct(diameter=0.0125, count=1)])
    fields = {"steel": "CA-50", "reinforcement": [BarGroup.model_construct(role="tie", bars=token)]}
    for cap in loaded.design.elements:
        if cap.kind == "pile_cap" and cap.id in loaded.ours and not cap.reinforcement:
            for each in outcomes_of(context, "nbr6118/pile-cap-tie", cap.model_copy(update=fields)):
                if each.rank in (PASS, FAIL) and each.limit and each.turn[0] == "bottom":
                    yield Steel(cap.id, "tie", round(each.limit * 1e4, 2), "cm2")


def _envelope(loaded: Loaded, name: str) -> Envelope:
    """The resistances are those that the rule on bending finds."""
    outcome, context = loaded.outcome, loaded.context(ENVELOPE).fork()
    member, beam = outcome.members[name], loaded.design.graph.elements[name]
    stations = checked_stations(member, depth_of(beam))
    moments = member.forces("given")[:, outcome.rows("given", "uls")][:, :, stations, MX]
    context.remarks = []

    def resists(station: int, sign: float) -> float | None:
        if not beam.reinforcement or beam.material != "concrete":
            return None
        row = ForceRow.of({"state": "uls", "x": place_of(member, beam, station), "Mx": sign * 10})
        found = outcomes_of(context, "nbr6118/bending", beam.model_copy(update={"forces": [row]}))
        return _kilo(sign * found[0].limit) if found and found[0].limit is not None else None

    return Envelope(
        [round(x, 3) for x in member.x[stations].tolist()],
        [_kilo(max(M, 0)) for M in moments.max(axis=(0, 1)).tolist()],
        [_kilo(min(M, 0)) for M in moments.min(axis=(0, 1)).tolist()],
        [resists(n, 1) for n in stations.tolist()],
        [resists(n, -1) for n in stations.tolist()],
        [(each.start, each.end) for each in member.supports],
    )
