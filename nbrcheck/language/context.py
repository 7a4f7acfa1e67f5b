"""What a rule, and the mechanics that it calls, can see while it runs."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping
from typing import Any, Protocol, TypeVar

from nbrcheck.language.values import Evidence, Lack, Missing, Remark
from nbrcheck.model import Element
from nbrcheck.model.design import Design
from nbrcheck.model.errors import BadValue
from nbrcheck.model.input_limits import MAX_RULE_TURNS
from nbrcheck.model.text import Text

T = TypeVar("T")
Cache = dict[Hashable, tuple[Any, tuple[Lack, ...], tuple[Remark, ...]]]

#: A slot whose step has not been evaluated for the current turn of its loop.
UNSET: Any = object()


class Recorder(Protocol):
    """Keeps each step of a calculation. Its arguments are compiled code, which itself takes a `Context`."""

    def add(
        self,
        context: Context,
        name: str,
        expression: Any,
        value: Any,
        kind: Any,
        clause: str | None,
        title: Text | None,
    ) -> None: ...


class Context:
    """A mechanics function receives it by naming it as the type of its first parameter."""

    def __init__(self, design: Design, editions: Mapping[str, str]) -> None:
        self.graph = design.graph
        self.project = design.project
        #: The edition of each standard in this run, such as `{"nbr6118": "2023"}`.
        self.editions = editions
        #: The element being checked.
        self.element: Element
        self._run_cache: Cache = {}
        # The rest belongs to the rule that is running.
        self.element_cache: Cache = {}
        self.slots: list[Any] = []
        self.remarks: list[Remark] = []
        self.remarks_of: dict[int, tuple[Remark, ...]] = {}
        self.turns = 0
        #: Whether the element is a one-metre strip, and whether this rule shows its figures per metre.
        self.strip = self.per_metre = False
        self.tracer: Recorder | None = None

    def assume(self, text: Text, evidence: Evidence | None = None) -> None:
        """Show an assumption in the finding."""
        self.remarks.append(Remark(text, evidence))

    def need(self, record: object, name: str) -> Any:
        """A field's value; when it is absent, the finding is `missing_data` and names it."""
        value = getattr(record, name)
        if value is None:
            raise Missing(self.lack(record, getattr(record, "PATH", "") + name))
        return value

    def need_all(self, record: object, *names: str) -> list[Any]:
        """As `need`, naming every absent field at once."""
        values = [getattr(record, name) for name in names]
        if absent := [name for name, value in zip(names, values, strict=True) if value is None]:
            raise Missing(*(self.lack(record, getattr(record, "PATH", "") + name) for name in absent))
        return values

    def lack(self, record: object, field: str, why: Text | None = None) -> Lack:
        """`field` is lacking; if `record` is another element than the one being checked, the finding names it."""
        return Lack(field, why, record.label if type(record) is Element and record is not self.element else None)

    def once(self, key: Hashable, compute: Callable[[], T], cache: Cache | None = None) -> T:
        """Compute once a run for each `key`. Assumptions made, and a `Missing` raised, are repeated each time."""
        cache = self._run_cache if cache is None else cache
        if key in cache:
            self.remarks += cache[key][2]
        else:
            mark = len(self.remarks)
            try:
                cache[key] = (compute(), (), tuple(self.remarks[mark:]))
            except Missing as missing:
                cache[key] = (None, missing.lacks, ())
        value: T
        value, lacks, _ = cache[key]
        if lacks:
            raise Missing(*lacks)
        return value

    @property
    def exhausted(self) -> bool:
        return self.turns > MAX_RULE_TURNS

    def spend(self, turns: int) -> None:
        self.turns += turns
        if self.turns > MAX_RULE_TURNS:
            raise BadValue(
                "the rule's loops pass the limit of {n} turns on one element",
                "os laços da regra passam do limite de {n} voltas em um elemento",
                n=MAX_RULE_TURNS,
            )
