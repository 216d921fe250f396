"""`r: {from: life_history}` among JABBA's priors."""

from __future__ import annotations

import math
from statistics import NormalDist
from typing import TYPE_CHECKING, Literal

from pydantic import Field

from allache.models.links import Link

if TYPE_CHECKING:
    import pandas as pd


class RateLink(Link):
    """The prior for r that the life history gives, for the shape of the model."""

    # Another model's r would bring the same catches into the fit twice.
    source: Literal["life_history"] = Field(alias="from")
    """Takes the prior from the stock's life history."""
    quantity: Literal["r"] = "r"
    """The estimate to take, by its name in the source's estimates.csv."""
    _m: float = 2

    def for_shape(self, m: float) -> None:
        self._m = m

    def take(self, rows: pd.DataFrame) -> dict[str, float]:
        row = rows.iloc[-1]
        log_sd = math.log(row["upper"] / row["lower"]) / (2 * NormalDist().inv_cdf(0.975))
        # The estimate is Schaefer's r, or twice Fmsy, and JABBA's Fmsy is r / m.
        return {"median": float(row["estimate"]) * self._m / 2, "log_sd": log_sd}
