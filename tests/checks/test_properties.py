"""What must hold of any design."""

import copy
import json
import re

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from nbrcheck import InputError
from nbrcheck.checks.built_in_rules import load_library
from nbrcheck.checks.examples import run_example
from tests.running import SAMPLES, check, design, of, verdicts, worst, write

CLASSES = st.sampled_from(["C20", "C25", "C40", "C55", "C70", "C90"])
STRENGTH = ["nbr6118/bending", "nbr6118/shear", "nbr6118/shear-strut", "nbr6118/axial-bending"]


def beam(name, concrete, M, V, bars, depth, legs):
    return {
        **{"id": name, "kind": "beam", "concrete": concrete, "section": f"30 x {depth} cm", "cover": "30 mm"},
        "reinforcement": [
            {"role": "bottom" if M > 0 else "top", "bars": f"{bars} Ø 16"},
            {"role": "stirrup", "bars": "Ø 6.3 c/15", "legs": legs},
        ],
        "effective_depth": f"{depth - 5} cm",
        "forces": [{"state": "uls", "M": f"{M} kN.m", "V": f"{V} kN"}],
    }


def never_worse(folder, weaker, *stronger):
    result = check(design(folder, weaker, *stronger), select=STRENGTH)
    assert result.findings
    for rule in {finding.rule for finding in result.findings}:
        before = worst(result, rule, weaker["id"])
        for element in stronger:
            after = worst(result, rule, element["id"])
            assert (before.status, after.status) != ("pass", "fail"), (before.message, after.message)


@given(CLASSES, st.integers(-400, 400).filter(bool), st.integers(-400, 400), st.integers(2, 8), st.integers(30, 90))
def test_more_steel_or_depth_never_fails_a_beam_that_passed(tmp_path_factory, concrete, M, V, bars, depth):
    sizes = [(bars, depth, 2), (bars + 1, depth, 2), (bars, depth + 5, 2), (bars, depth, 4)]
    never_worse(tmp_path_factory.getbasetemp(), *(beam(f"V{n}", concrete, M, V, *each) for n, each in enumerate(sizes)))


@given(CLASSES, st.integers(-600, 4000), st.integers(-150, 150), st.integers(-150, 150))
def test_thicker_bars_never_fail_a_column_that_passed(tmp_path_factory, concrete, N, Mx, My):
    def column(diameter):
        bars = [{"role": "longitudinal", "bars": f"8 Ø {diameter}"}, {"role": "stirrup", "bars": "Ø 6.3 c/15"}]
        forces = [{"state": "uls", "N": f"{N} kN", "Mx": f"{Mx} kN.m", "My": f"{My} kN.m"}]
        sizes = {"section": "40 x 30 cm", "length": "3 m", "cover": "30 mm", "concrete": concrete}
        return {"id": f"P{diameter}", "kind": "column", "reinforcement": bars, "forces": forces} | sizes

    never_worse(tmp_path_factory.getbasetemp(), column(12.5), column(16), column(25))


@given(st.sampled_from(["beam", "column", "slab", "wall", "footing"]), CLASSES, st.integers(1, 4), st.booleans())
def test_more_cover_never_fails(tmp_path_factory, kind, concrete, exposure, in_soil):
    fields = {"kind": kind, "concrete": concrete, "exposure": exposure, "in_soil": in_soil}
    elements = [{"id": f"X{cover}", "cover": f"{cover} mm"} | fields for cover in range(10, 65, 5)]
    found = of(check(design(tmp_path_factory.getbasetemp(), *elements), select="nbr6118/cover"), "nbr6118/cover")
    statuses = [finding.status for finding in found]
    assert (statuses, statuses[0], statuses[-1]) == (sorted(statuses), "fail", "pass")


