"""Reads the attributes of many entities at once, straight from the file's text.

A building has a million entities that describe its bars, and asking IfcOpenShell for them one by
one takes longer than all the rest of a check. IfcOpenShell has already accepted the file; this
only finds where each entity stands and cuts columns out of the text.

An entity is known by its row. Nothing here raises on a malformed entity: a reference that leads
nowhere is the row MISSING, and a number that is not one is NaN.
"""

from __future__ import annotations

import io
import warnings
from collections.abc import Sequence
from mmap import mmap
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from nbrcheck.geometry.bars.arrays import Flags, Floats, Ints, ranges, starts_of, where

#: The rows of an attribute left empty, and of a reference to an entity that the file lacks.
NULL, MISSING = 0, 1

_Bytes = NDArray[np.uint8]
_BLOCK = 1 << 18
_PAD = b" " * 64
_MARKS = bytes(character in b"(),'" for character in range(256))
_APART = bytes.maketrans(b"(),", b"   ")


class Census(NamedTuple):
    """How many entities a reading of a file finds, and the sum of their ids."""

    size: int
    total: int

    @classmethod
    def of(cls, ids: Sequence[int]) -> Census:
        return cls(len(ids), sum(ids))


class Step:
    def __init__(self, written: bytes | mmap) -> None:
        self._text = text = _compact(written)
        self._bytes = data = np.frombuffer(text, dtype=np.uint8)
        ends = _find(data, ";")
        ends = ends[np.searchsorted(_find(data, "'"), ends) % 2 == 0]
        entity = where(data[ends[:-1] + 1] == ord("#"))
        ids, after = _integers(data, ends[entity] + 2)
        order = np.argsort(ids, kind="stable")
        nowhere = np.full(2, len(text) - len(_PAD))
        #: The STEP id of each row.
        self.ids: Ints = np.concatenate([[-2, -1], ids[order]])
        self._starts = np.concatenate([nowhere, after[order] + 1])
        self._ends = np.concatenate([nowhere, ends[entity + 1][order]])
        self._tags = self._window(self._starts + 3, 8).view(np.uint64)[:, 0]

    def census(self) -> Census:
        return Census(len(self.ids) - 2, int(self.ids[2:].sum()))

    def _window(self, starts: Ints, width: int) -> _Bytes:
        """In capitals, as far as letters go."""
        return np.lib.stride_tricks.sliding_window_view(self._bytes, width)[starts] & np.uint8(0xDF)

    def is_a(self, rows: Ints, *names: str) -> Flags:
        """Whether each is of exactly one of these classes."""
        found = np.zeros(len(rows), dtype=bool)
        tags = self._tags[rows]
        for name in names:
            word = bytes(character & 0xDF for character in f"{name}(".encode())
            mask = np.frombuffer((b"\xff" * len(word[3:11])).ljust(8, b"\0"), dtype=np.uint64)
            likely = where(tags & mask == np.frombuffer(word[3:11].ljust(8, b"\0"), dtype=np.uint64))
            found[likely] |= self._window(self._starts[rows[likely]], len(word)).view(f"S{len(word)}")[:, 0] == word
        return found

    def all(self, *names: str) -> Ints:
        return where(self.is_a(np.arange(len(self.ids)), *names))

    def rows(self, ids: Ints) -> Ints:
        rows = np.searchsorted(self.ids, ids).clip(max=len(self.ids) - 1)
        return np.where(self.ids[rows] == ids, rows, MISSING)

    def texts(self, rows: Ints, skip: int = 0) -> list[bytes]:
        """From the class name, less `skip` characters, to the closing bracket, with no white space."""
        return _cut(self._text, self._starts[rows] + skip, self._ends[rows])

    def words(self, rows: Ints, skip: int | Ints) -> tuple[list[bytes], Ints]:
        """The different `texts`, and which of them each row has."""
        return _distinct(self._text, self._starts[rows] + skip, self._ends[rows])

    def first_refs(self, rows: Ints, name: str) -> tuple[Ints, Ints]:
        """Of entities of class `name`: the row that the first attribute refers to, and the `skip` to the second."""
        starts = self._starts[rows] + len(name) + 1
        ids, after = _integers(self._bytes, starts + 1)
        is_ref = (self._bytes[starts] == ord("#")) & (self._bytes[after] == ord(",")) & (after > starts + 1)
        return np.where(is_ref, self.rows(ids), MISSING), after + 1 - self._starts[rows]

    def table(self, rows: Ints) -> Table:
        return Table(self, rows)

    def triples(self, rows: Ints, name: str) -> Floats:
        """The coordinates of points or directions of class `name`; NaN for any other row."""
        different, back = np.unique(rows, return_inverse=True)
        right = where(self.is_a(different, name))
        values, counts = numbers(self.texts(different[right], len(name)))
        found = np.full((len(different), 3), np.nan)
        for size in (2, 3):
            these = counts == size
            found[right[these]] = 0.0
            found[right[these], :size] = values[np.repeat(these, counts)].reshape(-1, size)
        return found[back]


