"""A model field as the boxes of a form, and what was typed in them as the field's value. Both come from the model."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal, get_origin

import yaml
from pydantic.fields import FieldInfo

from nbrcheck.app.wording import refusal, sentences
from nbrcheck.checks.built_in_rules import load_library
from nbrcheck.checks.field_names import field_label, without_keys
from nbrcheck.model.fields import describe, info_of, records_in, unit_of, values_of, within
from nbrcheck.model.record import Flag
from nbrcheck.model.text import Lang
from nbrcheck.reports import words

EDITIONS = "project.editions."
_BARE_NUMBER = re.compile(r"[+-]?[\d.,]*\d")
#: The parts of a record that its form shows, where they are not those of its example.
_PARTS = {
    "loads": "occupancy live finishes permanent wall",
    "loads.points": "permanent live x",
    "loads.lines": "permanent live start end",
    "reinforcement": "role bars legs",
    "project.analysis": "loads_confirmed",
    "project.analysis.wind": "v0 category s1 occupancy none",
    "project.reviewer": "name company crea art",
    "project.designer": "name company crea art",
    "project.client": "name company",
}


@dataclass
class Box:
    """One field. `rows` is a list of records, with a box for each column; `pairs` maps the user's names to values."""

    name: str
    label: str
    shape: Literal["text", "choice", "rows", "pairs", "lines"] = "text"
    hint: str = ""
    example: str = ""
    #: What a bare number is taken in.
    unit: str = ""
    choices: dict[str, str] = field(default_factory=dict)
    columns: list[Box] = field(default_factory=list)
    value: Any = ""
    #: Of the boxes from this one on.
    heading: str = ""


def _depth(info: FieldInfo, container: type) -> int:
    return sum(get_origin(each) is container for each in within(info.annotation))


def _example(name: str) -> Any:
    described = describe(name)
    text = described.example if described else ""
    return yaml.load(text, yaml.BaseLoader) if text.startswith(("[", "{")) else text


def _is_record(name: str, info: FieldInfo) -> bool:
    """As against one that is written as a text, such as a section."""
    example = _example(name)
    return any(records_in(info.annotation)) and not (example and isinstance(example, str))


def list_above(name: str) -> str | None:
    """The list of records that a field is part of."""
    parts = name.split(".")
    parents = (".".join(parts[:n]) for n in range(1, len(parts)))
    lists = (parent for parent in parents if (info := info_of(parent)) and _depth(info, list))
    return next((parent for parent in lists if parent not in ("boreholes", "project.tables")), None)


def label_of(name: str, lang: Lang) -> str:
    if name.startswith(EDITIONS) and (standard := load_library().standards.get(name.removeprefix(EDITIONS))):
        return standard.name
    label = sentences(lang).get(f"field {name}") or field_label(name, lang)
    return label if label != name else sentences(lang)["other_datum"]


def boxes_of(name: str, lang: Lang, more: Sequence[str] = ()) -> list[Box]:
    """None for what cannot be typed. `more` names parts of a record to show besides the usual ones."""
    if name.startswith(EDITIONS):
        editions = load_library().standards[name.removeprefix(EDITIONS)].editions
        return [Box(name, label_of(name, lang), "choice", choices={each: each for each in editions})]
    info, example = info_of(name), _example(name)
    if info is None or _depth(info, list) > 2:
        return []
    if _is_record(name, info):
        usual = _PARTS.get(name, "").split() or list(example[0] if isinstance(example, list) else example)
        inner = [box for part in dict.fromkeys([*usual, *more]) for box in boxes_of(f"{name}.{part}", lang)]
        if not _depth(info, list):
            return inner
        columns = [replace(box, name=box.name.removeprefix(f"{name}.")) for box in inner if not box.columns]
        hint = sentences(lang).get(f"hint {name}", "")
        return [Box(name, label_of(name, lang), "rows", hint, columns=columns, value=[])] if columns else []
    box = Box(name, label_of(name, lang), unit=words.typeset_units(unit_of(info)), choices=_choices(info, lang))
    if _depth(info, dict):
        return [replace(box, shape="pairs", hint=sentences(lang).get(f"hint {name}", ""), value=[])]
    if box.choices:
        return [replace(box, shape="choice")]
    described = describe(name)
    whole = without_keys(described.label(lang), lang).replace("`", "") if described else ""
    box.hint = sentences(lang).get(f"hint {name}", whole if whole.startswith(box.label) and whole != box.label else "")
    box.example = _as_typed(example, box.unit, lang)
    return [box]


