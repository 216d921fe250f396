"""One raw file as a tidy table."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from allache.problems import Problem
from allache.tables.choice import choose
from allache.tables.kinds import CLASS, COUNTED_SURVEY, FORK_LENGTH, INDEX, MIDPOINT, Kind
from allache.tables.layout import Layout, column_named, find_layout
from allache.tables.peers import from_ram, in_layout
from allache.tables.reading import Reading
from allache.tables.records import records_of
from allache.tables.sheet import place_name, read_sheets
from allache.tables.source import Source
from allache.tables.units import FISH, TONNES, split_unit, unit_key
from allache.tables.values import DTYPES
from allache.tables.words import plain

TRACE = ("file", "sheet", "row", "column")


@dataclass(frozen=True)
class Table:
    """A file's values, each traced to its place. A faulty cell is empty, and in `problems`.

    `set_aside` gives the reason for each row that is not to be used, and is empty otherwise.
    """

    rows: pd.DataFrame
    problems: list[Problem]


def place_of(row: Mapping[Any, Any]) -> str:
    """The file, and any sheet, that a tidy row came from."""
    return place_name(row["file"], row["sheet"])


def _types(kind: Kind) -> dict[str, str]:
    types = {column.name: DTYPES.get(column.type, "str") for column in kind.columns}
    types |= {"unit": "str"} if kind.any_unit else {}
    types |= {"fork": "bool"} if "length_cm" in types else {}
    types |= {"midpoint": "bool", "class_width_cm": "float"} if CLASS in kind.columns else {}
    types |= {"is_share": "bool"} if kind.name == "age_length_key" else {}
    types |= {"plus_group": "bool"} if "age" in kind.key else {}
    types |= {"simulated": "bool", **dict.fromkeys(TRACE, "str"), "row": "int", "set_aside": "str"}
    return types


def empty_table(kind: Kind) -> pd.DataFrame:
    return pd.DataFrame({name: pd.Series(dtype=dtype) for name, dtype in _types(kind).items()})


def _typed(table: pd.DataFrame, name: str, dtype: str) -> pd.Series:
    if name not in table:
        blank = pd.Series([{"str": "", "bool": False}.get(dtype)], dtype=dtype)
        return blank.repeat(len(table)).set_axis(table.index)
    values = table[name]
    if dtype == "bool":
        return values.eq(True)
    values = values.astype(pd.api.types.pandas_dtype(dtype))
    return values.fillna("") if dtype == "str" else values


def _tidy(reading: Reading) -> pd.DataFrame:
    table, text, records, source = reading.table, reading.text, reading.records, reading.source
    types, titles = _types(reading.kind), [plain(title) for title in reading.layout.titles]
    if records.measures:
        table["column"] = np.array([h.text for h in records.measures])[text["heading"]]
    if "age" in text:
        table["plus_group"] = text["age"].str.endswith("+")
    heading = records.fields.get("length_cm")
    length = plain(split_unit(heading.text)[0]) if heading else ""
    is_fork = length in FORK_LENGTH or any(w in "_".join(titles) for w in FORK_LENGTH if "_" in w)
    table["fork"] = source.length == "fork" if source.length else is_fork
    if "midpoint" in types:
        # TropFishR's grid of sampling dates calls its midpoints lengthClass.
        is_grid = length == "lengthclass" and any("date" in h.labels for h in records.measures)
        is_middle = (length in MIDPOINT or is_grid) and source.classes != "lower"
        table["midpoint"] = table["class_width_cm"].isna() & is_middle
    if "is_share" in types:
        table["is_share"] = ~table["unit"].map(unit_key).isin(("", "fish", "numbers"))
    for name, usual in (("timing", source.timing), ("se", source.se)):
        if usual is not None:
            table[name] = table[name].fillna(usual) if name in table else usual
    notes = pd.DataFrame({"row": reading.layout.notes, "set_aside": "note"}).astype({"row": int})
    table = pd.concat([table, notes], ignore_index=True)
    simulated = any(title.startswith("simulated") for title in titles)
    table = table.assign(file=reading.sheet.file, sheet=reading.sheet.sheet, simulated=simulated)
    return pd.DataFrame({name: _typed(table, name, dtype) for name, dtype in types.items()})


def _only_numbers(layout: Layout, kind: Kind, source: Source) -> bool:
    """Whether an acoustic file has no biomass, by its header or else by the mapping's unit."""
    named = {column_named(cell, kind, source)[0] for row in layout.header for cell in row if cell}
    given = source.unit.values() if isinstance(source.unit, dict) else str(source.unit).split(",")
    units = set(map(unit_key, given))
    if "biomass_t" in named or units & set(TONNES):
        return False
    return bool(units & set(FISH)) or ("number" in named and None not in named)


def _opened(kind: Kind, source: Source, name: str, study: Path) -> tuple[Reading, list[Problem]]:
    if source.layout:
        return in_layout(kind, source, name, study), []
    sheets = read_sheets(study / name, name, source)
    if reading := from_ram(sheets, kind, source):
        return reading, []
    sheet, warnings = choose(sheets, kind, source)
    layout = find_layout(sheet, kind, source)
    if kind.name == "acoustic" and _only_numbers(layout, kind, source):
        kind = COUNTED_SURVEY
    records = records_of(layout, kind, source, sheet.place)
    return Reading(sheet, layout, records, kind, source), warnings


def read_table(
    kind: Kind,
    source: Source,
    name: str,
    study: Path,
    years: tuple[int | None, int | None] = (None, None),
) -> Table:
    """Read the file `name` of `source`. Raises InputError only if no row can be read."""
    reading, warnings = _opened(kind, source, name, study)
    kind = reading.kind
    columns = [column for column in kind.columns if column.name in reading.text]
    # Labels come first: the figures of the rows that they rule out need not even have a unit.
    figures = [c for c in columns if c.type == "number" and c.name not in reading.selectors]
    for column in (column for column in columns if column not in figures):
        reading.read(column)
    reading.calendar()
    reading.select()
    reading.within(*years)
    reading.screen()
    for column in figures:
        reading.read(column)
    if kind is INDEX:
        reading.screen_errors()
    reading.decimal_years()
    reading.totals()
    reading.discards()
    reading.set_aside(~reading.used, "not selected")
    reading.gaps()
    return Table(_tidy(reading), warnings + reading.problems())
