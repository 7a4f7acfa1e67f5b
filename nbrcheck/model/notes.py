"""What a run tells its user besides findings: notes, and its progress."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Literal, NamedTuple

from nbrcheck.model.text import Text

#: Told what a long run is doing, how much of it is done, and how much there is.
Progress = Callable[[Text, int, int], None]


def no_progress(stage: Text, done: int, total: int) -> None:
    """Show nothing."""


class Question(NamedTuple):
    """What a reader must be told before an element's forces are all read. It becomes a `missing_data` finding."""

    field: str
    why: Text


class Note(NamedTuple):
    """Something that a reader assumed, repaired or skipped. A `warning` is also shown in the terminal."""

    text: Text
    element: str | None = None
    level: Literal["info", "warning"] = "info"
    #: All that it is about, by id or else by name, where its text names only the first few.
    elements: tuple[str, ...] = ()

    def about(self, names: Iterable[str]) -> Note:
        """With all of `names` kept for the annex, if its text cuts them short."""
        return self._replace(elements=tuple(dict.fromkeys(names))) if ", …" in self.text.en else self
