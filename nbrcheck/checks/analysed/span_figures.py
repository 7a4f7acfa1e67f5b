"""What the analysis gives of each span: its free moment and its deflection."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

from nbrcheck.checks.analysed.beam_rows import places_of, spans_between
from nbrcheck.checks.analysed.loaded import loaded_in, trial_in
from nbrcheck.checks.analysed.trials import MX
from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.model import Element, ForceRow
from nbrcheck.model.record import Length, Moment, Offset


@dataclass(frozen=True)
class FreeSpan:
    """The greatest moment of the clear span as if simply supported, at the `share` of it where that acts.

    The rows hold no forces: they are the sections at its two faces and at that place.
    """

    PATH: ClassVar[str] = ""

    label: str
    M_0: Moment
    share: float
    start: ForceRow
    peak: ForceRow
    end: ForceRow


@dataclass(frozen=True)
class Sag:
    """The final deflection of a span, a cantilever or a panel."""

    PATH: ClassVar[str] = ""

    label: str
    span: Length
    cantilever: bool
    deflection: Offset


@function
def is_analysed(context: Context, element: Element) -> bool:
    """Whether the analysis has forces for this member, be they used or not."""
    if not (found := loaded_in(context)):
        return False
    outcome = found[0].outcome
    return (element.id in outcome.members or element.id in outcome.slabs) and element.id not in found[0].beyond


@function
def takes_our_forces(context: Context, element: Element) -> bool:
    """Whether its forces are those of the analysis."""
    found = loaded_in(context)
    return found is not None and element.id in found[0].ours


@function
def free_spans(context: Context, element: Element) -> list[FreeSpan]:
    """Each under the design combination that loads it most, in the model that loads it least."""
    loaded, trial = trial_in(context)
    member, found = loaded.outcome.members[element.id], []
    moments = member.forces(trial.level)[:, loaded.outcome.states[trial.level]["uls"], :, MX].transpose(2, 0, 1)
    for number, (_, _, stations) in enumerate(spans_between(member), start=1):
        x, own = member.x[stations.start : stations.stop], moments[stations.start : stations.stop] * trial.scale
        share = ((x - x[0]) / (x[-1] - x[0]))[:, None, None]
        free = (own - own[0] * (1 - share) - own[-1] * share).max(axis=2).min(axis=1)
        n = int(free.argmax())
        if free[n] > 0:
            rows = ForceRow.of_columns({"x": places_of(member, element, (stations[at] for at in (0, n, -1)))})
            found.append(FreeSpan(f"span {number}", free.item(n), share.item(n), *rows))
    return found


@function
def sags(context: Context, element: Element) -> list[Sag]:
    """Cracked, with only the steel that strength needs; under the least loads, uncracked."""
    loaded, trial = trial_in(context)
    found = loaded.outcome.members.get(element.id) or loaded.outcome.slabs[element.id]
    name = "panel" if element.kind == "slab" else "span"
    return [
        Sag(f"{name} {n}", each.span, each.cantilever, trial.scale * (each.least if trial.is_least else each.greatest))
        for n, each in enumerate(found.deflections, start=1)
    ]
