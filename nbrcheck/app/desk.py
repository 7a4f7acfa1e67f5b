"""One revision and its latest result. Changes take turns, and each is followed by a check in the background."""

from __future__ import annotations

import gc
import secrets
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVar

import nbrcheck.api as api
from nbrcheck.app.folder import ANSWERS, ITEMS, Revision
from nbrcheck.app.wording import as_refusal, explained, refusal, sentences
from nbrcheck.checks.memory import Memory
from nbrcheck.checks.result import Result
from nbrcheck.model.errors import InputError
from nbrcheck.model.processes import cores
from nbrcheck.model.text import Lang, Text
from nbrcheck.model_io.files import sha256
from nbrcheck.reports.output import write_atomically
from nbrcheck.reports.review_file import ReviewFile

T = TypeVar("T")


class Desk:
    def __init__(self, revision: Revision, lang: Lang) -> None:
        self.revision, self.lang = revision, lang
        self.result: Result | None = None
        #: Why there is no result.
        self.problems: list[str] = []
        #: What of the last change was undone, and why.
        self.refused: list[tuple[str, list[str]]] = []
        #: Changes whenever the pages would.
        self.version = secrets.token_hex(4)
        #: While a check runs: what it is doing, how much of that is done, and how much there is.
        self.stage: tuple[str, int, int] | None = None
        #: The files that the last change brought, each with the one that it displaced.
        self.fresh: dict[Path, Path | None] = {}
        #: Whether the last change was an answer.
        self.answered = False
        self._turn, self._memory = threading.Lock(), Memory()
        #: A token for each answer that waits for its turn.
        self._queued: set[object] = set()
        self._seen: dict[str, tuple[int, int]] = {}
        self._sound_answers: bytes | None = None
        self._kept: dict[object, tuple[Result, Any]] = {}

    def refresh(self) -> None:
        """Check if the files are not those last checked, as when one was saved again from Excel."""
        if self._turn.acquire(blocking=False):
            self._go_on(lambda: None)

    def change(self, edit: Callable[[], object], is_answer: bool = False) -> None:
        """Returns once `edit` has written its files. What it raises is the caller's.

        Answers that wait together share one check.
        """

        def guarded() -> None:
            if self.revision.is_closed:
                raise refusal("closed", name=self.revision.name)
            self.refused = []
            edit()
            self.version = secrets.token_hex(4)

        token = object()
        if is_answer:
            self._queued.add(token)
        self._turn.acquire()
        self._queued.discard(token)
        if not is_answer and self.answered and self.revision.fingerprint != self._seen:
            self._settle()
        self._go_on(guarded, is_answer)

    @contextmanager
    def settled(self) -> Iterator[Result]:
        """The result of the files as they are, which no change replaces meanwhile."""
        with self._turn:
            if self.revision.fingerprint != self._seen:
                self._settle()
            yield self.checked

    @contextmanager
    def issued(self) -> Iterator[Result]:
        """The same, for others to read: its items keep their numbers from now on.

        Until then they may change, so that what an answer settles leaves no gap in them.
        """
        with self.settled() as result:
            review = ReviewFile(self.revision.file(ITEMS))
            numbered = len(review.items)
            review.keep_numbers(result)
            if len(review.items) > numbered:
                review.save()
                # The numbers change no finding, so the result is also that of the file with them.
                digest = sha256(review.path)
                result.inputs = [each._replace(sha256=digest) if each.file == ITEMS else each for each in result.inputs]
                self._seen[ITEMS] = self.revision.fingerprint[ITEMS]
            yield result

    def leave(self) -> None:
        """Stop its helper processes, unless a check is using them."""
        if self._turn.acquire(blocking=False):
            self._memory.close()
            self._turn.release()

    @property
    def checked(self) -> Result:
        if self.result is None:
            raise refusal("no_result")
        return self.result

    def once(self, work: Callable[[Result], T], result: Result) -> T:
        """What `work` gives for a result, worked out once."""
        kept = self._kept.get(key := getattr(work, "func", work))
        if kept is None or kept[0] is not result:
            kept = self._kept[key] = (result, work(result))
        value: T = kept[1]
        return value

    def _go_on(self, edit: Callable[[], None], may_wait: bool = False) -> None:
        """The turn is held, and passes to the check if there is one."""
        is_stale = False
        try:
            edit()
            is_stale = self.revision.fingerprint != self._seen and not (may_wait and self._queued)
        finally:
            if not is_stale:
                self._turn.release()
        if is_stale:
            self.stage = (sentences(self.lang)["checking"], 0, 0)
            threading.Thread(target=self._in_background, daemon=True).start()

    def _in_background(self) -> None:
        try:
            self._settle()
        finally:
            self._turn.release()

    def _settle(self) -> None:
        # Almost all that a check builds lives to its end, so searching it for garbage meanwhile is wasted time.
        gc.disable()
        try:
            while True:
                try:
                    self._seen = self.revision.fingerprint
                    self.result, self.problems = self._check(), []
                    return
                except Exception as error:
                    if not self._undo(as_refusal(error)):
                        raise
        except Exception as error:
            self.result, self.problems = None, self._explained(as_refusal(error))
        finally:
            self.fresh, self.answered, self._kept, self.version = {}, False, {}, secrets.token_hex(4)
            self.stage = None
            gc.enable()

    def _check(self) -> Result | None:
        revision, answers = self.revision, self.revision.file(ANSWERS)
        if not revision.received:
            return None
        if not revision.file(ITEMS).exists():
            ReviewFile(revision.file(ITEMS)).save()
        self._seen = revision.fingerprint
        result = api.check(*revision.files, lang=self.lang, progress=self._progress, memory=self._memory, jobs=cores())
        self._sound_answers = answers.read_bytes() if answers.exists() else b"format: 1\n"
        return result

    def _progress(self, stage: Text, done: int, total: int) -> None:
        self.stage = (stage(self.lang), done, total)

    def _undo(self, error: InputError) -> bool:
        """Take out the new files that stop the check, or else the new answers. Whether there were any."""
        said, answers = sentences(self.lang), self.revision.file(ANSWERS)
        named = {Path(problem.file).name for problem in error.problems}
        blamed = [path for path in self.fresh if path.name in named]
        if blamed := blamed or (list(self.fresh) if self.result else []):
            for path in blamed:
                self.revision.withdraw(path)
                if displaced := self.fresh.pop(path):
                    self.revision.take(displaced, path.name)
            title = said["file_refused"].format(names=", ".join(path.name for path in blamed))
        elif self.result and self._sound_answers and self.answered:
            write_atomically(answers, self._sound_answers)
            title, self.answered = said["answer_refused"], False
        else:
            return False
        self.refused = [*self.refused, (title, self._explained(error))]
        return True

    def _explained(self, error: InputError) -> list[str]:
        return explained(error.problems, self.lang, self.revision.file(ANSWERS))
