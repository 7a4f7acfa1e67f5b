"""The declared actions of a design, and the factors that NBR 8681 gives them, read from the rule library."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import ClassVar

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.library import BUILT_IN
from nbrcheck.language.rule_file import RuleFile
from nbrcheck.language.spec import ModuleSpec, StandardSpec
from nbrcheck.language.values import Missing
from nbrcheck.model import Element
from nbrcheck.model.actions import Action
from nbrcheck.model.text import Text

#: The field that declares each column of the tables of γ.
GAMMAS = {
    "gamma": "normal",
    "gamma_special": "special",
    "gamma_exceptional": "exceptional",
    "gamma_favourable": "favourable",
}
_FACTORS = (*GAMMAS, "psi0", "psi1", "psi2", "psi_fatigue_slab", "psi_fatigue_cross_beam", "psi_fatigue_girder")
_NO_ROW = Text("NBR 8681 gives no {factor} for the type {nature}", "a NBR 8681 não dá {factor} para o tipo {nature}")
_UNGROUPED = ("settlement", "shrinkage", "prestress")
#: The grouping usual in each kind of structure, then one whose condition a model does not show.
_GROUPINGS = {
    **dict.fromkeys(("road_bridge", "rail_bridge", "footbridge"), ("bridge", "large_bridge")),
    "port": ("heavy", "light"),
}
_TAKEN_AS = {
    "separate": Text("γ are those of separate actions (grouping)", "Os γ são os de ações separadas (grouping)"),
    "light": Text(
        "γ are those of grouped actions, for live loads up to 5 kPa (grouping)",
        "Os γ são os de ações agrupadas, para cargas acidentais de até 5 kPa (grouping)",
    ),
    "heavy": Text(
        "γ are those of grouped actions, for live loads above 5 kPa (grouping)",
        "Os γ são os de ações agrupadas, para cargas acidentais acima de 5 kPa (grouping)",
    ),
    "bridge": Text(
        "γ are those of grouped actions on an ordinary bridge (grouping)",
        "Os γ são os de ações agrupadas em pontes em geral (grouping)",
    ),
}


@cache
def _tables(edition: str) -> dict[str, dict[tuple[str, str], float]]:
    folder = BUILT_IN / "nbr8681"
    editions = RuleFile(folder / "_standard.yaml").read(StandardSpec, None, []).editions
    return {
        name: {
            (key, column): float(cell)
            for key, row in table.rows.items()
            for column, cell in zip(table.columns or (), row, strict=True)
        }
        for name, table in RuleFile(folder / "_factors.yaml").read(ModuleSpec, edition, editions).tables.items()
    }


def tabulated(context: Context, action: Action, field: str, grouping: str) -> float | None:
    """What NBR 8681 gives for one of an action's fields; None where its tables have no row."""
    tables, nature = _tables(context.editions["nbr8681"]), action.type or ""
    if field.startswith("psi_fatigue_"):
        return tables["psi_fatigue_table"].get((nature, field.removeprefix("psi_fatigue_")))
    if field not in GAMMAS:
        return tables["psi_table"].get((nature, field))
    column = GAMMAS[field]
    separate = tables["gamma_separate"].get((nature, column))
    if separate is None or grouping == "separate" or column == "favourable" or nature in _UNGROUPED:
        return separate
    if action.is_permanent:
        return tables["gamma_g_grouped"][grouping, column]
    return min(separate, tables["gamma_q_grouped"][grouping, column])


def falls_short(field: str, declared: float, required: float) -> bool:
    """Whether a declared factor is less severe than the standard's."""
    return declared > required + 1e-9 if field == "gamma_favourable" else declared < required - 1e-9


@dataclass(frozen=True)
class Scheme:
    grouping: str
    #: Whether the declared γ would be right under a grouping that the design would have to state.
    doubtful: bool


@function(cached=True)
def scheme_of(context: Context, element: Element) -> Scheme:
    """The grouping that the element states, or else the usual one that its own γ follow."""
    if element.grouping:
        return Scheme(element.grouping, False)
    actions: Sequence[Action] = element.actions or ()

    def misses(grouping: str) -> int:
        pairs = [(f, getattr(a, f), tabulated(context, a, f, grouping)) for a in actions for f in GAMMAS]
        return sum(falls_short(f, own, wanted) for f, own, wanted in pairs if own is not None and wanted is not None)

    usual, other = _GROUPINGS.get(context.project.structure or "", ("light", "heavy"))
    is_lumped = any(action.type == "permanent" for action in actions)
    chosen = min((usual,) if is_lumped else ("separate", usual), key=misses)
    context.assume(_TAKEN_AS[chosen])
    return Scheme(chosen, misses(other) < misses(chosen))


@dataclass(frozen=True)
class Declared:
    """A factor that the design states, and the standard's."""

    PATH: ClassVar[str] = "actions."

    label: str
    value: float
    tabled: float


@function
def declaring(element: Element) -> list[Action]:
    """The actions that state any factor."""
    return [action for action in element.actions or () if any(getattr(action, name) is not None for name in _FACTORS)]


@function
def declared_factors(context: Context, action: Action, grouping: str) -> list[Declared]:
    """A permanent action has no ψ. Any other factor that the tables lack leaves the action's type to be named."""
    context.need(action, "type")
    found = []
    for name in _FACTORS:
        if (value := getattr(action, name)) is not None and (name in GAMMAS or not action.is_permanent):
            tabled = tabulated(context, action, name, grouping)
            if tabled is None:
                raise Missing("actions.type", why=_NO_ROW.fill(factor=name, nature=action.type))
            found.append(Declared(name, value, tabled))
    return found


@function
def permanent_rivals(element: Element) -> str:
    """The permanent actions that share a group with one of another type, and so are never added to it."""
    grouped = [action for action in element.actions or () if action.is_permanent and action.group]
    return ", ".join(a.name for a in grouped if any(b.group == a.group and b.type != a.type for b in grouped))


@function
def has_concrete_slab(context: Context) -> bool:
    """Whether the design holds one, as a bridge whose deck is all of steel does not."""
    elements = context.graph.as_designed.values()
    return context.once("concrete slab", lambda: any(e.kind == "slab" and e.material == "concrete" for e in elements))
