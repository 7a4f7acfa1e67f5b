"""Slabs, walls, footings and pile caps. Expected figures follow by hand from those that each is drawn with."""

import math

import numpy as np
import pytest

from tests.model_io.ifc.bars.bending import Axes, Bending
from tests.model_io.ifc.bars.cages import Cage, beam, hoop, mat, solid, spread
from tests.model_io.ifc.bars.measured import bars, group, groups, least_cover, mm, spacing
from tests.model_io.ifc.drawing import rectangle
from tests.running import check, worst


@pytest.fixture
def drawing():
    return Bending(curve="indexed", grouping="mapped_set")


def cut(drawing, host, centre, sides, bottom, top):
    body = drawing.prism(rectangle(*sides), (*centre, bottom), top - bottom)
    opening = drawing.add("IfcOpeningElement", "Furo", body, material=None)
    drawing.rooted("IfcRelVoidsElement", RelatingBuildingElement=host, RelatedOpeningElement=opening)


def lay(drawing, start, end, diameter, axis, places, **more):
    return drawing.bars("N", [start, end], diameter, np.outer(places, np.eye(3)[axis]), **more)


def test_a_bar_left_out_of_a_slab_widens_its_spacing(tmp_path, drawing):
    drawing.box("IfcSlab", "L1", (2, 1.5), (4, 3), 0, 0.12)
    lay(drawing, (0.03, 0, 0.029), (3.97, 0, 0.029), 0.008, 1, np.delete(spread(0.075, 2.925, 0.15), 7))
    lay(drawing, (0, 0.03, 0.036), (0, 2.97, 0.036), 0.0063, 0, spread(0.1, 3.9, 0.2))
    slab = drawing.read(tmp_path)["L1"]
    x, y = (group(slab, "bottom", direction=axis) for axis in "xy")
    assert (spacing(x), x.effective_depth, x.cover, spacing(y), bars(y)) == (
        mm(300),
        mm(91),
        mm(25),
        mm(200),
        (20, 6.3),
    )


def test_steel_per_metre_is_that_of_the_metre_with_fewest_bars(tmp_path, drawing):
    drawing.box("IfcSlab", "L1", (2, 1.5), (4, 3), 0, 0.12)
    lay(drawing, (0.03, 0, 0.029), (3.97, 0, 0.029), 0.008, 1, np.delete(spread(0.05, 2.95, 0.1), [10, 11]))
    bottom = group(drawing.read(tmp_path)["L1"], "bottom")
    assert (spacing(bottom), bottom.mean_spacing) == (mm(300), mm(1000 / 8))
    found = worst(check(tmp_path / "model.ifc", concrete="C25"), "nbr6118/slab-minimum-steel")
    assert found.value == pytest.approx(8 * 0.503, rel=0.002)


def test_half_a_slab_with_no_bars_is_a_gap(tmp_path, drawing):
    drawing.box("IfcSlab", "L1", (2, 1.5), (4, 3), 0, 0.12)
    lay(drawing, (0.03, 0, 0.029), (3.97, 0, 0.029), 0.008, 1, spread(0.05, 1.55, 0.15))
    bottom = group(drawing.read(tmp_path)["L1"], "bottom")
    assert (spacing(bottom), bottom.mean_spacing) == (mm(1450, 70), mm(1450, 70))


def test_staggered_bars_keep_their_spacing(tmp_path, drawing):
    drawing.box("IfcSlab", "L1", (2, 1.5), (4, 3), 0, 0.12)
    lay(drawing, (0.03, 0, 0.029), (3.2, 0, 0.029), 0.008, 1, spread(0.05, 2.85, 0.2))
    lay(drawing, (0.8, 0, 0.029), (3.97, 0, 0.029), 0.008, 1, spread(0.15, 2.95, 0.2))
    bottom = group(drawing.read(tmp_path)["L1"], "bottom")
    assert (spacing(bottom), bottom.lap) == (mm(100), None)


