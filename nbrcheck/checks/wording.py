"""The sentences of findings."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache

from nbrcheck.checks.field_names import field_label, without_keys
from nbrcheck.language.values import Lack, Words
from nbrcheck.model.fields import describe
from nbrcheck.model.text import Lang, Text, format_number

SIGNS = {"<=": "≤", ">=": "≥", "<": "<", ">": ">"}
MET, NOT_MET = Text("met", "atendido"), Text("not met", "não atendido")
ADVICE = Text("This is common practice, not a clause.", "Trata-se de boa prática, e não de exigência da norma.")
DOUBT = Text(
    "This limit is unverified: confirm it in the standard.", "Este limite não foi confirmado: confira-o na norma."
)
NO_RULE, NOT_APPLICABLE = Text("not checked", "não verificado"), Text("it does not apply", "não se aplica")
ENDS = Text("At best: {best}. At worst: {worst}", "Na melhor hipótese: {best}. Na pior: {worst}")
CRASHED = Text("the rule could not be evaluated ({why})", "não foi possível avaliar a regra ({why})")
_AGAINST = Text("{value}, required {sign} {limit}", "{value}; exigido {sign} {limit}")
_NOT_CHECKED = Text("not checked, for want of {lacks}", "não verificado, por falta de {lacks}")
_OPEN = Text("the verdict depends on {lacks}", "o resultado depende de {lacks}")
_UNDECIDED = Text(
    "cannot tell whether it applies, for want of {lacks}", "não se sabe se é aplicável, por falta de {lacks}"
)


def figure(value: float | None, unit: str, lang: Lang, digits: int = 4) -> str:
    """A finding's value with its unit. One with no number is unbounded."""
    number = "∞" if value is None else format_number(value, lang, digits)
    return number + "°" if unit == "deg" else f"{number} {unit}".rstrip()


def figures(value: float | None, limit: float | None, unit: str, lang: Lang, missed: bool) -> tuple[str, str]:
    """A value and its limit; after a miss, with enough digits to tell them apart."""
    for digits in range(4, 9):
        pair = figure(value, unit, lang, digits), figure(limit, unit, lang, digits)
        if not missed or pair[0] != pair[1]:
            break
    return pair


@lru_cache(maxsize=4096)
def comparison(value: float | None, relation: str, limit: float | None, unit: str, lang: Lang, missed: bool) -> str:
    found, required = figures(value, limit, unit, lang, missed)
    return _AGAINST(lang).format(value=found, sign=SIGNS[relation], limit=required)


@lru_cache(maxsize=4096)
def wanting(lacks: frozenset[Lack], undecided: bool, lang: Lang, decides: bool = False) -> tuple[tuple[str, ...], str]:
    """The fields that are lacking, and the sentence that names them."""
    details: dict[str, set[str]] = {}
    for lack in lacks:
        details.setdefault(lack.field, set()).update(filter(None, (lack.owner, lack.why and lack.why(lang))))
    fields = tuple(sorted(details))
    listed = "; ".join(_field(field, sorted(details[field]), lang) for field in fields)
    return fields, (_OPEN if decides else _UNDECIDED if undecided else _NOT_CHECKED)(lang).format(lacks=listed)


def _field(field: str, details: Iterable[str], lang: Lang) -> str:
    said = without_keys(", ".join(detail.rstrip(".") for detail in details), lang)
    if lang == "pt":
        field = f"“{field_label(field, lang)}”"
    elif not said and (known := describe(field)):
        said = known.label(lang)
    return f"{field} ({said})" if said else field


def sentence(text: str) -> str:
    """With a full stop. The first letter is left alone, since it may be a symbol."""
    return text if text.endswith((".", "!", "?")) else text + "."


def prose(text: Words, lang: Lang) -> str:
    """A rule's own words, as a sentence for the reader."""
    return sentence(without_keys(text(lang), lang))
