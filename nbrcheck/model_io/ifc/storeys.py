"""The storeys of a file, and which one each product stands in."""

from __future__ import annotations

from nbrcheck.geometry.body import BrokenGeometry
from nbrcheck.model_io.ifc.document import Document
from nbrcheck.model_io.ifc.entities import MALFORMED, Entity, text_of
from nbrcheck.model_io.ifc.exporters import exporters, plain

_DEEPEST = 12


class Storeys:
    """`levels` and `ground` are world levels in metres."""

    def __init__(self, document: Document) -> None:
        self._names: dict[int, str | None] = {}
        self.levels: list[float] = []
        named, zeros = [], []
        for storey in document.by_type("IfcBuildingStorey"):
            try:
                name = self._names[storey.id()] = text_of(storey.Name) or None
                level = float(document.placements.world(storey.ObjectPlacement)[2, 3])
                above = storey.ObjectPlacement and getattr(storey.ObjectPlacement, "PlacementRelTo", None)
                zero = float(document.placements.world(above)[2, 3])
                # Some exporters leave every storey's placement at the origin.
                if level == zero:
                    level += (storey.Elevation or 0) * document.units.length
            except (BrokenGeometry, *MALFORMED) as error:
                document.faults.sift(error, storey)
                continue
            self.levels.append(level)
            zeros.append(zero)
            if exporters().ground.search(plain(name or "")):
                named.append(level)
        self.ground = min(named or zeros, default=0.0)

    def parent_of(self, product: Entity) -> Entity | None:
        """The element that it is a part of."""
        try:
            parent = product.Decomposes[0].get_argument(4) if product.Decomposes else None
            return parent if parent is not None and parent.is_a("IfcElement") else None
        except MALFORMED:
            return None

    def name_of(self, product: Entity) -> str | None:
        """Of the storey that holds it, at any remove; failing that, of the part of a bridge or other facility."""
        part = None
        try:
            for _ in range(_DEEPEST):
                if product.id() in self._names:
                    return self._names[product.id()]
                if relations := getattr(product, "ContainedInStructure", None):
                    product = relations[0].get_argument(5)
                else:
                    if part is None and product.is_a("IfcFacilityPart"):
                        part = text_of(product.Name)
                    product = product.Decomposes[0].get_argument(4)
        except MALFORMED:
            pass
        return part or None
