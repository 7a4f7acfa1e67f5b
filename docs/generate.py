"""Writes the pages that come from the code, and the template workbook.

From the root of the checkout: python -m docs.generate
"""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from nbrcheck.checks.built_in_rules import load_library
from nbrcheck.model import Element, Model
from nbrcheck.model.fields import doc_of, records_in
from nbrcheck.reports.catalogue import coverage
from nbrcheck.reports.template import render_template

DOCS = Path(__file__).parent
_MADE = "<!-- Written by `python -m docs.generate`. -->"
#: An element's fields are listed under the module that defines them.
_TOPICS = {
    "element": "Every element",
    "strength": "Concrete strength",
    "detailing": "Concrete detailing",
    "service": "Service states and fatigue",
    "tendons": "Prestress",
    "punching": "Punching",
    "piles": "Piles, caps and caissons",
    "earthworks": "Footings, walls and slopes",
    "steel": "Steel",
    "actions": "Actions",
    "columns": "Columns and bearing walls",
    "layout": "Place in the structure",
    "analysis": "Loads for the analysis",
}


def _row(*cells: str | None) -> str:
    return "| " + " | ".join((cell or "").replace("|", "\\|") for cell in cells) + " |"


def _table(*heads: str) -> Iterator[str]:
    yield from ("", _row(*heads), "|---" * len(heads) + "|")


def rules_page() -> Iterator[str]:
    yield from ("# Clauses checked and not checked", "", _MADE, "")
    yield "`nbrcheck explain RULE` gives a rule's formula, inputs and examples. Clause numbers are those of the newest"
    yield "edition. [The rule language](rule-language.md) defines basis and evidence; evidence can be weaker in one"
    yield "case of a rule, and each finding carries its own. The lists of what is not checked name the main design"
    yield "clauses only: whatever has no rule here is not checked."
    for standard in coverage(load_library(), "en"):
        editions = ", ".join([*standard["editions"], *["withdrawn"] * standard["withdrawn"]])
        yield from ("", f"## {standard['standard']}: {standard['title']}" + (f" ({editions})" if editions else ""))
        yield from _table("clause or source", "rule", "checks", "basis", "evidence")
        for rule in standard["checked"]:
            title = rule["title"] + (f" ({', '.join(rule['editions'])})" * (rule["editions"] != standard["editions"]))
            origin = ", ".join(rule["clauses"]) or rule["source"]
            yield _row(origin, f"`{rule['id']}`", title, rule["basis"], rule["evidence"].replace("_", " "))
        if standard["not_checked"]:
            yield from ("", "Not checked:", "")
            for item in standard["not_checked"]:
                yield f"- {item['title']}" + (f" ({item['clause']})" if item["clause"] else "")


def _choices(schema: dict[str, Any]) -> list[str]:
    inner = [*schema.get("anyOf", ()), *filter(None, [schema.get("items")])]
    return [f"`{value}`" for value in schema.get("enum", ())] + [each for part in inner for each in _choices(part)]


def _fields(record: type[BaseModel], names: list[str], waiting: list[type[BaseModel]]) -> Iterator[str]:
    yield from _table("field", "meaning", "example or choices")
    schema = record.model_json_schema()["properties"]
    for name in names:
        info = record.model_fields[name]
        about, inner = doc_of(info), next(records_in(info.annotation), None)
        words = [about.label.en if about else "", "required" * info.is_required()]
        if inner:
            inner = Element if issubclass(Element, inner) else inner
            waiting += [inner] * (inner not in waiting)
            words.append(f"see [{inner.__name__}](#{inner.__name__.lower()})")
        example = f"`{about.example}`" if about and about.example else ""
        yield _row(f"`{name}`", "; ".join(filter(None, words)), ", ".join(_choices(schema[name])) or example)


def fields_page() -> Iterator[str]:
    yield from ("# Model fields", "", _MADE, "")
    yield "Every field of a [model file](model.md). `nbrcheck schema --lang pt` gives the labels in Portuguese."
    waiting: list[type[BaseModel]] = [Model]
    for record in waiting:
        yield from ("", f"## {record.__name__}")
        if record is not Element:
            yield from _fields(record, list(record.model_fields), waiting)
            continue
        homes = {name: base for base in Element.__mro__ for name in vars(base).get("__annotations__", ())}
        topics: dict[str, list[str]] = {topic: [] for topic in _TOPICS.values()}
        for name in sorted(Element.model_fields, key=lambda name: homes[name] is not Element):
            topics[_TOPICS[homes[name].__module__.rpartition(".")[2]]].append(name)
        for topic, names in topics.items():
            if names:
                yield from ("", f"### {topic}", *_fields(record, names, waiting))


PAGES = {"rules.md": rules_page, "model-fields.md": fields_page}

if __name__ == "__main__":
    for file, page in PAGES.items():
        (DOCS / file).write_text("\n".join(page()) + "\n", encoding="utf-8", newline="\n")
    (DOCS.parent / "samples" / "template.xlsx").write_bytes(render_template("pt"))
