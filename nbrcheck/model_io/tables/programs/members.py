"""Which element of the design each member of a program's table is."""

from __future__ import annotations

import re
from collections import Counter
from typing import NamedTuple

from nbrcheck.model import Element
from nbrcheck.model.element import FOUNDATIONS
from nbrcheck.model.graph import Graph
from nbrcheck.model_io.element_names import Names, loosely
from nbrcheck.model_io.spans_by_number import split_span
from nbrcheck.model_io.tables.programs.export import Export, Member

_UPRIGHTS = ("column", "wall")
_BARS = ("beam", "column", "member", "pile", "cable")
#: A column and its foundation share a number: P12, and B12, S12, BP12.
_NUMBERED = re.compile(r"(?:[bset]p?|p)(\d\w*)")


class Match(NamedTuple):
    element: Element
    span: int | None = None
    #: Whether other members of the table fall on the same stretch of it, so that `x` tells nothing.
    shared: bool = False


def match_members(export: Export, graph: Graph, names: Names) -> dict[Member, Match | None]:
    finder = _Finder(export, graph, names)
    found = {member: finder.find(member) for member in export.lines}
    # An element of one storey is not the member of that name in the others.
    at_home = {m.element.id for member, m in found.items() if m and finder.storey(member) == _storey(m.element) != ""}
    for member, match in found.items():
        away = match and match.element.id in at_home and finder.storey(member) != _storey(match.element)
        if match and away and not match.span and len(match.element.lifts or ()) < 2:
            found[member] = None
    counts = Counter((match.element.id, match.span) for match in found.values() if match)
    return {
        member: match and match._replace(shared=counts[match.element.id, match.span] > 1)
        for member, match in found.items()
    }


def _storey(element: Element) -> str:
    return loosely(element.storey or "")


class _Finder:
    def __init__(self, export: Export, graph: Graph, names: Names) -> None:
        self._export, self._graph, self._names = export, graph, names
        self._renamed = {loosely(old): new for old, new in (export.answers.names or {}).items()}
        self._storeys = {loosely(old): loosely(new) for old, new in (export.answers.storeys or {}).items()}
        self._numbered: dict[str, list[Element]] = {}
        for element in graph.elements.values() if export.subject == "foundations" else ():
            if element.kind in (*FOUNDATIONS, "column") and (number := _NUMBERED.fullmatch(loosely(element.label))):
                self._numbered.setdefault(number[1], []).append(element)

    def storey(self, member: Member) -> str:
        return self._storeys.get(loosely(member.storey), loosely(member.storey))

    def find(self, member: Member) -> Match | None:
        keys = [loosely(key) for key in (member.label, member.name, member.unique) if key]
        if self._export.subject == "foundations":
            keys = keys[:2]
        renamed = next((self._renamed[key] for key in keys if key in self._renamed), None)
        name, span = split_span(renamed) if renamed else (member.name, None)
        if self._export.subject == "foundations":
            element = self._at_ground(name)
        else:
            element = self._bar(name, member) or (None if renamed else self._bar(member.unique, member))
        return Match(element, span) if element else None

    def _bar(self, name: str, member: Member) -> Element | None:
        found = [e for e in self._names.find(name, member.kind or None) if e.kind in _BARS] if name else []
        if {member.kind, *(e.kind for e in found)} >= {"beam", "column"}:
            found = [element for element in found if element.kind == member.kind]
        if len(found) > 1:
            found = [element for element in found if _storey(element) == self.storey(member)]
        return found[0] if len(found) == 1 else None

    def _at_ground(self, name: str) -> Element | None:
        found = [element for element in self._names.find(name) if element.kind in (*_UPRIGHTS, *FOUNDATIONS)]
        if not found and (number := _NUMBERED.fullmatch(loosely(name))):
            found = [element for element in self._numbered.get(number[1], ()) if self._is_its_twin(element, number[1])]
        bases = [element for element in found if element.kind in FOUNDATIONS]
        bases = [base for base in bases if not any(e in bases for e in self._graph.carried(base))]
        uprights = [element for element in found if element.kind in _UPRIGHTS]
        lowest = [e for e in uprights if not any(below in uprights for below in self._graph.supports(e))]
        if len(lowest) > 1:
            lowest = [e for e in lowest if any(below.kind in FOUNDATIONS for below in self._graph.supports(e))]
        chosen = (bases or lowest) if self._export.names_foundations else (lowest or bases)
        if len(chosen) != 1:
            return None
        # A wall's own rows are per metre, and the table's are totals.
        below = self._graph.supports(chosen[0])
        if chosen[0].kind == "wall":
            return below[0] if len(below) == 1 and below[0].kind in FOUNDATIONS else None
        return chosen[0]

    def _is_its_twin(self, element: Element, number: str) -> bool:
        """A foundation under a column of another number is not."""
        above = [e for e in self._graph.carried(element) if e.kind in (*_UPRIGHTS, *FOUNDATIONS)]
        return element.kind == "column" or all(e in self._numbered[number] for e in above)
