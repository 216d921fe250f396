"""Fit CMSY, and judge the fit."""

from dataclasses import replace

import numpy as np
import pandas as pd
import xarray as xr

from allache.data.stock import StockData
from allache.models.cmsy import cloud, priors, results
from allache.models.cmsy.search import FEWEST, PROCESS_SD, Search, priors_at_fault, search
from allache.models.cmsy.settings import CmsySettings, Final
from allache.models.fit import Check, Fit
from allache.models.priors import RESILIENCE

_MOST_DRAWS = 4000
# With fewer trajectories, less than one lies beyond each end of a 95 % interval.
_FEW = 40


def choose_priors(data: StockData, settings: CmsySettings) -> priors.Priors:
    catch, first = data.catch.to_numpy(), int(data.years[0])
    r = settings.r or RESILIENCE[str(settings.resilience)]
    start = settings.start_depletion or priors.default_start(catch, first)
    given = settings.intermediate_depletion
    if given is None:
        at, intermediate = priors.default_intermediate(catch, start)
    elif given.year < data.last_year:
        at, intermediate = given.year - first, given.range
    else:  # a peel has cut that year off
        at, intermediate = len(catch) // 2, priors.ANY_DEPLETION
    stated = settings.final_depletion
    final = stated.range if isinstance(stated, Final) else stated
    if final is None:
        final = priors.default_final(catch, intermediate)
    assert isinstance(r, tuple) and isinstance(final, tuple), "links are resolved before a fit"
    return priors.Priors(r, priors.k_range(catch, r, final), start, at, intermediate, final)


def _ranges(data: StockData, settings: CmsySettings, used: priors.Priors) -> xr.Dataset:
    """Each prior's limits, the year in which it holds, and where it came from."""
    depletions = ("start_depletion", "intermediate_depletion", "final_depletion")
    limits = np.array([used.r, used.K, used.start, used.intermediate, used.final])
    origins = [
        "given" if settings.r else "resilience",
        "catches",
        *("given" if getattr(settings, name) else "catches" for name in depletions),
    ]
    columns = {
        "lower": limits[:, 0],
        "upper": limits[:, 1],
        "year": [np.nan, np.nan, *data.years[[0, used.at, -1]]],
        "origin": origins,
    }
    variables = {name: ("prior", np.array(values)) for name, values in columns.items()}
    return xr.Dataset(variables, {"prior": ["r", "K", *depletions]})


def _no_result(pool: Search) -> list[Check]:
    names = priors_at_fault(pool) or ["priors"]
    return [Check(f"no_pair_fits_{name}", len(pool), "failed", lower=FEWEST) for name in names]


def _search_checks(pool: Search, pairs: int) -> list[Check]:
    checks = [Check("pairs_tried", pool.pairs_tried), Check("viable_pairs", pairs)]
    if pool.process_sd > PROCESS_SD:
        checks.append(Check.within("raised_errors", pool.process_sd, upper=PROCESS_SD))
    if pool.dropped_intermediate:
        checks.append(Check("no_pair_fits_intermediate_depletion", 0, "warning"))
    return checks


def _prior_checks(
    data: StockData, settings: CmsySettings, used: priors.Priors, last: np.ndarray
) -> list[Check]:
    lower, upper = np.quantile(last, [0.025, 0.975])
    checks = [Check("final_prior_filled", (upper - lower) / (used.final[1] - used.final[0]))]
    if isinstance(final := settings.final_depletion, Final) and final.year:
        gap = abs(data.last_year + data.peeled - final.year)
        checks.append(Check.within("final_prior_gap", gap, upper=1))
    return checks


def fit(data: StockData, settings: CmsySettings, rng: np.random.Generator) -> Fit:
    used = choose_priors(data, settings)
    pool = search(data.catch.to_numpy(), used, rng)
    r, distinct = np.unique(pool.r, return_index=True)
    K = pool.K[distinct]
    groups = {
        "prior_ranges": _ranges(data, settings, used),
        "viable_pairs": xr.Dataset({"r": ("pair", r), "K": ("pair", K)}),
    }

    def failure(checks: list[Check]) -> Fit:
        return replace(Fit.failure(*checks, simulated=data.simulated), groups=groups)

    if len(pool) < FEWEST:
        return failure(_no_result(pool))
    found = cloud.estimates(r, K, used.r)
    chosen = np.flatnonzero(found.hold(pool.r, pool.K) if found else [])
    checks = _search_checks(pool, len(r))
    if found is None or len(chosen) < FEWEST:
        return failure([*checks, Check("trajectories", len(chosen), "failed", lower=FEWEST)])

    checks.append(Check.within("trajectories", len(chosen), lower=_FEW))
    checks += _prior_checks(data, settings, used, pool.paths[chosen, -1])
    kept = rng.permutation(chosen)[:_MOST_DRAWS]
    return Fit(
        draws=results.draws(
            found, pool.r[kept], pool.K[kept], pool.paths[kept], data.catch, pool.process_sd
        ),
        index=pd.DataFrame(),
        checks=checks,
        n_parameters=2,
        simulated=data.simulated,
        summary=results.summary(found, pool.paths[chosen], data.catch),
        groups=groups,
    )
