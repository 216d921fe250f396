"""What a laboratory would record of single fish from a simulated population."""

from collections.abc import Sequence
from itertools import product

import numpy as np
import pandas as pd
from numpy.random import Generator

from allache.simulation.population import AGES, MONTHS, Population

WEIGHT_LOG_SD = 0.07
SPAWNING_PEAK = 7  # July


def fish(stock: Population, years: Sequence[int], a_month: int, rng: Generator) -> pd.DataFrame:
    """Fish of the catch's ages, with lengths that no gear has selected, so growth is unbiased."""
    biology, tables = stock.biology, []
    for year, month in product(years, MONTHS):
        date = pd.Timestamp(year, int(month) + 1, int(rng.integers(1, 29)))
        caught = stock.catch_at_age[year - stock.years[0]].sum(axis=1)
        age = rng.choice(AGES, a_month, p=caught / caught.sum())
        mean = biology.length_at(age + (date.day_of_year - 0.5) / 365.25)
        length = rng.normal(mean, biology.length_sd).clip(min=5)
        tables.append(pd.DataFrame({"date": date, "age": age, "length_cm": length.round(1)}))
    table = pd.concat(tables, ignore_index=True)
    count, length = len(table), table["length_cm"].to_numpy()
    weight = biology.weight_g(length) * rng.lognormal(0, WEIGHT_LOG_SD, count)
    season = (1 + np.cos(2 * np.pi * (table["date"].dt.month - SPAWNING_PEAK) / 12)) / 2
    # Stages 1 and 2 have never spawned; 3 is ripening, 4 spawning and 5 spent.
    ripe = rng.random(count) < 0.15 + 0.7 * season
    adult = np.where(ripe, rng.choice([4, 5], count, p=[0.7, 0.3]), 3)
    stage = np.where(rng.random(count) < biology.mature(length), adult, rng.integers(1, 3, count))
    gonad_share = np.array([0.002, 0.006, 0.025, 0.07, 0.015])[stage - 1]
    return table.assign(
        species=biology.species,
        weight_g=weight.round(1),
        sex=rng.choice(["F", "M"], count),
        stage=stage,
        gonad_weight_g=(weight * gonad_share * rng.lognormal(0, 0.25, count)).round(2),
    )


def readings(aged: pd.DataFrame, readers: Sequence[str], rng: Generator) -> pd.DataFrame:
    """Each reader's age of each fish, now and then a year out. Edges are opaque in summer."""
    opaque = 0.55 + 0.3 * np.cos(2 * np.pi * (aged["date"].dt.month - SPAWNING_PEAK) / 12)
    edge = np.where(rng.random(len(aged)) < opaque, "O", "T")
    tables = []
    for reader in readers:
        wrong = rng.random(len(aged)) < 0.03 + 0.02 * aged["age"]
        age = (aged["age"] + wrong * rng.choice([-1, 1], len(aged))).clip(lower=0)
        reliability = np.where(wrong, rng.integers(1, 4, len(aged)), rng.integers(1, 3, len(aged)))
        tables.append(aged.assign(reader=reader, age=age, edge=edge, reliability=reliability))
    return pd.concat(tables).sort_index(kind="stable")
