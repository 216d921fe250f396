"""The Lowestoft files of XSA, SAM and FLR, whose rows have no labels of year or age."""

import re
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from allache.problems import refuse
from allache.tables.peers.grid import Flat, as_text, numbers
from allache.tables.remedies import write
from allache.tables.sheet import Sheet
from allache.tables.source import Source
from allache.text import decode, read_bytes

_HEAD = "A title, a content code, the years, the ages and a format code come before the figures."
_FIGURES = re.compile(r"([\d\s.,;+-]|\d[eE]|NA)+")
NO_AGE = -1


class Lines:
    """A file's title, and its other lines that hold something, to be taken in turn."""

    def __init__(self, study: Path, name: str, source: Source | None = None) -> None:
        text = decode(read_bytes(study / name, name), name, source.encoding if source else None)
        self.title, *rest = re.split("\r\n?|\n", text)
        lines = [(row, line.partition("#")[0].strip(" \t;,")) for row, line in enumerate(rest, 2)]
        self.left = [(row, line) for row, line in lines if line]
        self.name, self.source, self.row = name, source, 1
        self.sheet = Sheet(pd.DataFrame(), name, delimiter=" ")
        # Between two years, a comma can only be a separator.
        commas = any(re.match(r"\d{4}\s*,\s*\d{4}\b", line) for _, line in self.left[:4])
        self._gap = r" *[,;] *|\s+" if commas else r" *; *|\s+"

    def line(self) -> str:
        if not self.left:
            remedy = "Check its first and last years against its rows."
            refuse(self.name, "The file ends too soon.", remedy, self.row)
        self.row, line = self.left.pop(0)
        return line

    def cells(self) -> list[str]:
        return re.split(self._gap, self.line())

    def figures(self, count: int, what: str) -> list[float]:
        cells = self.cells()[:count]
        if len(cells) < count or not all(re.fullmatch(r"-?\d*[.,]?\d+\.?", c) for c in cells):
            refuse(self.name, f"This line should hold {what}.", _HEAD, self.row)
        return [float(cell.rstrip(".").replace(",", ".")) for cell in cells]

    def span(self, what: str, within: range) -> range:
        first, last = self.figures(2, f"the first and last {what}")
        if first not in within or last not in within or last < first:
            refuse(self.name, f"These are not a first and a last {what}.", _HEAD, self.row)
        return range(int(first), int(last) + 1)

    def block(self, years: range, rows: int, width: int) -> pd.DataFrame:
        """Surplus columns are ignored, as in SAM. A negative figure is missing."""
        block = {}
        for _ in range(rows):
            cells = self.cells()
            if len(cells) < width:
                fault = (
                    f"The row has {len(cells)} of the {width} figures that the header calls for."
                )
                remedy = "Check the header's years and ages. Write -1 for a missing figure."
                refuse(self.name, fault, remedy, self.row)
            block[self.row] = cells[:width]
        text = pd.DataFrame.from_dict(block, orient="index").rename(columns=lambda at: at + 1)
        values = text.apply(numbers, args=(self.sheet, self.source, text))
        if rows > 1 and values[1].tolist() == list(years):
            remedy = "Remove that column: Lowestoft files have none."
            refuse(self.name, "Each row starts with its year.", remedy, min(block))
        return values.where(values >= 0)

    def has_fleet(self, after: int = 0) -> bool:
        """Whether a name comes next, and then two years."""
        name, years = [*(line for _, line in self.left[after : after + 2]), "", ""][:2]
        return not _FIGURES.fullmatch(name) and bool(re.match(r"\d{4}[\s,;]+\d{4}\b", years))

    def end(self, spare: list[str] | None = None) -> None:
        """Only notes may follow the figures, and copies of the `spare` row."""
        others = ((row, line) for row, line in self.left if line.split() != spare)
        for row in (row for row, line in others if _FIGURES.fullmatch(line)):
            remedy = "Check the first and last years, and any format code, above it."
            refuse(self.name, "There are more rows than the header says.", remedy, row)


@dataclass(frozen=True)
class Quantity:
    """`cells` has each one's row, year, age and value."""

    title: str
    code: int
    cells: pd.DataFrame


def _cells(block: pd.DataFrame, years: range, ages: range) -> pd.DataFrame:
    """One row holds for all years, and one column for all ages."""
    cells = pd.MultiIndex.from_product([years, ages], names=["year", "age"]).to_frame(index=False)
    down = ((cells["year"] - years[0]) * (len(block) > 1)).to_numpy()
    across = ((cells["age"] - ages[0]) * (block.shape[1] > 1)).to_numpy()
    return cells.assign(row=block.index[down], value=block.to_numpy()[down, across])


