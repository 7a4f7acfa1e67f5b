"""The bars of slabs, walls, footings and pile caps."""

from __future__ import annotations

import numpy as np

from nbrcheck.geometry.bars.anchorage import put_governing
from nbrcheck.geometry.bars.arrays import (
    Flags,
    Floats,
    Index,
    Ints,
    any_of,
    changes,
    classes,
    dot,
    highest,
    least,
    lowest,
    steps,
    total,
    turned,
    where,
)
from nbrcheck.geometry.bars.concrete_solids import LINEAR, WALLS, Concrete
from nbrcheck.geometry.bars.hosts import LOOPED
from nbrcheck.geometry.bars.laps_and_gaps import Neighbours, is_poor_bond, put_laps
from nbrcheck.geometry.bars.levels import in_least_section
from nbrcheck.geometry.bars.measurements import Groups, metres
from nbrcheck.geometry.bars.plate_ends import put_roots, put_shortfalls, put_wall_feet, splices
from nbrcheck.geometry.bars.straight_bars import StraightBars
from nbrcheck.model.element import BLOCKS

_ROLES = ("bottom", "top", "secondary", "mesh", "tie")
_BOTTOM, _TOP, _SECONDARY, _MESH, _TIE = range(5)
_PROBES = 24
#: How far a gap is followed, in metres, and past how many bars in the search for the next one.
_WIDEST, _MOST_PASSED = 2.0, 400
#: A bar that stops this short of a place, as for its cover at an edge, leaves no gap there. Metres.
_SHORT = 0.1
_MOST_IN_A_METRE = 40


def set_aside(groups: Groups) -> None:
    """Groups the bars of a plate that are no part of a mesh: starters, and the hoops of footings and caps."""
    stays, concrete, shapes = groups.stays, groups.stays.concrete, groups.stays.bars.shapes
    stay = where(stays.is_own & concrete.are(("slab", *BLOCKS))[stays.member] & (shapes.radii[stays.shape] > 0))
    stay = stay[groups.of[stay] < 0]
    member, shape = stays.member[stay], stays.shape[stay]
    beyond = np.maximum(concrete.low[member, 2] - stays.low[stay, 2], stays.high[stay, 2] - concrete.high[member, 2])
    steep = np.abs(dot(shapes.headings[shapes.longest[shape]], concrete.axes[member, 2])) > 0.7
    starter = (steep & (beyond > 0.1)) | _only_ties_in(groups, stay)
    groups.add_plain(stay[starter], "starter")
    facing = np.abs(stays.normals(stay))
    closed = ~starter & (shapes.turning[shape] > 1.5 * LOOPED) & concrete.are(BLOCKS)[member]
    extent = (concrete.high - concrete.low)[member]
    fills = stays.high[stay] - stays.low[stay] > 0.6 * extent
    level, wide = closed & (facing[:, 2] > 0.9), fills[:, :2].all(axis=1)
    _add_hoops(groups, stay[level & wide], "skin", np.full(len(stay), 2)[level & wide])
    groups.add_plain(stay[level & ~wide], "other")
    # A cap on two piles is caged like a beam.
    along = extent[:, :2].argmax(axis=1)
    pair = np.array([len(each.element.supported_by or ()) == 2 for each in concrete.members])[member]
    upright = closed & pair & fills[:, 2] & (facing[np.arange(len(stay)), along] > 0.9)
    _add_hoops(groups, stay[upright], "stirrup", along[upright])


def _only_ties_in(groups: Groups, stay: Ints) -> Flags:
    """The bars of a slab that has none but those that stand out of its edge and go a short way in: its connectors."""
    stays, concrete, member = groups.stays, groups.stays.concrete, groups.stays.member[stay]
    low, high = concrete.low[member, :2], concrete.high[member, :2]
    within = np.minimum(stays.high[stay, :2], high) - np.maximum(stays.low[stay, :2], low)
    short = (within < 0.3 * (high - low)).all(axis=1)
    out = (np.maximum(low - stays.low[stay, :2], stays.high[stay, :2] - high) > _SHORT).any(axis=1)
    connected = any_of(member[out], concrete.size) & ~any_of(member[~short], concrete.size)
    found: Flags = (connected & concrete.are(("slab",)))[member]
    return found


