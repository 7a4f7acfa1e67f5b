"""The tables of other programs. The figures of the real files are those that their README lists."""

import openpyxl
import pytest
from pytest import approx

from nbrcheck.model.errors import InputError
from nbrcheck.model.table_answers import TableAnswers
from nbrcheck.model_io.read_design import load_design
from nbrcheck.model_io.tables import open_book
from nbrcheck.model_io.tables.programs.case_meanings import case_named
from tests.running import check, design, of, worst, write

TF = 9806.65
PORLID = """\
 Elem\tTodas permanentes e acidentais dos pavimentos\t-\t-\tVento (1) 90°\t-\t-\tVento (2) 270°\t-\t-\t
 \tFz\tMx\tMy\tFz\tFy\tMx\tFz\tFy\tMx
 P1\t  100,00\t  0,00\t  0,00\t  10,00\t 1,00\t -2,00\t -10,00\t -1,00\t 2,00
""".encode("latin-1")
CAP = [
    {"id": "P1", "kind": "column", "section": "30 x 30 cm", "at": ["0 m", "0 m"], "supported_by": ["B1"]},
    {"id": "B1", "kind": "pile_cap", "section": "60 x 160 cm", "height": "60 cm", "weight_included": True}
    | {"supported_by": ["E1", "E2"]},
    *(
        {"id": name, "kind": "pile", "section": "Ø 40 cm", "at": ["0 m", y], "allowable_load": "55 tf"}
        for name, y in (("E1", "0.5 m"), ("E2", "-0.5 m"))
    ),
]


def read(folder, table, *elements, **answers):
    model = design(folder, *elements, project={"tables": [answers]})
    return load_design([table, model])


def rows(found, name, **wanted):
    every = found.graph.elements[name].forces or ()
    return [row for row in every if all(getattr(row, field) == value for field, value in wanted.items())]


def asked(found, name):
    return {question.field.removeprefix("project.tables.") for question in found.questions.get(name, ())}


def column(name, **more):
    return {"id": name, "kind": "column", "section": "40 x 40 cm"} | more


def exports(path, **answers):
    return open_book(path).read(TF, [TableAnswers(**answers)])[1]


def test_tqs_real_file(shared, tmp_path):
    path = shared / "forces" / "tqs_porlid_4winds.txt"
    (export,) = exports(path, force_unit="tf")
    assert (len(export.lines), len(export.cases)) == (110, 6)
    found = read(tmp_path, path, column("P2A"), column("P16A"), force_unit="tf")
    assert approx(759.04 * TF) == rows(found, "P2A")[0].N
    # A right-hand moment of -1967.30 about x presses the +y side.
    assert rows(found, "P16A", action="Vento (1) 90°")[0].Mx == approx(1967.30 * TF)
    types = [action.type for action in found.graph.elements[path.name].actions]
    assert types == ["permanent", "permanent", "wind", "wind", "wind", "wind"]
    assert asked(found, path.name) == {"names"}
    assert asked(found, "P2A") == set()


def test_tqs_with_no_vertical_force_is_not_read_as_zero(shared, tmp_path):
    found = read(tmp_path, shared / "forces" / "tqs_porlid_4winds_noFz.txt", column("P2A"), force_unit="tf")
    assert (rows(found, "P2A"), asked(found, "P2A")) == ([], {"forces.N"})


def test_tqs_asks_for_its_unit(tmp_path):
    result = check(write(tmp_path, PORLID, "PORLID.TXT"), design(tmp_path, *CAP))
    assert [f.missing for f in of(result, "ledger/table")] == [["project.tables.force_unit"]]
    assert all(f.status != "pass" for f in result.findings if f.element == "E1" and f.case)


def test_tqs_loads_reach_the_piles_with_one_wind_at_a_time(tmp_path):
    """(100 + 10) / 2 + (2 + 1 × 0.6) / 1.0 = 57.6 tf on the +y pile. The other is worst off with no wind."""
    model = design(tmp_path, *CAP, project={"tables": [{"file": "porlid*", "force_unit": "tf"}]})
    result = check(write(tmp_path, PORLID, "PORLID.TXT"), model)
    loads = [worst(result, "nbr6122/pile-allowable-load", name).value for name in ("E1", "E2")]
    assert loads == approx([57.6 * TF / 1e3, 50 * TF / 1e3], rel=1e-3)
    assert not of(result, "ledger/table")


