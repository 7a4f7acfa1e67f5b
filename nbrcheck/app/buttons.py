"""What each button does. Each takes the desk and what the page sent, and may name the page to go to."""

from __future__ import annotations

import datetime
import hashlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from nbrcheck.app.answers import Answers, Scope
from nbrcheck.app.desk import Desk
from nbrcheck.app.folder import ANSWERS, ITEMS, MODELS, is_ifc, size_limit
from nbrcheck.app.forms import readings_in, value_of
from nbrcheck.app.scopes import members_by_name, one_member, reference_to
from nbrcheck.app.wording import refusal
from nbrcheck.checks.result import Result
from nbrcheck.model_io.files import require_file
from nbrcheck.model_io.replies import read_comments
from nbrcheck.reports.output import write_atomically, write_report
from nbrcheck.reports.review_file import ReviewFile

Sent = dict[str, Any]
ACTIONS: dict[str, Callable[[Desk, Sent], str | None]] = {}


def _action(body: Callable[[Desk, Sent], str | None]) -> Callable[[Desk, Sent], str | None]:
    ACTIONS[body.__name__] = body
    return body


def _among(paths: Iterable[Path], name: str) -> Path:
    for path in paths:
        if path.name == name:
            return path
    raise refusal("gone", name=name)


def _copy(source: Path, target: Path) -> Path:
    def chunks() -> Iterator[bytes]:
        with source.open("rb") as file:
            yield from iter(lambda: file.read(1 << 20), b"")

    require_file(source, size_limit(source.name))
    write_atomically(target, chunks())
    return target


def _bring(desk: Desk, sources: list[Path]) -> None:
    """The analysis is on from the first IFC, unless a project file comes to say otherwise."""
    revision, names = desk.revision, [source.name for source in sources]
    for source in sources:
        require_file(source, size_limit(source.name))
    is_bare = not revision.file(ANSWERS).exists() and ANSWERS not in names
    has_own = any(path.suffix.lower() in MODELS for path in (*sources, *revision.received))
    if is_bare and any(map(is_ifc, names)) and not has_own:
        answers = Answers(revision.file(ANSWERS))
        answers.put({}, "project.analysis", {})
        answers.save()
    for source in sources:
        desk.fresh[revision.file(source.name)] = revision.take(source, source.name)


@_action
def receive(desk: Desk, sent: Sent) -> None:
    desk.change(lambda: _bring(desk, [desk.revision.review.arriving(name) for name in dict.fromkeys(sent["names"])]))


@_action
def use_loose(desk: Desk, sent: Sent) -> None:
    review = desk.revision.review
    sources = [_among(review.loose, name) for name in sent["names"]]
    desk.change(lambda: _bring(desk, [_copy(source, review.arriving(source.name)) for source in sources]))


@_action
def withdraw(desk: Desk, sent: Sent) -> None:
    desk.change(lambda: desk.revision.withdraw(_among(desk.revision.files, sent["name"])))


@_action
def restore(desk: Desk, sent: Sent) -> None:
    desk.change(lambda: _bring(desk, [_among(desk.revision.withdrawn, sent["name"])]))


def open_revision(desk: Desk, following: Desk, sent: Sent) -> None:
    """The answers and the items go on. Tables and the confirmation of the loads do only if the reviewer says so."""
    old, review = desk.revision, desk.revision.review
    with desk.issued() as result:
        if old.is_closed:
            raise refusal("closed", name=old.name)
        dropped = [review.arriving(name) for name in dict.fromkeys(sent["names"])]
        for path in dropped:
            require_file(path)
        kept = [_among(old.received, name) for name in sent["keep"] if name not in sent["names"]]
        write_report(result, old.report(".json"))
        answers, new = Answers(old.file(ANSWERS)), following.revision
        answers.path = review.writable(".recebendo", new.name, ANSWERS)
        answers.put({}, "project.date", None)
        if answers.get({}, "project.revision") or not result.project.revision:
            answers.put({}, "project.revision", sent["label"].strip() or new.name)
        if not sent["confirmed"]:
            answers.put({}, "project.analysis.loads_confirmed", None)
        _drop_idle_tables(answers, {path.name for path in (*dropped, *kept)})
        answers.save()
        _copy(old.file(ITEMS), answers.path.with_name(ITEMS))
        sources = dropped + [_copy(path, review.arriving(path.name)) for path in kept]
        answers.path.parent.rename(new.folder)
        following.change(lambda: _bring(following, sources))


def _drop_idle_tables(answers: Answers, names: set[str]) -> None:
    """What was said of one table must not be taken for another that later comes under its name."""
    for answer in list(answers):
        if "file" in answer.scope and answer.scope["file"] not in names:
            answers.put(answer.scope, answer.field, None)


@_action
def discard(desk: Desk, sent: Sent) -> str:
    if desk.revision.previous is None:
        raise refusal("bad_request")
    desk.change(desk.revision.discard)
    return "files"


