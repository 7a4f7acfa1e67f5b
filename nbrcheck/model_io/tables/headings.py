"""What a table's headings mean: the model field and the unit of each column, and so what the table is about."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any, NamedTuple, get_args

import yaml
from pydantic import BaseModel

from nbrcheck.model import BarGroup, Borehole, Element, ForceRow, Project
from nbrcheck.model.element import ElementFields
from nbrcheck.model.errors import BadValue
from nbrcheck.model.fields import doc_of, records_in
from nbrcheck.model.forces import COMPONENTS
from nbrcheck.model.record import Quantity, Record, fold
from nbrcheck.model.review import Comment, Waiver
from nbrcheck.model.units import parse_unit
from nbrcheck.model_io.tables.table import Column, Subject

REMARK = "remark"
_BRACKETED = re.compile(r"(.+?)\s*[(\[]([^\[\]]*)[)\]]\s*", re.DOTALL)
_REMARK = re.compile("obs|nota|note|coment|comment|remark")
#: Subscripts that say which limit state a force belongs to, as in Md and Nk.
_STATES = {"d": "uls", "sd": "uls", "k": "characteristic", "sk": "characteristic"}
#: The unit of each column that fills no quantity field directly.
_LIKE = {
    **dict.fromkeys(("at.x", "at.y", "at.z"), "m"),
    **{"section": "cm", "concrete": "MPa", "set.diameter": "mm", "set.spacing": "cm"},
    **dict.fromkeys(("readings.from", "readings.to"), "m"),
}


class Meaning(NamedTuple):
    field: str
    like: str | None = None
    state: str | None = None
    kind: str | None = None


@cache
def _aliases() -> dict[str, Any]:
    text = files(__package__).joinpath("headings.yaml").read_text(encoding="utf-8")
    aliases: dict[str, Any] = yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return aliases


def _quantity(annotation: Any) -> Quantity | None:
    if isinstance(annotation, Quantity):
        return annotation
    inner = annotation if isinstance(annotation, list) else get_args(annotation)
    return next(filter(None, map(_quantity, inner)), None)


def _fields(
    record: type[BaseModel], skip: tuple[str, ...] = (), prefix: str = ""
) -> Iterator[tuple[str, str, Meaning]]:
    """Each field's dotted name, Portuguese label and meaning, and those of the records inside it."""
    for name, info in record.model_fields.items():
        if name in skip:
            continue
        quantity, described = _quantity([info.annotation, *info.metadata]), doc_of(info)
        label = described.label.pt if described and not prefix else ""
        yield prefix + name, label, Meaning(prefix + name, quantity.unit if quantity else None)
        for inner in records_in(info.annotation) if prefix.count(".") < 2 else ():
            yield from _fields(inner, prefix=f"{prefix}{name}.")


def _known(part: str, record: type[BaseModel], skip: tuple[str, ...] = (), prefix: str = "") -> dict[str, Meaning]:
    fields = list(_fields(record, skip))
    by_field = {name: meaning for name, _, meaning in fields}
    known = {label: meaning for _, label, meaning in fields if label} | by_field
    for field, names in _aliases()[part].items():
        meaning = by_field.get(field, Meaning(field))
        if part != "forces" and field in _LIKE:
            meaning = meaning._replace(like=_LIKE[field])
        known |= dict.fromkeys([field, *names.split(", ")], meaning)
    return {name: meaning._replace(field=prefix + meaning.field) for name, meaning in known.items()}


@cache
def names(subject: Subject) -> dict[str, Meaning]:
    """Every heading that a table of this kind may have, as written. Later entries win."""
    known = dict.fromkeys(_aliases()["remarks"].split(", "), Meaning(REMARK))
    if subject == "boreholes":
        return known | _known("boreholes", Borehole)
    if subject == "project":
        return _known("project", Project)
    if subject in ("waivers", "comments"):
        return known | _known(subject, Waiver if subject == "waivers" else Comment, skip=("accepted",))
    if subject == "defaults":
        return known | _known("members", ElementFields, skip=("forces", "reinforcement")) | _known("defaults", Record)
    if subject != "bars":
        forces = _known("forces", ForceRow, prefix="forces.")
        for name in COMPONENTS:
            for mark, state in _STATES.items():
                meaning = forces[name]._replace(state=state)
                known |= {name + mark: meaning, name[0] + mark + name[1:]: meaning}
        known |= forces
    if subject == "members":
        known |= _known("members", Element, skip=("forces", "reinforcement"))
    if subject == "bars":
        known |= _known("bars", BarGroup, skip=("place", "places", "lines"), prefix="group.")
    for kind, words in _aliases()["kinds"].items():
        known |= dict.fromkeys([kind, *words.split(", ")], Meaning("id", kind=kind))
    for field, words in _aliases()["element"].items():
        known |= dict.fromkeys([field, *words.split(", ")], Meaning(field))
    return known


