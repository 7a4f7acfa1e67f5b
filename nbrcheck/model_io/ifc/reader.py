"""From an IFC file to its share of the design."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from nbrcheck.geometry.member import Member
from nbrcheck.model import Model, Project
from nbrcheck.model.drawn import Shape
from nbrcheck.model.errors import InputError, Problem
from nbrcheck.model.notes import Progress, no_progress
from nbrcheck.model.text import Text
from nbrcheck.model_io.ifc.analysis_model import read_forces
from nbrcheck.model_io.ifc.bars import read_bars
from nbrcheck.model_io.ifc.document import Document
from nbrcheck.model_io.ifc.entities import text_at
from nbrcheck.model_io.ifc.members import read_members
from nbrcheck.model_io.ifc.open_file import open_ifc
from nbrcheck.model_io.source import Source


def read_ifc(path: Path, progress: Progress = no_progress) -> Source:
    """Raises InputError if the file cannot be used at all; a fault in one element becomes a note."""
    progress(Text("Opening the IFC file", "Abrindo o arquivo IFC"), 0, 1)
    # Absurd coordinates overflow on the way to being refused; numpy need not say so too.
    with open_ifc(path) as document, np.errstate(all="ignore"):
        members = read_members(document, progress)
        if document.units.of("LENGTHUNIT") is None and members:
            cause = Text(
                "the file names no unit of length, so nothing in it can be measured; export it again",
                "o arquivo não indica a unidade de comprimento, e nada nele pode ser medido; exporte-o de novo",
            )
            raise InputError(Problem(document.name, "IfcUnitAssignment", cause))
        if document.by_type("IfcStructuralResultGroup"):
            read_forces(document, members)
        source = _source(document, members)
        read_bars(document, members, source, progress)
        source.notes += document.notes + document.damage_notes()
    return source


def _source(document: Document, members: list[Member]) -> Source:
    names = (text_at(project, index) for project in document.by_type("IfcProject") for index in (5, 2))
    name = next(filter(None, names), None)
    model = Model(project=Project(name=name) if name else None, elements=[member.element for member in members])
    source = Source(document.name, model, is_ifc=True)
    for member in members:
        element, place = member.element, f"#{member.entities[0]}"
        source.places.append(Text(place, place))
        source.inferred[element.id] = member.inferred
        if len(member.triangles):
            shape = source.shapes[element.id] = Shape(member.vertices, member.triangles)
            if len(member.entities) > 1:
                ids = (text_at(document.file.by_id(n), 0) for n in member.entities)
                shape.global_ids = tuple(dict.fromkeys(filter(None, ids)))
    return source
