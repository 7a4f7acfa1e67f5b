"""Deflections of spans and panels under the quasi-permanent loads, with cracking and creep (NBR 6118, 17.3.2.1)."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import chain, groupby, pairwise
from typing import NamedTuple

import numpy as np

from nbrcheck.analysis.idealise import fck_of
from nbrcheck.analysis.joints import Joints
from nbrcheck.analysis.outcome import Array, Deflection, Support
from nbrcheck.analysis.parts import Part
from nbrcheck.analysis.span_loads import Stations
from nbrcheck.analysis.standards import Standards
from nbrcheck.model import Element

_MONTH = 30 * 86400.0
_ES, _FYD = 210e9, 500e6 / 1.15
#: The least ratio of steel, and how far its centre lies from the face.
_LEAST_STEEL, _STEEL_DEPTH = 0.0015, 0.04


class Bent(NamedTuple):
    """A rectangle that stands for a member's section, or for a metre of slab."""

    element: Element
    width: float
    depth: float
    inertia: float
    #: How much stiffer a slab cast with it may make it.
    flanged: float = 1.0


def long_term(
    standards: Standards,
    section: Bent,
    where: tuple[float, float, bool],
    sags: Sequence[float],
    moments: Sequence[float],
) -> Deflection:
    """`sags` are elastic, under the least loads and those given; `moments` are in service and ultimate."""
    element, (least, given), (moment, ultimate) = section.element, sags, moments
    if element.profile or element.material == "steel":
        return Deflection(*where, given, moment, np.inf, least, given)
    age = min((element.loading_age or _MONTH) / _MONTH, 70)
    creep = 1 + max(2 - 0.68 * 0.996**age * age**0.32, 0)
    fck = fck_of(element)
    cracking = 1.5 * standards.concrete("fctm", fck) * section.inertia / (section.depth / 2)
    inertia = section.inertia
    if moment > cracking:
        d, b = max(section.depth - _STEEL_DEPTH, 0.7 * section.depth), section.width
        steel = max(ultimate / (0.9 * d * _FYD), _LEAST_STEEL * b * section.depth)
        steel *= _ES / standards.concrete("Ecs", fck, element.rock)
        x = steel / b * ((1 + 2 * b * d / steel) ** 0.5 - 1)
        share = (cracking / moment) ** 3
        inertia = min(share * inertia + (1 - share) * (b * x**3 / 3 + steel * (d - x) ** 2), inertia)
    return Deflection(
        *where, given, moment, cracking, creep * least / section.flanged, creep * given * section.inertia / inertia
    )


class Curve(NamedTuple):
    """Along one beam: its stations; its sags under both levels of load; and its moments, in service and ultimate."""

    x: list[float]
    least: list[float]
    given: list[float]
    service: list[float]
    ultimate: list[float]


def sag_lines(stations: Stations, curvatures: Array, ends: Array) -> Array:
    """Downward, by station, of bars whose two ends go down by `ends`."""
    counts = np.bincount(stations.bar)
    # A row for each bar, which repeats its last station to fill it.
    padded = (np.cumsum(counts) - counts)[:, None] + np.minimum(np.arange(counts.max()), counts[:, None] - 1)
    x, curvatures = stations.x[padded], curvatures[padded]
    steps = np.diff(x)
    slopes = np.cumsum((curvatures[:, 1:] + curvatures[:, :-1]) / 2 * steps, axis=1)
    rises = slopes * steps - (curvatures[:, :-1] / 6 + curvatures[:, 1:] / 3) * steps**2
    up, t = np.insert(np.cumsum(rises, axis=1), 0, 0, axis=1), x / x[:, -1:]
    sags = ends[:, :1] * (1 - t) + (ends[:, 1:] + up[:, -1:]) * t - up
    return np.asarray(sags[np.arange(counts.max()) < counts[:, None]])


def runs_of(
    beams: Sequence[Part], joints: Joints, supports: Mapping[Part, list[Support]]
) -> Iterator[list[tuple[Part, bool]]]:
    """The pieces that make one beam between supports, in order, each with whether it runs backwards."""
    following: dict[tuple[Part, bool], tuple[Part, bool]] = {}
    for ports in joints.splices:
        if not any(s.start - 0.1 <= port.s <= s.end + 0.1 for port in ports for s in supports[port.part]):
            first, second = ((port.part, port.s > port.part.length / 2) for port in ports)
            following[first], following[second] = second, first
    seen: set[Part] = set()
    for start in ((beam, far) for beam in beams for far in (False, True) if (beam, far) not in following):
        run, piece = [], start
        while piece[0] not in seen:
            seen.add(piece[0])
            run.append(piece)
            piece = following.get((piece[0], not piece[1]), piece)
        if run:
            yield run


def spans_of(
    run: list[tuple[Part, bool]], curves: Mapping[Part, Curve], supports: Mapping[Part, list[Support]]
) -> Iterator[tuple[Part, tuple[float, float, bool], list[float], list[float]]]:
    """For each piece in each span: its worst place, the span and whether it is a cantilever; sags; moments."""
    places, owners, held, offset = [], [], [], 0.0
    for part, backwards in run:
        x = curves[part].x
        sense, zero = (-1, x[-1]) if backwards else (1, x[0])
        places += [offset + sense * (at - zero) for at in x]
        owners += [part] * len(x)
        held += [offset + sense * (min(max((s.start + s.end) / 2, x[0]), x[-1]) - zero) for s in supports[part]]
        offset += x[-1] - x[0]
    whole = Curve(*(list(chain(*each)) for each in zip(*(curves[part] for part, _ in run), strict=True)))
    for a, b in pairwise(sorted({0.0, offset, *held})):
        roots = [_nearest(places, end) for end in (a, b) if end in held]
        shares = {n: (at - a) / (b - a) for n, at in enumerate(places) if a - 1e-6 <= at <= b + 1e-6}
        if b - a < 0.3 or not roots or len(shares) < 2:
            continue
        least, given = (
            {n: sags[n] - sags[roots[0]] * (1 - t) - sags[roots[-1]] * t for n, t in shares.items()}
            for sags in (whole.least, whole.given)
        )
        worst, is_cantilever = max(given, key=given.__getitem__), len(roots) == 1
        moments = ([each[n] for n in shares] for each in (whole.service, whole.ultimate))
        bending = [max(-min(each) if is_cantilever else max(each), 0.0) for each in moments]
        for part, own in groupby(shares, owners.__getitem__):
            where = whole.x[max(own, key=given.__getitem__)], b - a, is_cantilever
            yield part, where, [max(least[worst], 0.0), max(given[worst], 0.0)], bending


def _nearest(places: list[float], place: float) -> int:
    gaps = [abs(each - place) for each in places]
    return gaps.index(min(gaps))
