"""JABBA's files: the year, then a column for each fleet or series, which counts by position."""

from pathlib import Path

import pandas as pd

from allache.problems import refuse
from allache.tables.beside import is_time
from allache.tables.cells import is_missing, rough_numbers
from allache.tables.numbers import is_number
from allache.tables.peers.grid import Flat, Grid, as_text, read_grid
from allache.tables.source import Source
from allache.tables.words import year_of


def _is_header(row: list[str]) -> bool:
    filled = [cell for cell in row if cell]
    return len(filled) > 1 and not is_number(filled[0]) and not year_of(filled[0])


def table(study: Path, name: str, source: Source) -> Grid:
    grid = read_grid(study, name, source, _is_header, "the year, then the fleets or series")
    if not is_time(grid.body.iloc[:, 0]):
        remedy = "JABBA's files have a header, and the year in their first column."
        refuse(name, "This column does not hold years.", remedy, column=grid.body.columns[0])
    return grid


def catch(study: Path, name: str, source: Source) -> Flat:
    grid = table(study, name, source)
    year, fleets = grid.body.iloc[:, 0], grid.body.iloc[:, 1:]
    blank = fleets.apply(is_missing)
    # A blank beside another fleet's catch adds nothing to the sum.
    fleets = fleets.mask(blank.apply(lambda column: column & ~blank.all(axis=1)), "0")
    parts = [
        pd.DataFrame({"year": year, "catch_t": cells, "column": fleet}).assign(
            **({"fleet": str(fleet)} if fleets.shape[1] > 1 else {})
        )
        for fleet, cells in fleets.items()
    ]
    return grid.flat(parts, units={fleet: grid.unit(fleet) for fleet in fleets.columns})


def _errors(study: Path, name: str, source: Source, index: Grid) -> pd.DataFrame:
    grid = table(study, name, source.model_copy(update={"sheet": None}))
    own, theirs = (rough_numbers(each.body.iloc[:, 0]).fillna(0).tolist() for each in (grid, index))
    if own != theirs or grid.body.shape != index.body.shape:
        fault = f"Its years or its number of columns are not those of {index.sheet.file}."
        refuse(name, fault, "Give each value of that file its standard error in the same place.")
    errors = grid.body.apply(lambda cells: as_text(grid.numbers(cells, source)))
    return errors.set_axis(index.body.index).set_axis(index.body.columns, axis=1)


def index(study: Path, name: str, source: Source) -> Flat:
    grid = table(study, name, source)
    errors = _errors(study, source.joined["se"], source, grid) if source.joined else None
    parts = []
    for series in grid.body.columns[1:]:
        part = pd.DataFrame({"year": grid.body.iloc[:, 0], "value": grid.body[series]})
        part = part if errors is None else part.assign(se=errors[series])
        parts.append(part.assign(series=series, column=series)[~is_missing(part["value"])])
    return grid.flat(parts, headers={"se": f"se (in {source.joined.get('se')})"})
