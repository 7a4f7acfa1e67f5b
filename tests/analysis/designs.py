"""Small designs for the analysis, written as a model file's data. Figures are in kN and m."""

import json
import tempfile
from itertools import product
from pathlib import Path

import numpy as np

from nbrcheck.analysis.building import analyse
from nbrcheck.model_io.read_design import load_design

N, VX, VY, MX, MY, T = range(6)
REFERENCE, ELASTIC, CRACKED, SEMI_RIGID = range(4)
#: Of C30, by NBR 6118, 8.2.8: 0.875 × 5600 √30 MPa.
ECS = 26_838.4e3
CALM = {"loads_confirmed": True, "wind": "none"}


def points(*places):
    return [[f"{float(c):.9f} m" for c in place] for place in places]


def beam(name, *places, section="20 x 50 cm", **fields):
    return {"id": name, "kind": "beam", "section": section, "axis": points(*places), **fields}


def column(name, x, y, foot=0, top=3, section="20 x 20 cm", **fields):
    return {"id": name, "kind": "column", "section": section, "axis": points((x, y, foot), (x, y, top)), **fields}


def slab(name, x0, y0, x1, y1, z=3, thickness="12 cm", **fields):
    outline = points((x0, y0, z), (x1, y0, z), (x1, y1, z), (x0, y1, z))
    return {"id": name, "kind": "slab", "thickness": thickness, "outline": outline, **fields}


def design_of(elements, settings=CALM):
    model = {"project": {"analysis": settings}, "defaults": [{"set": {"concrete": "C30"}}], "elements": elements}
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "model.json"
        path.write_text(json.dumps(model), encoding="utf-8")
        return load_design([path])


def analysed(elements, settings=CALM):
    outcome = analyse(design_of(elements, settings))
    assert [balance for balance in outcome.balances if not balance.holds] == []
    return outcome


def forces(outcome, found, label="G + Q", model=REFERENCE, level="given"):
    """By place and component, in kN and m. Of two combinations with one label, that of service."""
    row = {each.label: n for n, each in enumerate(outcome.combinations[level])}[label]
    return found.forces(level)[model, row] / 1e3


def at(outcome, name, x, component, *more, **options):
    member = outcome.members[name]
    return np.interp(x, member.x, forces(outcome, member, *more, **options)[:, component])


def block(storeys=8, xs=(0, 4, 10, 14), ys=(0, 5, 10)):
    """The reference block of ../shared/designs/analysis-examples.md, section 5."""
    elements, wall = [], {"wall": "4.75 kN/m"}
    for n in range(1, storeys + 1):
        z = 3 * n
        elements += [column(f"P{x}-{y}-{n}", x, y, z - 3, z, "20 x 50 cm") for x, y in product(xs, ys)]
        elements += [beam(f"VX{y}-{n}", (xs[0], y, z), (xs[-1], y, z), loads=wall) for y in ys]
        elements += [beam(f"VY{x}-{n}", (x, ys[0], z), (x, ys[-1], z), loads=wall) for x in xs]
        loads = {"occupancy": "dwelling", "finishes": "1.5 kPa"}
        elements.append(slab(f"L{n}", xs[0], ys[0], xs[-1], ys[-1], z, loads=loads))
    return elements
