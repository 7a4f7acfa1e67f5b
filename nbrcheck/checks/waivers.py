"""Apply the project's waivers. One holds for a member only while its finding is no worse than what was accepted."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection, Iterator
from pathlib import Path

from nbrcheck.checks.result import Finding, Waived
from nbrcheck.model.design import Design
from nbrcheck.model.errors import BadValue, InputError, Problem, quoted
from nbrcheck.model.notes import Note
from nbrcheck.model.review import Accepted, Waiver
from nbrcheck.model.text import Text, format_number
from nbrcheck.model.units import STANDARD_TONNE_FORCE, NumberStyle, parse_number, parse_quantity, parse_unit
from nbrcheck.model_io.defaults import any_glob
from nbrcheck.model_io.element_names import Names, loosely

_ABOUT = Text("{file}: the waiver of {rule}{on} {what}", "{file}: a dispensa de {rule}{on} {what}")
_ON = Text(" on {names}", " em {names}")
_IDLE = Text("matches no failure or warning", "não corresponde a nenhuma não conformidade ou alerta")
_LAPSED = Text("has lapsed: the finding is worse than what was accepted", "caducou: o resultado é pior que o aceito")
_NO_VALUE = Text("is not applied: it must state the `value` accepted", "não vale: falta o valor aceito")
_UNLIKE = Text(
    "is not applied: the members differ in resistance, so it must state the `utilisation` accepted",
    "não vale: os elementos têm resistências diferentes, e falta a maior utilização aceita",
)
_LOOSE = Text(
    "is not applied: that number may be another item's in this revision; name the `rule` too, or use --previous",
    "não vale: nesta revisão o número pode ser de outro item; indique também a regra, ou use --previous",
)


def apply_waivers(design: Design, findings: list[Finding], skipped: Collection[str]) -> Iterator[Note]:
    """Mark the waived findings, and note each waiver that does nothing. `skipped` rules were not run."""
    if not design.waivers:
        return
    waiving, problems = _Waiving(design, findings), []
    for file, waiver in design.waivers:
        try:
            troubles = waiving.apply(waiver, skipped)
        except BadValue as error:
            named = ", ".join(filter(None, (waiver.item, waiver.rule, waiver.element)))
            problems.append(Problem(file, f"waivers[{named}]", error.cause))
            continue
        for what, ids in troubles.items():
            names = ", ".join(dict.fromkeys(quoted(design.graph.elements[name].label) for name in ids))
            on = _ON.fill(names=names or quoted(waiver.element)) if names or waiver.element else ""
            text = _ABOUT.fill(file=Path(file).name, rule=waiver.item or quoted(waiver.rule), on=on, what=what)
            yield Note(text, ids[0] if len(set(ids)) == 1 else None, "warning")
    if problems:
        raise InputError(*problems)


class _Waiving:
    def __init__(self, design: Design, findings: list[Finding]) -> None:
        self._names, self._elements = Names(design.elements), design.graph.elements
        self._tonne_force = design.project.tonne_force or STANDARD_TONNE_FORCE
        self._rule_of = {item.number: item.rule for item in reversed(design.items)}
        self._missed: dict[str, dict[str, list[Finding]]] = defaultdict(lambda: defaultdict(list))
        for finding in findings:
            if finding.status in ("fail", "warning"):
                self._missed[finding.rule][finding.element].append(finding)

    def apply(self, waiver: Waiver, skipped: Collection[str]) -> dict[Text, list[str]]:
        """What stood in its way, with the elements concerned."""
        rule = waiver.rule or self._rule_of.get(waiver.item or "")
        if rule is None:
            return {_LOOSE: []}
        matched = [
            (finding, terms)
            for finding, terms in self._covered(waiver, self._missed[rule])
            if waiver.part in (None, finding.part) and waiver.item in (None, finding.item)
        ]
        if not matched:
            return {} if rule in skipped else {_IDLE: []}
        if _too_unlike(waiver, [finding for finding, _ in matched]):
            return {_UNLIKE: []}
        troubles: dict[Text, list[str]] = defaultdict(list)
        several, refusals = len({finding.element for finding, _ in matched}) > 1, []
        for finding, terms in matched:
            try:
                if finding.status != "waived" and (trouble := self._waive(waiver, terms, finding)):
                    troubles[trouble].append(finding.element)
            except BadValue as error:
                refusals.append(error)
        # A pattern may also reach a requirement in another unit, which it leaves as it is.
        if refusals and (not several or len(refusals) == len(matched)):
            raise refusals[0]
        return troubles

    def _covered(self, waiver: Waiver, missed: dict[str, list[Finding]]) -> Iterator[tuple[Finding, Waiver | Accepted]]:
        """Each finding that it reaches, with the record that states the figures accepted."""
        if waiver.accepted is not None:
            for member in waiver.accepted:
                findings = missed.get(self._same_member(member, missed) or "", ())
                yield from ((finding, member) for finding in findings if member.part in (None, finding.part))
        else:
            yield from ((finding, waiver) for name in self._chosen(waiver, missed) for finding in missed[name])

    def _chosen(self, waiver: Waiver, missed: Collection[str]) -> list[str]:
        name = waiver.element or "*"
        if waiver.element and (named := self._names.find(name, storey=waiver.storey)):
            named = [element for element in named if element.id in missed]
            if len(named) > 1:
                why = self._names.why_not(name, named)
                raise BadValue("{why}", "{why}", why=why)
            return [element.id for element in named]
        patterns, storeys = [part.strip() for part in name.split(",")], [waiver.storey] if waiver.storey else None
        elements = (self._elements[each] for each in missed)
        return [e.id for e in elements if any_glob(patterns, e.label, exact=e.id) and any_glob(storeys, e.storey)]

    def _same_member(self, member: Accepted, missed: Collection[str]) -> str | None:
        """An export may renew its GlobalIds, or hand one to another member: the name and storey must agree too."""
        for name in filter(None, (member.element, member.name)):
            found = [
                element.id
                for element in self._names.find(name)
                if element.id in missed
                and loosely(member.name or element.label) == loosely(element.label)
                and loosely(member.storey or element.storey or "") == loosely(element.storey or "")
            ]
            if len(found) == 1:
                return found[0]
        return None

    def _waive(self, waiver: Waiver, terms: Waiver | Accepted, finding: Finding) -> Text | None:
        """Waive the finding, or say why not."""
        lapsed = False
        if finding.relation:
            if terms.value is None and waiver.utilisation is None:
                return _NO_VALUE
            worse = 1 if finding.relation[0] == "<" else -1
            lapsed = (
                self._past(finding.value, terms.value, finding.unit, worse)
                or self._past(finding.limit, terms.limit, finding.unit, -worse)
                or (waiver.utilisation is not None and (finding.utilisation or math.inf) > waiver.utilisation + 1e-6)
            )
        stated = terms.value or (waiver.utilisation and f"{waiver.utilisation * 100:g} %") or None
        finding.waiver = Waived(waiver.justification, waiver.by, stated, waiver.date, lapsed)
        if not lapsed:
            finding.status = "waived"
        return _LAPSED if lapsed else None

    def _past(self, found: float | None, accepted: str | None, unit: str, direction: int) -> bool:
        """Whether `found` has gone past `accepted`, both exactly and as reports round it."""
        if accepted is None:
            return False
        if unit:
            bound = parse_quantity(accepted, unit, NumberStyle(None, self._tonne_force)) / parse_unit(unit).factor
        else:
            bound = parse_number(accepted, NumberStyle("," if "," in accepted else "."))
        if found is None:
            return True
        readings = found, float(format_number(found))
        return all((n - bound) * direction > 0 and not math.isclose(n, bound) for n in readings)


def _too_unlike(waiver: Waiver, findings: list[Finding]) -> bool:
    """One force accepted for members of several resistances would accept any overload of the weakest."""
    if waiver.accepted or waiver.limit or waiver.utilisation or len({f.element for f in findings}) < 2:
        return False
    forces = [f for f in findings if (f.relation or "")[:1] == "<" and ("N" in f.unit or "Pa" in f.unit)]
    return len({finding.limit for finding in forces}) > 1
