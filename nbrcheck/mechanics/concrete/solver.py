"""The ultimate resistance of a section by strain compatibility (NBR 6118, 17.2.2).

Compression and shortening are positive. x and y run from the point that N acts at; a positive Mx
compresses +y and a positive My compresses +x. The bars do not displace concrete.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

from nbrcheck.model.section import Outline

#: Three points integrate the second-degree parabola exactly, and the flatter ones to about 1e-4.
GAUSS = ((0.5 - math.sqrt(0.15), 5 / 18), (0.5, 8 / 18), (0.5 + math.sqrt(0.15), 5 / 18))
_FALLING = tuple((at, -weight) for at, weight in GAUSS)


class Parabola(NamedTuple):
    """The parabola-rectangle diagram, and the elongation at which the steel is spent."""

    sigma_c: float
    eps_c2: float
    eps_cu: float
    n: float
    eps_su: float


class Steel(NamedTuple):
    """A bar or tendon: elastic up to `fyd`, then with the slope `hardening`. An unbonded one keeps its `prestress`."""

    x: float
    y: float
    area: float
    modulus: float
    fyd: float
    prestress: float = 0.0
    hardening: float = 0.0
    bonded: bool = True


class CrossSection(NamedTuple):
    #: Boundaries run anticlockwise and holes clockwise.
    outlines: tuple[Outline, ...]
    steel: tuple[Steel, ...]
    concrete: Parabola


class State(NamedTuple):
    """An ultimate state. `top` is the strain of the most compressed fibre, and `curvature` its fall with depth."""

    N: float
    Mx: float
    My: float
    top: float
    curvature: float
    #: The strain of the deepest bonded steel, without its prestrain.
    bottom: float


class Bent:
    """A section whose compressed side lies at `angle` from +y, turning towards +x.

    Its ultimate states run from uniform elongation at t = 0, through the end of domain 2 at t = 1 and
    of domain 4a at t = 2, to uniform shortening at t = 3.
    """

    def __init__(self, section: CrossSection, angle: float) -> None:
        self.law = section.concrete
        self.sin, self.cos = sin, cos = math.sin(angle), math.cos(angle)
        rings = [[(x * cos - y * sin, x * sin + y * cos) for x, y in ring] for ring in section.outlines]
        levels = [v for ring in rings for _, v in ring]
        self.top = max(levels)
        self.height = self.top - min(levels)
        #: Each edge that is not level: its lower and upper v, u at the lower, du/dv, and its points with their weights.
        self.edges = [
            (v0, v1, u0, (u1 - u0) / (v1 - v0), GAUSS) if v0 < v1 else (v1, v0, u1, (u1 - u0) / (v1 - v0), _FALLING)
            for ring in rings
            for (u0, v0), (u1, v1) in zip(ring, (*ring[1:], ring[0]), strict=True)
            if abs(v1 - v0) > 1e-12
        ]
        self.steel = [(s.x * cos - s.y * sin, s.x * sin + s.y * cos, *s[2:]) for s in section.steel]
        deepest = max([self.top - s[1] for s in self.steel if s[-1]], default=self.height)
        self.depth = min(max(deepest, 0.01 * self.height), self.height)

    def _plane(self, t: float) -> tuple[float, float]:
        law = self.law
        if t <= 1:
            top = t * (law.eps_cu + law.eps_su) - law.eps_su
            return top, (top + law.eps_su) / self.depth
        if t <= 2:
            least = self.depth * law.eps_cu / (law.eps_cu + law.eps_su)
            return law.eps_cu, law.eps_cu / (least + (t - 1) * (self.height - least))
        return law.eps_c2 + (3 - t) * (law.eps_cu - law.eps_c2), (3 - t) * law.eps_cu / self.height

    def state(self, t: float) -> State:
        return self._strained(*self._plane(t))

    def curved(self, N: float, curvature: float) -> State:
        """The state, short of the ultimate or not, with this axial force and this curvature."""
        tops = -self.law.eps_su, self.law.eps_cu + curvature * self.height
        lower, upper = (self._strained(top, curvature) for top in tops)
        if not lower.N < N < upper.N:
            return lower if lower.N >= N else upper
        span = upper.N - lower.N
        ends = (tops[0], lower), (tops[1], upper)
        return _root(lambda top: self._strained(top, curvature), lambda found: (found.N - N) / span, *ends, 1e-7)

    def _strained(self, top: float, curvature: float) -> State:
        force, along, across = self._concrete(top, curvature) if top > 0 else (0.0, 0.0, 0.0)
        at_origin = top - curvature * self.top
        for u, v, area, modulus, fyd, prestress, hardening, bonded in self.steel:
            stress = modulus * (at_origin + curvature * v) - prestress if bonded else -prestress
            if stress > fyd:
                stress = fyd
            elif stress < -fyd:
                stress = -fyd + (stress + fyd) * hardening / modulus
            pull = stress * area
            force, along, across = force + pull, along + pull * v, across + pull * u
        Mx, My = along * self.cos - across * self.sin, along * self.sin + across * self.cos
        return State(force, Mx, My, top, curvature, top - curvature * self.depth)

    def _concrete(self, top: float, curvature: float) -> tuple[float, float, float]:
        """The integrals of stress, of stress × v and of stress × u, taken round the edges by Green's theorem."""
        sigma, eps_c2, _, n, _ = self.law
        curvature = max(curvature, 1e-12)
        neutral, plateau = self.top - top / curvature, self.top - (top - eps_c2) / curvature
        force = along = across = 0.0
        for low, high, u_low, slope, points in self.edges:
            if high <= neutral:
                continue
            start = neutral if neutral > low else low
            if (length := (plateau if plateau < high else high) - start) > 0.0:
                for at, weight in points:
                    v = start + at * length
                    u = u_low + slope * (v - low)
                    part = weight * length * u * (1.0 - ((plateau - v) * curvature / eps_c2) ** n)
                    force, along, across = force + part, along + part * v, across + part * u * 0.5
            start = plateau if plateau > low else low
            if (length := high - start) > 0.0:
                for at, weight in points:
                    v = start + at * length
                    u = u_low + slope * (v - low)
                    part = weight * length * u
                    force, along, across = force + part, along + part * v, across + part * u * 0.5
        return sigma * force, sigma * along, sigma * across

    def under(self, N: float) -> State:
        """The ultimate state with this axial force, or the nearest to it."""
        low, state = 0.0, self.state(1)
        if state.N > N:
            lower, upper = self.state(0), state
        else:
            low, lower, upper = 1.0, state, self.state(2)
            if upper.N < N:
                low, lower, upper = 2.0, upper, self.state(3)
        if not lower.N < N < upper.N:
            return lower if lower.N >= N else upper
        span = upper.N - lower.N
        return _root(self.state, lambda found: (found.N - N) / span, (low, lower), (low + 1, upper), 1e-8)


