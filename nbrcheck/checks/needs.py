"""Group what findings lack by model field, and say how to supply each."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

from nbrcheck.checks.field_names import field_label, without_keys
from nbrcheck.checks.result import Finding, Need
from nbrcheck.language.values import Lack
from nbrcheck.model.fields import describe
from nbrcheck.model.text import Lang, Text

_REASONS = 4
_SPECIAL = {
    "exposure": Text(
        "pass --exposure II, or write `exposure: II` under `project`",
        "use --exposure II, ou escreva `exposure: II` em `project`",
    ),
    "aggregate": Text("write `aggregate: 19 mm` under `project`", "escreva `aggregate: 19 mm` em `project`"),
    "water_cement": Text("write `water_cement: 0.55` under `project`", "escreva `water_cement: 0.55` em `project`"),
    "concrete": Text(
        "pass --concrete C30, or write `concrete: C30` on the element or in `defaults`",
        "use --concrete C30, ou escreva `concrete: C30` no elemento ou em `defaults`",
    ),
    "forces": Text(
        "add a table of forces (element, case, state, N (kN), M (kN.m), V (kN)), or `forces` on the element",
        "acrescente uma tabela de esforços (elemento, caso, estado, N (kN), M (kN.m), V (kN)), ou `forces` no elemento",
    ),
    "borehole": Text(
        "add the log under `boreholes` or as a table, and write `borehole: SP1` on the element or in `defaults`",
        "inclua o boletim em `boreholes` ou em uma tabela, e escreva `borehole: SP1` no elemento ou em `defaults`",
    ),
    "reinforcement": Text(
        "export the IFC with its bars, or list them under `reinforcement` or in a table of bars",
        "exporte o IFC com as armaduras, ou liste-as em `reinforcement` ou em uma tabela de armaduras",
    ),
}
_ON_ELEMENT = Text("write `{entry}` on the element or in `defaults`", "escreva `{entry}` no elemento ou em `defaults`")
_UNDER = Text("write `{entry}` under `{parent}`", "escreva `{entry}` em `{parent}`")


def needs_of(findings: Iterable[Finding], lacks: Iterable[tuple[str, Lack]], lang: Lang) -> list[Need]:
    """Each of `lacks` comes with its rule's id."""
    reasons: dict[str, set[str]] = {}
    others: dict[tuple[str, str], set[str | None]] = {}
    for rule, lack in lacks:
        others.setdefault((rule, lack.field), set()).add(lack.owner_id)
        reasons.setdefault(lack.field, set()).update([lack.why(lang).rstrip(".")] if lack.why else [])
    counts: Counter[str] = Counter()
    elements: dict[str, dict[str, None]] = {}
    owners: dict[str, set[str]] = {}
    for (_, field), ids in others.items():
        owners.setdefault(field, set()).update(filter(None, ids))
    for finding in findings:
        for field in finding.missing:
            counts[field] += 1
            elements.setdefault(field, {})[finding.element] = None
            if None in others.get((finding.rule, field), (None,)):
                owners.setdefault(field, set()).add(finding.element)
    ranked = sorted(counts, key=lambda field: (-counts[field], field))
    return [
        _need(field, sorted(reasons.get(field, ())), counts[field], list(elements[field]), lang)._replace(
            owners=sorted(owners[field])
        )
        for field in ranked
    ]


def _need(field: str, reasons: list[str], findings: int, elements: list[str], lang: Lang) -> Need:
    known = describe(field)
    parent, _, name = field.rpartition(".")
    entry = f"{name}: {known.example}" if known and known.example else name
    how = (_SPECIAL.get(field) or (_UNDER if parent else _ON_ELEMENT).fill(entry=entry, parent=parent))(lang)
    why = without_keys("; ".join(reasons[:_REASONS] + ["…"] * (len(reasons) > _REASONS)), lang)
    return Need(field, field_label(field, lang), f"{how} ({why})" if why else how, findings, elements, why)
