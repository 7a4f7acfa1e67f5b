"""The command line, against the public interface."""

import json
import os
import subprocess
import sys
from types import SimpleNamespace

import click
import jsonschema
import pytest
import yaml

from nbrcheck.cli import main
from tests.running import BEAM, DEMO, ROOT, SAMPLES, cli, design, process, write

COVER = "--select", "nbr6118/cover"
FORMATS = ("json", "html", "pdf", "xlsx", "csv", "bcf")


def beam(**fields):
    return {"id": "V1", "kind": "beam", "section": "20 x 50 cm", "cover": "30 mm"} | fields


@pytest.mark.parametrize(
    ("fields", "options", "code"),
    [
        ({}, COVER, 0),
        ({"cover": "20 mm"}, COVER, 1),
        ({"cover": "20 mm"}, ("--allow-incomplete",), 1),
        ({"cover": 30}, COVER, 2),
        ({"cover": None}, COVER, 3),
        ({"cover": None}, (*COVER, "--allow-incomplete"), 0),
        ({}, ("--select", "nbr8800/*"), 3),
        ({}, ("--select", "nbr6118/covr"), 2),
        ({}, ("--edition", "nbr6118=2020"), 2),
        ({"cover": "20 mm"}, ("--ignore", "*/cover"), 3),
    ],
)
def test_exit_codes(tmp_path, fields, options, code):
    assert cli("check", design(tmp_path, beam(**fields)), *options).exit_code == code


def test_the_json_result_has_the_published_keys(tmp_path):
    result = json.loads(cli("check", design(tmp_path, beam(cover="25 mm")), "--json", *COVER).stdout)
    assert (result["format"], result["editions"]["nbr6118"], result["inputs"][0]["file"]) == (1, "2026", "model.json")
    assert result["summary"] == {"pass": 0, "fail": 1, "warning": 0, "missing_data": 0, "waived": 0, "error": 0}
    assert {"id": "V1", "name": "V1", "kind": "beam", "global_id": None}.items() <= result["elements"][0].items()
    expected = {
        **{"rule": "nbr6118/cover", "standard": "NBR 6118", "edition": "2026", "clause": "7.4.7.2", "element": "V1"},
        **{"status": "fail", "severity": "major", "value": 25, "relation": ">=", "limit": 30, "unit": "mm"},
        **{"utilisation": 1.2, "missing": [], "case": None},
    }
    assert expected.items() <= result["findings"][0].items()
    assert result["findings"][0]["steps"]


def test_only_trace_keeps_the_steps_of_a_pass(tmp_path):
    path = design(tmp_path, beam())
    plain, traced = (json.loads(cli("check", path, "--json", *COVER, *more).stdout) for more in ((), ("--trace",)))
    assert (plain["findings"][0]["steps"], bool(traced["findings"][0]["steps"])) == ([], True)


def test_options_fill_gaps_and_override_nothing(tmp_path):
    path = write(
        tmp_path, "elements: [{id: A, kind: beam, cover: 30 mm}, {id: B, kind: beam, cover: 30 mm, exposure: I}]"
    )
    found = json.loads(cli("check", path, "--json", *COVER, "--exposure", "III", "--concrete", "C30").stdout)
    assert [(f["element"], f["status"]) for f in found["findings"]] == [("A", "fail"), ("B", "pass")]


def test_language_changes_only_prose(tmp_path):
    path = write(tmp_path, BEAM)
    en, pt = (json.loads(cli("check", path, "--json", "--lang", lang).stdout) for lang in ("en", "pt"))
    keys = ("rule", "clause", "element", "part", "case", "status", "value", "limit", "unit", "missing")
    assert [[f[key] for key in keys] for f in en["findings"]] == [[f[key] for key in keys] for f in pt["findings"]]
    assert all(a["message"] != b["message"] for a, b in zip(en["findings"], pt["findings"], strict=True))


def test_a_portuguese_system_gets_portuguese(tmp_path):
    env = dict.fromkeys(("LANG", "LC_ALL", "LANGUAGE"), "pt_BR.UTF-8") | {"PYTHONIOENCODING": "utf-8"}
    assert "Não conformidades" in process("check", design(tmp_path, beam(cover="2 cm")), env=env).stdout.decode()


def test_the_same_input_gives_the_same_bytes(tmp_path):
    for seed in "12":
        outputs = [part for kind in FORMATS for part in ("-o", tmp_path / f"{seed}.{kind}")]
        assert process("check", *DEMO, *outputs, env={"PYTHONHASHSEED": seed}).returncode == 1
    assert [k for k in FORMATS if (tmp_path / f"1.{k}").read_bytes() != (tmp_path / f"2.{k}").read_bytes()] == []


def test_failures_come_first_and_a_thousand_take_one_line(tmp_path):
    text = cli("check", design(tmp_path, *(beam(id=f"V{n}", cover="20 mm") for n in range(1000)))).stdout
    assert len(text.splitlines()) < 40
    assert "V0, V1, V2, V3 and 996 more  NBR 6118:2026 7.4.7.2  20 mm, required ≥ 30 mm" in text
    assert text.index("Failures") < text.index("want of data") < text.index("1000 elements")


def test_missing_data_says_what_exactly_and_how_to_supply_it(tmp_path):
    text = cli("check", write(tmp_path, BEAM)).stdout
    assert all(words in text for words in ("no forces of state frequent", "write `water_cement: 0.55` under `project`"))


def test_a_windows_1252_console(tmp_path):
    done = process("check", design(tmp_path, beam(id="Viga φ 梁", cover="2 cm")), env={"PYTHONIOENCODING": "cp1252"})
    assert (done.returncode, done.stderr) == (1, b"")
    assert "20 mm, required >= 30 mm" in done.stdout.decode("cp1252")


