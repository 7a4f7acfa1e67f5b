"""A design read with a kept IFC is the one read afresh, and no later reading changes it."""

import json
from copy import deepcopy

from nbrcheck.model_io.kept_ifc import KeptIfc
from nbrcheck.model_io.read_design import load_design
from tests.model_io.ifc.bars.bending import Bending
from tests.model_io.ifc.bars.cages import Cage, beam, column

ANSWERS = [
    {},
    {"project": {"name": "Outro", "water_cement": "0.55"}},
    {"defaults": [{"where": {"kind": "beam"}, "set": {"loads": {"live": "2 kPa"}}}]},
    {"elements": [{"id": "V1", "loads": {"finishes": "1 kPa"}, "reinforcement": [{"role": "skin", "bars": "4 Ø 8"}]}]},
    {"elements": [{"id": "V1", "supported_by": ["P1"]}]},
    {},
    {"elements": [{"id": "V1", "precast": True}]},
    {"elements": [{"id": "L1", "supported_by": ["P1", "P2"]}]},
    {"elements": [{"id": "V1", "forces": [{"state": "uls", "span": 1, "x": "1 m", "M": "9 kN.m"}]}]},
    {},
]


def portal(tmp_path):
    drawing = Bending(grouping="mapped_set")
    for name, x in (("P1", 0), ("P2", 4)):
        column(drawing, name, (x, 0, 0), (x, 0, 3), Cage(0.3, 0.3))
    loads = {"AltoQi_Eberick_Cargas": {"Cargas de parede (G2)": 500.0}}
    beam(drawing, "V1", (0.15, 0, 2.75), (3.85, 0, 2.75), Cage(), sets=loads)
    drawing.box("IfcSlab", "L1", (2, 0.6), (3.6, 1), 2.88, 3)
    return drawing.save(tmp_path)


def held(design):
    return design.project, design.notes, [(e.__dict__, e.model_fields_set) for e in design.elements]


def test_each_answer_in_turn(tmp_path):
    model, project, kept = portal(tmp_path), tmp_path / "p.json", KeptIfc()
    designs, fresh = [], []
    for answers in ANSWERS:
        project.write_text(json.dumps({"format": 1} | answers))
        fresh.append(deepcopy(held(load_design([model, project]))))
        designs.append(load_design([model, project], kept=kept))
    assert [held(design) for design in designs] == fresh
    first, second = (next(e for e in design.elements if e.name == "V1") for design in designs[:2])
    assert first.spans and first.spans is second.spans
    assert first.reinforcement is second.reinforcement
