"""Fill the gaps that the files leave: from `defaults`, then the project, then the command line."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from fnmatch import fnmatchcase
from typing import Any

from nbrcheck.model import Concrete, Element, Project
from nbrcheck.model.element import CONCRETE_KINDS
from nbrcheck.model.notes import Note
from nbrcheck.model.project import Default, Where
from nbrcheck.model.record import Record
from nbrcheck.model.text import Text, shortened
from nbrcheck.model_io.combine_records import given, same
from nbrcheck.model_io.element_names import loosely

_FROM_PROJECT = ("exposure", "aggregate", "water_cement")
_GUESSES = {"in_soil", "material"}
_STEEL_KINDS = ("weld", "bolts", "cable")
_MAY_BE_CONCRETE = (*CONCRETE_KINDS, "retaining_wall", "member")
#: Loads whose difference another field can carry.
_ADDABLE = ("wall", "finishes")
PROJECT = Text("project", "dados do projeto")
_NAMED = 6
_OVERRULED = Text(
    "{file}: `{field}` was not applied to {n} element(s), whose files give another value: {names}",
    "{file}: o valor de `{field}` não foi aplicado a {n} elemento(s), para os quais os arquivos trazem outro: {names}",
)
_GREATER_LOAD = Text(
    "{file}: `{field}` was not applied to {n} element(s), whose files give a smaller load: {names}. "
    "Give the difference as `{instead}` instead",
    "{file}: o valor de `{field}` não foi aplicado a {n} elemento(s), para os quais os arquivos trazem carga menor: "
    "{names}. Em seu lugar, informe a diferença em `{instead}`",
)


def apply_defaults(
    elements: list[Element], defaults: list[tuple[str, int, Default]], inferred: dict[str, set[str]]
) -> Iterator[Note]:
    """The default with the narrower `where` wins; between equals, the one written first.

    What a reader only guessed, and is `inferred`, counts as a gap.
    """
    for file, _, default in defaults:
        chosen = [element for element in elements if default.where is None or _matches(default.where, element)]
        yield from _overruled(file, given(default.set), chosen, inferred)
    for file, number, default in sorted(defaults, key=lambda entry: _narrowness(entry[2].where), reverse=True):
        chosen = [element for element in elements if default.where is None or _matches(default.where, element)]
        values = given(default.set)
        for element in chosen:
            for name in inferred.get(element.id, set()) & values.keys() & _GUESSES:
                element.__dict__[name] = None
                inferred[element.id].discard(name)
            _fill(element, values)
        if not chosen:
            text = Text(
                "{file}: default no. {n} matches no element", "{file}: o padrão nº {n} não atinge nenhum elemento"
            )
            yield Note(text.fill(file=file, n=number), level="warning")


def _overruled(
    file: str, values: dict[str, Any], chosen: list[Element], inferred: dict[str, set[str]]
) -> Iterator[Note]:
    """Whoever wrote a default takes it to count. Say so where it counts nowhere, or a smaller load stands."""
    for name, value in values.items():
        if name == "loads":
            for key, load in given(value).items():
                held = [(e, own) for e in chosen if e.loads and (own := getattr(e.loads, key)) is not None]
                if isinstance(load, float) and (less := [e for e, own in held if own < load and not same(own, load)]):
                    instead = "loads.lines" if key == "wall" else "loads.permanent"
                    yield _about(_GREATER_LOAD if key in _ADDABLE else _OVERRULED, less, file, f"loads.{key}", instead)
                elif isinstance(load, list) and (other := [e for e, own in held if not same(own, load)]):
                    yield _about(_OVERRULED, other, file, f"loads.{key}")
        elif chosen and not any(_takes(element, name, value, inferred) for element in chosen):
            yield _about(_OVERRULED, chosen, file, name)


def _takes(element: Element, name: str, value: object, inferred: dict[str, set[str]]) -> bool:
    own = element.__dict__[name]
    return own is None or same(own, value) or (name in _GUESSES and name in inferred.get(element.id, ()))


def _about(text: Text, elements: list[Element], file: Text | str, field: str, instead: str = "") -> Note:
    names = shortened([element.label for element in elements[:_NAMED]]) + ", …" * (len(elements) > _NAMED)
    said = text.fill(file=file, field=field, n=len(elements), names=names, instead=instead)
    return Note(said, level="warning").about(each.id for each in elements)


@contextmanager
def measured_spans_first(elements: list[Element]) -> Iterator[None]:
    """Round the measuring of elements that gave no span of their own: a default's stands only where none is found."""
    held = [(element, element.span) for element in elements if element.span is not None]
    for element, _ in held:
        element.__dict__["span"] = None
    yield
    for element, span in held:
        lengths = [None if each.stops_short else each.length for each in element.spans or ()]
        lengths += [panel.span for panel in element.panels or ()]
        if element.span is None and (not lengths or None in lengths):
            element.__dict__["span"] = span


