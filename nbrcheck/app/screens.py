"""What each page shows. The templates are in `pages/`."""

from __future__ import annotations

import json
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path
from typing import Any

import jinja2

from nbrcheck.app import downloads, tables
from nbrcheck.app.answers import Answers
from nbrcheck.app.buttons import mark_of
from nbrcheck.app.desk import Desk
from nbrcheck.app.folder import ANSWERS, ITEMS, TABLES, is_ifc
from nbrcheck.app.forms import label_of, shown
from nbrcheck.app.questions import Cards
from nbrcheck.app.scopes import members_by_name, scope_name
from nbrcheck.app.wording import as_refusal, explained, refusal, sentences
from nbrcheck.checks.result import WORST_FIRST, Result
from nbrcheck.model.errors import InputError
from nbrcheck.model.text import Lang, format_number
from nbrcheck.model_io.defaults import PROJECT
from nbrcheck.reports import html, resubmission, words
from nbrcheck.reports.analysis_section import analysis_listings
from nbrcheck.reports.conclusion import conclusion
from nbrcheck.reports.html.data import as_json, calculation_data, page_data
from nbrcheck.reports.items import comment_text, groups_of
from nbrcheck.reports.listings import Listing
from nbrcheck.reports.review_file import ReviewFile
from nbrcheck.version import __version__

Content = dict[str, Any]
REPORT_FOLDER = Path(html.__file__).parent
_IDENTITY = ("project.name", "project.address", "project.revision", "project.date")
_PARTIES = ("project.reviewer.", "project.designer.", "project.client.")


@cache
def _templates() -> jinja2.Environment:
    environment = html.new_environment()
    environment.loader = jinja2.FileSystemLoader([Path(__file__).parent / "pages", REPORT_FOLDER])
    environment.filters["json"] = partial(json.dumps, ensure_ascii=False)
    return environment


def render(template: str, lang: Lang, **content: Any) -> bytes:
    common = {"t": sentences(lang), "labels": words.labels(lang), "colours": words.COLOURS, "release": __version__}
    counted = partial(words.counted, lang=lang)
    page = _templates().get_template(f"{template}.html").render(common | content, lang=lang, counted=counted)
    return page.encode(errors="replace")


def screen(page: str, desk: Desk, **more: Any) -> bytes:
    # The version is read first: a page may be newer than its version says, and never older.
    version, is_busy, result, lang = desk.version, desk.stage is not None, desk.result, desk.lang
    revision, problems = desk.revision, desk.problems
    content: Content = {"page": page, "version": version, "busy": is_busy, "result": result, "revision": revision}
    content |= {"refused": desk.refused, "scope_name": partial(scope_name, result=result, lang=lang)}
    content |= {"summary": result and desk.once(_summary, result), "has_ifc": any(map(is_ifc, revision.received))}
    content["unheeded"] = _unheeded(result) if result and page in ("questions", "loads") else []
    try:
        content |= PAGES[page](desk, result)
    except Exception as error:
        problems, page = problems or explained(as_refusal(error).problems, lang), "layout"
    return render(page, lang, **content, **more, problems=problems)


def _unheeded(result: Result) -> list[str]:
    """What the check says of the answers themselves."""
    heads = (f"{ANSWERS}: ", f"{PROJECT(result.lang)}: ")
    warned = [note.text for note in result.notes if note.level == "warning"]
    said = [text[len(head) :] for text in warned for head in heads if text.lower().startswith(head)]
    return [text[:1].upper() + text[1:] for text in said]


def _summary(result: Result) -> Content:
    summary, lang, groups = result.summary, result.lang, groups_of(result)
    tiles = [
        {"status": status, "name": words.status_name(status, lang), "count": words.count(summary[status], lang)}
        for status in WORST_FIRST
        if summary[status] or status in ("fail", "missing_data", "pass")
    ]
    unsettled = {group.number for group in groups if group.number and group.key.status != "waived"}
    return {"verdict": conclusion(result, groups), "tiles": tiles, "open": len(unsettled)}


def _cards(desk: Desk, result: Result | None) -> tuple[Cards, Answers]:
    answers = Answers(desk.revision.file(ANSWERS))
    return Cards(result, answers, desk.lang), answers


def _size(path: Path, lang: Lang) -> str:
    kilobytes = max(path.stat().st_size / 1024, 1)
    return f"{format_number(kilobytes / 1024, lang, 2)} MB" if kilobytes > 999 else f"{kilobytes:.0f} kB"


def _next_revision(desk: Desk, result: Result | None) -> Content:
    """For the dialog that opens one. Of several IFC files, some may not have been revised."""
    received = desk.revision.received
    is_federated = sum(map(is_ifc, received)) > 1
    others = [path for path in received if is_federated or not is_ifc(path)]
    analysis = result and result.project.analysis
    return {
        "carried": [(path.name, tables.holds_only_boreholes(path)) for path in others],
        "confirmed": bool(analysis and analysis.loads_confirmed),
    }


