"""The single bars of each file with what is said of them, and those of several files as one stock."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields, replace
from typing import Any, TypeVar

import numpy as np

from nbrcheck.geometry.bars.arrays import Flags, Floats, Ints, any_of, bounds, overlapping, where
from nbrcheck.geometry.bars.centre_lines import Lines
from nbrcheck.geometry.bars.rejoined import chained_lines, find_chains
from nbrcheck.geometry.member import Member
from nbrcheck.model.notes import Note
from nbrcheck.model.text import Text
from nbrcheck.model_io.ifc.bars import bar_notes
from nbrcheck.model_io.ifc.bars.labels import Diameters, Labels, Parts
from nbrcheck.model_io.ifc.bars.single_bars import Drawn, Reader
from nbrcheck.model_io.ifc.bars.step_text import Census, Step
from nbrcheck.model_io.ifc.document import Document, some_of
from nbrcheck.model_io.ifc.entities import text_at
from nbrcheck.model_io.ifc.open_file import rewritten

BAR_CLASSES = ("IfcReinforcingBar", "IfcReinforcingMesh")
#: Bars of two files whose boxes agree within this are one bar, in metres.
_SAME = 0.001
_T = TypeVar("_T", "Products", "Singles")


@dataclass
class Products:
    """An entry for each bar, set or mesh as the files have it."""

    global_id: Any
    grade: Ints
    is_mesh: Flags
    is_secondary: Flags
    #: The member that it is related to, or -1; and its outermost assembly.
    named: Ints
    assembly: Ints
    #: How many of its solids could not be read, and where it is placed (NaN if unknown).
    unread: Ints
    placed_at: Floats


@dataclass
class Singles:
    """Bar n is line `form[n]` of the stock, moved by `offset[n]`. The last fields are those of `Diameters`."""

    form: Ints
    offset: Floats
    product: Ints
    nominal: Floats
    stated: Floats
    over_ribs: Flags
    disputed: Flags

    @property
    def sizes(self) -> Diameters:
        return Diameters(self.nominal, self.stated, self.over_ribs, self.disputed)

    def take(self, which: Ints | Flags) -> Singles:
        return Singles(*(getattr(self, field.name)[which] for field in fields(self)))


@dataclass
class Stock:
    lines: Lines
    radii: Floats
    bars: Singles
    products: Products
    #: Of each member; unlike any product's for one of another file.
    member_assembly: Ints

    def boxes(self) -> tuple[Floats, Floats]:
        low, high = bounds(self.lines.points, self.lines.counts)
        return low[self.bars.form] + self.bars.offset, high[self.bars.form] + self.bars.offset


@dataclass
class FileBars:
    """The bars of one file, before its members are known: no product is yet named or assembled."""

    stock: Stock
    parts: Parts
    #: The products that IfcOpenShell holds and the text does not show.
    lost: Sequence[str] = ()


def read_stock(
    documents: Sequence[Document], members: Sequence[Member], read: Callable[[Document], FileBars | None]
) -> Stock | None:
    """None if no file has a bar. What was left out or joined is noted on its document."""
    whole = None
    for number, document in enumerate(documents):
        if bars := read(document):
            stock = _among(members, number, bars)
            whole = _added(whole, stock, document) if whole else stock
    return whole


def has_bars(document: Document) -> bool:
    return any(name in BAR_CLASSES for name in document.file.types())


def read_file_bars(document: Document, expected: Census) -> FileBars:
    """From the file's text; or, if a quick reading finds other entities than IfcOpenShell did, from IfcOpenShell's."""
    step = Step(document.path.read_bytes())
    if (found := step.census()) == expected:
        return bars_in(step, document)
    document.notes.append(Note(bar_notes.SLOWLY.fill(file=document.name, n=found.size, count=expected.size)))
    bars = bars_in(Step(rewritten(document)), document)
    held = {entity.id() for name in BAR_CLASSES for entity in document.file.by_type(name)}
    bars.lost = [text_at(document.file.by_id(n), 0) for n in sorted(held - set(bars.parts.products.tolist()))]
    return bars


def bars_in(step: Step, document: Document) -> FileBars:
    products = step.all(*BAR_CLASSES)
    table = step.table(products)
    drawn, labels = Reader(step, document, products, table).read(), Labels(step, document, products, table)
    if labels.is_removed.any():
        names = [labels.global_ids[n] for n in where(labels.is_removed).tolist()]
        _note(document, bar_notes.REMOVED, len(names), names)
        kept = ~labels.is_removed[drawn.product]
        drawn = replace(drawn, form=drawn.form[kept], offset=drawn.offset[kept], product=drawn.product[kept])
        drawn.unread[labels.is_removed] = 0
    drawn = _made_whole(drawn, labels, document)
    none = np.zeros(0, dtype=np.intp)
    ids = np.array(labels.global_ids, dtype=object)
    listed = Products(ids, labels.grade, labels.is_mesh, labels.is_secondary, none, none, drawn.unread, drawn.placed_at)
    sizes = labels.diameters(drawn.product, 2 * drawn.radii[drawn.form])
    bars = Singles(drawn.form, drawn.offset, drawn.product, *sizes)
    return FileBars(Stock(drawn.lines, drawn.radii, bars, listed, none), labels.parts())


def _among(members: Sequence[Member], number: int, bars: FileBars) -> Stock:
    """With what file `number` says of whose each product is."""
    own = np.array([n for n, member in enumerate(members) if member.document == number], dtype=np.intp)
    named, assembly, held_in = bars.parts.hosts([members[n] for n in own.tolist()])
    member_assembly = np.full(len(members), -1)
    member_assembly[own] = held_in + (number << 40)
    listed = replace(bars.stock.products, named=np.append(own, -1)[named], assembly=assembly + (number << 40))
    if bars.lost:
        listed = _end_to_end(listed, _unread(bars.lost))
    return replace(bars.stock, products=listed, member_assembly=member_assembly)


def _unread(global_ids: Sequence[str]) -> Products:
    zero, no = np.zeros(len(global_ids), dtype=np.intp), np.zeros(len(global_ids), dtype=bool)
    nowhere = np.full((len(global_ids), 3), np.nan)
    return Products(np.array(global_ids, dtype=object), zero, no, no, zero - 1, zero - 2, zero + 1, nowhere)


def _made_whole(drawn: Drawn, labels: Labels, document: Document) -> Drawn:
    mark = np.where(labels.is_mesh, -1, labels.mark)[drawn.product]
    chains = find_chains(drawn.lines, drawn.radii, drawn.form, drawn.offset, mark, labels.length[drawn.product])
    if not chains:
        return drawn
    lines = chained_lines(drawn.lines, drawn.form, drawn.offset, chains)
    starts, heads = lines.ends()[0], np.array([min(chain)[0] for chain in chains])
    form, offset, kept = drawn.form.copy(), drawn.offset.copy(), np.ones(len(drawn.form), dtype=bool)
    form[heads], offset[heads] = len(drawn.radii) + np.arange(len(chains)), starts
    kept[[piece for chain in chains for piece, _ in chain]] = False
    kept[heads] = True
    _note(document, bar_notes.JOINED, len(chains), [labels.global_ids[n] for n in drawn.product[heads[:7]].tolist()])
    return replace(
        drawn,
        lines=_both(drawn.lines, Lines.straight(lines.points - starts[lines.owner], lines.counts)),
        radii=np.concatenate([drawn.radii, drawn.radii[drawn.form[heads]]]),
        form=form[kept],
        offset=offset[kept],
        product=drawn.product[kept],
    )


def _added(earlier: Stock, later: Stock, document: Document) -> Stock:
    """A bar that both hold is kept once."""
    bars = later.bars
    if len(bars.form) and len(earlier.bars.form):
        a, b = np.hstack(earlier.boxes()), np.hstack(later.boxes())
        one, other = overlapping((a[:, :3] - _SAME, a[:, :3] + _SAME), (b[:, :3], b[:, :3]))
        radii = earlier.radii[earlier.bars.form[one]], later.radii[bars.form[other]]
        same = (np.abs(a[one] - b[other]).max(axis=1) <= _SAME) & (np.abs(radii[0] - radii[1]) <= 0.15 * radii[0])
        # The two diagonals of one box are different bars.
        tips = [np.stack(s.lines.ends(), axis=1)[s.bars.form] + s.bars.offset[:, None] for s in (earlier, later)]
        gaps = [np.abs(tips[0][one] - tips[1][other, ::way]).max(axis=(1, 2)) for way in (1, -1)]
        twice = any_of(other[same & (np.minimum(*gaps) <= 2 * _SAME)], len(b))
        if twice.any():
            _note(document, bar_notes.TWICE, int(twice.sum()), list(later.products.global_id[bars.product[twice]]))
            bars = bars.take(~twice)
    bars = replace(bars, form=bars.form + len(earlier.radii), product=bars.product + len(earlier.products.grade))
    return Stock(
        _both(earlier.lines, later.lines),
        np.concatenate([earlier.radii, later.radii]),
        _end_to_end(earlier.bars, bars),
        _end_to_end(earlier.products, later.products),
        np.maximum(earlier.member_assembly, later.member_assembly),
    )


def _both(one: Lines, other: Lines) -> Lines:
    return Lines.straight(np.concatenate([one.points, other.points]), np.concatenate([one.counts, other.counts]))


def _end_to_end(one: _T, other: _T) -> _T:
    return type(one)(*(np.concatenate([getattr(one, f.name), getattr(other, f.name)]) for f in fields(one)))


def _note(document: Document, text: Text, count: int, global_ids: list[str]) -> None:
    document.notes.append(Note(text.fill(file=document.name, n=count, which=some_of(global_ids))))
