"""Rows of forces by combination, built from forces by action."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import combinations as subsets

from nbrcheck.language.context import Context
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.actions.combination_sets import EXCLUSIVE, Combination, Family, count, every, families_of
from nbrcheck.mechanics.actions.effects import Effects, Station, effects_on
from nbrcheck.mechanics.actions.factors import falls_short, scheme_of, tabulated
from nbrcheck.model import Element, ForceRow
from nbrcheck.model.actions import Action
from nbrcheck.model.forces import AXES
from nbrcheck.model.text import Text

#: Up to this many combinations, all are checked. The larger count holds where the whole hull is out of reach.
_FEW, _AFFORDABLE = 100, 1500
#: The forces that act together in one check or another.
_TOGETHER = (("N", "Mx", "My"), ("N", "Vy", "Mx"), ("N", "Vx", "My"), ("Vx", "Vy", "T"))

_BUILT = Text(
    "Combinations are built from the forces by action, to NBR 8681:{edition}",
    "As combinações foram montadas com os esforços por ação, conforme a NBR 8681:{edition}",
)
_SHORT = Text(
    "The declared {factors} is less severe than NBR 8681's, so the combinations are built with both",
    "O valor declarado de {factors} é menos severo que o da NBR 8681, e as combinações foram montadas com ambos",
)
_EXCLUDED = Text(
    "{names} are taken to exclude each other (actions.group)",
    "Admitiu-se que {names} se excluem mutuamente (actions.group)",
)
_NO_FACTOR = Text("NBR 8681 gives none for the action {name}", "a NBR 8681 não o fornece para a ação {name}")
_SAMPLED = Text(
    "There are too many combinations to check all: those checked hold the worst for N with both moments, N with each "
    "shear and its moment, and the shears with torsion; for other mixes of forces they are a sample",
    "Há combinações demais para verificar todas: as verificadas contêm a pior para N com os dois momentos, N com cada "
    "cortante e seu momento, e as cortantes com a torção; para outros conjuntos de esforços, são uma amostra",
)


def combine(context: Context, elements: Sequence[Element], state: str, on: Sequence[str]) -> list[list[ForceRow]]:
    """The rows of each element, with the same combinations at all their sections."""
    cache, ids = context.element_cache, tuple(element.id for element in elements)
    effects = context.once(("effects", ids), lambda: effects_on(context, elements), cache)
    part = elements[0].fatigue_part or ("slab" if elements[0].kind == "slab" else None)
    key = (state, part, *((id(action), label) for action, label in effects.variants))
    families = context.once(("families", key), lambda: families_for(context, effects, state, part))
    total = count(families)
    axes = [n for n, axis in enumerate(AXES) if axis in on and total > _FEW and _is_loaded(effects, n)]
    if total <= (_AFFORDABLE if len(axes) > 3 else _FEW):
        cases = context.once(("cases", key), lambda: _labelled(effects, every(families)))
        return context.once(("rows", ids, state), lambda: _rows(effects, cases, state, len(elements), False), cache)
    if len(axes) > 3:
        context.assume(_SAMPLED)

    def screened() -> list[list[ForceRow]]:
        cases = _labelled(effects, _corners(effects, families, axes, elements))
        return _rows(effects, cases, state, len(elements), True)

    return context.once(("rows", ids, state, *axes), screened, cache)


def _is_loaded(effects: Effects, axis: int) -> bool:
    return any(vector[axis] for station in effects.stations for vector in station.vectors)


def families_for(context: Context, effects: Effects, state: str, part: str | None) -> list[Family]:
    """With the declared factors; and where one of those falls short, with the standard's too."""
    short: dict[str, None] = {}

    def factor(action: Action, field: str, strict: bool) -> float:
        if field == "psi_fatigue":
            if part is None and action.type == "road_traffic":
                raise Missing("fatigue_part")
            field += "_" + (part or "girder")
        is_gamma = field.startswith("gamma")
        grouping = scheme_of(context, effects.declarers[action.name]).grouping if is_gamma else ""
        own: float | None = getattr(action, field)
        wanted = tabulated(context, action, field, grouping)
        if own is not None and wanted is not None and falls_short(field, own, wanted):
            short[f"{field} ({action.name})"] = None
            return wanted if strict else own
        value = wanted if own is None else own
        if value is None:
            raise Missing(f"actions.{field}", why=_NO_FACTOR.fill(name=action.name))
        return value

    context.assume(_BUILT.fill(edition=context.editions["nbr8681"]))
    mark = len(context.remarks)
    found = families_of(effects.variants, state, lambda action, field: factor(action, field, False))
    if short:
        found += families_of(effects.variants, state, lambda action, field: factor(action, field, True))
        context.assume(_SHORT.fill(factors=", ".join(short)))
    context.remarks[mark:] = dict.fromkeys(context.remarks[mark:])
    for nature in EXCLUSIVE:
        names = dict.fromkeys(a.name for a, _ in effects.variants if a.type == nature and not a.group)
        if len(names) > 1:
            context.assume(_EXCLUDED.fill(names=", ".join(names)))
    return list(dict.fromkeys(found))


