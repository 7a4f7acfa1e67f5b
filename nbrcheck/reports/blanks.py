"""What `init` asks for, and where: of the project, of each kind of element, or of each element."""

from __future__ import annotations

from nbrcheck.checks.result import Need
from nbrcheck.model import Element, Project
from nbrcheck.model.design import Design
from nbrcheck.model.element import FOUNDATIONS, KINDS

#: Fields that differ from one element to the next, so that a default would be wrong for most.
_OWN = (
    *("section", "profile", "thickness", "height", "length", "effective_depth", "at", "supported_by", "reinforcement"),
    *("span", "cantilever", "continuous", "effective_length", "deflection", "deflections", "punching"),
)
#: What means "no" when it is absent, so that no finding asks for it, and yet changes a verdict.
_UNASKED = {"pile": "tip_contact"}


def section_of(field: str) -> str:
    """The part of the project file that supplies a field."""
    first = field.partition(".")[0]
    if first == "forces":
        return "include"
    if first == "project" or (first in Project.model_fields and first in Element.model_fields):
        return "project"
    if first in _OWN:
        return "elements"
    return "defaults" if first in Element.model_fields else "boreholes"


def default_fields(design: Design, needs: list[Need]) -> dict[str, set[str | None]]:
    """Each with the kinds of element that lack it."""
    elements = design.graph.elements
    fields = {n.field: {elements[e].kind for e in n.elements} for n in needs if section_of(n.field) == "defaults"}
    for kind, field in _UNASKED.items():
        if any(element.kind == kind and getattr(element, field) is None for element in design.elements):
            fields.setdefault(field, {kind})
    return fields


def loaded_members(design: Design) -> list[Element]:
    """Those that need forces of their own, the columns first."""
    order = ["column", *KINDS]
    members = (element for element in design.elements if _takes_forces(design, element))
    return sorted(members, key=lambda element: order.index(element.kind or "other"))


def _takes_forces(design: Design, element: Element) -> bool:
    if element.forces or element.kind in ("other", "loose_bars") or element.material in ("timber", "other"):
        return False
    carried = design.graph.carried(element) if element.kind in FOUNDATIONS else ()
    return not any(other.kind in ("column", *FOUNDATIONS) for other in carried)
