"""Pictures of the model, as SVG: where an item's elements are, and the bars that a finding names."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from nbrcheck.checks.result import Finding
from nbrcheck.model.drawn import Shape
from nbrcheck.reports import words
from nbrcheck.reports.solids import Points, Solids, box_of

WIDTH, HEIGHT = 640, 420
#: The camera's right, its up, and the way that it looks.
FORWARD = np.array([0.5, 0.7, -0.45]) / np.linalg.norm([0.5, 0.7, -0.45])
RIGHT = np.cross(FORWARD, [0, 0, 1]) / np.linalg.norm(np.cross(FORWARD, [0, 0, 1]))
UP = np.cross(RIGHT, FORWARD)
_LIGHT = np.array([-0.25, -0.55, 0.8])
_MOST_SOLIDS, _MOST_TRIANGLES, _MOST_BARS = 700, 2000, 600
#: How much of a long member is shown round the place of a finding. Metres.
_REACH = 0.8


class _View:
    """A parallel projection that fits a box."""

    def __init__(self, box: Points) -> None:
        self.centre = box.mean(axis=0)
        half = (box[1] - box[0]) / 2
        self.scale = 0.46 * min(WIDTH / max(half @ np.abs(RIGHT), 0.1), HEIGHT / max(half @ np.abs(UP), 0.1))

    def flat(self, points: Points) -> Points:
        return np.asarray((points - self.centre) @ np.array([RIGHT, -UP]).T * self.scale + (WIDTH / 2, HEIGHT / 2))

    def path(self, points: Points) -> str:
        return "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in self.flat(points).clip(-1e4, 1e4).tolist())

    def faces(self, shape: Shape, colour: str, opacity: float) -> Iterator[str]:
        """Those that face the camera, a path for each shade."""
        corners = shape.vertices[shape.triangles[:_MOST_TRIANGLES]]
        normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
        normals /= np.linalg.norm(normals, axis=1, keepdims=True).clip(min=1e-12)
        front = normals @ FORWARD < -1e-6
        shades = (0.62 + 0.38 * (normals @ _LIGHT).clip(0, 1)).round(1)
        for shade in np.unique(shades[front]).tolist():
            paint = "#" + "".join(f"{round(int(colour[n : n + 2], 16) * shade):02x}" for n in (1, 3, 5))
            path = "".join(self.path(triangle) + "Z" for triangle in corners[front & (shades == shade)])
            yield f'<path d="{path}" fill="{paint}" fill-opacity="{opacity}"/>'


def _svg(body: Sequence[str]) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" width="{WIDTH}" height="{HEIGHT}">'
        f'<rect width="{WIDTH}" height="{HEIGHT}" fill="#f6f7f9"/>{"".join(body)}</svg>'
    )


def frame_of(solids: Solids, elements: Sequence[str]) -> Points | None:
    """The box round some elements, with enough of their surroundings to tell where they are."""
    box = solids.box(elements)
    if box is None:
        return None
    whole = box_of([solids.whole, box])
    return np.array([np.maximum(box[0] - 4, whole[0]), np.minimum(box[1] + 4, whole[1])])


def where_picture(solids: Solids, elements: Sequence[str], status: str) -> str:
    frame = frame_of(solids, elements)
    if frame is None:
        return ""
    view, chosen = _View(frame), [name for name in elements if name in solids.boxes][:_MOST_SOLIDS]
    names = sorted(solids.boxes.keys() - set(chosen))
    centres = np.array([solids.boxes[name].mean(axis=0) for name in names]).reshape(-1, 3)
    nearest = np.argsort(np.linalg.norm(centres - view.centre, axis=1), kind="stable")[:_MOST_SOLIDS]
    body = [face for n in nearest.tolist() for face in view.faces(solids.shapes[names[n]], "#a9b2bd", 0.22)]
    for name in sorted(chosen, key=lambda name: -float(solids.boxes[name].mean(axis=0) @ FORWARD)):
        body += view.faces(solids.shapes[name], words.COLOURS[status], 0.9)
        if not len(solids.shapes[name].triangles):
            body += [
                _bar(view, bar.points, bar.diameter, words.COLOURS[status]) for bar in solids.bars_in(name)[:_MOST_BARS]
            ]
    return _svg(body)


def bars_picture(solids: Solids, finding: Finding) -> str:
    named, box = solids.bars_of(finding), solids.boxes.get(finding.element)
    if not named or box is None:
        return ""
    if finding.point:
        point = np.array(finding.point)
        box = box_of([np.array([point - _REACH, point + _REACH]).clip(box[0] - 0.2, box[1] + 0.2), point[None]])
    view = _View(box)
    body = list(view.faces(solids.shapes[finding.element], "#a9b2bd", 0.3))
    body += [_bar(view, bar.points, bar.diameter, "#66717e") for bar in solids.bars_in(finding.element)[:_MOST_BARS]]
    body += [_bar(view, bar.points, bar.diameter, words.COLOURS[finding.status]) for bar in named[:_MOST_BARS]]
    if finding.point:
        x, y = view.flat(np.array([finding.point]))[0]
        body.append(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="16" fill="none" stroke="#1d55b0" stroke-width="2.5"/>')
    return _svg(body)


def _bar(view: _View, points: Points, diameter: float, colour: str) -> str:
    width = max(diameter * view.scale, 0.8)
    stroke = f'stroke="{colour}" stroke-width="{width:.1f}" stroke-linejoin="round"'
    return f'<path d="{view.path(points)}" fill="none" {stroke}/>'


def as_png(svg: str) -> bytes:
    import typst

    source = b'#set page(width: auto, height: auto, margin: 0pt)\n#image(bytes(sys.inputs.svg), format: "svg")'
    picture: bytes = typst.compile(source, format="png", ppi=96, sys_inputs={"svg": svg}, ignore_system_fonts=True)
    return picture
