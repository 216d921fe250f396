"""What an importer is given, and what it gives back."""

import re
import unicodedata
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from allache.problems import Problem, refuse
from allache.tables.source import Source


@dataclass(frozen=True)
class Request:
    """`files` are the user's own. `unit` is that of the catch."""

    files: list[Path]
    stocks: list[str]
    unit: str | None = None

    def one_name(self, usual: str) -> str:
        if self.stocks[1:]:
            refuse("--stock", "These files hold one stock.", "Give it one name.")
        return self.stocks[0] if self.stocks else usual


@dataclass
class Draft:
    """A stock's settings, in which files are still the user's `Path`s.

    `applied` are the conventions followed, and `lacking` the settings that do not carry over.
    """

    name: str
    data: dict[str, Any] = field(default_factory=dict)
    model: dict[str, Any] = field(default_factory=dict)
    about: dict[str, str] = field(default_factory=dict)
    applied: list[str] = field(default_factory=list)
    lacking: list[str] = field(default_factory=list)
    faults: list[Problem] = field(default_factory=list)

    def catch_unit(self, stated: str, request: Request) -> dict[str, str]:
        """The mapping's unit, unless the file states its own."""
        if stated and not request.unit:
            self.applied.append(f"The catch is in {stated}, as its file says.")
            return {}
        why = "as --unit says" if request.unit else "since the file names no unit (see --unit)"
        self.applied.append(f"The catch is taken to be in {request.unit or 'tonnes'}, {why}.")
        return {"unit": request.unit or "t"}


@dataclass
class Imported:
    drafts: list[Draft]
    notes: list[str] = field(default_factory=list)


def opened(file: Path) -> tuple[Path, str, Source]:
    """What a layout's reader takes, for a file that is not yet in a study."""
    return Path(), str(file), Source(file=str(file))


def safe_name(name: str) -> str:
    """One that can name a file and a folder of results."""
    letters = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    return re.sub(r"[^\w-]+", "_", letters).strip("_-")[:60] or "stock"
