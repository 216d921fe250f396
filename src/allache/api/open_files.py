"""Find the reports that are open in another program, before a run deletes any of them."""

import os
from collections.abc import Iterator
from pathlib import Path

from allache.problems import Problem

REPORTS = "results/reports"
_REMEDY = "Close this file, and run again."


def _is_held(path: Path) -> bool:
    """Windows lets nobody else write to a file that Word, Excel or a PDF reader has open."""
    try:
        path.open("r+b").close()
    except PermissionError:
        return os.access(path, os.W_OK)  # or else it is only read-only
    return False


def _lock_files(path: Path) -> Iterator[Path]:
    """What Excel, Word and LibreOffice put beside an open file, which shows on any system."""
    cut = min(max(len(path.stem) - 6, 0), 2)  # Word writes ~$ over the start of a long name
    names = (f"~${path.name}", f"~${path.name[cut:]}", f".~lock.{path.name}#")
    return (lock for name in names if (lock := path.with_name(name)).exists())


def open_reports(study: Path) -> Iterator[Problem]:
    for path in sorted((study / REPORTS).rglob("[!.~]*")):
        name = path.relative_to(study).as_posix()
        if path.is_file() and _is_held(path):
            yield Problem(name, "It is open in another program.", _REMEDY)
        elif lock := next(_lock_files(path), None):
            remedy = f"{_REMEDY} If it is not open, delete {lock.name} beside it."
            yield Problem(name, "It is open in Word, Excel or LibreOffice.", remedy)
