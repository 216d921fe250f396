"""Fit the parameters marked calibrated to the state of the fishery at its present capacity."""

from dataclasses import dataclass

import numpy as np
from scipy.optimize import least_squares

from allache.bioeconomics.fishery import PRESENT, Fishery
from allache.bioeconomics.inputs import Inputs
from allache.bioeconomics.parameters import CALIBRATED
from allache.bioeconomics.settings import BioeconomicSettings

TOLERANCE = 0.01  # of each target


@dataclass(frozen=True)
class Calibration:
    """`values` has one for each row of the parameters; `misses` are relative to each target."""

    values: np.ndarray
    misses: dict[str, float]

    @property
    def met(self) -> bool:
        return all(abs(miss) <= TOLERANCE for miss in self.misses.values())


def calibrate(
    inputs: Inputs, values: np.ndarray, settings: BioeconomicSettings, precision: float = 1e-9
) -> Calibration:
    """Bounded least squares on the relative misses, starting from the free rows of `values`."""
    table, targets = inputs.parameters, settings.targets.given()
    free = np.flatnonzero(table["origin"].to_numpy() == CALIBRATED)

    def scaled(factors: np.ndarray) -> np.ndarray:
        trial = values.copy()
        trial[free] *= factors
        return trial

    def misses(factors: np.ndarray) -> np.ndarray:
        state = Fishery(inputs, scaled(factors), settings.years).run(PRESENT).summary
        return np.array([state[name] / wanted - 1 for name, wanted in targets.items()])

    factors = np.ones(len(free))
    if len(free):
        bounds = [table[end].to_numpy(float)[free] / values[free] for end in ("lower", "upper")]
        solution = least_squares(
            misses,
            np.clip(factors, *bounds),
            bounds=bounds,
            method="dogbox",
            ftol=1e-2,
            gtol=precision,
            max_nfev=40,
        )
        factors, missed = solution.x, solution.fun
    else:
        missed = misses(factors)
    return Calibration(scaled(factors), dict(zip(targets, missed.tolist(), strict=True)))
