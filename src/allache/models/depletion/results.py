"""The first stage as tables, in tonnes, numbers and years."""

import numpy as np
import pandas as pd

from allache.models.depletion.abundance import FEWEST_SURVIVORS, Curvature, FirstStage, Ranged
from allache.models.depletion.model import LOG_K, STOCK
from allache.models.depletion.series import Series
from allache.models.depletion.timing import Variant, spikes

UNITS = {
    "natural_mortality": "1/year",
    "initial_abundance": "number",
    "recruitment": "number",
    "q": "number^(1-abundance_response)/effort^effort_response",
    "effort_response": "1",
    "abundance_response": "1",
}
CONVERGED = 1e-3  # of the log-likelihood


def _in_users_units(series: Series, size: int, at: int, values: np.ndarray) -> np.ndarray:
    if at == size + LOG_K:
        with np.errstate(over="ignore"):
            return np.exp(values)
    return values * series.steps_a_year if at == 0 else values


def parameter_table(series: Series, stage: FirstStage) -> pd.DataFrame:
    """A row a parameter, in the model's order, and then one for each pulse that it cannot see."""
    variant = stage.curvature.variant
    size, seen = variant.surface.size, variant.model.pulses
    names = list(UNITS)
    table = pd.DataFrame(
        [
            _in_users_units(series, size, at, row)
            for at, row in enumerate(np.transpose(stage.parameters))
        ],
        columns=list(Ranged._fields),
    )
    errors = stage.standard_errors
    errors[0] *= series.steps_a_year
    errors[LOG_K] *= table["estimate"].iloc[LOG_K]
    table = table.assign(
        quantity=[*names[:2], *["recruitment"] * len(seen), *names[3:]],
        period=["", "", *series.labels[list(seen)], "", "", ""],
        se=errors,
        state=np.select(
            [~variant.surface.free, stage.identified], ["assumed", "identified"], "open"
        ),
    )
    unseen = series.labels[list(variant.timing[len(seen) :])]
    blank = pd.DataFrame({"quantity": "recruitment", "period": unseen, "state": "unseen"})
    return pd.concat([table, blank], ignore_index=True)


def profile_table(series: Series, stage: FirstStage) -> pd.DataFrame:
    size, region = stage.curvature.variant.surface.size, stage.region
    return pd.concat(
        pd.DataFrame(
            {"parameter": at, "value": _in_users_units(series, size, at, values), "distance": far}
        ).assign(threshold=region.threshold)
        for at, (values, far) in region.curves.items()
    )


def known_steps(series: Series, variant: Variant) -> np.ndarray:
    """Nothing is known of abundance after a pulse that no fishing followed."""
    unseen = variant.timing[len(variant.model.pulses) :]
    return np.arange(len(series)) < min(unseen, default=len(series))


def step_table(series: Series, stage: FirstStage) -> pd.DataFrame:
    variant, values = stage.curvature.variant, stage.curvature.values
    model, residuals = variant.model, np.full(len(series), np.nan)
    residuals[model.fitted] = -model.errors(*model.log_catch(values[None]))[0][0]
    errors = np.where(known_steps(series, variant), stage.abundance_errors, np.nan)
    return pd.DataFrame(
        {
            "period": series.labels,
            "time": series.time,
            "effort": series.effort,
            "catch": series.catch,
            "predicted": model.predicted(values),
            "residual": residuals,
            "spike": spikes(series),
            "abundance_se": errors,
            "biomass_se": errors * series.weight_t,
        }
    )


def estimate_rows(series: Series, stage: FirstStage, parameters: pd.DataFrame) -> pd.DataFrame:
    """The first stage's rows of estimates.csv."""
    known = np.where(known_steps(series, stage.curvature.variant), 1, np.nan)
    f, share = stage.mortality(np.eye(len(series)))
    by_step = {
        ("abundance", "number"): stage.abundance.times(known),
        ("biomass", "t"): stage.abundance.times(known * series.weight_t),
        ("f", "1/year"): f.times(series.steps_a_year),
        ("f_over_z", "1"): share,
    }
    tables = [
        parameters.assign(
            unit=parameters["quantity"].map(UNITS),
            year=pd.to_numeric(parameters["period"].str[:4], errors="coerce"),
        ).drop(columns=["se", "state"])
    ]
    for (name, unit), values in by_step.items():
        labels = {"quantity": name, "unit": unit, "year": series.years, "period": series.labels}
        tables.append(pd.DataFrame(values._asdict() | labels))
    years = np.unique(series.years)
    yearly = stage.mortality((series.years[:, None] == years).astype(float))[1]
    labels = {"quantity": "f_over_z", "unit": "1", "year": years, "period": ""}
    return pd.concat([*tables, pd.DataFrame(yearly._asdict() | labels)], ignore_index=True)


def variant_table(series: Series, variants: list[Variant], chosen: Variant) -> pd.DataFrame:
    """Ranked by AIC within each likelihood, since the forms differ by more than their fit."""
    rows = []
    for variant in variants:
        curvature = Curvature(variant)
        numbers = variant.model.abundance(curvature.values[None, STOCK])[0][0]
        rows.append(
            {
                "likelihood": variant.model.likelihood,
                "pulses": " ".join(series.labels[list(variant.timing)]),
                "n_parameters": variant.n_parameters,
                "log_likelihood": variant.log_likelihood,
                "aic": variant.aic,
                "gradient": curvature.gradient,
                "definite": curvature.definite,
                "outcome": outcome(curvature),
                "abundance": numbers[variant.model.fitted].mean(),
                "chosen": variant is chosen,
            }
        )
    table = pd.DataFrame(rows)
    groups = table.groupby("likelihood", sort=False)
    table = table.assign(delta_aic=table["aic"] - groups["aic"].transform("min"))
    return table.iloc[np.lexsort([table["aic"], groups.ngroup()])]


def outcome(curvature: Curvature) -> str:
    if not curvature.bounded:
        return "unbounded"
    if curvature.survivors < FEWEST_SURVIVORS:
        return "exhausted"
    return "converged" if curvature.shortfall <= CONVERGED else "stalled"
