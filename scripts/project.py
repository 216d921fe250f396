"""One model's projections."""

from typing import Any

import numpy as np

from allache.advice.projections import project
from allache.advice.settings import ProjectionSettings
from allache.models.registry import METHODS
from allache.study.fit_file import read_fit
from allache.study.results import read_catches, write_csv


def main(job: Any) -> None:
    fit, catches = read_fit(job.input.fit), read_catches(job.wildcards.stock)
    stock = None if fit.status == "failed" else METHODS[job.params.method].dynamics(fit)
    settings = ProjectionSettings.model_validate_json(job.params.projections)
    table = project(fit, stock, catches, settings, np.random.default_rng(job.params.seed))
    write_csv(table, job.output[0])
