"""The rows of forces that can govern a column, a brace or a wall, and the foundation under it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import reduce
from itertools import product

import numpy as np

from nbrcheck.analysis.outcome import Array, MemberForces, Outcome
from nbrcheck.checks.analysed.beam_rows import NEAR, clear_stretches, places_of
from nbrcheck.checks.analysed.trials import MX, MY, VX, VY, Cases, Columns, N, T, Trial, columns_of
from nbrcheck.checks.ledger.materiality import negligible
from nbrcheck.model import Element, ForceRow

_TURNS = np.linspace(0, 2 * np.pi, 16, endpoint=False)
#: Directions in the space of N, Mx and My, each as a stress. The cases farthest along them enclose the others.
_DIRECTIONS = np.array(
    [(n, np.cos(turn), np.sin(turn)) for n in (-2, -0.7, -0.2, 0.3, 1, 3) for turn in _TURNS] + [(1, 0, 0), (-1, 0, 0)]
)
#: A foundation is tried as this deep and this wide, in metres, to find the cases that can govern it.
_LEVERS, _BASE = (0.0, 1.5), 1.0
#: A column's torque is one of compatibility while it is within this many times the ledger's: far from cracking it.
_UNCRACKED = 6
FOOT_STATES = ("uls", "characteristic", "quasi_permanent")


def column_cases(outcome: Outcome, element: Element, trial: Trial) -> Cases:
    cases = Cases(outcome, outcome.members[element.id].forces, trial)
    if trial.is_least:
        cases.shed([VX, VY, MX, MY, T])
    return cases


def cases_at_foot(cases: Cases, element: Element, state: str) -> set[int]:
    """A foundation takes the lowest row of every case, so those of the lifts must reach the foot too."""
    foot = cases.by_component(state)[:, :1]
    if not foot.size:
        return set()
    if state == "quasi_permanent":
        return {int(foot[N].argmax())}
    found = _extremes(foot)
    if state == "uls":
        found.update(*(each for _, each in _cases_of_lifts(cases, element, cases.by_component(state))))
    for lever in _LEVERS:
        lower = foot.copy()
        lower[MX] += lever * foot[VY]
        lower[MY] += lever * foot[VX]
        found |= _enclosing(lower, _BASE, _BASE)
    return found


def _cases_of_lifts(cases: Cases, element: Element, design: Array) -> Iterator[tuple[list[int], set[int]]]:
    """The stations of each lift, and the design cases that can govern it."""
    member = cases.outcome.members[element.id]
    sides = _sides(element, member)
    for stations in _lifts(member, element, design):
        values = design.take(stations, axis=1)
        yield stations, _enclosing(values, *sides) | _extremes(values)


def column_rows(cases: Cases, element: Element, at_foot: Mapping[str, set[int]], shear_sign: float) -> list[ForceRow]:
    """Both ends of each lift in each case that can govern it, and the foot in the cases `at_foot`."""
    member, design = cases.outcome.members[element.id], cases.by_component("uls")
    twisted = not member.width and cases.needs_torsion(_UNCRACKED * negligible(element, ())["T"])
    kept = [N, VX, VY, MX, MY, *[T] * bool(twisted)]
    wanted = defaultdict(set, {state: {(case, 0) for case in found} for state, found in at_foot.items() if found})
    for stations, found in _cases_of_lifts(cases, element, design):
        wanted["uls"].update(product(found | at_foot.get("uls", set()), stations))
    if member.width and (bent := np.abs(cases.by_component("frequent", [MX])[0])).size:
        wanted["frequent"] |= {(int(bent[n].argmax()), n) for n in (0, int(bent.max(axis=1).argmax()))}
    places, rows = places_of(member, element, range(len(member.x))), []
    for state, pairs in sorted(wanted.items()):
        picked, stations = map(list, zip(*sorted(pairs), strict=True))
        forces = (design if state == "uls" else cases.by_component(state))[:, stations, picked]
        forces[VX : VY + 1] *= shear_sign
        columns = cases.headings(state, picked) | {"x": [places[n] for n in stations]}
        if member.width:
            rows += _strips(columns, forces, member.width, cases.trial)
        else:
            rows += ForceRow.of_columns(columns | columns_of(kept, forces[: len(kept)]))
    return rows + _in_bare_lifts(element, rows)


def _in_bare_lifts(element: Element, rows: list[ForceRow]) -> list[ForceRow]:
    """A lift that the frame does not reach, as below a raft, takes the forces of the nearest section."""
    if len(element.lifts or ()) < 2:
        return []
    places, found = {row.x or 0.0 for row in rows}, []
    for lift in element.lifts or ():
        if not any(lift.start + NEAR < x < lift.end - NEAR for x in places):
            middle = (lift.start + lift.end) / 2
            nearest = min(places, key=lambda x: abs(x - middle))
            found += [row.combined({**row.__dict__, "x": middle}, False) for row in rows if row.x == nearest]
    return found


def _strips(headings: Columns, forces: Array, width: float, trial: Trial) -> list[ForceRow]:
    """A wall's moment in its plane loads the metre at each end. Only its mean load is sure to reach the ground."""
    strip = forces / width
    edge = (not trial.ground) * 6 * abs(forces[MY]) / width**2 * max(1 - 1 / width, 0.5)
    differs = (edge > 0.02 * abs(strip[N])).tolist()
    ends = [(n, *end) for n, two in enumerate(differs) for end in ((("+", 1), ("−", -1)) if two else (("", 1),))]
    columns = {field: [values[n] for n, _, _ in ends] for field, values in headings.items()}
    columns["case"] = [f"{headings['case'][n]} {name}".rstrip() for n, name, _ in ends]
    strip = strip[: MX + 1, [n for n, _, _ in ends]]
    strip[N] += [sign * edge[n] for n, _, sign in ends]
    return ForceRow.of_columns(columns | columns_of([N, VX, VY, MX], strip), per_metre=True)


