"""The findings as the page's script reads them. What repeats is stored once, and the bulk is compressed."""

from __future__ import annotations

import base64
import json
import zlib
from collections.abc import Hashable
from typing import Any, Generic, TypeVar

from nbrcheck.checks.result import Finding, Result
from nbrcheck.reports import words
from nbrcheck.reports.conclusion import worst_statuses
from nbrcheck.reports.details import Details, details_of
from nbrcheck.reports.element_lists import called
from nbrcheck.reports.formula import calculation, layout
from nbrcheck.reports.html.scene import scene_of
from nbrcheck.reports.items import Group, fair_share, figures, heading, remark_on, utilisation
from nbrcheck.reports.solids import Solids

#: How many findings are worked out again, for their figure or for the steps of a pass: the worst of each group.
WORKED_OUT = 1500

_NO_DETAILS = Details([])

T = TypeVar("T", bound=Hashable)


class Pool(Generic[T]):
    """Gives each distinct value a number."""

    def __init__(self, *first: T) -> None:
        self.numbers = {value: number for number, value in enumerate(first)}

    def __call__(self, value: T) -> int:
        return self.numbers.setdefault(value, len(self.numbers))


def as_json(data: object) -> str:
    return json.dumps(data, ensure_ascii=False, separators=(",", ":"), allow_nan=False)


def page_data(result: Result, groups: list[Group], on_request: bool = False) -> dict[str, Any]:
    """`on_request` leaves the calculations out, for a page that can ask for each: see `calculation_data`."""
    lang, solids, status = result.lang, Solids(result), worst_statuses(result)
    store = _Store(result)
    share = fair_share([len(group.findings) for group in groups if group.key.status != "missing_data"], WORKED_OUT)
    listed = [
        words.printable_data(heading(group, result))
        | {
            "standard": words.printable(words.standard_name(group.worst.standard, None, lang)),
            "rows": [store.row(finding) for finding in group.findings],
        }
        for group in groups
    ]
    extras = [
        [
            store.extra(finding, _NO_DETAILS if on_request else _details(finding, result, rank < share))
            for rank, finding in enumerate(group.findings)
        ]
        for group in groups
    ]
    elements = [
        (called(e, lang), words.kind_name(e.kind, lang), e.storey or "", e.id, status[e.id]) for e in result.elements
    ]
    scene = scene_of(result, solids, store.bar_names) if solids.boxes else None
    return {
        "labels": words.labels(lang),
        "statuses": {status: [words.status_name(status, lang), colour] for status, colour in words.COLOURS.items()},
        "elements": words.printable_data(elements),
        "groups": listed,
        "texts": [words.printable(text) for text in store.texts.numbers],
        "needs": {need.field: words.printable_data([need.label, need.how]) for need in result.needs},
        "details": _packed(as_json(store.details() | {"extras": extras}).encode()),
        "scene": scene and scene[0] | {"numbers": _packed(scene[1])},
    }


def calculation_data(finding: Finding, result: Result) -> dict[str, Any]:
    """One finding's lines and figure, with the texts and layouts that the lines refer to."""
    store, details = _Store(result), _details(finding, result, in_full=True)
    lines = [store.line(each) for each in details.lines]
    return {
        "lines": lines,
        "layouts": store.details()["layouts"],
        "texts": [words.printable(text) for text in store.texts.numbers],
        "figure": words.printable_data([details.svg, details.caption]),
    }


def _details(finding: Finding, result: Result, in_full: bool) -> Details:
    if in_full and finding.status != "missing_data":
        return details_of(finding, result)
    return Details(calculation(finding.steps, result.lang)) if finding.steps else _NO_DETAILS


def _packed(content: bytes) -> str:
    return base64.b64encode(zlib.compress(content)).decode()


class _Store:
    def __init__(self, result: Result) -> None:
        self.result = result
        self.elements = {element.id: number for number, element in enumerate(result.elements)}
        self.texts: Pool[str] = Pool("")
        self.patterns: Pool[str] = Pool()
        self.lines: Pool[tuple[Any, ...]] = Pool()
        self.lists: Pool[tuple[int, ...]] = Pool(())
        self.figures: Pool[tuple[str, str]] = Pool(("", ""))
        self.bar_names: Pool[str] = Pool()
        self._rows: dict[tuple[object, ...], list[int]] = {}

    def row(self, finding: Finding) -> list[int]:
        """What the list shows and searches: the element, then place, found, required, use and remark as texts.

        A last 1 marks a waiver that has lapsed.
        """
        f = finding
        key = f.rule, f.message, f.item, f.status, f.value, f.limit, f.utilisation, f.waiver, f.forces
        if (row := self._rows.get(alike := (*key, f.part, f.case, f.section, f.stretch))) is None:
            row = self._rows[alike] = self._cells(finding)
        return [self.elements[finding.element], *row]

    def _cells(self, finding: Finding) -> list[int]:
        lang = self.result.lang
        texts = [words.whereabouts(finding, lang), *figures(finding, self.result), utilisation(finding, lang)]
        texts += [remark_on(finding, lang)] if finding.waiver or finding.caveat else []
        lapsed = [1] if finding.waiver and finding.status != "waived" else []
        return [*map(self.texts, texts), *lapsed]

    def extra(self, finding: Finding, details: Details) -> list[Any]:
        """What an opened finding shows: lines, assumptions, missing fields, figure, bars and point."""
        return [
            self.lists(tuple(self.lines(self.line(each)) for each in details.lines)),
            self.lists(tuple(self.texts(words.typeset_units(text)) for text in finding.assumptions)),
            self.lists(tuple(map(self.texts, finding.missing))),
            self.figures((details.svg, details.caption)),
            self.lists(tuple(map(self.bar_names, finding.bars))),
            finding.point and [round(float(number), 4) for number in finding.point],
        ]

    def line(self, line: dict[str, Any]) -> tuple[Any, ...]:
        parts = tuple((self.patterns(pattern), *numerals) for pattern, numerals in line["parts"])
        return self.texts(line["title"]), self.texts(line["clause"]), line["holds"], line["brief"], parts

    def details(self) -> dict[str, Any]:
        return {
            "layouts": words.printable_data([layout(pattern, self.result.lang) for pattern in self.patterns.numbers]),
            "lines": list(self.lines.numbers),
            "lists": list(self.lists.numbers),
            "figures": words.printable_data(list(self.figures.numbers)),
        }
