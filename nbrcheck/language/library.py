"""Find the rules: the built-in folders, and a user's own. A file's path is its id."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cached_property
from pathlib import Path

from nbrcheck.language.functions import Function
from nbrcheck.language.program import Program
from nbrcheck.language.rule_file import RuleFile
from nbrcheck.language.scope import COMPILING, Definitions, RuleScope
from nbrcheck.language.spec import ModuleSpec, RuleSpec, StandardSpec
from nbrcheck.model.errors import BadValue, InputError, Problem, quoted, suggestion
from nbrcheck.model.text import Text
from nbrcheck.model_io.files import refuse

BUILT_IN = Path(__file__).parents[1] / "rules"
#: Gives the functions of a module named under `mechanics`, or None when there is no such module.
Mechanics = Callable[[str], Mapping[str, Function] | None]
#: The mechanics that every rule sees.
_CORE = ("neighbours", "force_rows")


@dataclass
class Rule:
    id: str
    file: RuleFile
    #: The folder that holds it, and what that folder's `_standard.yaml` says.
    folder: str
    standard: StandardSpec
    built_in: bool

    @cached_property
    def editions(self) -> list[str]:
        """Those of its standard that have it; none for a rule that belongs to no standard."""
        listed = self.file.tree.data.get("editions") or self.standard.editions
        listed = listed if isinstance(listed, list) else [listed]
        if not self.standard.editions:
            return []
        for name in listed:
            if name not in self.standard.editions:
                cause = Text("{name} is not an edition of {standard}", "{name} não é uma edição da {standard}")
                cause = cause.fill(name=quoted(name), standard=self.standard.name)
                raise InputError(Problem(self.file.tree.file, self.file.tree.place(["editions"]), cause))
        return [name for name in self.standard.editions if name in listed]

    def edition_in(self, editions: Mapping[str, str]) -> str | None:
        """The edition that `editions` names, if the rule has it; else the rule's newest."""
        wanted = editions.get(self.folder)
        return wanted if wanted in self.editions else self.editions[-1] if self.editions else None

    def exists_in(self, editions: Mapping[str, str]) -> bool:
        return not self.editions or editions[self.folder] in self.editions

    def spec(self, editions: Mapping[str, str] | None = None) -> RuleSpec:
        edition = self.edition_in(editions or {})
        if edition not in self._specs:
            spec = self.file.read(RuleSpec, edition, self.standard.editions)
            if spec.basis == "standard" and not spec.clause:
                with self.file.blame(("basis",)):
                    raise BadValue("a rule of a standard needs its `clause`", "uma regra de norma exige `clause`")
            spec.materials = spec.materials or self.standard.materials
            self._specs[edition] = spec
        return self._specs[edition]

    @cached_property
    def _specs(self) -> dict[str | None, RuleSpec]:
        return {}


