"""Simulated samples of a sardinella-like stock, as clean tables, and the truth behind them."""

import numpy as np
import pandas as pd

from allache.biology.settings import LifeHistorySettings
from allache.biology.stage.analyse import analyse

TRUTH = {"linf": 36.0, "growth_k": 0.45, "t0": -1.0, "lw_a": 0.006, "lw_b": 3.15, "l50": 24.5}
Z = 0.7
SEASON = [6, 7, 8, 9]


def simulated_fish(n=3000, years=3, seed=0, within_year=False, length_sd=1.5):
    """Two samples a month, with the true `age`. Fish grow between birthdays if `within_year`."""
    rng = np.random.default_rng(seed)
    sample = rng.integers(24 * years, size=n)
    date = pd.to_datetime(
        {"year": 2010 + sample // 24, "month": 1 + sample % 24 // 2, "day": 8 + 14 * (sample % 2)}
    )
    age = rng.geometric(1 - np.exp(-Z), n) - 1
    exact = age + within_year * (date.dt.day_of_year.to_numpy() - 0.5) / 365
    length = TRUTH["linf"] * (1 - np.exp(-TRUTH["growth_k"] * (exact - TRUTH["t0"])))
    length = (length + rng.normal(0, length_sd, n)).round(1)
    weight = TRUTH["lw_a"] * length ** TRUTH["lw_b"] * rng.lognormal(0, 0.08, n)
    mature = rng.logistic(TRUTH["l50"], 1.4, n) < length
    ripe = mature & (rng.random(n) < np.where(date.dt.month.isin(SEASON), 0.9, 0.15))
    return pd.DataFrame(
        {
            "year": date.dt.year,
            "quarter": date.dt.quarter,
            "month": date.dt.month,
            "date": date.dt.strftime("%Y-%m-%d"),
            "sample": sample.astype(str),
            "length_cm": length,
            "weight_g": weight.round(1),
            "sex": rng.choice(["F", "M"], n),
            "stage": np.select([ripe, mature, length > 18], ["IV", "V", "II"], "I"),
            "gonad_weight_g": (weight * (0.005 + 0.05 * ripe) * rng.lognormal(0, 0.3, n)).round(2),
            "age": age,
        }
    )


def simulated_otoliths(fish, readers="AB", misread=0.0, seed=0):
    rng = np.random.default_rng(seed)
    opaque = rng.random(len(fish)) < np.where(fish["month"].isin(SEASON), 0.3, 0.8)
    fish = fish.assign(fish=fish.index.astype(str), edge=np.where(opaque, "opaque", "translucent"))
    readings = pd.concat([fish.assign(reader=reader) for reader in readers], ignore_index=True)
    slip = rng.choice([-1, 0, 1], len(readings), p=[misread / 2, 1 - misread, misread / 2])
    columns = ["fish", "year", "quarter", "month", "date", "length_cm", "sex", "reader", "edge"]
    return readings[columns].assign(age=np.maximum(readings["age"] + slip, 0))


def analysed(settings=None, **clean):
    return analyse(clean, LifeHistorySettings(**settings or {}), np.random.default_rng(1))
