"""A lattice or ribbed slab that was exported as a topping, and its ribs or its fill, is one slab."""

from __future__ import annotations

import numpy as np
import shapely
from shapely import affinity

from nbrcheck.geometry.body import Body
from nbrcheck.geometry.contacts import LEVEL, Layout
from nbrcheck.geometry.dimensions import Forms
from nbrcheck.geometry.mesh import Mesh, extruded_polygon, joined
from nbrcheck.geometry.ribs import stripes
from nbrcheck.model_io.ifc.declared import Declared, combined
from nbrcheck.model_io.ifc.exporters import exporters, plain
from nbrcheck.model_io.ifc.member_notes import remark
from nbrcheck.model_io.ifc.pieces import Piece, one_body

#: A slab thicker than this, over blocks that it does not hold, is no topping.
_TOPPING = 0.105
_JOINED = remark(
    "a topping and its ribs or fill, read as one ribbed slab",
    "capa e nervuras ou enchimento, lidos como uma só laje nervurada",
)


def with_ribs(pieces: list[Piece], layout: Layout[Piece], forms: Forms) -> list[Piece]:
    """`pieces` itself if there is nothing to join."""
    gone: set[Piece] = set()
    for n, top in enumerate(layout.pieces):
        if top.kind != "slab" or not top.is_cast or top in gone or layout.axes[n, 2, 2] < 0.9999:
            continue
        below = [
            c.other for c in layout.contacts[n] if layout.pieces[c.other] not in gone and _is_under(layout, n, c.other)
        ]
        if below and _join(layout, n, below):
            parts = [layout.pieces[k] for k in below]
            top.products += [product for piece in parts for product in piece.products]
            top.declared = combined([top.declared, *(piece.declared for piece in parts if piece.is_cast)])
            top.declared = Declared({"ribbed": True}).over(top.declared)
            top.remarks.append(_JOINED)
            top.measure(forms)
            gone.update(parts)
    return [piece for piece in pieces if piece not in gone] if gone else pieces


def _is_fill(piece: Piece) -> bool:
    return piece.material == "other" or bool(exporters().fill.search(plain(piece.name)))


def _is_under(layout: Layout[Piece], n: int, k: int) -> bool:
    piece = layout.pieces[k]
    if (
        not layout.bottoms[n] - 0.003 < layout.tops[k] < layout.tops[n] - LEVEL
        or layout.tops[n] - layout.bottoms[k] > 0.8
    ):
        return False
    if layout.tops[k] < layout.bottoms[n] + LEVEL and layout.tops[n] - layout.bottoms[n] > _TOPPING:
        return False
    words = plain(piece.name)
    if piece.kind != "slab" and not (exporters().ribs.search(words) or exporters().fill.search(words)):
        return False
    return bool(layout.plan(n).envelope.intersection(layout.plan(k)).area > 0.7 * layout.plan(k).area)


def _join(layout: Layout[Piece], n: int, below: list[int]) -> bool:
    """Give the topping the solid of the whole slab, if what lies under it shows ribs."""
    top, form = layout.pieces[n], layout.forms[n]
    fill = [k for k in below if _is_fill(layout.pieces[k])]
    ribs = [k for k in below if k not in fill]
    plan = shapely.union_all([layout.plan(k) for k in ribs or fill])
    found = [way for way in stripes(affinity.rotate(plan, -form.rotation, use_radians=True)) if way]
    if not found:
        # Fill drawn as one sheet under a topping shows that there are ribs, but not where.
        is_thin = layout.tops[n] - layout.bottoms[n] < 0.07
        return is_thin and not ribs and not top.on_ground and plan.area > 0.5 * layout.plan(n).area
    # Blocks are wider than the gaps between them, whatever material the exporter gave them.
    if ribs and (found[0].width < 0.6 * found[0].spacing or fill):
        top.body = one_body([body for k in (n, *ribs) if (body := layout.pieces[k].body)])
        return True
    soffit, underside = max(layout.tops[k] for k in below), min(layout.bottoms[k] for k in (n, *below))
    meshes = []
    for shape, low, high in ((layout.plan(n), soffit, layout.tops[n]), (layout.plan(n) - plan, underside, soffit)):
        for part in shapely.get_parts(affinity.translate(shape, *-top.shift[:2])):
            if part.area > 1e-3:
                prism = extruded_polygon(part, high - low)
                meshes.append(Mesh(prism.vertices + np.array([0, 0, low]), prism.triangles))
    matrix = np.eye(4)
    matrix[:2, 3] = top.shift[:2]
    top.body = Body(joined(meshes), matrix)
    return True