class Library:
    def __init__(self, mechanics: Mechanics, folders: Iterable[Path] = ()) -> None:
        self._mechanics, self._folders = mechanics, tuple(folders)
        self.standards: dict[str, StandardSpec] = {}
        self.rules: dict[str, Rule] = {}
        self._modules: dict[str, RuleFile] = {}
        self._definitions: dict[tuple[str, str | None], Definitions] = {}
        self._programs: dict[tuple[str, bool, tuple[tuple[str, str], ...]], Program] = {}
        for root in (BUILT_IN, *self._folders):
            self._add_folder(root)
        self.rules = dict(sorted(self.rules.items()))

    def __reduce__(self) -> tuple[object, ...]:
        """Another process reads the rules again."""
        return Library, (self._mechanics, self._folders)

    def _add_folder(self, root: Path) -> None:
        paths = sorted(_yaml_files(root), key=lambda path: (path.stem != "_standard", path.as_posix()))
        if not paths:
            raise refuse(
                root, "is not a folder with rule files (.yaml)", "não é uma pasta com arquivos de regra (.yaml)"
            )
        for path in paths:
            name = path.relative_to(root).with_suffix("").as_posix()
            folder = name.split("/")[0] if "/" in name else ""
            if name in self.rules or name in self._modules or (path.stem == "_standard" and folder in self.standards):
                raise refuse(path, "the id {id} is taken", "o id {id} já está em uso", id=quoted(name))
            if path.stem == "_standard":
                self.standards[folder] = RuleFile(path).read(StandardSpec, None, [])
            elif path.stem.startswith("_"):
                self._modules[name] = RuleFile(path)
            else:
                standard = self.standards.get(folder) or StandardSpec(name=folder or root.resolve().name)
                self.rules[name] = Rule(name, RuleFile(path), folder, standard, root is BUILT_IN)

    @property
    def newest(self) -> dict[str, str]:
        return {folder: spec.editions[-1] for folder, spec in sorted(self.standards.items()) if spec.editions}

    def matching(self, glob: str) -> list[Rule]:
        """The rules whose id a glob matches; a folder's name alone matches all its rules."""
        return [r for r in self.rules.values() if fnmatchcase(r.id.lower(), glob.lower()) or r.folder == glob.lower()]

    def program(self, rule: Rule, editions: Mapping[str, str], lazy: bool = False) -> Program:
        """With `lazy`, a built-in rule compiles only what its elements come to need."""
        lazy = lazy and rule.built_in
        key = (rule.id, lazy, tuple(editions.items()))
        with COMPILING:
            if key not in self._programs:
                self._programs[key] = self._compile(rule, editions, lazy)
        return self._programs[key]

    def _compile(self, rule: Rule, editions: Mapping[str, str], lazy: bool) -> Program:
        spec = rule.spec(editions)
        files: dict[str, Definitions | None] = {}
        self._gather(Definitions(rule.file, spec, rule.built_in), rule.id, editions, files)
        owners = [owner for owner in files.values() if owner]
        try:
            return Program(rule.file, spec, RuleScope(owners, self._functions(owners), lazy), rule.built_in)
        except RecursionError:
            raise refuse(rule.file.path, "the rule nests too deeply", "a regra tem níveis demais") from None
        except InputError as error:
            raise InputError(*(_naming(rule, problem) for problem in error.problems)) from None

    def _gather(
        self, owner: Definitions, name: str, editions: Mapping[str, str], files: dict[str, Definitions | None]
    ) -> None:
        """Add a file after the modules that it uses, each once."""
        files[name] = None
        for index, used in enumerate(owner.spec.uses):
            if used not in self._modules:
                with owner.file.blame(("uses", index)):
                    hint = suggestion(used, self._modules)
                    raise BadValue(
                        "no module {name}{hint}", "não há o módulo {name}{hint}", name=quoted(used), hint=hint
                    )
            if used not in files:
                self._gather(self._module(used, editions), used, editions, files)
        del files[name]
        files[name] = owner

    def _module(self, name: str, editions: Mapping[str, str]) -> Definitions:
        folder = name.split("/")[0]
        key = (name, editions.get(folder))
        if key not in self._definitions:
            known = self.standards[folder].editions if folder in self.standards else []
            file = self._modules[name]
            spec = file.read(ModuleSpec, key[1], known)
            self._definitions[key] = Definitions(file, spec, file.path.is_relative_to(BUILT_IN))
        return self._definitions[key]

    def _functions(self, owners: list[Definitions]) -> dict[str, Function]:
        functions = {name: found for module in _CORE for name, found in (self._mechanics(module) or {}).items()}
        for owner in owners:
            for index, module in enumerate(owner.spec.mechanics):
                with owner.file.blame(("mechanics", index)):
                    if not (offered := self._mechanics(module)):
                        raise BadValue("no mechanics {name}", "não há a mecânica {name}", name=quoted(module))
                    for name, found in offered.items():
                        if functions.setdefault(name, found) is not found:
                            raise BadValue("two functions are named {name}", "duas funções se chamam {name}", name=name)
        return functions

    def verify(self, rules: Iterable[Rule] | None = None) -> None:
        """Compile rules in every edition that has them, and raise everything that is wrong."""
        problems: list[Problem] = []
        for rule in self.rules.values() if rules is None else rules:
            try:
                for edition in rule.editions or [""]:
                    self.program(rule, self.newest | ({rule.folder: edition} if edition else {}))
            except InputError as error:
                problems += error.problems
        if problems:
            raise InputError(*dict.fromkeys(problems))


def _yaml_files(root: Path) -> Iterator[Path]:
    for parent, folders, names in os.walk(root):
        folders[:] = [name for name in folders if not name.startswith((".", "__"))]
        yield from (Path(parent, n) for n in names if n.lower().endswith((".yaml", ".yml")) and not n.startswith("."))


def _naming(rule: Rule, problem: Problem) -> Problem:
    """A fault that shows in a module may be that of the rule that uses it."""
    if problem.file == str(rule.file.path):
        return problem
    cause = Text("{why} (as used by {rule})", "{why} (ao ser usado por {rule})").fill(why=problem.cause, rule=rule.id)
    return Problem(problem.file, problem.place, cause)
