"""Check a design with the analysis on."""

from __future__ import annotations

from dataclasses import replace

from nbrcheck.checks.analysed.decision import Decision
from nbrcheck.checks.analysed.summarise import schedule_of, summarise
from nbrcheck.checks.analysed.trials import ENVELOPE
from nbrcheck.checks.checker import Checker
from nbrcheck.checks.crew import Crew
from nbrcheck.checks.findings import Runner
from nbrcheck.checks.memory import Judged
from nbrcheck.checks.result import Finding
from nbrcheck.model.graph import Graph
from nbrcheck.model.notes import Progress
from nbrcheck.model.text import Text

_ANALYSING = Text("Working the forces out", "Calculando os esforços")
_STRUCTURE = Text("Structure", "Estrutura")
#: Rules that size the steel, each with the rule that gives the same verdict on the section, where it applies.
_SAME_CAUSE = {
    "analysis/bending-steel": "nbr6118/bending-size",
    "analysis/stirrup-steel": "nbr6118/shear-strut",
    "nbr6118/column-crushing": "analysis/column-steel",
}
#: They look for slips in typed rows.
_OF_GIVEN_FORCES = ("nbr6118/design-moments", "nbr6118/statics")
_SPAN, _DEFLECTION, _OUR_DEFLECTION = "analysis/span-strength", "nbr6118/deflection", "analysis/deflection"


def check_analysed(crew: Crew, progress: Progress) -> Judged:
    progress(_ANALYSING, 0, 1)
    design, loaded, terms = crew.job.design, crew.job.loaded, crew.job.terms
    library, editions, lang, trace = terms.library, terms.editions, terms.lang, terms.trace
    found: dict[str, list[Finding]] = {}
    runners: list[Runner] = []
    for ours in (False, True):
        names = [name for name in design.graph.elements if (name in loaded.ours) == ours]
        checker = Checker(crew.job, ours)
        found |= zip(names, checker.check(names, crew, progress), strict=True)
        runners += checker.runners.values()
    # What the analysis lacked is said even under `--select`, since it decides what may pass.
    asked = {*terms.rules} | {"analysis/loads", "analysis/equilibrium"} - terms.ignored
    for rule in (library.rules[name] for name in sorted(asked)):
        if rule.built_in and "analysis" in rule.spec(editions).mechanics and rule.spec(editions).kinds == ["site"]:
            runners.append(Runner(rule, library.program(rule, editions), loaded.context(ENVELOPE, False), lang, trace))
            found.setdefault(loaded.structure.id, []).extend(runners[-1].check(loaded.structure, None))
    for finding in (each for name in loaded.members for each in found[name] if each.rule == "nbr8800/deflection"):
        if finding.status != "missing_data" and loaded.design.graph.elements[finding.element].deflection is None:
            finding.forces = "analysis" if not loaded.design.graph.elements[finding.element].deflections else None
    schedule = schedule_of(found)
    for findings in found.values():
        _drop_repeats(findings)
    Decision(crew, runners).decide(found)
    for findings in found.values():
        _drop_idle_span(findings)
    if found.get(loaded.structure.id) and loaded.structure.id not in design.graph.elements:
        whole = loaded.structure.model_copy(update={"name": _STRUCTURE(lang)})
        design = replace(design, graph=Graph([*design.elements, whole], design.graph.boreholes.values()))
    return Judged(design.graph, [found[e.id] for e in design.elements], runners, summarise(loaded, schedule, lang))


def _drop_repeats(findings: list[Finding]) -> None:
    """One cause gives one finding."""
    decided = {each.rule for each in findings if each.status != "missing_data"}
    repeated = {first if second in decided else second for first, second in _SAME_CAUSE.items() if first in decided}
    gone = {id(each) for each in findings if each.rule in repeated}
    gone |= {id(each) for each in findings if each.rule in _OF_GIVEN_FORCES and each.forces == "analysis"}
    if _OUR_DEFLECTION in decided:
        totals = [each for each in findings if each.rule == _DEFLECTION and (each.part or "").startswith("total")]
        totals += [each for each in findings if each.rule == f"{_DEFLECTION}-of-spans"]
        if any(each.status != "missing_data" for each in totals):
            # A span that never sags between its supports may still go down with them, which only the analysis sees.
            blind = any(each.status == "pass" and (each.value or 0) <= 0 for each in totals)
            totals = [f for f in findings if f.rule == _OUR_DEFLECTION and (f.status == "pass" or not blind)]
        gone.update(map(id, totals))
    findings[:] = [each for each in findings if id(each) not in gone]


def _drop_idle_span(findings: list[Finding]) -> None:
    """A span's strength as a whole is news only where it fails, and none of its sections does."""
    bending = {each.status for each in findings if each.rule == "nbr6118/bending"}
    if bending:
        findings[:] = [f for f in findings if f.rule != _SPAN or (f.status == "fail" and "fail" not in bending)]
