"""A compiled expression: one line of Python, put together from fixed templates.

Nothing that a rule's file holds is copied into that line but the names of model fields, which are checked first.
Every number, text and function is bound to a name of our own making.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import count
from typing import Any

from nbrcheck.language.context import UNSET, Context
from nbrcheck.language.types import Type
from nbrcheck.language.values import Unknown, unknown_in

Run = Callable[[Context], Any]

#: What a template can name, besides the context `c`.
_COMMON = {"__builtins__": {}, "type": type, "len": len, "float": float, "U": Unknown, "UNSET": UNSET}
#: A longer line is called and not copied, which keeps every line within what Python parses.
_LONGEST = 1500
_NUMBERS = count()


class Code:
    __slots__ = ("constant", "field", "is_known", "is_quiet", "level", "literal", "names", "run", "source", "type")

    def __init__(
        self, source: str, names: Mapping[str, object], kind: Type, level: int = 0, field: str | None = None
    ) -> None:
        self.source, self.names, self.type = source, names, kind
        #: The deepest loop of the rule that its value depends on; 0 is the element itself.
        self.level = level
        #: The model field that it comes from, to name when it is empty or out of a table's range.
        self.field = field
        #: Whether it can add no remark.
        self.is_quiet = True
        #: Whether its value is never missing.
        self.is_known = False
        #: Its value, if that is a number known when the rule loads.
        self.constant: float | None = None
        #: Its value, if that is of any kind and known when the rule loads.
        self.literal: Any = None
        self.run: Run = self._first_run

    def _first_run(self, context: Context) -> Any:
        """The line is compiled only now: most parts only ever run inside a larger one."""
        if self.run == self._first_run:
            self.run = eval(f"lambda c: {self.source}", {**_COMMON, **self.names})
        return self.run(context)


def written(template: str, kind: Type, parts: Sequence[Code] = (), **values: object) -> Code:
    """In `template`, `{0}` is the first part, `{v[0]}` a variable of its own, and `{name}` one of `values`."""
    number = next(_NUMBERS)
    names: dict[str, object] = {f"{name}_{number}": value for name, value in values.items()}
    sources = []
    for index, part in enumerate(parts):
        if len(part.source) > _LONGEST:
            names[f"part{index}_{number}"] = part
            sources.append(f"part{index}_{number}.run(c)")
        else:
            names |= part.names
            sources.append(part.source)
    own = [f"v{index}_{number}" for index in range(len(parts) + 2)]
    source = template.format(*sources, v=own, **{name: f"{name}_{number}" for name in values})
    code = Code(f"({source})", names, kind, *origin(parts))
    code.is_quiet = all(part.is_quiet for part in parts)
    return code


def constant(value: Any, kind: Type) -> Code:
    code = written("{k}", kind, k=value)
    code.constant, code.literal = value if kind.kind == "number" else None, value
    return known(code)


def known(code: Code, surely: bool = True) -> Code:
    """Mark it as never missing."""
    code.is_known = surely
    return code


def defined(template: str, parts: Sequence[Code], **values: object) -> Run:
    """`template` defines the function `run`; in it `{0}` is the first part."""
    space: dict[str, Any] = {**_COMMON, **values}
    for part in parts:
        space |= part.names
    exec(template.format(*(part.source for part in parts)), space)
    run: Run = space["run"]
    return run


def derived(run: Run, kind: Type, parts: Iterable[Code]) -> Code:
    """The code of a value that a function makes from `parts`."""
    code = written("{f}(c)", kind, f=run)
    code.level, code.field = origin(parts)
    code.is_quiet = False
    return code


def origin(parts: Iterable[Code]) -> tuple[int, str | None]:
    level, field = 0, None
    for part in parts:
        level, field = max(level, part.level), field or part.field
    return level, field


def each_part(template: str, count: int, between: str) -> str:
    """`template` for each of so many parts, with `#` for the part's number."""
    return between.join(template.replace("#", str(index)) for index in range(count))


def unless_missing(template: str, kind: Type, parts: Sequence[Code], **values: object) -> Code:
    """As `written`, but missing when any part is. `template` finds the value of each in its variable."""
    tests, given = [], []
    for n, part in enumerate(parts):
        if part.literal is None:
            tests.append(f"(type({{v[{n}]}} := {{{n}}}) is U)")
            given.append(f"{{v[{n}]}}")
        else:
            template = template.replace(f"{{v[{n}]}}", f"{{{n}}}")
    if tests:
        missing = given[0] if len(given) == 1 else f"{{unknown}}(({', '.join(given)}))"
        template = f"{missing} if {' | '.join(tests)} else {template}"
    return written(template, kind, parts, unknown=unknown_in, **values)
