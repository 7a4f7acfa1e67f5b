"""Read a JSON result back."""

from __future__ import annotations

import json
from pathlib import Path

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from nbrcheck.checks.item_numbers import number_items
from nbrcheck.checks.result import Status
from nbrcheck.model.element import KINDS
from nbrcheck.model.errors import InputError, Problem
from nbrcheck.model.input_limits import MAX_RESULT_BYTES
from nbrcheck.model.review import Comment, Item, ReviewProject
from nbrcheck.model.text import Text
from nbrcheck.model_io.files import read_text, refuse
from nbrcheck.model_io.yaml_json import at_line, not_valid
from nbrcheck.reports.json_report import FORMAT


class _Part(BaseModel):
    model_config = ConfigDict(defer_build=True)


class SavedElement(_Part):
    id: str
    name: str | None = None
    kind: str | None = None
    global_id: str | None = None
    storey: str | None = None

    @property
    def label(self) -> str:
        return (self.name or self.id) + (f" ({self.storey})" if self.storey else "")


class SavedStep(_Part):
    name: str = ""
    formula: str = ""


class SavedWaiver(_Part):
    justification: str
    by: str
    lapsed: bool = False


class SavedFinding(_Part):
    rule: str
    element: str
    status: Status
    part: str | None = None
    value: float | None = None
    limit: float | None = None
    unit: str | None = None
    message: str = ""
    standard: str = ""
    edition: str | None = None
    clause: str | None = None
    severity: str = "major"
    relation: str | None = None
    steps: list[SavedStep] = []
    item: str | None = None
    cause: str | None = None
    provisional: bool = False
    waiver: SavedWaiver | None = None


class SavedRule(_Part):
    id: str
    title: str


class SavedInput(_Part):
    file: str
    sha256: str


class Saved(_Part):
    """What a comparison needs of a result. Other keys are passed over."""

    editions: dict[str, str] = {}
    elements: list[SavedElement]
    findings: list[SavedFinding]
    project: str | None = None
    review: ReviewProject = Field(default_factory=ReviewProject)
    inputs: list[SavedInput] = []
    rules: list[SavedRule] = []
    items: list[Item] = []
    comments: list[Comment] = []

    @property
    def kinds(self) -> dict[str, str]:
        return {element.id: element.kind if element.kind in KINDS else "other" for element in self.elements}


def read_result(path: Path) -> Saved:
    not_one = Text("is not a result written by `nbrcheck check`", "não é um resultado gravado por `nbrcheck check`")
    try:
        data = json.loads(read_text(path, MAX_RESULT_BYTES))
    except json.JSONDecodeError as error:
        cause = not_valid("JSON", error.msg)
        raise InputError(Problem(str(path), at_line(error.lineno), cause)) from None
    except (RecursionError, ValueError):
        data = None
    if not isinstance(data, dict) or "findings" not in data:
        raise InputError(Problem(str(path), "", not_one))
    if data.get("format") != FORMAT:
        raise refuse(
            path,
            "has format {found}, and this version reads format {known}",
            "tem o formato {found}, e esta versão lê o formato {known}",
            found=str(data.get("format"))[:20],
            known=FORMAT,
        )
    try:
        saved = Saved.model_validate(data)
    except ValidationError as error:
        raise InputError(Problem(str(path), ".".join(map(str, error.errors()[0]["loc"])), not_one)) from None
    known = {element.id for element in saved.elements}
    for number, finding in enumerate(saved.findings):
        if finding.element not in known:
            raise InputError(Problem(str(path), f"findings.{number}.element", not_one))
    saved.items = number_items(saved.findings, saved.kinds, saved.items)
    return saved
