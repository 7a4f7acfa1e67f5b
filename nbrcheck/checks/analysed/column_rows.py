"""The rows of forces that can govern a column, a brace or a wall, and the foundation under it."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from nbrcheck.analysis.outcome import Array, Indices, MemberForces, Outcome
from nbrcheck.checks.analysed.beam_rows import NEAR, clear_stretches, place_of
from nbrcheck.checks.analysed.trials import MX, MY, VX, VY, Cases, N, T, Trial, row_of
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
    for component in (VX, VY, MX, MY, T) if trial.is_least else ():
        cases.shed(component)
    return cases


def cases_at_foot(cases: Cases, element: Element, state: str) -> set[int]:
    """A foundation takes the lowest row of every case, so those of the lifts must reach the foot too."""
    foot = cases.flat(state)[:, :1]
    if not len(foot):
        return set()
    if state == "quasi_permanent":
        return {int(foot[:, 0, N].argmax())}
    found = _extremes(foot, (VX, VY, T))
    found.update(*(each for _, each in cases_of_lifts(cases, element) if state == "uls"))
    for lever in _LEVERS:
        lower = foot.copy()
        lower[..., MX] += lever * foot[..., VY]
        lower[..., MY] += lever * foot[..., VX]
        found |= _enclosing(lower, _BASE, _BASE)
    return found


def cases_of_lifts(cases: Cases, element: Element) -> list[tuple[Indices, set[int]]]:
    """The stations of each lift, and the design cases that can govern it."""
    member, design = cases.outcome.members[element.id], cases.flat("uls")
    sides = _sides(element, member)
    return [
        (stations, _enclosing(design[:, stations], *sides) | _extremes(design[:, stations], (VX, VY, T)))
        for stations in _lifts(member, element, design)
    ]


def column_rows(cases: Cases, element: Element, at_foot: Mapping[str, set[int]], shear_sign: float) -> list[ForceRow]:
    """Both ends of each lift in each case that can govern it, and the foot in the cases `at_foot`."""
    member = cases.outcome.members[element.id]
    twisted = not member.width and cases.needs_torsion(_UNCRACKED * negligible(element, ())["T"])
    kept = [N, VX, VY, MX, MY, *[T] * bool(twisted)]
    wanted: set[tuple[str, int, int]] = {(state, case, 0) for state, found in at_foot.items() for case in found}
    for stations, found in cases_of_lifts(cases, element):
        found |= at_foot.get("uls", set())
        wanted |= {("uls", case, n) for case in found for n in stations.tolist()}
    if member.width and len(service := cases.flat("frequent")):
        bent = np.abs(service[..., MX])
        wanted |= {("frequent", int(bent[:, n].argmax()), n) for n in (0, int(bent.max(axis=0).argmax()))}
    values = {state: cases.flat(state) * [1, shear_sign, shear_sign, 1, 1, 1] for state in {w[0] for w in wanted}}
    headings = {key: cases.heading(*key) for key in {each[:2] for each in wanted}}
    rows = []
    for state, case, n in sorted(wanted):
        forces, x = values[state][case, n], place_of(member, element, n)
        if member.width:
            rows += _strips(headings[state, case], x, forces, member.width, cases.trial)
        else:
            rows.append(row_of(headings[state, case], x, forces, kept))
    return rows + _in_bare_lifts(element, rows)


def _in_bare_lifts(element: Element, rows: list[ForceRow]) -> list[ForceRow]:
    """A lift that the frame does not reach, as below a raft, takes the forces of the nearest section."""
    places, found = {row.x or 0.0 for row in rows}, []
    for lift in element.lifts or ():
        if not any(lift.start + NEAR < x < lift.end - NEAR for x in places):
            middle = (lift.start + lift.end) / 2
            nearest = min(places, key=lambda x: abs(x - middle))
            found += [row.combined({**row.__dict__, "x": middle}, False) for row in rows if row.x == nearest]
    return found if len(element.lifts or ()) > 1 else []


def _strips(heading: dict[str, object], x: float, forces: Array, width: float, trial: Trial) -> list[ForceRow]:
    """A wall's moment in its plane loads the metre at each end. Only its mean load is sure to reach the ground."""
    strip, rows = forces / width, []
    edge = 0.0 if trial.ground else 6 * abs(forces[MY]) / width**2 * max(1 - 1 / width, 0.5)
    for name, sign in (("+", 1), ("−", -1)) if edge > 0.02 * abs(strip[N]) else (("", 1),):
        named = heading | {"case": f"{heading['case']} {name}".rstrip()}
        rows.append(row_of(named, x, strip + np.eye(6)[N] * sign * edge, [N, VX, VY, MX], strip=True))
    return rows


def _lifts(member: MemberForces, element: Element, design: Array) -> list[Indices]:
    """The two ends of each, and the stations between them where the moments do not run straight."""
    found = []
    for stations in clear_stretches(member) or [np.arange(len(member.x))]:
        x, moments = member.x[stations], design[:, stations][..., [MX, MY]]
        share = ((x - x[0]) / max(x[-1] - x[0], 1e-9))[None, :, None]
        off = np.abs(moments - moments[:, :1] * (1 - share) - moments[:, -1:] * share).max()
        straight = off <= 0.05 * np.abs(moments).max() and element.material != "steel"
        found.append(stations[[0, -1]] if straight else stations)
    return found


def _sides(element: Element, member: MemberForces) -> tuple[float, float]:
    """Along x and along y."""
    if member.width:
        return member.width, element.thickness or 0.2
    shape = element.section or element.profile
    across = (shape and shape.diameter) or 0.3
    return (shape and shape.width) or across, (shape and shape.height) or across


def _enclosing(values: Array, along_x: float, along_y: float) -> set[int]:
    stresses = values[..., [N, MX, MY]] * [1, 6 / along_y, 6 / along_x]
    reach = (stresses @ _DIRECTIONS.T).max(axis=1)
    # A case that only ties with one already taken adds nothing.
    close = reach >= reach.max(axis=0) - 0.004 * np.abs(stresses).sum(axis=2).max()
    found = {int(reach[:, -2].argmax())}
    left = ~close[next(iter(found))]
    while left.any():
        found.add(case := int((close & left).sum(axis=1).argmax()))
        left &= ~close[case]
    return found


def _extremes(values: Array, components: tuple[int, ...]) -> set[int]:
    return {int(np.abs(values[..., n]).max(axis=1).argmax()) for n in components}
