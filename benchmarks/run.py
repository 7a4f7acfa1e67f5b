"""Times whole checks against a bare `ifcopenshell.open` of 100,000 bars. Exits 1 if a ratio is missed.

From the root of the checkout, on Linux or macOS: python -m benchmarks.run [JOB ...]
"""

import argparse
import compileall
import copy
import gc
import json
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from itertools import pairwise
from pathlib import Path
from statistics import median

from benchmarks.cost import cost

MOST_MEMORY, MOST_GROWTH = 3, 12
#: Beside another thread nothing is forked, so helper processes start as they do on Windows.
_SPAWNING = """
import threading
from nbrcheck.__main__ import start
threading.Thread(target=threading.Event().wait, daemon=True).start()
start()
"""
_GIVEN = {"project": {"structure": "building", "aggregate": "19 mm"}, "defaults": [{"set": {"steel": "CA-50"}}]}
_ANALYSED = {
    "project": _GIVEN["project"] | {"analysis": {"loads_confirmed": True, "wind": {"v0": "30 m/s", "category": "IV"}}},
    "defaults": [
        *_GIVEN["defaults"],
        {"where": {"kind": "slab"}, "set": {"loads": {"occupancy": "dwelling", "finishes": "1 kPa"}}},
        {"where": {"kind": "beam"}, "set": {"loads": {"wall": "4 kN/m"}}},
        {"where": {"kind": "footing"}, "set": {"allowable_pressure": "600 kPa"}},
    ],
}


def _write(path, kind, size, curve, grouping):
    from benchmarks.building import write_building, write_tower
    from benchmarks.force_table import write_forces

    if kind == "tower":
        write_tower(path, size, curve, grouping)
    else:
        write_building(path, size, curve, grouping)
        write_forces(path, path.with_suffix(".csv"))


def generated(folder, kind, size, curve="indexed", grouping="placed"):
    """A frame of so many members, with its table of forces beside it, or a tower of so many storeys."""
    path = folder / f"{kind}-{size}-{curve}-{grouping}.ifc"
    if not path.exists():
        # A child's peak memory starts from its parent's, so the parent stays small.
        with ProcessPoolExecutor(1) as pool:
            pool.submit(_write, path, kind, size, curve, grouping).result()
    return path


def opening(path, clock="wall"):
    return cost(["-c", "import sys, ifcopenshell; ifcopenshell.open(sys.argv[1])", path], clock)


