"""Compile a rule's steps: named values, each worked out only when needed and once per turn of its loop."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from functools import lru_cache, reduce
from typing import Any, NamedTuple

from nbrcheck.language.code import Code, Run, defined, derived, written
from nbrcheck.language.context import UNSET, Context
from nbrcheck.language.display import describe
from nbrcheck.language.expression import Expression, Scope, compile_expression
from nbrcheck.language.operators import conditional
from nbrcheck.language.spec import CaseSpec, StepSpec
from nbrcheck.language.types import FLAG, Type, accept, quantity, unify
from nbrcheck.language.values import Evidence, Lack, Remark, Unknown
from nbrcheck.model import fields
from nbrcheck.model.errors import BadValue
from nbrcheck.model.text import Lang, Text

_WHATEVER = Text(
    "The verdict holds whatever the value of what was not given ({what})",
    "O resultado vale para qualquer valor do que não foi informado ({what})",
)
_PLAIN = frozenset((float, int, str, bool))
_SLOT = re.compile(r"\{([^{}]+)\}")
_NAME = re.compile(r"'[^']*'|\bfor (\w+) in\b|(?<![\w.])([A-Za-z_]\w*)\b(?!\(|=[^=])")
#: A step of one rule alone. Most are only their line; the rest is left to `recall` and `keep`, below.
_COMPUTE = """
def run(c):
    if (kept := c.slots.get(remarked, UNSET)) is not UNSET:
        c.remarks += kept[2]
        return kept[0]
    if c.tracer: return recall(c)
    mark = len(c.remarks)
    value = {0}
    if len(c.remarks) > mark or (stands_in and type(value) is U) or (type(value) is float and value != value):
        return keep(c, mark, value)
    c.slots[slot] = value
    return value
"""


def texts_of(spec: StepSpec) -> list[str]:
    """Every expression in a step."""
    parts: list[CaseSpec | StepSpec] = [spec, *(spec.cases or ())]
    texts = [spec.assume, *spec.possible, *(part.value for part in parts), *(case.when for case in spec.cases or ())]
    texts += [slot for part in parts for sentence in part.note or () for slot in _SLOT.findall(sentence)]
    return [text for text in texts if text]


def names_in(spec: StepSpec) -> set[str]:
    """The names of values that a step's texts hold, less the variables of their own comprehensions."""
    found: set[str] = set()
    for text in texts_of(spec):
        pairs = _NAME.findall(text)
        found |= {name for _, name in pairs} - {bound for bound, _ in pairs} - {""}
    return found


def compile_condition(text: str, scope: Scope) -> Code:
    code = compile_expression(text, scope).code
    accept(FLAG, code.type)
    return code


def in_stated_unit(kind: Type, unit: str | None) -> Type:
    if unit is None:
        return kind
    accept(quantity(unit), kind)
    return quantity(unit)


class Sentence:
    """A note whose `{expression}` slots are filled with values and their units."""

    def __init__(self, text: Text, scope: Scope) -> None:
        self.text = text
        slots = dict.fromkeys(_SLOT.findall(text.en) + _SLOT.findall(text.pt))
        self.codes = {slot: compile_expression(slot, scope).code for slot in slots}

    def __call__(self, context: Context) -> Text:
        said = self.put_off(context)
        return said if isinstance(said, Text) else self.filled(said.per_metre, said.values)

    def put_off(self, context: Context) -> Text | _Unfilled:
        """Most notes are of turns that do not govern, and are never put into words."""
        if not self.codes:
            return self.text
        mark = len(context.remarks)
        values = tuple([code.run(context) for code in self.codes.values()])
        del context.remarks[mark:]
        if _PLAIN.issuperset(map(type, values)):
            return _Unfilled(self, context.per_metre, values)
        return self.filled(context.per_metre, values)

    def filled(self, per_metre: bool, values: tuple[Any, ...]) -> Text:
        pairs = zip(self.codes.items(), values, strict=True)
        shown = {slot: describe(value, code.type, per_metre) for (slot, code), value in pairs}
        return Text(
            _SLOT.sub(lambda m: shown[m[1]].en, self.text.en), _SLOT.sub(lambda m: shown[m[1]].pt, self.text.pt)
        )


