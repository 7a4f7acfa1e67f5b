"""Like findings as numbered items. The PDF, the HTML and the BCF share the numbers."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from nbrcheck.checks.item_numbers import by_gravity, by_number, is_met, requirement_of
from nbrcheck.checks.result import WORST_FIRST, Finding, Result, Status
from nbrcheck.model.review import Comment
from nbrcheck.model.text import Lang, format_number
from nbrcheck.reports import words
from nbrcheck.reports.element_lists import name_of


class Key(NamedTuple):
    """What like findings share. It holds in every language, and from one submission to the next."""

    status: Status
    rule: str
    clause: str
    kind: str
    requirement: str


@dataclass
class Group:
    key: Key
    #: The worst comes first.
    findings: list[Finding]
    #: As in `NC-3`; empty for passes and missing data. What is waived of an item is a group with the same number.
    number: str = ""

    @property
    def worst(self) -> Finding:
        return self.findings[0]

    @property
    def is_met(self) -> bool:
        return is_met(self.findings)

    @property
    def elements(self) -> list[str]:
        return list(dict.fromkeys(finding.element for finding in self.findings))


class Row(NamedTuple):
    """Findings of one group that read the same but for their element."""

    where: str
    found: str
    required: str
    utilisation: str
    #: Its waiver, or what the analysis says of it.
    remark: str
    elements: list[str]


def groups_of(result: Result) -> list[Group]:
    """By status; then items by their numbers, and the rest by severity, standard and clause."""
    found: dict[tuple[Status, str, str, str, str], list[Finding]] = {}
    elements = result.elements_by_id
    for f in result.findings:
        kind = elements.get(f.cause or f.element, elements[f.element]).kind
        found.setdefault((f.status, f.rule, f.clause or "", kind, f.item or ""), []).append(f)
    groups = []
    for (status, rule, clause, kind, number), alike in found.items():
        key = Key(status, rule, clause, kind, requirement_of(alike[0]) if number else "")
        groups.append(Group(key, sorted(alike, key=worst_first), number))
    return sorted(
        groups, key=lambda g: (WORST_FIRST.index(g.key.status), by_number(g.number), by_gravity(g.worst), g.key)
    )


def worst_first(finding: Finding) -> tuple[bool, float]:
    """A cause comes before what follows from it."""
    return finding.cause is not None, -(finding.utilisation or 0)


def heading(group: Group, result: Result) -> dict[str, Any]:
    """What every report says of a group as a whole."""
    lang, worst, rule = result.lang, group.worst, result.rules[group.key.rule]
    found, required = figures(worst, result)
    labels, is_open = words.labels(lang), group.key.status in ("fail", "warning")
    return {
        "number": group.number,
        "status": group.key.status,
        "rule": rule.id,
        "title": rule.title,
        "kind": words.kind_name(group.key.kind, lang),
        "reference": words.reference(worst, lang),
        "source": rule.source or "",
        "severity": labels["met_unpassed"] if group.is_met else words.SEVERITY[worst.severity](lang),
        "is_met": group.is_met,
        "evidence": "" if worst.evidence == "corroborated" else words.EVIDENCE[worst.evidence](lang),
        "remedy": (_way_out(group, result) or rule.remedy or "") if is_open else "",
        "elements": words.count(len(group.elements), lang),
        "worst": name_of(worst.element, result),
        "checks": words.count(len(group.findings), lang),
        "comments": comments_on(group.number, result.comments, lang),
        "found": found,
        "required": required,
    }


def _way_out(group: Group, result: Result) -> str:
    """Nothing is wrong with a member that meets its forces, so the rule's remedy would mislead."""
    if not group.is_met:
        return ""
    return words.labels(result.lang)["confirm_loads" if any(f.missing for f in group.findings) else "ask_for_forces"]


def figures(finding: Finding, result: Result) -> tuple[str, str]:
    """What was found and what is required; where there are no numbers, the verdict in words."""
    found, required = words.found_and_required(finding, result.lang)
    if not found:
        return finding.verdict.removeprefix(result.rules[finding.rule].title + ": ").rstrip(".") + _because(finding), ""
    return words.typeset_units(found), words.typeset_units(required)


def _because(finding: Finding) -> str:
    """A bare "not met" tells a designer nothing, and the rule's first remark says what was seen."""
    bare = finding.item and finding.relation is None and finding.status != "error"
    return f". {finding.assumptions[0]}" if bare and finding.assumptions else ""


def utilisation(finding: Finding, lang: Lang) -> str:
    """A miss never rounds to 100 %."""
    used = finding.utilisation
    if used is None:
        return ""
    if used >= 10:
        return "> 999 %"
    return "> 100 %" if 1 < used < 1.005 else f"{format_number(round(used * 100), lang)} %"


def remark_on(finding: Finding, lang: Lang) -> str:
    """Where there are no figures, the verdict stands for them, and has the caveat already."""
    is_due = finding.status != "waived" and finding.relation and finding.utilisation is not None
    return f"{words.typeset_units(finding.caveat) if is_due else ''} {waiver_of(finding, lang)}".strip()


def waiver_of(finding: Finding, lang: Lang) -> str:
    if not (waiver := finding.waiver):
        return ""
    labels = words.labels(lang)
    accepted = f" {labels['accepted_value']}: {_accepted(waiver.value, lang)}." if waiver.value else ""
    who = ", ".join(filter(None, (waiver.by, words.date_name(waiver.date, lang))))
    said = labels["waiver_lapsed" if waiver.lapsed else "waiver_holds"].format(who=who)
    return f"{said} “{waiver.justification}”{accepted}"


def _accepted(value: str, lang: Lang) -> str:
    """Three figures after a point may be thousands, and are left as they were typed."""
    return words.typeset_units(re.sub(r"\.(?!\d{3}\b)(?=\d)", ",", value) if lang == "pt" else value)


def comments_on(number: str, comments: Iterable[Comment], lang: Lang) -> list[str]:
    return [comment_text(comment, lang) for comment in comments if number and comment.item == number]


def comment_text(comment: Comment, lang: Lang) -> str:
    """As in `Designer (A. Lima, 2026-03-31), corrected: Bars moved.`"""
    labels = words.labels(lang)
    who = ", ".join(filter(None, (comment.by, words.date_name(comment.date, lang))))
    head = labels["designer" if comment.from_designer else "reviewer"] + (f" ({who})" if who else "")
    reply = f", {labels[f'reply_{comment.reply}']}" if comment.reply else ""
    return head + reply + (f": {comment.text}" if comment.text else ".")


def rows_of(group: Group, result: Result) -> list[Row]:
    rows: dict[tuple[str, str, str, str, str], list[str]] = {}
    for finding in group.findings:
        where, used = words.whereabouts(finding, result.lang), utilisation(finding, result.lang)
        found, required = figures(finding, result)
        rows.setdefault((where, found, required, used, remark_on(finding, result.lang)), []).append(finding.element)
    return [Row(*key, elements) for key, elements in rows.items()]


def fair_share(sizes: Sequence[int], total: int) -> int:
    """The most that each of several lists may keep, so that together they keep about `total`. At least one."""
    for done, size in enumerate(sorted(sizes)):
        if size * (len(sizes) - done) > total:
            return max(1, total // (len(sizes) - done))
        total -= size
    return max(sizes, default=1)
