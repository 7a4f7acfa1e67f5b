"""Write reports without losing anything: never over an input, and never half of one."""

from __future__ import annotations

import importlib
import os
import secrets
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path

from nbrcheck.checks.result import Result
from nbrcheck.model_io.files import reason, refuse

#: The module and the function for each extension. Each is imported only when it is asked for.
_RENDERERS = {
    ".json": ("json_report", "render_json"),
    ".html": ("html", "render_html"),
    ".pdf": ("pdf", "render_pdf"),
    ".xlsx": ("spreadsheet", "render_xlsx"),
    ".csv": ("spreadsheet", "render_csv"),
    ".bcf": ("bcf", "render_bcf"),
}


def require_writable(path: Path, inputs: Iterable[Path | str] = ()) -> None:
    """Refuse a path that is an input, by whatever name, or that cannot hold a file."""
    for source in inputs:
        with suppress(OSError, ValueError):
            if path.samefile(source):
                raise refuse(
                    path, "is an input, and will not be overwritten", "é um arquivo de entrada, e não será sobrescrito"
                )
    if os.path.exists(path) and not os.path.isfile(path):
        raise refuse(path, "is a folder or a device, not a file", "é uma pasta ou um dispositivo, não um arquivo")
    if not os.path.isdir(path.parent):
        raise refuse(path, "its folder does not exist", "a pasta não existe")


def require_report(path: Path, inputs: Iterable[Path | str]) -> None:
    require_writable(path, inputs)
    if path.suffix.lower() not in _RENDERERS:
        raise refuse(
            path, "a report's name must end in {known}", "o nome deve terminar em {known}", known=" ".join(_RENDERERS)
        )


def write_report(result: Result, path: Path | str) -> None:
    """Write the report that the extension names."""
    path = Path(path)
    require_report(path, result.paths)
    module, name = _RENDERERS[path.suffix.lower()]
    render: Callable[[Result], bytes | Iterable[bytes]] = getattr(
        importlib.import_module(f"{__package__}.{module}"), name
    )
    write_atomically(path, render(result))


def write_atomically(path: Path, content: bytes | Iterable[bytes]) -> None:
    """The file is replaced whole or not at all."""
    target = Path(os.path.realpath(path))
    temporary = target.with_name(f".nbrcheck-{secrets.token_hex(6)}.tmp")
    try:
        with temporary.open("xb") as file:
            file.writelines([content] if isinstance(content, bytes) else content)
            file.flush()
            os.fsync(file.fileno())
        with suppress(OSError):
            temporary.chmod(target.stat().st_mode | 0o200)
        os.replace(temporary, target)
    except PermissionError:
        raise refuse(
            path,
            "cannot be written: close it if it is open in Excel or another program, or choose another name or folder",
            "não pôde ser gravado: feche-o se estiver aberto no Excel ou em outro programa, ou use outro nome ou pasta",
        ) from None
    except OSError as error:
        raise refuse(path, "cannot be written ({why})", "não pôde ser gravado ({why})", why=reason(error)) from None
    finally:
        with suppress(OSError):
            temporary.unlink()
