"""Gives the forces of a structural analysis model to the members that they are for."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from nbrcheck.geometry.dimensions import LINEAR, UPRIGHT
from nbrcheck.geometry.member import Member
from nbrcheck.geometry.mesh import Points
from nbrcheck.model import Element, ForceRow
from nbrcheck.model.element import BLOCKS
from nbrcheck.model_io.ifc.analysis_results import Axis, Case, Results
from nbrcheck.model_io.ifc.document import Document
from nbrcheck.model_io.ifc.entities import MALFORMED, UNREADABLE, Entity, text_at
from nbrcheck.model_io.ifc.member_notes import Remark, gathered, remark
from nbrcheck.model_io.ifc.statics import Span, reading_of

#: An analysis model draws its lines through nodes, which may lie this far outside the solids.
_OFFSET = 0.15

_DAMAGED = remark(
    "a result of the analysis model is damaged or of a kind that is not read, so it was left out",
    "um resultado do modelo de análise está danificado ou é de tipo não lido, e foi ignorado",
    warn=True,
)
_ASTRAY = remark(
    "a result of the analysis model is tied to no load case or to no member, so it was left out",
    "um resultado do modelo de análise não está ligado a um caso de carga ou a um elemento, e foi ignorado",
    warn=True,
)
_NO_UNIT = remark(
    "the analysis results were not read, because the file names no unit of force",
    "os resultados da análise não foram lidos, pois o arquivo não indica a unidade de força",
    warn=True,
)
_NO_SIGNS = remark(
    "the analysis results were not read, because equilibrium does not show how they are signed; give a force table",
    "os resultados da análise não foram lidos, pois o equilíbrio não revela a convenção de sinais; "
    "forneça uma tabela de esforços",
    warn=True,
)
_LOCAL = remark(
    "the results are labelled as global but balance only in the member's own axes, and were read so",
    "os resultados constam como globais, mas só se equilibram nos eixos locais, e assim foram lidos",
)
_BETWEEN = remark(
    "the file gives forces at the ends only; those between follow by statics from the loads on the member",
    "o arquivo só traz os esforços nas extremidades; os intermediários vêm do equilíbrio com as cargas da barra",
)
_BOUNDED = remark(
    "the end forces do not balance the loads in the file; the difference was put at one point, on the safe side",
    "os esforços nas extremidades não equilibram as cargas do arquivo; a diferença foi concentrada em um ponto, "
    "a favor da segurança",
    warn=True,
)
_NO_STATE = remark(
    "a combination names no limit state (such as ULS or ELU) in its Purpose or Name, so its forces were left out",
    "uma combinação não indica o estado-limite (como ELU) em Purpose ou Name, e seus esforços foram ignorados",
    warn=True,
)


class Solids:
    """Finds the physical member that stands where a part of the analysis model does."""

    def __init__(self, members: list[Member], number: int | None = None) -> None:
        """Relations reach only the members of document `number`; with none, all are of the model's own."""
        own = [member for member in members if number is None or member.document == number]
        self._by_entity = {entity: member for member in own for entity in member.entities}
        self._members = [member for member in members if len(member.triangles)]
        self._axes = np.array([member.axes for member in self._members]).reshape(-1, 3, 3)
        self._halves = np.array([member.size for member in self._members]).reshape(-1, 3) / 2
        origins = np.array([member.origin for member in self._members]).reshape(-1, 3)
        self._centres = origins + self._axes[:, 2] * self._halves[:, 2:]
        self._kinds = np.array([member.element.kind for member in self._members], dtype=str)

    def related(self, item: Entity) -> Member | None:
        products = [getattr(relation, "RelatingProduct", None) for relation in item.HasAssignments]
        products += [relation.RelatingElement for relation in getattr(item, "ReferencesElement", ())]
        return next(filter(None, (self._by_entity.get(each.id()) for each in (item, *filter(None, products)))), None)

    def near(self, point: Points, kinds: tuple[str, ...], along: Points | None = None) -> Member | None:
        local = np.einsum("nij,nj->ni", self._axes, point - self._centres)
        fits = (np.abs(local) <= self._halves + _OFFSET).all(axis=1) & np.isin(self._kinds, kinds)
        if along is not None:
            fits &= np.abs(self._axes[:, 2] @ along) > 0.99
        outside = np.maximum(np.abs(local) - self._halves, 0).sum(axis=1) + 1e-3 * np.abs(local[:, :2]).sum(axis=1)
        return self._members[int(np.where(fits, outside, np.inf).argmin())] if fits.any() else None

    def along(self, item: Entity, axis: Axis) -> Member | None:
        found = self.related(item)
        if found is not None and found.element.kind in LINEAR and len(found.triangles):
            return found
        return self.near(axis.start + axis.axes[0] * axis.length / 2, LINEAR, axis.axes[0])


def read_forces(document: Document, members: list[Member], number: int) -> None:
    """Fills in `forces`. A support with a reaction and no member of its own is added to `members`.

    `number` is the document's among the files. Its results may be for the members of any of them.
    """
    _Forces(document, members, number).read()


