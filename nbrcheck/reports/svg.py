"""Draw a figure as SVG, for the HTML and the PDF alike."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from html import escape
from typing import NamedTuple

from nbrcheck.mechanics.figure import Figure, Mark, Panel, Point
from nbrcheck.model.text import Lang, format_number
from nbrcheck.reports import words

WIDTH = 680
_HEIGHT = 270
_FONT = 12
#: About the width of a letter, since the font is the reader's.
_LETTER = 6.3
_INK = "#26303a"
#: The stroke and the fill of each style.
_PAINT = {
    "concrete": ("#56606b", "#e3e5e8"),
    "void": ("#56606b", "#ffffff"),
    "steel": ("#1f3550", "#1f3550"),
    "soil": ("#94733f", "#eee1c6"),
    "water": ("#2f86c9", "#d3e8f8"),
    "guide": ("#78828c", "none"),
    "capacity": ("#23794a", "#e1f1e7"),
    "demand": ("#1d55b0", "#1d55b0"),
    "problem": ("#c62f2a", "#c62f2a"),
    "series1": ("#0072b2", "#0072b2"),
    "series2": ("#d9822b", "#d9822b"),
    "series3": ("#8a56a8", "#8a56a8"),
    "series4": ("#11998e", "#11998e"),
}


class _Box(NamedTuple):
    left: float
    low: float
    right: float
    high: float


class _Scale(NamedTuple):
    """From a panel's units to the page."""

    x0: float
    y0: float
    kx: float
    ky: float

    def __call__(self, point: Point) -> Point:
        return self.x0 + point[0] * self.kx, self.y0 + point[1] * self.ky


def figure_svg(figure: Figure, lang: Lang) -> str:
    """Empty if there is nothing to draw. Points that are not finite are left out."""
    panels = [panel for panel in map(_finite, figure.panels) if panel.marks]
    if not panels:
        return ""
    shares = [_share(panel) for panel in panels]
    height = _HEIGHT
    if not any(map(_is_chart, panels)):
        needed = [(WIDTH * share / sum(shares) - 40) / _aspect(p) + 44 for p, share in zip(panels, shares, strict=True)]
        height = round(min(_HEIGHT - 30, max(70, *needed)))
    body: list[str] = []
    left = max(0.0, (WIDTH - sum(shares) * 330) / 2)
    for panel, share in zip(panels, shares, strict=True):
        width = min(330 * share, WIDTH * share / sum(shares))
        body += (_chart if _is_chart(panel) else _drawing)(panel, _Box(left, 0, left + width, height), lang)
        left += width
    legend, rows = _legend([mark for panel in panels for mark in panel.marks], height, lang)
    height += 18 * rows + 4
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}" width="{WIDTH}" height="{height}" '
        f'font-family="Libertinus Serif" font-size="{_FONT}" stroke-linejoin="round" stroke-linecap="round">'
        f"{''.join(body)}{legend}</svg>"
    )


def _finite(panel: Panel) -> Panel:
    marks = (replace(m, points=[p for p in m.points if math.isfinite(p[0] + p[1] + m.radius)]) for m in panel.marks)
    return replace(panel, marks=[mark for mark in marks if mark.points])


def _is_chart(panel: Panel) -> bool:
    return bool(panel.x_label or panel.y_label)


def _bounds(panel: Panel) -> _Box:
    xs = [p[0] + side * mark.radius for mark in panel.marks for p in mark.points for side in (-1, 1)]
    ys = [p[1] + side * mark.radius for mark in panel.marks for p in mark.points for side in (-1, 1)]
    return _Box(min(xs), min(ys), max(xs), max(ys))


def _aspect(panel: Panel) -> float:
    box = _bounds(panel)
    return min(50.0, max(0.02, (box.right - box.left) / ((box.high - box.low) or 1e-9)))


def _share(panel: Panel) -> float:
    return 1.5 if _is_chart(panel) else min(2.1, max(0.9, _aspect(panel)))


def _drawing(panel: Panel, frame: _Box, lang: Lang) -> Iterator[str]:
    box = _bounds(panel)
    across, down = frame.right - frame.left - 40, frame.high - 44
    k = min(across / ((box.right - box.left) or 1e-9), down / ((box.high - box.low) or 1e-9))
    ky = k if panel.y_down else -k
    x0 = (frame.left + frame.right - (box.left + box.right) * k) / 2
    yield from _marks(panel.marks, _Scale(x0, (frame.high - (box.low + box.high) * ky) / 2, k, ky), frame, lang)


def _ticks(low: float, high: float, most: float) -> list[float]:
    """Round values that enclose the range."""
    if high - low <= 1e-9 * max(abs(low), abs(high)):
        low, high = min(0.0, low), max(0.0, high) if low else 1.0
    power = 10.0 ** math.floor(math.log10((high - low) / most))
    step = next(n * power for n in (1, 2, 5, 10, 20) if (high - low) / (n * power) <= most)
    return [n * step for n in range(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9) + 1)]


