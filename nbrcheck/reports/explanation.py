"""One rule in words, from the same compiled expressions that give its verdicts."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from nbrcheck.language.library import Library, Rule
from nbrcheck.language.program import Program
from nbrcheck.language.spec import AnswerSpec, CaseSpec, Example, StepSpec, TableSpec
from nbrcheck.model.fields import describe
from nbrcheck.model.forces import STATES
from nbrcheck.model.text import Lang, Text
from nbrcheck.reports import words

_WORDS = {
    "Source": "Fonte",
    "Editions": "Edições",
    "Basis": "Base",
    "Evidence": "Evidência",
    "Severity": "Gravidade",
    "Elements": "Elementos",
    "Applies when": "Aplica-se quando",
    "For each": "Para cada",
    "The worst of": "O pior entre",
    "Requires": "Exige",
    "Tolerance": "Tolerância",
    "Formulas": "Fórmulas",
    "Tables": "Tabelas",
    "Mechanics": "Rotinas de cálculo",
    "Inputs": "Dados de entrada",
    "Remedy": "Ação recomendada",
    "Examples": "Exemplos",
    "if": "se",
    "otherwise": "senão",
    "if that is missing": "se faltar",
    "missing": "falta",
    "not checked": "não verificado",
    "anything between": "qualquer valor entre",
    "any of": "qualquer um entre",
    "Answers for": "Responde por",
    "value": "valor",
    "limit": "limite",
}


def _say(word: str, lang: Lang) -> str:
    return Text(word, _WORDS[word])(lang)


def _flat(text: str) -> str:
    return " ".join(text.split())


def explanation(library: Library, rule: Rule, editions: Mapping[str, str], lang: Lang) -> Iterator[str]:
    edition = rule.edition_in(editions)
    program = library.program(rule, {**editions, **({rule.folder: edition} if edition else {})})
    spec, scope = program.spec, program.scope
    yield f"{rule.id}: {spec.title(lang)}"
    yield f"{words.standard_name(rule.standard.name, edition, lang)} {words.clause_name(spec.clause, lang)}".strip()
    facts = {
        "Source": spec.source(lang) if spec.source else None,
        "Editions": ", ".join(rule.editions),
        "Basis": words.BASIS[spec.basis](lang),
        "Evidence": words.EVIDENCE[spec.evidence](lang),
        "Severity": words.SEVERITY[spec.severity](lang),
        "Elements": ", ".join(words.kind_name(kind, lang) for kind in spec.kinds or ()),
    }
    yield from (f"{_say(name, lang)}: {text}" for name, text in facts.items() if text)
    steps = [name for name in scope.codes if name in scope.steps]
    sections = {
        "Applies when": spec.when,
        "For each": spec.each,
        "The worst of": spec.worst,
        "Requires": list(_requirements(program, lang)),
        "Answers for": [_answer(answer, lang) for answer in spec.answers],
        "Tolerance": [spec.tolerance] if spec.tolerance else [],
        "Formulas": [line for name in steps for line in _step(name, scope.step_spec(name), lang)],
        "Tables": [line for name, table in scope.used_tables.items() for line in _table(name, table.spec, lang)],
        "Mechanics": [
            f"{name}: {_flat(found.body.__doc__)}" if found.body.__doc__ else name
            for name, found in scope.used_functions.items()
        ],
        "Inputs": [f"{field}: {known.label(lang)}" for field in scope.inputs if (known := describe(field))],
        "Remedy": [spec.remedy(lang)] if spec.remedy else [],
        "Examples": [line for example in rule.file.examples for line in _example(example, lang)],
    }
    for name, lines in sections.items():
        if lines:
            yield from ("", _say(name, lang), *(f"  {line}" for line in lines))


def _grounds(clause: str | None, evidence: str | None, note: Text | None, lang: Lang) -> str:
    parts = (words.clause_name(clause, lang), evidence and words.EVIDENCE[evidence](lang), note and note(lang))
    said = "; ".join(part for part in parts if part)
    return f"  [{said}]" if said else ""


def _requirements(program: Program, lang: Lang) -> Iterator[str]:
    if program.spec.not_checked:
        yield _say("not checked", lang) + _grounds(None, None, program.spec.note, lang)
    for item in program.spec.require:
        when = f"  {_say('if', lang)} {_flat(item.when)}" if item.when else ""
        basis = f"  ({words.BASIS[item.basis](lang)})" if item.basis else ""
        yield (
            (_say("not checked", lang) if item.not_checked else _flat(item.that))
            + when
            + _grounds(item.clause, item.evidence, item.note, lang)
            + basis
        )


def _step(name: str, spec: StepSpec, lang: Lang) -> Iterator[str]:
    head = f"{name} ({spec.unit})" if spec.unit else name
    about = _grounds(spec.clause, spec.evidence, spec.title, lang)
    yield f"{head} = {_flat(spec.value)}{about}" if spec.value else f"{head} ={about}"
    yield from (f"    {_case(case, lang)}" for case in spec.cases or ())
    if spec.assume:
        yield f"    {_say('if that is missing', lang)}: {_flat(spec.assume)}{_grounds(None, None, spec.note, lang)}"
    if spec.possible:
        tried = f"{_say('anything between' if spec.between else 'any of', lang)} {', '.join(map(_flat, spec.possible))}"
        yield f"    {_say('if that is missing', lang)}: {tried}{_grounds(None, None, spec.note, lang)}"


def _answer(spec: AnswerSpec, lang: Lang) -> str:
    listed = "; ".join(f"{state}: {', '.join(names)}" for state in STATES if (names := getattr(spec, state)))
    return listed + (f"  {_say('if', lang)} {_flat(spec.when)}" if spec.when else "")


def _case(case: CaseSpec, lang: Lang) -> str:
    when = f"{_say('if', lang)} {_flat(case.when)}" if case.when else _say("otherwise", lang)
    value = _flat(case.value) if case.value else f"{_say('missing', lang)} {', '.join(case.missing or ())}"
    return f"{when}: {value}{_grounds(case.clause, case.evidence, case.note, lang)}"


def _table(name: str, spec: TableSpec, lang: Lang) -> Iterator[str]:
    yield (f"{name} ({spec.unit})" if spec.unit else name) + _grounds(spec.clause, None, spec.title, lang)
    rows = [[key, *(row if isinstance(row, list) else [row])] for key, row in spec.rows.items()]
    rows = [["", *spec.columns], *rows] if spec.columns else rows
    widths = [max(len(str(cell)) for cell in column) for column in zip(*rows, strict=True)]
    for row in rows:
        yield "    " + "  ".join(str(cell).ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip()


def _written(value: Any) -> str:
    """As it would stand in a model file."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_written(item)}" for key, item in value.items() if item is not None) + "}"
    return "[" + ", ".join(map(_written, value)) + "]" if isinstance(value, list) else str(value)


def _example(example: Example, lang: Lang) -> Iterator[str]:
    yield _written(example.given)
    for key in ("edition", "project", "elements", "boreholes"):
        if value := getattr(example, key):
            yield f"    {key}: {_written(value)}"
    figures = [f"{_say(key, lang)} {value}" for key in ("value", "limit") if (value := getattr(example, key))]
    status = words.STATUS.get(example.expect, Text("Does not apply", "Não se aplica"))(lang)
    yield (
        "    → " + ", ".join([status, *figures, *example.missing]) + (f" ({example.source})" if example.source else "")
    )
