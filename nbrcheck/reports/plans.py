"""A plan of the foundations and one of each storey, as SVG: every member named, and those of an item marked."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator
from html import escape
from typing import NamedTuple

import numpy as np

from nbrcheck.checks.item_numbers import by_number
from nbrcheck.checks.result import Result
from nbrcheck.model.element import FOUNDATIONS
from nbrcheck.model.text import format_number
from nbrcheck.reports import words
from nbrcheck.reports.footprints import Footprint, footprint_of
from nbrcheck.reports.items import Group
from nbrcheck.reports.solids import Points

#: In the drawing's units, of which the page's width has `_WIDTH`.
_WIDTH, _TALLEST, _MARGIN, _LETTER, _METRE, _CELL = 1000, 1180, 70, 13, 110, 5
_LONGEST_NAME, _MOST_ITEMS = 22, 4
#: An element this many times farther from the middle than most would shrink the rest to nothing.
_STRAY = 50
#: The fill of each kind, in the order of drawing.
_FILLS = {"slab": "#f3f5f7", "footing": "#e6e9ed", "pile_cap": "#e6e9ed", "beam": "#dde2e7", "": "#dde2e7"}
_FILLS |= {"wall": "#c3cad2", "caisson": "#ffffff", "pile": "#ffffff", "column": "#6b7785"}
_NAMED_FIRST = ("column", "pile_cap", "footing", "beam", "slab")


class Plan(NamedTuple):
    title: str
    svg: str
    #: The marked elements whose label is cut short or has no room, each with all its items.
    unlabelled: str


class _Member(NamedTuple):
    name: str
    kind: str
    footprint: Footprint
    #: That of its gravest item, if it has any.
    status: str
    items: list[str]


def plans_of(result: Result, groups: list[Group]) -> list[Plan]:
    """From the lowest up."""
    marks: dict[str, dict[str, str]] = defaultdict(dict)
    for group in groups:
        for element in group.elements if group.number else ():
            marks[element].setdefault(group.number, group.key.status)
    labels, floors = words.labels(result.lang), defaultdict[str, list[_Member]](list)
    for e in result.elements:
        if e.id in result.records and (footprint := footprint_of(result.records[e.id], result.shapes.get(e.id))):
            z = None if footprint.top is None else format_number(round(footprint.top, 1), result.lang)
            level = labels["level"].format(z=z) if z else labels["plan"]
            title = labels["foundations"] if e.kind in FOUNDATIONS else e.storey or level
            status = next(iter(marks[e.id].values()), "")
            floors[title].append(_Member(e.name, e.kind, footprint, status, sorted(marks[e.id], key=by_number)))
    ordered = sorted(
        floors, key=lambda t: (t != labels["foundations"], np.median([m.footprint.top or 0 for m in floors[t]]))
    )
    return [_Drawing(floors[title]).plan(title) for title in ordered if _is_laid_out(floors[title])]


def _is_laid_out(members: list[_Member]) -> bool:
    """Typed foundations often have each its own origin, and would be drawn in a heap."""
    standing = [m for m in members if m.kind in ("footing", "pile_cap", "caisson")]
    return len({tuple(m.footprint.centre.round(2)) for m in standing}) * 2 > len(standing) or not standing


class _Drawing:
    def __init__(self, members: list[_Member]) -> None:
        centres = np.array([member.footprint.centre for member in members])
        distances = np.linalg.norm(centres - np.median(centres, axis=0), axis=1)
        near = distances <= _STRAY * max(float(np.median(distances)), 10)
        self._members = [member for member, kept in zip(members, near, strict=True) if kept]
        self._unlabelled = [member for member, kept in zip(members, near, strict=True) if not kept and member.items]
        points = np.concatenate([ring for member in self._members for ring in member.footprint.rings])
        low, high = points.min(axis=0), points.max(axis=0)
        wide, tall = np.maximum(high - low, 0.1).tolist()
        self._scale = min((_WIDTH - 2 * _MARGIN) / wide, (_TALLEST - 2 * _MARGIN) / tall, _METRE)
        self._height = round(tall * self._scale + 2 * _MARGIN)
        self._middle = (low + high) / 2
        self._taken: set[tuple[int, int]] = set()

    def plan(self, title: str) -> Plan:
        order = list(_FILLS)
        shapes = map(self._shape, sorted(self._members, key=lambda m: order.index(m.kind if m.kind in order else "")))
        ranks = {kind: rank for rank, kind in enumerate(_NAMED_FIRST)}
        names = map(self._label, sorted(self._members, key=lambda m: (not m.items, ranks.get(m.kind, len(ranks)))))
        svg = (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {self._height}" font-size="{_LETTER}" '
            'font-family="Libertinus Serif, Georgia, serif" text-anchor="middle" fill="#26313d">'
            f'<g stroke="#7b8794" stroke-width="0.7" fill-rule="evenodd">{"".join(shapes)}</g>'
            f"{''.join(names)}{self._scale_bar()}</svg>"
        )
        return Plan(title, svg, "; ".join(f"{m.name}: {', '.join(m.items)}" for m in self._unlabelled))

    def _flat(self, points: Points) -> Points:
        return np.asarray((points - self._middle) * (self._scale, -self._scale) + (_WIDTH / 2, self._height / 2))

    def _shape(self, member: _Member) -> str:
        rings = (self._flat(ring).tolist() for ring in member.footprint.rings)
        path = "".join("M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in ring) + "Z" for ring in rings)
        if not member.items:
            return f'<path d="{path}" fill="{_FILLS.get(member.kind, _FILLS[""])}"/>'
        colour, opacity = words.COLOURS[member.status], {"slab": 0.1, "column": 1}.get(member.kind, 0.4)
        return f'<path d="{path}" fill="{colour}" fill-opacity="{opacity}" stroke="{colour}" stroke-width="1.3"/>'

    def _label(self, member: _Member) -> str:
        name = member.name if len(member.name) <= _LONGEST_NAME else "…" + member.name[1 - _LONGEST_NAME :]
        items = ", ".join(member.items[:_MOST_ITEMS] + ["…"] * (len(member.items) > _MOST_ITEMS))
        for text in (f"{name}: {items}", name) if items else (name,):
            if place := self._room_for(member, len(text) * _LETTER * 0.28):
                break
        if items and (not place or text == name or items.endswith("…")):
            self._unlabelled.append(member)
        if not place:
            return ""
        style = f' fill="{words.COLOURS[member.status]}" font-weight="bold"' if items else ""
        at = "translate({:.0f} {:.0f}) rotate({:.0f})".format(*place)
        return f'<text transform="{at}" y="4"{style}>{escape(words.printable(text))}</text>'

    def _room_for(self, member: _Member, half: float) -> tuple[float, float, float] | None:
        """The first free place for a text of twice that length, which is then taken."""
        for x, y, angle in self._places(member, half):
            cos, sin = math.cos(angle), math.sin(angle)
            if abs(x - _WIDTH / 2) + half * abs(cos) > _WIDTH / 2 or not half * abs(sin) < y < self._height - 30:
                continue
            cells = {
                (int((x + along * cos - across * sin) // _CELL), int((y + along * sin + across * cos) // _CELL))
                for along in range(-int(half), int(half) + 1, _CELL)
                for across in (-4, 0, 4)
            }
            if self._taken.isdisjoint(cells):
                self._taken |= cells
                return x, y, math.degrees(angle)
        return None

    def _places(self, member: _Member, half: float) -> Iterator[tuple[float, float, float]]:
        """Along a beam, inside a slab, and round anything else."""
        footprint = member.footprint
        (x, y), outline = self._flat(footprint.centre).tolist(), self._flat(footprint.rings[0])
        if member.kind == "slab":
            yield from ((x, y + step * _LETTER, 0) for step in (0, 1.2, -1.2, 2.4, -2.4))
            return
        sides = np.diff(outline, axis=0)
        dx, dy = sides[np.argmax((sides**2).sum(axis=1))].tolist()
        angle = (math.atan2(dy, dx) + math.pi / 2 + 0.01) % math.pi - math.pi / 2 - 0.01
        cos, sin = math.cos(angle), math.sin(angle)
        length, width = np.ptp(outline @ np.array([[cos, -sin], [sin, cos]]), axis=0).tolist()
        if member.kind not in ("column", *FOUNDATIONS) and length > 2 * width:
            for along in (0, -length / 4, length / 4):
                for side in (-1, 1):
                    across = side * (min(width / 2, 0.3 * self._scale) + _LETTER * 0.65)
                    yield x + along * cos - across * sin, y + along * sin + across * cos, angle
            return
        wide, tall = (np.ptp(outline, axis=0) / 2 + (half + 3, _LETTER * 0.7)).tolist()
        corners = ((0.8, -1), (-0.8, -1), (0.8, 1), (-0.8, 1)) if member.kind == "column" else ()
        for right, down in (*corners, (0, 1 if member.kind == "pile" else -1), (1, 0), (-1, 0), (0, 1), (0, -1)):
            yield x + right * wide, y + down * tall, 0

    def _scale_bar(self) -> str:
        metres = next((n for n in (1, 2, 5, 10, 20, 50, 100) if n * self._scale > 60), 500)
        end, y = 10 + metres * self._scale, self._height - 10
        bar = f'<path d="M10 {y - 5}V{y}H{end:.0f}V{y - 5}" fill="none" stroke="#26313d"/>'
        return f'{bar}<text x="{end + 22:.0f}" y="{y}">{metres} m</text>'
