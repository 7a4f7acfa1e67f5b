"""The design with the forces of the analysis on it. The design itself is never changed."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from nbrcheck.analysis import outcome as analysis
from nbrcheck.analysis.outcome import Outcome
from nbrcheck.checks.analysed.beam_rows import beam_fields
from nbrcheck.checks.analysed.column_rows import FOOT_STATES, cases_at_foot, column_cases, column_rows
from nbrcheck.checks.analysed.deck_rows import DECK_ONLY, NO_VEHICLE, bare_decks, carries_traffic, deck_fields
from nbrcheck.checks.analysed.slab_rows import punching_points, slab_fields
from nbrcheck.checks.analysed.trials import Trial
from nbrcheck.checks.kept_runs import FORGETFUL, Recall
from nbrcheck.checks.ledger.field_reads import unrecorded
from nbrcheck.checks.reads import ANALYSED
from nbrcheck.language.context import Context
from nbrcheck.language.library import Library
from nbrcheck.language.values import Missing, Remark
from nbrcheck.model import Element
from nbrcheck.model.design import Design
from nbrcheck.model.element import FOUNDATIONS
from nbrcheck.model.text import Text

CONFIRM = "project.analysis.loads_confirmed"
OUR_FORCES = Remark(None, forces="analysis")
_ABOVE = Text("it carries {name}, which was not analysed", "recebe {name}, que não foi analisado")
_BELOW = Text("it rests on {name}, which was not analysed", "apoia-se em {name}, que não foi analisado")
_BEARING = ("beam", "column", "slab", "member", *FOUNDATIONS)
_PRESTRESSED = Text("it leaves out the effects of prestress", "ela não inclui os efeitos da protensão")


class Loaded:
    """A design, its analysis, and a context for each trial."""

    def __init__(
        self,
        design: Design,
        outcome: Outcome,
        library: Library,
        editions: Mapping[str, str],
        recall: Recall = FORGETFUL,
    ) -> None:
        self.recall = recall
        self.design, self.outcome, self.library, self.editions = design, outcome, library, editions
        self._graph, elements = design.graph, design.graph.elements
        left_out = {each.element for each in outcome.unanalysed if each.role == "itself"}
        #: The ids of the members that take our forces: those with none of the designer's.
        self.members = {name for name in (*outcome.members, *outcome.slabs) if not elements[name].forces} - left_out
        self.decks = bare_decks(design, editions)
        self.members |= self.decks.keys()
        self._feet: dict[str | None, list[str]] = {}
        for foot in outcome.feet:
            if foot.element in self.members and elements[foot.element].kind != "beam":
                self._feet.setdefault(foot.foundation or foot.element, []).append(foot.element)
        self._beside = {name: names for names in self._feet.values() for name in names}
        self._joints: dict[str, list[analysis.Punching]] = {}
        for joint in outcome.punching:
            self._joints.setdefault(joint.slab, []).append(joint)
        #: The ids of all that our forces reach.
        self.ours = self.members | {e.id for e in design.elements if self._is_reached(e)}
        #: By id, why our forces cannot pass an element. They cannot fail those `beyond` either.
        listed = [e for e in outcome.unanalysed if not (e.role == "itself" and elements[e.element].on_ground)]
        self.doubts = {each.element: each.why for each in listed}
        self.beyond = {each.element for each in listed if each.role != "carries"}
        for name in (name for name in self.members if elements[name].is_prestressed):
            self.doubts[name] = _PRESTRESSED
            self.beyond.add(name)
        self._spread_doubts()
        if carries_traffic(design):
            self.doubts = dict.fromkeys(self.ours, NO_VEHICLE) | self.doubts | dict.fromkeys(self.decks, DECK_ONLY)
            self.beyond -= {name for name in self.decks if not elements[name].is_prestressed}
        #: What findings about the whole structure are on.
        site = next((e for e in design.elements if e.kind == "site"), None)
        self.structure = Element(id=site.id if site else "structure" + "_" * ("structure" in elements), kind="site")
        self._contexts: dict[tuple[Trial, bool], Context] = {}
        self._at_foot: dict[tuple[Trial, str], dict[str, set[int]]] = {}

    def _is_reached(self, element: Element) -> bool:
        """Whether it is a foundation that has none of the designer's forces, and some of ours come down to it."""
        if not (element.kind in FOUNDATIONS or element.on_ground) or element.forces:
            return False
        return any(above.id in self.members or self._is_reached(above) for above in self._graph.carried(element))

    def _spread_doubts(self) -> None:
        """Down to the ground and up to all that rests on it, even where a stand-in passes a member's loads on."""
        elements = self._graph.elements
        causes = [e for name in self.doubts if (e := elements.get(name)) and e.kind in _BEARING]
        for text, neighbours in ((_ABOVE, self._graph.supports), (_BELOW, self._graph.carried)):
            waiting = [(e, e) for e in causes if text is _ABOVE or e.id in self.beyond]
            for element, cause in waiting:
                for other in neighbours(element):
                    if other.id not in self.doubts and other.id in self.ours:
                        self.doubts[other.id] = text.fill(name=cause.label)
                        if text is _BELOW or (cause.id in self.beyond and cause.id in self.members):
                            self.beyond.add(other.id)
                        waiting.append((other, cause))

    def context(self, trial: Trial, ours: bool = True) -> Context:
        """Without `ours`, elements keep the designer's forces alone, and rules see the analysis only as a whole."""
        if (trial, ours) not in self._contexts:
            context = Context(self._design_under(trial) if ours else self.design, self.editions)
            context.whose_forces = OUR_FORCES if ours else context.whose_forces
            context.once(Loaded, lambda: (self, trial))
            self.recall.follow(context)
            self._contexts[trial, ours] = context
        return self._contexts[trial, ours]

    def _design_under(self, trial: Trial) -> Design:
        # A foundation takes a ground beam's greatest shear for its reaction, which is no least load.
        names = self.members & self._beside.keys() if trial.ground else self.members
        graph, project = self._graph.loading(names, partial(self._under, trial)), self.design.project
        signs = {"compression": "positive", "moments": "signed", "base_shear": project.signs.base_shear or "adds"}
        project = project.model_copy(update={"signs": project.signs.model_copy(update=signs)})
        return replace(self.design, graph=graph, project=project)

    def _under(self, trial: Trial, element: Element) -> Element:
        with unrecorded():
            fields = self.recall.of_analysis((element.id, trial), partial(self._fields_under, element, trial))
        return element.model_copy(update=fields)

    def _fields_under(self, element: Element, trial: Trial) -> dict[str, Any]:
        outcome, fields = self.outcome, dict[str, Any]()
        if element.id in self.decks:
            fields = deck_fields(self.decks[element.id], element, trial)
        elif element.id in outcome.slabs:
            fields = slab_fields(outcome, element, trial)
            if joints := self._joints.get(element.id):
                fields["punching"] = punching_points(outcome, self._graph, element, joints, trial)
        elif element.kind == "beam":
            fields = beam_fields(outcome, self._graph, element, trial)
        else:
            sign = -1.0 if self.design.project.signs.base_shear == "opposes" else 1.0
            cases = column_cases(outcome, element, trial)
            fields["forces"] = column_rows(cases, element, self._cases_at_foot(element, trial), sign)
            if element.length is None and (width := outcome.members[element.id].width):
                fields["length"] = width
            if element.sway and element.material == "concrete":
                fields["forces"] = [row.model_copy(update={"second_order": True}) for row in fields["forces"]]
                fields["local_effects_included"] = False
        fields["measured"] = [*(element.measured or ()), *fields]
        assert fields.keys() <= ANALYSED
        return fields

    def _cases_at_foot(self, element: Element, trial: Trial) -> dict[str, set[int]]:
        """The columns on one foundation share their cases, so that it can add them up."""
        if not (names := self._beside.get(element.id)):
            return {}
        if (trial, names[0]) not in self._at_foot:
            found: dict[str, set[int]] = {state: set() for state in FOOT_STATES}
            for column in (self._graph.elements[name] for name in names):
                cases = column_cases(self.outcome, column, trial)
                for state, chosen in found.items():
                    chosen |= cases_at_foot(cases, column, state)
            self._at_foot[trial, names[0]] = found
        return self._at_foot[trial, names[0]]


def analysed(design: Design, library: Library, editions: Mapping[str, str], recall: Recall = FORGETFUL) -> Loaded:
    from nbrcheck.analysis.building import analyse

    outcome = recall.of_analysis(Outcome, partial(analyse, design, editions, recall.structure()))
    return recall.of_analysis(Loaded, partial(Loaded, design, outcome, library, editions, recall), keep=False)


def loaded_in(context: Context) -> tuple[Loaded, Trial] | None:
    """None with the analysis off."""
    return context.once(Loaded, lambda: None)


def trial_in(context: Context) -> tuple[Loaded, Trial]:
    """For a function whose result rests on our forces."""
    if (found := loaded_in(context)) is None:
        raise Missing("project.analysis")
    context.remarks.append(OUR_FORCES)
    return found