def test_a_turned_column_takes_the_plan_loads_in_its_own_axes(tmp_path):
    found = read(tmp_path, write(tmp_path, PORLID, "p.txt"), column("P1", rotation="90 deg"), force_unit="kN")
    (wind,) = rows(found, "P1", action="Vento (1) 90°")
    assert (wind.Vx, wind.My, wind.Vy, wind.Mx) == (1e3, 2e3, None, None)


def test_lumped_load_that_holds_a_foundation_down_asks_for_its_permanent_share(tmp_path):
    table = write(tmp_path, PORLID.replace(b"10,00", b"50,00"), "p.txt")
    assert asked(read(tmp_path, table, column("P1"), force_unit="kN"), "P1") == {"permanent_share"}
    found = read(tmp_path, table, column("P1"), force_unit="kN", permanent_share="0.75")
    assert [row.N for row in rows(found, "P1") if row.action.startswith("Todas")] == [100e3, 75e3]


def test_parts_of_the_lumped_case_are_not_added_to_it(tmp_path):
    names = "Elem\tTodas permanentes e acidentais dos pavimentos\tPeso Próprio\tCargas permanentes\tCargas acidentais\n"
    table = write(tmp_path, names + "\tFz\tFz\tFz\tFz\nP1\t100\t50\t30\t20\n", "p.txt")
    found = rows(read(tmp_path, table, column("P1"), force_unit="kN"), "P1")
    assert [row.N for row in found] == [100e3, 80e3]
    assert len({row.action for row in found}) == 1


def test_a_foundation_takes_the_load_of_the_column_of_its_number(tmp_path):
    found = read(tmp_path, write(tmp_path, PORLID, "p.txt"), {"id": "S1", "kind": "footing"}, force_unit="kN")
    assert rows(found, "S1")[0].N == 100e3
    other = column("P7", supported_by=["S1"])
    found = read(tmp_path, tmp_path / "p.txt", {"id": "S1", "kind": "footing"}, other, force_unit="kN")
    assert (rows(found, "S1"), asked(found, "p.txt")) == ([], {"names"})


def test_eberick_real_file(shared, tmp_path):
    footings = [{"id": name, "kind": "footing"} for name in ("SAE1A", "SAE1B")]
    found = read(tmp_path, shared / "forces" / "eberick_foundation_forces_rebuilt.xlsx", *footings)
    assert [len(rows(found, name, state="characteristic")) for name in ("SAE1A", "SAE1B")] == [7, 3]
    # No combination cites the fourth wind: 6.62 + 0.98 kN, with all of its -0.3 kN.
    (added,) = rows(found, "SAE1A", case="G1+G2+V4")
    assert (added.N, added.Vy) == approx((7600, -300))
    assert approx(13.2e3) == rows(found, "SAE1B", case="G1+G2+Q+0.6V1+0.6D1+0.5QT")[0].N
    (windy,) = rows(found, "SAE1A", case="G1+G2+0.5Q+V3+0.6D3+0.5QT")
    assert (windy.Mx, windy.Vy, windy.My, windy.Vx) == approx((60, 320, -830, -10970))
    assert (found.questions, found.project.signs.base_shear) == ({}, "adds")


def test_eberick_uplift_is_factored_action_by_action(tmp_path):
    """1.0 × 10 - 1.4 × 9 = -2.6 tf, where 1.4 × (10 - 9) would still press down."""
    text = "Fundação B1\nCombinação;N (tf);Mx (kgf.m);My (kgf.m)\nPeso próprio (G1);10;0;0\nVento X+ (V1);-9;0;500\n"
    text += "Muro (E1);0;0;80\nG1+V1;1;0;500\n"
    found = read(tmp_path, write(tmp_path, text, "e.csv"), {"id": "B1", "kind": "pile_cap"})
    assert min(row.N for row in rows(found, "B1", state="uls")) == approx(-2.6 * TF)
    assert rows(found, "B1", state="characteristic")[0].My == approx(0.5 * TF)
    assert asked(found, "B1") == {"cases", "forces"}


def test_etabs_frames(shared, tmp_path):
    beam = {"id": "B1", "kind": "beam", "storey": "Story3"}
    path = shared / "forces" / "etabs_element_forces_excerpt.xlsx"
    found = read(tmp_path, path, column("C1", storey="Story1"), beam, ignore_others=True)
    assert approx(192152.39) == rows(found, "C1", action="Dead", x=0)[0].N
    assert len(rows(found, "C1")) == 6
    assert approx(9631.55) == rows(found, "B1", action="Dead", x=4)[0].M
    assert approx(11779.37) == rows(found, "B1", action="Dead")[0].V
    assert found.questions == {}


