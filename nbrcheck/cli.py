"""The command line. Its help, in both languages, is in `reports/usage.yaml`."""

from __future__ import annotations

import functools
import glob
import json
import os
import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import click

import nbrcheck.api as api
from nbrcheck.checks.built_in_rules import load_library
from nbrcheck.checks.engine import choose_editions
from nbrcheck.checks.result import Result
from nbrcheck.model.errors import InputError, Problem, quoted, suggestion
from nbrcheck.model.processes import cores
from nbrcheck.model.text import Lang, Text
from nbrcheck.model_io.files import refuse
from nbrcheck.reports.console import ProgressLine, show, show_data
from nbrcheck.reports.json_report import json_chunks
from nbrcheck.reports.output import require_report, require_writable, write_atomically, write_report
from nbrcheck.reports.terminal import terminal_lines
from nbrcheck.reports.usage import COULD_NOT_RUN, ERROR, Commands, said
from nbrcheck.version import __version__

_PROBLEMS_SHOWN = 200
_WROTE = Text("Wrote {file}", "Gravado: {file}")
_PATH = click.Path(path_type=Path, readable=False)
_LANGUAGE = click.option("--lang", type=click.Choice(["pt", "en"]), expose_value=False)
_OUTPUTS = click.option("-o", "--output", multiple=True, type=_PATH)
_RULES = click.option("--rules", multiple=True, type=_PATH, metavar="DIR")
_EDITION = click.option("--edition", multiple=True, metavar="nbr6118=2014")


def _expanded(files: Sequence[Path]) -> list[Path]:
    """A Windows shell leaves `*.ifc` to the program."""
    patterns = {file: sorted(glob.glob(str(file))) for file in files if not os.path.lexists(file)}
    return [Path(found) for file in files for found in patterns.get(file) or [str(file)]]


@click.group(cls=Commands, invoke_without_command=True)
@_LANGUAGE
@click.version_option(__version__, prog_name="nbrcheck")
def main() -> None:
    """Check a structural design against the Brazilian ABNT NBR standards."""


def command(body: Callable[..., int | None]) -> click.Command:
    """Register a command. It gets `--lang`, returns its exit code, and never shows a traceback."""

    @functools.wraps(body)
    def guarded(**arguments: Any) -> None:
        lang: Lang = click.get_current_context().obj
        try:
            sys.exit(body(lang=lang, **arguments) or 0)
        except InputError as error:
            lines = [problem.describe(lang) for problem in error.problems[:_PROBLEMS_SHOWN]]
            if rest := len(error.problems) - len(lines):
                lines.append(Text("... and {n} more", "... e mais {n}").fill(n=rest)(lang))
        except KeyboardInterrupt:
            lines = [said("interrupted", lang)]
        except MemoryError:
            lines = [Text("out of memory", "memória insuficiente")(lang)]
        except Exception as error:
            lines = [_internal_fault(error)(lang)]
        show((f"{ERROR(lang)}: {line}" for line in lines), error=True)
        sys.exit(COULD_NOT_RUN)

    return main.command()(_LANGUAGE(guarded))


def _internal_fault(error: Exception) -> Text:
    if os.environ.get("NBRCHECK_DEBUG"):
        raise error
    text = Text(
        "internal fault ({what}); please report it, with NBRCHECK_DEBUG=1 set for the details",
        "falha interna ({what}); por favor, relate-a, com NBRCHECK_DEBUG=1 para ver os detalhes",
    )
    return text.fill(what=f"{type(error).__name__}: {error}")


@command
@click.argument("files", nargs=-1, required=True, type=_PATH)
@click.option("--json", "as_json", is_flag=True)
@_OUTPUTS
@click.option("--exposure", metavar="II")
@click.option("--concrete", metavar="C30")
@_EDITION
@click.option("--select", multiple=True, metavar="GLOB")
@click.option("--ignore", multiple=True, metavar="GLOB")
@_RULES
@click.option("--previous", type=_PATH)
@click.option("--analyse", is_flag=True)
@click.option("--trace", is_flag=True)
@click.option("--allow-incomplete", is_flag=True)
@click.option("--jobs", type=click.IntRange(min=1), default=cores, metavar="N")
def check(
    files: Sequence[Path], as_json: bool, output: Sequence[Path], allow_incomplete: bool, lang: Lang, **options: Any
) -> int:
    """Check one design: any mix of .ifc, .ifczip, .json, .yaml, .csv and .xlsx files."""
    files = _expanded(files)
    for path in output:
        require_report(path, files)
    progress = ProgressLine(lang)
    try:
        result = api.check(*files, lang=lang, progress=progress, **options)
    finally:
        progress.clear()
    _report(result, output, as_json)
    # A ring is left to the collector, which rests until the exit: taking a large result apart only delays that.
    ring: list[object] = [result]
    ring.append(ring)
    return result.exit_code(allow_incomplete)


@command
def demo(lang: Lang) -> None:
    """Check a small IFC with planted faults, and write its HTML report here."""
    package = Path(__file__).parent
    folder = package / "samples" if (package / "samples" / "frame.ifc").exists() else package.parent / "samples"
    _report(
        api.check(folder / "frame.ifc", folder / "frame.yaml", folder / "frame-loads.yaml", lang=lang),
        [Path("nbrcheck-demo.html")],
    )


