"""Single bars in site axes, and each bar's stay in a member."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from nbrcheck.geometry.bars.arrays import Flags, Floats, Ints, bounds, classes, ranges, starts_of, turned
from nbrcheck.geometry.bars.bends import Shapes
from nbrcheck.geometry.bars.concrete_solids import Concrete

GRADES = (None, "CA-25", "CA-50", "CA-60")


@dataclass
class PlacedBars:
    """Bar n is `shapes` number `shape[n]`, moved by `offset[n]`."""

    shapes: Shapes
    shape: Ints
    offset: Floats
    global_ids: list[str]
    #: Nominal, whereas the shape's radius is as drawn.
    diameter: Floats
    #: The place in `GRADES`.
    grade: Ints
    is_mesh: Flags
    is_secondary: Flags

    def boxes(self, bar: Ints) -> tuple[Floats, Floats]:
        shape, offset = self.shape[bar], self.offset[bar]
        radius = self.shapes.radii[shape, None]
        return self.shapes.low[shape] + offset - radius, self.shapes.high[shape] + offset + radius


class Stays:
    """Pairs of a bar and a member that it lies in, in the member's axes.

    A run is one shape in one member: its points are turned once, and each stay adds its own `shift`.
    """

    def __init__(self, bars: PlacedBars, concrete: Concrete, bar: Ints, member: Ints, is_own: Flags) -> None:
        self.bars, self.concrete = bars, concrete
        self.bar, self.member, self.is_own = bar, member, is_own
        self.shape, self.diameter = bars.shape[bar], bars.diameter[bar]
        self.shift = concrete.to_local(member, bars.offset[bar])
        self.run, first = classes(member, self.shape)
        self.run_shape, self.run_member = self.shape[first], member[first]
        lines = bars.shapes.lines
        self.counts = lines.counts[self.run_shape]
        self.starts = starts_of(self.counts)
        #: For each point of each run: the run, and the point's number among those of all shapes.
        self.point_run, self.source = ranges(lines.starts[self.run_shape], self.counts)
        self.points = turned(concrete.axes[self.run_member[self.point_run]], lines.points[self.source])
        self.run_low, self.run_high = bounds(self.points, self.counts)
        #: The box around each stay's centre line.
        self.low, self.high = self.run_low[self.run] + self.shift, self.run_high[self.run] + self.shift

    def in_site(self, stay: Ints, points: Floats) -> Floats:
        return self.concrete.to_site(self.member[stay], points)

    def normals(self, stay: Ints) -> Floats:
        return turned(self.concrete.axes[self.run_member], self.bars.shapes.normal[self.run_shape])[self.run[stay]]

    def middles(self, stay: Ints) -> Floats:
        return np.asarray((self.low[stay] + self.high[stay]) / 2)
