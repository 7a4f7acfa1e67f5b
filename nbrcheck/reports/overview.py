"""What the HTML and the PDF both say about a check as a whole: who, what, on what basis, and what is left out."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Any

from nbrcheck.checks.field_names import field_label
from nbrcheck.checks.item_numbers import by_clause
from nbrcheck.checks.ledger import LEDGER
from nbrcheck.checks.result import WORST_FIRST, Finding, Result
from nbrcheck.model.review import ReviewProject
from nbrcheck.model.text import Lang, format_number
from nbrcheck.reports import words
from nbrcheck.reports.analysis_section import analysis_section
from nbrcheck.reports.assumptions import assumptions_of
from nbrcheck.reports.conclusion import conclusion, worst_statuses
from nbrcheck.reports.element_lists import Roll, is_member, name_of
from nbrcheck.reports.items import Group, utilisation
from nbrcheck.reports.listings import foundations, materials
from nbrcheck.reports.plans import plans_of
from nbrcheck.reports.symbols import in_words
from nbrcheck.version import __version__

_NAMES = 20
#: The most characters of figures and names that follow an assumption, rather than go to the annex.
_INLINE = 320


def overview(result: Result, groups: list[Group]) -> dict[str, Any]:
    """Texts in the result's language, ready to print."""
    lang, summary, roll = result.lang, result.summary, Roll(result)
    labels = words.labels(lang)
    by_rule: dict[str, list[Finding]] = defaultdict(list)
    for finding in result.findings:
        by_rule[finding.rule].append(finding)
    rules = sorted(by_rule.values(), key=lambda findings: (by_clause(_typical(findings)), findings[0].rule))
    return {
        "lang": lang,
        "version": __version__,
        "labels": {**labels, "about_scope": labels["about_scope_analysed" if result.analysis else "about_scope"]},
        "colours": words.COLOURS,
        "project": project_name(result),
        "facts": list(_facts(result)),
        "parties": list(parties(result.project, lang)),
        "inputs": [file._asdict() for file in result.inputs],
        "verdict": conclusion(result, groups),
        "counts": [
            {"status": status, "name": words.STATUS[status](lang), "count": words.count(summary[status], lang)}
            for status in WORST_FIRST
            if summary[status] or status in ("fail", "missing_data", "pass")
        ],
        "kinds": list(_kinds(result)),
        "standards": standards(result),
        "settings": list(_settings(result)),
        "methods": _methods(result),
        "assumptions": list(_assumptions(result, roll)),
        "materials": [table._asdict() for table in [materials(result)] if table],
        "listings": [table._asdict() for table in foundations(result)],
        "analysis": analysis_section(result),
        "plans": [plan._asdict() for plan in plans_of(result, groups)],
        "notes": notes(result),
        "needs": list(_needs(result, roll)),
        "left_out": list(left_out(result)),
        "not_covered": [
            {"standard": standard, "clauses": [f"{words.clause_name(c, lang)} {title}".strip() for c, title in clauses]}
            for standard, clauses in result.not_covered.items()
        ],
        "weak": list(_weak(result, rules)),
        "rules": [_rule(result, findings) for findings in rules],
    }


def _typical(findings: list[Finding]) -> Finding:
    """One that cites the rule's most frequent clause."""
    clause = Counter(finding.clause for finding in findings).most_common(1)[0][0]
    return next(finding for finding in findings if finding.clause == clause)


def project_name(result: Result) -> str:
    return result.project.name or ", ".join(file.file for file in result.inputs[:1])


def _facts(result: Result) -> Iterator[tuple[str, str]]:
    labels = words.labels(result.lang)
    if result.project.structure:
        yield labels["structure"], labels[result.project.structure]
    yield from review_facts(result.project, result.lang)
    yield labels["files"], "; ".join(file.file for file in result.inputs)


def review_facts(project: ReviewProject, lang: Lang) -> Iterator[tuple[str, str]]:
    for key in ("address", "revision", "date"):
        if value := getattr(project, key):
            yield words.labels(lang)[key], words.date_name(value, lang)


def parties(project: ReviewProject, lang: Lang) -> Iterator[dict[str, str]]:
    for role in ("client", "designer", "reviewer"):
        fields = {key: getattr(getattr(project, role), key, None) or "" for key in ("name", "company", "crea", "art")}
        yield {"key": role, "role": words.labels(lang)[role], **fields}


