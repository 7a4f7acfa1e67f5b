"""Bar notation, as on drawings: `4 Ø 20 + 2 Ø 12,5` or `Ø 6,3 c/15`."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from operator import attrgetter
from typing import Annotated

from pydantic import Field, ValidationInfo

from nbrcheck.model.errors import BadValue, quoted
from nbrcheck.model.record import Area, Gauge, PositiveCount, Quantity, Record, Size, from_text
from nbrcheck.model.section import DIAMETER_SIGN
from nbrcheck.model.units import tidy

_DECIMAL = r"(\d{1,3}(?:[.,]\d{1,3})?)"
_TERM = re.compile(
    rf"(?:(?:(\d{{1,2}}) ?[x×] ?)?(\d{{1,5}}) ?(?:N\d+ ?)?)?(?:{DIAMETER_SIGN}|phi|fi) ?{_DECIMAL} ?(mm)?"
    rf"(?: ?(?:c ?[/.]?|@|a cada|cada) ?{_DECIMAL} ?(mm|cm|m)?)?",
    re.IGNORECASE | re.ASCII,
)


class BarSet(Record):
    """Bars of one diameter: so many, or one every `spacing`, or both."""

    PATH = "reinforcement.bars."

    diameter: Annotated[float, Quantity("mm", "positive", likely=(3, 50))]
    count: PositiveCount | None = None
    spacing: Annotated[float, Quantity("cm", "positive", likely=(2, 100))] | None = None

    @property
    def bar_area(self) -> Area:
        """The nominal area of one bar."""
        return math.pi * self.diameter**2 / 4

    @property
    def label(self) -> str:
        count = f"{self.count} " if self.count else ""
        spacing = f" c/{self.spacing * 100:.4g}" if self.spacing else ""
        return f"{count}Ø {self.diameter * 1000:.4g}{spacing}"


_diameter: Callable[[BarSet], float] = attrgetter("diameter")


class Bars(Record):
    """The sets that one line of bar notation adds up."""

    PATH = "reinforcement.bars."

    sets: Annotated[list[BarSet], Field(min_length=1)]

    @property
    def diameter(self) -> Gauge:
        """The largest diameter."""
        return max(map(_diameter, self.sets))

    @property
    def least_diameter(self) -> Gauge:
        return min(map(_diameter, self.sets))

    @property
    def count(self) -> int | None:
        """How many bars; None when a set gives only its spacing."""
        counts = [bars.count for bars in self.sets if bars.count]
        return sum(counts) if len(counts) == len(self.sets) else None

    @property
    def spacing(self) -> Size | None:
        """The closest spacing among the sets, which bounds the largest gap between bars."""
        return min((bars.spacing for bars in self.sets if bars.spacing), default=None)

    @property
    def area(self) -> Area | None:
        """The area of all the counted bars."""
        return sum((bars.count or 0) * bars.bar_area for bars in self.sets) if self.count else None

    @property
    def area_per_length(self) -> Annotated[float, Quantity("cm2/m")] | None:
        """The area of spaced bars per unit length; for stirrups, of one leg."""
        areas = [bars.bar_area / bars.spacing for bars in self.sets if bars.spacing]
        return sum(areas) if len(areas) == len(self.sets) else None

    @property
    def label(self) -> str:
        return " + ".join(bars.label for bars in self.sets)


def _read_bars(text: str, info: ValidationInfo) -> dict[str, list[dict[str, str]]]:
    return {"sets": [_read_set(term.strip(), text) for term in tidy(text).split("+")]}


def _read_set(term: str, whole: str) -> dict[str, str]:
    match = _TERM.fullmatch(term)
    if match is None:
        raise BadValue(
            "{text} is not bar notation such as '4 Ø 12,5', 'Ø 6,3 c/15' or '4 Ø 20 + 2 Ø 12,5'",
            "{text} não é uma notação de barras como '4 Ø 12,5', 'Ø 6,3 c/15' ou '4 Ø 20 + 2 Ø 12,5'",
            text=quoted(whole),
        )
    times, count, diameter, _, spacing, spacing_unit = match.groups()
    bars = {"diameter": f"{_decimal(diameter)} mm"}
    if count:
        bars["count"] = str(int(count) * int(times or 1))
    if spacing:
        bars["spacing"] = f"{_decimal(spacing)} {(spacing_unit or 'cm').lower()}"
    return bars


def _decimal(number: str) -> str:
    """No bar size runs to thousands, so its mark is a decimal mark whatever the file's style."""
    return number + "0" if re.search(r"[.,]\d{3}$", number) else number


BarsText = Annotated[Bars, from_text(_read_bars)]
