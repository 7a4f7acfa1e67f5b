"""One task done in another process, while this one goes on. If it is not done there, the caller does it."""

from __future__ import annotations

import gc
import multiprocessing
from collections.abc import Callable
from contextlib import closing, suppress
from typing import Any, Generic, TypeVar

from nbrcheck.model import processes

T = TypeVar("T")
#: Its argument waits for the next thing that it is told.
Task = Callable[[Callable[[], Any]], T]


class Helper(Generic[T]):
    def __init__(self, task: Task[T]) -> None:
        """Raises OSError if no process can be started."""
        kit: Any = multiprocessing.get_context(processes.start_method())
        self._line, its = kit.Pipe()
        with its:
            self._process = kit.Process(target=_run, args=(task, its, self._line), daemon=True)
            self._process.start()

    def tell(self, news: object) -> None:
        with suppress(OSError):
            self._line.send(news)

    def result(self) -> T | None:
        """None if the task raised, or the process died."""
        with suppress(EOFError, OSError):
            found: T = self._line.recv()
            return found
        return None

    def close(self) -> None:
        self._process.terminate()
        self._process.join()
        self._line.close()


def beside(task: Callable[[], T], meanwhile: Callable[[], None], size: int, jobs: int | None) -> T:
    """For a task whose data are too large to send. If it can be forked, this process gets on with `meanwhile`."""
    if processes.start_method() == "fork" and processes.helpers_for(size, jobs):
        with suppress(OSError), closing(Helper(lambda _: task())) as helper:
            meanwhile()
            if (found := helper.result()) is not None:
                return found
    return task()


def _run(task: Task[object], line: Any, other_end: Any) -> None:
    """Whatever goes wrong here happens again, and is reported, when the first process redoes the work."""
    gc.disable()
    # Held here too, it would keep this process waiting for one that has died.
    other_end.close()
    with suppress(Exception, KeyboardInterrupt):
        line.send(task(line.recv))
