"""The names that one rule sees: its own steps and tables, its modules', its loop variables and its mechanics."""

from __future__ import annotations

import keyword
import re
import threading
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from nbrcheck.language.builtins import BUILTINS
from nbrcheck.language.code import Code, Run
from nbrcheck.language.context import UNSET, Context
from nbrcheck.language.expression import GLOBALS, Callee
from nbrcheck.language.functions import Function
from nbrcheck.language.limit_tables import Table
from nbrcheck.language.released_names import released_names
from nbrcheck.language.rule_file import RuleFile
from nbrcheck.language.spec import ModuleSpec, RuleSpec, StepSpec
from nbrcheck.language.steps import compile_step, names_in, step_reader, texts_of
from nbrcheck.language.types import Type, quantity
from nbrcheck.model import input_limits
from nbrcheck.model.errors import BadValue

#: Checks in several threads share the compiled rules.
COMPILING = threading.RLock()
_MARK = "'"
_WORD = re.compile(r"\w+")


@dataclass
class Definitions:
    """One file's steps and tables."""

    file: RuleFile
    spec: ModuleSpec
    built_in: bool
    tables: dict[str, Table] = field(default_factory=dict)
    identities: dict[tuple[object, ...], object] = field(default_factory=dict)
    _names: dict[str, set[str]] = field(default_factory=dict)

    def names_in(self, step: str) -> set[str]:
        if step not in self._names:
            self._names[step] = names_in(self.spec.steps[step])
        return self._names[step]

    def words_in(self, step: str) -> list[str]:
        return _WORD.findall(" ".join(texts_of(self.spec.steps[step])))

    def table(self, name: str) -> Table:
        if name not in self.tables:
            with self.file.blame(("tables", name)):
                self.tables[name] = Table(name, self.spec.tables[name])
        return self.tables[name]


def _coinciding(files: list[Definitions]) -> set[str]:
    specs = [owner.spec for owner in files if not owner.built_in]
    own = {name for spec in specs for name, each in (spec.steps | spec.tables).items() if not each.replaces}
    own |= {
        loop.split()[0] for spec in specs if isinstance(spec, RuleSpec) for loop in (*spec.each, *spec.worst) if loop
    }
    return own - released_names(used for spec in specs for used in spec.uses) if own else own


def require_free(name: str, taken: bool) -> None:
    if taken or name in GLOBALS or name in BUILTINS or keyword.iskeyword(name) or not name.isidentifier():
        raise BadValue(
            "the name '{name}' is taken or not allowed; to redefine a module's, add `replaces: true`",
            "o nome '{name}' já existe ou não é permitido; para redefinir o de um módulo, use `replaces: true`",
            name=name,
        )


