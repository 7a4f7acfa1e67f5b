"""Functions that every rule can call: the ways through the graph."""

from __future__ import annotations

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.model import BarGroup, Borehole, Element, Place


@function
def supports(context: Context, element: Element) -> list[Element]:
    """The elements that carry it; missing when the model names none."""
    context.need(element, "supported_by")
    return context.graph.supports(element)


@function
def carried(context: Context, element: Element) -> list[Element]:
    """The elements that it carries."""
    return context.graph.carried(element)


@function
def boreholes(context: Context, element: Element) -> list[Borehole]:
    """The boreholes that it is founded in; missing when the model names none."""
    if found := context.graph.boreholes_of(element):
        return found
    raise Missing(context.lack(element, "borehole"))


@function
def anchored_in(context: Context, element: Element, bar: BarGroup) -> Element:
    """The element that a group of bars is anchored in: the one that it names, or that starter bars stand on."""
    if bar.anchorage and bar.anchorage.support:
        return context.graph.elements[bar.anchorage.support]
    hosts = context.graph.anchored_in(element) if bar.role == "starter" else []
    if len(hosts) != 1:
        raise Missing("reinforcement.anchorage.support" if element.supported_by else "supported_by")
    return hosts[0]


@function
def place_of(bar: BarGroup, field: str) -> Place:
    """Where a measured field of a group governs; else where the group is."""
    if place := (bar.places or {}).get(field) or bar.place:
        return place
    raise Missing("reinforcement.place")
