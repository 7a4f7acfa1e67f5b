"""The graph of a design: what supports what, whose bars reach into what, and which borehole founds it."""

from __future__ import annotations

import copy
from collections.abc import Callable, Container, Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, cast

import networkx as nx

from nbrcheck.model import Borehole, Element

SUPPORTS, REINFORCES, FOUNDED_IN = "supports", "reinforces", "founded_in"


class _Loading(Mapping[str, Element]):
    """Some of the elements get their forces when they are first asked for."""

    def __init__(
        self, plain: Mapping[str, Element], loaded: Container[str], load: Callable[[Element], Element]
    ) -> None:
        self._plain, self._load = plain, load
        self.ready = {name: element for name, element in plain.items() if name not in loaded}
        self.visit: Callable[[Element], None] | None = None

    def __getitem__(self, name: str) -> Element:
        if name not in self.ready:
            self.ready.setdefault(name, self._load(self._plain[name]))
            if self.visit:
                self.visit(self.ready[name])
        return self.ready[name]

    def __contains__(self, name: object) -> bool:
        return name in self._plain

    def __iter__(self) -> Iterator[str]:
        return iter(self._plain)

    def __len__(self) -> int:
        return len(self._plain)


class Graph:
    """Every reference must already name an element or a borehole.

    `network` has a node per element id and one per `("borehole", id)`. Edges are keyed by relation: a
    support *supports* what it carries, an element *reinforces* another that its bars are anchored in,
    and a foundation is *founded_in* a borehole.
    """

    def __init__(self, elements: Iterable[Element], boreholes: Iterable[Borehole] = ()) -> None:
        self.elements = {element.id: element for element in elements}
        #: The same, but never with the forces of an analysis, which take time to put on an element.
        self.as_designed = self.elements
        self.boreholes = {borehole.id: borehole for borehole in boreholes}
        self.network: nx.MultiDiGraph[str | tuple[str, str]] = nx.MultiDiGraph()
        self.network.add_nodes_from(self.elements)
        self.network.add_nodes_from(("borehole", name) for name in self.boreholes)
        for name, element in self.elements.items():
            for support in element.supported_by or ():
                self.network.add_edge(support, name, SUPPORTS)
            for borehole in element.borehole or ():
                self.network.add_edge(name, ("borehole", borehole), FOUNDED_IN)
            for group in element.reinforcement or ():
                if group.anchorage and group.anchorage.support:
                    self.network.add_edge(name, group.anchorage.support, REINFORCES)
                elif group.role == "starter":
                    for support in element.supported_by or ():
                        self.network.add_edge(name, support, REINFORCES)

    def loading(self, names: Container[str], load: Callable[[Element], Element]) -> Graph:
        """The same graph, in which each of the elements named is what `load` makes of it."""
        graph = copy.copy(self)
        graph.elements = cast(Any, _Loading(self.as_designed, names, load))
        return graph

    def unloaded(self) -> Graph:
        """For a walk through all the elements that needs none of the forces of an analysis."""
        graph = copy.copy(self)
        graph.elements = self.as_designed
        return graph

    @contextmanager
    def visiting(self, visit: Callable[[Element], None]) -> Iterator[None]:
        """Visit each element: now, or else if it gets its forces meanwhile."""
        loading = self.elements if isinstance(self.elements, _Loading) else None
        for element in list((loading.ready if loading else self.elements).values()):
            visit(element)
        if loading:
            loading.visit = visit
        try:
            yield
        finally:
            if loading:
                loading.visit = None

    def of_kind(self, *kinds: str) -> list[Element]:
        return [self.elements[name] for name, element in self.as_designed.items() if element.kind in kinds]

    def supports(self, element: Element) -> list[Element]:
        """The elements that carry it."""
        return [self.elements[name] for name in dict.fromkeys(element.supported_by or ())]

    def carried(self, element: Element) -> list[Element]:
        """The elements that it carries."""
        return self._reached(element, SUPPORTS)

    def anchored_in(self, element: Element) -> list[Element]:
        """The elements that its bars are anchored in; for starter bars, its supports."""
        return self._reached(element, REINFORCES)

    def boreholes_of(self, element: Element) -> list[Borehole]:
        return [self.boreholes[node[1]] for node in self.network.succ[element.id] if isinstance(node, tuple)]

    def support_cycle(self) -> list[str]:
        """The ids around a ring of elements that support one another; empty when there is none."""
        supports: nx.DiGraph[str] = nx.DiGraph()
        supports.add_edges_from((e.id, below) for e in self.elements.values() for below in e.supported_by or ())
        return [] if nx.is_directed_acyclic_graph(supports) else [edge[0] for edge in nx.find_cycle(supports)]

    def _reached(self, element: Element, relation: str) -> list[Element]:
        edges = self.network.succ[element.id]
        return [self.elements[node] for node, keys in edges.items() if relation in keys and isinstance(node, str)]
