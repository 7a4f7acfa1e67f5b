"""The cross-section of the deck that a slab belongs to: as typed, or measured from its girders."""

from __future__ import annotations

import math
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from nbrcheck.analysis.outcome import Array
from nbrcheck.language.values import Missing
from nbrcheck.model import Element
from nbrcheck.model.graph import Graph
from nbrcheck.model.text import Text

#: Girders are in line within this distance, and parallel within this sine.
_IN_LINE, _PARALLEL = 0.15, 0.03
_NO_GIRDERS = Text(
    "the slab must be solid, on straight and parallel girders at least twice as long as they are apart",
    "a laje deve ser maciça, sobre longarinas retas e paralelas de comprimento ao menos o dobro do espaçamento",
)
_DIFFERS = Text("the geometry has a longer span, of {span} m", "a geometria tem um vão maior, de {span} m")
_OUT_OF_RANGE = Text(
    "the plate is for spans of 0.5 to {most} m, longer than the girders are wide, and for shorter cantilevers",
    "a placa vale para vãos de 0,5 a {most} m, maiores que a largura das longarinas, e para balanços menores",
)


class CrossSection(NamedTuple):
    """Places are measured across the deck, from one edge."""

    width: float
    girders: tuple[float, ...]
    girder_width: float | None
    cross_beams: float | None
    #: The part of the width that the slab takes.
    own: tuple[float, float]
    #: The direction in plan that runs across the girders, if measured.
    direction: float | None = None


def both_sides(values: list[float] | None) -> tuple[float, float] | None:
    return (values[0], values[-1]) if values else None


def cross_section(graph: Graph, slab: Element, longest: float) -> CrossSection:
    """Raises Missing where there is none, or a span or cantilever passes `longest`."""
    deck = slab.deck
    if deck and deck.spans:
        left, right = both_sides(deck.cantilevers) or (0.0, 0.0)
        girders = tuple(accumulate(deck.spans, initial=left))
        found = CrossSection(girders[-1] + right, girders, None, None, (0.0, girders[-1] + right))
        drawn = _longest_drawn(graph, slab)
        if drawn > 1.1 * max(deck.spans):
            raise Missing("deck.spans", why=_DIFFERS.fill(span=drawn))
    elif deck and deck.cantilevers:
        raise Missing("deck.spans")
    else:
        found = _measured(graph, slab)
    if deck:
        found = found._replace(
            girder_width=deck.girder_width or found.girder_width, cross_beams=deck.cross_beams or found.cross_beams
        )
    spans = np.diff(found.girders)
    reach = max(spans.max(), found.girders[0], found.width - found.girders[-1])
    shortest = min(spans.min(), found.cross_beams or longest)
    if reach > longest or shortest < max(0.5, (found.girder_width or 0) + 0.3):
        raise Missing("deck.spans", why=_OUT_OF_RANGE.fill(most=longest))
    return found


def _longest_drawn(graph: Graph, slab: Element) -> float:
    try:
        return float(np.diff(_measured(graph, slab).girders).max())
    except Missing:
        return 0.0


def _ends(beam: Element) -> Array:
    return np.array(beam.axis)[:, :2]


def _deck_of(graph: Graph, slab: Element) -> tuple[list[Element], list[Element]]:
    """The slabs that share beams with it, from one to the next, and those beams. A wall counts as one."""
    slabs, beams = {slab.id: slab}, dict[str, Element]()
    waiting = [slab]
    for each in waiting:
        for beam in graph.supports(each):
            if beam.kind in ("beam", "wall") and beam.axis and beams.setdefault(beam.id, beam) is beam:
                fresh = [e for e in graph.carried(beam) if e.kind == "slab" and e.outline and e.id not in slabs]
                slabs |= {e.id: e for e in fresh}
                waiting += fresh
    return list(slabs.values()), [beam for beam in beams.values() if np.ptp(_ends(beam), axis=0).any()]


def _measured(graph: Graph, slab: Element) -> CrossSection:
    """The traffic runs the way of the greatest length of beams."""
    if not slab.outline:
        raise Missing("deck.spans")
    slabs, beams = _deck_of(graph, slab)
    chords = np.array([_ends(beam)[-1] - _ends(beam)[0] for beam in beams]).reshape(-1, 2)
    lengths = np.maximum(np.hypot(*chords.T), 1e-6)
    if len(beams) < 2 or slab.ribs or any(each.kind == "column" for each in graph.supports(slab)):
        raise Missing("deck.spans", why=_NO_GIRDERS)
    ways = chords / lengths[:, None]
    parallel = abs(ways @ (ways[:, ::-1] * [1, -1]).T) < _PARALLEL
    first = int((parallel @ lengths + 1e-3 * lengths).argmax())
    along, across = ways[first], ways[first, ::-1] * [1, -1]
    girders = [beam for beam, is_one in zip(beams, parallel[first], strict=True) if is_one]
    places = _lines([float((_ends(beam) @ across).mean()) for beam in girders])
    corners = np.concatenate([np.array(each.outline)[:, :2] for each in slabs])
    bent = any(np.ptp(_ends(beam) @ across) > 2 * _IN_LINE for beam in girders)
    if len(places) < 2 or bent or np.ptp(corners @ along) < 2 * np.diff(places).max():
        raise Missing("deck.spans", why=_NO_GIRDERS)
    low, high = min((corners @ across).min(), places[0]), max((corners @ across).max(), places[-1])
    widths = [w for e in girders if (w := _top_width(e))]
    others = [beam for beam, is_one in zip(beams, parallel[first], strict=True) if not is_one]
    bays = np.diff(_lines([float((_ends(beam) @ along).mean()) for beam in others]))
    own = np.array(slab.outline)[:, :2] @ across - low
    return CrossSection(
        round(float(high - low), 2),
        tuple(round(float(place - low), 2) for place in places),
        round(max(widths), 2) if len(widths) == len(girders) else None,
        round(float(bays.max()), 2) if len(others) and len(bays) else None,
        (float(own.min()), float(own.max())),
        math.atan2(across[1], across[0]),
    )


def _top_width(girder: Element) -> float | None:
    if girder.kind == "wall":
        return girder.thickness
    return (girder.section.flange_width or girder.section.width) if girder.section else None


def _lines(places: list[float]) -> list[float]:
    ordered = sorted(places)
    return [place for n, place in enumerate(ordered) if not n or place - ordered[n - 1] > _IN_LINE]
