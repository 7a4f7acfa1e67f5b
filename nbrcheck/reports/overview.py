"""What the HTML and the PDF both say about a check as a whole: who, what, on what basis, and what is left out."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Any

from nbrcheck.checks.result import WORST_FIRST, Finding, Result
from nbrcheck.model.fields import describe
from nbrcheck.model.text import format_number
from nbrcheck.reports import words
from nbrcheck.reports.element_lists import name_of, names_of
from nbrcheck.reports.items import Group, by_clause, utilisation
from nbrcheck.reports.symbols import in_words
from nbrcheck.version import __version__

_NAMES = 8
_UNCHECKED_NAMES = 40
_NUMBER = re.compile(r"\d+(?:[.,]\d+)*")


def overview(result: Result, groups: list[Group]) -> dict[str, Any]:
    """Texts in the result's language, ready to print."""
    lang, summary = result.lang, result.summary
    by_rule: dict[str, list[Finding]] = defaultdict(list)
    for finding in result.findings:
        by_rule[finding.rule].append(finding)
    rules = sorted(by_rule.values(), key=lambda findings: (by_clause(_typical(findings)), findings[0].rule))
    return {
        "lang": lang,
        "version": __version__,
        "labels": words.labels(lang),
        "colours": words.COLOURS,
        "project": result.project.name or ", ".join(file.file for file in result.inputs[:1]),
        "facts": list(_facts(result)),
        "parties": list(_parties(result)),
        "inputs": [file._asdict() for file in result.inputs],
        "verdict": _verdict(result, groups),
        "counts": [
            {"status": status, "name": words.STATUS[status](lang), "count": words.count(summary[status], lang)}
            for status in WORST_FIRST
            if summary[status] or status in ("fail", "missing_data", "pass")
        ],
        "kinds": list(_kinds(result)),
        "standards": _standards(result),
        "settings": list(_settings(result)),
        "methods": _methods(result),
        "assumptions": _assumptions(result),
        "notes": _notes(result),
        "needs": list(_needs(result)),
        "left_out": list(_left_out(result)),
        "not_covered": [
            {"standard": standard, "clauses": [f"{words.clause_name(c, lang)} {title}".strip() for c, title in clauses]}
            for standard, clauses in result.not_covered.items()
        ],
        "weak": list(_weak(result, rules)),
        "rules": [_rule(result, findings) for findings in rules],
    }


def verdicts(result: Result) -> dict[str, str]:
    """The worst status of each element."""
    ranks: dict[str, int] = {}
    for finding in result.findings:
        ranks[finding.element] = min(WORST_FIRST.index(finding.status), ranks.get(finding.element, len(WORST_FIRST)))
    return {e.id: WORST_FIRST[ranks[e.id]] if e.id in ranks else "unchecked" for e in result.elements}


def _typical(findings: list[Finding]) -> Finding:
    """One that cites the rule's most frequent clause."""
    clause = Counter(finding.clause for finding in findings).most_common(1)[0][0]
    return next(finding for finding in findings if finding.clause == clause)


def _facts(result: Result) -> Iterator[tuple[str, str]]:
    project, labels = result.project, words.labels(result.lang)
    if project.structure:
        yield labels["structure"], labels[project.structure]
    for key in ("address", "revision", "date"):
        if value := getattr(project, key):
            yield labels[key], re.sub(r"^(\d{4})-(\d\d)-(\d\d)$", labels["date_order"], value)


def _parties(result: Result) -> Iterator[dict[str, str]]:
    for role in ("client", "designer", "reviewer"):
        party = getattr(result.project, role)
        fields = {key: getattr(party, key, None) or "" for key in ("name", "company", "crea", "art")}
        yield {"key": role, "role": words.labels(result.lang)[role], **fields}


def _verdict(result: Result, groups: list[Group]) -> dict[str, str]:
    lang, summary, labels = result.lang, result.summary, words.labels(result.lang)
    status, key = {0: ("pass", "conforms"), 1: ("fail", "fails"), 2: ("error", "broke"), 3: ("warning", "incomplete")}[
        result.exit_code()
    ]
    decided = len(result.findings) - summary["missing_data"] - summary["error"]
    if summary["fail"]:
        status, key = "fail", "fails"
    elif not result.judged:
        key = "nothing" if status != "error" else key
    items = Counter(group.key.status for group in groups)
    sizes = {
        "decided": decided,
        "error": items["error"],
        "fail": items["fail"],
        "failing": len({finding.element for finding in result.findings if finding.status == "fail"}),
        "warning": items["warning"],
        "waived": summary["waived"],
        "lapsed": sum(1 for finding in result.findings if finding.waiver and finding.waiver.lapsed),
        "missing": summary["missing_data"],
        "unchecked": len(result.unchecked),
    }
    said = [
        labels[f"said_{name}"].split(" | ")[size > 1].format(n=words.count(size, lang))
        for name, size in sizes.items()
        if size
    ]
    said += [labels["said_narrowed"]] if result.select or result.ignore else []
    return {"status": status, "title": labels[f"verdict_{key}"], "text": " ".join(said)}


