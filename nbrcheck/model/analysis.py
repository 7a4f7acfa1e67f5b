"""What the analysis needs: the loads on elements, their hinges and feet, and the project's settings."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from nbrcheck.model.declared_loads import RECORDS, Wind
from nbrcheck.model.record import ONE_OR_MORE, Angle, Coordinate, Flag, Quantity, Record, choice, doc, fold

#: The rows of the table of live loads (rules/nbr6120/_loads.yaml), each with its other spellings.
OCCUPANCIES = {
    "dwelling": "residential,residencial,residência,dormitório,sala,cozinha",
    "laundry": "área de serviço,lavanderia,despensa",
    "attic": "sótão",
    "shared_corridor": "corridor,corredor,corredor de uso comum",
    "shared_area": "área de uso comum,salão de festas,academia",
    "balcony": "varanda,sacada,terraço",
    "office_balcony": "varanda comercial",
    "public_balcony": "varanda pública",
    "office": "escritório,comercial",
    "hotel": "quarto de hotel",
    "ward": "enfermaria",
    "hospital": "sala de cirurgia,laboratório",
    "school": "classroom,escola,sala de aula",
    "shop": "loja",
    "restaurant": "restaurante",
    "supermarket": "supermercado",
    "fixed_seats": "assentos fixos",
    "assembly": "church,reunião,igreja,assentos móveis,quadra",
    "library": "biblioteca,sala de leitura",
    "stacks": "estantes,acervo",
    "storage": "depósito",
    "tank_room": "barrilete",
    "plant": "área técnica",
    "lift_machines": "casa de máquinas",
    "private_stair": "escada privativa",
    "stair": "escada",
    "public_stair": "escada pública",
    "garage": "garagem,estacionamento",
    "roof": "cobertura",
    "solar_roof": "cobertura com placas solares",
    "light_roof": "telhado",
    "garden": "jardim",
    "ceiling": "forro",
}
Occupancy = Annotated[str, Field(json_schema_extra={"enum": list(OCCUPANCIES)}), choice(OCCUPANCIES)]
End = Annotated[Literal["start", "end"], choice({"start": "início,base", "end": "fim,top,topo"})]
Foot = Annotated[
    Literal["fixed", "pinned"], choice({"fixed": "engastado,engaste", "pinned": "hinged,rotulado,articulado"})
]
RibFill = Annotated[
    Literal["none", "eps", "clay"], choice({"none": "nenhum,vazio", "eps": "isopor", "clay": "cerâmica,lajota"})
]

_AreaLoad = Annotated[float, Quantity("kPa", "not_negative", likely=(0, 60))]
_LineLoad = Annotated[float, Quantity("kN/m", "not_negative", likely=(0, 300))]
_PointLoad = Annotated[float, Quantity("kN", "not_negative", likely=(0, 5000))]
_Place = Annotated[list[Coordinate], Field(min_length=2, max_length=3)]


class PointLoad(Record):
    """A downward force. With no place it stands on a column's or wall's head, or in the middle of a beam or slab."""

    PATH = "loads.points."

    x: Coordinate | None = doc("Distance from the start of a beam's axis", "Distância desde o início da viga", "2 m")
    at: _Place | None = doc(
        "Place in plan, in the model's axes", "Posição em planta, nos eixos do modelo", "[2 m, 1 m]"
    )
    permanent: _PointLoad | None = doc("Permanent force", "Força permanente", "20 kN")
    live: _PointLoad | None = doc("Live force", "Força variável", "5 kN")


class LineLoad(Record):
    """A downward load along a beam, from `start` to `end`, or along a `path` on a slab."""

    PATH = "loads.lines."

    start: Coordinate | None = doc("Where it starts along a beam", "Onde começa, ao longo da viga", "1 m")
    end: Coordinate | None = doc("Where it ends along a beam", "Onde termina, ao longo da viga", "3 m")
    path: Annotated[list[_Place], Field(min_length=2)] | None = doc(
        "Its points in plan, in the model's axes",
        "Seus pontos em planta, nos eixos do modelo",
        "[[1 m, 0 m], [1 m, 4 m]]",
    )
    permanent: _LineLoad | None = doc("Permanent load", "Carga permanente", "4.5 kN/m")
    live: _LineLoad | None = doc("Live load", "Carga variável", "2 kN/m")


class Loads(Record):
    """Characteristic loads on one element, besides its own weight. Those per area act on its plan."""

    PATH = "loads."

    occupancy: Occupancy | None = doc(
        "Use, which gives the live load by NBR 6120", "Uso, que dá a carga variável pela NBR 6120", "dwelling"
    )
    live: _AreaLoad | None = doc("Live load on a slab", "Carga variável na laje", "1.5 kPa")
    finishes: _AreaLoad | None = doc("Finishes on a slab", "Revestimentos da laje", "1.5 kPa")
    permanent: _AreaLoad | None = doc(
        "Other permanent load on a slab: walls spread over it, fill, a tiled roof",
        "Outra carga permanente na laje: paredes distribuídas, enchimento, telhado",
        "1 kPa",
    )
    partitions: _LineLoad | None = doc(
        "Weight of partitions with no set place", "Peso das divisórias sem posição definida", "1.5 kN/m"
    )
    water: Annotated[float, Quantity("m", "not_negative", likely=(0, 10))] | None = doc(
        "Depth of water on a tank's slab", "Lâmina de água sobre a laje do reservatório", "1.8 m"
    )
    self_weight: _AreaLoad | None = doc(
        "A slab's own weight, or a masonry wall's per area of its face, if not that of its solid",
        "Peso próprio da laje, ou da alvenaria por área de face, se não for o do seu sólido",
        "1.65 kPa",
    )
    wall: _LineLoad | None = doc("Wall along a beam", "Parede ao longo da viga", "4.75 kN/m")
    lines: Annotated[list[LineLoad], RECORDS] | None = doc(
        "Other line loads", "Outras cargas lineares", "[{permanent: 3 kN/m, live: 1 kN/m}]"
    )
    points: Annotated[list[PointLoad], RECORDS] | None = doc(
        "Point loads", "Cargas concentradas", "[{x: 2 m, permanent: 20 kN}]"
    )


class AnalysisFields(Record):
    """Of an element."""

    loads: Loads | None = doc(
        "Loads on it, besides its own weight",
        "Cargas, além do peso próprio",
        "{occupancy: dwelling, finishes: 1.5 kPa}",
    )
    hinges: Annotated[list[End], ONE_OR_MORE] | None = doc(
        "The ends of its axis that pass no bending moment: start, end",
        "Extremidades do eixo que não transmitem momento fletor: início (start), fim (end)",
        "[start, end]",
    )
    foot: Foot | None = doc(
        "How a column or wall stands on its foundation: fixed or pinned",
        "Vínculo do pilar ou da parede com a fundação: engastado (fixed) ou rotulado (pinned)",
        "fixed",
    )
    on_ground: Flag | None = doc(
        "Whether the slab or beam lies on the ground, which carries it",
        "Se a laje ou viga se apoia diretamente no solo",
        "true",
    )
    span_direction: Angle | None = doc(
        "Direction in plan of a one-way slab's ribs or joists; the shorter way if absent",
        "Direção em planta das nervuras ou vigotas da laje unidirecional; a do menor vão, se ausente",
        "90 deg",
    )
    rib_fill: RibFill | None = doc(
        "What lies between the ribs: none, eps or clay", "Enchimento entre as nervuras: nenhum, EPS ou cerâmica", "eps"
    )


class BuildingWind(Wind):
    """The wind on the building. Heights and the size class come from its shape."""

    PATH = "project.analysis.wind."

    drag: Annotated[list[Annotated[float, Quantity("", "positive", likely=(0.7, 2.2))]], ONE_OR_MORE] | None = doc(
        "Drag coefficient Ca, or one for each of the building's two axes, if not from its shape",
        "Coeficiente de arrasto Ca, ou um para cada um dos dois eixos do edifício, se não for o da sua forma",
        "[1.14, 1.3]",
    )
    high_turbulence: Flag | None = doc(
        "Whether the neighbourhood allows the drag of high turbulence",
        "Se a vizinhança permite o arrasto de alta turbulência",
        "false",
    )
    eccentricity: Annotated[float, Quantity("", "not_negative", likely=(0, 0.15))] | None = doc(
        "Eccentricity of the drag, as a share of the face's width",
        "Excentricidade da força de arrasto, em fração da largura da face",
        "0.075",
    )
    ground_level: Coordinate | None = doc(
        "Level of the ground, if not that of the columns' feet",
        "Cota do terreno, se não for a da base dos pilares",
        "0 m",
    )
    none: Flag | None = doc(
        "Whether no wind reaches it; written `wind: none`", "Se não há vento; escreve-se `wind: none`"
    )


def _read_none(value: object) -> object:
    calm = value is False or (isinstance(value, str) and fold(value) in ("none", "no", "false", "nenhum", "nao", "sem"))
    return {"none": True} if calm else value


class AnalysisSettings(Record):
    PATH = "project.analysis."

    loads_confirmed: Flag | None = doc(
        "Whether the files hold all the loads; until then the analysis can fail a member, not pass it",
        "Se os arquivos contêm todas as cargas; até lá a análise pode reprovar uma peça, mas não aprová-la",
        "true",
    )
    wind: Annotated[BuildingWind, BeforeValidator(_read_none)] | None = doc(
        "The wind on the building, or none", "O vento no edifício, ou none (nenhum)", "{v0: 35 m/s, category: IV}"
    )


def _read_switch(value: object) -> object:
    """`analysis: true` asks for it with no settings."""
    word = fold(value) if isinstance(value, str) else value
    return {} if word in (True, "true", "yes", "sim") else None if word in (False, "false", "no", "nao") else value


class AnalysisProject(Record):
    """Of the project."""

    analysis: Annotated[AnalysisSettings | None, BeforeValidator(_read_switch)] = doc(
        "Work the forces out from geometry and loads",
        "Calcular os esforços a partir da geometria e das cargas",
        "{loads_confirmed: true, wind: {v0: 35 m/s, category: IV}}",
    )
