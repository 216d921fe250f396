"""Fit a model again, to other data than its own."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from allache.audit.noise import Sampling
from allache.audit.open_settings import Trial
from allache.data.stock import StockData
from allache.models.fit import ESTIMATE_COLUMNS, Fit
from allache.models.links import links_of
from allache.models.model import Model

# A released column keeps its place, so the age comes last.
COLUMNS = [*(name for name in ESTIMATE_COLUMNS if name != "age"), "monte_carlo_error", "age"]


def with_errors(estimates: pd.DataFrame, sampling: Sampling, simulated: bool) -> pd.DataFrame:
    """A fit with no estimates keeps one empty row, to say that it failed."""
    if estimates.empty:
        failed = {"quantity": "", "fit_status": "failed", "simulated": simulated}
        return pd.DataFrame([failed], columns=COLUMNS).astype({"year": "Int64"})
    values = (estimates[name].to_numpy(float) for name in ("estimate", "lower", "upper"))
    errors = sampling.of_estimate(*values)
    table = estimates.assign(monte_carlo_error=errors).reindex(columns=COLUMNS)
    return table.astype({"year": "Int64", "age": "Int64"})


def refit(model: Model, seed: int) -> pd.DataFrame:
    """Its estimates. Data that the settings do not suit give a failed fit."""
    settings = model.settings.model_copy(update={"retrospective": 0})
    conflicts = [c for c in model.method.conflicts(model.data, settings) if not c.warning]
    for conflict in conflicts:  # to the job's log
        print(conflict.fault)
    unfit = conflicts or any(links_of(settings))
    fit = Fit.failure() if unfit else model.fit(np.random.default_rng(seed))
    draws = fit.draws.sizes.get("chain", 1) * fit.draws.sizes.get("draw", 1)
    sampling = Sampling.of([vars(check) for check in fit.checks], draws, fit.best is not None)
    return with_errors(fit.estimates(), sampling, model.data.simulated)


def _data_of(trial: Trial, data: StockData) -> StockData:
    data = data.until(trial.last_year)
    if first := trial.first_year:
        tables: dict[str, Any] = {
            name: table[~(table["year"] < first)].reset_index(drop=True)
            for name, table in vars(data).items()
            if isinstance(table, pd.DataFrame)
        }
        data = replace(data, catch=data.catch.loc[first:], **tables)
    if trial.levels is not None:
        levels = pd.Series(trial.levels, dtype=float).reindex(data.catch.index, fill_value=0)
        data = replace(data, environment=levels)
    return data


def refits(model_with: Callable[[str], Model], trials: Iterable[Trial]) -> pd.DataFrame:
    """`model_with` gives the model for a trial's settings."""
    fits = []
    for trial in trials:
        model = model_with(trial.settings)
        settings, data = model.method.for_peels(model.settings), _data_of(trial, model.data)
        fit = refit(replace(model, settings=settings, data=data), trial.seed)
        fits.append(fit.assign(last_year=trial.last_year, setup=trial.setup))
    return pd.concat(fits)[["last_year", *COLUMNS, "setup"]]
