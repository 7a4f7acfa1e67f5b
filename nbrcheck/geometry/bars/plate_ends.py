"""Where the bars of a slab, a wall, a footing or a cap end: in a support, or short of where they are needed."""

from __future__ import annotations

import numpy as np

from nbrcheck.geometry.bars.anchorage import put_governing
from nbrcheck.geometry.bars.arrays import (
    Flags,
    Floats,
    Ints,
    any_of,
    classes,
    clipped,
    dot,
    highest,
    least,
    lowest,
    ranges,
    steps,
    turned,
    where,
)
from nbrcheck.geometry.bars.concrete_solids import LINEAR, WALLS, Concrete
from nbrcheck.geometry.bars.laps_and_gaps import Laps
from nbrcheck.geometry.bars.measurements import Groups, metres
from nbrcheck.geometry.bars.straight_bars import StraightBars
from nbrcheck.model.element import BLOCKS

#: The step of the walk from a bar's tip, and how far it goes. Metres.
_STEP, _FARTHEST = 0.02, 6.0
#: A bar this near to one side takes over from one that stops; and one tip is walked from in each such width.
_BESIDE = 0.35
#: A bar that is in a support for longer than this runs along it.
_WIDEST_SUPPORT = 1.5
_CARRIERS = (*LINEAR, *WALLS)


def put_roots(groups: Groups, straights: StraightBars, layer: Ints, top: Flags, laps: Laps, poor: Flags) -> Flags:
    """Measures the anchorage of top bars in a level slab whose supports all lie towards one of their ends.

    Returns which ends of the straights are the others, and so point to the free edge.
    """
    concrete, count = groups.stays.concrete, len(layer)
    wanted = where(top & (concrete.are(("slab",)) & (concrete.axes[:, 2, 2] > 0.97))[straights.member])
    straight, support = concrete.supports_of(straights.member[wanted])
    straight = wanted[straight]
    member = straights.member[straight]
    origin = concrete.to_site(member, straights.points(straight, np.zeros(len(straight))))
    origin[:, 2] = concrete.to_site(support, (concrete.low + concrete.high)[support] / 2)[:, 2]
    heading = turned(concrete.axes[member].transpose(0, 2, 1), straights.axes[straight, 2]) * (1.0, 1.0, 0.0)
    enter, leave = clipped(
        concrete.to_local(support, origin),
        turned(concrete.axes[support], heading),
        concrete.low[support],
        concrete.high[support],
    )
    met = where((enter < leave) & (leave - enter < _WIDEST_SUPPORT) & concrete.are(_CARRIERS)[support])
    straight, support, member, enter, leave = straight[met], support[met], member[met], enter[met], leave[met]
    middle = dot(straights.axes[straight, 2], (concrete.low + concrete.high)[member] / 2)
    end = (enter + leave > 2 * middle).astype(np.intp)
    held = any_of(2 * layer[straight] + end, 2 * count).reshape(count, 2)

    past = np.where(end == 0, leave - straights.ends[straight, 0], straights.ends[straight, 1] - enter)
    lapped = any_of(np.concatenate([2 * laps.below + 1, 2 * laps.above]), 2 * count)[2 * straight + end]
    rooted = ~held[layer[straight], 1 - end]
    anchored = rooted & (past > 1e-3) & ~lapped
    # Where no bar reaches the support, the nearest is given no length.
    reached = any_of(layer[straight[past > 1e-3]], count)[layer[straight]]
    anchored[least(layer[straight], np.where(rooted & ~reached, -past.round(5), np.inf))] = True
    straight, end, past, support = (each[anchored] for each in (straight, end, past, support))
    never = np.zeros(len(straight), dtype=bool)
    put_governing(groups, straights, (straight, end), past.clip(min=0), past > 0, poor[straight], never, support)
    tips: Flags = (held[:, ::-1] & ~held)[layer]
    return tips


