"""Sections that the exporter cut back where members overlap.

Revit gives the concrete that a slab and a beam share to the slab, and what a wall and a column share to
the wall. The section is made whole only where the member's name or properties give the whole size and
the neighbour fills the rest.
"""

from __future__ import annotations

import re

import shapely

from nbrcheck.geometry.contacts import Layout
from nbrcheck.geometry.dimensions import WALLS
from nbrcheck.geometry.section_shapes import size
from nbrcheck.model import Section
from nbrcheck.model_io.ifc.pieces import Piece

_PAIR = re.compile(r"(?<![\d.])(\d+(?:\.\d+)?) ?(?:[cm]m)? ?[x×/] ?(\d+(?:\.\d+)?)")
_FITS = 0.003


def joined_neighbours(layout: Layout[Piece], n: int) -> list[tuple[float, float]]:
    """Along the section's y, the two ends of each concrete slab or wall that may have cut this beam or column."""
    piece, half = layout.pieces[n], layout.halves[n]
    kinds = {"beam": ("slab",), "column": WALLS}.get(piece.kind, ())
    found = []
    for contact in layout.contacts[n]:
        other = layout.pieces[contact.other]
        if other.kind in kinds and other.material in ("concrete", None):
            across, up, along = (layout.overlap(n, contact, axis) for axis in range(3))
            sits_on_top = piece.kind == "beam" and abs(contact.low[1] - half[1]) < _FITS
            if along > 0.4 * half[2] and across > _FITS and (up > _FITS or sits_on_top):
                found.append((contact.low[1], contact.high[1]))
    return found


def whole_section(layout: Layout[Piece], n: int, neighbours: list[tuple[float, float]], words: str) -> Section | None:
    piece, form = layout.pieces[n], layout.forms[n]
    width, height = form.size[:2].tolist()
    values, section = piece.declared.values, form.fields["section"]
    named = [(float(a) * unit, float(b) * unit) for a, b in _PAIR.findall(words) for unit in (1e-3, 1e-2, 1)]
    named.append((values.get("width", 0), values.get("depth", 0)))
    heights = (
        [] if section.shape == "rectangle" and not form.varies and abs(section.height - height) < _FITS else [height]
    )
    if piece.kind == "beam":
        heights += [top + height / 2 for _, top in neighbours if top > height / 2 + _FITS]
    if section.shape in ("rectangle", "polygon") and not section.holes and not values.get("precast"):
        # Whatever is missing from a beam must lie within the slab's depth.
        lowest = min(bottom for bottom, _ in neighbours) + height / 2
        if piece.kind == "beam" and form.outline and form.outline.area < 0.98 * width * lowest:
            return None
        for whole in heights:
            if any(
                max(abs(a - b) for a, b in zip(sorted(pair), sorted((width, whole)), strict=True)) < _FITS
                for pair in named
            ):
                return Section(width=size(width), height=size(whole))
    if piece.kind == "column" and section.shape == "polygon" and not section.holes and piece.is_cast:
        return _within_walls(layout, n, named)
    return None


def _within_walls(layout: Layout[Piece], n: int, named: list[tuple[float, float]]) -> Section | None:
    """Of a column that walls have cut on more than one side: the size in its name, if it and they fill that."""
    width, height = layout.forms[n].size[:2].tolist()
    walls = [
        c.other for c in layout.contacts[n] if layout.pieces[c.other].kind in WALLS and layout.pieces[c.other].is_cast
    ]
    concrete = shapely.union_all([layout.plan(k) for k in (n, *walls)])
    for pair in named:
        a, b = sorted(pair, reverse=width > height)
        if a > 0.97 * width and b > 0.97 * height and a * b < 4 * width * height:
            around = layout.plan(n).envelope.buffer(max(a - width, b - height, 0), join_style="mitre")
            if concrete.intersection(around).area > 0.97 * a * b:
                return Section(width=size(a), height=size(b))
    return None