class _Unfilled(NamedTuple):
    sentence: Sentence
    per_metre: bool
    values: tuple[Any, ...]

    def __call__(self, lang: Lang) -> str:
        return self.sentence.filled(self.per_metre, self.values)(lang)


@dataclass(slots=True)
class _Branch:
    """One way of getting a step's value."""

    when: Code | None
    value: Expression | None
    missing: list[str]
    note: Sentence | None
    clause: str | None
    evidence: Evidence | None

    @property
    def codes(self) -> list[Code]:
        found = [self.value.code if self.value else None, self.when, *(self.note.codes.values() if self.note else ())]
        return [code for code in found if code]

    def code(self, kind: Type) -> Code:
        if self.value and not (self.note or self.evidence):
            return self.value.code
        return derived(self.evaluate, kind, ())

    def evaluate(self, context: Context) -> Any:
        if self.value is None:
            why = self.note(context) if self.note else None
            return Unknown(Lack(field, why) for field in self.missing)
        value = self.value.code.run(context)
        if (self.note or self.evidence) and type(value) is not Unknown:
            context.remarks.append(Remark(self.note.put_off(context) if self.note else None, self.evidence))
        return value


def _branch(spec: CaseSpec, step: StepSpec, scope: Scope) -> _Branch:
    if (spec.value is None) == (spec.missing is None):
        raise BadValue("a case needs either `value` or `missing`", "um caso exige `value` ou `missing`")
    return _Branch(
        compile_condition(spec.when, scope) if spec.when else None,
        compile_expression(spec.value, scope) if spec.value else None,
        spec.missing or [],
        Sentence(spec.note, scope) if spec.note else None,
        spec.clause or step.clause,
        spec.evidence or step.evidence,
    )


def _branches(spec: StepSpec, scope: Scope) -> tuple[list[_Branch], _Branch | None]:
    """The cases, and the assumption that stands in when they lack data."""
    if (spec.value is None) == (spec.cases is None):
        raise BadValue("a step needs either `value` or `cases`", "um passo exige `value` ou `cases`")
    if spec.assume and not spec.note:
        raise BadValue("`assume` needs a `note` for the finding", "`assume` exige uma `note` para o apontamento")
    if sum(map(bool, (spec.assume, spec.between, spec.one_of))) > 1:
        raise BadValue(
            "a step takes only one of `assume`, `between` and `one_of`",
            "um passo aceita só um entre `assume`, `between` e `one_of`",
        )
    stands_in = spec.assume or spec.possible
    if spec.cases and spec.note and not stands_in:
        raise BadValue("put the `note` in the case that it is about", "ponha a `note` no caso a que ela se refere")
    cases = spec.cases or [CaseSpec(value=spec.value, note=None if stands_in else spec.note)]
    if cases[-1].when or not all(case.when for case in cases[:-1]) or not any(case.value for case in cases):
        raise BadValue(
            "every case but the last needs `when`, the last takes none, and one must have a `value`",
            "todo caso, salvo o último, exige `when`; o último não o aceita; e algum deve ter `value`",
        )
    assumed = _branch(CaseSpec(value=spec.assume, note=spec.note), spec, scope) if spec.assume else None
    return [_branch(case, spec, scope) for case in cases], assumed


