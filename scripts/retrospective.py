"""Fit one model's peels."""

from typing import Any

import numpy as np

from allache.diagnostics.retrospective import retrospective
from allache.study.fit_file import read_fit
from allache.study.fitting import Model
from allache.study.results import write_csv


def main(job: Any) -> None:
    model, full = Model.read(job.wildcards.stock, job.params.settings), read_fit(job.input.fit)
    rng = np.random.default_rng(job.params.seed)
    result = retrospective(model.method, model.data, model.settings, full, rng)
    write_csv(result.estimates, job.output.estimates)
    write_csv(result.hindcast, job.output.hindcast)
