"""Save tables the way people do: each institute has its own marks, code page and titles."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

NOTICE = "Simulated data. No figure here was observed."


@dataclass(frozen=True)
class Habits:
    delimiter: str = ","
    decimal: str = "."
    thousands: str = ""
    encoding: str = "utf-8"
    dates: str = "%Y-%m-%d"

    def _number(self, value: object) -> str:
        marks = {",": self.thousands, ".": self.decimal}
        return f"{value:,.3f}".rstrip("0").rstrip(".").translate(str.maketrans(marks))

    def save(self, table: pd.DataFrame, path: Path, title: str = "", footnote: str = "") -> None:
        lines = [f"# {NOTICE}", *filter(None, [title])]
        body = table.to_csv(
            sep=self.delimiter,
            index=False,
            lineterminator="\n",
            float_format=self._number,
            date_format=self.dates,
        )
        text = "\n".join([*lines, body]) + (f"\n{footnote}\n" if footnote else "")
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text.encode(self.encoding))


def save_workbook(sheets: Mapping[str, tuple[str, pd.DataFrame]], path: Path) -> None:
    """Each sheet is a title and a table."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with pd.ExcelWriter(path, engine="xlsxwriter", datetime_format="dd/mm/yyyy") as writer:
        writer.book.set_properties({"created": datetime.datetime(2022, 1, 1)})  # the same bytes
        for name, (title, table) in sheets.items():
            table.to_excel(writer, sheet_name=name, index=False, startrow=3)
            writer.sheets[name].write_column(0, 0, [NOTICE, title])
