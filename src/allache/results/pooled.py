"""The past of a stock by the models that its advice rests on."""

import pandas as pd

from allache.advice.labels import last_draws
from allache.advice.pool import POOL, pooled_quantile
from allache.models.fit import INTERVAL
from allache.results.assessment import Assessment, ModelResults

_COLUMNS = ["year", "estimate", "lower", "upper"]


def members(stock: Assessment) -> list[tuple[float, ModelResults]]:
    """The weightiest first."""
    if (pool := stock.tested("advice", "pool")).empty:
        return []
    models = {m.name: m for model in stock.models for m in (model, *model.variants)}
    rows = pool[(pool["weight"] > 0) & (pool["model"] != POOL)]
    rows = rows.sort_values("weight", ascending=False, kind="stable")
    return [(row["weight"], models[row["model"]]) for row in rows.to_dict("records")]


def history(stock: Assessment, quantity: str) -> pd.DataFrame:
    """As the pool's last state is found, in each year that every member has."""
    pooled = members(stock)
    own = [model.quantity(quantity).dropna(subset=["year", "estimate"]) for _, model in pooled]
    if len(own) == 1:
        return own[0][_COLUMNS].astype({"year": int})
    rows = []
    for year in sorted(set.intersection(*(set(t["year"]) for t in own))) if own else ():
        parts = []
        for (weight, model), table in zip(pooled, own, strict=True):
            draws = last_draws(model.fit, quantity, int(year))
            estimate = table.loc[table["year"] == year, "estimate"].to_numpy(float)
            parts.append((weight, estimate if draws is None else draws))
        rows.append((int(year), *pooled_quantile(parts, [0.5, *INTERVAL])))
    return pd.DataFrame(rows, columns=_COLUMNS)
