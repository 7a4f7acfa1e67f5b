"""The figures that the reference designs print, from their descriptions in ../shared/designs.

docs/samples.md explains those that nbrcheck does not reproduce.
"""

from functools import cache

import pytest
import yaml

from tests.running import SAMPLES, check, design, of, worst

PILE = "nbr6122/pile-safety-factor"


@cache
def traced(sample):
    return check(SAMPLES / f"{sample}.yaml", trace=True)


def figures(finding):
    return {step.name: step.value for step in finding.steps} | {"value": finding.value, "limit": finding.limit}


def capacities(*values):
    names = [f"{method}.{part}" for method in ("aoki", "decourt", "teixeira_96") for part in ("Rl", "Rp")]
    return dict(zip(names, values, strict=True))


PRINTED = [
    ("building", "E3-1", PILE, capacities(173.3, 169.7, 359, 250, 484, 201)),
    ("building", "E10-1", PILE, capacities(255.0, 221.3, 499, 358, 735, 302)),
    ("building-caissons", "T1", "nbr6122/caisson-base-pressure", {"value": 362, "limit": 328}),
    ("pier", "casing", "nbr8800/interaction", {"sec.A": 401.9, "sec.Z_x": 12588, "M_tube": 2944}),
    ("pier", "actions", "nbr9782/berthing-energy", {"M_2": 281, "E_c": 68}),
    *(
        row
        for name, Vc, VRd2 in (
            ("30x80", 186.4, 1092.1),
            ("30x50", 116, 679.7),
            ("25x70", 140.1, 821),
            ("20x40", 60, 351.3),
        )
        for row in (
            ("retaining-walls", f"C-{name}", "nbr6118/shear", {"Vc": Vc}),
            ("retaining-walls", f"C-{name}", "nbr6118/shear-strut", {"VRd2": VRd2}),
        )
    ),
    ("retaining-walls", "M1", "nbr6122/declared-pressure", {"Nc": 13.73, "Nq": 5.66, "N_gamma": 4.53}),
    ("road-bridge", "G1", "nbr6118/transfer-compression", {"value": 15.75, "limit": 18.2}),
    ("road-bridge", "G1", "nbr6118/transfer-tension", {"limit": 3.16}),
    ("road-bridge", "G1", "nbr6118/crack-formation", {"limit": 2.95}),
    ("road-bridge", "cap-beam", "nbr6118/shear", {"Vc": 693.4}),
    ("road-bridge", "cap-beam", "nbr6118/shear-strut", {"VRd2": 4179.6}),
    ("road-bridge", "L-span", "nbr6118/slab-shear", {"VRd1": 125.3}),
    ("road-bridge", "actions", "nbr6123/deck-force", {"C_x": 1.17, "limit": 7.6}),
    ("road-bridge", "barrier", "nbr7188/barrier-impact", {"M_k": 37.5}),
    ("suspension-bridge", "chord", "nbr8800/tension", {"limit": 199}),
    ("suspension-bridge", "post-by-action", "nbr8800/tension", {"value": 60.46, "limit": 216.5}),
    ("suspension-bridge", "E-tower", PILE, {"P": 1138.5}),
    ("suspension-bridge", "E-tower-4", PILE, {"P": 324.3}),
]


@pytest.mark.parametrize(("sample", "element", "rule", "printed"), PRINTED, ids=[" ".join(row[:3]) for row in PRINTED])
def test_printed(sample, element, rule, printed):
    found = figures(worst(traced(sample), rule, element))
    assert {name: found[name] for name in printed} == pytest.approx(printed, rel=0.005)


@pytest.mark.parametrize(
    ("rule", "MPa"), [("transfer-tension", -0.65), ("crack-formation", 0.37), ("decompression", -2.36)]
)
def test_the_stresses_of_the_girder(rule, MPa):
    assert worst(traced("road-bridge"), f"nbr6118/{rule}", "G1").value == pytest.approx(MPa, abs=0.06)


def test_the_settlements_of_the_fills():
    assert [round(f.value) for f in of(traced("suspension-bridge"), "methods/settlement") if f.value] == [49, 53]


@pytest.mark.parametrize(
    ("embedded", "shaft", "tip"), [(10, 1876.6, 4620.9), (22, 3765.7, 1050.2), (34, 5357.9, 539.1)]
)
def test_the_capacity_table_of_the_pier(tmp_path, embedded, shaft, tip):
    pier = yaml.safe_load((SAMPLES / "pier.yaml").read_text(encoding="utf-8"))
    pile = {"id": "E", "kind": "pile", "type": "precast", "section": "Ø 80/50 cm", "borehole": "SP1"}
    pile |= {"length": f"{embedded} m", "forces": [{"state": "characteristic", "N": "1000 kN"}]}
    path = design(tmp_path, pile, project=pier["project"], boreholes=pier["boreholes"])
    found = figures(worst(check(path, trace=True, select=PILE), PILE))
    assert (found["aoki.Rl"], found["aoki.Rp"]) == pytest.approx((shaft, tip), rel=0.001)


def test_the_three_combinations_of_the_post():
    from nbrcheck.language.context import Context
    from nbrcheck.mechanics.force_rows import forces
    from nbrcheck.model_io.read_design import load_design

    context = Context(load_design([SAMPLES / "suspension-bridge.yaml"]), {"nbr8681": "2003"})
    context.element = context.graph.elements["post-by-action"]
    found = {row.case: round(-row.N / 1000, 2) for row in forces(context, context.element, "uls")}
    assert {60.46, 55.51, 2.30} <= set(found.values()), found
