"""Fields for piles and pile caps."""

from __future__ import annotations

import math
import re
from typing import Annotated, Literal

from pydantic import AfterValidator, BeforeValidator

from nbrcheck.model.errors import BadValue
from nbrcheck.model.record import (
    ONE_OR_MORE,
    Angle,
    Coordinate,
    Count,
    Distance,
    Flag,
    Gauge,
    Length,
    PlanArea,
    Quantity,
    Record,
    Resistance,
    Size,
    choice,
    doc,
)
from nbrcheck.model.section import SectionText

PileType = Annotated[
    Literal["bored", "bored_slurry", "cfa", "precast", "steel", "root", "franki", "strauss"],
    choice(
        {
            "bored": "escavada,escavada sem fluido,escavada a seco,trado mecânico",
            "bored_slurry": "escavada com fluido,escavada com lama,escavada com fluido estabilizante,estacão",
            "cfa": "hélice contínua,hélice,hélice contínua monitorada",
            "precast": "pré-moldada,pré-moldada de concreto,pré-fabricada",
            "steel": "metálica,aço",
            "root": "raiz",
            "franki": "",
            "strauss": "",
        }
    ),
]
CapacityMethod = Annotated[
    Literal["aoki_velloso", "decourt_quaresma", "teixeira"],
    choice({"aoki_velloso": "aoki", "decourt_quaresma": "décourt", "teixeira": ""}),
]
Combination = Annotated[
    Literal["mean", "least"], choice({"mean": "média,average", "least": "min,minimum,lesser,menor,mínimo,mínima"})
]
CapMethod = Annotated[Literal["nbr6118", "blevot"], choice({"nbr6118": "strut_and_tie", "blevot": "Blévot-Frémy"})]
CoefficientSet = Annotated[
    Literal["aoki_1975", "aoki_1985", "laprovitera", "monteiro"],
    choice({"aoki_1975": "1975", "aoki_1985": "1985", "laprovitera": "Laprovitera-Benegas", "monteiro": ""}),
]
TipReading = Annotated[Literal["at_tip", "mean"], choice({"at_tip": "na ponta", "mean": "média"})]
AllowableBy = Annotated[
    Literal["designer", "maker"], choice({"designer": "projetista,projeto", "maker": "fabricante,catálogo"})
]


HeadFixity = Annotated[
    Literal["free", "fixed"], choice({"free": "livre,rotulada,articulada,pinned", "fixed": "engastada,engastado"})
]
LateralSprings = Annotated[Literal["nh", "modulus"], choice({"nh": "Terzaghi", "modulus": "módulo"})]
#: A coefficient of subgrade reaction.
Subgrade = Annotated[float, Quantity("kN/m3", "positive", likely=(50, 50000))]


def _at_most_whole(share: float) -> float:
    if share > 1:
        raise BadValue("a share is at most 100 %; write it as 80 %", "a parcela é de até 100 %; escreva como 80 %")
    return share


def _read_rake(value: object) -> object:
    """`1:4` is one across for four down."""
    match = re.fullmatch(r"1 ?[hH]? ?: ?(\d{1,3}(?:[.,]\d+)?) ?[vV]?", value) if isinstance(value, str) else None
    return f"{math.degrees(math.atan2(1, float(match[1].replace(',', '.')))):.6f} deg" if match else value


def _upright(rake: float) -> float:
    if abs(rake) > math.radians(45.001):
        raise BadValue("a rake is at most 45° from the vertical", "a inclinação é de até 45° com a vertical")
    return abs(rake)


Share = Annotated[float, Quantity("", "not_negative"), AfterValidator(_at_most_whole)]
_ScaleFactor = Annotated[float, Quantity("", "positive", likely=(1, 10))]


