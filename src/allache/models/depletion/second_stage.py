"""From the depletion model's biomass to reference points and status."""

from dataclasses import dataclass, field

import numpy as np
import pandas as pd
import xarray as xr
from scipy.special import chdtrc

from allache.models.depletion.abundance import Ranged
from allache.models.depletion.inputs import Inputs
from allache.models.depletion.pella import PARAMETERS, Optimum, PellaTomlinson, explore, replicates
from allache.models.depletion.settings import Production
from allache.models.fit import INTERVAL, Check, Fit
from allache.models.production import over_sustainable, production_rate, with_status

REPLICATES = 500
_STABLE_R = 2
_OTHER_END = {"lower": "upper", "upper": "lower"}
_B_RATIOS, _F_RATIOS = ("b_over_b0", "b_over_bmsy", "b_over_b01"), ("f_over_fmsy", "f_over_f01")
_LATENT = ("latent_productivity", "mean_latent_productivity")
# The quantities that rise, and those that fall, with a parameter. Where the data leave it without
# a limit, theirs would be set by the bounds of the search.
_FOLLOWERS = {
    "K": (("msy", "bmsy", "b01"), _B_RATIOS),
    "r": (("msy", "fmsy", "f01", "intrinsic_growth"), _F_RATIOS),
    "psi": (("biomass", *_B_RATIOS, *_LATENT), ("f", "f_over_fsy", *_F_RATIOS, *_LATENT)),
    "m": (("bmsy_over_k",), ("intrinsic_growth",)),
}
_ON_BOUND = 0.01  # on the log scale


@dataclass(frozen=True)
class SecondStage:
    """Without `best`, the stage gave no result, and `checks` says why."""

    checks: list[Check] = field(default_factory=list)
    best: xr.Dataset | None = None
    draws: xr.Dataset = field(default_factory=xr.Dataset)
    rows: pd.DataFrame | None = None
    tables: dict[str, pd.DataFrame] = field(default_factory=dict)


def _quantities(model: PellaTomlinson, points: np.ndarray, years: pd.Index) -> xr.Dataset:
    by_year = ("draw", "year")
    fitted = xr.Dataset(
        {name: ("draw", np.exp(points[:, at])) for at, name in enumerate(PARAMETERS)}
        | {"biomass": (by_year, model.path(points)[0])}
        | {"catch": (by_year, np.tile(model.catch, (len(points), 1)))},
        coords={"draw": np.arange(len(points)), "year": years.to_numpy(int)},
    )
    fitted = with_status(fitted)
    rate = production_rate(fitted["b_over_b0"], fitted["r"], fitted["m"]).transpose(*by_year)
    latent = rate * fitted["biomass"]
    return fitted.assign(
        f_over_fsy=over_sustainable(fitted["f"], rate),
        intrinsic_growth=(fitted["r"] / (fitted["m"] - 1)).assign_attrs(unit="1/year"),
        latent_productivity=latent.assign_attrs(unit="t/year"),
        mean_latent_productivity=latent.mean("year").assign_attrs(unit="t/year"),
    )


def _perturbed(
    model: PellaTomlinson, optimum: Optimum, biomass: Ranged, rng: np.random.Generator
) -> np.ndarray:
    """Replicates of the estimates. The likelihood takes the years as independent, but they come
    from one fit and err together, so a shared error is added to each year's own."""
    shared = rng.standard_normal((REPLICATES, 1)) / optimum.threshold
    limit = np.where(shared > 0, biomass.upper, biomass.lower) / biomass.estimate
    sd = np.sqrt(np.log1p(optimum.overdispersion * (model.errors / model.biomass) ** 2))
    own = sd * rng.standard_normal((REPLICATES, len(sd)))
    return model.biomass * limit ** np.abs(shared) * np.exp(own)


def _open_ends(model: PellaTomlinson, optimum: Optimum, points: np.ndarray) -> np.ndarray:
    """By parameter, whether its profile or its replicates reach its lower and its upper bound."""
    gaps = np.quantile(points, INTERVAL, axis=0) - [model.lower, model.upper]
    return optimum.open_ends | (np.abs(gaps.T) < _ON_BOUND)


