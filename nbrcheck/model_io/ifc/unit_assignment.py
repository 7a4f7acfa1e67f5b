"""The units of an IFC file, as factors to SI."""

from __future__ import annotations

import math
from typing import Any

from nbrcheck.model_io.ifc.entities import MALFORMED, Entity
from nbrcheck.model_io.ifc.own_faults import is_ours

_PREFIXES = {"GIGA": 1e9, "MEGA": 1e6, "KILO": 1e3, "HECTO": 1e2, "DECA": 10.0}
_PREFIXES |= {"DECI": 0.1, "CENTI": 0.01, "MILLI": 1e-3, "MICRO": 1e-6, "NANO": 1e-9}
_POWERS = {"SQUARE_METRE": 2, "CUBIC_METRE": 3}
_DEEPEST = 8


class Units:
    """`length` is metres per unit of length, and `angle` radians per unit of angle."""

    def __init__(self, file: Any) -> None:
        self._factors: dict[str, float] = {}
        assignments = [project.UnitsInContext for project in file.by_type("IfcProject") if project.UnitsInContext]
        for assignment in (assignments or file.by_type("IfcUnitAssignment"))[:1]:
            for unit in assignment.Units or ():
                if not unit.is_a("IfcMonetaryUnit") and unit.UnitType and (factor := unit_factor(unit)):
                    self._factors.setdefault(unit.UnitType, factor)
        self.length = self.of("LENGTHUNIT") or 1.0
        self.angle = self.of("PLANEANGLEUNIT") or 1.0

    def of(self, unit_type: str) -> float | None:
        """The factor of a kind of unit such as `FORCEUNIT`, or None if the file names none."""
        return self._factors.get(unit_type)


def unit_factor(unit: Entity, depth: int = 0) -> float | None:
    """What one of this unit is worth in SI, or None if its definition is broken."""
    if depth > _DEEPEST:
        return None
    try:
        if unit.is_a("IfcSIUnit"):
            factor = (_PREFIXES[unit.Prefix] if unit.Prefix else 1.0) ** _POWERS.get(unit.Name, 1)
            return factor / 1000 if unit.Name == "GRAM" else factor
        if unit.is_a("IfcDerivedUnit"):
            parts = [(unit_factor(part.Unit, depth + 1) or math.nan) ** part.Exponent for part in unit.Elements]
        else:
            measure = unit.ConversionFactor
            value = measure.ValueComponent.wrappedValue
            if not isinstance(value, float | int):
                return None
            parts = [value, unit_factor(measure.UnitComponent, depth + 1) or math.nan]
        factor = float(math.prod(parts))
    except MALFORMED as error:
        # A unit of the context or of money has no factor.
        if is_ours(error, unit) and any(map(unit.is_a, ("IfcSIUnit", "IfcDerivedUnit", "IfcConversionBasedUnit"))):
            raise
        return None
    return factor if 0 < factor < math.inf else None
