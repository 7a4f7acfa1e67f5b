"""From reinforcing products to single bars: each a line, a radius, and the matrix that places them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from nbrcheck.geometry.bars.arrays import (
    Flags,
    Floats,
    Index,
    Ints,
    any_of,
    changes,
    classes,
    least,
    norm,
    steps,
    total,
    turned,
    unit,
    where,
)
from nbrcheck.geometry.bars.centre_lines import SAME, Lines
from nbrcheck.geometry.bars.tubes import Tube, chained, tubes_of
from nbrcheck.geometry.body import BrokenGeometry
from nbrcheck.geometry.mesh import Mesh
from nbrcheck.model import input_limits
from nbrcheck.model_io.ifc import kernel
from nbrcheck.model_io.ifc.bars.curves import Curves
from nbrcheck.model_io.ifc.bars.step_text import Step, Table
from nbrcheck.model_io.ifc.bars.transforms import Transforms
from nbrcheck.model_io.ifc.bodies import Bodies
from nbrcheck.model_io.ifc.document import Document
from nbrcheck.model_io.ifc.entities import MALFORMED
from nbrcheck.model_io.ifc.placement import transformed

_SWEPT = ("IfcSweptDiskSolid", "IfcSweptDiskSolidPolygonal")
_BODY_NAMES = (b"'body'", b"'body-fallback'", b"'facetation'", b"'mesh'", b"$", b"''", b"'reference'")
#: Mapped items can multiply without end; no set or mesh has this many bars, and no model a hundred times as many.
_MOST_IN_PRODUCT = 50_000


@dataclass
class Drawn:
    """Bar n is line `form[n]`, moved by `offset[n]`. Lines are in world directions, and start at the origin."""

    lines: Lines
    #: Of each line; 0 for a solid whose axis was not found.
    radii: Floats
    form: Ints
    offset: Floats
    product: Ints
    #: For each product, how many of its solids could not be read, and where it is placed (NaN if unknown).
    unread: Ints
    placed_at: Floats


@dataclass
class _Items:
    """Representation items, each with its product, its matrix, and a number that those of one list share."""

    rows: Ints
    product: Ints
    matrix: Floats
    listed_in: Ints

    def take(self, which: Ints | Flags) -> _Items:
        return _Items(self.rows[which], self.product[which], self.matrix[which], self.listed_in[which])


class Reader:
    def __init__(self, step: Step, document: Document, products: Ints, table: Table) -> None:
        self._step = step
        self._document = document
        self._products = products
        self._table = table
        self._transforms = Transforms(step, document)
        self._unread = np.zeros(len(products), dtype=np.intp)

    def read(self) -> Drawn:
        world = self._transforms.world(self._table.ref(5))
        items = self._leaves(*self._bodies(), world)
        swept = self._step.is_a(items.rows, *_SWEPT)
        parts = [self._swept(items if swept.all() else items.take(swept)), self._faceted(items.take(~swept))]
        sizes = np.cumsum([0, *(len(radii) for _, radii, _, _ in parts)])
        lines = Lines.gathered(
            sizes[-1], [(np.arange(sizes[n], sizes[n + 1]), part[0]) for n, part in enumerate(parts)]
        )
        radii = np.concatenate([part[1] for part in parts])
        line = np.concatenate([part[2] + size for part, size in zip(parts, sizes, strict=False)])
        product = np.concatenate([part[3].product for part in parts])
        matrix = np.concatenate([part[3].matrix for part in parts])
        sound = (lines.counts[line] > 1) & (np.abs(matrix).max(axis=(1, 2)) < 1e9)
        sound &= np.abs(np.linalg.det(matrix[:, :3, :3])) > 1e-12
        np.add.at(self._unread, product[~sound], 1)
        self._unread[~any_of(product, len(world)) & (self._unread == 0)] = 1
        order = where(sound)[np.argsort(product[sound], kind="stable")]
        line, product, matrix = line[order], product[order], matrix[order]

        turn = steps(matrix[:, :3, :3].reshape(-1, 9), 1e-7)
        form, first = classes(line, turn @ (np.arange(3, 12) ** 17))
        forms, turns = lines.take(line[first]), matrix[first, :3, :3]
        start = forms.ends()[0]
        heading = turned(turns, unit(forms.points[forms.starts + 1] - start))
        radii = radii[line[first]] * np.sqrt(np.abs(np.linalg.det(turns)) / norm(heading))
        points = turned(turns[forms.owner], forms.points - start[forms.owner])
        offset = matrix[:, :3, 3] + turned(matrix[:, :3, :3], start[form])
        return Drawn(Lines.straight(points, forms.counts), radii, form, offset, product, self._unread, world[:, :3, 3])

    def _bodies(self) -> tuple[Ints, Ints]:
        """The products that have a body, and its representation."""
        product, rows = self._step.table(self._table.ref(6)).refs(2)
        if changes(product).all():
            return product, rows
        names, which = self._step.table(rows).words(1)
        ranks = np.array([_BODY_NAMES.index(name.lower()) if name.lower() in _BODY_NAMES else 9 for name in names])
        best = least(product, ranks[which])
        return product[best], rows[best]

    def _leaves(self, product: Ints, representations: Ints, world: Floats) -> _Items:
        """The items of these representations, with mapped items replaced by what they map."""
        found, matrix, lists = [], world[product], 0
        for depth in range(input_limits.MAX_MAPPED_DEPTH + 1):
            different, which = np.unique(representations, return_inverse=True)
            holder, listed = self._step.table(different).refs(3)
            index = Index(holder, len(different))
            sizes = total(product, index.counts[which], len(world))
            if sizes.sum() > 100 * _MOST_IN_PRODUCT:
                sizes[sizes > sizes.mean() / 2] = np.inf
            refused = (sizes > _MOST_IN_PRODUCT)[product] | (index.counts[which] == 0)
            self._unread[product[refused]] += 1
            owner, at = index.of(which[~refused])
            owner = where(~refused)[owner]
            items = _Items(listed[at], product[owner], matrix[owner], lists + owner)
            lists += len(product)
            mapped = self._step.is_a(items.rows, "IfcMappedItem")
            found.append(items.take(~mapped) if mapped.any() else items)
            items = items.take(mapped)
            if not len(items.rows):
                break
            if depth == input_limits.MAX_MAPPED_DEPTH:
                self._refuse_nesting(items)
                break
            table = self._step.table(items.rows)
            sources = self._step.table(table.ref(0))
            matrix = items.matrix @ self._transforms.operators(table.ref(1)) @ self._transforms.axes(sources.ref(0))
            product, representations = items.product, sources.ref(1)
        if len(found) == 1:
            return found[0]
        return _Items(*(np.concatenate([getattr(items, name) for items in found]) for name in _Items.__annotations__))

    def _refuse_nesting(self, items: _Items) -> None:
        """A cycle spoils one product; nesting past the limit stops the run, as it does for a member."""
        self._unread[items.product] = 1
        for step_id in self._step.ids[np.unique(items.rows)].tolist():
            entity = self._document.file.by_id(step_id)
            try:
                kernel.vet(entity)
            except (BrokenGeometry, *MALFORMED) as error:
                self._document.faults.sift(error, entity)
                continue
            raise self._document.too_deep(entity)

    def _swept(self, items: _Items) -> tuple[Lines, Floats, Ints, _Items]:
        """The different lines and their radii; then each bar's line, and its item."""
        solids, which = np.unique(items.rows, return_inverse=True)
        table, scale = self._step.table(solids), self._document.units.length
        radii, fillets = table.number(1) * scale, np.nan_to_num(table.number(5)).clip(min=0) * scale
        lines = Curves(self._step, self._document, self._transforms).read(table.ref(0))
        lines = lines.emptied(~((radii > 0) & (radii < 1)))

        # One bar may be written as several solids, each starting where the one before it ends.
        first, last = (end[which] for end in lines.ends())
        new = changes(items.listed_in, radii[which]) | ~(norm(first - np.roll(last, 1, axis=0)) < 20 * SAME)
        if not new.all():
            lines = lines.take(which).joined(np.cumsum(new) - 1, int(new.sum()))
            radii, fillets, items, first = radii[which[new]], fillets[which[new]], items.take(new), first[new]
            which = np.arange(len(radii))

        read = where(lines.counts > 0)
        shape, model = classes(lines.take(read).fingerprints(), steps(radii[read], SAME / 10), fillets[read])
        model = read[model]
        shapes = lines.take(model)
        shapes = Lines(shapes.points - shapes.ends()[0][shapes.owner], shapes.counts, shapes.on_arc).chords().tidied()
        if fillets.any():
            shapes = shapes.filleted(fillets[model]).chords().tidied()
        line = np.full(len(radii), len(model))
        line[read] = shape
        items.matrix[:, :3, 3] += turned(items.matrix[:, :3, :3], first)
        shapes = Lines.straight(shapes.points, np.append(shapes.counts, 0))
        return shapes, np.append(radii[model], 0.0), line[which], items

    def _faceted(self, items: _Items) -> tuple[Lines, Floats, Ints, _Items]:
        """As `_swept`, for solids and surfaces of any other kind."""
        if not len(items.rows):
            return Lines.straight(np.zeros((0, 3)), items.rows), np.zeros(0), items.rows, items
        bodies = Bodies(self._document)
        by_mesh: dict[Mesh, list[Tube]] = {}
        by_list: dict[tuple[int, ...], range] = {}
        tubes: list[Tube] = []
        line: list[int] = []
        item: list[int] = []

        def read(step_id: int) -> list[Tube]:
            try:
                solid = self._document.file.by_id(step_id)
                body = bodies.item(solid)
                if body is not None and body.mesh not in by_mesh:
                    by_mesh[body.mesh] = tubes_of(body.mesh)
                    # A stirrup drawn flat passes through itself, and joining equal vertices ties it in a knot.
                    if not all(tube.radius for tube in by_mesh[body.mesh]) and (mesh := bodies.as_written(solid)):
                        apart = tubes_of(mesh)
                        by_mesh[body.mesh] = apart if all(tube.radius for tube in apart) else by_mesh[body.mesh]
            except (BrokenGeometry, *MALFORMED) as error:
                self._document.sift(error, step_id)
                return [Tube(np.zeros((0, 3)), 0.0)]
            return [Tube(transformed(p, body.matrix), r) for p, r in by_mesh[body.mesh]] if body else []

        ids = self._step.ids[items.rows].tolist()
        starts = where(changes(items.listed_in)).tolist()
        for start, end in zip(starts, [*starts[1:], len(ids)], strict=False):
            key = tuple(ids[start:end])
            if key not in by_list:
                found = chained([tube for step_id in key for tube in read(step_id)])
                by_list[key] = range(len(tubes), len(tubes) + len(found))
                tubes += found
            line += by_list[key]
            item += [start] * len(by_list[key])
        items = items.take(np.array(item, dtype=np.intp))
        damaged = np.isin(self._step.ids[self._products[items.product]], list(self._document.damaged()))
        items.matrix[damaged] = np.nan
        points = np.concatenate([np.zeros((0, 3)), *(tube.points for tube in tubes)])
        lines = Lines.straight(points, np.array([len(tube.points) for tube in tubes], dtype=np.intp)).tidied()
        return lines, np.array([tube.radius for tube in tubes]), np.array(line, dtype=np.intp), items
