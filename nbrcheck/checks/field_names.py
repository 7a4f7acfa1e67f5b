"""Portuguese prose names a field by its label. Rules and readers write its key, which is English, and this swaps it."""

from __future__ import annotations

import re
from collections.abc import Collection
from functools import cache, lru_cache
from itertools import takewhile

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from nbrcheck.model import Element, Model
from nbrcheck.model.fields import doc_of, info_of, records_in, values_of
from nbrcheck.model.text import Lang

_KEY = r"[a-z][a-z0-9_]*(?:\.[a-z][a-z0-9_]*)*"
#: What is quoted is the user's. Then keys alone in brackets; and a key, perhaps with its value or its own label.
_MENTION = re.compile(
    rf"'[^']*'|“[^”]*”| \((?P<keys>`?{_KEY}`?(?:, `?{_KEY}`?)*)\)"
    rf"|(?<![\w./\\-])(?P<tick>`)?(?P<key>{_KEY})(?![\w/\\-]|\.\w)"
    r"(?:: (?P<value>(?(tick)[^`]+|[a-z_]+(?=[.,;)]| ou |$))))?(?(tick)`)"
)
_VALUE = re.compile(r"\b(função|face|tipo|estado|inferior ou|bottom ou) ([a-z_]+)\b")
#: A value beside its Portuguese name, in either order.
_GLOSS = re.compile(r"\b(\w+) \((\w+)\)")
_ASIDE = re.compile(r"[;:]|, (?:se|ou|quando|que|além|como|para|a partir|descontad\w+) ")
#: Keys that are Portuguese words too.
_PORTUGUESE = frozenset(("face", "material", "volume", "interior", "item", "base", "total", "local", "area", "data"))
_FLAGS = {"true": "sim", "false": "não"}
_PARTS = {"project": "dados do projeto", "defaults": "padrões", "elements": "elementos", "boreholes": "sondagens"}


@lru_cache(maxsize=1024)
def field_label(field: str, lang: Lang) -> str:
    """What a field is called, without the explanation that may follow. Of several by one name, what they share."""
    whole = (described.label(lang) for info in _infos(field) if (described := doc_of(info)))
    labels = [_ASIDE.split(_GLOSS.sub(_one_name, label) if lang == "pt" else label)[0] for label in whole]
    if len(set(labels)) < 2:
        return labels[0] if labels else field
    shared = takewhile(lambda column: len(set(column)) == 1, zip(*map(str.split, labels), strict=False))
    return re.sub(r" \w{1,3}$", "", " ".join(column[0] for column in shared)) or labels[0]


def without_keys(text: str, lang: Lang, names: Collection[str] | None = None) -> str:
    """With `names`, the user's own words that the text may hold, a key is known even when it is a lone plain word."""
    if lang != "pt":
        return text

    def swapped(found: re.Match[str]) -> str:
        if found["keys"]:
            return _bracketed(found[0], found["keys"].replace("`", "").split(", "), names or ())
        key, value = found["key"], found["value"]
        if not key or key in (names or ()):
            return found[0]
        if found["tick"] and key in _PARTS:
            return _PARTS[key]
        if not (info := _info(key)) or not (described := doc_of(info)):
            return found[0] if value else _compound_values().get(key, found[0])
        if value and (said := _FLAGS.get(value) or values_of(info, lang).get(value) or (found["tick"] and value)):
            return f"“{field_label(key, lang)}: {said}”"
        plain = key.isalpha() and not found["tick"] and not text.startswith(f" ({described.label.pt}", found.end())
        if plain and (names is None or len(key) < 4 or key in _PORTUGUESE):
            return found[0]
        return f"“{field_label(key, lang)}”" + (f": {value}" if value else "")

    text = _VALUE.sub(_value_in_words, _VALUE.sub(_value_in_words, text))
    return re.sub(r"“([^”]+)” \(\1(?:[^()]|\([^()]*\))*\)", r"“\1”", _MENTION.sub(swapped, _GLOSS.sub(_one_name, text)))


def _bracketed(whole: str, keys: list[str], names: Collection[str]) -> str:
    """A key that several records have cannot be told apart, and the sentence stands without it."""
    if not all(key.rpartition(".")[2] in _by_name() and len(key) > 2 and key not in names for key in keys):
        return whole
    clear = [key for key in keys if not key.isalpha() or len({info.description for info in _by_name()[key]}) == 1]
    labels = [f"“{label}”" for key in clear if (label := field_label(key, "pt")) != key]
    return f" ({'dado' if len(labels) == 1 else 'dados'} {', '.join(labels)})" if labels else ""


def _one_name(found: re.Match[str]) -> str:
    first, second = found.groups()
    if second in _spellings().get(first, ()):
        return second
    return first if first in _spellings().get(second, ()) or second in _compound_values() else found[0]


@cache
def _spellings() -> dict[str, set[str]]:
    found: dict[str, set[str]] = {}
    for info in (info for infos in _by_name().values() for info in infos):
        for value, said in values_of(info, "pt").items():
            found.setdefault(value, set()).add(said)
    return found


def _value_in_words(found: re.Match[str]) -> str:
    field = {"tipo": "kind", "estado": "forces.state"}.get(found[1], "reinforcement.role")
    said = values_of(_info(field), "pt").get(found[2], found[2])
    return f"{found[1]} “{said}”" if found[1] == "estado" and said != found[2] else f"{found[1]} {said}"


def _info(key: str) -> FieldInfo | None:
    return next(iter(_infos(key)), None)


def _infos(key: str) -> list[FieldInfo]:
    """By its path, or else by its last name; but a plain word that records use in several senses means none."""
    *parents, name = key.split(".")
    if not all(part in _by_name() for part in (*parents, name)):
        return []
    for info in (info_of(key), info_of(f"project.{key}")):
        if info and info.description:
            return [info]
    alike = {info.description: info for info in _by_name()[name] if info.description}
    return list(alike.values()) if len(alike) == 1 or "_" in name else []


@cache
def _compound_values() -> dict[str, str]:
    """Values such as `two_way`, which no sentence could hold as a word of its own."""
    return {value: f"“{min(said)}”" for value, said in _spellings().items() if "_" in value and value not in said}


@cache
def _by_name() -> dict[str, list[FieldInfo]]:
    """Those of an element and its parts come before those of the project."""
    found: dict[str, list[FieldInfo]] = {}
    for record in dict.fromkeys((*_records(Element), *_records(Model))):
        for name, info in record.model_fields.items():
            found.setdefault(name, []).append(info)
    return found


def _records(root: type[BaseModel]) -> list[type[BaseModel]]:
    records = [root]
    for record in records:
        for info in record.model_fields.values():
            records += [inner for inner in records_in(info.annotation) if inner not in records]
    return records