@pytest.mark.parametrize("options", [(), ("--json",)])
def test_a_closed_pipe_costs_neither_the_report_nor_the_exit_code(tmp_path, options):
    reading, writing = os.pipe()
    os.close(reading)
    arguments = "check", SAMPLES / "building.yaml", "-o", tmp_path / "out.csv", *options
    done = process(*arguments, capture_output=False, stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (done.returncode, done.stderr, (tmp_path / "out.csv").exists()) == (1, b"", True)


def test_an_output_never_overwrites_an_input(tmp_path):
    table = write(tmp_path, "element;case;state;M (kN.m)\nV1;A;uls;10\n", "forces.csv")
    model = design(tmp_path, beam(), include=["forces.csv"])
    os.link(model, tmp_path / "other name.json")
    before = model.read_bytes(), table.read_bytes()
    for output in (model, table, tmp_path / "other name.json"):
        done = cli("check", model, "-o", output)
        assert (done.exit_code, "is an input" in done.stderr) == (2, True)
    assert (model.read_bytes(), table.read_bytes()) == before


@pytest.mark.parametrize(
    ("fault", "words"),
    [(KeyboardInterrupt, "interrupted"), (PermissionError, "open in Excel"), (OSError(28, "No space"), "No space")],
)
def test_a_failed_write_leaves_the_previous_report_whole(tmp_path, monkeypatch, fault, words):
    def refuse(*_):
        raise fault

    model, report = design(tmp_path, beam()), write(tmp_path, "the previous report", "out.xlsx")
    monkeypatch.setattr(os, "replace", refuse)
    done = cli("check", model, "-o", report)
    assert (done.exit_code, words in done.stderr, report.read_text()) == (2, True, "the previous report")
    assert sorted(path.name for path in tmp_path.iterdir()) == ["model.json", "out.xlsx"]


@pytest.mark.parametrize("output", ["out.docx", "absent/out.html", "."])
def test_an_output_that_cannot_be_is_refused(tmp_path, output):
    done = cli("check", design(tmp_path, beam()), "-o", tmp_path / output)
    assert (done.exit_code, done.stdout) == (2, "")


def test_every_rule_is_listed_and_explained_in_both_languages():
    listed = [entry["id"] for entry in json.loads(cli("rules", "--json").stdout)]
    files = (ROOT / "nbrcheck" / "rules").glob("*/[!_]*.yaml")
    assert sorted(listed) == sorted(f"{path.parent.name}/{path.stem}" for path in files)
    for rule in listed:
        for lang in ("en", "pt"):
            done = cli("explain", rule, "--lang", lang)
            assert (done.exit_code, done.stdout.startswith(rule)) == (0, True), done.stderr


def test_explain_shows_clause_formula_inputs_and_examples():
    text = cli("explain", "anchorage").stdout
    assert all(words in text for words in ("9.4.2.5", "phi / 4 * fyd / fbd", "Inputs", "Examples", "37.7 cm"))
    assert "nbr6118/cover" in cli("explain", "nbr6118/covre").stderr


def test_coverage_lists_what_is_not_checked_for_every_standard():
    text = cli("rules", "--coverage").stdout
    assert text.count("Not checked") == text.count("\nNBR ") + text.startswith("NBR ") == 11


@pytest.mark.parametrize("sample", sorted(path.name for path in SAMPLES.glob("*.yaml")))
def test_the_schema_accepts_each_sample(sample):
    schema = json.loads(cli("schema").stdout)
    validator = jsonschema.Draft202012Validator(schema)
    validator.check_schema(schema)
    model = json.loads(json.dumps(yaml.safe_load((SAMPLES / sample).read_text(encoding="utf-8")), default=str))
    assert [error.message for error in validator.iter_errors(model)] == []
    assert not validator.is_valid({"elements": [beam(covr="30 mm")]})
    assert not validator.is_valid({"elements": [beam(cover=30)]})


def test_a_model_file_loads_no_heavy_library(tmp_path):
    script = "import sys, nbrcheck; nbrcheck.check(sys.argv[1])\n"
    script += "print({'ifcopenshell', 'typst', 'openpyxl'} & {*sys.modules})"
    done = subprocess.run([sys.executable, "-c", script, write(tmp_path, BEAM)], cwd=ROOT, capture_output=True)
    assert done.stdout.strip() == b"set()"


def test_a_report_that_crashes_does_not_cost_the_next(tmp_path, monkeypatch):
    monkeypatch.setattr("nbrcheck.reports.bcf.render_bcf", lambda result: 1 / 0)
    done = cli("check", write(tmp_path, BEAM), "-o", tmp_path / "r.bcf", "-o", tmp_path / "r.json")
    assert (done.exit_code, sorted(path.name for path in tmp_path.glob("r.*"))) == (2, ["r.json"])
    assert "r.bcf: internal fault (ZeroDivisionError" in done.stderr


def test_on_windows_files_are_expanded_and_rule_patterns_are_not(tmp_path, monkeypatch, capsys):
    write(tmp_path, BEAM)
    write(tmp_path, "", "nbr6118/copy.pdf")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(click.core, "os", SimpleNamespace(**vars(os) | {"name": "nt"}))
    monkeypatch.setattr(sys, "argv", ["nbrcheck", "check", "*.yaml", "--select", "nbr6118/c*", "--json"])
    with pytest.raises(SystemExit):
        main()
    assert "nbr6118/cover" in {finding["rule"] for finding in json.loads(capsys.readouterr().out)["findings"]}
