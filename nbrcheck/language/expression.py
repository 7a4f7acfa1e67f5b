"""Compile an expression. Python parses it, and each allowed kind of node fills a template. Its text is never run."""

from __future__ import annotations

import ast
import math
import warnings
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache, reduce
from typing import Any, Protocol

from nbrcheck.language import operators
from nbrcheck.language.builtins import BUILTINS, strict
from nbrcheck.language.code import Code, Run, constant, defined, each_part, origin, written
from nbrcheck.language.context import Context
from nbrcheck.language.types import FLAG, OPAQUE, PURE, TEXT, ZERO, Type, accept, attribute, unify
from nbrcheck.language.values import Lack, Unknown
from nbrcheck.model import Element, Project, input_limits
from nbrcheck.model.errors import BadValue, quoted, suggestion
from nbrcheck.model.units import UNITS

SYMBOLS: dict[type, str] = {
    **{ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"},
    **{ast.LtE: "<=", ast.GtE: ">=", ast.Lt: "<", ast.Gt: ">", ast.Eq: "==", ast.NotEq: "!="},
    **{ast.In: "in", ast.NotIn: "not in"},
}
_UNIT_SIGNS = {"percent": "%", "permille": "‰", "second": "s"}
GLOBALS: dict[str, Code] = {
    "element": Code("c.element", {}, Type("record", record=Element)),
    "project": Code("c.project", {}, Type("record", record=Project)),
    "pi": constant(math.pi, PURE),
    "true": constant(True, FLAG),
    "false": constant(False, FLAG),
    **{name: constant(u.factor, Type("number", u.dimension, _UNIT_SIGNS.get(name, name))) for name, u in UNITS.items()},
}


class Callee(Protocol):
    def call(self, arguments: Sequence[Code], keywords: Mapping[str, Code]) -> Code: ...


class Scope(Protocol):
    """The names that one rule adds to the language."""

    #: The model fields that the rule reads, gathered as it compiles.
    inputs: dict[str, None]

    def value(self, name: str) -> Code | None: ...
    def callee(self, name: str) -> Callee | None: ...
    def names(self) -> Iterable[str]: ...
    def new_slot(self) -> int: ...


@dataclass(slots=True)
class Expression:
    """One parsed formula, from which both the value and the printed calculation come."""

    text: str
    tree: ast.expr
    code: Code
    #: The code of each node, to show its value.
    codes: dict[ast.expr, Code]


def compile_expression(text: str, scope: Scope) -> Expression:
    text = " ".join(text.split())
    compiler = _Compiler(scope)
    tree = parse(text)
    return Expression(text, tree, compiler.visit(tree), compiler.codes)


@lru_cache(maxsize=4096)
def parse(text: str) -> ast.expr:
    if len(text) > input_limits.MAX_EXPRESSION_LENGTH:
        n = input_limits.MAX_EXPRESSION_LENGTH
        raise BadValue("the expression is longer than {n} characters", "a expressão passa de {n} caracteres", n=n)
    try:
        if "\\" in text:
            raise SyntaxError("backslash")
        with warnings.catch_warnings(action="ignore"):
            return ast.parse(text, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        raise BadValue(
            "{text} is not a valid expression ({why})",
            "{text} não é uma expressão válida ({why})",
            text=quoted(text),
            why=getattr(error, "msg", type(error).__name__),
        ) from None


def slot_reader(slot: int, kind: Type, level: int, field: str | None) -> Code:
    return Code(f"c.slots[{slot}]", {}, kind, level, field)


class _Compiler:
    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self.codes: dict[ast.expr, Code] = {}
        self.variables: dict[str, Code] = {}
        self.depth = 0

    def visit(self, node: ast.expr) -> Code:
        self.depth += 1
        if self.depth > input_limits.MAX_EXPRESSION_DEPTH:
            n = input_limits.MAX_EXPRESSION_DEPTH
            raise BadValue("the expression nests deeper than {n}", "a expressão tem mais de {n} níveis", n=n)
        code: Code = getattr(self, "_" + type(node).__name__.lower(), self._refuse)(node)
        self.codes[node] = code
        self.depth -= 1
        return code

    def _refuse(self, node: ast.expr) -> Code:
        what = quoted(ast.unparse(node)) if sum(1 for _ in ast.walk(node)) < 100 else type(node).__name__
        raise BadValue("{what} is not allowed in a rule", "{what} não é permitido em uma regra", what=what)

    def _constant(self, node: ast.Constant) -> Code:
        value = node.value
        if isinstance(value, bool):
            return constant(value, FLAG)
        if isinstance(value, str):
            return constant(value, Type("text", spelled=frozenset([value])))
        if isinstance(value, int | float) and abs(value) < 1e300:
            return constant(float(value), PURE if value else ZERO)
        return self._refuse(node)

    def _name(self, node: ast.Name) -> Code:
        code = self.variables.get(node.id) or GLOBALS.get(node.id) or self.scope.value(node.id)
        if code is None:
            hint = suggestion(node.id, (*self.variables, *GLOBALS, *self.scope.names()))
            raise BadValue("unknown name '{name}'{hint}", "nome desconhecido '{name}'{hint}", name=node.id, hint=hint)
        return code

    def _attribute(self, node: ast.Attribute) -> Code:
        owner, name = self.visit(node.value), node.attr
        if owner.type.record is None:
            raise BadValue(
                "{kind} has no field '{name}'", "{kind} não tem o campo '{name}'", kind=owner.type.label, name=name
            )
        kind, field = attribute(owner.type.record, name)
        if hasattr(owner.type.record, "PATH"):
            self.scope.inputs[field] = None
        absent = Unknown([Lack(field)])

        def lacking(context: Context, holder: object) -> Unknown:
            return Unknown([context.lack(holder, field)]) if isinstance(holder, Element) else absent

        if owner is GLOBALS["element"]:
            template = f"{{v[1]}} if ({{v[1]}} := c.element.{name}) is not None else {{absent}}"
        else:
            template = "{v[0]} if type({v[0]} := {0}) is U"
            template += f" else {{v[1]}} if ({{v[1]}} := {{v[0]}}.{name}) is not None"
            template += " else {f}(c, {v[0]})" if issubclass(Element, owner.type.record) else " else {absent}"
        code = written(template, kind, (owner,), absent=absent, f=lacking)
        code.field = field if hasattr(owner.type.record, "PATH") else owner.field
        return code

    def _subscript(self, node: ast.Subscript) -> Code:
        holder, key = self.visit(node.value), self.visit(node.slice)
        if holder.type.kind not in ("list", "map"):
            return self._refuse(node)
        accept(PURE if holder.type.kind == "list" else TEXT, key.type)
        absent = Unknown([Lack(holder.field or "elements")])

        def pick(items: Any, at: Any) -> Any:
            try:
                value = items[at if isinstance(at, str) else round(at)]
            except LookupError:
                return absent
            return absent if value is None else value

        return strict(pick, holder.type.item or OPAQUE, (holder, key))

    def _binop(self, node: ast.BinOp) -> Code:
        if type(node.op) not in SYMBOLS:
            return self._refuse(node)
        return operators.arithmetic(SYMBOLS[type(node.op)], self.visit(node.left), self.visit(node.right))

    def _unaryop(self, node: ast.UnaryOp) -> Code:
        if isinstance(node.op, ast.Not):
            return operators.negation(self.visit(node.operand))
        return operators.negative(self.visit(node.operand)) if isinstance(node.op, ast.USub) else self._refuse(node)

    def _boolop(self, node: ast.BoolOp) -> Code:
        return operators.junction(isinstance(node.op, ast.Or), [self.visit(value) for value in node.values])

    def _compare(self, node: ast.Compare) -> Code:
        if any(type(op) not in SYMBOLS for op in node.ops):
            return self._refuse(node)
        sides = [self.visit(side) for side in (node.left, *node.comparators)]
        links = [operators.comparison(SYMBOLS[type(op)], *sides[n : n + 2]) for n, op in enumerate(node.ops)]
        return links[0] if len(links) == 1 else operators.junction(False, links)

    def _ifexp(self, node: ast.IfExp) -> Code:
        return operators.conditional(self.visit(node.test), self.visit(node.body), self.visit(node.orelse))

    def _list(self, node: ast.List | ast.Tuple) -> Code:
        items = [self.visit(item) for item in node.elts]
        kind = Type("list", item=reduce(unify, (item.type for item in items)) if items else None)
        if all(isinstance(item, ast.Constant) for item in node.elts):
            return constant([item.literal for item in items], kind)
        return written(f"[{each_part('{#}', len(items), ', ')}]", kind, items)

    _tuple = _list

    def _call(self, node: ast.Call) -> Code:
        if not isinstance(node.func, ast.Name) or any(keyword.arg is None for keyword in node.keywords):
            return self._refuse(node)
        name = node.func.id
        callee = self.scope.callee(name)
        if callee is None and name not in BUILTINS:
            hint = suggestion(name, (*BUILTINS, *self.scope.names()))
            raise BadValue(
                "unknown function '{name}'{hint}", "função desconhecida '{name}'{hint}", name=name, hint=hint
            )
        arguments = [self.visit(argument) for argument in node.args]
        if callee is not None:
            return callee.call(arguments, {str(keyword.arg): self.visit(keyword.value) for keyword in node.keywords})
        return self._refuse(node) if node.keywords else BUILTINS[name](arguments)

    def _listcomp(self, node: ast.ListComp | ast.GeneratorExp) -> Code:
        outer = dict(self.variables)
        loops: list[tuple[int, Code, Code | None]] = []
        for loop in node.generators:
            if not isinstance(loop.target, ast.Name) or loop.is_async:
                return self._refuse(node)
            items, slot = self.visit(loop.iter), self.scope.new_slot()
            accept(Type("list"), items.type)
            self.variables[loop.target.id] = slot_reader(slot, items.type.item or OPAQUE, 0, items.field)
            tests = [self.visit(test) for test in loop.ifs]
            loops.append((slot, items, operators.junction(False, tests) if tests else None))
        item = self.visit(node.elt)
        self.variables = outer
        parts = [code for _, items, test in loops for code in (items, test) if code]
        kind, code = Type("list", item=item.type), item
        for depth, (slot, items, test) in reversed(list(enumerate(loops))):
            code = _looped(slot, items, test or GLOBALS["true"], code, kind, is_inner=depth > 0, is_last=code is item)
        code.level, code.field = origin((*parts, item))
        code.is_quiet = all(part.is_quiet for part in (*parts, item))
        return code

    _generatorexp = _listcomp


#: One loop of a comprehension. An item whose filter cannot be decided stays in the list as a missing value.
_LOOP = """
def run(c):
    if type(items := {0}) is U: return [items] if is_inner else items
    c.spend(len(items))
    found, slots = [], c.slots
    add = found.append if is_last else found.extend
    for slots[slot] in items:
        if type(keep := {1}) is U: found.append(keep)
        elif keep: add({2})
    return found
"""


def _looped(slot: int, items: Code, test: Code, item: Code, kind: Type, is_inner: bool, is_last: bool) -> Code:
    def first_run(context: Context) -> Any:
        holder[0] = defined(_LOOP, (items, test, item), slot=slot, is_inner=is_inner, is_last=is_last)
        return holder[0](context)

    holder: list[Run] = [first_run]
    return written("{f}[0](c)", kind, f=holder)
