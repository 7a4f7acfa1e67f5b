"""A member's lines as rows of forces in the element's own axes."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from itertools import product

from nbrcheck.model import Element, ForceRow
from nbrcheck.model.forces import STATES
from nbrcheck.model_io.element_names import loosely
from nbrcheck.model_io.tables.programs.export import Export, Forces, Line, Member
from nbrcheck.model_io.tables.programs.members import Match

#: Two sides this close are the same.
_SAME_SIDE = 0.02
_ENVELOPE = ("Max", "Min", "Spectrum")


def sides_of(element: Element) -> tuple[float, float] | None:
    section = element.section
    return (section.width, section.height) if section and section.width and section.height else None


def _fits(sides: tuple[float, float], others: tuple[float, float]) -> bool:
    return all(math.isclose(a, b, rel_tol=_SAME_SIDE) for a, b in zip(sides, others, strict=True))


def turn_of(export: Export, member: Member, element: Element) -> tuple[float, bool]:
    """The angle from the element's x to the table's, and whether the files settle it. A beam's is a right angle."""
    answers, sides, given = export.answers, sides_of(element), export.sections.get(member)
    named = {loosely(member.label), loosely(member.name), loosely(element.label)}
    quarter = math.pi / 2 * any(loosely(name) in named for name in answers.turned or ())
    usual = math.pi / 2 if element.kind == "beam" else 0.0
    if given and sides and not (quarter and _fits(sides, sides[::-1])):
        fits = [angle for angle, fit in ((0.0, given), (math.pi / 2, given[::-1])) if _fits(sides, fit)]
        return (fits[0] if len(fits) == 1 else usual), bool(fits or answers.axes)
    if element.kind in ("beam", "member", "cable"):
        return math.pi / 2 + quarter, True
    rotation = element.rotation or 0.0
    angle = quarter - (0.0 if answers.axes == "local" else rotation)
    if export.subject == "foundations":
        return angle, bool(answers.axes) or export.in_plan_axes or abs(math.sin(rotation)) < 0.02
    alike = element.profile is None and (sides is None or _fits(sides, sides[::-1]))
    return angle, bool(answers.axes) or alike


def _turned(x: float | None, y: float | None, angle: float) -> tuple[float | None, float | None]:
    cos, sin = round(math.cos(angle), 12), round(math.sin(angle), 12)

    def along(*terms: tuple[float | None, float]) -> float | None:
        known = [value * share for value, share in terms if value is not None and share]
        return sum(known) + 0.0 if known else None

    return along((x, cos), (y, -sin)), along((x, sin), (y, cos))


def _corners(lines: list[Line]) -> Iterator[Line]:
    """The ends of an envelope need not act together, so each force's ends are paired with the others' in every way.

    A shear goes with its moment, and the torque is at its greatest.
    """
    ends: dict[tuple[str, float | None], list[Line]] = {}
    for line in lines:
        if line.step not in _ENVELOPE:
            yield line
            continue
        mirrored = [line._replace(forces=line.forces.times(-1))] if line.step == "Spectrum" else []
        ends.setdefault((line.case, line.x), []).extend([line, *mirrored])
    for group in ends.values():
        columns = [
            [v for v in values if v is not None] for values in zip(*(line.forces for line in group), strict=True)
        ]
        N, Vx, Vy, Mx, My, T = ((max(each), min(each)) if each else (None, None) for each in columns)
        torque = max(T, key=lambda value: abs(value or 0.0))
        for step, (n, x, y) in enumerate(product((0, 1), repeat=3), start=1):
            yield group[0]._replace(forces=Forces(N[n], Vx[x], Vy[y], Mx[y], My[x], torque), step=f"#{step}")


def _foot_and_top(lines: list[Line]) -> dict[str | None, str]:
    """Of a column given by its two nodes, the foot is the one that its own weight makes heavier in every case."""
    loads: dict[str | None, list[float]] = {}
    for line in lines:
        loads.setdefault(line.section, []).append(line.forces.N or 0.0)
    if len(loads) != 2 or None in loads:
        return {}
    (first, a), (second, b) = loads.items()
    signs = {(x > y) - (x < y) for x, y in zip(a, b, strict=False)}
    return {first: "base", second: "topo"} if signs == {1} else {first: "topo", second: "base"} if signs == {-1} else {}


def rows_of(
    export: Export, member: Member, match: Match, lines: list[Line], meanings: Mapping[str, str], shear_sign: float
) -> Iterator[ForceRow]:
    """`shear_sign` is -1 where the project's shears oppose their moments down a foundation."""
    element, answers = match.element, export.answers
    angle, is_beam = turn_of(export, member, element)[0], element.kind == "beam"
    axial = -1.0 if answers.compression == _opposite(export) else 1.0
    named = {loosely(member.label), loosely(member.name), loosely(element.label)}
    backwards = is_beam and any(loosely(name) in named for name in answers.reversed or ())
    stations = [line.x for line in lines if line.x is not None]
    ends = {} if is_beam else _foot_and_top(lines)
    seen = set()
    for line in _corners(lines):
        N, Vx, Vy, Mx, My, T = line.forces
        (Vx, Vy), (My, Mx) = _turned(Vx, Vy, angle), _turned(My, Mx, angle)
        if not export.knows_shear_sense and not is_beam:
            Vx, Vy = Vx and math.copysign(Vx, My or Vx), Vy and math.copysign(Vy, Mx or Vy)
        # Along a beam, a positive shear makes the moment grow with x.
        sign = (1.0 if backwards else -1.0) if is_beam else shear_sign
        x, section = line.x, ends.get(line.section, line.section)
        if x is not None and backwards:
            x = _length(match, min(stations) + max(stations)) - x
        if export.subject == "foundations" and element.kind == "column":
            x = 0.0
        elif match.shared and export.subject == "bars":
            x, section = None, " ".join(filter(None, (member.label, section, "" if x is None else f"x = {x:.2f} m")))
        values: dict[str, object] = {"x": x, "section": section, "span": match.span, "T": T, "Mx": Mx, "My": My}
        values |= {"N": N and axial * N, "Vx": Vx and sign * Vx, "Vy": Vy and sign * Vy}
        if (key := (line.case, *values.values())) in seen and meanings[line.case] in STATES:
            continue
        seen.add(key)
        if meanings[line.case] in STATES:
            case = " ".join(filter(None, (line.case, line.step, f"({member.label})" if match.shared else "")))
            yield ForceRow.of(values | {"case": case, "state": meanings[line.case]})
        else:
            yield ForceRow.of(values | {"action": line.case, "case": line.step or None})


def _opposite(export: Export) -> str:
    """The sign of compression that is not the program's own."""
    return "positive" if (export.program, export.subject) == ("CSI", "bars") else "negative"


def _length(match: Match, otherwise: float) -> float:
    spans = [span for span in match.element.spans or () if span.number == match.span]
    return spans[0].end - spans[0].start if spans else (not match.span and match.element.length) or otherwise
