"""Files as they are saved, and broken ones."""

import codecs
import io
import re
import subprocess
import sys
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nbrcheck.model import input_limits
from nbrcheck.model.errors import InputError
from nbrcheck.model_io.ifc import read_ifc
from tests.conftest import ROOT
from tests.model_io.ifc.drawing import Drawing, Found, bay

SETS = {"AltoQi_Eberick_Padrão": {"Classe de concreto": "C-30", "Cobrimento": 2.5}}


@pytest.fixture(scope="module")
def text():
    return bay(Drawing(unit="cm"), lambda kind: SETS).file.to_string()


def unescaped(text):
    return re.sub(r"\\X2\\(\w+)\\X0\\", lambda match: bytes.fromhex(match[1]).decode("utf-16-be"), text)


def zipped(**entries):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in entries.items():
            archive.writestr(f"{name}.ifc", content)
    return stream.getvalue()


def read(folder, content, name="model.ifc"):
    (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return Found(read_ifc(folder / name))


SAVED = {
    "Fundação nº 1.IFC": str.encode,
    "zipped.ifczip": lambda text: zipped(model=text),
    "mark.ifc": lambda text: codecs.BOM_UTF8 + text.encode(),
    "utf8.ifc": lambda text: unescaped(text).encode(),
    "ansi.ifc": lambda text: unescaped(text).replace("\n", "\r\n").encode("cp1252"),
    "utf16.ifc": lambda text: unescaped(text).encode("utf-16"),
    "utf16be.ifc": lambda text: unescaped(text).encode("utf-16-be"),
    "mac.ifc": lambda text: text.replace("\n", "\r").encode(),
    "backslash.ifc": lambda text: text.replace("'Test'", r"'C:\obras\1'").encode(),
}


@pytest.mark.parametrize("name", SAVED)
def test_same_model_however_it_was_saved(tmp_path, text, name):
    found = read(tmp_path, SAVED[name](text), name)
    assert (found["V1"].storey, found["V1"].cover) == ("1º Pavimento", 0.025)
    assert found.elements == read(tmp_path, text).elements


REFUSED = {
    "truncated": lambda text: text[: len(text) // 2],
    "empty": lambda text: "",
    "looks like PDF": lambda text: "%PDF-1.7",
    "looks like XML": lambda text: "<?xml version='1.0'?><ifcXML/>",
    "'IFC2X2_FINAL' is not supported": lambda text: text.replace("'IFC4'", "'IFC2X2_FINAL'"),
    "holds 2 .ifc files": lambda text: zipped(a=text, b=text),
    "ZIP archive is damaged": lambda text: zipped(a=text)[:500],
    "no unit of length": lambda text: text.replace(".LENGTHUNIT.", ".TIMEUNIT."),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_refusals_name_the_file_and_the_cause(tmp_path, text, cause):
    with pytest.raises(InputError, match=f"^model.ifc: .*{cause}"):
        read(tmp_path, REFUSED[cause](text))


def mapped(drawing, item, depth, copies=1):
    for _ in range(depth):
        source = drawing.new(
            "IfcRepresentationMap", drawing.axes(), drawing.shape(item if isinstance(item, list) else [item])
        )
        target = drawing.new("IfcCartesianTransformationOperator3D", None, None, drawing.point((0, 0, 0)))
        item = [drawing.new("IfcMappedItem", source, target) for _ in range(copies)]
    return item


def cyclic_placement(drawing, beam, body):
    beam.ObjectPlacement.PlacementRelTo = drawing.new("IfcLocalPlacement", beam.ObjectPlacement, drawing.axes())


def cyclic_map(drawing, beam, body):
    body.Items = mapped(drawing, body.Items[0], 1)
    body.Items[0].MappingSource.MappedRepresentation = body


def cyclic_boolean(drawing, beam, body):
    body.Items = [drawing.new("IfcBooleanResult", "DIFFERENCE", body.Items[0], body.Items[0])]
    body.Items[0].FirstOperand = body.Items[0]


def no_depth(drawing, beam, body):
    body.Items[0].Depth = 0.0


def no_direction(drawing, beam, body):
    body.Items[0].Position.Axis = drawing.direction((0, 0, 0))


def no_body(drawing, beam, body):
    beam.Representation = None


@pytest.mark.parametrize("damage", [cyclic_placement, cyclic_map, cyclic_boolean, no_depth, no_direction, no_body])
def test_broken_geometry_is_a_note_on_its_element(tmp_path, damage):
    drawing = Drawing(unit="cm")
    beam = drawing.beam("V1", (0, 0), (5, 0), 3, sets=SETS)
    drawing.beam("V2", (0, 4), (5, 4), 3)
    damage(drawing, beam, beam.Representation.Representations[0])
    found = drawing.read(tmp_path)
    assert (found["V1"].section, found["V1"].cover, found["V2"].section.label) == (None, 0.025, "20 x 50 cm")
    assert [(note.element, note.level) for note in found.source.notes] == [(beam.GlobalId, "warning")]


def test_a_missing_corner_does_not_make_a_triangle(tmp_path):
    drawing = Drawing()
    corner = drawing.beam("V1", (0, 0), (5, 0), 3).Representation[2][0].Items[0].SweptArea.OuterCurve.Points[2]
    found = read(tmp_path, re.sub(rf"\n#{corner.id()}=.*", "", drawing.file.to_string()))
    assert found["V1"].section is None
    assert f"does not hold (1: #{corner.id()})" in found.notes


@settings(max_examples=60)
@given(st.data())
def test_any_damaged_value_gives_a_model_or_a_refusal(tmp_path_factory, text, data):
    values = list(re.finditer(r"(?<=[(,])(#\d+|-?[\d.E-]+|'[^']*'|\$)(?=[,)])", text))
    damaged = text
    for n in sorted(data.draw(st.sets(st.integers(0, len(values) - 1), min_size=8, max_size=25)), reverse=True):
        value = data.draw(st.sampled_from(["$", "#9", "#40", "#99999", "0.", "-1.", "1.E300", "'x'", "()", ".T."]))
        damaged = damaged[: values[n].start()] + value + damaged[values[n].end() :]
    try:
        elements = read(tmp_path_factory.mktemp("damaged"), damaged).elements
    except InputError as error:
        assert str(error).startswith("model.ifc: ")
    else:
        assert {name for each in elements for name in each.supported_by or ()} <= {each.id for each in elements}


CAPPED = """
import resource, sys
from pathlib import Path
import ifcopenshell.geom
from nbrcheck.model_io.errors import InputError
from nbrcheck.model_io.ifc import read_ifc
cap = int(Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize() + 300 * 2**20
resource.setrlimit(resource.RLIMIT_AS, (cap, cap))
for name in sys.argv[1:]:
    try:
        print(read_ifc(Path(name)).notes[0].text.en)
    except InputError as error:
        print(error)
"""


@pytest.mark.skipif(sys.platform != "linux", reason="the memory cap is Linux's")
def test_limits_hold_under_a_memory_cap(tmp_path, text):
    with (tmp_path / "huge.ifc").open("wb") as stream:
        stream.truncate(input_limits.MAX_IFC_BYTES + 1)
    bomb = bytearray(zipped(a=text))
    at = bomb.rindex(b"PK\1\2") + 24
    bomb[at : at + 4] = (input_limits.MAX_UNZIPPED_BYTES + 1).to_bytes(4, "little")
    (tmp_path / "bomb.ifczip").write_bytes(bomb)
    for name, depth, copies in (("deep.ifc", input_limits.MAX_MAPPED_DEPTH + 1, 1), ("wide.ifc", 12, 10)):
        drawing = Drawing()
        body = drawing.beam("V1", (0, 0), (5, 0), 3).Representation.Representations[0]
        body.Items = mapped(drawing, body.Items[0], depth, copies)
        drawing.save(tmp_path, name)
    paths = [tmp_path / name for name in ("huge.ifc", "bomb.ifczip", "deep.ifc", "wide.ifc")]
    run = subprocess.run([sys.executable, "-c", CAPPED, *paths], cwd=ROOT, capture_output=True, text=True, timeout=120)
    causes = ("too large: the limit is", "too large once unzipped", "nested more than", "too complex")
    assert [cause in line for cause, line in zip(causes, run.stdout.splitlines(), strict=False)] == [True] * 4, run
