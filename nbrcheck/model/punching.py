"""A column or concentrated load on a slab."""

from __future__ import annotations

from typing import Annotated, Literal

from nbrcheck.model.bars import BarsText
from nbrcheck.model.record import Flag, Force, Moment, Percent, PositiveCount, Record, Size, Stress, choice, doc
from nbrcheck.model.section import SectionText

Position = Annotated[
    Literal["interior", "edge", "corner"],
    choice({"interior": "interno,centro", "edge": "borda", "corner": "canto"}),
]


class Punching(Record):
    """Forces are design values. x and y are the axes of the column's section."""

    PATH = "punching."

    column: str | None = doc("Id of the column, or a name for the load", "Id do pilar, ou um nome para a carga", "P1")
    section: SectionText | None = doc(
        "Loaded area, if not the column's section", "Área carregada, se não for a seção do pilar", "40 x 40 cm"
    )
    position: Position | None = doc("interior, edge or corner", "Pilar interno, de borda ou de canto", "interior")
    edge_normal: Annotated[Literal["x", "y"], choice({"x": "", "y": ""})] | None = doc(
        "The axis at right angles to the free edge", "Eixo perpendicular à borda livre", "x"
    )
    F: Force | None = doc("Design force FSd that the slab passes to it", "Força de cálculo FSd", "500 kN")
    Mx: Moment | None = doc("Unbalanced moment about x", "Momento desbalanceado em torno de x", "30 kN.m")
    My: Moment | None = doc("Unbalanced moment about y", "Momento desbalanceado em torno de y", "30 kN.m")
    effective_depth: Size | None = doc("Mean effective depth of both directions", "Altura útil média", "17 cm")
    rho_x: Percent | None = doc(
        "Ratio of tension steel along x, over the column and 3d each side",
        "Taxa da armadura tracionada em x, na largura do pilar mais 3d para cada lado",
        "1 %",
    )
    rho_y: Percent | None = doc("The same along y", "A mesma taxa, em y", "1 %")
    sigma_x: Stress | None = doc("Mean compression from prestress along x", "Compressão média em x", "1.5 MPa")
    sigma_y: Stress | None = doc("Mean compression from prestress along y", "Compressão média em y", "1.5 MPa")
    lost_perimeter: Percent | None = doc(
        "Share of the perimeter in the shadow of openings within 8d",
        "Parcela do perímetro crítico descontada por aberturas a menos de 8d",
        "0 %",
    )
    similar_spans: Flag | None = doc(
        "Whether the spans beside the column differ by at most 50 %",
        "Se os vãos que chegam ao pilar diferem em no máximo 50 %",
        "true",
    )
    ring: BarsText | None = doc("Punching steel in one ring", "Armadura de punção em um contorno", "12 Ø 8")
    rings: PositiveCount | None = doc("Number of rings", "Número de contornos", "3")
    first_ring: Size | None = doc("From the column's face to the first ring", "Da face ao primeiro contorno", "8 cm")
    ring_spacing: Size | None = doc("Radial distance between rings", "Espaçamento radial entre contornos", "12 cm")
    studs: Flag | None = doc("Whether they are studs, not stirrups", "Se são conectores, e não estribos", "true")
    stability: Flag | None = doc(
        "Whether global stability relies on the slab", "Se a estabilidade global depende da laje", "false"
    )
    integrity: BarsText | None = doc(
        "Bottom bars through the column, counted at each face that they cross",
        "Armadura inferior contra colapso progressivo, contada em cada face do pilar que cruza",
        "12 Ø 16",
    )

    @property
    def label(self) -> str:
        return self.column or "load"
