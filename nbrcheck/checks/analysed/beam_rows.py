"""The rows of forces that can govern a beam."""

from __future__ import annotations

from itertools import pairwise
from typing import Any

import numpy as np

from nbrcheck.analysis.outcome import Array, Indices, MemberForces, Outcome, Support
from nbrcheck.checks.analysed.trials import MX, MY, VX, VY, Cases, N, T, Trial, row_of
from nbrcheck.checks.ledger.materiality import negligible
from nbrcheck.model import Element, ForceRow
from nbrcheck.model.forces import AXES
from nbrcheck.model.graph import Graph

NEAR = 1e-4
#: In depths: how far a span reaches into its supports (NBR 6118, 14.6.2.4), and half an effective depth.
_INTO_SUPPORT, _HALF_D = 0.3, 0.45
#: The least share of a hogging moment that any redistribution leaves (14.6.4.3).
_LEAST_DELTA = 0.75


def depth_of(beam: Element) -> float:
    return (beam.section and beam.section.height) or (beam.profile and beam.profile.height) or 0.0


def clear_stretches(member: MemberForces) -> list[Indices]:
    """The stations of each span or cantilever, from face to face."""
    x, found = member.x, []
    faces = [-np.inf, *(face for each in member.supports for face in (each.start, each.end)), np.inf]
    for start, end in zip(faces[::2], faces[1::2], strict=True):
        inside = np.flatnonzero((x >= start - NEAR) & (x <= end + NEAR))
        if len(inside) > 2 and x[inside[1]] <= start + NEAR:
            inside = inside[1:]
        if len(inside) > 2 and x[inside[-2]] >= end - NEAR:
            inside = inside[:-1]
        if len(inside) > 1 and x[inside[-1]] - x[inside[0]] > 100 * NEAR:
            found.append(inside)
    return found


