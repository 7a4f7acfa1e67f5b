"""Decide what a finding under the family's envelope may say.

It fails only if the least forces fail it too, and passes only with the loads confirmed. A beam that misses the
envelope in bending still passes by one model that it and its neighbours all resist. The rest are warnings.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

from nbrcheck.checks import wording
from nbrcheck.checks.analysed.beam_models import IN_A_MODEL, STIRRUPS, is_our_beam, models_for
from nbrcheck.checks.analysed.loaded import CONFIRM
from nbrcheck.checks.analysed.retrials import Retrial, Retrials
from nbrcheck.checks.analysed.trials import ENVELOPE, Trial
from nbrcheck.checks.crew import Crew
from nbrcheck.checks.findings import Runner
from nbrcheck.checks.result import Finding
from nbrcheck.model import Element
from nbrcheck.model.element import FOUNDATIONS
from nbrcheck.model.text import Text

#: The rules that one model decides, once a beam and its neighbours resist it.
_DUCTILE = (*IN_A_MODEL, "nbr6118/crack-width", "nbr6118/minimum-steel", "nbr6118/anchorage", "nbr6118/support-steel")
_STIFFNESS = ("nbr6118/drift", "nbr6118/global-stability")
#: They look at forces only to tell whether they apply, so what meets them does under any load.
_OF_SHAPE = ("nbr6118/column-dimensions", "nbr6118/column-bar-diameter", "nbr6118/column-bar-layout")
#: Loads that nobody confirmed may be this much greater, which can help a column or a footing.
_UNCONFIRMED = 1.5
_FACTORS = (1.05, 1.1, 1.2, 1.3, 1.5, 1.75, 2.0, 2.5, 3.0, 4.0)
#: So many warnings, the most used first, get the figures that need further trials.
_DETAILED = 300
#: Of a member's checks that are met and cannot pass, so many are shown besides those of its strength.
_SHOWN = 2

_FAILS = Text(
    "These are the least forces of any model, under the least loads",
    "São os menores esforços de qualquer modelo, com as cargas mínimas",
)
_BY_MODEL = Text(
    "It misses the envelope of the models, but it and its neighbours resist this one: {model}",
    "Não atende à envoltória dos modelos, mas, com as vigas vizinhas, resiste a este: {model}",
)
_MODEL_OPEN = Text("It depends on the model", "Depende do modelo")
_BOTH_OPEN = Text("It depends on the model and the loads", "Depende do modelo e das cargas")
_LOADS_OPEN = Text("Met, but the loads are not confirmed", "Atende, mas as cargas não estão confirmadas")
_LEFT_OUT = Text("The analysis cannot decide it: {why}", "A análise não pode decidir: {why}")
_UNSTABLE = Text("the frame is unstable", "o pórtico é instável")
_LIMBER = Text("the members left out may stiffen the frame", "as peças não analisadas podem enrijecer o pórtico")
_RANGE = Text("from {low} % to {high} % used", "aproveitamento de {low} % a {high} %")
_MET_AT_LEAST = Text("it is met once the forces are redistributed", "atende se os esforços forem redistribuídos")
_BREAKS = Text("it would fail at about {k} times {loads}", "reprovaria com cerca de {k} vezes {loads}")
_HOLDS = Text("it holds up to {k} times {loads}", "resiste a {k} vezes {loads}")
_GIVEN, _LEAST = Text("the loads taken", "as cargas adotadas"), Text("the least loads", "as cargas mínimas")
_OTHERS = Text(
    "{n} other check(s) of it are met likewise", "Outra(s) {n} verificação(ões) da peça atendem do mesmo modo"
)


class Decision:
    def __init__(self, crew: Crew, ran: Sequence[Runner]) -> None:
        self._loaded = loaded = crew.job.loaded
        self._crew, self._lang = crew, crew.job.terms.lang
        #: The ids of the rules that ran, and of those among them that answer for forces.
        self._ran, self._strength = {r.rule.id for r in ran}, {r.rule.id for r in ran if r.program.answers}
        self._outcome, self._elements = loaded.outcome, loaded.design.graph.elements
        settings = loaded.design.project.analysis
        self._lacking = sorted({each.field for each in self._outcome.unknown_loads})
        self._lacking += [] if settings and settings.loads_confirmed else [CONFIRM]
        self._retrials = Retrials(crew.job)
        self._run = self._retrials.run

    def decide(self, found: dict[str, list[Finding]]) -> None:
        """Change each element's findings in place."""
        undecided: dict[str, list[Finding]] = {}
        self._prepare(found)
        for name, findings in found.items():
            for n, finding in enumerate(findings):
                if finding.forces == "analysis" and finding.status == "fail":
                    if plain := self._without_forces(finding):
                        findings[n] = plain
                    elif sure := self._sure_failure(finding):
                        findings[n] = self._saying(sure, _FAILS)
                    else:
                        undecided.setdefault(name, []).append(finding)
        self._pass_by_a_model(found, undecided)
        warnings = [finding for findings in undecided.values() for finding in findings]
        for name, findings in found.items():
            if not self._outcome.confirmed or self._doubt(name):
                warnings += self._withhold(findings)
        for rank, finding in enumerate(sorted(warnings, key=lambda each: -(each.utilisation or 0))):
            self._warn(finding, rank < _DETAILED)

    def _prepare(self, found: dict[str, list[Finding]]) -> None:
        """Run in bulk the trials that are sure to be asked for, which is quicker than one by one."""
        wanted: list[Retrial] = []
        for name, findings in found.items():
            if is_our_beam(self._loaded, name):
                for rule in self._ran.intersection(IN_A_MODEL):
                    self._retrials.know(rule, name, ENVELOPE, [each for each in findings if each.rule == rule])
            withheld = not self._outcome.confirmed or self._doubt(name)
            for each in findings if name in self._loaded.ours else ():
                if each.forces == "analysis" and each.status == "fail":
                    wanted += [(None, each.rule, name), (self._least(each), each.rule, name)]
                elif withheld and self._may_need_no_forces(each):
                    wanted.append((None, each.rule, name))
        self._retrials.run_all(wanted, self._crew)

    def _may_need_no_forces(self, finding: Finding) -> bool:
        met = finding.forces == "analysis" and finding.status == "pass"
        return met and finding.rule not in self._strength and finding.rule not in _OF_SHAPE

    def _again(self, finding: Finding, trial: Trial | None) -> Finding | None:
        """The gravest finding of the same rule in a trial, on the same part if the rule has a finding for each."""
        found = self._run(finding.rule, finding.element, trial)
        spec = self._loaded.library.rules[finding.rule].spec(self._loaded.editions)
        if spec.each:
            found = _on_same_part(found, finding, any(not loop.startswith("case ") for loop in spec.worst))
        return max(found, key=lambda each: (each.status == "fail", each.utilisation or 0), default=None)

    def _least(self, finding: Finding) -> Trial:
        element = self._elements.get(finding.element)
        return Trial("least", relieved=finding.rule == STIRRUPS, ground=bool(element and _is_ground(element)))

    def _without_forces(self, finding: Finding) -> Finding | None:
        """The same verdict, if the rule reaches it with no forces at all."""
        plain = self._again(finding, None) if finding.element in self._loaded.ours else None
        return replace(plain) if plain and plain.status == finding.status and not plain.forces else None

    def _sure_failure(self, finding: Finding) -> Finding | None:
        if finding.element in self._loaded.beyond or self._is_too_limber(finding):
            return None
        trials, element = [self._least(finding)], self._elements.get(finding.element)
        if element and element.kind not in ("beam", "slab"):
            trials.append(replace(trials[0], heavier=1.0 if self._outcome.confirmed else _UNCONFIRMED))
        if all((each := self._again(finding, trial)) and each.status == "fail" for trial in trials):
            least = self._again(finding, trials[0])
            return least and replace(least, forces="analysis")
        return None

    def _is_too_limber(self, finding: Finding) -> bool:
        """What was left out may stiffen the frame."""
        return finding.rule in _STIFFNESS and bool(self._loaded.beyond)

    def _pass_by_a_model(self, found: dict[str, list[Finding]], undecided: dict[str, list[Finding]]) -> None:
        ductile = {
            name: [each.rule for each in findings if each.rule in _DUCTILE]
            for name, findings in undecided.items()
            if is_our_beam(self._loaded, name)
        }
        models = models_for({name for name, rules in ductile.items() if rules}, self._retrials, self._crew)
        wanted = [(trial, rule, name) for name, trial in models.items() for rule in ductile[name]]
        self._retrials.run_all(wanted, self._crew)
        for name, trial in models.items():
            self._adopt(found[name], undecided[name], trial)

    def _adopt(self, findings: list[Finding], undecided: list[Finding], trial: Trial) -> None:
        title = self._outcome.models[trial.model or 0].title
        title = Text(*(f"{each}, δ = {trial.delta}" for each in title)) if trial.delta < 1 else title
        for finding in [each for each in undecided if each.rule in _DUCTILE]:
            other = self._again(finding, trial)
            if other is None or other.status == "pass":
                undecided[:] = [each for each in undecided if each is not finding]
                at = next(n for n, each in enumerate(findings) if each is finding)
                findings[at : at + 1] = [self._saying(replace(other), _BY_MODEL.fill(model=title))] if other else []

    def _doubt(self, name: str) -> Text | None:
        unstable = self._outcome.unstable.get("given") and name != self._loaded.structure.id
        return self._loaded.doubts.get(name) or (_UNSTABLE if unstable else None)

    def _withhold(self, findings: list[Finding]) -> list[Finding]:
        """Of an element's passes, keep the worst of each rule on strength and the most used of the others."""
        for n, each in enumerate(findings):
            if each.status == "pass" and each.rule in _OF_SHAPE:
                each.forces = None
            elif self._may_need_no_forces(each):
                findings[n] = self._without_forces(each) or each
        met = [each for each in findings if each.forces == "analysis" and each.status == "pass"]
        worst: dict[str, Finding] = {}
        for each in sorted(met, key=lambda each: (each.severity != "critical", -(each.utilisation or 0))):
            if each.basis != "practice":
                worst.setdefault(each.rule, each)
        strength = [each for each in worst.values() if each.rule in self._strength and each.severity == "critical"]
        kept = _distinct([*list(worst.values())[:_SHOWN], *strength])
        gone = {id(each) for each in met} - {id(each) for each in kept}
        findings[:] = [each for each in findings if id(each) not in gone]
        for each in kept:
            each.provisional = True
        if kept and gone:
            said = wording.sentence(_OTHERS.fill(n=len(gone))(self._lang))
            kept[0].assumptions, kept[0].message = (*kept[0].assumptions, said), f"{kept[0].message} {said}"
        return kept

    def _warn(self, finding: Finding, detailed: bool) -> None:
        confirmed, doubt = self._outcome.confirmed, self._doubt(finding.element)
        doubt = doubt or (_LIMBER if self._is_too_limber(finding) and not finding.provisional else None)
        cause = _LOADS_OPEN if finding.provisional else _MODEL_OPEN if confirmed else _BOTH_OPEN
        details = [] if doubt else list(self._details(finding, detailed))
        said = _LEFT_OUT.fill(why=doubt) if doubt else cause
        if details:
            said = Text(*(f"{said(lang)}: " + "; ".join(each(lang) for each in details) for lang in ("en", "pt")))
        finding.status = "warning"
        finding.basis = "method" if finding.basis == "practice" else finding.basis
        finding.missing = [] if confirmed or doubt else [*self._lacking]
        self._saying(finding, said)

    def _details(self, finding: Finding, detailed: bool) -> Iterable[Text]:
        """The range, and the load at which it would fail: by the envelope if that is met, else by the least forces."""
        least = self._again(finding, self._least(finding)) if detailed or not finding.provisional else None
        if least and least.utilisation is not None and finding.utilisation is not None:
            low, high = sorted((least.utilisation, finding.utilisation))
            yield _RANGE.fill(low=round(100 * low), high=round(100 * high) if high < 10 else "> 999")
        elif not finding.provisional and (least is None or least.status == "pass"):
            yield _MET_AT_LEAST
        start, trial, loads = (
            (finding, ENVELOPE, _GIVEN) if finding.provisional else (least, self._least(finding), _LEAST)
        )
        if start is None or start.status != "pass" or not start.utilisation:
            return
        element = self._elements.get(finding.element)
        if element and element.kind in ("beam", "slab") and start.relation == "<=" and start.unit.startswith("kN"):
            yield _BREAKS.fill(k=float(f"{1 / start.utilisation:.3g}"), loads=loads)
        elif detailed and element and start.severity == "critical":
            k = self._breaking(finding, trial)
            yield (_BREAKS if k else _HOLDS).fill(k=k or _FACTORS[-1], loads=loads)

    def _breaking(self, finding: Finding, trial: Trial) -> float | None:
        """The least of the factors on all the forces that it fails by."""
        low, high = 0, len(_FACTORS)
        while low < high:
            middle = (low + high) // 2
            other = self._again(finding, replace(trial, scale=_FACTORS[middle]))
            low, high = (low, middle) if other and other.status != "pass" else (middle + 1, high)
        return _FACTORS[low] if low < len(_FACTORS) else None

    def _saying(self, finding: Finding, text: Text) -> Finding:
        """With one more sentence in its verdict."""
        verdict, finding.caveat = finding.verdict, wording.sentence(text(self._lang))
        finding.message = f"{verdict} {finding.caveat}{finding.message[len(verdict) :]}"
        return finding


def _is_ground(element: Element) -> bool:
    return element.kind in FOUNDATIONS or bool(element.on_ground)


def _on_same_part(found: list[Finding], finding: Finding, loosely: bool) -> list[Finding]:
    """`loosely` where a part's name goes on with what governed in it, which may differ between trials."""
    same = [each for each in found if each.part == finding.part]
    if same or not loosely:
        return same
    return [each for each in found if (each.part or "").split(", ")[0] == (finding.part or "").split(", ")[0]]


def _distinct(findings: Sequence[Finding]) -> list[Finding]:
    return list({id(each): each for each in findings}.values())
