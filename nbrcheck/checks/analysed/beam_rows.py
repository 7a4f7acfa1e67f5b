"""The rows of forces that can govern a beam."""

from __future__ import annotations

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from itertools import groupby, pairwise
from typing import Any

import numpy as np

from nbrcheck.analysis.outcome import Array, Indices, MemberForces, Outcome, Support
from nbrcheck.checks.analysed.trials import MX, MY, VX, VY, Cases, N, T, Trial, columns_of
from nbrcheck.checks.ledger.materiality import negligible
from nbrcheck.model import Element, ForceRow
from nbrcheck.model.forces import AXES
from nbrcheck.model.graph import Graph

NEAR = 1e-4
#: In depths: how far a span reaches into its supports (NBR 6118, 14.6.2.4), and half an effective depth.
_INTO_SUPPORT, _HALF_D = 0.3, 0.45
#: The least share of a hogging moment that any redistribution leaves (14.6.4.3).
_LEAST_DELTA = 0.75
_OTHERS = [N, VX, MY, T]


def depth_of(beam: Element) -> float:
    return (beam.section and beam.section.height) or (beam.profile and beam.profile.height) or 0.0


def _between(x: list[float], start: float, end: float) -> range:
    """The stations from one place to another, both included."""
    return range(bisect_left(x, start - NEAR), bisect_right(x, end + NEAR))


def clear_stretches(member: MemberForces) -> list[range]:
    """The stations of each span or cantilever, from face to face."""
    x, found = member.x.tolist(), []
    faces = [-math.inf, *(face for each in member.supports for face in (each.start, each.end)), math.inf]
    for start, end in zip(faces[::2], faces[1::2], strict=True):
        inside = _between(x, start, end)
        if len(inside) > 2 and x[inside[1]] <= start + NEAR:
            inside = inside[1:]
        if len(inside) > 2 and x[inside[-2]] >= end - NEAR:
            inside = inside[:-1]
        if len(inside) > 1 and x[inside[-1]] - x[inside[0]] > 100 * NEAR:
            found.append(inside)
    return found


def spans_between(member: MemberForces) -> list[tuple[Support, Support, range]]:
    """Those of the clear stretches that have a support at each end."""
    return [
        (left, right, stations)
        for stations in clear_stretches(member)
        for left, right in pairwise(member.supports)
        if left.end - NEAR <= member.x.item(stations[0]) and member.x.item(stations[-1]) <= right.start + NEAR
    ]


def beam_fields(outcome: Outcome, graph: Graph, beam: Element, trial: Trial) -> dict[str, Any]:
    """Its rows, and the fields that go with them."""
    member = outcome.members[beam.id]
    cases = Cases(outcome, member.forces, trial)
    fields: dict[str, Any] = {}
    if trial.is_least:
        _shed(cases, member, beam)
    elif trial.model is not None and (delta := trial.delta * _continuity(cases, member, beam, trial.model)) < 1:
        _redistribute(cases, member, graph, beam, 1 - trial.delta)
        fields["redistribution"] = delta
        fields["sway"] = beam.sway or any((each.gamma_z or 2) > 1.1 for each in outcome.sway)
    if not trial.is_least:
        _round_peaks(cases, member, beam)
    if trial.relieved:
        _relieve(cases, member, graph, depth_of(beam))
    small, design = negligible(beam, ()), cases.by_component("uls", _OTHERS)
    peaks = zip(_OTHERS, np.abs(design, out=design).max(axis=(1, 2)).tolist(), strict=True)
    others = [n for n, peak in peaks if peak > small[AXES[n]] and (n != T or cases.needs_torsion(small["T"]))]
    if beam.material == "steel" and beam.deflection is None and not beam.deflections and len(member.deflections) == 1:
        sag = member.deflections[0]
        fields["deflection"] = trial.scale * (sag.least if trial.is_least else sag.greatest)
    pick = _whole_diagrams if beam.material == "steel" else _envelope
    return fields | {"forces": pick(cases, member, beam, others, small["Mx"])}


def _goes_on(beam: Element, member: MemberForces, support: Support) -> bool:
    """Whether the beam is continuous past one of its supports, in this piece or in another."""
    reach = depth_of(beam)
    if member.x[0] < support.start - reach and member.x[-1] > support.end + reach:
        return True
    return any(
        each.interior and each.start <= support.end + NEAR and each.end >= support.start - NEAR
        for each in beam.bearings or ()
    )


