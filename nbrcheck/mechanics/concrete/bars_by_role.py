"""The groups of bars that a detailing rule is about."""

from __future__ import annotations

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.model import BarGroup, Element
from nbrcheck.model.reinforcement import Role
from nbrcheck.model.text import Text

_NONE = Text("no bars of role {role}", "não há barras com a função {role}")

#: A slab that rises more than this is a flight, in metres.
_FLIGHT = 0.5


@function
def with_role(context: Context, element: Element, roles: list[Role]) -> list[BarGroup]:
    """The groups with one of `roles`; missing when there is none, or when a group does not say its role."""
    groups: list[BarGroup] = context.need(element, "reinforcement")
    if any(group.role is None for group in groups):
        raise Missing("reinforcement.role")
    if found := [group for group in groups if group.role in roles]:
        return found
    raise Missing("reinforcement", why=_NONE.fill(role=roles[0]))


@function
def any_with_role(element: Element, roles: list[Role]) -> list[BarGroup]:
    """The groups with one of `roles`, if there are any."""
    return [group for group in element.reinforcement or () if group.role in roles]


@function
def having(element: Element, field: str) -> list[BarGroup]:
    """The groups that give a field."""
    return [group for group in element.reinforcement or () if group.__dict__.get(field) is not None]


@function
def bent_groups(element: Element) -> list[BarGroup]:
    """Those that the model says are bent."""
    return [g for g in element.reinforcement or () if g.bent or g.bent_up or g.bend_diameter is not None]


@function
def hooked_groups(element: Element) -> list[BarGroup]:
    """Those that describe a hook, and measured stirrups, which must have one."""
    return [
        group
        for group in element.reinforcement or ()
        if group.hook_angle or group.hook_tail is not None or (group.measured and group.role == "stirrup")
    ]


@function
def is_measured(element: Element) -> bool:
    return any(group.measured for group in element.reinforcement or ())


@function
def has_unread(element: Element) -> bool:
    return any(group.incomplete for group in element.reinforcement or ())


def overlap(one: BarGroup, other: BarGroup) -> bool:
    """Whether two groups share a stretch of the member."""
    return all(a.start is None or b.end is None or a.start < b.end - 1e-6 for a, b in ((one, other), (other, one)))


@function
def beside(context: Context, element: Element, bar: BarGroup, roles: list[Role]) -> list[BarGroup]:
    """The groups with one of `roles` along the stretch of `bar`; all of them, if none is there."""
    groups = with_role(context, element, roles)
    return [group for group in groups if overlap(group, bar)] or groups


@function
def distributes(element: Element, bar: BarGroup) -> bool:
    """Whether they are distribution bars: named so, or measured as the lighter way of a slab that spans only one."""

    def steel(group: BarGroup) -> float:
        return sum(each.diameter**2 / (each.spacing or 1) for each in group.bars.sets) if group.bars else 0.0

    if not bar.measured or bar.role == "secondary":
        return bar.role == "secondary"
    across = [g for g in element.reinforcement or () if g.role == bar.role and g.direction != bar.direction]
    if steel(bar) > 0.9 * max(map(steel, across), default=0.0):
        return False
    if element.spanning or element.cantilever:
        return element.spanning != "two_way"
    levels = [point[2] for point in element.outline or ()]
    is_flight = max(levels, default=0.0) - min(levels, default=0.0) > _FLIGHT
    panels = element.panels or ()
    if is_flight and not any(panel.long_span for panel in panels):
        return True
    return bool(panels) and all(p.span and (not p.long_span or p.long_span > 2 * p.span) for p in panels)


@function
def weakest_steel(context: Context, element: Element, roles: list[str]) -> str:
    """Of its bars with those roles; the element's own where it has none."""
    grades = [group.steel for group in element.reinforcement or () if group.role in roles] or [None]
    return str(min(grade or context.need(element, "steel") for grade in grades))
