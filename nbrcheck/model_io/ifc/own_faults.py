"""Tells a file's broken geometry from a fault of this program, so that the user is not blamed for ours."""

from __future__ import annotations

import os
import traceback
from pathlib import Path

from shapely.errors import ShapelyError

from nbrcheck.geometry.body import BrokenGeometry
from nbrcheck.model.notes import Note
from nbrcheck.model.text import Text
from nbrcheck.model_io.ifc.entities import MALFORMED, Entity

_INVALID = Text("its definition is incomplete or invalid", "sua definição está incompleta ou é inválida")
_OURS = Text(
    "of a fault in nbrcheck, and not in the file ({what})", "houve uma falha do nbrcheck, e não do arquivo ({what})"
)
_NOT_READ = Text(
    "Some bars, properties, storeys or results were not read because {why}.",
    "Há barras, propriedades, pavimentos ou resultados que não foram lidos porque {why}.",
)
_SLIPS = (AttributeError, TypeError)
_DECLARING = ("IsDefinedBy", "IsTypedBy", "HasAssociations")


def cause_of(error: Exception, product: Entity | None = None) -> Text:
    """Why geometry was not read. `product` is the entity being read; a solid that is being measured has none."""
    if isinstance(error, BrokenGeometry):
        return error.cause
    # Measuring raises BrokenGeometry for all that a solid can do wrong. In reading, a figure may be at fault
    # anywhere, but an attribute that is absent or of another type shows against the schema.
    if isinstance(error, ShapelyError) or (product is not None and not is_ours(error, product)):
        return _INVALID
    return _ours(error)


def is_ours(error: Exception, *entities: Entity) -> bool:
    """Whether the entities being read cannot have caused it."""
    return isinstance(error, _SLIPS) and all(map(_follows_schema, entities))


class OwnFaults:
    """For the readers of bars, properties and storeys, which go on past what they cannot read."""

    def __init__(self) -> None:
        self._causes: dict[tuple[type, str], Text] = {}

    def sift(self, error: Exception, *entities: Entity) -> bool:
        """Keeps an error that the entities being read cannot have caused; whether it is one."""
        key = type(error), str(error)
        if key not in self._causes and is_ours(error, *entities):
            self._causes[key] = _ours(error)
        return key in self._causes

    def sift_declared(self, error: Exception, *products: Entity | None) -> bool:
        """As `sift`, of an error in reading what these declare: their sets, types and materials."""
        try:
            lists = [getattr(each, name, ()) for each in products for name in _DECLARING]
            declared = [relation.get_argument(5) for relations in lists for relation in relations]
        except MALFORMED:
            return False
        return self.sift(error, *declared)

    def sift_analysed(self, error: Exception, item: Entity, *others: Entity) -> bool:
        """As `sift`, of an item of the analysis model and its results. One with no shape is the file's fault."""
        try:
            loads = [each.AppliedLoad for each in others if each.is_a("IfcStructuralActivity")]
            return item.Representation is not None and self.sift(error, item, *others, *loads)
        except MALFORMED:
            return False

    def notes(self) -> list[Note]:
        return [Note(_NOT_READ.fill(why=why), level="warning") for why in dict.fromkeys(self._causes.values())]


def _ours(error: Exception) -> Text:
    if os.environ.get("NBRCHECK_DEBUG"):
        raise error
    frame = traceback.extract_tb(error.__traceback__)[-1]
    return _OURS.fill(what=f"{type(error).__name__}, {Path(frame.filename).name}:{frame.lineno}")


def _follows_schema(product: Entity) -> bool:
    """Whether every attribute that it leads to is there and of its declared type; of a product, those of its shape."""
    from ifcopenshell import ifcopenshell_wrapper, validate

    try:
        schema = ifcopenshell_wrapper.schema_by_name(product.file.schema_identifier)
        is_product = product.is_a("IfcProduct")
        openings = [relation.get_argument(5) for relation in getattr(product, "HasOpenings", ())]
        roots = [each.get_argument(n) for each in (product, *openings) for n in (5, 6)] if is_product else [product]
        for entity in (each for root in roots if root is not None for each in product.file.traverse(root) if each.id()):
            declared: Entity = schema.declaration_by_name(entity.is_a())
            for n, (attribute, derived) in enumerate(zip(declared.all_attributes(), declared.derived(), strict=True)):
                if derived or ((value := entity[n]) is None and attribute.optional()):
                    continue
                if value is None or not validate.assert_valid(
                    attribute.type_of_attribute(), value, schema, no_throw=True
                ):
                    return False
    except (validate.ValidationError, *MALFORMED):
        return False
    return True
