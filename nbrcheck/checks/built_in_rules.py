"""The rule library, joined to the mechanics that its rules call."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from pathlib import Path

from nbrcheck.language.library import Library
from nbrcheck.mechanics.registry import functions_of


def load_library(folders: Iterable[Path | str] = ()) -> Library:
    """The built-in rules and those in `folders`. A user's rules are compiled at once, to show their faults."""
    paths = list(dict.fromkeys(Path(folder) for folder in folders))
    if not paths:
        return _built_in()
    library = Library(functions_of, paths)
    library.verify(rule for rule in library.rules.values() if not rule.built_in)
    return library


@cache
def _built_in() -> Library:
    return Library(functions_of)
