"""Write a filled document in one format, or the workbook of the volumes' tables."""

from pathlib import Path

from allache.jobs.job import Job
from allache.report.render import render
from allache.report.saved import load
from allache.report.spreadsheet import write_workbook
from allache.results.files import whole
from allache.study.bundle import BUNDLE
from allache.wording import Wording


class Render(Job):
    documents: list[Path]
    wording: list[Path]
    notice: str
    quarto: str | None
    file: Path


def main(job: Render) -> None:
    words = Wording.read(*job.wording)
    documents = {path.name.partition(".")[0]: load(path) for path in job.documents}
    if job.file.suffix == ".xlsx":
        tables = {volume: document.tables for volume, document in documents.items()}
        with whole(job.file) as scratch:
            write_workbook(tables, job.notice, words, scratch)
    else:
        (document,) = documents.values()
        render(document, words, BUNDLE / "reports", job.file, job.quarto)
