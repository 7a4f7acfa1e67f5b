"""On random designs, a check with every shortcut gives the verdicts of one that works each row out afresh."""

import random
from itertools import pairwise, product

import pytest

from nbrcheck.checks import checker, judge, repeats
from nbrcheck.checks.analysed.retrials import Retrials
from nbrcheck.checks.ledger import leftovers
from nbrcheck.mechanics.concrete import envelope, governing
from tests.analysis.designs import beam, column, slab
from tests.running import check, design

MANY = 10**6


def without_shortcuts(patch):
    begin = judge.begin

    def afresh(program, context, element):
        """No rule finds what another worked out."""
        context.take(element)
        context.element_cache = {}
        begin(program, context, element)

    patch.setattr(judge, "begin", afresh)
    patch.setattr(checker, "AT_A_TIME", 1)
    patch.setattr(repeats, "_size", id)
    patch.setattr(repeats, "_ENOUGH", MANY)
    patch.setattr(envelope, "_FEW", MANY)
    patch.setattr(leftovers, "_FEW", MANY)
    patch.setattr(governing, "_can_rank", lambda *_: False)
    patch.setattr(Retrials, "know", lambda *_: None)
    patch.setattr(Retrials, "run_all", lambda *_: None)


def bars_of(kind, dice, length):
    size = dice.choice(["10", "12.5", "16", "20"])
    if kind == "slab":
        roles = [{"role": "bottom"}, {"role": "top"}, {"role": "secondary", "face": "bottom"}]
        return [role | {"bars": f"Ø {dice.choice([6.3, 10])} c/{dice.choice([10, 20])}"} for role in roles]
    ties = {"role": "stirrup", "bars": f"Ø 6.3 c/{dice.choice([10, 15, 25])}", "legs": 2}
    if kind == "column":
        return [{"role": "longitudinal", "bars": f"{dice.choice([4, 8])} Ø {size}"}, ties]
    anchorage = {"length": f"{dice.randint(15, 70)} cm", "hook": dice.random() < 0.5}
    added = [{"role": "top", "bars": "2 Ø 12.5", "end": f"{length / 3:.2f} m"}] * (dice.random() < 0.5)
    main = [{"role": role, "bars": f"{dice.randint(2, 4)} Ø {size}"} for role in ("bottom", "top")]
    return [main[0] | {"anchorage": anchorage}, main[1], *added, ties]


def rows_of(kind, dice, length):
    sizes = {"beam": {"M": 70, "V": 110}, "column": {"M": 35, "My": 20, "V": 20}, "slab": {"M": 9, "My": 5, "V": 25}}
    sizes = sizes[kind] | dict(dice.sample([("T", 5), ("Vx", 25), ("N", 90)], dice.randint(0, 1)))
    scale, rows = dice.uniform(0.3, 1.3), []
    for case, state in enumerate(["uls"] * 5 + ["frequent", "quasi_permanent", dice.choice(["rare", "fatigue"])]):
        load = {"N": f"{dice.uniform(200, 1100) * scale:.1f} kN"} if kind == "column" else {}
        for x in (0, length) if kind == "column" else (0, length / 2, length):
            row = {"case": f"C{case}", "state": state, "x": f"{x:.2f} m"}
            for name, size in sizes.items():
                unit = ("kN" if name[0] in "NV" else "kN.m") + "/m" * (kind == "slab")
                row[name] = f"{dice.uniform(-size, size) * scale * (1 if state == 'uls' else 0.6):.2f} {unit}"
            rows.append(row | load)
    return rows


def members(dice):
    """With the designer's forces; and three alike with none."""
    found = []
    for n, kind in enumerate(["beam", "column", "slab"] * 2):
        length = round(dice.uniform(3, 5), 1)
        shape = {"thickness": "12 cm"} if kind == "slab" else {"section": f"{dice.choice([20, 25])} x 45 cm"}
        shape |= {"kind": kind, "length": f"{length} m", "cover": "3 cm", "reinforcement": bars_of(kind, dice, length)}
        found.append(shape | {"id": f"E{n}", "forces": rows_of(kind, dice, length)})
        found += [shape | {"id": f"R{copy}"} for copy in range(3 * (n == 0))]
    return found, {}


