"""The properties, type and materials of a product. Each set is read once, however many products share it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from nbrcheck.model_io.ifc.entities import MALFORMED, Entity, folded, text_of
from nbrcheck.model_io.ifc.own_faults import OwnFaults
from nbrcheck.model_io.ifc.unit_assignment import Units, unit_factor

_MEASURES = {
    "IfcLengthMeasure": "LENGTHUNIT",
    "IfcPositiveLengthMeasure": "LENGTHUNIT",
    "IfcNonNegativeLengthMeasure": "LENGTHUNIT",
    "IfcAreaMeasure": "AREAUNIT",
    "IfcPressureMeasure": "PRESSUREUNIT",
}
_LISTS = ("Materials", "MaterialLayers", "MaterialProfiles", "MaterialConstituents")
#: Folded, like the names below.
REMOVED = re.compile("demolish(ed)?|tobedemolished|a?demolir|demolid[oa]|demolicao")
_STATUS = ("status", "renovationstatus")
_PHASE_DEMOLISHED = ("phasedemolished", "fasedemolida", "fasededemolicao")


class Value(NamedTuple):
    """What a property holds. `factor` takes a number to SI; it is None when the file gives it no unit."""

    raw: str | float | bool
    factor: float | None


class Property(NamedTuple):
    set_name: str
    name: str
    entity: Entity
    #: Others of the same name in the same set, as in two of its complex properties.
    namesakes: tuple[Entity, ...] = ()


class Layer(NamedTuple):
    """A material of a product; `thickness` is in metres, and None unless the product is made in layers."""

    material: Entity
    name: str
    category: str
    thickness: float | None = None


class Properties:
    def __init__(self, units: Units, faults: OwnFaults) -> None:
        self._units, self._faults = units, faults
        self._sets: dict[int, dict[str, Property]] = {}
        self._layers: dict[int, tuple[Layer, ...]] = {}
        self._types: dict[int, list[dict[str, Property]]] = {}
        #: By product.
        self._type_of: dict[int, Entity | None] = {}
        self._own_sets: dict[int, list[dict[str, Property]]] = {}

    def type_of(self, product: Entity) -> Entity | None:
        if (key := product.id()) not in self._type_of:
            if product.get_attribute_category("IsTypedBy"):
                relations = product.IsTypedBy
            else:
                relations = [each for each in product.IsDefinedBy if each.is_a() == "IfcRelDefinesByType"]
            self._type_of[key] = relations[0].get_argument(5) if relations else None
        return self._type_of[key]

    def of(self, product: Entity) -> dict[str, list[Property]]:
        """By `fold(name)`. A product's own come first, and hide its type's of the same set and name."""
        found: dict[str, list[Property]] = {}
        for properties in self.sets_of(product):
            for key, item in properties.items():
                same = found.setdefault(key, [])
                if all(other.set_name != item.set_name for other in same):
                    same.append(item)
        return found

    def sets_of(self, product: Entity) -> list[dict[str, Property]]:
        """Its own sets, then its type's, each keyed by `fold(name)`."""
        return self.own_sets(product) + self.type_sets(product)

    def own_sets(self, product: Entity) -> list[dict[str, Property]]:
        if (key := product.id()) in self._own_sets:
            return self._own_sets[key]
        sets = []
        for relation in product.IsDefinedBy:
            if relation.is_a() == "IfcRelDefinesByProperties" and (given := relation.get_argument(5)) is not None:
                if not isinstance(given, tuple):
                    given = (given,) if given.id() else given.get_argument(0)
                sets += [self._set(definition) for definition in given]
        self._own_sets[key] = sets
        return sets

    def type_sets(self, product: Entity) -> list[dict[str, Property]]:
        if (kind := self.type_of(product)) is None:
            return []
        if kind.id() not in self._types:
            self._types[kind.id()] = [self._set(definition) for definition in kind.HasPropertySets or ()]
        return self._types[kind.id()]

    def value(self, item: Property) -> Value | None:
        """None if it is empty or unreadable, or has several values."""
        values = self.values(item)
        return values[0] if values and len(values) == 1 else None

    def values(self, item: Property) -> tuple[Value, ...] | None:
        """Each value of a list or an enumeration, and each bound of a range. None if it cannot be read."""
        try:
            found = [self._value(*pair) for entity in (item.entity, *item.namesakes) for pair in _held(entity)]
        except MALFORMED as error:
            self._faults.sift(error, item.entity, *item.namesakes)
            return None
        return tuple(dict.fromkeys(value for value in found if value is not None))

    def is_removed(self, product: Entity) -> bool:
        """Whether the file says that it is to be demolished."""
        try:
            return any(self._removes(properties) for properties in self.own_sets(product))
        except MALFORMED as error:
            self._faults.sift_declared(error, product)
            return False

    def _removes(self, properties: dict[str, Property]) -> bool:
        for name in _PHASE_DEMOLISHED:
            if name in properties and (value := self.value(properties[name])) and isinstance(value.raw, str):
                return folded(value.raw) not in ("", "none", "nenhum", "nenhuma", "ninguno")
        items = (properties[name] for name in _STATUS if name in properties)
        return any(REMOVED.fullmatch(folded(str(value.raw))) for item in items if (value := self.value(item)))

    def _value(self, wrapped: Entity, unit: Entity | None) -> Value | None:
        """The property's own unit beats the project's."""
        raw = wrapped.get_argument(0)
        if isinstance(raw, str):
            return Value(text_of(raw), None) if raw.strip() else None
        if isinstance(raw, bool):
            return Value(raw, None)
        if not isinstance(raw, float | int):
            return None
        factor = unit_factor(unit) if unit is not None else self._units.of(_MEASURES.get(wrapped.is_a(), ""))
        return Value(float(raw), factor)

    def materials(self, product: Entity) -> tuple[Layer, ...]:
        """Its own materials, or else its type's."""
        definition = self.material_definition(product)
        if definition is None:
            return ()
        if definition.id() not in self._layers:
            self._layers[definition.id()] = tuple(self._read_layers(definition))
        return self._layers[definition.id()]

    def material_definition(self, product: Entity) -> Entity | None:
        """The material, list, layer set or profile set that it or its type is associated with."""
        for relation in product.HasAssociations:
            if relation.is_a() == "IfcRelAssociatesMaterial":
                return relation.get_argument(5)
        kind = None if product.is_a("IfcTypeObject") else self.type_of(product)
        return self.material_definition(kind) if kind is not None and kind.is_a("IfcTypeObject") else None

    def profile(self, product: Entity) -> Entity | None:
        """The profile definition that goes with its material, if there is just one."""
        try:
            for relation in product.HasAssociations:
                if relation.is_a() == "IfcRelAssociatesProfileProperties":
                    return _profile(relation.RelatingProfileProperties.ProfileDefinition)
            definition: Entity = self.material_definition(product)
            if definition is not None and definition.is_a("IfcMaterialProfileSetUsage"):
                definition = definition.ForProfileSet
            (part,) = getattr(definition, "MaterialProfiles", (definition,))
            return _profile(getattr(part, "Profile", None))
        except MALFORMED as error:
            self._faults.sift_declared(error, product)
            return None

    def of_material(self, material: Entity) -> dict[str, Property]:
        """A material's own properties, by `fold(name)`."""
        if material.id() not in self._sets:
            found = self._sets[material.id()] = {}
            for holder in material.file.get_inverse(material):
                if holder.is_a("IfcMaterialProperties") and holder.get_attribute_category("Name"):
                    items = holder[holder.get_argument_index("Name") + 2 if holder.is_a("IfcExtendedProperties") else 1]
                    found.update(_by_name(text_of(holder.Name), items))
        return self._sets[material.id()]

    def _set(self, definition: Entity) -> dict[str, Property]:
        key = definition.id()
        if key not in self._sets:
            items = definition.get_argument(4) if definition.is_a() == "IfcPropertySet" else ()
            self._sets[key] = _by_name(text_of(definition.get_argument(2)), items)
        return self._sets[key]

    def _read_layers(self, definition: Entity) -> Iterator[Layer]:
        if definition.is_a("IfcMaterialLayerSetUsage") or definition.is_a("IfcMaterialProfileSetUsage"):
            definition = definition.get_argument(0)
        parts: Entity = [definition]
        for name in () if definition.is_a() == "IfcMaterial" else _LISTS:
            if definition.get_attribute_category(name):
                parts = getattr(definition, name) or ()
        for part in parts:
            material = part if part.is_a("IfcMaterial") else part.Material
            if material is not None:
                category = text_of(material.Category) if material.get_attribute_category("Category") else ""
                thickness = (part.LayerThickness or 0) * self._units.length if part.is_a("IfcMaterialLayer") else None
                yield Layer(material, text_of(material.Name), category, thickness)


