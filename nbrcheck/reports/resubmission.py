"""The report of a resubmission, in each format: what became of every item, and what the designer replied."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from nbrcheck.model.text import Lang
from nbrcheck.reports import words
from nbrcheck.reports.archive import packed
from nbrcheck.reports.diff import HEADINGS, Change, Comparison, ItemChange, diff_data, doubt_of, edition_notes, state_of
from nbrcheck.reports.element_lists import in_order
from nbrcheck.reports.items import Key, comment_text
from nbrcheck.reports.output import require_report, write_atomically
from nbrcheck.reports.overview import parties, review_facts
from nbrcheck.reports.spreadsheet import csv_bytes
from nbrcheck.reports.workbook import Cell, Sheet, workbook_bytes
from nbrcheck.version import __version__

_VERDICTS = {0: ("pass", "closed"), 1: ("fail", "open"), 3: ("warning", "unproven")}
_COLUMNS = ("item", "status", "check", "kind", "clause", "elements", "earlier", "later", "comments")


def write_resubmission(comparison: Comparison, path: Path | str, lang: Lang) -> None:
    """Write the report that the extension names."""
    path = Path(path)
    require_report(path, comparison.paths)
    write_atomically(path, _rendered(comparison, path.suffix.lower(), lang))


def content(comparison: Comparison, lang: Lang) -> dict[str, Any]:
    """Texts ready to print. The titles of rules are in the language of the results."""
    old, new, labels = comparison.old, comparison.new, words.labels(lang)
    sides, outcomes = {labels["earlier"]: old, labels["later"]: new}, Counter(item.outcome for item in comparison.items)
    files = {
        name: "; ".join(filter(None, (side.review.revision, *(file.file for file in side.inputs))))
        for name, side in sides.items()
    }
    return {
        "lang": lang,
        "version": __version__,
        "labels": labels,
        "colours": words.COLOURS,
        "project": new.project or old.project or comparison.paths[1].name,
        "facts": [*review_facts(new.review, lang), *files.items()],
        "parties": list(parties(new.review, lang)),
        "inputs": [(name, file.file, file.sha256) for name, side in sides.items() for file in side.inputs],
        "verdict": _verdict(comparison, lang),
        "counts": [
            {"status": status, "name": labels[f"outcome_{outcome}"], "count": words.count(outcomes[outcome], lang)}
            for outcome, (_, status) in HEADINGS.items()
        ],
        "items": [_item(item, lang) for item in comparison.items],
    }


def _verdict(comparison: Comparison, lang: Lang) -> dict[str, Any]:
    labels, (status, key) = words.labels(lang), _VERDICTS[comparison.exit_code]
    sentences = [
        f"{labels[f'outcome_{outcome}']}: {', '.join(numbers)}."
        for outcome in HEADINGS
        if (numbers := [each.item.number for each in comparison.items if each.outcome == outcome])
    ]
    for each in comparison.items:
        if len(mixed := Counter(change.outcome for change in each.changes)) > 1:
            counts = (
                f"{labels[f'outcome_{key}'].lower()}, {words.count(mixed[key], lang)}" for key in HEADINGS if mixed[key]
            )
            sentences.append(labels["said_in_part"].format(item=each.item.number, counts="; ".join(counts)))
    if undecided := sum(finding.status in ("missing_data", "error") for finding in comparison.new.findings):
        sentences.append(labels["said_still_missing"].format(checks=words.counted("checks", undecided, lang)))
    unsettled = key == "unproven" or undecided or comparison.of("new") or comparison.of("still_open")
    advice = labels["advice_fails"] if key == "open" else labels["advice_incomplete"] if unsettled else ""
    return {
        "status": "warning" if status == "pass" and unsettled else status,
        "title": labels[f"verdict_{key}"],
        "sentences": sentences + edition_notes(comparison, lang) or [labels["none"]],
        "advice": advice,
    }


def _item(each: ItemChange, lang: Lang) -> dict[str, Any]:
    labels, is_settled = words.labels(lang), each.outcome in ("fixed", "waived")
    replies = [comment for comment in each.comments if comment.from_designer]
    position = next((comment.reply for comment in reversed(replies) if comment.reply), None)
    fixed = [(c.old.value, c.new.value) for c in each.changes if c.outcome == "fixed" and c.old and c.new]
    remarks = {
        labels["same_value"]: fixed and all(old is not None and old == new for old, new in fixed),
        labels["no_reply"]: not replies and each.outcome != "new" and not is_settled,
        labels["unproven_reply"]: position == "corrected" and not is_settled,
        labels["renumbered"].format(number=each.renumbered): each.renumbered,
    }
    rows: dict[tuple[str, ...], list[Change]] = {}
    for change in each.changes:
        rows.setdefault(_states(change, lang), []).append(change)
    status = HEADINGS[each.outcome][1]
    return {
        "number": each.item.number,
        "status": "warning" if status == "fail" and each.item.number.startswith("AL") else status,
        "outcome": labels[f"outcome_{each.outcome}"],
        "title": each.title,
        "kind": words.kind_name(each.item.kind, lang),
        "reference": words.reference(each.cited, lang),
        "position": labels[f"reply_{position}"] if position else "–",
        "rows": [(_names(changes, lang), *states) for states, changes in rows.items()],
        "comments": [comment_text(comment, lang) for comment in each.comments],
        "remarks": [text for text, applies in remarks.items() if applies],
    }


def _names(changes: list[Change], lang: Lang) -> str:
    """As in `V1 [stirrup], V2 (Ground); V7 (Roof)`."""
    storeys: dict[str | None, list[str]] = {}
    for change in changes:
        element, part = change.element, words.part_name(change.finding.part, lang)
        storeys.setdefault(element.storey, []).append((element.name or element.id) + f" [{part}]" * bool(part))
    return "; ".join(
        ", ".join(sorted(names, key=in_order)) + f" ({storey})" * bool(storey) for storey, names in storeys.items()
    )


def _states(change: Change, lang: Lang) -> tuple[str, str, str]:
    waiver = change.new.waiver if change.new else None
    waived = (
        "" if not waiver else words.labels(lang)["lapsed"] if waiver.lapsed else f"{waiver.by}: {waiver.justification}"
    )
    now = "; ".join(filter(None, (state_of(change.new, lang), doubt_of(change, lang), waived)))
    return state_of(change.old, lang) if change.old else "–", now, words.labels(lang)[f"outcome_{change.outcome}"]


def _rendered(comparison: Comparison, suffix: str, lang: Lang) -> bytes:
    if suffix == ".json":
        return json.dumps(diff_data(comparison), indent=1).encode() + b"\n"
    data = content(comparison, lang)
    if suffix == ".pdf":
        from nbrcheck.reports.pdf import typeset

        return typeset("resubmission.typ", data)
    if suffix == ".html":
        from nbrcheck.reports.html import page_of

        return page_of("resubmission.html", data)
    if suffix == ".bcf":
        return packed(_topics(comparison, data, lang))
    rows: list[list[Cell]] = [[data["labels"][key] for key in _COLUMNS]]
    for item in data["items"]:
        title, kind, reference = item["title"], item["kind"], item["reference"]
        said = " ".join(item["comments"] + item["remarks"])
        rows += [[item["number"], outcome, title, kind, reference, *cells, said] for *cells, outcome in item["rows"]]
    return (
        csv_bytes(rows) if suffix == ".csv" else workbook_bytes([Sheet(data["labels"]["summary"], rows, filtered=True)])
    )


def _topics(comparison: Comparison, data: dict[str, Any], lang: Lang) -> Iterator[tuple[str, bytes]]:
    """With the ids of the first report's topics, so that a BIM tool updates those."""
    from nbrcheck.reports.bcf import Topic, markup, opening_files, topic_id

    new = comparison.new
    yield from opening_files(new.project)
    for index, (each, shown) in enumerate(zip(comparison.items, data["items"], strict=True), start=1):
        item, cited = each.item, each.cited
        guid = topic_id(new.project, Key(cited.status, item.rule, item.clause or "", item.kind, item.requirement or ""))
        title = f"{item.number} {shown['title']} ({shown['kind']})"
        lines = [shown["outcome"], *("{}: {} → {}".format(*row) for row in shown["rows"]), *shown["remarks"]]
        closed = each.outcome in ("fixed", "waived")
        topic = Topic(guid, cited.status, closed, title, cited.severity, item.rule, lines, each.comments)
        yield f"{guid}/", b""
        yield f"{guid}/markup.bcf", markup(topic, index, new.review, [f.file for f in new.inputs], lang, has_view=False)
