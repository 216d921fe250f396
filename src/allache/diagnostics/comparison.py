"""Set models' last estimates side by side, and find where they disagree."""

import math
from collections.abc import Collection, Mapping, Sequence
from itertools import combinations
from typing import NamedTuple

import pandas as pd

RATIOS = ("b_over_b0", "b_over_bmsy", "f_over_fmsy")
JUDGED = ("b_over_bmsy", "f_over_fmsy")


class Reading(NamedTuple):
    """A model's last estimate of one quantity. A constant has no year."""

    model: str
    quantity: str
    year: int | None
    estimate: float
    lower: float
    upper: float
    proxy: bool = False

    def _is_bad(self, value: float) -> bool:
        return value < 1 if self.quantity.startswith("b_") else value > 1

    @property
    def bad(self) -> bool:
        """Beyond the limit: biomass below Bmsy, or F above Fmsy."""
        return self._is_bad(self.estimate)

    @property
    def firm(self) -> bool:
        """The whole interval lies on the estimate's side of the limit."""
        nearer = self.upper if self.estimate < 1 else self.lower
        return not math.isnan(nearer) and self._is_bad(nearer) == self.bad and self.estimate != 1


def reading(
    model: str, estimates: pd.DataFrame, quantity: str, proxies: Collection[str] = ()
) -> Reading | None:
    """None from a failed fit, or one without this quantity."""
    rows = estimates[(estimates["quantity"] == quantity) & (estimates["fit_status"] != "failed")]
    is_whole = (rows[["period", "series"]].astype(object).fillna("") == "").all(axis=1)
    rows = rows[is_whole & rows["estimate"].notna()]
    if rows.empty:
        return None
    row = rows.sort_values("year").iloc[-1]
    year = None if pd.isna(row["year"]) else int(row["year"])
    estimate, lower, upper = (float(row[name]) for name in ("estimate", "lower", "upper"))
    return Reading(model, quantity, year, estimate, lower, upper, quantity in proxies)


class Sides(NamedTuple):
    """The models on either side of one limit."""

    bad: list[Reading]
    good: list[Reading]

    @classmethod
    def of(cls, readings: Sequence[Reading]) -> "Sides":
        return cls([r for r in readings if r.bad], [r for r in readings if not r.bad])

    @property
    def disagree(self) -> bool:
        return bool(self.bad and self.good)

    @property
    def firm(self) -> bool:
        """Each side that has models has one whose interval excludes the limit."""
        return all(any(reading.firm for reading in side) for side in self if side)

    @property
    def same_year(self) -> bool:
        return len({reading.year for side in self for reading in side} - {None}) <= 1


def effects(runs: Sequence[tuple[Mapping[str, str], float]]) -> dict[str, float]:
    """For each setting, the largest ratio between two runs that differ in it alone."""
    largest: dict[str, float] = {}
    for (first, a), (second, b) in combinations(runs, 2):
        differing = [key for key in first if first[key] != second[key]]
        if len(differing) == 1 and min(a, b) > 0:
            largest[differing[0]] = max(largest.get(differing[0], 1), a / b, b / a)
    return dict(sorted(largest.items(), key=lambda item: -item[1]))
