"""The end connection of a steel member, and the elements that join members: fillet welds and groups of bolts."""

from __future__ import annotations

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from nbrcheck.model.errors import BadValue
from nbrcheck.model.record import (
    ONE_OR_MORE,
    Area,
    Count,
    Distance,
    Factor,
    Flag,
    Gauge,
    PositiveCount,
    Quantity,
    Record,
    Size,
    Strength,
    choice,
    doc,
)

Connected = Annotated[
    Literal["all", "leg", "long_leg", "short_leg", "flanges", "web", "edges", "gusset"],
    choice(
        {
            "all": "todos,toda a seção",
            "leg": "aba,uma aba",
            "long_leg": "aba maior",
            "short_leg": "aba menor",
            "flanges": "mesas",
            "web": "alma",
            "edges": "bordas",
            "gusset": "chapa concêntrica",
        }
    ),
]
Electrode = Annotated[
    Literal["E60", "E70"],
    choice({"E60": "E60XX,E6010,E6011,E6013,F6XX", "E70": "E70XX,E7018,E7016,ER70S-6,E71T-1,F7XX"}),
]
BoltGrade = Annotated[
    Literal["A307", "A325", "A490"],
    choice({"A307": "ASTM A307,comum", "A325": "ASTM A325,A325M,F3125 A325", "A490": "ASTM A490,A490M,F3125 A490"}),
]
_Gauges = Annotated[list[Gauge], Field(min_length=1), ONE_OR_MORE]
_BoltSize = Annotated[float, Quantity("mm", "positive", likely=(8, 80))]


def _check_hole(bolt: float | None, hole: float | None) -> None:
    if bolt and hole and hole < bolt:
        raise BadValue("the hole is smaller than its bolt", "o furo é menor que o parafuso")


class Connection(Record):
    """How the force enters a member."""

    PATH = "connection."

    by: Connected | None = doc(
        "What is connected: all, leg, long_leg, short_leg, flanges, web, edges (a plate's) or gusset (in a tube)",
        "O que é ligado: todos os elementos, aba, aba maior, aba menor, mesas, alma, bordas ou chapa concêntrica",
        "leg",
    )
    length: Distance | None = doc(
        "Length lc of the weld or of the line of bolts; zero for a transverse weld alone",
        "Comprimento lc da solda ou da linha de parafusos; zero se só há solda transversal",
        "7 cm",
    )
    eccentricity: Distance | None = doc("Eccentricity ec", "Excentricidade ec da ligação", "1.83 cm")
    holes: Count | None = doc("Holes in the critical section; 0 if welded", "Furos na seção crítica; 0 se soldada", "0")
    bolt_diameter: _BoltSize | None = doc("Diameter of the bolts", "Diâmetro dos parafusos", "16 mm")
    hole_diameter: _BoltSize | None = doc("Diameter of the holes", "Diâmetro dos furos", "17.5 mm")
    net_area: Area | None = doc(
        "Net area An, as for staggered holes", "Área líquida An, como em zigue-zague", "6.4 cm2"
    )
    ct: Factor | None = doc("Shear lag coefficient Ct", "Coeficiente de redução Ct", "0.75")
    threaded: Flag | None = doc("Whether a round bar has threaded ends", "Se a barra redonda é rosqueada", "true")

    @model_validator(mode="after")
    def _possible(self) -> Self:
        _check_hole(self.bolt_diameter, self.hole_diameter)
        return self


class Weld(Record):
    """Fillets of one size that share a force through their centroid."""

    PATH = "weld."

    leg: Annotated[float, Quantity("mm", "positive", likely=(2, 30))] | None = doc(
        "Leg of the fillet", "Perna do filete", "5 mm"
    )
    lengths: _Gauges | None = doc("Length of each fillet", "Comprimento de cada filete", "[50 mm, 120 mm]")
    arms: Annotated[list[Gauge], Field(min_length=2, max_length=2)] | None = doc(
        "From the member's axis to each of two fillets, in the order of `lengths`",
        "Distância do eixo da barra a cada um dos dois filetes, na ordem de `lengths`",
        "[4.57 cm, 1.83 cm]",
    )
    electrode: Electrode | None = doc("Electrode: E60 or E70", "Eletrodo: E60 ou E70", "E70")
    fw: Strength | None = doc("Strength of the weld metal", "Resistência do metal da solda", "485 MPa")
    thicknesses: _Gauges | None = doc(
        "Thickness of each part joined", "Espessura de cada parte ligada", "[6.3 mm, 10 mm]"
    )
    edge_thickness: Annotated[float, Quantity("mm", "not_negative")] | None = doc(
        "Thickness of the edge that the fillet runs along; zero in a T joint",
        "Espessura da borda ao longo da qual corre o filete; zero na junta em T",
        "6.3 mm",
    )
    both_faces: Flag | None = doc(
        "Whether the fillets are in pairs, on both faces of a plate",
        "Se os filetes são aos pares, nas duas faces da chapa",
        "true",
    )
    end_loaded: Flag | None = doc(
        "Whether the fillets run along the end of an axially loaded part",
        "Se são filetes longitudinais na extremidade de peça sob força axial",
        "true",
    )


