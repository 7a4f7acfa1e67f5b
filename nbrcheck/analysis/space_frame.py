"""A space frame of straight bars with rigid offsets, assembled at once and solved by scipy's sparse factorisation.

A joint has six movements: three shifts, then three turns. A bar has six forces of its own, from which all others follow
by statics: N (compression), T, Mx at its start and end, and My at its start and end.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from nbrcheck.analysis.outcome import Array, Indices

Sparse = Any
#: A pivot this small, on a diagonal scaled to one, is a free movement.
_FREE = 1e-11


def carried_to(arms: Array) -> Array:
    """For each arm, the 6 × 6 matrix that gives the movement at its tip from that of its root."""
    matrices = np.tile(np.eye(6), (len(arms), 1, 1))
    matrices[:, :3, 3:] = np.cross(arms[:, None, :], np.eye(3))
    return matrices


def blocks(values: Array, rows: Indices, columns: Indices, shape: tuple[int, int]) -> Sparse:
    """The sum of small matrices, each at its own rows and columns."""
    count, height, width = values.shape
    starts, ones = np.arange(count * height + 1), np.ones(count * height)
    # A product adds up what shares a place, and drops the zeros, without sorting.
    places = np.broadcast_to(columns[:, None, :], values.shape).astype(np.int32).ravel()
    apart = sparse.csr_matrix((values.ravel(), places, width * starts), shape=(len(ones), shape[1]))
    return sparse.csc_matrix((ones, rows.ravel(), starts), shape=(shape[0], len(ones))).tocsr() @ apart


def stacked_rows(pieces: Sequence[tuple[Array, Indices]], width: int) -> Sparse:
    """Small matrices one under another, each at its own columns."""
    if not pieces:
        return sparse.csr_matrix((0, width))
    values = np.concatenate([each.ravel() for each, _ in pieces])
    columns = np.concatenate([at for each, at in pieces for _ in range(len(each))])
    ends = np.cumsum([0, *(len(at) for each, at in pieces for _ in range(len(each)))])
    return sparse.csr_matrix((values, columns, ends), shape=(len(ends) - 1, width))


def factorise(matrix: Sparse) -> Any:
    options = {"SymmetricMode": True}
    return splu(sparse.csc_matrix(matrix), permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options=options)


@dataclass
class Bars:
    #: The place of each joint; the two joints of each bar, its two ends, and a direction near its x axis.
    places: Array
    joints: Indices
    ends: Array
    sideways: Array

    @cached_property
    def lengths(self) -> Array:
        return np.asarray(np.linalg.norm(self.ends[:, 1] - self.ends[:, 0], axis=1))

    @cached_property
    def axes(self) -> Array:
        """Rows x, y and z of each bar; z runs along it."""
        z = (self.ends[:, 1] - self.ends[:, 0]) / self.lengths[:, None]
        y = np.cross(z, self.sideways)
        y /= np.linalg.norm(y, axis=1, keepdims=True)
        return np.stack([np.cross(y, z), y, z], axis=1)

    @cached_property
    def end_movements(self) -> Sparse:
        """The twelve movements of each bar's ends, in its axes, from those of the joints."""
        turn = np.zeros((len(self.joints), 1, 6, 6))
        turn[:, 0, :3, :3] = turn[:, 0, 3:, 3:] = self.axes
        arms = carried_to((self.ends - self.places[self.joints]).reshape(-1, 3)).reshape(-1, 2, 6, 6)
        rows, columns = np.arange(12 * len(self.joints)).reshape(-1, 6), 6 * self.joints.reshape(-1, 1) + np.arange(6)
        return blocks((turn @ arms).reshape(-1, 6, 6), rows, columns, (rows.size, 6 * len(self.places)))

    @cached_property
    def strains(self) -> Sparse:
        """The deformations that go with the bars' six forces, from the movements of the joints."""
        a, over = np.zeros((len(self.joints), 6, 12)), 1 / self.lengths
        a[:, 0, 2] = a[:, 1, 11] = a[:, 2, 3] = a[:, 5, 10] = 1
        a[:, 0, 8] = a[:, 1, 5] = a[:, 3, 9] = a[:, 4, 4] = -1
        a[:, 2, 7] = a[:, 3, 1] = a[:, 4, 6] = a[:, 5, 0] = over
        a[:, 2, 1] = a[:, 3, 7] = a[:, 4, 0] = a[:, 5, 6] = -over
        return _diagonal(a) @ self.end_movements

    @cached_property
    def _drifts(self) -> Sparse:
        a = np.zeros((len(self.joints), 2, 12))
        a[:, 0, 0] = a[:, 1, 1] = -1
        a[:, 0, 6] = a[:, 1, 7] = 1
        return _diagonal(a) @ self.end_movements

    def softening(self, compression: Array) -> Sparse:
        """What P-Δ takes from the stiffness."""
        return self._drifts.T @ sparse.diags(np.repeat(compression / self.lengths, 2)) @ self._drifts