class _Forces:
    def __init__(self, document: Document, members: list[Member], number: int) -> None:
        self._document, self._members, self._number = document, members, number
        self._results, self._solids = Results(document), Solids(members, number)
        self._remarks: dict[tuple[Remark, str | None, str], None] = {}
        self._supports: dict[int, Member] = {}
        self._met: set[int] = set()
        self._hosts: dict[int, Member | None] = {}

    def read(self) -> None:
        spans, reactions = [], []
        for group, activity, item in self._activities():
            self._met.add(activity.id())
            try:
                case = self._results.case(group)
                if self._document.units.of("FORCEUNIT") is None:
                    self._say(_NO_UNIT, item)
                elif not (case.state or case.action):
                    self._say(_NO_STATE, item)
                elif item.is_a("IfcStructuralCurveMember"):
                    if span := self._results.span(activity, item, group):
                        spans.append((item, case, span))
                    elif not _is_displacement(activity.AppliedLoad):
                        self._say(_DAMAGED, item)
                elif not item.is_a("IfcStructuralPointConnection"):
                    self._say(_DAMAGED, item)
                elif activity.AppliedLoad.is_a("IfcStructuralLoadSingleForce"):
                    reactions.append((item, case, self._results.point(item), self._results.reaction(activity, item)))
                elif not _is_displacement(activity.AppliedLoad):
                    self._say(_DAMAGED, item)
            except UNREADABLE as error:
                if not self._document.faults.sift_analysed(error, item, activity, group):
                    self._say(_DAMAGED, item)
        for activity in self._document.by_type("IfcStructuralReaction"):
            if activity.id() not in self._met:
                self._say(_ASTRAY, activity)
        self._give_spans(spans)
        analysed = {member.element.id for member in self._members if member.element.forces}
        for node, case, point, reaction in reactions:
            self._give_reaction(node, case, point, reaction, analysed)
        self._document.notes += gathered(list(self._remarks))

    def _activities(self) -> Iterator[tuple[Entity, Entity, Entity]]:
        for group in self._document.by_type("IfcStructuralResultGroup"):
            try:
                yield from [
                    (group, activity, link.RelatingElement)
                    for relation in group.IsGroupedBy
                    for activity in relation.RelatedObjects
                    for link in _listed(activity.AssignedToStructuralItem)
                    if link.RelatingElement.id()
                ]
            except MALFORMED:
                self._say(_DAMAGED, group)

    def _say(self, what: Remark, item: Entity) -> None:
        self._remarks[what, None, text_at(item, 2) or f"#{item.id()}"] = None

    def _give_spans(self, spans: list[tuple[Entity, Case, Span]]) -> None:
        reading = reading_of([span for _, _, span in spans])
        for item, case, given in spans:
            axis = self._results.axis(item)
            if item.id() not in self._hosts:
                self._hosts[item.id()] = self._solids.along(item, axis)
            member = self._hosts[item.id()]
            if reading is None or member is None:
                self._say(_DAMAGED if reading else _NO_SIGNS, item)
                continue
            span = given.balanced(reading)
            if span is None:
                span = given.bounded(reading)
                if len(given.places) == 2:
                    self._say(_BOUNDED, item)
            elif span.loads and len(span.places) == 2:
                self._say(_BETWEEN, item)
            if span.is_global and not reading.as_labelled:
                self._say(_LOCAL, item)
            # On the face that looks the other way, everything changes sign.
            sense = 1 if member.axes[2] @ axis.axes[0] > 0 else -1
            for place, wrench in span.sections(reading)[::sense]:
                along = (axis.start + axis.axes[0] * place - member.origin) @ member.axes[2]
                _add_row(member, case, sense * wrench.reshape(2, 3) @ axis.axes, float(along))

    def _give_reaction(self, node: Entity, case: Case, point: Points, reaction: Points, analysed: set[str]) -> None:
        """To the foundation at the node, and to the column on it unless that has results of its own."""
        load = -reaction.reshape(2, 3)
        column = self._solids.near(point, ("column",))
        if column is not None and column.element.id not in analysed:
            _add_row(column, case, load, 0.0)
        base = self._solids.near(point, BLOCKS) or self._solids.near(point, UPRIGHT[1:])
        if base is None:
            base = self._support(node, point)
        # One that carries several columns gets their loads through the graph, each in its place.
        if sum(base.element.id in (member.element.supported_by or ()) for member in self._columns()) <= 1:
            _add_row(base, case, load, None)

    def _columns(self) -> Iterator[Member]:
        return (member for member in self._members if member.element.kind == "column")

    def _support(self, node: Entity, point: Points) -> Member:
        if node.id() not in self._supports:
            global_id, taken = text_at(node, 0), {"", *(member.element.id for member in self._members)}
            element = Element(
                id=f"{global_id}#{node.id()}" if global_id in taken else global_id,
                kind="other",
                name=text_at(node, 2) or None,
                global_id=global_id or None,
                at=[round(value, 6) for value in point.tolist()],
            )
            self._supports[node.id()] = Member.without_solid(element, [node.id()], {"kind", "at"})
            self._supports[node.id()].document = self._number
            self._members.append(self._supports[node.id()])
        return self._supports[node.id()]


def _is_displacement(values: Entity) -> bool:
    parts = values.Values if values.is_a("IfcStructuralLoadConfiguration") else [values]
    return all(part.is_a("IfcStructuralLoadSingleDisplacement") for part in parts)


def _listed(value: Any) -> tuple[Entity, ...]:
    return value if isinstance(value, tuple) else () if value is None else (value,)


def _add_row(member: Member, case: Case, wrench: Points, along: float | None) -> None:
    """`wrench` is the force and the moment, in world axes, on the face that looks along the member's z."""
    (fx, fy, fz), (mx, my, mz) = ((wrench @ member.axes.T).round(3)).tolist()
    keys: dict[str, Any] = {"N": -fz, "Vy": -fy, "Vx": -fx, "Mx": -mx, "My": my, "T": mz}
    keys = {name: value + 0.0 for name, value in keys.items()} | case._asdict()
    if along is not None:
        keys["x"] = round(min(max(along, 0.0), float(member.size[2])), 5)
    row = ForceRow(**{name: value for name, value in keys.items() if value is not None})
    member.element.forces = member.element.forces or []
    member.element.forces.append(row)
