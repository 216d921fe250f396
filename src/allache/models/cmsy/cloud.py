"""Read r, K and MSY from the cloud of viable pairs."""

import math
from typing import NamedTuple

import numpy as np

from allache.models.cmsy.priors import Range


class Estimates(NamedTuple):
    """Each is an estimate, a lower and an upper limit."""

    r: np.ndarray
    K: np.ndarray
    msy: np.ndarray

    def hold(self, r: np.ndarray, K: np.ndarray) -> np.ndarray:
        """Which pairs lie inside the limits of both."""
        return (self.r[1] < r) & (r < self.r[2]) & (self.K[1] < K) & (self.K[2] > K)


def class_width(span: float, classes: int) -> float:
    """The round width that R's histogram takes when asked for so many classes."""
    unit = 10.0 ** math.floor(math.log10(span / classes))
    steps = ((1.4, 1), (2.8, 2), (7, 5))
    return unit * next((step for limit, step in steps if span / classes / unit <= limit), 10)


def estimates(r: np.ndarray, K: np.ndarray, prior: Range) -> Estimates | None:
    """From distinct pairs; None if they are too few to have a spread.

    Any catch can be explained by a huge, slow stock, so viable pairs crowd at low r. CMSY
    therefore counts each occupied class of r once, and takes their upper quartile.
    """
    if len(r) < 2:
        return None
    log_r, reach = np.log(r), (r.max() - prior[0]) / (prior[1] - prior[0])
    classes = 100 if reach > 0.8 else 50 if reach > 0.5 else 25 if reach > 0.3 else 12
    width = class_width(np.ptp(log_r), classes)
    occupied = (np.unique(np.ceil(log_r / width)) - 0.5) * width
    median, low, centre, high = np.quantile(occupied, [0.5, 0.5125, 0.75, 0.9875])
    log_rk = np.log(r * K)[log_r > median]
    if len(log_rk) < 2:
        return None
    mean, sd, sides = log_rk.mean(), log_rk.std(ddof=1), np.array([0, -1, 1])
    return Estimates(
        r=np.exp(centre + sides * (high - centre)),
        K=np.exp(mean - centre + sides * (centre - low + sd)),
        msy=np.exp(mean + sides * 1.96 * sd) / 4,
    )