def _add_hoops(groups: Groups, stay: Ints, role: str, axis: Ints) -> None:
    """Hoops that follow one another along an axis of their member. Their spacing is the widest gap."""
    stays = groups.stays
    made, number, first = groups.add(stay, stays.diameter[stay])
    at = (stays.low[stay, axis] + stays.high[stay, axis]) / 2
    order = np.lexsort((at, number))
    gaps = np.where(changes(number[order]), 0.0, np.diff(at[order], prepend=0.0))
    groups.put("role", made, [role] * len(made))
    groups.put("legs", made, [2] * len(made))
    counts = np.bincount(number, minlength=len(made))
    groups.count(made, counts, stays.diameter[stay[first]], highest(number[order], gaps, len(made), 0.0))


def measure_plates(groups: Groups, straights: StraightBars) -> Ints:
    """Returns the members whose bars lie in ribs, which are not measured as a mesh."""
    stays, concrete = groups.stays, groups.stays.concrete
    straights = straights.take(_in_mesh(concrete, straights))
    if not len(straights.stay):
        return straights.member
    member, bar = straights.member, stays.bar[straights.stay]
    height, depth = straights.place[:, 1] - concrete.low[member, 2], (concrete.high - concrete.low)[member, 2]
    height, depth = in_least_section(concrete, straights, 2, height, depth)
    upper = height > depth / 2 + 0.25 * straights.diameter + 0.005
    wall, cap = concrete.are(WALLS)[member], concrete.are(("pile_cap",))[member]
    role = np.where(wall, _MESH, np.where(upper, _TOP, _BOTTOM))
    band, piles = _bands(concrete, straights, cap & ~upper)
    role[cap & ~upper & any_of(member[band >= 0], concrete.size)[member]] = _MESH
    role[band >= 0] = _TIE
    layer, first = classes(straights.sheet, upper, band)
    size = len(first)
    hinted = lowest(layer, stays.bars.is_secondary[bar], size)[layer] > 0
    role[hinted & concrete.are(("slab",))[member]] = _SECONDARY

    gap, one, other, at, ribbed = _gaps(concrete, straights, layer, (wall | ~upper) & ~cap, upper)
    spacing = highest(layer[one], gap, size, 0.0)
    # Of mixed diameters, the group takes the one that gives least steel for its gaps.
    own_gap = highest(one, gap, len(layer), 0.0)
    weakest = least(layer, (straights.diameter**2 / np.maximum(own_gap, 1e-3)).round(9))
    named = (straights.diameter == straights.diameter[weakest][layer]) | (role == _TIE)
    kept = where(named & ~ribbed[layer] & ((spacing[layer] > 0) | (role == _TIE)))
    made, number, first = groups.add(straights.stay[kept], role[kept], layer[kept], straights.diameter[kept])
    model, count = kept[first], len(made)
    groups.put("role", made, [_ROLES[each] for each in role[model].tolist()])
    groups.put("face", made, np.where(wall, "side", np.where(upper, "top", "bottom"))[model].tolist())
    heading = np.abs(straights.axes[model, 2])
    groups.put(
        "direction", made, np.select([heading[:, 0] > 0.96, heading[:, 1] > 0.96], ["x", "y"], "diagonal").tolist()
    )
    # Bars laid end to end count once: the count is of those that pass the middle of the group.
    neighbours = Neighbours(straights, ~stays.bars.is_mesh[bar])
    laps, counted = neighbours.laps, straights.ends.copy()
    counted[laps.below, 1] = counted[laps.above, 0] = (laps.start + laps.end) / 2
    middle = (lowest(number, counted[kept, 0], count) + highest(number, counted[kept, 1], count)) / 2
    nearest = least(number, np.maximum(counted[kept, 0] - middle[number], middle[number] - counted[kept, 1]).round(4))
    middle = middle.clip(counted[kept[nearest], 0] + 1e-3, counted[kept[nearest], 1] - 1e-3)[number]
    counts = np.bincount(number[(counted[kept, 0] <= middle) & (counted[kept, 1] > middle)], minlength=count).clip(
        min=1
    )
    groups.count(made, counts, straights.diameter[model], np.where(role[model] == _TIE, 0, spacing[layer[model]]))
    mean = highest(layer, _mean_gaps(gap, one, other), size, 0.0)[layer[model]]
    meshed = (role[model] != _TIE) & (mean > 0)
    groups.put("mean_spacing", made[meshed], metres(mean[meshed]))
    width = highest(number, straights.place[kept, 0], count) - lowest(number, straights.place[kept, 0], count)
    groups.put("width", made[width > 1e-3], metres(width[width > 1e-3]))
    useful = np.where(upper, height, depth - height)
    groups.put(
        "effective_depth", made, metres(total(number, useful[kept], count) / np.bincount(number, minlength=count))
    )
    welded = lowest(number, stays.bars.is_mesh[bar[kept]], count) > 0
    groups.put("welded", made[welded], [True] * int(welded.sum()))
    widest = least(layer[one], -gap.round(5))
    group = np.full(size, -1)
    group[layer[model]] = made
    widest = widest[group[layer[one[widest]]] >= 0]
    places = groups.places(at[widest], straights.stay[one[widest]], straights.stay[other[widest]])
    groups.mark("spacing", group[layer[one[widest]]], places)

    _put_lines(groups, straights, kept[upper[kept] & concrete.are(("slab",))[member[kept]]])
    groups.put_bends(straights.stay[kept], straights.own_hooks[kept])
    neighbours.put_gaps(groups, np.broadcast_to((-np.inf, np.inf), (len(layer), 2)), np.ones(len(layer), dtype=bool))
    level = np.abs(dot(straights.axes[:, 2], concrete.axes[member, :, 2])) < 0.7072
    above = np.where(wall, straights.points(np.arange(len(layer)), straights.ends[:, 0])[:, 1], height)
    poor = level & is_poor_bond(above, np.where(wall, concrete.high[member, 1], depth))
    put_laps(groups, straights, splices(concrete, straights, laps, ~upper), layer, straights.ends, poor)
    straight, end, length, pile = piles
    yes = np.ones(len(straight), dtype=bool)
    put_governing(groups, straights, (straight, end), length, yes, poor[straight], ~yes, pile)
    tips = put_roots(groups, straights, layer, (role == _TOP) & (groups.of[straights.stay] >= 0), laps, poor)
    put_wall_feet(groups, straights, laps)
    put_shortfalls(groups, straights, layer, ~upper & ~wall & (~cap | (role == _BOTTOM)), tips)
    return member[ribbed[layer]]


