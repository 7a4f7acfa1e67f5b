"""Which slabs are road decks, and their rows of forces where the designer gives none."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from typing import TYPE_CHECKING, Any

import numpy as np

from nbrcheck.checks.analysed.slab_rows import main_direction, turned
from nbrcheck.checks.analysed.trials import MX, MY, VX, VY, Trial, row_of
from nbrcheck.language.context import Context
from nbrcheck.language.values import Missing
from nbrcheck.model import Element, ForceRow
from nbrcheck.model.design import Design
from nbrcheck.model.project import Project
from nbrcheck.model.text import Text

if TYPE_CHECKING:
    from nbrcheck.analysis.deck_forces import DeckForces

NO_VEHICLE = Text("it puts no traffic on this member", "ela não aplica a carga móvel a esta peça")
DECK_ONLY = Text(
    "it leaves out the deck's ends, the girders' deflection and impact on the barriers",
    "ela não inclui as extremidades do tabuleiro, a flecha das longarinas nem o impacto nas barreiras",
)
#: The component and sign of each effect, with x across the girders.
COMPONENTS = {
    "sagging": (MX, 1),
    "secondary": (MY, 1),
    "shear": (VY, 1),
    "hogging": (MX, -1),
    "cantilever": (MX, -1),
    "cantilever shear": (VY, 1),
}


def carries_traffic(design: Design) -> bool:
    is_bridge = design.project.structure in ("road_bridge", "rail_bridge", "footbridge")
    return is_bridge or any(e.traffic or e.deck for e in design.elements)


def is_deck(project: Project, slab: Element, analysed: bool) -> bool:
    """A slab that describes its deck; with the analysis on, any slab of a road bridge that is off the ground."""
    if slab.kind != "slab" or project.structure in ("rail_bridge", "footbridge"):
        return False
    return bool(slab.deck or (analysed and project.structure == "road_bridge" and not slab.on_ground))


def forces_of(context: Context, slab: Element) -> DeckForces:
    from nbrcheck.analysis.deck_forces import deck_forces

    return context.once((forces_of, slab.id), lambda: deck_forces(context, slab))


def bare_decks(design: Design, editions: Mapping[str, str]) -> dict[str, DeckForces]:
    """By id, our forces on the deck slabs that have none of the designer's."""
    context, found = Context(design, editions), {}
    for slab in design.elements:
        if not slab.forces and is_deck(design.project, slab, analysed=True):
            context.element = slab
            with suppress(Missing):
                found[slab.id] = forces_of(context, slab)
    return {name: deck for name, deck in found.items() if deck.forces}


def deck_fields(deck: DeckForces, slab: Element, trial: Trial) -> dict[str, Any]:
    """A row for each effect, along the slab's bars."""
    direction = deck.section.direction
    main, turn = (slab.main_direction, 0.0) if direction is None else main_direction(slab, direction)
    rows: list[ForceRow] = []
    for force in deck.forces:
        values, (component, sign) = np.zeros(6), COMPONENTS[force.effect]
        values[component] = sign * trial.scale * (deck.sure * force.least if trial.is_least else force.usual.design)
        if force.effect == "cantilever shear":
            # Its moment tells the shear rule which face is in tension.
            values[MX] = min((row.Mx or 0.0) + (row.My or 0.0) for row in rows) if rows else 0.0
        heading = {"case": "G + Q" + " [min]" * trial.is_least, "state": "uls"}
        rows.append(row_of(heading, None, turned(values, turn).round(6), [MX, MY, VX, VY], strip=True))
    return {"forces": rows, "main_direction": main}
