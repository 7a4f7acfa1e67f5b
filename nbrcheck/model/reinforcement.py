"""Groups of reinforcing bars. A model file declares these fields; the IFC reader measures them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Annotated, Literal

from nbrcheck.model.bars import BarsText
from nbrcheck.model.materials import SteelGrade
from nbrcheck.model.record import (
    Angle,
    Coordinate,
    Count,
    Distance,
    Flag,
    Gap,
    Gauge,
    Names,
    Offset,
    Percent,
    PositiveCount,
    Quantity,
    Ratio,
    Record,
    Size,
    choice,
    doc,
)

Role = Annotated[
    Literal[
        "bottom",
        "top",
        "longitudinal",
        "stirrup",
        "secondary",
        "mesh",
        "skin",
        "starter",
        "tie",
        "suspension",
        "splitting",
        "torsion",
        "punching",
        "integrity",
        "other",
    ],
    choice(
        {
            "bottom": "inferior,positiva",
            "top": "superior,negativa",
            "longitudinal": "",
            "stirrup": "stirrups,hoop,hoops,estribo,estribos,transversal",
            "secondary": "distribution,secundária,distribuição",
            "mesh": "malha,tela",
            "skin": "pele,costela",
            "starter": "arranque,espera",
            "tie": "tirante",
            "suspension": "suspensão",
            "splitting": "fendilhamento,fretagem",
            "torsion": "torção",
            "punching": "punção",
            "integrity": "colapso progressivo",
            "other": "outra,outro",
        }
    ),
]
Bond = Annotated[Literal["good", "poor"], choice({"good": "boa", "poor": "bad,má,ruim"})]
Direction = Annotated[Literal["x", "y", "diagonal"], choice({"x": "", "y": "", "diagonal": ""})]
Face = Annotated[Literal["top", "bottom", "side"], choice({"top": "superior", "bottom": "inferior", "side": "lateral"})]
Surface = Annotated[
    Literal["plain", "indented", "ribbed"],
    choice({"plain": "lisa,liso", "indented": "entalhada,entalhado", "ribbed": "nervurada,nervurado"}),
]
#: Measured clearances are negative where bars clash or break the surface.
Clearance = Annotated[float, Quantity("mm")]


class Place(Record):
    """Where a measurement was taken, for reports to show."""

    point: tuple[Coordinate, Coordinate, Coordinate] | None = doc("Point, in world axes", "Ponto, nos eixos globais")
    bars: Names | None = doc("GlobalIds of the bars", "GlobalIds das barras")

    def located(self) -> tuple[tuple[float, float, float] | None, Sequence[str]]:
        return self.point, self.bars or ()


class Anchorage(Record):
    """How the bars end. Of the ends measured in one support, the reader keeps those that can govern."""

    PATH = "reinforcement.anchorage."

    length: Distance | None = doc(
        "Embedded length, from the support's face to the bar's end",
        "Comprimento ancorado, da face do apoio à ponta da barra",
        "65 cm",
    )
    hook: Flag | None = doc("Whether the bars end in a hook", "Se as barras terminam em gancho", "false")
    bond: Bond | None = doc("Bond condition: good or poor", "Situação de aderência: good (boa) ou poor (má)", "good")
    side_cover: Gap | None = doc("Cover normal to the hook's plane", "Cobrimento normal ao plano do gancho", "50 mm")
    welded_bar: Flag | None = doc("Whether a cross bar is welded on", "Se há barra transversal soldada", "false")
    compressed: Flag | None = doc("Whether the bars are only compressed", "Se as barras são só comprimidas", "true")
    demand_ratio: Ratio | None = doc("As,calc / As,ef at the anchorage", "As,calc / As,ef na ancoragem", "0.8")
    developed: Distance | None = doc(
        "Length along the bar past the face, round any bend", "Comprimento desenvolvido além da face", "85 cm"
    )
    interior: Flag | None = doc("Whether the beam goes on past the support", "Se o apoio é intermediário", "false")
    support: str | None = doc("Id of the element anchored in", "Id do elemento onde se ancora", "B3")
    at: Coordinate | None = doc("The support's face, along the member", "Face do apoio, ao longo da peça", "0.2 m")
    place: Place | None = doc("Where it was measured", "Onde foi medida")


class Lap(Record):
    PATH = "reinforcement.lap."

    length: Distance | None = doc("Lap length", "Comprimento do traspasse", "80 cm")
    share: Percent | None = doc("Share of bars lapped in one section", "Barras emendadas na mesma seção", "50 %")
    gap: Gap | None = doc("Clear gap between the lapped bars", "Distância livre entre as barras emendadas", "0 mm")
    other_diameter: Gauge | None = doc("Diameter of the other bar", "Diâmetro da outra barra", "12.5 mm")
    bond: Bond | None = doc("Bond condition: good or poor", "Situação de aderência: good (boa) ou poor (má)", "good")
    compressed: Flag | None = doc("Whether the bars are only compressed", "Se as barras são só comprimidas", "true")
    demand_ratio: Ratio | None = doc("As,calc / As,ef at the lap", "As,calc / As,ef na emenda", "0.8")
    links: BarsText | None = doc("Links along the lap", "Armadura transversal na emenda", "6 Ø 6,3")
    place: Place | None = doc("Where it was measured", "Onde foi medida")


class BarGroup(Record):
    """Bars that do one job in one element."""

    PATH = "reinforcement."

    role: Role | None = doc("What the bars do", "Função das barras", "bottom")
    name: str | None = doc("Mark on the drawings", "Posição no desenho", "N3")
    bars: BarsText | None = doc("Bars, as on drawings", "Barras, como no desenho", "4 Ø 12,5")
    steel: SteelGrade | None = doc("Steel, if not the element's", "Aço, se não for o do elemento", "CA-60")
    surface: Surface | None = doc("Surface: plain, indented or ribbed", "Lisa, entalhada ou nervurada", "ribbed")
    legs: PositiveCount | None = doc("Legs of a stirrup", "Ramos do estribo", "2")
    cross_ties: Count | None = doc(
        "Cross-ties and inner legs at each tie of a column, both ways together",
        "Ganchos suplementares e ramos internos em cada estribo do pilar, somadas as duas direções",
        "2",
    )
    angle: Angle | None = doc("Angle of stirrups to the axis", "Inclinação dos estribos", "90 deg")
    layers: PositiveCount | None = doc("Layers that the bars lie in", "Número de camadas", "1")
    bundle: PositiveCount | None = doc("Bars in a bundle", "Barras por feixe", "2")
    direction: Direction | None = doc("Direction in plan", "Direção em planta", "x")
    face: Face | None = doc("Face of secondary bars or a mesh", "Face da armadura secundária ou da malha", "bottom")
    width: Size | None = doc("Width of the band that holds the bars", "Largura da faixa das barras", "70 cm")
    start: Coordinate | None = doc("Where the bars start, along the member", "Início, ao longo da peça", "0 m")
    end: Coordinate | None = doc("Where the bars end, along the member", "Fim, ao longo da peça", "3 m")
    effective_depth: Size | None = doc(
        "Depth of these bars from the opposite face", "Altura útil destas barras, desde a face oposta", "46 cm"
    )
    positions: list[tuple[Offset, Offset]] | None = doc(
        "Each bar's x and y from the section's centre",
        "x e y de cada barra, desde o centro da seção",
        "[[-6 cm, -21 cm], [6 cm, -21 cm]]",
    )
    welded: Flag | None = doc("Whether the bars are welded or coupled", "Se as barras têm solda ou luva", "false")

    cover: Clearance | None = doc(
        "Least cover of these bars, top face aside", "Menor cobrimento destas barras, fora a face superior", "30 mm"
    )
    top_cover: Clearance | None = doc(
        "Least cover of these bars to the top face", "Menor cobrimento destas barras na face superior", "25 mm"
    )
    clear_spacing: Clearance | None = doc("Least clear gap side by side", "Menor espaçamento livre horizontal", "25 mm")
    layer_spacing: Clearance | None = doc("Least clear gap between layers", "Menor espaçamento livre vertical", "20 mm")
    mean_spacing: Size | None = doc(
        "Mean spacing in the metre with fewest bars, where gaps are uneven",
        "Espaçamento médio no metro com menos barras, se os vãos são desiguais",
        "12 cm",
    )
    stops_short: Distance | None = doc(
        "How far the bars end before a slab's support, a cantilever's edge or a block's face",
        "Quanto falta às barras para chegar ao apoio da laje, à borda do balanço ou à face da sapata ou do bloco",
        "5 cm",
    )
    lines: list[tuple[Coordinate, Coordinate, Coordinate, Coordinate]] | None = doc(
        "Of a slab's top bars, x and y in plan of both ends of one bar in each half metre",
        "Nas barras superiores da laje, x e y em planta das duas pontas de uma barra a cada meio metro",
        "[[3 m, 0.2 m, 5 m, 0.2 m]]",
    )
    open_below: Flag | None = doc(
        "Whether some of a beam's stirrups are open at the bottom", "Se há estribos da viga abertos embaixo", "false"
    )
    leg_spacing: Size | None = doc("Largest distance between legs", "Maior distância entre ramos", "14 cm")
    bend_diameter: Gap | None = doc("Least inner diameter of a bend", "Menor diâmetro do pino de dobramento", "50 mm")
    bent_up: Flag | None = doc(
        "Whether the bars are bent up for shear, or go round a frame's corner",
        "Se são barras dobradas (cavaletes) ou de nó de pórtico",
        "false",
    )
    hook_angle: Angle | None = doc("Angle that the hook turns through", "Ângulo de dobra do gancho", "90 deg")
    hook_tail: Gap | None = doc("Straight tail of the hook", "Ponta reta do gancho", "80 mm")
    anchorage: Anchorage | None = doc("Anchorage", "Ancoragem", "{length: 65 cm, hook: false, bond: good}")
    other_ends: list[Anchorage] | None = doc(
        "Anchorage of the bars' other ends, where it differs",
        "Ancoragem das outras pontas das barras, se for diferente",
        "[{length: 40 cm, hook: true, bond: good}]",
    )
    lap: Lap | None = doc("Lap splice", "Emenda por traspasse", "{length: 80 cm, share: 50 %, bond: good}")

    measured: Flag | None = doc("Whether the figures come from geometry", "Se os valores vêm da geometria")
    bent: Flag | None = doc("Whether the bars have bends", "Se as barras têm dobras", "true")
    incomplete: Flag | None = doc(
        "Whether some of the element's bars could not be measured", "Se há barras do elemento que não foram medidas"
    )
    outside: Flag | None = doc("Whether the bars lie in no concrete", "Se as barras estão fora do concreto")
    place: Place | None = doc("The group's bars", "As barras do grupo")
    places: dict[str, Place] | None = doc("Where each measured field governs", "Onde cada medida é crítica")

    def by_end(self) -> list[BarGroup]:
        """The group once for each anchored end, with that end as its `anchorage`; itself if it has no other."""
        others = [self.model_copy(update={"anchorage": end, "other_ends": None}) for end in self.other_ends or ()]
        return [self, *others] if self.anchorage or not others else others

    @property
    def label(self) -> str:
        """The `part` of a finding about this group."""
        return f"{self.role or 'bars'} {self.name}" if self.name else self.role or "bars"
