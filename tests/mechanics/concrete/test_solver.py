"""The section solver against fib's structuralcodes, on seeded random sections."""

import math
import random

import pytest
from shapely import Polygon
from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import ElasticPlastic, ParabolaRectangle
from structuralcodes.sections import BeamSection

from nbrcheck.mechanics.concrete.solver import Bent, CrossSection, Parabola, Steel, axial_range, towards

FYD, ES = 500e6 / 1.15, 210e9


def law(fck):
    """NBR 6118:2023, 8.2.10.1."""
    peak = 0.85 * min(1, (40 / fck) ** (1 / 3)) * fck * 1e6 / 1.4
    if fck <= 50:
        return Parabola(peak, 0.002, 0.0035, 2, 0.01)
    left = ((90 - fck) / 100) ** 4
    eps_cu = (2.6 + 35 * left) / 1000
    return Parabola(peak, min((2 + 0.085 * (fck - 50) ** 0.53) / 1000, eps_cu), eps_cu, 1.4 + 23.4 * left, 0.01)


def outline(shape, b, h):
    def ring(rx, ry, n):
        return [(rx * math.cos(math.tau * k / n), ry * math.sin(math.tau * k / n)) for k in range(n)]

    box = [(-b, -h), (b, -h), (b, h), (-b, h)]
    half = {
        "T": [(0.4, -1), (0.4, 0.5), (1.6, 0.5), (1.6, 1)],
        "I": [(1, -1), (1, -0.5), (0.4, -0.4), (0.4, 0.5), (1.3, 0.5), (1.3, 1)],
    }.get(shape)
    if half:
        return [[(x * b, y * h) for x, y in half] + [(-x * b, y * h) for x, y in half[::-1]]]
    return {
        "rectangle": [box],
        "circle": [ring(h, h, 24)],
        "ring": [ring(h, h, 24), ring(h / 2, h / 2, 24)[::-1]],
        "box": [box, [(x / 2, y / 2) for x, y in box[::-1]]],
        "L": [[(-b, -h), (b, -h), (b, 0), (0, 0), (0, h), (-b, h)]],
    }[shape]


def drawn(shape, seed):
    dice = random.Random(f"{shape}{seed}")
    rings = outline(shape, dice.uniform(0.2, 0.4), dice.uniform(0.25, 0.6))
    inner = Polygon(rings[0]).buffer(-0.04, join_style="mitre").exterior
    count, area = dice.randint(6, 14), dice.choice([1.25e-4, 2e-4, 4.9e-4])
    places = [inner.interpolate(n / count, normalized=True) for n in range(count)]
    bars = tuple(Steel(place.x, place.y, area, ES, FYD) for place in places)
    return CrossSection(tuple(map(tuple, rings)), bars, law(dice.choice([20, 30, 45, 50, 70, 90]))), dice


def oracle(section):
    """In mm and MPa, with tension positive."""
    peak, eps_c2, eps_cu, n, eps_su = section.concrete
    rings = [[(x * 1000, y * 1000) for x, y in ring] for ring in section.outlines]
    concrete = GenericMaterial(2500, ParabolaRectangle(peak / 1e6, -eps_c2, -eps_cu, n))
    steel = GenericMaterial(7850, ElasticPlastic(ES / 1e6, FYD / 1e6, eps_su=eps_su))
    geometry = SurfaceGeometry(Polygon(rings[0], rings[1:]), concrete, concrete=True)
    for bar in section.steel:
        geometry = add_reinforcement(geometry, (bar.x * 1000, bar.y * 1000), math.sqrt(4e6 * bar.area / math.pi), steel)
    return BeamSection(geometry, integrator="fiber", mesh_size=0.0005).section_calculator


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("shape", ["rectangle", "T", "I", "circle", "ring", "box", "L"])
def test_resistance_agrees_to_one_per_cent(shape, seed):
    section, dice = drawn(shape, seed)
    other, (tension, compression) = oracle(section), axial_range(section)
    for N in (0.4 * tension, 0.0, dice.uniform(0.1, 0.55) * compression):
        turn = dice.choice([0.0, dice.uniform(0, math.tau)])
        theirs = other.calculate_bending_strength(theta=turn, n=-N)
        Mx, My = -theirs.m_y / 1000, theirs.m_z / 1000
        ours = Bent(section, -turn).under(N)
        assert math.hypot(ours.Mx - Mx, ours.My - My) <= 0.01 * math.hypot(Mx, My)
        along = towards(section, N, math.atan2(My, Mx))
        assert math.hypot(along.Mx, along.My) == pytest.approx(math.hypot(Mx, My), rel=0.01)


def test_a_bonded_strand_that_yields_gives_the_moment_of_its_force():
    # 1400 kN against 0.8095 × 0.85 fcd × 30 cm gives x = 23.74 cm; the resultant lies 0.416 x below the top.
    strand = Steel(0.0, -0.2, 1e-3, 200e9, 1400e6, prestress=1000e6)
    section = CrossSection(tuple(map(tuple, outline("rectangle", 0.15, 0.4))), (strand,), law(40))
    assert towards(section, 0, 0).Mx == pytest.approx(1400e3 * (0.6 - 0.416 * 0.2374), rel=0.002)