def _put_lines(groups: Groups, straights: StraightBars, top: Ints) -> None:
    """Where the top bars of slabs lie in plan."""
    concrete, group = groups.stays.concrete, groups.of[straights.stay[top]]
    first = classes(group, *steps(straights.ends[top], 0.1).T, steps(straights.place[top, 0], 0.5))[1]
    top = top[first]
    tips = (concrete.to_site(straights.member[top], straights.points(top, straights.ends[top, end])) for end in (0, 1))
    lines = np.hstack([concrete.site.to_world(each)[:, :2] for each in tips])
    for number, line in zip(group[first].tolist(), metres(lines), strict=True):
        groups.fields[number].setdefault("lines", []).append(tuple(line))


def _mean_gaps(gap: Floats, one: Ints, other: Ints) -> Floats:
    """For each straight, the mean of the gaps in the metre around it. The arrays are those of `_gaps`."""
    count = len(gap) // 2
    at, width, gaps = np.arange(2 * count), np.zeros(count), np.zeros(count)
    going = np.ones(2 * count, dtype=bool)
    for _ in range(_MOST_IN_A_METRE):
        # The wider side is taken first, so that a gap of over a metre stands alone.
        ahead = np.where(going, gap[at], 0.0).reshape(2, count)
        wider = ahead.argmax(axis=0)
        straight = where((width < 1 - 1e-4) & (ahead.max(axis=0) > 0))
        if not len(straight):
            break
        side = straight + count * wider[straight]
        width[straight] += gap[at[side]]
        gaps[straight] += 1
        going[side] = other[at[side]] != one[at[side]]
        at[side] = other[at[side]] + count * wider[straight]
    return np.asarray(width / gaps.clip(min=1))


