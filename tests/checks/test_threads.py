"""Checks in several threads give what they give alone."""

import gc
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from nbrcheck.checks import built_in_rules
from tests.running import SAMPLES, check


@pytest.fixture
def restless():
    """Threads take turns as often as they can, and the rules have yet to be compiled."""
    built_in_rules._built_in.cache_clear()
    before = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    yield
    sys.setswitchinterval(before)


def test_checks_and_their_calculations(restless):
    paths = [SAMPLES / "road-bridge.yaml", SAMPLES / "building-caissons.yaml", SAMPLES / "road-bridge.yaml"]
    with ThreadPoolExecutor(3) as pool:
        together = list(pool.map(check, paths))
        result = together[0]
        steps = [each.steps for each in pool.map(result.calculation, result.findings)]
    alone = [check(path) for path in paths[:2]]
    assert [each.findings for each in together] == [each.findings for each in (*alone, alone[0])]
    assert steps == [alone[0].calculation(finding).steps for finding in alone[0].findings]


def test_a_check_leaves_the_garbage_collector_alone():
    seen = set()
    check(SAMPLES / "road-bridge.yaml", progress=lambda *_: seen.add(gc.isenabled()))
    assert seen == {True}
