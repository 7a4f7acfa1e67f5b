"""Bars read or measured in another process are as one process finds them."""

import multiprocessing
import os
import threading

import pytest

from nbrcheck.model import processes
from nbrcheck.model.errors import InputError
from nbrcheck.model_io.ifc import read_ifc
from nbrcheck.model_io.ifc.bars import bars_ahead, survey
from nbrcheck.model_io.ifc.bars.step_text import Step
from nbrcheck.model_io.read_design import load_design
from tests.model_io.ifc.bars.bending import Bending
from tests.model_io.ifc.bars.cages import Cage, beam

METHODS = sorted({"fork", "spawn"} & {*multiprocessing.get_all_start_methods()})
forks = pytest.mark.skipif("fork" not in METHODS, reason="only a forked helper inherits the fault")


def drawn(tmp_path, curve="indexed"):
    drawing = Bending(curve=curve, grouping="mapped", related="assembly")
    beam(drawing, "V1", (0, 0, 0), (2, 0, 0), Cage())
    return drawing.save(tmp_path)


def read_here(path, monkeypatch, method):
    """Whether this process read the bars after all. The result is the same either way."""
    alone, here, read = read_ifc(path, jobs=1), [], bars_ahead.read_file_bars
    monkeypatch.setattr(processes, "start_method", lambda: method)
    monkeypatch.setattr(bars_ahead, "_TASK_BYTES", 1)
    monkeypatch.setattr(bars_ahead, "read_file_bars", lambda *given: here.append(1) or read(*given))
    threads = threading.active_count()
    helped = read_ifc(path, jobs=2)
    assert (helped.model, helped.notes, helped.bar_counts) == (alone.model, alone.notes, alone.bar_counts)
    assert helped.bar_counts
    assert (multiprocessing.active_children(), threading.active_count()) == ([], threads)
    return bool(here)


@pytest.mark.parametrize("method", METHODS)
def test_a_helper_reads_swept_bars(tmp_path, monkeypatch, method):
    assert not read_here(drawn(tmp_path), monkeypatch, method)


def test_faceted_bars_are_left_to_the_process_that_parsed_the_file(tmp_path, monkeypatch):
    assert read_here(drawn(tmp_path, "triangles"), monkeypatch, METHODS[0])


@forks
@pytest.mark.parametrize("fault", [lambda _: os._exit(1), lambda text: Step(text[:-200])], ids=["dies", "misses some"])
def test_the_work_of_a_failed_helper_is_redone(tmp_path, monkeypatch, fault):
    monkeypatch.setattr(bars_ahead, "Step", fault)
    assert read_here(drawn(tmp_path), monkeypatch, "fork")


def test_a_damaged_file_leaves_no_helper_waiting(tmp_path, monkeypatch):
    monkeypatch.setattr(bars_ahead, "_TASK_BYTES", 1)
    path = drawn(tmp_path)
    path.write_text(path.read_text().replace("'V1'", "'V1", 1))
    with pytest.raises(InputError, match="damaged"):
        read_ifc(path, jobs=2)
    assert multiprocessing.active_children() == []


@forks
@pytest.mark.parametrize("dies", [False, True])
def test_cover_is_measured_beside_the_layout(tmp_path, monkeypatch, dies):
    path, here, first, cover = drawn(tmp_path), [], os.getpid(), survey.Cover
    alone = load_design([path], jobs=1)

    def measured(*given):
        if dies and os.getpid() != first:
            os._exit(1)
        here.append(1)
        return cover(*given)

    monkeypatch.setattr(processes, "start_method", lambda: "fork")
    monkeypatch.setattr(survey, "_TASK_BARS", 0.01)
    monkeypatch.setattr(survey, "Cover", measured)
    helped = load_design([path], jobs=2)
    assert (helped.elements, helped.notes, bool(here)) == (alone.elements, alone.notes, dies)
