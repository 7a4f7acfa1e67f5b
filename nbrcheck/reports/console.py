"""Print to whatever console there is: any code page, with or without colour, and perhaps already closed."""

from __future__ import annotations

import codecs
import os
import re
import sys
import time
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TextIO

import click

from nbrcheck.model.text import Lang, Text

_COLOURS = {
    "fail": "red",
    "error": "magenta",
    "warning": "yellow",
    "missing_data": "cyan",
    "waived": "blue",
    "pass": "green",
}
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]")
_SPELLED = {
    "≥": ">=",
    "≤": "<=",
    "∞": "inf",
    "×": "x",
    "√": "sqrt",
    "−": "-",
    "–": "-",
    "→": "->",
    "°": " deg",
    "Ø": "D",
}
_QUIET_SECONDS = 1.0


def _spell(error: UnicodeError) -> tuple[str, int]:
    """Write a character that the console lacks in the ones that it has: γ as gamma, ≥ as >=."""
    assert isinstance(error, UnicodeEncodeError)
    character = error.object[error.start]
    name = unicodedata.name(character, "")
    bare = unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode()
    greek = name.split()[-1].lower() if name.startswith("GREEK") else ""
    return _SPELLED.get(character) or greek or bare or "?", error.start + 1


codecs.register_error("nbrcheck", _spell)


@contextmanager
def _surviving(stream: TextIO) -> Iterator[None]:
    """A reader that has gone, as after `| head`, changes neither the run nor its exit code."""
    try:
        yield
        stream.flush()
    except OSError as error:
        # Windows reports a closed pipe as an invalid argument.
        if not isinstance(error, BrokenPipeError) and (sys.platform != "win32" or error.errno != 22):
            raise
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def show(lines: Iterable[str | tuple[str, str | None]], error: bool = False) -> None:
    """Print lines, each perhaps with the status that colours it. Control characters in users' text are defused."""
    stream = sys.stderr if error else sys.stdout
    if stream is None:
        return
    encoding = stream.encoding or "utf-8"
    with _surviving(stream):
        for line in lines:
            text, status = (line, None) if isinstance(line, str) else line
            text = _CONTROL.sub(" ", text).encode(encoding, "nbrcheck").decode(encoding)
            if status and not os.environ.get("NO_COLOR"):
                text = click.style(text, fg=_COLOURS[status], bold=True)
            click.echo(text, file=stream)


def show_data(chunks: Iterable[str]) -> None:
    """Print ASCII data for another program, with the same line ends everywhere."""
    with _surviving(sys.stdout):
        sys.stdout.buffer.writelines(chunk.encode("ascii") for chunk in chunks)


class ProgressLine:
    """One line on a terminal's standard error, once a run has taken a second."""

    def __init__(self, lang: Lang) -> None:
        self._lang = lang
        self._next = time.monotonic() + _QUIET_SECONDS if sys.stderr and sys.stderr.isatty() else float("inf")
        self._width = 0

    def __call__(self, stage: Text, done: int, total: int) -> None:
        if (now := time.monotonic()) >= self._next:
            self._next = now + 0.2
            self._write(f"{stage(self._lang)}... {100 * done // total} %" if total else f"{stage(self._lang)}...")

    def clear(self) -> None:
        if self._width:
            self._write("")

    def _write(self, text: str) -> None:
        with _surviving(sys.stderr):
            sys.stderr.write("\r" + text.ljust(self._width) + "\r")
        self._width = len(text)