class Table:
    """The attributes of some entities. Each method takes an attribute's position and answers for every entity."""

    def __init__(self, step: Step, rows: Ints) -> None:
        self._step = step
        different, self._back = np.unique(rows, return_inverse=True)
        texts = step.texts(different)
        self._text = b"".join([*texts, _PAD])
        self._bytes = np.frombuffer(self._text, dtype=np.uint8)
        starts = starts_of(np.fromiter(map(len, texts), np.intp, len(texts)))
        marks = where(np.frombuffer(self._text.translate(_MARKS), dtype=bool))
        signs = self._bytes[marks]
        quotes = signs == ord("'")
        if quotes.any():
            plain = ~(quotes | np.logical_xor.accumulate(quotes))
            marks, signs = marks[plain], signs[plain]
        opens, closes = signs == ord("("), signs == ord(")")
        depth = np.cumsum(opens.view(np.int8) - closes.view(np.int8), dtype=np.int32)
        firsts = np.searchsorted(marks, starts)
        depth -= np.repeat(np.append(0, depth)[firsts], np.diff(firsts, append=len(marks)))
        self._fences = np.append(marks[depth + closes == 1], [0, 0])
        self._first = np.searchsorted(self._fences[:-2], starts)
        self._count = np.diff(self._first, append=len(self._fences) - 2) - 1

    def _span(self, attribute: int) -> tuple[Ints, Ints]:
        held = attribute < self._count
        at = np.where(held, self._first + attribute, 0)
        blank = len(self._text) - len(_PAD)
        return np.where(held, self._fences[at] + 1, blank), np.where(held, self._fences[at + 1], blank)

    def ref(self, attribute: int) -> Ints:
        starts = self._span(attribute)[0]
        sign = self._bytes[starts]
        rows = self._step.rows(_integers(self._bytes, starts + 1)[0])
        return np.where(sign == ord("#"), rows, np.where(sign == ord("$"), NULL, MISSING))[self._back]

    def refs(self, attribute: int) -> tuple[Ints, Ints]:
        """Every reference within the attribute: the place of the entity that makes it, and the row referred to."""
        marks = _find(self._bytes, "#")
        first, last = (np.searchsorted(marks, at)[self._back] for at in self._span(attribute))
        owner, mark = ranges(first, last - first)
        return owner, self._step.rows(_integers(self._bytes, marks[mark] + 1)[0])

    def texts(self, attribute: int) -> list[bytes]:
        starts, ends = self._span(attribute)
        return _cut(self._text, starts[self._back], ends[self._back])

    def words(self, attribute: int) -> tuple[list[bytes], Ints]:
        """The different texts of the attribute, and which of them each entity has."""
        words, which = _distinct(self._text, *self._span(attribute))
        return words, which[self._back]

    def number(self, attribute: int) -> Floats:
        words, which = self.words(attribute)
        return np.array([number(word) for word in words], dtype=np.float64)[which]

    def is_false(self, attribute: int) -> Flags:
        flags: Flags = self._bytes[self._span(attribute)[0] + 1] & 0xDF == ord("F")
        return flags[self._back]


def _distinct(text: bytes, starts: Ints, ends: Ints) -> tuple[list[bytes], Ints]:
    """The different stretches of the text, and which of them each is."""
    if len(starts) and (ends - starts == 1).all() and (np.frombuffer(text, dtype=np.uint8)[starts] == ord("$")).all():
        return [b"$"], np.zeros(len(starts), dtype=np.intp)
    places: dict[bytes, int] = {}
    which = [places.setdefault(text[a:b], len(places)) for a, b in zip(starts.tolist(), ends.tolist(), strict=True)]
    return list(places), np.array(which, dtype=np.intp)


def number(text: bytes) -> float:
    try:
        return float(text)
    except ValueError:
        return np.nan


def numbers(texts: list[bytes]) -> tuple[Floats, Ints]:
    """The numbers in bracketed lists, laid end to end, and how many each text holds."""
    counts = np.array([text.count(b",") + 1 for text in texts], dtype=np.intp)
    parts = [np.zeros(0)]
    for at in range(0, len(texts), 2000):
        text = b",".join(texts[at : at + 2000])
        with warnings.catch_warnings(action="error"):
            try:
                values = np.fromstring(text.translate(_APART), sep=" ")
            except (ValueError, DeprecationWarning):
                values = parts[0]
        if len(values) != counts[at : at + 2000].sum():
            values = np.array([number(word.strip(b"()")) for word in text.split(b",")])
        parts.append(values)
    return np.concatenate(parts), counts


def _cut(text: bytes, starts: Ints, ends: Ints) -> list[bytes]:
    return [text[start:end] for start, end in zip(starts.tolist(), ends.tolist(), strict=True)]


def _compact(text: bytes | mmap) -> bytes:
    """The file without comments or white space, even that within strings."""
    kept, start, seen = [], 0, 0
    view = memoryview(text)
    while (at := _comment(text, seen)) >= 0:
        if text[seen:at].count(b"'") % 2:
            seen = text.find(b"'", at) + 1 or len(text)
        else:
            kept.append(view[start:at])
            start = seen = end + 2 if (end := text.find(b"*/", at + 2)) >= 0 else len(text)
    kept.append(view[start:])
    compact = io.BytesIO()
    for part in kept:
        for at in range(0, len(part), _BLOCK):
            block = bytes(part[at : at + _BLOCK])
            compact.write(block.replace(b"\n", b"").replace(b"\r", b"").replace(b" ", b"").replace(b"\t", b""))
    compact.write(_PAD)
    return compact.getvalue()


def _comment(text: bytes | mmap, start: int) -> int:
    """Where the next `/*` is. One character is found far quicker than two."""
    while (start := text.find(b"*", start + 1)) >= 0 and text[start - 1] != ord("/"):
        pass
    return start - 1 if start >= 0 else -1


def _find(data: _Bytes, character: str) -> Ints:
    return np.concatenate([where(data[at : at + _BLOCK] == ord(character)) + at for at in range(0, len(data), _BLOCK)])


def _integers(data: _Bytes, starts: Ints) -> tuple[Ints, Ints]:
    """The whole number written at each place, and the place after it."""
    values, at = np.zeros(len(starts), dtype=np.intp), starts.copy()
    for _ in range(18):
        digit = data[at] - np.uint8(ord("0"))
        going = digit < 10
        if not going.any():
            break
        values *= going * np.uint8(9) + np.uint8(1)
        values += digit * going
        at += going
    return values, at
