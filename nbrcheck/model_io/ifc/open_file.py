"""Opens an IFC file however it was saved, or refuses it with the cause.

IfcOpenShell opens a truncated file without complaint, drops unescaped accents, and stops at a stray
backslash. So the bytes are looked at first, a block at a time, and a file that needs repair is
parsed from a repaired temporary copy.
"""

from __future__ import annotations

import codecs
import re
import tempfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from nbrcheck.model import input_limits
from nbrcheck.model.errors import InputError, Problem, quoted
from nbrcheck.model.text import Text
from nbrcheck.model_io.ifc.document import Document

_BLOCK = 1 << 20
#: Each released schema's name in a header, and the name under which IfcOpenShell holds it.
_SCHEMAS = {
    **dict.fromkeys(("IFC2X3", "IFC2X3_TC1"), "IFC2X3"),
    **dict.fromkeys(("IFC4", "IFC4_ADD1", "IFC4_ADD2", "IFC4_ADD2_TC1"), "IFC4"),
    **dict.fromkeys(("IFC4X3", "IFC4X3_TC1", "IFC4X3_ADD1", "IFC4X3_ADD2"), "IFC4X3_ADD2"),
}
_START = re.compile(r"(?:\s|/\*.*?\*/)*+ISO-10303-21\s*;", re.DOTALL)
_SCHEMA = re.compile(r"FILE_SCHEMA\s*\(\s*\(\s*'([^']*)'", re.IGNORECASE)
_END = re.compile(r"END-ISO-10303-21\s*;?(?:[\s\0\x1a]|/\*.*?\*/)*+\Z", re.DOTALL)
#: A valid escape, or else (in the group) a backslash that starts none.
_BACKSLASH = re.compile(
    r"\\(?:\\|X2\\(?:[0-9A-F]{4})+\\X0\\|X4\\(?:[0-9A-F]{8})+\\X0\\|X\\[0-9A-F]{2}|S\\.|P[A-I]\\|())", re.IGNORECASE
)
#: The escape of `§` holds an apostrophe, which some exporters double. One that ends an attribute closes its text.
_SECTION_SIGN = re.compile(r"\\\\|\\S\\\\|(\\S\\')(?:(?=(,\s*[$#(.*]|,'[^,)]|\)[;,)]))|'(?![,)]))?")
_NOT_ASCII = re.compile(r"[^\0-\x7f]+")
_OTHER_KINDS = {"%PDF": "PDF", "AC10": "DWG", "ÐÏ\x11à": "Revit/Office", "<": "XML", "{": "JSON"}


class _Refusal(Exception):
    def __init__(self, en: str, pt: str, **values: object) -> None:
        self.cause = Text(en, pt).fill(**values)


@contextmanager
def open_ifc(path: Path, with_text: Callable[[Path], None] = lambda _: None) -> Iterator[Document]:
    """The file, open for as long as the block lasts: entities are parsed from disk when first read.

    `with_text` is given the plain text's path before that is parsed.
    """
    with tempfile.TemporaryDirectory(prefix="nbrcheck-", ignore_cleanup_errors=True) as folder:
        try:
            text = _prepared(path, Path(folder))
            with_text(text)
            document = Document(path.name, text, *_parse(text))
        except _Refusal as refusal:
            raise InputError(Problem(path.name, "", refusal.cause)) from None
        except OSError as error:
            cause = Text("cannot be read ({why})", "não pôde ser lido ({why})").fill(why=error.strerror or error)
            raise InputError(Problem(path.name, "", cause)) from None
        try:
            yield document
        finally:
            document.close()


def _prepared(path: Path, folder: Path) -> Path:
    """The path of plain, whole, 7-bit STEP text: the user's own file if it is that already."""
    if path.stat().st_size > input_limits.MAX_IFC_BYTES:
        raise _too_large(input_limits.MAX_IFC_BYTES, Text("", ""))
    with path.open("rb") as stream:
        is_zip = stream.read(2) == b"PK"
    if is_zip:
        path = _unzipped(path, folder / "unzipped.ifc")
    encoding, head, tail = _ends(path)
    schema = _schema(head)
    if not _END.search(tail):
        raise _Refusal(
            "the file is truncated: it does not end with END-ISO-10303-21; export or copy it again",
            "o arquivo está truncado: não termina com END-ISO-10303-21; exporte-o ou copie-o de novo",
        )
    if encoding == "latin-1" and schema == _SCHEMAS[schema] and _is_clean(path):
        return path
    repaired = folder / "repaired.ifc"
    with repaired.open("w", encoding="ascii", newline="") as out:
        for number, block in enumerate(_blocks(path, encoding)):
            if number == 0:
                block = _SCHEMA.sub(f"FILE_SCHEMA(('{_SCHEMAS[schema]}'", block, count=1)
            out.write(_repaired(block, encoding == "latin-1"))
    return repaired


