"""Inserts, ducts and trims, which exporters class as beams and columns. They are listed, and not judged."""

from __future__ import annotations

from nbrcheck.geometry.contacts import LEVEL, REACH, Layout
from nbrcheck.geometry.dimensions import WALLS, Forms
from nbrcheck.model.element import BLOCKS
from nbrcheck.model_io.ifc.exporters import exporters, plain
from nbrcheck.model_io.ifc.member_notes import remark
from nbrcheck.model_io.ifc.pieces import Piece

#: Concrete no deeper than the first is a sill, a kerb or a nib; so it is up to the second, if no part of a frame.
_COPING, _SHALLOW = 0.075, 0.12
#: Steel shorter than the first is a fitting, and so is steel shorter than the second that lies within concrete.
_SHORT, _EMBEDDED = 0.25, 1.5
_LISTED = remark(
    "taken as an insert, a duct, a finish or a trim, and not checked; set `kind` if it carries load",
    "considerado inserto, duto, acabamento ou arremate, e não verificado; informe `kind` se for estrutural",
)


def without_accessories(layout: Layout[Piece], forms: Forms) -> bool:
    """Turn them into kind `other`; whether there were any."""
    found = [piece for n, piece in enumerate(layout.pieces) if _is_accessory(layout, n)]
    for piece in found:
        piece.become("other", forms)
        piece.remarks.append(_LISTED)
    return bool(found)


def _is_accessory(layout: Layout[Piece], n: int) -> bool:
    piece, (_, depth, length) = layout.pieces[n], (2 * half for half in layout.halves[n])
    if piece.kind in ("slab", "footing"):
        return length <= _SHALLOW and (
            piece.material == "other" or bool(exporters().finishes.match(plain(piece.name))) or _is_blinding(layout, n)
        )
    if piece.kind not in ("beam", "column", "member"):
        return False
    if piece.material == "other":
        return not piece.bears or min(layout.halves[n]) < 0.045 or length < _EMBEDDED
    if exporters().accessories.match(plain(piece.name)):
        return True
    if piece.material == "steel":
        frame = [
            c
            for c in layout.contacts[n]
            if layout.pieces[c.other].material == "steel" and layout.halves[c.other][2] > 0.5
        ]
        return (length < _SHORT and len(frame) < 2) or (length < _EMBEDDED and not frame and _is_embedded(layout, n))
    if piece.material == "timber":
        return False
    if piece.kind == "column":
        return 2 * max(layout.halves[n][:2]) <= _SHALLOW and _is_embedded(layout, n)
    return depth <= _COPING or (depth <= _SHALLOW and not _is_framed(layout, n))


def _is_blinding(layout: Layout[Piece], n: int) -> bool:
    """Whether it lies under a footing or a cap, and is hardly larger."""
    return any(
        layout.pieces[k].kind in BLOCKS
        and abs(layout.bottoms[k] - layout.tops[n]) < LEVEL
        and layout.halves[k][2] > _SHALLOW
        and layout.plan(k).buffer(0.3, join_style="mitre").contains(layout.plan(n))
        for k in (contact.other for contact in layout.contacts[n])
    )


def _is_embedded(layout: Layout[Piece], n: int) -> bool:
    return any(
        layout.pieces[contact.other].material in ("concrete", None)
        and max(layout.halves[contact.other]) > layout.halves[n][2] - REACH
        and min(layout.halves[contact.other]) > max(layout.halves[n][:2])
        and all(layout.overlap(n, contact, axis) > 1.6 * half for axis, half in enumerate(layout.halves[n]))
        for contact in layout.contacts[n]
    )


def _is_framed(layout: Layout[Piece], n: int) -> bool:
    """Whether it ends at a column, a block or a deeper beam, or has a level floor or a wall on it."""
    for contact in layout.contacts[n]:
        k, kind = contact.other, layout.pieces[contact.other].kind
        if layout.pieces[k].material == "other" or max(layout.halves[k]) < 0.25:
            continue
        crosses = (
            layout.overlap(n, contact, 2) < layout.halves[n][2] and abs(layout.axes[n, 2] @ layout.axes[k, 2]) < 0.9
        )
        if crosses and (kind in ("column", *BLOCKS) or (kind == "beam" and layout.halves[k][1] > _SHALLOW)):
            return True
        is_on_it = layout.bottoms[k] > layout.bottoms[n] + LEVEL and layout.overlap(n, contact, 0) > LEVEL
        if kind in ("slab", *WALLS) and is_on_it and layout.axes[k, 2, 2] > 0.97:
            return True
    return False
