"""Joins the pieces of a member that was exported in several. Spans and storey lifts stay apart."""

from __future__ import annotations

import networkx as nx
import numpy as np

from nbrcheck.geometry.contacts import REACH, Contact, Layout
from nbrcheck.geometry.dimensions import LINEAR, UPRIGHT, WALLS, Forms
from nbrcheck.model.element import BLOCKS
from nbrcheck.model.text import Text
from nbrcheck.model_io.ifc.declared import combined
from nbrcheck.model_io.ifc.member_notes import Remark
from nbrcheck.model_io.ifc.pieces import Piece, one_body

#: Pieces of one member leave no joint open between them.
_TOUCH = 0.002
#: A piece shorter than the first may have been measured across; one narrower than the second probably was.
_SLIVER, _NARROWEST = 0.45, 0.12
_MERGED = Remark(Text("exported in pieces, which were joined", "exportado em partes, que foram unidas"))


def turned_slivers(layout: Layout[Piece], forms: Forms) -> bool:
    """Turn each piece that is shorter than it is wide along its beam or wall; whether any was."""
    named: dict[object, set[float]] = {}
    slivers = []
    for n, piece in enumerate(layout.pieces):
        if piece.kind in ("beam", "wall") and piece.is_cast:
            width, length = _width_and_length(layout, n)
            if length > max(_SLIVER, 1.5 * width):
                named.setdefault(_mark(piece), set()).add(width)
            elif layout.forms[n].is_box:
                slivers.append(n)
    turned = False
    for n in slivers:
        piece, (width, length) = layout.pieces[n], _width_and_length(layout, n)
        ways = 0 if piece.kind == "wall" else 2
        widths = named.get(_mark(piece), set()) | {
            _width_and_length(layout, contact.other)[0]
            for contact in layout.contacts[n]
            if layout.pieces[contact.other].kind == piece.kind
            and abs(layout.axes[n, ways] @ layout.axes[contact.other, ways]) < 0.1
            and width < _NARROWEST
        }
        if any(abs(length - each) < _TOUCH for each in widths) and all(abs(width - each) > _TOUCH for each in widths):
            piece.width, turned = length, True
            piece.measure(forms)
    return turned


def _width_and_length(layout: Layout[Piece], n: int) -> tuple[float, float]:
    x, y, z = layout.halves[n]
    return (2 * y, 2 * x) if layout.pieces[n].kind == "wall" else (2 * x, 2 * z)


def merged(pieces: list[Piece], layout: Layout[Piece], levels: list[float], forms: Forms) -> list[Piece]:
    """`pieces` itself if there is nothing to join."""
    marks = [_mark(piece) for piece in layout.pieces]
    graph: nx.Graph[int] = nx.Graph()
    graph.add_edges_from(
        (n, contact.other)
        for n, contacts in enumerate(layout.contacts)
        if marks[n]
        for contact in contacts
        if contact.other > n and marks[n] == marks[contact.other] and _are_one(layout, n, contact, levels)
    )
    gone: set[Piece] = set()
    for group in nx.connected_components(graph):
        # The piece that carries the data gives its GlobalId.
        parts = sorted((layout.pieces[n] for n in sorted(group)), key=lambda piece: -len(piece.declared.values))
        whole = parts[0]
        whole.body = one_body([piece.body for piece in parts if piece.body])
        whole.products = [product for piece in parts for product in piece.products]
        whole.declared = combined([piece.declared for piece in parts])
        whole.kind = next((piece.kind for piece in parts if piece.kind == "pile_cap"), whole.kind)
        whole.remarks = [*(remark for piece in parts for remark in piece.remarks), _MERGED]
        whole.measure(forms)
        gone.update(parts[1:])
    return [piece for piece in pieces if piece not in gone] if gone else pieces


