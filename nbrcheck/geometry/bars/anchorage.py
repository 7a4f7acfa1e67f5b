"""How far bars run into the members that they are anchored in."""

from __future__ import annotations

import numpy as np

from nbrcheck.geometry.bars.arrays import Flags, Floats, Ints, any_of, changes, classes, least, where
from nbrcheck.geometry.bars.crossings import AT_END, Crossings
from nbrcheck.geometry.bars.measurements import Groups, metres
from nbrcheck.geometry.bars.straight_bars import StraightBars
from nbrcheck.model import Anchorage
from nbrcheck.model.record import record


def put_anchorages(
    groups: Groups, straights: StraightBars, crossings: Crossings, free_ends: Flags, is_bottom: Flags, poor: Flags
) -> None:
    """Of beams, columns and piles. `free_ends` marks the ends that are not lapped."""
    concrete = groups.stays.concrete
    straight, crossing = crossings.of(straights.member)
    straight, crossing = straight[crossings.carries[crossing]], crossing[crossings.carries[crossing]]
    end = np.repeat([0, 1], len(straight))
    straight, crossing = np.tile(straight, 2), np.tile(crossing, 2)
    outwards, diameter, interior = 2 * end - 1, straights.diameter[straight], crossings.interior[crossing]
    face = np.where(end == 0, crossings.end[crossing], crossings.start[crossing])
    width = crossings.end[crossing] - crossings.start[crossing]
    past = (straights.ends[straight, end] - face) * outwards
    length = concrete.high[straights.member[straight], 2]
    # The member must lie on this side of the support, and so must the bar.
    this_side = np.where(end == 0, length - face, face) > AT_END
    this_side &= (face - straights.ends[straight, 1 - end]) * outwards > 0.05
    goes_on = interior & (past > width + np.where(is_bottom[straight], 20 * diameter, 0))
    anchored = this_side & free_ends[straight, end] & (past > 1e-3) & ~goes_on

    # Where no bottom bar reaches a support, the nearest is given no length.
    side = 2 * crossing + end
    reached = any_of(side[this_side & is_bottom[straight] & (past > 1e-3)], 2 * len(crossings.member))
    short = this_side & is_bottom[straight] & ~reached[side] & (groups.of[straights.stay[straight]] >= 0)
    anchored[least(side, np.where(short, -past.round(5), np.inf))] = True
    embedded = np.where(interior, past, np.minimum(past, width)).clip(min=0)
    found = where(anchored)
    straight, end = straight[found], end[found]
    within = (past[found] > 0) & (past[found] <= embedded[found] + 1e-3)
    put_governing(
        groups,
        straights,
        (straight, end),
        embedded[found],
        within,
        poor[straight],
        interior[found] & is_bottom[straight],
        crossings.other[crossing[found]],
        face[found],
    )

    # Column bars that stop at the foot with nothing to lap, or run on into a footing that the model lacks.
    carried = np.array([bool(member.element.supported_by) for member in concrete.members])[straights.member]
    foot = straights.ends[:, 0]
    unseen = np.where(carried, (foot > -AT_END) & (foot < 1.5 * AT_END), foot < -AT_END)
    unseen &= concrete.are(("column",))[straights.member] & free_ends[:, 0] & ~any_of(straight[end == 0], len(foot))
    unseen = where(unseen)
    unseen = unseen[least(groups.of[straights.stay[unseen]], unseen)]
    places = groups.places(straights.points(unseen, foot[unseen]), straights.stay[unseen])
    blanks = [
        record(Anchorage, {"hook": hook, "bond": "good", "place": place})
        for hook, place in zip(straights.hooked[unseen, 0].tolist(), places, strict=True)
    ]
    for group, blank in zip(groups.of[straights.stay[unseen]].tolist(), blanks, strict=True):
        if groups.fields[group].setdefault("anchorage", blank) is not blank:
            groups.fields[group].setdefault("other_ends", []).append(blank)


def put_governing(
    groups: Groups,
    straights: StraightBars,
    ends: tuple[Ints, Ints],
    length: Floats,
    within: Flags,
    poor: Flags,
    interior: Flags,
    support: Ints,
    face: Floats | None = None,
) -> None:
    """Keeps the shortest end of each group for each support, hook and bond.

    The one that has least for what it usually needs is the group's `anchorage`, and the rest are its `other_ends`.
    `within` says whether the tip is in the support.
    """
    straight, end = ends
    diameter, hook = straights.diameter[straight], straights.hooked[straight, end] & within
    # Only to rank the ends: about what C25 asks of CA-50. Under 10 diameters or 100 mm, no end is enough.
    least_length = np.maximum(10 * diameter, 0.1)
    usual = np.where(interior, 10, 38 * np.where(hook, 0.7, 1) / np.where(poor, 0.7, 1)) * diameter
    rank = np.where(length < least_length - 1e-5, length / least_length - 1, length / usual + interior)
    developed = length + straights.extra[straight, end].clip(min=0) * within
    group = groups.of[straights.stay[straight]]
    alike = classes(group, support, end, hook, poor, interior)[0]
    best = least(alike, length.round(5) + 1e-6 * developed)
    best = np.union1d(best, least(alike, developed.round(5) + 1e-6 * length))
    best = best[group[best] >= 0]
    best = best[np.lexsort((rank[best].round(4), group[best]))]
    straight, end, group = straight[best], end[best], group[best]
    stay, members = straights.stay[straight], groups.stays.concrete.members
    places = groups.places(straights.points(straight, straights.ends[straight, end]), stay)
    rows = zip(
        metres(length[best]),
        metres(developed[best]),
        hook[best].tolist(),
        np.where(poor[best], "poor", "good").tolist(),
        interior[best].tolist(),
        [members[other].element.id for other in support[best].tolist()],
        [None] * len(best) if face is None else metres(face[best]),
        places,
        strict=True,
    )
    names = ("length", "developed", "hook", "bond", "interior", "support", "at", "place")
    for number, is_first, row in zip(group.tolist(), changes(group).tolist(), rows, strict=True):
        fields, anchorage = groups.fields[number], record(Anchorage, dict(zip(names, row, strict=True)))
        if is_first:
            fields["anchorage"], fields["places"]["anchorage"] = anchorage, anchorage.place
        else:
            fields.setdefault("other_ends", []).append(anchorage)