def compile_step(
    name: str, spec: StepSpec, scope: Scope, slot: int, holder: list[Run], identity: object = None
) -> tuple[Code, Run]:
    """The code that reads the step, and the function that works it out, which the caller puts in `holder`.

    Steps of one `identity` mean the same in every rule, so they are worked out once for an element.
    """
    cases, assumed = _branches(spec, scope)
    possible = [_branch(CaseSpec(value=text, note=spec.note), spec, scope) for text in spec.possible]
    every = [*cases, *([assumed] if assumed else []), *possible]
    parts = [code for case in every for code in case.codes]
    level = max(code.level for code in parts)
    kind = in_stated_unit(reduce(unify, (case.value.code.type for case in every if case.value)), spec.unit)
    if not spec.per_metre:
        kind = replace(kind, of_strip=False)

    def stand_in(context: Context, mark: int, case: _Branch, value: Any) -> tuple[_Branch, Any]:
        """The assumption, or one of the possible values, for a value that is missing."""
        del context.remarks[mark:]
        if assumed:
            instead = assumed.evaluate(context)
            return assumed, instead.join(value) if type(instead) is Unknown else instead
        context.ranged.setdefault(level, {})[name] = len(possible), value
        case = possible[context.choices.get(name, 0)]
        if not spec.note:
            context.remarks.append(_whatever(value.lacks))
        return case, case.evaluate(context)

    def traced(context: Context) -> Any:
        mark = len(context.remarks)
        for case in cases:
            value = case.when.run(context) if case.when else True
            if type(value) is Unknown:
                break
            if value:
                value = case.evaluate(context)
                break
        if (assumed or possible) and type(value) is Unknown:
            case, value = stand_in(context, mark, case, value)
        if context.tracer and case.value:
            context.tracer.add(context, name, case.value, value, kind, case.clause, spec.title)
        return value

    chain = cases[-1].code(kind)
    for case in reversed(cases[:-1]):
        assert case.when is not None
        chain = conditional(case.when, case.code(kind), chain)

    stands_in, shared, remarked = bool(assumed or possible), None if level else identity, ~slot

    def keep(context: Context, mark: int, value: Any) -> Any:
        """The value stays in its slot, with the remarks made on the way, which count for each finding that uses it."""
        if stands_in and type(value) is Unknown and not context.tracer:
            value = stand_in(context, mark, cases[0], value)[1]
        if type(value) is float and value != value:
            raise ArithmeticError(f"{name} is NaN")
        remarks = context.remarks
        if len(remarks) > mark:
            if len(remarks) > mark + 1:
                remarks[mark:] = dict.fromkeys(remarks[mark:])
            kept = context.slots[remarked] = value, (), tuple(remarks[mark:])
        else:
            context.slots[slot], kept = value, (value, (), ())
        # Once a range has been entered, a value may hold for one of its ends alone.
        if shared is not None and not (context.ranged or context.tried_ranges):
            context.element_cache[shared] = kept
        return value

    def recall(context: Context) -> Any:
        """From its slot, or from another rule; and else afresh."""
        if (kept := context.slots.get(remarked, UNSET)) is UNSET:
            if context.tracer or (kept := context.element_cache.get(shared)) is None:
                return keep(context, len(context.remarks), traced(context) if context.tracer else chain.run(context))
            if not kept[2]:
                context.slots[slot] = kept[0]
                return kept[0]
            context.slots[remarked] = kept
        context.remarks += kept[2]
        return kept[0]

    def first_run(context: Context) -> Any:
        holder[0] = defined(
            _COMPUTE, [chain], slot=slot, remarked=remarked, stands_in=stands_in, recall=recall, keep=keep
        )
        return holder[0](context)

    code = step_reader(slot, holder, kind, level)
    code.field = next((part.field for part in parts if part.field), None)
    return code, first_run if shared is None else recall


def step_reader(slot: int, holder: list[Run], kind: Type, level: int) -> Code:
    """Takes a step's value from its slot, and else from the function in `holder`."""
    kept = f"({{v[0]}} := c.slots.get({slot}, UNSET)) is not UNSET"
    code = written(f"{{v[0]}} if {kept} else {{f}}[0](c)", kind, f=holder)
    code.level, code.is_quiet = level, False
    return code


@lru_cache(maxsize=1024)
def _whatever(lacks: frozenset[Lack]) -> Remark:
    names = sorted({lack.field for lack in lacks})
    labels = [known.label if (known := fields.describe(name)) else Text(name, name) for name in names]
    return Remark(_WHATEVER.fill(what=Text(*("; ".join(each) for each in zip(*labels, strict=True)))))
