"""Tables of forces as other programs write them: TQS, Eberick, ETABS, SAP2000 and Robot."""

from __future__ import annotations

from nbrcheck.model_io.tables.programs import csi, eberick, robot, tqs
from nbrcheck.model_io.tables.programs.export import Export, Sheet

_PROGRAMS = (tqs, eberick, csi, robot)


def is_export_heading(cells: list[str]) -> bool:
    return any(program.is_heading(cells) for program in _PROGRAMS)


def is_export(sheet: Sheet) -> bool:
    return any(program.recognises(sheet.grid) for program in _PROGRAMS)


def read_exports(sheets: list[Sheet]) -> list[Export]:
    """Of one file. What is wrong with a sheet is in its `problems`."""
    found = []
    for program in _PROGRAMS:
        if own := [sheet for sheet in sheets if program.recognises(sheet.grid)]:
            found += program.read(own)
            sheets = [sheet for sheet in sheets if sheet not in own]
    return found
