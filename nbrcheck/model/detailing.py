"""How a beam or slab spans and what it is used for, and the other fields of minimum dimensions and detailing."""

from __future__ import annotations

from typing import Annotated, Literal

from nbrcheck.model.openings import Opening
from nbrcheck.model.record import Coordinate, Flag, Gauge, Quantity, Record, choice, doc

SlabUse = Annotated[
    Literal["roof", "floor", "light_vehicles", "heavy_vehicles"],
    choice(
        {
            "roof": "cobertura,forro",
            "floor": "piso",
            "light_vehicles": "garage,garagem,veículos leves",
            "heavy_vehicles": "deck,tabuleiro,veículos pesados",
        }
    ),
]
SlabType = Annotated[
    Literal["solid", "ribbed", "flat", "capitals"],
    choice(
        {"solid": "maciça", "ribbed": "waffle,nervurada,treliçada", "flat": "lisa", "capitals": "mushroom,cogumelo"}
    ),
]
Spanning = Annotated[
    Literal["one_way", "two_way"],
    choice(
        {
            "one_way": "uma direção,armada em uma direção,unidirecional",
            "two_way": "duas direções,armada em duas direções,em cruz,bidirecional",
        }
    ),
]
_RibSize = Annotated[float, Quantity("cm", "positive", likely=(2, 200))]


class Ribs(Record):
    """Of a ribbed slab, whose `thickness` is its whole depth."""

    PATH = "ribs."

    width: _RibSize | None = doc("Mean width of a rib", "Largura média da nervura", "10 cm")
    spacing: _RibSize | None = doc("Distance between the axes of ribs", "Distância entre eixos das nervuras", "60 cm")
    topping: _RibSize | None = doc("Thickness of the topping", "Espessura da mesa", "5 cm")
    pipe_diameter: Gauge | None = doc("Largest pipe in the topping", "Maior tubulação embutida na mesa", "20 mm")
    pipes_cross: Flag | None = doc("Whether pipes cross in the topping", "Se há cruzamento de tubulações", "false")
    compression_steel: Flag | None = doc(
        "Whether the ribs rely on compression steel", "Se as nervuras têm armadura de compressão", "false"
    )


class SupportFaces(Record):
    """Where one support lies under a beam, measured along the beam."""

    PATH = "support_faces."

    start: Coordinate
    end: Coordinate
    interior: Flag | None = doc("Whether the beam goes on past the support", "Se o apoio é intermediário", "false")


class DetailingFields(Record):
    """Of an element."""

    span: Annotated[float, Quantity("m", "positive", likely=(0.2, 300))] | None = doc(
        "Effective span; of a slab, the shorter; of a cantilever, its projection",
        "Vão efetivo; na laje, o menor; no balanço, o seu comprimento",
        "5 m",
    )
    cantilever: Flag | None = doc("Whether the member is a cantilever", "Se a peça é em balanço", "false")
    continuous: Flag | None = doc(
        "Whether the beam or slab is continuous over a support", "Se a viga ou laje é contínua", "false"
    )
    spanning: Spanning | None = doc(
        "How a slab spans: one_way or two_way", "Laje armada em uma direção (one_way) ou em duas (two_way)", "two_way"
    )
    slab_type: SlabType | None = doc(
        "Kind of slab: solid (on beams), ribbed, flat or capitals",
        "Tipo de laje: maciça (sobre vigas), nervurada, lisa ou cogumelo",
        "solid",
    )
    use: SlabUse | None = doc(
        "Use of a slab: roof, floor, light_vehicles (up to 30 kN) or heavy_vehicles",
        "Uso da laje: cobertura, piso, veículos leves (até 30 kN) ou veículos pesados",
        "floor",
    )
    ribs: Ribs | None = doc(
        "Ribs of a ribbed slab", "Nervuras da laje", "{width: 10 cm, spacing: 60 cm, topping: 5 cm}"
    )
    support_faces: list[SupportFaces] | None = doc(
        "The faces of each support, along a beam",
        "As faces de cada apoio, ao longo da viga",
        "[{start: 0 m, end: 0.2 m}, {start: 4.8 m, end: 5 m}]",
    )
    bars_modelled: Flag | None = doc(
        "Whether all its bars are given, so that one that is absent is a fault; worked out for an IFC with bars",
        "Se toda a armadura foi informada, e a que falta é um erro; deduzido no IFC com barras",
        "true",
    )
    openings: list[Opening] | None = doc(
        "Holes through a beam, slab, footing or cap",
        "Furos e aberturas na viga, laje, sapata ou bloco",
        "[{x: 1.2 m, y: 20 cm, diameter: 10 cm}]",
    )
    exceptional_width: Flag | None = doc(
        "Whether the design justifies a beam narrower than usual (NBR 6118, 13.2.2)",
        "Se o projeto justifica a largura excepcional da viga (NBR 6118, 13.2.2)",
        "true",
    )
