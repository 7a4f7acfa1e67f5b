"""Give the design the forces of a program's table. What the table leaves open becomes a question, never a guess."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

from nbrcheck.model import Element
from nbrcheck.model.actions import PERMANENT_TYPES, Action
from nbrcheck.model.design import Design
from nbrcheck.model.element import FOUNDATIONS
from nbrcheck.model.forces import STATES
from nbrcheck.model.graph import Graph
from nbrcheck.model.notes import Question
from nbrcheck.model.table_answers import IGNORE
from nbrcheck.model.text import Text, shortened
from nbrcheck.model_io.element_names import Names
from nbrcheck.model_io.tables.programs.export import Export, Line, Member
from nbrcheck.model_io.tables.programs.members import Match, match_members
from nbrcheck.model_io.tables.programs.rows import rows_of, turn_of

_MOST_NAMED = 6
#: A force below this, in N or N.m, is the program's rounding of zero.
_NOTHING = 1e-3
#: The split of a lumped case is asked for where the other cases, times γf, could undo this share of it: by lifting,
#: or by a moment at the edge of a small foundation's kern.
_LEAST_PERMANENT, _GAMMA_F, _KERN = 0.6, 1.4, 0.25

_NO_UNIT = Text(
    "{file} names no unit, so none of its forces was read",
    "{file} não indica a unidade, e nenhum de seus esforços foi lido",
)
_NO_FORCES = Text(
    "{file} holds no table of forces that is read", "{file} não traz nenhuma tabela de esforços que seja lida"
)
_UNMATCHED = Text(
    "{n} member(s) of {file} match no single element, and their forces were not read: {names}",
    "{n} peça(s) de {file} não correspondem a um único elemento, e seus esforços não foram lidos: {names}",
)
_LEFT_OUT = Text(
    "{n} member(s) are not in the design, and the project leaves them out: {names}",
    "{n} peça(s) não estão no modelo, e o projeto as deixa de fora: {names}",
)
_IGNORED = Text("the project leaves out the cases {names}", "o projeto deixa de fora os casos {names}")
_UNKNOWN = Text(
    "{file} does not say what these cases are, so they were not read: {names}",
    "{file} não diz o que são estes casos, que não foram lidos: {names}",
)
_NO_AXIAL = Text(
    "{file} gives no vertical force for {names}, and a missing force is not zero",
    "{file} não traz a força vertical de {names}, e esforço ausente não é zero",
)
_NO_COLUMN = Text(
    "{file} has no column {names}, and a missing force is not zero",
    "{file} não tem a coluna {names}, e esforço ausente não é zero",
)
_AXES = Text(
    "{file} does not settle which way its axes lie in this element, and the program's default was taken",
    "{file} não define a direção de seus eixos neste elemento, e adotou-se o padrão do programa",
)
_ENDS_ONLY = Text(
    "{file} gives this beam's forces at its ends alone; export them at points along it",
    "{file} só traz os esforços desta viga nas extremidades; exporte-os em pontos ao longo dela",
)
_LUMPED = Text(
    "{file} adds permanent and live loads, and only the permanent ones hold this foundation against the other cases",
    "{file} soma cargas permanentes e acidentais, e só as permanentes seguram esta fundação contra os outros casos",
)
_READ = Text(
    "read as {program}'s: {n} member(s), with {cases}", "lido como tabela do {program}: {n} peça(s), com {cases}"
)
_FOUNDATION_AXES = Text(
    "its loads act on the foundations, with compression positive and right-hand moments",
    "as cargas atuam sobre as fundações, com compressão positiva e momentos pela regra da mão direita",
)
_SHARED = Text(
    "several members stand for one element, which is checked under them all: {names}",
    "várias peças correspondem a um só elemento, verificado sob todas elas: {names}",
)
_RENAMED = Text("matched by number: {names}", "correspondência pelo número: {names}")
_KINDS = {
    True: Text("the combinations {names}", "as combinações {names}"),
    False: Text("the actions {names}", "as ações {names}"),
}


def place_exports(design: Design, exports: Sequence[Export]) -> None:
    if not exports:
        return
    signs, names = design.project.signs, Names(design.elements)
    uprights = (e for e in design.elements if e.kind in ("column", "wall", *FOUNDATIONS))
    if signs.base_shear is None and not any(row.Vx or row.Vy for e in uprights for row in e.forces or ()):
        signs.base_shear = "adds"
    holders: dict[str, Element] = {}
    for export in exports:
        name = export.name if export.name not in design.graph.elements else export.file + " "
        holder = holders.setdefault(name, Element(id=name, kind="actions"))
        _Placer(design, export, holder, [*design.elements, *holders.values()]).place(names)
        design.notes += export.notes
    kept = [holder for holder in holders.values() if holder.actions or holder.id in design.questions]
    design.graph = Graph([*design.elements, *kept], design.graph.boreholes.values())


def _listed(names: Iterable[str]) -> str:
    distinct = list(dict.fromkeys(names))
    return shortened(distinct[:_MOST_NAMED]) + (", …" if len(distinct) > _MOST_NAMED else "")


class _Placer:
    """`holder` declares the table's actions, and takes the questions that are about no element."""

    def __init__(self, design: Design, export: Export, holder: Element, elements: list[Element]) -> None:
        self._design, self._export, self._holder = design, export, holder
        self._declared = {
            action.name.casefold(): action.type
            for element in elements
            for action in (element.kind == "actions" and element.actions) or ()
        }
        self._meanings = {
            name: meaning
            for name, case in export.cases.items()
            if (meaning := export.answers.meaning_of(name) or self._declared.get(name.casefold()) or case.meaning)
        }
        self._used: dict[str, None] = {}

    def _ask(self, element: Element, field: str, why: Text, **values: object) -> None:
        field = field if field.startswith("forces") else f"project.tables.{field}"
        questions = self._design.questions.setdefault(element.id, [])
        if (question := Question(field, why.fill(file=self._export.name, **values))) not in questions:
            questions.append(question)

    def place(self, names: Names) -> None:
        export = self._export
        matches = match_members(export, self._design.graph, names)
        lost = [m.label for m, match in matches.items() if not match and any(map(_matters, export.lines[m]))]
        if lost and export.answers.ignore_others and any(matches.values()):
            export.note(_LEFT_OUT, lost, n=len(lost), names=_listed(lost))
        elif lost:
            self._ask(self._holder, "names", _UNMATCHED, n=len(lost), names=_listed(lost))
        if not export.lines:
            self._ask(self._holder, "forces", _NO_FORCES)
        if not export.has_units:
            self._ask(self._holder, "force_unit", _NO_UNIT)
            return
        for member, match in matches.items():
            if match:
                self._give(member, match)
        self._declare()
        self._describe({member: match for member, match in matches.items() if match})

    def _give(self, member: Member, match: Match) -> None:
        export, element, meanings = self._export, match.element, self._meanings
        every = [line for line in export.lines[member] if meanings.get(line.case) != IGNORE]
        if unknown := [line.case for line in every if line.case not in meanings and _matters(line)]:
            self._ask(element, "cases", _UNKNOWN, names=_listed(unknown))
        lines = [line for line in every if line.case in meanings]
        if element.kind != "beam" and (bare := [line.case for line in lines if line.forces.N is None]):
            self._ask(element, "forces.N", _NO_AXIAL, names=_listed(bare))
            return
        # Variable actions alone would be combined as if nothing weighed.
        if not any(meanings[line.case] in PERMANENT_TYPES for line in lines) and unknown:
            lines = [line for line in lines if meanings[line.case] in STATES]
        felt = {line.case for line in lines if _matters(line)}
        lines = [line for line in lines if line.case in felt or meanings[line.case] in (*STATES, *PERMANENT_TYPES)]
        if not lines:
            return
        if export.absent:
            self._ask(element, "forces", _NO_COLUMN, names=_listed(export.absent))
        if not turn_of(export, member, element)[1] and any(line.forces.Mx or line.forces.My for line in lines):
            self._ask(element, "axes", _AXES)
        if element.kind == "beam":
            self._vet_beam(element, lines)
        lines += self._lightest(element, lines)
        sign = -1.0 if self._design.project.signs.base_shear == "opposes" else 1.0
        element.forces = [*(element.forces or ()), *rows_of(export, member, match, lines, meanings, sign)]
        self._used |= dict.fromkeys(line.case for line in lines)

    def _vet_beam(self, beam: Element, lines: list[Line]) -> None:
        if len({(line.x, line.section) for line in lines}) < 3 and not beam.cantilever:
            self._ask(beam, "forces.x", _ENDS_ONLY)
        answers = self._export.answers
        placed = any(group.start is not None or group.end is not None for group in beam.reinforcement or ())
        if placed and answers.axes is None and answers.reversed is None:
            self._ask(beam, "axes", _AXES)

    def _lightest(self, element: Element, lines: list[Line]) -> list[Line]:
        """The permanent part of a lumped case, as one more way in which it acts."""
        lumps = [line for line in lines if self._export.cases[line.case].lumped]
        if share := self._export.answers.permanent_share:
            return [line._replace(forces=line.forces.times(share), step=f"{line.step} G".strip()) for line in lumps]
        undone = [
            math.hypot(line.forces.Mx or 0.0, line.forces.My or 0.0) / _KERN - (line.forces.N or 0.0)
            for line in lines
            if self._meanings[line.case] not in (*STATES, *PERMANENT_TYPES)
        ]
        if any(_GAMMA_F * max(undone, default=0.0) > _LEAST_PERMANENT * (line.forces.N or 0.0) for line in lumps):
            self._ask(element, "permanent_share", _LUMPED)
        return []

    def _declare(self) -> None:
        new = [
            name for name in self._used if self._meanings[name] not in STATES and name.casefold() not in self._declared
        ]
        if actions := [Action(name=name, type=self._meanings[name]) for name in new]:
            self._holder.actions = [*(self._holder.actions or ()), *actions]

    def _describe(self, matches: dict[Member, Match]) -> None:
        export = self._export
        for combined, text in _KINDS.items():
            if cases := [name for name in self._used if (self._meanings[name] in STATES) == combined]:
                program = "ETABS/SAP2000" if export.program == "CSI" else export.program
                export.note(_READ, cases, program=program, n=len(matches), cases=text.fill(names=_listed(cases)))
        if export.subject == "foundations" and not export.gives_reactions and self._used:
            export.note(_FOUNDATION_AXES)
        answered = export.answers.names is not None or export.subject == "bars"
        pairs = [(member.name, match.element) for member, match in matches.items() if not answered]
        for text, names in (
            (_IGNORED, [name for name, meaning in self._meanings.items() if meaning == IGNORE]),
            (_SHARED, [match.element.label for match in matches.values() if match.shared]),
            (_RENAMED, [f"{name} = {e.label}" for name, e in pairs if name not in (e.id, e.label)]),
        ):
            if names:
                export.note(text, names, names=_listed(names))


def _matters(line: Line) -> bool:
    return any(abs(value) > _NOTHING for value in line.forces if value)
