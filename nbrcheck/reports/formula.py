"""A calculation laid out as mathematics, as data that the HTML and the PDF each draw.

A row is a list of nodes, and a node is a list whose first item says what it is:

    ["letter", "f", "ck"]     a symbol and its subscript      ["word", "cover"]       upright words
    ["number", 0]             the row's first numeral         ["unit", "MPa"]
    ["sign", "+"]             a line may break after it       ["prefix", "−"]
    ["link", "if"]            a word between two terms        ["comma", ";"]
    ["fence", "(", 2]         a bracket two lines high        ["root", row]
    ["over", row, row]        a fraction                      ["power", node, row]

Numerals stand apart from their row, so that thousands of findings share one layout.
"""

from __future__ import annotations

import ast
import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Any

from nbrcheck.language.trace import Step
from nbrcheck.model.text import Lang, Text, format_number
from nbrcheck.model.units import UNITS
from nbrcheck.reports import words
from nbrcheck.reports.symbols import in_words, symbol

Node = list[Any]
Row = list[Node]

_CHOICE, _LOGIC, _COMPARISON, _SUM, _PRODUCT, _QUANTITY, _ATOM = range(7)
_STRING = r"""'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*\""""
_NUMERAL = re.compile(rf"{_STRING}|(?<![\w.^])(?<!\de[-+])(\d+\.?\d*|\.\d+)(?![\d_])")
#: Where a numeral stood, with its power of ten and its unit; and a value that is not known.
_BLANK = re.compile(
    rf"{_STRING}|(#)(?:e\+?(-?\d+))?(?: (?!(?:and|or|in|not|if|else|for)\b)([^\W\d][^\s,()\[\]]*|[%‰°]|#/\w+))?|\?"
)
_MATHEMATICS = "min|max|sum|mean|abs|sqrt|hypot|clamp|floor|ceil|exp|ln|log10|sin|cos|tan|asin|acos|atan|atan2"
_LOOKUP = re.compile(rf"\b(?!(?:{_MATHEMATICS})\()\w+\(|\bfor\b|\binf\b|'|\.\.\.|\w\[")
_SIGNS = {ast.Add: "+", ast.Sub: "−", ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥", ast.Eq: "="}
_SIGNS |= {ast.NotEq: "≠", ast.In: "∈", ast.NotIn: "∉"}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_UNITS = {"deg": Text("°", "°"), "percent": Text("%", "%"), "permille": Text("‰", "‰"), "second": Text("s", "s")}
_UNITS |= {"day": Text("days", "dias"), "month": Text("months", "meses"), "year": Text("years", "anos")}
_LINKS = {"if": "se", "otherwise": "senão", "and": "e", "or": "ou", "not": "não"}
_FLAGS = {True: Text("yes", "sim"), False: Text("no", "não")}


def calculation(steps: Iterable[Step], lang: Lang) -> list[dict[str, Any]]:
    """A line for each step. Its `parts` are equal to one another: the name, the symbols, the numbers, the result.

    No line is given twice. A `brief` line has only a name and a value, so several fit side by side.
    The requirement has `holds`.
    What only steers the rule is left to the JSON: flags and texts with no title, and formulas that are lookups.
    """
    lines: list[dict[str, Any]] = []
    hidden, said = words.glossary()["hidden"], set[object]()
    for step in steps:
        title, holds = step.title or "", None
        if step.name == "require":
            if step.formula.strip().lower() == "false":
                continue
            title, holds = words.labels(lang)["requirement"], step.value is True
            texts = [text for text in (step.formula, step.numbers) if _is_mathematics(text)]
        elif (
            step.value is None
            or step.name.rpartition(".")[2] in hidden
            or (isinstance(step.value, str | bool) and not title and not step.name.endswith(("soil", "borehole")))
        ):
            continue
        elif isinstance(step.value, str | bool):
            texts = [step.name, repr(step.value)]
        else:
            value = f"{format_number(step.value)} {step.unit}".rstrip()
            worked = [text for text in (step.formula, step.numbers) if step.numbers and _is_mathematics(text)]
            texts = [step.name, *worked, value]
        parts = list(dict.fromkeys(split(text, lang) for text in texts if text))
        brief = len(parts) == 2 and not title and not step.clause
        clause = words.clause_name(step.clause, lang)
        line = {"title": title, "clause": clause, "parts": parts, "holds": holds, "brief": brief}
        if holds is not None or tuple(parts) not in said:
            lines.append(line)
        said.add(tuple(parts))
    return lines


def _is_mathematics(text: str) -> bool:
    return not _LOOKUP.search(text)


@lru_cache(maxsize=65536)
def split(text: str, lang: Lang) -> tuple[str, tuple[str, ...]]:
    """The text with `#` for each numeral, which is what `layout` takes, and the numerals."""
    numerals = []

    def take(found: re.Match[str]) -> str:
        if not found[1]:
            return found[0]
        numerals.append(found[1].replace(".", ",") if lang == "pt" else found[1])
        return "#"

    return _NUMERAL.sub(take, text), tuple(numerals)


@lru_cache(maxsize=8192)
def layout(pattern: str, lang: Lang) -> Row:
    """What cannot be parsed is printed as it is written."""
    index = iter(range(len(pattern)))

    def as_call(found: re.Match[str]) -> str:
        if not found[1]:
            return "..." if found[0] == "?" else found[0]
        call = f"_({next(index)}, {found[2] or ''!r}, {(found[3] or '').replace('#', '1')!r})"
        if (found[3] or "").startswith("#"):
            next(index)
        return call

    try:
        return _Typesetter(lang).row(ast.parse(_BLANK.sub(as_call, " ".join(pattern.split())), mode="eval").body)
    except (SyntaxError, ValueError, KeyError, RecursionError):
        pieces = re.split(rf"({_STRING})|#", pattern)
        index = iter(range(len(pattern)))
        return [["number", next(index)] if piece is None else ["word", piece] for piece in pieces if piece != ""]


def _height(row: Row) -> int:
    heights = [1]
    for kind, *inner in row:
        if kind == "over":
            heights.append(_height(inner[0]) + _height(inner[1]))
        elif kind in ("root", "power"):
            heights.append(_height(inner[0] if kind == "root" else [inner[0]]))
    return max(heights)


def _fenced(row: Row, fences: str = "()") -> Row:
    return [["fence", fences[0], _height(row)], *row, ["fence", fences[1], _height(row)]]


class _Typesetter:
    def __init__(self, lang: Lang, small: bool = False) -> None:
        #: In an exponent, a fraction is written with a slash.
        self.lang, self.small = lang, small

    def row(self, node: ast.expr, binding: int = _CHOICE) -> Row:
        """In brackets, if it binds less tightly than that."""
        row, own = self._set(node)
        return row if own >= binding else _fenced(row)

    def _set(self, node: ast.expr) -> tuple[Row, int]:
        match node:
            case ast.BinOp():
                return self._operation(node)
            case ast.Call(func=ast.Name(id=name)):
                return self._call(name, node)
            case ast.Name() | ast.Attribute():
                return self._name(node), _ATOM
            case ast.Constant(value=bool(flag)):
                return [["word", _FLAGS[flag](self.lang)]], _ATOM
            case ast.Constant(value=value):
                return [["word", in_words(value, self.lang) if isinstance(value, str) else "…"]], _ATOM
            case ast.UnaryOp(op=ast.Not()):
                return [self._link("not"), *self.row(node.operand, _SUM)], _COMPARISON
            case ast.UnaryOp():
                return [
                    ["prefix", "−" if isinstance(node.op, ast.USub) else "+"],
                    *self.row(node.operand, _PRODUCT),
                ], _SUM
            case ast.Compare():
                row = self.row(node.left, _SUM)
                for sign, side in zip(node.ops, node.comparators, strict=True):
                    row += [["sign", _SIGNS[type(sign)]], *self.row(side, _SUM)]
                return row, _COMPARISON
            case ast.BoolOp():
                link = self._link("or" if isinstance(node.op, ast.Or) else "and")
                return [n for part in node.values for n in (link, *self.row(part, _COMPARISON))][1:], _LOGIC
            case ast.IfExp():
                chosen = [*self.row(node.body, _LOGIC), self._link("if"), *self.row(node.test, _LOGIC)]
                return [*chosen, ["comma", ","], self._link("otherwise"), *self.row(node.orelse)], _CHOICE
            case ast.List() | ast.Tuple():
                return _fenced(self._listed(node.elts), "{}"), _ATOM
        raise ValueError(type(node).__name__)

    def _link(self, word: str) -> Node:
        return ["link", _LINKS[word] if self.lang == "pt" else word]

    def _listed(self, items: Sequence[ast.expr]) -> Row:
        comma = ["comma", ";" if self.lang == "pt" else ","]
        return [node for item in items for node in (comma, *self.row(item))][1:]

    def _unit(self, unit: str) -> str:
        return _UNITS[unit](self.lang) if unit in _UNITS else words.typeset_units(unit)

    def _name(self, node: ast.expr) -> Row:
        path: list[str] = []
        while isinstance(node, ast.Attribute):
            path, node = [node.attr, *path], node.value
        if not isinstance(node, ast.Name):
            return self._named(path) + _fenced(self.row(node))
        if not path and node.id in UNITS:
            return [["word", self._unit(node.id)]]
        if not path and node.id in ("true", "false"):
            return [["word", _FLAGS[node.id == "true"](self.lang)]]
        return self._named([node.id, *path])

    def _named(self, path: list[str]) -> Row:
        known = words.glossary()["symbols"]
        name = next((name for n in range(len(path)) if (name := ".".join(path[n:])) in known), path[-1])
        letter = symbol(name, self.lang)
        return [["letter", *letter] if letter else ["word", in_words(name, self.lang)]]

    def _operation(self, node: ast.BinOp) -> tuple[Row, int]:
        left, right = node.left, node.right
        if isinstance(node.op, ast.Pow):
            return self._power(left, _Typesetter(self.lang, small=True).row(right)), _QUANTITY
        if isinstance(node.op, ast.Div) and self.small:
            return [*self.row(left, _PRODUCT), ["prefix", "/"], *self.row(right, _QUANTITY)], _PRODUCT
        if isinstance(node.op, ast.Div):
            while isinstance(left, ast.BinOp) and isinstance(left.op, ast.Div):
                right, left = ast.BinOp(left.right, ast.Mult(), right), left.left
            return [["over", self.row(left), self.row(right)]], _QUANTITY
        if isinstance(node.op, ast.Mult):
            row, own = self._set(left)
            row = row if own >= _PRODUCT or (isinstance(left, ast.UnaryOp) and own == _SUM) else _fenced(row)
            if isinstance(right, ast.Name) and right.id in UNITS:
                return [*row, ["unit", self._unit(right.id)]], _PRODUCT if own >= _PRODUCT else _SUM
            return [*row, ["sign", "·"], *self.row(right, _PRODUCT)], _SUM if row[0][0] == "prefix" else _PRODUCT
        bare = isinstance(node.op, ast.Add) and not isinstance(right, ast.UnaryOp)
        return [*self.row(left, _SUM), ["sign", _SIGNS[type(node.op)]], *self.row(right, _SUM + (not bare))], _SUM

    def _power(self, base: ast.expr, exponent: Row) -> Row:
        *rest, last = self.row(base, _ATOM)
        return [*rest, ["power", last, exponent]]

    def _call(self, name: str, node: ast.Call) -> tuple[Row, int]:
        arguments = [*node.args, *(keyword.value for keyword in node.keywords)]
        if name == "_":
            index, power, unit = map(ast.literal_eval, arguments)
            row: Row = [["number", index]]
            row += [["sign", "×"], ["power", ["word", "10"], [["word", str(int(power))]]]] if power else []
            return row + ([["unit", self._unit(unit)]] if unit else []), _QUANTITY if power or unit else _ATOM
        if name == "sqrt":
            return [["root", self._listed(arguments)]], _QUANTITY
        if name == "hypot":
            squares = (self._power(side, [["word", "2"]]) for side in arguments)
            return [["root", [n for square in squares for n in (["sign", "+"], *square)][1:]]], _QUANTITY
        if name in _FENCES:
            return _fenced(self._listed(arguments), _FENCES[name]), _ATOM
        if name == "clamp":
            least = ast.Call(ast.Name("max"), arguments[:2], [])
            return self._call("min", ast.Call(node.func, [least, arguments[2]], []))
        if name == "atan2":
            return self._call("atan", ast.Call(node.func, [ast.BinOp(arguments[0], ast.Div(), arguments[1])], []))
        return [["word", in_words(name, self.lang)], *_fenced(self._listed(arguments))], _QUANTITY
