"""What strict BCF readers insist on."""

import zipfile

import pytest

import nbrcheck
from tests.running import BEAM, check, write


@pytest.mark.parametrize(
    ("written", "day"),
    [
        ("2026-02-28", "2026-02-28"),
        ("31/03/2026", "2026-03-31"),
        ("2026-02-31", "2000-01-01"),
        ("2026-00-10", "2000-01-01"),
    ],
)
def test_each_topic_has_its_folder_and_a_real_date(tmp_path, written, day):
    model = BEAM.replace("name: Galpão", f"date: {written}").replace("30 mm", "10 mm")
    nbrcheck.write_report(check(write(tmp_path, model)), tmp_path / "r.bcf")
    with zipfile.ZipFile(tmp_path / "r.bcf") as archive:
        markups = [name for name in archive.namelist() if name.endswith("markup.bcf")]
        assert markups
        for name in markups:
            assert archive.getinfo(name.removesuffix("markup.bcf")).is_dir()
            assert f"<CreationDate>{day}T" in archive.read(name).decode()
