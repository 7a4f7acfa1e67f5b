"""Refusals that name the file, the place and the cause."""

from __future__ import annotations

import difflib
from collections.abc import Iterable
from dataclasses import dataclass

from nbrcheck.model.text import Lang, Text


@dataclass(frozen=True)
class Problem:
    """One thing wrong with an input. `place` is a line, a row, a key or an IFC entity."""

    file: str
    place: Text | str
    cause: Text

    def describe(self, lang: Lang = "en") -> str:
        place = self.place if isinstance(self.place, str) else self.place(lang)
        return ": ".join(part for part in (self.file, place, self.cause(lang)) if part)


class InputError(Exception):
    """The run cannot go on. `problems` holds everything found wrong, not only the first."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__("\n".join(problem.describe() for problem in problems))
        self.problems = problems


class BadValue(ValueError):
    """A value that cannot be read. Whoever catches it knows the file and the place."""

    def __init__(self, en: str, pt: str, **values: object) -> None:
        self.cause = Text(en, pt).fill(**values)
        super().__init__(self.cause.en)


def quoted(value: object) -> str:
    """A user's value as a message shows it: short, on one line, with no control characters."""
    text = str(value)
    return repr(text if len(text) <= 60 else text[:57] + "...")


def suggestion(word: str, known: Iterable[str]) -> Text:
    """A "did you mean" for the nearest of `known`, or an empty text when none is near."""
    by_folded = {name.casefold(): name for name in known}
    nearest = difflib.get_close_matches(word[:100].casefold(), by_folded, n=1, cutoff=0.6)
    if not nearest:
        return Text("", "")
    return Text("; did you mean '{name}'?", "; você quis dizer '{name}'?").fill(name=by_folded[nearest[0]])