def _in_mesh(concrete: Concrete, straights: StraightBars) -> Flags:
    """Leaves out chairs and other short bars, and the few bars that trim a corner at a slant."""
    member, length = straights.member, straights.ends[:, 1] - straights.ends[:, 0]
    extent = dot(np.abs(straights.axes[:, 2]), (concrete.high - concrete.low)[member])
    steel = total(straights.sheet, length, len(length))[straights.sheet]
    square = np.abs(straights.axes[:, 2]).max(axis=1) > 0.99
    main = square | concrete.are(BLOCKS)[member] | (steel > 0.2 * total(member, length, concrete.size)[member])
    kept: Flags = main & (length > np.minimum(0.5, 0.4 * extent))
    return kept


def _bands(concrete: Concrete, straights: StraightBars, wanted: Flags) -> tuple[Ints, tuple[Ints, Ints, Floats, Ints]]:
    """For each bar that passes over two piles or more, the first of them (else -1).

    Then each end of those bars: its bar, which end, its length from the inner face of the outer pile, and the pile.
    """
    straight, pile = concrete.supports_of(straights.member[wanted])
    straight = where(wanted)[straight]
    head = concrete.to_site(pile, concrete.high[pile] * (0.0, 0.0, 1.0))
    head = turned(straights.axes[straight], concrete.to_local(straights.member[straight], head))
    width = (concrete.high - concrete.low)[pile, :2].max(axis=1)
    # A band is 1.2 pile diameters wide (NBR 6118, 22.7.4.1.1).
    over = np.abs(head[:, 0] - straights.place[straight, 0]) <= 0.6 * width + 1e-4
    over &= (head[:, 2] + width / 2 > straights.ends[straight, 0]) & (
        head[:, 2] - width / 2 < straights.ends[straight, 1]
    )
    over &= total(straight, over, len(wanted))[straight] >= 2
    straight, pile, z, width = straight[over], pile[over], head[over, 2], width[over]
    first, last = least(straight, z), least(straight, -z)
    band = np.full(len(wanted), -1)
    band[straight[first]] = pile[first]
    both, end = np.concatenate([first, last]), np.repeat([0, 1], len(first))
    length = (straights.ends[straight[both], end] - z[both]) * (2 * end - 1) + width[both] / 2
    return band, (straight[both], end, length, pile[both])


def _next_bars(straights: StraightBars, layer: Ints, way: int) -> Ints:
    """For each straight, the nearest of its layer to one side that passes its middle; -1 if there is none."""
    order = np.lexsort((way * straights.place[:, 0], layer))
    u, ends, layer = way * straights.place[order, 0], np.add(straights.ends[order], (-_SHORT, _SHORT)), layer[order]
    middle, beside = ends.mean(axis=1), 1.5 * straights.diameter[order]
    found, left = np.full(len(order), -1), np.arange(len(order))
    for passed in range(1, _MOST_PASSED):
        left = left[left + passed < len(order)]
        left = left[layer[left + passed] == layer[left]]
        if not len(left):
            break
        ahead = left + passed
        hit = (u[ahead] - u[left] > beside[left]) & (ends[ahead, 0] <= middle[left]) & (ends[ahead, 1] >= middle[left])
        found[order[left[hit]]] = order[ahead[hit]]
        left = left[~hit]
    return found


