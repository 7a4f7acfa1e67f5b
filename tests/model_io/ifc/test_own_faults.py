"""A slip in the reader is never told as damage in the file."""

import pytest

from nbrcheck.model_io.ifc import unit_assignment
from nbrcheck.model_io.ifc.analysis_results import Results
from nbrcheck.model_io.ifc.properties import Properties
from nbrcheck.model_io.read_design import load_design
from tests.model_io.ifc.drawing import Drawing


def slip(*_):
    return None + 1


def drawn(folder):
    drawing = Drawing(unit="cm")
    drawing.beam("V1", (0, 0), (5, 0), 3, sets={"Dados": {"fck": "C30"}})
    return drawing.save(folder)


@pytest.fixture(autouse=True)
def not_debugging(monkeypatch):
    monkeypatch.delenv("NBRCHECK_DEBUG", raising=False)


def test_in_a_member_s_status(tmp_path, monkeypatch):
    monkeypatch.setattr(Properties, "_removes", slip)
    assert any("a fault in nbrcheck" in note.text.en for note in load_design([drawn(tmp_path)]).notes)


def test_in_the_units(tmp_path, monkeypatch):
    monkeypatch.setattr(unit_assignment, "_POWERS", None)
    with pytest.raises(AttributeError):
        load_design([drawn(tmp_path)])


def test_in_the_results_of_an_analysis(shared, monkeypatch):
    monkeypatch.setattr(Results, "case", slip)
    notes = " ".join(note.text.en for note in load_design([shared / "ifc/constructivity_portal_results.ifc"]).notes)
    assert ("a fault in nbrcheck" in notes, "is damaged" in notes) == (True, False)