def _root(
    state_at: Callable[[float], State],
    miss: Callable[[State], float],
    one: tuple[float, State],
    other: tuple[float, State],
    tolerance: float,
) -> State:
    """The state that misses by nothing, between two that miss on opposite sides (Chandrupatla's method)."""
    (a, state), (b, _) = one, other
    fa, fb, share = miss(one[1]), miss(other[1]), 0.5
    for _ in range(80):
        t = a + share * (b - a)
        state = state_at(t)
        ft = miss(state)
        if abs(ft) <= tolerance:
            break
        if (ft > 0) == (fa > 0):
            c, fc = a, fa
        else:
            c, fc, b, fb = b, fb, a, fa
        a, fa = t, ft
        if abs(b - a) < 1e-13:
            break
        xi, phi, share = (a - b) / (c - b), (fa - fb) / (fc - fb), 0.5
        if phi * phi < xi and (1 - phi) ** 2 < 1 - xi:
            share = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
            share = min(max(share, 1e-9), 1 - 1e-9)
    return state


def axial_range(section: CrossSection) -> tuple[float, float]:
    """The greatest tension, as a negative force, and the greatest compression."""
    bent = Bent(section, 0)
    return bent.state(0).N, bent.state(3).N


def towards(section: CrossSection, N: float, angle: float) -> State | None:
    """The ultimate state whose moment lies along (Mx, My) = (cos, sin) of `angle`, the farthest that way.

    None when no moment along that line goes with N, as happens near the ends of an unsymmetrical section's range.
    """
    sin, cos = math.sin(angle), math.cos(angle)

    def state_at(turn: float) -> State:
        return Bent(section, turn).under(N)

    first = state_at(angle)
    scale = math.hypot(first.Mx, first.My) + 1e-6

    def miss(state: State) -> float:
        return (state.My * cos - state.Mx * sin) / scale

    if abs(miss(first)) <= 1e-5:
        return first
    far = angle - math.copysign(math.pi / 2, miss(first))
    last = state_at(far)
    if (miss(last) > 0) == (miss(first) > 0):
        return None
    return _root(state_at, miss, (angle, first), (far, last), 1e-5)
