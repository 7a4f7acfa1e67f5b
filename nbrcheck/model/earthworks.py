"""Fields for caissons, footings, retaining walls, slopes and fills.

Depths run down from the ground: for a slope from its highest point, and for a wall from the ground in front of it,
but for `water_depth`, which starts at the wall's top.
"""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, Field, ValidationInfo

from nbrcheck.model.bars import BarsText
from nbrcheck.model.boreholes import Depth
from nbrcheck.model.errors import BadValue, quoted
from nbrcheck.model.forces import PerMetre
from nbrcheck.model.record import (
    Distance,
    Factor,
    Flag,
    Gap,
    Gauge,
    Length,
    Pressure,
    Quantity,
    Record,
    Size,
    choice,
    doc,
)
from nbrcheck.model.soil import Backfill, Bounded, Friction, Layer, Line, Soil

MAX_LAYERS = 30
Risk = Annotated[
    Literal["high", "medium", "low"], choice({"high": "alto,alta", "medium": "médio,média", "low": "baixo,baixa"})
]
GroundClass = Annotated[
    Literal["weak", "strong", "rock"], choice({"weak": "pouco resistente", "strong": "resistente", "rock": "rocha"})
]
Excavation = Annotated[
    Literal["manual", "mechanical", "compressed_air"],
    choice({"manual": "hand,hand dug", "mechanical": "mecânica,mecanizada", "compressed_air": "ar comprimido"}),
]
Batter = Annotated[Literal["front", "back"], choice({"front": "frente,externa", "back": "tardoz,interna"})]
BearingMethod = Annotated[
    Literal["spt", "terzaghi", "declared"],
    choice({"spt": "alonso,teixeira,semiempírico", "terzaghi": "vesic,teórico", "declared": "declarada"}),
]

_SIDE = r"(\d{1,3}(?:[.,]\d{1,4})?) ?\(?([VH]?)\)?"
_RATIO = re.compile(rf"{_SIDE} ?[:/] ?{_SIDE}")


@dataclass(frozen=True)
class _Inclination(Bounded):
    """An angle, or a ratio that names its sides: `1:1.5` alone is read both ways by engineers."""

    def read(self, value: object, info: ValidationInfo) -> float:
        match = _RATIO.fullmatch(value.strip().upper()) if isinstance(value, str) else None
        if match is None:
            return super().read(value, info)
        sides = {match[2]: match[1], match[4]: match[3]}
        if sides.keys() != {"V", "H"}:
            raise BadValue(
                "{value} does not say which side is vertical; write it as '1V:1.5H', or as an angle",
                "{value} não diz qual lado é o vertical; escreva como '1V:1,5H', ou como ângulo",
                value=quoted(value),
            )
        angle = math.atan2(*(float(sides[side].replace(",", ".")) for side in "VH"))
        self.vet(angle, value, info)
        return angle


def _by_condition(value: Any) -> Any:
    return value if isinstance(value, dict) else {"declared": value}


def _stacked(layers: list[Layer]) -> list[Layer]:
    for number, layer in enumerate(layers, start=1):
        bounds = (layer.thickness is not None) + (layer.bottom is not None)
        if bounds == 2 or (bounds == 0 and number < len(layers)):
            raise BadValue(
                "layer {n} needs either a thickness or a bottom line; only the last may have neither",
                "a camada {n} precisa de thickness ou de bottom, e não de ambos; só a última pode ficar sem",
                n=number,
            )
    return layers


class Weight(Record):
    """A vertical load on one metre of wall."""

    PATH = "weights."

    name: str | None = doc("What it is", "O que é", "solo sobre o talão")
    weight: Annotated[float, PerMetre("kN", "not_negative")]
    arm: Depth
    variable: Flag | None = doc("Whether it can be absent, as a surcharge", "Se pode faltar, como a sobrecarga", "true")


