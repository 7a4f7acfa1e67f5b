"""The actions and factors that a design declares. They stand on an element of kind `actions`."""

from __future__ import annotations

from collections import Counter
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from nbrcheck.model.declared_loads import RECORDS, Berthing, Current, DeadLoads, Mooring, Traffic, Wind
from nbrcheck.model.errors import BadValue, quoted
from nbrcheck.model.record import Flag, Quantity, Record, choice, doc

PERMANENT_TYPES = {
    "permanent": "permanente,dead",
    "steel_weight": "peso de estrutura metálica,estrutura metálica",
    "precast_weight": "peso de estrutura pré-moldada,estrutura pré-moldada",
    "cast_in_place_weight": "peso de estrutura moldada no local,estrutura moldada no local",
    "industrialised": "industrialized,elementos industrializados",
    "industrialised_with_additions": "industrialized_with_additions,elementos industrializados com adições",
    "finishes": "equipment,elementos construtivos,revestimentos,equipamentos",
    "settlement": "recalque",
    "shrinkage": "retração",
    "prestress": "protensão",
}
VARIABLE_TYPES = {
    "residential": "residencial",
    "commercial": "office,comercial,escritório",
    "storage": "garage,library,depósito,garagem,biblioteca,arquivo,oficina",
    "roof": "cobertura,sobrecarga de cobertura",
    "wind": "vento",
    "temperature": "temperatura",
    "pedestrians": "pedestres,multidão",
    "road_traffic": "carga móvel rodoviária,tráfego rodoviário",
    "rail_traffic": "carga móvel ferroviária,tráfego ferroviário",
    "dedicated_rail_traffic": "ferrovia especializada",
    "crane": "ponte rolante",
    "truncated": "truncada",
    "variable": "live,variável,sobrecarga,acidental",
    "construction": "special,construção,especial",
    "exceptional": "accidental,excepcional",
}
_TYPES = PERMANENT_TYPES | VARIABLE_TYPES
ActionType = Annotated[str, Field(json_schema_extra={"enum": list(_TYPES)}), choice(_TYPES)]
Grouping = Annotated[
    Literal["separate", "light", "heavy", "bridge", "large_bridge"],
    choice(
        {
            "separate": "separadas",
            "light": "type 2,tipo 2,edificação tipo 2",
            "heavy": "type 1,tipo 1,edificação tipo 1",
            "bridge": "ponte,pontes em geral",
            "large_bridge": "grande ponte,grandes pontes",
        }
    ),
]
FatiguePart = Annotated[
    Literal["slab", "cross_beam", "girder"],
    choice({"slab": "laje", "cross_beam": "transversina", "girder": "longarina"}),
]
_Gamma = Annotated[float, Quantity("", "positive", likely=(0.9, 2))]
_Share = Annotated[float, Quantity("", "not_negative", likely=(0, 1))]


class Action(Record):
    """One action. A factor that it leaves out is that of NBR 8681."""

    PATH = "actions."

    name: Annotated[str, Field(min_length=1)]
    type: ActionType | None = doc("Nature of the action", "Natureza da ação", "commercial")
    group: str | None = doc(
        "Actions of one group exclude each other", "As ações de um mesmo grupo se excluem mutuamente", "wind"
    )
    reversible: Flag | None = doc("Whether it also acts with the opposite sign", "Se também atua com o sinal oposto")
    gamma: _Gamma | None = doc("γ in normal combinations", "γ nas combinações normais", "1.5")
    gamma_special: _Gamma | None = doc(
        "γ in special or construction combinations", "γ nas combinações especiais ou de construção", "1.3"
    )
    gamma_exceptional: Annotated[float, Quantity("", "not_negative", likely=(0, 2))] | None = doc(
        "γ in exceptional combinations", "γ nas combinações excepcionais", "1.0"
    )
    gamma_favourable: _Share | None = doc("γ where the action is favourable", "γ quando a ação é favorável", "1.0")
    psi0: _Share | None = doc("Combination factor ψ0", "Fator de combinação ψ0", "0.7")
    psi1: _Share | None = doc("Factor ψ1 of the frequent value", "Fator de redução ψ1, do valor frequente", "0.6")
    psi2: _Share | None = doc(
        "Factor ψ2 of the quasi-permanent value", "Fator de redução ψ2, do valor quase permanente", "0.4"
    )
    psi_fatigue_slab: _Share | None = doc("Fatigue ψ of deck slabs", "ψ de fadiga das lajes do tabuleiro", "0.8")
    psi_fatigue_cross_beam: _Share | None = doc("Fatigue ψ of cross beams", "ψ de fadiga das transversinas", "0.7")
    psi_fatigue_girder: _Share | None = doc("Fatigue ψ of girders", "ψ de fadiga das longarinas", "0.5")

    @property
    def label(self) -> str:
        return self.name

    @property
    def is_permanent(self) -> bool:
        return self.type in PERMANENT_TYPES


def _distinct(actions: list[Action]) -> list[Action]:
    for name, count in Counter(action.name.casefold() for action in actions).items():
        if count > 1:
            raise BadValue("the action {name} is repeated", "a ação {name} está repetida", name=quoted(name))
    return actions


class ActionFields(Record):
    """Of an element."""

    actions: Annotated[list[Action], Field(min_length=1), AfterValidator(_distinct), RECORDS] | None = doc(
        "The actions, on an element of kind actions",
        "As ações, em um elemento do tipo actions",
        "[{name: G, type: permanent}, {name: Q, type: commercial}, {name: W, type: wind}]",
    )
    grouping: Grouping | None = doc(
        "Which γ hold: separate; or grouped, as light (live load up to 5 kPa), heavy, bridge or large_bridge",
        "Quais γ valem: de ações separadas; ou agrupadas, como tipo 2 (até 5 kPa), tipo 1, ponte ou grande ponte",
        "separate",
    )
    fatigue_part: FatiguePart | None = doc(
        "Part of a road deck, for the fatigue ψ: slab, cross_beam or girder",
        "Parte do tabuleiro rodoviário, para o ψ de fadiga: laje, transversina ou longarina",
        "girder",
    )
    wind: Annotated[list[Wind], RECORDS] | None = doc(
        "Wind on each part",
        "Vento em cada parte",
        "{v0: 35 m/s, s1: 1.0, category: III, size_class: B, height: 10 m, s2: 0.92, s3: 1.0, q: 0.64 kPa}",
    )
    traffic: Traffic | None = doc("Road traffic", "Carga móvel rodoviária", "{vehicle: TB-450, braking: 135 kN}")
    dead_loads: DeadLoads | None = doc(
        "Permanent loads of a bridge", "Cargas permanentes da ponte", "{concrete: 25 kN/m3, pavement: 24 kN/m3}"
    )
    berthing: Annotated[list[Berthing], RECORDS] | None = doc(
        "Berthing of each ship", "Atracação de cada navio", "{mass: 663 t, velocity: 0.4 m/s, energy: 68 kN.m}"
    )
    mooring: Annotated[list[Mooring], RECORDS] | None = doc(
        "Mooring of each ship",
        "Amarração de cada navio",
        "{wind_speed: 29 m/s, exposed_area: 105 m2, wind_force: 68 kN}",
    )
    current: Annotated[list[Current], RECORDS] | None = doc(
        "Current on each kind of pile",
        "Corrente em cada tipo de estaca",
        "{speed: 1 m/s, drag: 1.05, width: 80 cm, load: 0.42 kN/m}",
    )


class ActionProject(Record):
    """Of the project."""
