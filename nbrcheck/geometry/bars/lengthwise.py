"""The bars that run along beams, columns and piles."""

from __future__ import annotations

import numpy as np

from nbrcheck.geometry.bars.anchorage import put_anchorages
from nbrcheck.geometry.bars.arrays import (
    Flags,
    Floats,
    Ints,
    any_of,
    changes,
    classes,
    highest,
    lowest,
    steps,
    total,
    where,
)
from nbrcheck.geometry.bars.crossings import AT_END, Crossings
from nbrcheck.geometry.bars.laps_and_gaps import Laps, Neighbours, is_poor_bond, put_laps
from nbrcheck.geometry.bars.levels import in_least_section
from nbrcheck.geometry.bars.measurements import Groups, metres
from nbrcheck.geometry.bars.straight_bars import StraightBars
from nbrcheck.model.detailing import SupportFaces
from nbrcheck.model.record import record

_ROLES = ("bottom", "top", "skin", "longitudinal", "starter")
BOTTOM, TOP, SKIN, LONGITUDINAL, STARTER = range(5)


def measure_lengthwise(groups: Groups, straights: StraightBars, crossings: Crossings, grown: Floats) -> None:
    """`grown` is how much deeper each beam is than its solid, below and above."""
    concrete, member = groups.stays.concrete, straights.member
    beam = concrete.are(("beam",))[member]
    underside, top = concrete.low[member, 1] - grown[member, 0], concrete.high[member, 1] + grown[member, 1]
    height, depth = in_least_section(concrete, straights, 1, straights.place[:, 1] - underside, top - underside)
    role, layers = _beam_roles(straights, height, depth)
    role[~beam] = LONGITUDINAL
    poor = (np.abs(concrete.axes[member, 2, 2]) < 0.7072) & is_poor_bond(height, depth)

    length = concrete.high[member, 2]
    span = _clear_spans(crossings, concrete.high[:, 2])[member]
    neighbours = Neighbours(straights, np.ones(len(member), dtype=bool))
    laps = neighbours.laps
    role[~beam & _is_starter(straights, laps, length)] = STARTER
    counted = straights.ends.copy()
    handed = laps.take((role[laps.below] != STARTER) & (role[laps.above] != STARTER))
    counted[handed.below, 1] = counted[handed.above, 0] = (handed.start + handed.end) / 2
    in_span = np.minimum(counted[:, 1], span[:, 1]) - np.maximum(counted[:, 0], span[:, 0])
    # Where the beam goes on, a top bar that stops short of the support is no steel over it.
    near = np.where((role == TOP)[:, None] & _goes_on(crossings, concrete.high[:, 2])[member], 0.0, AT_END)
    counted[:, 0] = np.where(counted[:, 0] <= np.maximum(span[:, 0], near[:, 0]), 0, counted[:, 0])
    counted[:, 1] = np.where(counted[:, 1] >= np.minimum(span[:, 1], length - near[:, 1]), length, counted[:, 1])

    # A bar that hardly leaves the support is no part of the span's steel.
    kept = where(in_span > np.where(role == STARTER, 0.0, np.minimum(0.05, length / 2)))
    diameter, grade = straights.diameter[kept], groups.stays.bars.grade[groups.stays.bar[straights.stay[kept]]]
    made, number, first = groups.add(straights.stay[kept], role[kept], -diameter, grade, *steps(counted[kept], 0.02).T)
    size, model = len(made), kept[first]
    counts = np.bincount(number, minlength=size)
    groups.put("role", made, [_ROLES[each] for each in role[model].tolist()])
    groups.count(made, counts, diameter[first])
    groups.put("start", made, metres(lowest(number, counted[kept, 0], size)))
    groups.put("end", made, metres(highest(number, counted[kept, 1], size)))
    across = straights.place[:, 0] - (concrete.low[member, 0] + concrete.high[member, 0]) / 2
    centres = np.column_stack([across, height - depth / 2])[kept].round(5)
    places = list(map(tuple, metres(centres[np.lexsort((centres[:, 0], centres[:, 1], number))])))
    ends = np.cumsum(counts).tolist()
    groups.put("positions", made, [places[end - n : end] for end, n in zip(ends, counts.tolist(), strict=True)])
    flexural = role[model] <= TOP
    mean = total(number, height[kept], size) / counts
    groups.put(
        "effective_depth", made[flexural], metres(np.where(role[model] == TOP, mean, depth[model] - mean)[flexural])
    )
    groups.put("layers", made[flexural], layers[model[flexural]].tolist())
    groups.put_bends(straights.stay[kept], straights.own_hooks[kept])
    neighbours.put_gaps(groups, span, beam)

    laps = laps.take(_is_splice(straights, laps, crossings, role, length))
    counted[role == STARTER] = 0.0
    job = classes(member, np.where(role == STARTER, LONGITUDINAL, role))[0]
    put_laps(groups, straights, laps, job, counted, poor)
    free_ends = np.ones((len(member), 2), dtype=bool)
    free_ends[laps.below, 1] = free_ends[laps.above, 0] = False
    free_ends[(role == SKIN) | (groups.of[straights.stay] < 0)] = False
    put_anchorages(groups, straights, crossings, free_ends, role == BOTTOM, poor)
    _put_support_faces(groups, crossings, any_of(member[beam], concrete.size))


