"""Fields for service states, prestress, fatigue and concrete bridges."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import Field, ValidationInfo

from nbrcheck.model.materials import ConcreteClass
from nbrcheck.model.record import (
    ONE_OR_MORE,
    Angle,
    Flag,
    Gap,
    Inertia,
    Length,
    Quantity,
    Record,
    Size,
    choice,
    doc,
    from_text,
)
from nbrcheck.model.section import Shape
from nbrcheck.model.tendons import Prestressing, Tendon

PrestressLevel = Annotated[
    Literal["partial", "limited", "complete"],
    choice(
        {
            "partial": "1,level 1,nível 1,parcial",
            "limited": "2,level 2,nível 2,limitada",
            "complete": "3,level 3,nível 3,completa,full",
        }
    ),
]

Rock = Annotated[
    Literal["basalt", "granite", "limestone", "sandstone"],
    choice(
        {
            "basalt": "diabase,basalto,diabásio",
            "granite": "gneiss,granito,gnaisse",
            "limestone": "calcário",
            "sandstone": "arenito",
        }
    ),
]
Cement = Annotated[
    Literal["CP I", "CP II", "CP III", "CP IV", "CP V"],
    choice({"CP I": "CP I-S", "CP II": "CP II-E,CP II-F,CP II-Z", "CP III": "", "CP IV": "", "CP V": "CP V-ARI,ARI"}),
]
Activity = Annotated[
    Literal["gym", "dance", "footbridge", "office", "seated"],
    choice(
        {
            "gym": "ginásio,academia",
            "dance": "dança",
            "footbridge": "passarela",
            "office": "escritório",
            "seated": "cadeiras fixas",
        }
    ),
]
#: The rows of table 13.3 of NBR 6118.
DEFLECTION_CHECKS = {
    "total": "visual",
    "live": "vibration,acidental,vibração",
    "drainage": "drenagem",
    "flat_floor": "piso plano",
    "after_flooring": "após o piso",
    "masonry": "walls,alvenaria,paredes",
    "partitions": "divisórias",
    "thermal_vertical": "térmico vertical",
    "thermal_horizontal": "térmico horizontal",
    "building_drift": "vento no topo",
    "storey_drift": "vento entre pavimentos",
    "glued_ceiling": "revestimento colado",
    "hung_ceiling": "revestimento pendurado",
    "crane_rails": "ponte rolante",
}
DeflectionCheck = Annotated[str, Field(json_schema_extra={"enum": list(DEFLECTION_CHECKS)}), choice(DEFLECTION_CHECKS)]
Age = Annotated[float, Quantity("day", "positive", likely=(0.5, 3600))]
Frequency = Annotated[float, Quantity("Hz", "positive", likely=(0.5, 100))]


class Deflection(Record):
    """A displacement that the design's analysis gives. A quantity alone is a `total` deflection."""

    PATH = "deflections."

    check: DeflectionCheck = "total"
    value: Annotated[float, Quantity("mm")]
    span: Length | None = doc(
        "Length or height that the limit refers to, if not the element's span",
        "Comprimento ou altura a que o limite se refere, se não for o vão do elemento",
        "5 m",
    )
    rotation: Angle | None = doc("Rotation under masonry", "Rotação sob a alvenaria", "0.0012 rad")

    @property
    def label(self) -> str:
        return self.check


def _read_total(text: str, info: ValidationInfo) -> dict[str, str]:
    return {"value": text}


class Properties(Record):
    """A section by its printed figures, where the design does not give its outline."""

    PATH = "properties."

    area: Annotated[float, Quantity("cm2", "positive")]
    inertia: Inertia
    y_bottom: Size
    y_top: Size
    shape: Shape | None = doc("Shape of the section", "Forma da seção", "T")
    web_width: Size | None = doc("Width of the web", "Largura da alma", "20 cm")
    flange_width: Size | None = doc("Width of the compressed flange", "Largura da mesa comprimida", "50 cm")


