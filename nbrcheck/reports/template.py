"""A workbook that holds a whole small design, for users who write no YAML to type theirs over."""

from __future__ import annotations

from nbrcheck.model.text import Lang
from nbrcheck.reports.words import translations
from nbrcheck.reports.workbook import Cell, Sheet, workbook_bytes


def render_template(lang: Lang) -> bytes:
    sheets = [
        Sheet(_in(name, lang), [[_typed(_in(cell.strip(), lang)) for cell in line.split(";")] for line in lines])
        for name, lines in translations("template.yaml").items()
    ]
    return workbook_bytes(sheets)


def _in(text: str, lang: Lang) -> str:
    return text.split("|")[-1 if lang == "pt" else 0]


def _typed(text: str) -> Cell:
    try:
        return float(text)
    except ValueError:
        return text
