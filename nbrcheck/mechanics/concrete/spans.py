"""How a concrete beam or slab spans, what it carries, and the deflections that are declared for it."""

from __future__ import annotations

import math
from itertools import pairwise

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.plane import to_segment
from nbrcheck.model import Element
from nbrcheck.model.detailing import SupportFaces
from nbrcheck.model.record import Length
from nbrcheck.model.service import Deflection

#: In place of how many ends of a span go on.
_CANTILEVER = 3


@function
def declared_deflections(element: Element, check: str) -> list[Deflection]:
    """`deflection` is a total one, with the camber already taken off."""
    found = [each for each in element.deflections or () if each.check == check]
    if check == "total" and element.deflection is not None:
        found.append(Deflection(value=element.deflection + (element.camber or 0)))
    return found


@function
def deflection_checks(element: Element) -> list[str]:
    """Those declared; and the total, which every beam and slab must meet."""
    total = element.kind in ("beam", "slab") or element.deflection is not None
    return list(dict.fromkeys([*(["total"] if total else []), *(each.check for each in element.deflections or ())]))


def _spans(element: Element) -> list[tuple[float, int]]:
    """Measured, or else between the faces: the length of each, and how many of its ends go on."""
    if element.spans:
        return [
            (s.length, _CANTILEVER if s.cantilever else s.continuous_start + s.continuous_end) for s in element.spans
        ]
    faces = support_faces(element) if element.support_faces else []
    if len(faces) < 2:
        return []
    depth, end = (element.section and element.section.height) or math.inf, element.length or 0.0
    arms = [arm * (arm > depth) for arm in (faces[0].start, end - faces[-1].end)]
    goes_on = [bool(arms[0] or faces[0].interior), *[True] * (len(faces) - 2), bool(arms[1] or faces[-1].interior)]
    axes = [(each.start + each.end) / 2 for each in faces]
    found = [(b - a, left + right) for (a, left), (b, right) in pairwise(zip(axes, goes_on, strict=True))]
    if len(found) == 1 and element.continuous:
        found = [(found[0][0], max(found[0][1], 1))]
    return found + [(arm, _CANTILEVER) for arm in arms if arm]


def _lengths(element: Element) -> list[float]:
    """Of each span or panel; a cantilever counts double."""
    found = [length * (2 if ends == _CANTILEVER else 1) for length, ends in _spans(element)]
    found += [panel.span * (1 + panel.cantilever) for panel in element.panels or () if panel.span]
    if not found:
        raise Missing("span")
    return found


@function
def shortest_span(element: Element) -> Length:
    return min(_lengths(element))


@function
def longest_span(element: Element) -> Length:
    """The span given, else the longest between its supports, else the length; a cantilever counts double."""
    if not element.span and (element.panels or _spans(element)):
        return max(_lengths(element))
    if length := element.span or element.length:
        return length * (2 if element.cantilever else 1)
    raise Missing("span")


@function
def on_columns_alone(context: Context, element: Element) -> bool:
    below = {each.kind for each in context.graph.supports(element)}
    return element.kind == "slab" and "column" in below and not below & {"beam", "wall"}


@function
def needs_torsion(context: Context, element: Element) -> bool:
    """Whether the model shows that equilibrium needs the beam's torque.

    It does in a cantilever, in a beam that curves in plan, and in one that carries nothing but cantilevers.
    """
    if element.cantilever or (element.spans and all(span.cantilever for span in element.spans)):
        return True
    plan = [(x, y) for x, y, _ in element.axis or ()]
    if any(to_segment(point, plan[0], plan[-1]) > 0.02 * math.dist(plan[0], plan[-1]) for point in plan[1:-1]):
        return True
    loads = [each for each in context.graph.carried(element) if each.kind in ("beam", "slab")]
    return bool(loads) and all(each.cantilever for each in loads)


def support_faces(element: Element) -> list[SupportFaces]:
    """Those given or measured with the bars, else the measured bearings; in order along the beam."""
    found = element.support_faces or [
        SupportFaces.model_construct(start=each.start, end=each.end, interior=each.interior)
        for each in element.bearings or ()
    ]
    return sorted(found, key=lambda faces: faces.start)


@function
def is_continuous(element: Element) -> bool:
    """Whether it is said, or measured, to go on over a support."""
    if element.continuous is not None:
        return element.continuous
    return any(each.continuous for each in element.spans or element.panels or ()) or any(
        faces.interior for faces in element.support_faces or ()
    )


@function
def is_two_way(element: Element, ratio: float) -> bool:
    """Whether a slab is said to span both ways, or has a panel, held all round, whose sides are within `ratio`."""
    if element.spanning or element.ribs:
        return element.spanning == "two_way"
    return element.slab_type in ("flat", "capitals") or any(
        panel.span and panel.long_span and panel.long_span <= ratio * panel.span
        for panel in element.panels or ()
        if all(edge.support != "free" for edge in panel.edges)
    )


@function
def is_held_sideways(context: Context, element: Element) -> bool:
    """Whether a slab rests on the beam, or the model says that it is held all along."""
    if element.unbraced_length is not None:
        return element.unbraced_length == 0
    return bool(element.fully_braced) or any(each.kind == "slab" for each in context.graph.carried(element))


@function
def between_zero_moments(element: Element, shares: list[float]) -> Length:
    """Of the longest span; `shares` of it with no end fixed, one, both, and in a cantilever."""
    if not element.span and (spans := _spans(element)):
        return max(length * shares[ends] for length, ends in spans)
    if length := element.span or element.length:
        return length * shares[_CANTILEVER if element.cantilever else is_continuous(element)]
    raise Missing("span")


@function
def is_restrained(element: Element) -> bool:
    """Whether a span that goes on past no support has, or may have, moments at its ends."""
    moments = [row.M for row in element.forces or () if row.M and row.state != "transfer" and not row.action]
    if moments and min(moments) < -0.1 * max(moments) and max(moments) > 0:
        return True
    return "continuous" in (element.measured or ())
