"""One check of one design: all that a process needs to do a part of it."""

from __future__ import annotations

from collections.abc import Mapping
from copy import copy
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from nbrcheck.checks.analysed.loaded import Loaded, analysed
from nbrcheck.checks.analysed.trials import ENVELOPE
from nbrcheck.checks.kept_runs import FORGETFUL, Keeper, Recall
from nbrcheck.checks.reads import differing
from nbrcheck.language.context import Context
from nbrcheck.language.library import Library
from nbrcheck.model.design import Design
from nbrcheck.model.graph import Graph
from nbrcheck.model.text import Lang


class Terms(NamedTuple):
    """All that the findings depend on, besides the design."""

    #: With a user's rules it is a new one each time, since their files may have changed.
    library: Library
    editions: Mapping[str, str]
    #: The ids of the rules chosen, and of those that `--ignore` names.
    rules: tuple[str, ...]
    ignored: frozenset[str]
    lang: Lang
    trace: bool
    analyse: bool


@dataclass
class Job:
    design: Design
    terms: Terms
    recall: Recall = FORGETFUL

    @cached_property
    def loaded(self) -> Loaded:
        """Each process analyses the design itself, which is quicker than sending it the forces."""
        return analysed(self.design, self.terms.library, self.terms.editions, self.recall)

    def context(self, ours: bool) -> Context:
        """With `ours`, its elements have the forces of the analysis."""
        if self.terms.analyse:
            return self.loaded.context(ENVELOPE, ours)
        return Context(self.design, self.terms.editions)

    def followed_by(self, design: Design, terms: Terms) -> Job:
        """The next check of a review, which keeps of this one's work all that still holds."""
        if terms == self.terms and isinstance(self.recall, Keeper):
            return Job(design, terms, self.recall.after(self.design, design))
        return Job(design, terms, Keeper())


class Amendment:
    """A design as it is sent to another process: of the elements that it has already, only what has changed."""

    def __init__(self, design: Design, known: Design | None) -> None:
        self._project, self._questions = design.project, design.questions
        self._boreholes = list(design.graph.boreholes.values())
        old = known.graph.elements if known else {}
        #: By id, a whole element, or else the fields that differ and the names of those that are its own.
        self._elements: dict[str, Any] = {}
        for name, element in design.graph.elements.items():
            if name not in old:
                self._elements[name] = element
            elif (fields := differing(old[name], element)) or element.model_fields_set != old[name].model_fields_set:
                self._elements[name] = {field: element.__dict__[field] for field in fields}, element.model_fields_set
            else:
                self._elements[name] = None

    def applied_to(self, known: Design | None) -> Design:
        old, elements = known.graph.elements if known else {}, []
        for name, change in self._elements.items():
            if type(change) is tuple:
                element = copy(old[name])
                element.__dict__.update(change[0])
                object.__setattr__(element, "__pydantic_fields_set__", change[1])
                elements.append(element)
            else:
                elements.append(change or old[name])
        return Design(self._project, Graph(elements, self._boreholes), questions=self._questions)
