"""The true reference points of the age-structured simulator, for one fleet."""

from functools import cache
from typing import NamedTuple

import numpy as np

from allache.simulation.population import AGES, MIDDLES, MONTHS, Biology, Fleet


class References(NamedTuple):
    """F is that of full-sized fish. Biomass is on 1 January. Weights are over unfished biomass."""

    fmsy: float
    msy: float
    bmsy: float
    f01: float  # of yield per recruit


def _per_recruit(biology: Biology, fleet: Fleet, f: np.ndarray) -> np.ndarray:
    """Yield, biomass and spawners for each F."""
    shares, grams = biology.length_shares(), biology.weight_g(MIDDLES)
    fishing = f[:, None, None] * fleet.season()  # by F, age and month
    z = biology.natural_mortality / len(MONTHS) + fishing * (shares @ fleet.selection()).T
    lived = z.reshape(len(f), -1).cumsum(axis=1).reshape(len(f), len(AGES), -1) - z
    alive = np.exp(-lived)
    caught = fishing * alive * -np.expm1(-z) / z * (shares @ (fleet.selection() * grams)).T
    spawners = alive[..., 6] @ shares[6] @ (grams * biology.mature(MIDDLES))
    return np.array([caught.sum(axis=(1, 2)), alive[..., 0] @ shares[0] @ grams, spawners])


@cache
def references(biology: Biology, l50: float, peak_month: int) -> References:
    f, h = np.arange(0, 5, 0.001), biology.steepness
    caught, biomass, spawners = _per_recruit(biology, Fleet("", "", {}, l50, peak_month), f)
    left = spawners / spawners[0]
    recruits = np.maximum(4 * h * left - (1 - h), 0) / ((5 * h - 1) * left) / biomass[0]
    best, slope = np.argmax(caught * recruits), np.gradient(caught, f)
    f01 = f[np.argmax(slope <= 0.1 * slope[0])]
    return References(f[best], (caught * recruits)[best], (biomass * recruits)[best], f01)
