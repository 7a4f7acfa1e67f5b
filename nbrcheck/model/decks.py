"""The cross-section of a road deck: a slab that spans across girders, with the traffic along them."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import Field

from nbrcheck.model.record import ONE_OR_MORE, Flag, Quantity, Record, choice, doc

Zone = Annotated[
    Literal["span", "support", "cantilever"], choice({"span": "vão", "support": "apoio", "cantilever": "balanço"})
]
_Spacing = Annotated[float, Quantity("m", "positive", likely=(0.5, 10))]
_Sides = Annotated[
    list[Annotated[float, Quantity("m", "not_negative", likely=(0, 6))]], Field(min_length=1, max_length=2), ONE_OR_MORE
]


class Deck(Record):
    PATH = "deck."

    spans: Annotated[list[_Spacing], Field(min_length=1, max_length=40), ONE_OR_MORE] | None = doc(
        "Distances between the girders' axes, across the deck; measured, if the slab is drawn",
        "Distâncias entre os eixos das longarinas; medidas, se a laje está desenhada",
        "[1.85 m, 1.85 m]",
    )
    cantilevers: _Sides | None = doc(
        "From the outer girder's axis to the edge: one for both sides, or one for each",
        "Do eixo da longarina externa à borda: um valor para os dois lados, ou um para cada",
        "0.65 m",
    )
    kerbs: _Sides | None = doc(
        "From the edge to the face of the kerb or barrier: one for both sides, or one for each",
        "Da borda à face do meio-fio ou da barreira: um valor para os dois lados, ou um para cada",
        "0.4 m",
    )
    girder_width: Annotated[float, Quantity("cm", "positive", likely=(12, 200))] | None = doc(
        "Width of a girder's top", "Largura do topo da longarina", "50 cm"
    )
    cross_beams: Annotated[float, Quantity("m", "positive", likely=(1, 50))] | None = doc(
        "Spacing of the cross-beams, if the slab rests on them",
        "Espaçamento das transversinas, se a laje se apoia nelas",
        "6 m",
    )
    pavement: Annotated[float, Quantity("cm", "not_negative", likely=(0, 30))] | None = doc(
        "Thickness of the pavement", "Espessura do pavimento", "7 cm"
    )
    barrier: Annotated[float, Quantity("kN/m", "not_negative", likely=(0, 20))] | None = doc(
        "Weight of the barrier on each edge", "Peso da barreira em cada borda", "5.8 kN/m"
    )
    near_joint: Flag | None = doc(
        "Whether any of the slab is within 5 m of a joint, and so takes CIA",
        "Se algum trecho da laje fica a menos de 5 m de uma junta, e recebe o CIA",
        "true",
    )
    zones: Annotated[list[Zone], Field(min_length=1), ONE_OR_MORE] | None = doc(
        "The parts of the deck that this element stands for: span, support, cantilever; all, if absent",
        "Os trechos do tabuleiro que o elemento representa: vão, apoio, balanço; todos, se ausente",
        "[support, cantilever]",
    )


class DeckFields(Record):
    """Of an element."""

    deck: Deck | None = doc(
        "The road deck that a slab belongs to, for its forces under the standard vehicle",
        "O tabuleiro rodoviário a que a laje pertence, para seus esforços sob o veículo-tipo",
        "{spans: [1.85 m, 1.85 m], cantilevers: 0.65 m, kerbs: 0.2 m, pavement: 5 cm}",
    )
