"""A corbel on a column, wall or beam, or the nib of a half joint."""

from __future__ import annotations

from typing import Annotated, Literal

from nbrcheck.model.bars import BarsText
from nbrcheck.model.record import Flag, Quantity, Record, choice, doc

TieEnd = Annotated[
    Literal["loop", "welded", "hook", "straight"],
    choice({"loop": "laço,alça", "welded": "soldada,barra soldada", "hook": "gancho", "straight": "reta"}),
]
_Size = Annotated[float, Quantity("cm", "positive", likely=(3, 300))]
_Force = Annotated[float, Quantity("kN", "not_negative")]


class Corbel(Record):
    """Forces are design values. Bars are counted leg by leg."""

    PATH = "corbels."

    name: str | None = doc("Mark on the drawings", "Identificação no desenho", "C1")
    half_joint: Flag | None = doc("Whether it is the nib of a half joint", "Se é um dente Gerber", "false")
    width: _Size | None = doc("Width", "Largura", "30 cm")
    height: _Size | None = doc("Height at its root", "Altura junto à face", "45 cm")
    effective_depth: _Size | None = doc("Effective depth at its root", "Altura útil junto à face", "40 cm")
    a: _Size | None = doc(
        "From the load to the face; in a half joint, to the middle of the hangers",
        "Distância da carga à face; no dente, ao centro da armadura de suspensão",
        "25 cm",
    )
    F: _Force | None = doc("Vertical design force", "Força vertical de cálculo", "300 kN")
    H: _Force | None = doc("Horizontal design force, outwards", "Força horizontal de cálculo, para fora", "48 kN")
    bearing: _Size | None = doc("Length of the bearing, along a", "Comprimento do apoio, na direção de a", "15 cm")
    bearing_width: _Size | None = doc("Width of the bearing, if less", "Largura do apoio, se menor", "20 cm")
    tie: BarsText | None = doc("Main tie", "Tirante", "4 Ø 16")
    tie_end: TieEnd | None = doc(
        "How the tie ends under the load: loop, welded, hook or straight",
        "Ancoragem do tirante sob a carga: laço, barra soldada, gancho ou reta",
        "loop",
    )
    links: BarsText | None = doc(
        "Legs of the horizontal links within 2d/3 of the tie",
        "Ramos da armadura de costura até 2d/3 do tirante",
        "8 Ø 8",
    )
    indirect: Flag | None = doc("Whether the load enters below its top", "Se a carga é indireta", "false")
    hangers: BarsText | None = doc("Legs of the hanger steel", "Ramos da armadura de suspensão", "10 Ø 10")

    @property
    def label(self) -> str:
        return " ".join(filter(None, ("half joint" if self.half_joint else "corbel", self.name)))
