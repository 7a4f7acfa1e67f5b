"""The manual says what the product does, and says the same in both languages."""

import re
import shutil
from collections import Counter
from pathlib import Path

import openpyxl
import pytest
import yaml

from docs.generate import PAGES
from nbrcheck.checks.built_in_rules import load_library
from nbrcheck.cli import main
from nbrcheck.model import input_limits
from tests.running import DEMO, ROOT, SAMPLES, check, cli, verdicts, write

DOCS = ROOT / "docs"
TEXTS = {path: path.read_text(encoding="utf-8") for path in [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]}
FOR_DEVELOPERS = {DOCS / "development.md", DOCS / "rule-language.md"}
ENGLISH = [path for path in TEXTS if path.parent == DOCS and path not in FOR_DEVELOPERS]
#: Each English page names its Portuguese one.
TWINS = {path: DOCS / name for path in ENGLISH for name in re.findall(r"\[Em português\]\((.*?)\)", TEXTS[path])}
WRITTEN = [pytest.param(path, id=path.stem) for path in TWINS if path.name not in PAGES]
#: Measured times stand once, and the Portuguese page links to them.
UNTRANSLATED = "## Benchmark"
FENCED = re.compile(r"```(\w*)\n(.*?)```", re.DOTALL)
LINK = re.compile(r"\]\(([^)#]*)#?([^)]*)\)")


def examples(path, language):
    return [text for said, text in FENCED.findall(TEXTS[path]) if said == language]


@pytest.mark.parametrize("name", PAGES)
def test_generated_pages_are_up_to_date(name):
    assert TEXTS[DOCS / name] == "\n".join(PAGES[name]()) + "\n", "run `python -m docs.generate`"


def test_the_shipped_template_is_up_to_date(tmp_path):
    cli("template", "-o", tmp_path / "new.xlsx", "--lang", "pt")
    assert verdicts(check(SAMPLES / "template.xlsx")) == verdicts(check(tmp_path / "new.xlsx"))


def test_every_page_for_users_is_in_both_languages_and_in_the_readme():
    assert list(TWINS) == ENGLISH
    assert sorted(TWINS.values()) == sorted(DOCS.glob("pt/*.md"))
    assert [path.name for path, twin in TWINS.items() if f"[In English](../{path.name})" not in TEXTS[twin]] == []
    assert {ROOT / file for file, _ in LINK.findall(TEXTS[ROOT / "README.md"])} >= set(TEXTS) - {ROOT / "README.md"}


def sections(path):
    return re.split(r"\n(?=#+ )", re.sub(r"(?<=  )# .*", "", TEXTS[path]))


def facts(section, path):
    """What a translation leaves alone. A figure is known by its digits, since the decimal marks differ."""
    prose = FENCED.sub("", section)
    english = {twin: page for page, twin in TWINS.items()}
    targets = [(path.parent / file).resolve() for file, _ in LINK.findall(prose) if file]
    words = LINK.sub("]", re.sub(r"(?m)^\d\. ", "", prose))
    return Counter(
        [
            ("heading", section.split()[0]),
            *(("paragraph", "") for _ in section.strip().split("\n\n")),
            *(("row or item", mark) for mark in re.findall(r"(?m)^(\||- |\d\. )", prose)),
            *(("example", text) for _, text in FENCED.findall(section)),
            *(("command", line) for line in re.findall(r"(?m)^    (nbrcheck .*)", prose)),
            *(("link", english.get(target, target).name) for target in targets),
            *{("code", " ".join(code.split())) for code in re.findall(r"`([^`]+)`", prose)},
            *(("figure", re.sub(r"\D", "", n)) for n in re.findall(r"\d+(?:[.,]\d+)*(?![\dªº])", words)),
        ]
    )


@pytest.mark.parametrize("path", WRITTEN)
def test_both_languages_have_the_same_headings_rows_examples_and_figures(path):
    differences = []
    for english, portuguese in zip(sections(path), sections(TWINS[path]), strict=True):
        ours, theirs = facts(english, path), facts(portuguese, TWINS[path])
        if ours != theirs and not english.startswith(UNTRANSLATED):
            differences.append(f"{english.splitlines()[0]}: en {dict(ours - theirs)}, pt {dict(theirs - ours)}")
    assert not differences, "\n".join(differences)


