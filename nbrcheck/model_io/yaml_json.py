"""YAML and JSON as a plain tree in which every value stays the text that was typed.

Nothing is guessed from a value's look, so ids such as `NO`, `010` and `1e3` survive, and the
model decides what each text means.
"""

from __future__ import annotations

import json
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import yaml

from nbrcheck.model import input_limits
from nbrcheck.model.errors import InputError, Problem, quoted
from nbrcheck.model.text import Text

KeyPath = Sequence[str | int]

_PARSER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = frozenset(("", "~", "null", "Null", "NULL"))
_NO_KEY = object()
_WHOLE_NUMBER = re.compile(r"[+-]?\d+")
_SLIPS = {
    r"',' or '[\]}]'|',' delimiter": "falta uma vírgula, ou fechar um colchete ou uma chave",
    "mapping values": "há dois-pontos dentro de um texto; ponha-o entre aspas, ou confira o recuo",
    "property name|trailing comma": "esperava-se um nome entre aspas duplas; pode haver uma vírgula a mais",
    "Unterminated|end of stream": "falta fechar as aspas",
    "':'": "faltam os dois-pontos",
    "escape": "há uma barra invertida entre aspas duplas; use / ou \\\\",
}
_TOO_DEEP = Text("nested more than {n} levels deep", "tem mais de {n} níveis de aninhamento").fill(
    n=input_limits.MAX_NESTING
)
_REPEATED = Text("the key {key} is repeated", "a chave {key} está repetida")
_COMMA = Text(
    "inside braces or brackets, the decimal comma in {text} splits the value in two: "
    "put the value in quotes, or use a decimal point",
    "entre chaves ou colchetes, a vírgula decimal de {text} divide o valor em dois: "
    "ponha o valor entre aspas, ou use ponto decimal",
)


def not_valid(language: str, why: str) -> Text:
    """The parsers explain in English alone."""
    said = next((said for sign, said in _SLIPS.items() if re.search(sign, why)), "confira a pontuação e o recuo")
    return Text(f"not valid {language} ({why})", f"{language} inválido ({said})")


def at_line(line: int) -> Text:
    return Text(f"line {line}", f"linha {line}")


@dataclass
class Tree:
    """A parsed file that can say on which line a key stands."""

    file: str
    text: str
    data: Any

    @cached_property
    def _located(self) -> tuple[Any, dict[tuple[int, Any], int]]:
        builder = _Builder(self.file, lines={})
        try:
            return builder.build(self.text), builder.lines or {}
        except InputError:  # JSON that is not also YAML
            return None, {}

    def line(self, path: KeyPath) -> int | None:
        """The line of the deepest part of `path` that exists."""
        node, lines = self._located
        line = None
        for key in path:
            if (id(node), key) not in lines:
                break
            line, node = lines[id(node), key], node.get(key) if isinstance(node, dict) else node[key]
        return line

    def place(self, path: KeyPath) -> Text:
        """As in `line 12, elements[V1].cover`."""
        node, name = self.data, ""
        for key in path:
            if isinstance(node, list) and isinstance(key, int) and key < len(node):
                node = node[key]
                label = node.get("id") if isinstance(node, dict) else None
                name += f"[{quoted(label)[1:-1] if isinstance(label, str) else key + 1}]"
            elif isinstance(node, dict):
                node = node.get(key)
                name += "." + quoted(key)[1:-1]
        line = self.line(path)
        parts = [at_line(line)] if line else []
        if name:
            parts.append(Text(name.lstrip("."), name.lstrip(".")))
        return Text(", ".join(part.en for part in parts), ", ".join(part.pt for part in parts))


def parse_yaml(file: str, text: str) -> Tree:
    return Tree(file, text, _Builder(file).build(text))


