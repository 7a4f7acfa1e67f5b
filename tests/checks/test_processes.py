"""A check shared among processes gives what one process gives."""

import pytest

from nbrcheck.model import processes
from nbrcheck.reports.json_report import render_json
from tests.running import DEMO, SAMPLES, check


def shared(monkeypatch, method, *paths, **options):
    """The first process takes one task, so that the helper is sure to get the rest."""
    monkeypatch.setattr(processes, "start_method", lambda: method)
    monkeypatch.setattr(processes, "_WORTH", {method: 1})
    sent, share_out = [], processes.shared_out

    def lazily(own, theirs, count, helpers):
        sent.extend(
            share_out(lambda turns: own(n for _, n in zip(range(1), turns, strict=False)), theirs, count, helpers)
        )
        return sent[len(sent) - helpers :]

    monkeypatch.setattr("nbrcheck.checks.checker.shared_out", lazily)
    return check(*paths, jobs=2, **options), sent


@pytest.mark.parametrize(
    "method", [each for each in ("fork", "spawn") if each in processes.multiprocessing.get_all_start_methods()]
)
@pytest.mark.parametrize(("paths", "analyse"), [([SAMPLES / "building.yaml"], False), (DEMO, True)])
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_same_bytes_and_calculations(monkeypatch, method, paths, analyse):
    alone = check(*paths, jobs=1, analyse=analyse)
    together, sent = shared(monkeypatch, method, *paths, analyse=analyse)
    assert any(share.found for share in sent)
    assert b"".join(render_json(together)) == b"".join(render_json(alone))
    pairs = list(zip(together.findings, alone.findings, strict=True))[::7]
    assert [together.calculation(a).steps for a, _ in pairs] == [alone.calculation(b).steps for _, b in pairs]


def test_what_a_dead_helper_took_is_done_again(monkeypatch):
    def dies(job, counter, count, line):
        next(processes._turns(counter, count))

    alone = check(SAMPLES / "building.yaml", jobs=1)
    monkeypatch.setattr(processes, "_help", dies)
    together, sent = shared(monkeypatch, "fork", SAMPLES / "building.yaml")
    assert (sent, together.findings) == ([], alone.findings)
