"""What the forms about a table offer: the cases and the members that it names and the check could not place."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from nbrcheck.app.folder import TABLES
from nbrcheck.checks.result import Result
from nbrcheck.model.errors import InputError
from nbrcheck.model.graph import Graph
from nbrcheck.model.units import STANDARD_TONNE_FORCE
from nbrcheck.model_io.element_names import Names
from nbrcheck.model_io.tables import open_book
from nbrcheck.model_io.tables.programs.members import match_members


class Unplaced(NamedTuple):
    cases: list[str]
    names: list[str]


def unplaced(result: Result) -> dict[str, Unplaced]:
    """By the name of each file that another program wrote."""
    elements = result.records.values()
    graph, names, found = Graph(elements, result.boreholes.values()), Names(elements), dict[str, Unplaced]()
    for path in (path for path in result.paths if path.suffix.lower() in TABLES):
        with suppress(InputError):
            book = open_book(path)
            for export in book.read(STANDARD_TONNE_FORCE, result.project.tables or ())[1] if book.sheets else ():
                own = found.setdefault(path.name, Unplaced([], []))
                unknown = (name for name, case in export.cases.items() if not case.meaning)
                own.cases.extend(name for name in unknown if not export.answers.meaning_of(name))
                own.names.extend(each.label for each, match in match_members(export, graph, names).items() if not match)
    return found


def holds_only_boreholes(path: Path) -> bool:
    """The ground is the same in the next revision, and forces and bars may not be."""
    if path.suffix.lower() not in TABLES or path.stat().st_size > 1 << 20:
        return False
    try:
        book = open_book(path)
    except InputError:
        return False
    return not book.sheets and all(table.subject == "boreholes" for table in book.tables)