def _put_support_faces(groups: Groups, crossings: Crossings, wanted: Flags) -> None:
    kept = where(crossings.carries & wanted[crossings.member])
    columns = (crossings.member[kept].tolist(), metres(crossings.start[kept]), metres(crossings.end[kept]))
    for number, start, end, interior in zip(*columns, crossings.interior[kept].tolist(), strict=True):
        member = groups.stays.concrete.members[number]
        faces = record(SupportFaces, {"start": start, "end": end, "interior": interior})
        member.element.support_faces = [*(member.element.support_faces or ()), faces]
        member.inferred.add("support_faces")


def _beam_roles(straights: StraightBars, height: Floats, depth: Floats) -> tuple[Ints, Ints]:
    """Each straight's role, and the layers of that role. Layers count from each face for as long as they lie close."""
    role, layers = np.full(len(height), SKIN), np.ones(len(height), dtype=np.intp)
    for name, inwards in ((TOP, depth - height), (BOTTOM, height)):
        order = np.lexsort((inwards, straights.member))
        member, level, diameter = straights.member[order], inwards[order], straights.diameter[order]
        opening, rise = changes(member), np.diff(level, prepend=0.0)
        outer = np.maximum.accumulate(np.where(opening, np.arange(len(order)), 0))
        # Skin bars are thinner than the main ones, or further apart.
        reach = np.where(diameter >= 0.75 * diameter[outer], 0.09, 0.05) + diameter
        breaks = np.cumsum(~opening & (rise > reach))
        mine = (breaks == breaks[outer]) & (level <= np.where(level - level[outer] < 0.02, 0.5, 0.4) * depth[order])
        role[order[mine]] = name
        found = total(member, mine & (opening | (rise > 0.9 * diameter)), int(member.max(initial=0)) + 1)
        layers[order[mine]] = found[member[mine]]
    return role, layers


def _clear_spans(crossings: Crossings, lengths: Floats) -> Floats:
    """For each member, from the face of the support at its start to the face of the one at its end."""
    length, size = lengths[crossings.member], len(lengths)
    first = crossings.carries & (crossings.start <= AT_END) & (crossings.start + crossings.end < length)
    last = crossings.carries & (crossings.end >= length - AT_END) & ~first
    return np.column_stack(
        [
            highest(crossings.member[first], crossings.end[first], size, 0.0),
            np.minimum(lowest(crossings.member[last], crossings.start[last], size), lengths),
        ]
    )


def _goes_on(crossings: Crossings, lengths: Floats) -> Flags:
    """For each member, whether it is continuous over a support at its start, and at its end."""
    inner = crossings.carries & crossings.interior
    ends = crossings.start <= AT_END, crossings.end >= lengths[crossings.member] - AT_END
    return np.column_stack([any_of(crossings.member[inner & end], len(lengths)) for end in ends])


def _is_starter(straights: StraightBars, laps: Laps, length: Floats) -> Flags:
    """A bar that comes in at one end of a column only to lie beside the column's own, which start there."""
    starter = np.zeros(len(length), dtype=bool)
    for end, (mine, partner) in enumerate(((laps.below, laps.above), (laps.above, laps.below))):
        inwards = straights.ends if end == 0 else length[:, None] - straights.ends[:, ::-1]
        beside = inwards[:, 1] < np.minimum(length / 2, 100 * straights.diameter)
        beside[mine] = (inwards[partner, 0] < 1.5 * AT_END) & (inwards[mine, 1] < length[mine] - AT_END)
        starter |= (inwards[:, 0] < -0.05) & beside
    # Two bars that come in from opposite ends and lap each other are both the column's own.
    both = starter[laps.below] & starter[laps.above]
    starter[laps.below[both]] = starter[laps.above[both]] = False
    return starter


def _is_splice(straights: StraightBars, laps: Laps, crossings: Crossings, role: Ints, length: Floats) -> Flags:
    """Bars of two spans that overlap in their support are anchored there, not spliced."""
    lap, crossing = crossings.of(straights.member[laps.below])
    start, end = crossings.start[crossing], crossings.end[crossing]
    middle = (laps.start + laps.end)[lap] / 2
    within = (laps.start[lap] > start - 0.01) & (laps.end[lap] < end + 0.01)
    mine = role[laps.below[lap]]
    anchored = (
        crossings.carries[crossing] & (mine <= SKIN) & (within | ((mine != TOP) & (middle > start) & (middle < end)))
    )
    return ~any_of(lap[anchored], len(laps.start)) & (laps.end > 0) & (laps.start < length[laps.below])
