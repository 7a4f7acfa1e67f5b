"""Slabs as plates, against ../shared/designs/analysis-examples.md, section 1, and against statics."""

from itertools import pairwise

import numpy as np
import pytest
import shapely
from pytest import approx

from nbrcheck.analysis.plate import Plate, rigidity
from nbrcheck.analysis.slab_mesh import SupportLine, mesh_of
from tests.analysis.designs import ECS, ELASTIC, MX, MY, VX, VY, N, T, analysed, at, beam, column, forces, points, slab

#: With its own weight, 10 kPa on a 12 cm slab.
TEN = {"finishes": "5 kPa", "live": "2 kPa"}
#: From the span moments of a square panel at a ratio of 0.15, as tabled, to those at 0.2.
POISSON = 1.2 / 1.15


@pytest.mark.parametrize(
    ("fixed", "ratio", "mu_x", "mu_y", "alpha"),
    [
        ("", 1.0, 4.23, 4.23, 4.76),
        ("", 1.5, 7.72, 3.89, 9.03),
        ("", 2.0, 9.91, 3.16, 11.89),
        ("ws", 1.5, 4.73, 2.25, 4.46),
        ("wes", 1.5, 3.74, 1.35, 2.73),
        ("wesn", 1.0, 2.02, 2.02, 1.49),
        ("wesn", 2.0, 4.05, 0.96, 2.96),
    ],
)
def test_bares_coefficients(fixed, ratio, mu_x, mu_y, alpha):
    corners = [(0, 0), (4, 0), (4, 4 * ratio), (0, 4 * ratio), (0, 0)]
    mesh = mesh_of([shapely.Polygon(corners)], [SupportLine(corners[n], corners[n + 1], 0.2) for n in range(4)], [])
    plate = Plate(mesh.nodes, mesh.triangles, rigidity(1 / 12, poisson=0.15)[None])
    clamped = np.unique(mesh.edges[np.isin(mesh.line, ["senw".index(side) for side in fixed])])
    plate.hold(np.concatenate([3 * np.unique(mesh.edges), 3 * clamped + 1, 3 * clamped + 2]))
    moved = plate.solve(plate.spread(plate.areas[:, None]))[:, 0]
    centre = np.hypot(*(mesh.nodes - [2, 2 * ratio]).T).argmin()
    moments = (plate.moments(mesh.triangles) @ moved).reshape(-1, 3)[centre, :2]
    assert [*(100 * moments / 16), -100 * moved[3 * centre] / 256] == approx([mu_x, mu_y, alpha], rel=0.025, abs=0.13)


def grid(xs, ys, **fields):
    """Columns, and beams hinged on them."""
    found = [column(f"P{x}-{y}", x, y) for x in xs for y in ys]
    spans = [((a, y), (b, y)) for y in ys for a, b in pairwise(xs)]
    spans += [((x, a), (x, b)) for x in xs for a, b in pairwise(ys)]
    hinged = {"hinges": ["start", "end"], **fields}
    return found + [beam(f"V{a[0]}{a[1]}{b[0]}{b[1]}", (*a, 3), (*b, 3), **hinged) for a, b in spans]


def line_load(outcome, name, span, **options):
    shears = forces(outcome, outcome.members[name], **options)[:, VY]
    return (shears[0] - shears[-1]) / span - 2.5


def extremes(outcome, name="L", label="G + Q"):
    found = forces(outcome, outcome.slabs[name], label, ELASTIC)
    return found.min(axis=0), found.max(axis=0)


def test_a_square_panel_has_timoshenkos_moment_and_deflection():
    outcome = analysed([*grid([0, 4], [0, 4]), slab("L", 0, 0, 4, 4, loads={"finishes": "7 kPa", "live": "0 kPa"})])
    assert extremes(outcome, label="G")[1][[MX, MY]] == approx([4.42 * 1.6] * 2, rel=0.02)
    assert outcome.slabs["L"].deflections[0].elastic == approx(4.68 * 10 * 256 / (100 * ECS * 0.12**3), rel=0.02)
    assert line_load(outcome, "V0040", 4, label="G") == approx(10)


