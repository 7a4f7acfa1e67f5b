"""The frame's solver, against published frames and against PyNite."""

from itertools import pairwise, product

import numpy as np
import pytest
from scipy import sparse

from nbrcheck.analysis.space_frame import Bars, Rigidities, System


def frame(places, joints, EA, EI, GJ=None):
    """Bars in the plane y = 0, which bend in it about their x."""
    places, joints, count = np.array(places, dtype=float), np.array(joints), len(joints)
    bars = Bars(places, joints, places[joints], np.tile([0.0, 1, 0], (count, 1)))
    EA, EI = np.broadcast_to(EA, count), np.broadcast_to(EI, count)
    zeros = np.zeros(count), np.zeros((count, 2, 2)), np.zeros((count, 2))
    own = Rigidities(EA, EI if GJ is None else GJ, np.column_stack([EI, EI]), *zeros).matrix(bars.lengths)
    return bars, own, bars.strains.T @ own @ bars.strains


def free(count, held):
    return sparse.identity(6 * count, format="csc")[:, np.setdiff1d(np.arange(6 * count), held)]


def test_sap2000_example_1_seven_storey_frame():
    levels = np.cumsum([0, 162, 162, 156, 156, 156, 156, 156])
    places = [(x, 0, z) for z in levels for x in (0, 360, 720)]
    columns = [(84.4, 3910), (72.3, 3230), (62.1, 2670), (51.7, 2150)]
    beams = [(47.1, 5120)] * 2 + [(38.3, 4020)] * 2 + [(32.5, 3330)] * 3
    joints, sections = [], []
    for n, size in enumerate((0, 0, 0, 1, 1, 2, 2)):
        joints += [(3 * n + i, 3 * n + i + 3) for i in range(3)] + [(3 * n + i + 3, 3 * n + i + 4) for i in range(2)]
        sections += [columns[size + 1], columns[size], columns[size + 1], (1e7, beams[n][1]), (1e7, beams[n][1])]
    bars, own, stiffness = frame(places, joints, *(29_500 * np.array(sections).T))
    loads = np.zeros((6 * len(places), 1))
    loads[18::18, 0] = 2.5, 5, 7.5, 10, 12.5, 15, 20
    moved = System(stiffness, free(len(places), range(18))).solve(loads)
    N, _, M = (own @ bars.strains @ moved)[:3, 0]
    assert (moved[-6, 0], -N, abs(M)) == pytest.approx((1.45076, 69.99, 2324.68), rel=1e-4)


@pytest.mark.parametrize(
    ("axial", "moment", "sway"), [(0, 336, 0.901), (100, 469, 1.33), (150, 598, 1.75), (200, 848, 2.56)]
)
def test_aisc_cantilever_has_p_delta_in_its_bars_and_in_its_reaction(axial, moment, sway):
    places = [(0, 0, z) for z in np.linspace(0, 336, 21)]
    bars, own, stiffness = frame(places, list(pairwise(range(21))), 29_000 * 14.1, 29_000 * 484.0)
    stiffness = stiffness - bars.softening(np.full(20, axial))
    loads = np.eye(126)[:, 120:121]
    moved = System(stiffness, free(21, range(6))).solve(loads)
    found = abs((own @ bars.strains @ moved)[2, 0]), abs((stiffness @ moved)[4, 0]), moved[120, 0]
    assert found == pytest.approx((moment, moment, sway), rel=0.006)


@pytest.mark.parametrize(
    ("axial", "moment", "sag"), [(0, 235, 0.197), (150, 269, 0.224), (300, 313, 0.261), (450, 375, 0.311)]
)
def test_aisc_pinned_column(axial, moment, sag):
    places = [(0, 0, z) for z in np.linspace(0, 336, 41)]
    bars, own, stiffness = frame(places, list(pairwise(range(41))), 29_000 * 14.1, 29_000 * 484.0)
    loads = np.zeros((246, 1))
    loads[::6] = 0.2 / 12 * 336 / 40
    system = System(stiffness - bars.softening(np.full(40, axial)), free(41, [0, 1, 2, 5, 240, 241]))
    moved = system.solve(loads)
    assert (abs((own @ bars.strains @ moved)[122, 0]), moved[120, 0]) == pytest.approx((moment, sag), rel=0.006)


def test_a_cantilever_above_eulers_load_is_unstable():
    places = [(0, 0, z) for z in np.linspace(0, 10, 11)]
    bars, _, stiffness = frame(places, list(pairwise(range(11))), 1e6, 1e3)
    euler = np.pi**2 * 1e3 / 20**2
    systems = [System(stiffness - bars.softening(np.full(10, k * euler)), free(11, range(6))) for k in (0.97, 1.03)]
    assert [system.stable for system in systems] == [True, False]


