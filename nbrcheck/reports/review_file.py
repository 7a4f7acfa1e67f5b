"""The project file in which a program keeps a review's item numbers, waivers and comments."""

from __future__ import annotations

import re
from collections.abc import Collection
from pathlib import Path

import yaml

from nbrcheck.checks.result import Finding, Result
from nbrcheck.model import Model
from nbrcheck.model.errors import InputError, Problem, quoted
from nbrcheck.model.review import Accepted, Comment, Waiver
from nbrcheck.model.text import Text, format_number
from nbrcheck.model_io.files import refuse
from nbrcheck.model_io.model_file import open_model_file, read_model
from nbrcheck.model_io.validation import validate
from nbrcheck.reports.output import write_atomically

_KEYS = ("items", "waivers", "comments")


class ReviewFile:
    """Change it through the methods or the lists, and then `save`. `check` reads it like any project file."""

    def __init__(self, path: Path | str) -> None:
        self.path, model = Path(path), Model()
        if self.path.exists():
            tree = open_model_file(self.path)
            if tree.data.keys() - {"format", *_KEYS}:
                raise refuse(
                    path,
                    "holds more than items, waivers and comments, and will not be rewritten",
                    "contém mais que itens, dispensas e comentários, e não será regravado",
                )
            source = read_model(tree)
            if source.problems:
                raise InputError(*source.problems)
            model = source.model
        self.items, self.waivers, self.comments = model.items or [], model.waivers or [], model.comments or []

    def keep_numbers(self, result: Result) -> None:
        """From now on the result's items have these numbers in every revision."""
        kept = {item.number for item in self.items}
        self.items += [item for item in result.items if item.number not in kept]

    def waive(
        self,
        result: Result,
        item: str,
        justification: str,
        by: str,
        *,
        elements: Collection[str] | None = None,
        date: str | None = None,
    ) -> Waiver:
        """Accept what is open of an item, or of some of its elements (ids), each member as it stands."""
        findings = [
            finding
            for finding in result.findings
            if finding.item == item
            and finding.status in ("fail", "warning")
            and (elements is None or finding.element in elements)
        ]
        if not findings:
            raise self._refusal(Text("{item} has nothing to waive", "{item} não tem o que dispensar"), item)
        data = {"item": item, "rule": findings[0].rule, "justification": justification, "by": by, "date": date}
        waiver = validate(Waiver, data, str(self.path), _place)
        waiver.accepted = [_as_it_stands(finding, result) for finding in findings]
        self.keep_numbers(result)
        self.waivers.append(waiver)
        return waiver

    def comment(
        self,
        result: Result,
        item: str,
        text: str,
        by: str | None = None,
        *,
        role: str = "reviewer",
        reply: str | None = None,
        date: str | None = None,
    ) -> Comment:
        """`role` is `reviewer` or `designer`; a designer's `reply` is `corrected`, `justified` or `disputed`."""
        self.keep_numbers(result)
        if all(each.number != item for each in self.items):
            raise self._refusal(Text("there is no item {item}", "não existe o item {item}"), item)
        data = {"item": item, "text": text, "by": by, "role": role, "reply": reply, "date": date}
        self.comments.append(validate(Comment, data, str(self.path), _place))
        return self.comments[-1]

    def save(self) -> None:
        lists = {key: [record.model_dump(exclude_none=True) for record in getattr(self, key)] for key in _KEYS}
        data = {"format": 1} | {key: records for key, records in lists.items() if records}
        text = yaml.safe_dump(data, allow_unicode=True, sort_keys=False, default_flow_style=None, width=120)
        write_atomically(self.path, text.encode())

    def _refusal(self, cause: Text, item: str) -> InputError:
        return InputError(Problem(str(self.path), "", cause.fill(item=quoted(item))))


def _place(path: object) -> Text:
    return Text("", "")


def _as_it_stands(finding: Finding, result: Result) -> Accepted:
    element = result.elements_by_id[finding.element]
    value, limit = (_written(number, finding.unit) for number in (finding.value, finding.limit))
    return Accepted(
        element=element.id, name=element.name, storey=element.storey, part=finding.part, value=value, limit=limit
    )


def _written(number: float | None, unit: str) -> str | None:
    """Never with three decimals, which could be read as thousands."""
    if number is None:
        return None
    text = re.sub(r"\.\d{3}$", r"\g<0>0", format_number(number, "en", 8))
    return f"{text} {unit}".strip()
