"""Start the server on loopback, say where it is, and stop it."""

from __future__ import annotations

import gc
import os
import socket
import sys
import threading
import webbrowser
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from nbrcheck.app.wording import as_refusal, explained, refusal, sentences
from nbrcheck.model.text import Lang
from nbrcheck.reports.console import show

if TYPE_CHECKING:
    from nbrcheck.app.server import Office

_HOST, _USUAL_PORT = "127.0.0.1", 8118
#: With no console to close, the app ends after this many seconds with no page open. A hidden tab calls once a minute.
_IDLE_SECONDS = 600


def serve(folder: Path, port: int | None, lang: Lang, browser: bool, windowless: bool = False) -> None:
    """Until Ctrl+C or the page's button. With no `port`, the usual one, or any that is free."""
    with _listen(port) as listener:
        try:
            folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise refusal("bad_folder", name=str(folder), why=error.strerror or error) from None
        port = listener.getsockname()[1]
        address = f"http://{_HOST}:{port}/"
        show([address, sentences(lang)["serving"].format(folder=folder.resolve())])

        import uvicorn

        from nbrcheck.app.server import Office

        gc.enable()
        office = Office(folder, lang, is_shelf=windowless)
        options = {"log_config": None, "log_level": "critical", "access_log": False, "proxy_headers": False}
        server = uvicorn.Server(
            uvicorn.Config(office.application(port), ws="none", timeout_graceful_shutdown=2, **options)  # type: ignore[arg-type]
        )

        def watch() -> None:
            wait_for_the_end(office, _IDLE_SECONDS if windowless else None)
            server.should_exit = True

        threading.Thread(target=watch, daemon=True).start()
        if browser:
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
        with suppress(KeyboardInterrupt):
            server.run([listener])


def wait_for_the_end(office: Office, patience: int | None, tick: float = 1.0) -> None:
    """It counts ticks and not the clock, so that a computer's sleep is not taken for the user's absence."""
    idle = 0
    while not office.quitting.wait(tick) and (patience is None or idle < patience):
        idle = 0 if office.visited.is_set() or office.is_busy else idle + 1
        office.visited.clear()


def _listen(port: int | None) -> socket.socket:
    """`create_server` lets a port be reused at once, except on Windows, where that would share a busy one."""
    for each in (_USUAL_PORT, 0) if port is None else (port,):
        with suppress(OSError):
            return socket.create_server((_HOST, each))
    raise refusal("busy_port", port=port)


def windowless() -> None:
    """`nbrcheck-app`, which has no console. Its reviews are folders in Documents/nbrcheck, or in the one named."""
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, "w", encoding="utf-8"))  # noqa: SIM115
    try:
        serve(Path(sys.argv[1]) if sys.argv[1:] else _documents() / "nbrcheck", None, "pt", True, windowless=True)
    except Exception as error:
        lines = explained(as_refusal(error).problems, "pt")
        show(lines, error=True)
        if sys.platform == "win32":
            import ctypes

            ctypes.windll.user32.MessageBoxW(None, "\n".join(lines), "nbrcheck", 0x10)
        sys.exit(2)


def _documents() -> Path:
    """Windows may keep it elsewhere, as in OneDrive."""
    if sys.platform == "win32":
        import ctypes

        path, my_documents = ctypes.create_unicode_buffer(260), 5
        if ctypes.windll.shell32.SHGetFolderPathW(None, my_documents, None, 0, path) == 0:
            return Path(path.value)
    return Path.home() / "Documents"
