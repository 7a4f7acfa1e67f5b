"""The directrices of swept bars, read a class at a time."""

from __future__ import annotations

import re
from collections.abc import Callable

import numpy as np

from nbrcheck.geometry.bars.arrays import (
    Floats,
    Ints,
    any_of,
    batches,
    changes,
    dot,
    norm,
    ranges,
    starts_of,
    total,
    where,
)
from nbrcheck.geometry.bars.centre_lines import Lines
from nbrcheck.geometry.body import BrokenGeometry
from nbrcheck.model_io.ifc import kernel
from nbrcheck.model_io.ifc.bars.step_text import MISSING, Step, Table, number, numbers
from nbrcheck.model_io.ifc.bars.transforms import Transforms
from nbrcheck.model_io.ifc.document import Document
from nbrcheck.model_io.ifc.entities import MALFORMED

_DEEPEST = 4
_MOST_POINTS = 100_000
#: The widest break between two segments of one curve, in metres.
_BREAK = 0.005
_SEGMENT = re.compile(rb"IFC(LINE|ARC)INDEX\(\((\d{1,9}(?:,\d{1,9})+)\)\)")
_PARAMETER = re.compile(rb"VALUE\(([^)]*)\)", re.IGNORECASE)


class Curves:
    def __init__(self, step: Step, document: Document, transforms: Transforms) -> None:
        self._step = step
        self._document = document
        self._transforms = transforms
        self._scale = document.units.length
        self._angle = document.units.angle

    def read(self, rows: Ints) -> Lines:
        """Some exporters trim circles in another unit than they declare; a curve that breaks is read again so."""
        lines = self._read(rows, 0)
        broken = where((lines.counts == 0) & self._step.is_a(rows, "IfcCompositeCurve"))
        if not len(broken):
            return lines
        declared, self._angle = self._angle, np.pi / 180 if self._angle > 0.5 else 1.0
        again = self._read(rows[broken], 0)
        self._angle = declared
        return Lines.gathered(len(rows), [(np.arange(len(rows)), lines), (broken, again)])

    def _read(self, rows: Ints, depth: int) -> Lines:
        rows, back = np.unique(rows, return_inverse=True)
        readers: dict[str, Callable[[Ints], Lines]] = {
            "IfcPolyline": self._polylines,
            "IfcIndexedPolyCurve": self._indexed,
            "IfcCircle": self._circles,
            "IfcTrimmedCurve": lambda these: self._trimmed(these, depth),
            "IfcCompositeCurve": lambda these: self._composite(these, depth),
        }
        parts, left = [], rows > MISSING
        for name, reader in readers.items():
            these = where(self._step.is_a(rows, name))
            left[these] = False
            if len(these) and depth < _DEEPEST:
                parts.append((these, reader(rows[these])))
        if left.any():
            parts.append((where(left), self._by_kernel(rows[left])))
        lines = Lines.gathered(len(rows), parts)
        broken = lines.counts < 2
        if not -1e9 < lines.points.min(initial=0) <= lines.points.max(initial=0) < 1e9:
            broken[lines.owner[~(np.abs(lines.points) < 1e9).all(axis=1)]] = True
        return lines.emptied(broken).take(back)

    def _polylines(self, rows: Ints) -> Lines:
        owner, points = self._step.table(rows).refs(0)
        return Lines.straight(self._transforms.points(points), np.bincount(owner, minlength=len(rows)))

    def _indexed(self, rows: Ints) -> Lines:
        point_lists, skip = self._step.first_refs(rows, "IfcIndexedPolyCurve")
        patterns, pattern = self._step.words(rows, skip)
        lists, which = self._point_lists(point_lists)
        listed = lists.counts[which]
        orders = [_indices(text) for text in patterns]
        sizes = np.array([len(order) for order in orders])
        whole = np.array([text.startswith(b"$") for text in patterns])[pattern]
        highest = np.array([max(map(abs, order), default=0) for order in orders])[pattern]
        counts = np.where(whole, listed, np.where(highest <= listed, sizes[pattern], 0))
        # After the patterns comes the order of a curve that has none: every point in turn.
        table = np.array([n for order in orders for n in order] + list(range(1, listed.max() + 1)), dtype=np.intp)
        firsts, origins = np.where(whole, sizes.sum(), starts_of(sizes)[pattern]), lists.starts[which] - 1
        lines = Lines(np.empty((counts.sum(), 3)), counts, np.empty(counts.sum(), dtype=bool))
        for part in batches(counts):
            owner, at = ranges(firsts[part], counts[part])
            into, index = slice(start := lines.starts[part.start], start + len(at)), table[at]
            lines.points[into], lines.on_arc[into] = (
                lists.points.take(origins[part][owner] + np.abs(index), axis=0),
                index < 0,
            )
        return lines

    def _point_lists(self, rows: Ints) -> tuple[Lines, Ints]:
        """The different lists, and which of them each row is. The first is empty, for a row that is no list."""
        parts, which, count = [], np.zeros(len(rows), dtype=np.intp), 1
        for size in (3, 2):
            name = f"IfcCartesianPointList{size}D"
            these = where(self._step.is_a(rows, name))
            if len(these):
                texts, text_of = self._step.words(rows[these], len(name))
                values, counts = numbers([text[: text.find(b"))")] for text in texts])
                if (counts % size).any():
                    values, counts = values[np.repeat(counts % size == 0, counts)], counts * (counts % size == 0)
                points = values.reshape(-1, size)
                points *= self._scale
                points = points if size == 3 else np.pad(points, ((0, 0), (0, 1)))
                parts.append((count + np.arange(len(texts)), Lines.straight(points, counts // size)))
                which[these] = count + text_of
                count += len(texts)
        return Lines.gathered(count, parts), which

    def _circles(self, rows: Ints) -> Lines:
        table = self._step.table(rows)
        axes, zero = self._transforms.axes(table.ref(0)), np.zeros(len(rows))
        return _arcs(axes, table.number(1) * self._scale, zero, zero + 2 * np.pi)

    def _trimmed(self, rows: Ints, depth: int) -> Lines:
        table = self._step.table(rows)
        basis, backwards = table.ref(0), table.is_false(3)
        (t0, p0), (t1, p1) = self._trim(table, 1), self._trim(table, 2)
        line, circle = where(self._step.is_a(basis, "IfcLine")), where(self._step.is_a(basis, "IfcCircle"))
        parts = []
        if len(line):
            bases = self._step.table(basis[line])
            vectors = self._step.table(bases.ref(1))
            origin = self._transforms.points(bases.ref(0))
            step = self._transforms.directions(vectors.ref(0), (np.nan,) * 3) * vectors.number(1)[:, None] * self._scale
            ends = [
                np.where(np.isnan(p[line]), origin + step * t[line, None], p[line]) for t, p in ((t0, p0), (t1, p1))
            ]
            parts.append((line, Lines.straight(np.stack(ends, axis=1).reshape(-1, 3), np.full(len(line), 2))))
        if len(circle):
            bases = self._step.table(basis[circle])
            axes = self._transforms.axes(bases.ref(0))
            in_degrees = np.nanmax(np.abs([*t0[circle], *t1[circle], 0.0])) * self._angle > 4 * np.pi + 0.01
            angles = []
            for t, p in ((t0[circle], p0[circle] - axes[:, :3, 3]), (t1[circle], p1[circle] - axes[:, :3, 3])):
                seen = np.arctan2(dot(p, axes[:, :3, 1]), dot(p, axes[:, :3, 0]))
                angles.append(np.where(np.isnan(seen), t * (np.pi / 180 if in_degrees else self._angle), seen))
            sense = np.where(backwards[circle], -1, 1)
            sweep = (sense * (angles[1] - angles[0]) - 1e-9) % (2 * np.pi) + 1e-9
            parts.append((circle, _arcs(axes, bases.number(1) * self._scale, angles[0], sense * sweep)))
        others = where(~self._step.is_a(basis, "IfcLine", "IfcCircle"))
        if len(others):
            parts.append((others, self._by_kernel(rows[others])))
        return Lines.gathered(len(rows), parts)

    def _trim(self, table: Table, attribute: int) -> tuple[Floats, Floats]:
        """One end of trimmed curves, as a parameter and as a point; either may be NaN."""
        words, which = table.words(attribute)
        values = np.array([number(match[1]) if (match := _PARAMETER.search(word)) else np.nan for word in words])
        points = np.full((len(which), 3), np.nan)
        owner, rows = table.refs(attribute)
        points[owner] = self._transforms.points(rows)
        return values[which], points

    def _composite(self, rows: Ints, depth: int) -> Lines:
        owner, segments = self._step.table(rows).refs(0)
        table = self._step.table(segments)
        parents, which = np.unique(table.ref(2), return_inverse=True)
        lines = self._read(parents, depth + 1)
        broken = total(owner, lines.counts[which], len(rows)) > _MOST_POINTS
        kept = ~broken[owner]
        owner, which, backwards = owner[kept], which[kept], table.is_false(1)[kept]
        first, last = (end[which] for end in lines.ends())
        opening = changes(owner)
        closing = np.roll(opening, -1)

        def apart(points: Floats, shift: int) -> Floats:
            return np.minimum(*(norm(points - np.roll(end, shift, axis=0)) for end in (first, last)))

        # The sense flag is often wrong: where a segment's ends show which way it runs, they decide.
        forwards_gap = np.where(opening, 0, apart(first, 1)) + np.where(closing, 0, apart(last, -1))
        backwards_gap = np.where(opening, 0, apart(last, 1)) + np.where(closing, 0, apart(first, -1))
        backwards = np.where(np.abs(forwards_gap - backwards_gap) > 1e-3, backwards_gap < forwards_gap, backwards)
        start, end = np.where(backwards[:, None], last, first), np.where(backwards[:, None], first, last)
        gap = np.where(opening, norm(start) * 0, norm(start - np.roll(end, 1, axis=0)))
        broken |= any_of(owner[~(gap < _BREAK)], len(rows))
        pieces = lines.take(which, backwards)
        return pieces.only(~changes(pieces.owner) | opening[pieces.owner]).joined(owner, len(rows)).emptied(broken)

    def _by_kernel(self, rows: Ints) -> Lines:
        """Splines, ellipses and whatever else is rare."""
        found = []
        for step_id in self._step.ids[rows].tolist():
            try:
                found.append(_drawn(self._document, step_id))
            except (BrokenGeometry, *MALFORMED) as error:
                self._document.sift(error, step_id)
                found.append(np.zeros((0, 3)))
        return Lines.straight(np.concatenate(found), np.array([len(points) for points in found]))


def _drawn(document: Document, step_id: int) -> Floats:
    import ifcopenshell.geom

    curve = document.file.by_id(step_id)
    if not (curve.is_a("IfcBoundedCurve") or curve.is_a("IfcConic")):
        raise ValueError("not a curve with ends")
    kernel.vet(curve)
    settings = ifcopenshell.geom.settings()
    settings.set("dimensionality", ifcopenshell.ifcopenshell_wrapper.CURVES_SURFACES_AND_SOLIDS)
    settings.set("mesher-linear-deflection", 1e-4)
    shape = ifcopenshell.geom.create_shape(settings, curve)
    points: Floats = np.array(shape.verts, dtype=np.float64).reshape(-1, 3)[list(shape.edges)]
    if (norm(points[2::2] - points[1:-1:2]) > _BREAK).any():
        raise ValueError("not one line")
    return points


def _indices(text: bytes) -> list[int]:
    """The points that a list of segments visits, from 1, with the middles of arcs negative; none if it is malformed."""
    order: list[int] = []
    segments = _SEGMENT.findall(text.upper())
    for kind, listed in segments:
        indices = [int(word) for word in listed.split(b",")]
        if 0 in indices or (kind == b"ARC" and len(indices) != 3):
            return []
        if kind == b"ARC":
            indices[1] *= -1
        order += indices[1:] if order[-1:] == indices[:1] else indices
    return order if len(segments) == text.upper().count(b"IFC") else []


def _arcs(axes: Floats, radii: Floats, start: Floats, sweep: Floats) -> Lines:
    """Each as two arcs, since three points cannot describe a whole circle."""
    angles = (start[:, None] + sweep[:, None] * np.linspace(0, 1, 5))[:, :, None]
    x, y, centre = (axes[:, None, :3, column] for column in (0, 1, 3))
    points = centre + radii[:, None, None] * (x * np.cos(angles) + y * np.sin(angles))
    return Lines(points.reshape(-1, 3), np.full(len(axes), 5), np.tile([False, True, False, True, False], len(axes)))