@cache
def _folded(subject: Subject) -> dict[str, Meaning]:
    return {fold(name): meaning for name, meaning in names(subject).items()}


def other_name(subject: Subject, field: str) -> str:
    """The first of a field's other names, which is a Portuguese one; empty if it has none."""
    return str(_aliases()["members" if subject == "defaults" else subject].get(field, "")).split(", ")[0]


def is_unit(text: str) -> bool:
    try:
        return bool(text) and bool(parse_unit(text))
    except BadValue:
        return False


@lru_cache(maxsize=4096)
def understand(subject: Subject, heading: str) -> tuple[Meaning, str] | None:
    """A heading's meaning and unit. The unit stands in brackets, or after a space, comma or underscore."""
    if len(heading) > 200:
        return None
    known = _folded(subject)
    if (match := _BRACKETED.fullmatch(heading)) and fold(match[1]) in known:
        return known[fold(match[1])], match[2].strip()
    # `N kN` is a force with its unit, but `N k` or `M_d` is a name.
    if meaning := known.get(fold(heading)):
        return meaning, ""
    for gap in re.finditer(r"[\s,_]+", heading):
        name, unit = fold(heading[: gap.start()]), heading[gap.end() :]
        if name in known and is_unit(unit):
            return known[name], unit
    return (Meaning(REMARK), "") if _REMARK.match(fold(heading)) else None


def unit_in(heading: str) -> str | None:
    match = _BRACKETED.fullmatch(heading)
    return match[2].strip() if match and is_unit(match[2].strip()) else None


def columns(subject: Subject, headings: list[str]) -> list[Column]:
    """The columns whose headings are known."""
    found = [(index, heading, understand(subject, heading)) for index, heading in enumerate(headings) if heading]
    every = [
        Column(index, heading, known[0].field, known[1], known[0].like, known[0].state, known[0].kind)
        for index, heading, known in found
        if known
    ]
    # Beside `element`, or after the first such, a column headed `Pilar` does not name the row's element.
    names = sorted((column for column in every if column.field == "id"), key=lambda column: bool(column.kind))
    return [column for column in every if not column.kind or column is names[0]]


def subject_of(headings: list[str]) -> Subject | None:
    """What a table with these headings is about, or None when they are no header."""
    if [fold(heading) for heading in headings if heading] in (["project", "value"], ["projeto", "valor"]):
        return "project"

    def fields(subject: Subject) -> set[str]:
        return {column.field for column in columns(subject, headings)} - {REMARK}

    if "where.kind" in fields("defaults"):
        return "defaults"
    if "justification" in fields("waivers") and fields("waivers") & {"rule", "item"}:
        return "waivers"
    if fields("comments") >= {"item", "reply"} or (fields("comments") >= {"item", "text"} and not fields("members")):
        return "comments"
    found = fields("boreholes")
    if found & {"readings.depth", "readings.to"} and found & {"readings.n", "readings.soil"}:
        return "boreholes"
    members, forces, bars = fields("members"), fields("forces"), fields("bars")
    if not members & {"id", "name"}:
        return None
    if bars & {"group.bars", "group.set.diameter"} and len(bars) > len(members):
        return "bars"
    marks = {f"forces.{name}" for name in (*COMPONENTS, "case", "state", "action")}
    if forces & marks and len(forces) >= len(members):
        return "forces"
    return "members" if len(members) > 1 else None


def header_score(headings: list[str]) -> int:
    """How much of a header a row is."""
    subject = subject_of(headings)
    return 0 if subject is None else max(2, len(columns(subject, headings)))
