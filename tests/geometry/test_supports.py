import graphlib

from hypothesis import given
from hypothesis import strategies as st

from nbrcheck.model_io.read_design import load_design
from tests.model_io.ifc.drawing import Drawing, rectangle


def test_a_thick_slab_on_piles_is_a_cap_and_a_deck_is_not(tmp_path):
    drawing = Drawing()
    drawing.box("IfcSlab", "cap", (0, 0), (1.6, 0.6), -0.6, 0)
    drawing.box("IfcSlab", "deck", (20, 0), (12, 6), -0.25, 0)
    for name, x, top in (("E1", -0.5, -0.55), ("E2", 0.5, -0.65), ("beside", 0.96, -0.55), ("E4", 20, -0.25)):
        drawing.pile(name, (x, 0), top)
    found = drawing.read(tmp_path)
    assert (found["cap"].kind, found["cap"].height, found.under("cap")) == ("pile_cap", 0.6, ["E1", "E2"])
    assert (found["deck"].kind, found.under("deck")) == ("slab", ["E4"])


def test_lifts_that_stop_at_a_flat_slab(tmp_path):
    drawing = Drawing()
    drawing.box("IfcColumn", "lower", (0, 0), (0.4, 0.4), 0, 2.8)
    drawing.box("IfcSlab", "L1", (0, 0), (8, 8), 2.8, 3)
    drawing.box("IfcColumn", "upper", (0, 0), (0.3, 0.3), 3, 5.8)
    found = drawing.read(tmp_path)
    assert (found.under("upper"), found.under("L1")) == (["lower"], ["lower"])


def test_a_column_on_a_transfer_beam(tmp_path):
    drawing = Drawing()
    drawing.box("IfcColumn", "P1", (0, 0), (0.3, 0.3), 0, 3)
    drawing.box("IfcColumn", "P2", (6, 0), (0.3, 0.3), 0, 3)
    drawing.beam("V1", (5.85, 0), (0.15, 0), 3, (0.3, 0.9))
    drawing.box("IfcColumn", "P3", (3, 0), (0.3, 0.3), 3, 6)
    found = drawing.read(tmp_path)
    assert (found.under("P3"), found.under("V1")) == (["V1"], ["P2", "P1"])


def test_beams_that_each_rest_on_the_next_make_no_cycle(tmp_path):
    drawing = Drawing()
    for n, (start, end) in enumerate(
        [((-2, 0), (1.9, 0)), ((2, -2), (2, 1.9)), ((4, 2), (0.1, 2)), ((0, 4), (0, 0.1))]
    ):
        drawing.beam(f"V{n}", start, end, 3)
    found = drawing.read(tmp_path)
    assert [found.under(f"V{n}") for n in range(4)] == [["V1"], ["V2"], [], ["V0"]]


def test_a_long_column_from_a_footing_may_be_buried(tmp_path):
    drawing = Drawing()
    drawing.box("IfcFooting", "S1", (0, 0), (1, 1), -1.5, -1)
    drawing.box("IfcColumn", "P1", (0, 0), (0.3, 0.3), -1, 3)
    found = drawing.read(tmp_path)
    assert (found["P1"].in_soil, found["P1"].may_touch_soil) == (None, True)
    assert "P1: starts on a foundation and may be buried" in found.notes


def test_pieces_are_joined_but_spans_and_lifts_are_not(tmp_path):
    drawing = Drawing()
    for start, end in ((0, 2), (2, 5), (5, 9)):
        drawing.beam("V1", (start, 0), (end, 0), 3)
    drawing.box("IfcColumn", "P1", (5, 0), (0.2, 0.2), 0, 2.5)
    drawing.beam("V2", (0, 5), (4, 5), 2.9, (0.2, 0.4))
    drawing.beam("V2", (0, 5), (4, 5), 3.0, (0.6, 0.1))
    drawing.beam("BEAM", (0, 9), (2, 9), 3)
    drawing.beam("BEAM", (2, 9), (4, 9), 3)
    drawing.storey("Upper", 3)
    for bottom, top in ((0, 1), (1, 3), (3, 6)):
        drawing.box("IfcColumn", "P2", (20, 0), (0.3, 0.3), bottom, top)
    for x, thickness in ((30, 0.1), (32, 0.1), (34, 0.07)):
        drawing.box("IfcSlab", "L1", (x, 0), (2, 4), 3 - thickness, 3)
    found = drawing.read(tmp_path)
    assert [each.length for each in found.named("V1")] == [5, 4]
    assert [each.length for each in found.named("P2")] == [3, 3]
    assert [each.thickness for each in found.named("L1")] == [0.1, 0.07]
    assert found["V2"].section.label == "T 20 x 50 cm"
    assert len(found.named("BEAM")) == 2


def test_a_member_made_of_parts(tmp_path):
    drawing = Drawing()
    wall = drawing.add("IfcWall", "W1", material=None)
    core = drawing.box("IfcBuildingElementPart", "core", (0, 0), (4, 0.15), 0, 3, material="Concreto C30")
    lining = drawing.box("IfcBuildingElementPart", "lining", (0, 0.1), (4, 0.05), 0, 3, material="EPS")
    drawing.rooted("IfcRelAggregates", RelatingObject=wall, RelatedObjects=[core, lining])
    (found,) = drawing.read(tmp_path).elements
    assert (found.name, found.thickness, found.concrete.label) == ("W1", 0.15, "C30")


def test_a_pedestal_is_no_part_of_a_footings_height(tmp_path):
    drawing = Drawing()
    pad, pedestal = drawing.prism(rectangle(2, 2), (0, 0, 0), 0.4), drawing.prism(rectangle(0.4, 0.4), (0, 0, 0.4), 1)
    drawing.add("IfcFooting", "S1", pad, pedestal)
    assert drawing.read(tmp_path)["S1"].height == 0.4


STEPS = st.integers(0, 3).map(lambda n: n * 0.5)
SIDES = st.sampled_from([0.2, 0.5, 1.0, 2.0])
CLASSES = st.sampled_from(["IfcBeam", "IfcColumn", "IfcSlab", "IfcWall", "IfcFooting", "IfcPile", "IfcMember"])


@given(
    st.lists(st.tuples(CLASSES, st.sampled_from(["A1", "B2"]), STEPS, STEPS, STEPS, SIDES, SIDES, SIDES), max_size=12)
)
def test_any_heap_of_solids_gives_supports_that_exist_and_form_no_cycle(tmp_path_factory, boxes):
    drawing = Drawing()
    for kind, name, x, y, z, a, b, height in boxes:
        drawing.box(kind, name, (x, y), (a, b), z, z + height)
    found = load_design([drawing.save(tmp_path_factory.mktemp("heap"))])
    graph = {element.id: element.supported_by or () for element in found.elements}
    assert sorted(graphlib.TopologicalSorter(graph).static_order()) == sorted(graph) == sorted(found.shapes)
