"""A stock's state in its last year."""

from typing import Any

import numpy as np
import pandas as pd

from allache.advice.kobe import QUADRANTS, quadrant_shares
from allache.models.fit import Fit

RATIOS = ("b_over_bmsy", "f_over_fmsy", "b_over_b01", "f_over_f01", "b_over_b0")
COLUMNS = [
    *("year", "catch_t", "mean_catch_5_years_t"),
    *(name + part for name in RATIOS for part in ("", "_lower", "_upper")),
    *("quadrant", *(f"p_{quadrant}" for quadrant in QUADRANTS)),
    *("failed_checks", "warnings", "fit_status", "simulated"),
]


def status(fit: Fit, catches: pd.Series, diagnostics: pd.DataFrame) -> pd.DataFrame:
    """One row. A failed fit gives no ratio and no probability, so that no advice rests on it."""
    estimates = fit.estimates()
    ratios = estimates[estimates["quantity"].isin(RATIOS) & (estimates["period"] == "")]
    ratios = ratios[ratios["series"] == ""]
    # Lengths may end before the catches do.
    year = next(
        (int(max(years)) for years in (ratios["year"].dropna(), catches.index) if len(years)), None
    )
    row: dict[str, Any] = {"year": year, "catch_t": catches.get(year)}
    recent = catches.loc[:year].iloc[-5:]
    row["mean_catch_5_years_t"] = recent.mean() if len(recent) == 5 else np.nan
    for column, verdict in (("failed_checks", "failed"), ("warnings", "warning")):
        row[column] = " ".join(diagnostics.loc[diagnostics["verdict"] == verdict, "check"].unique())
    if fit.status != "failed":
        for last in ratios[ratios["year"].fillna(year) == year].to_dict("records"):
            row[name := last["quantity"]] = last["estimate"]
            row |= {f"{name}_{end}": last[end] for end in ("lower", "upper")}
        row |= _kobe(fit, row)
    row |= {"fit_status": fit.status, "simulated": fit.simulated}
    return pd.DataFrame([row], columns=COLUMNS)


def _kobe(fit: Fit, row: dict[str, Any]) -> dict[str, Any]:
    names = ("b_over_bmsy", "f_over_fmsy")
    if any(pd.isna(row.get(name)) for name in names):
        return {}
    point = quadrant_shares(*(row[name] for name in names))
    found: dict[str, Any] = {"quadrant": max(point, key=point.__getitem__)}
    if all(name in fit.draws and "year" in fit.draws[name].dims for name in names):
        b, f = (fit.draws[name].sel(year=row["year"]).data for name in names)
        if b.size > 1:
            found |= {f"p_{quadrant}": share for quadrant, share in quadrant_shares(b, f).items()}
    return found