def parse_json(file: str, text: str) -> Tree:
    repeated: list[str] = []

    def mapping(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for key, value in pairs:
            if key in found:
                repeated.append(key)
            found[key] = value
        return found

    try:
        data = json.loads(text, object_pairs_hook=mapping, parse_float=str, parse_int=str, parse_constant=str)
    except json.JSONDecodeError as error:
        cause = not_valid("JSON", error.msg)
        raise InputError(Problem(file, at_line(error.lineno), cause)) from None
    except RecursionError:
        raise InputError(Problem(file, "", _TOO_DEEP)) from None
    if repeated:
        raise InputError(*_repeated_keys(file, text, repeated))
    level = [data]
    for _ in range(input_limits.MAX_NESTING + 1):
        level = [v for n in level if isinstance(n, dict | list) for v in (n.values() if isinstance(n, dict) else n)]
    if level:
        raise InputError(Problem(file, "", _TOO_DEEP))
    return Tree(file, text, data)


def _repeated_keys(file: str, text: str, keys: list[str]) -> list[Problem]:
    """Python's JSON parser gives no lines, so they come from reading the same text as YAML, where that works."""
    causes = [_REPEATED.fill(key=quoted(key)) for key in keys]
    try:
        _Builder(file).build(text)
    except InputError as error:
        if located := [problem for problem in error.problems if problem.cause in causes]:
            return located
    return [Problem(file, "", cause) for cause in causes]


@dataclass(slots=True)
class _Open:
    """A mapping or list that is still being read."""

    node: Any
    event: Any
    values_before: int
    key: Any = _NO_KEY
    key_event: Any = None
    #: The last scalar read, and two that only a comma keeps apart.
    last: Any = None
    tight: tuple[Any, Any] | None = None
    spaced: bool = False


def _unseen_slip(text: str, line: int) -> tuple[int, Text] | None:
    """A tab or a no-break space, which an editor shows as a space, on the line that the parser stopped at or before."""
    for number, content in list(enumerate(text.split("\n", line)[:line], start=1))[-2:]:
        if re.match(r" *\t", content):
            return number, Text("a tab indents this line; use spaces", "há tabulação no recuo da linha; use espaços")
        if re.search(r"^[ -]*\xa0|:\xa0", content):
            return number, Text(
                "a no-break space, as in pasted text, stands where YAML needs a plain one",
                "há um espaço não separável, comum em texto colado, onde o YAML exige um espaço comum",
            )
    return None


@dataclass
class _Builder:
    """Builds the tree from the parser's events, with no recursion, so that depth and aliases can be bounded."""

    file: str
    lines: dict[tuple[int, Any], int] | None = None
    problems: list[Problem] = field(default_factory=list)
    anchors: dict[str, tuple[Any, int]] = field(default_factory=dict)
    values: int = 0
    aliased: int = 0

    def build(self, text: str) -> Any:
        try:
            documents = self._documents(_PARSER(text))
        except yaml.YAMLError as error:
            mark, why = getattr(error, "problem_mark", None), getattr(error, "problem", None)
            cause = not_valid("YAML", why or str(error).split("\n")[0])
            line = mark.line + 1 if mark else 0
            line, cause = _unseen_slip(text, line) or (line, cause)
            raise InputError(*self.problems, Problem(self.file, at_line(line) if line else "", cause)) from None
        documents = [document for document in documents if document is not None]
        if len(documents) > 1:
            cause = Text("holds several YAML documents (`---`)", "contém vários documentos YAML (`---`)")
            self.problems.append(Problem(self.file, "", cause))
        if self.problems:
            raise InputError(*self.problems)
        return documents[0] if documents else None

    def _documents(self, parser: Any) -> list[Any]:
        stack = [_Open([], None, 0)]
        while (event := parser.get_event()) is not None:
            kind = type(event)
            self.values += 1
            if kind is yaml.ScalarEvent:
                value = None if not event.style and event.value in _NULLS else event.value
                if event.anchor:
                    self.anchors[event.anchor] = (value, 1)
                if len(stack) > 1 and stack[-1].event.flow_style:
                    self._watch_commas(stack[-1], event)
            elif kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
                if len(stack) > input_limits.MAX_NESTING:
                    raise InputError(self._problem(event, _TOO_DEEP))
                stack.append(_Open({} if kind is yaml.MappingStartEvent else [], event, self.values))
                continue
            elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
                done = stack.pop()
                value, event = self._close(done), done.event
            elif kind is yaml.AliasEvent:
                value = self._alias(event)
            else:
                continue
            self._add(stack[-1], value, event)
        documents: list[Any] = stack[0].node
        return documents

    def _add(self, top: _Open, value: Any, event: Any) -> None:
        node = top.node
        if type(node) is list:
            key = len(node)
            node.append(value)
        elif top.key is _NO_KEY:
            if not isinstance(value, str):
                raise InputError(self._problem(event, Text("a key must be a word", "a chave deve ser uma palavra")))
            if value in node:
                self.problems.append(self._problem(event, _REPEATED.fill(key=quoted(value))))
            top.key, top.key_event = value, event
            return
        else:
            key, event, top.key = top.key, top.key_event, _NO_KEY
            node[key] = value
        if self.lines is not None:
            self.lines[id(node), key] = event.start_mark.line + 1

    def _close(self, done: _Open) -> Any:
        node = done.node
        if type(node) is dict and "<<" in node:
            merged = node.pop("<<")
            for other in merged if isinstance(merged, list) else [merged]:
                if not isinstance(other, dict):
                    raise InputError(self._problem(done.event, Text("`<<` needs a mapping", "`<<` exige um mapa")))
                node.update({key: value for key, value in other.items() if key not in node})
        elif type(node) is list and done.tight and done.spaced:
            self._split_by_comma(*done.tight)
        if done.event.anchor:
            self.anchors[done.event.anchor] = (node, self.values - done.values_before)
        return node

    def _alias(self, event: Any) -> Any:
        if event.anchor not in self.anchors:
            cause = Text("the alias {name} names nothing above it", "o alias {name} não se refere a nada acima dele")
            raise InputError(self._problem(event, cause.fill(name=quoted(event.anchor))))
        value, size = self.anchors[event.anchor]
        self.values += size
        self.aliased += size
        if self.aliased > input_limits.MAX_ALIASED_VALUES:
            cause = Text("aliases repeat more than the limit of {n} values", "os aliases repetem mais de {n} valores")
            raise InputError(self._problem(event, cause.fill(n=input_limits.MAX_ALIASED_VALUES)))
        return value

    def _watch_commas(self, top: _Open, event: Any) -> None:
        """Catch `{M: 19,9 kN.m}` and `[52,5 cm]`, which YAML reads as two entries."""
        last, top.last = top.last, event
        in_mapping = type(top.node) is dict
        if in_mapping and top.key is not _NO_KEY:
            if top.tight and not event.value and not event.style:
                self._split_by_comma(*top.tight)
            top.tight = None
        elif last is None:
            return
        elif event.start_mark.index != last.end_mark.index + 1:
            top.spaced = True
        elif not last.style and not event.style and last.value[-1:].isdigit() and event.value[:1].isdigit():
            if not in_mapping and _WHOLE_NUMBER.fullmatch(last.value) and not event.value[-1].isdigit():
                self._split_by_comma(last, event)
            else:
                top.tight = (last, event)

    def _split_by_comma(self, first: Any, second: Any) -> None:
        self.problems.append(self._problem(first, _COMMA.fill(text=quoted(f"{first.value},{second.value}"))))

    def _problem(self, event: Any, cause: Text) -> Problem:
        return Problem(self.file, at_line(event.start_mark.line + 1), cause)
