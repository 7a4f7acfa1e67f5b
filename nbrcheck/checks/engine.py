"""Check a design: every chosen rule on every element that it is about."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, field, replace
from functools import partial

from nbrcheck.checks.analysed.run import check_analysed
from nbrcheck.checks.checker import Checker
from nbrcheck.checks.crew import Crew
from nbrcheck.checks.field_names import without_keys
from nbrcheck.checks.findings import Runner, calculation_of
from nbrcheck.checks.item_numbers import comment_notes, number_items
from nbrcheck.checks.job import Job, Terms
from nbrcheck.checks.ledger import LEDGER
from nbrcheck.checks.memory import Judged, Memory
from nbrcheck.checks.needs import needs_of
from nbrcheck.checks.result import ElementSummary, Finding, Input, Result, ResultNote, RuleSummary
from nbrcheck.checks.waivers import apply_waivers
from nbrcheck.language.library import Library, Rule
from nbrcheck.model import Element
from nbrcheck.model.design import Design
from nbrcheck.model.errors import InputError, Problem, quoted, suggestion
from nbrcheck.model.fields import value_name
from nbrcheck.model.notes import Note, Progress, no_progress
from nbrcheck.model.text import Lang, Text


@dataclass
class Options:
    editions: Mapping[str, str | int] = field(default_factory=dict)
    select: Sequence[str] = ()
    ignore: Sequence[str] = ()
    lang: Lang = "en"
    trace: bool = False
    progress: Progress = no_progress
    analyse: bool = False
    #: How many processes may work at once. None is as many as help, where they can be forked.
    jobs: int | None = None


def run(
    design: Design, library: Library, options: Options, memory: Memory | None = None, crew: Crew | None = None
) -> Result:
    """`crew` is one that was started ahead; a `memory` has its own."""
    editions = choose_editions(library, design.project.editions or {}, design.edition_files)
    editions = library.newest | editions | choose_editions(library, options.editions, {})
    rules = tuple(r.id for r in choose_rules(library, options.select, options.ignore) if r.exists_in(editions))
    lang, ignored = options.lang, frozenset(rule.id for glob in options.ignore for rule in library.matching(glob))
    analyse = options.analyse or bool(design.project.analysis)
    terms = Terms(library, editions, rules, ignored, lang, options.trace, analyse)
    if memory:
        judged = memory.judged(design, terms, partial(_judge, memory.crew, options))
    else:
        with closing(crew or Crew()) as crew:
            judged = _judge(crew, options, Job(design, terms))
    design, found, ran, analysis = replace(design, graph=judged.graph), judged.found, judged.runners, judged.analysis
    elements, findings = design.elements, [finding for each in found for finding in each]
    runners = {runner.rule.id: runner for runner in ran}
    unchecked = [e for e, each in zip(elements, found, strict=True) if all(_is_ledgers(f) for f in each)]
    # Actions that state no figure have nothing to check; they only name the cases of other elements.
    unchecked = [e for e in unchecked if not (e.kind == "actions" and (e.actions or e.id in design.questions))]
    skipped = library.rules.keys() - set(rules)
    items = number_items(findings, {e.id: e.kind or "other" for e in elements}, design.items)
    review = [*apply_waivers(design, findings, skipped), *comment_notes(design, items)]
    findings = _unexplained(findings, runners)
    notes = [*design.notes, *review, *_unchecked_note(unchecked, options)]
    own_words = {word for e in elements for word in f"{e.label} {e.storey}".split()} if lang == "pt" else ()
    cited = [runners[name] for name in sorted({finding.rule for finding in findings})]
    return Result(
        lang=lang,
        inputs=[Input(file.path.name, file.sha256) for file in design.inputs],
        editions=editions,
        elements=[
            ElementSummary(e.id, e.label, e.kind or "", e.global_id, design.bars_in(e), e.storey) for e in elements
        ],
        findings=findings,
        notes=[
            ResultNote(without_keys(note.text(lang), lang, own_words), note.element, note.level, note.elements)
            for note in notes
        ],
        rules={runner.rule.id: _summary(runner) for runner in cited},
        needs=needs_of(findings, ((runner.rule.id, lack) for runner in ran for lack in runner.lacks), lang),
        unchecked=[element.id for element in unchecked],
        project=design.project,
        select=list(options.select),
        ignore=list(options.ignore),
        not_covered={
            standard.name: [(item.clause, item.title(lang)) for item in standard.not_checked]
            for standard in (runner.rule.standard for runner in cited)
            if standard.not_checked
        },
        paths=[file.path for file in design.inputs],
        shapes=design.shapes,
        calculation=calculation_of,
        items=items,
        comments=design.comments,
        records=design.graph.elements,
        boreholes=design.graph.boreholes,
        analysis=analysis,
    )


def _judge(crew: Crew, options: Options, job: Job) -> Judged:
    crew.begin(job, options.jobs)
    if job.terms.analyse:
        return check_analysed(crew, options.progress)
    checker = Checker(job, ours=False)
    found = checker.check(list(job.design.graph.elements), crew, options.progress)
    return Judged(job.design.graph, found, [*checker.runners.values()])


def choose_editions(library: Library, wanted: Mapping[str, str | int], files: Mapping[str, str]) -> dict[str, str]:
    """`wanted` with its standards named as their folders are. `files` says where each came from, if not an option."""
    chosen, problems = {}, []
    for name, edition in wanted.items():
        folder = re.sub(r"[\s_-]|^abnt", "", name.lower()) if name not in library.newest else name
        if folder not in library.newest:
            cause = Text("unknown standard {name}{hint}", "norma desconhecida {name}{hint}")
            cause = cause.fill(name=quoted(name), hint=suggestion(name, library.newest))
        elif str(edition).strip() not in (known := library.standards[folder].editions):
            cause = Text(
                "{name} has the editions {known}, not {edition}", "{name} tem as edições {known}, e não {edition}"
            )
            cause = cause.fill(name=folder, known=", ".join(known), edition=quoted(edition))
        else:
            chosen[folder] = str(edition).strip()
            continue
        problems.append(Problem(files.get(name, ""), "project.editions" if name in files else "--edition", cause))
    if problems:
        raise InputError(*problems)
    return chosen


def choose_rules(library: Library, select: Sequence[str], ignore: Sequence[str]) -> list[Rule]:
    """A glob that matches no rule is an error, since a typing slip would otherwise check less in silence."""
    cause = Text("{glob} matches no rule{hint}", "{glob} não corresponde a nenhuma regra{hint}")
    problems = [
        Problem("", option, cause.fill(glob=quoted(glob), hint=suggestion(glob, library.rules)))
        for option, globs in (("--select", select), ("--ignore", ignore))
        for glob in globs
        if not library.matching(glob)
    ]
    if problems:
        raise InputError(*problems)
    chosen = {rule.id for glob in select or ["*"] for rule in library.matching(glob)}
    chosen -= {rule.id for glob in ignore for rule in library.matching(glob)}
    return [rule for rule in library.rules.values() if rule.id in chosen]


def _unexplained(findings: list[Finding], runners: Mapping[str, Runner]) -> list[Finding]:
    """Leaves out the questions about a field whose absence is itself a failure. A waiver of that brings them back."""
    absent = {
        (f.element, name) for f in findings if f.status == "fail" for name in runners[f.rule].program.spec.explains
    }
    if not absent:
        return findings
    return [f for f in findings if f.status != "missing_data" or all((f.element, n) not in absent for n in f.missing)]


def _is_ledgers(finding: Finding) -> bool:
    return finding.rule.startswith(f"{LEDGER}/")


def _summary(runner: Runner) -> RuleSummary:
    spec = runner.program.spec
    remedy = without_keys(spec.remedy(runner.lang), runner.lang) if spec.remedy else None
    source = spec.source(runner.lang) if spec.source else None
    return RuleSummary(runner.rule.id, runner.title, remedy, source, runner.rule.standard.withdrawn)


def _sort_of(element: Element, lang: Lang) -> str:
    kind, material = value_name("kind", element.kind or "other", lang), element.material
    if material in (None, "other"):
        return kind
    return f"{kind} de {value_name('material', material, lang)}" if lang == "pt" else f"{material} {kind}"


def _unchecked_note(elements: list[Element], options: Options) -> Iterator[Note]:
    members = (e for e in elements if e.kind not in ("loose_bars", "site"))
    counts = Counter(_sort_of(element, options.lang) for element in members)
    if counts:
        text = Text(
            "No rule reached {n} element(s), which are not checked: {listed}",
            "Nenhuma regra alcançou {n} elemento(s), que ficam sem verificação: {listed}",
        )
        listed = ", ".join(f"{count} × {name}" for name, count in counts.most_common())
        yield Note(text.fill(n=counts.total(), listed=listed), level="info" if options.select else "warning")
