"""What was read from IFC files, kept so that the next check of the same files need not read them again."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from copy import copy, deepcopy
from dataclasses import replace

from nbrcheck.model import Element
from nbrcheck.model.design import InputFile
from nbrcheck.model_io.source import Source


class KeptIfc:
    def __init__(self) -> None:
        self._files: list[InputFile] = []
        self._source: Source | None = None

    def source(self, files: Sequence[InputFile], read: Callable[[], Source]) -> Source:
        """Each check gets its own copy of what merging changes, and shares the rest: geometry, bars, spans."""
        if self._source is None or self._files != list(files):
            self._source = None
            self._files, self._source = list(files), read()
        kept = self._source
        elements = list(map(_copied, kept.model.elements or ()))
        model = kept.model.model_copy(update={"project": deepcopy(kept.model.project), "elements": elements})
        return replace(kept, model=model, inferred={name: set(fields) for name, fields in kept.inferred.items()})


def _copied(element: Element) -> Element:
    made = copy(element)
    made.__dict__["forces"] = None if element.forces is None else list(map(copy, element.forces))
    return made
