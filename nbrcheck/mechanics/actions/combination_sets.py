"""The combinations of NBR 8681, kept as families: a choice of one term from each slot, and not a list."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from itertools import product
from math import prod
from typing import NamedTuple

from nbrcheck.mechanics.actions.effects import Variant
from nbrcheck.model.actions import Action

#: The index of a variant, and its factor. A factor of zero leaves it out.
Term = tuple[int, float]
Slot = tuple[Term, ...]
#: Gives one of an action's factors by the name of its field.
Factor = Callable[[Action, str], float]

CYCLIC = ("road_traffic", "rail_traffic", "dedicated_rail_traffic", "crane")
#: Without a group of their own, the actions of each of these types exclude each other.
EXCLUSIVE = ("wind", "temperature")
#: Types that say too little for two such actions to be taken as one.
_UNRELATED = ("variable", "truncated", "construction", "exceptional")
_ABSENT: Term = (0, 0.0)


class Recipe(NamedTuple):
    """The fields whose product is each factor. `leaders` are the types that lead, or None for the ordinary ones."""

    permanent: tuple[tuple[str, ...], ...]
    leading: tuple[str, ...]
    accompanying: tuple[str, ...]
    leaders: tuple[str, ...] | None = None


_AS_IT_IS: tuple[tuple[str, ...], ...] = ((),)
_RECIPES = {
    "uls": (
        Recipe((("gamma",), ("gamma_favourable",)), ("gamma",), ("gamma", "psi0")),
        Recipe(
            (("gamma_special",), ("gamma_favourable",)),
            ("gamma_special",),
            ("gamma_special", "psi0"),
            ("construction",),
        ),
        Recipe(
            (("gamma_exceptional",), ("gamma_favourable",)),
            ("gamma_exceptional",),
            ("gamma_exceptional", "psi2"),
            ("exceptional",),
        ),
    ),
    "characteristic": (Recipe(_AS_IT_IS, (), ("psi0",)), Recipe(_AS_IT_IS, (), ("psi0",), ("construction",))),
    "rare": (Recipe(_AS_IT_IS, (), ("psi1",)),),
    "frequent": (Recipe(_AS_IT_IS, ("psi1",), ("psi2",)),),
    "quasi_permanent": (Recipe(_AS_IT_IS, ("psi2",), ("psi2",)),),
    "fatigue": (Recipe(_AS_IT_IS, ("psi_fatigue",), ("psi2",), CYCLIC),),
}
STATES = tuple(_RECIPES)


class Family(NamedTuple):
    slots: tuple[Slot, ...]
    wind: bool = False


class Combination(NamedTuple):
    terms: tuple[Term, ...]
    wind: bool

    def label(self, variants: Sequence[Variant]) -> str:
        """Such as `1.25 G + 1.5 Q - 0.84 W`."""
        words = [
            f"{'-' if factor < 0 else '+'} {'' if abs(factor) == 1 else f'{abs(factor):.4g} '}{variants[n].label}"
            for n, factor in self.terms
        ]
        return " ".join(words).removeprefix("+ ") or "0"


def chosen(family: Family, terms: Sequence[Term]) -> Combination:
    return Combination(tuple(term for term in terms if term[1]), family.wind)


def count(families: Sequence[Family]) -> int:
    """A combination that two families share counts twice."""
    return sum(prod(map(len, family.slots)) for family in families)


def every(families: Sequence[Family]) -> Iterator[Combination]:
    for family in families:
        for terms in product(*family.slots):
            yield chosen(family, terms)


def families_of(variants: Sequence[Variant], state: str, factor: Factor) -> list[Family]:
    return [family for recipe in _RECIPES[state] for family in _Builder(variants, recipe, factor).families()]


class _Builder:
    def __init__(self, variants: Sequence[Variant], recipe: Recipe, factor: Factor) -> None:
        self.actions, self.recipe, self.factor = [variant.action for variant in variants], recipe, factor
        groups: dict[tuple[object, ...], list[int]] = {}
        for n, action in enumerate(self.actions):
            if action.type in ("construction", "exceptional") and not self._leads(n):
                continue
            alone = action.type if action.type in EXCLUSIVE else (action.name,)
            groups.setdefault((action.is_permanent, action.group or alone), []).append(n)
        self.permanent = [members for key, members in groups.items() if key[0]]
        self.variable = [members for key, members in groups.items() if not key[0]]

    def families(self) -> Iterator[Family]:
        """The actions of one nature lead together, each present or not, as live load on alternate spans does."""
        starts = [
            (members, nature)
            for members in self.variable
            for nature in dict.fromkeys(self._nature(n) for n in members if self._leads(n))
        ]
        if not starts and self.recipe.leaders is not None:
            return
        permanent = tuple(
            self._slot([term for n in members for fields in self.recipe.permanent for term in self._terms(n, fields)])
            for members in self.permanent
        )
        for first, nature in starts:
            leading = [term for n in first if self._nature(n) == nature for term in self._terms(n, self.recipe.leading)]
            others = [self._optional(members, nature) for members in self.variable if members is not first]
            yield Family((*permanent, self._slot(leading), *others), nature == "wind")
        if self.recipe.leaders is None:
            yield Family(permanent)
        elif self.recipe.leaders is CYCLIC:
            # The other end of the range: the same, with no traffic.
            steady = [[n for n in members if not self._leads(n)] for members in self.variable]
            yield Family((*permanent, *(self._optional(members, None) for members in steady)))

    def _leads(self, n: int) -> bool:
        nature = self.actions[n].type
        return nature in self.recipe.leaders if self.recipe.leaders else nature not in ("construction", "exceptional")

    def _nature(self, n: int) -> object:
        action = self.actions[n]
        return (action.name,) if action.type in _UNRELATED else action.type

    def _optional(self, members: list[int], nature: object) -> Slot:
        terms = [_ABSENT]
        for n in members:
            if self._nature(n) == nature:
                terms += self._terms(n, self.recipe.leading)
            elif self.actions[n].type not in ("construction", "exceptional"):
                terms += self._terms(n, self.recipe.accompanying)
        return self._slot(terms)

    def _terms(self, n: int, fields: tuple[str, ...]) -> list[Term]:
        action = self.actions[n]
        value = round(prod((self.factor(action, field) for field in fields), start=1.0), 9)
        return [(n, value), (n, -value)] if action.reversible else [(n, value)]

    @staticmethod
    def _slot(terms: list[Term]) -> Slot:
        return tuple(dict.fromkeys(term if term[1] else _ABSENT for term in terms))