def _has_top_bars(straights: StraightBars, upper: Flags, member: Ints, points: Floats) -> Flags:
    """Whether a top bar of each member ends near each point."""
    tops = where(upper)
    point, top = Index(straights.member[tops], int(straights.member.max()) + 1).of(member)
    top = tops[top]
    at = turned(straights.axes[top], points[point])
    near = np.abs(straights.ends[top] - at[:, 2:]).min(axis=1) < 2 * _SHORT
    return any_of(point[near & (np.abs(straights.place[top, 0] - at[:, 0]) < 3 * _SHORT)], len(member))


def _gaps(
    concrete: Concrete, straights: StraightBars, layer: Ints, spread: Flags, upper: Flags
) -> tuple[Floats, Ints, Ints, Floats, Flags]:
    """The gap to each side of each bar: its width, the two straights, its middle; and which layers lie in ribs.

    Bars marked `spread` are expected all over the plate, so the way to its edge is a gap too. Others lie in patches.
    """
    count, size = len(layer), int(layer.max()) + 1
    one, way = np.tile(np.arange(count), 2), np.repeat([1, -1], count)
    other = np.concatenate([_next_bars(straights, layer, 1), _next_bars(straights, layer, -1)])
    paired = other >= 0
    other = np.where(paired, other, one)
    gap = np.abs(straights.place[other, 0] - straights.place[one, 0])
    order = where(paired)[np.lexsort((gap[paired], layer[one[paired]]))]
    starts = where(changes(layer[one[order]]))
    usual = np.zeros(size)
    usual[layer[one[order[starts]]]] = gap[order[starts + (np.diff(starts, append=len(order)) - 1) // 2]]
    usual = usual[layer[one]]
    origin, step = straights.points(one, straights.ends[one].mean(axis=1)), straights.axes[one, 0] * way[:, None]
    member = straights.member[one]
    edge = np.where(step > 0, concrete.high[member] - origin, concrete.low[member] - origin) / step
    edge = np.where(np.abs(step) > 1e-6, edge, np.inf).min(axis=1)
    gap = np.where(paired, gap, np.where(spread[one] & (usual > 0), edge.clip(0, _WIDEST), 0))
    gap[~spread[one] & (gap > np.maximum(0.5, 2.5 * usual))] = 0.0

    # A wide gap counts only as far as it runs through the plate alone: not an opening, a beam or a wall.
    wide = where(gap > np.where(paired, np.minimum(usual, 0.3), usual) + 1e-4)
    reach = gap[wide, None] * (np.arange(_PROBES) + 0.5) / _PROBES
    probes = (origin[wide, None] + step[wide, None] * reach[:, :, None]).reshape(-1, 3)
    host = np.repeat(member[wide], _PROBES)
    probe, holder = concrete.holders(concrete.to_site(host, probes))
    solid = any_of(probe[holder == host[probe]], len(host))
    shared = concrete.are((*LINEAR, *WALLS))[holder] & (holder != host[probe]) & ~concrete.are(BLOCKS)[host[probe]]
    bare = (solid & ~any_of(probe[shared], len(host))).reshape(-1, _PROBES)
    # Past the last beam lies an overhang, whose steel is at the top.
    last = wide[~paired[wide] & (edge[wide] <= _WIDEST) & concrete.are(("slab",))[member[wide]]]
    overhangs = np.isin(
        wide, last[_has_top_bars(straights, upper, member[last], origin[last] + step[last] * edge[last, None])]
    )
    bare &= ~(
        np.logical_or.accumulate(any_of(probe[shared], len(host)).reshape(-1, _PROBES), axis=1) & overhangs[:, None]
    )
    place = np.arange(1, _PROBES + 1)
    longest = (place - np.maximum.accumulate(np.where(bare, 0, place), axis=1)).max(axis=1, initial=0)
    gap[wide] = np.maximum(gap[wide] * longest / _PROBES, usual[wide])
    hollow = wide[paired[wide] & (solid.reshape(-1, _PROBES).mean(axis=1) < 0.6)]
    ribbed = total(layer[one[hollow]], np.ones(len(hollow)), size) > 0.5 * total(layer[one], paired, size)
    return gap, one, other, origin + step * gap[:, None] / 2, ribbed
