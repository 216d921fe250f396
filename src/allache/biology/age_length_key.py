"""Age-length keys, and their use to turn numbers at length into numbers at age."""

from dataclasses import dataclass
from typing import Self

import numpy as np
import pandas as pd

from allache.biology.length_frequency import length_class


@dataclass(frozen=True)
class Key:
    """Fish (or shares) by lower class limit, in rows, and age, in columns."""

    table: pd.DataFrame
    width: float

    @classmethod
    def of(cls, rows: pd.DataFrame, width: float) -> Self:
        """From `length_cm`, `age` and `number`; the lengths are lower class limits."""
        rows = rows[rows["number"] > 0]
        return cls(rows.groupby(["length_cm", "age"])["number"].sum().unstack(fill_value=0), width)

    def numbers(self, lower: np.ndarray, width: float) -> pd.DataFrame:
        """The key in other classes, each taking its part of those that it overlaps."""
        own = self.table.index.to_numpy()
        overlap = np.minimum.outer(lower + width, own + self.width) - np.maximum.outer(lower, own)
        numbers = np.where(overlap > 1e-6, overlap / self.width, 0) @ self.table.to_numpy()
        return pd.DataFrame(numbers, lower, self.table.columns)

    def shares(self, lower: np.ndarray, width: float) -> pd.DataFrame:
        """NaN in a class that the key lacks."""
        table = self.numbers(lower, width)
        return table.div(table.sum(axis=1), axis=0)

    def bridged(self, lower: np.ndarray, width: float) -> pd.DataFrame:
        """Interpolated between the key's classes; beyond its ends, the ages of the end class."""
        own = self.table.index.to_numpy() + self.width / 2
        shares = self.table.div(self.table.sum(axis=1), axis=0)
        return pd.DataFrame(
            {age: np.interp(lower + width / 2, own, shares[age]) for age in shares}, index=lower
        )


def filled_shares(
    own: Key | None, pooled: Key, lower: np.ndarray, width: float
) -> tuple[pd.DataFrame, np.ndarray]:
    """The ages in every class, and the first rule that gave them."""
    sources = [pooled.shares(lower, width), pooled.bridged(lower, width)]
    names = ["all_years", "neighbours"]
    if own is not None:
        sources.insert(0, own.shares(lower, width))
        names.insert(0, "own")
    first = np.argmax([source.notna().any(axis=1) for source in sources], axis=0)
    chosen = pd.concat([source[first == at] for at, source in enumerate(sources)])
    return chosen.fillna(0).reindex(lower).sort_index(axis=1), np.array(names)[first]


def cell_lengths(fish: pd.DataFrame, shares: pd.DataFrame, width: float) -> np.ndarray:
    """The mean length of the aged `fish` in each cell of `shares`, or else the class's middle."""
    cells = [length_class(fish["length_cm"], width), np.floor(fish["age"])]
    sums = (fish["length_cm"] * fish["number"]).groupby(cells).sum()
    means = (sums / fish["number"].groupby(cells).sum()).unstack().reindex_like(shares)
    return np.where(means.isna(), shares.index.to_numpy()[:, None] + width / 2, means)


def at_age(
    shares: pd.DataFrame, numbers: np.ndarray, length: np.ndarray, aged: np.ndarray
) -> pd.DataFrame:
    """Numbers, share and length at age, when `aged` of the `numbers` in each class were read.

    `length` is that of each cell, or a column of class middles. The share's error is that of
    two-stage sampling, and the length's sd that between cells.
    """
    key, total = shares.to_numpy(), numbers.sum()
    at_length = (numbers / total)[:, None]
    cells = key * numbers[:, None]
    number = cells.sum(axis=0)
    within = at_length**2 * key * (1 - key) / np.maximum(aged - 1, 1)[:, None]
    between = at_length * (key - number / total) ** 2 / total
    with np.errstate(invalid="ignore", divide="ignore"):
        mean = (length * cells).sum(axis=0) / number
        variance = ((length - mean) ** 2 * cells).sum(axis=0) / (number - 1)
    return pd.DataFrame(
        {
            "age": shares.columns,
            "number": number,
            "share": number / total,
            "share_se": np.sqrt((within + between).sum(axis=0)),
            "mean_length_cm": mean,
            "sd_length_cm": np.sqrt(np.where(number > 1, variance, np.nan)),
        }
    )
