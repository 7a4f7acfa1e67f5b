import pytest

from nbrcheck.model_io.ifc import read_ifc
from tests.model_io.ifc.drawing import Drawing, Found, X, Z

POUND, INCH = 4.44822162, 0.0254


@pytest.fixture(scope="module")
def portal(shared):
    return Found(read_ifc(shared / "ifc" / "constructivity_portal_results.ifc"))


def test_portal_members_come_from_the_analysis_model(portal):
    beam = portal["Curve Member #3"]
    assert [portal[f"Curve Member #{n}"].kind for n in (1, 2, 3)] == ["column", "column", "beam"]
    assert (beam.grade, beam.profile.name, beam.profile.shape) == ("ASTM A36", "W10X30", "I")
    assert (beam.length, beam.profile.height) == pytest.approx((192 * INCH, 10.5 * INCH), abs=1e-4)


def test_portal_beam_hogs_at_its_ends_and_sags_more_between_them(portal):
    rows = portal["Curve Member #3"].forces
    assert {(row.action, row.state) for row in rows} == {("Structural Load Case #1", None)}
    assert pytest.approx((-104030.36 * POUND * INCH, -127353.86 * POUND * INCH)) == (rows[0].M, rows[-1].M)
    assert pytest.approx((2278.52 * POUND, -7321.48 * POUND, 1422.69 * POUND), 1e-5) == (
        rows[0].V,
        rows[-1].V,
        rows[0].N,
    )
    # 100 lbf/in on the second half: the shear vanishes 22.785 in into it.
    peak = -104030.36 + 2278.52 * 96 + 2278.52**2 / 200
    assert max(row.M for row in rows) == pytest.approx(peak * POUND * INCH, rel=1e-4)


def test_portal_columns_and_supports_carry_the_load(portal):
    columns = [portal[f"Curve Member #{n}"].forces[0].N for n in (1, 2)]
    supports = [portal[f"Point Connection #{n}"].forces[0].N for n in (1, 3)]
    assert columns == pytest.approx([2278.529 * POUND, 7321.471 * POUND])
    assert sum(supports) == pytest.approx(100 * 96 * POUND)


class Analysis(Drawing):
    """Forces in kN and metres."""

    def topology(self, item):
        shape = self.new("IfcTopologyRepresentation", self.context, "Reference", None, [item])
        return {
            "ObjectPlacement": self.site,
            "Representation": self.new("IfcProductDefinitionShape", None, None, [shape]),
        }

    def bar(self, start, end, up=Z):
        edge = self.new("IfcEdge", *(self.new("IfcVertexPoint", self.point(at)) for at in (start, end)))
        return self.rooted("IfcStructuralCurveMember", Name="bar", Axis=self.direction(up), **self.topology(edge))

    def result(self, item, samples, name="ELU 1"):
        """`samples` maps a place to Fx, Fy, Fz, Mx, My, Mz; a node has one sample alone."""
        loads = self.rooted("IfcStructuralLoadGroup", Name=name, PredefinedType="LOAD_COMBINATION")
        group = self.rooted("IfcStructuralResultGroup", ResultForLoadGroup=loads)
        values = [self.new("IfcStructuralLoadSingleForce", None, *map(float, each)) for each in samples.values()]
        if len(values) > 1:
            load = self.new("IfcStructuralLoadConfiguration", None, values, [[float(place)] for place in samples])
            result = self.rooted("IfcStructuralCurveReaction", AppliedLoad=load, GlobalOrLocal="LOCAL_COORDS")
        else:
            result = self.rooted("IfcStructuralPointReaction", AppliedLoad=values[0], GlobalOrLocal="GLOBAL_COORDS")
        self.rooted("IfcRelConnectsStructuralActivity", RelatingElement=item, RelatedStructuralActivity=result)
        self.rooted("IfcRelAssignsToGroup", RelatedObjects=[result], RelatingGroup=group)


def simply_supported(samples, start=0, end=6, name="ELU 1"):
    drawing = Analysis()
    drawing.beam("V1", (0, 0), (6, 0), 3)
    drawing.result(drawing.bar((start, 0, 3), (end, 0, 3)), samples, name)
    return drawing


