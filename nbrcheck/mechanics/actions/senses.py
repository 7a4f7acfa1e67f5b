"""Wind and temperature act both ways. What the other sense would do, where a design gives only one."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.mechanics.actions.combination_sets import Family
from nbrcheck.mechanics.actions.combinations import families_for
from nbrcheck.mechanics.actions.effects import Effects, Station, declared_for, effects_on, rows_by_action
from nbrcheck.model import Element
from nbrcheck.model.forces import AXES, COMPONENTS
from nbrcheck.model.text import Text

#: With this many actions of a type, a design has both senses: four winds, or warming and cooling.
_ALL_ROUND = {"wind": 4, "temperature": 2}
#: Two actions oppose each other when the cosine between their forces is below this.
_OPPOSED = -0.5
#: A force is new when it leaves the checked range by this share of it, and by this many N or N.m.
_MARGIN, _NOISE = 0.02, 50.0
_REACHES = Text(
    "With the opposite sense of {names}, {force} reaches {value} {unit}",
    "Com o sentido oposto de {names}, {force} chega a {value} {unit}",
)


@dataclass(frozen=True)
class _Excess:
    share: float
    force: str
    value: float


@function
def other_sense_matters(context: Context, element: Element) -> bool:
    """Whether an action given in one sense would, in the other, cause a force beyond those that were checked."""
    if not rows_by_action(element):
        return False
    declared = [found[0][0] for found in declared_for(context, element).values()]
    if not any(action.type in _ALL_ROUND and action.reversible is None for action in declared):
        return False
    effects = context.once(("effects", (element.id,)), lambda: effects_on(context, [element]), context.element_cache)
    lone = [
        n
        for nature, enough in _ALL_ROUND.items()
        if sum(action.type == nature for action in declared) < enough
        for n in _unopposed(effects, nature, enough)
    ]
    if not lone:
        return False
    variants = [
        variant._replace(action=variant.action.model_copy(update={"reversible": True})) if n in lone else variant
        for n, variant in enumerate(effects.variants)
    ]
    mark = len(context.remarks)
    checked = families_for(context, effects, "uls", None)
    both = families_for(context, replace(effects, variants=variants), "uls", None)
    del context.remarks[mark:]
    excesses = [excess for axis in range(len(AXES)) for excess in _excesses(element, effects, checked, both, axis)]
    if not excesses:
        return False
    worst = max(excesses, key=lambda excess: excess.share)
    names = ", ".join(dict.fromkeys(variants[n].action.name for n in lone))
    value = round(worst.value / 1000, 1)
    context.assume(_REACHES.fill(names=names, force=worst.force, value=value, unit=COMPONENTS[worst.force]))
    return True


def _unopposed(effects: Effects, nature: str, enough: int) -> list[int]:
    forces = {
        n: [value for station in effects.stations for value in station.vectors[n]]
        for n, variant in enumerate(effects.variants)
        if variant.action.type == nature
    }
    if len(forces) >= enough:
        return []

    def oppose(a: list[float], b: list[float]) -> bool:
        return sum(p * q for p, q in zip(a, b, strict=True)) < _OPPOSED * math.hypot(*a) * math.hypot(*b)

    return [
        n
        for n, own in forces.items()
        if effects.variants[n].action.reversible is None and not any(oppose(own, other) for other in forces.values())
    ]


def _range(families: Sequence[Family], stations: Sequence[Station], axis: int) -> tuple[float, float]:
    low, high = math.inf, -math.inf
    for station in stations:
        for family in families:
            slots = [[station.vectors[n][axis] * factor for n, factor in slot] for slot in family.slots]
            low, high = min(low, sum(map(min, slots))), max(high, sum(map(max, slots)))
    return low, high


def _excesses(
    element: Element, effects: Effects, checked: Sequence[Family], both: Sequence[Family], axis: int
) -> list[_Excess]:
    """A steel member has one section all along. Less compression harms only concrete and foundations."""
    name, is_steel = AXES[axis], element.material == "steel"
    found = []
    for stations in [effects.stations] if is_steel else [[station] for station in effects.stations]:
        if axis not in stations[0].given:
            continue
        low, high = _range(checked, stations, axis)
        size = max(-low, high)
        if name in ("Vx", "Vy", "T") or (name != "N" and element.kind in ("column", "pile", "caisson")):
            low, high = -size, size
        elif name != "N" or is_steel or not any(v[3] or v[4] for station in stations for v in station.vectors):
            low, high = min(low, 0.0), max(high, 0.0)
        for value in _range(both, stations, axis):
            beyond = max(low - value, value - high)
            is_new_sign = not min(low, 0.0) <= value <= max(high, 0.0) and not (low if value < 0 else high)
            if beyond > max(0.0 if is_new_sign else _MARGIN * size, _NOISE):
                found.append(_Excess(beyond / max(size, _NOISE), name, value))
    return found
