"""New catches from one viable trajectory's r, K and history of fishing."""

from dataclasses import replace

import numpy as np

from allache.data.stock import StockData
from allache.models.cmsy.dynamics import production_rate, recruitment
from allache.models.cmsy.search import CATCH_CV
from allache.models.cmsy.settings import COLLAPSE, CmsySettings
from allache.models.fit import Fit
from allache.models.priors import log_sd_of
from allache.models.simulated import Simulated, any_draw

_MOST_TAKEN = 0.9  # of the stock and its year's production


def simulate(
    fit: Fit, data: StockData, settings: CmsySettings, rng: np.random.Generator
) -> Simulated:
    """The stock is stepped anew, with CMSY's own errors of production and of reported catch."""
    draw = fit.draws.isel(any_draw(fit.draws, rng))
    r, K, now = float(draw["r"]), float(draw["K"]), float(draw["b_over_b0"][0])
    removed, depletion = np.empty((2, len(data.years)))
    luck = rng.lognormal(0, fit.draws.attrs["production_error"], len(removed))
    for t, f in enumerate(draw["f"].to_numpy()):
        grown = max(now * (1 + production_rate(now, r) * luck[t]), COLLAPSE)
        depletion[t], removed[t] = now, min(f * now, _MOST_TAKEN * grown)
        now = grown - removed[t]
    catch, last = data.catch.copy(), depletion[-1]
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
