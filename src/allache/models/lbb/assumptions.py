"""Where the lengths visibly break LBB's assumptions. Nothing here needs a fit."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from allache.data.stock import StockData
from allache.models.fit import Check
from allache.models.lbb.frequencies import Yearly, caught, observed_shares, usual_largest
from allache.models.lbb.priors import Pooled, median_f_over_k
from allache.models.lbb.settings import LbbSettings, number

FEW_FISH = 300
DEEPEST_TROUGH = 0.15
MOST_LEFT_OUT = 0.01
_LEAST_F = 0.15
_SIZE_JUMP = 4
_LIKELY_CM = (3, 150)
_LARGEST_OVER = {"linf_cm": (0.6, 1.5), "l50_cm": (1, 4)}


def by_year(
    check: str, values: Mapping[Any, float], lower: float = np.nan, upper: float = np.nan
) -> Check:
    """The worst year's value. The subject lists the years outside the range, or else that year."""
    beyond = {year: np.fmax(lower - value, value - upper) for year, value in values.items()}
    worst = max(beyond, key=beyond.__getitem__)
    years = [year for year in beyond if beyond[year] > 0] or [worst]
    return Check.within(check, values[worst], lower, upper, ", ".join(map(str, years)))


def trough(numbers: pd.Series) -> float:
    """How far the smoothed curve dips between two modes, over the height of the larger."""
    lengths = numbers.index.to_numpy(float)
    weights = np.exp(-0.5 * ((lengths[:, None] - lengths) / (0.02 * caught(numbers)[-1])) ** 2)
    # Classes with no row count as empty.
    curve = weights @ numbers.to_numpy()
    rim = np.minimum(np.maximum.accumulate(curve), np.maximum.accumulate(curve[::-1])[::-1])
    return float((rim - curve).max() / curve.max())


def unit_checks(yearly: Yearly, settings: LbbSettings) -> list[Check]:
    largest, checks = usual_largest(yearly), []
    for key, accepted in _LARGEST_OVER.items():
        if given := number(getattr(settings, key)):
            checks.append(Check.within(f"largest_over_{key[:-3]}", largest / given, *accepted))
    if not checks:
        checks.append(Check.within("largest_length", largest, *_LIKELY_CM))
    means = pd.Series({year: np.average(n.index, weights=n) for year, n in yearly.items()})
    ratios = means / means.quantile(0.5, interpolation="lower")
    return [*checks, by_year("size_jump", ratios.to_dict(), 1 / _SIZE_JUMP, _SIZE_JUMP)]


def sample_checks(data: StockData, yearly: Yearly, settings: LbbSettings) -> list[Check]:
    """Numbers raised to the catch no longer say how many fish were measured."""
    if data.lengths_raised:
        return []
    totals = pd.Series({year: numbers.sum() for year, numbers in yearly.items()})
    if settings.merge_years and len(totals) > 1:
        totals = totals.rolling(2).sum().bfill()
    return [by_year("fish_measured", totals.to_dict(), lower=FEW_FISH)]


def prior_checks(common: Pooled, settings: LbbSettings) -> list[Check]:
    """A pooled Z/K just above M/K gives a prior that holds F/K near zero, whatever a year shows."""
    if settings.selection == "gillnet":
        return []
    return [Check.within("prior_f_over_k", median_f_over_k(common, settings), lower=_LEAST_F)]


def class_widths(data: StockData, yearly: Yearly) -> list[float]:
    used = data.lengths[data.lengths["year"].isin(list(yearly))]
    return sorted(used["width_cm"].dropna().round(6).unique())


def above_linf(yearly: Yearly, linf: float) -> Check:
    shares = {year: n[n.index >= linf].sum() / n.sum() for year, n in yearly.items()}
    return by_year("above_linf", shares, upper=MOST_LEFT_OUT)


def lost_to_gaps(yearly: Yearly) -> Check:
    """The share of fish in the largest classes, which LBB drops for each empty class below."""
    lost = {
        year: numbers[numbers.index > observed_shares(numbers).index[-1]].sum() / numbers.sum()
        for year, numbers in yearly.items()
    }
    return by_year("lost_to_gaps", lost, upper=MOST_LEFT_OUT)


def several_modes(yearly: Yearly) -> Check:
    return by_year("modes", {year: trough(n) for year, n in yearly.items()}, upper=DEEPEST_TROUGH)