OTHER_UNITS = {"cm": ("mm", 10), "mm": ("m", 1e-3), "m": ("cm", 100), "kN": ("N", 1e3), "kN.m": ("kN.cm", 100)}
OTHER_UNITS |= {"MPa": ("kN/cm2", 0.1), "kPa": ("MPa", 1e-3), "kN.m/m": ("kN.cm/m", 100)}


@pytest.mark.parametrize("sample", ["building", "retaining-walls", "road-bridge", "suspension-bridge"])
def test_the_units_that_a_model_is_written_in_change_nothing(tmp_path, sample):
    def converted(match):
        unit, factor = OTHER_UNITS[match[2]]
        return f'"{float(match[1]) * factor:.10f} {unit}"'.replace(".", ",", 1)

    text = json.dumps(yaml.safe_load((SAMPLES / f"{sample}.yaml").read_text(encoding="utf-8")))
    text, count = re.subn(r'"(-?\d+(?:\.\d+)?) (kN\.m/m|kN\.m|kN|MPa|kPa|[cm]?m)"', converted, text)
    assert count > 40
    assert verdicts(check(write(tmp_path, text, "other.json"))) == verdicts(check(SAMPLES / f"{sample}.yaml"))


#: Sizes, materials and soil data. Other fields state a feature, such as a hook or a torque, that a design may lack.
ESSENTIAL = {"concrete", "section", "thickness", "height", "effective_depth", "exposure", "aggregate", "water_cement"}
ESSENTIAL |= {"fy", "fu", "profile", "unit_weight", "cohesion", "depth", "legs", "diameter", "count", "at", "length"}
#: A load at no stated place is centred; a caisson of no stated depth is judged by its declared pressure alone.
ABSENT_MEANS_NONE = {("nbr6122/bearing-pressure", "at"), ("nbr6122/caisson-base-pressure", "length")}
ABSENT_MEANS_NONE |= {("nbr8800/tension", "length")}
#: These serve only to audit a declared figure, which stands without them; the rules that need them ask for them.
AUDITS = {
    "nbr6118/anchorage": {"section"},
    "nbr6118/cover": {"section"},
    "nbr6118/deflection": {"concrete", "section", "effective_depth"},
    "nbr6118/footing-bending": {"height"},
    "nbr6118/hole-clearance": {"effective_depth"},
    "nbr6118/tendon-cover": {"section", "height"},
}
#: Stirrups have two legs, and a grip is not long, unless the model says so.
ABSENT_MEANS_NONE |= {("nbr6118/torsion-stirrups", "legs"), ("nbr8800/bolt-shear", "thickness")}
ABSENT_MEANS_NONE |= {(rule, key) for rule, keys in AUDITS.items() for key in keys}
LIBRARY = load_library()


def keys_of(data, path=()):
    if isinstance(data, dict):
        for key, value in data.items():
            yield (*path, key)
            yield from keys_of(value, (*path, key))
    elif isinstance(data, list):
        for number, value in enumerate(data[:3]):
            yield from keys_of(value, (*path, number))


def test_removing_an_input_never_turns_a_fail_into_a_pass():
    tried, wrong = 0, []
    failing = [(rule, each) for rule in LIBRARY.rules.values() for each in rule.file.examples if each.expect == "fail"]
    for rule, example in failing:
        data = json.loads(example.model_dump_json(include={"given", "project", "elements", "boreholes"}))
        for *path, key in (path for path in keys_of(data) if len(path) > 1 and path[-1] not in ("id", "kind")):
            holder = less = copy.deepcopy(data)
            for step in path:
                holder = holder[step]
            del holder[key]
            try:
                statuses = [finding.status for finding in run_example(LIBRARY, rule, example.model_copy(update=less))]
            except InputError:
                continue
            tried += 1
            matters = key in ESSENTIAL and (rule.id, key) not in ABSENT_MEANS_NONE
            if "error" in statuses or (matters and statuses[:1] == ["pass"]):
                wrong.append((rule.id, *path, key))
    assert (wrong, tried > 2000) == ([], True)
