"""Columns and piles. Expected figures follow by hand from those that each is drawn with."""

import math

import numpy as np
import pytest

from tests.model_io.ifc.bars.bending import Axes, Bending
from tests.model_io.ifc.bars.cages import COLUMN, Cage, beam, column, hoop, solid, spread, stirrups
from tests.model_io.ifc.bars.measured import bars, group, groups, least_cover, mm, spacing, steel_at
from tests.model_io.ifc.drawing import rectangle

INSIDE = COLUMN.but(past=(-0.04, -0.04))
LIFT = (0, 0, 0), (0, 0, 3)


@pytest.fixture
def drawing():
    return Bending(curve="indexed", grouping="mapped")


def circle(radius, count, turns=1.0, rise=0.0):
    steps = np.arange(count) / (count - 1) * turns
    return [(radius * math.cos(math.tau * t), radius * math.sin(math.tau * t), rise * t) for t in steps]


def levels(first, last, step):
    return [(0, 0, z) for z in spread(first, last, step)]


@pytest.mark.parametrize("solids", ["swept", "mesh"])
def test_a_round_column_with_circular_ties(tmp_path, solids):
    drawing = Bending(solids=solids)
    solid(drawing, "IfcColumn", "P1", Axes(*LIFT), 0.4)
    for z in spread(0.05, 2.95, 0.145):
        ring = drawing.new("IfcCircle", drawing.axes((0, 0, z)), 0.166)
        drawing.bar("N1", [drawing.new("IfcSweptDiskSolid", ring, 0.004)])
    drawing.bars("N2", [(0, 0, 0.04), (0, 0, 2.96)], 0.016, circle(0.154, 7)[:-1])
    p1 = drawing.read(tmp_path)["P1"]
    ties, main = group(p1, "stirrup"), group(p1, "longitudinal")
    # The mesh has 24 flat sides, whose middles lie 1.7 mm inside the circle.
    assert ties.cover == mm(30 if solids == "swept" else 28.3, 0.2)
    assert (spacing(ties), ties.legs, ties.hook_angle, bars(main)) == (mm(145), 2, None, (6, 16))
    assert main.clear_spacing == mm(154 - 16)


def test_a_pile_with_a_spiral_anchored_in_its_cap(tmp_path, drawing):
    drawing.box("IfcFooting", "B1", (0, 0), (0.9, 0.9), -0.05, 0.7)
    drawing.pile("E1", (0, 0), 0.0, 0.5, 8.0)
    drawing.bars("N1", circle(0.196, 24 * 15 + 1, 15, 0.2), 0.008, [(0, 0, -3.1)], None)
    drawing.bars("N2", [(0, 0, -3.2), (0, 0, 0.55)], 0.016, circle(0.184, 7)[:-1])
    found = drawing.read(tmp_path)
    spiral, main = group(found["E1"], "stirrup"), group(found["E1"], "longitudinal")
    assert (spacing(spiral), spiral.cover) == (mm(200, 0.5), mm(50, 0.3))
    assert (bars(main), main.start, main.end) == ((6, 16), mm(4800), mm(8000))
    assert (main.anchorage.length, main.anchorage.support) == (mm(600), found["B1"].id)


@pytest.mark.parametrize(
    ("past", "cover"),
    [((0, -0.04), 30), ((-0.01, -0.04), 10), ((0, 0), 0)],
    ids=["flush foot", "near foot", "flush top"],
)
def test_only_a_foot_that_bars_stop_flush_with_is_a_joint(tmp_path, drawing, past, cover):
    column(drawing, "P1", *LIFT, COLUMN.but(past=past))
    found = drawing.read(tmp_path)
    assert (least_cover(found["P1"]), "taken as a joint" in found.notes) == (mm(cover), past[0] == 0)


