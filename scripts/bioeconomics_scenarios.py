"""Run the management scenarios, the sweep of capacity and the sensitivity analysis."""

from typing import Any

import numpy as np

from allache.bioeconomics.stage import scenario_tables, sensitivity_tables
from allache.study.bioeconomic_results import BioeconomicResults, write_tables


def main(job: Any) -> None:
    results, tables = BioeconomicResults.of(job.params.settings), {}
    if not results.failed:
        inputs, rng = results.calibrated_inputs(), np.random.default_rng(job.params.seed)
        tables = scenario_tables(inputs, results.settings)
        tables |= sensitivity_tables(inputs, results.settings, rng)
    write_tables(tables, job.output)