def test_links_lead_somewhere():
    broken = []
    for path, text in TEXTS.items():
        for file, anchor in LINK.findall(text):
            target = (path.parent / file).resolve() if file else path
            headings = re.findall(r"(?m)^#+ (.*)", TEXTS.get(target, ""))
            anchors = [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]
            if not target.exists() or (anchor and anchor not in anchors):
                broken.append((path.name, file, anchor))
    assert broken == []


def test_the_rules_that_the_manual_names_exist():
    rules = load_library().rules
    folders = "|".join({rule.folder for rule in rules.values()})
    named = {name for text in TEXTS.values() for name in re.findall(rf"`((?:{folders})/[a-z][a-z0-9-]*)`", text)}
    assert len(named) > 100
    assert named - set(rules) == set()


def test_every_command_is_stated():
    assert [name for name in main.commands if f"`{name}`" not in TEXTS[DOCS / "reports.md"]] == []


def test_the_options_that_the_users_pages_name_exist():
    options = {flag for command in main.commands.values() for option in command.params for flag in option.opts}
    named = {flag for path in ENGLISH for flag in re.findall(r"(?<=[` ])--[a-z][a-z-]*", TEXTS[path])}
    assert len(named) > 5
    assert named - options - {"--help"} == set()


def test_the_fields_that_the_users_pages_name_exist():
    known = {"missing_data", *re.findall(r"`(\w+)`", TEXTS[DOCS / "model-fields.md"])}
    named = {word for path in ENGLISH for word in re.findall(r"`([a-z]+(?:_[a-z]+)+)`", TEXTS[path])}
    assert len(named) > 30
    assert named - known == set()


def test_every_limit_is_stated():
    text = TEXTS[DOCS / "limits.md"]
    for name, value in vars(input_limits).items():
        if name.startswith("MAX_"):
            assert (f"{value >> 20} MB" if name.endswith("BYTES") else f"{value:,}") in text, name


@pytest.mark.parametrize(
    "text",
    [pytest.param(text, id=path.stem) for path in ENGLISH for text in examples(path, "yaml") if "format: 1" in text],
)
def test_each_model_in_the_manual_runs(tmp_path, text):
    result = check(write(tmp_path, text))
    assert (result.summary["error"], result.summary["pass"] > 3) == (0, True)


def test_the_manuals_waiver_covers_the_demos_beam(tmp_path):
    (text,) = examples(DOCS / "reports.md", "yaml")
    result = check(*DEMO, write(tmp_path, text), select="nbr6118/cover")
    assert (result.summary["fail"], result.summary["waived"]) == (0, 1)


def test_the_manuals_loads_are_enough_for_the_analysis(tmp_path):
    text = examples(DOCS / "analysis.md", "yaml")[0]
    assert yaml.safe_load(text)["project"]["analysis"]["loads_confirmed"]
    result = check(*DEMO, write(tmp_path, text), select="analysis/loads")
    assert [finding.status for finding in result.findings] == ["pass"]


def reply_to_the_first_item(file):
    book = openpyxl.load_workbook(file)
    row = next(row for row in book["Items to answer"].iter_rows() if row[0].value == "NC-1")
    row[-2].value, row[-1].value = "corrigido", "Barras prolongadas."
    book.save(file)


def test_the_guides_commands_and_the_python_example_run_in_order(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("edificio.ifc", "edificio-R01.ifc"):
        shutil.copy(SAMPLES / "frame.ifc", name)
    commands = [line.split() for line in re.findall(r"(?m)^    nbrcheck (.*)", TEXTS[DOCS / "guide.md"])]
    # The frame has planted faults, so all but `init` exit 1.
    assert [cli(*command).exit_code for command in commands[:-1]] == [1, 0, 1, 1]
    reply_to_the_first_item("R00.xlsx")
    assert cli(*commands[-1]).exit_code == 1
    with pytest.raises(SystemExit, match="1"):
        exec(examples(DOCS / "reports.md", "python")[0], {})
    assert {path.stem for path in Path().glob("*.pdf")} == {"R00", "R01", "reapresentacao", "relatorio"}
