"""Zip archives that hold no clock, so that the same result gives the same bytes."""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Iterable

#: Unix modes, and the MS-DOS bit of a folder.
_FILE, _FOLDER = 0o644 << 16, 0o40755 << 16 | 0x10
_STAMP = re.compile(rb"<dcterms:(created|modified)\b.*?</dcterms:\1>")


def packed(files: Iterable[tuple[str, bytes]]) -> bytes:
    """A name that ends in a slash is a folder."""
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, data in files:
            entry = zipfile.ZipInfo(name)
            entry.create_system, entry.external_attr = 3, _FOLDER if entry.is_dir() else _FILE
            archive.writestr(entry, data, zipfile.ZIP_STORED if entry.is_dir() else zipfile.ZIP_DEFLATED)
    return content.getvalue()


def repacked(workbook: bytes) -> bytes:
    with zipfile.ZipFile(io.BytesIO(workbook)) as archive:
        files = [(name, archive.read(name)) for name in archive.namelist()]
    return packed((name, _STAMP.sub(b"", data) if name == "docProps/core.xml" else data) for name, data in files)
