"""The size below which a force that no rule read cannot matter."""

from __future__ import annotations

import math
from collections.abc import Iterable

from nbrcheck.mechanics.concrete.demands import SLIGHT_STRESS
from nbrcheck.model import Element, ForceRow
from nbrcheck.model.element import FOUNDATIONS

#: For steel, 2 % of the yield strength of the mildest grade.
_STRESS = {"concrete": SLIGHT_STRESS, "steel": 5e6}
#: On anything: the weight of a person, and that weight at a hand's breadth.
_LEAST_FORCE, _LEAST_MOMENT = 0.75e3, 0.1e3
#: On a foundation, as a share of its vertical load: the lean of 1:100 that a pile may have, and 1 cm off centre.
_LEAN, _OFF_CENTRE = 0.01, 0.01


def negligible(element: Element, rows: Iterable[ForceRow]) -> dict[str, float]:
    """For each force component. `rows` are all that act on the element."""
    if element.kind in FOUNDATIONS:
        load = max((row.N or 0.0 for row in rows), default=0.0)
        force, moments = _LEAN * load, (_OFF_CENTRE * load,) * 3
    else:
        stress = _STRESS.get(element.material or "", 0.0)
        area, *moduli = _properties(element)
        force, moments = stress * area, (stress * moduli[0], stress * moduli[1], stress * moduli[2])
    force = max(force, _LEAST_FORCE)
    limits = {name: max(moment, _LEAST_MOMENT) for name, moment in zip(("Mx", "My", "T"), moments, strict=True)}
    return {"N": _LEAST_FORCE if element.kind in FOUNDATIONS else force, "Vx": force, "Vy": force, **limits}


def _properties(element: Element) -> tuple[float, float, float, float]:
    """Low estimates of the area and of the moduli about x, about y and in torsion."""
    section, profile = element.section, element.profile
    if element.per_metre and (depth := element.thickness) and not element.ribs:
        return depth, depth**2 / 6, depth**2 / 6, depth**2 / 6
    if profile and (wall := profile.web_thickness or profile.thickness):
        depth = profile.height or profile.diameter or 0.0
        flanges = (profile.flange_thickness or 0.0) * (profile.width or 0.0) ** 2 / 6
        return wall * depth, wall * depth**2 / 6, flanges, wall**2 * depth / 3
    if section and section.shape == "circle" and (diameter := section.diameter):
        modulus = math.pi * diameter**3 / 32
        return math.pi * diameter**2 / 4, modulus, modulus, 2 * modulus
    if section and section.shape in ("rectangle", "T", "I") and (b := section.width) and (h := section.height):
        return b * h, b * h**2 / 6, h * b**2 / 6, 0.208 * b * h * min(b, h)
    return 0.0, 0.0, 0.0, 0.0