def spans_between(member: MemberForces) -> list[tuple[Support, Support, Indices]]:
    """Those of the clear stretches that have a support at each end."""
    return [
        (left, right, stations)
        for stations in clear_stretches(member)
        for left, right in pairwise(member.supports)
        if left.end - NEAR <= member.x[stations[0]] and member.x[stations[-1]] <= right.start + NEAR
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
    small, design = negligible(beam, ()), cases.flat("uls")
    peaks = np.abs(design).max(axis=(0, 1))
    others = [n for n in (N, VX, MY, T) if peaks[n] > small[AXES[n]] and (n != T or cases.needs_torsion(small["T"]))]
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
    x, moments = member.x, cases.values[..., MX]
    spanned = np.ones(len(x), bool)
    for span in beam.spans or ():
        spanned[(x >= span.start - NEAR) & (x <= span.end + NEAR)] = not span.cantilever
    spanned &= not beam.cantilever and bool(beam.spans or len(member.supports) > 1)
    hinged = np.zeros(len(x), bool)
    for left, right, stations in spans_between(member):
        middle = (left.end + right.start) / 2
        hinged[stations] = [not _goes_on(beam, member, left if at < middle else right) for at in x[stations]]
    sagging = np.maximum(moments, 0)
    cases.values[..., MX] = np.minimum(moments, 0) * np.where(spanned, _LEAST_DELTA, 1)
    cases.shed(MX, hinged)
    cases.values[..., MX] += sagging
    for component in (N, VX, MY, T):
        cases.shed(component)
    # A deflection comes from a whole diagram, and grows as hogging is shed: take the model that sags least.
    lasting = cases.of("quasi_permanent")
    stiffest = cases.family[..., MX][:, lasting].max(axis=(1, 2), initial=0).argmin()
    cases.values[0, lasting] = cases.family[stiffest, lasting]


def _continuity(cases: Cases, member: MemberForces, beam: Element, model: int) -> float:
    """What a model with semi-rigid joints keeps of a continuous beam's hogging: it has redistributed the rest."""
    if cases.outcome.models[model].name != "semi_rigid":
        return 1.0
    hogging = -cases.family[..., MX][:, cases.of("quasi_permanent")].min(axis=1, initial=0)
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
    x, values, lasting = member.x, cases.values[0], cases.of("quasi_permanent")
    design = cases.of("uls")

    def lift(support: Support, station: int) -> Array:
        """Of the gravity moment alone, since the frame needs that of the wind."""
        near = [beam, *(e for name in support.by for e in graph.carried(graph.elements[name]) if e.kind == "beam")]
        if not lasting or any(span.cantilever for each in near for span in each.spans or ()):
            return np.zeros(len(design))
        gravity = 1.4 * max(-values[lasting, station, MX].min(), 0)
        found: Array = share * np.clip(-values[design, station, MX], 0, gravity if _has_wind(cases) else np.inf)
        return found

    for left, right, stations in spans_between(member):
        a, b = lift(left, stations[0]), lift(right, stations[-1])
        slope = (b - a) / (right.start - left.end)
        first, last = ((each.start + each.end) / 2 for each in (left, right))
        inside = np.flatnonzero((x > first + NEAR) & (x < last - NEAR))
        ends = [*np.flatnonzero(abs(x - first) <= NEAR)[-1:], *np.flatnonzero(abs(x - last) <= NEAR)[:1]]
        own = np.union1d(inside, np.array(ends, np.intp))
        values[np.array(design)[:, None], own, MX] += a[:, None] + np.outer(slope, x[own] - left.end)
        values[np.array(design)[:, None], own, VY] += slope[:, None]


def _round_peaks(cases: Cases, member: MemberForces, beam: Element) -> None:
    """NBR 6118, 14.6.3: over a narrow inner support the peak drops by R t / 8, half way to the moment at its face."""
    x, moments = member.x, cases.values[..., MX]
    for support in member.supports:
        inside = np.flatnonzero((x > support.start + NEAR) & (x < support.end - NEAR))
        faces = np.flatnonzero((abs(x - support.start) <= NEAR) | (abs(x - support.end) <= NEAR))
        narrow = support.end - support.start <= 2 * _INTO_SUPPORT * depth_of(beam)
        if len(faces) and narrow and beam.material == "concrete" and _goes_on(beam, member, support):
            peaks, face = moments[..., inside], moments[..., faces].min(axis=-1, keepdims=True)
            moments[..., inside] = np.where(peaks < np.minimum(face, 0), (peaks + face) / 2, peaks)


def _has_wind(cases: Cases) -> bool:
    return any(each.shear for each in cases.outcome.sway)


def _relieve(cases: Cases, member: MemberForces, graph: Graph, depth: float) -> None:
    """NBR 6118, 17.4.1.2.1: for the stirrups, the shear beside a direct support is that at d/2 from it."""
    x, shears = member.x, cases.values[..., VY]
    direct = [each for each in member.supports if any(graph.elements[name].kind != "beam" for name in each.by)]
    for stations in clear_stretches(member):
        for support in direct:
            for face, at in ((support.end, stations[0]), (support.start, stations[-1])):
                if abs(x[at] - face) <= NEAR:
                    cut = face + _HALF_D * depth * (1 if at == stations[0] else -1)
                    there = np.array([abs(np.interp(cut, x[stations], row[stations])) for row in shears[0]])[:, None]
                    beside = stations[abs(x[stations] - face) < _HALF_D * depth]
                    shears[0][:, beside] = np.clip(shears[0][:, beside], -there, there)


def checked_stations(member: MemberForces, depth: float) -> Indices:
    """All but those deeper in a support than the span reaches."""
    x, kept = member.x, np.ones(len(member.x), bool)
    for support in member.supports:
        kept &= np.minimum(x - support.start, support.end - x) <= _INTO_SUPPORT * depth + 10 * NEAR
    return np.flatnonzero(kept if kept.any() else ~kept)


def place_of(member: MemberForces, element: Element, station: int) -> float:
    return round(min(max(member.x.item(station), 0.0), element.length or np.inf), 4)


def _envelope(cases: Cases, member: MemberForces, beam: Element, others: list[int], noise: float) -> list[ForceRow]:
    """The extremes at every station where the bars change along the beam; else only those of each span and support."""
    stations = checked_stations(member, 0.0 if cases.trial.is_least else depth_of(beam))
    stretches = clear_stretches(member)
    clear = np.isin(np.arange(len(member.x)), np.concatenate(stretches or [stations]))
    if any(group.start is not None or group.end is not None for group in beam.reinforcement or ()):
        zones = [stations[n : n + 1] for n in range(len(stations))]
    else:
        cuts = [member.x[each[[0, -1]]].mean() for each in stretches]
        cuts += [(each.start + each.end) / 2 for each in member.supports]
        zone = np.searchsorted(sorted(cuts), member.x[stations])
        zones = [stations[zone == n] for n in np.unique(zone)]
    rows = []
    for state in ("uls", "frequent", "quasi_permanent"):
        values = cases.flat(state).copy()
        if not len(values):
            continue
        values[..., MX] *= np.abs(values[..., MX]) > min(noise, 0.05 * np.abs(values[..., MX]).max())
        values[:, ~clear, VY] = 0
        scores = [values[..., MX], -values[..., MX]]
        if state == "uls":
            scores += [np.abs(values[..., n]) for n in (VY, *others) if n != N]
            scores += [values[..., N], -values[..., N]] * (N in others)
        if state == "quasi_permanent":
            picked = {(n, int(values[..., MX].max(axis=1).argmax())) for n in stations.tolist()}
        else:
            picked = {pick for score in scores for pick in _peaks(score, zones)} or {(stations.item(0), 0)}
        headings = {case: cases.heading(state, case) for _, case in picked}
        for station, case in sorted(picked):
            kept = [MX, *[VY] * bool(clear[station]), *others] if state == "uls" else [MX, *[N] * (N in others)]
            rows.append(row_of(headings[case], place_of(member, beam, station), values[case, station], kept))
    return rows


def _peaks(score: Array, zones: list[Indices]) -> list[tuple[int, int]]:
    """In each zone, the station and the case of the greatest score, if it is above zero."""
    best, most = score.argmax(axis=0).tolist(), score.max(axis=0).tolist()
    tops = (max(zone.tolist(), key=most.__getitem__) for zone in zones)
    return [(station, best[station]) for station in tops if most[station] > 0]


def _whole_diagrams(
    cases: Cases, member: MemberForces, beam: Element, others: list[int], noise: float
) -> list[ForceRow]:
    """A steel beam's buckling depends on the shape of its diagram."""
    values, stations = cases.flat("uls"), checked_stations(member, np.inf)
    scores = [sign * values[..., n] for n in (MX, VY, *others) for sign in (1, -1)]
    return [
        row_of(heading, place_of(member, beam, station), values[case, station], [MX, VY, *others])
        for case in sorted({int(score.max(axis=1).argmax()) for score in scores})
        for heading in [cases.heading("uls", case)]
        for station in stations.tolist()
    ]
