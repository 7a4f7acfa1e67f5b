"""The findings as a table, one a row: a workbook, or a CSV for Brazilian Excel."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import chain

from nbrcheck.checks.field_names import field_label
from nbrcheck.checks.result import WORST_FIRST, Result
from nbrcheck.checks.wording import SIGNS
from nbrcheck.model.text import Text, format_number
from nbrcheck.reports import words
from nbrcheck.reports.analysis_section import analysis_listings
from nbrcheck.reports.conclusion import conclusion
from nbrcheck.reports.element_lists import all_names, called
from nbrcheck.reports.items import Group, comments_on, groups_of, heading, waiver_of
from nbrcheck.reports.listings import foundations
from nbrcheck.reports.overview import left_out, notes, project_name, standards
from nbrcheck.reports.workbook import Cell, Sheet, letter, workbook_bytes

#: Each column's heading, and its width in characters.
_COLUMNS = {
    Text("Item", "Item"): 8,
    Text("Status", "Situação"): 14,
    Text("Element", "Elemento"): 18,
    Text("Kind", "Tipo"): 11,
    Text("Storey", "Pavimento"): 14,
    Text("Check", "Verificação"): 38,
    Text("Standard", "Norma"): 15,
    Text("Clause", "Referência"): 12,
    Text("Part", "Parte"): 14,
    Text("Case", "Caso"): 12,
    Text("Section", "Seção"): 11,
    Text("Value", "Valor"): 10,
    Text("Relation", "Relação"): 9,
    Text("Limit", "Limite"): 10,
    Text("Unit", "Unidade"): 9,
    Text("Utilisation", "Utilização"): 11,
    Text("Severity", "Gravidade"): 11,
    Text("Basis", "Base"): 11,
    Text("Evidence", "Evidência"): 14,
    Text("Missing", "Dados que faltam"): 22,
    Text("Waiver", "Dispensa"): 22,
    Text("Message", "Mensagem"): 90,
    Text("Rule", "Regra"): 32,
    Text("Id", "Id"): 26,
}
_MOST_ROWS = 1_000_000
_ITEM_COLUMNS = {"item": 7, "status": 14, "check": 44, "kind": 11, "clause": 24, "elements": 40, "found": 13}
_ITEM_COLUMNS |= {"required": 13, "remedy": 50, "comments": 40, "position": 22, "reply": 60}


def _rows(result: Result, groups: list[Group]) -> Iterator[list[Cell]]:
    """What a group's findings share is worked out once."""
    lang, elements = result.lang, result.elements_by_id
    bases, evidences = ({key: text(lang) for key, text in texts.items()} for texts in (words.BASIS, words.EVIDENCE))
    names = {element.id: called(element, lang) for element in result.elements}
    lacking = cache(lambda fields: "; ".join(field_label(field, lang) for field in fields))
    for group in groups:
        worst = group.worst
        status, kind = words.STATUS[worst.status](lang), words.kind_name(group.key.kind, lang)
        title, severity = result.rules[worst.rule].title, words.SEVERITY[worst.severity](lang)
        standard, clause = (
            words.standard_name(worst.standard, worst.edition, lang),
            words.clause_name(worst.clause, lang),
        )
        for f in group.findings:
            element = elements[f.element]
            yield [
                *(group.number, status, names[f.element], kind, element.storey, title, standard, clause),
                *(words.part_of(f, lang), words.case_of(f, lang), f.section and words.section_name(f.section, lang)),
                *(f.value, SIGNS.get(f.relation or ""), f.limit, "°" if f.unit == "deg" else f.unit, f.utilisation),
                *(severity, bases[f.basis], evidences[f.evidence], (f.missing and lacking(tuple(f.missing))) or None),
                *(f.waiver and waiver_of(f, lang), f.message, f.rule, f.element),
            ]


def render_csv(result: Result) -> bytes:
    return csv_bytes(chain([[name(result.lang) for name in _COLUMNS]], _rows(result, groups_of(result))))


def csv_bytes(rows: Iterable[Sequence[Cell]]) -> bytes:
    """Semicolons, decimal commas and a byte-order mark in either language, since that is what Excel reads in Brazil."""
    text, written = io.StringIO(newline=""), cache(_for_csv)
    csv.writer(text, delimiter=";").writerows(map(written, row) for row in rows)
    return text.getvalue().encode("utf-8-sig")


def _for_csv(cell: Cell) -> str:
    """An apostrophe keeps a spreadsheet from taking a text for a formula."""
    if isinstance(cell, float | int):
        return format_number(cell, "pt", 8)
    text = words.printable(cell or "")
    return "'" + text if text.lstrip()[:1] in ("=", "+", "-", "@") else text


def render_xlsx(result: Result) -> bytes:
    lang, labels, groups = result.lang, words.labels(result.lang), groups_of(result)
    rows, heads = list(_rows(result, groups)), [name(lang) for name in _COLUMNS]
    statuses = 1, {words.STATUS[status](lang): status for status in WORST_FIRST}
    sheets = [
        Sheet(
            labels["findings"] + f" {first // _MOST_ROWS + 1}" * bool(first),
            [heads, *rows[first : first + _MOST_ROWS]],
            list(_COLUMNS.values()),
            frozen=3,
            filtered=True,
            statuses=statuses,
        )
        for first in range(0, len(rows) or 1, _MOST_ROWS)
    ]
    sheets.append(Sheet(labels["summary"], list(_summary(result, groups)), [44, 110]))
    if items := list(_items(result, groups)):
        column, replies = letter(list(_ITEM_COLUMNS).index("position")), labels["replies"].replace(" | ", ",")
        choices = {f"{column}2:{column}{len(items) + 1}": f'"{replies}"'}
        items.insert(0, [labels[key] for key in _ITEM_COLUMNS])
        sheets.append(Sheet(labels["items"], items, list(_ITEM_COLUMNS.values()), choices=choices, statuses=statuses))
    sheets += [
        Sheet(table.title[:31], [table.heads, *table.rows])
        for table in (*foundations(result), *analysis_listings(result))
    ]
    return workbook_bytes(sheets)


def _items(result: Result, groups: list[Group]) -> Iterator[list[Cell]]:
    """The last two columns are the designer's to fill in, and `diff --replies` reads them back."""
    for group in groups:
        if group.number:
            about, status = heading(group, result), words.STATUS[group.key.status](result.lang)
            yield [
                *(group.number, status, about["title"], about["kind"], about["reference"]),
                *(all_names(group.elements, result), about["found"], about["required"], about["remedy"]),
                " ".join(comments_on(group.number, result.comments, result.lang)),
            ]


def _summary(result: Result, groups: list[Group]) -> Iterator[list[Cell]]:
    labels, verdict = words.labels(result.lang), conclusion(result, groups)
    yield [project_name(result), None]
    yield [verdict["title"], verdict["text"]]
    for status in WORST_FIRST:
        yield [words.STATUS[status](result.lang), result.summary[status]]
    sections: dict[str, list[tuple[Cell, Cell]]] = {
        "files": [(file.file, f"SHA-256 {file.sha256}") for file in result.inputs],
        "standards": [(name, None) for name in standards(result)],
        "left_out": list(left_out(result)),
        "missing": [(need.label, need.why) for need in result.needs],
        "notes": [(None, f"{note['text']} {note['whole']}".strip()) for note in notes(result)],
    }
    for key, rows in sections.items():
        if rows:
            yield []
            yield [labels[key].upper()]
            for row in rows:
                yield list(row)