def test_four_panels_are_each_fixed_on_two_sides():
    """Bares's type 3 at λ = 1.5, with the areas of 14.7.6.1."""
    outcome = analysed([*grid([0, 4, 8], [0, 6, 12]), slab("L", 0, 0, 8, 12, loads=TEN)])
    assert extremes(outcome)[0][[MX, MY]] == approx([-10.41 * 1.6, -8.06 * 1.6], rel=0.02)
    loads = [line_load(outcome, *each) for each in (("V0006", 6), ("V4046", 6), ("V0040", 4), ("V0646", 4))]
    assert loads == approx([4 * 2.44, 8 * 4.23, 4 * 1.83, 8 * 3.17], rel=0.015)


def test_bastos_panel_l2():
    """Its published moments are read at λ = 1.05 for 1.034, which adds up to 2 %."""
    loads = {"finishes": "1.28 kPa", "occupancy": "dwelling"}
    panels = slab("L", 0, 0, 11.72, 12.12, concrete="C25", loads=loads)
    outcome = analysed([*grid([0, 5.86, 11.72], [0, 6.06, 12.12]), panels])
    hogging, sagging = (each[[MX, MY]] for each in extremes(outcome))
    assert hogging == approx([-14.75, -14.25], rel=0.025)
    # The table's span moments are those of the centre; the greatest are 2.95 / 2.72 of them.
    assert sagging == approx(np.array([5.84, 5.32]) * 2.95 / 2.72 * POISSON, rel=0.04)
    assert outcome.slabs["L"].deflections[0].elastic == approx(0.0036, rel=0.05)


def test_bastos_panel_l5():
    """Fixed all round, as the middle one of 25."""
    lines = [round(4.86 * n, 2) for n in range(6)]
    elements = [column(f"P{x}-{y}", x, y) for x in lines for y in lines]
    elements += [beam(f"X{y}", (0, y, 3), (24.3, y, 3)) for y in lines]
    elements += [beam(f"Y{x}", (x, 0, 3), (x, 24.3, 3)) for x in lines]
    outcome = analysed([*elements, slab("L", 0, 0, 24.3, 24.3, loads={"finishes": "2.4 kPa", "live": "1.5 kPa"})])
    inside = [max(abs(c - 12.15) for c in point.at) < 2.5 for point in outcome.slabs["L"].points]
    found = forces(outcome, outcome.slabs["L"], model=ELASTIC)[inside][:, [MX, MY]]
    assert found.min(axis=0) == approx([-8.39] * 2, rel=0.02)
    assert found.max(axis=0) == approx([3.29 * POISSON] * 2, rel=0.05)


def test_slabs_drawn_between_the_faces_of_their_beams_are_continuous():
    parts = [slab(name, x + 0.1, 0.1, x + 3.9, 7.9, loads=TEN) for name, x in (("L", 0), ("M", 4))]
    outcome = analysed([*grid([0, 4, 8], [0, 8]), *parts])
    assert approx(2e3 * 64, rel=0.01) == outcome.Q
    # Timoshenko: one long edge fixed, at λ = 2, gives 0.122 p l². The beams hold 7 % of the concrete.
    assert extremes(outcome)[0][MX] == approx(-0.122 * (7 + 3 * 3.8 * 7.8 / 32) * 16, rel=0.03)


def test_a_cantilever_with_nothing_behind_it_twists_its_beam():
    """Bastos's L1: 1.63 m under 6.83 kPa, with 0.5 kN/m at its tip, gives 9.89 kN·m/m."""
    tip = {"path": points((0, 1.63), (4, 1.63)), "permanent": "0.5 kN/m"}
    balcony = slab("L", 0, 0, 4, 1.63, loads={"finishes": "3.83 kPa", "live": "0 kPa", "lines": [tip]})
    outcome = analysed([column("P1", 0, 0), column("P2", 4, 0), beam("V", (0, 0, 3), (4, 0, 3)), balcony])
    [root] = outcome.slabs["L"].points
    assert (root.determinate, root.support) == (True, "V")
    assert forces(outcome, outcome.slabs["L"], "G")[0, [VY, MX]] == approx([11.63, -9.89], rel=0.01)
    assert abs(at(outcome, "V", 0, T, "G")) == approx(9.89 * 2, rel=0.01)
    assert sum(forces(outcome, foot, "G")[0, MX] for foot in outcome.feet) == approx(9.89 * 4, rel=0.01)


