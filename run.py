"""Run nbrcheck, or its tests, from a checkout: `python run.py demo`, `python run.py test`.

`python run.py window` starts the app with no console, as `Abrir nbrcheck.bat` does.

The first run makes a virtual environment in .venv and installs what the command needs.
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
HOME = ROOT / ".venv"
PYTHON = HOME / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def install(extras: str) -> None:
    """Install the package, unless this very pyproject.toml is installed already."""
    stamp = HOME / f"installed{extras}"
    digest = hashlib.sha256((ROOT / "pyproject.toml").read_bytes()).hexdigest()
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == digest:
        return
    print("Installing into .venv / Instalando em .venv ...", file=sys.stderr)
    if not PYTHON.exists():
        venv.create(HOME, with_pip=True)
    command = [str(PYTHON), "-m", "pip", "install", "--quiet", "--editable", f".{extras}"]
    if subprocess.run(command, cwd=ROOT, stdout=sys.stderr).returncode:
        print("The installation failed; see above. / A instalação falhou; veja acima.", file=sys.stderr)
        raise SystemExit(2)
    stamp.write_text(digest)


def main(arguments: list[str]) -> int:
    if sys.version_info[:2] < (3, 11):  # noqa: UP036 (this file runs before anything is installed)
        print("nbrcheck needs Python 3.11 or later. / O nbrcheck precisa do Python 3.11 ou mais novo.", file=sys.stderr)
        return 2
    if arguments[:1] == ["test"]:
        install("[test]")
        chosen = arguments[1:] or ["--numprocesses", "auto", "--maxprocesses", "4"]
        return subprocess.run([str(PYTHON), "-m", "pytest", *chosen], cwd=ROOT).returncode
    install("")
    if arguments[:1] == ["window"]:
        # It has no console of its own, and goes on after the launcher's has closed.
        subprocess.Popen([str(PYTHON.with_name("nbrcheck-app")), *arguments[1:]])
        return 0
    return subprocess.run([str(PYTHON), "-m", "nbrcheck", *arguments]).returncode


if __name__ == "__main__":
    raise SystemExit(main(sys.argv[1:]))
