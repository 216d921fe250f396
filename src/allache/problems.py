"""Faults in the user's files, said so that a biologist can mend them."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from typing import NoReturn

_MANY, _SHOWN = 3, 5  # like faults that make one message, and the places that it names
_PARTICULARS = re.compile(r"(?<!\w)'.*?'(?!\w)|-?\d+([.,]\d+)*(e[+-]?\d+)?")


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
        return f"{', '.join(place)}: {self.fault} {self.remedy}".rstrip()


def _likeness(problem: Problem) -> tuple:
    """What like faults share: all but the cells, labels and numbers that they quote."""
    if problem.row is None or problem.file.endswith((".yaml", ".yml", ".md")):
        return (problem,)
    words = _PARTICULARS.sub("#", problem.fault).split()
    remedy = _PARTICULARS.sub("#", problem.remedy)
    return problem.file, problem.key, problem.warning, *words[:2], *words[-1:], remedy


def _as_one(alike: list[Problem]) -> Problem:
    rows, columns = ({getattr(p, name): 0 for p in alike} for name in ("row", "column"))
    name, places = ("row", rows) if len(rows) > 1 else ("column", columns)
    listed = ", ".join(map(str, list(places)[:_SHOWN]))
    listed += f" and {len(places) - _SHOWN} more" if len(places) > _SHOWN else ""
    return replace(
        alike[0], fault=f"{alike[0].fault} There are {len(alike)} like this, in {name}s {listed}."
    )


def grouped(problems: Iterable[Problem]) -> list[Problem]:
    """For showing: many like faults of one file become one, in the place of the first."""
    problems = list(problems)
    groups: dict[tuple, list[Problem]] = {}
    for problem in problems:
        groups.setdefault(_likeness(problem), []).append(problem)
    shown: dict[Problem, Problem | None] = {}
    for alike in groups.values():
        if len({(problem.row, problem.column) for problem in alike}) >= _MANY:
            shown |= dict.fromkeys(alike) | {alike[0]: _as_one(alike)}
    return [one for problem in dict.fromkeys(problems) if (one := shown.get(problem, problem))]


class InputError(Exception):
    """The user's config or files are at fault."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = list(problems)
        super().__init__("\n".join(map(str, grouped(self.problems))))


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


@dataclass(frozen=True)
class Findings:
    """`notes` are on data quality. `accounts` counts each stock's rows by their fate."""

    problems: list[Problem]
    notes: list[Problem] = field(default_factory=list)
    accounts: dict[str, dict[str, int]] = field(default_factory=dict)
    simulated: list[str] = field(default_factory=list)  # the stocks with made-up data
