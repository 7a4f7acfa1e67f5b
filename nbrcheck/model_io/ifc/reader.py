"""From an IFC file to its share of the design."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import ExitStack, closing
from pathlib import Path

import numpy as np

from nbrcheck.geometry.member import Member
from nbrcheck.geometry.structure import Known
from nbrcheck.model import Model, Project
from nbrcheck.model.drawn import Shape
from nbrcheck.model.errors import InputError, Problem
from nbrcheck.model.notes import Progress, no_progress
from nbrcheck.model.text import Text
from nbrcheck.model_io.ifc.analysis_model import read_forces
from nbrcheck.model_io.ifc.bars import BarsAhead, measure_bars, read_bars
from nbrcheck.model_io.ifc.designer_loads import read_loads
from nbrcheck.model_io.ifc.document import Document
from nbrcheck.model_io.ifc.entities import text_at
from nbrcheck.model_io.ifc.federation import origin_notes
from nbrcheck.model_io.ifc.members import read_members
from nbrcheck.model_io.ifc.open_file import open_ifc
from nbrcheck.model_io.source import Source

_NO_UNIT = Text(
    "the file names no unit of length, so nothing in it can be measured; export it again",
    "o arquivo não indica a unidade de comprimento, e nada nele pode ser medido; exporte-o de novo",
)


def read_ifc(paths: Path | Sequence[Path], progress: Progress = no_progress, jobs: int | None = None) -> Source:
    """Several files are one building, in shared coordinates.

    Raises InputError for each file that cannot be used at all; a fault in one element becomes a note.
    """
    # Absurd coordinates overflow on the way to being refused; numpy need not say so too.
    with ExitStack() as stack, closing(BarsAhead(jobs)) as ahead, np.errstate(all="ignore"):
        documents = _opened([paths] if isinstance(paths, Path) else paths, stack, progress, ahead)
        members, supports = read_members(documents, progress)
        for number, document in enumerate(documents):
            own = [member for member in members if member.document == number]
            if document.units.of("LENGTHUNIT") is None and (own or document.by_type("IfcReinforcingElement")):
                raise InputError(Problem(document.name, "IfcUnitAssignment", _NO_UNIT))
            read_loads(document, own)
            if document.by_type("IfcStructuralReaction"):
                read_forces(document, members, number)
        source = _source(documents, members)
        source.structure = Known(supports)
        concrete, stock = read_bars(documents, members, progress, ahead)
        notes = [note for each in documents for note in each.notes + each.damage_notes() + each.faults.notes()]
        notes += origin_notes(documents)
        # Measuring needs no file, and takes up the memory that they held.
        ahead.close()
        stack.close()
        if stock:
            measure_bars(stock, concrete, source, progress, jobs)
    source.notes += notes
    return source


def _opened(paths: Sequence[Path], stack: ExitStack, progress: Progress, ahead: BarsAhead) -> list[Document]:
    documents, problems = [], list[Problem]()
    for done, path in enumerate(paths):
        progress(Text("Opening the IFC file", "Abrindo o arquivo IFC"), done, len(paths))
        try:
            documents.append(stack.enter_context(open_ifc(path, ahead.start)))
            ahead.opened(documents[-1])
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    return documents


def _source(documents: Sequence[Document], members: list[Member]) -> Source:
    projects = (project for document in documents for project in document.by_type("IfcProject"))
    name = next(filter(None, (text_at(project, index) for project in projects for index in (5, 2))), None)
    model = Model(project=Project(name=name) if name else None, elements=[member.element for member in members])
    source = Source(" + ".join(document.name for document in documents), model, is_ifc=True)
    for member in members:
        element, document = member.element, documents[member.document]
        place = f"{document.name if len(documents) > 1 else ''}#{member.entities[0]}"
        source.places.append(Text(place, place))
        source.inferred[element.id] = member.inferred
        if member.solid:
            source.solids[element.id] = member.solid
        if len(member.triangles):
            shape = source.shapes[element.id] = Shape(member.vertices, member.triangles)
            if len(member.entities) > 1:
                ids = (text_at(document.file.by_id(n), 0) for n in member.entities)
                shape.global_ids = tuple(dict.fromkeys(filter(None, ids)))
    return source
