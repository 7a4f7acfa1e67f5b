"""Beams of many shapes and arrangements. Expected figures follow by hand from those that each is drawn with."""

import math

import numpy as np
import pytest

from tests.model_io.ifc.bars.bending import Axes, Bending
from tests.model_io.ifc.bars.cages import Cage, beam, hoop, row, solid, spread, stirrups
from tests.model_io.ifc.bars.measured import bars, group, groups, least_cover, mm, spacing, steel_at
from tests.model_io.ifc.drawing import rectangle

INSIDE = Cage(past=(-0.04, -0.04))
SPAN = (0, 0, 0), (4, 0, 0)


@pytest.fixture
def drawing():
    return Bending(curve="indexed", grouping="mapped")


def posts(drawing, *places, width=0.3):
    for n, x in enumerate(places, 1):
        drawing.box("IfcColumn", f"P{n}", (x, 0), (width, 0.3), -3.0, 0.25)


def along(drawing, start, end, y, z, diameter=0.0125):
    drawing.bars("N", [(start, 0, z), (end, 0, z)], diameter, [(0, each, 0) for each in y])


def test_a_sloping_beam(tmp_path, drawing):
    beam(drawing, "V1", (0, 0, 0), (3, 1, 1.5), INSIDE)
    v1 = drawing.read(tmp_path)["V1"]
    assert (least_cover(v1), group(v1, "bottom").effective_depth) == (mm(30), mm(457.45))
    assert (bars(group(v1, "top")), group(v1, "stirrup").angle) == ((2, 10), None)


def test_upright_stirrups_in_a_sloping_beam_are_inclined(tmp_path, drawing):
    axes = Axes((0, 0, 0), (4 * math.cos(0.4), 0, 4 * math.sin(0.4)))
    solid(drawing, "IfcBeam", "V1", axes, rectangle(0.2, 0.5))
    corners = [(0, x, y) for x, y, _ in hoop(0.066, 0.21 / math.cos(0.4), 0.008)]
    drawing.bars("N1", corners, 0.008, axes.moves([(0, 0, z) for z in spread(0.2, 3.8, 0.2)]), 3)
    stirrup = group(drawing.read(tmp_path)["V1"], "stirrup")
    assert (spacing(stirrup), stirrup.cover, round(math.degrees(stirrup.angle))) == (mm(200), mm(30), 67)


def test_a_t_beam_with_bars_in_its_flange(tmp_path, drawing):
    half = [(0.1, -0.25), (0.1, 0.15), (0.4, 0.15), (0.4, 0.25)]
    beam(drawing, "V1", *SPAN, INSIDE, outline=half + [(-x, y) for x, y in half[::-1]])
    along(drawing, 0.04, 3.96, (-0.3, 0.3), 0.177, 0.008)
    drawing.bars("N5", [(0, -0.36, 0.21), (0, 0.36, 0.21)], 0.0063, [(x, 0, 0) for x in spread(0.1, 3.9, 0.3)])
    v1 = drawing.read(tmp_path)["V1"]
    stirrup = group(v1, "stirrup")
    assert (least_cover(v1), stirrup.cover, stirrup.legs, bars(stirrup)) == (mm(23), mm(30), 2, (27, 6.3))
    assert (group(v1, "bottom").effective_depth, steel_at(v1, "top", 2)) == (mm(457.45), [8, 8, 10, 10])


def test_two_layers_and_skin_bars(tmp_path, drawing):
    beam(drawing, "V1", *SPAN, INSIDE.but(height=0.8, bottom=(3, 0.016)))
    along(drawing, 0.6, 3.4, (-0.0557, 0.0557), -0.3557 + 0.016 + 0.018, 0.016)
    for z in (-0.18, 0.0, 0.18):
        along(drawing, 0.04, 3.96, (-0.06, 0.06), z, 0.0063)
    v1 = drawing.read(tmp_path)["V1"]
    assert (steel_at(v1, "bottom", 2), steel_at(v1, "bottom", 0.3)) == ([16] * 5, [16] * 3)
    assert {(g.layers, round(g.layer_spacing, 4)) for g in groups(v1, "bottom")} == {(2, 0.018)}
    assert bars(group(v1, "skin")) == (6, 6.3)


def test_the_largest_gap_between_stirrups_is_their_spacing(tmp_path, drawing):
    stations = (*spread(0.05, 1.05, 0.1), *spread(1.4, 3.95, 0.15))
    beam(drawing, "V1", *SPAN, INSIDE.but(stations=stations))
    stirrup = group(drawing.read(tmp_path)["V1"], "stirrup")
    assert spacing(stirrup) == mm(350)
    assert stirrup.places["spacing"].point[0] == mm(1225)


def test_stirrups_that_stop_short_of_the_support(tmp_path, drawing):
    beam(drawing, "V1", *SPAN, INSIDE.but(stations=tuple(spread(0.05, 3.05, 0.15))))
    assert spacing(group(drawing.read(tmp_path)["V1"], "stirrup")) == mm(950)


