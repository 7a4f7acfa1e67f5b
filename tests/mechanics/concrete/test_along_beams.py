"""Beams with many rows of forces: the rows that are left out, the elastic line and the tips of bars."""

import json
import random

import pytest

import nbrcheck
from nbrcheck.mechanics.concrete import envelope
from nbrcheck.mechanics.concrete.elastic_line import bent_spans
from nbrcheck.model import Element, ForceRow
from nbrcheck.model.position import Span
from tests.running import check, design, write

STIRRUPS = {"role": "stirrup", "bars": "Ø 8 c/15", "legs": 2}


def findings(tmp_path, select, **fields):
    beam = {"id": "V", "kind": "beam", "section": "20 x 50 cm", "concrete": "C30", "steel": "CA-50", "cover": "30 mm"}
    path = tmp_path / "beam.json"
    path.write_text(json.dumps({"format": 1, "elements": [beam | {"exposure": "II"} | fields]}), encoding="utf-8")
    return nbrcheck.check(path, select=select).findings


@pytest.mark.parametrize("seed", range(6))
def test_the_rows_left_out_change_no_verdict(tmp_path, monkeypatch, seed):
    draw = random.Random(seed).uniform
    sizes = {"M": "90 kN.m", "V": "160 kN", "T": "9 kN.m", "N": "150 kN", "My": "6 kN.m"}
    sizes = dict(list(sizes.items())[: 2 + seed % 4])
    rows = [
        {"state": state, "x": f"{draw(0, 5):.2f} m"}
        | {name: f"{draw(-1, 1) * float(size.split()[0]):.2f} {size.split()[1]}" for name, size in sizes.items()}
        for state in ["uls"] * 50 + ["frequent"] * 20
    ]
    bars = [
        {"role": "bottom", "bars": "3 Ø 16"},
        {"role": "top", "bars": "2 Ø 12.5"},
        {"role": "top", "bars": "2 Ø 16", "end": "2 m"},
        STIRRUPS | {"end": "3 m"},
        STIRRUPS | {"bars": "Ø 6.3 c/20", "start": "3 m"},
    ]
    rules = [f"nbr6118/{name}" for name in ("bending", "shear*", "torsion-[sb]*", "crack-width")]

    def verdicts():
        found = findings(tmp_path, rules, length="5 m", reinforcement=bars, forces=rows)
        return {(f.rule, f.part): (f.status, f.status == "pass" and round(f.utilisation, 2)) for f in found}

    screened = verdicts()
    monkeypatch.setattr(envelope, "_FEW", 1000)
    assert len(screened) >= 5
    assert screened == verdicts()


@pytest.mark.parametrize("mirrored", [False, True])
def test_the_tip_of_an_overhang(mirrored):
    """A load P at the tip of an overhang a, behind a span l, lowers it by P a² (l + a) / 3EI."""
    load, back, arm = 10e3, 4.0, 2.0

    def place(x):
        return back + arm - x if mirrored else x

    def span(number, a, b, **more):
        start, end = sorted((place(a), place(b)))
        return Span.model_construct(number=number, start=start, end=end, length=b - a, **more)

    moments = {x / 2: -load * min(arm * x / 2 / back, back + arm - x / 2) for x in range(13)}
    rows = [ForceRow.model_construct(x=place(x), M=M) for x, M in moments.items()]
    beam = Element.model_construct(id="V", spans=[span(1, 0, back), span(2, back, back + arm, cantilever=True)])
    tip = next(each for each in bent_spans(beam, rows) if each.label == "cantilever 2")
    assert tip.shape * load * arm * tip.l_span**2 == pytest.approx(load * arm**2 * (back + arm) / 3, rel=0.005)


@pytest.mark.parametrize(("reach", "status"), [(1.7, "pass"), (1.0, "fail")])
def test_top_bars_over_a_support(tmp_path, reach, status):
    """Two spans of 5 m under 32 kN/m: M = −100 + 100 s − 16 s² at s from the middle support.

    The 2 Ø 10 alone resist 30 kN·m, which is passed up to s = 0.80 m; al = 0.46 m. The Ø 16 count from 16 cm behind
    their tips, and in full after lb = 76 cm. With tips at 1 m, the section at 0.84 m sees 64 kN·m on the Ø 10 alone.
    """
    rows = [
        {"state": "uls", "x": f"{n / 4} m", "M": f"{-100 + 100 * s - 16 * s * s} kN.m", "V": f"{100 - 32 * s} kN"}
        for n in range(41)
        for s in [abs(n / 4 - 5)]
    ]
    short = {"role": "top", "bars": "3 Ø 16", "start": f"{5 - reach} m", "end": f"{5 + reach} m"}
    bars = [{"role": "bottom", "bars": "3 Ø 12.5"}, {"role": "top", "bars": "2 Ø 10"}, short, STIRRUPS]
    found = findings(tmp_path, ["nbr6118/curtailment"], length="10 m", reinforcement=bars, forces=rows)
    assert [(f.part, f.status) for f in found] == [("top", status)]


