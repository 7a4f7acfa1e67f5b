"""Fields for columns, bearing walls, corbels and deep beams."""

from __future__ import annotations

from typing import Annotated, Literal

from nbrcheck.model.corbels import Corbel
from nbrcheck.model.record import ONE_OR_MORE, Flag, Length, PositiveCount, Quantity, Record, choice, doc

SecondOrder = Annotated[
    Literal["curvature", "stiffness"],
    choice({"curvature": "curvatura,curvatura aproximada", "stiffness": "kappa,rigidez,rigidez aproximada"}),
]


class ColumnFields(Record):
    """Of an element."""

    bars_per_side: tuple[PositiveCount, PositiveCount] | None = doc(
        "Bars of a rectangular column on a side along x, and on one along y, corners included",
        "Barras do pilar retangular em uma face paralela a x e em uma paralela a y, com as dos cantos",
        "[3, 2]",
    )
    effective_length: Length | None = doc(
        "Equivalent length le of a column, wall or free-standing pile",
        "Comprimento equivalente le do pilar, da parede ou da estaca com trecho livre",
        "2.8 m",
    )
    effective_length_x: Length | None = doc(
        "le for bending about x (Mx), if it differs", "le para a flexão em torno de x (Mx), se diferente", "2.8 m"
    )
    effective_length_y: Length | None = doc(
        "le for bending about y (My), if it differs", "le para a flexão em torno de y (My), se diferente", "5.6 m"
    )
    transverse_load: Flag | None = doc(
        "Whether significant loads act along the column's height",
        "Se há cargas transversais significativas ao longo do pilar",
        "false",
    )
    local_effects_included: Flag | None = doc(
        "Whether its rows marked second_order hold the column's own (local) effects, and not only the frame's",
        "Se os esforços de 2ª ordem incluem os efeitos locais do pilar, e não só os globais",
        "true",
    )
    corbels: Annotated[list[Corbel], ONE_OR_MORE] | None = doc(
        "Corbels and half joints",
        "Consolos e dentes Gerber",
        "[{width: 30 cm, height: 45 cm, a: 25 cm, F: 300 kN, tie: 4 Ø 16}]",
    )
    hung_load: Annotated[float, Quantity("kN/m", "not_negative")] | None = doc(
        "Design load that hangs from the bottom of a deep beam",
        "Carga de cálculo pendurada na face inferior da viga-parede",
        "40 kN/m",
    )
    sway: Flag | None = doc("Whether it is part of a sway frame", "Se faz parte de estrutura de nós móveis", "false")


class ColumnMethods(Record):
    """Of `project.methods`."""

    second_order: SecondOrder | None = doc(
        "Standard-column method: approximate curvature or stiffness",
        "Método do pilar-padrão: curvatura (curvature) ou rigidez (stiffness) aproximada",
        "curvature",
    )
