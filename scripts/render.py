"""Write a filled document in one format, or the workbook of its tables."""

from pathlib import Path

from allache.jobs.job import Job
from allache.report.render import render
from allache.report.saved import load
from allache.report.spreadsheet import write_workbook
from allache.results.files import whole
from allache.study.bundle import BUNDLE
from allache.wording import Wording


class Render(Job):
    document: Path
    wording: list[Path]
    notice: str
    quarto: str | None
    file: Path


def main(job: Render) -> None:
    document, words = load(job.document), Wording.read(*job.wording)
    if job.file.suffix == ".xlsx":
        with whole(job.file) as scratch:
            write_workbook(document.tables, job.notice, words, scratch)
    else:
        render(document, words, BUNDLE / "reports", job.file, job.quarto)
