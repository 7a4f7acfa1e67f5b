"""The rule library as lists: every rule, and by standard the clauses that are and are not checked."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from nbrcheck.language.library import Library, Rule
from nbrcheck.model.text import Lang, Text
from nbrcheck.reports import words

_CHECKED = Text("Checked", "Verificados")
_NOT_CHECKED = Text("Not checked", "Não verificados")
_ONLY_FLAGS = Text("only flags", "só sinaliza")
_WITHDRAWN = Text("withdrawn", "cancelada")


def entries(library: Library, lang: Lang) -> list[dict[str, Any]]:
    """As each rule stands in its newest edition."""
    return [_entry(rule, lang) for rule in library.rules.values()]


def _entry(rule: Rule, lang: Lang) -> dict[str, Any]:
    spec = rule.spec()
    clauses = [spec.clause, *(item.clause for item in spec.require)]
    return {
        "id": rule.id,
        "title": spec.title(lang),
        "standard": rule.standard.name,
        "editions": rule.editions,
        "clause": spec.clause,
        "clauses": list(dict.fromkeys(filter(None, clauses))),
        "basis": spec.basis,
        "source": spec.source(lang) if spec.source else None,
        "evidence": spec.evidence,
        "severity": spec.severity,
        "kinds": spec.kinds,
        "not_checked": spec.not_checked,
    }


def _in_order(clause: str | None) -> tuple[bool, list[str]]:
    return not (clause or "")[:1].isdigit(), [part.zfill(3) for part in re.split(r"[ .]", clause or "")]


def coverage(library: Library, lang: Lang) -> list[dict[str, Any]]:
    folders: dict[str, list[Rule]] = {}
    for rule in library.rules.values():
        folders.setdefault(rule.folder, []).append(rule)
    found = []
    for rules in sorted(folders.values(), key=lambda rules: not rules[0].standard.editions):
        standard = rules[0].standard
        found.append(
            {
                "id": rules[0].folder,
                "standard": standard.name,
                "title": standard.title(lang) if standard.title else None,
                "editions": standard.editions,
                "withdrawn": standard.withdrawn,
                "checked": sorted((_entry(rule, lang) for rule in rules), key=lambda each: _in_order(each["clause"])),
                "not_checked": [{"clause": item.clause, "title": item.title(lang)} for item in standard.not_checked],
            }
        )
    return found


def grounds(entry: dict[str, Any], lang: Lang) -> str:
    """What a rule's verdict rests on, or that it gives none."""
    if entry["not_checked"]:
        return _ONLY_FLAGS(lang)
    return f"{words.BASIS[entry['basis']](lang)}, {words.EVIDENCE[entry['evidence']](lang)}"


def rule_lines(library: Library, lang: Lang) -> Iterator[str]:
    listed = entries(library, lang)
    width = max(len(entry["id"]) for entry in listed)
    for entry in listed:
        clause = words.clause_name(entry["clause"], lang)
        yield f"{entry['id']:{width}}  {clause:17} {entry['title']} ({grounds(entry, lang)})"


def coverage_lines(library: Library, lang: Lang) -> Iterator[str]:
    for standard in coverage(library, lang):
        about = ", ".join([*standard["editions"], *[_WITHDRAWN(lang)] * standard["withdrawn"]])
        name = ": ".join(filter(None, (words.standard_name(standard["standard"], None, lang), standard["title"])))
        yield f"{name} ({about})" if about else name
        yield f"  {_CHECKED(lang)}"
        for entry in standard["checked"]:
            clauses = ", ".join(words.clause_name(clause, lang) for clause in entry["clauses"])
            yield f"    {clauses:12} {entry['title']}  [{entry['id']}: {grounds(entry, lang)}]"
        if standard["not_checked"]:
            yield f"  {_NOT_CHECKED(lang)}"
        for item in standard["not_checked"]:
            yield f"    {words.clause_name(item['clause'], lang):12} {item['title']}"
        yield ""
