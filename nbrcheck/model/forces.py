"""Rows of forces.

Compression is positive N. Mx turns about x and, when positive, compresses the top (+y), so that the
bottom is in tension; M is another name for it. My turns about y and, when positive, compresses +x.
V is another name for Vy, the shear that goes with Mx. In a slab or wall M, V and N act on the main
direction, My and Vx on the secondary one, and all of them on a strip one metre wide.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, Any, Literal, Self

from pydantic import PrivateAttr, ValidationInfo, model_validator

from nbrcheck.model.errors import BadValue
from nbrcheck.model.record import Coordinate, Flag, PositiveCount, Quantity, Record, choice, doc, whole_record
from nbrcheck.model.text import Text
from nbrcheck.model.units import LENGTH, parse_unit, split_quantity

#: Each force component and the unit that shows it.
COMPONENTS = {"N": "kN", "V": "kN", "Vx": "kN", "Vy": "kN", "M": "kN.m", "Mx": "kN.m", "My": "kN.m", "T": "kN.m"}
Component = Literal["N", "Vx", "Vy", "Mx", "My", "T"]
AXES: tuple[Component, ...] = ("N", "Vx", "Vy", "Mx", "My", "T")

STATE_NAMES = {
    "uls": Text("ultimate", "ELU"),
    "characteristic": Text("characteristic", "característica"),
    "rare": Text("rare", "rara"),
    "frequent": Text("frequent", "frequente"),
    "quasi_permanent": Text("quasi-permanent", "quase permanente"),
    "fatigue": Text("fatigue", "fadiga"),
    "transfer": Text("at transfer", "ato da protensão"),
    "precast": Text("on the precast section", "seção pré-moldada"),
}
STATES = tuple(STATE_NAMES)
State = Annotated[
    Literal["uls", "characteristic", "rare", "frequent", "quasi_permanent", "fatigue", "transfer", "precast"],
    choice(
        {
            "uls": "ELU,ultimate,última,último,cálculo",
            "characteristic": "ELS,SLS,característica,característico,serviço",
            "rare": "rara,ELS rara,ELS-CR",
            "frequent": "frequente,ELS frequente,ELS-CF",
            "quasi_permanent": "quase permanente,ELS quase permanente,ELS-QP,ELS-CQP",
            "fatigue": "fadiga",
            "transfer": "ato da protensão,protensão",
            "precast": "seção simples,seção pré-moldada",
        }
    ),
]


def _is_per_metre(value: object, unit: str) -> bool:
    parts = split_quantity(value) if isinstance(value, str) and "/" in value else None
    try:
        return (
            parts is not None
            and parse_unit(parts[1]).dimension == parse_unit(unit).dimension.times(LENGTH, -1)
            and "/" in parts[1]
        )
    except BadValue:
        return False


@dataclass(frozen=True)
class PerMetre(Quantity):
    """A force or moment, which may be written per metre: it is then that of a one-metre strip."""

    def read(self, value: object, info: ValidationInfo) -> float:
        return Quantity(self.unit + "/m" if _is_per_metre(value, self.unit) else self.unit).read(value, info)


_Force = Annotated[float, PerMetre("kN")]
_Moment = Annotated[float, PerMetre("kN.m")]


class ForceRow(Record):
    """The forces of one combination (`state`), or of one action alone (`action`), at one section."""

    PATH = "forces."

    case: str | None = doc("Name of the combination", "Nome da combinação", "ELU1")
    state: State | None = doc("Limit state of the combination", "Estado-limite da combinação", "uls")
    action: str | None = doc("The one action that causes these forces", "Ação que, sozinha, causa os esforços", "G")
    x: Coordinate | None = doc(
        "Section, from the start of a beam or the base of a column",
        "Seção, desde o início da viga ou a base do pilar",
        "2.5 m",
    )
    span: PositiveCount | None = doc(
        "Number of the span or lift, from whose start `x` is then measured",
        "Número do vão ou lance, de cujo início `x` passa a ser medido",
        "2",
    )
    section: str | None = doc("Name of the section", "Nome da seção", "midspan")
    N: _Force | None = doc("Axial force, compression positive", "Força normal, compressão positiva", "490 kN")
    V: _Force | None = doc("Shear along y", "Força cortante em y", "95 kN")
    Vy: _Force | None = doc("Another name for V", "Outro nome de V", "95 kN")
    Vx: _Force | None = doc("Shear along x", "Força cortante em x", "10 kN")
    M: _Moment | None = doc(
        "Moment about x, positive with the bottom in tension",
        "Momento em torno de x, positivo se traciona a face inferior",
        "120 kN.m",
    )
    Mx: _Moment | None = doc("Another name for M", "Outro nome de M", "120 kN.m")
    My: _Moment | None = doc("Moment about y", "Momento em torno de y", "15 kN.m")
    T: _Moment | None = doc("Torsion", "Momento de torção", "8 kN.m")
    second_order: Flag | None = doc(
        "Whether second-order effects are already in", "Se já inclui os efeitos de segunda ordem", "true"
    )
    wind: Flag | None = doc("Whether wind is the leading variable action", "Se o vento é a ação variável principal")

    _per_metre: bool = PrivateAttr(default=False)
    _screened: bool = PrivateAttr(default=False)
    _typed: bool = PrivateAttr(default=False)

    @model_validator(mode="wrap")
    @classmethod
    def _read(cls, data: Any, handler: Any, info: ValidationInfo) -> Self:
        row: Self = handler(data)
        if isinstance(data, dict):
            row._typed = info.context is not None
            row._per_metre = any(_is_per_metre(data.get(name), unit) for name, unit in COMPONENTS.items())
        for short, long in (("M", "Mx"), ("V", "Vy")):
            values = {getattr(row, short), getattr(row, long)} - {None}
            if len(values) > 1:
                raise BadValue(
                    "{a} and {b} name the same force but differ",
                    "{a} e {b} são o mesmo esforço, mas diferem",
                    a=short,
                    b=long,
                )
            for value in values:
                setattr(row, short, value)
                setattr(row, long, value)
        return row

    @classmethod
    def of(cls, values: dict[str, Any], per_metre: bool = False, typed: bool = False) -> Self:
        """Quickly, from SI values that need no vetting. Give `Mx` and `Vy`, not their other names."""
        fields = _BLANK | values
        fields["M"], fields["V"] = fields["Mx"], fields["Vy"]
        return whole_record(cls, fields, {"_per_metre": per_metre, "_screened": False, "_typed": typed})

    @classmethod
    def of_columns(cls, columns: Mapping[str, Sequence[Any]], per_metre: bool = False) -> list[Self]:
        """As `of`, for many rows that are never changed: they share what is not their fields."""
        names, private = set(columns), {"_per_metre": per_metre, "_screened": False, "_typed": False}
        table = [_BLANK.copy() for _ in next(iter(columns.values()))]
        for name, values in {**columns, "M": columns.get("Mx", ()), "V": columns.get("Vy", ())}.items():
            for fields, value in zip(table, values, strict=False):
                fields[name] = value
        return [whole_record(cls, fields, private, names) for fields in table]

    def settle_compression(self, is_negative: bool) -> None:
        """Turn a typed N to this model's sign, once. A reader that knows its file's sign has done so already."""
        if self._typed and self.N:
            self.N, self._typed = -self.N if is_negative else self.N, False

    def combined(self, values: dict[str, object], screened: bool) -> Self:
        """A row at the same section, with the name and forces of a combination."""
        row = self.__copy__()
        row.__dict__.update(values, M=values.get("Mx"), V=values.get("Vy"))
        if screened:
            row._screened = True
        return row

    @property
    def screened(self) -> bool:
        """Whether its combination was picked from many as one of the worst at some section, taken alone."""
        return bool((self.__pydantic_private__ or {})["_screened"])

    @property
    def written_per_metre(self) -> bool:
        return bool((self.__pydantic_private__ or {})["_per_metre"])

    @property
    def label(self) -> str:
        """The `case` of a finding that this row governs."""
        return self.case or self.action or self.state or ""


class _Blank:
    def __init__(self) -> None:
        for name in ForceRow.model_fields:
            setattr(self, name, None)


#: Copies of an object's own dictionary share its keys, and take half the memory of a plain one.
_BLANK: dict[str, Any] = vars(_Blank())
