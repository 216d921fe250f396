"""LBB's data file: Stock, Year, Length and CatchNo, for many stocks."""

from pathlib import Path

import pandas as pd

from allache.tables.cells import is_missing
from allache.tables.peers.grid import Flat, as_text, has, read_grid
from allache.tables.source import Source

IS_HEADER = has("stock", "year", "length", "catchno")


def lengths(study: Path, name: str, source: Source) -> Flat:
    """Repeats of a year and length are summed, in the first of their rows."""
    grid = read_grid(study, name, source, IS_HEADER, "Stock, Year, Length and CatchNo")
    grid = grid.selected(source, ["stock", "gear"])
    grid.only_one("Stock")
    part = pd.DataFrame({"year": grid["Year"], "length_cm": grid["Length"]})
    part = part.assign(number=grid["CatchNo"], column="CatchNo")[~is_missing(grid["CatchNo"])]
    repeated = part[part.duplicated(["year", "length_cm"], keep=False)]
    counts = grid.numbers(grid["CatchNo"][repeated.index], source)
    classes = counts.groupby([repeated["year"], repeated["length_cm"]])
    # A negative count must be refused, not hidden in a sum.
    sums = classes.transform("sum").mask(classes.transform("min") < 0, classes.transform("min"))
    part.loc[repeated.index, "number"] = as_text(sums).astype("str")
    header = str(grid["Length"].name)
    return grid.flat(
        [part.drop_duplicates(["year", "length_cm"])],
        headers={"year": "Year", "length_cm": header},
        units={header: grid.unit(header)},
    )
