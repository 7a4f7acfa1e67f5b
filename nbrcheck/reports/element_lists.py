"""Lists of elements as people read them."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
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
    """Names many elements in few words, and leaves none out: `every beam [47]; P1, P2 (Roof)`."""

    def __init__(self, result: Result) -> None:
        self._result = result
        self._alike: dict[tuple[str, str | None], list[str]] = defaultdict(list)
        for element in result.elements:
            for storey in {None, element.storey}:
                self._alike[element.kind, storey].append(element.id)

    def whole(self, elements: Iterable[str]) -> str:
        sets, rest = self._split(elements)
        return "; ".join(filter(None, (*sets, all_names(rest, self._result))))

    def brief(self, elements: Sequence[str], most: int) -> tuple[str, bool]:
        """The text, and whether it had to be cut short."""
        sets, rest = self._split(elements)
        if len(sets) > most // 2:
            return names_of(elements, self._result, most // 2), True
        cut = len(sets) + len(rest) > most
        named = names_of(rest, self._result, most // 3) if cut else all_names(rest, self._result)
        return "; ".join(filter(None, (*sets, named))), cut

    def _split(self, elements: Iterable[str]) -> tuple[list[str], list[str]]:
        """The kinds that are there whole or nearly, in the model or else on a storey; and the other elements."""
        result, sets = self._result, []
        labels, rest = words.labels(result.lang), {each: result.elements_by_id[each] for each in elements}
        for by_storey in (False, True) if len(rest) >= _FEW else ():
            for (kind, storey), n in Counter((e.kind, e.storey if by_storey else None) for e in rest.values()).items():
                alike = self._alike[kind, storey]
                if n >= _FEW * max(1, len(alike) - n) and len(alike) - n <= _FEW and f"every_{kind}" in labels:
                    others = all_names([each for each in alike if not rest.pop(each, None)], result)
                    where = ", ".join(filter(None, (storey, words.count(n, result.lang))))
                    sets.append(labels[f"every_{kind}"] + f" {labels['but']} {others}" * bool(others) + f" [{where}]")
        return sets, list(rest)
