"""How a config names raw files, and says what they do not."""

import datetime
import glob
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from allache.settings import NotYesNo, OneOrMany, Positive, Settings, Year

# YAML reads 2021-03-25 as a date.
_Cell = Annotated[str, BeforeValidator(lambda v: str(v) if isinstance(v, datetime.date) else v)]


class Source(Settings):
    """A path or glob, alone or in a mapping."""

    file: str
    """Relative to the study's folder."""
    sheet: str | None = None
    """Needed if several of a workbook's sheets hold such a table."""
    layout: Literal["jabba", "cmsy", "lbb", "spict", "lowestoft"] | None = None
    """The tool whose layout the file has, as `allache import` writes it."""
    joined: dict[Literal["se", "stock_weight_kg"], str] = Field(default_factory=dict)
    """A file of the same layout that adds a column: JABBA's se, or Lowestoft's stock weights."""
    unit: str | dict[str, str] | None = None
    """The units that the file lacks: kt, "mm, kg", or {catch_t: kg}. Any label for an index."""
    length: Literal["total", "fork"] | None = None
    """What was measured: total length, unless the header or title says fork length."""
    classes: Literal["lower", "middle"] | None = None
    """What names a length class: its lower edge, unless this or the header says its middle."""
    class_cm: Positive | None = None
    """The width of the length classes, if the steps between them do not show it."""
    decimal: Literal["point", "comma"] | None = None
    """Settles 1,234 where nothing else in the file does."""
    dates: Literal["day_first", "month_first"] | None = None
    """Settles 01/02/2020 where nothing else in the file does."""
    season: Literal["first", "second"] | None = None
    """Which of its two years a season such as 2019/20 counts as."""
    fraction: Literal["year", "quarter", "month"] | None = None
    """The period that a decimal year such as 2020.5 stands for, where the file does not show it."""
    discards: Literal["add", "ignore"] | None = None
    """Whether discards are added to the landings, in a file that gives both and no catch."""
    encoding: str | None = None
    """For text that is neither Unicode nor a Western European code page."""
    columns: dict[str, str] = Field(default_factory=dict)
    """What headers mean, such as {Tonnage: catch_t, Remarks: ignore}."""
    across: Annotated[tuple[str, ...], OneOrMany] = ()
    """What the labels in a wide table's header are, from its top row down, such as fleet."""
    values: dict[str, dict[_Cell, _Cell]] = Field(default_factory=dict)
    """What codes mean, such as {sex: {1: F, 2: M}}. NA is missing; ignore leaves the row out."""
    select: dict[str, Annotated[tuple[str, ...], OneOrMany]] = Field(default_factory=dict)
    """Keep only the rows with these values, such as {species: sardine, zone: [A, B]}."""
    totals: Literal["check", "ignore"] = "check"
    """With ignore, totals that differ from their parts are set aside without complaint."""
    supersedes: bool = False
    """Its rows replace those that other files give for the same year and stratum."""
    series: str | None = None
    """The index's name, for a file with no series column."""
    country: str | None = None
    """The country of all rows, for a file with no such column."""
    fleet: str | None = None
    """The fleet of all rows, for a file with no such column."""
    species: str | None = None
    """The species of all rows, for a file with no such column."""
    zone: str | None = None
    """The zone of all rows, for a file with no such column."""
    site: str | None = None
    """The landing site of all rows, for a file with no such column."""
    vessel: str | None = None
    """The vessel of all rows, for a file with no such column."""
    year: Year | None = None
    """The year of all rows, for a file with no such column."""
    timing: Annotated[float, Field(ge=0, le=1), NotYesNo] | None = None
    """When the index is taken, as a fraction of the year, for rows that do not say."""
    se: Annotated[float, Field(ge=0, le=3), NotYesNo] | None = None
    """The standard error of an index's logarithm, for rows that do not say."""

    @model_validator(mode="before")
    @classmethod
    def _from_path(cls, value: Any) -> Any:
        return {"file": value} if isinstance(value, str) else value

    @model_validator(mode="after")
    def _joins_in_a_layout(self) -> Self:
        if self.joined and not self.layout:
            raise ValueError("Only files of a tool's layout can be joined. Add 'layout:'.")
        return self

    def constants(self) -> dict[str, str]:
        """The columns that the mapping fills for the whole file."""
        names = ("series", "country", "fleet", "species", "zone", "site", "vessel", "year")
        return {name: str(getattr(self, name)) for name in names if getattr(self, name)}

    def files(self, study: Path) -> list[str]:
        """The matching files, in a fixed order. Spreadsheets' lock files are passed over."""
        if (study / self.file).is_file():  # whatever brackets its name may hold
            return [Path(self.file).as_posix()]
        names = glob.glob(self.file, root_dir=study, recursive=True)  # noqa: PTH207 (may be absolute)
        paths = sorted(Path(name) for name in names)
        return [p.as_posix() for p in paths if (study / p).is_file() and not is_litter(p)]


def is_litter(path: Path) -> bool:
    return path.name.startswith((".", "~$"))
