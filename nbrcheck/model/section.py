"""The cross-section of a concrete member, or the plan of a footing or cap.

Axes: x runs along the width and y along the height, both from the centre of the bounding box.
"""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from functools import cached_property
from typing import Annotated, Literal, Self

from pydantic import ValidationInfo, model_validator

from nbrcheck.model.errors import BadValue, quoted
from nbrcheck.model.record import Area, Inertia, Offset, Quantity, Record, Size, choice, doc, from_text
from nbrcheck.model.units import split_quantity, tidy

Outline = tuple[tuple[float, float], ...]
#: The integrals of 1, x, y, x², xy and y² over an area.
Moments = tuple[float, float, float, float, float, float]
Side = Annotated[float, Quantity("cm", "positive", likely=(4, 3000))]
Shape = Annotated[
    Literal["rectangle", "circle", "ring", "T", "I", "box", "polygon"],
    choice(
        {
            "rectangle": "rectangular,retangular",
            "circle": "circular",
            "ring": "hollow,anel,anelar,vazada",
            "T": "",
            "I": "",
            "box": "caixão,celular",
            "polygon": "poligonal",
        }
    ),
]

DIAMETER_SIGN = r"[ØøΦφϕ⌀∅]"
_CIRCLE_SIDES = 96
_NEEDS = {
    "rectangle": ("width", "height"),
    "circle": ("diameter",),
    "ring": ("diameter", "inner_diameter"),
    "T": ("width", "height", "flange_width", "flange_thickness"),
    "I": ("width", "height", "flange_width", "flange_thickness", "bottom_flange_width", "bottom_flange_thickness"),
    "box": ("width", "height", "wall"),
    "polygon": ("points",),
}


class Section(Record):
    """Written as `20 x 50 cm`, `Ø 35 cm`, `Ø 80/50 cm` (hollow), or with the keys below."""

    PATH = "section."

    shape: Shape = "rectangle"
    width: Side | None = doc("Width, along x; the web of a T or I", "Largura, em x; a alma de um T ou I", "20 cm")
    height: Side | None = doc("Overall height, along y", "Altura total, em y", "50 cm")
    diameter: Side | None = doc("Outer diameter", "Diâmetro externo", "35 cm")
    inner_diameter: Size | None = doc("Inner diameter of a ring", "Diâmetro interno da seção vazada", "50 cm")
    wall: Size | None = doc("Wall of a box or ring", "Parede da seção caixão ou vazada", "15 cm")
    flange_width: Size | None = doc("Top flange width", "Largura da mesa superior", "80 cm")
    flange_thickness: Size | None = doc("Top flange thickness", "Espessura da mesa superior", "10 cm")
    bottom_flange_width: Size | None = doc("Bottom flange width", "Largura da mesa inferior", "40 cm")
    bottom_flange_thickness: Size | None = doc("Bottom flange thickness", "Espessura da mesa inferior", "15 cm")
    points: list[tuple[Offset, Offset]] | None = doc(
        "Corners of a polygon", "Vértices do polígono", "[[0 cm, 0 cm], [30 cm, 0 cm], [0 cm, 40 cm]]"
    )
    holes: list[list[tuple[Offset, Offset]]] | None = doc("Corners of each hole", "Vértices de cada furo")

    @model_validator(mode="after")
    def _complete(self) -> Self:
        """Name the shape where the keys imply it, and give every shape a width and a height."""
        if "shape" not in self.model_fields_set:
            self.shape = self._implied_shape()
        if self.shape == "ring" and self.diameter and self.wall and not self.inner_diameter:
            self.inner_diameter = self.diameter - 2 * self.wall
        lacking = [name for name in _NEEDS[self.shape] if getattr(self, name) is None]
        if lacking:
            raise BadValue(
                "a section of shape {shape} needs {keys}",
                "uma seção de forma {shape} precisa de {keys}",
                shape=self.shape,
                keys=", ".join(lacking),
            )
        if self.shape in ("circle", "ring"):
            self.width = self.height = self.diameter
        elif self.points and len(self.points) >= 3:
            xs, ys = zip(*self.points, strict=True)
            self.width, self.height = self.width or max(xs) - min(xs), max(ys) - min(ys)
        if not self._possible():
            raise BadValue("these dimensions make no section", "essas dimensões não formam uma seção")
        return self

    def _implied_shape(self) -> Shape:
        if self.points:
            return "polygon"
        if self.diameter:
            return "ring" if self.inner_diameter or self.wall else "circle"
        if self.flange_width or self.flange_thickness:
            return "I" if self.bottom_flange_width or self.bottom_flange_thickness else "T"
        return "box" if self.wall else "rectangle"

    def _possible(self) -> bool:
        width, height = self.width or 0, self.height or 0
        flanges = (self.flange_thickness or 0) + (self.bottom_flange_thickness or 0)
        if not width or not height or flanges >= height or 2 * (self.wall or 0) >= min(width, height):
            return False
        if self.shape == "ring":
            return 0 < (self.inner_diameter or 0) < width
        if self.shape == "polygon":
            return all(len(hole) >= 3 for hole in self.holes or ()) and self.area > 1e-9
        return min(self.flange_width or width, self.bottom_flange_width or width) >= width

    @property
    def is_round(self) -> bool:
        return self.shape in ("circle", "ring")

    @property
    def least_side(self) -> Size:
        """The smaller of width and height."""
        return min(self.width or 0, self.height or 0)

    @property
    def greatest_side(self) -> Size:
        return max(self.width or 0, self.height or 0)

    @cached_property
    def outlines(self) -> tuple[Outline, ...]:
        """The outer boundary anticlockwise, then each hole clockwise. A circle is a polygon of equal area."""
        half_w, half_h = (self.width or 0) / 2, (self.height or 0) / 2
        if self.is_round:
            rings = [_circle(d) for d in (self.diameter, self.inner_diameter) if d]
        elif self.points:
            xs, ys = zip(*self.points, strict=True)
            cx, cy = (max(xs) + min(xs)) / 2, (max(ys) + min(ys)) / 2
            rings = [tuple((x - cx, y - cy) for x, y in ring) for ring in (self.points, *(self.holes or ()))]
        else:
            right = [(half_w, -half_h), (half_w, half_h)]
            if self.flange_width and self.flange_thickness:
                y, x = half_h - self.flange_thickness, self.flange_width / 2
                right[-1:] = [(half_w, y), (x, y), (x, half_h)]
            if self.bottom_flange_width and self.bottom_flange_thickness:
                y, x = self.bottom_flange_thickness - half_h, self.bottom_flange_width / 2
                right[:1] = [(x, -half_h), (x, y), (half_w, y)]
            rings = [(*right, *((-x, y) for x, y in reversed(right)))]
            if self.wall:
                x, y = half_w - self.wall, half_h - self.wall
                rings.append(((x, -y), (x, y), (-x, y), (-x, -y)))
        return tuple(ring if (moments([ring])[0] > 0) == (n == 0) else ring[::-1] for n, ring in enumerate(rings))

    @cached_property
    def _totals(self) -> Moments:
        return moments(self.outlines)

    @property
    def area(self) -> Area:
        return self._totals[0]

    @property
    def perimeter(self) -> Size:
        """Of the outer boundary."""
        if self.is_round:
            return math.pi * (self.diameter or 0)
        ring = self.outlines[0]
        return sum(map(math.dist, ring, (*ring[1:], ring[0])))

    @property
    def centroid_x(self) -> Offset:
        return self._totals[1] / self.area

    @property
    def centroid_y(self) -> Offset:
        return self._totals[2] / self.area

    @property
    def inertia_x(self) -> Inertia:
        """About the centroidal x axis."""
        return self._totals[5] - self.area * self.centroid_y**2

    @property
    def inertia_y(self) -> Inertia:
        """About the centroidal y axis."""
        return self._totals[3] - self.area * self.centroid_x**2

    @property
    def label(self) -> str:
        if self.is_round:
            return "Ø " + "/".join(f"{d * 100:.4g}" for d in (self.diameter, self.inner_diameter) if d) + " cm"
        sides = f"{(self.width or 0) * 100:.4g} x {(self.height or 0) * 100:.4g} cm"
        return sides if self.shape == "rectangle" else f"{self.shape} {sides}"