def _choices(info: FieldInfo, lang: Lang) -> dict[str, str]:
    if Flag in within(info.annotation):
        return {"true": sentences(lang)["yes"], "false": sentences(lang)["no"]}
    named = {value: text.replace("_", " ") for value, text in values_of(info, lang).items()}
    return {value: sentences(lang).get(f"value {value}", text) for value, text in named.items()}


def _as_typed(value: Any, unit: str, lang: Lang) -> str:
    if isinstance(value, list):
        nested = any(isinstance(each, list) for each in value)
        return (" | " if nested else "; ").join(_as_typed(each, unit, lang) for each in value)
    text = str(value)
    if lang == "pt" and re.match(r"[-\dØI]", text):
        text = re.sub(r"(?<=\d)\.(?=\d{1,2}\b(?!\.))", ",", text)
    bare = words.typeset_units(text).removesuffix(f" {unit}")
    return bare if unit and _BARE_NUMBER.fullmatch(bare) else text


def filled(box: Box, value: Any, lang: Lang) -> Box:
    """The box with an earlier answer in it."""
    if value is None:
        return box
    if box.shape == "rows":
        rows = [[filled(column, _part(row, column.name), lang) for column in box.columns] for row in value]
        return replace(box, value=rows)
    if box.shape == "pairs":
        return replace(box, value=list(value.items()))
    if box.shape == "choice":
        return replace(box, value=value[0] if isinstance(value, list) else value)
    return replace(box, value=_as_typed(value, box.unit, lang) if box.unit or isinstance(value, list) else value)


def _part(record: Any, name: str) -> Any:
    for key in name.split("."):
        record = record.get(key) if isinstance(record, dict) else None
    return record


def parts_in(records: Sequence[dict[str, Any]], prefix: str = "") -> Iterator[str]:
    for record in records:
        for key, value in record.items():
            yield from parts_in([value], f"{prefix}{key}.") if isinstance(value, dict) else [prefix + key]


def value_of(name: str, typed: Any) -> Any:
    """None if nothing was typed. Whether it makes sense is for the model to say."""
    if name.startswith(EDITIONS):
        return str(typed) or None
    if (info := info_of(name)) is None:
        raise refusal("bad_request")
    if isinstance(typed, str):
        return _listed(typed, _depth(info, list) + _depth(info, tuple), unit_of(info)) if typed.strip() else None
    if _depth(info, dict):
        return {row["key"].strip(): row["value"].strip() for row in typed if row["value"].strip()} or None
    return [record for row in typed if (record := _record(name, row))] or None


def _listed(text: str, depth: int, unit: str) -> Any:
    if depth:
        return [_listed(each, depth - 1, unit) for each in text.split("|" if depth > 1 else ";") if each.strip()]
    text = text.strip()
    return f"{text} {unit}" if unit and _BARE_NUMBER.fullmatch(text) else text


def _record(name: str, row: dict[str, str]) -> dict[str, Any]:
    record: dict[str, Any] = {}
    for part, typed in row.items():
        if (value := value_of(f"{name}.{part}", typed)) is not None:
            *parents, last = part.split(".")
            node = record
            for key in parents:
                node = node.setdefault(key, {})
            node[last] = value
    return record


def readings_in(pasted: str) -> list[dict[str, str]]:
    """Depth, N and soil, a line each, as copied from Excel or typed. A first line of headings is passed over."""
    readings = []
    for number, line in enumerate(filter(str.strip, pasted.splitlines())):
        cells = re.split(r"[\t;]", line, maxsplit=2) if re.search(r"[\t;]", line) else line.split(maxsplit=2)
        if number or re.search(r"^\s*\d", line):
            readings.append(_record("boreholes.readings", dict(zip(("depth", "n", "soil"), cells, strict=False))))
    return readings


def shown(name: str, value: Any, lang: Lang) -> str:
    """An answer, as the list of those given shows it."""
    info = info_of(name)
    if isinstance(value, list):
        return "; ".join(shown(name, each, lang) for each in value)
    if isinstance(value, dict) and info and _depth(info, dict):
        return "; ".join(f"{key} = {meanings(lang).get(each, each)}" for key, each in value.items())
    if isinstance(value, dict):
        return ", ".join(shown(f"{name}.{key}", each, lang) for key, each in value.items())
    return (_choices(info, lang) if info else {}).get(value) or words.typeset_units(str(value))


def meanings(lang: Lang) -> dict[str, str]:
    """What a table's case may be."""
    said = sentences(lang)
    states = {key: said["a_combination"].format(name=text) for key, text in _values("forces.state", lang).items()}
    actions = {key: said["an_action"].format(name=text) for key, text in _values("actions.type", lang).items()}
    return states | actions | {"ignore": said["ignore_case"]}


def _values(name: str, lang: Lang) -> dict[str, str]:
    return boxes_of(name, lang)[0].choices
