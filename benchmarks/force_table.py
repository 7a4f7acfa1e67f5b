"""A table of design forces for the frame of `building`: 50 rows a member, and no two rows alike."""

import random

import ifcopenshell

CASES, STATIONS = 10, 5
ROWS_PER_MEMBER = CASES * STATIONS
_HEADER = "element;case;state;x (m);N (kN);Vx (kN);Vy (kN);Mx (kN.m);My (kN.m);T (kN.m)"


def _beam_rows(chance, length):
    """A continuous span under an even load, with wind that turns its ends."""
    for case in range(CASES):
        load, wind, torque = chance.uniform(8, 16), chance.uniform(-8, 8), chance.uniform(-0.3, 0.3)
        for station in range(STATIONS):
            x = length * station / (STATIONS - 1)
            moment = load * (x * (length - x) / 2 - length**2 / 12) + wind * (1 - 2 * x / length)
            yield case, x, (None, None, load * (length / 2 - x) - 2 * wind / length, moment, None, torque)


def _column_rows(chance, length):
    for case in range(CASES):
        axial, foot, top = chance.uniform(300, 1700), *([chance.uniform(-40, 40) for _ in "xy"] for _ in "ft")
        shears = [(a - b) / length for a, b in zip(foot, top, strict=True)]
        for station in range(STATIONS):
            share = station / (STATIONS - 1)
            moments = [a + (b - a) * share for a, b in zip(foot, top, strict=True)]
            yield case, share * length, (axial - 17 * share, *shears[::-1], *moments, chance.uniform(-0.3, 0.3))


def write_forces(building, path):
    chance, model = random.Random(17), ifcopenshell.open(str(building))
    with path.open("w", encoding="utf-8") as table:
        print(_HEADER, file=table)
        for kind, rows, length in (("IfcBeam", _beam_rows, 2.9), ("IfcColumn", _column_rows, 3.0)):
            for member in model.by_type(kind):
                for case, x, forces in rows(chance, length):
                    figures = ("" if value is None else f"{value:.2f}" for value in (x, *forces))
                    print(member.GlobalId, f"ELU{case + 1}", "uls", *figures, sep=";", file=table)