def _too_large(limit: int, when: Text) -> _Refusal:
    return _Refusal(
        "the file is too large{when}: the limit is {size} MB; export the structure alone, or in parts",
        "o arquivo é grande demais{when}: o limite é de {size} MB; exporte só a estrutura, ou em partes",
        when=when,
        size=limit / 2**20,
    )


def _unzipped(path: Path, target: Path) -> Path:
    try:
        with zipfile.ZipFile(path) as archive:
            models = [
                entry
                for entry in archive.infolist()
                if entry.filename.lower().endswith(".ifc") and not entry.filename.startswith("__MACOSX/")
            ]
            if len(models) != 1:
                raise _Refusal(
                    "this ZIP archive holds {n} .ifc files; it must hold exactly one",
                    "este arquivo ZIP contém {n} arquivos .ifc; deve conter exatamente um",
                    n=len(models),
                )
            # zipfile never gives more than the declared size, so a false one cannot get past this.
            if models[0].file_size > input_limits.MAX_UNZIPPED_BYTES:
                raise _too_large(input_limits.MAX_UNZIPPED_BYTES, Text(" once unzipped", " depois de descompactado"))
            # It would unpack a block of any other method whole, in memory.
            if models[0].compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise NotImplementedError
            with archive.open(models[0]) as packed, target.open("wb") as out:
                while block := packed.read(_BLOCK):
                    out.write(block)
    except (zipfile.BadZipFile, zlib.error, EOFError, ValueError):
        raise _Refusal(
            "the ZIP archive is damaged or truncated; export or copy it again",
            "o arquivo ZIP está danificado ou truncado; exporte-o ou copie-o de novo",
        ) from None
    except RuntimeError:
        raise _Refusal(
            "the ZIP archive has a password or an unusual compression; unzip it and give the .ifc file",
            "o arquivo ZIP tem senha ou compressão incomum; descompacte-o e informe o arquivo .ifc",
        ) from None
    return target


