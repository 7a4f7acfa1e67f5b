"""The model of a design. Every quantity in it is an SI float."""

from nbrcheck.model.bars import Bars, BarSet
from nbrcheck.model.boreholes import Borehole
from nbrcheck.model.element import Element
from nbrcheck.model.forces import ForceRow
from nbrcheck.model.materials import Concrete
from nbrcheck.model.project import Model, Project
from nbrcheck.model.reinforcement import Anchorage, BarGroup, Lap, Place
from nbrcheck.model.section import Section

__all__ = [
    "Anchorage",
    "BarGroup",
    "BarSet",
    "Bars",
    "Borehole",
    "Concrete",
    "Element",
    "ForceRow",
    "Lap",
    "Model",
    "Place",
    "Project",
    "Section",
]
