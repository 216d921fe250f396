"""Run the management scenarios and the sweep of capacity."""

from typing import Any

from allache.bioeconomics.stage import scenario_tables
from allache.study.bioeconomic_results import BioeconomicResults, write_tables
from allache.study.job import run

snakemake: Any


def main(job: Any) -> None:
    results = BioeconomicResults.of(job.params.settings)
    tables = (
        {} if results.failed else scenario_tables(results.calibrated_inputs(), results.settings)
    )
    write_tables(tables, job.output)


if __name__ == "__main__":
    run(main, snakemake)
