"""Fill the report's templates in one language."""

from pathlib import Path
from typing import Any

from pydantic import Json

from allache.bioeconomics.settings import BioeconomicSettings
from allache.jobs.job import Declared, Job
from allache.report.bioeconomics import BioeconomicChapter
from allache.report.chapter import StockChapter
from allache.report.document import compose
from allache.report.provenance import Provenance
from allache.report.render import renderer_name
from allache.report.saved import save
from allache.results.assessment import read_assessment
from allache.results.bioeconomics import BioeconomicResults
from allache.study.bundle import BUNDLE
from allache.study.outline import Reported
from allache.study.prose import read_prose
from allache.study.settings import StudySettings
from allache.wording import Wording


class Compose(Job):
    settings: Json[StudySettings]
    stocks: dict[str, Json[Reported]]
    economics: Json[BioeconomicSettings] | None
    provenance: dict[str, Any]
    quarto: str | None
    results: Declared
    figures: list[Path]
    economic_figures: list[Path]
    overview: Path
    wording: list[Path]
    document: Path


def main(job: Compose) -> None:
    sources, words = BUNDLE / "reports", Wording.read(*job.wording)
    chapters = [
        StockChapter.of(read_assessment(job.results, name, stock.outline), stock.settings, figures)
        for (name, stock), figures in zip(job.stocks.items(), job.figures, strict=True)
    ]
    economics = job.economics and BioeconomicChapter(
        BioeconomicResults(job.economics, job.results), words, job.economic_figures[0]
    )
    document = compose(
        job.settings,
        chapters,
        read_prose(job.study, job.stocks)[0],
        words,
        sources,
        economics=economics,
        renderer=renderer_name(job.quarto),
        provenance=Provenance.read(job.study, job.provenance, words),
        figures={path.stem: path for path in job.overview.glob("*.png")},
    )
    save(document, job.document)
