"""Standardized catch rates: the year effects of a Tweedie GLM, which takes zeros as they are."""

import warnings
from collections.abc import Sequence

import numpy as np
import pandas as pd

# Between the Poisson and the gamma. The standard errors are robust, and do not rest on it.
_VARIANCE_POWER = 1.5


class UnidentifiedError(Exception):
    """The logbooks cannot tell the years from the other effects."""


def _informative(cells: pd.DataFrame, factors: Sequence[str]) -> pd.DataFrame:
    """Less the levels that never caught anything: their effect is nil, whatever the year."""
    for name in ("year", *factors):
        cells = cells[cells.groupby(name)["catch_t"].transform("sum") > 0]
    return cells


def _design(cells: pd.DataFrame, factors: Sequence[str]) -> tuple[np.ndarray, np.ndarray]:
    """The year columns, and independent columns of the other effects, centred on their means."""
    from scipy.linalg import qr

    years = pd.get_dummies(cells["year"], dtype=float).to_numpy()
    levels = [pd.get_dummies(cells[name], dtype=float).to_numpy() for name in factors]
    others = np.hstack([years[:, :0], *(level - level.mean(axis=0) for level in levels)])
    if others.size:  # a zone that only one vessel fishes adds nothing to that vessel's effect
        _, triangle, order = qr(others.T @ others, pivoting=True)
        others = others[:, order[abs(np.diag(triangle)) > 1e-7]]
    both = np.hstack([years, others])
    if len(both) <= both.shape[1] or np.linalg.matrix_rank(both.T @ both) < both.shape[1]:
        raise UnidentifiedError
    return years, others


def standardize(trips: pd.DataFrame, factors: Sequence[str]) -> pd.DataFrame:
    """`year, value, se`: the catch rate at the mean of the other effects, and the se of its log.

    The se is that of a year against the mean of all years (Francis 1999), so none is exact.
    """
    from statsmodels.genmod.families import Tweedie
    from statsmodels.genmod.generalized_linear_model import GLM

    # Trips of one vessel, zone and month are not independent, so each such cell is one datum.
    by = ["year", *factors] + ([] if factors else [trips.index])
    cells = trips.groupby(by)[["catch_t", "effort"]].sum().reset_index()
    cells = _informative(cells, factors)
    if cells.empty:
        raise UnidentifiedError
    years, others = _design(cells, factors)
    rate, weight = cells["catch_t"] / cells["effort"], cells["effort"] / cells["effort"].mean()
    design, scale = np.hstack([years, others]), rate.mean()
    family = Tweedie(var_power=_VARIANCE_POWER)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # that of a perfect fit
        fit = GLM(rate.to_numpy() / scale, design, family, var_weights=weight.to_numpy()).fit()
    if not fit.converged:
        raise UnidentifiedError

    # The sandwich, with each residual enlarged for the pull of its own cell on the fit (HC2).
    information = weight.to_numpy() * fit.mu ** (2 - _VARIANCE_POWER)
    bread = np.linalg.inv(design.T * information @ design)
    leverage = (information * (design @ bread * design).sum(axis=1)).clip(max=1 - 1e-9)
    scores = information * (fit.model.endog / fit.mu - 1) / np.sqrt(1 - leverage)
    count = years.shape[1]
    influence = (design @ bread)[:, :count] * scores[:, None]
    se = np.linalg.norm(influence - influence.mean(axis=1, keepdims=True), axis=0)
    # A year seen in one cell alone fits exactly, which would pass for precision.
    se[years.sum(axis=0) < 2] = np.nan
    values = scale * np.exp(fit.params[:count])
    return pd.DataFrame({"year": np.unique(cells["year"]), "value": values, "se": se})
