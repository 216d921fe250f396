"""Fit the parameters marked calibrated to the state of the fishery at fixed capacities."""

import math
from dataclasses import dataclass

import numpy as np
from scipy.optimize import least_squares

from allache.bioeconomics.fishery import Fishery
from allache.bioeconomics.inputs import Inputs
from allache.bioeconomics.parameters import CALIBRATED
from allache.bioeconomics.settings import CAPACITY_TARGETS, BioeconomicSettings
from allache.bioeconomics.sweep import optima, sweep

TOLERANCE = 0.01  # of each target
CAPACITY_TOLERANCE = 0.05  # a flat peak cannot be placed as closely
_STEP = 0.02  # in log capacity; a shorter one follows the kinks of the recruitment threshold


@dataclass(frozen=True)
class Calibration:
    """`values` has one for each row of the parameters; `misses` are relative to each target."""

    values: np.ndarray
    misses: dict[str, float]

    def meets(self, target: str) -> bool:
        allowed = CAPACITY_TOLERANCE if target in CAPACITY_TARGETS else TOLERANCE
        return abs(self.misses[target]) <= allowed

    @property
    def met(self) -> bool:
        return all(map(self.meets, self.misses))


def _residuals(fishery: Fishery, targets: dict[str, float]) -> np.ndarray:
    """Zero where each target is met. A capacity's is what vanishes there, which needs no sweep."""
    present, found = fishery.held_at(1), []
    for name, wanted in targets.items():
        if name == "optimum_income":
            more, less = (fishery.held_at(wanted * math.exp(s))["income"] for s in (_STEP, -_STEP))
            found.append((more - less) / (2 * _STEP * (present["income"] or 1)))
        elif name == "zero_profit":
            found.append(fishery.held_at(wanted)["profit"] / (present["income"] or 1))
        else:
            found.append(present[name] / wanted - 1)
    return np.array(found)


def _capacities(fishery: Fishery, largest: float) -> dict[str, float]:
    """From the sweep, since income is also level in a trough, or on the lower of two peaks."""
    best = optima(sweep(fishery, largest))
    return {"optimum_income": best["optimum"]["income"], "zero_profit": best["zero"]["profit"]}


def calibrate(
    inputs: Inputs, values: np.ndarray, settings: BioeconomicSettings, rough: bool = False
) -> Calibration:
    """Bounded least squares on the relative misses, starting from the free rows of `values`.

    `rough` is for draws, which start near their solution.
    """
    table, targets = inputs.parameters, settings.targets.given()
    capacities = settings.targets.capacities()
    free = np.flatnonzero(table["origin"].to_numpy() == CALIBRATED)

    def scaled(factors: np.ndarray) -> np.ndarray:
        trial = values.copy()
        trial[free] *= factors
        return trial

    def misses(factors: np.ndarray) -> np.ndarray:
        return _residuals(Fishery(inputs, scaled(factors), settings), targets)

    factors = np.ones(len(free))
    if len(free):
        bounds = [table[end].to_numpy(float)[free] / values[free] for end in ("lower", "upper")]
        solution = least_squares(
            misses,
            np.clip(factors, *bounds),
            bounds=bounds,
            method="dogbox",
            ftol=1e-2,
            gtol=1e-4 if rough else 1e-9,
            # Many draws have no peak at the wanted capacity, and would use up every step.
            max_nfev=12 if rough and capacities else 40,
        )
        factors, missed = solution.x, solution.fun
    else:
        missed = misses(factors)
    found = dict(zip(targets, missed.tolist(), strict=True))
    if capacities:
        reached = _capacities(Fishery(inputs, scaled(factors), settings), settings.largest_capacity)
        found |= {name: reached[name] / targets[name] - 1 for name in capacities}
    return Calibration(scaled(factors), found)
