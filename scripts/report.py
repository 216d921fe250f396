"""Fill the volumes for scientists in one language. They may refer to each other."""

from pathlib import Path
from typing import Any

from pydantic import Json

from allache.bioeconomics.settings import BioeconomicSettings
from allache.report.bioeconomics import BioeconomicChapter
from allache.report.document import compose
from allache.report.job import VolumeJob
from allache.report.provenance import Provenance
from allache.report.render import renderer_name
from allache.report.saved import save
from allache.results.bioeconomics import BioeconomicResults
from allache.study.bundle import BUNDLE
from allache.study.prose import read_prose
from allache.wording import Wording


class Compose(VolumeJob):
    economics: Json[BioeconomicSettings] | None
    provenance: dict[str, Any]
    quarto: str | None
    economic_figures: list[Path]
    volumes: dict[str, list[str]]
    documents: list[Path]


def main(job: Compose) -> None:
    words, chapters = Wording.read(*job.wording), job.chapters()
    economics = job.economics and BioeconomicChapter(
        BioeconomicResults(job.economics, job.results), words, job.economic_figures[0]
    )
    documents = compose(
        {name: [chapters[stock] for stock in stocks] for name, stocks in job.volumes.items()},
        job.settings,
        read_prose(job.study, job.stocks)[0],
        words,
        BUNDLE / "reports",
        economics=economics,
        renderer=renderer_name(job.quarto),
        provenance=Provenance.read(job.study, job.provenance, words),
        figures=job.regional_figures(),
    )
    for document, path in zip(documents.values(), job.documents, strict=True):
        save(document, path)
