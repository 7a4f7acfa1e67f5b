"""Notes about members, gathered so that a thousand members with the same remark take one note."""

from __future__ import annotations

from typing import Literal, NamedTuple

from nbrcheck.model.notes import Note
from nbrcheck.model.text import Text
from nbrcheck.model_io.ifc.document import some_of


class Remark(NamedTuple):
    """`text` is what follows the names of the members that it is about."""

    text: Text
    level: Literal["info", "warning"] = "info"
    #: Whether each member gets a note of its own.
    own: bool = False


def remark(en: str, pt: str, warn: bool = False) -> Remark:
    return Remark(Text(en, pt), "warning" if warn else "info")


def gathered(remarks: list[tuple[Remark, str | None, str]]) -> list[Note]:
    """From each remark with its element's id and name."""
    about: dict[tuple[Remark, str | None], list[tuple[str | None, str]]] = {}
    for what, element, name in remarks:
        about.setdefault((what, element if what.own else None), []).append((element, name))
    notes = []
    for (what, _), members in about.items():
        names = some_of([name for _, name in members])
        many = len(members) > 1
        frame = Text("{names} ({n} members): {text}.", "{names} ({n} elementos): {text}.")
        text = (frame if many else Text("{names}: {text}.", "{names}: {text}.")).fill(
            names=names, n=len(members), text=what.text
        )
        ids = tuple(element for element, _ in members if element) if names.endswith("…") else ()
        notes.append(Note(text, None if many else members[0][0], what.level, ids))
    return notes
