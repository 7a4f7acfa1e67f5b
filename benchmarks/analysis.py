"""Times the analysis of a 20-storey building against a bare `ifcopenshell.open`, and a small frame against PyNite.

From the root of the checkout, on Linux or macOS: python -m benchmarks.analysis. Exits 1 if the ratio is missed.
"""

import argparse
import sys
import tempfile
import time
from itertools import pairwise, product
from pathlib import Path

from benchmarks.building import XS, YS
from benchmarks.run import generated, opening
from nbrcheck.analysis.building import analyse
from nbrcheck.analysis.kept import KeptStructure
from tests.analysis.designs import ECS, ELASTIC, N, beam, column, design_of, forces, slab

MOST_TIME = 5
_WINDY = {"wind": {"v0": "35 m/s", "category": "IV"}}


def _spans(xs, ys):
    along_x = [((a, y), (b, y)) for y in ys for a, b in pairwise(xs)]
    return along_x + [((x, a), (x, b)) for x in xs for a, b in pairwise(ys)]


def building(storeys, xs, ys, distinct=0):
    """With slabs, if `distinct` says how many of their floors differ. A storey of the whole grid has 225 members."""
    elements = []
    for n in range(1, storeys + 1):
        z, loads = 3 * n, {"occupancy": "dwelling", "finishes": f"{1 + min(n, distinct) / 100} kPa"}
        elements += [column(f"P{n}-{k}", x, y, z - 3, z, "40 x 40 cm") for k, (x, y) in enumerate(product(xs, ys))]
        for k, (a, b) in enumerate(_spans(xs, ys)):
            elements.append(beam(f"V{n}-{k}", (*a, z), (*b, z), loads={"wall": "5 kN/m"}))
        for k, ((x0, x1), (y0, y1)) in enumerate(product(pairwise(xs), pairwise(ys)) if distinct else ()):
            elements.append(slab(f"L{n}-{k}", x0, y0, x1, y1, z, loads=loads))
    return elements


def timed(design, clock, kept=None):
    """Every force is read once, as a check reads it."""
    start = clock()
    outcome = analyse(design, kept=kept)
    for found, level in product(
        [*outcome.members.values(), *outcome.slabs.values(), *outcome.feet], outcome.combinations
    ):
        found.forces(level)
    seconds = clock() - start
    if outcome.unanalysed or not all(balance.holds for balance in outcome.balances):
        sys.exit("the analysis left something out")
    return outcome, seconds


def with_pynite(storeys, xs, ys, clock):
    """One model under one load case. Gives the load on the corner column, in kN. Its Y is up."""
    from Pynite import FEModel3D

    start, model = clock(), FEModel3D()
    model.add_material("C30", ECS, ECS / 2.4, 0.2, 0)
    model.add_section("column", 0.16, 0.4**4 / 12, 0.4**4 / 12, 0.141 * 0.4**4)
    model.add_section("beam", 0.1, 0.5 * 0.2**3 / 12, 0.2 * 0.5**3 / 12, 0.15 * 0.249 * 0.5 * 0.2**3)
    for n, x, y in product(range(storeys + 1), xs, ys):
        model.def_support(model.add_node(str((n, x, y)), x, 3 * n, y), *[n == 0] * 6)
    for n in range(1, storeys + 1):
        members = [((n - 1, *at), (n, *at), "column", 4) for at in product(xs, ys)]
        for a, b, section, load in members + [((n, *a), (n, *b), "beam", 7.5) for a, b in _spans(xs, ys)]:
            name = model.add_member(str((a, b)), str(a), str(b), "C30", section)
            model.add_member_dist_load(name, "FY", -load, -load)
    model.analyze_linear(check_stability=False)
    return model.nodes[str((0, xs[0], ys[0]))].RxnFY["Combo 1"], clock() - start


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--distinct", type=int, default=3, help="how many of the 20 floors differ in their loads")
    parser.add_argument("--clock", choices=("wall", "cpu"), default="wall", help="cpu suits a busy machine")
    parser.add_argument("--keep", type=Path, help="a folder in which to keep the IFC, and find it next time")
    options = parser.parse_args()
    clock = time.process_time if options.clock == "cpu" else time.perf_counter
    with tempfile.TemporaryDirectory() as scratch:
        folder = options.keep or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        bare = opening(generated(folder, "frame", 4000), options.clock).seconds

    small = 4, XS[:5], YS[:5]
    outcome, ours = timed(design_of(building(*small)), clock)
    load, theirs = with_pynite(*small, clock)
    found = forces(outcome, outcome.members["P1-0"], "G", ELASTIC)[0, N]
    print(f"{len(outcome.members)} members: the whole family {ours:.2f} s; PyNite, one model and case {theirs:.2f} s")
    print(f"the corner column: {found:.2f} kN; PyNite {load:.2f} kN")

    design = design_of(building(20, XS, YS, options.distinct), _WINDY)
    _, seconds = timed(design, clock)
    ratio = seconds / bare
    print(f"{len(design.elements):,} members: analysis {seconds:.2f} s; open {bare:.2f} s")
    print(f"time, against a bare open: {ratio:.2f} (at most {MOST_TIME}){'' if ratio <= MOST_TIME else ' MISSED'}")

    kept, elements = KeptStructure(), building(20, XS, YS, options.distinct)
    analyse(design, kept=kept)
    elements[-1]["loads"] = {"occupancy": "office", "finishes": "2 kPa"}
    _, again = timed(design_of(elements, _WINDY), clock, kept)
    print(f"after one load changes, with the structure kept: {again:.2f} s")
    return ratio > MOST_TIME


if __name__ == "__main__":
    sys.exit(main())
