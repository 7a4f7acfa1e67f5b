"""The time and the memory that a fresh Python process takes, with the helper processes that it starts."""

import os
import subprocess
import sys
import threading
import time
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

_EVERY = 0.5


class Cost(NamedTuple):
    seconds: float
    #: The peak of all the processes together; on macOS, of the largest.
    megabytes: float


def cost(arguments, clock="wall", exits=(0,)):
    """Start-up included."""
    start, done, peaks = time.perf_counter(), threading.Event(), []
    process = subprocess.Popen([sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL)

    def watch():
        while not done.wait(_EVERY):
            peaks.append(_together(process.pid))

    threading.Thread(target=watch, daemon=True).start()
    _, status, usage = os.wait4(process.pid, 0)
    wall = time.perf_counter() - start
    done.set()
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in exits:
        sys.exit(f"{arguments} ended with {process.returncode}")
    peak = max([usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024), *peaks])
    return Cost(usage.ru_utime + usage.ru_stime if clock == "cpu" else wall, peak / 1e6)


def _together(pid):
    """The bytes that a process and its children hold now, with what they share counted once. Linux alone tells."""
    with suppress(OSError):
        lists = Path(f"/proc/{pid}/task").glob("*/children")
        if children := [child for path in lists for child in path.read_text().split()]:
            lines = (line for each in (pid, *children) for line in _status(each))
            return 1024 * sum(int(line.split()[1]) for line in lines if line.startswith("Pss:"))
    return 0


def _status(pid):
    return Path(f"/proc/{pid}/smaps_rollup").read_text().splitlines()
