"""Reads a large file's bars from its text in another process, while this one parses the file and reads its members."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from mmap import ACCESS_READ, mmap
from pathlib import Path
from typing import NoReturn

import numpy as np

from nbrcheck.model.notes import Note
from nbrcheck.model.processes import Helper, asked, helpers_for
from nbrcheck.model_io.ifc.bars.file_bars import FileBars, bars_in, has_bars, read_file_bars
from nbrcheck.model_io.ifc.bars.step_text import Census, Step
from nbrcheck.model_io.ifc.document import Document
from nbrcheck.model_io.ifc.unit_assignment import Units

#: So much text counts as one task, in deciding whether a process repays its start.
_TASK_BYTES = 40_000
_Answer = tuple[Census, FileBars, list[Note]]


class BarsAhead:
    def __init__(self, jobs: int | None) -> None:
        self._jobs = jobs
        self._helpers: dict[Path, Helper[Step]] = {}

    def start(self, text: Path) -> None:
        """Before the file is parsed."""
        if text not in self._helpers and helpers_for(text.stat().st_size // _TASK_BYTES, self._jobs) > len(
            self._helpers
        ):
            with suppress(OSError, ImportError):
                self._helpers[text] = Helper(partial(_scanned, text))

    def opened(self, document: Document) -> None:
        if helper := self._helpers.get(document.path):
            helper.send(asked(partial(_read, document.name, document.units)))

    def of(self, document: Document) -> FileBars | None:
        """None if it has no bars. They are read here unless a helper found in the text just what IfcOpenShell did."""
        if not has_bars(document):
            return None
        expected = Census.of(document.file.entity_names())
        helper = self._helpers.get(document.path)
        answer: _Answer | None = helper.answer() if helper else None
        if answer:
            found, bars, notes = answer
            if found == expected:
                document.notes += notes
                return bars
        return read_file_bars(document, expected)

    def close(self) -> None:
        while self._helpers:
            self._helpers.popitem()[1].close()


class _NeedsParser(Exception):
    """Only IfcOpenShell reads faceted solids, splines and whatever is damaged."""


class _Unparsed(Document):
    """All that is known of a file without IfcOpenShell."""

    def __init__(self, name: str, units: Units) -> None:
        self.name, self.units, self.notes = name, units, []

    def __getattr__(self, name: str) -> NoReturn:
        raise _NeedsParser


def _scanned(text: Path) -> Step:
    # A mapped file that is cut short or goes off the network ends the process, which only a helper can afford.
    with text.open("rb") as file, mmap(file.fileno(), 0, access=ACCESS_READ) as written:
        return Step(written)


def _read(name: str, units: Units, step: Step) -> _Answer:
    document = _Unparsed(name, units)
    with np.errstate(all="ignore"):
        return step.census(), bars_in(step, document), document.notes
