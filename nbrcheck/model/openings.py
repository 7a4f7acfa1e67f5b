"""Holes through beams, slabs, footings and caps."""

from __future__ import annotations

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from nbrcheck.model.errors import BadValue
from nbrcheck.model.record import Coordinate, Flag, Offset, Record, Size, choice, doc

Through = Annotated[Literal["web", "depth"], choice({"web": "horizontal,alma", "depth": "vertical,altura"})]


class Opening(Record):
    """A hole through a beam, placed by `x`, or through a slab or a block, placed by `at`."""

    PATH = "openings."

    name: str | None = doc("Mark on the drawings", "Identificação no desenho", "F1")
    through: Through | None = doc(
        "In a beam: across the web (the default), or down through its depth",
        "Na viga: horizontal, pela alma (o padrão), ou vertical",
        "web",
    )
    x: Coordinate | None = doc("Centre, from the start of a beam", "Centro, desde o início da viga", "1.2 m")
    y: Offset | None = doc(
        "Centre above a beam's soffit; of a vertical hole, from the middle of the web",
        "Centro acima do fundo da viga; no furo vertical, desde o meio da alma",
        "20 cm",
    )
    at: Annotated[list[Coordinate], Field(min_length=2, max_length=2)] | None = doc(
        "Centre in plan of a hole in a slab, in the axes of `outline`",
        "Centro em planta da abertura na laje, nos eixos de `outline`",
        "[2 m, 1.5 m]",
    )
    diameter: Size | None = doc("Diameter of a round hole", "Diâmetro do furo circular", "10 cm")
    width: Size | None = doc(
        "Side along a beam; in a slab, along x", "Lado ao longo da viga; na laje, na direção x", "20 cm"
    )
    height: Size | None = doc("The other side", "O outro lado", "12 cm")
    cuts_bars: Flag | None = doc("Whether it cuts a bar", "Se o furo secciona alguma barra", "false")

    @model_validator(mode="after")
    def _one_shape(self) -> Self:
        if (self.width, self.height).count(None) != (2 if self.diameter else 0):
            raise BadValue(
                "give a hole's diameter, or its width and height", "informe diameter, ou width e height, do furo"
            )
        return self

    @property
    def along(self) -> Size:
        """Its size along a beam, or along x in a slab."""
        return self.diameter or self.width or 0.0

    @property
    def across(self) -> Size:
        return self.diameter or self.height or 0.0

    @property
    def is_round(self) -> bool:
        return self.diameter is not None

    @property
    def is_vertical(self) -> bool:
        return self.through == "depth"

    @property
    def label(self) -> str:
        """The `part` of a finding about this hole."""
        where = self.at or ([] if self.x is None else [self.x])
        place = "; ".join(f"{value:.2f}" for value in where)
        mark = self.name or (f"({place} m)" if place else "")
        return f"opening {mark}".strip()