def curtailed(kind, dice, n):
    """Its bars and stirrups change along it, and stop at its ends or short of them."""
    length, short = round(dice.uniform(3, 5), 1), dice.choice([0, 0.05])
    cuts = [short, round(length / 3, 2), length - short]
    bars = [
        group | {"start": "0 m", "end": f"{length} m"} if kind != "slab" and "end" not in group else group
        for group in bars_of(kind, dice, length)
        if group["role"] != "stirrup"
    ]
    if kind == "column" and dice.random() < 0.5:
        corners = [[f"{x} cm", f"{y} cm"] for x in (-6, 5) for y in (-18, 15)]
        bars[0] |= {"bars": "4 Ø 16", "positions": corners}
    for start, end in pairwise(cuts if kind != "slab" else ()):
        spaced = f"Ø 6.3 c/{dice.choice([10, 25])}"
        bars.append({"role": "stirrup", "bars": spaced, "legs": 2, "start": f"{start} m", "end": f"{end} m"})
    sizes = {"beam": {"M": 70, "V": 110}, "column": {"M": 90, "My": 40, "V": 170, "Vx": 120}}
    sizes = sizes.get(kind, {"M": 9, "My": 5, "V": 60, "Vx": 60})
    least = dice.choice([5, 5, -200]) if kind == "column" else dice.choice([None, None, -60])
    places, rows = [None] if kind == "slab" else [0, cuts[1], length / 2, length], []
    for (case, state), x in product(enumerate(["uls"] * 8 + ["frequent"] * 3), places):
        forces = {name: dice.uniform(-size, size) * (1 if state == "uls" else 0.4) for name, size in sizes.items()}
        forces |= {} if least is None else {"N": dice.uniform(least, 700 if kind == "column" else 60)}
        row = {name: f"{value:.2f} {'kN' if name[0] in 'NV' else 'kN.m'}" for name, value in forces.items()}
        place = {"section": f"S{case}"} if x is None else {"x": f"{x} m"}
        rows.append(row | place | {"case": f"C{case}", "state": state})
    shape = {"thickness": "12 cm"} if kind == "slab" else {"section": "20 x 45 cm"}
    shape |= {"length": f"{length} m", "cover": "3 cm"} | dice.choice([{}, {"theta": "35 deg"}])
    return shape | {"id": f"E{n}", "kind": kind, "reinforcement": bars, "forces": rows}


def varied(dice):
    return [curtailed(kind, dice, n) for n, kind in enumerate(["beam", "column", "column", "slab"])], {}


def frame(dice):
    """One storey of two bays, for the analysis."""
    xs, y = [0, dice.randint(3, 5), dice.randint(7, 9)], dice.randint(3, 5)
    wall = {"wall": f"{dice.randint(3, 25)} kN/m"}
    found = [column(f"P{x}-{at}", x, at, section="20 x 40 cm") for x, at in product(xs, (0, y))]
    found += [beam(f"VX{at}", (0, at, 3), (xs[-1], at, 3), loads=wall) for at in (0, y)]
    found += [beam(f"VY{x}", (x, 0, 3), (x, y, 3), loads=wall) for x in xs]
    found.append(slab("L", 0, 0, xs[-1], y, loads={"occupancy": "dwelling", "finishes": "1 kPa"}))
    found = [each | {"cover": "3 cm", "reinforcement": bars_of(each["kind"], dice, y)} for each in found]
    return found, {"analysis": {"loads_confirmed": dice.random() < 0.7, "wind": {"v0": "35 m/s", "category": "IV"}}}


