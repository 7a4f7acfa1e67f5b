"""Fields for steel members, their connections, and cables."""

from __future__ import annotations

from typing import Annotated, Literal

from nbrcheck.model.connections import Bolts, Cable, Connection, Weld
from nbrcheck.model.profile import Profile, ProfileText
from nbrcheck.model.record import Flag, Gap, Length, Quantity, Record, choice, doc

__all__ = ["Profile", "SteelFields"]

Truss = Annotated[Literal["plane", "space"], choice({"plane": "planar,plana", "space": "espacial"})]
DeflectionCase = Annotated[
    Literal["floor", "roof", "purlin", "purlin_uplift", "under_columns", "shed", "building", "storey"],
    choice(
        {
            "floor": "piso,viga de piso",
            "roof": "cobertura,viga de cobertura",
            "purlin": "terça",
            "purlin_uplift": "terça sob sucção",
            "under_columns": "viga que suporta pilares,transição",
            "shed": "galpão",
            "building": "edifício",
            "storey": "entre pisos",
        }
    ),
]
CorrosiveGround = Annotated[
    Literal["natural", "organic", "fill", "peat", "contaminated"],
    choice(
        {
            "natural": "aterro controlado",
            "organic": "porous,orgânico,argila orgânica,poroso",
            "fill": "aterro,aterro não controlado",
            "peat": "turfa",
            "contaminated": "contaminado",
        }
    ),
]
_Strength = Annotated[float, Quantity("MPa", "positive", likely=(200, 800))]
_Cm = Annotated[float, Quantity("", "positive", likely=(0.2, 1))]


class SteelFields(Record):
    """Of an element."""

    profile: ProfileText | None = doc("Steel section", "Perfil de aço", "I 300 x 200 x 9.5 x 8 mm")
    grade: str | None = doc("Structural steel", "Aço estrutural", "A572-50")
    fy: _Strength | None = doc("Yield strength", "Resistência ao escoamento", "345 MPa")
    fu: _Strength | None = doc("Tensile strength", "Resistência à ruptura", "450 MPa")
    corrosion: Annotated[float, Quantity("mm", "not_negative", likely=(0, 6))] | None = doc(
        "Steel lost to corrosion on each face", "Espessura de sacrifício em cada face", "1.5 mm"
    )
    corrosive_ground: CorrosiveGround | None = doc(
        "Ground round a steel pile: natural, organic (or porous and unsaturated), fill, peat or contaminated",
        "Meio em torno da estaca metálica: natural, orgânico (ou poroso não saturado), aterro, turfa ou contaminado",
        "natural",
    )

    effective_length_z: Length | None = doc(
        "Buckling length in torsion, of a steel member", "Comprimento de flambagem por torção da barra de aço", "3 m"
    )
    unbraced_length: Annotated[float, Quantity("m", "not_negative")] | None = doc(
        "Length Lb between braces of the compressed flange; zero if it is held all along",
        "Comprimento destravado Lb da mesa comprimida; zero se a contenção é contínua",
        "2 m",
    )
    fully_braced: Flag | None = doc(
        "Whether it is held all along against any buckling as a bar",
        "Se é contida em todo o comprimento contra qualquer flambagem global",
        "true",
    )
    cb: Annotated[float, Quantity("", "positive", likely=(1, 3))] | None = doc(
        "Moment gradient factor Cb", "Fator de modificação Cb", "1.14"
    )
    cm_x: _Cm | None = doc("Equivalent moment factor Cm about x", "Coeficiente Cm em torno de x", "0.6")
    cm_y: _Cm | None = doc("Equivalent moment factor Cm about y", "Coeficiente Cm em torno de y", "0.6")
    stiffener_spacing: Length | None = doc(
        "Distance between the web's stiffeners", "Distância entre enrijecedores transversais", "1.2 m"
    )
    truss: Truss | None = doc("Truss of a single angle: plane or space", "Treliça da cantoneira: plana ou espacial")
    pretensioned_rod: Flag | None = doc("Whether it is a pretensioned tie", "Se é tirante pré-tensionado", "true")
    connection: Connection | None = doc(
        "End connection of a steel member", "Ligação de extremidade da barra", "{by: leg, length: 7 cm, holes: 0}"
    )
    deflection_case: DeflectionCase | None = doc(
        "Row of NBR 8800's limits: floor, roof, purlin, purlin_uplift, under_columns; for sway, shed, building, storey",
        "Caso na tabela de deslocamentos da NBR 8800: piso, cobertura, terça, terça sob sucção, transição; "
        "nos horizontais, galpão, edifício, entre pisos",
        "floor",
    )
    deflection: Gap | None = doc(
        "Deflection of a steel beam in service, less its camber",
        "Flecha da viga de aço em serviço, descontada a contraflecha",
        "14 mm",
    )
    drift: Gap | None = doc("Horizontal displacement in service", "Deslocamento horizontal em serviço", "12 mm")

    weld: Weld | None = doc("Fillet welds", "Soldas de filete", "{leg: 5 mm, lengths: [80 mm, 80 mm], electrode: E70}")
    bolts: Bolts | None = doc("Group of bolts", "Grupo de parafusos", "{count: 4, diameter: 19 mm, grade: A325}")
    light_joint: Flag | None = doc(
        "Whether it joins lacing, a round tie, a girt or a purlin",
        "Se liga travejamento, tirante redondo, travessa de fechamento ou terça",
        "false",
    )
    cable: Cable | None = doc("Cable or hanger", "Cabo ou pendural", "{strands: 16, breaking_load: 261 kN}")

    @property
    def is_steelwork(self) -> bool:
        """Whether these fields show that the element is of steel."""
        return any(value is not None for value in (self.profile, self.grade, self.fy))
