"""The section of a steel member. x is the axis about which `height` bends, which is the strong axis of an I."""

from __future__ import annotations

import re
from typing import Annotated, Literal, Self

from pydantic import ValidationInfo, model_validator

from nbrcheck.model.errors import BadValue, quoted
from nbrcheck.model.record import Flag, Gap, Gauge, Inertia, Modulus, Quantity, Record, Size, choice, doc, from_text
from nbrcheck.model.section import DIAMETER_SIGN
from nbrcheck.model.units import split_quantity, tidy

ProfileShape = Annotated[
    Literal["I", "channel", "angle", "round_tube", "rect_tube", "plate", "round_bar", "other"],
    choice(
        {
            "I": "H,W",
            "channel": "U",
            "angle": "L,cantoneira",
            "round_tube": "pipe,tubo circular,tubo redondo",
            "rect_tube": "box,tubo retangular,tubo quadrado",
            "plate": "flat,chapa,barra chata",
            "round_bar": "rod,barra redonda",
            "other": "cold_formed,outro,formado a frio",
        }
    ),
]
Warping = Annotated[float, Quantity("cm6", "not_negative")]

_FLANGED = ("height", "width", "flange_thickness", "web_thickness")
#: The dimensions of each shape, in the order of its short notation.
DIMENSIONS = {
    "I": _FLANGED,
    "channel": _FLANGED,
    "angle": ("height", "width", "thickness"),
    "round_tube": ("diameter", "thickness"),
    "rect_tube": ("height", "width", "thickness"),
    "plate": ("width", "thickness"),
    "round_bar": ("diameter",),
    "other": (),
}
#: The shape that a prefix and a count of figures name.
_NOTATION = {
    ("I", 4): "I",
    ("PS", 4): "I",
    ("U", 4): "channel",
    ("L", 3): "angle",
    ("Ø", 2): "round_tube",
    ("TR", 3): "rect_tube",
    ("CH", 2): "plate",
    ("Ø", 1): "round_bar",
}


class Profile(Record):
    """Written with the keys below, or as `I 300 x 200 x 9.5 x 8 mm`. No rule covers the shape `other`."""

    PATH = "profile."

    shape: ProfileShape
    name: str | None = doc("Designation", "Designação", "W 310 x 38.7")
    height: Gauge | None = doc("Depth; an angle's longer leg", "Altura; aba maior da cantoneira", "300 mm")
    width: Gauge | None = doc("Flange width; an angle's shorter leg", "Largura da mesa; aba menor", "200 mm")
    diameter: Gauge | None = doc("Outer diameter", "Diâmetro externo", "168.3 mm")
    flange_thickness: Gauge | None = doc("Flange thickness", "Espessura da mesa", "9.5 mm")
    web_thickness: Gauge | None = doc("Web thickness", "Espessura da alma", "8 mm")
    thickness: Gauge | None = doc(
        "Thickness of an angle, tube or plate", "Espessura da cantoneira, tubo ou chapa", "6.3 mm"
    )
    fillet_radius: Gap | None = doc(
        "Root radius; of a rectangular tube, the outer radius",
        "Raio de concordância; no tubo retangular, o raio externo",
        "10 mm",
    )
    welded: Flag | None = doc("Whether it is welded, not rolled", "Se é soldado, e não laminado", "true")

    area: Annotated[float, Quantity("cm2", "positive")] | None = doc("Gross area", "Área bruta", "49.7 cm2")
    Ix: Inertia | None = doc("Second moment of area about x", "Momento de inércia em torno de x", "8581 cm4")
    Iy: Inertia | None = doc("Second moment of area about y", "Momento de inércia em torno de y", "727 cm4")
    Wx: Modulus | None = doc("Elastic modulus about x", "Módulo resistente elástico em torno de x", "553.6 cm3")
    Wy: Modulus | None = doc("Elastic modulus about y", "Módulo resistente elástico em torno de y", "88.1 cm3")
    Zx: Modulus | None = doc("Plastic modulus about x", "Módulo resistente plástico em torno de x", "615.4 cm3")
    Zy: Modulus | None = doc("Plastic modulus about y", "Módulo resistente plástico em torno de y", "134.9 cm3")
    rx: Size | None = doc("Radius of gyration about x", "Raio de giração em torno de x", "13.14 cm")
    ry: Size | None = doc("Radius of gyration about y", "Raio de giração em torno de y", "3.82 cm")
    r_min: Size | None = doc("Least radius of gyration of an angle", "Raio de giração mínimo da cantoneira", "1.24 cm")
    J: Inertia | None = doc("Torsion constant", "Constante de torção", "13.2 cm4")
    Cw: Warping | None = doc("Warping constant", "Constante de empenamento", "163728 cm6")

    @model_validator(mode="after")
    def _complete(self) -> Self:
        """An angle with one leg given has equal legs."""
        if self.shape == "angle" and (legs := [leg for leg in (self.height, self.width) if leg]):
            if self.height and self.width and self.height < self.width:
                self.Ix, self.Iy, self.rx, self.ry = self.Iy, self.Ix, self.ry, self.rx
            self.height, self.width = max(legs), min(legs)
        sizes = [getattr(self, name) for name in DIMENSIONS[self.shape]]
        if None not in sizes and not self.fits(*sizes):
            raise BadValue("these dimensions make no profile", "essas dimensões não formam um perfil")
        return self

    def fits(self, *sizes: float) -> bool:
        """Whether a section of this shape can have `sizes`, in the order of DIMENSIONS."""
        radius = self.fillet_radius or 0
        if self.shape in ("I", "channel"):
            height, width, flange, web = sizes
            return 2 * (flange + radius) < height and web + radius * (2 if self.shape == "I" else 1) < width
        if self.shape in ("round_tube", "rect_tube"):
            return 2 * max(sizes[-1], radius) < min(sizes[:-1])
        return self.shape != "angle" or sizes[2] < sizes[1]


def _read_profile(text: str, info: ValidationInfo) -> dict[str, str]:
    match = re.fullmatch(r"([A-Za-z]+|Ø) ?(.+)", re.sub(DIAMETER_SIGN, "Ø", tidy(text)))
    pieces = [split_quantity(piece) for piece in re.split(r"[xX×*]", match[2])] if match else []
    parts = [part for part in pieces if part]
    prefix = match[1].upper() if match else ""
    if prefix == "L" and len(pieces) == len(parts) == 2:
        pieces = [*(parts := [parts[0], *parts])]
    shape = _NOTATION.get((prefix, len(parts)))
    if shape is None or len(parts) != len(pieces) or not parts[-1][1]:
        raise BadValue(
            "{text} is not a profile with its dimensions and unit, such as 'I 300 x 200 x 9.5 x 8 mm' "
            "(depth, width, flange, web), 'L 63.5 x 6.3 mm', 'TR 150 x 100 x 6.4 mm' or 'Ø 168.3 x 7.1 mm'",
            "{text} não é um perfil com dimensões e unidade, como 'I 300 x 200 x 9,5 x 8 mm' "
            "(altura, largura, mesa, alma), 'L 63,5 x 6,3 mm', 'TR 150 x 100 x 6,4 mm' ou 'Ø 168,3 x 7,1 mm'",
            text=quoted(text),
        )
    keys = {key: f"{n} {unit or parts[-1][1]}" for key, (n, unit) in zip(DIMENSIONS[shape], parts, strict=True)}
    return {"shape": shape, **keys, **({"welded": "true"} if prefix == "PS" else {})}


ProfileText = Annotated[Profile, from_text(_read_profile)]
