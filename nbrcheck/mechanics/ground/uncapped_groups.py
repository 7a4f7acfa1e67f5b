"""Close piles that no cap joins. The ground takes them as a group all the same."""

from __future__ import annotations

import math
from contextlib import suppress

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.ground.group_neighbours import frame_of
from nbrcheck.mechanics.ground.load_cases import Point
from nbrcheck.mechanics.ground.pile_capacity import width_of
from nbrcheck.mechanics.ground.pile_group import LINE_TOLERANCE, caps_over, piles_of
from nbrcheck.model import Element

#: Piles this many diameters apart, or fewer, are tried as one group. It is no limit: a block that fails does so at any.
_CLOSE = 4.0


def _shares_a_cap(context: Context, pile: Element) -> bool:
    return any(cap.kind == "pile_cap" and len(piles_of(context, cap)) > 1 for cap in caps_over(context, pile))


def plan_point(pile: Element) -> Point:
    assert pile.at
    return pile.at[0], pile.at[1]


def _placed(context: Context) -> list[tuple[str, Point, float, str]]:
    """The frame, place, width and id of each such pile that has them."""
    placed = []
    for e in context.graph.of_kind("pile"):
        with suppress(Missing):
            if e.at and not _shares_a_cap(context, e):
                placed.append((frame_of(context, e), plan_point(e), width_of(context, e), e.id))
    return sorted(placed)


def _neighbours(context: Context) -> dict[str, list[tuple[float, str]]]:
    """For each such pile, the close ones with their distance in diameters. Piles in one place are lengths of one."""
    placed = _placed(context)
    reach = _CLOSE * max((D for _, _, D, _ in placed), default=0.0) + LINE_TOLERANCE
    found: dict[str, list[tuple[float, str]]] = {}
    kept: list[tuple[str, Point, float, str]] = []
    for frame, at, D, name in placed:
        near = []
        for other_frame, other_at, other_D, other in reversed(kept):
            if other_frame != frame or at[0] - other_at[0] > reach:
                break
            if (distance := math.dist(at, other_at)) < _CLOSE * max(D, other_D) + LINE_TOLERANCE:
                near.append((distance, distance / max(D, other_D), other))
        if all(distance >= LINE_TOLERANCE for distance, _, _ in near):
            kept.append((frame, at, D, name))
            found[name] = [(ratio, other) for _, ratio, other in near]
            for _, ratio, other in near:
                found[other].append((ratio, name))
    return found


def _close_to(context: Context, name: str) -> list[tuple[float, str]]:
    return context.once(_neighbours, lambda: _neighbours(context)).get(name, [])


def _groups(context: Context) -> dict[str, list[Element]]:
    found: dict[str, list[Element]] = {}
    for first in context.graph.of_kind("pile"):
        if first.id not in found and _close_to(context, first.id):
            group = found[first.id] = [first]
            for pile in group:
                for _, name in _close_to(context, pile.id):
                    if name not in found:
                        found[name] = group
                        group.append(context.graph.elements[name])
    return found


@function
def uncapped_group(context: Context, pile: Element) -> list[Element]:
    """The piles that a chain of close ones links it to, itself included; none if it shares a cap or stands apart."""
    if pile.kind != "pile" or _shares_a_cap(context, pile):
        return []
    return context.once(_groups, lambda: _groups(context)).get(pile.id, [])


@function
def is_whole_group(context: Context, element: Element) -> bool:
    """True; or missing, if it is in a group with no cap and another such pile has no place or size to keep it out."""

    def astray() -> list[Element]:
        known = {name for *_, name in _placed(context)}
        return [e for e in context.graph.of_kind("pile") if e.id not in known and not _shares_a_cap(context, e)]

    for pile in context.once(is_whole_group, astray) if uncapped_group(context, element) else ():
        context.need(pile, "at")
        width_of(context, pile)
    return True


@function
def bears_as_one(context: Context, element: Element) -> bool:
    """A cap on several piles, a caisson, or a pile that is under no such cap."""
    if element.kind == "pile_cap":
        return len(piles_of(context, element)) > 1
    return element.kind == "caisson" or not _shares_a_cap(context, element)


@function
def stands_for_group(context: Context, element: Element) -> bool:
    """A cap on several piles, a caisson, or the first pile of a group with no cap."""
    if element.kind != "pile":
        return bears_as_one(context, element)
    return any(pile.id == element.id for pile in uncapped_group(context, element)[:1])


@function
def uncapped_spacing(context: Context, pile: Element) -> float:
    """To the nearest pile of its group with no cap, in diameters; 100 if it has none."""
    return min(_close_to(context, pile.id))[0] if uncapped_group(context, pile) else 100.0


@function
def links_per_pile(context: Context, pile: Element) -> float:
    """In its group with no cap, the pairs of piles that stand side by side, over the number of piles.

    In a grid of m by n it is Converse–Labarre's [(m − 1) n + (n − 1) m] / (m n).
    """
    group = uncapped_group(context, pile)

    def beside(each: Element) -> int:
        ratios = [ratio for ratio, _ in _close_to(context, each.id)]
        # A grid's diagonal, at √2 times its spacing, does not count.
        return min(sum(ratio < 1.4 * min(ratios) for ratio in ratios), 4)

    return context.once((links_per_pile, group[0].id), lambda: sum(map(beside, group)) / 2 / len(group))
