"""Fill the advice sheets in one language."""

from pathlib import Path

from allache.report.document import compose
from allache.report.job import VolumeJob
from allache.report.saved import save
from allache.results.files import read_csv
from allache.study.bundle import BUNDLE
from allache.study.volumes import ADVICE
from allache.wording import Wording


class Sheets(VolumeJob):
    shifts: list[Path]  # from the previous run, if there is one
    document: Path


def main(job: Sheets) -> None:
    documents = compose(
        {ADVICE: list(job.chapters().values())},
        job.settings,
        {},
        Wording.read(*job.wording),
        BUNDLE / "reports",
        shifts=next(map(read_csv, job.shifts), None),
        figures=job.regional_figures(),
    )
    save(documents[ADVICE], job.document)
