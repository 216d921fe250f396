"""Which conclusions hold across the ranges of the uncertain parameters?

Each draw is calibrated afresh, so that all those kept agree on the targets.
"""

import numpy as np
import pandas as pd

from allache.bioeconomics.calibration import calibrate
from allache.bioeconomics.fishery import Fishery
from allache.bioeconomics.inputs import Inputs
from allache.bioeconomics.parameters import CALIBRATED
from allache.bioeconomics.predictions import outcomes
from allache.bioeconomics.scenarios import run_all
from allache.bioeconomics.settings import BioeconomicSettings
from allache.bioeconomics.sweep import optima, sweep


def uncertain_rows(inputs: Inputs) -> np.ndarray:
    table = inputs.parameters
    return np.flatnonzero((table["lower"] < table["upper"]) & (table["origin"] != CALIBRATED))


def draw_values(inputs: Inputs, count: int, rng: np.random.Generator) -> np.ndarray:
    """A Latin hypercube, even in the logarithm where a range lies above zero."""
    values = np.tile(inputs.values, (count, 1))
    for row in uncertain_rows(inputs):
        lower, upper = (inputs.parameters[end].iloc[row] for end in ("lower", "upper"))
        at = (rng.permutation(count) + rng.random(count)) / max(count, 1)
        values[:, row] = (
            lower * (upper / lower) ** at if lower > 0 else lower + (upper - lower) * at
        )
    return values


def sensitivity(
    inputs: Inputs, settings: BioeconomicSettings, rng: np.random.Generator
) -> pd.DataFrame:
    """A row for each draw, 0 being the table's own values. One that misses has no outcomes."""
    names, varied = inputs.row_names(), uncertain_rows(inputs)
    shown = [*varied, *np.flatnonzero(inputs.parameters["origin"] == CALIBRATED)]
    rows = []
    count = settings.sensitivity_draws if len(varied) else 0
    for draw, drawn in enumerate([inputs.values, *draw_values(inputs, count, rng)]):
        fitted = calibrate(inputs, drawn, settings, rough=True)
        row: dict[str, float] = {"draw": draw, "calibrated": fitted.met}
        row |= {names[at]: fitted.values[at] for at in shown}
        if fitted.met:
            fishery = Fishery(inputs, fitted.values, settings)
            best = optima(sweep(fishery, settings.largest_capacity, coarse=draw > 0))
            row |= outcomes(run_all(fishery, settings), best, settings)
        rows.append(row)
    return pd.DataFrame(rows)