def test_an_l_shaped_column(tmp_path, drawing):
    outline = [(0, 0), (0.6, 0), (0.6, 0.2), (0.2, 0.2), (0.2, 0.6), (0, 0.6)]
    solid(drawing, "IfcColumn", "P1", Axes(*LIFT), outline)
    drawing.bars("N1", np.add(hoop(0.266, 0.066, 0.008), (0.3, 0.1, 0)), 0.008, levels(0.05, 2.9, 0.15), 3)
    drawing.bars("N1", np.add(hoop(0.071, 0.266, 0.008), (0.1, 0.3, 0.008)), 0.008, levels(0.05, 2.9, 0.15), 3)
    places = [(x, y, 0) for x in (0.05, 0.15, 0.55) for y in (0.05, 0.15, 0.55) if min(x, y) < 0.2]
    drawing.bars("N2", [(0, 0, 0.04), (0, 0, 2.96)], 0.0125, places)
    p1 = drawing.read(tmp_path)["P1"]
    assert (least_cover(p1), spacing(group(p1, "stirrup"))) == (mm(25), mm(150))
    assert (bars(group(p1, "longitudinal")), group(p1, "stirrup").legs) == ((8, 12.5), 2)


def test_cross_ties_belong_to_their_station(tmp_path, drawing):
    column(drawing, "P1", *LIFT, INSIDE.but(width=0.7, height=0.25, bottom=(3, 0.016), top=(3, 0.016)))
    tie = [(0.04, -0.03, 0), (0.04, -0.09, 0), (0, -0.09, 0), (0, 0.09, 0), (0.04, 0.09, 0), (0.04, 0.03, 0)]
    drawing.bars("N3", tie, 0.0063, levels(0.057, 2.957, 0.15), 3)
    p1 = drawing.read(tmp_path)["P1"]
    assert (bars(group(p1, "stirrup")), spacing(group(p1, "stirrup"))) == ((21, 6.3), mm(145))
    assert [each.role for each in p1.reinforcement] == ["stirrup", "longitudinal"]


def two_lifts(drawing, upper, **sizes):
    column(drawing, "P1", *LIFT, COLUMN.but(past=(-0.04, 0.55), **sizes))
    drawing.storey("Piso 1", 3)
    axes = Axes((0, 0, 3), (0, 0, 6))
    solid(drawing, "IfcColumn", "P1", axes, rectangle(0.4, 0.3))
    stirrups(drawing, "P1", axes, COLUMN)
    x, y = COLUMN.inset(0.0125)
    corners = [(a * (x - upper), b * y, 0) for a in (-1, 1) for b in (-1, 1)]
    drawing.bars("N2", [(0, 0, 3), (0, 0, 5.96)], 0.0125, corners)


@pytest.mark.parametrize("upper", [0.0125, 0.0], ids=["side by side", "on one line"])
def test_bars_of_two_lifts_are_lapped_above_the_floor(tmp_path, drawing, upper):
    two_lifts(drawing, upper)
    found = drawing.read(tmp_path)
    lower, higher = found.named("P1")
    main = group(higher, "longitudinal")
    assert (bars(main), bars(group(higher, "starter")), steel_at(lower, "longitudinal", 2.9)) == (
        (4, 12.5),
        (4, 12.5),
        [12.5] * 4,
    )
    assert (main.lap.length, main.lap.share, main.anchorage) == (mm(550), 1, None)
    assert main.clear_spacing > 0.15
    assert (least_cover(higher), found.notes) == (mm(30), "")
    assert [found.source.bar_counts[each.id] for each in (lower, higher)] == [25, 25]


def test_starters_from_a_footing(tmp_path, drawing):
    drawing.box("IfcFooting", "S1", (0, 0), (1.5, 1.5), -0.6, 0.0)
    column(drawing, "P1", *LIFT, COLUMN.but(past=(0.0, -0.04)))
    x, y = COLUMN.inset(0.0125)
    for side in (-1, 1):
        corners = [(0, side * (y + 0.2), -0.52), (0, side * y, -0.52), (0, side * y, 0.45)]
        drawing.bars("N1", corners, 0.0125, [(0.0125 - x, 0, 0), (x - 0.0125, 0, 0)])
    p1 = drawing.read(tmp_path)["P1"]
    anchorage = group(p1, "starter").anchorage
    assert (anchorage.length, anchorage.hook, group(p1, "longitudinal").lap.length) == (mm(526.25), True, mm(450))
    assert (steel_at(p1, "longitudinal", 0.2), least_cover(p1)) == ([12.5] * 4, mm(30))


