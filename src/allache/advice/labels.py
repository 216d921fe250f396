"""CECAF's three labels, from thresholds on biomass and fishing mortality."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd

from allache.advice.rules import LABELS, UNKNOWN, Thresholds
from allache.models.fit import SAMPLE, Fit

BASES = {"target": ("b_over_b01", "f_over_f01"), "msy": ("b_over_bmsy", "f_over_fmsy")}


@dataclass(frozen=True)
class Classification:
    """A stock's label, the ratios that earned it, and the share of the draws with each label."""

    status: str = UNKNOWN
    year: int | None = None
    basis: str | None = None
    proxy: bool | None = None
    b_ratio: float = np.nan
    f_ratio: float = np.nan
    shares: Mapping[str, float] = field(default_factory=dict)


def label_of(b: Any, f: Any, thresholds: Thresholds) -> np.ndarray:
    """One ratio is enough to find a stock overexploited; the other labels need both."""
    (b_low, b_high), (f_low, f_high) = thresholds.b_over_b01, thresholds.f_over_f01
    b, f = np.asarray(b, float), np.asarray(f, float)
    return np.select(
        [(b < b_low) | (f > f_high), np.isnan(b) | np.isnan(f), (b > b_high) & (f < f_low)],
        ["overexploited", UNKNOWN, "not_fully_exploited"],
        "fully_exploited",
    )


def last_draws(fit: Fit, name: str, year: int) -> np.ndarray | None:
    if name not in fit.draws:
        return None
    values = fit.draws[name]
    if year in np.atleast_1d(values.coords.get("year", [])) and "year" in values.dims:
        values = values.sel(year=year)
    is_sample = set(values.dims) == set(SAMPLE) and values.size > 1
    return values.transpose(*SAMPLE).to_numpy().ravel() if is_sample else None


def classify(
    fit: Fit, status: Mapping[Any, Any], thresholds: Thresholds, proxies: tuple[str, ...] = ()
) -> Classification:
    """The label of the estimates in a row of status.csv, and the share of draws with each label.

    The MSY ratios stand in where the method gives more of them than of CECAF's, or where F0.1,
    which is meant as the more cautious, lies beyond Fmsy.
    """
    given = {b: [n for n in names if pd.notna(status[n])] for b, names in BASES.items()}
    basis = max(given, key=lambda name: len(given[name]))
    if status["f_over_f01"] < status["f_over_fmsy"] and len(given["msy"]) == 2:
        basis = "msy"
    if fit.status == "failed" or not given[basis]:
        return Classification(year=status["year"])
    b, f = (status[name] for name in BASES[basis])
    draws, shares = [last_draws(fit, name, status["year"]) for name in BASES[basis]], {}
    if all(values is not None for values in draws):
        labels = label_of(draws[0], draws[1], thresholds)
        shares = {str(label): float(np.mean(labels == label)) for label in LABELS}
    proxy = any(name in proxies for name in given[basis])
    return Classification(
        str(label_of(b, f, thresholds)), status["year"], basis, proxy, b, f, shares
    )
