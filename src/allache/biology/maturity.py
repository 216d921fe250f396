"""Maturity ogives: the share of mature fish as a function of length."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from scipy import optimize, special, stats

from allache.biology.estimable import NotEstimableError
from allache.biology.estimate import Z95, Estimate, Significance
from allache.biology.length_frequency import length_class

MIN_OF_EACH = 5
MIN_CLASSES = 4


@dataclass(frozen=True)
class Shape:
    """The share mature as a function of a line in length, its derivative, and its inverse."""

    share: Callable[[np.ndarray], np.ndarray]
    rate: Callable[[np.ndarray], np.ndarray]
    line: Callable[[float], float]


def _hazard(line: np.ndarray) -> np.ndarray:
    return np.exp(np.minimum(line, 6))


LOGISTIC = Shape(special.expit, lambda z: special.expit(z) * special.expit(-z), special.logit)
# P = exp(-c exp(d L)): the line is ln c + d L, and falls with length.
GOMPERTZ = Shape(
    lambda z: np.exp(-_hazard(z)),
    lambda z: -_hazard(z) * np.exp(-_hazard(z)),
    lambda share: math.log(-math.log(share)),
)


@dataclass(frozen=True)
class Ogive:
    shape: Shape
    line: np.ndarray  # intercept and slope
    covariance: np.ndarray
    # A least-squares fit's own errors take smoothed classes as independent, and are too small.
    sampling_covariance: np.ndarray
    log_likelihood: float = math.nan
    rss: float = math.nan
    r_squared: float = math.nan

    def _estimate(self, value: float, gradient: np.ndarray) -> Estimate:
        se = math.sqrt(gradient @ self.sampling_covariance @ gradient)
        own = math.sqrt(gradient @ self.covariance @ gradient)
        return replace(Estimate.wald(value, se), se=own)

    @property
    def intercept(self) -> Estimate:
        return self._estimate(self.line[0], np.array([1, 0]))

    @property
    def slope(self) -> Estimate:
        return self._estimate(self.line[1], np.array([0, 1]))

    def length_at(self, share: float) -> Estimate:
        length = (self.shape.line(share) - self.line[0]) / self.line[1]
        return self._estimate(length, np.array([1, length]) / self.line[1])


def _require_both(length: np.ndarray, mature: np.ndarray) -> None:
    for reason, found in (("few_immature", (~mature).sum()), ("few_mature", mature.sum())):
        if found < MIN_OF_EACH:
            raise NotEstimableError(reason, found=int(found), needed=MIN_OF_EACH)
    if length[mature].mean() <= length[~mature].mean():
        raise NotEstimableError("no_rise")
    if (below := length[~mature].max()) <= (above := length[mature].min()):
        raise NotEstimableError("no_overlap", below=float(below), above=float(above))


def _checked(ogive: Ogive, length: np.ndarray) -> Ogive:
    rising = ogive.line[1] * np.sign(ogive.shape.rate(np.zeros(1))[0])
    if not rising > Z95 * math.sqrt(ogive.covariance[1, 1]):
        raise NotEstimableError("no_rise")
    if not length.min() <= ogive.length_at(0.5).value <= length.max():
        raise NotEstimableError("l50_outside")
    return ogive


def _inverse(matrix: np.ndarray) -> np.ndarray:
    if not np.isfinite(matrix).all() or np.linalg.cond(matrix) > 1e14:
        raise NotEstimableError("no_optimum")
    return np.linalg.inv(matrix)


def fit_binomial(length: np.ndarray, mature: np.ndarray, shape: Shape = LOGISTIC) -> Ogive:
    """By maximum likelihood on single fish, with errors from the expected information."""
    _require_both(length, mature)
    lengths, at, n = np.unique(length, return_inverse=True, return_counts=True)
    successes = np.bincount(at, mature)
    design = np.column_stack([np.ones_like(lengths), lengths]).astype(float)

    def share(line: np.ndarray) -> np.ndarray:
        return np.clip(shape.share(design @ line), 1e-200, 1 - 1e-15)

    def deviance(line: np.ndarray) -> tuple[float, np.ndarray]:
        p = share(line)
        score = (successes - n * p) * shape.rate(design @ line) / (p * (1 - p))
        return -(successes @ np.log(p) + (n - successes) @ np.log1p(-p)), -score @ design

    def information(line: np.ndarray) -> np.ndarray:
        p = share(line)
        return design.T * (n * shape.rate(design @ line) ** 2 / (p * (1 - p))) @ design

    start = np.array([shape.line(mature.mean()), 0])
    best = optimize.minimize(
        deviance, start, jac=True, hess=information, method="trust-exact", tol=1e-8
    )
    covariance = _inverse(information(best.x))
    if best.jac @ covariance @ best.jac > 1e-4:
        raise NotEstimableError("no_optimum")
    return _checked(Ogive(shape, best.x, covariance, covariance, -best.fun), length)


def _smoother(lower: np.ndarray, width: float) -> np.ndarray:
    near = np.abs(lower[:, None] - lower) < 1.5 * width
    return near / near.sum(axis=1, keepdims=True)


def maturity_classes(length: np.ndarray, mature: np.ndarray, width: float) -> pd.DataFrame:
    """The share mature in each occupied class, and its mean with the occupied classes beside it."""
    classes = pd.Series(mature).groupby(length_class(pd.Series(length), width).rename("length_cm"))
    table = classes.agg(n="size", mature="mean").reset_index()
    smoother = _smoother(table["length_cm"].to_numpy(), width)
    return table.assign(smoothed=smoother @ table["mature"].to_numpy())


def fit_gompertz_classes(
    length: np.ndarray, mature: np.ndarray, width: float, smoothed: bool = True
) -> Ogive:
    """Jurado-Ruzafa et al.'s way: unweighted least squares on shares, at lower class limits."""
    start = fit_binomial(length, mature)
    table = maturity_classes(length, mature, width)
    if len(table) < MIN_CLASSES:
        raise NotEstimableError("narrow_lengths")
    lower, observed = table["length_cm"].to_numpy(), table["smoothed" if smoothed else "mature"]
    design = np.column_stack([np.ones_like(lower), lower])
    best = optimize.least_squares(
        lambda line: GOMPERTZ.share(design @ line) - observed.to_numpy(),
        GOMPERTZ.line(0.5) * np.array([1, 0]) - 0.7 * start.line,
        lambda line: GOMPERTZ.rate(design @ line)[:, None] * design,
        method="lm",
        ftol=1e-13,
        xtol=1e-13,
    )
    if not best.success:
        raise NotEstimableError("no_optimum")
    rss, inverse = 2 * best.cost, _inverse(best.jac.T @ best.jac)
    effect = inverse @ best.jac.T @ (_smoother(lower, width) if smoothed else np.eye(len(lower)))
    expected = LOGISTIC.share(design @ start.line)
    sampling = effect * (expected * (1 - expected) / table["n"].to_numpy()) @ effect.T
    r_squared = 1 - rss / float(((observed - observed.mean()) ** 2).sum())
    covariance = inverse * rss / (len(lower) - 2)
    ogive = Ogive(GOMPERTZ, best.x, covariance, sampling, rss=rss, r_squared=r_squared)
    return _checked(ogive, np.append(length, lower[0]))


def ogives_differ(first: Ogive, second: Ogive, together: Ogive) -> Significance:
    """The likelihood ratio of two binomial ogives to one."""
    gain = first.log_likelihood + second.log_likelihood - together.log_likelihood
    return Significance.chi_square(max(2 * gain, 0), 2)


def shares_differ(first: pd.DataFrame, second: pd.DataFrame) -> Significance:
    """Student's paired t on the shares mature in the classes that two groups have in common."""
    both = first.merge(second, on="length_cm")
    gaps = (both["mature_x"] - both["mature_y"]).to_numpy()
    if len(gaps) < MIN_CLASSES:
        raise NotEstimableError("narrow_lengths")
    return Significance.t(gaps.mean() / max(stats.sem(gaps), 1e-12), len(gaps) - 1)