def test_top_bars_over_a_beam_serve_both_slabs(tmp_path, drawing):
    beam(drawing, "V1", (0, 0, -0.13), (0, 3, -0.13), Cage(past=(-0.04, -0.04)))
    for n, x in enumerate((-1.6, 1.6), 1):
        drawing.box("IfcSlab", f"L{n}", (x, 1.5), (3, 3), 0, 0.12)
        mat(drawing, f"L{n}", (x - 1.47, 0.03), (x + 1.47, 2.97), 0.025, 0.008, (0.15, 0.15))
    corners = [(-0.9, 0, 0.03), (-0.9, 0, 0.095), (0.9, 0, 0.095), (0.9, 0, 0.03)]
    drawing.bars("N3", corners, 0.01, [(0, y, 0) for y in spread(0.1, 2.9, 0.2)])
    found = drawing.read(tmp_path)
    for name in ("L1", "L2"):
        top = group(found[name], "top")
        assert (spacing(top), top.top_cover, top.effective_depth, top.direction) == (mm(200), mm(20), mm(95), "x")
    assert sum(found.source.bar_counts.values()) == drawing.count
    assert not groups(found["V1"], "other")


@pytest.mark.parametrize(("short", "cover"), [(0.012, 12), (-0.9, 0)], ids=["near it", "across it"])
def test_an_opening_in_a_wall_is_a_surface(tmp_path, short, cover):
    drawing = Bending(grouping="set", turn=0.7)
    cut(drawing, drawing.box("IfcWall", "PAR1", (2, 0), (4, 0.2), 0, 3), (2, 0), (0.8, 1), 1.0, 2.0)
    for y in (-0.065, 0.065):
        lay(drawing, (0, y, 0.04), (0, y, 2.96), 0.01, 0, [*spread(0.05, 1.55, 0.15), *spread(2.45, 3.95, 0.15)])
        for low, high in ((0.04, 0.96), (2.04, 2.96)):
            lay(drawing, (0, y, low), (0, y, high), 0.01, 0, spread(1.7, 2.3, 0.15))
        inner = y - math.copysign(0.01, y)
        lay(drawing, (0.04, inner, 0), (3.96, inner, 0), 0.01, 2, [*spread(0.1, 0.9, 0.2), *spread(2.1, 2.9, 0.2)])
        for start, end in ((0.04, 1.6 - short), (2.44, 3.96)):
            lay(drawing, (start, inner, 0), (end, inner, 0), 0.01, 2, spread(1.1, 1.9, 0.2))
    found = drawing.read(tmp_path)
    wall = found["PAR1"]
    assert found.source.bar_counts == {wall.id: drawing.count}
    assert [(spacing(g), g.cover) for g in groups(wall, direction="y")] == [(mm(150), mm(30))] * 2
    assert [(spacing(g), g.cover) for g in groups(wall, direction="x")] == [(mm(200), mm(cover))] * 2


def test_an_opening_in_a_slab_is_no_gap(tmp_path, drawing):
    cut(drawing, drawing.box("IfcSlab", "L1", (2, 1.5), (4, 3), 0, 0.12), (2, 1.5), (1, 0.8), -1, 1)
    lay(drawing, (0.03, 0, 0.029), (3.97, 0, 0.029), 0.008, 1, [*spread(0.05, 1.05, 0.1), *spread(1.95, 2.95, 0.1)])
    for start, end in ((0.03, 1.47), (2.53, 3.97)):
        lay(drawing, (start, 0, 0.029), (end, 0, 0.029), 0.008, 1, spread(1.15, 1.85, 0.1))
    bottom = group(drawing.read(tmp_path)["L1"], "bottom")
    assert (spacing(bottom), bottom.cover) == (mm(100), mm(25))


