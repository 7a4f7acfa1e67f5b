"""Which members touch, and where: a spatial index in plan, then boxes in each member's own axes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Generic, NamedTuple, Protocol, TypeVar

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from nbrcheck.geometry.dimensions import LINEAR, Form
from nbrcheck.geometry.mesh import Points

#: Members nearer than this touch: exporters leave joints, grout and bearing pads open.
REACH = 0.03
#: Levels and faces nearer than this are one.
LEVEL = 0.02
#: Lean concrete may lie between a cap and the head of its pile.
_BLINDING = 0.11


class Contact(NamedTuple):
    """`other` as one member sees it: the ends of its box along that member's axes, from that member's centre."""

    other: int
    low: list[float]
    high: list[float]
    #: Whether the axes of the two are parallel, so that the box is a close fit.
    square: bool


class Placed(Protocol):
    """A member, or a piece of one, whose solid is `form` moved by `shift`."""

    kind: str
    form: Form | None
    shift: Points

    @property
    def bears(self) -> bool:
        """Whether it can carry others."""

    @property
    def on_ground(self) -> bool:
        """Whether it is a slab that lies on the ground."""

    @property
    def is_cast(self) -> bool:
        """Whether it is of concrete cast in place, and so one with its neighbours."""


@dataclass(eq=False)
class Standing:
    """All that is asked of a placed member, and nothing else of it."""

    kind: str
    form: Form | None
    shift: Points
    bears: bool
    on_ground: bool
    is_cast: bool

    def is_like(self, other: Placed) -> bool:
        said = self.kind, self.bears, self.on_ground, self.is_cast
        is_same_solid = self.form is other.form and self.shift is other.shift
        return is_same_solid and said == (other.kind, other.bears, other.on_ground, other.is_cast)


P_co = TypeVar("P_co", bound=Placed, covariant=True)


class Layout(Generic[P_co]):
    """The pieces that have a solid. Everything is indexed as `pieces` is."""

    def __init__(self, pieces: Sequence[P_co]) -> None:
        self.pieces = [piece for piece in pieces if piece.form]
        self.forms: list[Form] = [piece.form for piece in pieces if piece.form]
        self.contacts: list[list[Contact]] = [[] for _ in self.pieces]
        self._plans: dict[int, BaseGeometry] = {}
        self._keys: dict[int, bytes] = {}
        self._fills_plan = [
            form.is_box or (piece.kind in LINEAR and not form.is_curved and max(form.size[:2]) < 1.2)
            for piece, form in zip(self.pieces, self.forms, strict=True)
        ]
        shifts = np.array([piece.shift for piece in self.pieces]).reshape(-1, 3)
        axes = np.array([form.axes for form in self.forms]).reshape(-1, 3, 3)
        halves = np.array([form.size for form in self.forms]).reshape(-1, 3) / 2
        centres = np.array([form.origin for form in self.forms]).reshape(-1, 3) + shifts + axes[:, 2] * halves[:, 2:]
        bounds = np.array([form.bounds for form in self.forms]).reshape(-1, 2, 3) + shifts[:, None]
        self.axes, self.centres = axes, centres
        self.halves: list[list[float]] = halves.tolist()
        self.bottoms: list[float] = bounds[:, 0, 2].tolist()
        self.tops: list[float] = bounds[:, 1, 2].tolist()

        is_pile = np.array([piece.kind in ("pile", "caisson") for piece in self.pieces], dtype=bool)
        low, high = bounds[:, 0] - REACH / 2, bounds[:, 1] + REACH / 2
        high[is_pile, 2] += _BLINDING
        a, b = overlapping(low, high)
        offset = np.einsum("nij,nj->ni", axes[a], centres[b] - centres[a])
        cosines = np.abs(axes[a] @ axes[b].transpose(0, 2, 1))
        spread = np.einsum("nij,nj->ni", cosines, halves[b])
        reach = REACH + _BLINDING * (is_pile[a] | is_pile[b])[:, None] * np.abs(axes[a][:, :, 2])
        near = (np.abs(offset) <= halves[a] + spread + reach).all(axis=1)
        # Each pair is here twice, once from each side, and must be near from both.
        near &= near[np.lexsort((a, b))]
        rows = zip(
            a[near].tolist(),
            b[near].tolist(),
            (offset - spread)[near].tolist(),
            (offset + spread)[near].tolist(),
            (cosines.sum(axis=(1, 2)) < 3.01)[near].tolist(),
            strict=True,
        )
        for one, other, start, end, square in rows:
            self.contacts[one].append(Contact(other, start, end, square))

    def plan(self, n: int) -> BaseGeometry:
        """Its true outline in plan."""
        if n not in self._plans:
            self._plans[n] = shapely.transform(self.forms[n].plan, self.pieces[n].shift[:2].__add__)
        return self._plans[n]

    def plan_key(self, n: int) -> bytes:
        """The same for pieces of one shape that lie one above the other."""
        if n not in self._keys:
            self._keys[n] = (self.forms[n].mesh.vertices[:, :2] + self.pieces[n].shift[:2]).round(4).tobytes()
        return self._keys[n]

    def meet_in_plan(self, a: int, b: int) -> bool:
        """Of two in contact: whether their outlines touch, and not only their boxes."""
        if self._fills_plan[a] and self._fills_plan[b]:
            return True
        return bool(self.plan(a).distance(self.plan(b)) <= REACH)

    def overlap(self, n: int, contact: Contact, axis: int) -> float:
        """How far the two run together along one of the axes of `n`."""
        half = self.halves[n][axis]
        return min(half, contact.high[axis]) - max(-half, contact.low[axis])

    def seen_from(self, n: int, other: int) -> Contact:
        return next(contact for contact in self.contacts[n] if contact.other == other)


def overlapping(low: np.ndarray, high: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Pairs of different boxes that overlap, both ways round and sorted."""
    boxes = shapely.box(low[:, 0], low[:, 1], high[:, 0], high[:, 1])
    tree = shapely.STRtree(boxes)
    found = [np.zeros((2, 0), dtype=np.intp)]
    # A block at a time: in plan, every storey of a tower overlaps every other.
    for start in range(0, len(boxes), 500):
        a, b = tree.query(boxes[start : start + 500])
        a = a + start
        keep = (a != b) & (low[a, 2] <= high[b, 2]) & (low[b, 2] <= high[a, 2])
        found.append(np.array([a[keep], b[keep]]))
    a, b = np.concatenate(found, axis=1)
    order = np.lexsort((b, a))
    return a[order], b[order]
