"""The limit state that the name of a combination tells."""

from __future__ import annotations

import re

_STATES = {
    "fatigue": "fadiga|fatigue|fls",
    "quasi_permanent": "quase permanente|quasi permanent|c?qp",
    "frequent": "frequente?|cf",
    "rare": "rara|rare|cr",
    "uls": "elu|uls|ultimate|ultim[oa]|strength",
    "characteristic": "els|sls|characteristic|caracteristic[oa]|servico|service(ability)?",
}
_SPELT_OUT = f"quase permanente|quasi permanent|frequente?|rara|rare|{_STATES['characteristic']}"
_TERM = re.compile(r"(?:\+ ?|(?<![a-z\d])\d+[. ]\d+ ?[*x]? ?)(?:c?qp|cf|cr)(?![a-z])|(?<![a-z])(?:qp|cf|cr) ?\+")


def state_in(texts: list[str]) -> str | None:
    """The limit state that the first of these plain texts to name one names.

    A term of the combination's formula (`1.4qp`, `+ cf`) is an action, not a state. Short words are also the names of
    actions, so they yield to `ELU` anywhere. A text that says both ultimate and service names neither.
    """
    named = [{state for state, words in _STATES.items() if _says(words, _TERM.sub(" ", text))} for text in texts]
    for text, states in zip(texts, named, strict=True):
        if states and "fatigue" not in states and any("uls" in each for each in named):
            if "uls" in states and _says(_STATES["characteristic"], text):
                return None
            if not _says(_SPELT_OUT, text):
                return "uls"
        if states:
            return "uls" if states > {"uls"} and "fatigue" not in states else min(states, key=list(_STATES).index)
    return None


def _says(words: str, text: str) -> bool:
    return bool(re.search(rf"(?<![a-z])({words})(?![a-z])", text))
