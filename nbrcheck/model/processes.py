"""Share a long list of tasks out among processes. The result never depends on who did which."""

from __future__ import annotations

import gc
import multiprocessing
import os
import pickle
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any, TypeVar

T = TypeVar("T")
#: Takes the numbers of tasks until there are none left.
Work = Callable[[Iterator[int]], T]

#: Each process holds its own copy of the design, so more of them cost more memory than they save time.
_MOST = 4
#: How many tasks repay the start of one more process: a forked one starts at once, and a new one imports and compiles.
_WORTH = {"fork": 150, "spawn": 600}


def cores() -> int:
    count = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(count, _MOST)


def start_method() -> str:
    """Windows has no fork, and it is unsafe on macOS and beside other threads."""
    return "fork" if sys.platform == "linux" and threading.active_count() == 1 else "spawn"


def helpers_for(count: int, jobs: int | None) -> int:
    """Unless `jobs` asks, none is spawned: that imports the caller's own script again, which must be written for it."""
    method = start_method()
    if jobs is None:
        jobs = cores() if method == "fork" else 1
    return 0 if multiprocessing.current_process().daemon else max(0, min(jobs - 1, count // _WORTH[method]))


def shared_out(own: Work[None], theirs: Work[T], count: int, helpers: int) -> list[T]:
    """This process runs `own`, and each helper `theirs`. Gives what the helpers return.

    A helper that cannot start, or dies, returns nothing: the caller must do whatever is then left undone.
    """
    if not helpers:
        own(iter(range(count)))
        return []
    method = start_method()
    kit: Any = multiprocessing.get_context(method)
    started, working, counter = [], [], None
    try:
        with suppress(OSError, ImportError, pickle.PicklingError):
            counter = kit.Value("q", 0)
            for _ in range(helpers):
                started.append(_start(kit, theirs if method == "fork" else None, counter, count))
            if method != "fork":
                # They import meanwhile. A thread sends the job, so that this process need not wait for them.
                job = pickle.dumps(theirs, pickle.HIGHEST_PROTOCOL)
                for _, line in started:
                    threading.Thread(target=_send, args=(line, job), daemon=True).start()
            working = started
        own(_turns(counter, count) if working else iter(range(count)))
        found = []
        for _, line in working:
            with suppress(EOFError, OSError):
                found.append(line.recv())
        return found
    finally:
        for process, line in started:
            process.terminate()
            process.join()
            line.close()


def _start(kit: Any, job: object, counter: Any, count: int) -> tuple[Any, Any]:
    """With no job, it waits for a pickled one."""
    ours, its = kit.Pipe()
    process = kit.Process(target=_help, args=(job, counter, count, its), daemon=True)
    process.start()
    its.close()
    return process, ours


def _send(line: Any, job: bytes) -> None:
    with suppress(OSError):
        line.send_bytes(job)


def _help(job: Work[object] | None, counter: Any, count: int, line: Any) -> None:
    """Whatever goes wrong here happens again, and is reported, when the first process redoes the work."""
    gc.disable()
    with suppress(Exception, KeyboardInterrupt):
        work = job or pickle.loads(line.recv_bytes())
        line.send(work(_turns(counter, count)))


def _turns(counter: Any, count: int) -> Iterator[int]:
    while True:
        with counter.get_lock():
            turn = counter.value
            counter.value = turn + 1
        if turn >= count:
            return
        yield turn
