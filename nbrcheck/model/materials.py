"""Concrete classes, reinforcing steels and exposure classes."""

from __future__ import annotations

import re
from typing import Annotated, Literal

from pydantic import ValidationInfo

from nbrcheck.model.errors import BadValue, quoted
from nbrcheck.model.record import Quantity, Record, choice, from_text, style_of
from nbrcheck.model.units import parse_quantity, tidy

_CLASS = re.compile(r"(?:concret[oe] ?)?C ?-? ?(\d{1,3})(?:/\d{2,3})?", re.IGNORECASE | re.ASCII)


class Concrete(Record):
    """Written as a class (`C30`) or as a strength (`30 MPa`)."""

    PATH = "concrete."

    fck: Annotated[float, Quantity("MPa", "positive", likely=(10, 100))]

    @property
    def label(self) -> str:
        return f"C{self.fck / 1e6:.4g}"


def _read_concrete(text: str, info: ValidationInfo) -> dict[str, str]:
    if match := _CLASS.fullmatch(tidy(text)):
        return {"fck": f"{match[1]} MPa"}
    strength = re.sub(r"(?i)^fck ?=? ?", "", tidy(text))
    if not strength[:1].isdigit() or strength.isdigit():
        raise BadValue(
            "{text} is not a concrete class such as C30, or a strength with its unit such as 30 MPa",
            "{text} não é uma classe de concreto como C30, nem uma resistência com unidade como 30 MPa",
            text=quoted(text),
        )
    parse_quantity(strength, "MPa", style_of(info))
    return {"fck": strength}


ConcreteClass = Annotated[Concrete, from_text(_read_concrete)]
SteelGrade = Annotated[
    Literal["CA-25", "CA-50", "CA-60"],
    choice({"CA-25": "", "CA-50": "CA-50A", "CA-60": "CA-60B"}),
]
Exposure = Annotated[
    Literal["I", "II", "III", "IV"],
    choice(
        {
            roman: f"{n},CAA {n},CAA {roman},classe {n},classe {roman}"
            for n, roman in enumerate(("I", "II", "III", "IV"), start=1)
        }
    ),
]
Material = Annotated[
    Literal["concrete", "steel", "timber", "other"],
    choice({"concrete": "concreto", "steel": "aço", "timber": "madeira", "other": "outro"}),
]
