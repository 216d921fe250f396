"""An estimate with its uncertainty, and the outcome of a test."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Self

import numpy as np
from scipy import stats

Z95 = float(stats.norm.ppf(0.975))


@dataclass(frozen=True)
class Estimate:
    """With a standard error and a 95 % interval, where there are any."""

    value: float
    se: float = math.nan
    lower: float = math.nan
    upper: float = math.nan

    @classmethod
    def wald(cls, value: float, se: float, df: float | None = None) -> Self:
        """Student's t with `df` degrees of freedom; the normal without."""
        reach = se * (Z95 if df is None else stats.t.ppf(0.975, df))
        return cls(float(value), float(se), float(value - reach), float(value + reach))

    @classmethod
    def lognormal(cls, median: float, log_sd: float) -> Self:
        factor = math.exp(Z95 * log_sd)
        return cls(median, median * log_sd, median / factor, median * factor)

    @classmethod
    def proportion(cls, successes: int, trials: int) -> Self:
        """With Wilson's interval, which stays between 0 and 1."""
        share = successes / trials
        limits = stats.binomtest(successes, trials).proportion_ci(method="wilson")
        return cls(share, math.sqrt(share * (1 - share) / trials), limits.low, limits.high)

    @classmethod
    def mean(cls, values: np.ndarray) -> Self:
        if (n := len(values)) < 2:
            return cls(float(values[0]))
        return cls.wald(values.mean(), values.std(ddof=1) / math.sqrt(n), n - 1)

    @property
    def cv(self) -> float:
        return self.se / abs(self.value)

    def exp(self) -> "Estimate":
        value = math.exp(self.value)
        return Estimate(value, value * self.se, math.exp(self.lower), math.exp(self.upper))


@dataclass(frozen=True)
class Significance:
    statistic: float
    p: float
    df1: float = math.nan
    df2: float = math.nan

    @classmethod
    def chi_square(cls, statistic: float, df: float) -> Self:
        # With no degree of freedom nothing disagrees.
        return cls(float(statistic), float(stats.chi2.sf(statistic, df)) if df else 1.0, df)

    @classmethod
    def f(cls, gain: float, df1: float, rss: float, df2: float) -> Self:
        """Of a fall `gain` in the residual sum of squares, against the error `rss`."""
        statistic = float(gain / df1 / (rss / df2))
        return cls(statistic, float(stats.f.sf(statistic, df1, df2)), df1, df2)

    @classmethod
    def t(cls, statistic: float, df: float) -> Self:
        return cls(float(statistic), float(2 * stats.t.sf(abs(statistic), df)), df)


def delta_se(function: Callable[..., float], at: np.ndarray, covariance: np.ndarray) -> float:
    """The standard error of `function(*at)`, to first order."""
    steps = np.diag(1e-6 * np.maximum(np.abs(at), 1e-2))
    slope = np.array([(function(*at + h) - function(*at - h)) / (2 * h.sum()) for h in steps])
    return math.sqrt(max(slope @ covariance @ slope, 0))