def test_column_bars_with_no_starter_have_an_unmeasured_anchorage(tmp_path, drawing):
    drawing.box("IfcFooting", "S1", (0, 0), (1.5, 1.5), -0.6, 0.0)
    column(drawing, "P1", *LIFT, COLUMN.but(past=(0.0, -0.04)))
    assert group(drawing.read(tmp_path)["P1"], "longitudinal").anchorage.length is None


def test_starters_that_leave_the_concrete_are_not_a_lack_of_cover(tmp_path, drawing):
    column(drawing, "P1", *LIFT, COLUMN.but(past=(0.5, 0.6), hooks=(-0.2, 0), stations=tuple(spread(0.01, 2.99, 0.15))))
    found = drawing.read(tmp_path)
    assert least_cover(found["P1"]) == mm(30)
    assert "P1: starter bars leave the concrete" in found.notes


def test_ties_are_expected_through_the_joint(tmp_path, drawing):
    column(drawing, "P1", *LIFT, INSIDE.but(stations=tuple(spread(0.05, 2.45, 0.15))))
    beam(drawing, "V1", (0.2, 0, 2.75), (3, 0, 2.75), Cage(past=(0.35, -0.04)))
    assert spacing(group(drawing.read(tmp_path)["P1"], "stirrup")) == mm(550)


def test_a_column_that_stops_under_a_beam_keeps_its_ties_and_bars(tmp_path, drawing):
    axes = Axes(*LIFT)
    solid(drawing, "IfcColumn", "P1", Axes((0, 0, 0), (0, 0, 2.5)), rectangle(0.4, 0.3))
    stirrups(drawing, "P1", axes, COLUMN)
    drawing.bars("N2", [(0, 0, 0.04), (0, 0, 2.96)], 0.0125, [(x, y, 0) for x in (-0.15, 0.15) for y in (-0.1, 0.1)])
    beam(drawing, "V1", (-2, 0, 2.75), (2, 0, 2.75), Cage(width=0.3, past=(-0.04, -0.04)))
    found = drawing.read(tmp_path)
    assert [found.source.bar_counts[found[name].id] for name in ("P1", "V1")] == [25, 32]
    assert (least_cover(found["P1"]), group(found["V1"], "stirrup").legs) == (mm(30), 2)


def test_a_leaning_column(tmp_path, drawing):
    column(drawing, "P1", (0, 0, 0), (1, 0.5, 3), INSIDE)
    p1 = drawing.read(tmp_path)["P1"]
    assert (least_cover(p1), bars(group(p1, "longitudinal"))) == (mm(30), (4, 12.5))
    assert not groups(p1, "other")


def test_bars_cranked_into_a_smaller_column(tmp_path, drawing):
    for start, width in ((0, 0.5), (3, 0.4)):
        drawing.storey(f"Piso {start}", start)
        axes = Axes((0, 0, start), (0, 0, start + 3))
        solid(drawing, "IfcColumn", "P1", axes, rectangle(width, 0.3))
        stirrups(drawing, "P1", axes, COLUMN.but(width=width))
    for side in (-1, 1):
        cranked = [(side * x, 0, z) for x, z in ((0.2, 0.04), (0.2, 2.5), (0.139, 2.95), (0.139, 3.7))]
        drawing.bars("N1", cranked, 0.016, [(0, -0.105, 0), (0, 0.105, 0)], 10)
        drawing.bars("N2", [(side * 0.155, 0, 3), (side * 0.155, 0, 5.96)], 0.016, [(0, -0.105, 0), (0, 0.105, 0)])
    lower, higher = drawing.read(tmp_path).named("P1")
    assert [steel_at(each, "longitudinal", z) for each in (lower, higher) for z in (0.3, 2.8)] == [[16] * 4] * 4
    assert (group(higher, "longitudinal").lap.length, group(lower, "longitudinal").bent) == (mm(700), False)