def test_a_balcony_hangs_on_the_slab_behind_it_and_takes_its_edge_load():
    balcony = slab("B", 0, 4, 4, 5.5, loads={"occupancy": "balcony", "finishes": "1 kPa"})
    outcome = analysed([*grid([0, 4], [0, 4]), slab("L", 0, 0, 4, 4, loads=TEN), balcony])
    root = next(n for n, point in enumerate(outcome.slabs["B"].points) if point.determinate)
    expected = 6.5 * 1.5**2 / 2 + 2 * 1.5 + 2 * 2 * 1.5**2 / 2 / 4
    assert forces(outcome, outcome.slabs["B"])[root, MX] == approx(-expected, rel=0.04)
    assert at(outcome, "V0444", 0, T) == approx(0, abs=0.01)


def test_a_lattice_slab_weighs_as_its_ribs_and_loads_the_beams_that_they_rest_on():
    ribs = {"width": "10 cm", "spacing": "50 cm", "topping": "4 cm"}
    lattice = slab("L", 0, 0, 4, 5, ribs=ribs, rib_fill="eps", span_direction="90 deg", loads=TEN)
    outcome = analysed([*grid([0, 4], [0, 5]), lattice])
    p = 7 + 25 * (0.04 + 0.1 * 0.08 / 0.5) + 0.2 * 0.08 * 0.4 / 0.5
    assert [line_load(outcome, "V0040", 4), line_load(outcome, "V0005", 5)] == approx([2.5 * p, 0], abs=0.01)
    assert extremes(outcome)[1][MX] == approx(p * 25 / 8, rel=0.06)


def test_a_hole_carries_no_load():
    hole = {"at": points((2, 2))[0], "width": "2 m", "height": "1.5 m"}
    whole, holed = (
        analysed([*grid([0, 5], [0, 4]), slab("L", 0, 0, 5, 4, loads=TEN, openings=each)]) for each in ([], [hole])
    )
    assert approx((8e3 * 3, 2e3 * 3), rel=0.005) == (whole.G - holed.G, whole.Q - holed.Q)


def test_a_round_slab_on_a_ring_of_beams():
    """Timoshenko: (3 + ν) p r² / 16 at the centre. The sides of a polygon hold it a little more than a circle would."""
    turns = np.linspace(0, 2 * np.pi, 13)
    ring = [(3 * np.cos(turn), 3 * np.sin(turn), 3) for turn in turns]
    elements = [column(f"P{n}", *ring[n][:2]) for n in range(12)] + [beam(f"V{n}", *ring[n : n + 2]) for n in range(12)]
    outcome = analysed([*elements, {**slab("L", 0, 0, 1, 1, loads=TEN), "outline": points(*ring[:-1])}])
    assert 0.75 < extremes(outcome)[1][MX] / (3.2 * 10 * 9 / 16) < 1
    assert np.ptp([foot.G for foot in outcome.feet]) < 0.03 * outcome.feet[0].G


def test_a_point_load_bends_the_slab_and_reaches_the_nearer_beam():
    loads = {"live": "0 kPa", "points": [{"at": points((2, 1))[0], "live": "40 kN"}]}
    elements = [each for each in grid([0, 4], [0, 4]) if each["id"] not in ("V0004", "V4044")]
    outcome = analysed([*elements, slab("L", 0, 0, 4, 4, loads=loads)])
    assert sorted(foot.Q for foot in outcome.feet) == approx([5e3, 5e3, 15e3, 15e3], rel=1e-3)


def test_a_flight_spans_between_its_beams():
    flight = {
        **slab("L", 0, 0, 1, 1, loads={"live": "3 kPa"}),
        "outline": points((0, 0, 3), (4, 0, 6), (4, 2, 6), (0, 2, 3)),
    }
    frames = [column(f"P{x}{y}", x, y, top=z) for x, z in ((0, 3), (4, 6)) for y in (0, 2)]
    outcome = analysed([*frames, beam("A", (0, 0, 3), (0, 2, 3)), beam("B", (4, 0, 6), (4, 2, 6)), flight])
    assert extremes(outcome)[1][[MX, MY]].max() == approx((3 + 3 * 1.25) * 16 / 8, rel=0.04)
    assert outcome.unanalysed == []


