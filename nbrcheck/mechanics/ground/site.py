"""What concerns the works as a whole."""

from __future__ import annotations

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.model import Element


@function
def all_piles(context: Context) -> list[Element]:
    return context.graph.of_kind("pile")


@function
def boreholes_given(context: Context) -> float:
    return len(context.graph.boreholes)
