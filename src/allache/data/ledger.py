"""Where cleaning notes its faults, which stop a run, and its findings, which go in the report."""

from dataclasses import dataclass, field
from typing import Any

import pandas as pd

from allache.data.strata import Row
from allache.problems import Problem, errors
from allache.tables.read import place_of

COLUMNS = [
    *("finding", "kind", "stratum", "years", "before", "after", "detail"),
    *("file", "sheet", "row", "column"),
]
_CHECK = "Check it with whoever sent it."
_LIMITS = "It is set aside. Declare a correction, or widen 'limits'."
# Findings that every run repeats, since the results may well be wrong.
_WARNINGS = {
    "unit_jump": ("The {kind} of {years} is {after:.10g}, after {before:.10g}.", "Check its unit."),
    "copied": ("The {kind} of {years} repeats that of {detail}.", "Check that it was not copied."),
    "blank": (
        "This {kind} of {years} is blank, and left out of its total.",
        "Write 0 if there was none.",
    ),
    "stops": (
        "The catch of {stratum} is not given for {years}, so the total leaves it out.",
        "Add it, with 0 if there was none.",
    ),
    "unknown_species": (
        "The species {detail} is not known, and its rows are set aside.",
        "If it is this stock's, say so under 'values:' in the file's mapping.",
    ),
    "former_name": (
        "Rows of {detail} are set aside, though that is a former name of this species.",
        "If they belong, list both names under 'species'.",
    ),
    "same_as_stock": ("The {kind} of {years} is the same as that of {detail}.", _CHECK),
}
# Findings that only `allache check` and the report give.
_NOTES = {
    "impossible_length": ("A length of {before:.10g} cm is not possible.", _LIMITS),
    "impossible_weight": ("A fish of {after:.10g} cm cannot weigh {before:.10g} g.", _LIMITS),
    "impossible_part": ("A part of {before:.10g} g outweighs its fish, {after:.10g} g.", _LIMITS),
    "repeated": ("This reader has read this fish before.", "Only the first reading is used."),
    "spike": ("The {kind} of {years} is {after:.10g}, between years near {before:.7g}.", _CHECK),
    "last_year_drop": (
        "The catch falls from {before:.10g} to {after:.10g} in {years}.",
        "Check that the year is complete.",
    ),
    "below_catch": (
        "The biomass of {years}, {after:.10g} t, is under half of the catch, {before:.10g} t.",
        _CHECK,
    ),
    "sum_of_series": (
        "{stratum} is the sum of {detail} in {years}.",
        "They are not independent: do not fit them together.",
    ),
    "near_copy": ("The {kind} of {years} is nearly that of {detail}.", _CHECK),
    "sum_of_products": (
        "In {years}, numbers times weights come to {after:.0f} t, for a catch of {before:.0f} t.",
        _CHECK,
    ),
    "sum_of_ages": (
        "In {years}, the ages sum to {after:.0f} fish, but the total is given as {before:.0f}.",
        _CHECK,
    ),
    "year_added_in": ("The total of {years} has the year itself added in.", "The ages are used."),
    "ages_and_lengths": (
        "In {years}, the ages sum to {after:.0f} fish, and the lengths to {before:.0f}.",
        _CHECK,
    ),
    "unknown_country": (
        "The country '{detail}' is not known, and is kept as written.",
        "Name it under 'values:' in the file's mapping.",
    ),
    "midpoints": (
        "The length classes look like midpoints, but are read as lower edges.",
        "If they are midpoints, write 'classes: middle' in the file's mapping.",
    ),
}


def problem_at(row: Row, column: str, fault: str, remedy: str, warning: bool = False) -> Problem:
    return Problem(place_of(row), fault, remedy, int(row["row"]), column, warning=warning)


def first_row(rows: pd.DataFrame) -> Row:
    return rows.iloc[0].to_dict()


@dataclass
class Ledger:
    config: str  # the stock's file, for messages
    problems: list[Problem] = field(default_factory=list)
    findings: list[dict[str, Any]] = field(default_factory=list)

    @property
    def sound(self) -> bool:
        return not errors(self.problems)

    def fault(self, row: Row, column: str, fault: str, remedy: str) -> None:
        self.problems.append(problem_at(row, column, fault, remedy))

    def config_fault(self, key: str, fault: str, remedy: str) -> None:
        self.problems.append(Problem(self.config, fault, remedy, key=f"data.{key}".rstrip(".")))

    def find(self, finding: str, kind: str, row: Row, **fields: Any) -> None:
        """`row` is the raw row that the finding leads back to."""
        year = "" if pd.isna(row.get("year")) else str(int(row["year"]))
        known = {"years": year, "stratum": "", "detail": ""}
        known |= {name: row.get(name, "") for name in COLUMNS[-4:]}
        self.findings.append(known | {"finding": finding, "kind": kind} | fields)

    def quality(self) -> pd.DataFrame:
        table = pd.DataFrame(self.findings, columns=COLUMNS)
        return table.astype({"before": float, "after": float, "row": "Int64"})

    def warnings(self) -> list[Problem]:
        return self._said(_WARNINGS, once=("blank", "unknown_species"))

    def notes(self) -> list[Problem]:
        return self._said(_NOTES, once=tuple(_NOTES))

    def _said(self, texts: dict[str, tuple[str, str]], once: tuple[str, ...]) -> list[Problem]:
        """The findings in `once` are said once for each file, with a count."""
        alike: dict[Any, list[dict[str, Any]]] = {}
        for at, found in enumerate(self.findings):
            if (name := found["finding"]) in texts:
                alike.setdefault((name, found["file"]) if name in once else at, []).append(found)
        said = []
        for first, *more in alike.values():
            fault, remedy = texts[first["finding"]]
            fault = fault.format(**first | {"kind": first["kind"].replace("_", " ")})
            fault += f" The file has {len(more)} more like it." if more else ""
            said.append(problem_at(first, first["column"], fault, remedy, warning=True))
        return said
