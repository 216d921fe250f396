"""New indices about the best fit."""

from dataclasses import replace

import numpy as np

from allache.data.stock import StockData
from allache.models.biodyn.settings import BiodynSettings
from allache.models.fit import Fit
from allache.models.production import with_status
from allache.models.simulated import PRODUCTION, Simulated


def simulate(
    fit: Fit, data: StockData, settings: BiodynSettings, rng: np.random.Generator
) -> Simulated:
    """Errors are lognormal, with each series' residual variance over the row's weight."""
    assert fit.best is not None
    index, fitted, stock = data.index, fit.index["fitted"].to_numpy(), fit.best.copy(deep=True)
    errors, weight, n = (
        np.log(index["value"] / fitted),
        index["weight"].fillna(1),
        len(data.observed),
    )
    squares = weight * errors**2 * n / (n - fit.n_parameters)
    sd = np.sqrt(squares.groupby(index["series"]).transform("mean") / weight)
    values = np.where(index["value"].notna(), rng.lognormal(np.log(fitted), sd), np.nan)

    last = index["value"].notna() & (index["year"] == data.last_year)
    if settings.catch_quality == "poor" and last.any():
        # There B = U/q holds the real survey's error, which is no part of the truth.
        stock["biomass"][-1] /= np.exp(np.average(errors[last], weights=weight[last]))
        stock = with_status(stock)
    return Simulated.of(
        replace(data, index=index.assign(value=values)), settings, stock, PRODUCTION
    )
