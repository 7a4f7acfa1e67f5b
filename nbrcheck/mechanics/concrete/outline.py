"""The concrete of a member's cross-section."""

from __future__ import annotations

import math
from functools import lru_cache

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.model import Element, Section
from nbrcheck.model.element import BLOCKS, PER_METRE_KINDS
from nbrcheck.model.record import Size
from nbrcheck.model.section import Outline
from nbrcheck.model.text import Text

Point = tuple[float, float]

_NO_RIBS = Text("these dimensions make no ribs", "essas dimensões não formam nervuras")


@function
def is_strip(element: Element) -> bool:
    """Whether the element is checked as a strip one metre wide."""
    return (kind := element.kind) in BLOCKS or (element.per_metre if kind == "wall" else kind in PER_METRE_KINDS)


@function
def section_of(context: Context, element: Element) -> Section:
    """The cross-section; for a slab, wall, footing or cap, that of a one-metre strip."""
    if not is_strip(element):
        section: Section = context.need(element, "section")
        return section
    if element.kind in BLOCKS:
        return _strip(element.thickness or context.need(element, "height"))
    if element.thickness is None and element.section and element.section.shape == "rectangle":
        thickness = element.section.least_side
    else:
        thickness = (
            element.thickness or (element.kind == "slab" and element.height) or context.need(element, "thickness")
        )
    if not is_ribbed(element):
        return _strip(thickness)
    width, spacing, topping = context.need_all(context.need(element, "ribs"), "width", "spacing", "topping")
    if width >= spacing or topping >= thickness:
        raise Missing("ribs", why=_NO_RIBS)
    return _ribbed(thickness, width / spacing, topping)


@function
def is_ribbed(element: Element) -> bool:
    return element.kind == "slab" and (element.slab_type == "ribbed" or element.ribs is not None)


@lru_cache(maxsize=256)
def _ribbed(thickness: float, web: float, topping: float) -> Section:
    return Section(shape="T", width=web, height=thickness, flange_width=1.0, flange_thickness=topping)


@lru_cache(maxsize=256)
def _strip(thickness: float) -> Section:
    return Section(width=1.0, height=thickness)


def sides(section: Section) -> tuple[float, float]:
    """The width and height of the bounding box."""
    if section.shape == "rectangle" or section.is_round:
        return section.width or 0, section.height or 0
    return 2 * max(x for x, _ in section.outlines[0]), section.height or 0


@function
def web_width(section: Section, along_x: bool = False) -> Size:
    """The least width that shear crosses: both webs of a box or ring, and the diameter of a circle.

    The outer tenths of the depth lie beyond the steel and the centre of compression, and are left out.
    """
    if section.is_round:
        return (section.diameter or 0) - (section.inner_diameter or 0)
    if section.shape == "rectangle":
        return sides(section)[along_x]
    rings = turned(section.outlines) if along_x else section.outlines
    reach = 0.4 * sides(section)[not along_x]
    levels = {y + step for ring in rings for _, y in ring for step in (-1e-7, 1e-7) if abs(y + step) < reach}
    return min(sum(right - left for left, right in chords(rings, y)) for y in (*levels, -reach, reach))


@function
def edge_width(section: Section, top: bool) -> Size:
    """The width of concrete just inside the top or the bottom face."""
    if section.shape == "rectangle":
        return section.width or 0
    return sum(
        right - left for left, right in chords(section.outlines, (section.height or 0) * (0.47 if top else -0.47))
    )


def turned(rings: tuple[Outline, ...]) -> tuple[Outline, ...]:
    """After a quarter turn that takes +x to +y."""
    return tuple(tuple((-y, x) for x, y in ring) for ring in rings)


def chords(rings: tuple[Outline, ...], y: float) -> list[Point]:
    """The stretches of x that lie in concrete at the level `y`."""
    xs = sorted(
        x0 + (x1 - x0) * (y - y0) / (y1 - y0)
        for ring in rings
        for (x0, y0), (x1, y1) in edges(ring)
        if (y0 <= y) != (y1 <= y)
    )
    return list(zip(xs[::2], xs[1::2], strict=True))


def edges(ring: Outline) -> list[tuple[Point, Point]]:
    return list(zip(ring, (*ring[1:], ring[0]), strict=True))


def inset(ring: Outline, distance: float) -> Outline:
    """The ring moved into the concrete, which lies on its left."""
    lines = [(a, b) for a, b in edges(ring) if math.dist(a, b) > 1e-9]
    normals = [((a[1] - b[1]) / math.dist(a, b), (b[0] - a[0]) / math.dist(a, b)) for a, b in lines]
    corners = []
    for ((x, y), _), (ax, ay), (bx, by) in zip(lines, (normals[-1], *normals), normals, strict=False):
        reach = distance / max(1 + ax * bx + ay * by, 0.1)
        corners.append((x + (ax + bx) * reach, y + (ay + by) * reach))
    return tuple(corners)


@function
def overall_width(section: Section) -> Size:
    """Along x, flanges included."""
    return sides(section)[0]
