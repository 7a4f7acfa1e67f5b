"""Soil descriptions, and the reactions of any group of piles."""

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from nbrcheck.mechanics.ground.soils import classify
from tests.running import check, design, of

RULE = "nbr6122/pile-allowable-load"


@pytest.mark.parametrize(
    ("description", "row"),
    [
        ("ARGILA ARENOSA, MOLE, MARROM", "argila arenosa"),
        ("Areia fina a média, siltosa, compacta, cinza", "areia siltosa"),
        ("silte argilo-arenoso com mica", "silte argiloarenoso"),
        ("Argila pouco arenosa, rija", "argila"),
        ("areia pouco argilosa", "areia argilosa"),
        ("Aterro de silte arenoso", "silte arenoso"),
        ("areia grossa com pedregulhos", "areia com pedregulhos"),
        ("rocha sã", None),
    ],
)
def test_a_description_names_a_row(description, row):
    assert classify(description) == row


PLACES = st.lists(st.tuples(st.integers(-3, 3), st.integers(-3, 3)), min_size=3, max_size=8, unique=True)


@given(PLACES, st.integers(-900, 900), st.integers(-900, 900))
def test_reactions_balance_the_load_on_any_layout(tmp_path_factory, places, Mx, My):
    (a, b), (c, d), *rest = places
    assume(any((c - a) * (y - b) != (d - b) * (x - a) for x, y in rest))
    limits = {"allowable_load": "1000 kN", "allowable_tension": "500 kN", "section": "Ø 30 cm"}
    piles = [{"id": f"E{n}", "kind": "pile", "at": [f"{x} m", f"{y} m"]} | limits for n, (x, y) in enumerate(places)]
    row = {"state": "characteristic", "N": "1000 kN", "Mx": f"{Mx} kN.m", "My": f"{My} kN.m"}
    cap = {"id": "B", "kind": "pile_cap", "at": ["0 m", "0 m"], "weight_included": True, "forces": [row]}
    cap["supported_by"] = [pile["id"] for pile in piles]
    found = of(check(design(tmp_path_factory.getbasetemp(), cap, *piles), select=RULE), RULE)
    loads = {f.element: -f.value if f.limit == 500 else f.value for f in found}
    reactions = [(loads.get(pile["id"], 0.0), x, y) for pile, (x, y) in zip(piles, places, strict=True)]
    sums = [sum(R for R, _, _ in reactions), sum(R * y for R, _, y in reactions), sum(R * x for R, x, _ in reactions)]
    assert sums == pytest.approx([1000, Mx, My], abs=0.05)
