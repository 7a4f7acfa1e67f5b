"""Zip archives that hold no clock, so that the same result gives the same bytes."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Iterable

#: Unix modes, and the MS-DOS bit of a folder.
_FILE, _FOLDER = 0o644 << 16, 0o40755 << 16 | 0x10
#: From this size on, speed matters more than the last tenth of compression.
_LARGE = 1 << 20


def packed(files: Iterable[tuple[str, bytes]]) -> bytes:
    """A name that ends in a slash is a folder."""
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, data in files:
            entry = zipfile.ZipInfo(name)
            entry.create_system, entry.external_attr = 3, _FOLDER if entry.is_dir() else _FILE
            method = zipfile.ZIP_STORED if entry.is_dir() else zipfile.ZIP_DEFLATED
            archive.writestr(entry, data, method, 1 if len(data) > _LARGE else None)
    return content.getvalue()
