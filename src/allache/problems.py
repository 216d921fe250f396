"""Faults in the user's files, said so that a biologist can mend them."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from typing import NoReturn


@dataclass(frozen=True)
class Problem:
    """What is wrong, where, and what to do. A warning does not stop a run."""

    file: str
    fault: str
    remedy: str
    row: int | None = None
    column: str | None = None
    key: str | None = None
    warning: bool = False

    def __str__(self) -> str:
        place = [self.file]
        if self.row is not None:
            is_text = self.file.endswith((".yaml", ".yml", ".md"))
            place.append(f"{'line' if is_text else 'row'} {self.row}")
        if self.column:
            place.append(f"column {self.column}")
        if self.key:
            place.append(f"key {self.key}")
        return f"{', '.join(place)}: {self.fault} {self.remedy}"


class InputError(Exception):
    """The user's config or files are at fault."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = list(problems)
        super().__init__("\n".join(map(str, self.problems)))


def refuse(
    file: str, fault: str, remedy: str, row: int | None = None, column: str | None = None
) -> NoReturn:
    """Give up on a file."""
    raise InputError([Problem(file, fault, remedy, row, column)]) from None


def errors(problems: Iterable[Problem]) -> list[Problem]:
    return [problem for problem in problems if not problem.warning]


def suggest(word: str, known: Iterable[str]) -> str:
    """A remedy for an unknown name: the nearest known one, or else all of them."""
    by_spelling = {name.lower(): name for name in known}
    if nearest := get_close_matches(word.lower(), by_spelling, n=1):
        return f"Did you mean '{by_spelling[nearest[0]]}'?"
    return f"Use one of: {', '.join(by_spelling.values())}." if by_spelling else "Remove it."
