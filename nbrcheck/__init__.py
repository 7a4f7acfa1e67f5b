"""Check a structural design against the Brazilian ABNT NBR standards."""

import importlib
from typing import TYPE_CHECKING

from nbrcheck.version import __version__

if TYPE_CHECKING:
    from nbrcheck.api import check
    from nbrcheck.checks.memory import Memory
    from nbrcheck.checks.result import Finding, Result
    from nbrcheck.model.errors import InputError
    from nbrcheck.reports.output import write_report

__all__ = ["Finding", "InputError", "Memory", "Result", "__version__", "check", "write_report"]

#: Each name is imported when it is first used, so that the command can set Python up before the heavy imports.
_HOMES = {
    "check": "api",
    "Finding": "checks.result",
    "Memory": "checks.memory",
    "Result": "checks.result",
    "InputError": "model.errors",
    "write_report": "reports.output",
}


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module 'nbrcheck' has no attribute '{name}'")
    return getattr(importlib.import_module(f"nbrcheck.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
