"""Prose in the two languages that the product speaks."""

from __future__ import annotations

import math
import os
import sys
from typing import Literal, NamedTuple

Lang = Literal["en", "pt"]


class Text(NamedTuple):
    """One sentence in English and in Portuguese."""

    en: str
    pt: str

    def __call__(self, lang: Lang) -> str:
        return self.pt if lang == "pt" else self.en

    def fill(self, **values: object) -> Text:
        """Fill `{name}` slots. Floats get the language's decimal mark; a Text gives its language."""
        return Text(
            self.en.format_map({k: _shown(v, "en") for k, v in values.items()}),
            self.pt.format_map({k: _shown(v, "pt") for k, v in values.items()}),
        )


def format_number(value: float, lang: Lang = "en", digits: int = 4) -> str:
    """`value` to `digits` significant figures, keeping every digit of its whole part."""
    text = f"{value + 0.0:.{digits}g}"
    if "e" in text and -7 < (magnitude := math.floor(math.log10(abs(value)))) < 12:
        text = f"{value:.{max(0, digits - 1 - magnitude)}f}"
        if "." in text:
            text = text.rstrip("0").rstrip(".")
    return text.replace(".", ",") if lang == "pt" else text


def _shown(value: object, lang: Lang) -> object:
    if isinstance(value, Text):
        return value(lang)
    if isinstance(value, float):
        return format_number(value, lang)
    return value


def system_language() -> Lang:
    """Portuguese on a Portuguese system, else English."""
    name = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG", "LANGUAGE"))), "")
    if sys.platform == "win32" and not name:
        import ctypes

        primary_language, portuguese = 0x3FF, 0x16
        return "pt" if ctypes.windll.kernel32.GetUserDefaultUILanguage() & primary_language == portuguese else "en"
    return "pt" if name.lower().startswith(("pt", "portuguese")) else "en"


def shortened(names: list[str]) -> str:
    """Names in a list. Revit's end in a number, and only that is repeated: `Beam:20x35:467120, …:467123`."""
    families = [name.rpartition(":")[0] for name in names]
    return ", ".join(
        "…" + name[len(family) :] if family and family == before else name
        for name, family, before in zip(names, families, [None, *families], strict=False)
    )
