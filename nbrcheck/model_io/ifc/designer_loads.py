"""The loads that Eberick writes on beams and slabs, as bare numbers in the set `AltoQi_Eberick_Cargas`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from nbrcheck.geometry.member import Member
from nbrcheck.model.analysis import LineLoad, Loads
from nbrcheck.model.units import STANDARD_TONNE_FORCE
from nbrcheck.model_io.ifc.document import Document
from nbrcheck.model_io.ifc.entities import MALFORMED, folded
from nbrcheck.model_io.ifc.member_notes import Remark, gathered, remark
from nbrcheck.model_io.ifc.properties import Property

_SET = "altoqieberickcargas"
_KGF = STANDARD_TONNE_FORCE / 1000
_WATER = 10e3
#: No load on a beam or slab is as large as this, in kgf/m or kgf/m².
_ABSURD = 1e6
#: How each property's folded name starts, and what it is.
_NAMES = {
    "cargasdeparede": "wall",
    "revestimento": "finishes",
    "adicional": "permanent",
    "solo": "permanent",
    "acidental": "live",
    "agua": "water",
}

_TAKEN = remark(
    "the loads in AltoQi_Eberick_Cargas carry no unit, and were taken as kgf/m on beams and kgf/m² on slabs; "
    "they need not be all the loads",
    "as cargas de AltoQi_Eberick_Cargas não trazem unidade, e foram tomadas em kgf/m nas vigas e kgf/m² nas lajes; "
    "podem não ser todas as cargas",
)
_LEFT_OUT = remark(
    "the load {name} of AltoQi_Eberick_Cargas was not read",
    "a carga {name} de AltoQi_Eberick_Cargas não foi lida",
    warn=True,
)


def read_loads(document: Document, members: Sequence[Member]) -> None:
    """Fills in `loads`. A member in pieces takes the greatest of each load."""
    if not any(folded(str(each.get_argument(2))).endswith(_SET) for each in document.by_type("IfcPropertySet")):
        return
    remarks: list[tuple[Remark, str | None, str]] = []
    for member in members:
        element, given = member.element, dict[str, float]()
        for key, item in _properties(document, member):
            values = document.properties.values(item)
            for raw in [""] if values is None else [value.raw for value in values]:
                known = element.kind in ("beam", "slab") and key.startswith(tuple(_NAMES))
                if known and isinstance(raw, float) and 0 <= raw < _ABSURD:
                    given[key] = max(given.get(key, 0.0), raw * _KGF)
                elif raw != 0:
                    left_out = _LEFT_OUT._replace(text=_LEFT_OUT.text.fill(name=item.name))
                    remarks.append((left_out, element.id, element.label))
        if given:
            element.loads = _loads(element.kind == "beam", given)
            element.measured = [*(element.measured or ()), "loads"]
            remarks.append((_TAKEN, element.id, element.label))
    document.notes += gathered(list(dict.fromkeys(remarks)))


def _properties(document: Document, member: Member) -> Iterator[tuple[str, Property]]:
    for entity in member.entities:
        try:
            sets = document.properties.own_sets(document.file.by_id(entity))
        except MALFORMED as error:
            document.faults.sift_declared(error, document.file.by_id(entity))
            continue
        yield from (pair for each in sets for pair in each.items() if folded(pair[1].set_name).endswith(_SET))


def _loads(on_beam: bool, given: dict[str, float]) -> Loads:
    sums: dict[str, float] = {}
    for key, value in given.items():
        name = next(name for start, name in _NAMES.items() if key.startswith(start))
        sums[name] = round(sums.get(name, 0.0) + value, 3)
    wall, water = sums.pop("wall", None), sums.pop("water", 0.0)
    if on_beam:
        permanent, live = sums.get("permanent", 0.0) + sums.get("finishes", 0.0) + water, sums.get("live", 0.0)
        lines = [LineLoad.model_construct(permanent=permanent, live=live)] if permanent or live else None
        return Loads.model_construct(wall=wall, lines=lines)
    permanent = sums.get("permanent", 0.0) + (wall or 0.0)
    return Loads.model_construct(
        finishes=sums.get("finishes"), live=sums.get("live"), permanent=permanent or None, water=water / _WATER or None
    )
