"""W = a L^b, by least squares on natural logarithms."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from allache.biology.estimable import NotEstimableError
from allache.biology.estimate import Estimate, Significance

MIN_FISH = 10
MAX_SE_OF_B = 0.5
POSSIBLE_B = (1.5, 4.5)


@dataclass(frozen=True)
class LengthWeight:
    n: int
    # Means, and sums of squares and products about them, of x = ln L and y = ln W.
    x: float
    y: float
    xx: float
    xy: float
    yy: float

    @property
    def rss(self) -> float:
        # Weights that were worked out from lengths leave only rounding error, of either sign.
        return max(self.yy - self.xy**2 / self.xx, 1e-14 * self.yy)

    @property
    def sigma(self) -> float:
        return math.sqrt(self.rss / (self.n - 2))

    @property
    def b(self) -> Estimate:
        return Estimate.wald(self.xy / self.xx, self.sigma / math.sqrt(self.xx), self.n - 2)

    @property
    def ln_a(self) -> Estimate:
        se = self.sigma * math.sqrt(1 / self.n + self.x**2 / self.xx)
        return Estimate.wald(self.y - self.b.value * self.x, se, self.n - 2)

    @property
    def r_squared(self) -> float:
        return 1 - self.rss / self.yy

    @property
    def correction(self) -> float:
        """a L^b is the median weight at a length; times this, it is the mean."""
        return math.exp(self.sigma**2 / 2)

    def allometry(self) -> Significance:
        """Pauly's t, which is that of b against 3."""
        return Significance.t((self.b.value - 3) / self.b.se, self.n - 2)

    def condition(self, length: Any, weight: Any) -> Any:
        """Le Cren's relative condition."""
        return weight / (math.exp(self.ln_a.value) * length**self.b.value)


def fit_length_weight(length: np.ndarray, weight: np.ndarray) -> LengthWeight:
    if len(length) < MIN_FISH:
        raise NotEstimableError("too_few_fish", found=len(length), needed=MIN_FISH)
    if np.ptp(length) == 0 or np.ptp(weight) == 0:
        raise NotEstimableError("narrow_lengths")
    x, y = np.log(length), np.log(weight)
    dx, dy = x - x.mean(), y - y.mean()
    fit = LengthWeight(len(x), x.mean(), y.mean(), dx @ dx, dx @ dy, dy @ dy)
    if fit.b.se > MAX_SE_OF_B:
        raise NotEstimableError("narrow_lengths")
    if not POSSIBLE_B[0] < fit.b.value < POSSIBLE_B[1]:
        raise NotEstimableError("impossible_exponent", b=fit.b.value)
    return fit


@dataclass(frozen=True)
class Ancova:
    slopes: Significance
    intercepts: Significance  # given a common slope
    intercepts_sequential: Significance  # the same gain, against the error of separate slopes
    lines: Significance
    common_slope: Estimate


def ancova(groups: Sequence[LengthWeight]) -> Ancova:
    if len(groups) < 2:
        raise NotEstimableError("one_group")
    n, x, y, xx, xy, yy, rss = (
        np.array([getattr(group, name) for group in groups])
        for name in ("n", "x", "y", "xx", "xy", "yy", "rss")
    )
    dx, dy = x - np.average(x, weights=n), y - np.average(y, weights=n)
    separate = rss.sum()
    parallel = max(yy.sum() - xy.sum() ** 2 / xx.sum(), separate)
    single = (yy + n * dy**2).sum() - (xy + n * dx * dy).sum() ** 2 / (xx + n * dx**2).sum()
    more, df = len(groups) - 1, int(n.sum()) - 2 * len(groups)
    slope_se = math.sqrt(parallel / (df + more) / xx.sum())
    return Ancova(
        slopes=Significance.f(parallel - separate, more, separate, df),
        intercepts=Significance.f(single - parallel, more, parallel, df + more),
        intercepts_sequential=Significance.f(single - parallel, more, separate, df),
        lines=Significance.f(single - separate, 2 * more, separate, df),
        common_slope=Estimate.wald(xy.sum() / xx.sum(), slope_se, df + more),
    )
