"""Several IFC files are one building."""

import pytest

from nbrcheck.model_io.ifc import read_ifc
from tests.model_io.ifc.bars.bending import Axes, Bending
from tests.model_io.ifc.bars.cages import Cage, beam, row, stirrups
from tests.model_io.ifc.bars.measured import bars, group, mm
from tests.model_io.ifc.drawing import Drawing, Found

ENDS = (0, 0, 2.75), (3, 0, 2.75)


def together(folder, *drawings):
    return Found(read_ifc([drawing.save(folder, f"{n}.ifc") for n, drawing in enumerate(drawings)]))


def concrete(top=3.0, **more):
    drawing = Drawing()
    drawing.beam("V1", (0, 0), (3, 0), top, **more)
    return drawing


@pytest.mark.parametrize("order", [1, -1])
def test_bars_in_one_file_and_concrete_in_another_of_other_units(tmp_path, order):
    steel, cage = Bending("IFC2X3", "mm"), Cage(cover=0.012)
    stirrups(steel, "V1", Axes(*ENDS), cage)
    row(steel, "V1", Axes(*ENDS), cage.but(past=(-0.03, -0.03)), -1)
    found = together(tmp_path, *[concrete(), steel][::order])
    assert (group(found["V1"], "stirrup").cover, bars(group(found["V1"], "bottom"))) == (mm(12), (3, 12.5))
    assert len(found.elements) == 1


def test_foundations_apart_from_the_frame_with_one_global_id(tmp_path):
    ground, frame = Drawing(unit="cm"), Drawing()
    footing = ground.box("IfcFooting", "S1", (0, 0), (1.2, 1.2), -0.5, 0)
    frame.box("IfcColumn", "P1", (0, 0), (0.2, 0.4), 0, 3).GlobalId = footing.GlobalId
    found = together(tmp_path, ground, frame)
    assert (found.under("P1"), found["P1"].id != found["S1"].id) == (["S1"], True)


def test_a_member_and_its_bars_in_both_files_count_once(tmp_path):
    copies = [Bending(), Bending(unit="cm", grouping="mapped_set")]
    for drawing in copies:
        beam(drawing, "V1", *ENDS, Cage(past=(-0.03, -0.03)))
    found = together(tmp_path, *copies)
    assert (bars(group(found["V1"], "bottom")), list(found.source.bar_counts.values())) == ((3, 12.5), [21 + 3 + 2])
    assert "repeats members" in found.notes
    assert "repeats bars" in found.notes


def test_the_worse_data_of_two_copies_count(tmp_path):
    copies = [concrete(sets={"Pset_ConcreteElementGeneral": {"StrengthClass": name}}) for name in ("C40", "C25")]
    assert together(tmp_path, *copies)["V1"].concrete.fck == 25e6


def test_two_revisions_of_a_member_are_both_kept_with_a_warning(tmp_path):
    found = together(tmp_path, concrete(), concrete(section=(0.2, 0.4)))
    assert sorted(each.section.height for each in found.named("V1")) == pytest.approx([0.4, 0.5])
    assert "give only one revision" in found.notes
