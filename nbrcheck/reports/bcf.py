"""BCF 2.1: a topic for each numbered item, to open in a BIM tool."""

from __future__ import annotations

import math
import re
import uuid
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime
from typing import NamedTuple

import numpy as np
from lxml import etree

from nbrcheck.checks.result import Result
from nbrcheck.model.review import Comment, ReviewProject
from nbrcheck.model.text import Lang
from nbrcheck.reports import snapshot, words
from nbrcheck.reports.archive import packed
from nbrcheck.reports.element_lists import names_of
from nbrcheck.reports.items import Group, Key, comment_text, groups_of, heading, rows_of
from nbrcheck.reports.solids import Points, Solids

_NAMESPACE = uuid.uuid5(uuid.NAMESPACE_URL, "nbrcheck:bcf")
_GLOBAL_ID = re.compile(r"[0-9A-Za-z_$]{22}")
_TYPES = {"error": "Error", "fail": "Issue", "warning": "Warning", "waived": "Remark"}
_PRIORITIES = {"critical": "Critical", "major": "Major", "minor": "Minor"}
_FIELD_OF_VIEW, _ROWS = 50, 25
#: A topic must have a date, and the same result must give the same bytes. The project's date is used if it has one.
_NO_DATE = "2000-01-01"


def render_bcf(result: Result) -> bytes:
    return packed(_files(result))


def opening_files(name: str | None) -> Iterator[tuple[str, bytes]]:
    version = etree.Element("Version", VersionId="2.1")
    _add(version, "DetailedVersion", "2.1")
    yield "bcf.version", _xml(version)
    project = etree.Element("ProjectExtension")
    _add(_add(project, "Project", ProjectId=_guid(name or "")), "Name", name or "nbrcheck")
    _add(project, "ExtensionSchema")
    yield "project.bcfp", _xml(project)


def topic_id(project: str | None, key: Key) -> str:
    return _guid("|".join((project or "", *key)))


def _files(result: Result) -> Iterator[tuple[str, bytes]]:
    yield from opening_files(result.project.name)
    solids = Solids(result)
    for index, group in enumerate(group for group in groups_of(result) if group.number):
        topic = topic_id(result.project.name, group.key)
        frame = snapshot.frame_of(solids, group.elements)
        yield f"{topic}/", b""
        yield f"{topic}/markup.bcf", _markup(result, group, topic, index + 1, has_view=frame is not None)
        if frame is not None:
            yield f"{topic}/viewpoint.bcfv", _viewpoint(result, group, _guid(topic), frame)
            yield (
                f"{topic}/snapshot.png",
                snapshot.as_png(snapshot.where_picture(solids, group.elements, group.key.status)),
            )


def _guid(text: str) -> str:
    return str(uuid.uuid5(_NAMESPACE, words.printable(text)))


def _add(parent: etree._Element, tag: str, text: str | None = None, **attributes: str) -> etree._Element:
    child = etree.SubElement(parent, tag, attributes)
    child.text = text and "\n".join(map(words.printable, text.split("\n")))
    return child


def _xml(root: etree._Element) -> bytes:
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8", pretty_print=True)


class Topic(NamedTuple):
    guid: str
    status: str
    closed: bool
    title: str
    severity: str
    rule: str
    description: list[str]
    comments: list[Comment]


