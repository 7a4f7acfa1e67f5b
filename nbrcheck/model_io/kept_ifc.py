"""What was read from IFC files, kept so that the next check of the same files need not read them again."""

from __future__ import annotations

import pickle
from collections.abc import Callable, Sequence
from dataclasses import replace

from nbrcheck.model.design import InputFile
from nbrcheck.model_io.source import Source


class KeptIfc:
    def __init__(self) -> None:
        self._files: list[InputFile] = []
        self._geometry: Source | None = None
        self._records = b""

    def source(self, files: Sequence[InputFile], read: Callable[[], Source]) -> Source:
        """Merging changes the records, so each check gets its own copy of them. The geometry is shared."""
        if self._geometry and self._files == list(files):
            kept: Source = pickle.loads(self._records)
            return replace(
                kept, shapes=self._geometry.shapes, solids=self._geometry.solids, supports=self._geometry.supports
            )
        self._geometry = None
        source = read()
        self._records = pickle.dumps(replace(source, shapes={}, solids={}, supports=None), pickle.HIGHEST_PROTOCOL)
        self._files, self._geometry = list(files), source
        return source
