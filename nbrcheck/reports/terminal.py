"""The result for a terminal: what failed, what is missing and how to supply it, then the totals."""

from __future__ import annotations

from collections.abc import Iterator

from nbrcheck.checks.item_numbers import by_number
from nbrcheck.checks.result import Finding, Result, Status
from nbrcheck.model.text import Text
from nbrcheck.reports import words
from nbrcheck.reports.element_lists import is_member, names_of
from nbrcheck.reports.items import worst_first

#: A line of output, and the status that colours it.
Line = tuple[str, Status | None]

_LINES_A_RULE = 12
_NAMES_A_LINE = 4
_NEEDS = 12
_NOTES = 12
_HEADINGS: dict[Status, Text] = {
    "error": Text("Errors in rules", "Erros em regras"),
    "fail": Text("Failures", "Não conformidades"),
    "warning": Text("Warnings", "Alertas"),
    "waived": Text("Waived", "Dispensados"),
    "missing_data": Text("Not checked for want of data", "Não verificado por falta de dados"),
}
#: Of one finding, and of any other number.
_TOTALS: dict[Status, tuple[Text, Text]] = {
    "fail": (Text("failed", "não conforme"), Text("failed", "não conformes")),
    "warning": (Text("warning", "alerta"), Text("warnings", "alertas")),
    "missing_data": (Text("lacks data", "sem dados"), Text("lack data", "sem dados")),
    "waived": (Text("waived", "dispensado"), Text("waived", "dispensados")),
    "error": (Text("error", "erro"), Text("errors", "erros")),
    "pass": (Text("passed", "conforme"), Text("passed", "conformes")),
}
_ELEMENTS = Text("element", "elemento"), Text("elements", "elementos")
_VERDICTS: dict[int, tuple[Text, Status]] = {
    0: (Text("Everything that was checked conforms.", "Tudo o que foi verificado está conforme."), "pass"),
    1: (Text("The design does not conform.", "O projeto não está conforme."), "fail"),
    2: (Text("A rule could not be evaluated.", "Uma regra não pôde ser avaliada."), "error"),
    3: (
        Text("Nothing failed, but the check is incomplete.", "Nada reprovou, mas a verificação está incompleta."),
        "warning",
    ),
}
_NOTHING = Text("Nothing could be checked.", "Nada pôde ser verificado.")
_ONE_CHECK = Text("1 check, on {names}", "1 verificação, em {names}")
_CHECKS = Text("{n} checks, on {names}", "{n} verificações, em {names}")
_MORE = Text("... and {n} more", "... e mais {n}")
_SEE = Text(
    "`nbrcheck explain RULE` shows a rule; `-o report.html` gives every finding with its calculation.",
    "`nbrcheck explain REGRA` mostra uma regra; `-o relatorio.html` traz cada resultado com o seu cálculo.",
)


def terminal_lines(result: Result) -> Iterator[Line]:
    lang, summary = result.lang, result.summary
    for status in ("error", "fail", "warning", "waived"):
        if summary[status]:
            findings = [finding for finding in result.findings if finding.status == status]
            items, checks = len({finding.item for finding in findings}), len(findings)
            counts = f"{words.counted('items', items, lang)}, {words.counted('checks', checks, lang)}"
            yield f"{_HEADINGS[status](lang)} ({counts})", status
            yield from _by_rule(result, findings)
            yield "", None
    yield from _needs(result)
    yield from _notes(result)
    shown = (status for status in _TOTALS if summary[status] or status in ("fail", "pass"))
    totals = ", ".join(f"{summary[status]} {_TOTALS[status][summary[status] != 1](lang)}" for status in shown)
    members = sum(map(is_member, result.elements))
    yield f"{members} {_ELEMENTS[members != 1](lang)}: {totals}.", None
    verdict, colour = _VERDICTS[result.exit_code()]
    yield (verdict if result.judged else _NOTHING)(lang), colour
    if result.findings:
        yield _SEE(lang), None


def _by_rule(result: Result, findings: list[Finding]) -> Iterator[Line]:
    """Under each rule, a line for each distinct finding, the worst first; elements that share one share its line."""
    lang = result.lang
    rules: dict[str, dict[str, list[Finding]]] = {}
    for finding in sorted(findings, key=lambda f: (list(words.SEVERITY).index(f.severity), f.rule, worst_first(f))):
        rules.setdefault(finding.rule, {}).setdefault(_said(finding, result), []).append(finding)
    for rule, lines in rules.items():
        numbers = sorted({finding.item or "" for alike in lines.values() for finding in alike}, key=by_number)
        yield f"  {', '.join(numbers)}  {result.rules[rule].title} ({rule})", None
        for said, alike in list(lines.items())[:_LINES_A_RULE]:
            yield f"    {names_of((finding.element for finding in alike), result, _NAMES_A_LINE)}  {said}", None
        if rest := sum(len(alike) for alike in list(lines.values())[_LINES_A_RULE:]):
            yield "    " + _MORE.fill(n=rest)(lang), None


def _said(finding: Finding, result: Result) -> str:
    lang, where = result.lang, words.whereabouts(finding, result.lang)
    said = finding.verdict.removeprefix(result.rules[finding.rule].title + ": ").rstrip(".")
    if finding.relation is None and finding.assumptions and finding.status != "error":
        said += ". " + finding.assumptions[0]
    if finding.waiver:
        lapsed = Text("waiver lapsed", "dispensa caducou")(lang)
        said += f" ({lapsed})" if finding.waiver.lapsed else f" ({finding.waiver.by}: {finding.waiver.justification})"
    return f"{words.reference(finding, lang)}  {said}" + (f"  [{where}]" if where else "")


def _needs(result: Result) -> Iterator[Line]:
    if not result.needs:
        return
    lang = result.lang
    yield f"{_HEADINGS['missing_data'](lang)} ({result.summary['missing_data']})", "missing_data"
    for need in result.needs[:_NEEDS]:
        label = need.label if lang == "pt" or need.label == need.field else f"{need.field} ({need.label})"
        counted = _ONE_CHECK if need.findings == 1 else _CHECKS
        names = names_of(need.elements, result, _NAMES_A_LINE)
        yield f"  {label}: {counted.fill(n=need.findings, names=names)(lang)}", None
        yield f"    {need.how}", None
    if rest := result.needs[_NEEDS:]:
        yield (
            f"  {_MORE.fill(n=len(rest))(lang)}: " + "; ".join(f"{need.label} ({need.findings})" for need in rest),
            None,
        )
    yield "", None


def _notes(result: Result) -> Iterator[Line]:
    """Warnings are shown; other notes are only counted."""
    lang = result.lang
    shown = list(dict.fromkeys(note.text for note in result.notes if note.level == "warning"))[:_NOTES]
    if not shown:
        return
    yield Text("Notes", "Notas")(lang), "warning"
    yield from ((f"  {text}", None) for text in shown)
    if rest := len(result.notes) - len(shown):
        yield "  " + Text("... and {n} more in the reports", "... e mais {n} nos relatórios").fill(n=rest)(lang), None
    yield "", None