def test_the_cover_beside_an_opening_is_no_gap(tmp_path, drawing):
    """The middle of the whole bars is in line with the strip of cover between the cut ones and the opening."""
    cut(drawing, drawing.box("IfcSlab", "L1", (2, 1.5), (4, 3), 0, 0.12), (2.51, 1.5), (1, 0.8), -1, 1)
    lay(drawing, (0.03, 0, 0.029), (3.97, 0, 0.029), 0.008, 1, [*spread(0.05, 1.05, 0.1), *spread(1.95, 2.95, 0.1)])
    for start, end in ((0.03, 1.98), (3.04, 3.97)):
        lay(drawing, (start, 0, 0.029), (end, 0, 0.029), 0.008, 1, spread(1.15, 1.85, 0.1))
    assert spacing(group(drawing.read(tmp_path)["L1"], "bottom")) == mm(100)


def test_a_sloping_slab(tmp_path, drawing):
    axes = Axes((0, 0, 0), (3, 0, 1.6))
    solid(drawing, "IfcSlab", "R1", axes, rectangle(1.2, 0.14))
    offsets = axes.moves([(x, 0, 0) for x in spread(-0.55, 0.55, 0.1)])
    drawing.bars("N1", axes.points([(0, -0.04, 0.04), (0, -0.04, 3.36)]), 0.01, offsets)
    offsets = axes.moves([(0, 0, z) for z in spread(0.1, 3.3, 0.2)])
    drawing.bars("N2 distribuição", axes.points([(-0.57, -0.032, 0), (0.57, -0.032, 0)]), 0.006, offsets)
    slab = drawing.read(tmp_path)["R1"]
    main = group(slab, "bottom")
    assert (main.cover, spacing(main), main.effective_depth) == (mm(25), mm(100), mm(110))
    assert spacing(group(slab, "secondary")) == mm(200)


def test_a_stair_flight_is_as_deep_as_its_waist(tmp_path, drawing):
    steps = [(0.28 * (n + dx), 0.175 * (n + 1)) for n in range(8) for dx in (0, 1)]
    slope = math.atan2(0.175, 0.28)
    drop = 0.12 / math.cos(slope)
    outline = [(0, -drop), (2.24, 1.4 - drop), *steps[::-1]]
    drawing.add("IfcStairFlight", "E1", drawing.prism(outline, (0, 0.6, 0), 1.2, (0, -1, 0), (1, 0, 0)))
    rise = 0.03 / math.cos(slope) - drop
    lay(drawing, (0.08, 0, 0.05 + rise), (2.16, 0, 1.35 + rise), 0.01, 1, spread(-0.55, 0.55, 0.1))
    flight = drawing.read(tmp_path)["E1"]
    main = group(flight, "bottom")
    assert (flight.thickness, main.effective_depth, main.cover, spacing(main)) == (mm(120), mm(90), mm(25), mm(100))


def test_a_wall_of_varying_thickness_is_as_deep_as_its_thinnest_part(tmp_path, drawing):
    outline = [(0, 0), (0.4, 0), (0.2, 3), (0, 3)]
    drawing.add("IfcWall", "M1", drawing.prism(outline, (0, 4, 0), 4, (0, -1, 0), (1, 0, 0)))
    lay(drawing, (0.05, 0, 0.05), (0.05, 0, 2.95), 0.01, 1, spread(0.05, 3.95, 0.15))
    lay(drawing, (0.346, 0, 0.06), (0.154, 0, 2.94), 0.016, 1, spread(0.05, 3.95, 0.1))
    lay(drawing, (0.06, 0.05, 0), (0.06, 3.95, 0), 0.008, 2, spread(0.1, 2.9, 0.2))
    for z in spread(0.1, 2.9, 0.2):
        drawing.bars("N", [(0.338 - z / 15, 0.05, z), (0.338 - z / 15, 3.95, z)], 0.008)
    wall = drawing.read(tmp_path)["M1"]
    found = sorted((g.direction, bars(g)[1], round(spacing(g), 2)) for g in wall.reinforcement)
    assert found == [("x", 8, 0.2), ("x", 8, 0.2), ("y", 10, 0.15), ("y", 16, 0.1)]
    assert [wall.thickness - g.effective_depth for g in groups(wall, direction="y")] == [mm(50, 3)] * 2


