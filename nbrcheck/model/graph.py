"""The graph of a design: what supports what, whose bars reach into what, and which borehole founds it."""

from __future__ import annotations

from collections.abc import Iterable

import networkx as nx

from nbrcheck.model import Borehole, Element

SUPPORTS, REINFORCES, FOUNDED_IN = "supports", "reinforces", "founded_in"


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
