"""What the file says about its bars in words and numbers: diameter, steel, and whose they are."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from nbrcheck.geometry.bars.arrays import Flags, Floats, Index, Ints, looked_up, where
from nbrcheck.geometry.bars.placed import GRADES
from nbrcheck.geometry.member import Member
from nbrcheck.model_io.ifc.bars.step_text import NULL, Step, Table, number
from nbrcheck.model_io.ifc.document import Document
from nbrcheck.model_io.ifc.entities import MALFORMED

_GRADE = re.compile(rb"CA[-_]?(25|50|60)", re.IGNORECASE)
_SECONDARY = re.compile(rb"distribu|secund|second", re.IGNORECASE)
_SIZE_NAME = re.compile(rb"'(size|bitola)'", re.IGNORECASE)
_DIAMETER_NAME = re.compile(rb"'((nominal|bar)_?diameter|di(a|\\.{3,12})metro(dabarra|nominal)?)'", re.IGNORECASE)
_GRADE_NAME = re.compile(rb"grade|steel|material|classe|categoria|reference|'a(c|\\.{3,12})o'", re.IGNORECASE)
_STATUS_NAME = re.compile(rb"'(renovation)?status'", re.IGNORECASE)
_REMOVED = re.compile(rb"'(demolish(ed)?|tobedemolished|a?demolir|demolid[oa])'", re.IGNORECASE)
#: As on Brazilian drawings, in cm.
_LENGTH = re.compile(rb"C=(\d+(?:[.,]\d+)?)")
#: A value that is one number, perhaps after a diameter sign or a letter, or before `mm`.
_FIGURE = re.compile(
    rb"\w*\('?(?:\\X2\\\w{4}\\X0\\|\\X\\\w\w|\\S\\.|[A-Z])?(\d+[.,]?\d*(?:E[-+]?\d+)?)(?:mm)?'?\)", re.I
)
#: A solid up to this much thicker than the stated size is drawn over the ribs.
_RIBS = 1.3
_THINNEST, _THICKEST = 0.003, 0.06
_DEEPEST = 8


class Diameters(NamedTuple):
    """Of each bar. `stated` is the file's figure for it, or NaN."""

    nominal: Floats
    stated: Floats
    over_ribs: Flags
    disputed: Flags


class Parts(NamedTuple):
    """STEP ids: of the products; and, sorted, of all that is part of something, each with its whole."""

    products: Ints
    parts: Ints
    wholes: Ints

    def hosts(self, members: Sequence[Member]) -> tuple[Ints, Ints, Ints]:
        """The member that each product is part of, or -1; and the outermost assembly of each, and of each member."""
        member_at = {step_id: n for n, member in enumerate(members) for step_id in member.entities}
        entities, numbers = np.array(sorted(member_at.items()), dtype=np.intp).reshape(-1, 2).T
        ids = np.concatenate([self.products, np.array([member.entities[0] for member in members], dtype=np.intp)])
        named = np.full(len(ids), -1)
        for _ in range(_DEEPEST):
            ids = looked_up(ids, self.parts, self.wholes, ids)
            named = np.where(named < 0, looked_up(ids, entities, numbers, named), named)
        # An assembly that the file lacks has the id -1, which stands for a member of another file.
        count, assembly = len(self.products), ids + 1
        return named[:count], assembly[:count], assembly[count:]


