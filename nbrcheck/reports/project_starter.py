"""`nbrcheck init`: a workbook, or a project file and a force table, for one IFC, with blanks for what it lacks."""

from __future__ import annotations

import csv
import io
import json
import textwrap
from collections.abc import Iterator
from pathlib import Path

from nbrcheck.checks.built_in_rules import load_library
from nbrcheck.checks.engine import Options, run
from nbrcheck.checks.result import Need
from nbrcheck.model import Element
from nbrcheck.model.design import Design
from nbrcheck.model.element import KINDS
from nbrcheck.model.fields import describe
from nbrcheck.model.text import Lang, Text
from nbrcheck.model_io.files import reason, refuse
from nbrcheck.model_io.read_design import load_design
from nbrcheck.reports.blanks import default_fields, loaded_members, section_of
from nbrcheck.reports.project_workbook import project_workbook

_MOST_LISTED = 200
_FORCE_COLUMNS = ("x (m)", "N (kN)", "M (kN.m)", "V (kN)", "My (kN.m)", "Vx (kN)", "T (kN.m)")
_NAME_COLUMNS = Text("element name kind storey case state", "elemento nome tipo pavimento caso estado")

_HEAD = Text(
    "Project file for {model}. Fill in what you know; a blank is reported as missing data. Then run:",
    "Arquivo de projeto de {model}. Preencha o que souber; o que ficar em branco sai como dado faltante. Depois rode:",
)
_RANKING = Text(
    "What the IFC lacks, with the number of checks that wait for each:",
    "O que falta no IFC, com o número de verificações que dependem de cada item:",
)
_FORCES = Text(
    "Forces go in this table, a row for each combination and section; copy a row to add another, and leave blank "
    "those that you do not have. `state` is uls, characteristic, rare, frequent, quasi_permanent or fatigue. N is "
    "positive in compression, M with the bottom in tension; those of slabs and walls are per metre. Foundations get "
    "theirs from the columns that they carry.",
    "Os esforços vão nesta tabela, uma linha por combinação e seção; copie a linha para acrescentar outra, e deixe em "
    "branco as que não tiver. `estado` é ELU, característica, rara, frequente, quase permanente ou fadiga. N é "
    "positivo na compressão, e M quando traciona a face inferior; em lajes e paredes, valem por metro. As fundações "
    "recebem os esforços dos pilares que apoiam.",
)
_DEFAULTS = Text(
    "Each value fills the gaps in the elements that `where` chooses, by kind, name (such as V*) or storey.",
    "Cada valor preenche o que falta nos elementos que `where` escolhe, por kind (tipo), name (como V*) ou storey.",
)
_BOREHOLES = Text(
    "SPT logs, a reading for each metre, as below. They can also come as a table.",
    "Sondagens SPT, uma leitura por metro, como abaixo. Também podem vir em uma tabela.",
)
_BOREHOLE = ("- id: SP1", "  readings:", "    - {depth: 1 m, n: 7, soil: argila siltosa}")
_ELEMENTS = Text("What differs from one element to the next:", "O que varia de um elemento para outro:")
_MORE = Text(
    "{n} more elements lack the same; add them likewise.", "Há mais {n} elementos assim; inclua-os do mesmo modo."
)
_LIKE = Text("{label}; e.g. {example}", "{label}; ex.: {example}")


def write_starter(model: Path, output: Path, lang: Lang) -> list[Path]:
    """Write `output` and, beside a YAML file, a force table; return their paths. Never overwrites either."""
    table = output.with_name(f"{output.stem}-{Text('forces', 'esforcos')(lang)}.csv")
    if model.suffix.lower() not in (".ifc", ".ifczip"):
        raise refuse(model, "`init` takes an IFC model", "`init` recebe um modelo IFC")
    if output.suffix.lower() not in (".yaml", ".yml", ".xlsx"):
        raise refuse(
            output,
            "a project file's name ends in .xlsx or .yaml",
            "o nome do arquivo de projeto termina em .xlsx ou .yaml",
        )
    is_workbook = output.suffix.lower() == ".xlsx"
    for path in (output,) if is_workbook else (output, table):
        if path.exists():
            raise refuse(
                path, "already exists and is kept; choose another name", "já existe e foi mantido; use outro nome"
            )
    design, library = load_design([model]), load_library()
    needs = run(design, library, Options({}, [], [], lang)).needs
    if is_workbook:
        _create({output: project_workbook(design, needs, library, lang)})
        return [output]
    project = _ProjectFile(design, needs, lang).text(model.name, output.name, table.name)
    _create({output: project.encode("utf-8"), table: _force_table(design, lang).encode("utf-8-sig")})
    return [output, table]


def _create(contents: dict[Path, bytes]) -> None:
    """All of the files or none."""
    made = []
    try:
        for path, content in contents.items():
            with path.open("xb") as stream:
                made.append(path)
                stream.write(content)
    except BaseException as error:
        for each in made:
            each.unlink(missing_ok=True)
        if isinstance(error, OSError):
            raise refuse(path, "cannot be written ({why})", "não pôde ser gravado ({why})", why=reason(error)) from None
        raise


