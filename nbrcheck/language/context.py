"""What a rule, and the mechanics that it calls, can see while it runs."""

from __future__ import annotations

import copy
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any, Protocol, TypeVar

from nbrcheck.language.values import Evidence, Lack, Missing, Remark, Unknown
from nbrcheck.model import Element
from nbrcheck.model.design import Design
from nbrcheck.model.errors import BadValue
from nbrcheck.model.input_limits import MAX_RULE_TURNS
from nbrcheck.model.text import Text

T = TypeVar("T")
Cache = dict[Hashable, tuple[Any, tuple[Lack, ...], tuple[Remark, ...]]]

#: A slot whose step has not been evaluated for the current turn of its loop.
UNSET: Any = object()
_NO_ELEMENT: Any = None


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
        self.questions = design.questions
        #: The edition of each standard in this run, such as `{"nbr6118": "2023"}`.
        self.editions = editions
        #: What a finding that uses the elements' forces says of them.
        self.whose_forces = Remark(None, forces="given")
        #: The element being checked.
        self.element: Element = _NO_ELEMENT
        self.run_cache: Cache = {}
        self.element_cache: Cache = {}
        self.new_cache: Callable[[], Cache] = dict
        self._in_hand: dict[int, tuple[Cache, bool]] = {}
        # The rest belongs to the rule that is running.
        #: By its number, the value of a step or loop. One that comes with remarks is under `~number`, with them.
        self.slots: dict[int, Any] = {}
        self.remarks: list[Remark] = []
        self.turns = 0
        #: Which of its possible values each step with a range takes; the first, if it is not listed.
        self.choices: dict[str, int] = {}
        #: By loop level, the steps that had to take one: how many they have, and what they lacked.
        self.ranged: dict[int, dict[str, tuple[int, Unknown]]] = {}
        self.tried_ranges = False
        #: The forces that the rule has answered for, each with the row that it was judging, if any.
        self.answered: list[tuple[frozenset[tuple[str, str]], object]] = []
        #: Whether the element is a one-metre strip, and whether this rule shows its figures per metre.
        self.strip = self.per_metre = False
        self.tracer: Recorder | None = None

    def fork(self) -> Context:
        """The same run, for a rule that may run in another thread."""
        other = copy.copy(self)
        other.element, other.new_cache, other._in_hand = _NO_ELEMENT, dict, {}
        other.answered, other.ranged = [], {}
        return other

    def take(self, element: Element) -> None:
        """Turn to another element."""
        self.element_cache, self.strip = self._in_hand.get(id(element)) or (self.new_cache(), element.per_metre)
        self.element = element

    @contextmanager
    def holding(self, elements: Sequence[Element]) -> Iterator[None]:
        """Meanwhile each of them keeps its `element_cache`, in whatever order they are taken."""
        self._in_hand = {id(element): (self.new_cache(), element.per_metre) for element in elements}
        self.element = _NO_ELEMENT
        try:
            yield
        finally:
            self._in_hand = {}

    def assume(self, text: Text, evidence: Evidence | None = None) -> None:
        """Show an assumption in the finding."""
        self.remarks.append(Remark(text, evidence))

    def use_forces(self) -> None:
        """Mark the finding as one that rests on forces."""
        self.remarks.append(self.whose_forces)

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
        if isinstance(record, Element) and record is not self.element:
            return Lack(field, why, record.label, record.id)
        return Lack(field, why)

    def once(self, key: Hashable, compute: Callable[[], T], cache: Cache | None = None) -> T:
        """Compute once a run for each `key`. Assumptions made, and a `Missing` raised, are repeated each time.

        The value must not go on to read an element and keep what it read: a `Memory` would miss that.
        """
        cache = self.run_cache if cache is None else cache
        kept: Any = cache.get(key)
        if kept is None:
            mark = len(self.remarks)
            try:
                kept = cache[key] = (compute(), (), tuple(self.remarks[mark:]))
            except Missing as missing:
                kept = cache[key] = (None, missing.lacks, ())
        else:
            self.remarks += kept[2]
        if kept[1]:
            raise Missing(*kept[1])
        value: T = kept[0]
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
