"""The functions that a formula may name."""

import math
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np


def _of_all(statistic: Callable[[np.ndarray], Any]) -> Callable[..., Any]:
    return lambda *parts: statistic(np.hstack(parts))


def _von_bertalanffy(
    parameter: int, age: np.ndarray, length: np.ndarray, number: np.ndarray | float = 1
) -> float:
    """Linf, k or t0 by least squares. At a given k the curve is linear in the other two."""
    if np.unique(age).size < 3:
        return math.nan
    weight = np.broadcast_to(number, age.shape) / np.broadcast_to(number, age.shape).sum()
    mean, k = weight @ length, np.geomspace(0.005, 10, 41)
    for narrowed in range(7):
        x = np.exp(-np.outer(k, age - age.min()))
        spread = x - (x @ weight)[:, None]
        slope = (spread * (length - mean)) @ weight / (spread**2 @ weight)
        best = int(np.argmin((length - mean - slope[:, None] * spread) ** 2 @ weight))
        if not narrowed and best in (0, len(k) - 1):
            return math.nan
        linf = mean - slope[best] * (x[best] @ weight)
        found = linf, k[best], age.min() + np.log(-slope[best] / linf) / k[best]
        k = np.geomspace(k[max(best - 1, 0)], k[min(best + 1, len(k) - 1)], len(k))
    return found[parameter]


def _chi_square_p(statistic: float) -> float:
    """With one degree of freedom."""
    return math.erfc(np.sqrt(statistic / 2))


def _f_p(statistic: float, numerator: float, denominator: float) -> float:
    from scipy.special import fdtrc

    return fdtrc(numerator, denominator, statistic)


FUNCTIONS: dict[str, Callable[..., Any]] = {
    "ln": lambda x: np.log(x),
    "log10": lambda x: np.log10(x),
    "exp": lambda x: np.exp(x),
    "sqrt": lambda x: np.sqrt(x),
    "abs": lambda x: np.abs(x),
    "sum": _of_all(np.sum),
    "mean": _of_all(np.mean),
    "median": _of_all(np.median),
    "min": _of_all(np.min),
    "max": _of_all(np.max),
    "count": _of_all(lambda values: np.float64(values.size)),
    "sd": _of_all(lambda values: np.std(values, ddof=1) if values.size > 1 else np.nan),
    "chi_square_p": _chi_square_p,
    "f_p": _f_p,
    "growth_linf": partial(_von_bertalanffy, 0),
    "growth_k": partial(_von_bertalanffy, 1),
    "growth_t0": partial(_von_bertalanffy, 2),
}