def _chart(panel: Panel, frame: _Box, lang: Lang) -> Iterator[str]:
    box = _bounds(panel)
    ys = _ticks(box.low, box.high, 7)
    margin = 28 + _LETTER * max(len(format_number(y)) for y in ys)
    plot = _Box(frame.left + margin, 10, frame.right - 16, frame.high - 40)
    xs = _ticks(box.left, box.right, max(2.0, (plot.right - plot.left) / 55))
    kx, ky = (plot.right - plot.left) / (xs[-1] - xs[0]), (plot.high - plot.low) / (ys[-1] - ys[0])
    y0 = plot.low - ys[0] * ky if panel.y_down else plot.high + ys[0] * ky
    scale = _Scale(plot.left - xs[0] * kx, y0, kx, ky if panel.y_down else -ky)
    for x in xs:
        at = scale((x, 0))[0]
        yield _grid(f"M{at:.1f} {plot.low}V{plot.high}", x == 0)
        yield _text((at, plot.high + 15), format_number(x, lang))
    for y in ys:
        at = scale((0, y))[1]
        yield _grid(f"M{plot.left:.1f} {at:.1f}H{plot.right:.1f}", y == 0)
        yield _text((plot.left - 5, at + 4), format_number(y, lang), "end")
    if panel.x_label:
        yield _text(((plot.left + plot.right) / 2, plot.high + 32), panel.x_label(lang))
    if panel.y_label:
        turned = f"translate({frame.left + 14:.1f} {(plot.low + plot.high) / 2:.1f}) rotate(-90)"
        yield f'<g transform="{turned}">{_text((0, 0), panel.y_label(lang))}</g>'
    yield from _marks(panel.marks, scale, plot, lang)


def _grid(path: str, is_axis: bool) -> str:
    return f'<path d="{path}" stroke="{"#78828c" if is_axis else "#dde1e5"}" stroke-width="0.8"/>'


def _text(at: Point, text: str, anchor: str = "middle", colour: str = _INK) -> str:
    text = escape(words.printable(words.typeset_units(text)), quote=False)
    return f'<text x="{at[0]:.1f}" y="{at[1]:.1f}" text-anchor="{anchor}" fill="{colour}">{text}</text>'


def _marks(marks: Sequence[Mark], scale: _Scale, frame: _Box, lang: Lang) -> Iterator[str]:
    """Texts go on top, inside the frame, and step aside from one another."""
    for mark in marks:
        if mark.shape != "text":
            yield _shape(mark, [scale(point) for point in mark.points], mark.radius * scale.kx)
    taken: list[tuple[float, float, float]] = []
    for mark in marks:
        if mark.shape != "text" or not mark.label:
            continue
        text = mark.label(lang)
        half = len(text) * _LETTER / 2
        for x, y in (scale(point) for point in mark.points):
            x = max(frame.left + half, min(x, frame.right - half))
            for shift in (0, _FONT, -_FONT, 2 * _FONT):
                if all(abs(x - a) > half + other or abs(y + shift - b) >= _FONT - 1 for a, b, other in taken):
                    y += shift
                    break
            taken.append((x, y, half))
            yield _text((x, y + 4), text, colour=_INK if mark.style in ("guide", "concrete") else _PAINT[mark.style][0])


def _shape(mark: Mark, points: Sequence[Point], radius: float) -> str:
    stroke, fill = _PAINT[mark.style]
    width = 1.8 if mark.shape == "line" and mark.style not in ("guide", "concrete", "soil") else 1.1
    paint = f'stroke="{stroke}" stroke-width="{width}"' + ' stroke-dasharray="5 4"' * mark.dashed
    if mark.shape in ("circle", "dot"):
        size = 3.2 if mark.shape == "dot" else max(radius, 1.2)
        fill = stroke if mark.shape == "dot" else "none" if mark.dashed else fill
        faint = ' fill-opacity="0.25"' * (fill == stroke and size > 12)
        circles = "".join(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{size:.1f}"/>' for x, y in points)
        return f'<g {paint} fill="{fill}"{faint}>{circles}</g>'
    path = "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in points)
    if mark.shape == "line":
        return f'<path d="{path}" {paint} fill="none"/>'
    opacity = 0.22 if fill == stroke else 0.6 if mark.style == "capacity" else 1
    return f'<path d="{path}Z" {paint} fill="{fill}" fill-opacity="{opacity}"/>'


def _legend(marks: Sequence[Mark], top: float, lang: Lang) -> tuple[str, int]:
    """The entries in centred rows, and how many rows they take."""
    entries = {(mark.label(lang), mark.style): mark for mark in marks if mark.label and mark.shape != "text"}
    rows: list[list[tuple[str, Mark, float]]] = []
    for (label, _), mark in entries.items():
        width = 40 + len(label) * _LETTER
        if not rows or sum(entry[2] for entry in rows[-1]) + width > WIDTH:
            rows.append([])
        rows[-1].append((label, mark, width))
    drawn = []
    for number, row in enumerate(rows):
        x, y = max(0.0, (WIDTH - sum(entry[2] for entry in row)) / 2), top + 10 + 18 * number
        for label, mark, width in row:
            swatch = {
                "line": [(x + 2, y), (x + 20, y)],
                "polygon": [(x + 3, y - 5), (x + 19, y - 5), (x + 19, y + 5), (x + 3, y + 5)],
            }
            drawn += [_shape(mark, swatch.get(mark.shape, [(x + 14, y)]), 4), _text((x + 25, y + 4), label, "start")]
            x += width
    return "".join(drawn), len(rows)
