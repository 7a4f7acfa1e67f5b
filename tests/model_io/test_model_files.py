"""Model files as people type and save them."""

import json
import subprocess
import sys

import pytest
import yaml

from nbrcheck import InputError
from nbrcheck.model_io.read_design import load_design
from tests.running import BEAM, ROOT, check, cli, design, of, verdicts, worst, write


@pytest.fixture(scope="module")
def clean(tmp_path_factory):
    return verdicts(check(write(tmp_path_factory.mktemp("clean"), BEAM)))


def refusal(*paths):
    done = cli("check", *paths)
    assert (done.exit_code, done.stdout, "internal" in done.stderr) == (2, "", False), done.stderr
    return done.stderr


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("suffix", ["YAML", "json"])
def test_encodings_and_line_ends(tmp_path, clean, encoding, end, suffix):
    text = json.dumps(yaml.safe_load(BEAM), indent=1, ensure_ascii=False) if suffix == "json" else BEAM
    result = check(write(tmp_path, text.replace("\n", end).encode(encoding), f"obra São João/galpão 3.{suffix}"))
    assert (verdicts(result), result.project.name) == (clean, "Galpão")


@pytest.mark.parametrize(
    ("plain", "spellings"),
    [
        ("4 Ø 16", ["4ø16", '"4 φ 16,0 mm"', "4Φ16", "4 ⌀16", "4 ∅ 16", "2 Ø16 + 2 Ø16"]),
        ('"Ø 6,3 c/15"', ["Ø6.3 c/15", "ø6.3 C/15", "Ø 6.3 c/ 15 cm", "Ø6.3 c/150 mm", "Ø6.3c15"]),
        ("20 x 50 cm", ["20×50cm", "20/50 cm", "20X50 CM", "200 x 500 mm", "0,2 x 0,5 m", "20 cm x 0.5 m"]),
        ("C25", ["C-25", "c25", "C 25", "25 MPa"]),
        ("CA-50", ["CA50", "ca-50", "CA 50"]),
        ("exposure: II", ["exposure: 2", "exposure: CAA 2", "exposure: CAA II", "exposure: caa-ii"]),
        ("120 kN.m", ["120 kN·m", "12000 kN.cm", "120 KN.M", "120kNm", "120 kN*m", "0.12 MN.m", '"120,0 kN.m"']),
        ("30 mm", ["3 cm", "0,03 m", "30mm", "3e1 mm", "30\u00a0mm"]),
        ("state: uls", ["state: ELU", "state: ULS"]),
    ],
)
def test_notation(tmp_path, clean, plain, spellings):
    for spelling in spellings:
        found = check(write(tmp_path, BEAM.replace(plain, spelling)))
        assert verdicts(found) == clean, spelling


@pytest.mark.parametrize(("project", "moment"), [("", 117.68), ("tonne_force: 10 kN, ", 120)])
def test_the_tonne_force(tmp_path, project, moment):
    text = BEAM.replace("120 kN.m", "12 tf.m").replace("structure:", project + "structure:")
    assert worst(check(write(tmp_path, text)), "nbr6118/bending").value == pytest.approx(moment, abs=0.01)


def test_ids_stay_as_typed(tmp_path):
    ids = ["NO", "010", "1e3", "1.10", "0x1F", "12:30", "2026-01-01", "yes"]
    text = "elements:\n" + "".join(f"  - {{id: {name}, kind: beam}}\n" for name in ids)
    assert [element.id for element in check(write(tmp_path, text)).elements] == ids


@pytest.mark.parametrize(
    ("plain", "typed", "words"),
    [
        ("30 mm", "30", ["line 10", "cover", "unit"]),
        ("30 mm", "30 kN", ["cover", "kN"]),
        ("30 mm", "-30 mm", ["cover", "-30"]),
        ("30 mm", "nan mm", ["cover"]),
        ("30 mm", "1e999 mm", ["cover"]),
        ("30 mm", "30 mm\n    cover: 20 mm", ["cover", "repeated"]),
        ("cover:", "covr:", ["covr", "'cover'"]),
        ("95 kN", "1.234 kN", ["1.234", "two ways"]),
        ("95 kN", "95,5 kN", ["comma", "quot"]),
        ("4 Ø 16", "4 Ø 12,5", ["comma", "quot"]),
        ("4 Ø 16", "four bars", ["bars"]),
        ("20 x 50 cm", "20 x 50", ["section", "unit"]),
        ("20 x 50 cm", "0 x 50 cm", ["section"]),
        ("C25", "C2S", ["concrete"]),
        ("kind: beam", "kind: baem", ["baem", "'beam'"]),
        ("kind: beam", "kind: beam\n    supported_by: [P9]", ["P9"]),
        ("kind: beam", "kind: beam\n    borehole: SP9", ["SP9"]),
        ("kind: beam", "kind: beam\n    supported_by: [V1]", ["V1", "cycle"]),
        ("elements:", "elements:\n  - {id: V1, kind: column}", ["V1", "repeated"]),
        ("format: 1", "format: 2", ["format", "format 1 only"]),
        ("format: 1", "include: [absent.csv]", ["absent.csv"]),
        ("    kind", "\tkind", ["line 5", "tab"]),
        ("format: 1", "format:\u00a01", ["line 1", "no-break"]),
        ("30 mm", "!!python/object/apply:os.getcwd []", ["line 10"]),
    ],
)
def test_refusals_name_the_file_the_place_and_the_cause(tmp_path, plain, typed, words):
    text = BEAM.replace(plain, typed).replace("Ø 6,3", "Ø 8")
    message = refusal(write(tmp_path, text))
    assert [word for word in ["model.yaml", *words] if word not in message] == [], message