def test_a_sloped_footing_in_two_pieces(tmp_path, drawing):
    drawing.box("IfcFooting", "S1", (0, 0), (1.6, 1.6), 0, 0.2)
    rings = ([(x, y, z) for x, y in rectangle(side, side)] for side, z in ((1.6, 0.2), (0.4, 0.6)))
    drawing.add("IfcFooting", "S1", drawing.loft(*rings))
    mat(drawing, "S1", (-0.75, -0.75), (0.75, 0.75), 0.05, 0.01, (0.15, 0.15), 0.12, 0.03)
    footing = drawing.read(tmp_path)["S1"]
    x, y = (group(footing, "bottom", direction=axis) for axis in "xy")
    assert (bars(x), x.cover, x.effective_depth) == ((11, 10), mm(50), mm(545))
    # The hooks end 15 mm under the foot of the slope and 50 mm in from it; the slope rises 2 in 3.
    assert y.top_cover == mm((15 + 50 * 2 / 3) * math.cos(math.atan(2 / 3)))


def test_a_cap_on_two_piles(tmp_path, drawing):
    drawing.box("IfcFooting", "B1", (0, 0), (1.6, 0.6), 0, 0.6)
    for n, x in enumerate((-0.45, 0.45), 1):
        drawing.pile(f"E{n}", (x, 0), 0.05)
    corners = [(-0.742, 0, 0.35), (-0.742, 0, 0.08), (0.742, 0, 0.08), (0.742, 0, 0.35)]
    drawing.bars("N1", corners, 0.016, [(0, y, 0) for y in spread(-0.15, 0.15, 0.1)])
    lay(drawing, (-0.75, 0, 0.54), (0.75, 0, 0.54), 0.008, 1, (-0.2, 0, 0.2))
    upright = [(0, x, y + 0.305) for x, y, _ in hoop(0.25, 0.245, 0.008)]
    drawing.bars("N3", upright, 0.008, [(x, 0, 0) for x in spread(-0.7, 0.7, 0.2)], 3)
    drawing.bars("N4", hoop(0.755, 0.258, 0.008), 0.008, [(0, 0, z) for z in (0.2, 0.32, 0.44)], 3)
    cap = drawing.read(tmp_path)["B1"]
    tie = group(cap, "tie")
    assert (bars(tie), tie.effective_depth, tie.width) == ((4, 16), mm(520), mm(300))
    assert (tie.anchorage.length, tie.anchorage.hook) == (mm(450), True)
    assert (bars(group(cap, "skin")), bars(group(cap, "top")), least_cover(cap)) == ((3, 8), (3, 8), mm(38))
    assert (spacing(group(cap, "stirrup")), spacing(group(cap, "skin"))) == (mm(200), mm(120))


def test_a_cap_on_three_piles_has_a_tie_along_each_side(tmp_path, drawing):
    def corner(n, radius):
        return radius * np.array([math.sin(n * math.tau / 3), math.cos(n * math.tau / 3), 0])

    drawing.add("IfcFooting", "B1", drawing.prism([tuple(corner(-n, 1.3)[:2]) for n in range(3)], (0, 0, 0), 0.7))
    for n in range(3):
        drawing.pile(f"E{n}", corner(n, 0.6)[:2], 0.05)
        a, b, up = corner(n, 0.6), corner(n + 1, 0.6), np.array([0, 0, 0.07 + 0.0125 * n])
        offsets = [(a + b) * share for share in (-0.1, 0, 0.1)]
        drawing.bars("N1", [a + (a - b) * 0.2 + up, b + (b - a) * 0.2 + up], 0.0125, offsets)
    ties = groups(drawing.read(tmp_path)["B1"], "tie")
    assert [(bars(tie), tie.anchorage.length) for tie in ties] == [((3, 12.5), mm(150 + 120 * 3**0.5, 0.3))] * 3