class Labels:
    """Every array has an entry for each product."""

    def __init__(self, step: Step, document: Document, products: Ints, table: Table) -> None:
        self._step, self._document, self._products, self._table = step, document, products, table
        self.global_ids = [text[1:-1].decode("latin-1") for text in table.texts(0)]
        self.is_mesh = step.is_a(products, "IfcReinforcingMesh")
        self._types = self._related("IfcRelDefinesByType", 4, 5)[products]
        types = step.table(self._types)
        names = [table.words(2), table.words(4), table.words(3), types.words(2)]
        self.is_secondary = np.any(
            [_each(words, lambda word: bool(_SECONDARY.search(word))) for words in names], axis=0
        )

        properties = step.all("IfcPropertySingleValue", "IfcPropertyEnumeratedValue", "IfcPropertyListValue")
        property_names = step.table(properties).words(0)
        self._sets = self._set_links()

        def from_property(pattern: re.Pattern[bytes], read: Callable[[bytes], float]) -> Floats:
            rows = properties[_each(property_names, lambda word: bool(pattern.search(word))) > 0]
            return self._inherited(rows, _each(step.table(rows).words(2), read))

        self.is_removed = from_property(_STATUS_NAME, lambda word: bool(_REMOVED.search(word)) or np.nan) > 0
        #: Equal for products of one name, as the pieces of a bar are.
        self.mark = names[0][1]
        in_name = _each(
            names[0], lambda word: number(m[1].replace(b",", b".")) if (m := _LENGTH.search(word)) else np.nan
        )
        #: The whole bar's length as stated; NaN if it is not.
        self.length = _first(
            in_name / 100, np.where((given := table.number(11)) > 0, given, np.nan) * document.units.length
        )

        materials = self._related("IfcRelAssociatesMaterial", 4, 5)
        material = np.where(materials[products] == NULL, materials[self._types], materials[products])
        grade = _first(
            _each(table.words(8), _grade),
            self._material_grades(material),
            from_property(_GRADE_NAME, _grade),
            *(_each(words, _grade) for words in names),
        )
        #: The place in GRADES.
        self.grade = np.nan_to_num(grade).astype(np.intp)
        is_type = step.is_a(self._types, "IfcReinforcingBarType")
        self._stated = [
            from_property(_SIZE_NAME, _figure),
            table.number(9),
            np.where(is_type, types.number(10), np.nan),
            from_property(_DIAMETER_NAME, _figure),
        ]

    def diameters(self, product: Ints, drawn: Floats) -> Diameters:
        """The first stated size that fits the solid, else the solid's own; docs/reinforcement.md has the rules."""
        fitting, likely = [], []
        for figures in self._stated:
            for unit in (self._document.units.length, 0.001):
                size = np.where(self.is_mesh, np.nan, figures)[product] * unit
                likely.append(np.where((size >= _THINNEST) & (size <= _THICKEST), size, np.nan))
                fitting.append(np.where((drawn >= 0.95 * size) & (drawn <= _RIBS * size), size, np.nan))
        stated = _first(*fitting, *likely)
        fits = ~np.isnan(_first(*fitting))
        nominal = np.where(fits | ((drawn == 0) & ~np.isnan(stated)), stated, drawn).round(5)
        return Diameters(nominal, stated, fits & (drawn > 1.02 * stated), ~fits & ~np.isnan(stated) & (drawn > 0))

    def parts(self) -> Parts:
        ids, parent = self._step.ids, self._related("IfcRelAssignsToProduct", 4, 6)
        for name in ("IfcRelNests", "IfcRelAggregates"):
            whole = self._related(name, 5, 4)
            parent = np.where(whole == NULL, parent, whole)
        rows = where(parent != NULL)
        return Parts(ids[self._products], ids[rows], ids[parent[rows]])

    def _related(self, name: str, many: int, one: int) -> Ints:
        """For every row of the file, what a relation of this class ties it to."""
        table = self._step.table(self._step.all(name))
        found = np.full(len(self._step.ids), NULL)
        relation, rows = table.refs(many)
        found[rows] = table.ref(one)[relation]
        found[:2] = NULL
        return found

    def _set_links(self) -> list[tuple[Ints, Ints]]:
        """Pairs of a product or type and a property set; of a set and a property; of a complex one and its parts."""
        step = self._step
        relations = step.table(step.all("IfcRelDefinesByProperties"))
        relation, holders = relations.refs(4)
        wanted = np.isin(holders, self._products, kind="table")
        # A relation may give several sets at once.
        giver, given = relations.refs(5)
        pair, at = Index(giver, int(relation.max(initial=0)) + int(giver.max(initial=0)) + 1).of(relation[wanted])
        types = np.unique(self._types)
        kind, type_sets = step.table(types).refs(5)
        holders = np.concatenate([holders[wanted][pair], types[kind]])
        sets = np.concatenate([given[at], type_sets])
        different = np.unique(sets)
        holder, properties = step.table(different).refs(4)
        links = [(holders, sets), (different[holder], properties)]
        while len(links) < _DEEPEST and len(complex_ := properties[step.is_a(properties, "IfcComplexProperty")]):
            different = np.unique(complex_)
            holder, properties = step.table(different).refs(3)
            links.append((different[holder], properties))
        return links

    def _inherited(self, properties: Ints, values: Floats) -> Floats:
        """What these properties give each product, through its own sets or else its type's."""
        found = np.full(len(self._step.ids), np.nan)
        found[properties] = values
        for holders, held in reversed(self._sets):
            given = where(~np.isnan(found[held]))[::-1]
            found[holders[given]] = found[held[given]]
        return _first(found[self._products], found[self._types])

    def _material_grades(self, materials: Ints) -> Floats:
        rows, first, which = np.unique(materials, return_index=True, return_inverse=True)
        names = self._step.texts(rows)
        for place in where(~self._step.is_a(rows, "IfcMaterial") & (rows != NULL)):
            product = None
            try:
                product = self._document.file.by_id(int(self._step.ids[self._products[first[place]]]))
                names[place] = "".join(layer.name for layer in self._document.properties.materials(product)).encode()
            except MALFORMED as error:
                self._document.faults.sift_declared(error, product)
        return _each(([name.replace(b" ", b"") for name in names], which), _grade)


def _each(words: tuple[list[bytes], Ints], read: Callable[[bytes], float]) -> Floats:
    return np.array([read(word) for word in words[0]], dtype=np.float64)[words[1]]


def _first(*columns: Floats) -> Floats:
    """In each row, the first value that is a number."""
    found = columns[0]
    for column in columns[1:]:
        found = np.where(np.isnan(found), column, found)
    return found


def _grade(text: bytes) -> float:
    match = _GRADE.search(text)
    return GRADES.index(f"CA-{match[1].decode()}") if match else np.nan


def _figure(text: bytes) -> float:
    match = _FIGURE.fullmatch(text[1:-1] if text.startswith(b"(") else text)
    return number(match[1].replace(b",", b".")) if match else np.nan
