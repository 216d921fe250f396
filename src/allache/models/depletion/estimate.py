"""Fit the variants, choose one, and take it through both stages."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from allache.data.stock import StockData
from allache.models.depletion import results
from allache.models.depletion.abundance import FEWEST_SURVIVORS, Curvature, FirstStage
from allache.models.depletion.inputs import Inputs
from allache.models.depletion.model import Depletion
from allache.models.depletion.outputs import as_group
from allache.models.depletion.profile import confidence_region
from allache.models.depletion.second_stage import SecondStage, second_stage
from allache.models.depletion.settings import DepletionSettings
from allache.models.depletion.timing import Grid
from allache.models.fit import Check, Fit

_STEEPEST = 1  # the limit of Meissa et al.
_RIVAL_AIC, _RIVAL_SPAN = 2, 1.5


def first_stage(inputs: Inputs, likelihoods: tuple[str, ...]) -> tuple[FirstStage, Grid]:
    """The lowest AIC is chosen whatever its checks: a worse fit that passes them is no safer."""
    grid = Grid(inputs.series, inputs.fixed)
    timings = inputs.timings or grid.search(likelihoods)
    for likelihood in likelihoods:
        for timing in timings:
            grid.fit(timing, likelihood)
    timing = min(timings, key=lambda timing: grid.variants[timing, likelihoods[0]].aic)
    variant = grid.variants[timing, likelihoods[0]]
    region = confidence_region(variant.surface, variant.optima, variant.costs)
    grid.improve(timing, likelihoods[0], region.best, region.squares)
    return FirstStage(Curvature(grid.variants[timing, likelihoods[0]]), region), grid


def _optimum_checks(curvature: Curvature) -> list[Check]:
    variant, bounded, definite = curvature.variant, curvature.bounded, curvature.definite
    checks = [
        Check("log_likelihood", variant.log_likelihood),
        Check("aic", variant.aic),
        Check("finite_optimum", bounded, "ok" if bounded else "failed"),
        Check.within("least_survivors", curvature.survivors, FEWEST_SURVIVORS, otherwise="failed"),
    ]
    if any(check.verdict == "failed" for check in checks):
        return checks
    gain = curvature.shortfall
    return [
        *checks,
        Check.within("newton_gain", gain, upper=results.CONVERGED, otherwise="failed"),
        Check.within("largest_gradient", curvature.gradient, upper=_STEEPEST),
        Check("hessian_definite", definite, "ok" if definite else "warning"),
    ]


def _data_checks(model: Depletion, tables: dict[str, pd.DataFrame]) -> Iterator[Check]:
    for row in tables["parameters"].query("state != 'assumed'").to_dict("records"):
        known, subject = row["state"] == "identified", row["period"] or row["quantity"]
        name = "pulse_identified" if row["period"] else "identified"
        yield Check(name, known, "ok" if known else "warning", subject)
    errors = tables["steps"]["residual"].dropna().to_numpy()
    squares = max(errors @ errors, len(errors) * model.least_sd**2)
    streaks = errors[1:] @ errors[:-1] / squares
    yield Check.within("autocorrelation", streaks, upper=2 / np.sqrt(len(errors)))
    same = tables["variants"][tables["variants"]["likelihood"] == model.likelihood]
    if len(same) > 1:
        rivals = same.loc[same["delta_aic"] <= _RIVAL_AIC, "abundance"]
        yield Check.within("rival_timings", rivals.max() / rivals.min(), upper=_RIVAL_SPAN)


def fit(data: StockData, settings: DepletionSettings, rng: np.random.Generator) -> Fit:
    inputs = Inputs.of(data, settings)
    series = inputs.series
    stage, grid = first_stage(inputs, settings.likelihood)
    variant = stage.curvature.variant
    tables = {
        "parameters": results.parameter_table(series, stage),
        "profiles": results.profile_table(series, stage),
        "steps": results.step_table(series, stage),
        "variants": results.variant_table(series, list(grid.variants.values()), variant),
    }
    checks = [*_optimum_checks(stage.curvature), *_data_checks(variant.model, tables)]
    rows = results.estimate_rows(series, stage, tables["parameters"])

    second = SecondStage()
    if any(check.verdict == "failed" for check in checks):
        # Limits and errors are measured from an optimum, and there is none.
        rows[["lower", "upper"]] = tables["parameters"][["lower", "upper", "se"]] = np.nan
        tables["steps"][["abundance_se", "biomass_se"]] = np.nan
        if not stage.curvature.bounded:  # these are merely where the search stopped
            held = tables["parameters"].query("state == 'assumed'")["quantity"]
            rows.loc[~rows["quantity"].isin(["effort_response", *held]), "estimate"] = np.nan
    else:
        biomass = stage.abundance.times(series.weight_t)
        errors = tables["steps"]["biomass_se"].to_numpy()
        second = second_stage(
            inputs, biomass, errors, settings.production, None if data.peeled else rng
        )
    if data.peeled and second.best is None:  # it has no status to set beside the full fit's
        checks.append(Check("production_optimum", False, "failed"))
    return Fit(
        draws=second.draws,
        best=second.best,
        index=pd.DataFrame(),
        summary=pd.concat([rows, second.rows], ignore_index=True).assign(series=""),
        checks=checks + second.checks,
        n_parameters=variant.n_parameters,
        simulated=data.simulated,
        groups={name: as_group(table) for name, table in (tables | second.tables).items()},
    )