class Composite(Record):
    """A slab cast later on top of the element's section."""

    PATH = "composite."

    width: Size | None = doc("Effective width of the slab", "Largura colaborante da laje", "185 cm")
    thickness: Size | None = doc("Thickness of the slab", "Espessura da laje", "20 cm")
    concrete: ConcreteClass | None = doc("Concrete class of the slab", "Classe do concreto da laje", "C30")
    properties: Properties | None = doc(
        "Figures of the whole section, in the girder's concrete",
        "Características da seção composta, homogeneizada no concreto da viga",
        "{area: 0.67 m2, inertia: 0.053 m4, y_bottom: 57 cm, y_top: 38 cm}",
    )


class ServiceFields(Record):
    """Of an element."""

    prestressing: Prestressing | None = doc("Kind of prestress, if any", "Tipo de protensão, se houver", "bonded")
    tendons: Annotated[list[Tendon], ONE_OR_MORE] | None = doc(
        "Groups of tendons",
        "Cabos ou cordoalhas de protensão",
        "[{count: 2, strands: 12, diameter: 12.7 mm, steel: CP-190 RB, force: 1668 kN, height: 12 cm}]",
    )
    prestress_level: PrestressLevel | None = doc(
        "Level of prestress: 1 (partial), 2 (limited) or 3 (complete)",
        "Nível de protensão: 1 (parcial), 2 (limitada) ou 3 (completa)",
        "2",
    )
    properties: Properties | None = doc(
        "Figures of the gross section, if not those of `section`",
        "Características da seção bruta, se não forem as de `section`",
        "{area: 0.42 m2, inertia: 0.0212 m4, y_bottom: 41 cm, y_top: 34 cm}",
    )
    composite: Composite | None = doc(
        "Slab cast later on top",
        "Laje moldada depois, sobre a peça",
        "{width: 185 cm, thickness: 20 cm, concrete: C30}",
    )
    transfer_strength: Annotated[float, Quantity("MPa", "positive", likely=(12, 90))] | None = doc(
        "Concrete strength fckj when the prestress is applied", "Resistência fckj no ato da protensão", "26 MPa"
    )
    transfer_age: Age | None = doc("Age when the prestress is applied", "Idade no ato da protensão", "7 days")
    cement: Cement | None = doc("Type of cement", "Tipo de cimento", "CP V")
    rock: Rock | None = doc(
        "Rock of the coarse aggregate: basalt, granite, limestone or sandstone",
        "Rocha do agregado graúdo: basalto, granito, calcário ou arenito",
        "granite",
    )
    humidity: Annotated[float, Quantity("%", "positive", likely=(30, 100))] | None = doc(
        "Mean relative humidity of the air", "Umidade relativa média do ambiente", "75 %"
    )
    creep: Annotated[float, Quantity("", "not_negative", likely=(0.5, 5))] | None = doc(
        "Final creep coefficient φ", "Coeficiente de fluência final φ", "2.5"
    )
    shrinkage: Annotated[float, Quantity("‰", likely=(0, 1))] | None = doc(
        "Final shrinkage strain, of either sign", "Deformação final de retração, com qualquer sinal", "0.36 ‰"
    )
    uncracked: Flag | None = doc(
        "Whether the design counts on the concrete not cracking under fatigue",
        "Se o projeto conta com o concreto não fissurado na fadiga",
        "true",
    )

    deflections: Annotated[list[Annotated[Deflection, from_text(_read_total)]], ONE_OR_MORE] | None = doc(
        "Long-term displacements from the analysis, before any camber is taken off",
        "Deslocamentos da análise, com fluência e sem descontar a contraflecha",
        "[{check: total, value: 12 mm}]",
    )
    camber: Gap | None = doc("Camber", "Contraflecha", "10 mm")
    loading_age: Age | None = doc("Age when the props are struck", "Idade na retirada do escoramento", "28 days")
    natural_frequency: Frequency | None = doc("First natural frequency", "Primeira frequência natural", "6 Hz")
    activity: Activity | None = doc(
        "What people do on it: gym, dance, footbridge, office or seated",
        "Atividade sobre o piso: ginásio, dança, passarela, escritório ou cadeiras fixas",
        "office",
    )
    barrier: Flag | None = doc("Whether the wall is a traffic barrier", "Se a parede é barreira de tráfego", "true")

    @property
    def is_prestressed(self) -> bool:
        return bool(self.prestressing or self.tendons or self.prestress_level)


class ServiceMethods(Record):
    """Of `project.methods`."""
