"""The RAM Legacy database's time series: long, as views, or as its older extracts."""

import pandas as pd

from allache.problems import refuse, suggest
from allache.tables.cells import is_missing
from allache.tables.peers.grid import Flat, Grid
from allache.tables.remedies import write
from allache.tables.source import Source
from allache.tables.words import plain

SELECTORS = ("assessid", "stockid", "stocklong", "tsid")
# In order of preference. Its other series, biomass among them, are mostly a model's output.
_CATCHES, _OBSERVED = ("TCbest", "TC", "TL", "catch_landings"), ("survB", "CPUE")
_UNITS = {"MT": "t", "E03MT": "kt", "E00": "fish", "E03": "thousands", "E06": "millions"}


def is_header(row: list[str]) -> bool:
    names = set(map(plain, row))
    return (
        "stockid" in names
        and bool({"tsyear", "year"} & names)
        and (bool({"tsvalue", "catch_landings", "stocklong"} & names))
    )


def _values(grid: Grid, source: Source) -> pd.DataFrame:
    """Of one assessment: each value's year, series, column and unit."""
    grid = grid.selected(source, SELECTORS)
    grid.only_one("stockid")
    grid.only_one("assessid")
    year = grid[grid.header("tsyear") or "year"]
    if grid.header("tsvalue"):
        parts = grid["tsid"].str.partition("-")
        rows = pd.DataFrame({"year": year, "series": parts[0], "unit": parts[2]})
        rows = rows.assign(value=grid["tsvalue"], column="tsvalue")
    else:
        rows = pd.concat(
            pd.DataFrame(
                {"year": year, "series": name, "value": grid.body[name], "column": name}
            ).assign(unit=grid.body.get(f"{name}_unit", ""))
            for name in grid.body.columns
            if plain(name) not in (*SELECTORS, "year", "tsyear")
        )
    return rows[~is_missing(rows["value"])].replace({"unit": _UNITS})


def _chosen(grid: Grid, source: Source, usual: tuple[str, ...], what: str) -> pd.DataFrame:
    rows, select = _values(grid, source), {plain(k): v for k, v in source.select.items()}
    held = rows["series"].unique().tolist()
    asked = select.get("series") or (held if "tsid" in select else ())
    for name in sorted(set(asked) - set(held)):
        refuse(grid.sheet.place, f"The stock has no series '{name}'.", suggest(name, held))
    if not (names := asked or [name for name in usual if name in held]):
        fault = f"The stock has no {what} ({', '.join(usual)})."
        remedy = f"To take one of {', '.join(held)} for it, {write(select={'series': '…'})}."
        refuse(grid.sheet.place, fault, remedy)
    return rows[rows["series"].isin(names[:1] if usual is _CATCHES and not asked else names)]


def catch(grid: Grid, source: Source) -> Flat:
    rows = _chosen(grid, source, _CATCHES, "catch")
    # A series may be given both by weight and in numbers.
    rows = by_weight if len(by_weight := rows[rows["unit"].isin(["t", "kt"])]) else rows
    return grid.flat([rows.drop(columns="series").rename(columns={"value": "catch_t"})])


def index(grid: Grid, source: Source) -> Flat:
    return grid.flat([_chosen(grid, source, _OBSERVED, "observed index")])
