"""What the readers of other tools' layouts share."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path

import pandas as pd

from allache.problems import refuse, suggest
from allache.tables.cells import is_missing
from allache.tables.layout import is_unit_row
from allache.tables.numbers import (
    STORED_AS_NUMBER,
    CellError,
    decimal_marks,
    is_number,
    parse_number,
)
from allache.tables.remedies import write
from allache.tables.sheet import Sheet, read_sheets
from allache.tables.source import Source
from allache.tables.units import is_unit, split_unit, units_in_title
from allache.tables.words import plain
from allache.text import read_bytes

Header = Callable[[list[str]], bool]


def _key(header: str) -> str:
    """Alike for StartYear, start.year and Start year."""
    return plain(header).replace("_", "")


@dataclass(frozen=True)
class Flat:
    """A record of text for each value: its `row` and `column`, and the columns of its kind.

    `headers` has what the file calls the other columns, and `units` those that it states.
    """

    text: pd.DataFrame
    sheet: Sheet
    header_row: int
    titles: list[str]
    headers: dict[str, str] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Grid:
    """A table under its headers as written, indexed by the row numbers that a user sees."""

    body: pd.DataFrame
    sheet: Sheet
    header_row: int
    titles: list[str]
    strays: pd.Index  # the rows with a figure under no header

    def header(self, *names: str) -> str | None:
        """The first of these columns that the file has, whatever its case and unit."""
        headers = self.body.columns
        own = {_key(split_unit(h)[0]): h for h in headers} | {_key(h): h for h in headers}
        return next((own[_key(name)] for name in names if _key(name) in own), None)

    def __getitem__(self, name: str) -> pd.Series:
        if (header := self.header(name)) is None:
            remedy = f"Its columns are {', '.join(map(str, self.body))}."
            refuse(self.sheet.place, f"There is no column '{name}'.", remedy, self.header_row)
        return self.body[header]

    def unit(self, header: str) -> str:
        said = [split_unit(header)[1] or "", *(u for t in self.titles for u in units_in_title(t))]
        return next(filter(is_unit, said), "")

    def numbers(self, cells: pd.Series, source: Source | None = None) -> pd.Series:
        return numbers(cells, self.sheet, source, self.body)

    def selected(self, source: Source, names: Iterable[str]) -> "Grid":
        """The rows that the mapping selects by these columns, which name stocks exactly."""
        body = self.body
        for key, wanted in source.select.items():
            if plain(key) in names:
                cells = self[key][body.index]
                for name in sorted(set(wanted) - set(cells.unique())):
                    remedy = suggest(name, cells.unique()[:50])
                    refuse(self.sheet.place, f"No row has '{name}' to select.", remedy, column=key)
                body = body[cells.isin(wanted)]
        return replace(self, body=body, strays=self.strays.intersection(body.index))

    def only_one(self, name: str) -> None:
        if self.header(name) and len(found := self[name].unique()) > 1:
            fault = f"The file has {len(found)} values of {name}: {', '.join(found[:6])}"
            remedy = f"To choose one, {write(select={name: found[-1]})}."
            refuse(self.sheet.place, fault + ("..." if found[6:].size else "."), remedy)

    def flat(self, parts: list[pd.DataFrame], **more: dict[str, str]) -> Flat:
        if not parts:
            remedy = "Take the file out of this kind of the stock's data."
            refuse(self.sheet.place, "No column holds figures of this kind.", remedy)
        for row in self.strays:
            remedy = "If a comma has split a number in two, mend it in a copy. Or add a header."
            refuse(self.sheet.place, "The row has more figures than the header.", remedy, row)
        text = pd.concat(parts).fillna("").rename_axis("row").reset_index()
        return Flat(text, self.sheet, self.header_row, self.titles, **more)


def numbers(
    cells: pd.Series, sheet: Sheet, source: Source | None = None, beside: pd.DataFrame | None = None
) -> pd.Series:
    """NaN where a cell is missing. The cells `beside` them may show the decimal mark."""
    decimal = {"comma": ",", "point": "."}.get((source and source.decimal) or "")
    values = {}
    for cell in cells[~is_missing(cells)].unique():
        try:
            if decimal is None and beside is not None and re.fullmatch(r"\d+[.,]\d{3}", cell):
                marks = decimal_marks(set(beside.to_numpy().ravel()))
                decimal, beside = marks.pop() if len(marks) == 1 else None, None
            values[cell] = parse_number(cell, decimal, sheet.delimiter in (",", " "))
        except CellError as error:
            row, remedy = cells.index[cells == cell][0], error.remedy or "Write a number, or NA."
            refuse(sheet.place, error.fault, remedy, int(row), str(cells.name or ""))
    return cells.map(values).astype(float)


def as_text(values: pd.Series) -> pd.Series:
    return values.map(lambda value: "" if pd.isna(value) else f"{value!r}{STORED_AS_NUMBER}")


def _spaced(cells: pd.DataFrame) -> pd.DataFrame:
    """R's read.table splits at spaces, and its write.table leaves the rows' names no header."""
    lines = cells.apply(" ".join, axis=1)
    words = lines.str.replace('"', "").str.split()
    data = words[~lines.str.startswith("#")]
    if len(data) > 1 and set(data.iloc[1:].map(len)) == {len(data.iloc[0]) + 1}:
        data.iloc[0].insert(0, "")
    return pd.DataFrame(words.tolist(), cells.index).fillna("")


def has(*names: str) -> Header:
    def is_header(row: list[str]) -> bool:
        spellings = (text for cell in row for text in (cell, split_unit(cell)[0]))
        return set(map(_key, names)) <= set(map(_key, spellings))

    return is_header


def grid_in(sheet: Sheet, is_header: Header) -> Grid | None:
    """Without titles, comments, footnotes and columns that have no header."""
    cells = sheet.cells
    if cells.empty:
        return None
    is_comment = cells.iloc[:, 0].str.match("#(?!N/A|[A-Z/0]+[!?])")  # not a spreadsheet's error
    titles, cells = cells.loc[is_comment].iloc[:, 0].tolist(), cells[~is_comment]
    if len(cells) and not (cells.iloc[:, 1:] != "").any(axis=None):
        cells, sheet = _spaced(cells), Sheet(cells, sheet.file, sheet.sheet, " ")
    rows = cells.head(50).to_numpy().tolist()
    at = next((at for at, row in enumerate(rows[:-1]) if is_header(row)), None)
    if at is None:
        return None
    header, body = [c.replace(STORED_AS_NUMBER, "") for c in rows[at]], cells.iloc[at + 1 :]
    if any(map(is_unit, rows[at + 1])) and is_unit_row(rows[at + 1]):
        header = [
            f"{h} ({u})" if is_unit(u) else h for h, u in zip(header, rows[at + 1], strict=True)
        ]
        body = body.iloc[1:]
    is_note = (body.iloc[:, 1:] == "").all(axis=1) & ~body.iloc[:, 0].str.match(r"\d{4}\b")
    body = body[~is_note[::-1].cummin()[::-1]]
    names = [f"{h}.{header[:i].count(h)}" if h in header[:i] else h for i, h in enumerate(header)]
    unheaded = body.iloc[:, [i for i, h in enumerate(header) if i and not h]]
    strays = body.index[
        unheaded.isin([c for c in set(unheaded.to_numpy().ravel()) if is_number(c)]).any(axis=1)
    ]
    body = body.set_axis(names, axis=1).loc[:, list(map(bool, header))]
    titles += [" ".join(filter(None, row)) for row in rows[:at]]
    return Grid(body, sheet, int(cells.index[at]), titles, strays) if len(body) else None


@lru_cache(maxsize=4)
def _grids(path: Path, source: str, is_header: Header, _: bytes) -> list[Grid]:
    """Hundreds of stocks may share a file. The last argument is its content."""
    sheets = read_sheets(path, (mapping := Source.model_validate_json(source)).file, mapping)
    return [grid for sheet in sheets if (grid := grid_in(sheet, is_header))]


def find_grid(path: Path, name: str, source: Source, is_header: Header) -> Grid | None:
    bare = Source(file=name, sheet=source.sheet, encoding=source.encoding).model_dump_json()
    found = _grids(path, bare, is_header, read_bytes(path, name))
    if found[1:]:
        fault = f"Several sheets hold such a table: {', '.join(g.sheet.sheet for g in found)}."
        refuse(name, fault, "Save the right one as a CSV file, or name it with 'sheet:'.")
    return found[0] if found else None


def read_grid(study: Path, name: str, source: Source, is_header: Header, headers: str) -> Grid:
    if (grid := find_grid(study / name, name, source, is_header)) is None:
        fault = "No table in the tool's layout, with rows below its header, was found."
        refuse(name, fault, f"Its columns should be {headers}.")
    return grid
