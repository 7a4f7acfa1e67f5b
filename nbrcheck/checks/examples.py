"""Run the examples that a rule carries."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator

from nbrcheck.checks.engine import Options, run
from nbrcheck.checks.ledger import LEDGER
from nbrcheck.checks.result import WORST_FIRST, Finding
from nbrcheck.language.library import Library, Rule
from nbrcheck.language.spec import Example
from nbrcheck.model import Model
from nbrcheck.model.errors import BadValue
from nbrcheck.model.record import Reading
from nbrcheck.model.text import Text
from nbrcheck.model.units import parse_number, parse_quantity, parse_unit
from nbrcheck.model_io.merge import merge
from nbrcheck.model_io.source import Source
from nbrcheck.model_io.validation import validate

#: Examples give three figures or so.
_AGREEMENT = 0.005


def run_example(library: Library, rule: Rule, example: Example) -> list[Finding]:
    """The rule's findings on the example's element, the worst first."""
    element = {"id": "X", "kind": (rule.spec().kinds or ["beam"])[0], **example.given}
    data = {"project": example.project, "elements": [element, *example.elements], "boreholes": example.boreholes}
    file = str(rule.file.path)
    model = validate(Model, data, file, lambda path: Text(f"example {path}", f"exemplo {path}"), Reading())
    design = merge([Source(file, model)])
    edition = example.edition or (design.project.editions or {}).get(rule.folder) or rule.edition_in({})
    select = [] if rule.folder == LEDGER else [rule.id]
    result = run(design, library, Options({rule.folder: edition} if edition else {}, select=select, trace=True))
    findings = [
        f
        for f in result.findings
        if f.rule == rule.id and f.element == element["id"] and example.part in (None, f.part)
    ]
    return sorted(findings, key=lambda finding: (WORST_FIRST.index(finding.status), -(finding.utilisation or 0)))


def failed_examples(library: Library, rules: Iterable[Rule]) -> Iterator[str]:
    for rule in rules:
        for number, example in enumerate(rule.file.examples, start=1):
            yield from (
                f"{rule.id} #{number}: {text}" for text in disagreements(example, run_example(library, rule, example))
            )


def disagreements(example: Example, findings: list[Finding]) -> Iterator[str]:
    """How the worst of `findings` differs from what the example expects."""
    if not findings:
        if example.expect != "not_applicable":
            yield f"expected {example.expect}, but the rule gave no finding"
        return
    finding = findings[0]
    if finding.status != example.expect:
        yield f"expected {example.expect}, got {finding.status}: {finding.message}"
    for key, wanted, found in (("value", example.value, finding.value), ("limit", example.limit, finding.limit)):
        if wanted is not None and not _agrees(wanted, found, finding.unit):
            yield f"expected {key} {wanted}, got {found} {finding.unit}"
    if not set(example.missing) <= set(finding.missing):
        yield f"expected {example.missing} to be missing, got {finding.missing}"
    if example.case not in (None, finding.case):
        yield f"expected case {example.case}, got {finding.case}"
    if example.says and example.says not in finding.message:
        yield f"expected the message to say {example.says!r}: {finding.message}"


def _agrees(wanted: str, found: float | None, unit: str) -> bool:
    try:
        number = parse_quantity(wanted, unit) / parse_unit(unit).factor if unit else parse_number(wanted)
    except BadValue:
        return False
    return found is not None and math.isclose(found, number, rel_tol=_AGREEMENT, abs_tol=1e-9)