class PileFields(Record):
    """Of an element."""

    type: PileType | None = doc("Type of pile", "Tipo de estaca", "bored")
    embedded_length: Length | None = doc(
        "Length of a pile in the ground, if less than its length", "Ficha da estaca, se menor que o comprimento", "22 m"
    )
    head_depth: Coordinate | None = doc(
        "Depth of a pile's head below the top of its borehole",
        "Profundidade do arrasamento da estaca, desde a boca da sondagem",
        "1.5 m",
    )
    rake: Annotated[Angle, BeforeValidator(_read_rake), AfterValidator(_upright)] | None = doc(
        "Angle of a pile to the vertical, or its slope", "Inclinação da estaca com a vertical", "1:4"
    )
    rake_direction: Angle | None = doc(
        "Bearing in plan from a raking pile's head to its tip, anticlockwise from the model's x",
        "Direção em planta do topo para a ponta da estaca inclinada, anti-horária desde o x do modelo",
        "180 deg",
    )
    head_fixity: HeadFixity | None = doc(
        "Whether what stands on a pile keeps its head from turning: free or fixed",
        "Se o que se apoia na estaca impede o giro do topo: free (livre) ou fixed (engastada)",
        "free",
    )
    nh: Subgrade | None = doc(
        "Rate of horizontal subgrade reaction, if not the SPT's",
        "Taxa de crescimento do coeficiente de reação horizontal, se não a do SPT",
        "11000 kN/m3",
    )
    allowable_displacement: Gauge | None = doc(
        "Sideways displacement allowed at a pile's head",
        "Deslocamento horizontal admissível no topo da estaca",
        "15 mm",
    )
    submerged_length: Annotated[float, Quantity("m", "not_negative")] | None = doc(
        "Part of a pile's free length that is under water", "Parte submersa do trecho livre da estaca", "13 m"
    )
    tip_area: Annotated[float, Quantity("cm2", "positive")] | None = doc(
        "Area of a closed, plugged or enlarged tip", "Área da ponta fechada, embuchada ou alargada", "5027 cm2"
    )
    shaft_perimeter: Size | None = doc(
        "Perimeter in friction, if not the section's", "Perímetro de atrito, se não for o da seção", "120 cm"
    )
    tip_share: Share | None = doc("Share of this pile's tip that counts", "Parcela da ponta desta estaca", "0 %")
    tip_contact: Flag | None = doc(
        "Whether the design declares a clean tip, in contact with the soil",
        "Se o projeto declara a ponta limpa e em contato com o solo",
        "true",
    )
    negative_friction: Annotated[float, Quantity("kN", "not_negative")] | None = doc(
        "Characteristic downdrag", "Atrito negativo característico", "80 kN"
    )
    neutral_depth: Length | None = doc(
        "Depth in the borehole at which downdrag ends", "Profundidade do ponto neutro, desde a boca da sondagem", "9 m"
    )
    allowable_load: Resistance | None = doc(
        "Declared allowable load in compression", "Carga admissível declarada, à compressão", "400 kN"
    )
    allowable_tension: Resistance | None = doc(
        "Declared allowable load in tension", "Carga admissível declarada, à tração", "100 kN"
    )
    allowable_by: AllowableBy | None = doc(
        "Who declares the allowable loads: designer or maker",
        "Quem declara as cargas admissíveis: projetista ou fabricante",
        "maker",
    )
    load_tested: Flag | None = doc(
        "Whether design-stage static load tests stand for this foundation",
        "Se há provas de carga estáticas, na fase de projeto, que representam esta fundação",
        "true",
    )
    test_loads: Annotated[list[Resistance], ONE_OR_MORE] | None = doc(
        "Failure loads in static tests of like piles",
        "Cargas de ruptura em provas de carga estáticas de estacas iguais",
        "[900 kN, 1020 kN]",
    )

    column_section: SectionText | None = doc(
        "Section of the column on a cap or footing, if that is not an element",
        "Seção do pilar sobre o bloco ou a sapata, se ele não for um elemento",
        "45 x 45 cm",
    )
    weight_included: Flag | None = doc(
        "Whether the loads on a foundation already hold its weight",
        "Se as cargas na fundação já incluem o seu peso próprio",
        "true",
    )
    pile_embedment: Distance | None = doc(
        "How far the piles reach into the cap", "Embutimento das estacas no bloco", "5 cm"
    )