def complete(
    elements: list[Element], project: Project, concrete: Concrete | None, from_ifc: Collection[str]
) -> Iterator[Note]:
    """Hand the project's values down, and settle what each element is made of."""
    shared = {name: value for name in _FROM_PROJECT if (value := getattr(project, name)) is not None}
    guessed = 0
    cast = [element for element in elements if element.kind in CONCRETE_KINDS and element.material != "steel"]
    if project.exposure and cast and all(each.exposure and each.exposure < project.exposure for each in cast):
        yield _about(_OVERRULED, cast, PROJECT, "exposure")
    for element in elements:
        _fill(element, shared)
        for row in element.forces or () if project.signs.compression == "negative" else ():
            row.settle_compression(is_negative=True)
        if element.material is None and (
            element.is_steelwork or element.type == "steel" or element.kind in _STEEL_KINDS
        ):
            element.material = "steel"
        if element.material not in (None, "concrete") or element.kind not in _MAY_BE_CONCRETE:
            continue
        if concrete and element.kind in CONCRETE_KINDS:
            _fill(element, {"concrete": concrete})
        if element.material is None:
            evident = element.concrete is not None or element.reinforcement is not None
            if evident or (element.id not in from_ifc and element.kind != "member"):
                element.material = "concrete"
                guessed += element.id in from_ifc
    members = (e for e in elements if e.kind == "member" and e.material == "concrete")
    if beams := [e for e in members if e.mainly_bends(e.forces or ())]:
        for element in beams:
            element.kind = "beam"
        text = Text(
            "Concrete members that work mainly in bending are checked as beams: {n}",
            "Barras de concreto que trabalham sobretudo à flexão são verificadas como vigas: {n}",
        )
        yield Note(text.fill(n=len(beams)))
    if guessed:
        text = Text(
            "{n} IFC members name no material, and are taken as concrete since they have a concrete class or bars",
            "{n} peças do IFC não indicam o material, e foram tomadas como de concreto por terem classe ou armadura",
        )
        yield Note(text.fill(n=guessed))
    if project.structure is None:
        project.structure = "building"
        yield Note(
            Text(
                "project.structure is not given: the design is checked as a building",
                "project.structure não foi informado: o projeto é verificado como edifício",
            )
        )


def _fill(element: Element, values: dict[str, object]) -> None:
    """`loads` fills key by key, so that an export's finishes leave room for a default's live load."""
    fields = element.__dict__
    for name, value in values.items():
        if fields[name] is None:
            fields[name] = value
        elif name == "loads" and isinstance(value, Record):
            fields[name] = value.model_copy(update=given(fields[name]))


def _narrowness(where: Where | None) -> tuple[bool, bool, bool]:
    return (bool(where and where.name), bool(where and where.storey), bool(where and where.kind))


def _matches(where: Where, element: Element) -> bool:
    return (
        (not where.kind or element.kind in where.kind)
        and any_glob(where.name, element.name, None if element.global_id else element.id, exact=element.id)
        and any_glob(where.storey, element.storey)
    )


def any_glob(globs: list[str] | None, *names: str | None, exact: str | None = None) -> bool:
    """A GlobalId matches only whole: `P*` must not catch one that happens to start with P."""
    if not globs or exact in globs:
        return True
    pairs = [(loosely(name), loosely(glob)) for name in names if name for glob in globs]
    return any(name == glob or fnmatchcase(name, glob) for name, glob in pairs)


def sign_cantilevers(elements: list[Element], project: Project) -> None:
    """Where moments are magnitudes, a cantilever's put its top in tension."""
    for element in elements if project.signs.moments == "magnitudes" else ():
        for row in element.forces or () if element.cantilever and element.kind in ("beam", "slab") else ():
            row.M = row.Mx = row.M and -abs(row.M)
