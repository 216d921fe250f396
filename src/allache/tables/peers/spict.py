"""SPiCT's tables: its lists side by side (timeC, obsC, timeI, obsI), or a row an observation."""

import re
from pathlib import Path

import numpy as np
import pandas as pd

from allache.problems import refuse
from allache.tables.cells import rough_numbers
from allache.tables.kinds import TONNAGE, YEAR
from allache.tables.peers.grid import Flat, Grid, as_text, read_grid
from allache.tables.source import Source
from allache.tables.units import split_unit
from allache.tables.words import plain

CATCH, EFFORT = "catch", "effort"
_ROUNDING = 0.011  # of a twelfth written with two decimals
_TIMES = ("time", "timec", "time_start", *YEAR.headers.split())
_LISTED = re.compile(r"(?:inp_)?(time|obs|stdevfac)_?([cie])(?![a-z]{2})_?(.*)")


def _is_header(row: list[str]) -> bool:
    names = [plain(cell) for cell in row if cell]
    return len(names) > 1 and any(name in _TIMES or _LISTED.fullmatch(name) for name in names)


def table(study: Path, name: str, source: Source) -> Grid:
    layouts = "timeC, obsC, timeI, obsI; or time, catch, CPUE; or time_start, time_end, fleet, obs"
    return read_grid(study, name, source, _is_header, layouts)


def _by_fleet(grid: Grid, source: Source) -> pd.DataFrame:
    start, end, fleet, value = (
        grid.numbers(grid[name], source) for name in ("time_start", "time_end", "fleet", "obs")
    )
    for row in fleet.index[~fleet.isin(range(1, 1000))]:
        remedy = "Write 1 for the catch, 2 to 998 for an index, or 999 for effort."
        refuse(grid.sheet.place, "This is not one of SPiCT's fleets.", remedy, row, "fleet")
    series = fleet.map(lambda n: {1: CATCH, 999: EFFORT}.get(n, f"fleet_{n:.0f}"))
    factor = grid.numbers(grid["stdevfac"], source) if grid.header("stdevfac") else np.nan
    time = start.where(series == CATCH, (start + end.fillna(start)) / 2)
    rows = pd.DataFrame({"series": series, "time": time, "span": end - start, "value": value})
    return rows.assign(factor=factor, column=str(grid["obs"].name))


def _by_column(grid: Grid, source: Source) -> pd.DataFrame:
    """A list takes the times and factors with its own ending, or else those of all such lists."""
    listed, parts = {}, []
    for header in grid.body.columns:
        bare = plain(split_unit(header)[0])
        if found := _LISTED.fullmatch(bare):
            listed[found.groups()] = header
        elif bare in ("c", "ct", *TONNAGE.headers.split()):
            listed["obs", "c", bare] = header
        elif bare == EFFORT:
            listed["obs", "e", ""] = header
        elif bare in (*_TIMES, "dtc") or source.columns.get(header) == "ignore":
            continue
        elif rough_numbers(grid.body[header]).notna().any():  # not remarks
            listed["obs", "i", header] = header

    def read(header: str | None) -> pd.Series | float:
        return grid.numbers(grid.body[header], source) if header else np.nan

    for (what, kind, ending), header in listed.items():
        if what != "obs":
            if ending and ("obs", kind, ending) not in listed:
                remedy = "End the headers of a series alike, as in timeI2 and obsI2."
                refuse(grid.sheet.place, "No values go with this column.", remedy, column=header)
            continue
        time, factor = (
            listed.get((name, kind, ending)) or listed.get((name, kind, ""))
            for name in ("time", "stdevfac")
        )
        if not (time := time or grid.header("time", *YEAR.headers.split())):
            remedy = "Add them, as timeI beside obsI."
            refuse(grid.sheet.place, "This column has no times.", remedy, column=header)
        series = {"c": CATCH, "e": EFFORT}.get(kind, header)
        own = {"time": read(time), "span": read(grid.header("dtc")), "value": read(header)}
        parts.append(pd.DataFrame(own).assign(series=series, factor=read(factor), column=header))
    if not parts:
        refuse(grid.sheet.place, "The table has times only.", "Add obsC or obsI.")
    return pd.concat(parts)


def observations(grid: Grid, source: Source) -> pd.DataFrame:
    """Each one's series, time, span, value and factor on its error. As in SPiCT, a value that is
    not above zero is none."""
    rows = _by_fleet(grid, source) if grid.header("time_start") else _by_column(grid, source)
    rows = rows[rows["value"] > 0]
    for row in rows.index[~rows["time"].between(1800, 2200)]:
        refuse(grid.sheet.place, "The time is not a year.", "Write it as in 2015.75.", row)
    for row in rows.index[rows["factor"] <= 0]:
        refuse(grid.sheet.place, "The stdevfac is not above zero.", "Write 1 for none.", row)
    return rows


def catch(study: Path, name: str, source: Source) -> Flat:
    grid = table(study, name, source)
    rows = observations(grid, source).query("series == @CATCH")
    time, span = rows["time"], rows["span"]
    part = rows[["column"]].assign(catch_t=as_text(rows["value"]))
    if span.isna().all():  # the reader finds the periods from the times
        part["year"] = time.map(lambda each: f"{each:.10g}")
    else:
        part["year"], known = time.astype(int).astype(str), pd.Series(False, rows.index)
        for period, count in (("year", 1), ("quarter", 4), ("month", 12)):
            place = time % 1 * count
            fits = (abs(span - 1 / count) < _ROUNDING) & (
                abs(place - place.round()) < _ROUNDING * count
            )
            known |= fits
            if count > 1 and fits.any():
                part[period] = (place.round().astype(int) + 1).astype(str).where(fits, "")
        for row in rows.index[~known]:
            fault = "This catch is not that of a calendar year, a quarter or a month."
            refuse(grid.sheet.place, fault, "Give the catches by one of those in a new file.", row)
    return grid.flat(
        [part], units={header: grid.unit(header) for header in rows["column"].unique()}
    )


def index(study: Path, name: str, source: Source) -> Flat:
    grid = table(study, name, source)
    rows = observations(grid, source).query("series not in (@CATCH, @EFFORT)")
    part = rows[["series", "column"]].assign(
        year=rows["time"].astype(int).astype(str),
        timing=as_text((rows["time"] % 1).round(9)),
        value=as_text(rows["value"]),
        weight=as_text(rows["factor"] ** -2.0),
    )
    return grid.flat([part])
