"""How the names in a rule are printed: `gamma_c` as γ with a subscript, `in_soil` as words in the reader's language."""

from __future__ import annotations

import re
from functools import lru_cache

from nbrcheck.model.text import Lang
from nbrcheck.reports.words import glossary

_GREEK = dict(
    zip(
        re.findall(
            r"\w+",
            "alpha beta gamma delta epsilon eps zeta eta theta kappa lambda lam mu nu xi pi rho sigma tau phi chi psi "
            "omega Gamma Delta Theta Sigma Phi Psi Omega",
        ),
        "αβγδεεζηθκλλμνξπρστϕχψωΓΔΘΣΦΨΩ",
        strict=True,
    )
)
_LETTER = re.compile(rf"({'|'.join(sorted(_GREEK, key=len, reverse=True))}|[A-Za-z])([A-Za-z0-9]{{0,3}})")


@lru_cache(maxsize=4096)
def symbol(name: str, lang: Lang) -> tuple[str, str] | None:
    """The letter and the subscript of a name, or None if it is made of words."""
    known = glossary()
    name = known["symbols"].get(name, name)
    head, *rest = name.strip("_").split("_")
    if head.lower() == "delta" and rest and (rest[0] in _GREEK or rest[0][:1].isupper() or rest[0] == "f"):
        changed = symbol("_".join(rest), lang)
        return ("Δ" + changed[0], changed[1]) if changed else None
    if head in known["upright"]:
        letter, first = head, ""
    elif (found := _LETTER.fullmatch(head)) and _is_symbol(head, found[2]):
        letter, first = _GREEK.get(found[1], found[1]), found[2]
    else:
        return None
    below = [_GREEK.get(part) or in_words(part, lang) for part in rest]
    return letter, ",".join(filter(None, (first, *below)))


def in_words(name: str, lang: Lang) -> str:
    """A name, or a text value of a rule, as words. What the glossary lacks is left as it is written."""
    known = glossary()
    spaced = name.replace("_", " ").strip()
    if spaced in known["names"]:
        return str(known["names"][spaced])
    return str(known["words"].get(spaced, spaced)) if lang == "pt" else spaced


def _is_symbol(head: str, tail: str) -> bool:
    """`x`, `eta1` and `VRd2` are symbols; small letters alone spell a word, unless the glossary says otherwise."""
    return not (tail.isalpha() and head.islower()) or head in _GREEK or head in glossary()["letters"]
