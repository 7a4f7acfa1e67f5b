"""Every rule at the edges of its range: zero, the opposite sign, exactly at the limit, and high classes."""

import json
import re

import pytest

from nbrcheck import InputError
from nbrcheck.checks.built_in_rules import load_library
from nbrcheck.checks.examples import run_example
from tests.running import check, design, worst

LIBRARY = load_library()
FORCE = r'("(?:N|V|Vx|Vy|M|Mx|My|T|F)": ")(-?)([\d.]+)'
CHANGES = {
    "no force": (FORCE, r"\g<1>0"),
    "opposite forces": (FORCE, lambda found: found[1] + "-" * (not found[2]) + found[3]),
    "C70": (r'"C[2-5]\d"', '"C70"'),
    "C90": (r'"C[2-5]\d"', '"C90"'),
}


@pytest.mark.parametrize("change", CHANGES)
def test_every_example_still_gives_a_sound_finding(change):
    tried, wrong = 0, []
    for rule in LIBRARY.rules.values():
        for example in rule.file.examples:
            text, count = re.subn(*CHANGES[change], json.dumps({"given": example.given, "elements": example.elements}))
            try:
                findings = run_example(LIBRARY, rule, example.model_copy(update=json.loads(text))) if count else []
            except InputError:
                continue
            tried += len(findings)
            for f in findings:
                if f.status == "error" or (f.utilisation is not None and (f.utilisation > 1) == (f.status == "pass")):
                    wrong.append((rule.id, f.message))
    assert (wrong, tried > 200) == ([], True)


def bars(role, text, **more):
    return {"reinforcement": [{"role": role, "bars": text} | more]}


#: A rule, its limit as the standard states it, a step past it, and the element that has a given value.
LIMITS = [
    ("nbr6118/cover", 30, -0.1, lambda v: {"kind": "beam", "cover": f"{v} mm"}),
    ("nbr6118/water-cement", 0.6, 0.001, lambda v: {"kind": "beam", "water_cement": v}),
    ("nbr6118/beam-width", 12, -0.1, lambda v: {"kind": "beam", "section": f"{v} x 40 cm", "span": "5 m"}),
    ("nbr6118/column-dimensions", 14, -0.1, lambda v: {"kind": "column", "section": f"{v} x 40 cm"}),
    ("nbr6118/slab-thickness", 8, -0.1, lambda v: {"kind": "slab", "use": "floor", "thickness": f"{v} cm"}),
    (
        "nbr6118/slab-bar-spacing",
        20,
        0.1,
        lambda v: {"kind": "slab", "thickness": "12 cm"} | bars("bottom", f"Ø 8 c/{v}"),
    ),
    (
        "nbr6118/column-bar-diameter",
        10,
        -0.1,
        lambda v: {"kind": "column", "section": "20 x 40 cm"} | bars("longitudinal", f"4 Ø {v}"),
    ),
    ("nbr6122/footing-size", 60, -0.1, lambda v: {"kind": "footing", "section": f"{v} x 90 cm"}),
    (
        "nbr11682/slope-safety-factor",
        1.5,
        -0.01,
        lambda v: {"kind": "slope", "safety_factor": v, "life_risk": "high", "damage_risk": "high"},
    ),
]


@pytest.mark.parametrize(("rule", "limit", "step", "element"), LIMITS, ids=[row[0] for row in LIMITS])
def test_exactly_at_the_limit_passes_and_just_past_it_fails(tmp_path, rule, limit, step, element):
    elements = ({"id": name} | element(round(limit + shift, 4)) for name, shift in (("at", 0), ("past", step)))
    result = check(design(tmp_path, *elements), select=rule)
    assert [worst(result, rule, name).status for name in ("at", "past")] == ["pass", "fail"]
