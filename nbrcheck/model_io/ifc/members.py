"""The members of a file: its products read, joined, set on their supports and turned into elements."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from nbrcheck.geometry.contacts import Layout
from nbrcheck.geometry.dimensions import LINEAR, UPRIGHT, WALLS, Form, Forms
from nbrcheck.geometry.member import Member
from nbrcheck.geometry.outlines import layout_fields
from nbrcheck.geometry.supports import Supports
from nbrcheck.model import Concrete, Element, Section
from nbrcheck.model.element import BLOCKS, FOUNDATIONS
from nbrcheck.model.notes import Note, Progress, no_progress
from nbrcheck.model.steel import Profile
from nbrcheck.model.text import Text
from nbrcheck.model_io.ifc import profiles
from nbrcheck.model_io.ifc.accessories import without_accessories
from nbrcheck.model_io.ifc.analysis_model import Solids
from nbrcheck.model_io.ifc.analysis_results import Results
from nbrcheck.model_io.ifc.cut_sections import joined_neighbours, whole_section
from nbrcheck.model_io.ifc.document import Document, some_of
from nbrcheck.model_io.ifc.entities import UNREADABLE, Entity, text_at
from nbrcheck.model_io.ifc.exporters import exporters, first_match
from nbrcheck.model_io.ifc.federation import each_once
from nbrcheck.model_io.ifc.foundations import settle_foundations, shafts_to_piles
from nbrcheck.model_io.ifc.member_notes import gathered, remark
from nbrcheck.model_io.ifc.pieces import Piece, Pieces
from nbrcheck.model_io.ifc.ribbed_slabs import with_ribs
from nbrcheck.model_io.ifc.split_members import merged, turned_slivers
from nbrcheck.model_io.ifc.storeys import Storeys

#: A column this short, between a foundation and another column, is a stub.
_STUB = 1.5
#: How far a declared dimension may differ from the solid's before it is pointed out.
_AGREES = 0.006
#: No concrete section has walls as thin as this, on average.
_THIN_WALLED = 0.02
_PLANT = ("IfcFlowStorageDevice", "IfcEnergyConversionDevice")


_SAME_ID = remark(
    "the GlobalId is missing or repeated, so the entity's number was added to it",
    "o GlobalId falta ou se repete, e por isso recebeu o número da entidade",
)
_VARIES = remark(
    "the section or thickness varies; the least that is more than a local notch was taken",
    "a seção ou a espessura varia; adotou-se a menor, desprezando entalhes locais",
)
_PATCHED = remark(
    "the solid was open, and was closed with flat faces", "o sólido estava aberto e foi fechado com faces planas"
)
_NO_MATERIAL = remark("the file does not say what material it is of", "o arquivo não informa o material")
_MAY_BE_BURIED = remark(
    "starts on a foundation and may be buried; `in_soil` says whether it is",
    "nasce na fundação e pode ficar enterrado, o que o IFC não diz; vale o que se informar em `in_soil`",
)
_ON_GROUND = remark(
    "taken as in contact with soil, being a base slab or a ground beam",
    "considerado em contato com o solo, por ser radier ou viga de fundação",
)
_CONTRADICTED = remark(
    "the dimensions in its properties differ from its solid's; the solid's were used",
    "as dimensões nas propriedades diferem das do sólido; valem as do sólido",
    warn=True,
)
_RESTORED = remark(
    "the exporter cut the solid back at a slab or wall; the whole section was taken from its name or properties",
    "o exportador recortou o sólido junto a uma laje ou parede; a seção inteira veio do nome ou das propriedades",
)
_NOT_STRAIGHT = remark(
    "not read from the analysis model, of which only straight bars are",
    "não lido do modelo de análise, do qual só se leem barras retas",
    warn=True,
)
_ON_ITS_SIDE = remark(
    "the steel section lies on its side; forces follow the section's axes, so gravity loads give My and Vx",
    "o perfil está deitado; os esforços seguem os eixos do perfil, e as cargas verticais dão My e Vx",
    warn=True,
)


def read_members(documents: Sequence[Document], progress: Progress = no_progress) -> tuple[list[Member], Supports]:
    """Of one building, in the files' order. What was assumed or skipped goes to each document's `notes`."""
    storeys, forms = [Storeys(document) for document in documents], Forms()
    readers = [Pieces(document, own, forms) for document, own in zip(documents, storeys, strict=True)]
    by_file, layout = [], None
    for found, own in zip(each_once([reader.read(progress) for reader in readers], documents), storeys, strict=True):
        layout = Layout(found)
        if turned_slivers(layout, forms):
            layout = Layout(found)
        if (ribbed := with_ribs(found, layout, forms)) is not found:
            layout = Layout(ribbed)
        by_file.append(merged(ribbed, layout, own.levels, forms))
        layout = layout if by_file[-1] is ribbed and len(documents) == 1 else None
    reader_of = {piece: reader for reader, own in zip(readers, by_file, strict=True) for piece in own}
    pieces = list(reader_of)
    layout = layout or Layout(pieces)
    for sort in (without_accessories, shafts_to_piles):
        if sort(layout, forms):
            layout = Layout(pieces)
    settle_foundations(layout, forms)
    ids = _ids(pieces)
    supports = Supports(layout)
    placed = _placed(layout, supports.found, ids, max(storeys, key=lambda own: len(own.levels)).ground)
    _restore_sections(layout, reader_of, placed)
    builders = [_Builder(document, reader) for document, reader in zip(documents, readers, strict=True)]
    members: list[Member] = []

    def build(number: int, some: list[Piece]) -> None:
        for piece in some:
            members.append(builders[number].member(piece, ids[piece], placed.get(piece, {})))
            members[-1].document = number

    for number, some in enumerate(by_file):
        build(number, some)
    for number, (document, reader) in enumerate(zip(documents, readers, strict=True)):
        alone = []
        if items := document.by_type("IfcStructuralCurveMember"):
            alone = _analysis_alone(document, reader, items, Solids(members, number))
            ids |= _ids(alone, ids.values())
            apart = Layout(alone)
            placed = _placed(apart, Supports(apart).found, ids, -math.inf)
            build(number, alone)
        _add_notes(document, reader, by_file[number] + alone, ids)
    supports.detach()
    return members, supports


def _add_notes(document: Document, reader: Pieces, pieces: list[Piece], ids: dict[Piece, str]) -> None:
    document.notes += gathered(
        [
            (what, ids[piece], piece.name or ids[piece])
            for piece in pieces
            for what in dict.fromkeys((*piece.remarks, *piece.declared.remarks))
        ]
    )
    if reader.skipped:
        text = Text(
            "Generic objects (IfcBuildingElementProxy) of no known kind were not checked ({n}: {names}).",
            "Objetos genéricos (IfcBuildingElementProxy) de tipo desconhecido não foram verificados ({n}: {names}).",
        )
        document.notes.append(
            Note(text.fill(n=len(reader.skipped), names=some_of(reader.skipped)), level="warning").about(reader.skipped)
        )
    if reader.removed:
        text = Text(
            "Members that the file marks as demolished were left out ({n}: {names}).",
            "Elementos que o arquivo indica como demolidos foram desconsiderados ({n}: {names}).",
        )
        document.notes.append(
            Note(text.fill(n=len(reader.removed), names=some_of(reader.removed)), level="warning").about(reader.removed)
        )
    if plant := [each for name in _PLANT for each in document.by_type(name)]:
        text = Text(
            "The weight of tanks and machines is not read ({n}: {names}): add it to the `loads` of what carries them.",
            "O peso de reservatórios e máquinas não é lido ({n}: {names}): some-o em `loads` de quem os sustenta.",
        )
        names = [text_at(each, 2) or each.is_a() for each in plant]
        document.notes.append(Note(text.fill(n=len(plant), names=some_of(names)), level="warning").about(names))
    if tendons := document.by_type("IfcTendon"):
        text = Text(
            "The file holds tendons ({n}), which are not measured: write `prestressing` on the members that have them, "
            "or they are checked as reinforced concrete.",
            "O arquivo contém cabos de protensão ({n}), que não são medidos: informe `prestressing` nos elementos "
            "protendidos, ou eles serão verificados como de concreto armado.",
        )
        document.notes.append(Note(text.fill(n=len(tendons)), level="warning"))


def _analysis_alone(document: Document, reader: Pieces, items: list[Entity], solids: Solids) -> list[Piece]:
    """The members of an analysis model that have no physical one."""
    results, pieces, unread = Results(document), [], []
    for item in items:
        try:
            axis = results.axis(item)
            if solids.along(item, axis) is None:
                pieces.append(reader.of_analysis(item, axis))
        except UNREADABLE as error:
            document.faults.sift_analysed(error, item)
            unread.append(item)
    unread += [item for item in document.by_type("IfcStructuralSurfaceMember") if not solids.related(item)]
    document.notes += gathered([(_NOT_STRAIGHT, None, text_at(item, 2) or f"#{item.id()}") for item in unread])
    return pieces


def _ids(pieces: list[Piece], used: Iterable[str] = ()) -> dict[Piece, str]:
    ids: dict[Piece, str] = {}
    taken = {"", *used}
    for piece in pieces:
        name = piece.global_id
        while name in taken:
            name += f"#{piece.products[0].id()}"
            piece.remarks.append(_SAME_ID)
        taken.add(name)
        ids[piece] = name
    return ids


def _placed(
    layout: Layout[Piece], carriers: list[list[int]], ids: dict[Piece, str], ground: float
) -> dict[Piece, dict[str, Any]]:
    """The fields that follow from where each piece stands among the others."""
    continued = {k for n, piece in enumerate(layout.pieces) if piece.kind == "column" for k in carriers[n]}
    placed: dict[Piece, dict[str, Any]] = {}
    for n, piece in enumerate(layout.pieces):
        fields = placed[piece] = {}
        if carriers[n]:
            fields["supported_by"] = [ids[layout.pieces[k]] for k in carriers[n]]
        if piece.material not in ("concrete", None):
            continue
        if piece.kind in ("slab", "beam") and piece.ifc_class in exporters().in_soil:
            fields["in_soil"] = fields["on_ground"] = True
            piece.remarks.append(_ON_GROUND)
        elif piece.kind == "column" and any(
            layout.pieces[k].kind in FOUNDATIONS or layout.pieces[k].on_ground for k in carriers[n]
        ):
            bottom, top = layout.bottoms[n], layout.tops[n]
            if bottom < ground - 0.1 or (n in continued and top - bottom <= _STUB):
                fields["may_touch_soil"] = True
                piece.remarks.append(_MAY_BE_BURIED)
    return placed


def _restore_sections(layout: Layout[Piece], readers: dict[Piece, Pieces], placed: dict[Piece, dict[str, Any]]) -> None:
    for n, piece in enumerate(layout.pieces):
        if piece.kind not in ("beam", "column") or piece.material not in ("concrete", None):
            continue
        neighbours = joined_neighbours(layout, n)
        if layout.forms[n].is_box:
            neighbours = [ends for ends in neighbours if piece.kind == "beam" and ends[1] > layout.halves[n][1] + 0.01]
        if neighbours:
            piece.inferred.add("section")
            if section := whole_section(layout, n, neighbours, readers[piece].words(piece)):
                placed[piece]["section"] = section
                piece.remarks.append(_RESTORED)


class _Builder:
    def __init__(self, document: Document, reader: Pieces) -> None:
        self._document, self._reader = document, reader
        #: Steel members whose section lies a quarter turn from the axes of their form.
        self._turned: set[Piece] = set()
        self._concretes: dict[float, Concrete] = {}
        self._profiles: dict[object, tuple[Profile | None, bool]] = {}

    def member(self, piece: Piece, element_id: str, placed: dict[str, Any]) -> Member:
        form, material = piece.form, self._material(piece)
        fields = {"material": material, "storey": piece.storey, **placed}
        if piece.declared.values.get("load_bearing") and material == "other":
            fields["load_bearing"] = True
            piece.inferred.add("load_bearing")
        piece.inferred.update(placed)
        if form:
            fields = form.fields | _position(piece, form) | fields
            depth = placed["section"].height if "section" in placed and piece.kind == "beam" else None
            fields |= layout_fields(form, piece.shift, piece.kind, depth)
            piece.inferred.update({"length", "at", "rotation", "axis", "outline", "voids", "volume"} & fields.keys())
            if form.mesh.patched:
                piece.remarks.append(_PATCHED)
        if material == "steel":
            fields |= self._steel(piece, fields)
        elif material in ("concrete", None):
            fields |= self._concrete(piece, fields)
        if piece.kind == "pile":
            words = f"{self._reader.words(piece)} | {piece.ifc_class.partition('.')[2]}"
            fields["type"] = "steel" if material == "steel" else first_match(exporters().pile_types, words)
            piece.inferred.update(["type"] if fields["type"] else [])
        element = Element(
            id=element_id,
            kind=piece.kind,
            name=piece.name or None,
            global_id=piece.global_id or None,
            **{name: value for name, value in fields.items() if value is not None},
        )
        entities = [product.id() for product in piece.products]
        if piece.parent is not None and piece.parent.is_a() == piece.products[0].is_a():
            entities.append(piece.parent.id())
        if form is None:
            return Member.without_solid(element, entities, piece.inferred)
        mesh, shift = form.mesh, piece.shift
        solid = mesh.vertices + shift, mesh.triangles
        axes, size = form.axes, form.size
        if piece in self._turned:
            axes, size = np.array([axes[1], -axes[0], axes[2]]), size[[1, 0, 2]]
        return Member(
            element, entities, *solid, form.origin + shift, axes, size, piece.inferred, mesh.parts, solid=(form, shift)
        )

    def _material(self, piece: Piece) -> str | None:
        """Where none is named: steel for a thin-walled section, or what the member's own name says."""
        if piece.material:
            return piece.material
        # A mark such as A36 or C30 is not a grade.
        words = re.sub(r"\b[a-z]{1,2} ?\d+\w*", "", self._reader.words(piece))
        form, material = piece.form, first_match(exporters().materials, words)
        outline = form.outline if form else None
        if "grade" in piece.declared.values or (outline and 2 * outline.area / outline.length < _THIN_WALLED):
            material = material or "steel"
        if material:
            piece.inferred.add("material")
        else:
            piece.remarks.append(_NO_MATERIAL)
        return material

    def _concrete(self, piece: Piece, measured: dict[str, Any]) -> dict[str, Any]:
        values = piece.declared.values
        fields = {name: values.get(name) for name in ("cover", "exposure", "steel", "aggregate", "precast")}
        if fck := values.get("concrete"):
            fields["concrete"] = self._concretes.get(fck) or self._concretes.setdefault(fck, Concrete(fck=fck))
        is_plate = piece.kind in ("slab", *WALLS)
        if is_plate and 0 < values.get("core", 0) < measured.get("thickness", math.inf):
            fields["thickness"] = round(values["core"], 5)
        width, depth = values.get("width"), values.get("depth")
        if values.get("ribbed") or "slab_type" in measured:
            piece.inferred.update(("slab_type", "thickness", "ribs", "spanning", "span_direction"))
            # A topping alone does not give the slab's depth.
            fields |= {} if "slab_type" in measured else {"slab_type": "ribbed", "thickness": None}
        elif piece.form is None:
            if is_plate:
                fields.setdefault("thickness", values.get("thickness"))
            elif piece.kind == "beam" and width and depth:
                fields["section"] = Section(width=width, height=depth)
        elif piece.form.varies and _RESTORED not in piece.remarks:
            piece.inferred.update({"section", "thickness", "height"} & measured.keys())
            piece.remarks += [] if piece.kind in BLOCKS else [_VARIES]
        elif is_plate:
            if abs(values.get("thickness", measured["thickness"]) - measured["thickness"]) > _AGREES:
                piece.remarks.append(_CONTRADICTED)
        elif piece.kind in ("beam", "column") and width and depth and measured["section"].shape == "rectangle":
            sides = measured["section"].least_side, measured["section"].greatest_side
            if math.dist(sorted((width, depth)), sides) > _AGREES:
                piece.remarks.append(_CONTRADICTED)
        return fields

    def _steel(self, piece: Piece, measured: dict[str, Any]) -> dict[str, Any]:
        values, form = piece.declared.values, piece.form
        fields = {"section": None, "fy": values.get("fy"), "fu": values.get("fu")}
        fields["grade"] = values.get("grade") or profiles.grade_in(values.get("material_name", ""))
        if fields["grade"] and "grade" not in values:
            piece.inferred.add("grade")
        if piece.kind not in LINEAR:
            return fields
        definition = piece.body.profile if piece.body else self._document.properties.profile(piece.products[0])
        if form and piece.body and piece.body.sweep is not None:
            along = piece.body.matrix[:3, :3] @ piece.body.sweep[2]
            definition = definition if abs(along @ form.axes[2]) > 0.99 else None
        name = values.get("designation") or (definition and text_at(definition, 1)) or text_at(piece.products[0], 4)
        words = " | ".join(self._reader.words(piece).split(" | ")[1:])
        key = form, definition and definition.id(), name, words
        if key not in self._profiles:
            scale = self._document.units.length
            self._profiles[key] = profiles.profile_of(definition, scale, form.outline if form else None, name, words)
        profile, is_turned = self._profiles[key]
        fields["profile"] = profile
        if profile and (
            profile.shape == "other" or not definition or not definition.is_a("IfcParameterizedProfileDef")
        ):
            piece.inferred.add("profile")
        if is_turned:
            self._turned.add(piece)
        if is_turned and piece.kind in UPRIGHT:
            fields["rotation"] = round(math.remainder(measured["rotation"] + math.pi / 2, math.tau), 9)
        elif is_turned and piece.kind == "beam" and profile and profile.shape in ("I", "channel", "rect_tube"):
            piece.remarks.append(_ON_ITS_SIDE)
        return fields


def _position(piece: Piece, form: Form) -> dict[str, Any]:
    """A column is where its base is, a pile where its head is, and any other member where its centre is."""
    share = 0 if piece.kind == "column" else 1 if piece.kind in UPRIGHT else 0.5
    local = [0, 0, share * form.size[2]]
    if piece.kind in UPRIGHT and form.outline is not None and not form.is_box:
        # A corbel widens the solid, but does not move the shaft.
        left, bottom, right, upper = form.outline.bounds
        local[:2] = (left + right) / 2, (bottom + upper) / 2
    x, y, _ = (form.origin + piece.shift + local @ form.axes).tolist()
    top = float(form.bounds[1, 2] + piece.shift[2])
    fields: dict[str, Any] = {"at": [round(value, 6) + 0.0 for value in (x, y, top)]}
    if piece.kind in LINEAR and piece.kind not in UPRIGHT:
        fields["rotation"] = round(math.atan2(form.axes[2, 1], form.axes[2, 0]), 9) + 0.0
    else:
        fields["rotation"] = form.rotation
    return fields
