"""Simulate and refit some of one test's replicates."""

from typing import Any

from allache.simulation_test.replicates import replicates
from allache.study.fit_file import read_fit
from allache.study.fitting import Model
from allache.study.results import write_csv


def main(job: Any) -> None:
    at = job.wildcards
    model, fit = Model.read(at.stock, job.params.settings), read_fit(job.input.fit)
    numbers = range(int(at.first), int(at.last) + 1)
    table = replicates(
        model.method, fit, model.data, model.settings, at.source, job.params.seed, numbers
    )
    test = {"stock": at.stock, "model": at.model, "source": at.source}
    write_csv(table.assign(**test)[[*test, *table.columns]], job.output[0])
