"""A check shared among processes gives what one process gives."""

import json
import multiprocessing
import os
from itertools import islice

import pytest

import nbrcheck
from nbrcheck.checks import checker, crew
from nbrcheck.model import processes
from nbrcheck.reports.json_report import render_json
from tests.running import DEMO, SAMPLES, check, write

METHODS = sorted({"fork", "spawn"} & {*multiprocessing.get_all_start_methods()})
BUILDING = SAMPLES / "building.yaml"
forks = pytest.mark.skipif("fork" not in METHODS, reason="only a forked helper inherits the fault")
pytestmark = pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")


def shared(monkeypatch, method):
    """This process takes one batch, so that a helper is sure to get the rest. Gives what helpers send back."""
    monkeypatch.setattr(processes, "start_method", lambda: method)
    monkeypatch.setattr(processes, "_WORTH", {method: 1})
    monkeypatch.setattr(crew, "_FEW", 2)
    sent, share = [], crew.Crew.share

    def lazily(self, task, batches, own):
        sent.extend(found := share(self, task, batches, lambda turns: own(islice(turns, 1))))
        return found

    monkeypatch.setattr(crew.Crew, "share", lazily)
    return sent


def text_of(result):
    return b"".join(render_json(result))


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(("paths", "analyse"), [([BUILDING], False), (DEMO, True)])
def test_same_bytes_and_calculations(monkeypatch, method, paths, analyse):
    alone = check(*paths, jobs=1, analyse=analyse)
    sent = shared(monkeypatch, method)
    together = check(*paths, jobs=2, analyse=analyse)
    assert any(share.found for share, _ in (each for each in sent if isinstance(each, tuple)))
    assert any(each for each in sent if isinstance(each, dict)) == analyse
    assert text_of(together) == text_of(alone)
    pairs = list(zip(together.findings, alone.findings, strict=True))[::7]
    assert [together.calculation(a).steps for a, _ in pairs] == [alone.calculation(b).steps for _, b in pairs]
    assert multiprocessing.active_children() == []


@forks
def test_what_a_dead_helper_took_is_done_again(monkeypatch):
    def dies_in_a_helper(self, batches, turns):
        if os.getpid() != first:
            next(turns)
            os._exit(1)
        return share(self, batches, turns)

    alone, sent = check(BUILDING, jobs=1), shared(monkeypatch, "fork")
    first, share = os.getpid(), checker.Checker._share
    monkeypatch.setattr(checker.Checker, "_share", dies_in_a_helper)
    assert (check(BUILDING, jobs=2).findings, sent) == (alone.findings, [])


@pytest.mark.parametrize("method", METHODS)
def test_a_memory_keeps_its_helper_until_it_is_closed(tmp_path, monkeypatch, method):
    def again(size):
        path = write(tmp_path, json.dumps({"defaults": [{"set": {"aggregate": size}}]}), "p.json")
        assert text_of(check(DEMO[0], path, memory=memory, jobs=2)) == text_of(check(DEMO[0], path, jobs=1))
        return {child.pid for child in multiprocessing.active_children()}

    memory = nbrcheck.Memory()
    shared(monkeypatch, method)
    [first] = again("19 mm")
    assert again("25 mm") == {first}
    multiprocessing.active_children()[0].kill()
    assert again("38 mm") == set()
    assert len(again("19 mm")) == 1
    memory.close()
    assert multiprocessing.active_children() == []


def test_a_stopped_or_refused_check_leaves_no_helper(tmp_path, monkeypatch):
    def stop(stage, done, total):
        if multiprocessing.active_children() and stage.en == "Checking elements":
            raise KeyboardInterrupt

    shared(monkeypatch, "spawn")
    monkeypatch.setattr(crew, "_ELEMENT_BYTES", 1)
    with pytest.raises(KeyboardInterrupt):
        check(BUILDING, memory=(memory := nbrcheck.Memory()), jobs=2, progress=stop)
    with pytest.raises(nbrcheck.InputError):
        check(write(tmp_path, "elements: ["), jobs=2)
    assert multiprocessing.active_children() == []
    assert check(BUILDING, memory=memory, jobs=1).findings == check(BUILDING, jobs=1).findings