@pytest.mark.parametrize(("reach", "status"), [(1.0, "pass"), (0.1, "fail")])
def test_torsion_bars_count_where_anchored(tmp_path, reach, status):
    """30 kN·m on a tube of about 21 × 41 cm pulls 216 kN, and bending leaves the other bars about 50 kN to spare."""
    sides = {"role": "torsion", "bars": "4 Ø 16", "start": f"{2.5 - reach} m", "end": f"{2.5 + reach} m"}
    bars = [{"role": "bottom", "bars": "3 Ø 16"}, {"role": "top", "bars": "2 Ø 12.5"}, sides, STIRRUPS]
    rows = [{"state": "uls", "x": "2.5 m", "M": "100 kN.m", "V": "20 kN", "T": "30 kN.m"}]
    fields = {"section": "30 x 50 cm", "length": "5 m", "reinforcement": bars, "forces": rows}
    assert [f.status for f in findings(tmp_path, ["nbr6118/torsion-bars"], **fields)] == [status]


@pytest.mark.parametrize("reverses", [False, True])
def test_hogging_in_one_case_relieves_no_other_of_its_tie_force(tmp_path, reverses):
    """105 kN·m / (0.9 × 45 cm) + 67 kN = 326 kN, on three bars of 16 mm that yield at 262 kN."""
    rows = [{"case": "W1", "M": "105 kN.m", "V": "-67 kN"}, {"case": "W2", "M": "-105 kN.m", "V": "73 kN"}]
    fields = {"length": "3 m", "effective_depth": "45 cm", "reinforcement": [{"role": "bottom", "bars": "3 Ø 16"}]}
    rows = [row | {"state": "uls", "x": "0 m"} for row in rows[: 1 + reverses]]
    [found] = findings(tmp_path, "nbr6118/support-tie-force", forces=rows, continuous=False, **fields)
    assert (found.status, found.value, found.limit) == (
        "fail",
        pytest.approx(326.3, abs=0.1),
        pytest.approx(262.3, abs=0.1),
    )


def test_an_envelope_of_shear_is_relieved_by_the_hogging_beside_it(tmp_path):
    rows = [{"state": "uls", "x": x} | force for x in ("0 m", "3 m") for force in ({"M": "-105 kN.m"}, {"V": "200 kN"})]
    fields = {"length": "3 m", "effective_depth": "45 cm", "reinforcement": [{"role": "bottom", "bars": "2 Ø 10"}]}
    assert findings(tmp_path, "nbr6118/support-tie-force", forces=rows, **fields) == []


def test_the_faces_of_its_supports_give_a_beam_its_spans(tmp_path):
    """Three of 4 m: the flange is 20 + 2 × 0.1 × 0.75 × 400 = 80 cm, and the deflection at most 4000 / 250 mm."""
    section = {"shape": "T", "width": "20 cm", "height": "40 cm", "flange_width": "200 cm", "flange_thickness": "8 cm"}
    faces = [{"start": f"{x} m", "end": f"{x}.2 m", "interior": x in (4, 8)} for x in (0, 4, 8, 12)]
    fields = {"section": section, "length": "12.2 m", "support_faces": faces, "deflection": "20 mm"}
    sag, flange = findings(tmp_path, ["nbr6118/deflection", "nbr6118/flange-width"], **fields)
    assert (sag.status, sag.limit, flange.limit) == ("fail", pytest.approx(16), pytest.approx(80))


def test_a_users_rule_reads_where_the_cracked_section_is(tmp_path):
    rule = """
title: Place
basis: practice
evidence: single_source
severity: minor
kinds: [beam]
uses: [nbr6118/_stresses, nbr6118/_cracked]
worst: case in forces(element, 'frequent')
steps: {row: case, alpha_e: 15, M_ref: case.M}
require: body.z <= 9 * m
unit: m
"""
    bars = [{"role": "bottom", "bars": "2 Ø 16"}, {"role": "bottom", "bars": "2 Ø 16", "start": "1 m", "end": "4 m"}]
    beam = {
        "id": "V",
        "kind": "beam",
        "section": "20 x 50 cm",
        "cover": "30 mm",
        "length": "5 m",
        "reinforcement": bars,
    }
    model = design(tmp_path, beam | {"forces": [{"state": "frequent", "x": "2.5 m", "M": "30 kN.m"}]})
    [found] = check(model, rules=write(tmp_path, rule, "rules/own/place.yaml").parents[1], select="own").findings[-1:]
    assert (found.rule, found.value) == ("own/place", 2.5)


def test_extremes_that_may_not_act_together_leave_the_tie_force_open(tmp_path):
    """Together they give 25 / 0.405 + 110 = 172 kN, over the bars' 107 kN; with the least shear, 89 kN."""
    rows = [{"case": "max", "M": "25 kN.m", "V": "110 kN"}, {"case": "min", "M": "-115 kN.m", "V": "27 kN"}]
    rows = [row | {"state": "uls", "x": x} for row in rows for x in ("0 m", "3 m")]
    fields = {"length": "3 m", "effective_depth": "45 cm", "reinforcement": [{"role": "bottom", "bars": "2 Ø 12.5"}]}
    [found] = findings(tmp_path, "nbr6118/support-tie-force", forces=rows, **fields)
    assert (found.status, found.missing) == ("missing_data", ["forces"])
