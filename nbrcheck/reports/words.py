"""The names that every report gives to statuses, kinds and clauses."""

from __future__ import annotations

import re
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

import yaml

from nbrcheck.checks.item_numbers import Numbered
from nbrcheck.checks.result import Finding
from nbrcheck.checks.wording import SIGNS, figures
from nbrcheck.language.limit_tables import clause_text
from nbrcheck.model.element import KINDS
from nbrcheck.model.fields import info_of, values_of
from nbrcheck.model.service import DEFLECTION_CHECKS
from nbrcheck.model.text import Lang, Text

STATUS = {
    "pass": Text("Pass", "Conforme"),
    "fail": Text("Fail", "Não conforme"),
    "warning": Text("Warning", "Alerta"),
    "missing_data": Text("Missing data", "Faltam dados"),
    "waived": Text("Waived", "Dispensado"),
    "error": Text("Error", "Erro"),
}
SEVERITY = {
    "critical": Text("critical", "crítica"),
    "major": Text("major", "importante"),
    "minor": Text("minor", "menor"),
}
BASIS = {
    "standard": Text("standard", "norma"),
    "method": Text("method", "método"),
    "practice": Text("practice", "boa prática"),
}
EVIDENCE = {
    "corroborated": Text("corroborated", "corroborado"),
    "single_source": Text("single source", "fonte única"),
    "unverified": Text("unverified", "não confirmado"),
}
#: `part` is the same in every language; these are its words in Portuguese.
_PART_WORDS = {
    "corbel": "consolo",
    "half joint": "dente Gerber",
    "strip": "faixa",
    "gamma": "γ",
    "gamma_favourable": "γ favorável",
    **{f"psi{n}": f"ψ{n}" for n in range(3)},
    "lift": "lance",
    "panel": "painel",
    "top face": "face superior",
    "bottom face": "face inferior",
    "bottom": "inferior",
    "top": "superior",
    "stirrup": "estribo",
    "secondary": "secundária",
    "main": "principal",
    "mesh": "malha",
    "skin": "pele",
    "starter": "arranque",
    "tie": "tirante",
    "suspension": "suspensão",
    "notch": "entalhe",
    "splitting": "fendilhamento",
    "torsion": "torção",
    "punching": "punção",
    "integrity": "colapso progressivo",
    "other": "outra",
    "bars": "barras",
    "tendons": "cabos",
    "tendon": "cabo",
    "web": "alma",
    "span": "vão",
    "cantilever": "balanço",
    "opening": "furo",
    "slab": "laje",
    "concrete": "concreto",
    "load": "carga",
    "stem": "parede",
    "toe": "ponta",
    "heel": "talão",
    "inside": "trecho interno",
    "end": "extremidade",
    "compression": "compressão",
    "tension": "tração",
    "quasi_permanent": "quase permanente",
    "frequent": "frequente",
    "rare": "rara",
    **{name: spellings.split(",")[-1] for name, spellings in DEFLECTION_CHECKS.items() if name != "total"},
}
_DECIMAL = re.compile(r"(?<=[ (Ø/])(-?\d+)\.(\d+)\b(?!\.)")
_NO_STANDARD = {"Method": "Método", "Practice": "Boa prática", "Completeness": "Completude", "Analysis": "Análise"}
#: A case of the analysis ends with the name of its model.
_MODELS = {"[elastic]": "[elástico]", "[cracked]": "[fissurado]", "[semi_rigid]": "[semirrígido]"}
#: How the analysis names a case. A finding that lacks data does not say whose forces it would use.
_COMBINATION = re.compile(r"(\d\.\d+ )?G( \+ | \[|$)")
_POWER = re.compile(r"(?<![^\W\d])([cm]?m)\^?([234])\b")
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
#: The colour of each status, and of an element that no rule reached.
COLOURS = {
    "error": "#8e2a9b",
    "fail": "#c62f2a",
    "warning": "#b56a00",
    "missing_data": "#5b7086",
    "waived": "#2563b8",
    "pass": "#23794a",
    "unchecked": "#8a8a8a",
}


def kind_name(kind: str, lang: Lang) -> str:
    return KINDS.get(kind, kind).split(",")[0] if lang == "pt" else kind.replace("_", " ")


def status_name(status: str, lang: Lang) -> str:
    return STATUS[status](lang) if status in STATUS else labels(lang)[status]


def clause_name(clause: str | None, lang: Lang) -> str:
    return clause_text(clause or "")(lang)


@lru_cache(maxsize=4096)
def part_name(part: str | None, lang: Lang) -> str:
    if lang != "pt" or not part:
        return part or ""
    pattern, known = _part_words()
    return _DECIMAL.sub(r"\1,\2", pattern.sub(lambda word: known[word[0]], part))


