"""What one analysis assumed, lacked and left out."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping

from nbrcheck.analysis.outcome import Unanalysed, UnknownLoad
from nbrcheck.model import Element
from nbrcheck.model.text import Text

_CARRIES = Text("it carries {name}, which was not analysed", "suporta {name}, que não foi analisado")
_CARRIED = Text(
    "its forces depend on {name}, which was not analysed", "seus esforços dependem de {name}, não analisado"
)


class Logbook:
    def __init__(self) -> None:
        self.assumptions: dict[Text, None] = {}
        self._unknown: dict[tuple[str, Text], dict[str, None]] = defaultdict(dict)
        #: Why each element has no forces that can be trusted, and whether that spreads to its neighbours.
        self.left_out: dict[str, tuple[Text, bool]] = {}
        #: Those left out whose supports take unknown forces, while all above them stands.
        self.unknown_reactions: set[str] = set()
        #: Pairs of an element and one that carries it.
        self._rests: dict[tuple[str, str], None] = {}

    def take(self, other: Logbook) -> None:
        """As if all that it holds were written here now."""
        self.assumptions |= other.assumptions
        for key, names in other._unknown.items():
            self._unknown[key] |= names
        for element, (why, spreads) in other.left_out.items():
            self.leave_out(element, why, spreads)
        self.unknown_reactions |= other.unknown_reactions
        self._rests |= other._rests

    def assume(self, text: Text) -> None:
        self.assumptions[text] = None

    def lack(self, field: str, taken: Text, element: str | None = None) -> None:
        self._unknown[field, taken].update({element: None} if element else {})

    def leave_out(self, element: str, why: Text, spreads: bool = True) -> None:
        if element not in self.left_out or spreads > self.left_out[element][1]:
            self.left_out[element] = why, spreads

    def rests(self, element: str, on: Iterable[str]) -> None:
        for other in on:
            if other != element:
                self._rests[element, other] = None

    def carriers(self, elements: Collection[str]) -> set[str]:
        return {other for element, other in self._rests if element in elements}

    def unknown_loads(self) -> list[UnknownLoad]:
        return [UnknownLoad(field, tuple(names), taken) for (field, taken), names in self._unknown.items()]

    def unanalysed(self, elements: Mapping[str, Element]) -> list[Unanalysed]:
        """Those left out; then all that stands on them, with its other supports; then all that carries them."""
        found = {name: Unanalysed(name, why) for name, (why, _) in self.left_out.items()}
        causes = {name: name for name, (_, spreads) in self.left_out.items() if spreads}
        carriers, carried = defaultdict(list), defaultdict(list)
        for element, other in self._rests if causes or self.unknown_reactions else ():
            carriers[element].append(other)
            carried[other].append(element)
        above = _reached(causes, carried)
        for name, cause in (_reached(above, carriers) | above).items():
            found.setdefault(name, Unanalysed(name, _CARRIED.fill(name=elements[cause].label), "carried"))
        causes |= {name: name for name in sorted(self.unknown_reactions)}
        for name, cause in _reached(causes, carriers).items():
            found.setdefault(name, Unanalysed(name, _CARRIES.fill(name=elements[cause].label), "carries"))
        return [found[name] for name in elements if name in found]


def _reached(causes: Mapping[str, str], neighbours: Mapping[str, Iterable[str]]) -> dict[str, str]:
    """Each element beyond `causes`, with the cause of the one that it was reached from."""
    found: dict[str, str] = {}
    waiting = list(causes.items())
    for name, cause in waiting:
        fresh = {other: cause for other in neighbours[name] if other not in found and other not in causes}
        found |= fresh
        waiting += fresh.items()
    return found
