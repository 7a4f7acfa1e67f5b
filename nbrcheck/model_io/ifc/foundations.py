"""Tells caps and footings by what they stand on and carry, whatever class they were exported as."""

from __future__ import annotations

from nbrcheck.geometry.contacts import Layout
from nbrcheck.geometry.forms import Forms
from nbrcheck.geometry.supports import columns_on, piles_under
from nbrcheck.model_io.ifc.pieces import Piece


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
