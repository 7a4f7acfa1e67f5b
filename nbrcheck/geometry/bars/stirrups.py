"""The stirrups, spirals and cross-ties of beams, columns and piles."""

from __future__ import annotations

import numpy as np

from nbrcheck.geometry.bars.arrays import (
    Flags,
    Floats,
    Index,
    Ints,
    any_of,
    changes,
    highest,
    least,
    lowest,
    norm,
    total,
    where,
)
from nbrcheck.geometry.bars.concrete_solids import LINEAR
from nbrcheck.geometry.bars.crossings import Crossings
from nbrcheck.geometry.bars.hosts import ACROSS, LOOPED
from nbrcheck.geometry.bars.measurements import Groups, metres
from nbrcheck.geometry.bars.placed import Stays

#: Transverse bars nearer than this along the member are at one station. Metres.
_TOGETHER = 0.026
_MOST_STRETCHES = 5


def measure_stirrups(groups: Groups, crossings: Crossings) -> None:
    stays = groups.stays
    stay, is_ring, start, end, pitch = _transverse(stays, groups.of < 0)
    if not len(stay):
        return
    member, diameter = stays.member[stay], stays.diameter[stay]
    station = np.cumsum(changes(member) | (_after_gap(member, start, end) > _TOGETHER)) - 1
    count = int(station[-1]) + 1
    # A station needs a stirrup; its cross-ties may be thinner, and then they set its diameter.
    kept = any_of(station[is_ring], count)[station]
    stay, is_ring, start, end, pitch, member, diameter = (
        each[kept] for each in (stay, is_ring, start, end, pitch, member, diameter)
    )
    if not len(stay):
        return
    new = changes(station[kept])
    station, count = np.cumsum(new) - 1, int(new.sum())
    ring = least(station, ~is_ring)
    thinnest, owner = lowest(station, diameter, count), member[new]
    stretch = np.cumsum(changes(owner, thinnest))
    many = total(owner, changes(stretch), stays.concrete.size)[owner] > _MOST_STRETCHES
    made, number, first = groups.add(stay, np.where(many, 0, stretch)[station])
    group, size = number[new], len(made)
    groups.put("role", made, ["stirrup"] * size)

    low, high = lowest(station[is_ring], start[is_ring], count), highest(station[is_ring], end[is_ring], count)
    # Hoops tied side by side are one station, and spacing runs from the first of one to the first of the next.
    high = np.where(any_of(station[pitch > 0], count), high, low)
    gap, at, before, after = _gaps(stays, crossings, owner, low, high)
    spirals = where(pitch > 0)
    gap = np.concatenate([gap, gap, pitch[spirals]])
    at = np.concatenate([at, at, (start + end)[spirals] / 2])
    before, after = (np.concatenate([*pair, station[spirals]]) for pair in ((before, after), (after, before)))
    widest = least(group[before], -gap.round(5))
    spacing = np.zeros(size)
    spacing[group[before[widest]]] = gap[widest]
    turns = np.where(pitch[ring] > 0, (high - low) / pitch[ring], 1).round()
    groups.count(made, total(group, turns, size).astype(np.intp), lowest(group, thinnest, size), spacing)
    one, other = stay[ring[before[widest]]], stay[ring[after[widest]]]
    points = stays.middles(one)
    points[:, 2] = at[widest]
    groups.mark("spacing", groups.of[one], groups.places(points, one, other))

    held = member[first]
    length = stays.concrete.high[held, 2]
    handover = (lowest(group, low, size) + np.roll(highest(group, high, size), 1)) / 2
    opening = changes(held)
    groups.put("start", made, metres(np.where(opening, 0, handover.clip(0, length))))
    groups.put("end", made, metres(np.where(np.roll(opening, -1), length, np.roll(handover, -1).clip(0, length))))
    slope = lowest(number[is_ring], np.arcsin(np.abs(stays.normals(stay[is_ring])[:, 2]).clip(max=1)), size)
    slope = np.radians(np.degrees(slope).round())
    groups.put("angle", made[slope < np.radians(80)], slope[slope < np.radians(80)].tolist())
    _legs(groups, stay, station, ring, pitch > 0)
    _open_below(groups, stay, station, ring, low)
    _hooks(groups, stay, is_ring, diameter == lowest(number, diameter, size)[number])


