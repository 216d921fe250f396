"""The ID files of CMSY and LBB, which have a row of settings for each stock."""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from pathlib import Path
from typing import NoReturn

import pandas as pd

from allache.importing.draft import Draft, Request, opened
from allache.problems import InputError, Problem, refuse, suggest
from allache.tables.cells import is_missing
from allache.tables.numbers import STORED_AS_NUMBER
from allache.tables.peers.grid import Grid, Header, find_grid
from allache.tables.words import plain

_YES, _NO = ("t", "true", "vrai", "verdadero", "1"), ("f", "false", "faux", "falso", "0")


@dataclass
class IdRow:
    """It remembers the columns that were asked for, so that the others can be named."""

    file: Path
    grid: Grid
    row: int
    asked: set[str]

    def text(self, *names: str) -> str:
        if (header := self.grid.header(*names)) is None:
            return ""
        self.asked.add(header)
        cell = self.grid.body.loc[[self.row], header]
        return "" if is_missing(cell).all() else cell.iloc[0].replace(STORED_AS_NUMBER, "")

    def refuse(self, name: str, fault: str, remedy: str) -> NoReturn:
        refuse(str(self.file), fault, remedy, self.row, name)

    def number(self, *names: str) -> float | None:
        if not self.text(*names):
            return None
        return float(
            self.grid.numbers(self.grid.body.loc[[self.row], str(self.grid.header(*names))]).iloc[0]
        )

    def year(self, *names: str) -> int | None:
        if (year := self.number(*names)) is not None and year not in range(1800, 2201):
            self.refuse(names[0], f"{year:g} is not a year.", "Write four digits, or NA.")
        return None if year is None else int(year)

    def flag(self, name: str) -> bool | None:
        if (text := plain(self.text(name))) not in ("", *_YES, *_NO):
            self.refuse(name, f"'{text}' is neither true nor false.", "Write TRUE or FALSE.")
        return text in _YES if text else None

    def said(self, *names: str) -> str:
        """Those of these columns that are filled, such as 'q.start = 2015, q.end = 2019'."""
        return ", ".join(f"{name} = {text}" for name in names if (text := self.text(name)))


def sort_files(
    request: Request, is_data: Header, is_id: Header, tool: str
) -> tuple[dict[Path, Grid], dict[Path, Grid], list[str]]:
    """The data files and the ID files, told apart by their headers, and a note on any others."""
    data, ids, notes = {}, {}, []
    for file in request.files:
        if grid := find_grid(file, *opened(file)[1:], is_data):
            data[file] = grid
        elif grid := find_grid(file, *opened(file)[1:], is_id):
            ids[file] = grid
        else:
            notes.append(f"{file} is not used: it is neither a data file nor an ID file of {tool}.")
    if not ids:
        fault = f"None of these is an ID file of {tool}, with a row of settings for each stock."
        refuse(
            ", ".join(map(str, request.files)), fault, "Name both the data file and the ID file."
        )
    return data, ids, notes


def drafts_of(
    ids: dict[Path, Grid],
    request: Request,
    fill: Callable[[Draft, IdRow], None],
    labels: Collection[str],
) -> list[Draft]:
    """One for each stock that is asked for. A fault in its row stops only that stock."""
    rows = [
        (name, IdRow(file, grid, int(str(row)), set()))
        for file, grid in ids.items()
        for row, name in grid["Stock"].items()
        if name
    ]
    names = [name for name, _ in rows]
    for name in (name for name in request.stocks if name not in names):
        refuse("--stock", f"The ID file has no stock '{name}'.", suggest(name, names))
    drafts = []
    for at, (name, row) in enumerate(rows):
        if request.stocks and name not in request.stocks:
            continue
        drafts.append(draft := Draft(name))
        try:
            if name in names[:at]:
                row.refuse("Stock", "The stock already has a row.", "Keep one of the two.")
            fill(draft, row)
        except InputError as error:
            draft.faults = error.problems
            continue
        draft.data["imported"] = row.file
        known = {*row.asked, *map(row.grid.header, ("Stock", *labels))}
        if unknown := row.said(*(h for h in row.grid.body.columns if h not in known)):
            draft.lacking.append(f"Columns that Allache does not know: {unknown}.")
    return drafts


def rows_of(stock: str, data: dict[Path, Grid], row: IdRow) -> tuple[Path, Grid]:
    """The one data file that holds the stock, and its rows there."""
    source = opened(row.file)[2].model_copy(update={"select": {"Stock": (stock,)}})
    files = [file for file, grid in data.items() if (grid["Stock"] == stock).any()]
    if len(files) != 1:
        fault = f"{'Several data files have' if files else 'No data file has'} rows of this stock."
        raise InputError([Problem(str(row.file), fault, "Name the one that does.", row.row)])
    return files[0], data[files[0]].selected(source, ["stock"])


def unlisted(data: dict[Path, Grid], ids: dict[Path, Grid], request: Request) -> list[str]:
    held, listed = (set(pd.concat([g["Stock"] for g in grids.values()])) for grids in (data, ids))
    if request.stocks or not (left := sorted(held - listed - {""})):
        return []
    names = ", ".join(left[:8]) + (f" and {len(left) - 8} more" if left[8:] else "")
    return [f"Not imported, for want of a row in the ID file: {names}."]
