"""A check with a memory gives what a fresh one gives."""

import json

import pytest

import nbrcheck
from nbrcheck.checks import engine
from nbrcheck.model_io import ifc
from nbrcheck.reports.json_report import render_json
from tests.running import SAMPLES, check, write

WAIVER = {"waivers": [{"rule": "nbr6118/cover", "element": "*", "justification": "Painted", "by": "A"}]}
ANSWERS = [
    {},
    WAIVER | {"project": {"reviewer": {"name": "A"}}},
    {},
    {"project": {"exposure": "IV"}},
    {"defaults": [{"where": {"kind": "beam"}, "set": {"top_finish": "true"}}], "project": {"exposure": "IV"}},
]


def counted(monkeypatch, module, name):
    calls, body = [], getattr(module, name)
    monkeypatch.setattr(module, name, lambda *arguments: calls.append(1) or body(*arguments))
    return calls


@pytest.mark.parametrize("analyse", [False, True])
def test_each_answer_in_turn(tmp_path, monkeypatch, analyse):
    def result(answers, **options):
        project = write(tmp_path, json.dumps({"format": 1} | answers), "p.json")
        return b"".join(render_json(check(SAMPLES / "frame.ifc", project, analyse=analyse, **options)))

    fresh = [result(answers) for answers in ANSWERS]
    reads = counted(monkeypatch, ifc, "read_ifc")
    runs = counted(monkeypatch, engine, "_judge")
    memory = nbrcheck.Memory()
    assert [result(answers, memory=memory) for answers in ANSWERS] == fresh
    assert (len(reads), len(runs)) == (1, 3)


def test_a_changed_ifc_is_read_again(tmp_path):
    text, memory = (SAMPLES / "frame.ifc").read_text(encoding="ascii"), nbrcheck.Memory()
    check(write(tmp_path, text, "a.ifc"), memory=memory, select="nbr6118/beam-width")
    result = check(write(tmp_path, text.replace("'V1'", "'W1'"), "a.ifc"), memory=memory, select="nbr6118/beam-width")
    assert "W1" in {element.name for element in result.elements}
