"""A whole rule, compiled for the editions of one run."""

from __future__ import annotations

import ast
import re
from dataclasses import dataclass

from nbrcheck.language.code import Code
from nbrcheck.language.display import in_unit
from nbrcheck.language.expression import SYMBOLS, Expression, compile_expression, slot_reader
from nbrcheck.language.rule_file import RuleFile
from nbrcheck.language.scope import RuleScope, require_free
from nbrcheck.language.spec import Basis, RequirementSpec, RuleSpec
from nbrcheck.language.steps import Sentence, compile_condition, in_stated_unit
from nbrcheck.language.types import FLAG, OPAQUE, TEXT, Type, accept, unify
from nbrcheck.language.values import Evidence
from nbrcheck.model import Place
from nbrcheck.model.errors import BadValue
from nbrcheck.model.forces import AXES, STATES

_LOOP = re.compile(r"\s*(\w+)\s+in\s+(.+)", re.DOTALL)
#: In the unit that a finding shows. A relative slack alone would leave a limit of zero with none.
_NOISE = 1e-9
_AXIS = {"M": "Mx", "V": "Vy"}
_MIRRORED = {"<=": ">=", "<": ">", ">=": "<=", ">": "<"}


@dataclass(slots=True)
class Loop:
    name: str
    slot: int
    items: Code


@dataclass(slots=True)
class Requirement:
    """`value relation limit`; or, with no relation, a `value` that must be true."""

    expression: Expression
    when: Code | None
    value: Code
    relation: str | None
    limit: Code | None
    type: Type
    tolerance: Code | None
    clause: str | None
    basis: Basis
    evidence: Evidence
    note: Sentence | None
    place: Code | None
    #: It only says that a clause applies and has no rule.
    not_checked: bool
    #: A side smaller than this is zero but for rounding.
    noise: float
    #: The factor and the unit that show a side: of a whole member, and then of a strip.
    shown: tuple[tuple[float, str], ...]


