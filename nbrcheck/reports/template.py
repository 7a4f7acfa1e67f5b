"""A workbook that holds a whole small design, for users who write no YAML to type theirs over."""

from __future__ import annotations

from nbrcheck.model.text import Lang
from nbrcheck.reports.spreadsheet import Cell, append, saved
from nbrcheck.reports.words import translations


def render_template(lang: Lang) -> bytes:
    from openpyxl import Workbook
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    for name, lines in translations("template.yaml").items():
        sheet = book.create_sheet(_in(name, lang))
        rows = [[_in(cell.strip(), lang) for cell in line.split(";")] for line in lines]
        for number, column in enumerate(zip(*rows, strict=True), start=1):
            sheet.column_dimensions[get_column_letter(number)].width = max(map(len, column)) + 3
        sheet.freeze_panes = "B2"
        append(sheet, rows[0], bold=True)
        for row in rows[1:]:
            append(sheet, map(_typed, row))
    return saved(book)


def _in(text: str, lang: Lang) -> str:
    return text.split("|")[-1 if lang == "pt" else 0]


def _typed(text: str) -> Cell:
    try:
        return float(text)
    except ValueError:
        return text