def _mark(piece: Piece) -> object:
    """What the pieces of one member share. A name with no number in it, such as BEAM, marks nothing."""
    if not piece.is_cast:
        return None
    family = "block" if piece.kind in BLOCKS else piece.kind
    parent = piece.parent
    if parent is not None and parent.is_a() == piece.products[0].is_a():
        return family, parent.id()
    if not any(map(str.isdigit, piece.name)):
        return family, piece.global_id
    return family, piece.name, piece.storey, parent and parent.id()


def _are_one(layout: Layout[Piece], n: int, contact: Contact, levels: list[float]) -> bool:
    other, kind = contact.other, layout.pieces[n].kind
    overlaps = [layout.overlap(n, contact, axis) for axis in range(3)]
    # They must share a face, not an edge.
    if min(overlaps) < -_TOUCH or sorted(overlaps)[1] < REACH or not layout.meet_in_plan(n, other):
        return False
    if kind in BLOCKS:
        return overlaps[2] < REACH or not (_carries(layout, n) and _carries(layout, other))
    normal = 1 if kind in WALLS else 2
    if abs(layout.axes[n, normal] @ layout.axes[other, normal]) < 0.9999:
        return False
    a, b = layout.forms[n].fields, layout.forms[other].fields
    if kind in LINEAR:
        if overlaps[2] > 0.5 * min(a["length"], b["length"]):
            return kind not in ("pile", "caisson")
        alike = a["section"].label == b["section"].label and np.allclose(
            overlaps[:2], layout.forms[n].size[:2], atol=_TOUCH
        )
        alike = alike or kind == "caisson"
    elif kind == "slab" and overlaps[2] < _TOUCH:
        return bool(layout.plan(n).intersection(layout.plan(other)).area > 0.01)
    else:
        alike = a.get("thickness") == b.get("thickness") and overlaps[normal] > layout.forms[n].size[normal] - _TOUCH
    declared = layout.pieces[n].declared.values, layout.pieces[other].declared.values
    if not alike or any(value != declared[1].get(name, value) for name, value in declared[0].items()):
        return False
    if kind in ("pile", "caisson"):
        return True
    if kind in (*UPRIGHT, *WALLS) and overlaps[2] < REACH:
        joint = max(layout.bottoms[n], layout.bottoms[other])
        if any(abs(joint - level) < 0.1 for level in levels):
            return False
    return not _is_node(layout, n, contact)


def _carries(layout: Layout[Piece], n: int) -> bool:
    return any(layout.pieces[contact.other].kind == "column" for contact in layout.contacts[n])


def _is_node(layout: Layout[Piece], n: int, contact: Contact) -> bool:
    """Whether a third member crosses, starts or ends at the joint between two."""
    halves, kind = layout.halves[n], layout.pieces[n].kind
    low = [max(-half, value) for half, value in zip(halves, contact.low, strict=True)]
    high = [min(half, value) for half, value in zip(halves, contact.high, strict=True)]
    for third in layout.contacts[n]:
        piece = layout.pieces[third.other]
        if third.other == contact.other or (piece.name, piece.kind) == (layout.pieces[n].name, kind):
            continue
        if any(third.low[k] > high[k] + REACH or third.high[k] < low[k] - REACH for k in range(3)):
            continue
        if kind == "slab":
            # Only what runs along the joint parts two panels; the beams at its ends do not.
            along = 0 if high[0] - low[0] > high[1] - low[1] else 1
            shared = min(high[along], third.high[along]) - max(low[along], third.low[along])
            if piece.kind != "slab" and shared > 0.2 * (high[along] - low[along]):
                return True
        elif kind == "beam" and piece.kind in ("slab", *WALLS):
            # Beside a support, the end of a slab is near every joint of a sliver.
            is_sliver = piece.kind == "slab" and 2 * min(halves[2], layout.halves[contact.other][2]) < _NARROWEST
            if not is_sliver and min(abs(end - low[2]) for end in (third.low[2], third.high[2])) < 0.3:
                return True
        else:
            return True
    return False
