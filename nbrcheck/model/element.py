"""The element: the fields that every family of rules shares, and each family's own."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Annotated, Any, Self

from pydantic import Field, ValidationInfo, model_validator

from nbrcheck.model.actions import ActionFields
from nbrcheck.model.analysis import AnalysisFields
from nbrcheck.model.columns import ColumnFields
from nbrcheck.model.decks import DeckFields
from nbrcheck.model.detailing import DetailingFields
from nbrcheck.model.earthworks import EarthworksFields
from nbrcheck.model.forces import ForceRow
from nbrcheck.model.materials import ConcreteClass, Exposure, Material, SteelGrade
from nbrcheck.model.piles import PileFields
from nbrcheck.model.position import LayoutFields
from nbrcheck.model.record import Angle, Coordinate, Flag, Gauge, Names, Quantity, choice, doc
from nbrcheck.model.reinforcement import BarGroup
from nbrcheck.model.section import SectionText
from nbrcheck.model.service import ServiceFields
from nbrcheck.model.steel import SteelFields
from nbrcheck.model.strength import StrengthFields
from nbrcheck.model.text import Text

#: Each kind of element, with its Portuguese name first among its other spellings.
KINDS = {
    "beam": "viga",
    "column": "pilar",
    "slab": "laje",
    "wall": "parede,cortina",
    "footing": "sapata",
    "pile_cap": "bloco",
    "pile": "estaca",
    "caisson": "tubulão",
    "retaining_wall": "muro de arrimo,muro",
    "slope": "talude,aterro,fill",
    "member": "barra,brace,diagonal",
    "weld": "solda",
    "bolts": "parafusos",
    "cable": "cabo,hanger,pendural",
    "actions": "ações",
    "site": "obra",
    "loose_bars": "barras soltas",
    "other": "outro",
}
Kind = Annotated[str, Field(json_schema_extra={"enum": list(KINDS)}), choice(KINDS)]
#: Kinds whose `section`, if they have one, is their plan.
BLOCKS = ("footing", "pile_cap")
FOUNDATIONS = (*BLOCKS, "pile", "caisson")
#: Kinds that are of concrete unless the model says otherwise.
CONCRETE_KINDS = ("beam", "column", "slab", "wall", *FOUNDATIONS)
#: Kinds whose bars and forces are those of a strip one metre wide.
PER_METRE_KINDS = ("slab", "wall", "retaining_wall")

_Depth = Annotated[float, Quantity("cm", "positive", likely=(3, 1000))]
_Cover = Annotated[float, Quantity("mm", "not_negative", likely=(10, 150))]
Aggregate = Annotated[float, Quantity("mm", "positive", likely=(4, 80))]
WaterCement = Annotated[float, Quantity("", "positive", likely=(0.2, 1))]


class ElementFields(
    AnalysisFields,
    DeckFields,
    LayoutFields,
    ActionFields,
    SteelFields,
    EarthworksFields,
    PileFields,
    ServiceFields,
    ColumnFields,
    StrengthFields,
    DetailingFields,
):
    """Everything that can be said of an element, and so everything that `defaults` can set."""

    material: Material | None = doc("What it is made of", "Material do elemento", "concrete")
    storey: str | None = doc("Storey", "Pavimento", "Térreo")
    section: SectionText | None = doc(
        "Section: width x height; of a column, footing or cap, along x by along y",
        "Seção: largura x altura; em pilar, sapata ou bloco, em x por em y",
        "20 x 50 cm",
    )
    thickness: _Depth | None = doc("Thickness of a slab or wall", "Espessura da laje ou parede", "12 cm")
    height: _Depth | None = doc("Height of a footing, cap or wall", "Altura da sapata, bloco ou parede", "65 cm")
    length: Annotated[float, Quantity("m", "positive", likely=(0.05, 300))] | None = doc(
        "Length along the axis", "Comprimento ao longo do eixo", "12 m"
    )
    effective_depth: _Depth | None = doc("Effective depth d", "Altura útil d", "46 cm")
    at: Annotated[list[Coordinate], Field(min_length=2, max_length=3)] | None = doc(
        "Centre in plan, x and y; then the level of the top, if known",
        "Centro em planta, x e y; depois a cota do topo, se conhecida",
        "[0 m, 0 m]",
    )
    rotation: Angle | None = doc(
        "Turn of the element's x axis in plan, anticlockwise", "Giro do eixo x em planta, anti-horário", "90 deg"
    )
    supported_by: Names | None = doc("Ids of the elements that carry it", "Ids dos elementos que o apoiam", "[B3]")
    borehole: Names | None = doc("Id of its borehole, or of several", "Id da sondagem, ou de várias", "SP1")

    concrete: ConcreteClass | None = doc("Concrete class", "Classe do concreto", "C30")
    steel: SteelGrade | None = doc("Reinforcing steel", "Aço da armadura", "CA-50")
    exposure: Exposure | None = doc("Exposure class (CAA)", "Classe de agressividade ambiental (CAA)", "II")
    aggregate: Aggregate | None = doc("Largest aggregate size", "Dimensão máxima do agregado", "19 mm")
    water_cement: WaterCement | None = doc("Water/cement ratio", "Relação água/cimento", "0.55")
    cover: _Cover | None = doc("Nominal cover", "Cobrimento nominal", "30 mm")
    top_cover: _Cover | None = doc("Cover of the top face, if it differs", "Cobrimento superior, se diferente", "15 mm")
    in_soil: Flag | None = doc("Whether it is in contact with soil", "Se está em contato com o solo", "true")
    top_finish: Flag | None = doc(
        "Whether screed or a finish covers the top face", "Se a face superior recebe contrapiso ou revestimento", "true"
    )
    chemical_exposure: Flag | None = doc(
        "Whether it is a tank, water or sewage work, or meets chemicals",
        "Se é reservatório, obra de água ou esgoto, ou sofre ataque químico",
        "true",
    )
    strict_control: Flag | None = doc(
        "Whether the design states strict control of cover",
        "Se o projeto exige controle rigoroso do cobrimento",
        "true",
    )
    precast: Flag | None = doc("Whether it is precast to NBR 9062", "Se é pré-moldado conforme a NBR 9062", "true")
    tendon_cover: _Cover | None = doc("Cover of ducts or strands", "Cobrimento das bainhas ou cordoalhas", "35 mm")
    duct_diameter: Gauge | None = doc("Outer diameter of the ducts", "Diâmetro externo das bainhas", "65 mm")

    reinforcement: list[BarGroup] | None = doc("Groups of bars", "Armaduras", "[{role: bottom, bars: 4 Ø 16}]")
    forces: list[ForceRow] | None = doc("Forces", "Esforços", "[{case: ELU1, state: uls, M: 120 kN.m, V: 95 kN}]")


class Element(ElementFields):
    """One member, foundation, connection or set of declared actions."""

    id: Annotated[str, Field(min_length=1)]
    kind: Kind | None = doc("Kind of element", "Tipo de elemento", "beam")
    name: str | None = doc("Name, if not the id", "Nome, se não for o id", "V1")
    global_id: str | None = doc("GlobalId in the IFC", "GlobalId no IFC")

    @model_validator(mode="wrap")
    @classmethod
    def _name_doubts(cls, data: Any, handler: Any, info: ValidationInfo) -> Self:
        """Say which element each unlikely value belongs to."""
        doubts: list[Text] = info.context.doubts if info.context else []
        before = len(doubts)
        element: Self = handler(data)
        doubts[before:] = [Text(f"{element.id}: {d.en}", f"{element.id}: {d.pt}") for d in doubts[before:]]
        return element

    @property
    def label(self) -> str:
        return self.name or self.id

    @property
    def per_metre(self) -> bool:
        """Whether bars and forces are those of a one-metre strip. A footing is, when its forces are written so."""
        if self.kind == "footing":
            return any(row.written_per_metre for row in self.forces or ())
        if self.kind == "wall" and self.section and self._has_counted_bars:
            return any(row.written_per_metre for row in self.forces or ())
        return self.kind in PER_METRE_KINDS

    def mainly_bends(self, rows: Sequence[ForceRow]) -> bool:
        """With a moment about either axis: a thrust is off by more than the depth, a pull leaves the kern, or V > N.

        What its greatest thrust gives at 2 cm, or at a lean of 2 %, does not count.
        """
        slight = 0.02 * max([0.0, *(row.N or 0.0 for row in rows)])
        b, h = (self.section.width or 0.0, self.section.height or 0.0) if self.section else (0.0, 0.0)
        axes = [(row.N or 0.0, row.M, row.V, h) for row in rows] + [(row.N or 0.0, row.My, row.Vx, b) for row in rows]
        return any(M for _, M, _, _ in axes) and any(
            max(N * depth, -N * depth / 6, slight) < abs(M or 0.0) or max(abs(N), slight) < abs(V or 0.0)
            for N, M, V, depth in axes
        )

    @property
    def _has_counted_bars(self) -> bool:
        """A wall typed with these and a section is a wall-column, checked whole."""
        groups = [group for group in self.reinforcement or () if group.role == "longitudinal" and not group.measured]
        return any(group.bars and group.bars.count and not group.bars.spacing for group in groups)
