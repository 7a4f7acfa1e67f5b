"""A declared span, continuity or buckling length, against what the geometry gives."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.model import Element
from nbrcheck.model.position import Panel, Span
from nbrcheck.model.text import Text

_LENGTH = Text(
    "`{field}` is {given} m, and the geometry gives {found} m", "`{field}` vale {given} m, e a geometria dá {found} m"
)
_FLAG = Text(
    "`{field}` is {given}, and the geometry shows otherwise", "`{field}` vale {given}, e a geometria mostra o contrário"
)
#: What two half supports add to a clear length, in metres.
_SUPPORTS = 1.0
_BUCKLING = {"effective_length": "xy", "effective_length_x": "x", "effective_length_y": "y"}


def _declared(element: Element) -> dict[str, Any]:
    """Taken past the ledger: an audit of a field is no check that uses it."""
    values = element.__dict__
    if not (values["lifts"] or values["spans"] or values["panels"]):
        return {}
    names = _BUCKLING if values["lifts"] else ("span", "cantilever", "continuous")
    return {name: values[name] for name in names if values[name] is not None and name not in (element.measured or ())}


@function
def layout_differs(context: Context, element: Element, slack: float) -> bool:
    """Lengths agree within the share `slack`. The finding names what does not."""
    found = list(_contradictions(element, slack))
    if element.material != "steel":
        found += _differences(element, slack)
    for text in found:
        context.assume(text)
    return bool(found)


def _contradictions(element: Element, slack: float) -> Iterator[Text]:
    """A length shorter than the member's other sizes shortens its buckling, and a longer span eases its deflection."""
    if element.global_id or not element.length or element.kind == "slab":
        return
    along = sum(math.dist(a, b) for a, b in pairwise(element.axis or ()))
    longest = max(along, element.height or 0 if element.kind == "column" else 0)
    if longest > (1 + slack) * element.length + _SUPPORTS:
        yield _LENGTH.fill(field="length", given=element.length, found=longest)
    # A piece of a beam is shorter than the span that was measured across its pieces.
    if "span" not in (element.measured or ()) and (element.span or 0) > (1 + slack) * element.length + _SUPPORTS:
        yield _LENGTH.fill(field="span", given=element.span, found=element.length)


def _differences(element: Element, slack: float) -> Iterator[Text]:
    parts: list[Span | Panel] = [*(element.spans or ()), *(panel for panel in element.panels or () if panel.span)]
    lengths = [span.length for span in element.spans or ()] or [p.span for p in element.panels or () if p.span]
    for name, given in _declared(element).items():
        if name in _BUCKLING:
            # No restraint makes it shorter than the clear length; only the longest lift can be meant.
            ways = (
                _BUCKLING[name]
                if name != "effective_length"
                else [w for w in "xy" if f"{name}_{w}" not in _declared(element)]
            )
            clear = max((getattr(lift, f"clear_{way}") for lift in element.lifts or () for way in ways), default=0.0)
            if given < (1 - slack) * clear:
                yield _LENGTH.fill(field=name, given=given, found=clear)
        elif not parts:
            continue
        elif name == "span":
            # Designers also measure between the supports' axes, which is a little longer.
            if not (1 - slack) * max(lengths) <= given <= (1 + slack) * max(lengths) + 0.5:
                yield _LENGTH.fill(field=name, given=given, found=max(lengths))
        elif name == "cantilever" and given not in [part.cantilever for part in parts]:
            yield _FLAG.fill(field=name, given=str(given).lower())
        elif name == "continuous" and given and not any(part.continuous for part in parts):
            yield _FLAG.fill(field=name, given="true")