def quantity(lines: Lines, by_age: bool = True) -> Quantity:
    code = int(lines.figures(2, "1 and the content's code")[1])
    years, ages = lines.span("year", range(1800, 2201)), lines.span("age", range(100))
    form = lines.figures(1, "the format code")[0]
    shapes = {1.0: (len(years), len(ages)), 2: (1, len(ages)), 3: (1, 1), 5: (len(years), 1)}
    if form not in shapes:
        remedy = "Write 1 (years by ages), 2 (one row of ages), 3 (one value) or 5 (one a year)."
        refuse(lines.name, f"There is no format {form:g}.", remedy, lines.row)
    rows, width = shapes[form]
    if not by_age:
        if width > 1 and lines.left and len(lines.left[0][1].split()) >= width:
            remedy = "Name the file of the yearly landings."
            refuse(lines.name, "The figures are by age, not one a year.", remedy, lines.row)
        width, ages = 1, range(NO_AGE, 0)
    # Where every row is the same, one too many can shift no year.
    distinct = {tuple(line.split()) for _, line in lines.left[:rows]}
    block = lines.block(years, rows, width)
    lines.end(list(distinct.pop()) if len(distinct) == 1 else None)
    return Quantity(lines.title, code, _cells(block, years, ages))


def fleets(lines: Lines) -> pd.DataFrame:
    """A tuning file's cells, each over its effort, with its series and timing."""
    parts = dict[str, pd.DataFrame]()
    if not lines.has_fleet(after=1):
        remedy = "A title and 100 + the number of fleets come first, then a fleet's name and years."
        refuse(lines.name, "This is not a tuning file.", remedy)
    lines.line()  # the number of fleets, which SAM ignores and so may be wrong
    while lines.has_fleet():
        name = " ".join(lines.line().strip('"').split())
        years = lines.span("year", range(1800, 2201))
        start, end = lines.figures(4, "two flags, and the survey's start and end")[2:]
        if not 0 <= start <= end <= 1:
            fault = "The survey's start and end are not fractions of one year."
            refuse(lines.name, fault, "Write them from 0 to 1, as in 0.75 0.85.", lines.row)
        ages = lines.span("age", range(NO_AGE, 100))
        ages = ages[:1] if ages[0] == NO_AGE else ages
        block = lines.block(years, len(years), 1 + len(ages))
        effort = block.iloc[:, 0]
        cells = _cells(block.iloc[:, 1:].div(effort.where(effort > 0), axis=0), years, ages)
        name = f"{name} {len(parts) + 1}" if name in parts or name == "catch" else name
        parts[name] = cells.assign(series=name, timing=round((start + end) / 2, 9))
    lines.end()
    return pd.concat(parts.values(), ignore_index=True)


def _flat(lines: Lines, cells: pd.DataFrame, measure: str) -> Flat:
    cells = cells.rename(columns={"value": measure}).reset_index(drop=True)
    text = cells.astype({"year": str, "age": str})
    for name in cells.columns.intersection([measure, "timing", "stock_weight_kg"]):
        text[name] = as_text(cells[name])
    text["column"] = ("age " + text["age"]).where(cells["age"] != NO_AGE, "value")
    text = text if (cells["age"] != NO_AGE).any() else text.drop(columns="age")
    # A title's unit is read on import only: 'in numbers (thousands)' names two.
    return Flat(text, lines.sheet, 1, re.findall(r"(?i)^\W*simulated", lines.title))


def catch(study: Path, name: str, source: Source) -> Flat:
    cells = quantity(lines := Lines(study, name, source), by_age=False).cells
    return _flat(lines, cells.dropna(), "catch_t")


def catch_at_age(study: Path, name: str, source: Source) -> Flat:
    flat = _flat(lines := Lines(study, name, source), quantity(lines).cells, "number")
    flat.text.loc[flat.text["age"] == flat.text["age"].iloc[-1], "age"] += "+"
    return flat


def weight_at_age(study: Path, name: str, source: Source) -> Flat:
    """A weight of 0 stands for none. The stock's weights may run a year past the catch's."""
    cells = quantity(lines := Lines(study, name, source)).cells
    cells["value"] = cells["value"].where(cells["value"] > 0)
    if other := source.joined.get("stock_weight_kg"):
        stock = quantity(Lines(study, other, source)).cells.query("value > 0")
        stock = stock[["year", "age", "value"]].rename(columns={"value": "stock_weight_kg"})
        cells = cells.merge(stock, how="outer").fillna({"row": lines.row}).astype({"row": int})
    return _flat(lines, cells, "weight_g")


def life_table(study: Path, name: str, source: Source) -> Flat:
    if (held := source.columns.get("value")) not in ("maturity", "natural_mortality"):
        remedy = f"For maturity, {write(columns={'value': 'maturity'})}; or else natural_mortality."
        refuse(name, "The mapping does not say what the file holds.", remedy)
    return _flat(lines := Lines(study, name, source), quantity(lines).cells, str(held))


def index(study: Path, name: str, source: Source) -> Flat:
    cells = fleets(lines := Lines(study, name, source))
    return _flat(lines, cells.query("age == @NO_AGE and value > 0"), "value")


def index_at_age(study: Path, name: str, source: Source) -> Flat:
    cells = fleets(lines := Lines(study, name, source))
    return _flat(lines, cells.query("age != @NO_AGE"), "value")