def test_double_stirrups_have_four_legs(tmp_path, drawing):
    axes = Axes(*SPAN)
    solid(drawing, "IfcBeam", "V1", axes, rectangle(0.6, 0.5))
    for shift, z in ((-0.09, 0), (0.09, 0.008)):
        offsets = axes.moves([(shift, 0, z + each) for each in spread(0.1, 3.9, 0.2)])
        drawing.bars("N1", axes.points(hoop(0.176, 0.216, 0.008)), 0.008, offsets, 3)
    stirrup = group(drawing.read(tmp_path)["V1"], "stirrup")
    assert (stirrup.legs, stirrup.leg_spacing, spacing(stirrup), bars(stirrup)) == (4, mm(180), mm(200), (20, 8))


@pytest.mark.parametrize("corners", [[0, 1, 2, 3, 0], [1, 2, 3, 0]], ids=["closed", "open"])
def test_stirrups_drawn_as_outlines_claim_no_bend_or_hook(tmp_path, drawing, corners):
    axes, ring = Axes(*SPAN), [(-0.066, 0.216, 0), (0.066, 0.216, 0), (0.066, -0.216, 0), (-0.066, -0.216, 0)]
    solid(drawing, "IfcBeam", "V1", axes, rectangle(0.2, 0.5))
    offsets = axes.moves([(0, 0, z) for z in spread(0.1, 3.9, 0.2)])
    drawing.bars("N1", axes.points([ring[n] for n in corners]), 0.008, offsets, None)
    stirrup = group(drawing.read(tmp_path)["V1"], "stirrup")
    assert (stirrup.cover, stirrup.legs, stirrup.bend_diameter, stirrup.hook_angle) == (mm(30), 2, None, None)


@pytest.mark.parametrize("whole", [True, False], ids=["one solid", "two spans"])
def test_a_continuous_beam(tmp_path, drawing, whole):
    posts(drawing, 0, 4, 8)
    for start in (0.15, 4.15):
        axes = Axes((start, 0, 0), (start + 3.7, 0, 0))
        stirrups(drawing, "V1", axes, Cage())
        if not whole:
            solid(drawing, "IfcBeam", "V1", axes, rectangle(0.2, 0.5))
    if whole:
        solid(drawing, "IfcBeam", "V1", Axes((-0.15, 0, 0), (8.15, 0, 0)), rectangle(0.2, 0.5))
    along(drawing, -0.1, 8.05, (-0.057, 0.057), -0.207)
    along(drawing, 2.8, 5.2, (-0.055, 0.055), 0.205, 0.016)
    found = drawing.read(tmp_path)
    spans = found.named("V1")
    assert sum(found.source.bar_counts[span.id] for span in spans) == drawing.count
    assert [spacing(group(span, "stirrup")) for span in spans] == [mm(150)] * len(spans)
    lengths = [group(span, "bottom").anchorage.length for span in spans]
    assert lengths == ([mm(200)] if whole else [mm(250), mm(200)])
    assert (steel_at(spans[0], "top", 3.5), steel_at(spans[0], "top", 1)) == ([16, 16], [])
    assert all(group(span, "top").anchorage is None for span in spans)


def test_bars_that_stop_before_the_support_have_no_anchorage_length(tmp_path, drawing):
    posts(drawing, -0.15, 4.15)
    beam(drawing, "V1", *SPAN, Cage(past=(0.25, -0.2)))
    assert group(drawing.read(tmp_path)["V1"], "bottom").anchorage.length == 0


@pytest.mark.parametrize("beside", [(0.0125, 0), (0, 0.0125), (0, 0)], ids=["beside", "above", "on one line"])
def test_a_lap_counts_once(tmp_path, drawing, beside):
    beam(drawing, "V1", (0, 0, 0), (8, 0, 0), INSIDE.but(bottom=None))
    along(drawing, 0.04, 4.3, (-0.057, 0.04), -0.207)
    along(drawing, 3.7, 7.96, (-0.057 + beside[0], 0.04 + beside[0]), -0.207 + beside[1])
    v1 = drawing.read(tmp_path)["V1"]
    assert [steel_at(v1, "bottom", z) for z in (1, 3.9, 4.1, 7)] == [[12.5, 12.5]] * 4
    assert {(g.lap.length, g.lap.share, g.lap.bond) for g in groups(v1, "bottom")} == {(0.6, 1, "good")}
    assert min(g.clear_spacing for g in groups(v1, "bottom")) > 0.07


def test_a_beam_cut_back_under_its_slab_keeps_its_depth(tmp_path, drawing):
    axes = Axes(*SPAN)
    solid(drawing, "IfcBeam", "V1", Axes((0, 0, -0.06), (4, 0, -0.06)), rectangle(0.2, 0.38))
    drawing.box("IfcSlab", "L1", (2, 0), (4, 3), 0.13, 0.25)
    stirrups(drawing, "V1", axes, INSIDE)
    for side in (-1, 1):
        row(drawing, "V1", axes, INSIDE, side)
    found = drawing.read(tmp_path)
    v1 = found["V1"]
    assert (v1.section.height, group(v1, "bottom").effective_depth, least_cover(v1)) == (0.5, mm(457.45), mm(30))
    assert (bars(group(v1, "top")), found["L1"].reinforcement) == ((2, 10), None)