@pytest.mark.parametrize(("make", "seed"), [*product([members], range(6)), *product([varied, frame], range(3))])
def test_same_verdicts(tmp_path, monkeypatch, make, seed):
    elements, project = make(random.Random(seed))
    model = design(tmp_path, *elements, project=project)
    monkeypatch.setattr(repeats, "_ENOUGH", 2)
    quick = check(model).findings
    without_shortcuts(monkeypatch)
    plain = check(model).findings
    assert [(f.rule, f.element, f.status, f.missing) for f in quick] == [
        (f.rule, f.element, f.status, f.missing) for f in plain
    ]
    assert {"pass", "fail"} <= {f.status for f in plain}
    assert "error" not in {f.status for f in plain}
    # A column's row that surely passes may be left out for one that is within 2 % of it.
    met = [
        (a.utilisation, b.utilisation)
        for a, b in zip(quick, plain, strict=True)
        if b.status == "pass" and b.utilisation
    ]
    assert [a for a, _ in met] == pytest.approx([b for _, b in met], rel=0.021)


@pytest.mark.parametrize("seed", range(4))
def test_rows_left_out_are_covered(tmp_path, monkeypatch, seed):
    dice = random.Random(seed)
    elements = [curtailed(kind, dice, n) for n, kind in enumerate(["beam", "column", "slab"] * 3)]
    model = design(tmp_path, *elements)
    rules = [f"nbr6118/{name}" for name in ("*shear*", "bending", "ductility", "*minimum-steel", "crack-width")]
    quick = check(model, select=rules).findings
    monkeypatch.setattr(envelope, "_FEW", MANY)
    plain = check(model, select=rules).findings
    assert {"pass", "fail"} <= {f.status for f in plain}
    assert [(f.rule, f.element, f.status, f.missing) for f in quick] == [
        (f.rule, f.element, f.status, f.missing) for f in plain
    ]
    assert [f.utilisation or 0 for f in quick] == pytest.approx([f.utilisation or 0 for f in plain], rel=1e-5)


def test_a_small_moment_is_kept_under_heavy_compression(tmp_path):
    """C25 takes 0.85 × 17.9 MPa × 900 cm2 = 1366 kN, and the bottom bars 66 kN at most.

    So of 2000 kN the top bars take at least 568 kN, 19 cm above the centroid: with no moment, nothing balances that.
    """
    bars = [{"role": "top", "bars": "4 Ø 25"}, {"role": "bottom", "bars": "2 Ø 10"}]
    rows = [{"case": f"C{M}", "state": "uls", "N": "2000 kN", "M": f"{M} kN.m"} for M in (5, *range(120, 129))]
    member = {"id": "V", "kind": "beam", "section": "20 x 45 cm", "cover": "2 cm", "concrete": "C25"}
    model = design(tmp_path, member | {"reinforcement": bars, "forces": rows})
    assert [(f.status, f.case) for f in check(model, select=["nbr6118/bending"]).findings] == [("fail", "C5")]


def test_a_smaller_shear_is_kept_where_the_whole_section_is_stretched(tmp_path):
    """With d = 16 cm along x, the ties take 1.57 cm2/m × 0.9 d × 435 MPa = 9.8 kN, and the concrete 55 kN if any of it
    is compressed: so 60 kN pass with a moment, and 50 kN fail with next to none."""
    bars = [{"role": "longitudinal", "bars": "4 Ø 10"}, {"role": "stirrup", "bars": "Ø 5 c/25", "legs": 2}]
    pairs = [(50, 1), *((V, 40) for V in range(52, 61))]
    rows = [{"case": f"C{V}", "state": "uls", "N": "-100 kN", "Vx": f"{V} kN", "My": f"{M} kN.m"} for V, M in pairs]
    member = {"id": "P", "kind": "column", "section": "20 x 45 cm", "cover": "3 cm", "concrete": "C25"}
    model = design(tmp_path, member | {"reinforcement": bars, "forces": rows})
    (finding,) = check(model, select=["nbr6118/shear"]).findings
    assert (finding.status, finding.case, finding.limit) == ("fail", "C50", pytest.approx(9.8, abs=0.1))
