"""The project, and the model file that holds everything."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import Field

from nbrcheck.model.actions import ActionProject
from nbrcheck.model.analysis import AnalysisProject
from nbrcheck.model.boreholes import Borehole
from nbrcheck.model.columns import ColumnMethods
from nbrcheck.model.declared_loads import RECORDS
from nbrcheck.model.earthworks import EarthworksMethods
from nbrcheck.model.element import Aggregate, Element, ElementFields, Kind, WaterCement
from nbrcheck.model.materials import Exposure
from nbrcheck.model.piles import PileMethods, PileProject
from nbrcheck.model.record import ONE_OR_MORE, Count, Names, Record, Resistance, choice, doc
from nbrcheck.model.review import Comment, Item, ReviewProject, Waiver
from nbrcheck.model.service import ServiceMethods
from nbrcheck.model.signs import Signs
from nbrcheck.model.strength import StrengthMethods
from nbrcheck.model.table_answers import TableAnswers

FORMAT = 1

Structure = Annotated[
    Literal["building", "road_bridge", "rail_bridge", "footbridge", "port", "retaining"],
    choice(
        {
            "building": "edifício,edificação",
            "road_bridge": "ponte rodoviária",
            "rail_bridge": "ponte ferroviária",
            "footbridge": "passarela",
            "port": "porto,portuária",
            "retaining": "contenção",
        }
    ),
]


class Methods(EarthworksMethods, PileMethods, ServiceMethods, ColumnMethods, StrengthMethods):
    """The published methods that the project chooses, where a standard leaves the choice open."""

    PATH = "project.methods."


class Project(AnalysisProject, ReviewProject, ActionProject, PileProject):
    PATH = "project."

    name: str | None = doc("Name of the project", "Nome do projeto", "Galpão 3")
    structure: Structure | None = doc("Kind of structure", "Tipo de estrutura", "building")
    exposure: Exposure | None = doc("Exposure class (CAA)", "Classe de agressividade ambiental (CAA)", "II")
    aggregate: Aggregate | None = doc("Largest aggregate size", "Dimensão máxima do agregado", "19 mm")
    water_cement: WaterCement | None = doc("Water/cement ratio", "Relação água/cimento", "0.55")
    tonne_force: Resistance | None = doc("What 1 tf is worth", "Quanto vale 1 tf", "10 kN")
    editions: dict[str, str] | None = doc("Edition of each standard", "Edição de cada norma", "{nbr6118: 2023}")
    tables: Annotated[list[TableAnswers], RECORDS] | None = doc(
        "What the tables of other programs do not say",
        "O que as tabelas de outros programas não informam",
        "[{file: PORLID.TXT, force_unit: tf}]",
    )
    signs: Signs = Field(default_factory=Signs)
    methods: Methods = Field(default_factory=Methods)


class Where(Record):
    """Chooses elements. `name` and `storey` are globs; `name` is also tried against the id."""

    kind: Annotated[list[Kind], ONE_OR_MORE] | None = None
    name: Names | None = None
    storey: Names | None = None


class Default(Record):
    where: Where | None = None
    set: ElementFields


class Model(Record):
    """What one model or project file holds."""

    format: Count = FORMAT
    include: Names | None = None
    project: Project | None = None
    defaults: list[Default] | None = None
    boreholes: list[Borehole] | None = None
    elements: list[Element] | None = None
    waivers: list[Waiver] | None = None
    items: list[Item] | None = None
    comments: list[Comment] | None = None
