"""Tells the names that a released module offered from those that it gained later."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from pathlib import Path

from nbrcheck.language.rule_file import RuleFile


@cache
def _table() -> dict[str, list[str]]:
    return dict(RuleFile(Path(__file__).with_suffix(".yaml")).tree.data)


def released_names(modules: Iterable[str]) -> set[str]:
    """The steps and tables that these modules offered, with those of the modules that they used."""
    names = {name for module in modules for name in _table().get(module, ())}
    return names | released_names(names & _table().keys()) if names else names
