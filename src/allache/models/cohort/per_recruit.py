"""Beverton and Holt's yield per recruit, and the reference points of any yield curve."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import special

Values = np.ndarray | float
# Reference points are bracketed among these values of F/M.
F_OVER_M = np.geomspace(0.1, 1e3, 10)
HALVINGS = 16


@dataclass(frozen=True)
class KnifeEdge:
    """Fish recruit at length `lr`, and all are open to fishing from `lc`."""

    linf: Values
    k: Values
    m: Values
    lw_a: float
    lw_b: float
    lr: Values
    lc: Values

    def biomass(self, f: Values) -> np.ndarray:
        """Per recruit, of the fish from `lc` up. With lw_b = 3 this is the usual four-term sum."""
        reach = ((self.linf - self.lc) / (self.linf - self.lr)) ** (self.m / self.k)
        z = f + self.m
        grown = special.hyp2f1(-self.lw_b, z / self.k, z / self.k + 1, 1 - self.lc / self.linf)
        return reach * self.lw_a * self.linf**self.lw_b * grown / z

    def yield_per_recruit(self, f: Values) -> np.ndarray:
        return f * self.biomass(f)


def f_at_slope(curve: Callable[[np.ndarray], np.ndarray], m: Values, share: float) -> np.ndarray:
    """The lowest F at which yield rises `share` as fast as at F = 0, or NaN if there is none.

    A share of 0.1 gives F0.1, and 0 gives Fmax. `curve` may hold many curves, one for each M.
    """
    m = np.asarray(m, float)
    target = share * curve(1e-8 * m) / (1e-8 * m)

    def is_past(f: np.ndarray) -> np.ndarray:
        return (curve(f * 1.0001) - curve(f * 0.9999)) / (0.0002 * f) < target

    low, high = np.zeros_like(target), np.full_like(target, np.nan)
    for ratio in F_OVER_M:
        seeking = np.isnan(high)
        if not seeking.any():
            break
        past = is_past(ratio * m)
        high = np.where(seeking & past, ratio * m, high)
        low = np.where(seeking & ~past, ratio * m, low)
    for _ in range(HALVINGS):
        middle = (low + high) / 2
        past = is_past(middle)
        low, high = np.where(past, low, middle), np.where(past, middle, high)
    return (low + high) / 2
