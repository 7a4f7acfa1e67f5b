"""Where a member with no bars needs steel, and how much a column needs, by the rule that would judge its bars."""

from __future__ import annotations

import math
from bisect import bisect_left
from dataclasses import dataclass
from functools import partial
from typing import Any, ClassVar

from nbrcheck.checks.analysed.loaded import trial_in
from nbrcheck.checks.judge import judge
from nbrcheck.checks.verdict import ERROR, MISSING, PASS, Outcome
from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.concrete.bar_layers import Face
from nbrcheck.mechanics.force_rows import forces
from nbrcheck.model import BarGroup, Element, ForceRow
from nbrcheck.model.bars import Bars, BarSet
from nbrcheck.model.record import Moment, Size

#: The bars of a trial lie about this far apart, in metres, inside ties of this diameter.
_APART, _TIE = 0.2, 0.005
#: Length over least side at a slenderness of 90.
_SLENDER = 26


@dataclass(frozen=True)
class Zone:
    """A face of a span, of a support or of a slab, with the row that stretches it most."""

    PATH: ClassVar[str] = ""

    label: str
    face: Face
    M: Moment
    row: ForceRow


@dataclass(frozen=True)
class Stretch:
    """A span, with the row that shears it most."""

    PATH: ClassVar[str] = ""

    label: str
    row: ForceRow


def _span_at(element: Element, row: ForceRow) -> str:
    spans = element.spans or ()
    near = min(spans, key=lambda each: max(each.start - (row.x or 0), (row.x or 0) - each.end), default=None)
    return near.label if near else "span 1"


def _support_at(element: Element, row: ForceRow) -> str:
    gaps = [abs(each.x - (row.x or 0)) for each in element.bearings or ()]
    return f"support {gaps.index(min(gaps)) + 1}" if gaps else _span_at(element, row)


@function
def steel_zones(element: Element, rows: list[ForceRow]) -> list[Zone]:
    found: dict[str, Zone] = {}
    for row in rows:
        for secondary, M in ((False, row.M), (True, row.My if element.kind == "slab" else None)):
            if not M:
                continue
            face: Face = "bottom" if M > 0 else "top"
            label = "secondary " * secondary + face
            if element.kind == "beam":
                label += " " + (_span_at if M > 0 else _support_at)(element, row)
            if label not in found or abs(M) > found[label].M:
                found[label] = Zone(label, face, abs(M), row)
    return sorted(found.values(), key=lambda zone: (zone.row.x or 0, zone.label))


@function
def sheared_spans(element: Element, rows: list[ForceRow]) -> list[Stretch]:
    rising = sorted((row for row in rows if row.V), key=lambda row: abs(row.V or 0))
    found = {_span_at(element, row): row for row in rising}
    return [Stretch(f"stirrup {label}", row) for label, row in sorted(found.items(), key=lambda item: item[1].x or 0)]


def outcomes_of(context: Context, rule: str, element: Element) -> list[Outcome]:
    """What a rule makes of a stand-in for the element being checked."""
    loaded, _ = trial_in(context)
    return judge(
        loaded.library.program(loaded.library.rules[rule], loaded.editions, lazy=True), context.fork(), element, None
    )


@function
def ratio_needed(context: Context, element: Element, ratios: list[float], cover: Size) -> float:
    """The first of the rising `ratios` of CA-50, spread round the section, that resists; infinite if none does."""

    element = _with_few_cases(context, element)

    def resists(n: int) -> bool:
        found = outcomes_of(context, "nbr6118/axial-bending", _with_bars(context, element, ratios[n], cover))
        for each in found:
            if each.rank == ERROR and each.error:
                raise each.error
            if each.rank == MISSING and each.unknown is not None:
                raise Missing(*each.unknown.lacks)
        return all(each.rank == PASS or (each.requirement and each.requirement.not_checked) for each in found)

    n = 0 if resists(0) else bisect_left(range(len(ratios)), True, lo=1, key=resists)
    return ratios[n] if n < len(ratios) else math.inf


def _with_few_cases(context: Context, column: Element) -> Element:
    """The rule cannot rank the rows of a very slender column, so it gets those that stress its gross section most."""
    section, rows = context.need(column, "section"), forces(context, column, "uls")
    lengths = [max(e.length_x * (1 + e.free_x), e.length_y * (1 + e.free_y)) for e in column.lifts or ()]
    length = max(
        [*lengths, column.effective_length or 0, (column.length or 0) * (1 + bool(column.cantilever)) * (not lengths)]
    )
    if length <= _SLENDER * section.least_side:
        return column

    def stress(row: ForceRow, share: float) -> float:
        bending = abs(row.Mx or 0) / (section.height or section.least_side) + abs(row.My or 0) / (
            section.width or section.least_side
        )
        return float(share * (row.N or 0) + 6 * bending)

    places = [[row for row in rows if row.x == x] for x in {row.x for row in rows}]
    cases = {max(place, key=partial(stress, share=share)).case for place in places for share in (-1, 4)}
    return column.model_copy(update={"forces": [row for row in rows if row.case in cases]})


def _with_bars(context: Context, column: Element, ratio: float, cover: float) -> Element:
    section = context.need(column, "section")
    fields: dict[str, Any] = {"cover": cover, "steel": "CA-50", "effective_depth": None, "bars_modelled": None}
    count = 8
    if section.shape == "rectangle":
        sides = fields["bars_per_side"] = tuple(
            max(round(side / _APART) + 1, 2) for side in (section.width, section.height)
        )
        count = 2 * sum(sides) - 4
    main = BarSet.model_construct(diameter=math.sqrt(4 * ratio * section.area / (math.pi * count)), count=count)
    ties = BarSet.model_construct(diameter=_TIE, spacing=0.1)
    fields["reinforcement"] = [
        BarGroup.model_construct(role=role, bars=Bars.model_construct(sets=[bars]))
        for role, bars in (("longitudinal", main), ("stirrup", ties))
    ]
    return column.model_copy(update=fields)
