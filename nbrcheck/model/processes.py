"""Helper processes. Whatever one fails to do, the first process does itself, so no result depends on them."""

from __future__ import annotations

import gc
import multiprocessing
import os
import pickle
import sys
import threading
from collections.abc import Callable
from contextlib import closing, suppress
from typing import Any, Generic, TypeVar

S = TypeVar("S")
T = TypeVar("T")

#: A message of no more bytes than this fits in a pipe, whether or not the helper is listening.
_SHORT = 2048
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


class Helper(Generic[S]):
    """Another process. It makes one object, and then runs on it each task that it is sent, until it is closed."""

    def __init__(self, make: Callable[[], S]) -> None:
        """A forked one inherits `make` and all that it refers to. Raises OSError if none can be started."""
        kit: Any = multiprocessing.get_context(start_method())
        self._line, its = kit.Pipe()
        self._sending: threading.Thread | None = None
        with its:
            self._process = kit.Process(target=_serve, args=(make, its, self._line), daemon=True)
            self._process.start()

    def send(self, task: bytes) -> None:
        """From `told` or `asked`. It does not wait for a helper that is busy."""
        if len(task) <= _SHORT and not (self._sending and self._sending.is_alive()):
            self._send(task, None)
        else:
            self._sending = threading.Thread(target=self._send, args=(task, self._sending), daemon=True)
            self._sending.start()

    def _send(self, task: bytes, after: threading.Thread | None) -> None:
        if after:
            after.join()
        with suppress(OSError):
            self._line.send_bytes(task)

    def answer(self) -> Any:
        """What the last task that it was `asked` gave. None if anything raised there, or the process died."""
        try:
            return self._line.recv()
        except (EOFError, OSError):
            return None

    def close(self) -> None:
        self._process.terminate()
        self._process.join()
        if self._sending:
            self._sending.join()
        self._line.close()


def told(task: Callable[[S], object]) -> bytes:
    """A task that gives no answer."""
    return pickle.dumps((task, False), pickle.HIGHEST_PROTOCOL)


def asked(task: Callable[[S], object]) -> bytes:
    return pickle.dumps((task, True), pickle.HIGHEST_PROTOCOL)


def beside(task: Callable[[], T], meanwhile: Callable[[], None], size: int, jobs: int | None) -> T:
    """For a task whose data are too large to send. If it can be forked, this process gets on with `meanwhile`."""
    if start_method() == "fork" and helpers_for(size, jobs):
        with suppress(OSError), closing(Helper(task)) as helper:
            helper.send(asked(_itself))
            meanwhile()
            found: T | None = helper.answer()
            if found is not None:
                return found
    return task()


def _itself(made: T) -> T:
    return made


def _serve(make: Callable[[], object], line: Any, other_end: Any) -> None:
    """Whatever goes wrong here happens again, and is reported, when the first process redoes the work."""
    gc.disable()
    # Held here too, it would keep this process waiting for one that has died.
    other_end.close()
    with suppress(Exception, KeyboardInterrupt):
        made = make()
        while True:
            task, answers = line.recv()
            found = task(made)
            if answers:
                line.send_bytes(pickle.dumps(found, pickle.HIGHEST_PROTOCOL))
            del task, found