@cache
def _part_words() -> tuple[re.Pattern[str], dict[str, str]]:
    """The longest first. A family of rules adds its own under `parts` in its glossary."""
    known = values_of(info_of("reinforcement.role"), "pt") | _PART_WORDS | glossary().get("parts", {})
    return re.compile(rf"\b(?:{'|'.join(map(re.escape, sorted(known, key=len, reverse=True)))})\b"), known


def part_of(finding: Finding, lang: Lang) -> str:
    """Its span or lift, unless the part names that itself, and then the part."""
    stretch, part = finding.stretch, finding.part
    if stretch and not re.search(r"\b(span|cantilever|lift) \d", part or ""):
        part = f"{stretch}, {part}" if part else stretch
    return part_name(part, lang)


def case_of(finding: Finding, lang: Lang) -> str | None:
    """A case that the user named stays as it was typed."""
    is_ours = finding.forces == "analysis" or (not finding.forces and _COMBINATION.match(finding.case or ""))
    if lang != "pt" or not is_ours or not finding.case:
        return finding.case
    return " ".join(_MODELS.get(word) or re.sub(r"(?<=\d)\.(?=\d)", ",", word) for word in finding.case.split(" "))


def section_name(section: str | None, lang: Lang) -> str:
    """A section that the user named stays as it was typed."""
    return section.replace(".", ",") if section and lang == "pt" and section.startswith("x = ") else section or ""


def standard_name(standard: str, edition: str | None, lang: Lang) -> str:
    name = _NO_STANDARD.get(standard, standard) if lang == "pt" else standard
    return f"{name}:{edition}" if edition else name


def reference(finding: Numbered, lang: Lang) -> str:
    """As in `NBR 6118:2023 7.4.7.2`."""
    return f"{standard_name(finding.standard, finding.edition, lang)} {clause_name(finding.clause, lang)}".strip()


def found_and_required(finding: Finding, lang: Lang) -> tuple[str, str]:
    """As in `25 mm` and `≥ 30 mm`; both are empty where the finding has no numbers."""
    if not finding.relation or finding.utilisation is None:
        return "", ""
    found, required = figures(finding.value, finding.limit, finding.unit, lang, finding.status != "pass")
    return found, f"{SIGNS[finding.relation]} {required}"


def whereabouts(finding: Finding, lang: Lang) -> str:
    """The part, the case and the section."""
    places = (part_of(finding, lang), case_of(finding, lang), section_name(finding.section, lang))
    return ", ".join(filter(None, places))


@lru_cache(maxsize=1 << 14)
def typeset_units(text: str) -> str:
    """`cm2` as `cm²` and `kN.m` as `kN·m`."""
    return _POWER.sub(lambda unit: unit[1] + "²³⁴"[int(unit[2]) - 2], text).replace("N.m", "N·m")


def date_name(date: str | None, lang: Lang) -> str:
    return re.sub(r"^(\d{4})-(\d\d)-(\d\d)$", labels(lang)["date_order"], date or "")


def count(number: int, lang: Lang) -> str:
    return f"{number:,}".replace(",", ".") if lang == "pt" else f"{number:,}"


def counted(noun: str, number: int, lang: Lang) -> str:
    """Of `items`, `checks` or `elements`."""
    return labels(lang)[f"n_{noun}"].split(" | ")[number != 1].format(n=count(number, lang))


def printable(text: str) -> str:
    """Line breaks become spaces. What a document cannot hold, or would obey, is spelled out, as in `\\x07`."""
    if text.isprintable():
        return text
    return _UNPRINTABLE.sub(lambda found: " " if found[0] in "\t\n\r" else ascii(found[0])[1:-1], text)


def printable_data(data: Any) -> Any:
    """Nested lists and dictionaries, with every text made printable."""
    if isinstance(data, str):
        return printable(data)
    if isinstance(data, dict):
        return {key: printable_data(value) for key, value in data.items()}
    return [printable_data(item) for item in data] if isinstance(data, list | tuple) else data


@cache
def labels(lang: Lang) -> dict[str, str]:
    """The fixed sentences of the HTML, PDF and BCF reports."""
    return {key: Text(*pair)(lang) for key, pair in translations("labels.yaml").items()}


@cache
def translations(name: str) -> dict[str, Any]:
    text = (Path(__file__).parent / name).read_text(encoding="utf-8")
    return dict(yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader)))


@cache
def glossary() -> dict[str, Any]:
    """How the names in rules are printed: the files of `glossary/`, one for each family of rules, as one."""
    merged: dict[str, Any] = {}
    for path in sorted(Path(__file__).with_name("glossary").glob("*.yaml")):
        for key, entries in translations(f"glossary/{path.name}").items():
            merged[key] = (
                [*merged.get(key, []), *entries] if isinstance(entries, list) else merged.get(key, {}) | entries
            )
    return merged
