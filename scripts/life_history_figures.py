"""Draw one stock's life history."""

from pathlib import Path
from typing import Any

import pandas as pd

from allache.figures.life_history import draw_life_history
from allache.study.job import run
from allache.study.life_history import LifeHistory
from allache.study.results import read_csv, whole
from allache.wording import Wording

snakemake: Any


def main(job: Any) -> None:
    life, folder = LifeHistory.read(job.input.tables), Path(job.output[0])
    environment = read_csv(job.input.environment[0]) if job.input.environment else pd.DataFrame()
    folder.mkdir(parents=True, exist_ok=True)  # thin data may give no figure
    for name, figure in draw_life_history(life, environment, Wording.read(*job.input.wording)):
        with whole(folder / f"{name}.png") as scratch:
            figure.savefig(scratch, format="png", metadata={"Software": None})


if __name__ == "__main__":
    run(main, snakemake)
