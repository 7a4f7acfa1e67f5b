"""Find, for the beams that meet on a floor, the one model of the family that passes most of them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

import networkx as nx

from nbrcheck.checks.analysed.loaded import Loaded
from nbrcheck.checks.analysed.retrials import Retrials
from nbrcheck.checks.analysed.trials import ENVELOPE, Trial
from nbrcheck.checks.crew import Crew
from nbrcheck.checks.job import Job

STIRRUPS = "nbr6118/shear"
#: What a beam must meet in a model for that model to stand; and besides, where its moments are redistributed.
IN_A_MODEL = ("nbr6118/redistribution", "nbr6118/bending", "nbr6118/curtailment", "nbr6118/ductility")
_SHEAR = (STIRRUPS, "nbr6118/shear-strut")
_DELTAS = (1.0, 0.9, 0.82, 0.75)
#: A model, and the ids of the beams that it passes.
_Choice = tuple[Trial, list[str]]


class _Floor(NamedTuple):
    #: By the id of each beam that needs a model: that beam, and its neighbours.
    wanted: dict[str, list[str]]
    #: Those of them that resist the envelope, and so each model.
    strong: set[str]


def models_for(beams: set[str], retrials: Retrials, crew: Crew) -> dict[str, Trial]:
    """For each of the beams that has one, a model that it and its neighbours all resist."""
    loaded, floors = crew.job.loaded, list[_Floor]()
    network = _network(loaded) if beams else nx.Graph()
    for floor in nx.connected_components(network):
        if wanted := {name: [name, *network[name]] for name in sorted(beams & floor)}:
            near = {name for names in wanted.values() for name in names}
            floors.append(_Floor(wanted, {name for name in near if _meets(retrials, IN_A_MODEL, name, ENVELOPE)}))
    chosen: dict[int, _Choice] = {}

    def own(turns: Iterator[int]) -> None:
        chosen.update((n, _best(floors[n], loaded, retrials)) for n in turns)

    for theirs in crew.share(partial(_best_of_each, floors), [[*floor.wanted] for floor in floors], own):
        chosen |= theirs
    own(n for n in range(len(floors)) if n not in chosen)
    return {name: trial for trial, passed in chosen.values() for name in passed}


def is_our_beam(loaded: Loaded, name: str) -> bool:
    element = loaded.design.graph.elements.get(name)
    if not element or name not in loaded.members or (element.precast and element.hinges is None):
        return False
    return (element.kind, element.material) == ("beam", "concrete")


def _network(loaded: Loaded) -> nx.Graph[str]:
    """Beams are neighbours where one carries the other, or both meet a column at one level."""
    network: nx.Graph[str] = nx.Graph()
    joints: dict[str, list[tuple[str, float]]] = {}
    for name in filter(partial(is_our_beam, loaded), loaded.outcome.members):
        network.add_node(name)
        level = (loaded.design.graph.elements[name].axis or [[0.0] * 3])[0][2]
        for other in (each for support in loaded.outcome.members[name].supports for each in support.by):
            if is_our_beam(loaded, other):
                network.add_edge(name, other)
            network.add_edges_from((name, beam) for beam, z in joints.get(other, ()) if abs(z - level) < 1)
            joints.setdefault(other, []).append((name, level))
    return network


def _best_of_each(floors: Sequence[_Floor], job: Job, turns: Iterator[int]) -> dict[int, _Choice]:
    """In a helper."""
    retrials = Retrials(job)
    return {n: _best(floors[n], job.loaded, retrials) for n in turns}


def _best(floor: _Floor, loaded: Loaded, retrials: Retrials) -> _Choice:
    def holds(trial: Trial, name: str) -> bool:
        if not loaded.design.graph.elements[name].reinforcement:
            return False
        if trial.delta < 1:
            return _meets(retrials, IN_A_MODEL + _SHEAR, name, trial)
        return name in floor.strong or _meets(retrials, IN_A_MODEL, name, trial)

    models, best = [n for n, model in enumerate(loaded.outcome.models) if model.admissible], (ENVELOPE, list[str]())
    for trial in (Trial(model=n, delta=delta) for delta in _DELTAS for n in models):
        passed = [name for name, near in floor.wanted.items() if all(holds(trial, each) for each in near)]
        best = max(best, (trial, passed), key=lambda pair: len(pair[1]))
        if len(passed) == len(floor.wanted):
            break
    return best


def _meets(retrials: Retrials, rules: Sequence[str], name: str, trial: Trial) -> bool:
    return all(each.status == "pass" for rule in rules for each in retrials.run(rule, name, trial))
