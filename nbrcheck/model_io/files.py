"""Read a file's bytes and decode its text, whichever way it was saved."""

from __future__ import annotations

import codecs
import errno
import hashlib
import re
from pathlib import Path

from nbrcheck.model.errors import InputError, Problem
from nbrcheck.model.text import Text

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_OTHER_KINDS = {
    b"PK\x03\x04": Text("a zip archive or a workbook", "um arquivo zip ou uma pasta de trabalho"),
    b"%PDF": Text("a PDF", "um PDF"),
    b"\xd0\xcf\x11\xe0": Text("an old or protected Office file", "um arquivo antigo ou protegido do Office"),
    b"ISO-10303-21": Text("an IFC model", "um modelo IFC"),
}
_REASONS = {
    **dict.fromkeys((errno.EACCES, errno.EPERM), "sem permissão, ou aberto em outro programa"),
    **dict.fromkeys((errno.ENOENT, errno.ENOTDIR), "a pasta não existe"),
    **dict.fromkeys((errno.EINVAL, errno.ENAMETOOLONG), "nome inválido ou longo demais"),
    errno.ENOSPC: "o disco está cheio",
    errno.EROFS: "o disco é somente de leitura",
    errno.EIO: "falha no disco ou na rede",
}
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1f]")


def refuse(path: Path | str, en: str, pt: str, **values: object) -> InputError:
    """The error for a file that cannot be used at all."""
    return InputError(Problem(str(path), "", Text(en, pt).fill(**values)))


def reason(error: OSError) -> Text:
    """The system gives it in English alone."""
    said = error.strerror or str(error)
    return Text(said, _REASONS.get(error.errno or 0, f"erro do sistema: {said}"))


def unreadable(path: Path, error: OSError) -> InputError:
    if isinstance(error, FileNotFoundError):
        return refuse(path, "no such file", "arquivo não encontrado")
    return refuse(path, "cannot be read ({why})", "não pôde ser lido ({why})", why=reason(error))


def require_file(path: Path, limit: int | None = None) -> None:
    """Refuse what is absent, is not a regular file, or holds more than `limit` bytes."""
    try:
        size = path.stat().st_size
    except OSError as error:
        raise unreadable(path, error) from None
    except ValueError:
        raise refuse(path, "no such file", "arquivo não encontrado") from None
    if not path.is_file():
        raise refuse(path, "is a folder or a device, not a file", "é uma pasta ou um dispositivo, não um arquivo")
    if limit is not None and size > limit:
        raise refuse(path, "is larger than the limit of {n} MB", "é maior que o limite de {n} MB", n=limit >> 20)


def sha256(path: Path) -> str:
    try:
        # In large blocks: beside a busy thread, each one waits for its turn.
        digest, block = hashlib.sha256(), memoryview(bytearray(min(path.stat().st_size + 1, 16 << 20)))
        with path.open("rb") as file:
            while size := file.readinto(block):
                digest.update(block[:size])
        return digest.hexdigest()
    except OSError as error:
        raise unreadable(path, error) from None


def read_text(path: Path, limit: int) -> str:
    """The file's text, with its line ends as `\\n`."""
    require_file(path, limit)
    try:
        data = path.read_bytes()
    except OSError as error:
        raise unreadable(path, error) from None
    for start, kind in _OTHER_KINDS.items():
        if data.startswith(start):
            raise refuse(
                path, "is {kind}, not what its extension says", "é {kind}, e não o que a extensão diz", kind=kind
            )
    text = _decode(data)
    if text is None or _CONTROL.search(text := text.rstrip("\x1a\x00").lstrip("\ufeff")):
        raise refuse(
            path,
            "is not text in UTF-8, UTF-16 or Windows-1252, or is damaged",
            "não é texto em UTF-8, UTF-16 ou Windows-1252, ou está danificado",
        )
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _decode(data: bytes) -> str | None:
    encodings = [name for mark, name in _MARKS if data.startswith(mark)][:1]
    head = data[:2000]
    if not encodings and head.count(0) > len(head) // 4:
        encodings = ["utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"]
    for encoding in encodings or ("utf-8", "cp1252"):
        try:
            return data.decode(encoding)
        except UnicodeDecodeError:
            continue
    return None