def _shed(cases: Cases, member: MemberForces, beam: Element) -> None:
    """A designer may hinge a span on an end support, and redistribute its other hogging moments."""
    x, moments = member.x.tolist(), cases.values[..., MX]
    kept, hinged = np.ones(len(x)), np.zeros(len(x), bool)
    if not beam.cantilever and (beam.spans or len(member.supports) > 1):
        kept[:] = _LEAST_DELTA
        for span in beam.spans or ():
            inside = _between(x, span.start, span.end)
            kept[inside.start : inside.stop] = 1 if span.cantilever else _LEAST_DELTA
    for left, right, stations in spans_between(member):
        middle = bisect_left(x, (left.end + right.start) / 2, stations.start, stations.stop)
        hinged[stations.start : middle] = not _goes_on(beam, member, left)
        hinged[middle : stations.stop] = not _goes_on(beam, member, right)
    sagging = np.maximum(moments, 0)
    moments[:] = np.minimum(moments, 0) * kept
    cases.shed([MX], hinged)
    moments += sagging
    cases.shed(_OTHERS)
    # A deflection comes from a whole diagram, and grows as hogging is shed: take the model that sags least.
    lasting = cases.of["quasi_permanent"]
    stiffest = cases.family[..., MX][:, lasting].max(axis=(1, 2), initial=0).argmin()
    cases.values[0, lasting] = cases.family[stiffest, lasting]


def _continuity(cases: Cases, member: MemberForces, beam: Element, model: int) -> float:
    """What a model with semi-rigid joints keeps of a continuous beam's hogging: it has redistributed the rest."""
    if cases.outcome.models[model].name != "semi_rigid":
        return 1.0
    hogging = -cases.family[..., MX][:, cases.of["quasi_permanent"]].min(axis=1, initial=0)
    rigid = np.delete(hogging, model, axis=0).min(axis=0)
    faces = [
        station
        for left, right, stations in spans_between(member)
        for support, station in ((left, stations[0]), (right, stations[-1]))
        if _goes_on(beam, member, support) and rigid[station] > 0.25 * rigid.max()
    ]
    return round(float(min([1.0, *(hogging[model, faces] / rigid[faces])])), 2)


def _redistribute(cases: Cases, member: MemberForces, graph: Graph, beam: Element, share: float) -> None:
    """Lift each span's diagram by a straight line, which keeps it in equilibrium with the same loads."""
    x, values, lasting = member.x, cases.values[0], cases.of["quasi_permanent"]
    design = values[cases.of["uls"]]

    def lift(support: Support, station: int) -> Array:
        """Of the gravity moment alone, since the frame needs that of the wind."""
        near = [beam, *(e for name in support.by for e in graph.carried(graph.elements[name]) if e.kind == "beam")]
        if not values[lasting].size or any(span.cantilever for each in near for span in each.spans or ()):
            return np.zeros(len(design))
        gravity = 1.4 * max(-values[lasting, station, MX].min(), 0)
        found: Array = share * np.clip(-design[:, station, MX], 0, gravity if _has_wind(cases) else np.inf)
        return found

    for left, right, stations in spans_between(member):
        a, b = lift(left, stations[0]), lift(right, stations[-1])
        slope = (b - a) / (right.start - left.end)
        first, last = ((each.start + each.end) / 2 for each in (left, right))
        inside = np.flatnonzero((x > first + NEAR) & (x < last - NEAR))
        ends = [*np.flatnonzero(abs(x - first) <= NEAR)[-1:], *np.flatnonzero(abs(x - last) <= NEAR)[:1]]
        own = np.union1d(inside, np.array(ends, np.intp))
        design[:, own, MX] += a[:, None] + np.outer(slope, x[own] - left.end)
        design[:, own, VY] += slope[:, None]


def _round_peaks(cases: Cases, member: MemberForces, beam: Element) -> None:
    """NBR 6118, 14.6.3: over a narrow inner support the peak drops by R t / 8, half way to the moment at its face."""
    x, moments, widest = member.x.tolist(), cases.values[..., MX], 2 * _INTO_SUPPORT * depth_of(beam)
    for support in member.supports if beam.material == "concrete" else ():
        if support.end - support.start <= widest and _goes_on(beam, member, support):
            start, end = (_between(x, face, face) for face in (support.start, support.end))
            if (start or end) and start.stop < end.start:
                peaks, face = moments[..., start.stop : end.start], moments[..., [*start, *end]].min(axis=-1)[..., None]
                np.copyto(peaks, (peaks + face) / 2, where=peaks < np.minimum(face, 0))


def _has_wind(cases: Cases) -> bool:
    return any(each.shear for each in cases.outcome.sway)


def _relieve(cases: Cases, member: MemberForces, graph: Graph, depth: float) -> None:
    """NBR 6118, 17.4.1.2.1: for the stirrups, the shear beside a direct support is that at d/2 from it."""
    x, shears = member.x, cases.values[..., VY]
    direct = [each for each in member.supports if any(graph.elements[name].kind != "beam" for name in each.by)]
    for stations in map(np.array, clear_stretches(member)):
        for support in direct:
            for face, at in ((support.end, stations[0]), (support.start, stations[-1])):
                if abs(x[at] - face) <= NEAR:
                    cut = face + _HALF_D * depth * (1 if at == stations[0] else -1)
                    between = np.interp(cut, x[stations], stations)
                    n, share = int(between), between % 1
                    before, after = shears[0, :, n], shears[0, :, min(n + 1, stations[-1])]
                    there = abs(before + share * (after - before))[:, None]
                    beside = stations[abs(x[stations] - face) < _HALF_D * depth]
                    shears[0][:, beside] = np.clip(shears[0][:, beside], -there, there)


