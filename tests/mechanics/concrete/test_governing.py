"""Ranking a column's rows on its resistance surface changes no verdict."""

import random

import pytest

from nbrcheck.mechanics.concrete import envelope, governing
from tests.running import check, design

L = [(0, 0), (70, 0), (70, 20), (20, 20), (20, 50), (0, 50)]
SHAPES = {
    "rectangle": ("25 x 50 cm", 0.125),
    "circle": ("Ø 40 cm", 0.126),
    "L": ({"points": [[f"{x} cm", f"{y} cm"] for x, y in L]}, 0.2),
    "T": ({"width": "20 cm", "height": "50 cm", "flange_width": "60 cm", "flange_thickness": "20 cm"}, 0.18),
}
RULES = ["nbr6118/axial-bending", "nbr6118/minimum-moment", "nbr6118/shear", "methods/circular-shear"]


def column(shape, seed):
    dice, (section, area) = random.Random(f"{shape}{seed}"), SHAPES[shape]
    length, load, bend = dice.uniform(2.5, 5), area * dice.uniform(6e3, 17e3), dice.uniform(5, 110)
    rows = []
    for case in range(7):
        N, marked = load * dice.uniform(-0.1 * (seed % 2), 1), dice.random() < 0.3 * (seed == 2)
        shears = {name: f"{dice.uniform(-bend, bend):.1f} kN" for name in ("V", "Vx")}
        for x in (0, length):
            moments = {name: f"{dice.uniform(-bend, bend):.1f} kN.m" for name in ("M", "My")}
            row = {"case": f"C{case}", "state": "uls", "x": f"{x:.2f} m", "N": f"{N:.1f} kN", "second_order": marked}
            rows.append(row | moments | shears)
    bars = [{"role": "longitudinal", "bars": "10 Ø 16"}, {"role": "stirrup", "bars": "Ø 6.3 c/15"}]
    bars += [{"role": "longitudinal", "bars": "4 Ø 12.5", "end": "1 m"}] * (seed == 3)
    fields = {"section": section, "length": f"{length:.2f} m", "cover": "3 cm", "reinforcement": bars, "forces": rows}
    return {"id": f"{shape}{seed}", "kind": "column", **fields}


@pytest.mark.parametrize(
    "project", [{}, {"methods": {"second_order": "stiffness"}, "signs": {"moments": "magnitudes"}}], ids=["plain", "κ"]
)
def test_the_quick_path_gives_what_every_row_does(tmp_path, monkeypatch, project):
    columns = [column(shape, seed) for shape in SHAPES for seed in range(2 if project else 4)]
    model = design(tmp_path, *columns, project=project)
    quick = check(model, select=RULES).findings
    monkeypatch.setattr(governing, "_can_rank", lambda *_: False)
    monkeypatch.setattr(envelope, "_FEW", 10**6)
    plain = check(model, select=RULES).findings
    assert [(f.rule, f.element, f.status) for f in quick] == [(f.rule, f.element, f.status) for f in plain]
    assert {"pass", "fail"} <= {f.status for f in plain}
    passes = [(a.utilisation, b.utilisation) for a, b in zip(quick, plain, strict=True) if b.status == "pass"]
    assert [a for a, _ in passes] == pytest.approx([b for _, b in passes], rel=0.021)
