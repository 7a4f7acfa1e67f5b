"""The free surface of the concrete: every face, less the parts that other concrete lies against or around.

Each face is lifted a little off its member, cut wherever another face crosses it, and each piece
is kept if its middle is in no concrete.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from nbrcheck.geometry.bars.arrays import (
    Flags,
    Floats,
    Index,
    Ints,
    any_of,
    batches,
    bounds,
    changes,
    cross,
    dot,
    every,
    least,
    norm,
    overlapping,
    ranges,
    unit,
    where,
)
from nbrcheck.geometry.bars.concrete_solids import Concrete, box_of

#: Members nearer than this are cast together, and a strip of surface narrower than this is none. Metres.
JOINED = 0.002
_HAIR = 2e-4
#: Faces are indexed in blocks of so many.
_BLOCK = 16


class Surface(NamedTuple):
    """Convex quadrilaterals in site axes, with their outward normals and their members."""

    corners: Floats
    normals: Floats
    member: Ints


class _Cuts(NamedTuple):
    """Segments on faces: each lies where `across` . point = `at`, from `start` to `end` in the direction `along`."""

    face: Ints
    across: Floats
    at: Floats
    along: Floats
    start: Floats
    end: Floats


def free_surface(concrete: Concrete) -> Surface:
    lifted = concrete.faces + JOINED * concrete.normals[:, None]
    touched, cuts = _cuts(concrete, lifted)
    pieces, face = _cut_up(lifted, cuts)
    diagonals = pieces[:, 2] - pieces[:, 0], pieces[:, 3] - pieces[:, 1]
    width = norm(cross(*diagonals)) / 2 / np.maximum(*map(norm, diagonals))
    free = (width > JOINED / 2) | ((np.bincount(face)[face] == 1) & ~touched[face])
    asked = where(free & touched[face])
    free[asked[concrete.holders(np.einsum("nij->nj", pieces[asked]) / 4)[0]]] = False
    face = face[free]
    normals = concrete.normals[face]
    return Surface(pieces[free] - JOINED * normals[:, None], normals, concrete.face_member[face])


def _cuts(concrete: Concrete, lifted: Floats) -> tuple[Flags, _Cuts]:
    """Which faces come near other concrete, and where other faces cross them."""
    owner, normals = concrete.face_member, concrete.normals
    mine, theirs = box_of(lifted), box_of(concrete.faces)
    place = np.arange(len(owner))
    starts = where(changes(owner, (place - np.searchsorted(owner, owner)) // _BLOCK))
    counts = np.diff(starts, append=len(owner))
    faces, blocks = overlapping(mine, (bounds(theirs[0], counts)[0], bounds(theirs[1], counts)[1]))
    others = (owner[faces] != owner[starts[blocks]]) | ~concrete.is_box[owner[faces]]
    faces, blocks = faces[others], blocks[others]
    # A face deep inside a member of many blocks may meet none of them.
    touched = any_of(faces, len(owner)) | (len(starts) > concrete.size)
    found = []
    for part in batches(counts[blocks]):
        pair, other = ranges(starts[blocks[part]], counts[blocks[part]])
        face = faces[part][pair]
        near = every((mine[0][face] <= theirs[1][other]) & (theirs[0][other] <= mine[1][face]))
        face, other = face[near], other[near]
        corners = concrete.faces[other]
        height = dot(corners - lifted[face, :1], normals[face, None])
        low, high = box_of(height)
        crossing = where((low < 0) & (high > 0) & (high - low > _HAIR))
        face, other, corners, height = face[crossing], other[crossing], corners[crossing], height[crossing]
        along = unit(cross(normals[face], normals[other]))
        across = cross(along, normals[face])
        after = np.roll(height, -1, axis=1)
        share = np.where((height > 0) != (after > 0), height / (height - after), np.nan)
        spans = []
        for direction in (across, along):
            value = dot(corners, direction[:, None])
            value += share * (np.roll(value, -1, axis=1) - value)
            spans.append((np.fmin.reduce(value.T), np.fmax.reduce(value.T)))
        found.append(_Cuts(face, across, spans[0][0], along, *spans[1]))
    return touched, _Cuts(*(np.concatenate(column) for column in zip(*found, strict=True)))


def _cut_up(pieces: Floats, cuts: _Cuts) -> tuple[Floats, Ints]:
    """Pieces that no cut crosses, and the face of each. Every round splits each piece by its longest cut."""
    face, piece, cut = np.arange(len(pieces)), cuts.face, np.arange(len(cuts.face))
    done = []
    while len(pieces):
        corners = pieces[piece]
        sides = dot(corners, cuts.across[cut, None]) - cuts.at[cut, None]
        low, high = box_of(sides)
        first, last = box_of(dot(corners, cuts.along[cut, None]))
        shared = np.minimum(last, cuts.end[cut]) - np.maximum(first, cuts.start[cut])
        live = where((low < -_HAIR) & (high > _HAIR) & (shared > _HAIR))
        piece, cut, sides = piece[live], cut[live], sides[live]
        whole = ~any_of(piece, len(pieces))
        done.append((pieces[whole], face[whole]))
        chosen = least(piece, -shared[live])
        parents, sides = piece[chosen], sides[chosen]
        children, source = _in_front(np.concatenate([pieces[parents]] * 2), np.concatenate([sides, -sides]))
        parents = np.tile(parents, 2)[source]
        left = np.delete(np.arange(len(cut)), chosen)
        piece, inherited = Index(piece[left], len(pieces)).of(parents)
        pieces, face, cut = children, face[parents], cut[left[inherited]]
    return np.concatenate([pieces for pieces, _ in done]), np.concatenate([face for _, face in done])


def _in_front(corners: Floats, sides: Floats) -> tuple[Floats, Ints]:
    """The part of each quadrilateral where `sides` is positive, and whose part it is. A pentagon makes two."""
    sides = np.where(np.abs(sides) <= _HAIR, 0.0, sides)
    after = np.roll(sides, -1, axis=1)
    ahead = np.roll(corners, -1, axis=1) - corners
    crossed = sides * after < 0
    points = np.stack([corners, corners + ahead * np.where(crossed, sides / (sides - after), 0)[..., None]], axis=2)
    kept = np.stack([(sides >= 0) & (dot(ahead, ahead) > 0), crossed], axis=2).reshape(-1, 8)
    counts = kept.sum(axis=1)
    points, starts = points.reshape(-1, 8, 3)[kept], np.cumsum(counts) - counts
    some, five = where(counts >= 3), where(counts >= 5)
    quads = starts[some, None] + np.minimum(np.arange(4), counts[some, None] - 1)
    rest = starts[five, None] + np.minimum((0, 3, 4, 5), counts[five, None] - 1)
    return points[np.concatenate([quads, rest])], np.concatenate([some, five])
