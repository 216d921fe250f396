"""Draw one stock's figures, in every language."""

from pathlib import Path
from typing import Any

from allache.figures.catalogue import draw_all
from allache.figures.png import png
from allache.study.assessment import read_assessment
from allache.study.job import run
from allache.study.results import whole
from allache.wording import Wording

snakemake: Any


def main(job: Any) -> None:
    stock = read_assessment(job.wildcards.stock, job.params.outline)
    for language, folder in job.output.items():
        Path(folder).mkdir(parents=True, exist_ok=True)
        for name, figure in draw_all(stock, Wording.read(*job.input[language])):
            with whole(Path(folder) / f"{name}.png") as scratch:
                scratch.write_bytes(png(figure))


if __name__ == "__main__":
    run(main, snakemake)
