"""Repeat the calibration and the scenarios across the ranges of the uncertain parameters."""

from typing import Any

import numpy as np

from allache.bioeconomics.stage import sensitivity_tables
from allache.study.bioeconomic_results import BioeconomicResults, write_tables
from allache.study.job import run

snakemake: Any


def main(job: Any) -> None:
    results, tables = BioeconomicResults.of(job.params.settings), {}
    if not results.failed:
        rng = np.random.default_rng(job.params.seed)
        tables = sensitivity_tables(results.calibrated_inputs(), results.settings, rng)
    write_tables(tables, job.output)


if __name__ == "__main__":
    run(main, snakemake)
