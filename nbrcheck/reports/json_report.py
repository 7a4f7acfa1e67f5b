"""The result as JSON. The same input gives the same bytes."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from itertools import islice
from typing import Any

from pydantic_core import PydanticSerializationError, to_json

from nbrcheck.checks.analysed.summary import Analysis
from nbrcheck.checks.result import Finding, Result
from nbrcheck.language.trace import Step
from nbrcheck.model.review import ReviewProject
from nbrcheck.version import __version__

FORMAT = 1
_AT_A_TIME = 500
_NOT_ASCII = re.compile(r"[^\x00-\x7f]+")


def json_chunks(result: Result, ascii_only: bool = False) -> Iterator[str]:
    return (chunk.decode() for chunk in render_json(result, ascii_only))


def render_json(result: Result, ascii_only: bool = False) -> Iterator[bytes]:
    """The document piece by piece, a list item a line, so that a large result is never held whole as text."""
    encode = json.JSONEncoder(ensure_ascii=ascii_only, allow_nan=False, check_circular=False).encode

    def plainly(value: object) -> bytes:
        return encode(value).encode("utf-8", "replace")

    head: dict[str, Any] = {
        "format": FORMAT,
        "version": __version__,
        "lang": result.lang,
        "project": result.project.name,
        "review": result.project.model_dump(include=set(ReviewProject.model_fields), exclude_none=True),
        "inputs": [file._asdict() for file in result.inputs],
        "editions": result.editions,
        "select": result.select,
        "ignore": result.ignore,
        "summary": result.summary,
        "unchecked": result.unchecked,
    }
    if result.analysis:
        head["analysis"] = _analysis(result.analysis)
    lists: dict[str, Iterator[Any]] = {
        "elements": (element._asdict() for element in result.elements),
        "rules": (rule._asdict() for rule in result.rules.values()),
        "findings": map(_finding, result.findings),
        "needs": ({**need._asdict(), "elements": len(need.elements)} for need in result.needs),
        "items": (item.model_dump() for item in result.items),
        "comments": (comment.model_dump() for comment in result.comments),
        "notes": (note.text for note in result.notes),
    }
    yield b"{\n" + b",\n".join(b" %b: %b" % (plainly(key), plainly(value)) for key, value in head.items())
    for key, items in lists.items():
        yield b",\n %b: [" % plainly(key)
        separator = b"\n  "
        while some := list(islice(items, _AT_A_TIME)):
            yield separator + b",\n  ".join(_quickly(some, ascii_only) or map(plainly, some))
            separator = b",\n  "
        yield b"\n ]"
    yield b"\n}\n"


def _quickly(items: list[Any], ascii_only: bool) -> list[bytes] | None:
    """In a third of the standard library's time. None where a text is not valid Unicode."""
    try:
        lines = [to_json(item, inf_nan_mode="null") for item in items]
    except (PydanticSerializationError, UnicodeError):
        return None
    if not ascii_only:
        return lines
    return [line if line.isascii() else _NOT_ASCII.sub(_escaped, line.decode()).encode() for line in lines]


def _escaped(match: re.Match[str]) -> str:
    return json.dumps(match[0])[1:-1]


def _analysis(analysis: Analysis) -> dict[str, Any]:
    tables = ("base_loads", "wind", "unanalysed", "floors", "schedule")
    return {
        "totals": analysis.totals,
        **{name: [row._asdict() for row in getattr(analysis, name)] for name in tables},
        "confirmed": analysis.confirmed,
        "models": analysis.models,
        "assumptions": analysis.assumptions,
    }


def _finding(finding: Finding) -> dict[str, Any]:
    data: dict[str, Any] = {
        "rule": finding.rule,
        "standard": finding.standard,
        "edition": finding.edition,
        "clause": finding.clause,
        "element": finding.element,
        "part": finding.part,
        "case": finding.case,
        "section": finding.section,
        "status": finding.status,
        "severity": finding.severity,
        "basis": finding.basis,
        "evidence": finding.evidence,
        "value": finding.value,
        "relation": finding.relation,
        "limit": finding.limit,
        "unit": finding.unit,
        "utilisation": finding.utilisation,
        "missing": finding.missing,
        "message": finding.message,
        "steps": list(map(_step, finding.steps)) if finding.steps else (),
    }
    if finding.item:
        data["item"] = finding.item
    if finding.stretch:
        data["stretch"] = finding.stretch
    if finding.cause:
        data["cause"] = finding.cause
    if finding.forces:
        data["forces"] = finding.forces
    if finding.point or finding.bars:
        point = [round(float(number), 4) + 0.0 for number in finding.point] if finding.point else None
        data["place"] = {"point": point, "bars": finding.bars}
    if finding.waiver:
        data["waiver"] = finding.waiver._asdict()
    return data


def _step(step: Step) -> dict[str, Any]:
    return {
        "name": step.name,
        "formula": step.formula,
        "numbers": step.numbers,
        "value": step.value,
        "unit": step.unit,
        "clause": step.clause,
    }
