"""Prestressing steel and groups of tendons."""

from __future__ import annotations

import re
from typing import Annotated, Literal, Self

from pydantic import ValidationInfo, model_validator

from nbrcheck.model.errors import BadValue, quoted
from nbrcheck.model.record import (
    Area,
    Coordinate,
    Flag,
    Gap,
    Gauge,
    Length,
    Offset,
    PositiveCount,
    Quantity,
    Record,
    Resistance,
    Size,
    choice,
    doc,
    from_text,
)
from nbrcheck.model.units import tidy

_GRADE = re.compile(r"CP ?-? ?(?:(\d{2,3}) ?/ ?)?(\d{3})(?: ?-? ?(RB|RN))?", re.IGNORECASE | re.ASCII)
#: A grade's figures are in kgf/mm², which designs read as 10 MPa.
_GRADE_UNIT = 10

Prestressing = Annotated[
    Literal["pretensioned", "bonded", "unbonded"],
    choice(
        {
            "pretensioned": "pré-tração,pré-tracionada",
            "bonded": "post_tensioned,pós-tração,aderente",
            "unbonded": "não aderente,engraxada",
        }
    ),
]
Relaxation = Annotated[Literal["low", "normal"], choice({"low": "RB,baixa", "normal": "RN"})]
Form = Annotated[Literal["strand", "wire", "bar"], choice({"strand": "cordoalha", "wire": "fio", "bar": "barra"})]
Duct = Annotated[Literal["metal", "plastic"], choice({"metal": "metálica,steel", "plastic": "plástica,PEAD,HDPE"})]
Ends = Annotated[
    Literal["start", "end", "both"], choice({"start": "início,one,uma", "end": "fim", "both": "ambas,ambos"})
]
SteelStress = Annotated[float, Quantity("MPa", "positive", likely=(500, 2400))]
_Loss = Annotated[float, Quantity("%", "not_negative", likely=(0, 45))]
_Area = Annotated[float, Quantity("cm2", "positive")]


class TendonSteel(Record):
    """Written as a grade (`CP-190 RB`, `CP-85/105`), or with these keys."""

    PATH = "tendons.steel."

    fptk: SteelStress
    fpyk: SteelStress | None = doc("Yield strength", "Resistência ao escoamento", "1710 MPa")
    relaxation: Relaxation | None = doc("Relaxation: low (RB) or normal (RN)", "Relaxação: baixa (RB) ou normal (RN)")
    modulus: Annotated[float, Quantity("GPa", "positive", likely=(180, 215))] | None = doc(
        "Modulus of elasticity", "Módulo de elasticidade", "200 GPa"
    )
    form: Form | None = doc("Strand, wire or bar", "Cordoalha, fio ou barra", "strand")


def _read_grade(text: str, info: ValidationInfo) -> dict[str, str]:
    match = _GRADE.fullmatch(tidy(text))
    if match is None:
        raise BadValue(
            "{text} is not a prestressing steel such as 'CP-190 RB' or 'CP-85/105'",
            "{text} não é um aço de protensão como 'CP-190 RB' ou 'CP-85/105'",
            text=quoted(text),
        )
    yields, breaks, relaxation = match.groups()
    steel = {"fptk": f"{int(breaks) * _GRADE_UNIT} MPa"}
    if yields:
        steel |= {"fpyk": f"{int(yields) * _GRADE_UNIT} MPa", "form": "bar"}
    if relaxation:
        steel["relaxation"] = relaxation
    return steel


