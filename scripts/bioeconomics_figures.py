"""Draw the bioeconomic chapter's figures."""

from pathlib import Path
from typing import Any

from allache.figures.bioeconomics import draw_all
from allache.figures.png import png
from allache.study.bioeconomic_results import BioeconomicResults
from allache.study.results import whole
from allache.wording import Wording


def main(job: Any) -> None:
    results = BioeconomicResults.of(job.params.settings)
    for folder in map(Path, job.output):
        folder.mkdir(parents=True, exist_ok=True)
        files = [file for file in job.input.wording if Path(file).parent.name == folder.parent.name]
        for name, figure in draw_all(results, Wording.read(*files)):
            with whole(folder / f"{name}.png") as scratch:
                scratch.write_bytes(png(figure))
