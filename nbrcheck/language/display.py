"""Show values in their units, and a formula with its numbers put in."""

from __future__ import annotations

import ast
from collections.abc import Callable, Mapping
from functools import lru_cache, partial
from typing import Any

from nbrcheck.language.builtins import BUILTINS
from nbrcheck.language.code import Code
from nbrcheck.language.context import Context
from nbrcheck.language.expression import GLOBALS, SYMBOLS, Expression
from nbrcheck.language.types import OPAQUE, Type
from nbrcheck.language.values import Unknown
from nbrcheck.model.errors import BadValue
from nbrcheck.model.text import Text, format_number
from nbrcheck.model.units import UNITS, parse_unit

_OF_A_STRIP = ("cm2", "kN", "kN.m")
_LISTED = 8
_LOGIC, _COMPARISON, _SUM, _PRODUCT, _QUANTITY, _POWER, _ATOM = range(7)
_BINDING = {"+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT, "**": _POWER}
_AS_VALUES = ("given", "stated", "len", "first")
_Codes = Mapping[ast.expr, Code]
#: Gives the text of a part of an expression, and how tightly it binds.
_Print = Callable[[_Codes, Context], tuple[str, int]]


@lru_cache(maxsize=512)
def _factor(unit: str) -> float:
    try:
        return 1.0 if "^" in unit else parse_unit(unit).factor
    except BadValue:
        return 1.0


def in_unit(value: float, kind: Type, per_metre: bool) -> tuple[float, str]:
    """An SI value in the unit that shows it."""
    unit = kind.shown_unit
    return value / _factor(unit), unit + "/m" if per_metre and kind.of_strip and unit in _OF_A_STRIP else unit


def describe(value: Any, kind: Type, per_metre: bool) -> Text:
    """Any value in words, for a note."""
    if isinstance(value, Text):
        return value
    if kind.kind == "number" and type(value) is not Unknown:
        number, unit = in_unit(value, kind, per_metre)
        unit = "°" if unit == "deg" else " " + unit if unit else ""
        return Text(format_number(number) + unit, format_number(number, "pt") + unit)
    if kind.kind == "list" and type(value) is not Unknown:
        items = [describe(item, kind.item or OPAQUE, per_metre) for item in value]
        return Text("; ".join(item.en for item in items), "; ".join(item.pt for item in items))
    text = value if isinstance(value, str) else plain(value, kind, per_metre)
    return Text(text, text)


def plain(value: Any, kind: Type, per_metre: bool) -> str:
    """Any value as it stands in a calculation, which has no language."""
    if type(value) is Unknown:
        return "?"
    if kind.kind == "number":
        number, unit = in_unit(value, kind, per_metre)
        return f"{format_number(number)} {unit}".rstrip()
    if kind.kind == "flag":
        return "true" if value else "false"
    if kind.kind == "list":
        items = [plain(item, kind.item or OPAQUE, per_metre) for item in value[:_LISTED]]
        return "[" + ", ".join(items + ["..."] * (len(value) > _LISTED)) + "]"
    label = value.en if isinstance(value, Text) else value if isinstance(value, str) else getattr(value, "label", None)
    return repr(label) if isinstance(label, str) else "..."


def with_numbers(expression: Expression, context: Context) -> str:
    """The expression with each name replaced by its value. Of a choice, only the branch taken is shown."""
    mark = len(context.remarks)
    text = _printer(expression.tree, True)(expression.codes, context)[0]
    del context.remarks[mark:]
    return text


def as_taken(expression: Expression, context: Context) -> str:
    """The expression in symbols, with only the branch taken of each choice."""
    if " if " not in expression.text and "first_given" not in expression.text:
        return expression.text
    mark = len(context.remarks)
    taken = _branches(expression.tree, expression.codes, context)
    del context.remarks[mark:]
    return _written(expression.tree, *taken)


def _branches(node: ast.expr, codes: _Codes, context: Context) -> list[tuple[ast.expr, ast.expr]]:
    """Each choice that can be told, and its branch."""
    found: list[tuple[ast.expr, ast.expr]] = []
    for choice in _choices(node):
        if (taken := _taken(choice, codes, context)) is not None:
            found += [(choice, taken), *_branches(taken, codes, context)]
    return found


def _taken(choice: ast.IfExp | ast.Call, codes: _Codes, context: Context) -> ast.expr | None:
    if isinstance(choice, ast.Call):
        return next((part for part in choice.args if type(codes[part].run(context)) is not Unknown), choice.args[-1])
    holds = codes[choice.test].run(context)
    return None if type(holds) is Unknown else choice.body if holds else choice.orelse


@lru_cache(maxsize=4096)
def _choices(node: ast.expr) -> list[ast.IfExp | ast.Call]:
    """The outermost ones."""
    match node:
        case ast.IfExp() | ast.Call(func=ast.Name(id="first_given")):
            return [node]
        case ast.Call():
            parts = node.args
        case ast.BinOp() | ast.UnaryOp() | ast.Compare():
            parts = [part for part in ast.iter_child_nodes(node) if isinstance(part, ast.expr)]
        case _:
            parts = []
    return [choice for part in parts for choice in _choices(part)]


@lru_cache(maxsize=4096)
def _written(tree: ast.expr, *taken: tuple[ast.expr, ast.expr]) -> str:
    branches = dict(taken)

    def inner(node: Any) -> Any:
        if isinstance(node, list):
            return list(map(inner, node))
        if not isinstance(node, ast.expr):
            return node
        if node in branches:
            return inner(branches[node])
        return type(node)(**{name: inner(value) for name, value in ast.iter_fields(node)})

    return ast.unparse(inner(tree))


@lru_cache(maxsize=4096)
def _printer(node: ast.expr, whole: bool = False) -> _Print:
    """What in the text does not depend on the values is settled once."""
    match node:
        case ast.Constant() if not isinstance(node.value, bool):
            return _fixed(repr(node.value), _ATOM)
        case ast.Name() if node.id in UNITS or node.id == "pi":
            return _fixed(node.id, _ATOM)
        case ast.BinOp(ast.Constant() as number, ast.Mult(), ast.Name() as unit) if unit.id in UNITS:
            return _fixed(f"{number.value!r} {GLOBALS[unit.id].type.unit}", _QUANTITY)
        case ast.BinOp():
            binding = _BINDING[symbol := SYMBOLS[type(node.op)]]
            left, right = binding + (symbol == "**"), binding + (symbol not in ("*", "**"))
            return _joined([("", node.left, left), (f" {symbol} ", node.right, right)], binding)
        case ast.UnaryOp():
            sign, binding = ("not ", _COMPARISON) if isinstance(node.op, ast.Not) else ("-", _PRODUCT)
            return _joined([(sign, node.operand, binding)], binding - 1)
        case ast.Compare():
            links = [
                (f" {SYMBOLS[type(op)]} ", side, _SUM) for op, side in zip(node.ops, node.comparators, strict=True)
            ]
            return _joined([("", node.left, _SUM), *links], _COMPARISON)
        case ast.BoolOp():
            return partial(_logic, node)
        case ast.IfExp() | ast.Call(func=ast.Name(id="first_given")):
            return partial(_branch, node, whole)
        case ast.Call(func=ast.Name(id=name)) if name not in _AS_VALUES and (whole or name in BUILTINS):
            given = [*(("", part) for part in node.args), *((f"{each.arg}=", each.value) for each in node.keywords)]
            parts = [(", " * bool(n) + key, part, _LOGIC) for n, (key, part) in enumerate(given)]
            return _joined(parts, _ATOM, f"{name}(", ")")
    return partial(_valued, node)


def _fixed(text: str, binding: int) -> _Print:
    return lambda codes, context: (text, binding)


def _joined(parts: list[tuple[str, ast.expr, int]], binding: int, before: str = "", after: str = "") -> _Print:
    """Each part follows its text, and takes brackets if it binds less than its number."""
    printers = [(lead, _printer(node), least) for lead, node, least in parts]

    def show(codes: _Codes, context: Context) -> tuple[str, int]:
        line = before
        for lead, printer, least in printers:
            text, own = printer(codes, context)
            line += lead + text if own >= least else f"{lead}({text})"
        return line + after, binding

    return show


def _valued(node: ast.expr, codes: _Codes, context: Context) -> tuple[str, int]:
    code = codes[node]
    text = plain(code.run(context), code.type, context.per_metre)
    if code.type.kind != "number":
        return text, _ATOM
    return text, _SUM if text[0] == "-" else _QUANTITY if " " in text else _ATOM


def _branch(node: ast.IfExp | ast.Call, whole: bool, codes: _Codes, context: Context) -> tuple[str, int]:
    taken = _taken(node, codes, context)
    return _valued(node, codes, context) if taken is None else _printer(taken, whole)(codes, context)


def _logic(node: ast.BoolOp, codes: _Codes, context: Context) -> tuple[str, int]:
    """Only the parts that were looked at: a later one may be guarded by an earlier one."""
    decides, parts = isinstance(node.op, ast.Or), []
    for part in node.values:
        text, own = _printer(part)(codes, context)
        parts.append(text if own >= _COMPARISON else f"({text})")
        if type(value := codes[part].run(context)) is not Unknown and bool(value) is decides:
            break
    return (" or " if decides else " and ").join(parts), _LOGIC
