"""The formal report. Typst gets the result as data, and never as markup, so users' text stays text."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from nbrcheck.checks.result import Finding, Result
from nbrcheck.model.text import format_number
from nbrcheck.reports import snapshot, words
from nbrcheck.reports.details import details_of
from nbrcheck.reports.element_lists import name_of, names_of
from nbrcheck.reports.formula import layout
from nbrcheck.reports.items import Group, Row, fair_share, groups_of, heading, rows_of
from nbrcheck.reports.overview import overview
from nbrcheck.reports.solids import Solids

_HERE = Path(__file__).parent
#: What keeps a building's report to tens of pages: rows of all the items together, and the length of long lists.
_ROWS, _ROWS_AN_ITEM, _NAMES_A_ROW, _OTHER_NAMES, _LISTED, _PASSING_FIGURES = 600, 25, 12, 150, 60, 8


def render_pdf(result: Result) -> bytes:
    import typst

    groups, solids = groups_of(result), Solids(result)
    numbered = [(group, rows_of(group, result)) for group in groups if group.number]
    most = min(fair_share([len(rows) for _, rows in numbered], _ROWS), _ROWS_AN_ITEM)
    data = overview(result, groups) | {
        "items": [_item(group, rows, result, solids, max(most, 3)) for group, rows in numbered],
        "passing": _passing_figures(result, groups),
    }
    for key in ("assumptions", "notes"):
        data[key], data[f"more_{key}"] = data[key][:_LISTED], len(data[key][_LISTED:])
    inputs = {"data": json.dumps(words.printable_data(data), ensure_ascii=False)}
    document: bytes = typst.compile(
        str(_HERE / "report.typ"), root=str(_HERE), sys_inputs=inputs, ignore_system_fonts=True
    )
    return document


def _item(group: Group, rows: list[Row], result: Result, solids: Solids, most: int) -> dict[str, Any]:
    worst, lang = group.worst, result.lang
    details = details_of(worst, result)
    for line in details.lines:
        line["parts"] = [[layout(pattern, lang), numerals] for pattern, numerals in line["parts"]]
    others = [element for row in rows[most:] for element in row.elements]
    pictures = {
        "picture_where": snapshot.where_picture(solids, group.elements, group.key.status) if solids.boxes else "",
        "picture_bars": snapshot.bars_picture(solids, worst),
    }
    return heading(group, result) | {
        "rows": [row._asdict() | {"elements": names_of(row.elements, result, _NAMES_A_ROW)} for row in rows[:most]],
        "other_count": words.count(len(others), lang) if others else "",
        "others": names_of(others, result, _OTHER_NAMES),
        "where": ", ".join(filter(None, (name_of(worst.element, result), words.whereabouts(worst, lang)))),
        "point": _point(worst, result),
        "lines": details.lines,
        "assumptions": [words.typeset_units(text) for text in worst.assumptions],
        "svg": details.svg,
        "caption": details.caption,
        "pictures": [[key, svg] for key, svg in pictures.items() if svg],
    }


def _point(finding: Finding, result: Result) -> str:
    if finding.point is None:
        return ""
    return "(" + "; ".join(format_number(round(float(n), 2), result.lang, 12) for n in finding.point) + ") m"


def _passing_figures(result: Result, groups: list[Group]) -> list[dict[str, str]]:
    """Charts of the critical checks that pass by least, where an engineer would want to look too."""
    passing = [group for group in groups if group.key.status == "pass" and group.worst.severity == "critical"]
    found: dict[str, dict[str, str]] = {}
    for group in sorted(passing, key=lambda group: -(group.worst.utilisation or 0)):
        if len(found) == _PASSING_FIGURES:
            break
        details = details_of(group.worst, result)
        if details.svg:
            found.setdefault(details.caption, heading(group, result) | {"svg": details.svg, "caption": details.caption})
    return list(found.values())