class MethodShares(Record):
    """The shares of one method's resistances that the project counts."""

    PATH = "project.methods."

    tip_share: Share | None = doc("Share of the tip that counts", "Parcela considerada da ponta", "20 %")
    shaft_share: Share | None = doc("Share of the shaft that counts", "Parcela considerada do atrito lateral", "80 %")


class AokiVelloso(MethodShares):
    PATH = "project.methods.aoki_velloso."

    coefficients: CoefficientSet | None = doc("Set of K, α, F1 and F2", "Conjunto de K, α, F1 e F2", "monteiro")
    F1: _ScaleFactor | None = doc("F1, if not the set's", "F1, se não for o do conjunto", "1.75")
    F2: _ScaleFactor | None = doc("F2, if not the set's", "F2, se não for o do conjunto", "3.5")
    tip: TipReading | None = doc(
        "N of the tip: at_tip, or the mean of three readings", "N da ponta: at_tip, ou mean (média de três)", "mean"
    )


class PileMethods(Record):
    """Of `project.methods`."""

    pile_capacity: Annotated[list[CapacityMethod], ONE_OR_MORE] | None = doc(
        "Method of pile capacity, or several", "Método de capacidade de carga das estacas, ou vários", "aoki_velloso"
    )
    pile_combination: Combination | None = doc(
        "Of several methods, the mean or the least", "Entre vários métodos, a média (mean) ou o menor (least)", "mean"
    )
    tip_share: Share | None = doc("Share of the tip, in every method", "Parcela da ponta, em todos os métodos", "50 %")
    tension_share: Share | None = doc("Share of the shaft in tension", "Parcela do atrito lateral à tração", "70 %")
    aoki_velloso: AokiVelloso | None = doc("Options of Aoki–Velloso", "Opções de Aoki–Velloso", "{tip_share: 20 %}")
    decourt_quaresma: MethodShares | None = doc(
        "Options of Décourt–Quaresma", "Opções de Décourt–Quaresma", "{tip_share: 85 %}"
    )
    teixeira: MethodShares | None = doc("Options of Teixeira", "Opções de Teixeira", "{tip_share: 80 %}")
    lateral_springs: LateralSprings | None = doc(
        "Lateral springs of piles: from nh, or from the modulus α K N",
        "Molas laterais das estacas: por nh, ou pelo módulo α K N (modulus)",
        "nh",
    )
    pile_cap: CapMethod | None = doc("Limits of a cap's struts", "Limites das bielas dos blocos", "blevot")
    blevot_kr: Annotated[float, Quantity("", "positive", likely=(0.9, 0.95)), AfterValidator(_at_most_whole)] | None = (
        doc("Blévot's KR (Rüsch effect)", "KR de Blévot (efeito Rüsch)", "0.9")
    )


class PileProject(Record):
    """Of the project."""

    footprint: PlanArea | None = doc("Area of the building in plan", "Área da projeção em planta do edifício", "367 m2")
    borehole_count: Count | None = doc(
        "Boreholes drilled, if the model does not hold them all",
        "Sondagens executadas, se o modelo não traz todas",
        "5",
    )
    complementary_tests: Flag | None = doc(
        "Whether other field tests complement the SPT", "Se há ensaios complementares às sondagens SPT", "true"
    )
    static_load_tests: Count | None = doc("Static load tests of piles", "Provas de carga estáticas em estacas", "1")
    dynamic_load_tests: Count | None = doc("Dynamic load tests of piles", "Ensaios de carregamento dinâmico", "5")
    wind_governed: Flag | None = doc(
        "Whether it is an industrial shed, a power, wind or telecom tower, an elevated or chemical tank, or a silo",
        "Se é galpão industrial, torre de transmissão, eólica ou de telecom, reservatório elevado, tanque ou silo",
        "true",
    )
