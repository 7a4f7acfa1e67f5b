"""Put the files of one design together, and refuse what contradicts or dangles."""

from __future__ import annotations

import re
from collections.abc import Iterable
from copy import deepcopy
from pathlib import Path

from nbrcheck.model import Borehole, Concrete, Element, Project
from nbrcheck.model.design import Design
from nbrcheck.model.element import PER_METRE_KINDS
from nbrcheck.model.errors import InputError, Problem, quoted, suggestion
from nbrcheck.model.graph import Graph
from nbrcheck.model.notes import Note
from nbrcheck.model.text import Text
from nbrcheck.model_io.combine_records import combine, given, same
from nbrcheck.model_io.defaults import PROJECT, apply_defaults, complete, measured_spans_first, sign_cantilevers
from nbrcheck.model_io.element_names import Names, loosely
from nbrcheck.model_io.source import Source

_CONTRADICTS = Text("{field} contradicts what {other} says", "{field} contradiz o que consta em {other}")
_MARK = re.compile(r"[^\W\d]{1,4}[ .-]?\d+[\w-]{0,4}")
_OTHER_MEMBER = Text(
    "{id} is the id of {own}, but the name beside it is {name}; correct one of the two",
    "{id} é o identificador de {own}, mas o nome ao lado é {name}; corrija um dos dois",
)
_REPEATED = Text("the id {id} is repeated", "o id {id} está repetido")


def merge(sources: Iterable[Source], exposure: str | None = None, concrete: Concrete | None = None) -> Design:
    """One design from `sources`. `exposure` and `concrete` fill in where no file gives a value."""
    merger = _Merger()
    ordered = sorted(sources, key=lambda source: not source.is_ifc)
    for source in ordered:
        merger.add(source)
    for source in ordered:
        merger.add_elements(source, declared=True)
    for source in ordered:
        merger.add_elements(source, declared=False)
    return merger.finish(ordered, exposure, concrete)


def _in_project(field: str) -> Text:
    """Portuguese goes by a field's label, which only its whole path finds. The parties' labels do not say whose."""
    whose = {"reviewer": " do verificador", "designer": " do projetista", "client": " do contratante"}
    return Text(field, f"`project.{field}`{whose.get(field.partition('.')[0], '')}")


def _site(project: Project, elements: list[Element]) -> list[Element]:
    """Findings about the works as a whole need an element, once the project gives any of their data."""
    data = (project.footprint, project.borehole_count, project.static_load_tests, project.dynamic_load_tests)
    if all(value is None for value in data) or any("site" in (element.kind, element.id) for element in elements):
        return []
    return [Element(id="site", kind="site", name=project.name)]


def _lay_out(elements: list[Element], sources: list[Source], inferred: dict[str, set[str]]) -> None:
    solids = {name: solid for source in sources for name, solid in source.solids.items()}
    if solids or any(element.axis or element.outline for element in elements):
        from nbrcheck.geometry.structure import Known, lay_out

        guessed = {name for name, fields in inferred.items() if "supported_by" in fields}
        lay_out(elements, solids, guessed, next((each.structure for each in sources if each.structure), Known()))


