"""Collects measurements a column at a time, and makes the model's bar groups of them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from nbrcheck.geometry.bars.arrays import Flags, Floats, Index, Ints, any_of, classes, least, lowest, where
from nbrcheck.geometry.bars.placed import GRADES, Stays
from nbrcheck.model import BarGroup, Bars, BarSet, Place
from nbrcheck.model.record import record, whole_record


def metres(values: Floats) -> list[Any]:
    """To 0.01 mm, so that a figure does not depend on the file's units or origin."""
    return list((values.round(5) + 0.0).tolist())


def count_of(count: int, diameter: float, spacing: float | None = None) -> Bars:
    return record(Bars, {"sets": [record(BarSet, {"diameter": diameter, "count": count, "spacing": spacing})]})


class Groups:
    def __init__(self, stays: Stays) -> None:
        self.stays = stays
        #: The group of each stay; -1 for one in none.
        self.of = np.full(len(stays.bar), -1)
        self.fields: list[dict[str, Any]] = []
        self._members: list[int] = []

    def add(self, stay: Ints, *keys: NDArray[Any]) -> tuple[Ints, Ints, Ints]:
        """A group for each member and different row of `keys`.

        Returns the new groups, each stay's place among them, and each group's first place in `stay`.
        """
        number, first = classes(self.stays.member[stay], *keys)
        groups = len(self.fields) + np.arange(len(first))
        self.of[stay] = groups[number]
        self._members += self.stays.member[stay[first]].tolist()
        grades = lowest(number, self.stays.bars.grade[self.stays.bar[stay]], len(first)).astype(np.intp)
        self.fields += [{"measured": True, "steel": GRADES[grade], "places": {}} for grade in grades.tolist()]
        return groups, number, first

    def put(self, name: str, groups: Ints, values: Iterable[Any]) -> None:
        fields = self.fields
        for group, value in zip(groups.tolist(), values, strict=True):
            fields[group][name] = value

    def count(self, groups: Ints, counts: Ints, diameters: Floats, spacings: Floats | None = None) -> None:
        """A spacing that is not above zero is left out."""
        gaps = [gap if gap > 0 else None for gap in metres(np.zeros(len(groups)) if spacings is None else spacings)]
        rows = zip(counts.tolist(), diameters.tolist(), gaps, strict=True)
        self.put("bars", groups, [count_of(*row) if row[1] > 0 else None for row in rows])

    def places(self, points: Floats, *stays: Ints) -> list[Place]:
        """From points in the axes of the first stays' members, and the stays that meet at each."""
        held = self.stays
        world = held.concrete.site.to_world(held.in_site(stays[0], points)).round(4) + 0.0
        ids = held.bars.global_ids
        names = zip(*([ids[bar] for bar in held.bar[stay].tolist()] for stay in stays), strict=True)
        return [
            whole_record(Place, {"point": tuple(point), "bars": [bars[0]] if bars[0] == bars[-1] else list(bars)})
            for point, bars in zip(world.tolist(), names, strict=True)
        ]

    def mark(self, name: str, groups: Ints, places: list[Place]) -> None:
        for group, place in zip(groups.tolist(), places, strict=True):
            self.fields[group]["places"][name] = place

    def put_least(self, name: str, values: Floats, points: Floats, *stays: Ints) -> None:
        """The least of the values that fall to each group, which is that of the first stays, and where it is."""
        group = self.of[stays[0]]
        best = where(group >= 0)
        best = best[least(group[best], values[best])]
        self.put(name, group[best], metres(values[best]))
        self.mark(name, group[best], self.places(points[best], *(stay[best] for stay in stays)))

    def put_bends(self, stay: Ints, hooked: Flags, lacking: Flags | None = None) -> None:
        """`hooked` says which ends of each stay count as hooks. A group with a stay in `lacking` is given none."""
        shapes, shape, group = self.stays.bars.shapes, self.stays.shape[stay], self.of[stay]
        size = len(self.fields)
        groups = where(any_of(group, size))
        self.put("bent", groups, any_of(group[shapes.bent[shape]], size)[groups].tolist())
        pins = np.where(any_of(group[np.isnan(shapes.pin[shape])], size)[group], np.inf, shapes.pin[shape])
        best = least(group, pins.round(5))
        self.put("bend_diameter", group[best], metres(pins[best].round(4)))
        self.mark("bend_diameter", group[best], self.places(self.stays.middles(stay[best]), stay[best]))

        turns, tails = np.degrees(shapes.end_turn[shape]).round(), shapes.end_tail[shape]
        if lacking is not None:
            hooked = hooked & ~any_of(group[lacking], size)[group, None]
        # The tighter a hook's turn, the less tail it needs.
        for_turn = tails / np.where(turns < 130, 4, np.where(turns < 175, 2, 1))
        shortest = least(np.repeat(group, 2), np.where(hooked & (turns > 0), for_turn, np.inf).ravel())
        hook, end = shortest // 2, shortest % 2
        self.put("hook_angle", group[hook], np.radians(turns[hook, end]).tolist())
        self.put("hook_tail", group[hook], metres(tails[hook, end].round(4)))
        stays, stay = self.stays, stay[hook]
        tips = stays.points[stays.starts[stays.run[stay]] + end * (stays.counts[stays.run[stay]] - 1)]
        self.mark("hook_tail", group[hook], self.places(tips + stays.shift[stay], stay))

    def add_plain(self, stay: Ints, role: str) -> None:
        """Groups that say only how many bars there are, of each diameter."""
        groups, number, first = self.add(stay, self.stays.diameter[stay])
        self.put("role", groups, [role] * len(groups))
        self.count(groups, np.bincount(number, minlength=len(groups)), self.stays.diameter[stay[first]])

    def finished(self) -> dict[int, list[BarGroup]]:
        """By member."""
        stays, grouped = self.stays, where(self.of >= 0)
        index = Index(self.of[grouped], len(self.fields))
        ordered = grouped[index.order]
        ids = [stays.bars.global_ids[bar] for bar in stays.bar[ordered].tolist()]
        middle = ordered[index.starts + index.counts // 2]
        places = self.places(stays.middles(middle), middle)
        by_member: dict[int, list[dict[str, Any]]] = {}
        for fields, member, place, start, count in zip(
            self.fields, self._members, places, index.starts.tolist(), index.counts.tolist(), strict=True
        ):
            place.__dict__["bars"] = list(dict.fromkeys(ids[start : start + count]))
            fields["place"] = place
            by_member.setdefault(member, []).append(fields)
        for rows in by_member.values():
            _name(rows)
        return {member: [record(BarGroup, fields) for fields in rows] for member, rows in by_member.items()}


def _name(groups: list[dict[str, Any]]) -> None:
    """Tells apart a member's groups of one role, by direction and then by number."""
    labels = [(fields["role"], fields.get("direction")) for fields in groups]
    if len({role for role, _ in labels}) == len(labels):
        return
    roles, alike, seen = Counter(role for role, _ in labels), Counter(labels), Counter[object]()
    for fields, label in zip(groups, labels, strict=True):
        seen[label] += 1
        if roles[label[0]] > 1:
            fields["name"] = f"{label[1] or ''}{seen[label] if alike[label] > 1 else ''}" or None
