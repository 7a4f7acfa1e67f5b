"""SPT boreholes, as logs give them."""

from __future__ import annotations

import re
from itertools import pairwise
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from nbrcheck.model.errors import BadValue, quoted
from nbrcheck.model.record import Coordinate, Flag, Length, Quantity, Record, choice, doc, fold

#: The rows of the SPT methods' tables. The first word names the main soil.
SoilClass = Literal[
    "areia com pedregulhos", "areia", "areia siltosa", "areia siltoargilosa", "areia argilossiltosa", "areia argilosa",
    "silte arenoso", "silte arenoargiloso", "silte", "silte argiloarenoso", "silte argiloso",
    "argila arenosa", "argila arenossiltosa", "argila siltoarenosa", "argila siltosa", "argila",
]  # fmt: skip
SOIL_CLASSES: tuple[SoilClass, ...] = SoilClass.__args__  # type: ignore[attr-defined]
_ChosenClass = Annotated[SoilClass, choice(dict.fromkeys(SOIL_CLASSES, ""))]
Depth = Annotated[float, Quantity("m", "not_negative")]

#: The drive that N counts, in cm, and the N that stands for a refusal logged without blows.
_DRIVE, _REFUSAL_N = 30.0, 50.0
_NUMBER = r"\d{1,3}(?:[.,]\d{1,2})?"
_BLOWS = re.compile(rf"[>≥]? ?({_NUMBER}|p[mh]?)(?: ?/ ?({_NUMBER})(?: ?cm)?)?", re.IGNORECASE)
_REFUSAL_WORDS = ("impenetravel", "impenetravelapercussao", "imp", "refusal", "nega", "recusa")
_DRY_WORDS = ("seco", "dry", "none", "ausente", "naoencontrado", "naofoiencontrado", "notfound", "nfe", "ne")


def _read_blows(value: object) -> object:
    """`7`; `30/15`, blows over centimetres; `P/45`, sinking under its own weight; or the drives, `2/15 3/15 4/15`."""
    if not isinstance(value, str):
        return value
    if fold(value) in _REFUSAL_WORDS:
        return str(_REFUSAL_N)
    if value.strip() in ("-", "–") or fold(value) == "trado":
        return "0"
    terms = [_BLOWS.fullmatch(term) for term in re.split(r"(?<=[\dm])(?: ?[+;] ?| )(?=[\dPp])", value.strip())]
    drives = [(_figure(term[1]), _figure(term[2]) if term[2] else None) for term in terms if term]
    if len(drives) == len(terms) == 1 and drives[0][1] is None:
        return str(drives[0][0])
    # The first of three drives seats the sampler, and is not counted. Of two, it is when the second fell short.
    counted = [(blows, 15.0 if cm is None else cm) for blows, cm in drives[-2:]]
    if len(counted) == 2 == len(drives) and counted[1][1] < 15:
        counted = counted[1:]
    if len(drives) != len(terms) or len(drives) > 3 or any(cm > 200 or not (cm or blows) for blows, cm in counted):
        raise BadValue(
            "{value} is not a blow count such as 7, 30/15 (blows over cm), P/45 or impenetrável",
            "{value} não é um NSPT como 7, 30/15 (golpes por cm), P/45 ou impenetrável",
            value=quoted(value),
        )
    return f"{_DRIVE * sum(blows for blows, _ in counted) / max(sum(cm for _, cm in counted), 1):.4f}"


def _figure(text: str) -> float:
    return 0.0 if text[0] in "pP" else float(text.replace(",", "."))


class SptReading(Record):
    """Stands for the soil from the reading above down to its own depth."""

    PATH = "boreholes.readings."

    depth: Depth
    n: Annotated[float, Quantity("", "not_negative"), BeforeValidator(_read_blows)] | None = doc(
        "Blow count; 30/15 is scaled to 30 cm", "Número de golpes (NSPT); 30/15 é extrapolado para 30 cm", "7"
    )
    soil: str | None = doc("Soil, as the log describes it", "Solo, como descrito no boletim", "argila siltosa")
    soil_class: _ChosenClass | None = doc(
        "Row of the methods' tables, if not the description's", "Linha das tabelas dos métodos, se não a da descrição"
    )
    refusal: Flag | None = doc("Whether the sampler met refusal", "Se atingiu o impenetrável", "true")

    @model_validator(mode="before")
    @classmethod
    def _notice_refusal(cls, data: Any) -> Any:
        if isinstance(data, dict) and fold(str(data.get("n"))) in _REFUSAL_WORDS:
            return {**data, "refusal": True}
        return data


class LoggedLayer(Record):
    """A description that a log gives once for a whole layer."""

    PATH = "boreholes.layers."

    to: Length
    soil: str
    soil_class: _ChosenClass | None = doc(
        "Row of the methods' tables, if not the description's", "Linha das tabelas dos métodos, se não a da descrição"
    )


class Borehole(Record):
    PATH = "boreholes."

    id: str
    readings: list[SptReading] | None = doc(
        "SPT readings", "Leituras do SPT", "[{depth: 1 m, n: 7, soil: argila siltosa}]"
    )
    layers: list[LoggedLayer] | None = doc(
        "Soil of the readings that name none", "Solo das leituras que não o indicam", "[{to: 4 m, soil: argila mole}]"
    )
    at: Annotated[list[Coordinate], Field(min_length=2, max_length=2)] | None = doc(
        "Position in plan", "Posição em planta", "[12 m, 4 m]"
    )
    ground_level: Coordinate | None = doc(
        "Level of its top, on the elements' datum", "Cota da boca do furo, no referencial dos elementos", "0.3 m"
    )
    water_level: Depth | None = doc(
        "Depth of water below its top, or `dry`", "Profundidade do nível d'água, ou `seco`", "4.5 m"
    )
    dry: Flag | None = doc("Whether no water was found", "Se o nível d'água não foi encontrado", "true")
    refusal: Flag | None = doc("Whether it ends at refusal", "Se termina no impenetrável", "true")

    @model_validator(mode="before")
    @classmethod
    def _notice_dry(cls, data: Any) -> Any:
        if isinstance(data, dict) and data.get("water_level") and fold(str(data["water_level"])) in _DRY_WORDS:
            return {**data, "water_level": None, "dry": True}
        return data

    @model_validator(mode="after")
    def _put_in_order(self) -> Self:
        readings = self.readings or []
        readings.sort(key=lambda reading: reading.depth)
        for above, below in pairwise(readings):
            if above.depth == below.depth:
                raise BadValue("two readings are at {depth} m", "há duas leituras em {depth} m", depth=below.depth)
        return self

    @property
    def label(self) -> str:
        return self.id

    @property
    def ends_at_refusal(self) -> bool:
        return bool(self.refusal or (self.readings and self.readings[-1].refusal))