class _Merger:
    def __init__(self) -> None:
        self.design = Design(Project(), Graph(()))
        self.names = Names()
        self.boreholes: dict[str, Borehole] = {}
        self.problems: list[Problem] = []
        #: Where each element, borehole and project field was first given, and last added to.
        self.first: dict[tuple[str, str], Source] = {}
        self.last: dict[str, tuple[str, Text | str]] = {}
        self.from_ifc: set[str] = set()

    def add(self, source: Source) -> None:
        """Everything in a file but its elements."""
        design, model = self.design, source.model
        design.notes += source.notes
        design.bar_counts |= source.bar_counts
        design.shapes |= source.shapes
        design.waivers += [(source.file, waiver) for waiver in model.waivers or ()]
        design.items += model.items or ()
        design.comments += model.comments or ()
        if model.project:
            # The name in an IFC only stands until another file gives one.
            if model.project.name and design.project.name and self.first["project", "name"].is_ifc:
                design.project.name = None
                del self.first["project", "name"]
            for name in given(model.project):
                self.first.setdefault(("project", name), source)
            for field in combine(design.project, model.project):
                self._contradiction(source, PROJECT, _in_project(field), ("project", field.split(".")[0]))
            design.edition_files |= dict.fromkeys(model.project.editions or (), source.file)
        for borehole in model.boreholes or ():
            place = f"boreholes[{borehole.id}]"
            held = self.boreholes.setdefault(borehole.id, borehole)
            if self.first.setdefault(("borehole", borehole.id), source) is source and held is not borehole:
                self.problems.append(Problem(source.file, place, _REPEATED.fill(id=quoted(borehole.id))))
            elif held is not borehole:
                for field in combine(held, borehole):
                    self._contradiction(source, place, field, ("borehole", borehole.id))

    def add_elements(self, source: Source, declared: bool) -> None:
        """Those that state their kind come first, so that the order of the files does not matter."""
        seen: set[str] = set()
        for index, element in enumerate(source.model.elements or ()):
            if (element.kind is not None and not source.adds_only) != declared:
                continue
            place = source.places[index] if index < len(source.places) else element.id
            found = self._matches(source, element)
            if self._is_spent_stub(source, element, found):
                continue
            if len(found) > 1 or (not found and not declared):
                self.problems.append(Problem(source.file, place, self._why_not(source, element, found)))
                continue
            target = found[0] if found else element
            repeated = target.id in seen or (found and self.first["element", target.id] is source)
            if (repeated and not source.adds_only) or (found and source.is_ifc):
                self.problems.append(Problem(source.file, place, _REPEATED.fill(id=quoted(element.id))))
            elif found and (cause := self._other_member(target, element)):
                self.problems.append(Problem(source.file, place, cause))
            elif found:
                self._add_to(target, element, source, place)
            else:
                self._declare(element, source)
            seen.add(target.id)
            self.last[target.id] = (source.file, place)

    def _matches(self, source: Source, element: Element) -> list[Element]:
        found = self.names.find(element.id, element.kind, element.storey)
        if source.is_ifc or (element.kind and not source.adds_only):
            # What can stand by itself joins another only by its very id, or by a name in the IFC.
            return [e for e in found if e.id == element.id or (e.id in self.from_ifc and not source.is_ifc)]
        return found

    def _is_spent_stub(self, source: Source, element: Element, found: list[Element]) -> bool:
        """A blank that `init` left for a member which this revision has dropped, renamed or moved says nothing."""
        if not self.from_ifc or source.is_ifc or given(element).keys() - {"id", "name", "kind", "storey"}:
            return False
        if not found:
            return source.adds_only or element.kind is None
        moved = element.storey and found[0].storey and loosely(element.storey) != loosely(found[0].storey)
        return source.adds_only or (not element.kind and bool(moved or self._other_member(found[0], element)))

    def _other_member(self, target: Element, element: Element) -> Text | None:
        """Why a record that gives both an id and a name cannot be `target`, which the id found.

        A name that no element has is the user's label, unless the IFC gives this one a mark of its own, such as V12.
        """
        name = loosely(element.name or "")
        if not name or name in (loosely(element.id), loosely(target.label)):
            return None
        if not (target.global_id and _MARK.fullmatch(target.name or "")) and not self.names.find(element.name or ""):
            return None
        return _OTHER_MEMBER.fill(id=quoted(element.id), own=quoted(target.label), name=quoted(element.name))

    def _why_not(self, source: Source, element: Element, found: list[Element]) -> Text:
        why = self.names.why_not(element.id, found)
        if found or source.adds_only:
            return why
        return Text("`kind` is missing, and {why}", "falta `kind` (tipo), e {why}").fill(why=why)

    def _declare(self, element: Element, source: Source) -> None:
        self.names.add(element)
        self.first["element", element.id] = source
        if source.is_ifc:
            self.from_ifc.add(element.id)
            for piece in source.shapes[element.id].global_ids if element.id in source.shapes else ():
                self.names.alias(piece, element)
        elif self.from_ifc and element.kind not in ("actions", "site", "slope", "weld", "bolts"):
            text = Text(
                "{name} is not in the IFC, and is checked as an element of its own",
                "{name} não está no IFC, e é verificado como um elemento à parte",
            )
            self.design.notes.append(Note(text.fill(name=quoted(element.id)), element.id, "warning"))

    def _add_to(self, target: Element, element: Element, source: Source, place: Text | str) -> None:
        inferred = self.first["element", target.id].inferred.get(target.id, set())
        for name, value in given(element).items():
            if name in inferred and not same(getattr(target, name), value):
                setattr(target, name, value)
                inferred.discard(name)
                text = Text(
                    "{name}: {field} is taken from {file}, not as worked out from the IFC",
                    "{name}: {field} foi tomado de {file}, e não como deduzido do IFC",
                )
                note = text.fill(name=target.label, field=name, file=Path(source.file).name)
                self.design.notes.append(Note(note, target.id))
        if element.reinforcement and any(group.measured for group in target.reinforcement or ()):
            self._prefer_measured(target, element)
        skip = ("id", "storey") if loosely(element.storey or "") == loosely(target.storey or "") else ("id",)
        # What a kept IFC holds is shared with earlier designs, and only its forces are copied for each.
        for name in given(element).keys() - {"forces"} if target.id in self.from_ifc else ():
            target.__dict__[name] = deepcopy(target.__dict__[name])
        for field in combine(target, element, (*skip, "name") if source.adds_only or target.global_id else skip):
            self._contradiction(source, place, field, ("element", target.id))

    def _prefer_measured(self, target: Element, element: Element) -> None:
        """Bars that the IFC holds are not counted again because a project file describes them too."""
        main = {"top", "bottom", "longitudinal", "tie", "mesh", "secondary"}
        roles = {group.role for group in target.reinforcement or ()}
        groups = element.reinforcement or []
        twice = [g for g in groups if g.role in roles or (g.role in main - {"top", "bottom"} and roles & main)]
        element.reinforcement = [group for group in groups if group not in twice]
        if twice:
            text = Text(
                "{name}: the bars measured in the IFC are used, not the declared ones ({roles})",
                "{name}: valem as barras medidas no IFC, e não as declaradas ({roles})",
            )
            listed = ", ".join(group.label for group in twice)
            self.design.notes.append(Note(text.fill(name=target.label, roles=listed), target.id, "warning"))

    def _contradiction(self, source: Source, place: Text | str, field: Text | str, first: tuple[str, str]) -> None:
        other = self.first[first].file
        if first[0] == "element" and self.last[first[1]][0] not in (other, source.file):
            other += " / " + self.last[first[1]][0]
        self.problems.append(Problem(source.file, place, _CONTRADICTS.fill(field=field, other=other)))

    def finish(self, sources: list[Source], exposure: str | None, concrete: Concrete | None) -> Design:
        design, elements = self.design, list(self.names.by_id.values())
        elements += _site(design.project, elements)
        defaults = [(Path(s.file).name, n, d) for s in sources for n, d in enumerate(s.model.defaults or (), start=1)]
        inferred = {name: fields for source in sources for name, fields in source.inferred.items()}
        spanless = [element for element in elements if element.span is None]
        design.notes += apply_defaults(elements, defaults, inferred)
        design.project.__dict__["exposure"] = design.project.exposure or exposure
        design.notes += complete(elements, design.project, concrete, self.from_ifc)
        for element in elements:
            self.problems += [Problem(*self.last.get(element.id, ("", "")), cause) for cause in self._link(element)]
        if not self.problems:
            with measured_spans_first(spanless):
                _lay_out(elements, sources, inferred)
            sign_cantilevers(elements, design.project)
            design.graph = Graph(elements, self.boreholes.values())
            if ring := design.graph.support_cycle():
                cause = Text("supports form a cycle: {ring}", "os apoios formam um ciclo: {ring}")
                labels = " -> ".join(self.names.by_id[name].label for name in (*ring, ring[0]))
                self.problems.append(Problem(*self.last[ring[0]], cause.fill(ring=labels)))
        if self.problems:
            raise InputError(*self.problems)
        return design

    def _link(self, element: Element) -> list[Text]:
        """Turn the names that an element refers to into ids, and return what is wrong with it."""
        causes: list[Text] = []

        def resolve(field: str, name: str) -> str:
            found = self.names.find(name)
            found = [other for other in found if other is not element] or found
            if len(found) != 1:
                causes.append(Text("{key}: {why}", "{key}: {why}").fill(key=field, why=self.names.why_not(name, found)))
                return name
            return found[0].id

        if element.supported_by:
            element.supported_by = [resolve("supported_by", name) for name in element.supported_by]
            if len(set(element.supported_by)) < len(element.supported_by):
                causes.append(Text("supported_by names an element twice", "supported_by repete um elemento"))
        for group in element.reinforcement or ():
            if group.anchorage and group.anchorage.support and group.anchorage.support not in self.names.by_id:
                group.anchorage.support = resolve("anchorage.support", group.anchorage.support)
        for name in element.borehole or ():
            if name not in self.boreholes:
                text = Text("there is no borehole {name}{hint}", "não existe a sondagem {name}{hint}")
                causes.append(text.fill(name=quoted(name), hint=suggestion(name, self.boreholes)))
        below = (self.names.by_id.get(name) for name in element.supported_by or ())
        if element.kind == "footing" and any(e and e.kind in ("pile", "caisson") for e in below):
            element.kind = "pile_cap"
            text = Text(
                "{name} stands on piles, and is checked as a pile cap",
                "{name} apoia-se em estacas, e é verificado como bloco",
            )
            self.design.notes.append(Note(text.fill(name=element.label), element.id))
        per_metre = any(row.written_per_metre for row in element.forces or ())
        if per_metre and element.kind not in (*PER_METRE_KINDS, "footing"):
            text = Text(
                "forces per metre are for slabs, walls and strip footings, not for a {kind}",
                "esforços por metro são para lajes, paredes e sapatas corridas, e não para {kind}",
            )
            causes.append(text.fill(kind=element.kind))
        return causes
