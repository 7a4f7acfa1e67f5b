"""Rows by action whose combinations would leave out a permanent load."""

from __future__ import annotations

import re

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.mechanics.actions.effects import declared_for, rows_by_action
from nbrcheck.model import Element, ForceRow
from nbrcheck.model.record import fold

#: Names of the ends of an envelope, or of the two sides of a section.
_ALTERNATIVE = re.compile("max|min|sup|inf|left|right|esq|dir")


def _permanent(context: Context, element: Element) -> list[ForceRow] | None:
    """None where it has no rows by action, or an action is of no known type."""
    if not (rows := rows_by_action(element)):
        return None
    declared = declared_for(context, element)
    found = [declared.get((row.action or "").casefold()) for row in rows]
    if not all(each and each[0][0].type for each in found):
        return None
    return [row for row, each in zip(rows, found, strict=True) if each and each[0][0].is_permanent]


@function(cached=True)
def lacks_permanent(context: Context, element: Element) -> bool:
    """Whether its design forces all come from variable actions."""
    return _permanent(context, element) == [] and not any(row.state == "uls" for row in element.forces or ())


@function(cached=True)
def unadded_permanent(context: Context, element: Element) -> str:
    """The permanent actions that have cases of several names at one section, as loads that were meant to be added."""
    cases: dict[tuple[str, float | None, str | None], set[str]] = {}
    for row in _permanent(context, element) or ():
        if row.case and not _ALTERNATIVE.search(fold(row.case)):
            cases.setdefault((row.action or "", row.x, row.section), set()).add(row.case)
    return ", ".join(dict.fromkeys(name for (name, _, _), names in cases.items() if len(names) > 1))
