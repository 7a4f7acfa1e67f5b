"""Downward loads and torques along bars, each bar taken as a simple span."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import sparse

from nbrcheck.analysis.outcome import Array, Indices
from nbrcheck.analysis.space_frame import Bars, Sparse

#: A force this near a bar's end goes straight into the joint.
_AT_END = 1e-4


def ranges(starts: Indices, counts: Indices) -> tuple[Indices, Indices]:
    """Every number of each range, with the range that it is from."""
    owners = np.repeat(np.arange(len(counts)), counts)
    return owners, np.arange(len(owners)) - (np.cumsum(counts) - counts - starts)[owners]


class Stations(NamedTuple):
    """In order of bar, each with its distance from the bar's start."""

    bar: Indices
    x: Array

    def statics(self, bars: Bars, upright: Array) -> Array:
        """By station, the matrix that gives N, Vx, Vy, Mx, My and T.

        It takes its bar's six forces, then the shear, moment and torque of the loads as on a simple span.
        """
        length, sense = bars.lengths[self.bar], np.where(upright, -1, 1)[self.bar]
        (across, up, along), t = bars.axes[self.bar, :, 2].T, self.x / length
        found = np.zeros((len(t), 6, 9))
        found[:, 0, 0] = found[:, 5, 1] = found[:, 5, 8] = 1
        found[:, 0, 6] = along
        for shear, moment, start, share in ((2, 3, 2, up), (1, 4, 4, across)):
            found[:, shear, start], found[:, shear, start + 1] = -sense / length, sense / length
            found[:, moment, start], found[:, moment, start + 1] = 1 - t, t
            found[:, shear, 6], found[:, moment, 7] = sense * share, share
        return found


class SpanLoads(NamedTuple):
    """Pieces of loads, each spread evenly from `a` to `b` on one bar. The matrices have a column for each load."""

    bars: Bars
    load: Indices
    share: Array
    bar: Indices
    a: Array
    b: Array
    loads: int

    def _matrix(self, values: Array, rows: Indices, height: int) -> Sparse:
        columns = np.broadcast_to(self.load[:, None], rows.shape)
        data = (values * self.share[:, None]).ravel()
        return sparse.csr_matrix((data, (rows.ravel(), columns.ravel())), shape=(height, self.loads))

    def on_joints(self, torque: bool = False) -> Sparse:
        far = (self.a + self.b) / 2 / self.bars.lengths[self.bar]
        local = np.zeros((len(far), 6))
        if torque:
            local[:, 5] = 1
        else:
            local[:, :3] = -self.bars.axes[self.bar, :, 2]
        values = np.hstack([local * (1 - far[:, None]), local * far[:, None]])
        ends = self.bars.end_movements
        return ends.T @ self._matrix(values, 12 * self.bar[:, None] + np.arange(12), ends.shape[0])

    def end_turns(self) -> Sparse:
        """EI times the turn of each bar's ends, at the rows of its six forces."""
        length = self.bars.lengths[self.bar, None]
        t = ((self.a + self.b)[:, None] + (self.b - self.a)[:, None] * np.array([-1, 1]) / 3**0.5) / 2 / length
        turns = np.column_stack([(t * (1 - t) * arm).mean(axis=1) for arm in (2 - t, 1 + t)]) * length**2 / 6
        up = self.bars.axes[self.bar, :, 2]
        values = np.hstack([turns * up[:, 1:2], turns * up[:, :1]])
        return self._matrix(values, 6 * self.bar[:, None] + np.arange(2, 6), 6 * len(self.bars.lengths))

    def diagrams(self, stations: Stations) -> tuple[Sparse, Sparse]:
        """Shear and moment at each station, were the loads square to the bar."""
        length = self.bars.lengths[self.bar]
        inside = np.flatnonzero((self.b > _AT_END) & (self.a < length - _AT_END))
        first, last = (np.searchsorted(stations.bar, self.bar[inside] + n) for n in (0, 1))
        owners, rows = ranges(first, last - first)
        piece = inside[owners]
        a, b, x = self.a[piece], self.b[piece], stations.x[rows]
        reaction, passed = 1 - (a + b) / 2 / length[piece], np.clip((x - a) / np.maximum(b - a, 1e-9), 0, 1)
        shear, moment = (
            sparse.csr_matrix((each * self.share[piece], (rows, self.load[piece])), shape=(len(stations.x), self.loads))
            for each in (reaction - passed, reaction * x - passed * (x - (a + np.minimum(x, b)) / 2))
        )
        return shear, moment


def spread(bars: Bars, starts: Array, first: Indices, last: Indices, a: Array, b: Array) -> SpanLoads:
    """Cuts loads that run from station `a` to `b` of a member, whose bars are `first` to `last` and begin at `starts`.

    What lies beyond the member's ends goes to them.
    """
    load, bar = ranges(first, last - first + 1)
    a, b = a[load] - starts[bar], np.maximum(b, a + 1e-9)[load] - starts[bar]
    length = bars.lengths[bar]
    low, high = np.where(bar == first[load], -np.inf, 0), np.where(bar == last[load], np.inf, length)
    pieces = []
    for start, end in ((low, 0 * length), (0 * length, length), (length, high)):
        u, v = np.clip(a, start, end), np.clip(b, start, end)
        pieces.append(np.array([load, (v - u) / (b - a), bar, np.clip(u, 0, length), np.clip(v, 0, length)])[:, v > u])
    load, share, bar, a, b = np.hstack(pieces)
    share /= np.bincount(load.astype(np.intp), share)[load.astype(np.intp)]
    return SpanLoads(bars, load.astype(np.intp), share, bar.astype(np.intp), a, b, len(first))
