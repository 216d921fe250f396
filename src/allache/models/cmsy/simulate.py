"""New catches from one viable trajectory's r, K and history of fishing."""

from dataclasses import replace

import numpy as np

from allache.data.stock import StockData
from allache.models.cmsy.dynamics import production_rate, recruitment
from allache.models.cmsy.search import CATCH_CV
from allache.models.cmsy.settings import COLLAPSE, CmsySettings
from allache.models.fit import Fit
from allache.models.priors import log_sd_of
from allache.models.simulated import Simulated

_TRIALS = 500


def simulate(
    fit: Fit, data: StockData, settings: CmsySettings, rng: np.random.Generator
) -> Simulated:
    """The stock is stepped anew, with CMSY's own errors of production and of reported catch.

    As in the fit, a path must survive and end within the final prior. If none of many trials
    does, the nearest is taken.
    """
    picked = rng.integers(fit.draws.sizes["draw"], size=_TRIALS)
    draws = fit.draws[["r", "K", "f", "b_over_b0"]].isel(chain=0, draw=picked)
    rates, f = draws["r"].to_numpy(), draws["f"].transpose("year", "draw").to_numpy()
    paths = draws["b_over_b0"].transpose("year", "draw").to_numpy().astype(float)
    luck = rng.lognormal(0, fit.draws.attrs["production_error"], f.shape)
    for t in range(len(f) - 1):
        change = production_rate(paths[t], rates) * luck[t] - f[t]
        paths[t + 1] = np.maximum(paths[t] * (1 + change), COLLAPSE)
    final = fit.groups["prior_ranges"].sel(prior="final_depletion")
    outside = abs(paths[-1] - paths[-1].clip(float(final["lower"]), float(final["upper"])))
    at = np.argmin(outside + (paths[1:] <= COLLAPSE).any(axis=0))
    r, K, removed = float(rates[at]), float(draws["K"][at]), f[:, at] * paths[:, at]
    catch, last = data.catch.copy(), paths[-1, at]
    catch[:] = K * removed * rng.lognormal(0, log_sd_of(CATCH_CV), len(removed))
    truth = {
        "K": K,
        "r": r,
        "msy": r * K / 4,
        "biomass": K * last,
        "b_over_b0": last,
        "b_over_bmsy": 2 * last,
        "f_over_fmsy": removed[-1] / last / (r / 2 * recruitment(last)),
    }
    return Simulated(replace(data, catch=catch), settings, truth, data.last_year)
