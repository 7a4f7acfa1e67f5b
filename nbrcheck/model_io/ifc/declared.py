"""What a file declares of a member in its property sets and materials."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any

from nbrcheck.model.errors import BadValue, quoted
from nbrcheck.model.text import Text
from nbrcheck.model.units import parse_unit
from nbrcheck.model_io.ifc.document import Document
from nbrcheck.model_io.ifc.entities import Entity
from nbrcheck.model_io.ifc.exporters import Row, exporters, first_match, plain
from nbrcheck.model_io.ifc.member_notes import Remark
from nbrcheck.model_io.ifc.properties import Layer, Property, Value

_CLASS = re.compile(r"(?<![a-z0-9])c ?(\d{2,3})(?![\d.]|\s*[cm]m\b)")
_STRENGTH = re.compile(r"fck\W{0,4}(\d{2,3}(?:[. ]\d\b)?)(?!\d|\s*kg)|(?<![\d.])(?<!\d )(\d{2,3}(?:[. ]\d)?) ?mpa")
_EXPOSURE = re.compile(r"(?:(?:caa|classe|class)(?: de agressividade)?(?: ambiental)? ?)?(iv|i{1,3}|[1-4])(?: \(?\D*)?")
_SEVERITIES = {"fraca": "I", "moderada": "II", "forte": "III", "muito forte": "IV"}
_ROMAN = ("I", "II", "III", "IV")
_NUMBER = re.compile(r"(\d{1,6}(?:[.,]\d+)?) ?([a-z]*)")
#: Where two properties disagree, the one that is the harder to pass with.
_WORSE: dict[str, Callable[..., Any]] = {"concrete": min, "cover": min, "exposure": max, "aggregate": max}
_WORSE |= {"fy": min, "fu": min}
#: The lengths that make sense, in metres. Outside them the unit is wrong, and nothing tells which is right.
_LENGTHS = {"cover": (0.005, 0.2), "aggregate": (0.002, 0.2)}
_LENGTHS |= dict.fromkeys(("width", "depth", "thickness"), (0.01, 30))
_UNREADABLE = Value("", None)
_NOT_READ = Text(
    "the property {name} is damaged, or is a table or a reference, and was not read",
    "a propriedade {name} está danificada, ou é uma tabela ou referência, e não foi lida",
)


@dataclass
class Declared:
    """`values` is keyed by the fields of `exporters.yaml`. Members that declare the same share one: never change it."""

    values: dict[str, Any] = field(default_factory=dict)
    #: Free words that say what the member is.
    labels: tuple[str, ...] = ()
    remarks: tuple[Remark, ...] = ()

    def over(self, other: Declared) -> Declared:
        """With its gaps filled from `other`."""
        if not (other.values or other.labels or other.remarks):
            return self
        remarks = tuple(dict.fromkeys(self.remarks + other.remarks))
        return Declared(other.values | self.values, self.labels + other.labels, remarks)


class Declarations:
    def __init__(self, document: Document) -> None:
        self._properties = document.properties
        self._units = document.units
        self._table = exporters()
        self._sets: dict[int, tuple[tuple[Row, Value], ...]] = {}
        self._read: dict[object, Declared] = {}
        self._materials: dict[int, Declared] = {}
        self._named: dict[object, tuple[Declared, int | None]] = {}

    def of(self, product: Entity) -> Declared:
        """Its own properties, then its type's, then its material's."""
        own, of_type = self._properties.own_sets(product), self._properties.type_sets(product)
        declared = self._of_sets(own).over(self._of_sets(of_type))
        layers = self._properties.materials(product)
        if id(layers) not in self._materials:
            self._materials[id(layers)] = self._of_layers(layers)
        return declared.over(self._materials[id(layers)])

    def _of_sets(self, sets: Iterable[dict[str, Property]]) -> Declared:
        found: tuple[tuple[Row, Value], ...] = ()
        for properties in sets:
            if id(properties) not in self._sets:
                self._sets[id(properties)] = tuple(
                    (row, value)
                    for name, item in properties.items()
                    for row in self._table.rows_for(item.set_name, name)
                    for value in self._values(item)
                )
            found += self._sets[id(properties)]
        if found not in self._read:
            self._read[found] = self._interpreted(found)
        return self._read[found]

    def _values(self, item: Property) -> tuple[Value, ...]:
        values = self._properties.values(item)
        return (_UNREADABLE,) if values is None else values

    def _interpreted(self, found: tuple[tuple[Row, Value], ...]) -> Declared:
        values: dict[str, Any] = {}
        labels, remarks = [], []
        for row, value in found:
            if value is _UNREADABLE:
                remarks += [Remark(_NOT_READ.fill(name=row.name), "warning")] if row.field in _WORSE else []
                continue
            if row.field == "label":
                labels.append(str(value.raw))
                continue
            try:
                read = self._value(row, value)
            except BadValue as error:
                text = Text("{name} = {value} was not used, as {why}", "{name} = {value} não foi usado, pois {why}")
                if row.field in _WORSE:
                    remarks.append(
                        Remark(text.fill(name=row.name, value=quoted(value.raw), why=error.cause), "warning")
                    )
                continue
            if read is not None and values.setdefault(row.field, read) != read and row.field in _WORSE:
                values[row.field] = _WORSE[row.field](values[row.field], read)
                remarks.append(disagreement(row.field))
        return Declared(values, tuple(labels), tuple(dict.fromkeys(remarks)))

    def _value(self, row: Row, value: Value) -> object:
        """In the model's terms; None if it says nothing."""
        raw = value.raw
        text = plain(f"{raw:g}" if isinstance(raw, float) else str(raw)).strip()
        if row.field == "load_bearing":
            return raw if isinstance(raw, bool) else None
        if text in ("", "0", "n/a", "none", "unset", "notdefined", "notknown", "nao se aplica"):
            return None
        if row.field in _LENGTHS:
            return self._length(row, value)
        if row.field == "concrete":
            # A property that names the material may name one that is no concrete.
            return strength_in(text) if row.name == "Material" else _concrete(value, text)
        if row.field == "exposure":
            return _exposure(text)
        if row.field in ("fy", "fu"):
            return _pressure(value, 150e6, 2500e6)
        if row.field == "steel":
            match = re.search(r"\bca ?(25|50|60)", text)
            return match and f"CA-{match[1]}"
        if row.field == "precast":
            return bool(re.match(r"pre ?(cast|mold|fab)", text)) or None
        return first_match(self._table.materials, text) if row.field == "material" else str(raw)

    def _length(self, row: Row, value: Value) -> float | None:
        number, factor = value
        if isinstance(number, str):
            match = _NUMBER.fullmatch(number.lower())
            if not match or match[2] not in ("", "mm", "cm", "m"):
                raise BadValue("it is not a length", "não é um comprimento")
            number, factor = float(match[1].replace(",", ".")), parse_unit(match[2]).factor if match[2] else None
        length = round(number * (factor or (parse_unit(row.unit).factor if row.unit else self._units.length)), 7)
        low, high = _LENGTHS[row.field]
        if length and not low <= length <= high:
            raise BadValue(
                "in the file's unit it is {n} mm, which cannot be meant",
                "na unidade do arquivo são {n} mm, o que não é plausível",
                n=length * 1000,
            )
        return length or None

    def _of_layers(self, layers: tuple[Layer, ...]) -> Declared:
        key = tuple(layer[1:] for layer in layers)
        if key not in self._named:
            self._named[key] = _named_by(layers)
        named, place = self._named[key]
        if place is None:
            return named
        own = self._of_sets([self._properties.of_material(layers[place].material)])
        if (a := named.values.get("concrete")) and (b := own.values.get("concrete")) and abs(a - b) > 1e5:
            return Declared({"concrete": min(a, b)}, remarks=(disagreement("concrete"),)).over(named).over(own)
        return named.over(own)