def _answering(desk: Desk, edit: Callable[[Answers], None]) -> None:
    def change() -> None:
        answers = Answers(desk.revision.file(ANSWERS))
        edit(answers)
        answers.save()
        desk.answered = True

    desk.change(change, is_answer=True)


@_action
def answer(desk: Desk, sent: Sent) -> None:
    def edit(answers: Answers) -> None:
        scope, typed = _scope_in(sent, desk), dict(sent["values"])
        values: dict[str, Any] = {}
        if typed.pop("boreholes.id", None) is not None:
            values["boreholes.readings"] = readings_in(typed.pop("boreholes.readings"))
            if not values["boreholes.readings"] or not scope["borehole"]:
                raise refusal("empty_borehole")
        values |= {name: value_of(name, text) for name, text in typed.items()}
        if names := values.get("project.tables.names"):
            members = members_by_name(desk.checked)
            names |= {
                theirs: reference_to(members[ours], desk.checked) for theirs, ours in names.items() if ours in members
            }
        given = {name: value for name, value in values.items() if value is not None or sent.get("edits")}
        if not given:
            raise refusal("nothing_typed")
        for name, value in given.items():
            answers.put(scope, name, value if sent.get("edits") else _added(answers.get(scope, name), value, name))

    _answering(desk, edit)


def _added(earlier: Any, value: Any, name: str) -> Any:
    """Bars that are typed later join those of the other roles."""
    if name != "reinforcement" or not earlier:
        return value
    roles = {group.get("role") for group in value}
    return [group for group in earlier if group.get("role") not in roles] + value


def _scope_in(sent: Sent, desk: Desk) -> Scope:
    if "boreholes.id" in sent["values"]:
        return {"borehole": sent["values"]["boreholes.id"].strip()}
    if "one_of" in sent["scope"]:
        return one_member(sent["member"].strip(), sent["scope"]["one_of"], desk.checked)
    return dict(sent["scope"])


@_action
def forget(desk: Desk, sent: Sent) -> None:
    _answering(desk, lambda answers: answers.put(sent["scope"], sent["field"], None))


@_action
def analyse(desk: Desk, sent: Sent) -> None:
    def edit(answers: Answers) -> None:
        answers.put({}, "project.analysis", (answers.get({}, "project.analysis") or {}) if sent["on"] else None)

    _answering(desk, edit)


def _reviewing(desk: Desk, edit: Callable[[ReviewFile], object]) -> None:
    def change() -> None:
        review = ReviewFile(desk.revision.file(ITEMS))
        edit(review)
        review.save()

    desk.change(change)


def _still_with(desk: Desk, sent: Sent) -> Result:
    """The result, if the item is still the one on the page. A waiver accepts figures, so it needs the same version."""
    is_listed = any((each.number, each.rule) == (sent["item"], sent["rule"]) for each in desk.checked.items)
    if not is_listed or sent.get("version", desk.version) != desk.version:
        raise refusal("renumbered")
    return desk.checked


def _today() -> str:
    return datetime.date.today().isoformat()


@_action
def waive(desk: Desk, sent: Sent) -> None:
    item, text, by, elements = sent["item"], sent["text"].strip(), sent["by"].strip(), set(sent["elements"])
    if not (text and by and elements):
        raise refusal("waiver_lacks")
    _reviewing(
        desk, lambda review: review.waive(_still_with(desk, sent), item, text, by, elements=elements, date=_today())
    )


@_action
def comment(desk: Desk, sent: Sent) -> None:
    item, text, by, reply = sent["item"], sent["text"].strip(), sent["by"].strip() or None, sent["reply"] or None
    if not text:
        raise refusal("nothing_typed")
    role = "designer" if reply else "reviewer"
    _reviewing(
        desk,
        lambda review: review.comment(_still_with(desk, sent), item, text, by, role=role, reply=reply, date=_today()),
    )


@_action
def strike(desk: Desk, sent: Sent) -> None:
    """Take back a waiver or a comment. It is named by all that it says, since the page may be out of date."""

    def edit(review: ReviewFile) -> None:
        review.waivers = [each for each in review.waivers if mark_of(each) != sent["mark"]]
        review.comments = [each for each in review.comments if mark_of(each) != sent["mark"]]

    _reviewing(desk, edit)


def mark_of(record: Any) -> str:
    return hashlib.sha256(record.model_dump_json().encode()).hexdigest()


@_action
def replies(desk: Desk, sent: Sent) -> None:
    """The designer's, from the XLSX report that was sent to them."""
    revision = desk.revision

    def edit(review: ReviewFile) -> None:
        paths = [revision.review.arriving(name) for name in sent["names"]]
        try:
            found = read_comments(paths, {item.number for item in review.items})
        finally:
            for path in paths:
                with suppress(OSError):
                    path.unlink()
        review.comments += [each for each in found if each not in review.comments]

    _reviewing(desk, edit)
