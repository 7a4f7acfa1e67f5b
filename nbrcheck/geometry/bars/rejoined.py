"""Bars that were exported in pieces, a straight or a bend at a time, made whole again."""

from __future__ import annotations

import numpy as np

from nbrcheck.geometry.bars.arrays import Floats, Ints, dot, least, norm, overlapping, total, unit, where
from nbrcheck.geometry.bars.centre_lines import Lines

#: Pieces meet within this share of their radius. Lapped bars lie twice the radius apart.
_MEET = 1.0
#: The cosines past which two pieces go straight on, and fold back as a bar and its copy do.
_STRAIGHT_ON, _FOLDED = 0.999, -0.85
#: A stated length may be taken over the outside of the bends, or be rounded.
_AGREES = 0.08


def find_chains(
    lines: Lines, radii: Floats, form: Ints, offset: Floats, mark: Ints, stated: Floats
) -> list[list[tuple[int, bool]]]:
    """Each bar that is in pieces: its pieces in order, with whether each runs backwards.

    Pieces have one `mark` (-1 for what is never a piece) and meet end to end. Two straight bars that merely butt are
    a fault, not one bar, so they are joined only if their `stated` length says that they are.
    """
    first, last = lines.starts, lines.starts + lines.counts - 1
    steps = norm(np.diff(lines.points, axis=0, prepend=0.0))
    steps[first] = 0.0
    length = total(lines.owner, steps, len(radii))
    is_open = (radii > 0) & (norm(lines.points[last] - lines.points[first]) > 0.3 * length)
    short = stated > (1 + _AGREES) * length[form]
    bar = where(is_open[form] & (mark >= 0) & (short | np.isnan(stated)))
    bar = bar[np.bincount(mark[bar])[mark[bar]] > 1]
    bar, side = np.repeat(bar, 2), np.tile([0, 1], len(bar))
    shape = form[bar]
    tip = np.where(side, last[shape], first[shape])
    points, radius = lines.points[tip] + offset[bar], radii[shape]
    reach = (_MEET / 2 * radius)[:, None]
    one, other = overlapping((points - reach, points + reach), (points - reach, points + reach))
    apart = (bar[one] != bar[other]) & (mark[bar[one]] == mark[bar[other]])
    one, other = one[apart], other[apart]
    if not len(one):
        return []
    outwards = unit(lines.points[tip] - lines.points[tip + 1 - 2 * side])
    onward, gap = -dot(outwards[one], outwards[other]), norm(points[one] - points[other])
    fits = (gap <= _MEET * radius[one]) & (np.abs(radius[one] - radius[other]) < 0.1 * radius[one]) & (onward > _FOLDED)
    fits &= (onward < _STRAIGHT_ON) | (short[bar[one]] & short[bar[other]])
    best = least(one, np.where(fits, gap, np.inf))
    partner = dict(zip(one[best].tolist(), other[best].tolist(), strict=True))
    partner = {end: met for end, met in partner.items() if partner.get(met) == end}
    chains = [[(int(bar[end]), bool(end % 2)) for end in chain] for chain in _followed(partner)]
    return [chain for chain in chains if not _too_long(chain, length[form], stated)]


def _followed(partner: dict[int, int]) -> list[list[int]]:
    """The ends by which each chain enters its pieces. A piece's ends are 2n and 2n + 1. Rings are taken last."""
    chains, seen = [], set()
    for end in sorted((end ^ 1 for end in partner), key=lambda end: (end in partner, end)):
        chain = []
        while end >= 0 and end // 2 not in seen:
            seen.add(end // 2)
            chain.append(end)
            end = partner.get(end ^ 1, -1)
        if len(chain) > 1:
            chains.append(chain)
    return chains


def _too_long(chain: list[tuple[int, bool]], lengths: Floats, stated: Floats) -> bool:
    pieces = [piece for piece, _ in chain]
    return bool(lengths[pieces].sum() > (1 + 2 * _AGREES) * stated[pieces[0]])


def chained_lines(lines: Lines, form: Ints, offset: Floats, chains: list[list[tuple[int, bool]]]) -> Lines:
    """The line of each chain, in place. Two pieces share the point where they meet."""
    piece, backwards = (np.array(column) for column in zip(*(link for chain in chains for link in chain), strict=True))
    chain = np.repeat(np.arange(len(chains)), [len(each) for each in chains])
    taken = lines.take(form[piece], backwards)
    placed = Lines.straight(taken.points + offset[piece][taken.owner], taken.counts)
    kept = np.ones(len(placed.points), dtype=bool)
    kept[placed.starts[1:][chain[1:] == chain[:-1]]] = False
    return placed.only(kept).joined(chain, len(chains)).tidied()