ENDS = {0: (0, 0, 30, 0, 0, 0), 6: (0, 0, 30, 0, 0, 0)}


@pytest.mark.parametrize(
    "drawing",
    [
        lambda: simply_supported(ENDS),
        lambda: simply_supported(ENDS, start=6, end=0),
        lambda: simply_supported({0: (0, 0, -30, 0, 0, 0), 3: (0, 0, 0, 0, -45, 0), 6: (0, 0, 30, 0, 0, 0)}),
        lambda: simply_supported({0: (0, 0, 30, 0, 0, 0), 3: (0, 0, 0, 0, 45, 0), 6: (0, 0, -30, 0, 0, 0)}),
    ],
    ids=["end forces", "drawn backwards", "positive face", "negative face"],
)
def test_ten_kilonewtons_a_metre_over_six_metres(tmp_path, drawing):
    (beam,) = drawing().read(tmp_path).elements
    rows = {row.x: row for row in beam.forces}
    assert (rows[3].case, rows[3].state) == ("ELU 1", "uls")
    assert pytest.approx((10e3 * 6**2 / 8, 30e3, -30e3)) == (rows[3].M, rows[0].V, rows[6].V)


def test_a_load_that_the_file_leaves_out_is_put_at_one_point(tmp_path):
    drawing = simply_supported({0: (0, 0, 40, 0, 0, 0), 6: (0, 0, 20, 0, 0, 0)})
    drawing.box("IfcColumn", "P1", (0, 0), (0.2, 0.2), 0, 2.5)
    drawing.result(drawing.bar((0, 0, 0), (0, 0, 3), X), {0: (40, 0, 0, 0, 0, 0), 3: (-40, 0, 0, 0, 0, 0)})
    found = drawing.read(tmp_path)
    assert max(row.M for row in found["V1"].forces) == pytest.approx(40e3 * 2)
    assert [row.N for row in found["P1"].forces] == [40e3, 40e3]
    assert "do not balance" in found.notes


def test_results_whose_signs_or_state_cannot_be_told_are_not_used(tmp_path):
    found = simply_supported({0: (5, 0, 0, 0, 0, 0), 6: (5, 0, 0, 0, 0, 0)}).read(tmp_path)
    assert (found["V1"].forces, "how they are signed" in found.notes) == (None, True)
    found = simply_supported(ENDS, name="Comb 7").read(tmp_path)
    assert (found["V1"].forces, "names no limit state" in found.notes) == (None, True)


def test_a_reaction_goes_to_the_column_and_its_footing(tmp_path):
    drawing = Analysis()
    drawing.box("IfcFooting", "S1", (0, 0), (1, 1), -0.5, 0)
    drawing.box("IfcColumn", "P1", (0, 0), (0.3, 0.3), 0, 3)
    node = drawing.rooted(
        "IfcStructuralPointConnection", **drawing.topology(drawing.new("IfcVertexPoint", drawing.point((0, 0, 0))))
    )
    # 500 kN down, 4 cm towards +y: the ground answers with +20 kN.m about x.
    drawing.result(node, {0: (0, 0, 500, 20, 0, 0)}, "ELS")
    for element in drawing.read(tmp_path).elements:
        assert [(row.state, row.N, row.Mx) for row in element.forces] == [("characteristic", 500e3, 20e3)]


def test_a_concrete_member_that_only_the_analysis_model_holds(tmp_path):
    drawing = Analysis()
    bar = drawing.bar((0, 0, 3), (6, 0, 3))
    profile = drawing.profile("IfcTShapeProfileDef", Depth=0.6, FlangeWidth=0.8, WebThickness=0.2, FlangeThickness=0.1)
    material = drawing.new("IfcMaterialProfile", Material=drawing.new("IfcMaterial", "C30"), Profile=profile)
    drawing.rooted("IfcRelAssociatesMaterial", RelatedObjects=[bar], RelatingMaterial=material)
    drawing.result(bar, ENDS)
    (beam,) = drawing.read(tmp_path).elements
    assert (beam.kind, beam.section.label, beam.concrete.label) == ("beam", "T 20 x 60 cm", "C30")
    assert max(row.M for row in beam.forces) == pytest.approx(45e3)
