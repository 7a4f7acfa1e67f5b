"""What the app says, and refusals as someone who has never seen a project file reads them."""

from __future__ import annotations

import os
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from nbrcheck.checks.field_names import without_keys
from nbrcheck.model.errors import InputError, Problem
from nbrcheck.model.text import Lang, Text
from nbrcheck.reports import words

_MOST_PROBLEMS = 12


@cache
def _texts() -> dict[str, Text]:
    return {key: Text(*pair) for key, pair in words.translations(str(Path(__file__).with_suffix(".yaml"))).items()}


@cache
def sentences(lang: Lang) -> dict[str, str]:
    return {key: text(lang) for key, text in _texts().items()}


def refusal(key: str, **values: object) -> InputError:
    return InputError(Problem("", "", _texts()[key].fill(**values)))


def as_refusal(error: Exception) -> InputError:
    """Whatever went wrong, as something that can be shown."""
    if isinstance(error, InputError):
        return error
    if isinstance(error, OSError):
        return refusal("disk_fault", file=Path(error.filename or "").name, why=error.strerror or error)
    if os.environ.get("NBRCHECK_DEBUG"):
        import traceback

        traceback.print_exception(error)
    return refusal("no_memory" if isinstance(error, MemoryError) else "fault", what=f"{type(error).__name__}: {error}")


def explained(
    problems: Iterable[Problem], lang: Lang, answers: Path | None = None, is_typed: bool = False
) -> list[str]:
    """With files by their names alone. That of `answers` is the app's: its name and lines tell a user nothing."""
    said, lines = sentences(lang), []
    for problem in problems:
        cause = problem.cause(lang)
        if answers:
            cause = cause.replace(str(answers), said["your_answers"]).replace(f"{answers.parent}{os.sep}", "")
        place = problem.place if isinstance(problem.place, str) else problem.place(lang)
        where = [Path(problem.file).name, place]
        if problem.file == str(answers):
            where = [] if is_typed else [said["your_answers"].capitalize()]
        lines.append(": ".join(filter(None, (*where, without_keys(cause, lang)))))
    lines = [words.printable(line) for line in dict.fromkeys(lines)]
    rest = [words.labels(lang)["and_more"].format(n=len(lines) - _MOST_PROBLEMS)] * (len(lines) > _MOST_PROBLEMS)
    return lines[:_MOST_PROBLEMS] + rest
