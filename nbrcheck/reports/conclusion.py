"""What a check comes to, in a few sentences. Every report counts in the same way: checks, items and elements."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from functools import partial
from typing import Any

from nbrcheck.checks.result import WORST_FIRST, Result
from nbrcheck.reports import words
from nbrcheck.reports.element_lists import is_member
from nbrcheck.reports.items import Group

_NEEDS = 4
_VERDICTS = {0: ("pass", "conforms"), 1: ("fail", "fails"), 2: ("error", "broke"), 3: ("warning", "incomplete")}


def conclusion(result: Result, groups: list[Group]) -> dict[str, Any]:
    """Its `status`, `title`, `sentences`, their `text`, and the `advice` that follows from it."""
    summary, labels = result.summary, words.labels(result.lang)
    status, key = _VERDICTS[result.exit_code()]
    if summary["fail"]:
        status, key = "fail", "fails"
    elif not result.judged and status != "error":
        key = "nothing"
    sentences = list(_sentences(result, groups))
    advice = [labels[f"advice_{key}"], *[labels["advice_also"]] * (key == "fails" and not result.complete)]
    return {
        "status": status,
        "title": labels[f"verdict_{key}"],
        "sentences": sentences,
        "text": " ".join(sentences),
        "advice": " ".join(advice),
    }


def worst_statuses(result: Result) -> dict[str, str]:
    """The worst status of each element."""
    order, ranks = {status: rank for rank, status in enumerate(WORST_FIRST)}, dict[str, int]()
    for finding in result.findings:
        ranks[finding.element] = min(order[finding.status], ranks.get(finding.element, len(order)))
    return {e.id: WORST_FIRST[ranks[e.id]] if e.id in ranks else "unchecked" for e in result.elements}


def _sentences(result: Result, groups: list[Group]) -> Iterator[str]:
    lang, summary, labels = result.lang, result.summary, words.labels(result.lang)
    members = {element.id for element in result.elements if is_member(element)}
    counted = partial(words.counted, lang=lang)
    worst = Counter(status for element, status in worst_statuses(result).items() if element in members)
    yield labels["said_all"].format(
        elements=counted("elements", len(members)),
        checks=counted("checks", len(result.findings)),
        clear=words.count(worst["pass"], lang),
    )
    for status in WORST_FIRST[:-1]:
        if own := [group for group in groups if group.key.status == status]:
            reached = len({finding.element for group in own for finding in group.findings} & members)
            yield labels[f"said_{status}"].format(
                items=counted("items", len(own)),
                checks=counted("checks", summary[status]),
                where=labels["said_where"].format(elements=counted("elements", reached)) * bool(reached),
                needs="; ".join(need.label for need in result.needs[:_NEEDS]),
            )
        if status == "warning" and (met := [group.number for group in own if group.is_met]):
            yield labels["said_met"].format(items=counted("items", len(met)))
    if lapsed := sum(1 for finding in result.findings if finding.waiver and finding.waiver.lapsed):
        yield labels["said_lapsed"].format(checks=counted("checks", lapsed))
    if unchecked := len(members.intersection(result.unchecked)):
        yield labels["said_unchecked"].format(elements=counted("elements", unchecked))
    if result.select or result.ignore:
        yield labels["said_narrowed"]