def _named_by(layers: tuple[Layer, ...]) -> tuple[Declared, int | None]:
    """What the layers' names say, and which is the main one.

    A member in layers is its concrete ones; one of several materials is the most structural of them.
    """
    materials = exporters().materials
    kinds = [first_match(materials, layer.name) or first_match(materials, layer.category) for layer in layers]
    # Timber has classes such as C24 too.
    kinds = [
        "timber" if kind == "concrete" and _is_timber(layer) else kind
        for kind, layer in zip(kinds, layers, strict=True)
    ]
    material = next((name for name in ("concrete", "steel", "timber", None, "other") if name in kinds), None)
    chosen = [n for n, kind in enumerate(kinds) if kind == material]
    if not chosen:
        return Declared(), None
    place = max(chosen, key=lambda n: layers[n].thickness or 0)
    main = layers[place]
    values: dict[str, Any] = {"material": material}
    if material == "concrete":
        values["concrete"] = strength_in(plain(main.name))
        if len(chosen) < len(layers):
            values["core"] = main.thickness
            values["mixed"] = not main.thickness and "other" in kinds
    elif material == "steel":
        values["material_name"] = main.name
    return Declared({key: value for key, value in values.items() if value}), place


def disagreement(name: str) -> Remark:
    text = Text(
        "the file gives different values for `{name}`; the least favourable was taken",
        "o arquivo traz valores diferentes para `{name}`; adotou-se o mais desfavorável",
    )
    return Remark(text.fill(name=name), "warning")


