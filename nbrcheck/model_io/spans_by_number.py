"""Forces that are given by span or lift, with `x` from the start of that one."""

from __future__ import annotations

import re
from collections.abc import Iterator

from nbrcheck.model import Element, ForceRow
from nbrcheck.model.record import fold
from nbrcheck.model.text import Text

_SUFFIX = re.compile(
    r"(.+?)[\s,;:/(-]+(?:v[aã]o|tramo|span|lance|lift|balan[cç]o|cantilever)\s*(\d{1,3})\)?", re.IGNORECASE
)
#: Where a named section lies, as a share of its span or lift.
_SECTIONS = {
    **dict.fromkeys(("inicio", "esq", "esquerda", "esquerdo", "apoioesquerdo", "start", "left", "base", "pe"), 0.0),
    **dict.fromkeys(("meio", "meiodovao", "centro", "vao", "mid", "middle", "midspan"), 0.5),
    **dict.fromkeys(("fim", "dir", "direita", "direito", "apoiodireito", "end", "right", "topo", "top"), 1.0),
}
#: How far past its span a section may lie, in m: to the axis of a wide support.
_SLACK = 0.75
_NO_SUCH = Text(
    "forces are given for span or lift {n} of {name}, which has {count}",
    "há esforços para o vão ou lance {n} de {name}, que tem {count}",
)
_PAST = Text(
    "x = {x} m lies outside span or lift {n} of {name}, which is {length} m long",
    "x = {x} m fica fora do vão ou lance {n} de {name}, que tem {length} m",
)


def split_span(name: str) -> tuple[str, int | None]:
    """`V12, vão 2` as the element and the span."""
    match = _SUFFIX.fullmatch(name.strip())
    return (match[1], int(match[2])) if match and int(match[2]) else (name, None)


def place_by_span(element: Element) -> Iterator[Text]:
    """Measure each such row's `x` from the start of the element, and yield what is wrong.

    Where the element's spans are not known, the row keeps its span in the name of its section, and has no `x`.
    """
    stretches = {each.number: (each.start, each.end) for each in element.spans or element.lifts or ()}
    for row in element.forces or ():
        if row.span is None:
            continue
        if stretches and row.span not in stretches:
            yield _NO_SUCH.fill(n=row.span, name=element.label, count=len(stretches))
            return
        if not stretches:
            if row.span > 1 or any(other.span != 1 for other in element.forces or ()):
                _unplace(row)
            continue
        start, end = stretches[row.span]
        if row.x is None and (share := _SECTIONS.get(fold(row.section or ""))) is not None:
            row.x = share * (end - start)
        if row.x is None:
            _unplace(row)
        elif not -_SLACK <= row.x <= end - start + _SLACK:
            yield _PAST.fill(x=row.x, n=row.span, name=element.label, length=end - start)
            return
        else:
            row.x += start


def _unplace(row: ForceRow) -> None:
    at = f"x = {row.x:.2f} m" if row.x is not None else None
    row.section, row.x = " ".join(filter(None, (f"{row.span}:", row.section, at))).rstrip(":"), None
