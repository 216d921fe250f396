"""Which of a study's files the manifest covers, and their checksums."""

import hashlib
import os
from collections.abc import Iterable
from pathlib import Path, PurePosixPath, PureWindowsPath

from allache.study.config import Study
from allache.tables.source import is_litter

MANIFEST = "results/manifest.json"
_UNRECORDED = ("results/logs/", "results/README.md", MANIFEST)


def sha256(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def is_inside(name: str) -> bool:
    """Whether a path stays within the folder that it is relative to, on any system."""
    windows = PureWindowsPath(name)
    return bool(name) and not (windows.anchor or ".." in windows.parts or "\0" in name)


def under(folder: Path, root: str) -> list[str]:
    """Less hidden files, spreadsheets' lock files and the logs."""
    names = [path.relative_to(folder) for path in (folder / root).rglob("*") if path.is_file()]
    kept = (name.as_posix() for name in names if not any(is_litter(Path(p)) for p in name.parts))
    return sorted(name for name in kept if not name.startswith(_UNRECORDED))


def recorded_name(name: str) -> str:
    return PurePosixPath(Path(os.path.normpath(name))).as_posix()


def used_files(study: Study) -> list[str]:
    """The raw files that some stock reads, wherever they are."""
    files = (stock.settings.data.files(study.folder) for stock in study.stocks.values())
    return sorted({recorded_name(name) for names in files for name in names})


def input_files(study: Study) -> dict[str, list[str]]:
    raw = {*under(study.folder, "data/raw"), *used_files(study)}
    return {"raw": sorted(raw), "config": under(study.folder, "config")}


def checksums(folder: Path, names: Iterable[str]) -> dict[str, str]:
    return {name: sha256(folder / name) for name in names}