def _transverse(stays: Stays, free: Flags) -> tuple[Ints, Flags, Floats, Floats, Floats]:
    """In order along each member: the stay, whether it rings the section, its start and end, and a spiral's pitch."""
    concrete, shapes = stays.concrete, stays.bars.shapes
    stay = where(free & stays.is_own & concrete.are(LINEAR)[stays.member] & (shapes.radii[stays.shape] > 0))
    size, turning = stays.high[stay] - stays.low[stay], shapes.turning[stays.shape[stay]]
    looped = (turning >= LOOPED) & (np.abs(stays.normals(stay)[:, 2]) >= ACROSS)
    flat = size[:, 2] < 0.25 * np.maximum(size[:, 0], size[:, 1])
    stay, size, turning, looped = (each[looped | flat] for each in (stay, size, turning, looped))
    member, diameter = stays.member[stay], stays.diameter[stay]
    area = size[:, 0] * size[:, 1] * looped
    is_ring = looped & (np.minimum(size[:, 0], size[:, 1]) > 6 * diameter)
    is_ring &= area >= 0.3 * highest(member, area, concrete.size)[member]
    spiral = is_ring & (turning > 4.5 * np.pi) & (size[:, 2] > 6 * diameter)
    middle = (stays.low[stay, 2] + stays.high[stay, 2]) / 2
    start, end = np.where(spiral, stays.low[stay, 2], middle), np.where(spiral, stays.high[stay, 2], middle)
    pitch = np.where(spiral, _pitches(stays, stay[spiral])[stays.run[stay]], 0.0)
    order = np.lexsort((start.round(5), member))
    return stay[order], is_ring[order], start[order], end[order], pitch[order]


def _pitches(stays: Stays, spirals: Ints) -> Floats:
    """For each run of these stays, the most that it advances in one turn."""
    found = np.zeros(len(stays.counts))
    for run in np.unique(stays.run[spirals]).tolist():
        points = stays.points[stays.starts[run] :][: stays.counts[run]]
        x, y, z = (points - (stays.run_low[run] + stays.run_high[run]) / 2).T
        angle = np.unwrap(np.arctan2(y, x))
        angle = np.maximum.accumulate(angle * np.sign(angle[-1] - angle[0]))
        found[run] = np.abs(np.interp(angle + 2 * np.pi, angle, z) - z).max()
    return found


def _after_gap(member: Ints, start: Floats, end: Floats) -> Floats:
    """Of stretches sorted by member and start: how far each starts past the furthest end before it."""
    apart = (np.cumsum(changes(member)) * (np.ptp(end) + np.ptp(start) + 10)).round()
    return start + apart - np.roll(np.maximum.accumulate(end + apart), 1)


def _gaps(
    stays: Stays, crossings: Crossings, member: Ints, low: Floats, high: Floats
) -> tuple[Floats, Floats, Ints, Ints]:
    """Each stretch with no stirrup, support or crossing beam: its length, its middle, and the stations at its sides."""
    concrete, count = stays.concrete, len(member)
    members = member[changes(member)]
    taken = where(any_of(members, concrete.size)[crossings.member])
    # A pile's cage need not run its whole length.
    whole = concrete.are(("beam", "column"))[members]
    first = np.where(whole, concrete.low[members, 2], lowest(member, low, concrete.size)[members])
    last = np.where(whole, concrete.high[members, 2], highest(member, high, concrete.size)[members])
    owner = np.concatenate([member, crossings.member[taken], members, members])
    start = np.concatenate([low, crossings.start[taken], first - 100, last])
    end = np.concatenate([high, crossings.end[taken], first, last + 100])
    order = np.lexsort((start, owner))
    owner, start, end = owner[order], start[order], end[order]
    gap = _after_gap(owner, start, end)
    before = np.maximum.accumulate(np.where(order < count, order, 0))
    before = np.roll(before, 1)
    after = np.minimum.accumulate(np.where(order < count, order, count - 1)[::-1])[::-1]
    before, after = np.where(member[before] == owner, before, after), np.where(member[after] == owner, after, before)
    real = where(~changes(owner) & (gap > 1e-4))
    return gap[real], (start - gap / 2)[real], before[real], after[real]


