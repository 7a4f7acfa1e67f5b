"""The properties of steel sections, from their dimensions. An angle's longer leg and a plate's width lie along y."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

Figures = dict[str, float]
#: A root fillet of radius 1: its area, its centroid from either face, and its own second moment.
_FILLET_AREA, _FILLET_CENTRE, _FILLET_INERTIA = 1 - math.pi / 4, 0.22337, 0.007545


class _Piece(NamedTuple):
    area: float
    x: float
    y: float
    inertia_x: float
    inertia_y: float


def _box(left: float, bottom: float, right: float, top: float, sign: int = 1) -> _Piece:
    width, height = right - left, top - bottom
    area = sign * width * height
    return _Piece(area, (left + right) / 2, (bottom + top) / 2, area * height**2 / 12, area * width**2 / 12)


def _fillet(x: float, y: float, radius: float, towards_x: int, sign: int = 1) -> _Piece:
    """In the corner at `x`, `y`, and below it."""
    offset, own = _FILLET_CENTRE * radius, sign * _FILLET_INERTIA * radius**4
    return _Piece(sign * _FILLET_AREA * radius**2, x + towards_x * offset, y - offset, own, own)


def _sums(pieces: Sequence[_Piece]) -> tuple[float, float, float, float, float]:
    """The integrals of 1, x, y, y² and x²."""
    return (
        sum(p.area for p in pieces),
        sum(p.area * p.x for p in pieces),
        sum(p.area * p.y for p in pieces),
        sum(p.inertia_x + p.area * p.y**2 for p in pieces),
        sum(p.inertia_y + p.area * p.x**2 for p in pieces),
    )


def _from_quarter(pieces: Sequence[_Piece], d: float, b: float) -> Figures:
    area, zy, zx, ix, iy = (4 * total for total in _sums(pieces))
    return {"A": area, "I_x": ix, "I_y": iy, "W_x": 2 * ix / d, "W_y": 2 * iy / b, "Z_x": zx, "Z_y": zy}


def _half_flanged(d: float, b: float, tf: float, tw: float, r: float) -> list[_Piece]:
    """The upper half of a channel whose back is at x = 0."""
    return [_box(0, d / 2 - tf, b, d / 2), _box(0, 0, tw, d / 2 - tf), _fillet(tw, d / 2 - tf, r, 1)]


def i_section(d: float, b: float, tf: float, tw: float, r: float) -> Figures:
    figures = _from_quarter(_half_flanged(d, b / 2, tf, tw / 2, r), d, b)
    torsion = (2 * b * tf**3 + (d - tf) * tw**3) / 3
    if r >= 0.2 * tf and tw <= 1.2 * tf:
        # El Darwish and Johnston's allowance for the junctions, within the range that it was fitted to.
        w, f = tw / tf, min(r / tf, 1.4)
        alpha = -0.042 + 0.2204 * w + 0.1355 * f - 0.0865 * w * f - 0.0725 * w**2
        circle = tf * ((1 + f) ** 2 + w * (f + w / 4)) / (2 * f + 1)
        torsion += 2 * alpha * circle**4 - 0.42 * tf**4 - tf * tw**3 / 3
    sizes = {"d": d, "b_f": b, "t_f": tf, "t_w": tw, "h": d - 2 * (tf + r), "b": b / 2}
    return figures | sizes | {"J": torsion, "C_w": figures["I_y"] * (d - tf) ** 2 / 4}


def channel(d: float, b: float, tf: float, tw: float, r: float) -> Figures:
    area, first, zx, ix, iy = (2 * total for total in _sums(_half_flanged(d, b, tf, tw, r)))
    centre = first / area
    iy -= area * centre**2
    # The plastic axis halves the area of the plain plates; it lies in the web or in the flanges.
    half = (d * tw + 2 * (b - tw) * tf) / 2
    axis = half / d if half < d * tw else b - half / (2 * tf)
    zy = (d - 2 * tf) * (axis**2 + (tw - axis) * abs(tw - axis)) / 2 + tf * (axis**2 + (b - axis) ** 2)
    arm, depth = b - tw / 2, d - tf
    walls = 6 * arm * tf + depth * tw
    return {
        **{"d": d, "b_f": b, "t_f": tf, "t_w": tw, "h": d - 2 * (tf + r), "b": b},
        **{"A": area, "I_x": ix, "I_y": iy, "W_x": 2 * ix / d, "W_y": iy / (b - centre), "Z_x": zx, "Z_y": zy},
        "J": (2 * arm * tf**3 + depth * tw**3) / 3,
        "C_w": tf * arm**3 * depth**2 / 12 * (3 * arm * tf + 2 * depth * tw) / walls,
        "x_0": 3 * arm**2 * tf / walls + centre - tw / 2,
        "x_g": centre,
    }


def angle(d: float, b: float, t: float) -> Figures:
    """`x_0` and `y_0` place the shear centre along the major and the minor principal axis."""
    legs = [_box(0, 0, t, d), _box(t, 0, b, t)]
    area, first_x, first_y, ix, iy = _sums(legs)
    x, y = first_x / area, first_y / area
    ix, iy = ix - area * y**2, iy - area * x**2
    ixy = sum(leg.area * leg.x * leg.y for leg in legs) - area * x * y
    turn = math.atan2(-2 * ixy, ix - iy) / 2
    dx, dy = t / 2 - x, t / 2 - y
    return {
        **{"d": d, "b_f": b, "t_f": t, "t_w": t, "h": d, "b": b, "A": area, "I_x": ix, "I_y": iy, "x_g": x, "y_g": y},
        "I_min": (ix + iy) / 2 - math.hypot((ix - iy) / 2, ixy),
        "J": (d + b - t) * t**3 / 3,
        "C_w": t**3 * ((d - t / 2) ** 3 + (b - t / 2) ** 3) / 36,
        "x_0": abs(dx * math.cos(turn) + dy * math.sin(turn)),
        "y_0": abs(dy * math.cos(turn) - dx * math.sin(turn)),
    }


def rect_tube(d: float, b: float, t: float, radius: float | None) -> Figures:
    """With no radius given, corners are 2t for the area and 1.5t for the flat width: the safe side of each."""
    outer = min(2 * t, d / 2, b / 2) if radius is None else radius
    corner = max(t, min(1.5 * t, outer) if radius is None else radius)
    x, y = b / 2 - t, d / 2 - t
    pieces = [_box(0, 0, b / 2, d / 2), _fillet(b / 2, d / 2, outer, -1, -1)]
    pieces += [_box(0, 0, x, y, -1), _fillet(x, y, max(outer - t, 0), -1)]
    middle = max(outer - t / 2, 0)
    enclosed = (d - t) * (b - t) - (4 - math.pi) * middle**2
    perimeter = 2 * (d + b - 2 * t) - 2 * (4 - math.pi) * middle
    sizes = {"d": d, "b_f": b, "t_f": t, "t_w": t, "h": max(d - 2 * corner, t), "b": max(b - 2 * corner, t)}
    return _from_quarter(pieces, d, b) | sizes | {"J": 4 * enclosed**2 * t / perimeter, "W_T": 2 * enclosed * t}


def round_section(d: float, t: float) -> Figures:
    """A tube; or a bar, when `t` is the radius."""
    inner = d - 2 * t
    inertia, plastic = math.pi * (d**4 - inner**4) / 64, (d**3 - inner**3) / 6
    return {
        **{"d": d, "t_w": t, "A": math.pi * (d**2 - inner**2) / 4, "I_x": inertia, "I_y": inertia, "J": 2 * inertia},
        **{"W_x": 2 * inertia / d, "W_y": 2 * inertia / d, "Z_x": plastic, "Z_y": plastic, "W_T": 4 * inertia / d},
    }


def plate(d: float, t: float) -> Figures:
    long, short = max(d, t), min(d, t)
    torsion = long * short**3 * (1 / 3 - 0.21 * short / long * (1 - (short / long) ** 4 / 12))
    return _from_quarter([_box(0, 0, t / 2, d / 2)], d, t) | {"d": d, "t_w": t, "J": torsion}
