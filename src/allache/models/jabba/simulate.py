"""New indices and reported catches from one draw of the posterior."""

from dataclasses import replace

import numpy as np

from allache.data.stock import StockData
from allache.models.fit import Fit
from allache.models.jabba.settings import JabbaSettings
from allache.models.simulated import PRODUCTION, Simulated, any_draw


def simulate(
    fit: Fit, data: StockData, settings: JabbaSettings, rng: np.random.Generator
) -> Simulated:
    """The draw keeps its process errors: with new ones the catches would often empty the stock."""
    at = any_draw(fit.draws, rng)
    stock, predicted = fit.draws.isel(at), fit.groups["posterior_predictive"].isel(at)
    index = data.observed.assign(
        value=rng.lognormal(np.log(predicted["expected"]), predicted["sd"])
    )
    reported = stock["catch"].to_numpy() * rng.lognormal(0, settings.catch_error, len(data.years))
    catch = data.catch.copy()
    catch[:] = reported
    new = replace(data, catch=catch, index=index.reset_index(drop=True))
    return Simulated.of(new, settings, stock, PRODUCTION)
