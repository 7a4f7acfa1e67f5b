"""A review on disk. Each revision is a folder that holds exactly the files to check, and nothing is ever deleted.

R00/  R01/     the files received, with the app's own two: the answers, and the items with their waivers and comments
relatorios/    the reports
retirados/     what was taken out of a revision, replaced or refused
"""

from __future__ import annotations

import itertools
import os
import re
from dataclasses import dataclass
from pathlib import Path

from nbrcheck.app.wording import refusal
from nbrcheck.model import input_limits
from nbrcheck.model.errors import quoted

ANSWERS, ITEMS = "nbrcheck-dados.yaml", "nbrcheck-itens.yaml"
IFC, MODELS, TABLES = (".ifc", ".ifczip"), (".yaml", ".yml", ".json"), (".csv", ".tsv", ".txt", ".xlsx", ".xlsm")
_REVISION = re.compile(r"R\d{2,3}")
#: What Windows refuses in a name, or reads as a device; and the marks of hidden files and of Excel's locks.
_BAD_NAME = re.compile(
    r'[<>:"/\\|?*\x00-\x1f\ud800-\udfff]|^[. ]|^~\$|[. ]$|^(con|prn|aux|nul|com\d|lpt\d) *(\.|$)', re.IGNORECASE
)
_LONGEST_NAME = 200


def plain_name(name: str) -> str:
    """One that stays inside its folder on every system."""
    if not name or _BAD_NAME.search(name) or len(name.encode()) > _LONGEST_NAME:
        raise refusal("bad_name", name=quoted(name))
    return name


def size_limit(name: str) -> int:
    """Of a file that may be received under this name."""
    suffix = Path(plain_name(name)).suffix.lower()
    if suffix not in (*IFC, *MODELS, *TABLES):
        raise refusal("old_excel" if suffix == ".xls" else "bad_kind", name=name)
    if suffix in IFC:
        return input_limits.MAX_IFC_BYTES
    return input_limits.MAX_UNZIPPED_WORKBOOK_BYTES if suffix.startswith(".xls") else input_limits.MAX_TEXT_BYTES


def is_ifc(name: str | Path) -> bool:
    return Path(name).suffix.lower() in IFC


def readable_in(folder: Path) -> list[Path]:
    found = (path for path in folder.glob("*") if path.suffix.lower() in (*IFC, *MODELS, *TABLES))
    return sorted((path for path in found if path.is_file() and not _BAD_NAME.search(path.name)), key=str)


@dataclass(frozen=True)
class Review:
    #: Resolved.
    root: Path

    def at(self, *names: str) -> Path:
        """Every path that is written comes from here, so that no link leads a write out of the folder."""
        path = self.root.joinpath(*names)
        if not path.resolve().is_relative_to(self.root):
            raise refusal("outside", name="/".join(names))
        return path

    def writable(self, *names: str) -> Path:
        path = self.at(*names)
        path.parent.mkdir(parents=True, exist_ok=True)
        return path

    def arriving(self, name: str) -> Path:
        """Where a file waits until all those dropped with it have come."""
        return self.writable(".recebendo", plain_name(name))

    @property
    def revisions(self) -> list[Revision]:
        names = [path.name for path in self.root.glob("R*") if _REVISION.fullmatch(path.name) and path.is_dir()]
        return [Revision(self, name) for name in sorted(names, key=lambda name: int(name[1:])) or ["R00"]]

    @property
    def loose(self) -> list[Path]:
        """Files that the user left in the folder itself."""
        return readable_in(self.root)


@dataclass(frozen=True)
class Revision:
    review: Review
    name: str

    @property
    def folder(self) -> Path:
        return self.review.at(self.name)

    @property
    def files(self) -> list[Path]:
        return readable_in(self.folder)

    @property
    def received(self) -> list[Path]:
        return [path for path in self.files if path.name not in (ANSWERS, ITEMS)]

    @property
    def withdrawn(self) -> list[Path]:
        return readable_in(self.review.at("retirados", self.name))

    @property
    def previous(self) -> Revision | None:
        return next((before for before, each in itertools.pairwise(self.review.revisions) if each == self), None)

    @property
    def next(self) -> Revision:
        return Revision(self.review, f"R{int(self.name[1:]) + 1:02}")

    @property
    def is_closed(self) -> bool:
        """Once the next has come, its item numbers and answers go on there."""
        return self != self.review.revisions[-1]

    @property
    def fingerprint(self) -> dict[str, tuple[int, int]]:
        return {path.name: ((stat := path.stat()).st_size, stat.st_mtime_ns) for path in self.files}

    def file(self, name: str) -> Path:
        return self.review.at(self.name, name)

    def report(self, ending: str) -> Path:
        return self.review.writable("relatorios", self.name + ending)

    def take(self, source: Path, name: str) -> Path | None:
        """Move `source` in. Returns where the file that had its name went."""
        target = self.review.writable(self.name, name)
        displaced = self.withdraw(target) if target.exists() else None
        os.replace(source, target)
        return displaced

    def withdraw(self, path: Path) -> Path:
        return _move_aside(path, self.review.writable("retirados", self.name, path.name))

    def discard(self) -> None:
        _move_aside(self.folder, self.review.writable("retirados", f"{self.name} descartada"))


def _move_aside(path: Path, wanted: Path) -> Path:
    others = (wanted.with_stem(f"{wanted.stem} ({n})") for n in itertools.count(2))
    target = next(each for each in itertools.chain([wanted], others) if not os.path.lexists(each))
    os.replace(path, target)
    return target
