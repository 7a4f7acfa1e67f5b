"""Validate a tree as a record, and say what is wrong with it in the user's terms."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from nbrcheck.model.errors import BadValue, InputError, Problem, quoted, suggestion
from nbrcheck.model.fields import record_at
from nbrcheck.model.record import Reading
from nbrcheck.model.text import Text
from nbrcheck.model_io.yaml_json import KeyPath

R = TypeVar("R", bound=BaseModel)

_MAPPING = Text("keys with values are needed here", "aqui são necessárias chaves com valores")
_LIST = Text("a list is needed here", "aqui é necessária uma lista")
_CAUSES = {
    "missing": Text("this is required", "é obrigatório"),
    "model_type": _MAPPING,
    "dict_type": _MAPPING,
    "list_type": _LIST,
    "tuple_type": _LIST,
    "string_type": Text("a single word or text is needed here", "aqui é necessário um texto simples"),
    "string_unicode": Text("the text holds a broken character", "o texto tem um caractere inválido"),
    "string_too_short": Text("this cannot be empty", "não pode ficar vazio"),
    "too_short": Text("at least {min_length} items are needed", "são necessários ao menos {min_length} itens"),
    "too_long": Text("at most {max_length} items are allowed", "são permitidos no máximo {max_length} itens"),
    "greater_than_equal": Text("this must be at least {ge}", "deve ser no mínimo {ge}"),
    "less_than_equal": Text("this must be at most {le}", "deve ser no máximo {le}"),
    "literal_error": Text("this must be {expected}", "deve ser um dos valores {expected}"),
}


def validate(
    record: type[R], data: Any, file: str, place: Callable[[KeyPath], Text], reading: Reading | None = None
) -> R:
    """`data` as a `record`, or an InputError with every problem in it."""
    try:
        return record.model_validate(data, context=reading or Reading())
    except ValidationError as error:
        found = error.errors(include_url=False)
        raise InputError(*(Problem(file, place(each["loc"]), _cause(record, each)) for each in found)) from None


def _cause(record: type[BaseModel], error: Mapping[str, Any]) -> Text:
    context = error.get("ctx", {})
    if isinstance(context.get("error"), BadValue):
        cause: Text = context["error"].cause
        return cause
    if error["type"] == "extra_forbidden":
        *parents, key = error["loc"]
        hint = suggestion(str(key), record_at(record, parents).model_fields)
        return Text("unknown key {key}{hint}", "chave desconhecida {key}{hint}").fill(key=quoted(key), hint=hint)
    if error["type"] in _CAUSES:
        return _CAUSES[error["type"]].fill(**context)
    return Text("{why}", "valor inválido ({why})").fill(why=error["msg"])