def _circle(diameter: float) -> Outline:
    step = 2 * math.pi / _CIRCLE_SIDES
    radius = diameter / 2 * math.sqrt(step / math.sin(step))
    return tuple((radius * math.cos(n * step), radius * math.sin(n * step)) for n in range(_CIRCLE_SIDES))


def moments(outlines: Sequence[Outline]) -> Moments:
    """A ring that runs clockwise is a hole."""
    area = sx = sy = xx = xy = yy = 0.0
    for ring in filter(None, outlines):
        x0, y0 = ring[-1]
        for x1, y1 in ring:
            cross = x0 * y1 - x1 * y0
            area += cross
            sx += cross * (x0 + x1)
            sy += cross * (y0 + y1)
            xx += cross * (x0 * x0 + x0 * x1 + x1 * x1)
            xy += cross * (2.0 * x0 * y0 + x0 * y1 + x1 * y0 + 2.0 * x1 * y1)
            yy += cross * (y0 * y0 + y0 * y1 + y1 * y1)
            x0, y0 = x1, y1
    return area / 2, sx / 6, sy / 6, xx / 12, xy / 24, yy / 12


def _read_section(text: str, info: ValidationInfo) -> dict[str, str]:
    """`20 x 50 cm`, `20/50 cm`, `20 cm x 0,5 m`, `Ø 35 cm` or `Ø 80/50 cm`."""
    sizes, is_round = re.subn(rf"^(?:{DIAMETER_SIGN}|[Dd] ?=?) ?", "", tidy(text))
    parts = [split_quantity(part) for part in re.split(r"[xX×*/]", sizes)]
    found = [part for part in parts if part]
    if len(found) != len(parts) or len(found) not in ((1, 2) if is_round else (2,)):
        raise BadValue(
            "{text} is not a section such as '20 x 50 cm', 'Ø 35 cm' or 'Ø 80/50 cm'",
            "{text} não é uma seção como '20 x 50 cm', 'Ø 35 cm' ou 'Ø 80/50 cm'",
            text=quoted(text),
        )
    if not found[-1][1]:
        raise BadValue(
            "{text} has no unit; write it as in '20 x 50 cm'",
            "{text} está sem unidade; escreva como em '20 x 50 cm'",
            text=quoted(text),
        )
    keys = ("diameter", "inner_diameter") if is_round else ("width", "height")
    return {key: f"{number} {unit or found[-1][1]}" for key, (number, unit) in zip(keys, found, strict=False)}


SectionText = Annotated[Section, from_text(_read_section)]