def checked_stations(member: MemberForces, depth: float) -> Indices:
    """All but those deeper in a support than the span reaches."""
    x, reach = member.x.tolist(), _INTO_SUPPORT * depth + 10 * NEAR
    deep = {
        n
        for support in member.supports
        for n in _between(x, support.start, support.end)
        if x[n] - support.start > reach and support.end - x[n] > reach
    }
    return np.array([n for n in range(len(x)) if n not in deep] or range(len(x)))


def place_of(member: MemberForces, element: Element, station: int) -> float:
    return places_of(member, element, [station])[0]


def places_of(member: MemberForces, element: Element, stations: Iterable[int]) -> list[float]:
    x, length = member.x.tolist(), element.length or math.inf
    return [round(0.0 if x[n] < 0 else length if x[n] > length else x[n], 4) for n in stations]


def _envelope(cases: Cases, member: MemberForces, beam: Element, others: list[int], noise: float) -> list[ForceRow]:
    """The extremes at every station where the bars change along the beam; else only those of each span and support."""
    stations = checked_stations(member, 0.0 if cases.trial.is_least else depth_of(beam)).tolist()
    stretches, places = clear_stretches(member), places_of(member, beam, range(len(member.x)))
    clear = {n for each in stretches or [stations] for n in each}
    curtailed = any(group.start is not None or group.end is not None for group in beam.reinforcement or ())
    zones = None if curtailed else _zones(member, stations, stretches)
    rows = []
    for state in ("uls", "frequent", "quasi_permanent"):
        kept = [MX, VY, *others] if state == "uls" else [MX, *[N] * (N in others)]
        values = cases.by_component(state, kept)
        if not (count := values.shape[2]):
            continue
        moments, sizes = values[0], np.abs(values[0])
        moments *= sizes > min(noise, 0.05 * sizes.max())
        if state == "quasi_permanent":
            case = int(moments.max(axis=0).argmax())
            picked = [n * count + case for n in stations]
        else:
            picks = _peaks(moments, stations, zones) + _peaks(-moments, stations, zones)
            for n, each in zip(kept[1:], values[1:], strict=True) if state == "uls" else ():
                where = [station for station in stations if n != VY or station in clear]
                picks += [
                    p for score in ((each, -each) if n == N else (np.abs(each),)) for p in _peaks(score, where, zones)
                ]
            picked = sorted(set(picks)) or [stations[0] * count]
        columns = cases.headings(state, [each % count for each in picked])
        columns["x"] = [places[each // count] for each in picked]
        columns |= columns_of(kept, values.reshape(len(kept), -1).take(picked, axis=1))
        if state == "uls":
            columns["Vy"] = [
                V if each // count in clear else None for each, V in zip(picked, columns["Vy"], strict=True)
            ]
        rows += ForceRow.of_columns(columns)
    return rows


def _zones(member: MemberForces, stations: list[int], stretches: list[range]) -> dict[int, int]:
    """By station. A zone runs from the middle of a support to the middle of a span."""
    x = member.x.tolist()
    middles = [(x[each[0]] + x[each[-1]]) / 2 for each in stretches]
    cuts = sorted([*middles, *((each.start + each.end) / 2 for each in member.supports)])
    return {n: bisect_left(cuts, x[n]) for n in stations}


def _peaks(score: Array, stations: list[int], zones: dict[int, int] | None) -> list[int]:
    """In each zone, or at each station, the greatest score if it is above zero: its place in the flattened array."""
    best = score.argmax(axis=1) + np.arange(0, score.size, score.shape[1])
    most, places = score.take(best).tolist(), best.tolist()
    if zones is not None:
        stations = [max(zone, key=most.__getitem__) for _, zone in groupby(stations, zones.get)]
    return [places[n] for n in stations if most[n] > 0]


def _whole_diagrams(
    cases: Cases, member: MemberForces, beam: Element, others: list[int], noise: float
) -> list[ForceRow]:
    """A steel beam's buckling depends on the shape of its diagram."""
    kept, places = [MX, VY, *others], places_of(member, beam, range(len(member.x)))
    values = cases.by_component("uls", kept)
    picked = sorted({*values.max(axis=1).argmax(axis=1).tolist(), *values.min(axis=1).argmin(axis=1).tolist()})
    columns = cases.headings("uls", [case for case in picked for _ in places]) | {"x": places * len(picked)}
    return ForceRow.of_columns(columns | columns_of(kept, values[..., picked].swapaxes(1, 2).reshape(len(kept), -1)))
