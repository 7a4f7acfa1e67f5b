"""A reinforced frame of any size: 25 single bars to a member, each with its own placement, curve and solid."""

from itertools import count, islice, pairwise, product

import numpy as np

from tests.model_io.ifc.bars.bending import Bending
from tests.model_io.ifc.bars.cages import Cage, beam, column, mat

BARS_PER_MEMBER = 25
XS = np.cumsum([0, 3.4, 3.9, 3.6, 4.2, 3.5, 4.0, 3.8]).tolist()
YS = np.cumsum([0, 3.7, 3.3, 4.1, 3.45, 3.95, 3.55, 4.05]).tolist()
_STOREY = 3.0
_MEMBERS_A_STOREY = 176
_SETS = {
    "Pset_ConcreteElementGeneral": {
        "StrengthClass": "C30",
        "ExposureClass": "II",
        "ConcreteCover": ("IfcPositiveLengthMeasure", 3.0),
    }
}
_LIGHT = Cage(0.4, 0.4, bottom=(2, 0.016), top=(2, 0.016), past=(0.0, 0.7))
_HEAVY = Cage(0.5, 0.5, stirrup=0.008, bottom=(2, 0.025), top=(2, 0.025), past=(0.0, 1.0))
_BEAM = Cage(bottom=(2, 0.0125), past=(0.35, 0.35), hooks=(0.15, 0.15))


def _members(drawing, pillar, girder, floor):
    """Storey by storey. One beam in fifty has too little cover."""
    beams, half = count(), pillar.width / 2
    for level in count():
        drawing.storey(f"Pavimento {level + 1}", (level + 1) * _STOREY)
        foot, head = level * _STOREY, (level + 1) * _STOREY
        floor(level, head)
        for n, (x, y) in enumerate(product(XS, YS), 1):
            yield column, f"P{n}", (x, y, foot), (x, y, head), pillar
        spans = [((a + half, y), (b - half, y)) for y in YS for a, b in pairwise(XS)]
        spans += [((x, a + half), (x, b - half)) for x in XS for a, b in pairwise(YS)]
        for n, (start, end) in enumerate(spans, 1):
            cage = girder.but(cover=0.02 if next(beams) % 50 == 0 else 0.03)
            yield beam, f"V{n}", (*start, head - 0.25), (*end, head - 0.25), cage


def _draw(drawing, members, distinct):
    """With `distinct`, the stirrups of each member lie a little differently, so that no member repeats."""
    for n, (draw, name, start, end, cage) in enumerate(members):
        cage = cage.but(cover=cage.cover + n % 61 * 1e-4 * distinct)
        first = 0.05 - n // 61 * 4e-4 * distinct
        stations = tuple(np.linspace(first, np.linalg.norm(np.subtract(end, start)) - 0.05, BARS_PER_MEMBER - 4))
        draw(drawing, name, start, end, cage.but(stations=stations), sets=_SETS)


def write_building(path, members, curve="indexed", grouping="placed", distinct=True):
    """Columns and beams alone."""
    drawing = Bending("IFC4", "cm", curve=curve, grouping=grouping)
    _draw(drawing, islice(_members(drawing, _LIGHT, _BEAM, lambda *_: None), members), distinct)
    drawing.save(path.parent, path.name)


def write_tower(path, storeys, curve="indexed", grouping="placed"):
    """With slabs and footings too. Every slab has its own spacing of bars, and no two floors weigh the same."""
    drawing = Bending("IFC4", "cm", curve=curve, grouping=grouping)

    def floor(level, head):
        thickness = 0.11 + level * 0.001
        for n, ((x0, x1), (y0, y1)) in enumerate(product(pairwise(XS), pairwise(YS)), 1):
            centre, sides = ((x0 + x1) / 2, (y0 + y1) / 2), (x1 - x0 - 0.2, y1 - y0 - 0.2)
            host = drawing.box("IfcSlab", f"L{n}", centre, sides, head - thickness, head, sets=_SETS)
            mat(
                drawing, f"L{n}", (x0, y0), (x1, y1), head - thickness + 0.03, 0.008, (0.2, 0.2), 0, 0.2 + n / 1e3, host
            )

    for n, (x, y) in enumerate(product(XS, YS), 1):
        host = drawing.box("IfcFooting", f"S{n}", (x, y), (2.8, 2.8), -1.0 - n / 1e3, 0.0, sets=_SETS)
        mat(drawing, f"S{n}", (x - 1.35, y - 1.35), (x + 1.35, y + 1.35), -0.95, 0.02, (0.15, 0.15), 0.3, 0.03, host)
    girder = _BEAM.but(bottom=(2, 0.016), top=(2, 0.016), past=(0.45, 0.45))
    _draw(drawing, islice(_members(drawing, _HEAVY, girder, floor), storeys * _MEMBERS_A_STOREY), distinct=True)
    drawing.save(path.parent, path.name)