def _diagonal(values: Array) -> Sparse:
    count, height, width = values.shape
    rows, columns = np.arange(count * height).reshape(count, -1), np.arange(count * width).reshape(count, -1)
    return blocks(values, rows, columns, (rows.size, columns.size))


@dataclass
class Rigidities:
    """By bar. `EI` is for Mx and My; `shear` is 1 / (G As), or nil; `springs` are by plane and end, as rad / moment."""

    EA: Array
    GJ: Array
    EI: Array
    shear: Array
    springs: Array
    hinges: Array

    def matrix(self, lengths: Array) -> Sparse:
        """The bars' six forces from their deformations."""
        k = np.zeros((len(lengths), 6, 6))
        k[:, 0, 0], k[:, 1, 1] = self.EA / lengths, self.GJ / lengths
        held = 1 - self.hinges
        for plane in (0, 1):
            bending, shear = lengths / (6 * self.EI[:, plane]), self.shear / lengths
            own = (2 * bending + shear)[:, None] + self.springs[:, plane]
            mutual = (bending - shear) * held[:, 0] * held[:, 1]
            determinant, i = own[:, 0] * own[:, 1] - mutual**2, 2 + 2 * plane
            k[:, i, i], k[:, i + 1, i + 1] = (held * own[:, ::-1] / determinant[:, None]).T
            k[:, i, i + 1] = k[:, i + 1, i] = -mutual / determinant
        return _diagonal(k)


class System:
    """A stiffness, factorised. `freedoms` gives the joints' movements from those that are free and independent."""

    def __init__(self, stiffness: Sparse, freedoms: Sparse) -> None:
        reduced = freedoms.T @ stiffness @ freedoms
        diagonal = abs(reduced.diagonal())
        scale = sparse.diags(1 / np.sqrt(np.maximum(diagonal, 1e-12 * diagonal.max(initial=1.0))))
        self._freedoms, self._size = freedoms @ scale, len(diagonal)
        self.stable = True
        if self._size:
            self._factors = factorise(scale @ reduced @ scale + 1e-14 * sparse.identity(self._size))
            self.stable = bool(self._factors.U.diagonal().min() > _FREE)

    def solve(self, loads: Array) -> Array:
        if not self._size:
            return np.zeros_like(loads)
        return np.asarray(self._freedoms @ self._factors.solve(self._freedoms.T @ loads))

    def moving(self) -> Indices:
        """The joints that take part in the free movements."""
        mode = np.random.default_rng(0).normal(size=(self._size, 3))
        for _ in range(2):
            mode = self._factors.solve(mode)
            mode /= abs(mode).max()
        size = abs(self._freedoms @ mode).reshape(-1, 18).max(axis=1)
        return np.flatnonzero(size > 1e-4 * size.max())


def idle_turns(stiffness: Sparse) -> Sparse:
    """Holds the turns of joints that only hinges reach. Nothing is joined to those turns, so this carries nothing."""
    count = stiffness.shape[0] // 6
    turns = 6 * np.arange(count)[:, None] + np.arange(3, 6)
    i, j = np.broadcast_arrays(turns[:, :, None], turns[:, None, :])
    values, vectors = np.linalg.eigh(np.asarray(stiffness.tocsr()[i.ravel(), j.ravel()]).reshape(count, 3, 3))
    idle = (values <= 1e-13 * values[:, 2:]) * np.maximum(values[:, 2:], 1.0)
    return blocks((vectors * idle[:, None, :]) @ vectors.transpose(0, 2, 1), turns, turns, stiffness.shape)
