"""The Python entry point."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from nbrcheck.checks.built_in_rules import load_library
from nbrcheck.checks.crew import Crew
from nbrcheck.checks.engine import Options, choose_editions, choose_rules, run
from nbrcheck.checks.memory import Memory
from nbrcheck.checks.result import Result
from nbrcheck.model.errors import InputError, Problem, quoted
from nbrcheck.model.notes import Progress, no_progress
from nbrcheck.model.text import Lang, Text, system_language
from nbrcheck.model_io.read_design import load_design
from nbrcheck.reports.saved_result import read_result

StrPath = str | os.PathLike[str]


def check(
    *paths: StrPath,
    exposure: str | int | None = None,
    concrete: str | None = None,
    edition: Mapping[str, str | int] | Iterable[str] | str = (),
    editions: Mapping[str, str | int] | None = None,
    select: Iterable[str] | str = (),
    ignore: Iterable[str] | str = (),
    rules: Iterable[StrPath] | StrPath = (),
    lang: Lang | None = None,
    trace: bool = False,
    previous: StrPath | None = None,
    analyse: bool = False,
    jobs: int | None = None,
    memory: Memory | None = None,
    progress: Progress = no_progress,
) -> Result:
    """Check one design, given as any mix of IFC, JSON, YAML and table files.

    The options are those of `nbrcheck check`. `edition` takes `"nbr6118=2014"` or several such, and
    `editions` the same as a mapping. `previous` is the JSON result of the revision before, whose items keep their
    numbers. `jobs` is how many processes may work at once; on Windows and macOS a script that gives more than one
    must call this under `if __name__ == "__main__"`. A `Memory` makes the next check of the same IFC quicker.
    Raises `InputError`, with every problem, when it cannot run.
    """
    if not paths:
        raise InputError(Problem("", "", Text("no file to check", "nenhum arquivo a verificar")))
    if lang not in (None, "en", "pt"):
        raise InputError(Problem("", "--lang", Text("use pt or en", "use pt ou en")))
    wanted = {**read_editions(edition), **(editions or {})}
    options = Options(
        wanted, _listed(select), _listed(ignore), lang or system_language(), trace, progress, analyse, jobs
    )
    library = load_library(Path(folder) for folder in _listed(rules))
    # A slip in an option shows before a long read, not after it.
    choose_editions(library, options.editions, {})
    choose_rules(library, options.select, options.ignore)
    fill = None if exposure is None else str(exposure)
    earlier = read_result(Path(previous)).items if previous else []
    files, crew = [*map(Path, paths)], memory.crew if memory else Crew()
    try:
        crew.expect(sum(map(_size, files)), jobs)
        kept = memory.ifc if memory else None
        design = load_design(files, exposure=fill, concrete=concrete, progress=progress, kept=kept, jobs=jobs)
        design.items += earlier
        return run(design, library, options, memory, crew)
    finally:
        if not memory:
            crew.close()


def _size(path: Path) -> int:
    try:
        return path.stat().st_size
    except (OSError, ValueError):
        return 0


def _listed(value: object) -> list[Any]:
    if isinstance(value, Iterable) and not isinstance(value, str):
        return list(value)
    return [] if value is None else [value]


def read_editions(edition: Mapping[str, str | int] | Iterable[str] | str) -> Mapping[str, str | int]:
    """From texts such as `nbr6118=2014`."""
    if isinstance(edition, Mapping):
        return edition
    pairs = [text.partition("=") for text in _listed(edition)]
    cause = Text("{text} is not written as nbr6118=2023", "{text} não está escrito como nbr6118=2023")
    if problems := [Problem("", "--edition", cause.fill(text=quoted(name))) for name, sign, _ in pairs if not sign]:
        raise InputError(*problems)
    return {name.strip(): year for name, _, year in pairs}
