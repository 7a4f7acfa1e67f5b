"""The loads that a design works out and declares: wind, road traffic, a bridge's dead loads, and ships."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import BeforeValidator

from nbrcheck.model.record import (
    Factor,
    Flag,
    Length,
    PlanArea,
    PositiveCount,
    Pressure,
    Quantity,
    Record,
    UnitWeight,
    choice,
    doc,
)

#: For a list of records: one alone stands for a list of one.
RECORDS = BeforeValidator(lambda value: [value] if isinstance(value, dict) else value)

_Speed = Annotated[float, Quantity("m/s", "positive")]
_Mass = Annotated[float, Quantity("t", "positive")]
_Load = Annotated[float, Quantity("kN", "not_negative")]
_Reach = Annotated[float, Quantity("m", "not_negative")]

Category = Annotated[
    Literal["I", "II", "III", "IV", "V"],
    choice({roman: f"{n},categoria {roman}" for n, roman in enumerate(("I", "II", "III", "IV", "V"), start=1)}),
]
SizeClass = Annotated[Literal["A", "B", "C"], choice({letter: f"classe {letter}" for letter in "ABC"})]
Occupancy = Annotated[
    Literal["essential", "crowded", "ordinary", "low", "unoccupied", "cladding", "temporary"],
    choice(
        {
            "essential": "emergency,essencial,emergência,hospital",
            "crowded": "school,aglomeração,escola",
            "ordinary": "residential,commercial,comum,residencial,comercial",
            "low": "baixa,baixa ocupação",
            "unoccupied": "sem ocupação",
            "cladding": "vedação",
            "temporary": "temporária",
        }
    ),
]
Vehicle = Annotated[Literal["TB-450", "TB-240"], choice({"TB-450": "TB-45,classe 45", "TB-240": "TB-24"})]


class _Named(Record):
    name: str | None = doc("What it is for", "A que se refere", "torre")

    @property
    def label(self) -> str:
        return self.name or ""


class Wind(_Named):
    """The wind on one part of the structure, at one height."""

    PATH = "wind."

    v0: Annotated[float, Quantity("m/s", "positive", likely=(30, 55))] | None = doc(
        "Basic wind speed V0", "Velocidade básica V0", "35 m/s"
    )
    s1: Annotated[float, Quantity("", "positive", likely=(0.9, 1.8))] | None = doc(
        "Topographic factor S1", "Fator topográfico S1", "1.0"
    )
    category: Category | None = doc("Terrain category, I to V", "Categoria de rugosidade, de I a V", "III")
    size_class: SizeClass | None = doc("Size class, A to C", "Classe de dimensões, de A a C", "B")
    size: Length | None = doc("Largest dimension of the windward face", "Maior dimensão da superfície frontal", "30 m")
    height: Length | None = doc("Height z above the ground", "Altura z acima do terreno", "10 m")
    s2: Factor | None = doc("Factor S2", "Fator S2", "0.92")
    occupancy: Occupancy | None = doc(
        "Use, for S3: essential, crowded, ordinary, low, unoccupied, cladding or temporary",
        "Ocupação, para S3: essencial, aglomeração, comum, baixa, sem ocupação, vedação ou temporária",
        "ordinary",
    )
    s3: Factor | None = doc("Statistical factor S3", "Fator estatístico S3", "1.0")
    vk: _Speed | None = doc("Characteristic speed Vk", "Velocidade característica Vk", "32.2 m/s")
    q: Pressure | None = doc("Dynamic pressure q", "Pressão dinâmica q", "0.64 kPa")
    deck_width: Length | None = doc("Width B of a bridge deck", "Largura B do tabuleiro", "5 m")
    deck_height: Length | None = doc("Equivalent height Heq of the deck", "Altura equivalente Heq", "3.25 m")
    deck_force: Annotated[float, Quantity("kN/m", "not_negative")] | None = doc(
        "Horizontal wind force on the deck", "Força horizontal do vento no tabuleiro", "7.6 kN/m"
    )
    deck_lift: Annotated[float, Quantity("kN/m", "not_negative")] | None = doc(
        "Vertical wind force on the deck, up or down",
        "Força vertical do vento no tabuleiro, nos dois sentidos",
        "4.4 kN/m",
    )
    deck_torque: Annotated[float, Quantity("kN.m/m", "not_negative")] | None = doc(
        "Torque of that vertical force", "Momento de torção dessa força vertical", "5.5 kN.m/m"
    )


class Impact(_Named):
    """The vertical impact on one part of a bridge."""

    PATH = "traffic.impact."

    span: Length | None = doc(
        "Span Liv; the mean of continuous spans, or a cantilever's length",
        "Vão Liv; a média dos vãos contínuos, ou o comprimento do balanço",
        "15 m",
    )
    fill: _Reach | None = doc("Depth of fill over a buried structure", "Cobertura de solo da obra enterrada", "1 m")
    civ: Factor | None = doc("Vertical impact coefficient CIV", "Coeficiente de impacto vertical CIV", "1.33")


class Traffic(Record):
    PATH = "traffic."

    vehicle: Vehicle | None = doc("Standard vehicle", "Trem-tipo", "TB-450")
    local_road: Flag | None = doc(
        "Whether it is a one-lane local road or a private one",
        "Se é estrada vicinal de uma faixa, ou obra particular",
        "true",
    )
    wheel_load: _Load | None = doc("Load of one wheel", "Carga de uma roda", "75 kN")
    uniform_load: Pressure | None = doc("Load around the vehicle", "Carga distribuída em torno do veículo", "5 kPa")
    pedestrian_load: Pressure | None = doc(
        "Load on a footbridge or sidewalk", "Carga na passarela ou no passeio", "5 kPa"
    )
    width: Length | None = doc("Width of the carriageway", "Largura da pista", "7 m")
    length: Length | None = doc("Loaded length, for braking", "Comprimento carregado, para a frenagem", "16 m")
    lanes: PositiveCount | None = doc("Traffic lanes", "Número de faixas de tráfego", "2")
    impact: Annotated[list[Impact], RECORDS] | None = doc(
        "Vertical impact on each part", "Impacto vertical em cada parte", "{span: 15 m, civ: 1.33}"
    )
    cnf: Factor | None = doc("Lane coefficient CNF", "Coeficiente de número de faixas CNF", "1.0")
    cia: Factor | None = doc("Additional impact CIA, near joints", "Coeficiente de impacto adicional CIA", "1.25")
    steel_deck: Flag | None = doc("Whether the deck is all of steel", "Se o tabuleiro é todo de aço", "false")
    braking: _Load | None = doc("Braking force", "Força de frenagem", "135 kN")
    abutment_surcharge: Pressure | None = doc(
        "Traffic on the fill behind an abutment", "Sobrecarga móvel no aterro junto ao encontro", "25 kPa"
    )


class DeadLoads(Record):
    PATH = "dead_loads."

    concrete: UnitWeight | None = doc("Unit weight of reinforced concrete", "Peso específico do concreto", "25 kN/m3")
    pavement: UnitWeight | None = doc("Unit weight of the pavement", "Peso específico do pavimento", "24 kN/m3")
    resurfacing: Pressure | None = doc("Allowance for resurfacing", "Carga adicional de recapeamento", "2 kPa")
    fill: UnitWeight | None = doc("Unit weight of the fill", "Peso específico do aterro", "18 kN/m3")
    fill_friction: Annotated[float, Quantity("deg", "not_negative", likely=(15, 45))] | None = doc(
        "Friction angle of the fill", "Ângulo de atrito do aterro", "30 deg"
    )


class _Ship(_Named):
    length: Length | None = doc("Length of the ship", "Comprimento do navio", "31 m")
    draught: Length | None = doc("Draught of the ship", "Calado do navio", "3.4 m")


class Berthing(_Ship):
    PATH = "berthing."

    mass: _Mass | None = doc("Displacement M1", "Massa deslocada M1", "663 t")
    added_mass: _Mass | None = doc("Added mass of water M2", "Massa de água adicional M2", "281 t")
    water_density: Annotated[float, Quantity("t/m3", "positive", likely=(0.99, 1.05))] | None = doc(
        "Density of the water", "Massa específica da água", "1.03 t/m3"
    )
    velocity: Annotated[float, Quantity("m/s", "positive", likely=(0.03, 1))] | None = doc(
        "Speed of approach", "Velocidade de aproximação", "0.4 m/s"
    )
    contact_distance: _Reach | None = doc(
        "From the ship's centre of mass to the point of contact",
        "Distância do centro de gravidade do navio ao ponto de contato",
        "8 m",
    )
    ce: Factor | None = doc("Eccentricity coefficient Ce", "Coeficiente de excentricidade Ce", "0.5")
    cr: Factor | None = doc("Stiffness coefficient Cr", "Coeficiente de rigidez Cr", "0.95")
    energy: Annotated[float, Quantity("kN.m", "not_negative")] | None = doc(
        "Characteristic berthing energy", "Energia característica de atracação", "68 kN.m"
    )


class Mooring(_Ship):
    PATH = "mooring."

    wind_speed: _Speed | None = doc("Characteristic wind speed", "Velocidade característica do vento", "29.4 m/s")
    exposed_area: PlanArea | None = doc("Area of the ship in the wind", "Área do navio exposta ao vento", "105 m2")
    wind_force: _Load | None = doc("Force of the wind on the ship", "Força do vento sobre o navio", "68 kN")
    current_speed: _Speed | None = doc("Speed of the current", "Velocidade da corrente", "1 m/s")
    current_factor: Factor | None = doc("Shape factor K for the current", "Coeficiente de forma K da corrente", "1.1")
    current_force: _Load | None = doc("Force of the current on the ship", "Força da corrente sobre o navio", "61 kN")


class Current(_Named):
    """Running water on a pile or pier."""

    PATH = "current."

    speed: _Speed | None = doc("Speed of the current", "Velocidade da corrente", "1 m/s")
    drag: Factor | None = doc("Drag coefficient Cd", "Coeficiente de arrasto Cd", "1.05")
    width: Length | None = doc("Width of the pile across the flow", "Largura da estaca normal ao fluxo", "80 cm")
    pressure: Pressure | None = doc("Pressure of the current", "Pressão da corrente", "0.525 kPa")
    load: Annotated[float, Quantity("kN/m", "not_negative")] | None = doc(
        "Force on a metre of the pile", "Força por metro de estaca", "0.42 kN/m"
    )
