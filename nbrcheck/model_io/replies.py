"""Read the comments alone from a project file, a table, or an XLSX report in which the designer has replied."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from pathlib import Path

from nbrcheck.model.errors import InputError
from nbrcheck.model.review import Comment
from nbrcheck.model.units import PLAIN
from nbrcheck.model_io.files import refuse
from nbrcheck.model_io.model_file import open_model_file, read_model
from nbrcheck.model_io.tables import headings, review_rows
from nbrcheck.model_io.tables.records import Records
from nbrcheck.model_io.tables.table import Table
from nbrcheck.model_io.tables.table_file import grids_of


def read_comments(paths: Iterable[Path], numbers: Collection[str]) -> list[Comment]:
    """Each must be on one of the items that `numbers` name."""
    comments = []
    for path in paths:
        found = list(_in_model(path) if path.suffix.lower() in (".yaml", ".yml", ".json") else _in_tables(path))
        if not found:
            raise refuse(path, "holds no reply or comment", "não contém nenhuma resposta ou comentário")
        if unknown := ", ".join(dict.fromkeys(comment.item for comment in found if comment.item not in numbers)):
            raise refuse(path, "neither result has the item {n}", "nenhum dos resultados tem o item {n}", n=unknown)
        comments += found
    return comments


def _in_model(path: Path) -> list[Comment]:
    source = read_model(open_model_file(path))
    if source.problems:
        raise InputError(*source.problems)
    return source.model.comments or []


def _in_tables(path: Path) -> Iterator[Comment]:
    for grid in grids_of(path):
        for number, row in enumerate(grid.rows[:10]):
            if headings.subject_of(row.cells) == "comments":
                columns = [each for each in headings.columns("comments", row.cells) if each.field != headings.REMARK]
                table = Table(str(path), grid.sheet, "comments", row, columns, grid.rows[number + 1 :])
                yield from review_rows.read_comments(Records(table, PLAIN))
                if table.problems:
                    raise InputError(*table.problems)
                break