class Program:
    """Loops are `each` first, which give a finding a turn, then `worst`, which keep the governing turn."""

    def __init__(self, file: RuleFile, spec: RuleSpec, scope: RuleScope, built_in: bool) -> None:
        self.spec, self.scope = spec, scope
        self.loops: list[Loop] = []
        for key, texts in (("each", spec.each), ("worst", spec.worst)):
            for index, text in enumerate(texts):
                with file.blame((key, index)):
                    self._add_loop(text)
        self.depth, self.each_depth, self.per_metre = len(self.loops), len(spec.each), spec.per_metre
        #: Each `when`, at the first loop level that can decide it.
        self.conditions: list[list[Code]] = [[] for _ in range(len(self.loops) + 1)]
        for index, text in enumerate(spec.when):
            with file.blame(("when", index)):
                code = compile_condition(text, scope)
                self.conditions[code.level].append(code)
        self.requirements: list[Requirement] = []
        with file.blame(("require",)):
            if spec.not_checked == bool(spec.require):
                raise BadValue(
                    "a rule needs either `require` or `not_checked: true`",
                    "uma regra exige `require` ou `not_checked: true`",
                )
        for index, item in enumerate(spec.require or [RequirementSpec(not_checked=True, note=spec.note)]):
            with file.blame(("require", index)):
                self.requirements += self._requirements(item)
        #: The forces that a verdict answers for, as (state, component), each with its condition.
        self.answers: list[tuple[Code | None, frozenset[tuple[str, str]]]] = []
        for index, answer in enumerate(spec.answers):
            with file.blame(("answers", index)):
                self.answers.append((compile_condition(answer.when, scope) if answer.when else None, answer.forces))
        if not spec.answers and not built_in:
            read = {_AXIS.get(field[7:], field[7:]) for field in scope.inputs if field.startswith("forces.")}
            if forces := frozenset((state, name) for state in STATES for name in AXES if name in read):
                self.answers.append((None, forces))
        self.case_slot = next((loop.slot for loop in self.loops if loop.name == "case"), -1)
        self.labels: dict[str, Code] = {}
        for key in ("part", "case", "section", "cause"):
            with file.blame((key,)):
                if label := self._optional(getattr(spec, key), None):
                    self.labels[key] = label
                    accept(TEXT, TEXT if label.type.kind == "record" else label.type)
        with file.blame(("note",)):
            self.note = Sentence(spec.note, scope) if spec.note and spec.require else None
        with file.blame(("figure",)):
            self.figure = self._optional(spec.figure, None)
        #: Steps that the verdict does not use, there to be shown.
        self.shown: list[Code] = []
        used = scope.reached()
        for name in spec.steps:
            if name not in used and (step := scope.value(name)):
                self.shown.append(step)
                used = scope.reached()
        self.slots_at = [scope.slots_at[level] for level in range(len(self.loops) + 1)]

    def _add_loop(self, text: str) -> None:
        match = _LOOP.fullmatch(text)
        if match is None:
            raise BadValue("a loop is written `name in list`", "um laço se escreve `nome in lista`")
        name, items = match[1], compile_expression(match[2], self.scope).code
        require_free(name, name in self.scope.steps or name in self.scope.codes)
        accept(Type("list"), items.type)
        loop = Loop(name, self.scope.new_slot(), items)
        self.loops.append(loop)
        self.scope.codes[name] = slot_reader(loop.slot, items.type.item or OPAQUE, len(self.loops), items.field)

    def _optional(self, text: str | None, wanted: Type | None) -> Code | None:
        code = compile_expression(text, self.scope).code if text else None
        if code and wanted:
            accept(wanted, code.type)
        return code

    def _requirements(self, item: RequirementSpec) -> list[Requirement]:
        """One, or two for a range such as `low <= value <= high`."""
        if item.not_checked == ("that" in item.model_fields_set) or (item.not_checked and not item.note):
            raise BadValue(
                "a requirement needs either `that`, or `not_checked: true` with a `note`",
                "uma exigência precisa de `that`, ou de `not_checked: true` com uma `note`",
            )
        expression, spec = compile_expression(item.that, self.scope), self.spec
        accept(FLAG, expression.code.type)
        tree, codes = expression.tree, expression.codes
        sides: list[tuple[Code, str | None, Code | None]] = [(expression.code, None, None)]
        kind, tolerance = FLAG, None
        if isinstance(tree, ast.Compare) and len(tree.ops) < 3 and all(SYMBOLS[type(o)] in _MIRRORED for o in tree.ops):
            symbols = [SYMBOLS[type(op)] for op in tree.ops]
            first, second, last = codes[tree.left], codes[tree.comparators[0]], codes[tree.comparators[-1]]
            sides = [(first, symbols[0], second)]
            if len(symbols) == 2:
                sides = [(second, _MIRRORED[symbols[0]], first), (second, symbols[1], last)]
            kind = unify(sides[0][0].type, unify(second.type, unify(first.type, last.type)))
            kind = in_stated_unit(kind, spec.unit if item.unit is None else item.unit)
            kind = Type("number", kind.dimension, kind.shown_unit)
            tolerance = self._optional(item.tolerance or spec.tolerance, kind)
        when = compile_condition(item.when, self.scope) if item.when else None
        note = Sentence(item.note, self.scope) if item.note else None
        place = self._optional(item.place or spec.place, Type("record", record=Place))
        clause, basis, evidence = item.clause or spec.clause, item.basis or spec.basis, item.evidence or spec.evidence
        shown = tuple(in_unit(1.0, kind, strip) for strip in (False, True) if kind.kind == "number")
        noise = _NOISE / shown[0][0] if shown else 0.0
        rest = kind, tolerance, clause, basis, evidence, note, place, item.not_checked, noise, shown
        return [Requirement(expression, when, value, relation, limit, *rest) for value, relation, limit in sides]