def flat(storeys=1, **fields):
    places = [(x, y) for x in (0, 6, 12, 18) for y in (0, 6, 12, 18)]
    columns = [column(f"P{x}-{y}", x, y, top=3 * storeys, section="40 x 40 cm") for x, y in places]
    floors = [slab(f"L{n}", -2.4, -2.4, 20.4, 20.4, 3 * n, "20 cm", **fields) for n in range(1, storeys + 1)]
    return columns + floors


def test_a_flat_slab_punches_its_columns_and_braces_them():
    outcome = analysed(flat(2, loads={"finishes": "3 kPa", "live": "2 kPa"}), {"wind": {"q": "1 kPa", "drag": 1}})
    inner = [each for each in outcome.punching if each.column == "P6-6"]
    assert [each.slab for each in inner] == ["L1", "L2"]
    assert forces(outcome, inner[0])[0, N] == approx(10 * 36, rel=0.03)
    # What the column takes above and below a floor is what the slab puts on it.
    found = forces(outcome, outcome.members["P6-6"], "G + W0°a", ELASTIC)
    below, above = found[np.isclose(outcome.members["P6-6"].x, 3)]
    assert (below - above)[[N, MY]] == approx(forces(outcome, inner[0], "G + W0°a", ELASTIC)[0, [N, MY]], rel=1e-3)
    assert below[MY] - above[MY] < -1
    assert below[VX] > 0
    # Timoshenko: 0.033 p l² sags between the columns' centres, and up to 0.054 p l² on their lines.
    assert 0.033 * 360 < extremes(outcome, "L1")[1][MX] < 0.06 * 360
    assert -0.16 * 360 < extremes(outcome, "L1")[0][MX] < -0.09 * 360


def test_a_column_that_stands_on_a_slab_loads_its_beams_along_their_spans():
    planted = column("C", 2, 2, 3, 6, loads={"points": [{"live": "100 kN"}]})
    elements = [each for each in grid([0, 4], [0, 4]) if each["id"] not in ("V0004", "V4044")]
    outcome = analysed([*elements, planted, slab("L", 0, 0, 4, 4, thickness="25 cm", loads={"live": "0 kPa"})])
    assert 50 * 4 / 8 < at(outcome, "V0040", 2, MX) - at(outcome, "V0040", 2, MX, "G") < 50 * 4 / 4
    assert forces(outcome, outcome.punching[0])[0, N] == approx(-103, rel=1e-3)


def test_a_column_where_a_lone_beam_stops_can_punch_the_slab():
    spur = [column("C", 4, 4), beam("B", (0, 4, 3), (4, 4, 3))]
    outcome = analysed([*grid([0, 8], [0, 8]), *spur, slab("L", 0, 0, 8, 8, thickness="18 cm", loads=TEN)])
    assert [each.column for each in outcome.punching] == ["C"]
    # A central column alone takes 0.35 of the load of a simply supported square.
    assert forces(outcome, outcome.punching[0])[0, N] == approx(0.35 * 11.5 * 64, rel=0.15)


def test_heavy_live_load_is_placed_panel_by_panel():
    outcome = analysed([*grid([0, 4, 8], [0, 4]), slab("L", 0, 0, 8, 4, loads={"occupancy": "storage"})])
    assert extremes(outcome, label="G + Qa")[1][MX] > 1.1 * extremes(outcome)[1][MX]
    assert approx(7.5e3 * 32) == outcome.Q


def test_a_slab_with_no_support_is_listed():
    outcome = analysed([*grid([0, 4], [0, 4]), slab("L", 0, 0, 4, 4, loads=TEN), slab("M", 9, 0, 12, 4, loads=TEN)])
    assert [each.element for each in outcome.unanalysed] == ["M"]


def test_a_beam_as_shallow_as_its_slab_is_no_rigid_support():
    band = beam("B", (2, 0, 3), (2, 4, 3), section="40 x 12 cm")
    outcome = analysed([*grid([0, 4], [0, 4]), band, slab("L", 0, 0, 4, 4, loads=TEN)])
    assert {each.element for each in outcome.unanalysed if each.role == "itself"} == {"B", "L"}
