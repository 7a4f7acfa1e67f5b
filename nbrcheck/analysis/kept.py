"""What the analysis works out from geometry and materials alone, kept for when only the loads change."""

from __future__ import annotations

import pickle
from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any, TypeVar

from nbrcheck.analysis.family import Family
from nbrcheck.analysis.floor_plate import Plates
from nbrcheck.analysis.floors import Floors
from nbrcheck.analysis.frame import Frame, places_of
from nbrcheck.analysis.gravity import slab_stiffness
from nbrcheck.analysis.idealise import Structure, idealise
from nbrcheck.analysis.joints import join
from nbrcheck.analysis.loads import shared_concrete
from nbrcheck.analysis.logbook import Logbook
from nbrcheck.analysis.parts import Part
from nbrcheck.analysis.standards import Standards
from nbrcheck.model.design import Design
from nbrcheck.model.record import Record

R = TypeVar("R", bound=Record)

#: The structure is built from copies of the elements that have these fields and no other, and from a project with
#: none. To read another is an error, so it cannot come to rest on what is not compared.
FIELDS = (
    *("id", "name", "kind", "supported_by", "on_ground", "load_bearing", "hinges", "foot", "precast"),
    *("axis", "outline", "voids", "openings", "at", "rotation", "section", "thickness", "height", "volume"),
    *("material", "concrete", "rock", "loading_age", "profile", "corrosion"),
    *("slab_type", "ribs", "rib_fill", "spanning", "span_direction"),
    *("prestressing", "tendons", "prestress_level", "backfill", "thrust", "in_soil", "may_touch_soil"),
)


class Stage:
    """The structure, joined and floored. If it has mechanisms, the next stage is without them."""

    def __init__(self, structure: Structure, plates: Plates) -> None:
        self.structure, self._plates = structure, plates
        self.joints_log, self.floors_log = Logbook(), Logbook()
        self.joints = join(structure, self.joints_log)
        self.shared = shared_concrete(structure)
        self._places = places_of(self.joints)
        self.floors = Floors(structure, self.joints, self._places, plates, self.floors_log)
        self._next: Stage | None = None

    @cached_property
    def frame(self) -> Frame:
        """It factorises the floors that were not solved before, and completes `floors_log`."""
        return Frame(self.structure.parts, self.joints, self._places, self.floors.diaphragms())

    @cached_property
    def family(self) -> Family:
        return Family(self.frame, slab_stiffness(self.frame, self.floors.floors))

    def without(self, loose: set[Part]) -> Stage | None:
        """`loose` are the parts of its mechanisms, which no load changes. None if nothing is left."""
        if self._next is None and (parts := [part for part in self.structure.parts if part not in loose]):
            self._next = Stage(replace(self.structure, parts=parts), self._plates)
        return self._next


class Idealised:
    """All that does not depend on the loads. `facts` has the `FIELDS` of each element."""

    def __init__(self, design: Design, facts: list[dict[str, Any]], editions: Mapping[str, str]) -> None:
        self.facts, self.editions, self.log = facts, dict(editions), Logbook()
        elements = {each.id: _only(each, values) for each, values in zip(design.elements, facts, strict=True)}
        standards = Standards(replace(design, project=_only(design.project, {})), editions)
        self.structure = idealise(elements, standards, self.log)
        self.first = Stage(self.structure, Plates()) if self.structure.parts else None


class KeptStructure:
    """Give the same one to each `analyse` of a review, one at a time. It changes no result.

    A call that finds it still good does not read the `FIELDS` through the elements' attributes, yet rests on them.
    """

    def __init__(self) -> None:
        self._idealised: Idealised | None = None

    def __reduce__(self) -> tuple[object, ...]:
        """Another process starts with nothing kept."""
        return KeptStructure, ()

    def of(self, design: Design, editions: Mapping[str, str]) -> Idealised:
        facts, held = facts_of(design), self._idealised
        if held is None or held.editions != editions or held.facts != facts:
            held = self._idealised = None
            # A copy of its own, in case the design is later changed in place.
            held = self._idealised = Idealised(design, pickle.loads(pickle.dumps(facts)), editions)
        return held


def facts_of(design: Design) -> list[dict[str, Any]]:
    return [{name: element.__dict__[name] for name in FIELDS} for element in design.elements]


def _only(record: R, values: dict[str, Any]) -> R:
    """A record of the same class with only these fields."""
    found = type(record).__new__(type(record))
    found.__setstate__({**record.__getstate__(), "__dict__": values})
    return found
