"""Like findings as numbered items. The PDF, the HTML and the BCF share the numbers."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from nbrcheck.checks.result import WORST_FIRST, Finding, Result, Status
from nbrcheck.model.text import Lang, format_number
from nbrcheck.reports import words
from nbrcheck.reports.element_lists import name_of

#: The statuses whose groups get a number, in the order of the report.
NUMBERED: tuple[Status, ...] = ("error", "fail", "warning", "waived")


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
    #: As in `NC-3`; empty for passes and missing data.
    number: str = ""

    @property
    def worst(self) -> Finding:
        return self.findings[0]

    @property
    def elements(self) -> list[str]:
        return list(dict.fromkeys(finding.element for finding in self.findings))


class Row(NamedTuple):
    """Findings of one group that read the same but for their element."""

    where: str
    found: str
    required: str
    utilisation: str
    waiver: str
    elements: list[str]


def groups_of(result: Result) -> list[Group]:
    """By status, then severity, then standard and clause."""
    found: dict[Key, list[Finding]] = {}
    for finding in result.findings:
        last = finding.steps[-1] if finding.steps and finding.status in NUMBERED else None
        requirement = last.formula if last and last.name == "require" else ""
        kind = result.elements_by_id[finding.element].kind
        found.setdefault(Key(finding.status, finding.rule, finding.clause or "", kind, requirement), []).append(finding)
    groups = [Group(key, sorted(alike, key=lambda f: -(f.utilisation or 0))) for key, alike in found.items()]
    severities = list(words.SEVERITY)
    groups.sort(
        key=lambda g: (WORST_FIRST.index(g.key.status), severities.index(g.worst.severity), by_clause(g.worst), g.key)
    )
    numbers: Counter[Status] = Counter()
    for group in groups:
        if (status := group.key.status) in NUMBERED:
            numbers[status] += 1
            group.number = f"{words.labels(result.lang)['prefix_' + status]}-{numbers[status]}"
    return groups


def by_clause(finding: Finding) -> tuple[bool, str, list[str]]:
    """Sorts standards before methods and customs, and clause 9 before clause 17."""
    return finding.edition is None, finding.standard, [part.zfill(3) for part in (finding.clause or "").split(".")]


def heading(group: Group, result: Result) -> dict[str, str]:
    """What every report says of a group as a whole."""
    lang, worst, rule = result.lang, group.worst, result.rules[group.key.rule]
    found, required = figures(worst, result)
    return {
        "number": group.number,
        "status": group.key.status,
        "rule": rule.id,
        "title": rule.title,
        "kind": words.kind_name(group.key.kind, lang),
        "reference": words.reference(worst, lang),
        "source": rule.source or "",
        "severity": words.SEVERITY[worst.severity](lang),
        "evidence": "" if worst.evidence == "corroborated" else words.EVIDENCE[worst.evidence](lang),
        "remedy": (rule.remedy or "") if group.key.status in ("fail", "warning") else "",
        "elements": words.count(len(group.elements), lang),
        "worst": name_of(worst.element, result),
        "found": found,
        "required": required,
    }


def figures(finding: Finding, result: Result) -> tuple[str, str]:
    """What was found and what is required; where there are no numbers, the verdict in words."""
    found, required = words.found_and_required(finding, result.lang)
    if not found:
        return finding.verdict.removeprefix(result.rules[finding.rule].title + ": ").rstrip("."), ""
    return words.typeset_units(found), words.typeset_units(required)


def utilisation(finding: Finding, lang: Lang) -> str:
    """A miss never rounds to 100 %."""
    used = finding.utilisation
    if used is None:
        return ""
    if used >= 10:
        return "> 999 %"
    return "> 100 %" if 1 < used < 1.005 else f"{format_number(round(used * 100), lang)} %"


def waiver_of(finding: Finding, lang: Lang) -> str:
    if not (waiver := finding.waiver):
        return ""
    labels = words.labels(lang)
    accepted = f" {labels['accepted_value']}: {waiver.value}." if waiver.value else ""
    who = ", ".join(filter(None, (waiver.by, waiver.date)))
    said = labels["waiver_lapsed" if waiver.lapsed else "waiver_holds"].format(who=who)
    return f"{said} “{waiver.justification}”{accepted}"


def rows_of(group: Group, result: Result) -> list[Row]:
    rows: dict[tuple[str, str, str, str, str], list[str]] = {}
    for finding in group.findings:
        where, used = words.whereabouts(finding, result.lang), utilisation(finding, result.lang)
        found, required = figures(finding, result)
        rows.setdefault((where, found, required, used, waiver_of(finding, result.lang)), []).append(finding.element)
    return [Row(*key, elements) for key, elements in rows.items()]


def fair_share(sizes: Sequence[int], total: int) -> int:
    """The most that each of several lists may keep, so that together they keep about `total`. At least one."""
    for done, size in enumerate(sorted(sizes)):
        if size * (len(sizes) - done) > total:
            return max(1, total // (len(sizes) - done))
        total -= size
    return max(sizes, default=1)
