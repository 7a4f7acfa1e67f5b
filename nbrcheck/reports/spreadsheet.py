"""The findings as a table, one a row: a workbook, or a CSV for Brazilian Excel."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterable, Iterator
from typing import Any

from nbrcheck.checks.result import WORST_FIRST, Result
from nbrcheck.checks.wording import SIGNS
from nbrcheck.model.text import Text, format_number
from nbrcheck.reports import words
from nbrcheck.reports.archive import repacked
from nbrcheck.reports.items import groups_of, waiver_of
from nbrcheck.reports.overview import overview

Cell = str | float | None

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
_LONGEST_CELL, _MOST_ROWS = 32_000, 1_000_000


def _rows(result: Result) -> Iterator[list[Cell]]:
    lang = result.lang
    for group in groups_of(result):
        for finding in group.findings:
            element = result.elements_by_id[finding.element]
            yield [
                group.number,
                words.STATUS[finding.status](lang),
                element.name,
                words.kind_name(element.kind, lang),
                element.storey,
                result.rules[finding.rule].title,
                words.standard_name(finding.standard, finding.edition, lang),
                words.clause_name(finding.clause, lang),
                words.part_name(finding.part, lang),
                finding.case,
                finding.section,
                finding.value,
                SIGNS.get(finding.relation or ""),
                finding.limit,
                finding.unit,
                finding.utilisation,
                words.SEVERITY[finding.severity](lang),
                words.BASIS[finding.basis](lang),
                words.EVIDENCE[finding.evidence](lang),
                ", ".join(finding.missing),
                waiver_of(finding, lang),
                finding.message,
                finding.rule,
                finding.element,
            ]


def render_csv(result: Result) -> bytes:
    """Semicolons, decimal commas and a byte-order mark in either language, since that is what Excel reads in Brazil."""
    text = io.StringIO(newline="")
    writer = csv.writer(text, delimiter=";")
    writer.writerow(heading(result.lang) for heading in _COLUMNS)
    writer.writerows(map(_for_csv, row) for row in _rows(result))
    return text.getvalue().encode("utf-8-sig")


def _for_csv(cell: Cell) -> str:
    """An apostrophe keeps a spreadsheet from taking a text for a formula."""
    if isinstance(cell, float | int):
        return format_number(cell, "pt", 8)
    text = words.printable(cell or "")
    return "'" + text if text.lstrip()[:1] in ("=", "+", "-", "@") else text


def render_xlsx(result: Result) -> bytes:
    from openpyxl import Workbook
    from openpyxl.formatting.rule import CellIsRule
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    lang, labels, book = result.lang, words.labels(result.lang), Workbook(write_only=True)
    rows = list(_rows(result))
    for first in range(0, len(rows) or 1, _MOST_ROWS):
        sheet, own = book.create_sheet(labels["findings"]), rows[first : first + _MOST_ROWS]
        for number, width in enumerate(_COLUMNS.values(), start=1):
            sheet.column_dimensions[get_column_letter(number)].width = width + 2
        sheet.freeze_panes = "D2"
        sheet.auto_filter.ref = f"A1:{get_column_letter(len(_COLUMNS))}{len(own) + 1}"
        for status in WORST_FIRST:
            font, name = Font(bold=True, color=words.COLOURS[status][1:]), words.STATUS[status](lang)
            sheet.conditional_formatting.add(f"B2:B{len(own) + 2}", CellIsRule("equal", [f'"{name}"'], font=font))
        append(sheet, [heading(lang) for heading in _COLUMNS], bold=True)
        for row in own:
            append(sheet, row)
    sheet = book.create_sheet(labels["summary"])
    sheet.column_dimensions["A"].width, sheet.column_dimensions["B"].width = 44, 110
    for row in _summary(result):
        append(sheet, row, bold=len(row) == 1)
    return saved(book)


def _summary(result: Result) -> Iterator[list[Cell]]:
    about, labels = overview(result, groups_of(result)), words.labels(result.lang)
    yield [about["project"]]
    yield [about["verdict"]["title"], about["verdict"]["text"]]
    for status in WORST_FIRST:
        yield [words.STATUS[status](result.lang), result.summary[status]]
    sections: dict[str, list[list[Cell]]] = {
        "files": [[file.file, f"SHA-256 {file.sha256}"] for file in result.inputs],
        "standards": [[name, None] for name in about["standards"]],
        "left_out": about["left_out"],
        "missing": [[need.field, f"{need.label}: {need.how}"] for need in result.needs],
        "notes": [[None, note["text"]] for note in about["notes"]],
    }
    for key, rows in sections.items():
        if rows:
            yield [None, None]
            yield [labels[key]]
            yield from map(list, rows)


def append(sheet: Any, row: Iterable[Cell], bold: bool = False) -> None:
    """A text stays text, whatever it starts with."""
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font

    cells: list[Any] = []
    for value in row:
        text = words.printable(value)[:_LONGEST_CELL] if isinstance(value, str) else None
        if text and (bold or text[0] in "=+-@#"):
            cell = WriteOnlyCell(sheet, text)
            cell.data_type = "s"
            if bold:
                cell.font = Font(bold=True)
            else:
                cell.quotePrefix = True
            cells.append(cell)
        else:
            cells.append(value if text is None else text or None)
    sheet.append(cells)


def saved(book: Any) -> bytes:
    content = io.BytesIO()
    book.properties.creator = "nbrcheck"
    book.save(content)
    return repacked(content.getvalue())
