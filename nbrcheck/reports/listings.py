"""Tables that the PDF, the HTML and the workbook all print: the foundations, and the materials that were taken."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

from nbrcheck.checks.item_numbers import by_number
from nbrcheck.checks.result import WORST_FIRST, Finding, Result
from nbrcheck.model import Element
from nbrcheck.model.fields import value_name
from nbrcheck.model.text import format_number
from nbrcheck.reports import words
from nbrcheck.reports.element_lists import in_order
from nbrcheck.reports.items import utilisation

_BLANK = "–"
_PILE_RULES = ("nbr6122/pile-safety-factor", "nbr6122/pile-allowable-load")
_PRESSURE_RULES = ("nbr6122/bearing-pressure", "nbr6122/caisson-base-pressure")


class Listing(NamedTuple):
    """Texts ready to print."""

    title: str
    heads: list[str]
    rows: list[list[str]]
    about: str = ""
    #: For each row, the status that colours its last cell.
    statuses: tuple[str, ...] = ()


def foundations(result: Result) -> list[Listing]:
    return list(_Foundations(result).listings())


def materials(result: Result) -> Listing | None:
    """By kind of element, each value with the number of elements that have it."""
    lang, labels = result.lang, words.labels(result.lang)
    kinds: dict[str, list[Counter[str]]] = defaultdict(lambda: [Counter() for _ in range(4)])
    for e in result.records.values():
        if e.material == "concrete":
            fck, cover = (
                _measure(e.concrete and e.concrete.fck, 1e-6, "MPa", result),
                _measure(e.cover, 1e3, "mm", result),
            )
            for counts, value in zip(kinds[e.kind or ""], (fck, e.steel, e.exposure, cover), strict=True):
                counts[labels["not_given"] if value in (None, _BLANK) else str(value)] += 1
    rows = [
        [words.kind_name(kind, lang).capitalize()]
        + ["; ".join(value + f" ({n})" * (len(counts) > 1) for value, n in counts.most_common()) for counts in columns]
        for kind, columns in kinds.items()
    ]
    heads = [labels[key] for key in ("kind", "concrete", "steel", "exposure", "declared_cover")]
    return Listing(labels["materials"], heads, rows) if rows else None


def _measure(value: Any, scale: float, unit: str, result: Result) -> str:
    return f"{format_number(value * scale, result.lang)} {unit}".rstrip() if isinstance(value, float | int) else _BLANK


class _Foundations:
    def __init__(self, result: Result) -> None:
        self._result, self._labels = result, words.labels(result.lang)
        self._findings: dict[str, list[Finding]] = defaultdict(list)
        for finding in result.findings:
            self._findings[finding.element].append(finding)
        self._carried: dict[str, list[Element]] = defaultdict(list)
        for element in result.records.values():
            for support in element.supported_by or ():
                self._carried[support].append(element)

    def listings(self) -> Iterator[Listing]:
        """A column with nothing in it is left out."""
        tables = {
            "pile": (self._pile, "section length pile_type borehole load resistance safety"),
            "pile_cap": (self._cap, "plan_size height piles"),
            "footing": (self._footing, "plan_size height pressure allowable"),
            "caisson": (self._footing, "section length pressure allowable"),
        }
        for kind, (cells, heads) in tables.items():
            own = [element for element in self._result.records.values() if element.kind == kind]
            if own := sorted(own, key=lambda element: in_order(element.label)):
                verdicts = [self._verdict(element) for element in own]
                rows = [[e.label, self._on(e), *cells(e), *said] for e, (_, *said) in zip(own, verdicts, strict=True)]
                keys = ("element", "carries", *heads.split(), "highest", "status")
                about = self._labels["about_piles"] if kind == "pile" else ""
                statuses = tuple(verdict[0] for verdict in verdicts)
                kept = [n for n in range(len(keys)) if any(row[n] != _BLANK for row in rows)]
                rows, about = [[row[n] for n in kept] for row in rows], about * (keys.index("status") - 2 in kept)
                named = [self._labels[keys[n]] for n in kept]
                yield Listing(self._labels[f"table_{kind}"], named, rows, about, statuses)

    def _on(self, element: Element) -> str:
        carried = self._carried[element.id]
        standing = [other for other in carried if other.kind != "beam"] or carried
        return ", ".join(dict.fromkeys(other.label for other in standing)) or _BLANK

    def _verdict(self, element: Element) -> tuple[str, str, str]:
        """Its worst status, its highest utilisation, and that status in words with its items."""
        findings, lang = self._findings[element.id], self._result.lang
        status: str = min((f.status for f in findings), key=WORST_FIRST.index) if findings else "unchecked"
        grave = [finding for finding in findings if finding.severity == "critical" and finding.case]
        highest = max(grave, key=lambda finding: finding.utilisation or 0, default=None)
        items = sorted({finding.item for finding in findings if finding.item}, key=by_number)
        said = words.status_name(status, lang) + (f": {', '.join(items)}" if items else "")
        return status, (highest and utilisation(highest, lang)) or _BLANK, said

    def _governing(self, element: Element, rules: tuple[str, ...]) -> Finding | None:
        """Of the first of the rules that reached figures."""
        decided = [f for f in self._findings[element.id] if f.rule in rules and f.utilisation is not None]
        return min(decided, key=lambda f: (rules.index(f.rule), -(f.utilisation or 0)), default=None)

    def _size(self, element: Element) -> str:
        if not (section := element.section):
            return _BLANK
        width, height = (_measure(side, 100, "", self._result) for side in (section.width, section.height))
        return f"Ø {width} cm" if section.is_round else f"{width} × {height} cm"

    def _pile(self, pile: Element) -> list[str]:
        result, found = self._result, self._governing(pile, _PILE_RULES)
        figures = [_BLANK] * 3
        if found and found.rule == _PILE_RULES[0]:
            steps = {step.name: step for step in result.calculation(found).steps}
            figures = [
                _measure(steps[n].value, 1, steps[n].unit, result) if n in steps else _BLANK for n in ("P", "Rk")
            ]
            figures.append("{} ({})".format(*words.found_and_required(found, result.lang)))
        elif found:
            figures = [" ".join(words.found_and_required(found, result.lang)), _BLANK, _BLANK]
        kind = value_name("type", pile.type, result.lang) if pile.type else _BLANK
        borehole = ", ".join(pile.borehole or ()) or _BLANK
        return [self._size(pile), _measure(pile.length, 1, "m", result), kind, borehole, *figures]

    def _cap(self, cap: Element) -> list[str]:
        return [self._size(cap), _measure(cap.height, 100, "cm", self._result), str(len(cap.supported_by or ()))]

    def _footing(self, element: Element) -> list[str]:
        result, found = self._result, self._governing(element, _PRESSURE_RULES)
        depth = (element.length, 1, "m") if element.kind == "caisson" else (element.height, 100, "cm")
        pressures = [_measure(n, 1, found.unit, result) for n in (found.value, found.limit)] if found else [_BLANK] * 2
        return [self._size(element), _measure(*depth, result), *pressures]
