"""Which members the model details, so that a bar that is not drawn in them is not in the design."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Mapping, Sequence

from nbrcheck.geometry.member import Member
from nbrcheck.model import Element

#: A model that has bars in a smaller share of like members shows only some typical ones.
_USUAL = 1 / 3
#: A piece of beam shorter than this may lie between two stirrups, in metres.
_SLIVER = 0.3
#: Other roles may be a neighbour's bars: a slab's mesh over a beam, or a footing's starters in a column.
_OWN_ROLES = {"beam": ("stirrup", "bottom"), "column": ("stirrup", "longitudinal")}


def mark_detailed(members: Sequence[Member], bar_counts: Mapping[str, int]) -> None:
    """Sets `bars_modelled` where enough members of that sort and storey have bars."""
    elements = [member.element for member in members]
    detailed = {element.id for element in elements if _has_own_bars(element, bar_counts)}

    def tally(key: Callable[[Element], Hashable]) -> dict[Hashable, list[bool]]:
        found = defaultdict(list)
        for element in elements:
            found[key(element)].append(element.id in detailed)
        return found

    fellows = tally(lambda element: (_sort(element), element.storey))
    usual = {key: sum(flags) >= _USUAL * len(flags) for key, flags in fellows.items()}
    usual_sorts = {key: sum(flags) >= _USUAL * len(flags) for key, flags in tally(_sort).items()}
    storeys = {element.storey for element in elements if element.id in detailed}
    for member, element in zip(members, elements, strict=True):
        key = _sort(element), element.storey
        if element.kind == "beam" and member.size[2] < _SLIVER:
            continue
        # The only one of its sort in a storey is compared with those of the other storeys.
        if usual[key] or (len(fellows[key]) == 1 and usual_sorts[key[0]] and element.storey in storeys):
            element.bars_modelled = True
            member.inferred.add("bars_modelled")


def _sort(element: Element) -> Hashable:
    """Precast members and lattice slabs are often left to their makers, and a wall of no material may be masonry."""
    return element.kind, bool(element.precast), element.slab_type == "ribbed", element.material


def _has_own_bars(element: Element, bar_counts: Mapping[str, int]) -> bool:
    if roles := _OWN_ROLES.get(element.kind or ""):
        return any(group.role in roles for group in element.reinforcement or ())
    groups = element.reinforcement or ()
    return element.id in bar_counts and any(g.role not in ("other", "starter") or g.incomplete for g in groups)
