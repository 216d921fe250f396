"""The index that harvest rules follow, and what its past says."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

import numpy as np
import pandas as pd

from allache.data.stock import StockData

RATE = 0.1  # of a survey's biomass
PAST_SHARE = 0.25  # of the past catch per unit, for an index that is only relative
FEWEST, OLDEST = 3, 2  # values, and years by which the newest may lag the catches
STALE = 7  # years, after which a survey no longer even sets a ceiling
_FALL = 0.7  # of the five values before


@dataclass(frozen=True)
class Survey:
    """`tonnes_per_unit` is NaN for a relative index. `low` is ICES's Istat."""

    series: str
    values: pd.Series  # by year, to the last catch or later
    timing: float
    tonnes_per_unit: float
    usual: float
    low: float
    past_rate: float

    @classmethod
    def of(
        cls, data: StockData, names: list[str], scales: Mapping[str, float], oldest: int
    ) -> Self | None:
        """Among `names`, a current series: one of known scale first, then the newest and longest.

        `scales` has the tonnes in a unit of each series that measures the whole biomass.
        """
        rows = data.with_series(names).observed
        found = {
            (name in scales, own["year"].max(), len(own)): (str(name), own)
            for name, own in reversed(list(rows.groupby("series")))
            if len(own) >= FEWEST
            and len(data.catch)
            and own["year"].max() >= data.last_year - oldest
        }
        if not found:
            return None
        name, own = found[max(found)]
        values = own.set_index("year")["value"]
        logs = np.log(values.iloc[:-1])
        years = range(values.index[0], max(values.index[-1], data.last_year) + 1)
        return cls(
            name,
            values.reindex(years),
            float(own["timing"].fillna(0.5).iloc[-1]),
            scales.get(name, np.nan),
            float(values.mean()),
            float(np.exp(logs.mean() - 1.645 * logs.std())),
            float((data.catch / values).median()),
        )

    @property
    def is_relative(self) -> bool:
        return bool(np.isnan(self.tonnes_per_unit))

    def share(self, given: float | None) -> float:
        """A rule's `rate`, or its default."""
        return given or (PAST_SHARE * self.past_rate if self.is_relative else RATE)

    def rate(self, given: float | None) -> float:
        """Tonnes of catch for a unit of the index."""
        return self.share(given) * float(np.nan_to_num(self.tonnes_per_unit, nan=1))

    @staticmethod
    def newest(index: np.ndarray, count: int) -> np.ndarray:
        """Each row's last values, passing over the years with no survey."""
        index = index[:, -3 * count - 10 :]
        order = np.argsort(np.isfinite(index), axis=1, kind="stable")
        return np.take_along_axis(index, order[:, -count:], axis=1)

    def recent(self, index: np.ndarray) -> np.ndarray:
        """A fall counts at once, and a rise by half."""
        last = self.newest(index, 2)
        return np.fmin(last[:, -1], last.mean(axis=1))

    def is_falling(self, index: np.ndarray) -> np.ndarray:
        last = self.newest(index, 7)
        count = np.isfinite(last[:, :-2]).sum(axis=1)
        return last[:, -2:].mean(axis=1) * count < _FALL * np.nansum(last[:, :-2], axis=1)
