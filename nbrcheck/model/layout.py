"""Where a member lies in the structure."""

from __future__ import annotations

from typing import Annotated

from pydantic import Field

from nbrcheck.model.record import Coordinate, Flag, Record, doc

Point = Annotated[list[Coordinate], Field(min_length=3, max_length=3)]


class LayoutFields(Record):
    """Of an element."""

    axis: Annotated[list[Point], Field(min_length=2)] | None = doc(
        "Points along a column's or pile's centre, or along the middle of a beam's or wall's top face",
        "Pontos do eixo do pilar ou da estaca, ou do meio da face superior da viga ou parede",
        "[[0 m, 0 m, 3 m], [5 m, 0 m, 3 m]]",
    )
    outline: Annotated[list[Point], Field(min_length=3)] | None = doc(
        "Corners of a slab's top face",
        "Vértices da face superior da laje",
        "[[0 m, 0 m, 3 m], [5 m, 0 m, 3 m], [5 m, 4 m, 3 m], [0 m, 4 m, 3 m]]",
    )
    may_touch_soil: Flag | None = doc(
        "Whether it lies where it may be buried; `in_soil` settles it",
        "Se está onde pode ficar enterrado; `in_soil` resolve a dúvida",
        "true",
    )
