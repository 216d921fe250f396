"""Bias, coverage and wrong Kobe quadrants. Failed refits are counted, and judged no further."""

from collections import Counter
from typing import Any

import numpy as np
import pandas as pd
from scipy import stats

from allache.advice.kobe import quadrant_shares

TEST = ["stock", "model", "source"]
_RATIOS = ["b_over_bmsy", "f_over_fmsy"]
_USABLE = ["ok", "warning"]
_BY_QUANTITY = [
    *("quantity", "estimates", "bias", "typical_error"),
    *("intervals", "coverage", "coverage_lower", "coverage_upper"),
]


def _judged(rows: pd.DataFrame) -> dict[str, float]:
    rows = rows[rows["fit_status"].isin(_USABLE)].dropna(subset=["truth", "estimate"])
    # The ratios are skewed, and a few wild refits would rule a mean.
    error = rows["estimate"] / rows["truth"] - 1
    found = {"estimates": len(rows), "bias": error.median(), "typical_error": error.abs().median()}
    # One blank limit means that the data set none on that side. Two mean that there is no interval.
    rows = rows.dropna(subset=["lower", "upper"], how="all")
    if rows.empty:
        return found | {"intervals": 0}
    inside = ~((rows["truth"] < rows["lower"]) | (rows["truth"] > rows["upper"]))
    lower, upper = stats.binomtest(int(inside.sum()), len(rows)).proportion_ci(method="wilson")
    coverage = {"coverage": inside.mean(), "coverage_lower": lower, "coverage_upper": upper}
    return found | {"intervals": len(rows)} | coverage


def by_quantity(replicates: pd.DataFrame) -> pd.DataFrame:
    run = replicates[replicates["fit_status"] != "not_run"]
    keys = [*TEST, "quantity"]
    rows = [
        dict(zip(keys, key, strict=True)) | _judged(group)
        for key, group in run.groupby(keys, sort=False)
    ]
    return pd.DataFrame(rows, columns=[*TEST, *_BY_QUANTITY]).assign(simulated=True)


def _quadrants(ratios: pd.DataFrame) -> np.ndarray:
    shares = [quadrant_shares(b, f) for b, f in ratios[_RATIOS].to_numpy()]
    return np.array([max(each, key=each.__getitem__) for each in shares])


def _kobe(rows: pd.DataFrame) -> dict[str, float]:
    rows = rows[rows["fit_status"].isin(_USABLE) & rows["quantity"].isin(_RATIOS)]
    rows = rows.dropna(subset=["truth", "estimate"])
    rows = rows[rows.duplicated("replicate", keep=False)]  # those that have both ratios
    if rows.empty:
        return {"quadrants": 0, "wrong_quadrant": np.nan, "falsely_green": np.nan}
    true, said = (
        _quadrants(rows.pivot(index="replicate", columns="quantity", values=name))
        for name in ("truth", "estimate")
    )
    return {
        "quadrants": len(true),
        "wrong_quadrant": float(np.mean(said != true)),
        "falsely_green": float(np.mean((said != true) & (said == "green"))),
    }


def _outcomes(rows: pd.DataFrame) -> dict[str, Any]:
    each = rows.drop_duplicates("replicate")
    status, missed = Counter(each["fit_status"]), Counter(" ".join(each["failed_checks"]).split())
    return {
        "replicates": len(each),
        **{name: status[name] for name in (*_USABLE, "failed", "not_run")},
        "failed_checks": " ".join(f"{name}:{count}" for name, count in missed.most_common()),
    }


def by_test(replicates: pd.DataFrame) -> pd.DataFrame:
    rows = [
        dict(zip(TEST, key, strict=True)) | _outcomes(group) | _kobe(group)
        for key, group in replicates.groupby(TEST, sort=False)
    ]
    return pd.DataFrame(rows).assign(simulated=True)
