"""Length frequencies as LBB uses them: series of numbers, indexed by the classes' labels."""

from collections.abc import Iterable, Mapping

import numpy as np
import pandas as pd

from allache.models.lbb.settings import LbbSettings, number

MIN_CLASSES = 7  # the first is not fitted, and the others must outnumber the five parameters

Yearly = Mapping[int, pd.Series]


def chosen_years(lengths: pd.DataFrame, settings: LbbSettings) -> Yearly:
    """The years that the settings ask for and that have fish."""
    # Rounding keeps a class converted from millimetres equal to the same class in centimetres.
    table = lengths.assign(length_cm=lengths["length_cm"].astype(float).round(6))
    yearly = {
        int(rows["year"].iloc[0]): rows.groupby("length_cm")["number"].sum().astype(float)
        for _, rows in table.groupby("year")
    }
    return {
        year: numbers
        for year, numbers in yearly.items()
        if year >= (settings.first_year or year)
        and year not in settings.exclude_years
        and numbers.sum() > 0
    }


def caught(numbers: pd.Series) -> np.ndarray:
    """The classes that hold fish."""
    return numbers.index.to_numpy(float)[numbers.to_numpy() > 0]


def usual_largest(yearly: Yearly) -> float:
    return float(np.median([caught(numbers)[-1] for numbers in yearly.values()]))


def within_limits(yearly: Yearly, settings: LbbSettings) -> Yearly:
    """From min_length_cm to just below a given Linf. Years left with no fish are dropped."""
    lower, upper = settings.min_length_cm or 0, number(settings.linf_cm) or np.inf
    cut = {year: n[(n.index >= lower) & (n.index < upper)] for year, n in yearly.items()}
    return {year: numbers for year, numbers in cut.items() if numbers.sum() > 0}


def up_to(yearly: Yearly, linf: float) -> Yearly:
    cut = {year: numbers[numbers.index <= linf] for year, numbers in yearly.items()}
    return {year: numbers for year, numbers in cut.items() if numbers.sum() > 0}


def pooled(years: Iterable[pd.Series]) -> pd.Series:
    """Each year weighs as the square root of its total."""
    weighted = [numbers / np.sqrt(numbers.sum()) for numbers in years]
    return pd.concat(weighted).groupby(level=0).sum()


def merged(yearly: Yearly) -> Yearly:
    """Each year pooled with the one before it, and the first with the second."""
    series = list(yearly.values())
    return {year: pooled(series[max(at - 1, 0) :][:2]) for at, year in enumerate(yearly)}


def observed_shares(numbers: pd.Series) -> pd.Series:
    """The shares that are fitted, none of them zero."""
    shares = numbers.loc[caught(numbers)[0] :] / numbers.sum()
    # As in LBB 33a, each empty class inside the range costs one of the largest classes.
    shares = shares.iloc[: len(caught(numbers))]
    return shares.where(shares > 0, shares[shares > 0].min() / 100)


def too_narrow(years: Iterable[int], frequencies: Yearly) -> list[int]:
    """The years with too few classes left to fit."""
    return [
        year
        for year in years
        if year not in frequencies or len(caught(frequencies[year])) < MIN_CLASSES
    ]
