"""The rule library, joined to the mechanics that its rules call."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path

from nbrcheck.checks.analysed import audit, deck_audit, rafts, span_figures, steel_needed, whole_structure
from nbrcheck.checks.ledger import LEDGER, leftovers
from nbrcheck.language.functions import Function, registered_in
from nbrcheck.language.library import Library
from nbrcheck.mechanics.registry import functions_of


def load_library(folders: Iterable[Path | str] = ()) -> Library:
    """The built-in rules and those in `folders`. A user's rules are compiled at once, to show their faults."""
    paths = list(dict.fromkeys(Path(folder) for folder in folders))
    if not paths:
        return _built_in()
    library = Library(_functions, paths)
    library.verify(rule for rule in library.rules.values() if not rule.built_in)
    return library


class _BuiltIn(Library):
    def __reduce__(self) -> tuple[object, ...]:
        """Another process has its own, and keeps what it has compiled."""
        return _built_in, ()


@cache
def _built_in() -> Library:
    return _BuiltIn(_functions)


def _functions(name: str) -> Mapping[str, Function] | None:
    """The functions of the ledger and of the analysis belong to the engine, and all others to the mechanics."""
    if name == "analysis":
        modules = (audit, deck_audit, rafts, span_figures, steel_needed, whole_structure)
        return {key: found for module in modules for key, found in registered_in(module.__name__).items()}
    return registered_in(leftovers.__name__) if name == LEDGER else functions_of(name)
