"""The tables that a depletion fit keeps among its groups, for figures and reports."""

import pandas as pd
import xarray as xr

from allache.models.fit import Fit

PATTERSON = 0.4  # the F/Z above which small pelagic stocks have tended to decline


def as_group(rows: pd.DataFrame) -> xr.Dataset:
    numeric = pd.api.types.is_numeric_dtype
    return xr.Dataset(
        {
            name: ("row", part.to_numpy(None if numeric(part) else str))
            for name, part in rows.items()
        }
    )


def table(fit: Fit, name: str) -> pd.DataFrame:
    return pd.DataFrame({column: values.data for column, values in fit.groups[name].items()})


def chosen(fit: Fit) -> pd.Series:
    return table(fit, "variants").query("chosen").iloc[0]


def by_step(estimates: pd.DataFrame, quantity: str) -> pd.DataFrame:
    return estimates[(estimates["quantity"] == quantity) & (estimates["period"] != "")]
