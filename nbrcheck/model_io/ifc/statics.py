"""The forces along a straight member, from the results at its ends and the loads between them.

All is in the member's analysis axes, with x along it. A wrench is a force and a moment, six numbers.
IFC does not say which way results are signed, and exporters mislabel their axes: the reading that
is taken is the one under which the members of the file are in equilibrium.
"""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field, replace
from itertools import product
from typing import NamedTuple

import numpy as np

from nbrcheck.geometry.mesh import Points, cross

_ALONG = np.array([1.0, 0.0, 0.0])
#: An imbalance below this share of the forces is rounding.
_BALANCED = 0.005
_DIVISIONS = 4
_SEARCH = 400


class Load(NamedTuple):
    """A force per metre that varies straight from `start` to `end`; where these are equal, a point load."""

    start: float
    end: float
    first: Points
    last: Points


class Reading(NamedTuple):
    """`signs` takes the first sample, and every later one, to the wrench on the face that looks along x."""

    as_labelled: bool
    signs: tuple[int, int]


_END_FORCES = (-1, 1)
_READINGS = [Reading(*pair) for pair in product((True, False), (_END_FORCES, (1, 1), (-1, -1)))]


@dataclass
class Span:
    """One member under one load case or combination. `axes` holds its x, y and z in the world, as rows."""

    length: float
    axes: Points
    places: list[float]
    samples: Points
    is_global: bool
    loads: list[Load] = field(default_factory=list)

    def wrenches(self, reading: Reading) -> Points:
        samples = self.samples
        if self.is_global and reading.as_labelled:
            samples = (samples.reshape(-1, 2, 3) @ self.axes.T).reshape(-1, 6)
        signs: Points = np.array([reading.signs[0], *[reading.signs[1]] * (len(samples) - 1)])
        return samples * signs[:, None]

    def at(self, places: Points, first: Points) -> Points:
        """The wrench at each place, given that of the first sample."""
        origin = self.places[0]
        force = np.tile(first[:3], (len(places), 1))
        lever = force * (places - origin)[:, None]
        for start, end, low, high in self.loads:
            run = np.clip(places - start, 0, end - start)[:, None]
            if end > start:
                slope = (high - low) / (end - start)
                total, about_start = low * run + slope * run**2 / 2, low * run**2 / 2 + slope * run**3 / 3
            else:
                total, about_start = low * (places > start)[:, None], 0 * run
            force = force - total
            lever = lever - (total * (places - start)[:, None] - about_start)
        return np.hstack([force, first[3:] - cross(_ALONG, lever)])

    def _imbalance(self, wrenches: Points) -> tuple[Points, float]:
        """What the last sample lacks, with moments divided by the length, and how much would be rounding."""
        scale = np.repeat([1, 1 / (self.places[-1] - self.places[0])], 3)
        expected = self.at(np.array(self.places[-1:]), wrenches[0])[0]
        return (expected - wrenches[-1]) * scale, _BALANCED * float(np.abs(wrenches * scale).max())

    def balanced(self, reading: Reading) -> Span | None:
        """Itself if it is in equilibrium, or with the weight that makes it so; otherwise None."""
        wrenches = self.wrenches(reading)
        lack, rounding = self._imbalance(wrenches)
        if np.abs(lack).max() <= rounding:
            return self
        down, start, end = -self.axes[:, 2], self.places[0], self.places[-1]
        weight = max(0.0, float(lack[:3] @ down)) * down / (end - start)
        heavier = replace(self, loads=[*self.loads, Load(start, end, weight, weight)])
        return heavier if np.abs(heavier._imbalance(wrenches)[0]).max() <= rounding else None

    def bounded(self, reading: Reading) -> Span:
        """With the loads that the file leaves out put at one point, which bends it more than any spread of them."""
        lack, rounding = self._imbalance(self.wrenches(reading))
        start, end, loads = self.places[0], self.places[-1], list(self.loads)
        for axis, moment in ((1, -lack[5]), (2, lack[4])):
            if abs(lack[axis]) > rounding:
                place = end - (end - start) * min(1.0, max(0.0, moment / lack[axis]))
                load = np.eye(3)[axis] * lack[axis]
                loads.append(Load(place, place, load, load))
        return replace(self, loads=loads)

    def sections(self, reading: Reading) -> list[tuple[float, Points]]:
        """Its samples; where these are only its ends, also the sections between that could govern."""
        wrenches = self.wrenches(reading)
        found = dict(zip(self.places, wrenches, strict=True)) if len(self.places) == 2 else {}
        if not found or not self.loads:
            return list(zip(self.places, wrenches, strict=True))
        start, end = self.places
        fine = np.unique([*np.linspace(start, end, _SEARCH + 1), *(load.start for load in self.loads)])
        moments = self.at(fine, wrenches[0])[:, 4:]
        bent = np.ptp(moments, axis=0) > 1e-6 * np.abs(wrenches).max()
        peaks = fine[np.concatenate([moments.argmax(axis=0)[bent], moments.argmin(axis=0)[bent]])]
        places = np.array([*np.linspace(start, end, _DIVISIONS + 1), *peaks])
        places = np.unique(places[(places > start + 1e-3) & (places < end - 1e-3)].round(6))
        found.update(zip(places.tolist(), self.at(places, wrenches[0]), strict=True))
        return sorted(found.items(), key=lambda item: item[0])


def reading_of(spans: list[Span]) -> Reading | None:
    """The one under which most members balance; None if equilibrium does not tell compression from tension."""
    votes: Counter[Reading] = Counter()
    for span in spans[:: max(1, len(spans) // 300)]:
        if span.samples.any():
            allowed = (r for r in _READINGS if len(span.places) == 2 or r.signs != _END_FORCES)
            for reading in allowed:
                if balanced := span.balanced(reading):
                    # The less weight it takes to balance, the likelier the reading.
                    added = sum(np.abs(load.first).sum() for load in balanced.loads[len(span.loads) :]) * span.length
                    votes[reading] += 200 - round(100 * min(1, added / (np.abs(span.samples[:, :3]).sum() or 1)))
    best = [reading for reading in _READINGS if votes and votes[reading] == max(votes.values())]
    if not best or any(reading.signs != best[0].signs for reading in best):
        return None
    return best[0]
