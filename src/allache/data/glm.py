"""Standardized catch rates: the year effects of a Tweedie GLM, which takes zeros as they are."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

# Between the Poisson and the gamma. The standard errors are robust, and do not rest on it.
VARIANCE_POWER = 1.5


class UnidentifiedError(Exception):
    """The logbooks cannot tell the years from the other effects."""


def _informative(cells: pd.DataFrame, factors: Sequence[str]) -> pd.DataFrame:
    """Less the levels that never caught anything: their effect is nil, whatever the year."""
    for name in ("year", *factors):
        cells = cells[cells.groupby(name)["catch_t"].transform("sum") > 0]
    return cells


def _design(cells: pd.DataFrame, factors: Sequence[str]) -> tuple[np.ndarray, np.ndarray]:
    """The year columns, and independent columns of the other effects, centred on their means."""
    years = pd.get_dummies(cells["year"], dtype=float).to_numpy()
    levels = [pd.get_dummies(cells[name], dtype=float).to_numpy() for name in factors]
    others = np.hstack([years[:, :0], *(level - level.mean(axis=0) for level in levels)])
    # A zone that only one vessel fishes adds nothing to that vessel's effect.
    sizes, directions = np.linalg.eigh(others.T @ others)
    others = others @ directions[:, sizes > 1e-7]
    both = np.hstack([years, others])
    if len(both) <= both.shape[1] or np.linalg.matrix_rank(both.T @ both) < both.shape[1]:
        raise UnidentifiedError
    return years, others


def _fit(design: np.ndarray, rate: np.ndarray, effort: np.ndarray) -> np.ndarray:
    """Fisher scoring. statsmodels gives the same, but would double the time of a check."""
    linear = np.log((rate + rate.mean()) / 2)
    for _ in range(200):
        mean = np.exp(linear)
        weighted = design.T * effort * mean ** (2 - VARIANCE_POWER)
        effects = np.linalg.solve(weighted @ design, weighted @ (linear + rate / mean - 1))
        step = design @ effects - linear
        if abs(step).max() < 1e-9:
            return effects
        if linear.min() < np.log(rate.mean()) - 25:  # the zeros pull some effect to nothing
            break
        linear = linear + step.clip(-2, 2)
    raise UnidentifiedError


def standardize(trips: pd.DataFrame, factors: Sequence[str]) -> pd.DataFrame:
    """`year, value, se`: the catch rate at the mean of the other effects, and the se of its log.

    The se is that of a year against the mean of all years (Francis 1999), so none is exact.
    """
    # Trips of one vessel, zone and month are not independent, so each such cell is one datum.
    by = ["year", *factors] + ([] if factors else [trips.index])
    cells = trips.groupby(by)[["catch_t", "effort"]].sum().reset_index()
    cells = _informative(cells, factors)
    if cells.empty:
        raise UnidentifiedError
    years, others = _design(cells, factors)
    rate, effort = (cells["catch_t"] / cells["effort"]).to_numpy(), cells["effort"].to_numpy()
    design, count = np.hstack([years, others]), years.shape[1]
    effects = _fit(design, rate, effort)

    # The sandwich, with each residual enlarged for the pull of its own cell on the fit (HC2).
    mean = np.exp(design @ effects)
    information = effort * mean ** (2 - VARIANCE_POWER)
    pull = design @ np.linalg.inv(design.T * information @ design)
    leverage = (information * (pull * design).sum(axis=1)).clip(max=1 - 1e-9)
    influence = pull[:, :count].T * information * (rate / mean - 1) / np.sqrt(1 - leverage)
    se = np.linalg.norm(influence - influence.mean(axis=0), axis=1)
    # A year seen in one cell alone fits exactly, which would pass for precision.
    se[years.sum(axis=0) < 2] = np.nan
    values = np.exp(effects[:count])
    return pd.DataFrame({"year": np.unique(cells["year"]), "value": values, "se": se})
