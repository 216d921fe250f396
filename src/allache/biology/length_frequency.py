"""Length classes, and whether two length frequencies differ."""

import math

import numpy as np
import pandas as pd
from scipy import stats

from allache.biology.estimable import NotEstimableError
from allache.biology.estimate import Significance

# With fewer, not even samples that have no length in common could give p < 0.05.
MIN_SAMPLES = 4
EXACT_BELOW = 10_000  # the product of the two sample sizes, as in R


def length_class(length: pd.Series, width: float) -> pd.Series:
    """The lower limit, which belongs to the class."""
    return (np.floor(length / width + 1e-9) * width).round(6)


def _distance(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """Between cumulative numbers, along the last axis."""
    return np.abs(first / first[..., -1:] - second / second[..., -1:]).max(axis=-1)


def kolmogorov_smirnov(first: np.ndarray, second: np.ndarray) -> Significance:
    """From numbers at the same ascending lengths, taking each fish as independent."""
    distance = float(_distance(first.cumsum(), second.cumsum()))
    n, m = first.sum(), second.sum()
    return Significance(distance, float(stats.kstwobign.sf(distance * math.sqrt(n * m / (n + m)))))


def exact_kolmogorov_smirnov(first: np.ndarray, second: np.ndarray) -> Significance:
    """Over every way to deal the fish into the two groups, so that ties are allowed for."""
    distance = float(_distance(first.cumsum(), second.cumsum()))
    n, m = round(first.sum()), round(second.sum())
    taken = np.arange(n + 1)  # by the first group
    chance, dealt, p = (taken == 0).astype(float), 0, 0.0
    for tied in np.rint(first + second).astype(int):
        for _ in range(tied):
            moved = chance * (n - taken) / (n + m - dealt)
            chance = chance - moved + np.roll(moved, 1)
            dealt += 1
        reached = np.abs(taken / n - (dealt - taken) / m) >= distance - 1e-12
        p += chance[reached].sum()
        chance[reached] = 0
    return Significance(distance, min(p, 1.0))


def require_samples(samples: np.ndarray) -> None:
    if len(samples) < MIN_SAMPLES:
        raise NotEstimableError("too_few_samples", found=len(samples), needed=MIN_SAMPLES)


def sample_randomisation(
    first: np.ndarray, second: np.ndarray, resamples: int, rng: np.random.Generator
) -> Significance:
    """The same distance, against that of whole samples (rows) dealt at random into two groups."""
    require_samples(min(first, second, key=len))
    cumulative = np.vstack([first, second]).cumsum(axis=1).astype(float)
    in_first = (np.arange(len(cumulative)) < len(first)).astype(float)
    deals = np.vstack([in_first, rng.permuted(np.tile(in_first, (resamples, 1)), axis=1)])
    dealt = deals @ cumulative
    distances = _distance(dealt, cumulative.sum(axis=0) - dealt)
    # The observed deal counts as one of them, so p is never 0.
    return Significance(float(distances[0]), float(np.mean(distances >= distances[0] - 1e-12)))