@command
@click.option("--json", "as_json", is_flag=True)
@click.option("--coverage", is_flag=True)
@click.option("--test", is_flag=True)
@_RULES
def rules(as_json: bool, coverage: bool, test: bool, rules: Sequence[Path], lang: Lang) -> int:
    """List the rule library."""
    from nbrcheck.reports import catalogue

    library = load_library(rules)
    if test:
        from nbrcheck.checks.examples import failed_examples

        chosen = [rule for rule in library.rules.values() if not (rules and rule.built_in)]
        faults = list(failed_examples(library, chosen))
        totals = Text("{n} examples, {bad} disagreements", "{n} exemplos, {bad} divergências")
        show([*faults, totals.fill(n=sum(len(rule.file.examples) for rule in chosen), bad=len(faults))(lang)])
        return bool(faults)
    if as_json:
        _show_json(catalogue.coverage(library, lang) if coverage else catalogue.entries(library, lang))
    else:
        show(catalogue.coverage_lines(library, lang) if coverage else catalogue.rule_lines(library, lang))
    return 0


@command
@click.argument("rule")
@_EDITION
@_RULES
def explain(rule: str, edition: Sequence[str], rules: Sequence[Path], lang: Lang) -> None:
    """Show a rule's clause, formula, inputs and examples."""
    from nbrcheck.reports.explanation import explanation

    library = load_library(rules)
    editions = library.newest | choose_editions(library, api.read_editions(edition), {})
    found = library.matching(rule) or library.matching(f"*/{rule}")
    if len(found) != 1:
        cause = Text("{name} matches no rule{hint}", "{name} não corresponde a nenhuma regra{hint}")
        if found:
            cause = Text("{name} matches several rules: {ids}", "{name} corresponde a várias regras: {ids}")
        hint, ids = suggestion(rule, library.rules), ", ".join(each.id for each in found)
        raise InputError(Problem("", "", cause.fill(name=quoted(rule), hint=hint, ids=ids)))
    show(explanation(library, found[0], editions, lang))


@command
@click.argument("model", type=_PATH)
@click.option("-o", "--output", type=_PATH, default="project.yaml")
def init(model: Path, output: Path, lang: Lang) -> None:
    """Write a project file and a force table to fill in, listing what an IFC lacks."""
    from nbrcheck.reports.project_starter import write_starter

    show([_WROTE.fill(file=path)(lang) for path in write_starter(model, output, lang)])


@command
@click.argument("old", type=_PATH)
@click.argument("new", type=_PATH)
@click.option("--json", "as_json", is_flag=True)
@_OUTPUTS
@click.option("--replies", multiple=True, type=_PATH)
def diff(old: Path, new: Path, as_json: bool, output: Sequence[Path], replies: Sequence[Path], lang: Lang) -> int:
    """Compare two JSON results: what a resubmission fixed, left and broke."""
    from nbrcheck.reports.diff import compare, diff_data, diff_lines
    from nbrcheck.reports.resubmission import write_resubmission

    for path in output:
        require_report(path, [old, new, *replies])
    comparison = compare(old, new, replies)
    if as_json:
        _show_json(diff_data(comparison))
    else:
        show(diff_lines(comparison, lang))
    _write_each(output, lambda path: write_resubmission(comparison, path, lang), lang, as_json)
    return comparison.exit_code


@command
@click.argument("folder", type=_PATH, default=".")
@click.option("--port", type=click.IntRange(0, 65535))
@click.option("--no-browser", is_flag=True)
def app(folder: Path, port: int | None, no_browser: bool, lang: Lang) -> None:
    """Do the whole review in a browser. It is in Portuguese on any system, unless `--lang` says otherwise."""
    from nbrcheck.app.launch import serve

    context = click.get_current_context()
    sources = (each.get_parameter_source("lang") for each in (context, context.find_root()))
    serve(folder, port, lang if click.core.ParameterSource.COMMANDLINE in sources else "pt", not no_browser)


@command
def schema(lang: Lang) -> None:
    """Print the JSON Schema of the model format."""
    from nbrcheck.model_io.schema import model_schema

    _show_json(model_schema(lang))


@command
@click.option("-o", "--output", type=_PATH, required=True)
def ids(output: Path, lang: Lang) -> None:
    """Write what an IFC export must carry, as buildingSMART IDS."""
    from nbrcheck.reports.ids import render_ids

    if output.suffix.lower() not in (".ids", ".xml"):
        raise refuse(output, "an IDS file's name ends in .ids", "o nome de um arquivo IDS termina em .ids")
    require_writable(output)
    write_atomically(output, render_ids(lang))
    show([_WROTE.fill(file=output)(lang)])


@command
@click.option("-o", "--output", type=_PATH, required=True)
def template(output: Path, lang: Lang) -> None:
    """Write a workbook of members, bars, forces and boreholes to fill in."""
    from nbrcheck.reports.template import render_template

    if output.suffix.lower() != ".xlsx":
        raise refuse(output, "a workbook's name ends in .xlsx", "o nome da planilha termina em .xlsx")
    if os.path.lexists(output):
        raise refuse(
            output, "already exists and is kept; choose another name", "já existe e foi mantido; use outro nome"
        )
    require_writable(output)
    write_atomically(output, render_template(lang))
    show([_WROTE.fill(file=output)(lang)])


def _show_json(data: object) -> None:
    show_data([json.dumps(data, indent=1), "\n"])


def _report(result: Result, outputs: Sequence[Path], as_json: bool = False) -> None:
    for path in outputs:
        require_report(path, result.paths)
    if as_json:
        show_data(json_chunks(result, ascii_only=True))
    else:
        show(terminal_lines(result))
    _write_each(outputs, lambda path: write_report(result, path), result.lang, as_json)


def _write_each(outputs: Sequence[Path], write: Callable[[Path], None], lang: Lang, quietly: bool) -> None:
    """A report that cannot be written does not cost the others."""
    problems: list[Problem] = []
    for path in outputs:
        try:
            write(path)
            show([] if quietly else [_WROTE.fill(file=path)(lang)])
        except InputError as error:
            problems += error.problems
        except Exception as error:
            problems.append(Problem(str(path), "", _internal_fault(error)))
    if problems:
        raise InputError(*problems)
