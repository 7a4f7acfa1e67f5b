"""Array idioms that let the whole model be measured at once, with no loop over bars or members."""

from __future__ import annotations

from collections.abc import Iterator
from functools import reduce
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.intp]
Flags = NDArray[np.bool_]

#: Pairs that are worked on in one go: few enough to stay in the processor's cache.
_BATCH = 100_000
_MIX = np.array([0x2545F4914F6CDD1D, 0x5851F42D4C957F2D, 0x14057B7EF767814F, 0x369DEA0F31A53F85])


def where(flags: Flags) -> Ints:
    return np.flatnonzero(flags)


def starts_of(counts: Ints) -> Ints:
    return np.cumsum(counts) - counts


def ranges(starts: Ints, counts: Ints) -> tuple[Ints, Ints]:
    """The ranges laid end to end: which range each entry belongs to, and the entry."""
    owner = np.repeat(np.arange(len(counts)), counts)
    entries = (starts - starts_of(counts))[owner]
    entries += np.arange(len(owner))
    return owner, entries


def batches(counts: Ints, size: int = _BATCH) -> Iterator[slice]:
    """Slices of `counts` that each add up to about `size`."""
    cuts = where(np.diff(starts_of(counts) // size) != 0) + 1
    return (slice(a, b) for a, b in pairwise([0, *cuts.tolist(), len(counts)]))


class Index:
    """Finds the entries that have each key, for keys from 0 to `size` - 1."""

    def __init__(self, keys: Ints, size: int) -> None:
        self.order = np.argsort(keys, kind="stable")
        self.counts = np.bincount(keys, minlength=size)
        self.starts = starts_of(self.counts)

    def of(self, keys: Ints) -> tuple[Ints, Ints]:
        """Pairs of a place in `keys` and an entry that has that key."""
        owner, place = ranges(self.starts[keys], self.counts[keys])
        return owner, self.order[place]


def looked_up(wanted: Ints, keys: Ints, values: Ints, otherwise: Ints) -> Ints:
    """The value of each wanted key among the sorted `keys`, or else its entry of `otherwise`."""
    if not len(keys):
        return otherwise
    at = np.searchsorted(keys, wanted).clip(max=len(keys) - 1)
    return np.where(keys[at] == wanted, values[at], otherwise)


def changes(*columns: NDArray[Any]) -> Flags:
    """True at the first row, and at each that differs from the one before."""
    new = np.zeros(len(columns[0]), dtype=bool)
    new[:1] = True
    for column in columns:
        new[1:] |= column[1:] != column[:-1]
    return new


def classes(*columns: NDArray[Any]) -> tuple[Ints, Ints]:
    """Numbers the different rows in sorted order: each row's number, and the first row of each number."""
    order = np.lexsort(columns[::-1])
    new = changes(*(column[order] for column in columns))
    number = np.empty(len(order), dtype=np.intp)
    number[order] = np.cumsum(new) - 1
    return number, order[new]


def steps(values: Floats, step: float) -> Ints:
    """In whole steps. The boundaries avoid round figures, which noise would push to either side."""
    return np.floor(values / step + 0.4713).astype(np.intp)


def mixed(columns: NDArray[Any]) -> Ints:
    """A 64-bit hash of each row of up to four whole numbers."""
    value: Ints = columns @ _MIX[: columns.shape[1]]
    value ^= value >> 31
    value *= _MIX[1]
    return value ^ (value >> 29)


def lowest(keys: Ints, values: NDArray[Any], size: int, empty: float = np.inf) -> Floats:
    """The least value for each key, and no more than `empty`."""
    found = np.full(size, empty, dtype=np.float64)
    np.minimum.at(found, keys, values.astype(np.float64, copy=False))
    return found


def highest(keys: Ints, values: NDArray[Any], size: int, empty: float = -np.inf) -> Floats:
    return -lowest(keys, -values.astype(np.float64, copy=False), size, -empty)


def total(keys: Ints, values: NDArray[Any], size: int) -> Floats:
    return np.bincount(keys, values, size).astype(np.float64, copy=False)


def any_of(keys: Ints, size: int) -> Flags:
    """Which keys occur."""
    found = np.zeros(size, dtype=bool)
    found[keys] = True
    return found


def least(keys: Ints, values: NDArray[Any]) -> Ints:
    """For each key that has a finite value, in the keys' order, the first entry with its least one."""
    size = int(keys.max(initial=-1)) + 1
    values = np.where(np.isfinite(values), values, np.inf)
    best = where((values <= lowest(keys, values, size)[keys] + 1e-9) & (values < np.inf))[::-1]
    first = np.full(size, -1)
    first[keys[best]] = best
    return first[first >= 0]


def bounds(values: Floats, counts: Ints) -> tuple[Floats, Floats]:
    """The least and greatest of each run of rows. No run may be empty."""
    starts = starts_of(counts)
    return np.minimum.reduceat(values, starts), np.maximum.reduceat(values, starts)


def dot(a: Floats, b: Floats) -> Floats:
    product: Floats = np.einsum("...i,...i->...", a, b)
    return product


def norm(a: Floats) -> Floats:
    return np.sqrt(dot(a, a))


def unit(a: Floats) -> Floats:
    """A null vector stays null."""
    return a / np.maximum(norm(a), 1e-300)[..., None]


def cross(a: Floats, b: Floats) -> Floats:
    out = np.empty(np.broadcast_shapes(a.shape, b.shape))
    for i, j, k in ((0, 1, 2), (1, 2, 0), (2, 0, 1)):
        out[..., i] = a[..., j] * b[..., k] - a[..., k] * b[..., j]
    return out


def turned(matrices: Floats, vectors: Floats) -> Floats:
    """Each vector multiplied by its own matrix."""
    product: Floats = np.einsum("nij,nj->ni", matrices, vectors)
    return product


def every(flags: Flags) -> Flags:
    """`all` over three columns, which numpy is slow at."""
    return flags[..., 0] & flags[..., 1] & flags[..., 2]


def clipped(start: Floats, step: Floats, low: Floats, high: Floats) -> tuple[Floats, Floats]:
    """The values of t at which each line `start + t * step` enters and leaves its box; it misses if enter > leave."""
    step = np.where(np.abs(step) < 1e-12, 1e-12, step)
    a, b = (low - start) / step, (high - start) / step
    return reduce(np.maximum, np.minimum(a, b).T), reduce(np.minimum, np.maximum(a, b).T)


def overlapping(
    a: tuple[Floats, Floats], b: tuple[Floats, Floats], keys: tuple[Ints, Ints] | None = None
) -> tuple[Ints, Ints]:
    """Pairs of a box of `a` and a box of `b` (each its low and high corners) that meet, and have one key if given.

    The boxes are dropped in a grid, and only those that share a cell are compared.
    """
    if not len(a[0]) or not len(b[0]):
        return np.zeros(0, dtype=np.intp), np.zeros(0, dtype=np.intp)
    cell = max(0.02, float(np.median(reduce(np.maximum, (b[1] - b[0]).T))) / 3)
    sizes = [np.ascontiguousarray((high - low).T) for low, high in (a, b)]
    while sum((size / cell + 1).prod(axis=0).sum() for size in sizes) > 4 * len(a[0]) + 16 * len(b[0]) + 20_000:
        cell *= 1.3
    one, one_cells, one_edge = _cells(*a, cell, keys[0] if keys else None)
    other, other_cells, other_edge = _cells(*b, cell, keys[1] if keys else None)
    order = np.argsort(other_cells, kind="stable")
    other, other_cells, other_edge = other[order], other_cells[order], other_edge[order]
    starts = where(changes(other_cells))
    slot = np.searchsorted(other_cells[starts], one_cells).clip(max=len(starts) - 1)
    first = starts[slot]
    counts = np.where(other_cells[first] == one_cells, np.diff(starts, append=len(other))[slot], 0)
    found = []
    for part in batches(counts):
        i, j = ranges(first[part], counts[part])
        # Two boxes may share many cells: they are paired in the first, where on each axis one of them starts.
        once = where((one_edge[part][i] | other_edge[j]) == 7)
        i, j = one[part][i[once]], other[j[once]]
        for axis in range(3):
            meet = where((a[0][:, axis][i] <= b[1][:, axis][j]) & (b[0][:, axis][j] <= a[1][:, axis][i]))
            i, j = i[meet], j[meet]
        found.append((i, j))
    return np.concatenate([i for i, _ in found]), np.concatenate([j for _, j in found])


def _cells(low: Floats, high: Floats, cell: float, keys: Ints | None) -> tuple[Ints, Ints, NDArray[np.uint8]]:
    """For each cell of each box: the box, the cell's hash, and a bit for each axis on which the box starts there."""
    first = steps(low, cell)
    sizes = np.maximum(steps(high, cell) - first + 1, 0)
    box = np.arange(len(low))
    code = first @ _MIX[:3] + (0 if keys is None else keys * _MIX[3])
    edge = np.zeros(len(low), dtype=np.uint8)
    for axis in range(3):
        if (sizes[:, axis] == 1).all():
            edge |= 1 << axis
            continue
        owner, rank = ranges(np.zeros_like(box), sizes[:, axis][box])
        box, code = box[owner], code[owner] + rank * _MIX[axis]
        edge = edge[owner] | ((rank == 0).astype(np.uint8) << axis)
    return box, code, edge
