"""Lists of elements as people read them."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from functools import lru_cache

from nbrcheck.checks.result import ElementSummary, Result
from nbrcheck.model.text import Lang, shortened
from nbrcheck.reports import words

_LONGEST_NAME = 120
#: Fewer elements than this are named, even if they are all of their kind.
_FEW = 6


def is_member(element: ElementSummary) -> bool:
    """The works as a whole and the bars that lie in no member carry findings, and are not counted as elements."""
    return element.kind not in ("site", "loose_bars")


def called(element: ElementSummary, lang: Lang) -> str:
    name = element.name if is_member(element) else words.labels(lang)[f"the_{element.kind}"]
    return name if len(name) <= _LONGEST_NAME else name[:_LONGEST_NAME] + "…"


def name_of(element: str, result: Result) -> str:
    return names_of([element], result, 1)


def names_of(elements: Iterable[str], result: Result, most: int | None) -> str:
    """As in `V1, V2 (Ground); 3 × V7 (Roof) and 12 more`."""
    known = (result.elements_by_id[element] for element in dict.fromkeys(elements))
    counts = Counter((element.storey, called(element, result.lang)) for element in known)
    storeys: dict[str | None, list[str]] = {}
    for (storey, name), times in list(counts.items())[:most]:
        storeys.setdefault(storey, []).append(name if times == 1 else f"{times} × {name}")
    listed = "; ".join(shortened(names) + (f" ({storey})" if storey else "") for storey, names in storeys.items())
    if most is not None and (rest := sum(list(counts.values())[most:])):
        return f"{listed} {words.labels(result.lang)['and_more'].format(n=words.count(rest, result.lang))}"
    return listed


def all_names(elements: Iterable[str], result: Result) -> str:
    """Every one, with V2 before V10."""
    return names_of(sorted(elements, key=lambda each: in_order(result.elements_by_id[each].name)), result, None)


@lru_cache(maxsize=1 << 16)
def in_order(name: str) -> str:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(9), name.casefold())


class Roll:
    """Names many elements in few words, and leaves none out: `every beam (47); P1, P2 (Roof)`."""

    def __init__(self, result: Result) -> None:
        self._result = result
        self._totals = Counter((e.kind, storey) for e in result.elements for storey in {None, e.storey})

    def whole(self, elements: Iterable[str]) -> str:
        sets, rest = self._split(elements)
        return "; ".join(filter(None, (*sets, all_names(rest, self._result))))

    def brief(self, elements: Iterable[str], most: int) -> tuple[str, bool]:
        """The text, and whether it had to be cut short."""
        ids = list(dict.fromkeys(elements))
        sets, rest = self._split(ids)
        if len(sets) + len(rest) <= most:
            return "; ".join(filter(None, (*sets, all_names(rest, self._result)))), False
        return names_of(ids, self._result, most // 2), True

    def _split(self, elements: Iterable[str]) -> tuple[list[str], list[str]]:
        lang, sets = self._result.lang, []
        labels, rest = words.labels(lang), [self._result.elements_by_id[each] for each in dict.fromkeys(elements)]
        for by_storey in (False, True) if len(rest) >= _FEW else ():
            counts = Counter((e.kind, e.storey if by_storey else None) for e in rest)
            full = {
                key: n for key, n in counts.items() if _FEW <= n == self._totals[key] and f"every_{key[0]}" in labels
            }
            for (kind, storey), n in full.items():
                sets.append(f"{labels[f'every_{kind}']} ({', '.join(filter(None, (storey, words.count(n, lang))))})")
            rest = [e for e in rest if (e.kind, e.storey if by_storey else None) not in full]
        return sets, [element.id for element in rest]