def _kinds(result: Result) -> Iterator[dict[str, Any]]:
    """For each kind, how many elements have each status as their worst."""
    kinds: dict[str, Counter[str]] = defaultdict(Counter)
    for element, status in worst_statuses(result).items():
        if is_member(result.elements_by_id[element]):
            kinds[result.elements_by_id[element].kind][status] += 1
    for kind, counts in sorted(kinds.items(), key=lambda item: (-item[1].total(), item[0])):
        shares = [
            {"status": status, "name": words.status_name(status, result.lang), "count": counts[status]}
            for status in words.COLOURS
            if counts[status]
        ]
        yield {"name": words.kind_name(kind, result.lang).capitalize(), "total": counts.total(), "shares": shares}


def standards(result: Result) -> list[str]:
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
        if text:
            yield field_label(f"project.{key}", lang), text


def _methods(result: Result) -> list[tuple[str, str]]:
    """The published methods and customs behind decided findings, each with the checks that follow it."""
    sources: dict[str, list[str]] = defaultdict(list)
    for name in sorted({finding.rule for finding in result.findings if finding.status != "missing_data"}):
        if (source := result.rules[name].source) and not name.startswith(f"{LEDGER}/"):
            sources[source].append(result.rules[name].title)
    return [("; ".join(dict.fromkeys(titles)), source) for source, titles in sources.items()]


def _assumptions(result: Result, roll: Roll) -> Iterator[dict[str, Any]]:
    """`whole` has what `elements` cuts short, and the figures of each element where they vary."""
    for assumption in assumptions_of(result):
        brief, cut = roll.brief(assumption.elements, _NAMES)
        cases = assumption.cases.items() if cut or len(assumption.cases) > 1 else ()
        whole = [": ".join(filter(None, (figures, roll.whole(elements)))) for figures, elements in cases]
        if len(whole) > 1 and sum(map(len, whole)) < _INLINE:
            brief, whole = ". ".join(whole), []
        checks = "; ".join(assumption.checks)
        yield {
            "text": assumption.text,
            "checks": checks,
            "items": ", ".join(assumption.items),
            "elements": brief,
            "whole": whole,
        }


def notes(result: Result) -> list[dict[str, str]]:
    """The warnings first. `whole` names every element of a note whose text does not."""
    roll, known = Roll(result), result.elements_by_id

    def whole(about: tuple[str, ...]) -> str:
        members = roll.whole(each for each in about if each in known)
        return ", ".join(filter(None, (members, *(each for each in about if each not in known))))

    return [
        {"level": note.level, "text": text, "whole": whole(note.elements)}
        for text, note in {n.text: n for n in sorted(result.notes, key=lambda n: n.level != "warning")}.items()
    ]


def _needs(result: Result, roll: Roll) -> Iterator[dict[str, Any]]:
    blocked: dict[str, Counter[str]] = defaultdict(Counter)
    for finding in result.findings:
        for field in finding.missing:
            blocked[field][result.rules[finding.rule].title] += 1
    for need in result.needs:
        brief, cut = roll.brief(need.elements, _NAMES)
        yield {
            "why": need.why,
            "counted": words.counted("checks", need.findings, result.lang),
            "whole": [roll.whole(need.elements)] if cut else [],
            "field": need.field,
            "label": need.label,
            # Every second piece is code.
            "how": (need.how[:1].upper() + need.how[1:] + ".").split("`"),
            "count": words.count(need.findings, result.lang),
            "elements": brief,
            "checks": [title for title, _ in blocked[need.field].most_common()],
        }


def left_out(result: Result) -> Iterator[tuple[str, str]]:
    labels = words.labels(result.lang)
    for key, globs in (("selected", result.select), ("ignored", result.ignore)):
        if globs:
            yield labels[key], ", ".join(globs)
    kinds: dict[str, list[str]] = defaultdict(list)
    for element in filter(is_member, map(result.elements_by_id.__getitem__, result.unchecked)):
        kinds[words.kind_name(element.kind, result.lang)].append(element.id)
    for kind, elements in kinds.items():
        yield f"{labels['no_rule']}: {kind} ({len(elements)})", Roll(result).whole(elements)


def _weak(result: Result, rules: list[list[Finding]]) -> Iterator[dict[str, str]]:
    """The limits behind verdicts that rest on one source or none."""
    for evidence in ("unverified", "single_source"):
        for findings in rules:
            if weak := [f for f in findings if f.evidence == evidence and f.status not in ("missing_data", "error")]:
                yield {
                    "title": result.rules[weak[0].rule].title,
                    "reference": "; ".join(
                        words.reference(f, result.lang) for f in {f.clause: f for f in weak}.values()
                    ),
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
