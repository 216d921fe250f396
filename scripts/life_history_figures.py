"""Draw one stock's life history, in every language."""

from pathlib import Path
from typing import Any

import pandas as pd

from allache.figures.life_history import draw_life_history
from allache.figures.png import png
from allache.study.job import run
from allache.study.life_history import LifeHistory
from allache.study.results import read_csv, whole
from allache.wording import Wording

snakemake: Any


def main(job: Any) -> None:
    life = LifeHistory.read(job.input.tables)
    environment = read_csv(job.input.environment[0]) if job.input.environment else pd.DataFrame()
    for language, folder in job.output.items():
        Path(folder).mkdir(parents=True, exist_ok=True)  # thin data may give no figure
        words = Wording.read(*job.input[language])
        for name, figure in draw_life_history(life, environment, words):
            with whole(Path(folder) / f"{name}.png") as scratch:
                scratch.write_bytes(png(figure))


if __name__ == "__main__":
    run(main, snakemake)