def test_etabs_column_axes_are_asked_for_where_they_matter(shared, tmp_path):
    path = shared / "forces" / "etabs_element_forces_excerpt.xlsx"
    oblong = column("P1", section="20 x 60 cm")
    found = read(tmp_path, path, oblong, names={"Story3/C1": "P1"})
    foot = rows(found, "P1", action="Dead", x=0)[0]
    assert (foot.My, foot.Vx, foot.Mx, foot.Vy) == approx((-9160.77, -8028.29, -38880.31, -32237.39))
    assert asked(found, "P1") == {"axes"}
    found = read(tmp_path, path, oblong, names={"Story3/C1": "P1"}, axes="global", turned=["P1"])
    assert (rows(found, "P1", action="Dead", x=0)[0].My, asked(found, "P1")) == (approx(38880.31), set())


def test_etabs_reactions(shared, tmp_path):
    path = shared / "forces" / "etabs_joint_reactions.xlsx"
    footings = [{"id": name, "kind": "footing"} for name in ("1", "49")]
    found = read(tmp_path, path, *footings)
    (dead,) = rows(found, "1", action="Dead")
    assert (dead.N, dead.Vx, dead.Vy) == approx((574270.65, -5406.995, -4006.88))
    assert approx(1183968.9) == rows(found, "1", state="uls")[0].N
    assert approx(274972.58) == rows(found, "49", state="characteristic")[0].N
    assert asked(found, "1") == {"cases"}
    found = read(tmp_path, path, *footings, cases={"EQ?": "ignore", "G+psiQ": "quasi_permanent", "G+psiQ +*": "uls"})
    assert asked(found, "1") == set()


def test_sap_envelope_pairs_the_least_n_with_the_greatest_moment(tmp_path):
    book = openpyxl.Workbook()
    for row in (
        ["TABLE:  Element Forces - Frames"],
        ["Obra", "Galpão"],
        ["Frame", "Station", "OutputCase", "CaseType", "StepType", "P", "V2", "V3", "T", "M2", "M3"],
        ["Text", "mm", "Text", "Text", "Text", "Tonf", "Tonf", "Tonf", "Tonf-mm", "Tonf-mm", "Tonf-mm"],
        [7, 1500, "ENV ELU", "Combination", "Max", -10, 0, 0, 0, 0, 1000],
        [7, 1500, "ENV ELU", "Combination", "Min", -90, 0, 0, 0, 0, -8000],
    ):
        book.active.append(row)
    book.save(tmp_path / "sap.xlsx")
    found = rows(read(tmp_path, tmp_path / "sap.xlsx", column("7")), "7", state="uls", x=1.5)
    assert sorted((round(row.N / TF), round(row.My / TF)) for row in found) == [(10, -8), (10, 1), (90, -8), (90, 1)]


@pytest.mark.parametrize(("section", "Mx", "My"), [("25 x 70 cm", 18e3, 24e3), ("70 x 25 cm", 24e3, 18e3)])
def test_robot_axes_follow_the_section(shared, tmp_path, section, Mx, My):
    path = shared / "forces" / "robot_style_example.csv"
    pillar = column("P103", section=section, storey="Piso 2")
    assert asked(read(tmp_path, path, pillar), "P103") == {"cases"}
    found = read(tmp_path, path, pillar, cases={"10? (C)": "ELU"})
    (top,) = rows(found, "P103", case="101 (C)", section="topo")
    assert (top.N, abs(top.Mx), abs(top.My), len(rows(found, "P103"))) == (1800e3, Mx, My, 4)
    assert (asked(found, "P103"), asked(found, path.name)) == (set(), {"names"})


def test_robot_mx_is_a_torque_and_ends_alone_do_not_check_a_beam(tmp_path):
    text = "Barra/Nó/Caso;FZ (kN);MX (kNm);MY (kNm)\n1/ 1/ 3 (C);40;9;-20\n1/ 2/ 3 (C);-40;9;-25\n"
    found = read(tmp_path, write(tmp_path, text, "r.csv"), {"id": "1", "kind": "beam"}, cases={"3*": "uls"})
    assert [(row.T, row.M, row.V) for row in rows(found, "1")] == [(9e3, -20e3, 40e3), (9e3, -25e3, -40e3)]
    assert asked(found, "1") == {"forces.x", "forces"}


