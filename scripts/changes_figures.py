"""Draw the stocks' bridges."""

from pathlib import Path
from typing import Any

from allache.figures.changes import draw_all
from allache.figures.png import png
from allache.study.results import read_csv, whole
from allache.wording import Wording


def main(job: Any) -> None:
    folder, words = Path(job.output[0]), Wording.read(*job.input.wording)
    folder.mkdir(parents=True, exist_ok=True)
    for path in map(Path, job.input.bridges):
        for name, figure in draw_all(read_csv(path), words):
            with whole(folder / f"{path.stem}.{name}.png") as scratch:
                scratch.write_bytes(png(figure))