def combined(pieces: list[Declared]) -> Declared:
    """Of a member in pieces, of which often only one carries the data."""
    whole = Declared()
    for piece in pieces:
        for name, worse in _WORSE.items():
            both = whole.values.get(name), piece.values.get(name)
            if None not in both and both[0] != both[1]:
                whole = Declared({name: worse(both)}, remarks=(disagreement(name),)).over(whole)
        whole = whole.over(piece)
    return whole


def strength_in(text: str) -> float | None:
    """The fck that a plain text such as `concreto c30` or `concrete fck 25 mpa` names."""
    match = _CLASS.search(text) or _STRENGTH.search(text)
    fck = float(match[match.lastindex or 1].replace(" ", ".")) if match else 0
    return fck * 1e6 if 10 <= fck <= 120 else None


def _is_timber(layer: Layer) -> bool:
    text = plain(f"{layer.name} {layer.category}")
    return "concret" not in text and any(p.search(text) for name, p in exporters().materials if name == "timber")


def _concrete(value: Value, text: str) -> float:
    if isinstance(value.raw, str) and text.isdigit():
        value = Value(float(text), None)
    fck = strength_in(text) if isinstance(value.raw, str) else _pressure(value, 10e6, 120e6)
    if fck is None:
        raise BadValue("it is not a concrete class such as C30", "não é uma classe de concreto como C30")
    return fck


def _pressure(value: Value, low: float, high: float) -> float | None:
    """The range is narrow enough to tell the unit where the file gives none, or a wrong one."""
    if not isinstance(value.raw, float):
        return None
    readings = (value.raw * factor for factor in (value.factor, 1e6, 1e3, 1.0) if factor)
    return next((round(reading, -3) for reading in readings if low <= reading <= high), None)


def _exposure(text: str) -> str:
    if text in _SEVERITIES:
        return _SEVERITIES[text]
    match = _EXPOSURE.fullmatch(text)
    if not match or re.search(r" \(?(iv|i{1,3})\b", text[match.end(1) :]):
        raise BadValue(
            "it is not one exposure class of NBR 6118 (I to IV)",
            "não é uma classe de agressividade da NBR 6118 (I a IV)",
        )
    return _ROMAN[int(match[1]) - 1] if match[1].isdigit() else match[1].upper()
