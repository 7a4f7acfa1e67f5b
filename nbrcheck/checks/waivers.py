"""Apply the project's waivers. One holds only while its finding is no worse than what was accepted."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection, Iterator
from pathlib import Path

from nbrcheck.checks.result import Finding, Waived
from nbrcheck.model.design import Design
from nbrcheck.model.errors import BadValue, InputError, Problem, quoted
from nbrcheck.model.notes import Note
from nbrcheck.model.review import Waiver
from nbrcheck.model.text import Text, format_number
from nbrcheck.model.units import STANDARD_TONNE_FORCE, NumberStyle, parse_number, parse_quantity, parse_unit
from nbrcheck.model_io.element_names import Names

_ABOUT = Text("{file}: the waiver of {rule} on {element} {what}", "{file}: a dispensa de {rule} em {element} {what}")
_IDLE = Text("matches no failure or warning", "não corresponde a nenhuma não conformidade ou alerta")
_LAPSED = Text("has lapsed: the finding is worse than what was accepted", "caducou: o resultado é pior que o aceito")
_NO_VALUE = Text("is not applied: it must state the `value` accepted", "não vale: falta o `value` (valor) aceito")


def apply_waivers(design: Design, findings: list[Finding], skipped: Collection[str]) -> Iterator[Note]:
    """Mark the waived findings, and note each waiver that does nothing. `skipped` rules were not run."""
    if not design.waivers:
        return
    names = Names(design.elements)
    missed: dict[tuple[str, str], list[Finding]] = defaultdict(list)
    for finding in findings:
        if finding.status in ("fail", "warning"):
            missed[finding.rule, finding.element].append(finding)
    problems = []
    for file, waiver in design.waivers:
        elements = names.find(waiver.element, storey=waiver.storey)
        elements = (
            [element for element in elements if (waiver.rule, element.id) in missed] if elements[1:] else elements
        )
        place = f"waivers[{waiver.rule}, {waiver.element}]"
        if len(elements) > 1:
            problems.append(Problem(file, place, names.why_not(waiver.element, elements)))
            continue
        matched = [f for e in elements for f in missed.get((waiver.rule, e.id), ()) if waiver.part in (None, f.part)]
        try:
            troubles = [_apply(waiver, finding, design) for finding in matched if finding.status != "waived"]
        except BadValue as error:
            problems.append(Problem(file, place, error.cause))
            continue
        for what in dict.fromkeys(troubles) if matched or waiver.rule in skipped else [_IDLE]:
            if what:
                text = _ABOUT.fill(
                    file=Path(file).name, rule=quoted(waiver.rule), element=quoted(waiver.element), what=what
                )
                yield Note(text, elements[0].id if elements else None, "warning")
    if problems:
        raise InputError(*problems)


def _apply(waiver: Waiver, finding: Finding, design: Design) -> Text | None:
    """Waive the finding, or say why not."""
    lapsed = False
    if finding.relation:
        if waiver.value is None:
            return _NO_VALUE
        worse = 1 if finding.relation[0] == "<" else -1
        lapsed = _past(finding.value, waiver.value, finding.unit, worse, design) or (
            waiver.limit is not None and _past(finding.limit, waiver.limit, finding.unit, -worse, design)
        )
    finding.waiver = Waived(waiver.justification, waiver.by, waiver.value, waiver.date, lapsed)
    if not lapsed:
        finding.status = "waived"
    return _LAPSED if lapsed else None


def _past(found: float | None, accepted: str, unit: str, direction: int, design: Design) -> bool:
    """Whether `found` has gone past `accepted`, both exactly and as reports round it."""
    tonne_force = design.project.tonne_force or STANDARD_TONNE_FORCE
    if unit:
        bound = parse_quantity(accepted, unit, NumberStyle(None, tonne_force)) / parse_unit(unit).factor
    else:
        bound = parse_number(accepted, NumberStyle("," if "," in accepted else "."))
    if found is None:
        return True
    return all((n - bound) * direction > 0 and not math.isclose(n, bound) for n in (found, float(format_number(found))))
