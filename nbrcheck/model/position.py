"""Where a member lies in the structure, and the spans, lifts and panels that are measured from it."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import Field

from nbrcheck.model.record import (
    Coordinate,
    Distance,
    Flag,
    Length,
    Names,
    Percent,
    PositiveCount,
    Quantity,
    Record,
    choice,
    doc,
)

Point = Annotated[list[Coordinate], Field(min_length=3, max_length=3)]
Ring = Annotated[list[Point], Field(min_length=3)]
Clear = Annotated[float, Quantity("m", "not_negative")]
EdgeSupport = Annotated[
    Literal["free", "supported", "continuous"],
    choice({"free": "livre", "supported": "apoiada", "continuous": "contínua,engastada"}),
]


class Span(Record):
    """A span or cantilever. `start` and `end` run along the element, and pass its ends where other pieces go on."""

    PATH = "spans."

    number: PositiveCount
    start: Coordinate
    end: Coordinate
    length: Length
    clear: Clear
    cantilever: Flag = False
    continuous_start: Flag = False
    continuous_end: Flag = False
    #: Whether its free end and another beam's stop short of one empty point, as round a column that is not there.
    stops_short: Flag = False

    @property
    def continuous(self) -> bool:
        return self.continuous_start or self.continuous_end

    @property
    def label(self) -> str:
        return f"{'cantilever' if self.cantilever else 'span'} {self.number}"


class Bearing(Record):
    """Where another member carries a beam, or is carried by it, between two faces along the beam."""

    PATH = "bearings."

    element: str
    start: Coordinate
    end: Coordinate
    #: Whether the load enters the carrier's side, as where one beam frames into another, and not its top.
    indirect: Flag = False
    #: Whether the beam is continuous past it.
    interior: Flag = False

    @property
    def x(self) -> Coordinate:
        return (self.start + self.end) / 2


class Seating(Record):
    """Where a precast beam or slab lies on a support. One that only stands beside it has no length and no corners."""

    PATH = "seats."

    element: str
    length: Distance
    corners: list[tuple[Coordinate, Coordinate]] | None = None


class Lift(Record):
    """A column between two restraints. `_x` is for bending about x (Mx), and `_y` for bending about y (My).

    `length` runs between the axes of the restraints, and `clear` between their faces. `free` says that nothing
    holds the top, and the lengths then run to it.
    """

    PATH = "lifts."

    number: PositiveCount
    start: Coordinate
    end: Coordinate
    length_x: Length
    length_y: Length
    clear_x: Clear
    clear_y: Clear
    free_x: Flag = False
    free_y: Flag = False

    @property
    def label(self) -> str:
        return f"lift {self.number}"


class Edge(Record):
    """One side of a panel."""

    PATH = "panels.edges."

    start: Point
    end: Point
    support: EdgeSupport
    on: Names | None = doc("Ids of the beams and walls under it", "Ids das vigas e paredes que a apoiam", "[V1]")


class Panel(Record):
    """A part of a floor between the faces of its beams and walls."""

    PATH = "panels."

    number: PositiveCount
    edges: list[Edge]
    span: Length | None = doc(
        "Shorter effective span; of a cantilever, its projection",
        "Menor vão efetivo; no balanço, o seu comprimento",
        "4 m",
    )
    long_span: Length | None = doc("The other span, if it has two", "O outro vão, se houver dois", "5 m")
    cantilever: Flag = False

    @property
    def continuous(self) -> bool:
        return any(edge.support == "continuous" for edge in self.edges)

    @property
    def label(self) -> str:
        return f"panel {self.number}"


class Notch(Record):
    """A stretch of a beam or column where part of the section is cut away."""

    PATH = "notches."

    start: Coordinate
    end: Coordinate
    #: Of what is left.
    height: Distance
    remaining: Percent

    @property
    def label(self) -> str:
        return f"notch ({self.start:.2f} m)"


class LayoutFields(Record):
    """Of an element."""

    axis: Annotated[list[Point], Field(min_length=2)] | None = doc(
        "Points along a column's or pile's centre, or along the middle of a beam's or wall's top face",
        "Pontos do eixo do pilar ou da estaca, ou do meio da face superior da viga ou parede",
        "[[0 m, 0 m, 3 m], [5 m, 0 m, 3 m]]",
    )
    outline: Ring | None = doc(
        "Corners of a slab's top face",
        "Vértices da face superior da laje",
        "[[0 m, 0 m, 3 m], [5 m, 0 m, 3 m], [5 m, 4 m, 3 m], [0 m, 4 m, 3 m]]",
    )
    voids: list[Ring] | None = doc(
        "Corners of each part of `outline` where there is no slab",
        "Vértices de cada região de `outline` em que não há laje",
        "[[[1 m, 1 m, 3 m], [2 m, 1 m, 3 m], [2 m, 2 m, 3 m], [1 m, 2 m, 3 m]]]",
    )
    volume: Annotated[float, Quantity("m3", "positive")] | None = doc(
        "Volume of its solid, less holes and fill", "Volume do sólido, descontados furos e enchimento", "0.5 m3"
    )
    load_bearing: Flag | None = doc(
        "Whether it carries other members; masonry does only if this says so",
        "Se é portante; a alvenaria só o é quando declarado aqui",
        "true",
    )
    may_touch_soil: Flag | None = doc(
        "Whether it lies where it may be buried; `in_soil` settles it",
        "Se está onde pode ficar enterrado; `in_soil` resolve a dúvida",
        "true",
    )
    spans: list[Span] | None = doc(
        "Spans and cantilevers of a beam; measured from `axis`", "Vãos e balanços da viga; medidos a partir de `axis`"
    )
    bearings: list[Bearing] | None = doc(
        "Where a beam rests; measured from `axis`", "Onde a viga se apoia; medido a partir de `axis`"
    )
    landings: list[Bearing] | None = doc(
        "Where beams and columns rest on a beam; measured from `axis`",
        "Onde vigas e pilares se apoiam na viga; medido a partir de `axis`",
    )
    seats: list[Seating] | None = doc(
        "Where a precast beam or slab lies on its supports; measured from solids",
        "Onde a viga ou laje pré-moldada assenta nos apoios; medido nos sólidos",
    )
    lifts: list[Lift] | None = doc(
        "Lifts of a column between restraints; measured from `axis`",
        "Lances do pilar entre travamentos; medidos a partir de `axis`",
    )
    panels: list[Panel] | None = doc(
        "Panels of a slab, with their edges; measured from `outline`",
        "Painéis da laje, com suas bordas; medidos a partir de `outline`",
    )
    notches: list[Notch] | None = doc(
        "Notches and dapped ends, with the height and the share of the section that are left",
        "Entalhes e dentes, com a altura e a fração da seção que restam",
        "[{start: 0 m, end: 0.3 m, height: 25 cm, remaining: 50 %}]",
    )
    measured: Names | None = doc(
        "The fields that were worked out from geometry, and that no file gave",
        "Os campos deduzidos da geometria, que nenhum arquivo informou",
    )


def stretch_at(member: LayoutFields, x: object) -> str | None:
    """The label of the span or lift that holds `x`, where the member has several. It is no reading, for the ledger."""
    stretches: list[Span | Lift] = member.__dict__.get("spans") or member.__dict__.get("lifts") or []
    if not isinstance(x, float) or len(stretches) < 2:
        return None
    return min(stretches, key=lambda each: max(each.start - x, x - each.end, 0)).label
