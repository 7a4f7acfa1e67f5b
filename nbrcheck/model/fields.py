"""Look the model's fields up by name, for messages, docs and tables."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any, NamedTuple, get_args

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from nbrcheck.model import Element, Model
from nbrcheck.model.choices import choices_in
from nbrcheck.model.record import Quantity
from nbrcheck.model.text import Lang, Text


class FieldDoc(NamedTuple):
    label: Text
    example: str


def records_in(annotation: Any) -> Iterator[type[BaseModel]]:
    """The record classes that an annotation holds, through lists, options and `Annotated`."""
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from records_in(argument)


def within(annotation: Any) -> Iterator[Any]:
    """The annotation and all that it is made of, short of records' fields."""
    yield annotation
    for argument in get_args(annotation):
        yield from within(argument)


def unit_of(info: FieldInfo) -> str:
    parts = (*within(info.annotation), *info.metadata)
    return next((each.unit for each in parts if isinstance(each, Quantity)), "")


def record_at(root: type[BaseModel], path: Sequence[str | int]) -> type[BaseModel]:
    """The class of the record that `path` leads to. Indexes and dictionary keys are passed over."""
    for key in path:
        if isinstance(key, str) and key in root.model_fields:
            root = next(records_in(root.model_fields[key].annotation), root)
    return root


def doc_of(info: FieldInfo) -> FieldDoc | None:
    extra = info.json_schema_extra
    if info.description is None or not isinstance(extra, dict):
        return None
    return FieldDoc(Text(info.description, str(extra["x-pt"])), str(extra["x-example"]))


@lru_cache(maxsize=1024)
def describe(field: str) -> FieldDoc | None:
    """The label of a field as findings name it: `cover`, `reinforcement.bars`, `project.methods.pile_cap`."""
    info = info_of(field)
    return doc_of(info) if info else None


def is_field(field: str) -> bool:
    return info_of(field) is not None


def info_of(field: str) -> FieldInfo | None:
    *parents, name = field.split(".")
    root = Element if (parents or [name])[0] in Element.model_fields else Model
    return record_at(root, parents).model_fields.get(name)


def values_of(info: FieldInfo | None, lang: Lang) -> dict[str, str]:
    """The values that a field offers, each as a reader of that language would type it."""
    choices = info and choices_in([info.annotation, *info.metadata])
    return {} if not choices else choices.portuguese() if lang == "pt" else {name: name for name in choices.spellings}


@lru_cache(maxsize=1024)
def value_name(field: str, value: str, lang: Lang) -> str:
    return values_of(info_of(field), lang).get(value, value).replace("_", " ")
