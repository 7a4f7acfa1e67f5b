"""Show values in their units, and a formula with its numbers put in."""

from __future__ import annotations

import ast
from functools import lru_cache
from typing import Any

from nbrcheck.language.builtins import BUILTINS
from nbrcheck.language.context import Context
from nbrcheck.language.expression import SYMBOLS, Expression
from nbrcheck.language.types import OPAQUE, Type
from nbrcheck.language.values import Unknown
from nbrcheck.model.errors import BadValue
from nbrcheck.model.text import Text, format_number
from nbrcheck.model.units import UNITS, parse_unit

_OF_A_STRIP = ("cm2", "kN", "kN.m")
_LISTED = 8
_LOGIC, _COMPARISON, _SUM, _PRODUCT, _QUANTITY, _POWER, _ATOM = range(7)
_BINDING = {"+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT, "**": _POWER}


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
    text = _Printer(expression, context).show(expression.tree, whole=True)[0]
    del context.remarks[mark:]
    return text


def as_taken(expression: Expression, context: Context) -> str:
    """The expression in symbols, with only the branch taken of each choice."""
    if " if " not in expression.text and "first_given" not in expression.text:
        return expression.text
    mark = len(context.remarks)
    text = ast.unparse(_taken(expression.tree, expression, context))
    del context.remarks[mark:]
    return text


def _taken(node: ast.expr, expression: Expression, context: Context) -> ast.expr:
    def value(part: ast.expr) -> Any:
        return expression.codes[part].run(context)

    def inner(part: ast.expr) -> ast.expr:
        return _taken(part, expression, context)

    match node:
        case ast.IfExp() if type(choice := value(node.test)) is not Unknown:
            return inner(node.body if choice else node.orelse)
        case ast.Call(func=ast.Name(id="first_given")):
            return inner(next((part for part in node.args if type(value(part)) is not Unknown), node.args[-1]))
        case ast.Call():
            return ast.Call(node.func, list(map(inner, node.args)), node.keywords)
        case ast.BinOp():
            return ast.BinOp(inner(node.left), node.op, inner(node.right))
        case ast.UnaryOp():
            return ast.UnaryOp(node.op, inner(node.operand))
        case ast.Compare():
            return ast.Compare(inner(node.left), node.ops, list(map(inner, node.comparators)))
    return node


class _Printer:
    def __init__(self, expression: Expression, context: Context) -> None:
        self.codes, self.context = expression.codes, context

    def show(self, node: ast.expr, whole: bool = False) -> tuple[str, int]:
        """The text, and how tightly it binds."""
        if isinstance(node, ast.Constant) and not isinstance(node.value, bool):
            return repr(node.value), _ATOM
        if isinstance(node, ast.Name) and (node.id in UNITS or node.id == "pi"):
            return node.id, _ATOM
        if isinstance(node, ast.BinOp):
            return self._operation(node)
        if isinstance(node, ast.UnaryOp):
            sign, binding = ("not ", _COMPARISON) if isinstance(node.op, ast.Not) else ("-", _PRODUCT)
            return sign + self._within(node.operand, binding), binding - 1
        if isinstance(node, ast.Compare):
            links = zip(node.ops, node.comparators, strict=True)
            rest = "".join(f" {SYMBOLS[type(op)]} {self._within(side, _SUM)}" for op, side in links)
            return self._within(node.left, _SUM) + rest, _COMPARISON
        if isinstance(node, ast.BoolOp):
            return self._logic(node), _LOGIC
        if isinstance(node, ast.IfExp) and type(choice := self._value(node.test)) is not Unknown:
            return self.show(node.body if choice else node.orelse, whole)
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name):
            name = node.func.id
            if name == "first_given":
                known = (argument for argument in node.args if type(self._value(argument)) is not Unknown)
                return self.show(next(known, node.args[-1]), whole)
            if name not in ("given", "stated", "len", "first") and (whole or name in BUILTINS):
                arguments = [self.show(argument)[0] for argument in node.args]
                arguments += [f"{keyword.arg}={self.show(keyword.value)[0]}" for keyword in node.keywords]
                return f"{name}({', '.join(arguments)})", _ATOM
        kind = self.codes[node].type
        text = plain(self._value(node), kind, self.context.per_metre)
        if kind.kind != "number":
            return text, _ATOM
        return text, _SUM if text.startswith("-") else _QUANTITY if " " in text else _ATOM

    def _value(self, node: ast.expr) -> Any:
        return self.codes[node].run(self.context)

    def _within(self, node: ast.expr, binding: int) -> str:
        text, own = self.show(node)
        return text if own >= binding else f"({text})"

    def _operation(self, node: ast.BinOp) -> tuple[str, int]:
        symbol = SYMBOLS[type(node.op)]
        if symbol == "*" and isinstance(node.left, ast.Constant) and getattr(node.right, "id", None) in UNITS:
            return f"{node.left.value!r} {self.codes[node.right].type.unit}", _QUANTITY
        binding = _BINDING[symbol]
        left = self._within(node.left, binding + (symbol == "**"))
        return f"{left} {symbol} {self._within(node.right, binding + (symbol not in ('*', '**')))}", binding

    def _logic(self, node: ast.BoolOp) -> str:
        """Only the parts that were looked at: a later one may be guarded by an earlier one."""
        decides, parts = isinstance(node.op, ast.Or), []
        for part in node.values:
            parts.append(self._within(part, _COMPARISON))
            if type(value := self._value(part)) is not Unknown and bool(value) is decides:
                break
        return (" or " if decides else " and ").join(parts)
