"""The analysis of each year, and the checks of the last."""

from collections.abc import Iterator

import numpy as np
import pandas as pd
import xarray as xr

from allache.biology.length_classes import LengthClasses
from allache.data.stock import StockData
from allache.models.cohort.catch import MIN_CLASSES, mean_catch, raise_to_catch, usable_lengths
from allache.models.cohort.conflicts import condition_check, linf_checks
from allache.models.cohort.last_year import details
from allache.models.cohort.settings import CohortSettings
from allache.models.cohort.steady_state import Inputs, SteadyState
from allache.models.fit import SAMPLE, UNITS, Check, Fit

DRAWS = 1000
OWN_UNITS = {
    "fmax": "1/year",
    "f_over_m": "1",
    "recruits": "fish/year",
    "lc": "cm",
    "f01_knife_edge": "1/year",
    "fmax_knife_edge": "1/year",
}


def fit(data: StockData, settings: CohortSettings, rng: np.random.Generator) -> Fit:
    given, lengths = Inputs.of(settings), usable_lengths(data)
    raised, factors = raise_to_catch(data, given.lw_a, given.lw_b)
    catches = {
        int(year): mean_catch(raised, year, settings.years_averaged, given.plus_group)
        for year in raised.samples
    }
    latest = catches[max(catches)]
    checks = [
        *linf_checks(lengths, given.linf.item(), settings.plus_group_cm),
        condition_check(lengths, given.lw_a, given.lw_b),
        Check.within("cohort_classes", latest.classes, lower=MIN_CLASSES, otherwise="failed"),
    ]
    if any(check.verdict == "failed" for check in checks):
        return Fit.failure(*checks, simulated=data.simulated)

    count = DRAWS if any(dict(settings.input_cv).values()) else 0
    inputs = given.with_draws(settings.input_cv, count, rng)
    years = [year for year, catch in catches.items() if catch.classes >= MIN_CLASSES]
    found = [SteadyState(catches[year], inputs).quantities() for year in years]
    if np.isnan(found[-1]["f01"][0]):
        return Fit.failure(*checks, Check("cohort_f01", np.nan, "failed"), simulated=data.simulated)
    sets = xr.Dataset(coords={"year": years})
    for name in found[0]:
        values = np.stack([year[name] for year in found], axis=-1)[None]
        sets[name] = ((*SAMPLE, "year"), values, {"unit": (UNITS | OWN_UNITS)[name]})

    groups = details(latest, given, inputs)
    checks += [*_inputs(given, groups), *_catches(raised, latest.years, given)]
    if data.lengths_raised:
        checks += _raising(factors[latest.years].dropna())
    else:
        fish = lengths[lengths["year"].isin(latest.years)].groupby("year")["number"].sum()
        checks.append(Check.within("cohort_measured", fish.min(), lower=500))
    draws = sets.isel(draw=slice(1, None)) if count else sets
    best = sets.isel(chain=0, draw=0)
    return Fit(draws, pd.DataFrame(), checks, 0, data.simulated, best, groups)


def _inputs(given: Inputs, groups: dict[str, xr.Dataset]) -> Iterator[Check]:
    m_over_k = (given.natural_mortality / given.growth_k).item()
    yield Check.within("cohort_m_over_k", m_over_k, 0.5, 4)
    cases = groups["sensitivity"]
    ratios = cases["f_over_f01"][cases["input"] == "terminal_f_over_z"]
    yield Check.within("cohort_terminal", float(ratios.max() / ratios.min()), upper=1.5)
    # A gear seldom treats the largest fish very differently from the next largest.
    f = groups["by_length"]["f"].sel(end="estimate").to_numpy()
    yield Check.within("cohort_terminal_step", f[-1] / f[:-1][f[:-1] > 0][-4:].mean(), 0.5, 2)


def _catches(raised: LengthClasses, years: np.ndarray, given: Inputs) -> Iterator[Check]:
    numbers = raised.numbers[np.isin(raised.samples, years)]
    weights = numbers * raised.middles**given.lw_b
    in_plus_group = weights[:, raised.edges[1:] > given.plus_group + 1e-9].sum() / weights.sum()
    yield Check.within("cohort_plus_share", in_plus_group, upper=0.2)
    yield Check.within("cohort_years", len(years), lower=2)
    if len(years) > 1:
        # In a steady state every year would have the same catch, of the same lengths.
        totals, below = weights.sum(axis=1), np.cumsum(numbers, axis=1)
        yield Check.within("cohort_catch_change", totals.max() / totals.min(), upper=1.5)
        gap = np.ptp(below / below[:, -1:], axis=0).max()
        yield Check.within("cohort_length_change", gap, upper=0.3)


def _raising(factors: pd.Series) -> Iterator[Check]:
    for year, factor in factors.items():
        yield Check.within("cohort_raising", factor, 0.8, 1.25, subject=str(year))