def _profile(entity: Entity | None) -> Entity | None:
    return entity if entity is not None and entity.is_a("IfcProfileDef") else None


def _held(entity: Entity) -> list[tuple[Entity, Entity | None]]:
    """A property's values, each with its unit. Raises ValueError for a table or a reference."""
    kind, first, second = entity.is_a(), entity.get_argument(2), entity.get_argument(3)
    if kind == "IfcPropertySingleValue":
        values, unit = [first], second
    elif kind == "IfcPropertyListValue":
        values, unit = first or [], second
    elif kind == "IfcPropertyEnumeratedValue":
        values, unit = first or [], second.Unit if second is not None else None
    elif kind == "IfcPropertyBoundedValue":
        values, unit = [first, second, getattr(entity, "SetPointValue", None)], entity.Unit
    else:
        raise ValueError("not a value")
    return [(value, unit) for value in values if value is not None]


def _by_name(set_name: str, items: tuple[Entity, ...] | None) -> dict[str, Property]:
    """Complex properties are opened, and their parts count as the set's own."""
    found: dict[str, Property] = {}
    waiting, opened = list(items or ()), set()
    for item in waiting:
        try:
            name = text_of(item.get_argument(0))
            if item.is_a() == "IfcComplexProperty":
                waiting += () if item.id() in opened else item.get_argument(3)
                opened.add(item.id())
                continue
        except MALFORMED:
            continue
        first = found.get(key := folded(name))
        found[key] = first._replace(namesakes=(*first.namesakes, item)) if first else Property(set_name, name, item)
    return found
