"""Read the cells of an XLSX workbook."""

from __future__ import annotations

import datetime
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import ExitStack, closing
from itertools import repeat
from pathlib import Path
from typing import Any

import openpyxl
from openpyxl.utils import range_boundaries

from nbrcheck.model import input_limits
from nbrcheck.model.errors import InputError, Problem, quoted
from nbrcheck.model.text import Text
from nbrcheck.model_io.files import refuse, require_file, unreadable
from nbrcheck.model_io.tables.delimited import TOO_LARGE
from nbrcheck.model_io.tables.table import Broken, Exact, Grid, Row

_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_MERGED = re.compile(rb'mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"')
_ROW_OR_COLUMN = re.compile(rb"<(?:\w+:)?(row|col)(\s[^>]*)?>")
_ATTRIBUTE = re.compile(rb"""(\w+)\s*=\s*["']([^"']*)""")
_ZEROS = re.compile("00+")
_NOT_WORKED_OUT = Text(
    "the formula has no saved value: open the workbook in Excel and save it again",
    "a fórmula não tem valor salvo: abra a pasta de trabalho no Excel e salve-a de novo",
)
_FAULT = Text("the cell holds the error {value}", "a célula contém o erro {value}")
_DATE = Text(
    "Excel has turned this into a date or time; format the cell as text and type it again",
    "o Excel transformou isto em data ou hora; formate a célula como texto e digite de novo",
)


def read_workbook(path: Path) -> list[Grid]:
    """Every sheet, hidden ones too: what is left unread could be the force that governs."""
    require_file(path, input_limits.MAX_TEXT_BYTES)
    try:
        with ExitStack() as stack, warnings.catch_warnings():
            warnings.simplefilter("ignore")
            archive = stack.enter_context(zipfile.ZipFile(path))
            _require_bounded(path, archive)

            def book(values: bool) -> Any:
                file = stack.enter_context(path.open("rb"))
                loaded = openpyxl.load_workbook(file, read_only=True, data_only=values, keep_links=False)
                return stack.enter_context(closing(loaded))

            grids = []
            for sheet in book(values=True).worksheets:
                xml = archive.read(sheet._worksheet_path)
                if xml.count(b"<c ") > input_limits.MAX_TABLE_CELLS:
                    raise InputError(Problem(str(path), quoted(sheet.title), TOO_LARGE))
                formulas = book(values=False)[sheet.title] if _FORMULA.search(xml) else None
                rows = list(_rows(path, sheet, formulas))
                _fill_merged(rows, _MERGED.findall(xml))
                grids.append(Grid(sheet.title, rows, False, sheet.sheet_state != "visible", *_hidden(xml)))
            return grids
    except (InputError, MemoryError):
        raise
    except PermissionError as error:
        raise unreadable(path, error) from None
    except Exception:  # openpyxl raises whatever its parsers meet
        raise refuse(
            path,
            "is not an XLSX workbook, or is damaged or protected by a password; save it again as .xlsx",
            "não é uma pasta de trabalho XLSX, ou está danificada ou protegida por senha; salve-a de novo como .xlsx",
        ) from None


def _require_bounded(path: Path, archive: zipfile.ZipFile) -> None:
    """A zip reader stops at the size that an entry declares, so the declared sizes bound the cost."""
    if sum(entry.file_size for entry in archive.infolist()) > input_limits.MAX_UNZIPPED_WORKBOOK_BYTES:
        raise refuse(
            path,
            "unzips to more than the limit of {n} MB",
            "descompactado, passa do limite de {n} MB",
            n=input_limits.MAX_UNZIPPED_WORKBOOK_BYTES >> 20,
        )
    for entry in archive.infolist():
        with archive.open(entry) as file:
            if entry.filename.endswith((".xml", ".rels")) and b"<!DOCTYPE" in file.read(1 << 16).replace(b"\0", b""):
                raise ValueError("a workbook declares no XML entities")


def _hidden(xml: bytes) -> tuple[frozenset[int], frozenset[int]]:
    """The numbers of the rows and the indexes of the columns that are hidden, or too thin to be seen."""
    rows, columns, number = set[int](), set[int](), 0
    for kind, written in _ROW_OR_COLUMN.findall(xml):
        given = dict(_ATTRIBUTE.findall(written))
        unseen = given.get(b"hidden") in (b"1", b"true")
        if kind == b"row":
            number = int(float(given.get(b"r", number + 1)))
            if unseen or float(given.get(b"ht", 15)) < 2:
                rows.add(number)
        elif unseen or float(given.get(b"width", 9)) < 0.3:
            columns.update(range(int(given[b"min"]) - 1, min(int(given[b"max"]), input_limits.MAX_TABLE_COLUMNS)))
    return frozenset(rows), frozenset(columns)


def _rows(path: Path, sheet: Any, formulas: Any) -> Iterator[Row]:
    for each in filter(None, (sheet, formulas)):
        each.reset_dimensions()  # some programs declare fewer rows than they write
    written = formulas.iter_rows() if formulas else repeat(())
    seen = 0
    for number, (cells, sources) in enumerate(zip(sheet.iter_rows(), written, strict=False), start=1):
        texts = [_text(cell) for cell in cells[: input_limits.MAX_TABLE_COLUMNS]]
        for index, source in enumerate(sources[: len(texts)]):
            if source.data_type == "f" and cells[index].value is None and cells[index].data_type == "n":
                texts[index] = _broken("=", _NOT_WORKED_OUT)
        seen += len(cells)
        wide = any(cell.value is not None for cell in cells[input_limits.MAX_TABLE_COLUMNS :])
        if wide or number > input_limits.MAX_TABLE_ROWS or seen > input_limits.MAX_TABLE_CELLS:
            raise InputError(Problem(str(path), quoted(sheet.title), TOO_LARGE))
        if any(texts):
            yield Row(number, texts)


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if cell.data_type == "e":
        return _broken(str(value), _FAULT.fill(value=quoted(value)))
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return _broken(str(value).removesuffix(" 00:00:00"), _DATE)
    if isinstance(value, bool) or not isinstance(value, int | float):
        return str(value).strip()
    style = cell.number_format or ""
    percent = "%" in re.sub(r'"[^"]*"|\\.', "", style)
    plain = f"{value * 100 if percent else value:.15g}"
    number = Exact(plain + ("0" if re.search(r"\.\d{3}$", plain) else "") + (" %" if percent else ""))
    number.plain = plain.zfill(len(style)) if _ZEROS.fullmatch(style) else plain
    return number


def _broken(text: str, cause: Text) -> Broken:
    cell = Broken(text)
    cell.cause = cause
    return cell


def _fill_merged(rows: list[Row], ranges: list[bytes]) -> None:
    """A cell merged downwards, as an element's name over its cases, holds for each of its rows."""
    order = {row.number: index for index, row in enumerate(rows)}
    budget = input_limits.MAX_TABLE_CELLS
    for reference in ranges:
        left, top, _, bottom = (bound or 0 for bound in range_boundaries(reference.decode()))
        if top not in order or not (value := rows[order[top]].cell(left - 1)):
            continue
        for row in rows[order[top] + 1 : order[top] + 1 + bottom - top]:
            if (budget := budget - 1) < 0:
                raise ValueError("merged ranges overlap")
            if row.number <= bottom:
                row.cells.extend([""] * (left - len(row.cells)))
                row.cells[left - 1] = value
