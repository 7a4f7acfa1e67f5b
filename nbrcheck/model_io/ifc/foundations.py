"""Tells caps and footings by what they stand on and carry, whatever class they were exported as."""

from __future__ import annotations

import re

from nbrcheck.geometry.contacts import LEVEL, Layout
from nbrcheck.geometry.dimensions import Forms
from nbrcheck.geometry.supports import columns_on, piles_under
from nbrcheck.model.element import BLOCKS
from nbrcheck.model_io.ifc.pieces import Piece


def shafts_to_piles(layout: Layout[Piece], forms: Forms) -> bool:
    """A slender upright that goes down from a cap or a footing, and stands on nothing, is a pile; whether any was."""
    found = []
    for n, piece in enumerate(layout.pieces):
        if piece.kind not in ("column", "member", "beam", "slab", "other") or piece.material == "other":
            continue
        blocks = [c.other for c in layout.contacts[n] if layout.pieces[c.other].kind in BLOCKS]
        if not any(
            layout.bottoms[n] < layout.bottoms[k] - 1 and layout.tops[n] < layout.tops[k] + LEVEL for k in blocks
        ):
            continue
        x, y, height = layout.forms[n].bounds[1] - layout.forms[n].bounds[0]
        if height > 2.5 * max(x, y) and all(
            layout.bottoms[c.other] > layout.bottoms[n] + 0.5 for c in layout.contacts[n]
        ):
            found.append(piece)
    for piece in found:
        piece.become("pile", forms)
    return bool(found)


def settle_foundations(layout: Layout[Piece], forms: Forms) -> None:
    """A footing or a thick slab on piles is a cap, and a small thick base slab under one column is a footing."""
    for n, piece in enumerate(layout.pieces):
        if piece.kind not in ("footing", "slab"):
            continue
        is_stocky = piece.kind == "footing" or (piece.ifc_class.startswith("IfcSlab") and piece.could_be("pile_cap"))
        if is_stocky and any(piles_under(layout, n)):
            kind = "pile_cap"
        elif is_stocky and piece.ifc_class == "IfcSlab.BASESLAB" and columns_on(layout, n) == 1:
            kind = "footing"
        else:
            continue
        if kind != piece.kind:
            piece.become(kind, forms)
    _find_unpiled_caps(layout, forms)


def _find_unpiled_caps(layout: Layout[Piece], forms: Forms) -> None:
    """A block that has the size of a piled cap, and a name like its own, is a cap that lacks its piles."""

    def likeness(n: int) -> object:
        sizes = sorted(round(half, 2) for half in layout.halves[n])
        return layout.pieces[n].ifc_class, re.split(r"\d", layout.pieces[n].name)[0], *sizes

    pieces = list(enumerate(layout.pieces))
    caps = {likeness(n) for n, piece in pieces if piece.kind == "pile_cap" and any(piles_under(layout, n))}
    for n, piece in pieces if caps else ():
        if piece.kind in ("footing", "slab") and likeness(n) in caps:
            piece.become("pile_cap", forms)
