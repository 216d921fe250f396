"""Fill the report's templates in one language, and render every format and the workbook."""

import json
import shutil
from pathlib import Path
from typing import Any

from allache.report.bioeconomics import BioeconomicChapter
from allache.report.chapter import StockChapter
from allache.report.document import compose
from allache.report.provenance import Provenance
from allache.report.render import render, renderer_name
from allache.report.spreadsheet import write_workbook
from allache.study.assessment import read_assessment
from allache.study.bioeconomic_results import BioeconomicResults
from allache.study.bundle import BUNDLE
from allache.study.prose import read_prose
from allache.study.results import whole
from allache.study.settings import StudySettings, in_language
from allache.wording import Wording


def main(job: Any) -> None:
    sources, quarto = BUNDLE / "reports", job.params.quarto
    stocks = json.loads(job.params.stocks)
    chapters = [
        StockChapter.of(read_assessment(name, stock["outline"]), stock["config"], Path(figures))
        for (name, stock), figures in zip(stocks.items(), job.input.figures, strict=True)
    ]
    study = StudySettings.model_validate_json(job.params.study)
    words = Wording.read(*job.input.wording)
    economics = job.params.economics and BioeconomicChapter(
        BioeconomicResults.of(job.params.economics), words, Path(job.input.economics[0])
    )
    document = compose(
        study,
        chapters,
        read_prose(Path(), stocks)[0],
        words,
        sources,
        economics=economics,
        renderer=renderer_name(quarto),
        provenance=Provenance.read(Path(), job.params.provenance, words),
        figures={path.stem: path for path in Path(job.input.overview).glob("*.png")},
    )
    for extension, file in render(document, words, sources, study.formats, quarto):
        with whole(job.output[extension]) as scratch:
            shutil.copyfile(file, scratch)
    with whole(job.output.workbook) as scratch:
        notice = in_language(study.notice, job.wildcards.language)
        write_workbook(document.tables, notice, words, scratch)
