"""Split a CSV or TSV file into cells."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache
from itertools import islice
from pathlib import Path

from nbrcheck.model import input_limits
from nbrcheck.model.errors import InputError, Problem
from nbrcheck.model.text import Text
from nbrcheck.model_io.files import read_text, refuse
from nbrcheck.model_io.tables.table import Grid, Row

_SEPARATORS = ";\t,|"
_DECLARED = re.compile(r'"?sep=(.)"?[ \t]*\n', re.IGNORECASE)
_HEAD_ROWS = 100
TOO_LARGE = Text(
    "a table may have at most {rows} rows, {columns} columns and {cells} cells",
    "uma tabela pode ter no máximo {rows} linhas, {columns} colunas e {cells} células",
).fill(rows=input_limits.MAX_TABLE_ROWS, columns=input_limits.MAX_TABLE_COLUMNS, cells=input_limits.MAX_TABLE_CELLS)


def read_delimited(path: Path, score: Callable[[list[str]], int]) -> Grid:
    """The separator is the one that makes the best header, by `score`, of one of the first rows."""
    text = read_text(path, input_limits.MAX_TEXT_BYTES)
    if not text.strip():
        raise refuse(path, "the file is empty", "o arquivo está vazio")
    if text.count("\n") > input_limits.MAX_TABLE_ROWS:
        raise InputError(Problem(str(path), "", TOO_LARGE))
    if (declared := _DECLARED.match(text)) and declared[1] in _SEPARATORS:
        text, separator = text[declared.end() - 1 :], declared[1]
    else:
        separator = max(_SEPARATORS, key=lambda mark: _best(text[:200_000], mark, score))
    if text.count(separator) > input_limits.MAX_TABLE_CELLS:
        raise InputError(Problem(str(path), "", TOO_LARGE))
    # Most cells of a long table repeat, and so share one text.
    rows, number, stripped = [], 0, cache(str.strip)
    try:
        for number, cells in enumerate(_split(text, separator), start=1):
            cells = list(map(stripped, cells))
            if len(cells) > input_limits.MAX_TABLE_COLUMNS:
                if any(cells[input_limits.MAX_TABLE_COLUMNS :]):
                    raise InputError(Problem(str(path), _row(number), TOO_LARGE))
                del cells[input_limits.MAX_TABLE_COLUMNS :]
            if any(cells):
                rows.append(Row(number, cells))
    except csv.Error:
        cause = Text(
            "a quotation mark is not closed or stands inside a cell, or a cell is far too long",
            "há aspas sem fechamento ou no meio de uma célula, ou uma célula longa demais",
        )
        raise InputError(Problem(str(path), _row(number + 1), cause)) from None
    return Grid("", rows, commas=separator == ",")


def _row(number: int) -> Text:
    return Text(f"row {number}", f"linha {number}")


def _split(text: str, separator: str) -> Iterator[list[str]]:
    """Strict, as an unclosed quote would otherwise swallow the rows after it without a word."""
    text = re.sub(rf'" +(?=[{separator}\n]|$)', '"', text)
    return csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)


def _best(head: str, separator: str, score: Callable[[list[str]], int]) -> int:
    best = 0
    with suppress(csv.Error):
        for cells in islice(_split(head, separator), _HEAD_ROWS):
            best = max(best, score([cell.strip() for cell in cells[: input_limits.MAX_TABLE_COLUMNS]]))
    return best
