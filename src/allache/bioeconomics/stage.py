"""The stage's steps, each giving its tables by the name of their file."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from allache.bioeconomics import scenarios
from allache.bioeconomics.calibration import calibrate
from allache.bioeconomics.conclusions import conclusions, spread
from allache.bioeconomics.fishery import Fishery
from allache.bioeconomics.inputs import Inputs
from allache.bioeconomics.life_history import with_life_history
from allache.bioeconomics.predictions import predictions
from allache.bioeconomics.sensitivity import sensitivity, uncertain_rows
from allache.bioeconomics.settings import STATUS_QUO, BioeconomicSettings
from allache.bioeconomics.sweep import optima, sweep

Tables = dict[str, pd.DataFrame]


def calibration_tables(
    inputs: Inputs, settings: BioeconomicSettings, estimates: Mapping[str, pd.DataFrame]
) -> Tables:
    """A missed target, or a life-history value that is lacking, makes a failed result."""
    inputs, lacking = with_life_history(inputs, settings, estimates)
    checks: list[tuple[object, ...]] = [(name, np.nan, np.nan, False) for name in lacking]
    values = inputs.values
    if not lacking:
        fitted = calibrate(inputs, values, settings)
        values = fitted.values
        for name, wanted in settings.targets.given().items():
            checks.append((name, wanted, wanted * (1 + fitted.misses[name]), fitted.meets(name)))
    calibration = pd.DataFrame(checks, columns=["target", "wanted", "obtained", "met"])
    counts = inputs.parameters["origin"].value_counts(sort=False).reset_index()
    origins = pd.concat([counts.assign(table="parameters"), inputs.other_origins])
    tables = {
        "names": inputs.labels,
        "parameters": inputs.parameters.assign(value=values),
        "origins": origins[["table", "origin", "count"]],
        "calibration": calibration,
    }
    status = "ok" if calibration["met"].all() else "failed"
    return {n: t.assign(fit_status=status, simulated=inputs.simulated) for n, t in tables.items()}


def scenario_tables(inputs: Inputs, settings: BioeconomicSettings) -> Tables:
    fishery, names = Fishery(inputs, inputs.values, settings), inputs.names
    runs, swept = scenarios.run_all(fishery, settings), sweep(fishery, settings.largest_capacity)
    best = optima(swept)
    tables = {
        "scenarios": scenarios.scenario_table(runs, settings),
        "closures": scenarios.closure_table(inputs, settings),
        "accounts": scenarios.yearly_accounts(runs, names),
        "biomass": scenarios.monthly_biomass(runs, names),
        "activity": scenarios.active_units(runs[STATUS_QUO], names),
        "sweep": swept,
        "optima": best.reset_index(),
    }
    tables = {name: table.assign(simulated=inputs.simulated) for name, table in tables.items()}
    return tables | {"predictions": predictions(runs, swept, best, names, settings)}


def sensitivity_tables(
    inputs: Inputs, settings: BioeconomicSettings, rng: np.random.Generator
) -> Tables:
    draws, names = sensitivity(inputs, settings, rng), inputs.row_names()
    varied = [names[at] for at in uncertain_rows(inputs)]
    outcomes = [name for name in draws.columns[2:] if name not in names]
    tables = {
        "draws": draws,
        "conclusions": conclusions(draws, varied, settings),
        "sensitivity": spread(draws, varied, outcomes),
    }
    return {name: table.assign(simulated=inputs.simulated) for name, table in tables.items()}