def random_frame(seed):
    """Leaning columns and sloping beams, with turned sections, hinges, and loads on joints and along bars."""
    random = np.random.default_rng(seed)
    grid = list(product(range(3), range(2), range(3)))
    places = np.array([(4 * i, 5 * j, 3 * k) for k, j, i in grid]) + random.uniform(-0.7, 0.7, (len(grid), 3))
    steps = [
        (a, b) for (a, p), (b, q) in product(enumerate(grid), repeat=2) if a < b and abs(np.subtract(p, q)).sum() == 1
    ]
    joints = np.array([pair[:: random.choice([1, -1])] for pair in steps if max(pair) >= 6])
    is_beam = abs(joints[:, 0] - joints[:, 1]) < 6
    hinges = (random.random((len(joints), 2)) < 0.25) * is_beam[:, None]
    return random, places, joints, hinges, random.uniform(0.5, 2, (len(joints), 4)) * [0.1, 1e-3, 2e-3, 1e-3]


@pytest.mark.parametrize("seed", range(4))
def test_random_frames_agree_with_pynite(seed):
    from Pynite import FEModel3D

    from nbrcheck.analysis.span_loads import Stations, spread

    random, places, joints, hinges, sections = random_frame(seed)
    count, E, G = len(joints), 3e7, 1.25e7
    on_joints, forces = random.uniform(-20, 20, (len(places), 6)), random.uniform(5, 50, count)
    lengths = np.linalg.norm(np.diff(places[joints], axis=1)[:, 0], axis=1)
    a, b = np.sort(random.uniform(0.05, 0.95, (2, count)), axis=0) * lengths
    b[::3] = a[::3]
    oracle = FEModel3D()
    oracle.add_material("m", E, G, 0.2, 0)
    for n, place in enumerate(places):
        oracle.add_node(f"n{n}", *place)
        oracle.def_support(f"n{n}", *[n < 6] * 6)
        for name, value in zip(("FX", "FY", "FZ", "MX", "MY", "MZ"), on_joints[n], strict=True):
            oracle.add_node_load(f"n{n}", name, value)
    for n, ((i, j), (start, end), (A, Ix, Iy, J)) in enumerate(zip(joints, hinges, sections, strict=True)):
        oracle.add_section(f"s{n}", A, Ix, Iy, J)
        oracle.add_member(f"b{n}", f"n{i}", f"n{j}", "m", f"s{n}", rotation=random.uniform(0, 180))
        oracle.def_releases(f"b{n}", Ryi=start, Rzi=start, Ryj=end, Rzj=end)
        if a[n] == b[n]:
            oracle.add_member_pt_load(f"b{n}", "FZ", -forces[n], a[n])
        else:
            oracle.add_member_dist_load(f"b{n}", "FZ", *[-forces[n] / (b[n] - a[n])] * 2, a[n], b[n])
    oracle.analyze_linear(check_stability=False)
    members = list(oracle.members.values())

    bars = Bars(places, joints, places[joints], np.array([member.T()[1, :3] for member in members]))
    EI, numbers = E * sections[:, 1:3], np.arange(count)
    rigidities = Rigidities(
        E * sections[:, 0], G * sections[:, 3], EI, np.zeros(count), np.zeros((count, 2, 2)), hinges
    )
    own, loads = rigidities.matrix(bars.lengths), spread(bars, np.zeros(count), numbers, numbers, a, b)
    fixing = own @ (loads.end_turns() @ forces / np.column_stack([EI, np.repeat(EI, 2, axis=1)]).ravel())
    applied = on_joints.ravel() + loads.on_joints() @ forces + bars.strains.T @ fixing
    moved = System(bars.strains.T @ own @ bars.strains, free(len(places), range(36))).solve(applied)
    N, T, *ends = (own @ bars.strains @ moved - fixing).reshape(-1, 6).T
    shear, moment = (each @ forces for each in loads.diagrams(Stations(numbers, lengths / 2)))
    across, up, along = bars.axes[:, :, 2].T
    ours = N + along * shear, T, (ends[0] + ends[1]) / 2 + up * moment, (ends[2] + ends[3]) / 2 + across * moment

    names = "DX", "DY", "DZ", "RX", "RY", "RZ"
    assert moved == pytest.approx(
        [getattr(n, name)["Combo 1"] for n in oracle.nodes.values() for name in names], abs=1e-8
    )
    middles = zip(members, lengths / 2, strict=True)
    theirs = np.array([(m.axial(x), m.torque(x), m.moment("My", x), m.moment("Mz", x)) for m, x in middles]).T
    assert ours[0] == pytest.approx(theirs[0], abs=1e-5)
    assert abs(np.array(ours)) == pytest.approx(abs(theirs), abs=1e-5)
