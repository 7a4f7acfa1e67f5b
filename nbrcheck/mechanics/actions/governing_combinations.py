"""The combinations at the corners of the convex hull of all of them, found without listing the rest.

Any other is a weighted mean of the corners, so it cannot be worse than them all in a check whose safe
region is convex. The combination that reaches furthest in a direction is found slot by slot; the hull
grows by asking for that beyond each of its faces, until no face has anything beyond it.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from itertools import combinations, product

import numpy as np
from numpy.typing import NDArray

from nbrcheck.mechanics.actions.combination_sets import Combination, Family, chosen

Matrix = NDArray[np.float64]
#: How far beyond a face, as a share of the hull's size, a point must lie to count: rounding, no more.
_BEYOND = 1e-7
#: The most forces whose hull is built in full; past that it has too many corners.
MOST_AXES = 3


class Search:
    """`effects` is always a matrix with a row for each variant and a column for each force."""

    def __init__(self, families: Sequence[Family], variants: int) -> None:
        self._families = families
        numbers = {slot: n for n, slot in enumerate(dict.fromkeys(s for family in families for s in family.slots))}
        self._members = [[numbers[slot] for slot in family.slots] for family in families]
        self._uses = np.zeros((len(numbers), len(families)))
        widest = max(map(len, numbers), default=1)
        #: The factors of each option of each slot; a short slot repeats its first.
        self._options = np.zeros((len(numbers), widest, variants))
        for slot, n in numbers.items():
            for option in range(widest):
                variant, factor = slot[option if option < len(slot) else 0]
                self._options[n, option, variant] = factor
        for column, members in enumerate(self._members):
            np.add.at(self._uses[:, column], members, 1)

    def _furthest(self, effects: Matrix, directions: Matrix) -> tuple[Matrix, NDArray[np.intp]]:
        """For each direction, the point that reaches furthest; and its family followed by each slot's option."""
        reach = self._options @ effects
        scores = reach @ directions.T
        picks = scores.argmax(axis=1).T
        family = (scores.max(axis=1).T @ self._uses).argmax(axis=1)
        points = np.einsum("dsf,sd->df", reach[np.arange(len(reach)), picks], self._uses[:, family])
        return points, np.column_stack([family, picks])

    def _combination(self, pick: NDArray[np.intp]) -> Combination:
        number, *options = pick.tolist()
        family = self._families[number]
        return chosen(family, [slot[options[n]] for slot, n in zip(family.slots, self._members[number], strict=True)])

    def outermost(self, effects: Matrix) -> list[Combination]:
        """Those furthest along each sum of the forces, signed and scaled alike: a sample, not the whole hull."""
        effects = _scaled(effects)
        signs = np.array(list(product((-1.0, 0.0, 1.0), repeat=effects.shape[1])))
        return [self._combination(pick) for pick in np.unique(self._furthest(effects, signs)[1], axis=0)]

    def corners(self, effects: Matrix) -> list[Combination]:
        """Every corner. `effects` has at most MOST_AXES columns."""
        effects = _scaled(effects)
        start, picks = self._simplex(effects)
        if len(start) > 2:
            # In the simplex's own axes no hull is flat, and its centre is inside.
            to_axes = np.linalg.pinv(start[1:] - start[0])
            picks += self._grow(effects @ to_axes, start @ to_axes)
        elif len(start) == 2:
            line = start[1:] - start[0]
            picks = list(self._furthest(effects, np.vstack([line, -line]))[1])
        return [self._combination(pick) for pick in picks]

    def _simplex(self, effects: Matrix) -> tuple[Matrix, list[NDArray[np.intp]]]:
        """As many points as it takes to span the hull."""
        size = effects.shape[1]
        start, first = self._furthest(effects, np.ones((1, size)))
        picks = [first[0]]
        for found in range(size):
            across = np.linalg.svd(start - start[0])[2][found:]
            directions = np.vstack([across, -across])
            points, choices = self._furthest(effects, directions)
            gains = ((points - start[0]) * directions).sum(axis=1)
            if gains.max() <= _BEYOND:
                break
            start = np.vstack([start, points[gains.argmax()]])
            picks.append(choices[gains.argmax()])
        return start, picks

    def _grow(self, effects: Matrix, start: Matrix) -> list[NDArray[np.intp]]:
        centre, size = start.mean(axis=0), start.shape[1]
        points = list(start - centre)
        faces = np.array(list(combinations(range(size + 1), size)))
        normals = _normals(points, faces.tolist())
        settled = np.zeros(len(faces), dtype=bool)
        picks = []
        while not settled.all():
            found, choices = self._furthest(effects, normals[~settled])
            found -= centre
            beyond = (found * normals[~settled]).sum(axis=1) > 1 + _BEYOND
            settled[:] = True
            for point, choice in zip(found[beyond], choices[beyond], strict=True):
                heights = normals @ point - 1
                if heights.max() <= _BEYOND:
                    continue
                seen = heights > _BEYOND / 1000
                edges = Counter(edge for face in faces[seen].tolist() for edge in combinations(face, size - 1))
                new = [(*edge, len(points)) for edge, times in edges.items() if times == 1]
                points.append(point)
                picks.append(choice)
                faces = np.concatenate([faces[~seen], new])
                normals = np.concatenate([normals[~seen], _normals(points, new)])
                settled = np.concatenate([settled[~seen], np.zeros(len(new), dtype=bool)])
        return picks


def _scaled(effects: Matrix) -> Matrix:
    return np.asarray(effects / np.maximum(np.abs(effects).sum(axis=0), 1e-30))


def _normals(points: list[Matrix], faces: Sequence[Sequence[int]]) -> Matrix:
    """For each face, the vector whose product with any of its points is 1."""
    corners = np.array([[points[n] for n in face] for face in faces])
    return np.asarray(np.linalg.solve(corners, np.ones((*corners.shape[:2], 1)))[..., 0], dtype=float)
