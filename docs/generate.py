"""Writes the pages that come from the code, in both languages, and the template workbook.

From the root of the checkout: python -m docs.generate
"""

from collections.abc import Iterable, Iterator
from functools import cache, partial
from pathlib import Path
from typing import Any

import yaml
from pydantic import BaseModel

from nbrcheck.checks.built_in_rules import load_library
from nbrcheck.model import Element, Model
from nbrcheck.model.fields import doc_of, records_in, values_of
from nbrcheck.model.text import Lang
from nbrcheck.reports import words
from nbrcheck.reports.catalogue import coverage, grounds
from nbrcheck.reports.template import render_template

DOCS = Path(__file__).parent
_MADE = "<!-- python -m docs.generate -->"
_WORDS = yaml.safe_load((DOCS / "generate.yaml").read_text(encoding="utf-8"))


def _say(key: str, lang: Lang) -> str:
    return str(_WORDS[key][lang == "pt"]).strip()


def _row(*cells: str | None) -> str:
    return "| " + " | ".join((cell or "").replace("|", "\\|") for cell in cells) + " |"


def _table(heads: str) -> Iterator[str]:
    yield from ("", f"| {heads} |", "|---" * (heads.count("|") + 1) + "|")


def _rule_row(rule: dict[str, Any], editions: list[str], lang: Lang) -> str:
    title = rule["title"] + (f" ({', '.join(rule['editions'])})" * (rule["editions"] != editions))
    clauses = ", ".join(words.clause_name(clause, lang) for clause in rule["clauses"])
    return _row(clauses, f"`{rule['id']}`", title, grounds(rule, lang))


def rules_page(lang: Lang) -> Iterator[str]:
    yield from (_MADE, "", _say("rules", lang))
    for standard in coverage(load_library(), lang):
        editions = ", ".join([*standard["editions"], *[_say("withdrawn", lang)] * standard["withdrawn"]])
        name = f"{standard['standard']}: {standard['title']} ({editions})" if editions else standard["title"]
        yield from ("", f"## {name}", *_table(_say("rule heads", lang)))
        yield from (_rule_row(rule, standard["editions"], lang) for rule in standard["checked"])
        if standard["not_checked"]:
            yield from ("", _say("not checked", lang), "")
        for item in standard["not_checked"]:
            yield f"- {item['title']}" + (f" ({words.clause_name(item['clause'], lang)})" if item["clause"] else "")


def _choices(schema: dict[str, Any]) -> list[str]:
    inner = [*schema.get("anyOf", ()), *filter(None, [schema.get("items")])]
    return [str(value) for value in schema.get("enum", ())] + [each for part in inner for each in _choices(part)]


def _records() -> dict[type[BaseModel], list[str]]:
    """Each record, with the keys that lead to it, shortest first. Those of an element leave `elements` out."""
    paths: dict[type[BaseModel], list[str]] = {Model: [""]}
    waiting: list[type[BaseModel]] = [Model]
    for record in waiting:
        for name in record.model_fields:
            if not (inner := _inner(record, name)):
                continue
            waiting += [inner] * (inner not in waiting)
            path = f"{paths[record][0]}.{name}".removeprefix(".").removeprefix("elements.")
            paths[inner] = sorted([*paths.get(inner, ()), path], key=len)
    return paths


def _inner(record: type[BaseModel], name: str) -> type[BaseModel] | None:
    inner = next(records_in(record.model_fields[name].annotation), None)
    return Element if inner and issubclass(Element, inner) else inner


@cache
def _properties(record: type[BaseModel]) -> Any:
    return record.model_json_schema()["properties"]


def _fields(record: type[BaseModel], names: Iterable[str], paths: dict[Any, list[str]], lang: Lang) -> Iterator[str]:
    yield from _table(_say("field heads", lang))
    schema = _properties(record)
    for name in names:
        info = record.model_fields[name]
        about, inner, said = doc_of(info), _inner(record, name), values_of(info, lang)
        label = about.label(lang) if about else _say(f"field {name}", lang) if f"field {name}" in _WORDS else ""
        key = f"[`{name}`](#{paths[inner][0].replace('.', '')})" if inner else f"`{name}`"
        choices = ", ".join(f"`{said.get(value, value)}`" for value in _choices(schema[name]))
        example = f"`{about.example}`" if about and about.example else ""
        yield _row(label, key + " *" * info.is_required(), choices or example)


def _topics() -> dict[str, list[str]]:
    """An element's fields, under the module that defines them; those of every element come first."""
    homes = {name: base for base in Element.__mro__ for name in vars(base).get("__annotations__", ())}
    topics: dict[str, list[str]] = {key: [] for key in _WORDS if key.startswith("topic ")}
    for name in sorted(Element.model_fields, key=lambda name: homes[name] is not Element):
        topics[f"topic {homes[name].__module__.rpartition('.')[2]}"].append(name)
    return {topic: names for topic, names in topics.items() if names}


def fields_page(lang: Lang) -> Iterator[str]:
    yield from (_MADE, "", _say("fields", lang))
    paths = _records()
    for record, (path, *others) in paths.items():
        if path:
            yield from ("", f"## {path}")
        if others:
            yield from ("", f"{_say('also', lang)} " + ", ".join(f"`{other}`" for other in others) + ".")
        if record is not Element:
            yield from _fields(record, record.model_fields, paths, lang)
            continue
        for topic, names in _topics().items():
            yield from ("", f"### {_say(topic, lang)}", *_fields(record, names, paths, lang))


PAGES = {
    "rules.md": partial(rules_page, "en"),
    "model-fields.md": partial(fields_page, "en"),
    "pt/regras.md": partial(rules_page, "pt"),
    "pt/campos.md": partial(fields_page, "pt"),
}

if __name__ == "__main__":
    for file, page in PAGES.items():
        (DOCS / file).write_text("\n".join(page()) + "\n", encoding="utf-8", newline="\n")
    (DOCS.parent / "samples" / "template.xlsx").write_bytes(render_template("pt"))
