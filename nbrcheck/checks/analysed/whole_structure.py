"""What rules can ask of the analysis as a whole: what it lacked, what it left out, and how the building sways."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

from nbrcheck.checks.analysed.loaded import CONFIRM, Loaded, loaded_in, trial_in
from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Lack, Missing
from nbrcheck.model import Element
from nbrcheck.model.record import Length, Offset
from nbrcheck.model.text import Text, shortened

_MOST_NAMED = 8
_ON = Text("{names}: {taken}", "{names}: {taken}")
_UNTIL = Text(
    "until then the analysis can fail a member, and not pass it",
    "até lá, a análise pode reprovar uma peça, mas não aprová-la",
)
_NOT_BALANCED = Text(
    "{what}: {applied} kN applied, {carried} kN carried", "{what}: {applied} kN aplicados, {carried} kN resistidos"
)
_MOVES = Text("These members move freely: {names}", "Estas peças se movem livremente: {names}")
_UNUSED = Text("Loads are given on {names}", "Há cargas informadas em {names}")


@dataclass(frozen=True)
class Direction:
    """The building along one horizontal direction. `drift` is at the top, and `storey_drift` over a storey's height."""

    PATH: ClassVar[str] = ""

    label: str
    stable: bool
    gamma_z: float | None
    alpha: float
    storeys: float
    height: Length
    drift: Offset
    storey_drift: float


def names_of(context: Context, ids: tuple[str, ...] | list[str], most: int = _MOST_NAMED) -> str:
    labels = [context.graph.elements[name].label for name in ids[:most]]
    return shortened(labels) + f" (+{len(ids) - most})" * (len(ids) > most)


def _analysis(context: Context) -> Loaded | None:
    found = loaded_in(context)
    return found and found[0]


@function
def is_structure(context: Context, element: Element) -> bool:
    """Whether it stands for the whole structure in a run with the analysis on."""
    loaded = _analysis(context)
    return loaded is not None and element is loaded.structure


@function
def loads_are_known(context: Context) -> bool:
    """True, or missing with each load that nobody gave, and with the confirmation."""
    loaded = _analysis(context)
    lacks = [
        Lack(
            each.field,
            _ON.fill(names=names_of(context, each.elements), taken=each.taken) if each.elements else each.taken,
        )
        for each in (loaded.outcome.unknown_loads if loaded else ())
    ]
    if not (context.project.analysis and context.project.analysis.loads_confirmed):
        lacks.append(Lack(CONFIRM, _UNTIL))
    if lacks:
        raise Missing(*lacks)
    return True


@function
def is_out_of_balance(context: Context) -> bool:
    """Whether the analysis failed a check on itself."""
    loaded = _analysis(context)
    broken = [each for each in loaded.outcome.balances if not each.holds] if loaded else []
    for each in broken:
        context.assume(_NOT_BALANCED.fill(what=each.what, applied=each.applied / 1e3, carried=each.carried / 1e3))
    return bool(broken)


@function
def is_left_out(context: Context, element: Element) -> bool:
    """Whether the analysis could not idealise it, and it has no forces of the designer's. A mechanism is apart."""
    if (loaded := _analysis(context)) is None or element.forces or element.id in loaded.decks:
        return False

    def causes() -> dict[str, Text]:
        moving = {name for members in loaded.outcome.mechanisms for name in members}
        return {e.element: e.why for e in loaded.outcome.unanalysed if e.role == "itself" and e.element not in moving}

    if why := context.once(is_left_out, causes).get(element.id):
        context.assume(Text(*(each[:1].upper() + each[1:] for each in why)))
    return why is not None


@function
def leads_a_mechanism(context: Context, element: Element) -> bool:
    """Whether it is the first member of a part that moves freely. The finding names them all."""
    loaded = _analysis(context)
    for members in loaded.outcome.mechanisms if loaded else ():
        if element.id == min(members):
            context.assume(_MOVES.fill(names=names_of(context, sorted(members), 40)))
            return True
    return False


@function
def has_unused_loads(context: Context, element: Element) -> bool:
    """Whether, with the analysis off, it is the first element on which a file types loads."""
    if loaded_in(context) or not element.loads:
        return False

    def typed() -> list[str]:
        return [e.id for e in context.graph.elements.values() if e.loads and "loads" not in (e.measured or ())]

    names = context.once(has_unused_loads, typed)
    if first := names[:1] == [element.id]:
        context.assume(_UNUSED.fill(names=names_of(context, names)))
    return first


@function
def directions(context: Context) -> list[Direction]:
    """Under the least loads, γz is that of the gross sections."""
    loaded, trial = trial_in(context)
    least = trial.is_least
    return [
        Direction(
            f"{round(each.direction * 57.29577951) % 360}°",
            not loaded.outcome.unstable.get(trial.level) and gamma_z is not None,
            gamma_z,
            each.alpha,
            float(each.storeys),
            each.height,
            each.drift * share,
            each.storey_drift * share,
        )
        for each in loaded.outcome.sway
        for gamma_z in [each.least_gamma_z if least else each.gamma_z]
        for share in [each.least_shear / each.shear if least and each.shear else 1.0]
    ]


@function
def has_wind(context: Context) -> bool:
    loaded = _analysis(context)
    return loaded is not None and any(each.shear for each in loaded.outcome.sway)


@function
def height_with_no_wind(context: Context) -> Length:
    """Of a building that is declared to take none; otherwise nil."""
    loaded, settings = _analysis(context), context.project.analysis
    calm = settings and settings.wind and settings.wind.none
    return max((each.height for each in loaded.outcome.sway), default=0.0) if loaded and calm else 0.0


@function
def has_first_order_columns(context: Context) -> bool:
    """Whether the designer gives forces on columns or walls, and says of none that they hold second-order effects."""
    rows = [row for e in context.graph.elements.values() if e.kind in ("column", "wall") for row in e.forces or ()]
    return bool(rows) and not any(row.second_order for row in rows)
