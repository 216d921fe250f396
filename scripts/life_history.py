"""Analyse one stock's biological samples."""

from typing import Any

import numpy as np

from allache.biology.settings import LifeHistorySettings
from allache.biology.stage.analyse import analyse
from allache.study.job import run
from allache.study.results import read_csv, write_csv

snakemake: Any


def main(job: Any) -> None:
    clean = {kind: read_csv(path) for kind, path in job.input.items()}
    settings = LifeHistorySettings.model_validate_json(job.params.settings)
    tables = analyse(clean, settings, np.random.default_rng(job.params.seed))
    simulated = any(table["simulated"].any() for table in clean.values())
    print(tables["notes"].to_string(index=False))
    for name, table in tables.items():
        write_csv(table.assign(simulated=simulated), job.output[name])


if __name__ == "__main__":
    run(main, snakemake)
