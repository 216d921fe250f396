"""CMSY's prior ranges: the user's where given, and otherwise those that the catches suggest."""

from dataclasses import dataclass

import numpy as np

Range = tuple[float, float]

# The default rules look at the catches without their first and last three years.
MIN_YEARS = 7
_INNER = slice(3, -3)
ANY_DEPLETION = (0.0, np.inf)


@dataclass(frozen=True)
class Priors:
    """Ranges of r, K and B/K. `intermediate` holds in the year at position `at`."""

    r: Range
    K: Range
    start: Range
    at: int
    intermediate: Range
    final: Range


def smoothed(catch: np.ndarray) -> np.ndarray:
    """The mean of each year's catch and the two before it, which is what drives the model."""
    return np.array([catch[max(t - 2, 0) : t + 1].mean() for t in range(len(catch))])


def inner_peak(catch: np.ndarray) -> float:
    return float(smoothed(catch)[_INNER].max())


def default_start(catch: np.ndarray, first_year: int) -> Range:
    share = catch[0] / inner_peak(catch)
    for limit, depletion in ((0.1, (0.9, 1.0)), (0.25, (0.8, 1.0)), (0.33, (0.6, 1.0))):
        if share < limit:
            return depletion
    return (0.4, 0.8) if share < 0.66 or first_year <= 1960 else (0.2, 0.6)


def default_intermediate(catch: np.ndarray, start: Range) -> tuple[int, Range]:
    """The year before the later of the highest and the lowest catch, and its range."""
    smooth, last = smoothed(catch), len(catch) - 1
    if smooth.min() / smooth.max() > 0.6:
        return last // 2, start
    high, low = (_INNER.start + int(pick(smooth[_INNER])) for pick in (np.argmax, np.argmin))
    at, contrast = max(high, low) - 1, smooth[low] / smooth[high]
    early_and_high = start[0] >= 0.5 and at < last - at
    if low > high:
        return at, (0.2, 0.6) if early_and_high and contrast > 0.3 else (0.01, 0.4)
    if early_and_high or 1 - contrast > 0.04 * (high - low):
        return at, (0.5, 0.9)
    return at, (0.4, 0.8) if smooth[max(at - 5, 0)] / smooth[high] < 0.33 else (0.2, 0.6)


def default_final(catch: np.ndarray, intermediate: Range) -> Range:
    smooth = smoothed(catch)
    share = catch[-1] / smooth.max()
    final = (0.01, 0.4) if share < 0.5 else (0.2, 0.6)
    if smooth[-1] / smooth.max() > 0.8:
        final = (0.4, 0.8)
    if final[0] > intermediate[0] and intermediate != ANY_DEPLETION:
        final = intermediate
    for limit, upper in ((0.05, 0.1), (0.15, 0.2), (0.35, 0.3)):
        if final[1] == 0.4 and share < limit:
            return final[0], upper
    return final


def k_range(catch: np.ndarray, r: Range, final: Range) -> Range:
    """A stock that ends up large must be larger beside its catches."""
    lower, upper = (1, 4) if sum(final) / 2 <= 0.5 else (2, 12)
    largest = float(smoothed(catch).max())
    return lower * largest / r[1], upper * largest / r[0]
