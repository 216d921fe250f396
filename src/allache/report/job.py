"""What the jobs that fill a volume of the report are given."""

from pathlib import Path

from pydantic import Json

from allache.jobs.job import Declared, Job
from allache.report.chapter import StockChapter
from allache.results.assessment import read_assessment
from allache.study.outline import Reported
from allache.study.settings import StudySettings


class VolumeJob(Job):
    settings: Json[StudySettings]
    stocks: dict[str, Json[Reported]]
    results: Declared
    figures: list[Path]
    overview: Path
    wording: list[Path]

    def chapters(self) -> dict[str, StockChapter]:
        return {
            name: StockChapter.of(
                read_assessment(self.results, name, stock.outline), stock.settings, figures
            )
            for (name, stock), figures in zip(self.stocks.items(), self.figures, strict=True)
        }

    def regional_figures(self) -> dict[str, Path]:
        return {path.stem: path for path in self.overview.glob("*.png")}