def _ends(path: Path) -> tuple[str, str, str]:
    """The encoding (`latin-1` stands for bytes with no mark), and the first and the last of the text."""
    with path.open("rb") as stream:
        head = stream.read(_BLOCK // 4)
        stream.seek(max(0, path.stat().st_size - _BLOCK // 4) // 2 * 2)
        tail = stream.read()
    if head.startswith(codecs.BOM_UTF16_LE) or (head[1:2] == b"\0" and head[0]):
        encoding = "utf-16-le"
    elif head.startswith(codecs.BOM_UTF16_BE) or (head[:1] == b"\0" and head[1:2].strip(b"\0")):
        encoding = "utf-16-be"
    else:
        encoding = "latin-1"
    mark = head.startswith(codecs.BOM_UTF8)
    return encoding, head[3 * mark :].decode(encoding, "replace").lstrip("\ufeff"), tail.decode(encoding, "replace")


def _schema(head: str) -> str:
    if not head.strip():
        raise _Refusal("the file is empty", "o arquivo está vazio")
    if not _START.match(head):
        kind = next((name for start, name in _OTHER_KINDS.items() if head.lstrip().startswith(start)), None)
        raise _Refusal(
            "this is not an IFC file{kind}: it does not start with ISO-10303-21; export the model as .ifc",
            "este não é um arquivo IFC{kind}: não começa com ISO-10303-21; exporte o modelo como .ifc",
            kind=Text(" (it looks like {kind})", " (parece ser {kind})").fill(kind=kind) if kind else "",
        )
    match = _SCHEMA.search(head)
    if not match:
        raise _Refusal(
            "the header is truncated or names no schema (FILE_SCHEMA); export the file again",
            "o cabeçalho está truncado ou não indica o esquema (FILE_SCHEMA); exporte o arquivo de novo",
        )
    name = match[1].strip().upper()
    if name not in _SCHEMAS:
        raise _Refusal(
            "schema {name} is not supported; export as IFC2X3, IFC4 or IFC4X3",
            "o esquema {name} não é suportado; exporte como IFC2X3, IFC4 ou IFC4X3",
            name=quoted(name),
        )
    return name


def _blocks(path: Path, encoding: str) -> Iterator[str]:
    """The text in blocks that end with a statement, so that no escape or character is cut in two."""
    rest = ""
    with path.open(encoding=encoding, errors="replace", newline="") as stream:
        while block := stream.read(_BLOCK):
            cut = (block.rfind(");") + 1 or block.rfind(",")) + 1 or len(block)
            yield rest + block[:cut]
            rest = block[cut:]
    yield rest


def _is_clean(path: Path) -> bool:
    """Whether it is 7-bit text with only valid escapes. No escape runs past the end of a line."""
    with path.open("rb") as stream:
        while block := stream.read(_BLOCK // 4) + stream.readline(_BLOCK):
            if not block.isascii():
                return False
            if b"\\" in block and (
                b"\\S\\'" in block or any(match[1] is not None for match in _BACKSLASH.finditer(block.decode()))
            ):
                return False
    return True


def _repaired(block: str, is_bytes: bool) -> str:
    def escaped(match: re.Match[str]) -> str:
        text = match[0]
        if is_bytes:
            raw = text.encode("latin-1")
            try:
                text = raw.decode("utf-8")
            except UnicodeDecodeError:
                text = raw.decode("cp1252", "replace")
        text = "".join(c if c <= "\uffff" else "\ufffd" for c in text if c != "\ufeff")
        return text and f"\\X2\\{text.encode('utf-16-be').hex().upper()}\\X0\\"

    def section_sign(match: re.Match[str]) -> str:
        return match[0] if not match[1] else "\\\\S\\\\'" if match[2] else "\\X2\\00A7\\X0\\"

    if "\\" in block:
        block = _SECTION_SIGN.sub(section_sign, block)
        block = _BACKSLASH.sub(lambda match: match[0] if match[1] is None else "\\\\", block)
    return block if block.isascii() else _NOT_ASCII.sub(escaped, block)


def _parse(path: Path) -> tuple[Any, Any]:
    import ifcopenshell

    log = ifcopenshell.logger()
    log.output_format(log.FMT_INMEMORY)
    log.verbosity(log.LOG_NOTICE)
    try:
        try:
            file = ifcopenshell.open(path, format=".ifc", lazy=True, logger=log)
        except (OSError, TypeError, UnicodeError):
            # The native parser cannot open every path that Python can.
            file = ifcopenshell.file.from_string(path.read_text(encoding="ascii"))
        messages = [message.message for message in log.log_messages()]
    except (ifcopenshell.Error, RuntimeError) as error:
        raise _syntax_error(path, [*(message.message for message in log.log_messages()), str(error)]) from None
    # The full parser reads past an unclosed bracket or quote, and loses whatever follows it.
    if any("inside an instance" in message or "unterminated" in message.lower() for message in messages):
        raise _syntax_error(path, messages)
    log.verbosity(log.LOG_WARNING)
    return file, log


def rewritten(document: Document) -> bytes:
    """The text as IfcOpenShell writes it. That parses every entity, and so may find damage that opening did not."""
    try:
        text: str = document.file.to_string()
    except RuntimeError as error:
        raise InputError(Problem(document.name, "", _syntax_error(document.path, [str(error)]).cause)) from None
    return text.encode("ascii", "replace")


def _syntax_error(path: Path, messages: list[str]) -> _Refusal:
    where = Text("", "")
    if match := re.search(r"offset (\d+)", " ".join(messages)):
        left, line = int(match[1]), 1
        with path.open("rb") as stream:
            while left > 0 and (block := stream.read(min(left, _BLOCK))):
                left, line = left - len(block), line + block.count(b"\n")
        where = Text(" near line {n}", " perto da linha {n}").fill(n=line)
    return _Refusal(
        "the file is damaged: its text is not valid IFC{where}; export it again",
        "o arquivo está danificado: o texto não é IFC válido{where}; exporte-o de novo",
        where=where,
    )
