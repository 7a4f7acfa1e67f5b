"""Find an element by what a user calls it: its id, its GlobalId or its name."""

from __future__ import annotations

import unicodedata
from collections import defaultdict
from collections.abc import Iterable

from nbrcheck.model import Element
from nbrcheck.model.element import KINDS
from nbrcheck.model.errors import quoted, suggestion
from nbrcheck.model.text import Lang, Text

_LISTED = 4


def loosely(name: str) -> str:
    """A name without the letter case, accents and stray spaces in which typing differs."""
    if not name.isascii():
        name = "".join(c for c in unicodedata.normalize("NFKD", name) if not unicodedata.combining(c))
    return " ".join(name.casefold().split())


class Names:
    def __init__(self, elements: Iterable[Element] = ()) -> None:
        self.by_id: dict[str, Element] = {}
        self._exact: dict[str, list[Element]] = defaultdict(list)
        self._loose: dict[str, list[Element]] = defaultdict(list)
        for element in elements:
            self.add(element)

    def add(self, element: Element) -> None:
        self.by_id[element.id] = element
        for name in {element.name, element.global_id}:
            if name:
                self._exact[name].append(element)
        for name in {loosely(element.label), loosely(element.label if element.global_id else element.id)}:
            self._loose[name].append(element)

    def alias(self, global_id: str, element: Element) -> None:
        """Let the GlobalId of one of its pieces name a merged member."""
        if global_id != element.global_id:
            self._exact[global_id].append(element)

    def find(self, name: str, kind: str | None = None, storey: str | None = None) -> list[Element]:
        """Every element that `name` can mean. `kind` and `storey` choose among several."""
        if name in self.by_id:
            return [self.by_id[name]]
        found = self._exact.get(name) or self._loose.get(loosely(name), [])
        if kind and len(found) > 1:
            found = [element for element in found if element.kind == kind] or found
        if storey and len(found) > 1:
            found = [element for element in found if loosely(element.storey or "") == loosely(storey)] or found
        return found

    def why_not(self, name: str, found: list[Element]) -> Text:
        """Why `name`, which gave `found`, does not pick one element."""
        if not found:
            hint = suggestion(name, (element.label for element in self.by_id.values()))
            return Text("there is no element {name}{hint}", "não existe o elemento {name}{hint}").fill(
                name=quoted(name), hint=hint
            )
        listed = Text(_described(found, "en"), _described(found, "pt"))
        if len({(e.kind, e.storey) for e in found}) == 1:
            return Text(
                "the name {name} matches several elements, {n} in all ({listed}): use the GlobalId in its place",
                "o nome {name} corresponde a vários elementos, {n} ao todo ({listed}): "
                "escreva no lugar dele um desses identificadores (GlobalId)",
            ).fill(name=quoted(name), n=len(found), listed=listed)
        return Text(
            "the name {name} matches several elements, {n} in all ({listed}): use the GlobalId, or add kind and storey",
            "o nome {name} corresponde a vários elementos, {n} ao todo ({listed}): "
            "use o GlobalId, ou informe também o tipo e o pavimento",
        ).fill(name=quoted(name), n=len(found), listed=listed)


def _described(elements: list[Element], lang: Lang) -> str:
    said = []
    for each in elements[:_LISTED]:
        kind = KINDS[each.kind].split(",")[0] if lang == "pt" and each.kind in KINDS else each.kind
        said.append(", ".join(filter(None, (each.id, kind, each.storey))))
    return "; ".join(said) + "; ..." * (len(elements) > _LISTED)