def _lifts(member: MemberForces, element: Element, design: Array) -> Iterator[list[int]]:
    """The two ends of each, and the stations between them where the moments do not run straight."""
    for stations in clear_stretches(member) or [range(len(member.x))]:
        x, moments = member.x[stations.start : stations.stop], design[MX : MY + 1, stations.start : stations.stop]
        share = ((x - x[0]) / max(x[-1] - x[0], 1e-9))[:, None]
        off = np.abs(moments - moments[:, :1] * (1 - share) - moments[:, -1:] * share).max()
        straight = off <= 0.05 * np.abs(moments).max() and element.material != "steel"
        yield [stations[0], stations[-1]] if straight else list(stations)


def _sides(element: Element, member: MemberForces) -> tuple[float, float]:
    """Along x and along y."""
    if member.width:
        return member.width, element.thickness or 0.2
    shape = element.section or element.profile
    across = (shape and shape.diameter) or 0.3
    return (shape and shape.width) or across, (shape and shape.height) or across


def _enclosing(values: Array, along_x: float, along_y: float) -> set[int]:
    """`values` are by component, station and case."""
    stresses = np.array([values[N], values[MX] * (6 / along_y), values[MY] * (6 / along_x)])
    reach = reduce(np.maximum, (_DIRECTIONS @ each for each in stresses.swapaxes(0, 1)))
    # A case that only ties with one already taken adds nothing.
    close = reach >= reach.max(axis=1, keepdims=True) - 0.004 * np.abs(stresses).sum(axis=0).max()
    first = int(reach[-2].argmax())
    # From here on, only the directions that the first case leaves, and the cases that are close in one of them.
    close = close[~close[:, first]]
    cases = np.flatnonzero(close.any(axis=0))
    found, covers, left = {first}, close.T[cases] * 1.0, np.ones(len(close))
    while len(cases) and (counts := covers @ left)[best := counts.argmax()]:
        found.add(cases.item(best))
        left *= 1 - covers[best]
    return found


def _extremes(values: Array) -> set[int]:
    """The cases of the greatest shears and torque."""
    return set(np.abs(values[[VX, VY, T]]).max(axis=1).argmax(axis=1).tolist())