def markup(topic: Topic, index: int, project: ReviewProject, files: list[str], lang: Lang, has_view: bool) -> bytes:
    root, guid = etree.Element("Markup"), topic.guid
    if models := [name for name in files if name.lower().endswith((".ifc", ".ifczip"))]:
        header = _add(root, "Header")
        for name in models:
            _add(_add(header, "File", isExternal="true"), "Filename", name)
    status = "Closed" if topic.closed else "Open"
    node = _add(root, "Topic", Guid=guid, TopicType=_TYPES[topic.status], TopicStatus=status)
    _add(node, "Title", topic.title)
    _add(node, "Priority", _PRIORITIES.get(topic.severity, "Major"))
    _add(node, "Index", str(index))
    _add(node, "Labels", topic.rule)
    _add(node, "CreationDate", _date(project.date or "") + "T12:00:00Z")
    reviewer = project.reviewer
    _add(node, "CreationAuthor", (reviewer and (reviewer.name or reviewer.company)) or "nbrcheck")
    _add(node, "Description", "\n".join(topic.description))
    for comment in topic.comments:
        said = comment_text(comment, lang)
        node = _add(root, "Comment", Guid=_guid(guid + said))
        _add(node, "Date", _date(comment.date or project.date or "") + "T12:00:00Z")
        _add(node, "Author", comment.by or words.labels(lang)["designer" if comment.from_designer else "reviewer"])
        _add(node, "Comment", said)
    if has_view:
        viewpoints = _add(root, "Viewpoints", Guid=_guid(guid))
        _add(viewpoints, "Viewpoint", "viewpoint.bcfv")
        _add(viewpoints, "Snapshot", "snapshot.png")
    return _xml(root)


def _markup(result: Result, group: Group, guid: str, index: int, has_view: bool) -> bytes:
    about, status = heading(group, result), group.key.status
    title, description = f"{group.number} {about['title']} ({about['kind']})", list(_description(result, group, about))
    comments = [comment for comment in result.comments if comment.item == group.number]
    topic = Topic(guid, status, status == "waived", title, group.worst.severity, group.key.rule, description, comments)
    return markup(topic, index, result.project, [file.file for file in result.inputs], result.lang, has_view)


def _date(written: str) -> str:
    """The project's date is free text, and a topic's must be a day of the calendar."""
    for pattern in ("%Y-%m-%d", "%d/%m/%Y"):
        with suppress(ValueError):
            return datetime.strptime(written, pattern).date().isoformat()
    return _NO_DATE


def _description(result: Result, group: Group, about: dict[str, str]) -> Iterator[str]:
    labels, rows = words.labels(result.lang), rows_of(group, result)
    yield f"{about['reference']} ({group.key.rule})"
    for row in rows[:_ROWS]:
        said = "; ".join(
            filter(None, (row.where, row.found, row.required and f"{labels['required']} {row.required}", row.remark))
        )
        yield words.printable(f"{names_of(row.elements, result, 8)}: {said}")
    if rows[_ROWS:]:
        yield labels["more_lines"].format(n=len(rows[_ROWS:]))
    if about["remedy"]:
        yield f"{labels['remedy']}: {about['remedy']}"


def _selected(result: Result, group: Group) -> Iterator[str]:
    """An element that was exported in pieces is selected in all of them; loose bars are selected themselves."""
    for finding in group.findings:
        element, shape = result.elements_by_id[finding.element], result.shapes.get(finding.element)
        yield from (shape and shape.global_ids) or ([element.global_id] if element.global_id else finding.bars)


def _viewpoint(result: Result, group: Group, guid: str, frame: Points) -> bytes:
    root = etree.Element("VisualizationInfo", Guid=guid)
    components = _add(root, "Components")
    if selected := [name for name in dict.fromkeys(_selected(result, group)) if _GLOBAL_ID.fullmatch(name)]:
        selection = _add(components, "Selection")
        for name in selected:
            _add(selection, "Component", IfcGuid=name)
    _add(components, "Visibility", DefaultVisibility="true")
    radius = max(float(np.linalg.norm(frame[1] - frame[0])) / 2, 0.5)
    eye = frame.mean(axis=0) - snapshot.FORWARD * radius / math.sin(math.radians(_FIELD_OF_VIEW / 2))
    camera = _add(root, "PerspectiveCamera")
    for tag, vector in (
        ("CameraViewPoint", eye),
        ("CameraDirection", snapshot.FORWARD),
        ("CameraUpVector", snapshot.UP),
    ):
        node = _add(camera, tag)
        for axis, value in zip("XYZ", vector, strict=True):
            _add(node, axis, f"{value:.6f}")
    _add(camera, "FieldOfView", str(_FIELD_OF_VIEW))
    return _xml(root)
