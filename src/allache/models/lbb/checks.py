"""Checks of the yearly fits."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from allache.models.fit import Check
from allache.models.lbb.assumptions import by_year
from allache.models.lbb.priors import starts_at_peak
from allache.models.lbb.summary import Fits, propagated
from allache.models.sampling.convergence import Convergence

_MOST_MISFIT = 0.15
_PRIOR_SDS = 3
_LATEST_CAPTURE = 0.9  # beyond it hardly a class is fully selected, so Z/K is extrapolated


def in_years(check: str, years: list[int]) -> list[Check]:
    """A warning that counts and names these years, if there are any."""
    return [Check(check, len(years), "warning", ", ".join(map(str, years)))] if years else []


def convergence_checks(fits: Fits) -> list[Check]:
    """The worst of all years."""
    states = {year: fit.sample.convergence for year, fit in fits.items()}
    worst = Convergence(
        max((state.rhat[0], f"{state.rhat[1]} {year}") for year, state in states.items()),
        min((state.ess[0], f"{state.ess[1]} {year}") for year, state in states.items()),
        max(state.divergent for state in states.values()),
        next(iter(states.values())).min_ess,
    )
    return [*worst.checks(), Check("draws", sum(fit.sample.spent for fit in fits.values()))]


def fit_checks(fits: Fits, yearly: Mapping[str, pd.DataFrame], gillnet: bool) -> list[Check]:
    misfit = {
        year: (fit.shares - fit.expected).abs().sum() / (2 * fit.expected.sum())
        for year, fit in fits.items()
    }
    pull = {
        year: abs(fit.medians.m_over_k - fit.prior.m_over_k) / fit.prior.m_over_k_sd
        for year, fit in fits.items()
    }
    lc, z, m = (yearly[name]["estimate"] for name in ("lc", "z_over_k", "m_over_k"))
    _, lower, upper = propagated(yearly).median()
    knife_edged = [year for year, fit in fits.items() if starts_at_peak(fit.shares)]
    reach = {year: lc[year] / fit.shares.index[-1] for year, fit in fits.items()}
    return [
        by_year("lc_over_largest", reach, upper=_LATEST_CAPTURE),
        by_year("length_misfit", misfit, upper=_MOST_MISFIT),
        by_year("m_over_k_pulled", pull, upper=_PRIOR_SDS),
        *([] if gillnet else in_years("knife_edge", knife_edged)),
        # LBB 33a stops on any of these three.
        by_year("lc_jump", (lc / np.median(lc)).to_dict(), 0.4, 1.8),
        by_year("z_over_usual_m", (z / np.median(m)).to_dict(), lower=0.9),
        # This one means that F/K merely repeats its prior, so B/B0 is no estimate.
        Check.within("propagated_limit", lower if lower < -0.4 else upper, -0.4, 2, "", "failed"),
    ]
