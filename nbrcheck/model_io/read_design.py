"""Read the files of one design, of whatever kinds."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import cache, partial
from pathlib import Path

from nbrcheck.model import Element, Model, input_limits
from nbrcheck.model.design import Design, InputFile
from nbrcheck.model.errors import InputError, Problem, quoted
from nbrcheck.model.notes import Note, Progress, no_progress
from nbrcheck.model.text import Text
from nbrcheck.model.units import STANDARD_TONNE_FORCE
from nbrcheck.model_io.files import refuse, require_file, sha256
from nbrcheck.model_io.kept_ifc import KeptIfc
from nbrcheck.model_io.merge import merge
from nbrcheck.model_io.model_file import open_model_file, read_model, tonne_force_in
from nbrcheck.model_io.source import Source
from nbrcheck.model_io.spans_by_number import place_by_span
from nbrcheck.model_io.tables import Book, open_book, place_exports
from nbrcheck.model_io.tables.programs.export import Export
from nbrcheck.model_io.validation import validate
from nbrcheck.model_io.yaml_json import Tree

_IFC = (".ifc", ".ifczip")
_MODELS = (".yaml", ".yml", ".json")
_TABLES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm")
#: After a typing error, a larger IFC is not read just to look for more: it could take minutes.
_QUICK_IFC_BYTES = 20 << 20
_NO_SUCH_TABLE = Text(
    "project.tables answers for {names}, and no such file was given",
    "project.tables trata de {names}, e nenhum arquivo com esse nome foi informado",
)


def load_design(
    paths: Iterable[Path | str],
    *,
    exposure: str | None = None,
    concrete: str | None = None,
    progress: Progress = no_progress,
    kept: KeptIfc | None = None,
    jobs: int | None = None,
) -> Design:
    """Raises an InputError with the problems of every file at once."""
    options = {"id": "options", "exposure": exposure, "concrete": concrete}
    fill = validate(Element, options, "", lambda path: Text(f"--{path[0]}", f"--{path[0]}"))
    problems: list[Problem] = []
    files = _gather([Path(path) for path in paths], problems)
    sources, tables = _read_typed(files, problems)
    slips = [problem for source in sources for problem in source.problems]
    digest = cache(lambda path: InputFile(path, sha256(path)))
    if exports := [path for path in files if path.suffix.lower() in _IFC]:
        if (problems or slips) and sum(path.stat().st_size for path in exports) > _QUICK_IFC_BYTES:
            raise InputError(*problems, *slips)
        with _noting(problems):
            from nbrcheck.model_io.ifc import read_ifc

            read = partial(read_ifc, exports, progress, jobs)
            sources.append(kept.source([*map(digest, exports)], read) if kept else read())
    # With a whole file unread, every reference to its elements would be reported as dangling.
    if not problems:
        with _noting(slips), ThreadPoolExecutor(1) as thread:
            inputs = thread.submit(list[InputFile], map(digest, files))
            design = merge(sources, fill.exposure, fill.concrete)
    if problems or slips:
        raise InputError(*problems, *slips)
    _place_forces(design, tables)
    design.inputs = inputs.result()
    return design


@contextmanager
def _noting(problems: list[Problem]) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        problems += error.problems


def _read_typed(files: dict[Path, Tree | None], problems: list[Problem]) -> tuple[list[Source], list[Export]]:
    """The model files and tables. Any of them may say what a tonne-force is worth in all, and answer for a table."""
    trees = [tree for tree in files.values() if tree]
    books: list[Book] = []
    for path in (path for path in files if path.suffix.lower() in _TABLES):
        with _noting(problems):
            books.append(open_book(path))
    declared = [*map(tonne_force_in, trees), *(book.tonne_force for book in books)]
    tonne_force = next(filter(None, declared), STANDARD_TONNE_FORCE)
    sources, exports = [], []
    for tree in trees:
        with _noting(problems):
            sources.append(read_model(tree, tonne_force))
    sources += [source for book in books for source in book.read_settings(tonne_force)]
    answers = [entry for source in sources if source.model.project for entry in source.model.project.tables or ()]
    for book in books:
        with _noting(problems):
            own, foreign = book.read(tonne_force, answers)
            sources += [*own, Source(book.file, Model(), book.notes)]
            exports += foreign
    idle = [entry.file for entry in answers if entry.file and not any(entry.is_about(book.file) for book in books)]
    if idle:
        sources[0].notes.append(Note(_NO_SUCH_TABLE.fill(names=", ".join(map(quoted, idle))), level="warning"))
    return sources, exports


def _place_forces(design: Design, exports: list[Export]) -> None:
    """Those that can be placed only once the structure is known."""
    place_exports(design, exports)
    if causes := [Problem("", e.label, cause) for e in design.elements for cause in place_by_span(e)]:
        raise InputError(*causes)


def _gather(waiting: list[Path], problems: list[Problem]) -> dict[Path, Tree | None]:
    """Each file once, with those that it includes. Model files come parsed."""
    files: dict[Path, Tree | None] = {}
    seen: set[Path] = set()
    named = len(waiting)
    for path in waiting:
        try:
            require_file(path)
            if path.resolve() in seen:
                continue
            seen.add(path.resolve())
            if len(seen) > named + input_limits.MAX_INCLUDED_FILES:
                raise refuse(
                    path,
                    "more than {n} files are included",
                    "há mais de {n} inclusões",
                    n=input_limits.MAX_INCLUDED_FILES,
                )
            if path.suffix.lower() not in (*_IFC, *_MODELS, *_TABLES):
                raise refuse(
                    path,
                    "this kind of file is not read; use .ifc, .ifczip, .json, .yaml, .csv, .tsv or .xlsx",
                    "este tipo de arquivo não é lido; use .ifc, .ifczip, .json, .yaml, .csv, .tsv ou .xlsx",
                )
            tree = files[path] = open_model_file(path) if path.suffix.lower() in _MODELS else None
            waiting += _included(path, tree, problems) if tree else ()
        except InputError as error:
            problems += error.problems
    return files


def _included(path: Path, tree: Tree, problems: list[Problem]) -> list[Path]:
    """A submitted model may not reach outside its own folder."""
    names = tree.data.get("include") or []
    found = []
    for index, name in enumerate(names if isinstance(names, list) else [names]):
        if not isinstance(name, str):
            continue
        relative = Path(name.replace("\\", "/").replace("\0", ""))
        target = path.parent / relative
        if relative.anchor or not target.resolve().is_relative_to(path.parent.resolve()):
            cause = Text("{name} is outside the model's folder", "{name} está fora da pasta do modelo")
        elif not target.is_file():
            cause = Text("no such file: {name}", "arquivo não encontrado: {name}")
        else:
            found.append(target)
            continue
        problems.append(Problem(tree.file, tree.place(["include", index]), cause.fill(name=quoted(name))))
    return found