class RuleScope:
    """Steps compile when first named, so a module may use a name that each of its rules defines.

    With `lazy`, a step that states its unit waits until it first runs. That halves the start of a check, and is
    only for rules that the tests compile whole.
    """

    def __init__(self, files: Iterable[Definitions], functions: Mapping[str, Function], lazy: bool = False) -> None:
        self.functions, self._lazy = functions, lazy
        self._levels: dict[str, int] = {}
        self.inputs: dict[str, None] = {}
        self.steps: dict[str, Definitions] = {}
        self.tables: dict[str, Definitions] = {}
        #: What has been compiled, in the order of its dependencies.
        self.codes: dict[str, Code] = {}
        self.used_tables: dict[str, Table] = {}
        self.used_functions: dict[str, Function] = {}
        self.slot_count = 0
        #: The slots to clear at each turn of each loop, as they are once cleared.
        self.slots_at: dict[int, dict[int, object]] = defaultdict(dict)
        self._open: list[str] = []
        self._depths: dict[str, int] = {}
        files = list(files)
        self._identities: dict[str, object] = {}
        self._per_metre = all(owner.spec.per_metre for owner in files if isinstance(owner.spec, RuleSpec))
        #: Names that a user's file defines and that a built-in module gained later. The module's takes a mark.
        self._apart = _coinciding(files)
        for owner in files:
            for key, owners, specs in (
                ("steps", self.steps, owner.spec.steps),
                ("tables", self.tables, owner.spec.tables),
            ):
                for written, spec in specs.items():
                    name = written + _MARK * (owner.built_in and written in self._apart)
                    if name in owners or owner.spec.__class__ is not ModuleSpec:
                        with owner.file.blame((key, name)):
                            require_free(written, name in owners and not spec.replaces)
                    owners[name] = owner

    def _as_meant(self, name: str, owners: Mapping[str, Definitions]) -> str:
        """What `name` stands for in the file of the step that is being compiled."""
        marked = name in self._apart and self._open and self.steps[self._open[-1]].built_in and name + _MARK in owners
        return name + _MARK if marked else name

    def value(self, name: str) -> Code | None:
        name = self._as_meant(name, self.steps)
        if name not in self.codes and name in self.steps:
            spec = self.step_spec(name)
            if self._lazy and spec.unit is not None:
                self._put_off(name, replace(quantity(spec.unit), of_strip=spec.per_metre))
            else:
                self._compile(name, self.new_slot(), [])
        if self._open and name in self._depths:
            caller = self._open[-1]
            self._depths[caller] = max(self._depths[caller], self._depths[name] + 1)
        return self.codes.get(name)

    def _put_off(self, name: str, kind: Type) -> None:
        def first_run(context: Context) -> Any:
            with COMPILING:
                if holder[0] is first_run:
                    self._compile(name, slot, holder)
            return holder[0](context)

        slot = self.new_slot()
        holder: list[Run] = [first_run]
        self.codes[name] = step_reader(slot, holder, kind, self._level(name))

    def _level(self, name: str) -> int:
        """The deepest loop that a name depends on, found without compiling it."""
        if name in self.codes or name not in self.steps:
            return self.codes[name].level if name in self.codes else 0
        if name not in self._levels:
            self._levels[name] = 0
            self._levels[name] = max(map(self._level, self.steps[name].names_in(name)), default=0)
        return self._levels[name]

    def reached(self) -> set[str]:
        """The steps that what has been compiled rests on."""
        found, waiting = set(), list(self.codes)
        while waiting:
            if (name := waiting.pop()) in self.steps and name not in found:
                found.add(name)
                waiting += self.steps[name].names_in(name.removesuffix(_MARK))
        return found

    def _compile(self, name: str, slot: int, holder: list[Run]) -> None:
        if name in self._open:
            raise BadValue("'{name}' depends on itself", "'{name}' depende de si mesmo", name=name)
        self._open.append(name)
        self._depths[name] = 1
        with self.steps[name].file.blame(("steps", name.removesuffix(_MARK))):
            self._require_shallow(len(self._open))
            spec, identity = self.step_spec(name), self._identity(name)
            code, compute = compile_step(name.removesuffix(_MARK), spec, self, slot, holder, identity)
            self.codes[name] = code
            self._require_shallow(self._depths[name])
        self.slots_at[code.level] |= {slot: UNSET, ~slot: UNSET}
        holder[:] = [compute]
        self._open.pop()

    def _identity(self, name: str) -> object:
        """One object for a module's step in all the built-in rules where each name in it means the same."""
        owner = self.steps[name]
        if not self._lazy or isinstance(owner.spec, RuleSpec):
            return None
        if name not in self._identities:
            self._identities[name] = None
            parts: list[object] = [name, self._per_metre]
            for word in owner.words_in(name):
                if word in self.steps and word in owner.names_in(name):
                    parts.append(self._identity(word))
                elif word in self.tables or word in self.functions:
                    parts.append(id(self.tables.get(word) or self.functions[word]))
            if None not in parts:
                self._identities[name] = owner.identities.setdefault(tuple(parts), object())
        return self._identities[name]

    @staticmethod
    def _require_shallow(depth: int) -> None:
        if depth > input_limits.MAX_STEP_DEPTH:
            raise BadValue(
                "more than {n} steps rest on one another",
                "mais de {n} passos encadeados",
                n=input_limits.MAX_STEP_DEPTH,
            )

    def step_spec(self, name: str) -> StepSpec:
        return self.steps[name].spec.steps[name.removesuffix(_MARK)]

    def callee(self, name: str) -> Callee | None:
        if (key := self._as_meant(name, self.tables)) in self.tables:
            return self.used_tables.setdefault(key, self.tables[key].table(name))
        return self.used_functions.setdefault(name, self.functions[name]) if name in self.functions else None

    def names(self) -> Iterable[str]:
        return (*self.codes, *self.steps, *self.tables, *self.functions)

    def new_slot(self) -> int:
        self.slot_count += 1
        return self.slot_count - 1