def _force_table(design: Design, lang: Lang) -> str:
    stream = io.StringIO()
    writer = csv.writer(stream, delimiter=";" if lang == "pt" else ",")
    header = [*_NAME_COLUMNS(lang).split(), *_FORCE_COLUMNS]
    writer.writerow(header)
    for element in loaded_members(design):
        cells = [element.id, element.label, _kind(element, lang), element.storey or ""]
        writer.writerow([*map(_cell, cells), *[""] * (len(header) - len(cells))])
    return stream.getvalue()


def _kind(element: Element, lang: Lang) -> str:
    kind = element.kind or "other"
    return KINDS[kind].split(",")[0] if lang == "pt" else kind


def _cell(text: str) -> str:
    """A spreadsheet would run a cell that starts like a formula."""
    text = _line(text)
    return "'" + text if text.lstrip().startswith(("=", "+", "-", "@")) else text


def _line(text: str) -> str:
    """Text that cannot end a comment or a row."""
    return "".join(character if character.isprintable() else " " for character in text)


def _quoted(text: str) -> str:
    return json.dumps(_line(text), ensure_ascii=False)


def _comment(text: str, indent: str = "") -> list[str]:
    return [f"{indent}# {line}" for line in textwrap.wrap(_line(text), 110, break_on_hyphens=False)]


class _ProjectFile:
    def __init__(self, design: Design, needs: list[Need], lang: Lang) -> None:
        self._design, self._needs, self._lang = design, needs, lang
        self._elements = {element.id: element for element in design.elements}
        self._by_section: dict[str, list[Need]] = {}
        for need in needs:
            self._by_section.setdefault(section_of(need.field), []).append(need)

    def text(self, model: str, output: str, table: str) -> str:
        lang = self._lang
        lines = _comment(_HEAD.fill(model=model)(lang))
        lines += [f"#   nbrcheck check {_quoted(model)} {_quoted(output)} -o {Text('report', 'relatorio')(lang)}.html"]
        if self._needs:
            lines += ["#", *_comment(_RANKING(lang))]
            lines += [f"# {need.findings:>6}  {need.field}: {_line(need.label)}" for need in self._needs]
        lines += ["", "format: 1"]
        sections = {
            "project": self._project(),
            "defaults": self._defaults(),
            "include": iter([*_comment(_FORCES(lang)), f"include: [{_quoted(table)}]"]),
            "boreholes": self._boreholes(),
        }
        # The list of elements comes last whatever it is worth, or it would bury the rest.
        for name in dict.fromkeys([*self._by_section, *sections]):
            if name in sections and (section := list(sections[name])):
                lines += ["", *section]
        if section := list(self._own()):
            lines += ["", *section]
        return "\n".join(lines) + "\n"

    def _blank(self, field: str, indent: str) -> str:
        return f"{indent}{field.rpartition('.')[2]}:  # {self._about(field)}"

    def _about(self, field: str) -> str:
        known = describe(field)
        if known is None:
            return field
        return (_LIKE.fill(label=known.label, example=known.example) if known.example else known.label)(self._lang)

    def _project(self) -> Iterator[str]:
        yield "project:"
        asked = [need.field.removeprefix("project.") for need in self._by_section.get("project", ())]
        fields = dict.fromkeys([*asked, "structure", "editions", "name"])
        for name in dict.fromkeys(field.partition(".")[0] for field in fields):
            if name == "methods":
                methods = [field for field in fields if field.count(".") == 1 and field.startswith("methods.")]
                yield from ["  methods:"] if methods else []
                yield from (self._blank(f"project.{field}", "    ") for field in methods)
            else:
                yield self._blank(f"project.{name}", "  ")

    def _defaults(self) -> Iterator[str]:
        by_kinds: dict[str, dict[str, None]] = {}
        for field, kinds in default_fields(self._design, self._needs).items():
            listed = ", ".join(kind for kind in KINDS if kind in kinds)
            by_kinds.setdefault(listed, {})[field.partition(".")[0]] = None
        if by_kinds:
            yield from [*_comment(_DEFAULTS(self._lang)), "defaults:"]
        for listed, fields in by_kinds.items():
            yield from (f"  - where: {{kind: [{listed}]}}", "    set:")
            yield from (self._blank(field, "      ") for field in fields)

    def _boreholes(self) -> Iterator[str]:
        if any(need.field.startswith("borehole") for need in self._needs):
            yield from [*_comment(_BOREHOLES(self._lang)), "boreholes:", *(f"  # {line}" for line in _BOREHOLE)]

    def _own(self) -> Iterator[str]:
        lacking: dict[str, dict[str, None]] = {}
        for need in self._by_section.get("elements", ()):
            field = need.field.partition(".")[0]
            for name in need.elements:
                if getattr(self._elements[name], field) is None:
                    lacking.setdefault(name, {})[field] = None
        if not lacking:
            return
        yield from _comment(_ELEMENTS(self._lang))
        for field in dict.fromkeys(field for fields in lacking.values() for field in fields):
            yield f"#   {field}: {self._about(field)}"
        yield "elements:"
        for name, fields in list(lacking.items())[:_MOST_LISTED]:
            element = self._elements[name]
            about = ", ".join(filter(None, (element.label, _kind(element, self._lang), element.storey)))
            yield f"  - id: {_quoted(name)}  # {_line(about)}"
            yield from (f"    {field}:" for field in fields)
        if len(lacking) > _MOST_LISTED:
            yield from _comment(_MORE.fill(n=len(lacking) - _MOST_LISTED)(self._lang), "  ")
