"""Find measurements that can only be slips, such as a lost decimal point."""

import numpy as np
import pandas as pd

LENGTH_GAP = 2
WEIGHT_FACTOR = 6


def impossible_lengths(length: pd.Series, number: pd.Series | None = None) -> pd.Series:
    """The longest 1 % or less (or one fish), if they are over twice as long as all the others."""
    fish = (pd.Series(1.0, length.index) if number is None else number).groupby(length).sum()
    lengths, beyond = fish.index.to_numpy(), fish.sum() - fish.cumsum().to_numpy()
    gaps = (lengths[1:] > LENGTH_GAP * lengths[:-1]) & (beyond[:-1] <= max(1, fish.sum() / 100))
    return length > (lengths[:-1][gaps].min() if gaps.any() and fish.sum() >= 10 else np.inf)


def impossible_weights(length: pd.Series, weight: pd.Series) -> pd.Series:
    """Those that are several times more or less than the median fish's shape would give."""
    shape = weight / length**3
    relative = shape / shape.dropna().median() if shape.notna().any() else shape
    return (relative > WEIGHT_FACTOR) | (relative < 1 / WEIGHT_FACTOR)
