"""Turn one stock's catch at length into catch and weight at age."""

from typing import Any

from allache.biology.stage.catch import catch_at_age
from allache.data.settings import LengthWeight
from allache.study.job import run
from allache.study.results import read_csv, write_csv

snakemake: Any


def main(job: Any) -> None:
    catch, key, parameters = inputs = [read_csv(path) for path in job.input]
    relation = job.params.length_weight and LengthWeight(**job.params.length_weight)
    simulated = any(table["simulated"].any() for table in inputs)
    for name, table in catch_at_age(catch, key, parameters, relation).items():
        write_csv(table.assign(simulated=simulated), job.output[name])


if __name__ == "__main__":
    run(main, snakemake)
