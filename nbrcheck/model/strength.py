"""Fields for the strength of concrete members: bending, shear, torsion and punching."""

from __future__ import annotations

from typing import Annotated, Literal

from nbrcheck.model.punching import Punching
from nbrcheck.model.record import ONE_OR_MORE, Flag, Quantity, Record, Size, choice, doc

Axis = Annotated[Literal["x", "y"], choice({"x": "", "y": ""})]
ShearModel = Annotated[
    Literal["model_1", "model_2"],
    choice({"model_1": "1,I,model I,modelo I,modelo 1", "model_2": "2,II,model II,modelo II,modelo 2"}),
]


class StrengthFields(Record):
    """Of an element."""

    main_direction: Axis | None = doc(
        "Direction of the bars that resist M in a slab or wall; My takes the other",
        "Direção das barras que resistem a M na laje ou parede; My fica com a outra",
        "x",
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
