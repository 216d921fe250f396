"""CPU time and memory of the embedded fishery: one run, then everything with 500 draws."""

import resource
import sys
import time
from dataclasses import replace
from pathlib import Path

import numpy as np
import yaml
from headline import headline

from allache.bioeconomics.fishery import Fishery
from allache.bioeconomics.settings import CONFIG, BioeconomicSettings, Scenario
from allache.bioeconomics.stage import calibration_tables, scenario_tables, sensitivity_tables
from allache.results.bioeconomics import raw_inputs

ROOT = Path(__file__).parents[1]
DRAWS, RUNS = 500, 100


def main() -> None:
    config = yaml.safe_load((ROOT / CONFIG).read_text(encoding="utf-8"))
    settings = BioeconomicSettings.model_validate(config | {"sensitivity_draws": DRAWS})
    inputs = raw_inputs(settings, ROOT)

    start = time.process_time()
    fishery = Fishery(inputs, inputs.values, settings)
    print(f"Compiling, or loading from the cache: {time.process_time() - start:.1f} s")
    start = time.process_time()
    for _ in range(RUNS):
        assert fishery.run(Scenario()).summary["catch_t"] > 0
    milliseconds = 1000 * (time.process_time() - start) / RUNS
    headline(f"one run of {settings.years} years", milliseconds, "ms", at_most=50)

    start = time.process_time()
    inputs = replace(inputs, parameters=calibration_tables(inputs, settings, {})["parameters"])
    scenario_tables(inputs, settings)
    tables = sensitivity_tables(inputs, settings, np.random.default_rng(0))
    seconds = time.process_time() - start
    per_gigabyte = 1e9 if sys.platform == "darwin" else 1e9 / 1024
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / per_gigabyte
    headline(f"all scenarios and {DRAWS} draws", seconds, "CPU s", at_most=60)
    headline("their memory", peak, "GB", at_most=1)
    print(f"{tables['draws']['calibrated'].iloc[1:].sum()} draws met the targets.")
    print(tables["conclusions"].drop(columns="simulated").round(2).to_string(index=False))
    print(tables["sensitivity"].drop(columns="simulated").round(2).to_string(index=False))


if __name__ == "__main__":
    main()