class Bench:
    """Each job yields its ratios: a name, the figure, and the most that it may be."""

    def __init__(self, folder, options):
        self.folder, self.options = folder, options
        self.frame, self.small = (self._file("frame", options.members // n) for n in (1, 10))
        self.given, self.analysed = folder / "given.json", folder / "analysed.json"
        self.given.write_text(json.dumps(_GIVEN))
        self.analysed.write_text(json.dumps(_ANALYSED))

    def _file(self, kind, size):
        return generated(self.folder, kind, size, self.options.curve, self.options.grouping)

    def _check(self, *files):
        start = ["-c", _SPAWNING] if self.options.spawn else ["-m", "nbrcheck"]
        return cost([*start, "check", *files, "-o", self.folder / "result.json"], exits=(0, 1, 3))

    def _against_open(self, name, most, large, small):
        """A shared machine changes speed from minute to minute, so each check is set against the opens beside it."""
        opens, checks, tenths = [opening(self.frame)], [], []
        for _ in range(self.options.repeat):
            checks.append(self._check(*large))
            opens.append(opening(self.frame))
            tenths.append(self._check(*small))
        for what, costs in (("open", opens), (name, checks), ("a tenth of it", tenths)):
            print(f"{what}:", "; ".join(f"{each.seconds:.1f} s, {each.megabytes:.0f} MB" for each in costs))
        bare = [(a.seconds + b.seconds) / 2 for a, b in pairwise(opens)]
        yield f"{name}: time", median(each.seconds / one for each, one in zip(checks, bare, strict=True)), most
        yield f"{name}: memory", max(each.megabytes for each in checks) / opens[0].megabytes, MOST_MEMORY
        growth = median(a.seconds / b.seconds for a, b in zip(checks, tenths, strict=True))
        yield f"{name}: ten times the members", growth, MOST_GROWTH

    def bars(self):
        yield from self._against_open("bars", 4, [self.frame, self.given], [self.small, self.given])

    def forces(self):
        large, small = ([path, path.with_suffix(".csv"), self.given] for path in (self.frame, self.small))
        yield from self._against_open("bars and 50 rows a member", 10, large, small)

    def whole(self):
        large, small = ([self._file("tower", storeys), self.analysed] for storeys in (20, 2))
        yield from self._against_open("20 storeys, analysed", 20, large, small)

    def reports(self):
        with ProcessPoolExecutor(1) as pool:
            seconds = pool.submit(_reported, [self.frame, self.given], self.folder).result()
        print("one after another:", "; ".join(f"{name} {spent:.1f} s" for name, spent in seconds.items()))
        plain = seconds.pop("result.json")
        for name, spent in seconds.items():
            yield f"{name} adds", spent / plain, 1 / 3

    def again(self):
        with ProcessPoolExecutor(1) as pool:
            seconds = pool.submit(_in_turn, self._file("tower", 20), self.folder / "answers.json").result()
        print("as the app checks:", "; ".join(f"{name} {spent:.1f} s" for name, spent in seconds.items()))
        first = seconds.pop("first")
        for name, spent in seconds.items():
            yield f"checking again after {name}", spent / first, 1 / 4


def _reported(files, folder):
    """The seconds of a check with its JSON, and then of each other report."""
    gc.disable()
    start, seconds = time.perf_counter(), {}
    import nbrcheck

    result = nbrcheck.check(*files)
    for name in ("result.json", "report.xlsx", "report.pdf"):
        nbrcheck.write_report(result, folder / name)
        seconds[name], start = time.perf_counter() - start, time.perf_counter()
    return seconds


def _answers():
    """The project after each of a reviewer's answers. The last changes every force."""
    answers = copy.deepcopy(_ANALYSED)
    slabs, _, footings = (default["set"] for default in answers["defaults"][1:])
    settings = answers["project"]["analysis"]
    settings["loads_confirmed"] = False
    yield "first", answers
    settings["loads_confirmed"] = True
    yield "the loads are confirmed", answers
    answers["project"]["water_cement"] = "0.55"
    yield "the water/cement ratio", answers
    footings["allowable_pressure"] = "500 kPa"
    yield "the footings' allowable pressure", answers
    answers["waivers"] = [{"rule": "nbr6118/cover", "element": "V*", "justification": "Coated", "by": "Reviewer"}]
    yield "a waiver", answers
    slabs["loads"]["finishes"] = "1.5 kPa"
    yield "a load on every slab", answers


def _in_turn(tower, project):
    """As in the app, a check runs in a thread, so that helper processes are spawned, and the collector rests."""
    import nbrcheck
    from nbrcheck.model.processes import cores

    memory, seconds = nbrcheck.Memory(), {}
    with ThreadPoolExecutor(1) as thread:
        for name, answers in _answers():
            project.write_text(json.dumps(answers))
            gc.disable()
            start = time.perf_counter()
            thread.submit(nbrcheck.check, tower, project, memory=memory, jobs=cores()).result()
            seconds[name] = time.perf_counter() - start
            gc.enable()
            gc.collect()
    return seconds


def main():
    jobs = ("bars", "forces", "whole", "reports", "again")
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("jobs", nargs="*", metavar="JOB", help=f"of {', '.join(jobs)}; all by default")
    parser.add_argument("--members", type=int, default=4000, help="in the larger frame")
    parser.add_argument("--repeat", type=int, default=3, help="the median counts")
    parser.add_argument("--curve", default="indexed", help="how bars are drawn: indexed, polyline, composite, ...")
    parser.add_argument("--grouping", default="placed", help="placed, single, mapped, set, mapped_set or nested")
    parser.add_argument("--spawn", action="store_true", help="start helper processes as on Windows, with no fork")
    parser.add_argument("--keep", type=Path, help="a folder in which to keep the buildings, and find them next time")
    options = parser.parse_args()
    if unknown := set(options.jobs) - set(jobs):
        parser.error(f"no such job: {', '.join(unknown)}")
    # As pip does on installing it; Python may have been told to write no bytecode.
    compileall.compile_dir(Path(__file__).parents[1] / "nbrcheck", quiet=2)
    with tempfile.TemporaryDirectory() as scratch:
        folder = options.keep or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        bench = Bench(folder, options)
        ratios = [ratio for job in options.jobs or jobs for ratio in getattr(bench, job)()]
    for name, ratio, most in ratios:
        print(f"{name}: {ratio:.2f} (at most {most:.3g}){'' if ratio <= most else ' MISSED'}")
    return any(ratio > most for _, ratio, most in ratios)


if __name__ == "__main__":
    sys.exit(main())