def test_another_number_in_the_file_decides_an_ambiguous_one(tmp_path):
    for moment, shear in (('"120,5 kN.m"', 1234), ("120.5 kN.m", 1.234)):
        text = BEAM.replace("95 kN", "1.234 kN").replace("120 kN.m", moment).replace("Ø 6,3", "Ø 8")
        assert worst(check(write(tmp_path, text)), "nbr6118/shear-strut").value == pytest.approx(shear)


def test_all_problems_come_at_once(tmp_path):
    first = write(tmp_path, BEAM.replace("30 mm", "30").replace("steel:", "stel:"))
    assert len(refusal(first, write(tmp_path, "{", "other.json")).splitlines()) == 3


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.yaml", b""),
        ("a.yaml", b"just a sentence"),
        ("a.json", b"[1, 2]"),
        ("a.json", b'{"elements": [], "elements": []}'),
        ("a.json", b'{"elements": [{"id": "V", "kind": "beam", "water_cement": NaN}]}'),
        ("a.json", b"%PDF-1.7\n\x00\x01"),
        ("a.yaml", b"PK\x03\x04\x00\x00"),
        ("a.dwg", b"AC1032"),
    ],
)
def test_a_file_of_another_kind(tmp_path, name, content):
    assert name in refusal(write(tmp_path, content, name))


def test_two_files_that_contradict_each_other(tmp_path):
    message = refusal(write(tmp_path, BEAM), write(tmp_path, "elements: [{id: V1, cover: 25 mm}]", "more.yaml"))
    assert all(word in message for word in ("model.yaml", "more.yaml", "cover"))


@pytest.mark.parametrize("cover", ["3 mm", "3 m"])
def test_an_unlikely_value_gets_a_warning(tmp_path, cover):
    notes = check(write(tmp_path, BEAM.replace("30 mm", cover))).notes
    assert [note.level for note in notes if "cover" in note.text] == ["warning"]


def test_defaults_fill_gaps_only(tmp_path):
    beams = [{"id": "V1", "kind": "beam", "cover": "35 mm"}, *({"id": name, "kind": "beam"} for name in ("V2", "B1"))]
    defaults = [{"set": {"concrete": "C25"}}, {"where": {"name": "V*"}, "set": {"cover": "20 mm"}}]
    found = of(check(design(tmp_path, *beams, defaults=defaults)), "nbr6118/cover")
    assert [(f.value, f.status) for f in found] == [(35, "pass"), (20, "fail"), (None, "missing_data")]


def test_a_file_that_includes_itself_is_read_once(tmp_path, clean):
    assert verdicts(check(write(tmp_path, BEAM + "include: [model.yaml]\n"))) == clean


def test_python_gets_the_problems_as_objects(tmp_path):
    with pytest.raises(InputError) as caught:
        check(tmp_path / "absent.yaml")
    assert "absent.yaml" in caught.value.problems[0].file


def alias_bomb():
    return "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}]\n" for n in range(1, 12))


@pytest.mark.skipif(sys.platform != "linux", reason="memory is capped with RLIMIT_AS")
@pytest.mark.parametrize(
    ("name", "content", "word"),
    [
        ("aliases.yaml", alias_bomb, "alias"),
        ("deep.yaml", lambda: "elements: " + "[" * 100_000, "nest"),
        ("deep.json", lambda: '{"elements": ' + "[" * 100_000 + "]" * 100_000 + "}", "nest"),
        ("huge.json", None, "MB"),
        ("huge.csv", None, "MB"),
    ],
)
def test_limits_hold_under_a_memory_cap(tmp_path, name, content, word):
    path = write(tmp_path, content() if content else "", name)
    if content is None:
        with path.open("wb") as file:
            file.truncate(1 << 32)
    script = (
        "import resource; resource.setrlimit(resource.RLIMIT_AS, (700 << 20,) * 2)\n"
        "resource.setrlimit(resource.RLIMIT_CPU, (30, 30))\n"
        "from nbrcheck.cli import main; main()"
    )
    command = [sys.executable, "-c", script, "check", path, "--lang", "en"]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, env={"OPENBLAS_NUM_THREADS": "1"})
    assert (done.returncode, name in done.stderr, word in done.stderr) == (2, True, True), done.stderr


def test_yamls_merge_key_is_only_an_unknown_key_in_json(tmp_path):
    (tmp_path / "m.json").write_text('{"elements": [{"id": "a", "kind": "beam", "<<": {"x": 1}}]}')
    with pytest.raises(InputError, match="unknown key '<<'"):
        load_design([tmp_path / "m.json"])
