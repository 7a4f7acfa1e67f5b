"""Several IFC files as one building: a member that two of them hold is one member."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from nbrcheck.geometry.bars.arrays import Floats, overlapping
from nbrcheck.model.notes import Note
from nbrcheck.model.text import Text
from nbrcheck.model_io.ifc.declared import combined
from nbrcheck.model_io.ifc.document import Document, some_of
from nbrcheck.model_io.ifc.entities import MALFORMED
from nbrcheck.model_io.ifc.pieces import Piece
from nbrcheck.model_io.ifc.unit_assignment import unit_factor

#: Two solids whose boxes agree within this are one, in metres.
_SAME = 0.005
#: Two members are rivals when they share this much of the smaller one's box.
_MOSTLY = 0.6

_TWICE = Text(
    "{file} repeats members of an earlier file, and each is checked once ({n}: {which}).",
    "{file} repete elementos de um arquivo anterior, e cada um é verificado uma só vez ({n}: {which}).",
)
_DIFFERENT = Text(
    "{file} holds members of an earlier file with another size or position; both versions are checked, but they "
    "stand in one another's way: give only one revision ({n}: {which}).",
    "{file} traz elementos de um arquivo anterior com outra dimensão ou posição; as duas versões são verificadas, mas "
    "uma interfere na outra: informe só uma revisão ({n}: {which}).",
)
_APART = Text(
    "The files have different origins on the map (IfcMapConversion), and were put together by their own coordinates; "
    "export them from one origin ({which}).",
    "Os arquivos têm origens diferentes no mapa (IfcMapConversion), e foram sobrepostos por suas próprias coordenadas; "
    "exporte-os a partir da mesma origem ({which}).",
)


def each_once(pieces_by_document: list[list[Piece]], documents: Sequence[Document]) -> list[list[Piece]]:
    """Without the pieces that an earlier file has too. The one kept takes the less favourable data of the two."""
    kept: list[list[Piece]] = []
    for pieces, document in zip(pieces_by_document, documents, strict=True):
        twins, rivals = _matches([piece for earlier in kept for piece in earlier], pieces)
        for piece, first in twins.items():
            first.declared = combined([first.declared, piece.declared])
            if first.form is None and piece.form is not None:
                # It has the solid that the first lacks, so it is the one to keep.
                piece.declared = first.declared
                kept = [[each for each in earlier if each is not first] for earlier in kept]
        kept.append([p for p in pieces if p not in twins or (twins[p].form is None and p.form is not None)])
        for text, found in ((_TWICE, list(twins)), (_DIFFERENT, rivals)):
            if found:
                names = [piece.name or piece.global_id for piece in found]
                filled = text.fill(file=document.name, n=len(found), which=some_of(names))
                document.notes.append(Note(filled, level="info" if text is _TWICE else "warning").about(names))
    return kept


def origin_notes(documents: Sequence[Document]) -> list[Note]:
    """Files are laid over one another by their own coordinates, which is wrong if these lie apart on the map."""
    origins = {}
    for document in documents:
        for conversion in document.by_type("IfcMapConversion")[:1]:
            try:
                east, north, height, x, y = (conversion.get_argument(n) for n in range(2, 7))
                scale = unit_factor(unit) if (unit := getattr(conversion.TargetCRS, "MapUnit", None)) else None
                place = np.array([east, north, height]) * (scale or document.units.length)
                origins[document.name] = [*place, 100 * math.atan2(y or 0.0, 1.0 if x is None else x)]
            except MALFORMED as error:
                document.faults.sift(error, conversion)
    if len(origins) > 1 and np.ptp(list(origins.values()), axis=0).max() > _SAME:
        return [Note(_APART.fill(which=some_of(list(origins))), level="warning")]
    return []


def _matches(earlier: list[Piece], later: list[Piece]) -> tuple[dict[Piece, Piece], list[Piece]]:
    """Each later piece that is an earlier one again, with that one; and those that are another version of one."""
    twins: dict[Piece, Piece] = {}
    rivals: dict[Piece, None] = {}
    old, new = ([piece for piece in pieces if piece.form] for pieces in (earlier, later))
    if old and new:
        a, b = _boxes(old), _boxes(new)
        one, other = overlapping((a[:, 0], a[:, 1]), (b[:, 0], b[:, 1]))
        a, b = a[one], b[other]
        alike = np.abs(a - b).max(axis=(1, 2)) <= _SAME
        common = (np.minimum(a[:, 1], b[:, 1]) - np.maximum(a[:, 0], b[:, 0])).clip(min=0).prod(axis=1)
        mostly = common >= _MOSTLY * np.minimum(*((box[:, 1] - box[:, 0]).prod(axis=1) for box in (a, b)))
        for n in np.flatnonzero(mostly).tolist():
            first, piece = old[one[n]], new[other[n]]
            if first.kind != piece.kind and first.global_id != piece.global_id:
                continue
            if alike[n] and _same_solid(first, piece):
                twins.setdefault(piece, first)
            elif first.global_id == piece.global_id or (first.name and first.name == piece.name):
                rivals[piece] = None
    # A file of bars may name their hosts and leave out the solids.
    named = {(piece.global_id, piece.name): piece for piece in earlier if piece.global_id}
    for piece in later:
        if (same := named.get((piece.global_id, piece.name))) and (same.form is None or piece.form is None):
            twins[piece] = same
    return twins, [piece for piece in rivals if piece not in twins]


def _boxes(pieces: list[Piece]) -> Floats:
    return np.array([piece.form.bounds + piece.shift for piece in pieces if piece.form])


def _same_solid(one: Piece, other: Piece) -> bool:
    """Of two in the same box: an opening or a notch shows in the volume, and the other diagonal in the centroid."""
    (a, centre_a), (b, centre_b) = _mass(one), _mass(other)
    return abs(a - b) <= 0.005 * max(a, b) and float(np.abs(centre_a - centre_b).max()) <= 4 * _SAME


def _mass(piece: Piece) -> tuple[float, Floats]:
    """Its volume; and its centroid, followed by a length that tells which diagonal of its box it follows."""
    assert piece.form is not None
    middle = piece.form.bounds.mean(axis=0)
    corners = (piece.form.mesh.vertices - middle)[piece.form.mesh.triangles]
    volumes = np.linalg.det(corners) / 6
    volume, sums = float(volumes.sum()) or 1e-12, corners.sum(axis=1)
    product = (corners[:, :, 0] * corners[:, :, 1]).sum(axis=1) + sums[:, 0] * sums[:, 1]
    lean = volumes @ product / 20 / volume / float(np.ptp(piece.form.bounds, axis=0).max())
    return abs(volume), np.append(volumes @ sums / 4 / volume + middle + piece.shift, lean)