def test_welded_mesh_in_one_entity(tmp_path, drawing):
    drawing.box("IfcSlab", "L1", (1, 1), (2, 2), 0, 0.1)
    wires = []
    for place in spread(0.05, 1.95, 0.1):
        for ends in ([(0.03, place, 0.0225), (1.97, place, 0.0225)], [(place, 0.03, 0.0275), (place, 1.97, 0.0275)]):
            wires += drawing.solids_of(np.array(ends), 0.005, 0)
    drawing.bar("Q196", wires, kind="IfcReinforcingMesh", SteelGrade="CA-60")
    found = drawing.read(tmp_path)
    wire = group(found["L1"], "bottom", direction="x")
    assert (bars(wire), spacing(wire), wire.cover, wire.welded, wire.steel) == ((20, 5), mm(100), mm(20), True, "CA-60")
    assert sum(found.source.bar_counts.values()) == 40


def test_a_ribbed_slab_is_not_taken_for_a_sparse_mesh(tmp_path, drawing):
    ribs = [(x + dx, z) for x in spread(0, 2.4, 0.6) for dx, z in ((0, 0.2), (0, 0), (0.1, 0), (0.1, 0.2))]
    outline = [*ribs[1:-1], (2.5, 0.25), (0, 0.25)]
    drawing.add("IfcSlab", "L1", drawing.prism(outline, (0, 4, 0), 4, (0, -1, 0), (1, 0, 0)))
    lay(drawing, (0.05, 0.04, 0.03), (0.05, 3.96, 0.03), 0.0125, 0, spread(0, 2.4, 0.6))
    found = drawing.read(tmp_path)
    assert [(g.role, g.incomplete, g.cover) for g in found["L1"].reinforcement] == [("other", True, mm(23.75))]
    assert "ribs" in found.notes


def test_a_round_tank_is_not_taken_for_a_flat_wall(tmp_path, drawing):
    def ring(radius, count=48):
        return [(radius * math.cos(a), radius * math.sin(a)) for a in np.arange(count) * math.tau / count]

    tube = drawing.profile("IfcCircleHollowProfileDef", Radius=2.1, WallThickness=0.2)
    drawing.add("IfcWall", "PAR1", drawing.prism(tube, (0, 0, 0), 2))
    drawing.bars("N1", [(0, 0, 0.05), (0, 0, 1.95)], 0.01, [(x, y, 0) for x, y in ring(2.055, 80)])
    for z in spread(0.1, 1.9, 0.15):
        circle = drawing.new("IfcCircle", drawing.axes((0, 0, z)), 2.065)
        drawing.bar("N2", [drawing.new("IfcSweptDiskSolid", circle, 0.005)])
    wall = drawing.read(tmp_path)["PAR1"]
    assert least_cover(wall) == mm(30, 0.3)
    assert {(g.role, g.incomplete) for g in wall.reinforcement} == {("other", True)}


def test_an_l_shaped_wall_in_one_solid_is_not_taken_for_a_flat_one(tmp_path, drawing):
    outline = [(0, 0), (3, 0), (3, 0.2), (0.2, 0.2), (0.2, 2), (0, 2)]
    drawing.add("IfcWall", "PAR1", drawing.prism(outline, (0, 0, 0), 3))
    for level in (0.035, 0.165):
        lay(drawing, (0, level, 0.04), (0, level, 2.96), 0.01, 0, spread(0.25, 2.95, 0.15))
        lay(drawing, (level, 0, 0.04), (level, 0, 2.96), 0.01, 1, spread(0.3, 1.95, 0.15))
    wall = drawing.read(tmp_path)["PAR1"]
    assert least_cover(wall) == mm(30)
    assert {(g.role, g.incomplete) for g in wall.reinforcement} == {("other", True)}
