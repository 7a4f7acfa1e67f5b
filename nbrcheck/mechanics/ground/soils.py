"""From a log's free descriptions to the rows of the SPT methods' tables."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from nbrcheck.language.context import Context
from nbrcheck.language.values import Missing
from nbrcheck.model import Borehole
from nbrcheck.model.boreholes import SOIL_CLASSES, SoilClass
from nbrcheck.model.errors import quoted
from nbrcheck.model.record import fold
from nbrcheck.model.text import Text

#: From the finest to the coarsest.
CLAY, SILT, SAND, GRAVEL = range(4)
_NOUNS = {
    "argila": CLAY, "clay": CLAY, "silte": SILT, "silt": SILT, "areia": SAND, "sand": SAND,
    "pedregulho": GRAVEL, "cascalho": GRAVEL, "gravel": GRAVEL,
}  # fmt: skip
_STEMS = {
    "argilo": CLAY, "clayey": CLAY, "silto": SILT, "silty": SILT, "areno": SAND, "sandy": SAND,
    "pedregulhos": GRAVEL, "gravelly": GRAVEL,
}  # fmt: skip
_STEM = re.compile("|".join(_STEMS))
_ROWS: dict[tuple[int, ...], SoilClass] = dict(
    zip(
        [
            (GRAVEL,), (SAND,), (SAND, SILT), (SAND, SILT, CLAY), (SAND, CLAY, SILT), (SAND, CLAY),
            (SILT, SAND), (SILT, SAND, CLAY), (SILT,), (SILT, CLAY, SAND), (SILT, CLAY),
            (CLAY, SAND), (CLAY, SAND, SILT), (CLAY, SILT, SAND), (CLAY, SILT), (CLAY,),
        ],
        SOIL_CLASSES,
        strict=True,
    )
)  # fmt: skip
_TRACE = re.compile(r"pouc[oa]s?|levemente|ligeiramente|lentes?|veios?|tracos?|vestigios?|nodulos?|slightly|traces?")
#: Ground that no SPT method gives any resistance.
_WORTHLESS = re.compile(r"\b(turfa|peat|lixo|entulho|rubble|lodo|vasa)\b")
_UNNAMED = re.compile(r"\b(aterro|fill|vegetal|topsoil|organic[oa]?|agua|water|piso|pavimento)\b")

_TAKEN_AS = Text("{soil} is taken as {row}", "{soil} foi tomado como {row}")
_NO_RESISTANCE = Text("{soil} is given no resistance", "não se atribuiu resistência a {soil}")
_NO_ROW = Text(
    "{soil}, at {depth} m in {hole}, names no sand, silt or clay, and SPT methods cover nothing else",
    "{soil}, a {depth} m em {hole}, não indica areia, silte nem argila, e os métodos de SPT só cobrem esses solos",
)
_AS_CLAY = Text(
    "{hole} has soil of no known class, which could be clay and is taken as such (boreholes.readings.soil_class)",
    "{hole} tem solo de classe desconhecida, que pode ser argila e assim foi tomado (boreholes.readings.soil_class)",
)
_NOT_LOGGED = Text("not given at {depth} m in {hole}", "não informado a {depth} m em {hole}")


def _words(description: str) -> list[str]:
    plain = unicodedata.normalize("NFKD", description.casefold()).encode("ascii", "ignore").decode()
    return re.findall(r"[a-z]+|[,;]", plain)


@lru_cache(maxsize=1024)
def classify(description: str) -> SoilClass | None:
    """The row that a description names, or None.

    The first soil that is named as a noun is the main one, and the others qualify it in the order written.
    A mere trace ("pouco arenosa") counts only if it is finer than the main soil, since that lowers the tip.
    """
    named: list[tuple[int, bool, bool]] = []
    trace = absent = aside = False
    for word in _words(description):
        noun = _NOUNS.get(word.removesuffix("s"))
        soils = [noun] if noun is not None else [_STEMS[stem] for stem in _STEM.findall(word)]
        if not absent:
            named += [(soil, noun is not None and not (aside or trace), trace) for soil in soils]
        if soils or word in ",;":
            trace = absent = False
        trace = trace or bool(_TRACE.fullmatch(word))
        absent = absent or word in ("sem", "without")
        aside = aside or (word in ("com", "c", "with") and bool(named))
    if not named:
        return None
    main = next((soil for soil, is_noun, _ in named if is_noun), named[0][0])
    others = [soil for soil, _, trace in named if soil != main and (soil < main or not trace)]
    fines = tuple(dict.fromkeys(soil for soil in others if soil < SAND or soil == SAND > main))
    if main >= SAND:
        return _ROWS[(SAND, *fines) if fines or GRAVEL not in (main, *others) else (GRAVEL,)]
    return _ROWS[(main, *fines)]


@dataclass(frozen=True, slots=True)
class Stratum:
    """The ground that one reading stands for. `soil` is None where it is not logged, or fits no row."""

    top: float
    bottom: float
    n: float | None
    soil: SoilClass | None
    description: str | None
    #: Peat, rubble, topsoil, water, or a fill of no named soil.
    worthless: bool

    @property
    def is_unclassed(self) -> bool:
        """It could be any soil."""
        return self.soil is None and not self.worthless


def strata(context: Context, borehole: Borehole) -> tuple[Stratum, ...]:
    """A borehole's readings from the top down, with depths below its top."""

    def read() -> tuple[Stratum, ...]:
        found: list[Stratum] = []
        layers = sorted(borehole.layers or (), key=lambda layer: layer.to)
        for reading in borehole.readings or ():
            layer = next((layer for layer in layers if layer.to >= reading.depth - 1e-9), None)
            logged = reading if reading.soil or reading.soil_class or layer is None else layer
            words = " ".join(_words(logged.soil or ""))
            soil = logged.soil_class or (None if _WORTHLESS.search(words) else classify(logged.soil or ""))
            worthless = soil is None and bool(_WORTHLESS.search(words) or _UNNAMED.search(words))
            if reading.depth > 0:
                top = found[-1].bottom if found else 0.0
                found.append(Stratum(top, reading.depth, reading.n, soil, logged.soil, worthless))
        if not found:
            raise Missing("boreholes.readings")
        return tuple(found)

    return context.once(("strata", borehole.id), read)