def _legs(groups: Groups, stay: Ints, station: Ints, ring: Ints, is_spiral: Flags) -> None:
    """Legs are counted where they cross the middle of their own bar: tails and overlaps make no leg."""
    stays = groups.stays
    count, size = len(ring), len(groups.fields)
    beam = stays.concrete.are(("beam",))[stays.member[stay[ring]]]
    group = groups.of[stay[ring]]
    ring_size = stays.high[stay[ring]] - stays.low[stay[ring]]
    legs, inner = np.full(count, np.inf), np.zeros(count)
    for across, up in ((0, 1), (1, 0)):
        height = stays.points[:, up] - ((stays.run_low[:, up] + stays.run_high[:, up]) / 2 + 1e-5)[stays.point_run]
        segment = where((height[:-1] * height[1:] < 0) & (stays.point_run[:-1] == stays.point_run[1:]))
        run = stays.point_run[segment]
        step = stays.points[segment + 1] - stays.points[segment]
        source, shapes = stays.source[segment], stays.bars.shapes
        shape = stays.run_shape[run]
        is_tail = (source == shapes.first[shape]) | (source == shapes.last[shape] - 1)
        is_tail &= np.abs(step[:, up]) < 0.75 * (stays.run_high - stays.run_low)[run, up]
        is_tail &= (shapes.turning[shape] > np.radians(400)) & ~shapes.is_chord[source]
        place = stays.points[segment, across] - step[:, across] * height[segment] / step[:, up]
        tall = stays.high[stay, up] - stays.low[stay, up] > 0.5 * ring_size[station, up]
        tall &= ~beam[station] | (up == 1)
        which, leg = Index(run[~is_tail], len(stays.counts)).of(stays.run[stay[tall]])
        which = where(tall)[which]
        place = place[~is_tail][leg] + stays.shift[stay[which], across]
        order = np.argsort(which * 1e3 + place)
        which, place = which[order], place[order]
        single = changes(which) | (np.diff(place, prepend=0.0) > 2.5 * stays.diameter[stay[which]])
        which, place = which[single], place[single]
        found = total(station[which], np.where(is_spiral[which], 2 / np.bincount(which)[which], 1), count)
        legs = np.minimum(legs, np.where(beam & (up == 0), np.inf, found))
        inner += (found - 2).clip(min=0)
        if up == 1:
            order = np.argsort(station[which] * 1e3 + place)
            which, place = which[order], place[order]
            apart = np.where(changes(station[which]) | ~beam[station[which]], np.nan, np.diff(place, prepend=0.0))
            best = least(group[station[which]], -apart.round(5))
            widest = stay[which[best]]
            groups.put("leg_spacing", groups.of[widest], metres(apart[best]))
            groups.mark("leg_spacing", groups.of[widest], groups.places(stays.middles(widest), widest))
    made = where(any_of(group, size))
    groups.put("legs", made, lowest(group, legs, size)[made].round().clip(1, 99).astype(np.intp).tolist())
    made = where(any_of(group[~beam], size))
    groups.put("cross_ties", made, lowest(group, inner, size)[made].round().astype(np.intp).tolist())


def _open_below(groups: Groups, stay: Ints, station: Ints, ring: Ints, at: Floats) -> None:
    """A beam's station is closed if one of its bars, or of a station beside it, runs across in its lower half."""
    stays = groups.stays
    across = stays.points[:, 0] - ((stays.run_low[:, 0] + stays.run_high[:, 0]) / 2 + 1e-5)[stays.point_run]
    segment = where((across[:-1] * across[1:] < 0) & (stays.point_run[:-1] == stays.point_run[1:]))
    level = lowest(stays.point_run[segment], stays.points[segment, 1], len(stays.counts))[stays.run[stay]]
    rings = stay[ring]
    middle = (stays.low[rings, 1] + stays.high[rings, 1]) / 2
    closed = any_of(station[level + stays.shift[stay, 1] < middle[station]], len(ring))
    # The two halves of a stirrup made of two Us may be drawn a little apart.
    beside = (np.diff(at) < 2 * _TOGETHER) & ~changes(stays.member[rings])[1:]
    closed = closed | np.append(beside & closed[1:], False) | np.append(False, beside & closed[:-1])
    found = rings[~closed & stays.concrete.are(("beam",))[stays.member[rings]]]
    found = found[least(groups.of[found], found)]
    groups.put("open_below", groups.of[found], [True] * len(found))
    groups.mark("open_below", groups.of[found], groups.places(stays.middles(found), found))


def _hooks(groups: Groups, stay: Ints, is_ring: Flags, named: Flags) -> None:
    """Of the bars whose diameter the group names. The corners of a stirrup drawn as an outline are not hooks."""
    stays, shapes = groups.stays, groups.stays.bars.shapes
    # Like bars have like hooks: one of each run in each group is enough.
    one = where(named)
    one = one[np.unique(groups.of[stay[one]] * len(stays.counts) + stays.run[stay[one]], return_index=True)[1]]
    stay, is_ring = stay[one], is_ring[one]
    shape = stays.shape[stay]
    is_open = norm(shapes.lines.points[shapes.last[shape]]) > 4 * stays.diameter[stay]
    hooked = ~is_ring | (shapes.turning[shape] > np.radians(np.where(is_open, 350, 400)))
    groups.put_bends(stay, np.stack([hooked, hooked], axis=1), is_ring & ~(hooked & shapes.end_turn[shape].all(axis=1)))