def _labelled(effects: Effects, combinations: Iterator[Combination]) -> list[tuple[str, Combination]]:
    """Each once, whatever the order of its terms."""
    distinct: dict[object, Combination] = {}
    for combination in combinations:
        held = distinct.setdefault(key := frozenset(combination.terms), combination)
        if held.wind and not combination.wind:
            distinct[key] = combination
    return [(combination.label(effects.variants), combination) for combination in distinct.values()]


def _corners(
    effects: Effects, families: list[Family], axes: list[int], elements: Sequence[Element]
) -> Iterator[Combination]:
    """Those led by wind have a hull of their own, since foundations allow them more."""
    import numpy as np

    from nbrcheck.mechanics.actions.governing_combinations import MOST_AXES, Search

    sections = [np.array(station.vectors) for station in effects.stations]
    if len(elements) > 1:
        bases = {
            station.owner: vectors for station, vectors in zip(effects.stations[::-1], sections[::-1], strict=True)
        }
        sections.append(np.sum(list(bases.values()), axis=0))
    elif elements[0].kind == "column" and elements[0].material != "steel" and len(sections) > 1:
        # A concrete column is also checked part-way up, for a weighted mean of its end moments.
        ranked = sorted(range(len(sections)), key=lambda n: effects.stations[n].template.x or 0.0)
        low, high = sections[ranked[0]], sections[ranked[-1]]
        sections += [0.6 * low + 0.4 * high, 0.4 * low + 0.6 * high]
    groups = [axes or [0]]
    if len(axes) > MOST_AXES:
        groups = [[n for n in axes if AXES[n] in names] for names in _TOGETHER]
        groups += [list(pair) for pair in subsets(axes, 2)]
        groups = [group for group in groups if group and not any(set(group) < set(other) for other in groups)]
    for wind in (False, True):
        if led := [family for family in families if family.wind == wind]:
            search = Search(led, len(effects.variants))
            for vectors in sections:
                for group in groups:
                    yield from search.corners(vectors[:, group])
                if len(axes) > MOST_AXES:
                    yield from search.outermost(vectors[:, axes])


def _rows(
    effects: Effects, cases: list[tuple[str, Combination]], state: str, owners: int, screened: bool
) -> list[list[ForceRow]]:
    rows: list[list[ForceRow]] = [[] for _ in range(owners)]
    columns = [(station, _columns(station)) for station in effects.stations]
    for label, (terms, wind) in cases:
        for station, forces in columns:
            values: dict[str, object] = {"case": label, "state": state, "wind": wind}
            for axis, column in forces:
                values[axis] = round(sum([column[n] * factor for n, factor in terms]), 6) + 0.0
            rows[station.owner].append(station.template.combined(values, screened))
    return rows


def _columns(station: Station) -> list[tuple[str, list[float]]]:
    return [(AXES[n], [vector[n] for vector in station.vectors]) for n in station.given]