def _kinds(result: Result) -> Iterator[dict[str, Any]]:
    """For each kind, how many elements have each status as their worst."""
    kinds: dict[str, Counter[str]] = defaultdict(Counter)
    for element, status in verdicts(result).items():
        kinds[result.elements_by_id[element].kind][status] += 1
    for kind, counts in sorted(kinds.items(), key=lambda item: (-item[1].total(), item[0])):
        shares = [
            {"status": status, "name": words.status_name(status, result.lang), "count": counts[status]}
            for status in words.COLOURS
            if counts[status]
        ]
        yield {"name": words.kind_name(kind, result.lang).capitalize(), "total": counts.total(), "shares": shares}


def _standards(result: Result) -> list[str]:
    cited = {(f.standard, f.edition, result.rules[f.rule].withdrawn) for f in result.findings if f.edition}
    withdrawn = f" ({words.labels(result.lang)['withdrawn']})"
    return [words.standard_name(name, year, result.lang) + withdrawn * gone for name, year, gone in sorted(cited)]


def _settings(result: Result) -> Iterator[tuple[str, str]]:
    project, lang = result.project, result.lang
    shown: dict[str, str | None] = {"exposure": project.exposure}
    for key, scale, unit in (("aggregate", 1e3, " mm"), ("water_cement", 1, ""), ("tonne_force", 1e-3, " kN")):
        if value := getattr(project, key):
            shown[key] = format_number(value * scale, lang, 6) + unit
    chosen = {f"methods.{key}": in_words(value, lang) for key, value in project.methods if isinstance(value, str)}
    for key, text in (shown | chosen).items():
        if text and (known := describe(f"project.{key}")):
            yield known.label(lang), text


def _methods(result: Result) -> list[tuple[str, str]]:
    """The published methods and customs behind decided findings, each with the checks that follow it."""
    sources: dict[str, list[str]] = defaultdict(list)
    for name in sorted({finding.rule for finding in result.findings if finding.status != "missing_data"}):
        if source := result.rules[name].source:
            sources[source].append(result.rules[name].title)
    return [("; ".join(dict.fromkeys(titles)), source) for source, titles in sources.items()]


def _assumptions(result: Result) -> list[dict[str, str]]:
    """Sentences that differ only in their numbers count as one, of which the first is shown."""
    elements: dict[str, dict[str, None]] = defaultdict(dict)
    for finding in result.findings:
        for text in finding.assumptions:
            elements[text][finding.element] = None
    alike: dict[str, list[str]] = defaultdict(list)
    for text in elements:
        alike[_NUMBER.sub("#", text)].append(text)
    merged = [(texts, {element: None for text in texts for element in elements[text]}) for texts in alike.values()]
    varies = f" {words.labels(result.lang)['figures_vary']}"
    return [
        {"text": words.typeset_units(texts[0]) + varies * (len(texts) > 1), "elements": names_of(ids, result, 3)}
        for texts, ids in sorted(merged, key=lambda pair: -len(pair[1]))
    ]


def _notes(result: Result) -> list[dict[str, str]]:
    notes = dict.fromkeys((note.level, note.text) for note in sorted(result.notes, key=lambda n: n.level != "warning"))
    return [{"level": level, "text": text} for level, text in notes]


def _needs(result: Result) -> Iterator[dict[str, Any]]:
    blocked: dict[str, Counter[str]] = defaultdict(Counter)
    for finding in result.findings:
        for field in finding.missing:
            blocked[field][result.rules[finding.rule].title] += 1
    for need in result.needs:
        yield {
            "field": need.field,
            "label": need.label,
            # Every second piece is code.
            "how": (need.how[:1].upper() + need.how[1:] + ".").split("`"),
            "count": words.count(need.findings, result.lang),
            "elements": names_of(need.elements, result, _NAMES),
            "checks": [title for title, _ in blocked[need.field].most_common()],
        }


def _left_out(result: Result) -> Iterator[tuple[str, str]]:
    labels = words.labels(result.lang)
    for key, globs in (("selected", result.select), ("ignored", result.ignore)):
        if globs:
            yield labels[key], ", ".join(globs)
    kinds: dict[str, list[str]] = defaultdict(list)
    for element in result.unchecked:
        kinds[words.kind_name(result.elements_by_id[element].kind, result.lang)].append(element)
    for kind, elements in kinds.items():
        yield f"{labels['no_rule']}: {kind} ({len(elements)})", names_of(elements, result, _UNCHECKED_NAMES)


def _weak(result: Result, rules: list[list[Finding]]) -> Iterator[dict[str, str]]:
    """The limits behind verdicts that rest on one source or none."""
    for evidence in ("unverified", "single_source"):
        for findings in rules:
            if weak := [f for f in findings if f.evidence == evidence and f.status not in ("missing_data", "error")]:
                yield {
                    "title": result.rules[weak[0].rule].title,
                    "reference": "; ".join(dict.fromkeys(words.reference(finding, result.lang) for finding in weak)),
                    "evidence": words.EVIDENCE[weak[0].evidence](result.lang),
                    "count": words.count(len(weak), result.lang),
                }


def _rule(result: Result, findings: list[Finding]) -> dict[str, Any]:
    counts = Counter(finding.status for finding in findings)
    worst = max(findings, key=lambda finding: -1 if finding.utilisation is None else finding.utilisation)
    return {
        "id": worst.rule,
        "title": result.rules[worst.rule].title,
        "reference": words.reference(_typical(findings), result.lang),
        "counts": {status: words.count(count, result.lang) for status, count in counts.items()},
        "utilisation": utilisation(worst, result.lang),
        "worst": "" if worst.utilisation is None else name_of(worst.element, result),
    }
