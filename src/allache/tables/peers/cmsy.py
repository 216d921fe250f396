"""CMSY's catch file: Stock, yr, ct and bt, for many stocks."""

from dataclasses import replace
from pathlib import Path

import pandas as pd

from allache.tables.cells import is_missing, rough_numbers
from allache.tables.peers.grid import Flat, Grid, has, read_grid
from allache.tables.source import Source

IS_HEADER = has("stock", "yr", "ct")


def _rows(study: Path, name: str, source: Source) -> Grid:
    grid = read_grid(study, name, source, IS_HEADER, "Stock, yr, ct and bt")
    grid = grid.selected(source, ["stock"])
    grid.only_one("Stock")
    return replace(grid, strays=grid.strays[:0])  # its authors' own files have them


def catch(study: Path, name: str, source: Source) -> Flat:
    grid = _rows(study, name, source)
    header = str(grid["ct"].name)
    part = pd.DataFrame({"year": grid["yr"], "catch_t": grid["ct"], "column": header})
    return grid.flat([part], headers={"year": "yr"}, units={header: grid.unit(header)})


def index(study: Path, name: str, source: Source) -> Flat:
    grid = _rows(study, name, source)
    cells, series = grid["bt"], source.series or "bt"
    part = pd.DataFrame({"year": grid["yr"], "series": series, "value": cells, "column": "bt"})
    given = ~is_missing(cells) & (rough_numbers(cells) != 0)  # CMSY++ writes 0 for none
    return grid.flat([part[given]], headers={"year": "yr"})
