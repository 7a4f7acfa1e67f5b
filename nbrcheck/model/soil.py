"""Soils, as a geotechnical design describes them."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise
from math import degrees
from typing import Annotated, Literal

from pydantic import AfterValidator, Field, ValidationInfo

from nbrcheck.model.errors import BadValue, quoted
from nbrcheck.model.record import Coordinate, Length, Pressure, Quantity, Ratio, Record, choice, doc

MAX_LINE_POINTS = 100


@dataclass(frozen=True)
class Bounded(Quantity):
    """An angle that cannot pass `most` degrees."""

    most: float = 90.0

    def vet(self, number: float, written: object, info: ValidationInfo) -> None:
        if degrees(number) > self.most * (1 + 1e-9):
            raise BadValue(
                "{value} is above {most} deg",
                "{value} passa de {most} graus",
                value=quoted(written),
                most=self.most,
            )
        super().vet(number, written, info)


def _left_to_right(points: list[tuple[float, float]]) -> list[tuple[float, float]]:
    points = points if points[0][0] <= points[-1][0] else points[::-1]
    if any(b[0] < a[0] or a == b for a, b in pairwise(points)) or points[0][0] == points[-1][0]:
        raise BadValue(
            "the points must go from one side to the other, with no repeat and no turning back",
            "os pontos devem ir de um lado ao outro, sem repetição e sem voltar",
        )
    return points


#: A line across a section, as x and level.
Line = Annotated[
    list[tuple[Coordinate, Coordinate]], Field(min_length=2, max_length=MAX_LINE_POINTS), AfterValidator(_left_to_right)
]
Friction = Annotated[float, Bounded("deg", "not_negative", likely=(0, 45), most=55.0)]
SoilWeight = Annotated[float, Quantity("kN/m3", "positive", likely=(9, 27))]
Failure = Annotated[Literal["general", "local"], choice({"general": "geral", "local": "puncionamento,punching"})]


class Soil(Record):
    """One soil. Its strength is characteristic, with no factor in it."""

    PATH = "soil."

    name: str | None = doc("Name of the soil", "Nome do solo", "argila siltosa")
    unit_weight: SoilWeight | None = doc("Unit weight", "Peso específico natural", "18 kN/m3")
    saturated_unit_weight: Annotated[float, Quantity("kN/m3", "positive", likely=(11, 27))] | None = doc(
        "Unit weight under water, if it differs (not the buoyant one)",
        "Peso específico saturado, se diferente (não o submerso)",
        "20 kN/m3",
    )
    friction_angle: Friction | None = doc("Effective friction angle", "Ângulo de atrito efetivo", "30 deg")
    cohesion: Annotated[float, Quantity("kPa", "not_negative", likely=(0, 300))] | None = doc(
        "Effective cohesion; none if left out", "Coesão efetiva; nula se omitida", "5 kPa"
    )
    undrained_strength: Annotated[float, Quantity("kPa", "positive", likely=(2, 500))] | None = doc(
        "Undrained shear strength Su", "Resistência não drenada Su", "40 kPa"
    )
    failure: Failure | None = doc(
        "Mode of bearing failure: general, or local in loose or soft soil",
        "Modo de ruptura: general (geral), ou local em solo fofo ou mole",
        "general",
    )
    ru: Annotated[float, Quantity("", "not_negative", likely=(0, 0.7))] | None = doc(
        "Pore pressure over total vertical stress, in a slope", "Razão de poropressão, em talude", "0.2"
    )
    modulus: Annotated[float, Quantity("MPa", "positive", likely=(0.3, 2000))] | None = doc(
        "Young's modulus", "Módulo de deformabilidade", "20 MPa"
    )
    compression_index: Ratio | None = doc("Compression index Cc", "Índice de compressão Cc", "0.4")
    recompression_index: Ratio | None = doc("Recompression index Cr", "Índice de recompressão Cr", "0.05")
    void_ratio: Annotated[float, Quantity("", "positive", likely=(0.2, 15))] | None = doc(
        "Initial void ratio", "Índice de vazios inicial", "1.2"
    )
    preconsolidation: Pressure | None = doc("Preconsolidation stress", "Tensão de pré-adensamento", "80 kPa")
    ocr: Annotated[float, Quantity("", "positive", likely=(1, 20))] | None = doc(
        "Overconsolidation ratio", "Razão de sobreadensamento", "1.5"
    )


class Backfill(Soil):
    PATH = "backfill."

    slope: Annotated[float, Bounded("deg", "not_negative", most=55.0)] | None = doc(
        "Rise of the ground behind the wall; level if left out", "Inclinação do terrapleno; nula se omitida", "10 deg"
    )
    ka: Annotated[float, Quantity("", "positive", likely=(0.15, 1))] | None = doc(
        "Coefficient of earth pressure, in place of Rankine's", "Coeficiente de empuxo, em vez do de Rankine", "0.33"
    )


class Layer(Soil):
    """Layers are listed from the top down."""

    PATH = "layers."

    thickness: Length | None = doc(
        "Thickness; the last layer may leave it out and go on down", "Espessura; a última camada pode omiti-la", "3 m"
    )
    bottom: Line | None = doc(
        "In a slope, the layer's underside, in place of a thickness",
        "Em talude, a linha de fundo da camada, em vez da espessura",
        "[[0 m, 6 m], [30 m, 2 m]]",
    )
