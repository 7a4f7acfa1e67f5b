"""Hidden forces are read; other hidden data, which could let a member pass, are refused."""

import pytest

from tests.model_io.test_tables import HEADER, book, forces, load, refusal

BARS = [["element", "role", "bars", "obs"], ["V1", "bottom", "2 Ø 10", "new"], ["V1", "bottom", "3 Ø 16", "old"]]
FORCES = [HEADER, ["V1", "a", "uls", 1, 2], ["V1", "b", "uls", 3, 4]]
HIDINGS = {
    "row 3": lambda sheet: setattr(sheet.row_dimensions[3], "hidden", True),
    "row 2": lambda sheet: setattr(sheet.row_dimensions[2], "height", 0.5),
    "column '": lambda sheet: sheet.column_dimensions.group("B", "C", hidden=True),
    "the whole sheet": lambda sheet: setattr(sheet, "sheet_state", "veryHidden"),
}


@pytest.mark.parametrize("what", HIDINGS)
def test_hidden_bars_are_refused(tmp_path, what):
    workbook = book(F=FORCES, B=BARS)
    HIDINGS[what](workbook["B"])
    assert f"sheet 'B': data are hidden ({what}" in refusal(tmp_path, workbook)


@pytest.mark.parametrize("what", HIDINGS)
def test_hidden_forces_are_read_and_noted(tmp_path, what):
    workbook = book(B=BARS, F=FORCES)
    HIDINGS[what](workbook["F"])
    design = load(tmp_path, workbook)
    assert forces(design) == {"V1": [("a", "uls", 1e3, 2e3), ("b", "uls", 3e3, 4e3)]}
    assert any(f"hidden forces were read like the others ({what}" in note.text.en for note in design.notes)


def test_hidden_remarks_and_empty_rows_do_no_harm(tmp_path):
    workbook = book(B=BARS)
    workbook["B"].column_dimensions["D"].hidden = workbook["B"].row_dimensions[9].hidden = True
    assert len(load(tmp_path, workbook).graph.elements["V1"].reinforcement) == 2