def put_wall_feet(groups: Groups, straights: StraightBars, laps: Laps) -> None:
    """Measures the anchorage of a wall's upright bars that go down into its footing or cap."""
    concrete, count = groups.stays.concrete, len(straights.stay)
    upright = concrete.are(WALLS)[straights.member] & (straights.axes[:, 2, 1] > 0.96)
    wanted = where(upright & ~any_of(laps.above, count))
    straight, block = concrete.supports_of(straights.member[wanted])
    straight, block = wanted[straight[concrete.are(BLOCKS)[block]]], block[concrete.are(BLOCKS)[block]]
    tips = concrete.to_site(straights.member[straight], straights.points(straight, straights.ends[straight, 0]))
    tips = concrete.to_local(block, tips)
    past = np.where(concrete.hold(block, tips[:, None])[:, 0], concrete.high[block, 2] - tips[:, 2], 0.0)
    # Beside starters, the wall's own bars may dip a little into the footing.
    sheet = straights.sheet[straight]
    kept = (past > _STEP) & (past > 0.5 * highest(sheet, past, count)[sheet])
    never = np.zeros(int(kept.sum()), dtype=bool)
    put_governing(
        groups, straights, (straight[kept], never.astype(np.intp)), past[kept], ~never, never, never, block[kept]
    )


def put_shortfalls(groups: Groups, straights: StraightBars, layer: Ints, bottom: Flags, tips: Flags) -> None:
    """Gives `stops_short` to the groups whose bars stop, with none to take over, before a support or a block's face.

    The ends marked in `tips` are a cantilever's, and are followed to its edge.
    """
    concrete = groups.stays.concrete
    straight, end = np.nonzero((bottom[:, None] | tips) & (groups.of[straights.stay] >= 0)[:, None])
    at, across = straights.ends[straight, end], straights.place[straight, 0]
    first = classes(layer[straight], end, steps(at, _STEP), steps(across, _BESIDE))[1]
    straight, end = straight[first], end[first]
    member, way = straights.member[straight], 2 * end - 1
    origin, heading = straights.points(straight, at[first]), straights.axes[straight, 2] * way[:, None]
    room = clipped(origin, heading, concrete.low[member] - 1e-4, concrete.high[member] + 1e-4)[1]
    left = where(room > _STEP / 4)
    left = left[_bare(concrete, member[left], origin[left])[0]]

    lane = layer * 1e5 + straights.place[:, 0]
    order = np.argsort(lane)
    low, high = (np.searchsorted(lane[order], lane[straight[left]] + side * 2 * _BESIDE) for side in (-1, 1))
    one, other = ranges(low, high - low)
    other = order[other]
    beyond = (straights.ends[other] - at[first[left[one]], None]) * way[left[one], None]
    near = np.abs(straights.place[other, 0] - across[first[left[one]]]) <= _BESIDE
    left = left[~any_of(one[near & (beyond.min(axis=1) < -0.005) & (beyond.max(axis=1) > 0.05)], len(left))]

    counts = (room[left].clip(max=_FARTHEST) / _STEP).astype(np.intp) + 3
    walk, step = ranges(np.zeros(len(left), dtype=np.intp), counts)
    reach = (step + 0.5) * _STEP
    bare, carried = _bare(concrete, member[left[walk]], origin[left[walk]] + heading[left[walk]] * reach[:, None])
    stop = lowest(walk[~bare], reach[~bare], len(left))
    # A slab's bottom bars need not go on to a free edge.
    counted = any_of(walk[carried & (reach < stop[walk] + 2.5 * _STEP)], len(left))
    counted |= concrete.are(BLOCKS)[member[left]] | tips[straight[left], end[left]]
    short = np.minimum(stop, _FARTHEST) - _STEP / 2
    left, short = left[counted & (short > 0)], short[counted & (short > 0)]
    stay = straights.stay[straight[left]]
    worst = least(groups.of[stay], -short)
    groups.put("stops_short", groups.of[stay[worst]], metres(short[worst]))
    groups.mark("stops_short", groups.of[stay[worst]], groups.places(origin[left[worst]], stay[worst]))


def splices(concrete: Concrete, straights: StraightBars, laps: Laps, bottom: Flags) -> Laps:
    """Bottom bars of two panels that overlap at their support are anchored there, not spliced."""
    middles = straights.points(laps.below, (laps.start + laps.end) / 2)
    return laps.take(~(bottom[laps.below] & _bare(concrete, straights.member[laps.below], middles)[1]))


def _bare(concrete: Concrete, member: Ints, points: Floats) -> tuple[Flags, Flags]:
    """Whether each point of a plate lies in it with no support there; and whether a slab has one there."""
    under = points.copy()
    under[:, 2] = concrete.low[member, 2] - 0.04
    slab = where(concrete.are(("slab",))[member])
    tried = np.concatenate([slab, slab])
    probe, holder = concrete.holders(concrete.to_site(member[tried], np.concatenate([points[slab], under[slab]])))
    carried = any_of(tried[probe[concrete.are(_CARRIERS)[holder]]], len(member))
    return concrete.hold(member, points[:, None])[:, 0] & ~carried, carried
