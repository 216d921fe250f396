"""Fit LBB to a stock's lengths."""

import numpy as np
import pandas as pd
import xarray as xr
from threadpoolctl import threadpool_limits

from allache.data.stock import StockData
from allache.models.fit import Check, Fit
from allache.models.lbb import assumptions
from allache.models.lbb.checks import convergence_checks, fit_checks, in_years
from allache.models.lbb.frequencies import (
    chosen_years,
    merged,
    too_narrow,
    up_to,
    within_limits,
)
from allache.models.lbb.per_recruit import Fishery
from allache.models.lbb.priors import NoPriorError, Pooled, pooled_priors, survivors
from allache.models.lbb.settings import LbbSettings, number
from allache.models.lbb.summary import Fits, as_rows, summarise
from allache.models.lbb.years import YearFit, fit_year


def _pooled_group(common: Pooled, settings: LbbSettings) -> xr.Dataset:
    curve = common.curve.rename_axis("length_cm")
    limb = curve[(curve.index >= common.start) & (curve.index < common.linf)]
    descent = limb.sum() * survivors(limb.index.to_numpy(float), common.z_over_k, common.linf)
    table = pd.DataFrame({"observed": curve, "descent": pd.Series(descent, limb.index)})
    numbers = {name: getattr(common, name) for name in ("linf", "lc", "z_over_k")}
    return table.to_xarray().assign(numbers | {"l50": number(settings.l50_cm) or np.nan})


def _frequency_group(fits: Fits) -> xr.Dataset:
    tables = {
        year: pd.DataFrame({"observed": fit.shares, "expected": fit.expected})
        for year, fit in fits.items()
    }
    return pd.concat(tables, names=["year", "length_cm"]).to_xarray().sortby("length_cm")


def _usable(tried: dict[int, YearFit | None]) -> tuple[Fits, list[Check]]:
    """The years that can be used, and a warning for the others."""
    converged = {y: fit for y, fit in tried.items() if fit and fit.sample.convergence.passed}
    usable = {year: fit for year, fit in converged.items() if fit.plausible}
    return usable, [
        *in_years("years_unconverged", [year for year in tried if year not in converged]),
        *in_years("years_implausible", [year for year in converged if year not in usable]),
    ]


@threadpool_limits.wrap(limits=1)  # threads only slow such small products, and may reorder sums
def fit(data: StockData, settings: LbbSettings, rng: np.random.Generator) -> Fit:
    chosen = chosen_years(data.lengths, settings)
    try:
        common = pooled_priors(chosen, settings)
    except NoPriorError as error:
        why = Check(error.check, error.value, "failed", lower=error.least)
        units = assumptions.unit_checks(chosen, settings) if chosen else []
        return Fit.failure(why, *units, simulated=data.simulated)

    listed = up_to(within_limits(chosen, settings), common.linf)
    frequencies = merged(listed) if settings.merge_years else listed
    narrow = too_narrow(chosen, frequencies)
    # A stream for each year, so that one year's sampling does not alter the next one's.
    seed = int(rng.integers(2**62))
    tried = {
        year: fit_year(numbers, common, settings, np.random.default_rng([seed, year]))
        for year, numbers in frequencies.items()
        if year not in narrow
    }
    fits, left_out = _usable(tried)
    sampled = fits or {year: fit for year, fit in tried.items() if fit}
    checks = [
        Check.within("years_used", len(fits) / len(chosen), lower=0.5, otherwise="failed"),
        *in_years("years_narrow", narrow),
        *left_out,
        *(convergence_checks(sampled) if sampled else ()),
        *assumptions.unit_checks(chosen, settings),
        Check.within("class_widths", len(assumptions.class_widths(data, chosen)), upper=1),
        *assumptions.sample_checks(data, listed, settings),
        *assumptions.prior_checks(common, settings),
        assumptions.above_linf(chosen, common.linf),
        assumptions.lost_to_gaps(frequencies),
        assumptions.several_modes(frequencies),
    ]
    if not fits:
        return Fit.failure(*checks, simulated=data.simulated)

    draws, yearly, overall = summarise(fits, chosen, listed, settings)
    return Fit(
        draws,
        pd.DataFrame(),
        [*checks, *fit_checks(fits, yearly, settings.selection == "gillnet")],
        n_parameters=len(fits) * (len(Fishery._fields) + (settings.pile_up == "estimate")),
        simulated=data.simulated,
        groups={"pooled": _pooled_group(common, settings), "frequencies": _frequency_group(fits)},
        summary=as_rows(yearly, overall),
    )
