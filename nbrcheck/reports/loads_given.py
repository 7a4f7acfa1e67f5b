"""The loads and the wind that the analysis was given, for whoever confirms or signs them."""

from __future__ import annotations

from collections.abc import Iterator

from pydantic import BaseModel

from nbrcheck.checks.field_names import field_label
from nbrcheck.checks.result import Result
from nbrcheck.model.fields import info_of, unit_of, values_of
from nbrcheck.model.text import Lang, format_number
from nbrcheck.model.units import parse_quantity
from nbrcheck.model_io.combine_records import given
from nbrcheck.reports import words
from nbrcheck.reports.element_lists import Roll
from nbrcheck.reports.listings import Listing

_ROWS, _NAMES = 60, 30


def loads_given(result: Result, in_full: bool) -> Iterator[Listing]:
    """Members that are loaded alike share a row."""
    labels, lang, settings = words.labels(result.lang), result.lang, result.project.analysis
    alike: dict[str, list[str]] = {}
    for element in result.records.values():
        if element.loads and (said := _listed(element.loads, "loads", lang, "; ")):
            alike.setdefault(said, []).append(element.id)
    roll = Roll(result)
    shown = sorted(alike.items(), key=lambda pair: -len(pair[1]))[: None if in_full else _ROWS]
    rows = [[roll.whole(members) if in_full else roll.brief(members, _NAMES)[0], said] for said, members in shown]
    is_cut = not in_full and (len(alike) > _ROWS or any(roll.brief(members, _NAMES)[1] for _, members in shown))
    about = labels["about_loads_on_members"] + f" {labels['whole_in_workbook']}" * is_cut
    heads = [labels["elements"], labels["loads_column"]]
    yield Listing(labels["loads_on_members"], heads, rows, about)
    if settings and settings.wind:
        rows = [list(pair) for pair in _fields(settings.wind, "project.analysis.wind", lang)]
        yield Listing(labels["wind_given"], [labels["wind_datum"], labels["wind_value"]], rows)


def _fields(record: BaseModel, path: str, lang: Lang) -> list[tuple[str, str]]:
    named = {f"{path}.{key}": value for key, value in given(record).items()}
    return [(field_label(field, lang), _shown(value, field, lang)) for field, value in named.items()]


def _listed(record: BaseModel, path: str, lang: Lang, separator: str) -> str:
    return separator.join(f"{label}: {value}" for label, value in _fields(record, path, lang))


def _shown(value: object, field: str, lang: Lang) -> str:
    info = info_of(field)
    if isinstance(value, BaseModel):
        return f"({_listed(value, field, lang, ', ')})"
    if isinstance(value, list | tuple):
        return " / ".join(_shown(each, field, lang) for each in value)
    if isinstance(value, bool):
        return words.labels(lang)["said_yes" if value else "said_no"]
    if isinstance(value, float):
        unit = unit_of(info) if info else ""
        value /= parse_quantity(f"1 {unit}", unit) if unit else 1
        return f"{format_number(value, lang)} {words.typeset_units(unit)}".rstrip()
    return values_of(info, lang).get(str(value), str(value)).replace("_", " ")