def is_cohesive(soil: SoilClass | None) -> bool:
    """Clays, and silts that are not sandy. Ground of no resistance is taken with them."""
    return soil is None or not soil.startswith(("areia", "silte areno"))


def is_fill(stratum: Stratum) -> bool:
    return not {"aterro", "fill", "entulho"}.isdisjoint(_words(stratum.description or ""))


def is_compressible(stratum: Stratum, soft_n: float) -> bool:
    """Clay, silt, peat, any fill or soil of no known class, up to that N."""
    return (stratum.n or 0.0) <= soft_n and (not (stratum.soil or "").startswith("areia") or is_fill(stratum))


def is_very_soft(stratum: Stratum) -> bool:
    """Of N up to 2, and clay or what could be."""
    is_clay = stratum.soil is None or stratum.soil.startswith(("argila", "silte argiloso"))
    return is_clay and stratum.n is not None and stratum.n <= 2


def blows_of(borehole: Borehole, stratum: Stratum) -> float:
    if stratum.n is None:
        raise Missing("boreholes.readings.n", why=_NOT_LOGGED.fill(depth=stratum.bottom, hole=borehole.id))
    return stratum.n


def soil_of(context: Context, borehole: Borehole, stratum: Stratum) -> SoilClass | None:
    """The stratum's row, with the mapping shown in the finding; None for ground of no resistance."""
    described = stratum.description
    if stratum.worthless:
        context.assume(_NO_RESISTANCE.fill(soil=quoted(described)))
    elif stratum.soil is None and described:
        why = _NO_ROW.fill(soil=quoted(described), depth=stratum.bottom, hole=borehole.id)
        raise Missing("boreholes.readings.soil_class", why=why)
    elif stratum.soil is None:
        raise Missing("boreholes.readings.soil", why=_NOT_LOGGED.fill(depth=stratum.bottom, hole=borehole.id))
    elif described and fold(described) != fold(stratum.soil):
        context.assume(_TAKEN_AS.fill(soil=quoted(described), row=stratum.soil))
    return stratum.soil


def soil_or_clay(context: Context, borehole: Borehole, stratum: Stratum) -> SoilClass | None:
    """As `soil_of`, but soil of no known class is clay, and the finding says so."""
    if not stratum.is_unclassed:
        return soil_of(context, borehole, stratum)
    context.assume(_AS_CLAY.fill(hole=borehole.id))
    return "argila"


def with_clay(context: Context, borehole: Borehole) -> Borehole:
    """A copy in which every soil of no known class is clay."""

    def copy() -> Borehole:
        depths = {s.bottom for s in strata(context, borehole) if s.is_unclassed}
        readings = [
            each.model_copy(update={"soil_class": "argila"}) if each.depth in depths else each
            for each in borehole.readings or ()
        ]
        return (
            borehole.model_copy(update={"id": f"{borehole.id} (argila)", "readings": readings}) if depths else borehole
        )

    return context.once((with_clay, borehole.id), copy)
