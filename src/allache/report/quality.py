"""The report's tables on data quality and on the fate of raw rows."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pandas as pd

from allache.data.settings import DataSettings
from allache.data.strata import span
from allache.report.markdown import Table, escape
from allache.results.assessment import Assessment
from allache.wording import Wording

_LISTED = 8  # findings of one sort in one file, after which they are only counted
_DECLARED = ("corrected", "excluded", "confirmed", "gap_zero", "gap_filled")
_ALIKE = ["finding", "kind", "file"]


def _shown(value: float, words: Wording) -> str:
    return words.fixed(value) if abs(value) >= 100 else words.number(value)


def _label(label: str, words: Wording) -> str:
    if re.fullmatch("Q[1-4]|M([1-9]|1[0-2])", label):
        return words("column.quarter" if label[0] == "Q" else "column.month", number=label[1:])
    return escape(words.country(words.label(label)))


def _line(row: dict[Any, Any], words: Wording) -> list[str]:
    detail = escape(row["detail"])
    if row["finding"] == "standardized":
        detail = ", ".join(words(f"factor.{name}") for name in detail.split(", "))
    elif row["finding"] in ("part_year", "incomplete", "twice"):
        detail = ", ".join(_label(label, words) for label in row["detail"].split(", "))
    values = {name: _shown(row[name], words) for name in ("before", "after")}
    values |= {f"{name}_count": words.fixed(row[name]) for name in ("before", "after")}
    values["share"] = words.percent(row["after"] / (row["before"] or float("nan")))
    place = words("file_row", file=escape(Path(row["file"]).name), row=row["row"])
    stratum = ", ".join(_label(label, words) for label in row["stratum"].split(", ") if label)
    kind = words(f"kind.{row['kind']}")
    return [
        words("of_stratum", kind=kind, stratum=stratum) if stratum else kind,
        escape(row["years"]),
        words(f"finding.{row['finding']}", detail=detail, **values),
        place,
    ]


def _lines(findings: pd.DataFrame, words: Wording) -> Iterator[list[str]]:
    # Every declared change is listed, though not every row of one that changed many.
    reasons = findings["detail"].where(findings["finding"].isin(_DECLARED), "")
    for _, alike in findings.groupby([*_ALIKE, reasons], sort=False):
        listed = alike if len(alike) <= _LISTED else alike.head(_LISTED // 2)
        for row in listed.to_dict("records"):
            yield _line(row, words)
        if len(rest := alike.iloc[len(listed) :]):
            years = span(int(text) for text in rest["years"] if text.isdigit())
            kind, file = words(f"kind.{row['kind']}"), escape(Path(row["file"]).name)
            yield [kind, years, words("finding.more", count=words.fixed(len(rest))), file]


def quality_table(stock: Assessment, data: DataSettings, words: Wording) -> Table:
    declared = (*data.corrections, *data.gaps)
    reasons = {each.why(): each.why(words("language")) for each in declared}
    findings = stock.quality.assign(detail=stock.quality["detail"].replace(reasons))
    header = [words(f"column.{name}") for name in ("data", "years", "finding", "file")]
    return Table(header, list(_lines(findings, words)), "llll")


def files_table(stock: Assessment, words: Wording) -> Table:
    body = [
        [escape(row["file"]), words(f"fate.{row['fate'].replace(' ', '_')}"), str(row["rows"])]
        for row in stock.rows.to_dict("records")
    ]
    return Table([words(f"column.{name}") for name in ("file", "fate", "rows")], body, "llr")
