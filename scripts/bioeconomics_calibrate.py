"""Calibrate the bioeconomic model."""

from pathlib import Path
from typing import Any

from allache.bioeconomics.settings import BioeconomicSettings
from allache.bioeconomics.stage import calibration_tables
from allache.study.bioeconomic_results import raw_inputs, write_tables
from allache.study.results import read_csv


def main(job: Any) -> None:
    settings = BioeconomicSettings.model_validate_json(job.params.settings)
    estimates = {Path(path).parts[-3]: read_csv(path) for path in job.input.life_history}
    write_tables(calibration_tables(raw_inputs(settings), settings, estimates), job.output)
