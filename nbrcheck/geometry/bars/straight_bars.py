"""Bars that run along a member, or in the plane of a plate, each taken as one straight stretch."""

from __future__ import annotations

from dataclasses import dataclass, fields
from typing import Self

import numpy as np

from nbrcheck.geometry.bars.arrays import (
    Flags,
    Floats,
    Ints,
    any_of,
    classes,
    cross,
    dot,
    highest,
    least,
    lowest,
    norm,
    ranges,
    turned,
    unit,
    where,
)
from nbrcheck.geometry.bars.concrete_solids import LINEAR, PLATES
from nbrcheck.geometry.bars.hosts import ALONG
from nbrcheck.geometry.bars.placed import Stays

#: A bar that rises more than this sine out of a plate's plane is not part of its mesh.
_IN_PLANE = 0.3
_DIRECTIONS = 36


@dataclass
class StraightBars:
    """A sheet is the parallel straights of one member. Its `axes` (rows, in the member's) are u, v and z.

    z runs along the straights. In a beam or column u and v are the section's x and y; in a plate, v is
    along the normal. Arrays of shape (n, 2, ...) hold the low end and then the high end.
    """

    stay: Ints
    member: Ints
    sheet: Ints
    axes: Floats
    diameter: Floats
    #: u and v within the member, and at each end, where a cranked bar differs.
    place: Floats
    end_place: Floats
    #: z of each end, to the outside of a hook.
    ends: Floats
    hooked: Flags
    #: How much longer the bar is than its reach along z, at each end.
    extra: Floats
    #: Which ends of the centre line, in its own order, are hooks.
    own_hooks: Flags

    def take(self, which: Ints | Flags) -> Self:
        return type(self)(*(getattr(self, field.name)[which] for field in fields(self)))

    def points(self, straight: Ints, z: Floats) -> Floats:
        """On these straights, in their members' axes."""
        return turned(self.axes[straight].transpose(0, 2, 1), np.column_stack([self.place[straight], z]))


def find_straight_bars(stays: Stays, free: Flags) -> StraightBars:
    """Of the stays marked `free`."""
    concrete, shapes, size = stays.concrete, stays.bars.shapes, len(stays.counts)
    runs = where(any_of(stays.run[free], size) & (shapes.radii[stays.run_shape] > 0))
    run, point = ranges(stays.starts[runs], stays.counts[runs])
    run = runs[run]
    source, member = stays.source[point], stays.run_member[run]
    heading = turned(concrete.axes[member], shapes.headings[source])
    linear, rise = concrete.are(LINEAR)[member], np.abs(heading[:, 2])
    fit = np.where(linear, rise >= ALONG, concrete.are(PLATES)[member] & (rise < _IN_PLANE))
    fit &= ~shapes.is_chord[source] & (shapes.lengths[source] > 0)
    # Of a bar's two equal legs, the lower is taken.
    best = least(run, np.where(fit, 1e-3 * stays.points[point, 2] * ~linear - shapes.lengths[source].round(4), np.inf))
    main, direction = np.full(size, -1), np.zeros((size, 3))
    main[run[best]], direction[run[best]] = point[best], heading[best]

    # The stretch goes on through cranks and into hooks, but not along a part that is bent up and away.
    run, point = run[main[run] >= 0], point[main[run] >= 0]
    radius = shapes.radii[stays.run_shape]
    from_main = stays.points[point] - stays.points[main[run]]
    near = norm(cross(from_main, direction[run])) <= np.maximum(16 * radius[run], 0.08)
    reach = dot(from_main, direction[run])
    reach = np.stack([lowest(run[near], reach[near], size), highest(run[near], reach[near], size)], axis=1)

    stay = where(free & (main[stays.run] >= 0))
    run, member, shape = stays.run[stay], stays.member[stay], stays.shape[stay]
    main, direction, reach, source = main[run], direction[run], reach[run], stays.source[main[run]]
    origin = stays.points[main] + stays.shift[stay]
    tails = np.stack([shapes.first[shape], shapes.last[shape] - 1], axis=1)
    hooks = (shapes.end_turn[shape] > 0) & (tails != source[:, None])
    reach += hooks * radius[run, None] * (-1, 1)
    extra = np.stack([shapes.distance[source] + reach[:, 0], shapes.length[shape] - shapes.distance[source]], axis=1)
    extra[:, 1] -= reach[:, 1]
    on_line = origin[:, None] + direction[:, None] * reach[:, :, None]
    tips = stays.points[np.stack([stays.starts[run], stays.starts[run] + stays.counts[run] - 1], axis=1)]
    tips += stays.shift[stay, None]
    tips = np.where((~hooks & (norm(tips - on_line) < 0.1))[:, :, None], tips, on_line)

    linear = concrete.are(LINEAR)[member]
    bearing = np.rint(np.arctan2(direction[:, 1], direction[:, 0]) / np.pi * _DIRECTIONS + 0.01) % _DIRECTIONS
    sheet, first = classes(member, np.where(linear, 0, bearing))
    z = unit(direction[first] * (1.0, 1.0, 0.0))
    z *= np.where(z @ (0.8, 0.6, 0.0) < 0, -1, 1)[:, None]
    up = np.broadcast_to((0.0, 0.0, 1.0), z.shape)
    axes = np.where(linear[first, None, None], np.eye(3), np.stack([cross(up, z), up, z], axis=1))[sheet]
    tips, origin, direction = tips @ axes.transpose(0, 2, 1), turned(axes, origin), turned(axes, direction)

    # Within a beam or column the bar lies where its main straight does, unless only a cranked end comes in.
    low, high = concrete.low[member, 2], concrete.high[member, 2]
    straight = origin[:, 2:] + direction[:, 2:] * shapes.lengths[source, None] * (0, 1)
    straight = np.where(linear[:, None], straight.clip(low[:, None], high[:, None]), straight)
    place = (origin + direction * ((straight.mean(axis=1) - origin[:, 2]) / direction[:, 2])[:, None])[:, :2]
    held = tips[:, :, 2].clip(low[:, None], high[:, None])
    cranked = linear & (np.abs(straight[:, 1] - straight[:, 0]) < 0.5 * np.abs(held[:, 1] - held[:, 0]))
    inner = np.abs(tips[:, :, 2] - held).argmin(axis=1)
    place[cranked] = tips[cranked, inner[cranked], :2]

    order = np.arange(len(stay))[:, None], np.where(direction[:, 2:] < 0, (1, 0), (0, 1))
    tips = tips[order]
    return StraightBars(
        stay,
        member,
        sheet,
        axes,
        stays.diameter[stay],
        place,
        tips[:, :, :2],
        tips[:, :, 2],
        hooks[order],
        extra[order],
        hooks,
    )
