"""One stock's status label, catch options and advised catch."""

from typing import Any

import numpy as np

from allache.advice.advise import advise
from allache.advice.labels import classify
from allache.advice.rules import UNKNOWN, AdviceSettings, Thresholds
from allache.advice.settings import ProjectionSettings
from allache.advice.strategy import Strategies
from allache.models.registry import METHODS
from allache.study.fit_file import read_fit
from allache.study.job import run
from allache.study.results import read_catches, read_clean, read_csv, write_csv

snakemake: Any


def main(job: Any) -> None:
    stock, params = job.wildcards.stock, job.params
    projections = ProjectionSettings.model_validate_json(params.projections)
    catch, future = read_clean(stock, "catch"), None
    state: dict[str, Any] = {"status": UNKNOWN, **params.override}
    marks = {"fit_status": "", "simulated": bool(catch["simulated"].any())}
    if job.input.reference:
        fit, method = read_fit(job.input.reference[0]), METHODS[params.method]
        (status,) = read_csv(job.input.reference[1]).to_dict("records")
        thresholds = Thresholds.model_validate_json(params.thresholds)
        state |= {"model": params.model, "year": status["year"]}
        state |= classify(fit, status, thresholds, method.proxies)
        marks = {"fit_status": fit.status, "simulated": marks["simulated"] or fit.simulated}
        if method.steps and fit.status != "failed" and (dynamics := method.dynamics(fit)):
            rng = np.random.default_rng(params.seed)
            future = Strategies.of(dynamics, read_catches(stock), projections, rng)
    settings = AdviceSettings.model_validate_json(params.advice)
    advice = advise(state, catch, future, settings, projections.interim_years)
    for name, table in vars(advice).items():
        write_csv(table.assign(**marks), job.output[name])


if __name__ == "__main__":
    run(main, snakemake)
