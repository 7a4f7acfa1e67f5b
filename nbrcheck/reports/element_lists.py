"""Lists of elements as people read them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

from nbrcheck.checks.result import Result
from nbrcheck.model.text import shortened
from nbrcheck.reports import words

_LONGEST_NAME = 120


def name_of(element: str, result: Result) -> str:
    return names_of([element], result, 1)


def names_of(elements: Iterable[str], result: Result, most: int) -> str:
    """As in `V1, V2 (Ground); 3 × V7 (Roof) and 12 more`."""
    known = (result.elements_by_id[element] for element in dict.fromkeys(elements))
    counts = Counter((element.storey, element.name) for element in known)
    storeys: dict[str | None, list[str]] = {}
    for (storey, name), times in list(counts.items())[:most]:
        name = name if len(name) <= _LONGEST_NAME else name[:_LONGEST_NAME] + "…"
        storeys.setdefault(storey, []).append(name if times == 1 else f"{times} × {name}")
    listed = "; ".join(shortened(names) + (f" ({storey})" if storey else "") for storey, names in storeys.items())
    if rest := sum(list(counts.values())[most:]):
        return f"{listed} {words.labels(result.lang)['and_more'].format(n=words.count(rest, result.lang))}"
    return listed
