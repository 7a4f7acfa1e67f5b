"""How high each bar lies in a member whose depth varies: a haunched beam, a stair flight, a battered wall."""

from __future__ import annotations

import numpy as np

from nbrcheck.geometry.bars.arrays import Floats, Ints, where
from nbrcheck.geometry.bars.concrete_solids import Concrete
from nbrcheck.geometry.bars.straight_bars import StraightBars
from nbrcheck.model.element import BLOCKS

_PROBES = 16
_PASSES = 4


def in_least_section(
    concrete: Concrete, straights: StraightBars, axis: int, height: Floats, depth: Floats
) -> tuple[Floats, Floats]:
    """From each straight's height and depth in its member's box along `axis`, the two in the member's least section.

    The rules know a member by that section, so a bar keeps its distance from the nearer face. A footing or cap
    is known by its greatest height, and is left alone.
    """
    stated = np.array([_depth_of(concrete, number) for number in range(concrete.size)])[straights.member]
    straight = where((stated < depth - 2e-3) & ~(concrete.is_box | concrete.are(BLOCKS))[straights.member])
    if not len(straight):
        return height, depth
    member, least = straights.member[straight], stated[straight]
    ends = straights.ends[straight]
    if axis == 1:
        ends = ends.clip(concrete.low[member, 2:], concrete.high[member, 2:])
    points = straights.points(straight, ends.mean(axis=1))
    below, above = (_way_out(concrete, member, points, way * np.eye(3)[axis], depth[straight]) for way in (-1, 1))
    found = np.where(below <= above, np.minimum(below, least / 2), np.maximum(least - above, least / 2))
    height, depth = height.copy(), depth.copy()
    height[straight], depth[straight] = np.where(below + above > 0, found, least / 2), least
    return height, depth


def _depth_of(concrete: Concrete, number: int) -> float:
    element = concrete.members[number].element
    beam = element.section.height if element.section and element.kind == "beam" else None
    return beam or element.thickness or np.inf


def _way_out(concrete: Concrete, member: Ints, points: Floats, direction: Floats, most: Floats) -> Floats:
    """How far from each point the concrete ends. Each pass searches the step at which the one before left it."""
    reached, step = np.zeros(len(member)), most / _PROBES
    for _ in range(_PASSES):
        reach = reached[:, None] + step[:, None] * np.arange(1, _PROBES + 1)
        inside = concrete.hold(member, points[:, None] + reach[:, :, None] * direction)
        reached += step * np.cumprod(inside, axis=1).sum(axis=1)
        step = step / _PROBES
    return reached
