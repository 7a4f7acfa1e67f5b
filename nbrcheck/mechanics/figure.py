"""A figure as data. Mechanics say what to draw, and each report draws it in its own way."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from nbrcheck.model.text import Text

Point = tuple[float, float]
#: What a mark stands for; a report chooses the colours. `series1` to `series4` tell like curves apart.
Style = Literal[
    "concrete", "void", "steel", "soil", "water", "guide", "capacity", "demand", "problem",
    "series1", "series2", "series3", "series4",
]  # fmt: skip


@dataclass(frozen=True)
class Mark:
    """A `line` or `polygon` through `points`; or, at each point, a `circle` of `radius`, a `dot` or a `text`.

    `label` is the text of a `text`, and otherwise the mark's entry in the legend.
    """

    shape: Literal["line", "polygon", "circle", "dot", "text"]
    points: Sequence[Point]
    style: Style = "guide"
    label: Text | None = None
    radius: float = 0.0
    dashed: bool = False


@dataclass(frozen=True)
class Panel:
    """A drawing, to one scale and with no axes; or, with axis labels, a chart in the units that they name."""

    marks: Sequence[Mark]
    x_label: Text | None = None
    y_label: Text | None = None
    #: For depths.
    y_down: bool = False


@dataclass(frozen=True)
class Figure:
    """Panels side by side."""

    caption: Text
    panels: Sequence[Panel]
