"""Hold the fleets at multiples of their present capacity, and find where each indicator peaks."""

import math

import numpy as np
import pandas as pd
from scipy.interpolate import CubicSpline

from allache.bioeconomics.fishery import Fishery
from allache.bioeconomics.indicators import INDICATORS
from allache.bioeconomics.settings import SMALLEST_CAPACITY


def sweep(fishery: Fishery, largest: float, coarse: bool = False) -> pd.DataFrame:
    """One row for each multiplier. They include 1, and rise by equal ratios on each side of it."""
    per_doubling = 2 if coarse else 8

    def from_one(end: float) -> np.ndarray:
        return np.geomspace(1, end, 1 + math.ceil(abs(math.log2(end)) * per_doubling))

    multipliers = [*from_one(SMALLEST_CAPACITY)[:0:-1], *from_one(largest)]
    return pd.DataFrame([{"capacity": m} | fishery.held_at(m) for m in multipliers])


def optima(swept: pd.DataFrame) -> pd.DataFrame:
    """By indicator: its `present` value, its `maximum`, and the multipliers `optimum` and `zero`.

    `at_edge` says that the highest value is at an end of the sweep, and so is no true optimum.
    `zero` is where the indicator first turns negative beyond its optimum, if it does.
    """
    logs, rows = np.log(swept["capacity"].to_numpy()), {}
    fine = np.linspace(logs[0], logs[-1], 5001)
    values = swept[list(INDICATORS)].to_numpy()
    for name, curve, points in zip(
        INDICATORS, CubicSpline(logs, values)(fine).T, values.T, strict=True
    ):
        peak = int(curve.argmax())
        losing = np.flatnonzero((curve[peak:] < 0) & (curve[peak] > 0))
        rows[name] = {
            "present": points[np.abs(logs).argmin()],
            "optimum": math.exp(fine[peak]),
            "maximum": curve[peak],
            "at_edge": peak in (0, len(fine) - 1),
            "zero": math.exp(fine[peak + losing[0]]) if len(losing) else math.nan,
        }
    return pd.DataFrame.from_dict(rows, orient="index").rename_axis("indicator")