def _files(desk: Desk, result: Result | None) -> Content:
    revision = desk.revision
    try:
        cards = _cards(desk, result)[0]
    except InputError:
        cards = None
    files = [
        (path.name, _size(path, desk.lang), path.suffix.lower() in TABLES and cards and cards.table_settings(path.name))
        for path in revision.received
    ]
    known = {path.name for each in revision.review.revisions for path in (*each.files, *each.withdrawn)}
    return _next_revision(desk, result) | {
        "files": files,
        "loose": [path.name for path in revision.review.loose if path.name not in known],
        "notes": sorted(result.notes, key=lambda note: note.level != "warning") if result else [],
    }


def _given(answers: Answers, desk: Desk, wanted: Callable[[str], bool]) -> list[Content]:
    lang = desk.lang
    return [
        {"label": label_of(field, lang), "value": shown(field, value, lang), "scope": scope, "field": field}
        for scope, field, value in answers
        if wanted(field)
    ]


def _is_a_load(field: str) -> bool:
    return field.startswith(("loads.", "project.analysis")) or field in ("on_ground", "foot")


def _questions(desk: Desk, result: Result | None) -> Content:
    cards, answers = _cards(desk, result)
    is_asked = result and any(need.field.startswith("project.tables.") for need in result.needs)
    unplaced = desk.once(tables.unplaced, result) if result and is_asked else {}
    return {
        "cards": cards.questions(result, unplaced) if result else [],
        "settings": [*cards.features(result), *cards.settings()] if result else [],
        "exceptions": cards.exceptions(result) if result else [],
        "borehole": cards.new_borehole(),
        "given": _given(answers, desk, lambda field: field not in _IDENTITY and not field.startswith(_PARTIES)),
        "members": list(desk.once(members_by_name, result)) if result else [],
    }


def _analysis_figures(result: Result) -> list[Listing]:
    """Without the schedule of steel."""
    return analysis_listings(result, 0)


def _loads(desk: Desk, result: Result | None) -> Content:
    cards, answers = _cards(desk, result)
    return {
        "cards": cards.loads(result) if result else [],
        "figures": desk.once(_analysis_figures, result) if result else [],
        "rarer": cards.rarer_loads(result) if result else [],
        "given": _given(answers, desk, _is_a_load),
        "members": list(desk.once(members_by_name, result)) if result else [],
    }


def _explorer_data(result: Result) -> tuple[str, bool]:
    data = page_data(result, groups_of(result), on_request=True)
    data["needs"] = {
        need.field: [label_of(need.field, result.lang), sentences(result.lang)["see_questions"]]
        for need in result.needs
    }
    # With no `<` in it, no name can end the element that holds the data.
    return as_json(data).replace("<", "\\u003c"), data["scene"] is not None


def calculation(desk: Desk, version: str, group: int, index: int) -> Content:
    """Of the finding at that place in the list which the page of that version shows."""
    result = desk.checked
    if version != desk.version:
        raise refusal("renumbered")
    return calculation_data(desk.once(groups_of, result)[group].findings[index], result)


def _results(desk: Desk, result: Result | None) -> Content:
    if result is None:
        return {}
    lang, review = desk.lang, ReviewFile(desk.revision.file(ITEMS))
    data, has_model = desk.once(_explorer_data, result)
    written = [(each.item, comment_text(each, lang), mark_of(each), "drop_comment") for each in review.comments]
    written += [
        (
            each.item or "",
            f"{sentences(lang)['waiver']} ({each.by}): {each.justification}",
            mark_of(each),
            "drop_waiver",
        )
        for each in review.waivers
    ]
    people = {
        role: party.name or "" if (party := getattr(result.project, role)) else "" for role in ("reviewer", "designer")
    }
    people["reviewer"] = people["reviewer"] or next((each.by for each in reversed(review.waivers)), "")
    return {"data": data, "has_model": has_model, "review": {"written": written, "people": people}}


def _reports(desk: Desk, result: Result | None) -> Content:
    return {"identity": _cards(desk, result)[0].identity(), "formats": downloads.FORMATS}


def _compared(desk: Desk, result: Result) -> Content:
    return resubmission.content(downloads.comparison(desk, result), desk.lang)


def _changes(desk: Desk, result: Result | None) -> Content:
    changes = None
    if result and desk.revision.previous and desk.stage is None:
        with desk.settled() as settled:
            changes = desk.once(partial(_compared, desk), settled)
    return _next_revision(desk, result) | {"changes": changes}


PAGES: dict[str, Callable[[Desk, Result | None], Content]] = {
    "files": _files,
    "questions": _questions,
    "loads": _loads,
    "results": _results,
    "reports": _reports,
    "changes": _changes,
}