class Bolts(Record):
    """A rectangular group in standard holes, in `lines` that run along the shear force."""

    PATH = "bolts."

    count: PositiveCount | None = doc("Number of bolts", "Número de parafusos", "4")
    lines: PositiveCount | None = doc("Lines of bolts along the force", "Linhas de parafusos na direção da força", "2")
    diameter: _BoltSize | None = doc("Diameter of the bolts", "Diâmetro dos parafusos", "19 mm")
    grade: BoltGrade | None = doc("Grade: A307, A325 or A490", "Especificação: A307, A325 ou A490", "A325")
    fub: Strength | None = doc("Tensile strength of the bolts", "Resistência à ruptura dos parafusos", "825 MPa")
    shear_planes: PositiveCount | None = doc("Shear planes", "Planos de corte", "1")
    threads_excluded: Flag | None = doc(
        "Whether the threads are clear of the shear planes", "Se a rosca fica fora dos planos de corte", "false"
    )
    hole_diameter: _BoltSize | None = doc("Diameter of the holes", "Diâmetro dos furos", "20.5 mm")
    thickness: Gauge | None = doc(
        "Least thickness that bears in one direction", "Menor espessura em contato em um mesmo sentido", "9.5 mm"
    )
    grip: Gauge | None = doc(
        "Thickness of all the parts clamped", "Pega: espessura de todas as partes ligadas", "38 mm"
    )
    pretensioned: Flag | None = doc(
        "Whether high-strength bolts are pretensioned", "Se os parafusos de alta resistência são protendidos", "true"
    )
    holes_may_deform: Flag | None = doc(
        "Whether the holes may stretch in service", "Se a deformação dos furos em serviço é aceitável", "false"
    )
    spacing: Gauge | None = doc("Between bolts, along the force", "Espaçamento na direção da força", "60 mm")
    gauge: Gauge | None = doc("Between lines of bolts", "Espaçamento entre as linhas de parafusos", "60 mm")
    end_distance: Gauge | None = doc(
        "From a hole's centre to the end, along the force", "Do centro do furo à borda, na direção da força", "35 mm"
    )
    edge_distance: Gauge | None = doc(
        "From a hole's centre to the side edge", "Do centro do furo à borda lateral", "35 mm"
    )
    sheared_edges: Flag | None = doc(
        "Whether edges are sawn or sheared, not rolled or flame-cut",
        "Se as bordas são cortadas com serra ou tesoura, e não laminadas ou a maçarico",
        "true",
    )
    uneven_tension: Flag | None = doc(
        "Whether tension on the block is uneven, as at a coped beam with two lines",
        "Se a tração no bloco não é uniforme, como em viga recortada com duas linhas",
        "false",
    )

    @model_validator(mode="after")
    def _possible(self) -> Self:
        _check_hole(self.diameter, self.hole_diameter)
        if self.count and self.lines and self.lines > self.count:
            raise BadValue("there are more lines than bolts", "há mais linhas que parafusos")
        return self


class Cable(Record):
    """A cable or hanger of one or more strands."""

    PATH = "cable."

    strands: PositiveCount | None = doc("Number of strands or ropes", "Número de cordoalhas ou cabos", "16")
    breaking_load: Annotated[float, Quantity("kN", "positive")] | None = doc(
        "Breaking load of one strand", "Carga de ruptura de uma cordoalha", "261 kN"
    )
    resistance_factor: Annotated[float, Quantity("", "positive", likely=(1.35, 4))] | None = doc(
        "What the breaking load is divided by", "Coeficiente que divide a carga de ruptura", "1.5"
    )
    sag: Size | None = doc("Sag at mid-span", "Flecha no meio do vão", "16 m")
    load: Annotated[float, Quantity("kN/m", "positive")] | None = doc(
        "Design load on this cable, per metre of span", "Carga de cálculo neste cabo, por metro de vão", "63 kN/m"
    )
