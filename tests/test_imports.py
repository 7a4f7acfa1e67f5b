"""Imports run one way, only model_io knows IFC, and the heavy libraries load only when a run needs them."""

import ast
import re
import subprocess
import sys
from pathlib import Path

import networkx as nx

ROOT = Path(__file__).resolve().parents[1]
PACKAGE = ROOT / "nbrcheck"
#: Each part may import itself and those before it.
ORDER = [
    *("version", "model", "geometry", "model_io", "language", "mechanics", "analysis", "checks", "reports"),
    *("api", "app", "cli", "__init__", "__main__"),
]


def imports():
    for path in sorted(PACKAGE.rglob("*.py")):
        part = path.relative_to(PACKAGE).parts[0].removesuffix(".py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                yield from ((path, part, alias.name) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                assert node.level == 0, f"{path} has a relative import"
                yield path, part, node.module


def test_imports_run_one_way():
    backwards = [
        f"{path.relative_to(ROOT)} imports {module}"
        for path, part, module in imports()
        if module.split(".")[0] == "nbrcheck" and ORDER.index([*module.split("."), "__init__"][1]) > ORDER.index(part)
    ]
    assert backwards == []


def test_only_model_io_knows_ifc():
    assert {part for _, part, module in imports() if module.startswith("ifcopenshell")} == {"model_io"}


def test_geometry_names_no_file_format():
    named = re.compile(r"[\"']Ifc[A-Z]|\.is_a\(|get_argument")
    assert [p.name for p in (PACKAGE / "geometry").rglob("*.py") if named.search(p.read_text(encoding="utf-8"))] == []


def test_the_rule_library_is_yaml_alone():
    assert {path.suffix for path in (PACKAGE / "rules").rglob("*") if path.is_file()} == {".yaml"}


def test_no_modules_import_each_other_even_for_types():
    graph = nx.DiGraph(
        (".".join(path.relative_to(ROOT).with_suffix("").parts), module) for path, _, module in imports()
    )
    assert next(nx.simple_cycles(graph), None) is None


def test_a_yaml_model_loads_no_heavy_library():
    script = (
        "import sys, nbrcheck.cli; nbrcheck.check('samples/suspension-bridge.yaml');"
        "print(*[name for name in ('ifcopenshell', 'typst', 'openpyxl', 'jinja2', 'scipy', 'starlette')"
        " if name in sys.modules])"
    )
    run = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True, check=True)
    assert run.stdout.strip() == ""
