"""What an export must carry for the reader to find it. Patterns are XML Schema's."""

from __future__ import annotations

import re
from typing import NamedTuple

from nbrcheck.model.text import Text
from nbrcheck.model_io.ifc.exporters import exporters

SCHEMAS = ("IFC2X3", "IFC4", "IFC4X3_ADD2")
#: The classes of members, with the subclasses that exporters write.
_BASES = ("Beam", "Column", "Slab", "Wall")
CLASSES = tuple(
    f"Ifc{name}".upper() for name in (*_BASES, "Footing", "Pile", *(f"{name}StandardCase" for name in _BASES))
)


def _any_case(pattern: str) -> str:
    return re.sub("[a-zç]", lambda match: f"[{match[0].upper()}{match[0]}]", pattern)


CONCRETE_MATERIAL = _any_case(".*(concret|beton|hormig).*|c[ -]?[0-9]{2}(/[0-9]+)?")


class Requirement(NamedTuple):
    """Any of `names` in any of `sets` will do. A number has no `pattern`, and must be above zero."""

    title: Text
    advice: Text
    sets: tuple[str, ...]
    names: tuple[str, ...]
    pattern: str | None


_WANTED = {
    "concrete": (
        Text("Concrete class", "Classe do concreto"),
        Text("as in C30", "como C30"),
        _any_case(".*(c[ -]?[0-9]{2}|[0-9]{2} ?mpa|fck).*|[0-9]{2}"),
    ),
    "cover": (
        Text("Nominal cover", "Cobrimento nominal"),
        Text("as a length", "como comprimento"),
        None,
    ),
    "exposure": (
        Text("Exposure class (CAA)", "Classe de agressividade ambiental (CAA)"),
        Text("as I, II, III or IV", "como I, II, III ou IV"),
        _any_case("((caa|classe)[ -]*)?(i{1,3}|iv|[1-4])( .*)?|fraca|moderada|(muito )?forte"),
    ),
}


def concrete_requirements() -> list[Requirement]:
    found = []
    for field, (title, form, pattern) in _WANTED.items():
        rows = [row for row in exporters().rows if row.field == field and row.set != "*" and "Material" not in row.set]
        sets = [name for row in rows for name in (row.set, "Pset_" + row.set.removeprefix("Pset_"))]
        advice = Text(
            "Write {name} in {set}, {form}. The sets of Eberick and TQS are accepted too.",
            "Informe {name} em {set}, {form}. Os conjuntos do Eberick e do TQS também são aceitos.",
        )
        if len({row.exporter for row in rows}) == 1:
            advice = Text("Write {name} in {set}, {form}.", "Informe {name} em {set}, {form}.")
        names = tuple(dict.fromkeys(row.name for row in rows))
        advice = advice.fill(name=rows[0].name, set=rows[0].set, form=form)
        found.append(Requirement(title, advice, tuple(dict.fromkeys(sets)), names, pattern))
    return found
