"""The model's geometry, as the 3D view and the snapshots need it."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from nbrcheck.checks.result import Finding, Result
from nbrcheck.model.drawn import BarShape

Points = NDArray[np.float64]
#: An element this many times farther from the middle than most is a stray, and is left out of the whole view.
_STRAY = 50


class Solids:
    def __init__(self, result: Result) -> None:
        self.shapes = {e.id: result.shapes[e.id] for e in result.elements if e.id in result.shapes}
        self._bars: dict[str, list[BarShape]] = {}
        #: The lowest and the highest corner of each element that has anything to draw.
        self.boxes: dict[str, Points] = {}
        for element, shape in self.shapes.items():
            clouds = [shape.vertices] if len(shape.triangles) else [bar.points for bar in self.bars_in(element)]
            if clouds and np.isfinite(box := box_of(clouds)).all():
                self.boxes[element] = box

    def bars_in(self, element: str) -> list[BarShape]:
        if element not in self._bars:
            bars = self.shapes[element].bars() if element in self.shapes else []
            self._bars[element] = [bar for bar in bars if len(bar.points) > 1]
        return self._bars[element]

    def bars_of(self, finding: Finding) -> list[BarShape]:
        """The bars that a finding names. One that runs through several elements is kept under only one of them."""
        names = set(finding.bars)
        own = [bar for bar in self.bars_in(finding.element) if bar.global_id in names] if names else []
        elsewhere = sorted(names.difference(bar.global_id for bar in own))
        return own + [bar for name in elsewhere for bar in self._by_name.get(name, ())]

    @cached_property
    def _by_name(self) -> dict[str, list[BarShape]]:
        found: dict[str, list[BarShape]] = {}
        for element in self.shapes:
            for bar in self.bars_in(element):
                found.setdefault(bar.global_id, []).append(bar)
        return found

    def box(self, elements: Iterable[str]) -> Points | None:
        boxes = [self.boxes[element] for element in elements if element in self.boxes]
        return box_of(boxes) if boxes else None

    @cached_property
    def whole(self) -> Points:
        boxes = np.array(list(self.boxes.values()))
        centres = boxes.mean(axis=1)
        distances = np.linalg.norm(centres - np.sort(centres, axis=0)[len(centres) // 2], axis=1)
        return box_of(list(boxes[distances <= _STRAY * max(np.sort(distances)[len(distances) // 2], 10.0)]))


def box_of(clouds: list[Points]) -> Points:
    points = np.concatenate(clouds)
    return np.array([points.min(axis=0), points.max(axis=0)], dtype=float)
