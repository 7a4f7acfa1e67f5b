"""A concrete member that only bends is a beam, whatever its kind says."""

import json

import nbrcheck


def test_a_member_that_only_bends_gets_the_checks_of_a_beam(tmp_path):
    def verdicts(kind):
        element = {
            "id": "V",
            "kind": kind,
            "concrete": "C25",
            "steel": "CA-50",
            "section": "20 x 50 cm",
            "cover": "30 mm",
            "span": "4 m",
            "reinforcement": [{"role": "bottom", "bars": "3 Ø 16"}, {"role": "stirrup", "bars": "Ø 8 c/40"}],
            "forces": [{"state": "uls", "M": "50 kN.m", "V": "40 kN"}],
        }
        path = tmp_path / f"{kind}.json"
        path.write_text(json.dumps({"format": 1, "elements": [element]}))
        return {(finding.rule, finding.status) for finding in nbrcheck.check(path).findings}

    found = verdicts("member")
    # 40 cm, against 0.6 d = 27 cm.
    assert ("nbr6118/stirrup-spacing", "fail") in found
    assert found == verdicts("beam")
