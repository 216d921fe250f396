"""Refit one model on the data up to the last year of each published assessment."""

from typing import Any

from allache.audit.refit import as_of
from allache.study.fitting import Model
from allache.study.results import write_csv


def main(job: Any) -> None:
    model = Model.read(job.wildcards.stock, job.params.settings)
    write_csv(as_of(model, dict(job.params.seeds)), job.output[0])
