"""Fit one model."""

from typing import Any

import numpy as np

from allache.study.fit_file import write_fit
from allache.study.fitting import Model
from allache.study.results import write_csv


def main(job: Any) -> None:
    model = Model.read(job.wildcards.stock, job.params.settings)
    fit = model.fit(np.random.default_rng(job.params.seed))
    print(*fit.checks, sep="\n")
    used = model.settings.model_dump_json(exclude={"retrospective"})
    write_fit(fit, job.output.fit, used, job.params.seed)
    write_csv(fit.estimates(), job.output.estimates)
