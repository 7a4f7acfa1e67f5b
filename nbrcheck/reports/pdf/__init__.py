"""The formal report. Typst gets the result as data, and never as markup, so users' text stays text."""

from __future__ import annotations

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from nbrcheck.checks.item_numbers import by_gravity
from nbrcheck.checks.result import WORST_FIRST, Finding, Result
from nbrcheck.model.text import format_number
from nbrcheck.reports import snapshot, words
from nbrcheck.reports.details import Details, details_of
from nbrcheck.reports.element_lists import all_names, name_of, names_of
from nbrcheck.reports.formula import layout
from nbrcheck.reports.items import Group, Row, fair_share, groups_of, heading, rows_of
from nbrcheck.reports.overview import overview
from nbrcheck.reports.solids import Solids

_HERE = Path(__file__).parent
#: What keeps the body of a building's report to tens of pages. What is cut short there is whole in the annex.
_ROWS, _ROWS_AN_ITEM, _NAMES_A_ROW, _NOTES, _BLOCKED, _PASSING_FIGURES, _GRAVEST = 600, 25, 30, 60, 16, 8, 5


def render_pdf(result: Result) -> bytes:
    groups, solids, labels = groups_of(result), Solids(result), words.labels(result.lang)
    numbered = [(group, rows_of(group, result)) for group in groups if group.number]
    most = max(3, min(fair_share([len(rows) for _, rows in numbered], _ROWS), _ROWS_AN_ITEM))
    data = overview(result, groups)
    data["items"] = [_item(group, rows, result, solids, most) for group, rows in numbered]
    data["item_count"] = len({group.number for group, _ in numbered})
    data["annex"] = [{"title": title, "lines": lines} for title, lines in _annex(data, numbered, result) if lines]
    data |= {"gravest": _gravest(groups, result), "passing": _passing_figures(result, groups)}
    data |= {"notes": data["notes"][:_NOTES], "more_notes": len(data["notes"]) > _NOTES}
    for need in data["needs"]:
        rest = len(need["checks"][_BLOCKED:])
        need["whole"] = need["whole"] or rest
        need["checks"] = "; ".join(need["checks"][:_BLOCKED]) + f" {labels['and_more'].format(n=rest)}" * bool(rest)
    for entry in (*data["needs"], *data["assumptions"]):
        entry["whole"] = bool(entry["whole"])
    return typeset("report.typ", data)


def typeset(template: str, data: dict[str, Any]) -> bytes:
    import typst

    inputs = {"data": json.dumps(words.printable_data(data), ensure_ascii=False)}
    document: bytes = typst.compile(str(_HERE / template), root=str(_HERE), sys_inputs=inputs, ignore_system_fonts=True)
    return document


def _annex(
    data: dict[str, Any], numbered: list[tuple[Group, list[Row]]], result: Result
) -> Iterator[tuple[str, list[str]]]:
    labels = words.labels(result.lang)
    for item, (_, rows) in zip(data["items"], numbered, strict=True):
        if item["cut"]:
            waived = f", {labels['outcome_waived'].lower()}" * (item["status"] == "waived")
            yield f"{item['number']} {item['title']} ({item['kind']}{waived})", [_line(row, result) for row in rows]
    for need in data["needs"]:
        blocked = [f"{labels['blocks']}: {'; '.join(need['checks'])}."] * (len(need["checks"]) > _BLOCKED)
        yield f"{labels['lacking']}: {need['label']}", need["whole"] + blocked
    for number, assumption in enumerate(data["assumptions"], start=1):
        yield f"H{number} {assumption['text']}", assumption["whole"]
    yield from ((note["text"], [note["whole"]]) for note in data["notes"] if note["whole"])
    yield labels["notes"], [note["text"] for note in data["notes"][_NOTES:]]


def _line(row: Row, result: Result) -> str:
    place = ", ".join(filter(None, (all_names(row.elements, result), row.where)))
    return f"{place}: {_against(row.found, row.required)} {row.remark}".rstrip()


def _against(found: str, required: str) -> str:
    return f"{found} ({required})" if required else found


def _gravest(groups: list[Group], result: Result) -> list[dict[str, Any]]:
    """What is open, by status and severity, and then by how far it is missed."""
    listed = []
    for group in sorted(
        (group for group in groups if group.number and group.key.status != "waived" and not group.is_met),
        key=lambda g: (WORST_FIRST.index(g.key.status), by_gravity(g.worst)[0], -(g.worst.utilisation or 0)),
    )[:_GRAVEST]:
        about = heading(group, result)
        figures = _against(about["found"], about["required"]) if about["required"] else ""
        listed.append(about | {"names": names_of(group.elements, result, 3), "figures": figures})
    return listed


def _item(group: Group, rows: list[Row], result: Result, solids: Solids, most: int) -> dict[str, Any]:
    worst, lang = group.worst, result.lang
    details = Details([]) if group.is_met else details_of(worst, result)
    shared = rows[0].remark if len(rows) > 1 and len({row.remark for row in rows}) == 1 else ""
    for line in details.lines:
        line["parts"] = [[layout(pattern, lang), numerals] for pattern, numerals in line["parts"]]
    pictures = [
        (words.labels(lang)["picture_bars"], snapshot.bars_picture(solids, worst), 40),
        (details.caption, details.svg, 70),
    ]
    shown = [
        row._replace(remark="" if shared else row.remark)._asdict()
        | {"elements": names_of(row.elements, result, _NAMES_A_ROW) if long else all_names(row.elements, result)}
        for row in rows[:most]
        for long in [len(row.elements) > _NAMES_A_ROW]
    ]
    return heading(group, result) | {
        "rows": shown,
        "remark": shared,
        "cut": len(rows) > most or any(len(row.elements) > _NAMES_A_ROW for row in rows),
        "where": ", ".join(filter(None, (name_of(worst.element, result), words.whereabouts(worst, lang)))),
        "point": _point(worst, result),
        "lines": details.lines,
        "assumptions": [
            words.typeset_units(text) for text in worst.assumptions if text not in rows[0].found and not group.is_met
        ],
        "pictures": [picture for picture in pictures if picture[1]],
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
