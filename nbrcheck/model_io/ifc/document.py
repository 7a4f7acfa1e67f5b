"""An open IFC file, with the look-ups that every part of the reader shares."""

from __future__ import annotations

import re
from contextlib import suppress
from pathlib import Path
from typing import Any

from nbrcheck.model import input_limits
from nbrcheck.model.errors import InputError, Problem
from nbrcheck.model.notes import Note
from nbrcheck.model.text import Text, shortened
from nbrcheck.model_io.ifc.entities import MALFORMED, Entity
from nbrcheck.model_io.ifc.own_faults import OwnFaults, is_ours
from nbrcheck.model_io.ifc.placement import Placements
from nbrcheck.model_io.ifc.properties import Properties
from nbrcheck.model_io.ifc.unit_assignment import Units

_DANGLING = re.compile(r"reference #(\d+) used by instance #(\d+)")
_REPEATED = re.compile(r"Overwriting instance with name #(\d+)")
_UNKNOWN = re.compile(r"Entity with name '(.{1,60}?)' not found")
#: Shared by a whole file, so that a fault in one says nothing of any one product's shape.
_NOT_SHAPE = ("IfcRoot", "IfcOwnerHistory", "IfcRepresentationContext")


class Document:
    """`file` is the ifcopenshell file. Entities are parsed when first read, so any read may raise MALFORMED."""

    def __init__(self, name: str, path: Path, file: Any, log: Any) -> None:
        self.name = name
        #: The plain 7-bit STEP text that was parsed; it may be a temporary copy, which goes when the file is closed.
        self.path = path
        self.file = file
        self.notes: list[Note] = []
        self.faults = OwnFaults()
        self._log = log
        self._missing: set[int] = set()
        self._repeated: set[int] = set()
        self._unknown: set[str] = set()
        self._tainted: set[int] = set()
        try:
            self.units = Units(file)
        except MALFORMED as error:
            assigned = [project.get_argument(8) for project in self.by_type("IfcProject")]
            lists = [each for each in assigned if each is not None] + self.by_type("IfcUnitAssignment")
            if is_ours(error, *lists) and all(each.is_a("IfcUnitAssignment") for each in lists):
                raise
            cause = Text("the list of units is damaged", "a lista de unidades está danificada")
            raise InputError(Problem(name, "IfcUnitAssignment", cause)) from None
        self.placements = Placements(self.units.length)
        self.properties = Properties(self.units, self.faults)

    def close(self) -> None:
        """Let go of every entity, so that the file on disk is closed."""
        del self.file, self.placements, self.properties

    def by_type(self, name: str) -> list[Entity]:
        """In the order of their STEP ids; none if this file's schema lacks the class."""
        try:
            return sorted(self.file.by_type(name), key=lambda entity: entity.id())
        except RuntimeError:
            return []

    def sift(self, error: Exception, step_id: int) -> None:
        """Keeps an error in reading that entity, if it is this program's own."""
        with suppress(RuntimeError):
            self.faults.sift(error, self.file.by_id(step_id))

    def too_deep(self, entity: Entity) -> InputError:
        """The refusal of mapped items nested past the limit."""
        cause = Text(
            "mapped items are nested more than {n} deep, which is the limit",
            "há itens mapeados (IfcMappedItem) aninhados em mais de {n} níveis, que é o limite",
        )
        return InputError(Problem(self.name, f"#{entity.id()}", cause.fill(n=input_limits.MAX_MAPPED_DEPTH)))

    def damaged(self) -> set[int]:
        """Ids of what refers, at any remove, to an entity that the file lacks, among all that was read so far.

        The parser drops such a reference silently, which would turn a rectangle into a triangle.
        A product is here when its shape or placement is affected.
        """
        waiting = []
        for message in self._log.log_messages():
            if match := _DANGLING.search(message.message):
                self._missing.add(int(match[1]))
                with suppress(RuntimeError):
                    holder = self.file.by_id(int(match[2]))
                    # A missing owner history does no harm.
                    if not (holder.is_a("IfcRoot") and re.search(r"attribute index 1\b", message.message)):
                        waiting.append(holder)
            elif match := _REPEATED.search(message.message):
                self._repeated.add(int(match[1]))
            elif match := _UNKNOWN.search(message.message):
                self._unknown.add(match[1])
        self._log.clear()
        while waiting:
            entity = waiting.pop()
            if entity.id() not in self._tainted and not entity.is_a("IfcRepresentationContext"):
                self._tainted.add(entity.id())
                if not any(map(entity.is_a, _NOT_SHAPE)):
                    waiting += self.file.get_inverse(entity)
        return self._tainted

    def damage_notes(self) -> list[Note]:
        self.damaged()
        kinds = (
            (
                [f"#{n}" for n in sorted(self._missing)],
                "The file refers to entities that it does not hold ({n}: {which}); what they described is not checked.",
                "O arquivo faz referência a entidades que não contém ({n}: {which}); isso não é verificado.",
            ),
            (
                [f"#{n}" for n in sorted(self._repeated)],
                "The file defines some entities twice ({n}: {which}); only one of each was read.",
                "O arquivo define entidades duas vezes ({n}: {which}); só uma de cada foi lida.",
            ),
            (
                sorted(self._unknown),
                "Entities of classes that the file's schema lacks were skipped ({n}: {which}).",
                "Entidades de classes que não existem no esquema do arquivo foram ignoradas ({n}: {which}).",
            ),
        )
        return [
            Note(Text(en, pt).fill(n=len(names), which=some_of(names)), level="warning").about(names)
            for names, en, pt in kinds
            if names
        ]


def some_of(names: list[str], most: int = 6) -> str:
    """The first few different names, for a note about many elements."""
    different = list(dict.fromkeys(names))
    return shortened(different[:most]) + (", …" if len(different) > most else "")
