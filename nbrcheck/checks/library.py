"""The rule library, joined to the mechanics that its rules call."""

from __future__ import annotations

import importlib
import pkgutil
from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path

from nbrcheck.language.functions import Function, registered_in
from nbrcheck.language.library import Library


def load_library(folders: Iterable[Path | str] = ()) -> Library:
    """The built-in rules and those in `folders`. A user's rules are compiled at once, to show their faults."""
    paths = list(dict.fromkeys(Path(folder) for folder in folders))
    if not paths:
        return _built_in()
    library = Library(_mechanics, paths)
    library.verify(rule for rule in library.rules.values() if not rule.built_in)
    return library


@cache
def _built_in() -> Library:
    return Library(_mechanics)


@cache
def _mechanics(name: str) -> Mapping[str, Function] | None:
    """The functions registered in a module of this package, which is imported only when a rule names it."""
    module = importlib.import_module(__package__)
    for part in name.split("."):
        if part not in {found.name for found in pkgutil.iter_modules(getattr(module, "__path__", []))}:
            return None
        module = importlib.import_module(f"{module.__name__}.{part}")
    return registered_in(module.__name__)
