"""Fields for the strength of concrete members: bending, columns, shear, torsion and punching."""

from __future__ import annotations

from typing import Annotated, Literal

from nbrcheck.model.punching import Punching
from nbrcheck.model.record import ONE_OR_MORE, Flag, Length, PositiveCount, Quantity, Record, Size, choice, doc

Axis = Annotated[Literal["x", "y"], choice({"x": "", "y": ""})]
ShearModel = Annotated[
    Literal["model_1", "model_2"],
    choice({"model_1": "1,I,model I,modelo I,modelo 1", "model_2": "2,II,model II,modelo II,modelo 2"}),
]
SecondOrder = Annotated[
    Literal["curvature", "stiffness"],
    choice({"curvature": "curvatura,curvatura aproximada", "stiffness": "kappa,rigidez,rigidez aproximada"}),
]


class StrengthFields(Record):
    """Of an element."""

    main_direction: Axis | None = doc(
        "Direction of the bars that resist M in a slab or wall; My takes the other",
        "Direção das barras que resistem a M na laje ou parede; My fica com a outra",
        "x",
    )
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
    gamma_n_included: Flag | None = doc(
        "Whether the design forces of a thin column or cantilever slab are already multiplied by γn",
        "Se os esforços de cálculo do pilar delgado ou da laje em balanço já incluem γn",
        "true",
    )
    cased: Flag | None = doc(
        "Whether a pile or caisson is cast inside a permanent casing",
        "Se a estaca ou o tubulão é concretado dentro de camisa permanente",
        "true",
    )
    redistribution: Annotated[float, Quantity("", "positive", likely=(0.7, 1))] | None = doc(
        "Coefficient δ by which support moments were redistributed",
        "Coeficiente δ de redistribuição dos momentos de apoio",
        "0.85",
    )
    sway: Flag | None = doc("Whether it is part of a sway frame", "Se faz parte de estrutura de nós móveis", "false")
    theta: Annotated[float, Quantity("deg", "positive")] | None = doc(
        "Strut angle θ for shear by model II and for torsion",
        "Inclinação θ das bielas no modelo II de força cortante e na torção",
        "30 deg",
    )
    torsion_wall: Size | None = doc(
        "Wall he of the equivalent hollow section in torsion", "Parede he da seção vazada equivalente na torção", "9 cm"
    )
    compatibility_torsion: Flag | None = doc(
        "Whether equilibrium holds without the torsion", "Se a torção é apenas de compatibilidade", "true"
    )
    bars_reach_supports: Flag | None = doc(
        "Whether more than half of a slab's bottom steel reaches the supports",
        "Se mais da metade da armadura inferior da laje chega aos apoios",
        "true",
    )
    punching: Annotated[list[Punching], ONE_OR_MORE] | None = doc(
        "Each column or concentrated load that may punch a slab",
        "Cada pilar ou carga concentrada que pode puncionar a laje",
        "[{column: P1, position: interior, F: 500 kN}]",
    )


class StrengthMethods(Record):
    """Of `project.methods`."""

    shear: ShearModel | None = doc(
        "Shear model of NBR 6118: model_1 or model_2", "Modelo de cálculo da força cortante: I ou II", "model_1"
    )
    second_order: SecondOrder | None = doc(
        "Standard-column method: approximate curvature or stiffness",
        "Método do pilar-padrão: curvatura (curvature) ou rigidez (stiffness) aproximada",
        "curvature",
    )
