"""Finds the functions that a rule asks for under `mechanics`."""

from __future__ import annotations

import importlib
import pkgutil
from collections.abc import Mapping
from functools import cache

from nbrcheck.language.functions import Function, registered_in

#: Released names, which users' rules may give, and the modules that hold their functions.
_RELEASED = {
    "core": ["neighbours"],
    "forces": ["force_rows"],
    "concrete.picking": ["concrete.bars_by_role"],
    "concrete.demands": ["concrete.demands", "concrete.lifts", "concrete.situations"],
    "concrete.spacing": ["concrete.spacing", "concrete.column_bars"],
    "concrete.punching": ["concrete.punching", "concrete.punching_loads"],
    "concrete.tendons": ["concrete.tendons", "concrete.tendon_losses"],
    "concrete.anchors": ["concrete.anchored_bars"],
    "ground.group": ["ground.pile_group", "ground.cap_reactions", "ground.pile_heads"],
    "ground.loads": ["ground.foundation_loads"],
    "steel.members": ["steel.member_forces"],
    "steel.sections": ["steel.grade_and_profile"],
    "concrete.drawing": ["concrete.section_figures"],
}


@cache
def functions_of(name: str) -> Mapping[str, Function] | None:
    """The functions registered in a module of this package, which is imported only when a rule names it."""
    found: dict[str, Function] = {}
    for path in _RELEASED.get(name, [name]):
        module = importlib.import_module(__package__)
        for part in path.split("."):
            if part not in {each.name for each in pkgutil.iter_modules(getattr(module, "__path__", []))}:
                return None
            module = importlib.import_module(f"{module.__name__}.{part}")
        found |= registered_in(module.__name__)
    return found
