"""One model's diagnostics, and the stock's status by it."""

from typing import Any

from allache.advice.status import status
from allache.diagnostics.retrospective import Retrospective
from allache.diagnostics.settings import Accepted
from allache.diagnostics.summary import diagnose
from allache.study.fit_file import read_fit
from allache.study.results import read_catches, read_csv, write_csv


def main(job: Any) -> None:
    fit, catches = read_fit(job.input.fit), read_catches(job.wildcards.stock)
    peels = Retrospective(*map(read_csv, job.input.peels)) if job.input.peels else None
    diagnostics = diagnose(fit, peels, Accepted.model_validate_json(job.params.accepted))
    write_csv(diagnostics, job.output.diagnostics)
    write_csv(status(fit, catches, diagnostics), job.output.status)
