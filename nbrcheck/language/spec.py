"""The keys of rule files, as docs/rule-language.md describes them."""

from __future__ import annotations

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from nbrcheck.language.values import Evidence
from nbrcheck.model.element import Kind
from nbrcheck.model.errors import BadValue
from nbrcheck.model.forces import STATES, Component
from nbrcheck.model.record import ONE_OR_MORE, Flag, Names, Record
from nbrcheck.model.text import Text

Basis = Literal["standard", "method", "practice"]
Severity = Literal["critical", "major", "minor"]
Materials = Annotated[list[Literal["concrete", "steel", "timber", "other", "any"]], ONE_OR_MORE]


def _read_prose(value: object) -> Text:
    """`{en, pt}`; a user's rule may give one language, which then serves for both."""
    if isinstance(value, str | Text):
        return value if isinstance(value, Text) else Text(value, value)
    if not isinstance(value, dict) or not value or set(value) - {"en", "pt"} or None in value.values():
        raise BadValue(
            "a text, or {{en: ..., pt: ...}}, is needed here; put a text that holds a comma in quotes",
            "aqui é preciso um texto, ou {{en: ..., pt: ...}}; ponha entre aspas o texto que tiver vírgula",
        )
    return Text(value.get("en") or value["pt"], value.get("pt") or value["en"])


def _short(key: str) -> BeforeValidator:
    return BeforeValidator(lambda value: {key: value} if isinstance(value, str) else value)


Prose = Annotated[Text, BeforeValidator(_read_prose)]


class CaseSpec(Record):
    when: str | None = None
    value: str | None = None
    missing: Names | None = None
    note: Prose | None = None
    clause: str | None = None
    evidence: Evidence | None = None


class StepSpec(Record):
    value: str | None = None
    cases: list[CaseSpec] | None = None
    assume: str | None = None
    between: tuple[str, str] | None = None
    one_of: Annotated[list[str], Field(min_length=2)] | None = None
    unit: str | None = None
    clause: str | None = None
    title: Prose | None = None
    note: Prose | None = None
    evidence: Evidence | None = None
    per_metre: Flag = True
    replaces: Flag = False

    @property
    def possible(self) -> list[str]:
        """The values that are tried when its own is missing."""
        return list(self.between or self.one_of or ())


class AxisSpec(Record):
    unit: str = ""
    match: Literal["exact", "up", "down", "linear"] = "exact"


class TableSpec(Record):
    rows: dict[str, Any]
    columns: list[str] | None = None
    unit: str = ""
    row_key: AxisSpec | None = None
    column_key: AxisSpec | None = None
    clause: str | None = None
    title: Prose | None = None
    missing: str | None = None
    replaces: Flag = False


class RequirementSpec(Record):
    that: str = "false"
    not_checked: Flag = False
    when: str | None = None
    unit: str | None = None
    tolerance: str | None = None
    clause: str | None = None
    basis: Basis | None = None
    evidence: Evidence | None = None
    note: Prose | None = None
    place: str | None = None


_Components = Annotated[list[Component], ONE_OR_MORE]


class AnswerSpec(Record):
    """The force components that a rule's verdict answers for, in each state."""

    when: str | None = None
    uls: _Components = []
    characteristic: _Components = []
    rare: _Components = []
    frequent: _Components = []
    quasi_permanent: _Components = []
    fatigue: _Components = []
    transfer: _Components = []
    precast: _Components = []

    @property
    def forces(self) -> frozenset[tuple[str, str]]:
        return frozenset((state, name) for state in STATES for name in getattr(self, state))


def _listed(value: object) -> object:
    return value if isinstance(value, list) else [value]


class ModuleSpec(Record):
    """Definitions that rules share."""

    uses: Names = []
    mechanics: Names = []
    tables: dict[str, TableSpec] = {}
    steps: dict[str, Annotated[StepSpec, _short("value")]] = {}


class RuleSpec(ModuleSpec):
    title: Prose
    clause: str | None = None
    source: Prose | None = None
    editions: Names | None = None
    basis: Basis
    evidence: Evidence
    severity: Severity
    kinds: Annotated[list[Kind], ONE_OR_MORE] | None = None
    materials: Materials | None = None
    when: Names = []
    each: Names = []
    worst: Names = []
    require: Annotated[list[Annotated[RequirementSpec, _short("that")]], BeforeValidator(_listed)] = []
    not_checked: Flag = False
    answers: Annotated[list[AnswerSpec], BeforeValidator(_listed)] = []
    unit: str | None = None
    tolerance: str | None = None
    per_metre: Flag = True
    part: str | None = None
    case: str | None = None
    section: str | None = None
    cause: str | None = None
    explains: Names = []
    place: str | None = None
    figure: str | None = None
    note: Prose | None = None
    remedy: Prose | None = None


class Example(Record):
    """A small design, and what the rule must find on its first element."""

    given: dict[str, Any]
    expect: Literal["pass", "fail", "warning", "missing_data", "not_applicable"]
    project: dict[str, Any] | None = None
    elements: list[Any] = []
    boreholes: list[Any] = []
    edition: str | None = None
    value: str | None = None
    limit: str | None = None
    missing: Names = []
    part: str | None = None
    case: str | None = None
    says: str | None = None
    source: str | None = None


class Examples(Record):
    examples: list[Example] = []


class Unchecked(Record):
    clause: str = ""
    title: Prose


class StandardSpec(Record):
    """A folder's `_standard.yaml`."""

    name: str
    title: Prose | None = None
    editions: Names = []
    materials: Materials = ["any"]
    withdrawn: Flag = False
    not_checked: list[Unchecked] = []