class EarthworksFields(Record):
    """Of an element."""

    soil: Soil | None = doc(
        "Soil under a base, or that of a slope",
        "Solo de fundação, ou o do talude",
        "{unit_weight: 18 kN/m3, friction_angle: 30 deg, cohesion: 5 kPa}",
    )
    layers: Annotated[list[Layer], Field(min_length=1, max_length=MAX_LAYERS), AfterValidator(_stacked)] | None = doc(
        "Soil layers from the ground down, in place of one soil",
        "Camadas de solo desde a superfície, em vez de um solo único",
        "[{thickness: 3 m, unit_weight: 18 kN/m3, friction_angle: 30 deg}]",
    )
    ground_class: GroundClass | None = doc(
        "Ground at the base: weak, strong or rock",
        "Terreno de apoio: weak (pouco resistente), strong (resistente) ou rock (rocha)",
        "strong",
    )
    water_depth: Depth | None = doc(
        "Depth of the water table; behind a wall, from its top",
        "Profundidade do nível d'água; atrás de um muro, desde o topo dele",
        "2 m",
    )
    surcharge: Pressure | None = doc(
        "Variable load behind a wall or on a crest", "Sobrecarga no terrapleno ou na crista", "20 kPa"
    )
    allowable_pressure: Annotated[float, Quantity("kPa", "positive", likely=(20, 5000))] | None = doc(
        "Allowable pressure that the design adopts", "Tensão admissível adotada no projeto", "250 kPa"
    )
    settlement: Gap | None = doc("Settlement that the design computes", "Recalque calculado no projeto", "18 mm")
    allowable_settlement: Gauge | None = doc("Settlement that the project allows", "Recalque admissível", "25 mm")

    base_depth: Depth | None = doc(
        "Depth of the base under the ground; of a wall, in front of it",
        "Profundidade de assentamento; em muro, medida na frente dele",
        "1.5 m",
    )
    base_width: Annotated[float, Quantity("m", "positive", likely=(0.3, 20))] | None = doc(
        "Width of the base of a wall or strip footing", "Largura da base do muro ou da sapata corrida", "2 m"
    )
    base_friction: Friction | None = doc("Friction angle under the base", "Ângulo de atrito base-solo", "20 deg")
    base_adhesion: Pressure | None = doc("Adhesion under the base", "Adesão base-solo", "5 kPa")
    passive: Flag | None = doc(
        "Whether the soil in front can never be removed, so that its passive thrust counts",
        "Se o solo à frente nunca poderá ser removido, para contar com o empuxo passivo",
        "true",
    )
    passive_thrust: Annotated[float, PerMetre("kN", "not_negative")] | None = doc(
        "Passive thrust that the design counts on, before any factor",
        "Empuxo passivo considerado no projeto, sem minoração",
        "6.4 kN/m",
    )

    edge_height: Size | None = doc("Height at the edge of a sloped footing", "Altura da borda (h0) da sapata", "20 cm")
    plain: Flag | None = doc("Whether it is a plain concrete block", "Se é bloco de concreto simples", "true")
    blinding: Distance | None = doc("Lean concrete under a footing or cap", "Espessura do lastro de concreto", "5 cm")
    at_boundary: Flag | None = doc("Whether it stands at the property line", "Se é sapata de divisa", "true")
    strap_span: Length | None = doc(
        "From the column to the one that its strap beam reaches",
        "Distância entre os eixos dos pilares ligados pela viga de equilíbrio",
        "4.5 m",
    )

    base_diameter: Annotated[float, Quantity("m", "positive", likely=(0.5, 8))] | None = doc(
        "Diameter of a caisson's base; the shaft's if it has no bell",
        "Diâmetro da base do tubulão; o do fuste, se não há alargamento",
        "1.3 m",
    )
    base_length: Length | None = doc("Overall length of an oval base", "Comprimento total da falsa elipse", "2.4 m")
    base_height: Length | None = doc("Height of the bell, with its skirt", "Altura da base, com o rodapé", "0.75 m")
    skirt: Distance | None = doc("Height of the bell's skirt", "Altura do rodapé", "20 cm")
    excavation: Excavation | None = doc(
        "How a caisson is dug: manual, mechanical or compressed_air",
        "Escavação do tubulão: manual, mechanical (mecânica) ou compressed_air (ar comprimido)",
        "manual",
    )

    backfill: Backfill | None = doc(
        "Soil behind a wall", "Solo contido pelo muro", "{unit_weight: 18 kN/m3, friction_angle: 30 deg}"
    )
    base_thickness: Distance | None = doc(
        "Thickness of a wall's base slab; 0 if it has none", "Espessura da sapata do muro; 0 se não houver", "30 cm"
    )
    toe: Distance | None = doc("Length of base in front of the stem", "Ponta da sapata, à frente da parede", "50 cm")
    foot_thickness: Size | None = doc(
        "Thickness at the foot of a tapered stem", "Espessura no pé da parede de seção variável", "40 cm"
    )
    batter: Batter | None = doc(
        "Which face of a tapered stem leans: front or back",
        "Face inclinada da parede: front (externa) ou back (tardoz)",
        "front",
    )
    toe_bars: BarsText | None = doc("Bottom bars of a wall's toe", "Armadura inferior da ponta da sapata", "Ø 10 c/15")
    heel_bars: BarsText | None = doc("Top bars of a wall's heel", "Armadura superior do talão", "Ø 12,5 c/15")
    wall_unit_weight: Annotated[float, Quantity("kN/m3", "positive", likely=(12, 28))] | None = doc(
        "Unit weight of a wall that is not of reinforced concrete",
        "Peso específico do muro que não é de concreto armado",
        "22 kN/m3",
    )
    weights: Annotated[list[Weight], Field(min_length=1, max_length=50)] | None = doc(
        "Every weight on a wall's base, with its arm from the toe, in place of the geometry",
        "Todos os pesos sobre a base do muro, com o braço desde o pé, em vez da geometria",
        "[{weight: 9.5 kN/m, arm: 0.44 m}]",
    )
    thrust: Annotated[float, PerMetre("kN", "positive")] | None = doc(
        "Characteristic horizontal thrust of soil, surcharge and water, in place of Rankine's",
        "Empuxo horizontal característico de solo, sobrecarga e água, em vez do de Rankine",
        "7.24 kN/m",
    )
    thrust_moment: Annotated[float, PerMetre("kN.m", "positive")] | None = doc(
        "Moment of that thrust about the toe", "Momento desse empuxo em relação ao pé", "3.71 kN.m/m"
    )

    inclination: Annotated[float, _Inclination("deg", "positive")] | None = doc(
        "Inclination of a slope's face", "Inclinação do talude", "1V:1.5H"
    )
    surface: Line | None = doc(
        "Ground line of a slope, in place of its height and inclination",
        "Perfil do terreno, em vez da altura e da inclinação",
        "[[0 m, 8 m], [10 m, 8 m], [22 m, 0 m], [35 m, 0 m]]",
    )
    water_table: Line | None = doc(
        "Water line across a slope, in place of one depth",
        "Linha d'água no talude, em vez de uma só profundidade",
        "[[0 m, 5 m], [22 m, 0 m], [35 m, 0 m]]",
    )
    surcharge_setback: Depth | None = doc(
        "From a slope's edge to its surcharge", "Recuo da sobrecarga em relação à borda do talude", "1 m"
    )
    least_slip_depth: Length | None = doc(
        "Slips shallower than this are left out of the search",
        "Rupturas mais rasas que isto ficam fora da busca",
        "1 m",
    )
    cut: Flag | None = doc("Whether a slope is a cut or natural, not a fill", "Se é corte ou encosta, e não aterro")
    safety_factor: Annotated[dict[str, Factor], Field(min_length=1), BeforeValidator(_by_condition)] | None = doc(
        "Factor against a slip that the design computes; one, or one for each condition",
        "Fator de segurança ao deslizamento calculado no projeto; um só, ou um por condição",
        "{drenada: 1.55, não drenada: 1.8}",
    )
    life_risk: Risk | None = doc(
        "Level of safety against loss of life: high, medium or low",
        "Nível de segurança contra a perda de vidas: alto, médio ou baixo",
        "high",
    )
    damage_risk: Risk | None = doc(
        "Level of safety against damage to property and the environment: high, medium or low",
        "Nível de segurança contra danos materiais e ambientais: alto, médio ou baixo",
        "medium",
    )
    variable_soil: Flag | None = doc(
        "Whether the soil tests scatter widely", "Se há grande variabilidade nos resultados dos ensaios", "true"
    )


class EarthworksMethods(Record):
    """Of `project.methods`."""

    allowable_pressure: BearingMethod | None = doc(
        "Where allowable pressures come from: spt, terzaghi, or declared if they rest on other evidence",
        "Origem da tensão admissível: spt, terzaghi, ou declared (declarada) se vem de outra evidência",
        "spt",
    )
