"""The structural products of a file, each with what it declares and the solid that it has."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np

from nbrcheck.geometry.body import Body, BrokenGeometry
from nbrcheck.geometry.dimensions import UPRIGHT, WALLS, Form, Forms
from nbrcheck.geometry.mesh import Mesh, Points, joined
from nbrcheck.model.element import BLOCKS
from nbrcheck.model.notes import Progress
from nbrcheck.model.text import Text
from nbrcheck.model_io.ifc.analysis_results import Axis
from nbrcheck.model_io.ifc.bodies import Bodies, representation_of
from nbrcheck.model_io.ifc.declared import Declarations, Declared, combined
from nbrcheck.model_io.ifc.document import Document
from nbrcheck.model_io.ifc.entities import MALFORMED, UNREADABLE, Entity, text_at, text_of
from nbrcheck.model_io.ifc.exporters import exporters, first_match, plain
from nbrcheck.model_io.ifc.member_notes import Remark, remark
from nbrcheck.model_io.ifc.own_faults import cause_of
from nbrcheck.model_io.ifc.placement import IDENTITY
from nbrcheck.model_io.ifc.storeys import Storeys

_READING = Text("Reading members", "Lendo os elementos")
_FARTHEST = 1e9
#: A cap or a footing is at most this many times as wide as it is thick; a wider one is a slab.
_STOCKY = 12
_NO_BODY = Text("it has no body", "ele não tem corpo")
_NOT_MEASURED = Text(
    "its geometry was not read, because {why}; its dimensions and supports are unknown",
    "a geometria não foi lida, pois {why}; suas dimensões e seus apoios são desconhecidos",
)
_DAMAGED = Text("it refers to entities that the file lacks", "faz referência a entidades que faltam no arquivo")
_BAD_PROPERTIES = Remark(
    Text("its properties are damaged and were not read", "suas propriedades estão danificadas e não foram lidas"),
    "warning",
)
_BY_SHAPE = remark(
    "its kind was taken from its shape; set `kind` if that is wrong",
    "o tipo foi deduzido da forma; informe `kind` se estiver errado",
)
_NO_KIND = remark(
    "a concrete solid of no known kind, which was not checked; set `kind`",
    "sólido de concreto de tipo desconhecido, que não foi verificado; informe `kind`",
    warn=True,
)
_MIXED = remark(
    "it has a finish or another material, and the file does not say how thick; its whole solid was taken as concrete",
    "tem acabamento ou outro material, sem espessura indicada; todo o sólido foi tomado como concreto",
    warn=True,
)


@dataclass(eq=False)
class Piece:
    """A product, or after merging several. Its solid is `form`, moved by `shift`."""

    products: list[Entity]
    global_id: str
    name: str
    kind: str
    #: Its row of the table of classes, such as `IfcSlab.BASESLAB`.
    ifc_class: str
    declared: Declared
    storey: str | None = None
    #: The member or assembly that it is a part of.
    parent: Entity | None = None
    body: Body | None = None
    placement: Points = field(default_factory=lambda: IDENTITY[:3, :3])
    form: Form | None = None
    shift: Points = field(default_factory=lambda: IDENTITY[3, :3])
    #: Of a piece shorter than it is wide: the width of the beam or wall that it belongs to.
    width: float | None = None
    inferred: set[str] = field(default_factory=set)
    remarks: list[Remark] = field(default_factory=list)

    @property
    def material(self) -> str | None:
        values = self.declared.values
        return values.get("material") or ("concrete" if "concrete" in values or "cover" in values else None)

    @property
    def bears(self) -> bool:
        return self.kind != "other" and (self.material != "other" or bool(self.declared.values.get("load_bearing")))

    @property
    def on_ground(self) -> bool:
        return self.ifc_class == "IfcSlab.BASESLAB"

    @property
    def is_cast(self) -> bool:
        return self.material in ("concrete", None) and not self.declared.values.get("precast")

    def measure(self, forms: Forms) -> None:
        """Work out its form, for the kind that it has now."""
        if self.body is None:
            return
        try:
            self.shift = self.body.matrix[:3, 3]
            if not math.hypot(*self.shift.tolist()) < _FARTHEST:
                raise BrokenGeometry("it lies impossibly far away", "ele está a uma distância impossível")
            width = self.width or (self.declared.values.get("width") if self.kind == "beam" else None)
            swept = self.body.profile.is_a() if self.body.profile is not None else ""
            catalogue = not swept.startswith(("IfcRectangleProfile", "IfcArbitrary"))
            self.form = forms.of(self.body, self.placement, self.kind, width, catalogue)
        except UNREADABLE as error:
            self.lose_shape(cause_of(error))

    def lose_shape(self, why: Text) -> None:
        self.body = self.form = None
        self.remarks.append(Remark(_NOT_MEASURED.fill(why=why), "warning", own=True))

    def become(self, kind: str, forms: Forms) -> None:
        self.kind = kind
        self.inferred.add("kind")
        self.measure(forms)

    def could_be(self, kind: str) -> bool:
        """Whether its proportions are those of `kind`."""
        if self.form and self.kind == "beam" and kind == "slab":
            return bool(self.form.size[0] > 3 * self.form.size[1])
        if self.form is None or kind not in (*UPRIGHT, *BLOCKS):
            return True
        x, y, z = self.form.size
        if kind in BLOCKS:
            return bool(min(x, y) <= _STOCKY * z)
        return bool(z > (1 if kind == "caisson" else 1.5) * max(x, y))

    def kind_by_shape(self) -> str:
        """Of a solid of no known kind, or of a footing that may be a shaft."""
        if self.form is None:
            return self.kind
        (short, long), height = sorted(self.form.size[:2]), self.form.size[2]
        if self.kind == "footing":
            return "pile" if height > 2.5 * long and height > 1.5 else "footing"
        if height > 2.5 * long and long <= 5 * short:
            return "column"
        if long > 3 * max(short, height) and short <= 3 * height and height < 1.5:
            return "beam"
        return "slab" if short > 6 * height else "wall" if min(long, height) > 5 * short else self.kind


def one_body(bodies: list[Body]) -> Body:
    if len(bodies) == 1:
        return bodies[0]
    back, matrix = np.eye(4), np.eye(4)
    matrix[:3, 3] = bodies[0].matrix[:3, 3]
    back[:3, 3] = -matrix[:3, 3]
    meshes: list[Mesh] = [body.mesh.moved(back @ body.matrix) for body in bodies]
    return Body(joined(meshes), matrix)


class Pieces:
    def __init__(self, document: Document, storeys: Storeys, forms: Forms) -> None:
        self._document, self._storeys, self._forms = document, storeys, forms
        self._bodies, self._declarations = Bodies(document), Declarations(document)
        self._table = exporters()
        #: Names of the products that may be structure, but of no kind that could be told.
        self.skipped: list[str] = []
        #: Names of those that the file says are to be demolished.
        self.removed: list[str] = []

    def read(self, progress: Progress) -> list[Piece]:
        classes = [name for name in self._table.classes if "." not in name]
        # A product that is of two of the classes is read as the first.
        by_id = {product.id(): (name, product) for name in classes[::-1] for product in self._document.by_type(name)}
        found = [by_id[number] for number in sorted(by_id)]
        pieces = []
        for done, (name, product) in enumerate(found):
            if done % 200 == 0:
                progress(_READING, done, len(found))
            if piece := self._piece(product, name):
                pieces.append(piece)
        progress(_READING, len(found), len(found))
        if damaged := self._document.damaged():
            for piece in pieces:
                if piece.form and any(product.id() in damaged for product in piece.products):
                    piece.lose_shape(_DAMAGED)
        wholes = {piece.parent.id() for piece in pieces if piece.parent is not None}
        return [
            piece
            for piece in pieces
            if piece.products[0].id() not in wholes or (piece.form and not piece.products[0].is_a("IfcElementAssembly"))
        ]

    def _piece(self, product: Entity, name: str) -> Piece | None:
        parent = self._storeys.parent_of(product)
        ifc_class = f"{name}.{self._predefined(product)}"
        kind = self._table.classes.get(ifc_class, self._table.classes[name])
        if kind is None or (parent is not None and parent.is_a() in ("IfcCurtainWall", "IfcRailing")):
            return None
        if not self._stands_alone(product, name, parent):
            return None
        if any(each is not None and self._document.properties.is_removed(each) for each in (product, parent)):
            self.removed.append(text_at(product, 2) or text_at(product, 0))
            return None
        if parent is not None and parent.is_a() in ("IfcStair", "IfcRamp") and kind == "member":
            kind = "slab" if ifc_class != "IfcMember.STRINGER" else kind
        piece = Piece([product], text_at(product, 0), text_at(product, 2), kind, ifc_class, Declared(), parent=parent)
        try:
            piece.declared = self._declarations.of(product)
            if parent is not None:
                piece.declared = piece.declared.over(self._declarations.of(parent))
                piece.name = piece.name or text_at(parent, 2)
        except (RecursionError, *MALFORMED) as error:
            if not self._document.faults.sift_declared(error, product, parent):
                piece.remarks.append(_BAD_PROPERTIES)
        if name in self._table.if_concrete and piece.material != "concrete":
            return None
        hints = self._hints(piece)
        if kind == "other" and not hints and piece.material != "concrete":
            self.skipped.append(piece.name or piece.global_id)
            return None
        try:
            piece.placement = self._document.placements.world(product.get_argument(5))[:3, :3]
            piece.body = self._body(piece)
        except UNREADABLE as error:
            piece.lose_shape(cause_of(error, product))
        piece.measure(self._forms)
        on_ground = ifc_class == "IfcSlab.BASESLAB"
        hinted = next((hint for hint in hints if piece.could_be(hint) or (on_ground and hint == "footing")), kind)
        if hinted == "member" and piece.material == "concrete" and piece.form:
            hinted = "column" if abs(piece.form.axes[2, 2]) > 0.7 else "beam"
        if hinted == kind and (kind == "footing" or (kind == "other" and piece.material == "concrete")):
            hinted = piece.kind_by_shape()
            if hinted != kind or kind == "other":
                piece.remarks.append(_BY_SHAPE if hinted != kind else _NO_KIND)
        if hinted != kind:
            piece.become(hinted, self._forms)
        piece.storey = self._storeys.name_of(product)
        return piece

    def _stands_alone(self, product: Entity, name: str, parent: Entity | None) -> bool:
        """An assembly needs a body of its own, and a part is read with the member that it belongs to, if any."""
        if name == "IfcBuildingElementPart":
            return parent is None or parent.is_a("IfcElementAssembly")
        try:
            return name != "IfcElementAssembly" or product.get_argument(6) is not None
        except MALFORMED:
            return True

    def of_analysis(self, item: Entity, axis: Axis) -> Piece:
        """A member that only the analysis model holds."""
        slope = abs(axis.axes[0, 2])
        kind = "column" if slope > 0.95 else "beam" if slope < 0.5 else "member"
        piece = Piece([item], text_at(item, 0), text_at(item, 2), kind, item.is_a(), Declared(), inferred={"kind"})
        axes = axis.axes[[1, 2, 0]]
        piece.placement = axes.T
        try:
            piece.declared = self._declarations.of(item)
            if (profile := self._document.properties.profile(item)) is None:
                raise BrokenGeometry("it has no profile", "ele não tem perfil")
            piece.body = self._bodies.along(profile, axis.start, axes, axis.length)
        except UNREADABLE as error:
            piece.lose_shape(cause_of(error, item))
        piece.measure(self._forms)
        return piece

    def _predefined(self, product: Entity) -> str:
        """Its own predefined type, or else its type's."""
        try:
            own = getattr(product, "PredefinedType", None)
            if own in (None, "NOTDEFINED"):
                own = getattr(self._document.properties.type_of(product), "PredefinedType", None)
        except MALFORMED as error:
            self._document.faults.sift_declared(error, product)
            return ""
        return text_of(own)

    def words(self, piece: Piece) -> str:
        """All that names or describes it, as plain text."""
        product = piece.products[0]
        try:
            kind = self._document.properties.type_of(product)
        except MALFORMED as error:
            self._document.faults.sift_declared(error, product)
            kind = None
        names = [piece.name, text_at(product, 4), "" if kind is None else text_at(kind, 2), *piece.declared.labels]
        return " | ".join(map(plain, filter(None, names)))

    def _hints(self, piece: Piece) -> list[str]:
        hints = [hint for hint in self._table.hints if piece.kind in hint.of]
        if not hints or piece.ifc_class.endswith(("PAD_FOOTING", "STRIP_FOOTING", ".COLUMN", ".ROOF", ".LANDING")):
            return []
        words = self.words(piece)
        # The word that comes first says what it is: "laje do bloco A" is a slab, and "sapata do pilar 3" a footing.
        first = min(
            (match.start() for hint in self._table.hints if (match := hint.pattern.search(words))), default=None
        )
        if first is None:
            return []
        return [hint.kind for hint in hints if hint.pattern.match(words, first)]

    def _concrete_body(self, piece: Piece, representation: Entity) -> Body:
        """Without the items that the file marks as screed or another finish."""
        product = piece.products[0]
        if not piece.declared.values.get("mixed"):
            return self._bodies.of(product, representation)
        finishes = {
            item.id()
            for aspect in product.get_argument(6).HasShapeAspects
            if first_match(self._table.materials, text_at(aspect, 1)) in ("other", "timber")
            for shape in aspect.get_argument(0)
            for item in shape.get_argument(3)
        }
        items = [item for item in representation.get_argument(3) if item.id() not in finishes]
        kept = [body for item in items if (body := self._bodies.item(item))] if finishes else []
        if kept and not product.HasOpenings:
            body = one_body(kept)
            return body._replace(matrix=self._document.placements.world(product.get_argument(5)) @ body.matrix)
        if kept:
            body = one_body(kept)
            core = float(np.ptp(body.mesh.moved(body.matrix).vertices, axis=0).min())
            piece.declared = Declared({"core": core}).over(piece.declared)
        elif piece.kind in ("slab", *WALLS):
            piece.remarks.append(_MIXED)
        return self._bodies.of(product, representation)

    def _body(self, piece: Piece) -> Body:
        product = piece.products[0]
        if (representation := representation_of(product)) is not None:
            return self._concrete_body(piece, representation)
        parts = [
            (part, shape, self._declarations.of(part))
            for relation in product.IsDecomposedBy
            for part in relation.get_argument(5)
            if part.is_a("IfcBuildingElementPart") and (shape := representation_of(part)) is not None
        ]
        parts = [part for part in parts if part[2].values.get("material") == "concrete"] or parts
        if not parts:
            raise BrokenGeometry(*_NO_BODY)
        piece.products += [part for part, _, _ in parts]
        piece.declared = piece.declared.over(combined([declared for _, _, declared in parts]))
        return one_body([self._bodies.of(part, shape) for part, shape, _ in parts])
