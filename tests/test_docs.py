"""The manual says what the product does."""

import re

import pytest

from docs.generate import PAGES
from nbrcheck.model import input_limits
from tests.running import ROOT, SAMPLES, check, cli, verdicts, write

TEXTS = {path: path.read_text(encoding="utf-8") for path in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]}
MODELS = [
    pytest.param(block, id=path.name)
    for path, text in TEXTS.items()
    for block in re.findall(r"```yaml\n(format: 1\n.*?)```", text, re.DOTALL)
]


@pytest.mark.parametrize("name", PAGES)
def test_generated_pages_are_up_to_date(name):
    assert TEXTS[ROOT / "docs" / name] == "\n".join(PAGES[name]()) + "\n", "run `python -m docs.generate`"


def test_the_shipped_template_is_up_to_date(tmp_path):
    cli("template", "-o", tmp_path / "new.xlsx", "--lang", "pt")
    assert verdicts(check(SAMPLES / "template.xlsx")) == verdicts(check(tmp_path / "new.xlsx"))


@pytest.mark.parametrize("text", MODELS)
def test_each_model_in_the_manual_runs(tmp_path, text):
    beside = [] if "elements:" in text else [SAMPLES / "frame.ifc"]
    result = check(write(tmp_path, text), *beside)
    assert (result.summary["error"], result.summary["pass"] > 3) == (0, True)
    assert result.summary["waived"] == text.count("justification:")


def test_links_lead_somewhere():
    broken = []
    for path, text in TEXTS.items():
        for file, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", text):
            target = (path.parent / file).resolve() if file else path
            headings = [line.lstrip("# ").lower().replace(" ", "-") for line in TEXTS.get(target, "").splitlines()]
            if not target.exists() or (anchor and anchor not in headings):
                broken.append((path.name, file, anchor))
    assert broken == []


def test_every_limit_is_stated():
    text = TEXTS[ROOT / "docs" / "limits.md"]
    for name, value in vars(input_limits).items():
        if name.startswith("MAX_"):
            assert (f"{value >> 20} MB" if name.endswith("BYTES") else f"{value:,}") in text, name
