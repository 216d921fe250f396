"""Draw the figures of all stocks together, in every language."""

import json
from pathlib import Path
from typing import Any

from allache.figures.overview import Outline, draw_overview
from allache.figures.png import png
from allache.study.job import run
from allache.study.results import read_clean, read_csv, whole
from allache.study.settings import in_language
from allache.wording import Wording

snakemake: Any


def _outline(stock: str, about: dict[str, Any], language: str) -> Outline:
    accounts = [read_clean(stock, name) for name in about["tables"] if name.startswith("rows")]
    return Outline(
        in_language(about["name"], language, stock),
        read_clean(stock, "catch"),
        next((read_csv(file).to_dict("records")[0] for file in about["status"]), {}),
        proxy=not {"b_over_bmsy", "f_over_fmsy"}.isdisjoint(about["proxies"]),
        simulated=any(rows["simulated"].any() for rows in accounts),
    )


def main(job: Any) -> None:
    config = json.loads(job.params.stocks)
    for language, folder in job.output.items():
        stocks = [_outline(name, about, language) for name, about in config.items()]
        Path(folder).mkdir(parents=True, exist_ok=True)
        for name, figure in draw_overview(stocks, Wording.read(*job.input[language])):
            with whole(Path(folder) / f"{name}.png") as scratch:
                scratch.write_bytes(png(figure))


if __name__ == "__main__":
    run(main, snakemake)
