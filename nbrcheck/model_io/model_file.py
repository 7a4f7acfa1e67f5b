"""Read a model or project file, in YAML or JSON."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from nbrcheck.model import Borehole, Element, Model, input_limits
from nbrcheck.model.errors import BadValue, InputError, Problem
from nbrcheck.model.notes import Note
from nbrcheck.model.project import FORMAT
from nbrcheck.model.record import Reading
from nbrcheck.model.text import Text
from nbrcheck.model.units import (
    STANDARD_TONNE_FORCE,
    NumberStyle,
    decimal_mark,
    parse_quantity,
    parse_unit,
    split_quantity,
)
from nbrcheck.model_io.files import read_text, refuse
from nbrcheck.model_io.source import Source
from nbrcheck.model_io.validation import validate
from nbrcheck.model_io.yaml_json import Tree, parse_json, parse_yaml

_MAY_READ_TWO_WAYS = re.compile(r"\d[.,]\d{3}")
#: Finding lines means parsing again, which is done ahead of any error only for files of this size.
_LOCATED_SIZE = 500_000


def open_model_file(path: Path) -> Tree:
    """The file parsed but not yet validated, since another file may say what a tonne-force is worth."""
    text = read_text(path, input_limits.MAX_TEXT_BYTES)
    if not text.strip():
        raise refuse(path, "the file is empty", "o arquivo está vazio")
    tree = (parse_json if path.suffix.lower() == ".json" else parse_yaml)(str(path), text)
    if not isinstance(tree.data, dict):
        raise refuse(
            path,
            "is not a model: keys such as `project` and `elements` are expected",
            "não é um modelo: são esperadas chaves como `project` e `elements`",
        )
    if "findings" in tree.data:
        raise refuse(path, "is the result of a check, not a model", "é o resultado de uma verificação, não um modelo")
    if tree.data.setdefault("format", str(FORMAT)) != str(FORMAT):
        cause = Text(
            "this version of nbrcheck reads format {n} only", "esta versão do nbrcheck lê apenas o formato {n}"
        )
        raise InputError(Problem(tree.file, tree.place(["format"]), cause.fill(n=FORMAT)))
    return tree


def tonne_force_in(tree: Tree) -> float | None:
    """The project's `tonne_force`. A bad one is left for validation to report."""
    project = tree.data.get("project")
    written = project.get("tonne_force") if isinstance(project, dict) else None
    try:
        return parse_quantity(written, "kN", _style(tree, STANDARD_TONNE_FORCE)) if isinstance(written, str) else None
    except BadValue:
        return None


def read_model(tree: Tree, tonne_force: float = STANDARD_TONNE_FORCE) -> Source:
    reading = Reading(_style(tree, tonne_force))
    try:
        source = Source(tree.file, validate(Model, tree.data, tree.file, tree.place, reading))
    except InputError as error:
        source = Source(tree.file, _outline(tree.data, error), problems=list(error.problems))
    for index, element in enumerate(source.model.elements or ()):
        name = f"elements[{element.id}]"
        source.places.append(tree.place(["elements", index]) if len(tree.text) < _LOCATED_SIZE else Text(name, name))
    source.notes += doubt_notes(tree.file, reading)
    return source


def _outline(data: dict[str, Any], error: InputError) -> Model:
    """The ids and references of a model that has problems. Without even those, `error` is raised."""
    elements, boreholes = (data.get(key) or [] for key in ("elements", "boreholes"))
    if not data.keys() <= Model.model_fields.keys():
        raise error
    try:
        return Model(elements=list(map(skeleton, elements)), boreholes=[Borehole(id=log["id"]) for log in boreholes])
    except (TypeError, KeyError, ValueError):
        raise error from None


def skeleton(fields: dict[str, Any]) -> Element:
    """An element that has problems, with as much as finds it and what it refers to."""
    element = Element(id=fields["id"], kind="other" if fields.get("kind") else None)
    for name in ("kind", "name", "storey", "supported_by", "borehole"):
        with suppress(ValueError):
            setattr(element, name, getattr(Element(id=element.id, **{name: fields.get(name)}), name))
    return element


def doubt_notes(file: str, reading: Reading) -> list[Note]:
    """A warning for each unlikely value that was read."""
    text = Text("{file}: {doubt}", "{file}: {doubt}")
    return [Note(text.fill(file=Path(file).name, doubt=d), level="warning") for d in dict.fromkeys(reading.doubts)]


def _style(tree: Tree, tonne_force: float) -> NumberStyle:
    mark = decimal_mark(_quantities(tree.data)) if _MAY_READ_TWO_WAYS.search(tree.text) else None
    return NumberStyle(mark, tonne_force)


def _quantities(data: Any) -> Iterator[str]:
    """The numbers written with a unit. Bare ones and bar notation follow other habits, and prove nothing."""
    waiting = [data]
    while waiting:
        node = waiting.pop()
        if isinstance(node, dict | list):
            waiting += node.values() if isinstance(node, dict) else node
        elif isinstance(node, str) and ("." in node or "," in node):
            try:
                parts = split_quantity(node)
                if parts and parts[1] and parse_unit(parts[1]):
                    yield parts[0]
            except BadValue:
                continue
