"""Join the batches of all simulation tests, and sum them up."""

from typing import Any

import pandas as pd

from allache.problems import refuse
from allache.simulation_test.summary import by_quantity, by_test
from allache.study.results import read_csv, write_csv


def main(job: Any) -> None:
    if not job.input:
        remedy = "Add 'simulation_test: {replicates: 100}' to a stock's file."
        refuse("config/stocks", "No stock asks for a simulation test.", remedy)
    table = pd.concat(map(read_csv, job.input), ignore_index=True).astype({"year": "Int64"})
    write_csv(table, job.output.replicates)
    write_csv(by_quantity(table), job.output.summary)
    write_csv(by_test(table), job.output.tests)
