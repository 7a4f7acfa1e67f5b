"""Read a table of waivers or of comments."""

from __future__ import annotations

from collections.abc import Iterator

from nbrcheck.model.record import fold
from nbrcheck.model.review import Comment, Waiver
from nbrcheck.model_io.tables.cells import values
from nbrcheck.model_io.tables.records import Records
from nbrcheck.model_io.tables.table import Row

#: Headings under which only the designer writes.
_REPLIES = ("resposta", "respostadoprojetista", "designersreply")


def read_waivers(records: Records) -> list[Waiver]:
    return [waiver for row, cells in _filled(records) if cells and (waiver := records.make(Waiver, cells, row))]


def read_comments(records: Records) -> list[Comment]:
    """A row with nothing said is an item that has no answer yet."""
    replying = any(fold(column.heading) in _REPLIES for column in records.table.columns)
    role = {"role": "designer"} if replying else {}
    rows = ((row, role | cells) for row, cells in _filled(records) if cells.keys() & {"text", "reply"})
    return [comment for row, cells in rows if (comment := records.make(Comment, cells, row))]


def _filled(records: Records) -> Iterator[tuple[Row, dict[str, str]]]:
    for row in records.table.rows:
        yield row, {column.field: cell for column, cell in values(records.table, row)}