def _blank_limits(rows: pd.DataFrame, free: np.ndarray, open_ends: np.ndarray, first: int) -> None:
    """`first` is the year of the first biomass estimate, from which on psi no longer matters."""
    for name, estimated, ends in zip(PARAMETERS, free, open_ends, strict=True):
        swayed = (rows["year"].fillna(0) < first) | (name != "psi")
        rising, falling = (swayed & rows["quantity"].isin(names) for names in _FOLLOWERS[name])
        for end in np.array(list(_OTHER_END))[ends]:
            rows.loc[rows["quantity"] == name, end] = np.nan
            if estimated:
                rows.loc[rising, end] = rows.loc[falling, _OTHER_END[end]] = np.nan


def _profiles(model: PellaTomlinson, optimum: Optimum) -> pd.DataFrame:
    tables = [
        pd.DataFrame(
            {
                "parameter": PARAMETERS[at],
                "value": np.exp([*optimum.grids[at, :, at], optimum.best[at]]),
                "distance": [*optimum.distances[at], 0],
            }
        ).sort_values("value")
        for at in np.flatnonzero(model.free)
    ]
    return pd.concat(tables).assign(threshold=optimum.threshold)


def _checks(model: PellaTomlinson, optimum: Optimum, open_ends: np.ndarray) -> list[Check]:
    checks = [
        Check("identified", not ends.any(), "warning" if ends.any() else "ok", name)
        for name, free, ends in zip(PARAMETERS, model.free, open_ends, strict=True)
        if free
    ]
    return [
        *checks,
        Check.within("production_fit", chdtrc(optimum.spare, optimum.chi_square), lower=0.05),
        Check.within("production_stable", np.exp(optimum.best[1]), upper=_STABLE_R * (1 + 1e-9)),
    ]


def second_stage(
    inputs: Inputs,
    biomass: Ranged,
    errors: np.ndarray,
    settings: Production,
    rng: np.random.Generator | None,
) -> SecondStage:
    """`biomass` and its standard `errors` are by step. Without `rng` there are no intervals."""
    series, catch, needed = inputs.series, inputs.catch, settings.n_parameters + 1
    possible = next(
        iter(inputs.yearly_steps(np.isfinite(series.weight_t), settings.month).values())
    )
    if not settings.enabled or len(possible) < needed:
        return SecondStage()
    months = inputs.yearly_steps(errors > 0, settings.month)
    month = min(months, key=lambda month: errors[months[month]].sum())
    steps = months[month]
    checks = [Check.within("production_years", len(steps), lower=needed)]
    if len(steps) < needed:
        return SecondStage(checks)

    years, biomass = series.years[steps], Ranged(*(part[steps] for part in biomass))
    within = np.isin(series.years, years)
    early = series.catch[within & (series.dates.month < month)].sum() / series.catch[within].sum()
    checks.append(Check.within("catch_before_estimate", early, upper=0.5))
    tables = {
        "yearly_biomass": pd.DataFrame(
            {"year": years, "month": month, "time": series.time[steps], "se": errors[steps]}
            | biomass._asdict()
        )
    }
    at = years - catch.index[0]
    model = PellaTomlinson(catch.to_numpy(float), at, biomass.estimate, errors[steps], settings)
    optimum = explore(model)
    if optimum is not None:
        tables["production_profiles"] = _profiles(model, optimum)
    # At the largest K or the least r allowed, the bound and not the data would set Bmsy or Fmsy.
    found = (
        optimum is not None
        and min(model.upper[0] - optimum.best[0], optimum.best[1] - model.lower[1]) > _ON_BOUND
    )
    checks.append(Check("production_optimum", found, "ok" if found else "warning"))
    if optimum is None or not found:
        return SecondStage(checks, tables=tables)

    points = optimum.best[None]
    best = _quantities(model, points, catch.index).isel(draw=0, drop=True)
    if rng is not None:
        points = replicates(model, optimum, _perturbed(model, optimum, biomass, rng))
    draws = _quantities(model, points, catch.index).expand_dims(chain=[0])
    rows = Fit(draws, pd.DataFrame(), [], 0, False, best).estimates()
    open_ends = _open_ends(model, optimum, points)
    _blank_limits(rows, model.free, open_ends, years[0])
    rows = rows.drop(columns=["series", "fit_status", "simulated"]).assign(period="")
    return SecondStage([*checks, *_checks(model, optimum, open_ends)], best, draws, rows, tables)
