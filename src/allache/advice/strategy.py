"""What constant catches lead to: the Kobe strategy matrix, the catch at a risk, and rebuilding."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Self

import numpy as np
import pandas as pd

from allache.advice.kobe import quadrant_shares
from allache.advice.projections import Step, steps
from allache.advice.settings import ProjectionSettings, Scenario
from allache.models.fit import Dynamics

REBUILDING_YEARS = 20
COLUMNS = ["catch_t", "year", "p_green", "p_above_bmsy", "p_collapse"]


@dataclass(frozen=True)
class Strategies:
    stock: Dynamics
    catches: pd.Series
    settings: ProjectionSettings
    noise: np.ndarray

    @classmethod
    def of(
        cls,
        stock: Dynamics,
        catches: pd.Series,
        settings: ProjectionSettings,
        rng: np.random.Generator,
    ) -> Self:
        """Given the projections' seed, it meets their good and bad years and gives their risks."""
        years = 1 + settings.interim_years + max(settings.years, REBUILDING_YEARS)
        return cls(stock, catches, settings, rng.standard_normal((years, len(stock.biomass))))

    @property
    def has_probabilities(self) -> bool:
        return len(self.stock.biomass) > 1

    def _managed(self, scenario: Scenario) -> Iterator[Step]:
        noise = self.noise[: 1 + self.settings.interim_years + self.settings.years]
        path = steps(scenario, self.stock, self.catches, self.settings, noise)
        return (step for step in path if not step.interim)

    def f01_catch(self) -> float:
        """In the first managed year."""
        return self.stock.central(next(self._managed(Scenario(f="f01"))).catch)

    def outcome(self, tonnes: float) -> pd.DataFrame:
        """A row for each managed year."""
        rows = []
        for step in self._managed(Scenario(catch=1, times=tonnes)):
            green = quadrant_shares(step.b_ratio, step.f_ratio)["green"]
            collapsed = step.biomass < self.settings.collapse * self.stock.K
            rows.append([tonnes, step.year, green, np.mean(step.b_ratio >= 1), np.mean(collapsed)])
        return pd.DataFrame(rows, columns=COLUMNS)

    def highest_catch(self, risk: float) -> float | None:
        """The most that ends outside the green quadrant with no more than this probability."""

        def is_safe(tonnes: float) -> bool:
            return self.outcome(tonnes)["p_green"].iloc[-1] >= 1 - risk - 1e-12

        if not is_safe(0):
            return None
        low, high = 0.0, float(np.median(self.stock.bmsy * self.stock.fmsy))
        while is_safe(high) and high < self.stock.K.max():
            low, high = high, 2 * high
        for _ in range(16):
            middle = (low + high) / 2
            low, high = (middle, high) if is_safe(middle) else (low, middle)
        return low

    def rebuilding_year(self, tonnes: float, risk: float) -> int | None:
        """The year from which biomass stays at or above Bmsy, but for that risk."""
        longer = self.settings.model_copy(update={"years": REBUILDING_YEARS})
        rows = replace(self, settings=longer).outcome(tonnes)
        stays = (rows["p_above_bmsy"] >= 1 - risk - 1e-12)[::-1].cummin()[::-1]
        return int(rows.loc[stays, "year"].iloc[0]) if stays.any() else None
