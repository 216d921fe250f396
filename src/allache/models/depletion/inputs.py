"""What a stock and its settings give the two stages to work on."""

from dataclasses import dataclass
from typing import Self

import numpy as np
import pandas as pd

from allache.data.stock import StockData
from allache.models.depletion.series import Series
from allache.models.depletion.settings import DepletionSettings
from allache.models.depletion.surface import Fixed


@dataclass(frozen=True)
class Inputs:
    series: Series
    catch: pd.Series  # tonnes by year
    timings: list[tuple[int, ...]]
    fixed: Fixed

    @classmethod
    def of(cls, data: StockData, settings: DepletionSettings) -> Self:
        """A peel loses its last years' steps, catches and pulses alike."""
        table, catch = data.catch_effort, data.catch
        if data.peeled:
            last = data.terminal_year
            table, catch = table[table["year"] <= last], catch.loc[:last]
        series = Series.of(table)
        placed = len(series) and not series.dates.hasnans
        timings = [tuple(map(series.step_of, timing)) for timing in settings.timings if placed]
        if data.peeled:
            timings = [tuple(step for step in steps if step < len(series)) for steps in timings]
        M = settings.natural_mortality
        # Until the workflow fills it in, a link counts as some fixed value.
        per_step = None if M is None else (M if isinstance(M, float) else 1) / series.steps_a_year
        fixed = Fixed(per_step, settings.effort_response, settings.abundance_response)
        return cls(series, catch, timings, fixed)

    def yearly_steps(self, usable: np.ndarray, month: int | None) -> dict[int, np.ndarray]:
        """A month's first step in each year of the catches, where `usable`.

        If no month is named, this is given for each of those that have the most such years.
        """
        dates = self.series.dates
        first = ~dates.to_period("M").duplicated()
        steps = np.flatnonzero(first & usable & np.isin(self.series.years, self.catch.index))
        found = {at: steps[dates.month[steps] == at] for at in ([month] if month else range(1, 13))}
        most = max(map(len, found.values()))
        return {at: steps for at, steps in found.items() if len(steps) == most}
