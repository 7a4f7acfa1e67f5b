"""The assumptions that verdicts rest on. Sentences that differ only in their numbers count as one."""

from __future__ import annotations

import re
from collections import defaultdict
from typing import NamedTuple

from nbrcheck.checks.item_numbers import by_number
from nbrcheck.checks.result import Result
from nbrcheck.checks.wording import ADVICE
from nbrcheck.reports import words

#: A figure, or a mark such as `SP2` or `E1-2`.
_NUMBER = re.compile(r"\b[A-Z]+\d+(?:-\d+)*|\d+(?:[.,]\d+)*")


class Assumption(NamedTuple):
    #: Where the figures vary from one element to the next, each is a letter in brackets: `le = [a] m`.
    text: str
    #: The elements for each set of figures, which is written as `a = 2.8`; or for an empty text, if none vary.
    cases: dict[str, list[str]]
    items: list[str]
    #: The titles of the rules that made it.
    checks: list[str]

    @property
    def elements(self) -> list[str]:
        return list(dict.fromkeys(element for elements in self.cases.values() for element in elements))


def assumptions_of(result: Result) -> list[Assumption]:
    """Those behind an item come first, and then the most widespread."""
    elements: dict[str, dict[str, None]] = defaultdict(dict)
    makers: dict[str, set[tuple[str, str | None]]] = defaultdict(set)
    for finding in result.findings:
        for text in finding.assumptions if finding.status != "missing_data" else ():
            elements[text][finding.element] = None
            makers[text].add((finding.rule, finding.item))
    elements.pop(ADVICE(result.lang), None)
    alike: dict[tuple[str, ...], list[str]] = defaultdict(list)
    for text in elements:
        alike[tuple(_NUMBER.split(text))].append(text)
    found = []
    for pieces, texts in alike.items():
        figures = [_NUMBER.findall(text) for text in texts]
        varying = [n for n, column in enumerate(zip(*figures, strict=True)) if len(set(column)) > 1]
        letters = {place: chr(ord("a") + n % 26) for n, place in enumerate(varying)}
        slots = [f"[{letters[n]}]" if n in letters else figure for n, figure in enumerate(figures[0])]
        sentence = "".join(piece + slot for piece, slot in zip(pieces, [*slots, ""], strict=True))
        cases: dict[str, list[str]] = defaultdict(list)
        for text, own in zip(texts, figures, strict=True):
            cases["; ".join(f"{letter} = {own[n]}" for n, letter in letters.items())] += elements[text]
        numbers = sorted({number for text in texts for _, number in makers[text] if number}, key=by_number)
        titles = sorted({result.rules[rule].title for text in texts for rule, _ in makers[text]})
        found.append(Assumption(words.typeset_units(sentence), cases, numbers, titles))
    return sorted(found, key=lambda each: (not each.items, -sum(map(len, each.cases.values()))))