class Tendon(Record):
    """Like tendons at one level. Forces and areas are those of one tendon; a pretensioned strand is one tendon."""

    PATH = "tendons."

    name: str | None = doc("Mark on the drawings", "Identificação no desenho", "C1")
    count: PositiveCount = 1
    strands: PositiveCount = 1
    diameter: Gauge | None = doc("Nominal diameter of a strand or wire", "Diâmetro da cordoalha ou do fio", "12.7 mm")
    strand_area: _Area | None = doc("Area of one strand or wire", "Área de uma cordoalha ou fio", "0.99 cm2")
    steel: Annotated[TendonSteel, from_text(_read_grade)] | None = doc(
        "Prestressing steel", "Aço de protensão", "CP-190 RB"
    )
    prestressing: Prestressing | None = doc(
        "Kind of prestress, if not the element's", "Tipo de protensão, se não for o do elemento", "bonded"
    )
    spacing: Size | None = doc("Spacing of the tendons in a slab", "Espaçamento dos cabos na laje", "80 cm")

    height: Size | None = doc(
        "Height above the soffit; at mid-span, if the tendon is curved",
        "Altura sobre a face inferior; no meio do vão, se o cabo é curvo",
        "12 cm",
    )
    end_height: Size | None = doc(
        "Height at both ends of a parabolic tendon", "Altura do cabo parabólico nas extremidades", "22.5 cm"
    )
    straight_ends: Annotated[float, Quantity("cm", "not_negative")] | None = doc(
        "Straight length at each end of a parabolic tendon", "Trecho reto em cada extremidade do cabo", "50 cm"
    )
    profile: list[tuple[Coordinate, Size]] | None = doc(
        "Any other path: points along the member, each with its height above the soffit",
        "Outro traçado: pontos ao longo da peça, cada um com sua altura sobre a face inferior",
        "[[0 m, 40 cm], [5 m, 10 cm], [10 m, 40 cm]]",
    )
    positions: list[tuple[Offset, Offset]] | None = doc(
        "Each straight tendon's x and y from the section's centre",
        "x e y de cada cabo reto, desde o centro da seção",
        "[[-6 cm, -21 cm], [6 cm, -21 cm]]",
    )
    ring_diameter: Size | None = doc(
        "Diameter of the circle that the strands of a round section lie on",
        "Diâmetro do círculo das cordoalhas, em seção circular",
        "65 cm",
    )
    debonded: Annotated[float, Quantity("m", "not_negative")] | None = doc(
        "Length at each end over which pretensioned strands are sleeved", "Trecho isolado em cada extremidade", "1.5 m"
    )

    force: Resistance | None = doc("Jacking force of one tendon", "Força de um cabo no macaco", "1668 kN")
    stress: SteelStress | None = doc("Jacking stress", "Tensão no macaco", "1400 MPa")
    initial_force: Resistance | None = doc(
        "Force P0 of one tendon after the immediate losses", "Força P0 de um cabo após as perdas imediatas", "1450 kN"
    )
    final_force: Resistance | None = doc(
        "Force P∞ of one tendon after all losses", "Força P∞ de um cabo após todas as perdas", "1250 kN"
    )
    immediate_losses: _Loss | None = doc(
        "Immediate losses, of the jacking force", "Perdas imediatas, sobre a força no macaco", "10 %"
    )
    total_losses: _Loss | None = doc(
        "All losses, of the jacking force", "Perdas totais, sobre a força no macaco", "25 %"
    )
    friction: Annotated[float, Quantity("", "not_negative", likely=(0.03, 0.6))] | None = doc(
        "Coefficient of friction μ", "Coeficiente de atrito μ", "0.2"
    )
    wobble: Annotated[float, Quantity("1/m", "not_negative", likely=(0, 0.01))] | None = doc(
        "Loss per metre from unintended curvature, k", "Coeficiente de perda por metro, k", "0.002 /m"
    )
    draw_in: Annotated[float, Quantity("mm", "not_negative", likely=(0, 15))] | None = doc(
        "Draw-in of the anchorage", "Acomodação da ancoragem", "6 mm"
    )
    bed_length: Length | None = doc("Length of the pretensioning bed", "Comprimento da pista de protensão", "100 m")
    stressed_from: Ends | None = doc("Live end: start, end or both", "Ancoragem ativa: início, fim ou ambas", "both")

    duct: Duct | None = doc("Duct: metal or plastic", "Bainha: metálica ou plástica", "metal")
    duct_diameter: Gauge | None = doc("Outer diameter of the duct", "Diâmetro externo da bainha", "65 mm")
    cover: Gap | None = doc("Cover of the duct or strand", "Cobrimento da bainha ou da cordoalha", "35 mm")
    coupled: Flag | None = doc("Whether the tendon has couplers", "Se o cabo tem emendas com luvas", "false")

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.positions and "count" not in self.model_fields_set:
            self.count = len(self.positions)
        if self.positions and len(self.positions) != self.count:
            raise BadValue("positions needs one point a tendon", "positions precisa de um ponto por cabo")
        for one, other in (("force", "stress"), ("initial_force", "immediate_losses"), ("final_force", "total_losses")):
            if getattr(self, one) is not None and getattr(self, other) is not None:
                raise BadValue("give {a} or {b}, not both", "informe {a} ou {b}, não os dois", a=one, b=other)
        if max(self.immediate_losses or 0, self.total_losses or 0) >= 1:
            raise BadValue("losses must be below 100 %", "as perdas devem ser menores que 100 %")
        forces = [force for force in (self.force, self.initial_force, self.final_force) if force]
        losses = [loss for loss in (self.immediate_losses, self.total_losses) if loss is not None]
        if forces != sorted(forces, reverse=True) or losses != sorted(losses):
            raise BadValue("a tendon's force cannot grow with its losses", "a força do cabo não cresce com as perdas")
        places = [x for x, _ in self.profile or ()]
        if self.profile is not None and (len(places) < 2 or places != sorted(set(places))):
            raise BadValue(
                "profile needs two or more points, in order along the member",
                "profile precisa de dois ou mais pontos, em ordem ao longo da peça",
            )
        return self

    @property
    def area(self) -> Area | None:
        """The steel of one tendon."""
        return self.strands * self.strand_area if self.strand_area else None

    @property
    def is_curved(self) -> bool:
        return bool(self.profile) or self.end_height not in (None, self.height)

    @property
    def label(self) -> str:
        """The `part` of a finding about this group."""
        return f"tendon {self.name}" if self.name else "tendons"
