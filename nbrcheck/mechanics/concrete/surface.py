"""A section's whole resistance surface, coarsely, to rank many rows at once.

Its points are the solver's ultimate states. The surface is convex, so the chords between them lie inside it, and the
use that it shows is never less than the true one.
"""

from __future__ import annotations

import math
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from nbrcheck.mechanics.concrete.resistance import Ultimate, is_symmetric
from nbrcheck.mechanics.concrete.solver import GAUSS, CrossSection

Array = NDArray[Any]

_AT, _WEIGHT = np.array(GAUSS).T
#: The solver's t, in each of its three stretches.
_PULLED = np.array([0, 0.5, 0.65, 0.74, 0.8, 0.87, 0.94])
_BENT, _PUSHED = np.linspace(0, 1, 18, endpoint=False), np.linspace(0, 1, 9)
_IN_A_QUARTER = 10


def states(section: CrossSection, angles: Array) -> tuple[Array, Array, Array]:
    """N, Mx and My for each angle and each t."""
    sigma, eps_c2, eps_cu, n, eps_su = section.concrete
    sin, cos = np.sin(angles)[:, None], np.cos(angles)[:, None]
    x0, y0, x1, y1 = np.array([(*ring[k - 1], *ring[k]) for ring in section.outlines for k in range(len(ring))]).T
    u0, v0, u1, v1 = x0 * cos - y0 * sin, x0 * sin + y0 * cos, x1 * cos - y1 * sin, x1 * sin + y1 * cos
    x, y, area, modulus, fyd = np.array([bar[:5] for bar in section.steel]).T
    level = x * sin + y * cos
    face = v0.max(axis=1, keepdims=True)
    height = face - v0.min(axis=1, keepdims=True)
    depth = np.clip(face - level.min(axis=1, keepdims=True), 0.01 * height, height)

    first, least = _PULLED * (eps_cu + eps_su) - eps_su, depth * eps_cu / (eps_cu + eps_su)
    top = np.concatenate([first, eps_cu + 0 * _BENT, eps_cu - _PUSHED * (eps_cu - eps_c2)])
    parts = (first + eps_su) / depth, eps_cu / (least + _BENT * (height - least)), (1 - _PUSHED) * eps_cu / height
    curvature = np.maximum(np.concatenate(parts, axis=1), 1e-9)

    strain = (top - curvature * face)[..., None] + curvature[..., None] * level[:, None]
    pull = np.clip(modulus * strain, -fyd, fyd) * area

    rise = v1 - v0
    slope = ((u1 - u0) / np.where(np.abs(rise) > 1e-12, rise, np.inf))[:, None, :, None]
    low, high = np.minimum(v0, v1)[:, None], np.maximum(v0, v1)[:, None]
    plateau = (face - (top - eps_c2) / curvature)[..., None]
    a, b = np.clip((face - top / curvature)[..., None], low, high), np.clip(plateau, low, high)
    force = along = across = np.zeros_like(curvature)
    for start, end in ((a, b), (b, high)):
        v = start[..., None] + (end - start)[..., None] * _AT
        u = u0[:, None, :, None] + slope * (v - v0[:, None, :, None])
        part = (sigma * np.sign(rise)[:, None] * (end - start))[..., None] * _WEIGHT * u
        if end is b:
            part *= 1 - np.abs((plateau[..., None] - v) * (curvature / eps_c2)[..., None, None]) ** n
        force, along = force + np.einsum("atek->at", part), along + np.einsum("atek,atek->at", part, v)
        across = across + np.einsum("atek,atek->at", part, u) / 2
    return force + pull.sum(axis=2), along * cos - across * sin + pull @ y, along * sin + across * cos + pull @ x


@lru_cache(maxsize=64)
def _meridians(section: CrossSection, half_step: float | None) -> tuple[Array, Array, Array]:
    if half_step is not None:
        angles = np.array([0.0, half_step])
        N, Mx, My = states(section, angles)
        return np.maximum.accumulate(N, axis=1), Mx * np.cos(angles)[:, None] + My * np.sin(angles)[:, None], My
    quarters = 1 if is_symmetric(section) else 4
    turns = np.linspace(0, quarters * math.pi / 2, quarters * _IN_A_QUARTER + 1)
    xs, ys = zip(*section.outlines[0], strict=True)
    N, Mx, My = states(section, np.arctan2(np.sin(turns) / (max(xs) - min(xs)), np.cos(turns) / (max(ys) - min(ys))))
    return np.maximum.accumulate(N, axis=1), Mx, My


def greatest_use(section: Ultimate, N: Array, Mx: Array, My: Array) -> Array:
    """Md / MRd, or N / NRd with no moment, of a section with no tendons. Infinite where the surface cannot tell."""
    version = section.versions()[0]
    if not version.steel:
        return np.full(len(N), np.inf)
    levels, xs, ys = _meridians(version, section._half_step)
    low, high = levels[:, 0].max(), levels[:, -1].min()
    px = np.array([np.interp(N, level, each) for level, each in zip(levels, xs, strict=True)])
    if section.is_turnable():
        use = np.hypot(Mx, My) / np.maximum(px.min(axis=0), 1e-9)
    else:
        py = np.array([np.interp(N, level, each) for level, each in zip(levels, ys, strict=True)])
        if is_symmetric(version):
            Mx, My = np.abs(Mx), np.abs(My)
        dx, dy = px[1:] - px[:-1], py[1:] - py[:-1]
        reach, side = px[:-1] * dy - py[:-1] * dx, np.abs(dx) + np.abs(dy) > 1e-3
        use = np.where(side, (Mx * dy - My * dx) / np.maximum(reach, 1e-9), 0).max(axis=0)
        use[(side & (reach <= 0)).any(axis=0)] = np.inf
    axial = np.where(N > 0, N / high, N / low)
    found: Array = np.where(axial >= 1, axial, np.where((Mx == 0) & (My == 0) & np.isfinite(use), axial, use))
    return found