def test_robot_reactions_are_reversed(tmp_path):
    """A push of 10 kN along +x, 3 m up, is held by FX = -10 and MY = -30; one of 4 kN along +y by MX = +12."""
    text = "Node/Case;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)\n 7/ 3 (C);-10;-4;500;12;-30;0\n"
    table, pad = write(tmp_path, text + "Sum of reac.;-10;-4;500;0;0;0\n", "r.csv"), {"id": "S1", "kind": "footing"}
    (row,) = rows(read(tmp_path, table, pad, cases={"3*": "characteristic"}, names={"7": "S1"}), "S1")
    assert (row.N, row.Vx, row.My, row.Vy, row.Mx) == (500e3, 10e3, 30e3, 4e3, 12e3)
    assert not rows(read(tmp_path, table, pad | {"id": "S7"}, cases={"3*": "characteristic"}), "S7")


def test_robot_columns_under_our_own_heading_are_refused(tmp_path):
    table = write(tmp_path, "element;state;FX (kN);MX (kNm);MY (kNm)\nP1;uls;1;2;3\n", "t.csv")
    with pytest.raises(InputError, match="different forces"):
        read(tmp_path, table, column("P1"))


@pytest.mark.parametrize(
    ("bad", "words"),
    [(b"\t -2,00", "empty"), (b"\t -2,00\t -10,00", "not zero"), (b"100,00", "not a number")],
)
def test_a_spoiled_cell_names_its_place(tmp_path, bad, words):
    table = write(tmp_path, PORLID.replace(bad, b"x" if words == "not a number" else b""), "p.txt")
    with pytest.raises(InputError, match=f"p.txt: row 3.*{words}"):
        read(tmp_path, table, column("P1"), force_unit="tf")


@pytest.mark.parametrize(
    ("name", "meaning"),
    [
        ("Dead", "permanent"),
        ("Vento (3) 0°", "wind"),
        ("Wind + Dead", None),
        ("1.2G + 1.5Q", "uls"),
        ("G+Q", "characteristic"),
        ("G+psiQ", None),
        ("ELU1/PERMACID/PP+PERM+ACID", None),
        ("ELU2 1.4G+1.4Qp", "uls"),
        ("EQX", None),
        ("101 (C)", None),
    ],
)
def test_what_a_name_settles(name, meaning):
    assert case_named(name).meaning == meaning


def test_unread_members_keep_a_run_from_passing_under_select(tmp_path):
    model = design(tmp_path, column("P9"), project={"tables": [{"force_unit": "tf"}]})
    result = check(write(tmp_path, PORLID, "p.txt"), model, select="nbr6118/column-dimensions")
    assert worst(result, "ledger/table").missing == ["project.tables.names"]


def log(path, **answers):
    sources = open_book(path).read(TF, [TableAnswers(**answers)])[0]
    assert not [problem for source in sources for problem in source.problems]
    return {hole.id: hole for source in sources for hole in source.model.boreholes}


def blows(hole):
    return {reading.depth: reading.n for reading in hole.readings}


def test_real_logs(shared):
    (hole,) = log(shared / "forces" / "spt_br_sp03.csv").values()
    assert (hole.id, hole.dry, blows(hole)[8], hole.readings[-1].soil) == ("SP.03", True, 51, "Areia siltosa")
    hole = log(shared / "forces" / "spt_br_three_columns.xlsx", borehole="SP1")["SP1"]
    assert (len(hole.readings), blows(hole)[15], blows(hole)[26]) == (26, 18, 59)
    hole = log(shared / "forces" / "spt_br_intervals.csv")["SP-9012"]
    assert (hole.ground_level, blows(hole)[5], blows(hole)[6], blows(hole)[26]) == (733.33, None, 7, 3)
    holes = log(shared / "forces" / "spt_br_many_boreholes.xlsx")
    assert (holes["SP-9093"].water_level, holes["SP-0064"].water_level) == (8, 1.03)
    # It starts at 5 m, and its first reading must not stand for the ground above.
    assert (blows(holes["SP-0064"])[5], blows(holes["SP-0064"])[16]) == (None, approx(50 * 30 / 29, abs=1e-3))


def test_a_log_with_intervals_in_one_cell_and_a_second_soil(tmp_path):
    text = "Furo;Profundidade;NSPT;Solo;Descrição;Cor\nSP1;0,00 a 1,00;4;argila;aterro;marrom\n;1,00 - 2,00;6;areia;;\n"
    (hole,) = log(write(tmp_path, text, "s.csv")).values()
    assert [(r.depth, r.n, r.soil) for r in hole.readings] == [(1, 4, "argila"), (2, 6, "areia")]
