"""What the tables of other programs do not say, as the project file answers it."""

from __future__ import annotations

from collections.abc import Iterable
from fnmatch import fnmatchcase
from pathlib import PurePath
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, TypeAdapter, ValidationError

from nbrcheck.model.actions import ActionType
from nbrcheck.model.errors import BadValue, quoted
from nbrcheck.model.forces import State
from nbrcheck.model.record import Flag, Names, Quantity, Record, choice, doc, fold
from nbrcheck.model.signs import Compression
from nbrcheck.model.units import parse_unit

IGNORE = "ignore"


def _force_unit(text: str) -> str:
    if parse_unit(text).dimension != parse_unit("kN").dimension:
        raise BadValue(
            "{unit} is no unit of force, such as tf or kN",
            "{unit} não é unidade de força, como tf ou kN",
            unit=quoted(text),
        )
    return text


def _meaning(text: str) -> str:
    if fold(text) in (IGNORE, "ignorar"):
        return IGNORE
    kinds: tuple[Any, ...] = (State, ActionType)
    for kind in kinds:
        try:
            return str(TypeAdapter(kind).validate_python(text))
        except ValidationError:
            continue
    raise BadValue(
        "{value} is no limit state (uls, characteristic, ...), type of action (permanent, wind, ...) or `ignore`",
        "{value} não é estado-limite (ELU, característica, ...), tipo de ação (permanente, vento, ...) nem `ignorar`",
        value=quoted(text),
    )


def _at_most_one(share: float) -> float:
    if share > 1:
        raise BadValue("a share cannot pass 1", "uma fração não pode passar de 1")
    return share


_Axes = Annotated[Literal["global", "local"], choice({"global": "globais", "local": "locais"})]


class TableAnswers(Record):
    PATH = "project.tables."

    file: str | None = doc(
        "The files that this is about, as a pattern; all, if absent",
        "Arquivos a que se refere, com curingas; todos, se ausente",
        "PORLID.TXT",
    )
    force_unit: Annotated[str, AfterValidator(_force_unit)] | None = doc(
        "Unit of the table's forces; moments are in it times metres",
        "Unidade das forças da tabela; os momentos vêm nela vezes metro",
        "tf",
    )
    compression: Compression | None = doc(
        "Sign of compression in the table", "Sinal da compressão na tabela", "positive"
    )
    borehole: str | None = doc("Name of a log that names none", "Nome da sondagem, se o boletim não o traz", "SP1")
    cases: dict[str, Annotated[str, AfterValidator(_meaning)]] | None = doc(
        "What each case is: a limit state, a type of action, or ignore; names may be patterns",
        "O que é cada caso: um estado-limite, um tipo de ação, ou ignorar; os nomes aceitam curingas",
        "{'1*': uls, WX: wind, EQX: ignore}",
    )
    names: dict[str, str] | None = doc(
        "The element that each name in the table stands for",
        "Elemento a que corresponde cada nome da tabela",
        "{C1: P1, Story1/B2: 'V1, span 2'}",
    )
    storeys: dict[str, str] | None = doc(
        "The storey that each one in the table stands for",
        "Pavimento a que corresponde cada um dos da tabela",
        "{Story1: Térreo}",
    )
    ignore_others: Flag | None = doc(
        "Whether the table's members that the design lacks are outside this review",
        "Se as peças da tabela que não estão no modelo ficam fora desta verificação",
        "true",
    )
    axes: _Axes | None = doc(
        "Whether the table's axes are those of the plan (global) or of each member (local)",
        "Se os eixos da tabela são os da planta (globais) ou os de cada peça (locais)",
        "global",
    )
    turned: Names | None = doc(
        "Columns and foundations whose axes in the table are turned 90° anticlockwise",
        "Pilares e fundações cujos eixos na tabela estão girados de 90° no sentido anti-horário",
        "[P3]",
    )
    reversed: Names | None = doc(
        "Beams that the table measures from their other end", "Vigas que a tabela mede a partir da outra ponta", "[V2]"
    )
    permanent_share: Annotated[float, Quantity("", "positive"), AfterValidator(_at_most_one)] | None = doc(
        "The least share that is permanent, of a case that adds permanent and live loads",
        "Menor fração permanente de um caso que soma cargas permanentes e acidentais",
        "0.8",
    )

    def meaning_of(self, case: str) -> str | None:
        """A name written in full comes before a pattern."""
        cases = {" ".join(name.casefold().split()): meaning for name, meaning in (self.cases or {}).items()}
        name = " ".join(case.casefold().split())
        return cases.get(name) or next((cases[glob] for glob in cases if fnmatchcase(name, glob)), None)

    def is_about(self, file: str) -> bool:
        name, glob = PurePath(file).name.casefold(), (self.file or "*").replace("\\", "/").rpartition("/")[2].casefold()
        return name == glob or fnmatchcase(name, glob)


def answers_for(file: str, entries: Iterable[TableAnswers]) -> TableAnswers:
    """All that is said of one file. An entry that names the file comes before one about all, then the first."""
    merged: dict[str, object] = {}
    for entry in sorted((e for e in entries if e.is_about(file)), key=lambda e: "*" in (e.file or "*")):
        for name, value in entry.__dict__.items():
            held = merged.get(name)
            if isinstance(held, dict) and value:
                merged[name] = held | {key: each for key, each in value.items() if key not in held}
            elif held is None:
                merged[name] = value
    return TableAnswers().model_copy(update=merged)
