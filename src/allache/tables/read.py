"""One raw file as a tidy table."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from allache.problems import Problem, refuse, suggest
from allache.tables.conversion import units_of
from allache.tables.kinds import CATCH, FORK_LENGTH, Column, Kind
from allache.tables.layout import Layout, find_layout
from allache.tables.numbers import CellError, decimal_marks
from allache.tables.records import Records, records_of
from allache.tables.sheet import Sheet, place_name, read_sheet
from allache.tables.source import Source
from allache.tables.totals import check_totals, split_totals
from allache.tables.units import TONNES, split_unit, unit_key
from allache.tables.values import DTYPES, Style, parse_column
from allache.tables.words import plain, total_of

TRACE = ("file", "sheet", "row", "column")
_LISTED = 50  # faults of one column, after which they are only counted
_EMPTY = "Fill it in. Nothing is assumed for an empty cell, not even zero."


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


class _Reading:
    """A file on its way from text to values."""

    def __init__(
        self, sheet: Sheet, layout: Layout, records: Records, kind: Kind, source: Source
    ) -> None:
        self.sheet, self.layout, self.records = sheet, layout, records
        self.kind, self.source = kind, source
        text, self.summed = split_totals(records.text, kind)
        for name, value in source.constants().items():
            if name in text and text[name].nunique() > 1:
                remedy = f"Remove {name} from the mapping, or choose rows with select."
                refuse(
                    sheet.place, f"The mapping gives one {name}, but the file has several.", remedy
                )
            text[name] = value
        self.text, self.table = text, pd.DataFrame({"row": text["row"]})
        self.faults: dict[str, pd.Series] = {}
        self.factor = pd.Series(1.0, text.index)
        numeric = [c.name for c in kind.columns if c.type == "number" and c.name in text]
        marks = decimal_marks(cell for name in numeric for cell in text[name].unique().tolist())
        self.style = Style(marks, point_by_default=sheet.delimiter == ",")

    def add_faults(self, name: str, where: pd.Series, fault: str, remedy: str) -> None:
        """`fault` may quote the cell as {}."""
        cells = self.text.loc[where, name]
        errors = cells.map({cell: CellError(fault.format(cell), remedy) for cell in cells.unique()})
        self.merge_faults(name, errors)

    def merge_faults(self, name: str, errors: pd.Series) -> None:
        """A cell keeps the first fault found in it."""
        self.faults[name] = self.faults[name].astype(object).combine_first(errors.astype(object))

    def read(self, column: Column) -> None:
        name = column.name
        values, self.faults[name] = parse_column(self.text[name], column, self.source, self.style)
        if (column.units or column.any_unit) and column.type == "number":
            place = self.sheet.place
            units, factor = units_of(
                self.records, self.layout, self.kind, column, self.source, place
            )
            # Dividing by 10 is exact where multiplying by 0.1 is not.
            values = (values * factor).where(factor >= 1, values / (1 / factor).round())
            if name == self.kind.measure:
                self.factor = factor
            if name == self.kind.measure or column.any_unit:
                known = column.units or {}
                labels = {
                    u: "t" if known is TONNES and unit_key(u) in known else u
                    for u in units.unique()
                }
                self.table["unit"] = units.map(labels)
        if column.type == "number":
            fault, remedy = column.refusal
            outside = values.notna() & ~values.between(*column.limits)
            self.add_faults(name, outside, f"{{}} {fault}.", remedy)
            values = values.mask(outside)
        self.table[name] = values

    def calendar(self) -> None:
        """A date gives the year, quarter and month, and must agree with any that are stated."""
        for name in ("year", "quarter", "month"):
            if "date" in self.table and name in self.kind.names:
                implied = getattr(self.table["date"].dt, name).astype("Int64")
                if name in self.table:
                    differs = (self.table[name] != implied).fillna(False)
                    fault = f"The {name} {{}} is not that of the date."
                    self.add_faults(name, differs, fault, "Correct one of the two.")
                    implied = self.table[name].fillna(implied)
                self.table[name] = implied

    def is_fork(self) -> bool:
        if self.source.length:
            return self.source.length == "fork"
        heading = self.records.fields.get("length_cm")
        titles = "_".join(map(plain, self.layout.titles))
        said = heading is not None and plain(split_unit(heading.text)[0]) in FORK_LENGTH
        return said or any(word in titles for word in FORK_LENGTH if "_" in word)

    def set_aside(self, where: pd.Series, reason: str) -> None:
        self.table.loc[where.fillna(False) & (self.table["set_aside"] == ""), "set_aside"] = reason

    def select(self) -> None:
        known = {column.name: column for column in self.kind.columns}
        for key, wanted in self.source.select.items():
            name = plain(key)
            values = self.table[name] if name in known else self.text[name]
            asked = pd.Series(wanted, dtype="str")
            if name in known:
                asked = parse_column(asked, known[name], self.source, self.style).values
            spelt = {value: plain(str(value)) for value in values.dropna().unique()}
            for written, value in zip(wanted, asked, strict=True):
                if plain(str(value)) not in spelt.values():
                    remedy = suggest(written, map(str, spelt))
                    refuse(
                        self.sheet.place, f"No row has '{written}' to select.", remedy, column=key
                    )
            self.set_aside(~values.map(spelt).isin([plain(str(v)) for v in asked]), "not selected")

    def totals(self) -> None:
        if not self.kind.key:  # a sum under a list of fish is not one more fish
            labels = self.layout.body.iloc[:, 0].reset_index(drop=True)
            sums = [label for label in labels.tail(5) if total_of(label) == ""]
            self.set_aside(labels.isin(sums), "total")
        if self.summed.isna().all():
            return
        found = dict(check_totals(self.table, self.summed, self.factor, self.kind))
        if self.source.totals == "check":
            wrong = pd.Series({at: fault for at, fault in found.items() if fault}, dtype=object)
            self.merge_faults(self.kind.measure, wrong)
        self.set_aside(pd.Series(self.table.index.isin(found)), "total")

    def gaps(self) -> None:
        """A missing measure sets its row aside, but a missing key or yearly catch is a fault."""
        kind, table = self.kind, self.table
        in_use = table["set_aside"] == ""
        for column in (c for c in kind.columns if c.required and c.name in table):
            cells = column.name if column.name in self.text else "date"
            empty = in_use & (table[column.name].isna() | (table[column.name] == "")).fillna(True)
            empty &= ~table.index.isin(self.faults[cells].index)
            only_by_year = kind is CATCH and not set(kind.key[1:]) & set(self.text)
            if column.name in kind.key or only_by_year:
                self.add_faults(cells, empty, f"The {cells.split('_')[0]} is missing.", _EMPTY)
            else:
                self.set_aside(empty, "no value")

    def header_of(self, name: str, at: int) -> str:
        if name in self.records.fields:
            return self.records.fields[name].text
        if not self.records.measures:
            return name
        return self.records.measures[self.text["heading"].iloc[at]].text

    def problems(self) -> list[Problem]:
        """The faults of the rows that matter: those in use, and totals."""
        problems, place = [], self.sheet.place
        fates = ["", "no value", "total"] if self.kind.key else ["", "no value"]
        matters = self.table["set_aside"].isin(fates).to_numpy()
        for name, faults in self.faults.items():
            faults = faults[matters[faults.index.to_numpy(int)]]
            for at, error in zip(faults.index[:_LISTED], faults, strict=False):
                row = int(self.table["row"].iloc[at])
                problems.append(
                    Problem(place, error.fault, error.remedy, row, self.header_of(name, at))
                )
            if len(faults) > _LISTED:
                fault = f"{len(faults) - _LISTED} more cells are at fault."
                problems.append(Problem(place, fault, "Mend those above first.", column=name))
        return list(dict.fromkeys(problems))

    def tidy(self) -> pd.DataFrame:
        table, types, records = self.table, _types(self.kind), self.records
        if records.measures:
            table["column"] = np.array([h.text for h in records.measures])[self.text["heading"]]
        if "age" in self.text:
            table["plus_group"] = self.text["age"].str.endswith("+")
        table["fork"] = self.is_fork()
        if "is_share" in types:
            counts = ("", "fish", "numbers")
            table["is_share"] = ~table["unit"].map(unit_key).isin(counts)
        if self.source.timing is not None:
            table["timing"] = table.get("timing", np.nan)
            table["timing"] = table["timing"].fillna(self.source.timing)
        notes = pd.DataFrame({"row": self.layout.notes, "set_aside": "note"}).astype({"row": int})
        table = pd.concat([table, notes], ignore_index=True)
        simulated = any(plain(title).startswith("simulated") for title in self.layout.titles)
        table = table.assign(file=self.sheet.file, sheet=self.sheet.sheet, simulated=simulated)
        return pd.DataFrame({name: _typed(table, name, dtype) for name, dtype in types.items()})


def read_table(
    kind: Kind,
    source: Source,
    name: str,
    study: Path = Path(),
    years: tuple[int | None, int | None] = (None, None),
) -> Table:
    """Read the file `name` of `source`. Raises InputError only if no row can be read."""
    sheet = read_sheet(study / name, name, source)
    layout = find_layout(sheet, kind, source)
    records = records_of(layout, kind, source, sheet.place)
    reading = _Reading(sheet, layout, records, kind, source)
    for column in kind.columns:
        if column.name in reading.text:
            reading.read(column)
    reading.calendar()
    reading.table["set_aside"] = ""
    if "year" in reading.table:
        reading.set_aside(reading.table["year"] < (years[0] or 0), "before first_year")
        reading.set_aside(reading.table["year"] > (years[1] or 9999), "after last_year")
    reading.totals()
    reading.select()
    reading.gaps()
    return Table(reading.tidy(), records.problems + reading.problems())
