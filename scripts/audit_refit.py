"""Refit one model as each published assessment had it: to its last year, in its set-ups."""

from pathlib import Path

from pydantic import Json

from allache.audit.open_settings import Trial
from allache.audit.refit import refits
from allache.jobs.job import ModelJob
from allache.models.model import Model
from allache.results.files import write_csv


class Refit(ModelJob):
    trials: Json[list[Trial]]
    table: Path

    def model_with(self, stated: str) -> Model:
        settings = self.settings.model_validate_json(stated) if stated else self.settings
        return self.data.model(self.stock, settings)


def main(job: Refit) -> None:
    write_csv(refits(job.model_with, job.trials), job.table)
