"""The JSON Schema of model files, for editors and other tools."""

from __future__ import annotations

from typing import Any

from nbrcheck.model import Model
from nbrcheck.model.text import Lang

_SCALAR = {"type": ["string", "number"]}
#: Records that may also be written as one text, such as `20 x 50 cm`.
_NOTATIONS = ("Section", "Concrete", "Bars", "Profile", "TendonSteel", "Deflection")


def model_schema(lang: Lang = "en") -> dict[str, Any]:
    """It accepts what the reader accepts. Units, spellings and references are checked only by the reader."""
    schema = Model.model_json_schema()
    for name, record in {**schema["$defs"], "": schema}.items():
        for key, field in record["properties"].items():
            record["properties"][key] = _field(field, lang)
        if name in _NOTATIONS:
            schema["$defs"][name] = {"anyOf": [_SCALAR, record]}
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema, "title": "nbrcheck model"}


def _field(field: dict[str, Any], lang: Lang) -> dict[str, Any]:
    words, example = field.pop("x-pt", None), field.pop("x-example", None)
    field.pop("title", None)
    field |= {"description": words} if words and lang == "pt" else {}
    return _as_read(field) | ({"examples": [example]} if example else {})


def _as_read(node: dict[str, Any]) -> dict[str, Any]:
    """Widen a type to its other spellings: a choice in Portuguese, a number as an id, one item for a list of one."""
    about = {key: node.pop(key) for key in ("description", "default") if key in node}
    if "anyOf" in node:
        return about | {"anyOf": [_as_read(option) for option in node["anyOf"]]}
    kind = node.get("type")
    if "enum" in node or kind in ("boolean", "integer"):
        return about | {"anyOf": [node, _SCALAR]}
    if kind == "string" and "x-unit-like" not in node:
        return about | node | _SCALAR
    if kind == "array" and "items" in node:
        item = _as_read(node["items"])
        return about | {"anyOf": [node | {"items": item}, *([item] if node.get("minItems", 0) < 2 else [])]}
    if isinstance(node.get("additionalProperties"), dict):
        value = _as_read(node["additionalProperties"])
        return about | {"anyOf": [node | {"additionalProperties": value}, value]}
    return about | node
