"""What a case is, where its name leaves no doubt. Any other is asked for."""

from __future__ import annotations

import re

from nbrcheck.model.record import plain
from nbrcheck.model_io.case_names import state_in
from nbrcheck.model_io.tables.programs.export import Case

_ACTIONS = {
    "permanent": r"dead( load)?|super ?dead|sdl|dl|self ?weight|pp|peso proprio|(cargas? )?permanentes?|perm|g|empuxo"
    r"|revestimentos?|alvenarias?|paredes",
    "variable": r"live( load)?|ll|sobrecarga|(cargas? )?acident(al|ais)|acid|sc|q",
    "wind": r"(wind|vento?)( ?[xy][+ ]?| .*)?",
    "temperature": r"temperatur[ae]( .*)?",
    "shrinkage": r"retracao|shrinkage",
    "prestress": r"hiperestatico( de protensao)?",
}
_FACTOR = re.compile(r"(?:^|[+\-(/]|\s)\s*(\d[.,]\d+)\s*[*x×]?\s*[(a-zA-Z]")
_GRAVITY = re.compile(r"(g\d?|pp|perm|dead|sdl|dl)( ?\+ ?(g\d?|pp|perm|dead|sdl|dl))* ?\+ ?(q|acid|sc|live|ll)")


def case_named(name: str, is_combination: bool | None = None) -> Case:
    """A combination with a factor above 1 is a design one, and the plain sum of dead and live loads is characteristic.

    A name that says ultimate over a formula with no such factor may still be waiting for its γf, as TQS's are.
    """
    words = plain(name).strip()
    if not is_combination:
        for kind, pattern in _ACTIONS.items():
            if re.fullmatch(rf"({pattern}) ?\d*", words) and not re.search(r"\+ ?\w", words):
                return Case(False, kind)
    factored = any(float(factor.replace(",", ".")) > 1 for factor in _FACTOR.findall(name))
    state = state_in([words])
    if is_combination is False:
        return Case(False)
    if state == "uls" and "+" in name and not factored:
        state = None
    elif state is None:
        state = "uls" if factored else "characteristic" if _GRAVITY.fullmatch(words) else None
    return Case(bool(is_combination or state or "+" in name), state)
