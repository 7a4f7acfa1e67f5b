"""Steel sections, from a profile definition or else from the outline that the solid shows."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

import shapely
from shapely import affinity
from shapely.geometry.base import BaseGeometry

from nbrcheck.geometry.section_shapes import centred, chords, diameter_of, differs
from nbrcheck.model.steel import Profile
from nbrcheck.model_io.ifc.entities import MALFORMED, Entity
from nbrcheck.model_io.ifc.exporters import exporters, plain
from nbrcheck.model_io.ifc.own_faults import is_ours

#: Each parameterised class: its shape, and the attribute that gives each dimension.
_FLANGED = {"web_thickness": "WebThickness", "flange_thickness": "FlangeThickness", "fillet_radius": "FilletRadius"}
_CLASSES = {
    "IfcIShapeProfileDef": ("I", {"height": "OverallDepth", "width": "OverallWidth", **_FLANGED}),
    "IfcUShapeProfileDef": ("channel", {"height": "Depth", "width": "FlangeWidth", **_FLANGED}),
    "IfcLShapeProfileDef": ("angle", {"height": "Depth", "width": "Width", "thickness": "Thickness"}),
    "IfcCircleHollowProfileDef": ("round_tube", {"diameter": "Radius", "thickness": "WallThickness"}),
    "IfcRectangleHollowProfileDef": ("rect_tube", {"height": "YDim", "width": "XDim", "thickness": "WallThickness"}),
    "IfcCircleProfileDef": ("round_bar", {"diameter": "Radius"}),
}
#: Root fillets and tapered flanges: how much of its area an outline may differ from plain plates.
_FILLETS = 0.13
_GENERIC = re.compile(r"(?i)^\W*(?:steel|a[cç]o|metal|estrutural|structural|\(.*?\))(?:\W+|$)")


def grade_in(name: str) -> str | None:
    """`S275J0` of `STEEL/S275J0`. A name with no figure in it, or with a stress alone, is no grade."""
    while (shorter := _GENERIC.sub("", name)) != name:
        name = shorter
    return name if re.search(r"\d", name) and not re.fullmatch(r"(?i)[\d\W]+(mpa|ksi)", name) else None


def profile_of(
    definition: Entity | None, scale: float, outline: BaseGeometry | None, name: str, words: str
) -> tuple[Profile | None, bool]:
    """The section, and whether it lies a quarter turn from the axes of `outline`."""
    table = exporters()
    words = f"{words} | {plain(name)}"
    drawn, is_turned = _from_outline(outline) if outline is not None else (None, False)
    keys = _from_definition(definition, scale) if definition is not None else None
    if keys and drawn and keys["shape"] == drawn["shape"] == "rect_tube":
        is_turned = abs(keys["height"] - drawn["height"]) > abs(keys["height"] - drawn["width"]) + 1e-3
    keys = keys or drawn
    if keys is None:
        return None, False
    if table.cold_formed.search(words) and keys["shape"] not in ("round_tube", "rect_tube"):
        keys = {"shape": "other"}
    if keys["shape"] == "I" and table.welded.search(words):
        keys["welded"] = True
    try:
        return Profile(name=name or None, **keys), is_turned
    except ValueError:
        return Profile(name=name or None, shape="other"), False


def _from_definition(definition: Entity, scale: float) -> dict[str, Any] | None:
    kind = definition.is_a()
    if kind not in _CLASSES:
        is_drawn = kind == "IfcRectangleProfileDef" or not definition.is_a("IfcParameterizedProfileDef")
        return None if is_drawn else {"shape": "other"}
    shape, attributes = _CLASSES[kind]
    try:
        keys: dict[str, Any] = {
            key: round(value * scale * (2 if attribute == "Radius" else 1), 6)
            for key, attribute in attributes.items()
            if (value := getattr(definition, attribute))
        }
        if shape == "angle":
            legs = keys["height"], keys.get("width", keys["height"])
            keys |= {"height": max(legs), "width": min(legs)}
    except MALFORMED as error:
        if is_ours(error, definition):
            raise
        return {"shape": "other"}
    return {"shape": shape, **keys}


def _from_outline(outline: BaseGeometry) -> tuple[dict[str, Any], bool]:
    """The shape that fits it best, among all the ways that it could lie."""
    if outline.geom_type != "Polygon":
        return {"shape": "other"}, False
    polygon = centred(outline)
    if diameter := diameter_of(polygon.exterior):
        holes = [diameter_of(hole) for hole in polygon.interiors]
        if not holes:
            return {"shape": "round_bar", "diameter": diameter}, False
        if len(holes) == 1 and holes[0]:
            return {
                "shape": "round_tube",
                "diameter": diameter,
                "thickness": round((diameter - holes[0]) / 2, 5),
            }, False
    fits = [
        (round(differs(view, ideal), 4), turn % 180 != 0, keys)
        for turn in (0, 180, 90, 270)
        for view in [affinity.rotate(polygon, turn, origin=(0, 0))]
        for keys, ideal in _ideals(view)
    ]
    miss, is_turned, keys = min(fits, key=lambda fit: fit[:2], default=(1, False, {}))
    if miss > _FILLETS:
        return {"shape": "other"}, False
    is_turned = is_turned and keys["shape"] != "angle"
    keys = {key: value if key == "shape" else round(value, 5) for key, value in keys.items()}
    if keys["shape"] == "angle":
        keys |= {"height": max(keys["height"], keys["width"]), "width": min(keys["height"], keys["width"])}
    return keys, is_turned


def _ideals(view: shapely.Polygon) -> Iterator[tuple[dict[str, Any], BaseGeometry]]:
    """Shapes made of plain plates, sized from cuts through the middle of the web and of a flange."""
    _, _, x, y = view.bounds
    whole, sizes = shapely.box(-x, -y, x, y), {"height": 2 * y, "width": 2 * x}
    webs = chords(view, 0)
    if view.area > 0.98 * whole.area:
        if y >= x:
            yield {"shape": "plate", "width": 2 * y, "thickness": 2 * x}, whole
        return
    if len(webs) == 2 and len(view.interiors) == 1:
        t = min(right - left for left, right in webs)
        yield {"shape": "rect_tube", "thickness": t, **sizes}, whole - shapely.box(t - x, t - y, x - t, y - t)
    if len(webs) != 1 or view.interiors:
        return
    (left, right), swapped = webs[0], affinity.affine_transform(view, (0, 1, 1, 0, 0, 0))
    flanges = [top - bottom for bottom, top in chords(swapped, (right + x) / 2)]
    web, is_edge = right - left, left < 1e-4 - x
    if not flanges or right > 0.5 * x:
        return
    t = min(flanges)
    # A lip makes a flange's tip deeper than its middle.
    if any(top - bottom > 1.3 * max(flanges) for bottom, top in chords(swapped, x - min(t, web) / 2)):
        return
    plates = shapely.box(left, -y, right, y) | shapely.box(-x, -y, x, t - y)
    if len(flanges) == 1 and is_edge and not _is_bent(view):
        yield {"shape": "angle", "thickness": min(t, web), **sizes}, plates
    elif len(flanges) == 2 and max(flanges) < 1.05 * t and (abs(left + right) < 1e-3 or is_edge) and not _is_bent(view):
        shape = "channel" if is_edge else "I"
        yield (
            {"shape": shape, "web_thickness": web, "flange_thickness": t, **sizes},
            plates | shapely.box(-x, y - t, x, y),
        )


def _is_bent(view: shapely.Polygon) -> bool:
    """A rolled section has a sharp heel; one bent from sheet has a round one."""
    left, bottom, _, _ = view.bounds
    return bool(view.distance(shapely.Point(left, bottom)) > 5e-4)