def test_a_secondary_beam_is_anchored_in_the_one_that_carries_it(tmp_path, drawing):
    posts(drawing, -0.15, 4.15)
    stations = (*spread(0.05, 1.85, 0.15), *spread(2.15, 3.95, 0.15))
    beam(drawing, "V1", *SPAN, Cage(past=(0.25, 0.25), stations=stations))
    beam(drawing, "V2", (2, 0.1, 0.05), (2, 3, 0.05), Cage(height=0.4, past=(0.16, -0.04), hooks=(0.12, 0)))
    found = drawing.read(tmp_path)
    anchorage = group(found["V2"], "bottom").anchorage
    assert (anchorage.length, anchorage.hook, anchorage.support) == (mm(160), True, found["V1"].id)
    # The beam that carries needs its stirrups through the joint.
    assert spacing(group(found["V1"], "stirrup")) == mm(300)


def test_a_cantilever_has_no_anchorage_at_its_tip(tmp_path, drawing):
    posts(drawing, -0.3, width=0.6)
    beam(drawing, "V1", (0, 0, 0), (1.5, 0, 0), Cage(past=(0.5, -0.03), hooks=(0.2, 0.2)))
    top = group(drawing.read(tmp_path)["V1"], "top")
    assert (top.anchorage.length, top.anchorage.bond, top.cover) == (mm(500), "poor", mm(30))


def test_a_bundle_is_not_a_clash(tmp_path, drawing):
    beam(drawing, "V1", *SPAN, INSIDE.but(bottom=None))
    along(drawing, 0.04, 3.96, (-0.055, -0.039, 0.039, 0.055), -0.2, 0.016)
    bottom = group(drawing.read(tmp_path)["V1"], "bottom")
    assert (bottom.bundle, bottom.clear_spacing) == (2, mm(62))


def test_bars_that_clash_have_a_negative_gap(tmp_path, drawing):
    beam(drawing, "V1", *SPAN, INSIDE.but(bottom=None))
    along(drawing, 0.04, 3.96, (-0.055, -0.045, 0.055), -0.2, 0.016)
    assert group(drawing.read(tmp_path)["V1"], "bottom").clear_spacing == mm(-6)


def test_a_tapered_beam(tmp_path, drawing):
    ends = [[(x, y, z) for y, z in ((-0.1, -h), (0.1, -h), (0.1, 0), (-0.1, 0))] for x, h in ((0, 0.7), (3, 0.4))]
    drawing.add("IfcBeam", "V1", drawing.loft(*ends))
    for x in spread(0.1, 2.9, 0.2):
        half = (0.7 - 0.1 * x) / 2
        drawing.bars("N1", [(x, a, b - half) for a, b, _ in hoop(0.066, half - 0.04, 0.008)], 0.008, pin=3)
    drawing.bars("N2", [(0.05, 0, -0.645), (2.95, 0, -0.355)], 0.0125, [(0, -0.05, 0), (0, 0.05, 0)])
    along(drawing, 0.05, 2.95, (-0.05, 0.05), -0.05, 0.016)
    v1 = drawing.read(tmp_path)["V1"]
    assert (least_cover(v1), spacing(group(v1, "stirrup")), bars(group(v1, "bottom"))) == (mm(30), mm(200), (2, 12.5))
    # The section is the least one, so the depths must be too.
    for role in ("top", "bottom"):
        assert v1.section.height - group(v1, role).effective_depth == mm(50, 6)


def test_a_curved_beam_is_not_passed_on_part_of_its_steel(tmp_path, drawing):
    angles = np.radians(np.linspace(0, 90, 31))

    def arc(radius, turn=angles):
        return [(radius * math.cos(angle), radius * math.sin(angle)) for angle in turn]

    drawing.add("IfcBeam", "V1", drawing.prism(arc(3.1) + arc(2.9)[::-1], (0, 0, -0.25), 0.5))
    for angle in np.radians(np.linspace(1.5, 88.5, 30)):
        corners = [((3 + x) * math.cos(angle), (3 + x) * math.sin(angle), y) for x, y, _ in hoop(0.066, 0.216, 0.008)]
        drawing.bars("N1", corners, 0.008, pin=3)
    for radius in (2.945, 3.055):
        corners = [(x, y, 0) for x, y in arc(radius, angles[1:-1])]
        drawing.bars("N2", corners, 0.0125, [(0, 0, -0.2), (0, 0, 0.2)], None)
    found = drawing.read(tmp_path)
    v1 = found["V1"]
    assert (found.source.bar_counts[v1.id], least_cover(v1)) == (34, mm(29, 0.2))
    assert all(each.incomplete for each in v1.reinforcement)
    assert not groups(v1, "stirrup")
