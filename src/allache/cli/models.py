"""The table of fitted models that a finished run prints."""

import math
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from allache.cli.checks_in_words import check_name
from allache.models.registry import METHODS
from allache.results.files import joined, read_csv
from allache.results.fit_file import read_fit
from allache.study.config import Study
from allache.wording import Wording

_RATIOS = ("b_over_bmsy", "f_over_fmsy", "b_over_b01", "f_over_f01")


def _cells(row: Mapping[Any, Any], proxies: tuple[str, ...], words: Wording) -> list[str]:
    ratios = [
        "-" if math.isnan(row[name]) else "~" * (name in proxies) + words.fixed(row[name], 2)
        for name in _RATIOS
    ]
    green = "-" if math.isnan(row["p_green"]) else words.percent(row["p_green"])
    count = len(row["warnings"].split())
    verdict = "failed" if row["fit_status"] == "failed" else ("ok", "one", "many")[min(count, 2)]
    return [*ratios, green, words(f"terminal.checks.{verdict}", n=count)]


def _failure(folder: Path, row: Mapping[Any, Any], words: Wording) -> Iterator[str]:
    yield words("terminal.failed", name=f"{row['stock']}/{row['model']}")
    failed = read_csv(folder / "diagnostics.csv").query("verdict == 'failed'")
    for check in row["failed_checks"].split():
        yield f"  - {check_name(check, words, failed.loc[failed['check'] == check, 'subject'])}"
        if remedy := words.get(f"remedy.{check}", ""):
            yield f"    {remedy}"


def _print_aligned(rows: list[list[str]]) -> None:
    """A row of one cell is a heading. It widens no column, and no name is ever cut."""
    columns = zip(*(row for row in rows if len(row) > 1), strict=True)
    first, *widths, _ = (max(map(len, column)) for column in columns)
    for label, *cells in rows:
        numbers = (cell.rjust(width) for cell, width in zip(cells, widths, strict=False))
        print("  ".join([label.ljust(first), *numbers, *cells[-1:]]).rstrip())


def print_models(study: Study, stocks: list[str], words: Wording) -> None:
    folder, stocks = study.folder / "results", [s for s in stocks if study.stocks[s].models]
    if not stocks:
        return
    rows = joined(folder / s / m / "status.csv" for s in stocks for m in study.stocks[s].models)
    ratios = (words(f"quantity.{name}") for name in _RATIOS)
    table = [[words("terminal.model"), *ratios, words("terminal.green"), words("terminal.checked")]]
    notes = [words("terminal.key")]
    for stock in stocks:
        config, records = study.stocks[stock], rows[rows["stock"] == stock].to_dict("records")
        year = max((row["year"] for row in records if pd.notna(row["year"])), default="")
        simulated = f" ({words('simulated')})" * bool(records[0]["simulated"])
        table.append([f"{stock}, {year}".removesuffix(", ") + simulated])
        if varied := [row["fit_status"] for row in records if row["model"] in config.variants]:
            counts = {"run": len(varied), "failed": varied.count("failed")}
            notes.append(words("terminal.variants", stock=stock, **counts))
        for row in (row for row in records if row["model"] not in config.variants):
            label = f"{'*' if row['model'] in config.weights else ' '} {row['model']}"
            label += f", {row['year']}" if pd.notna(row["year"]) and row["year"] != year else ""
            method, own = METHODS[config.models[row["model"]].method], folder / stock / row["model"]
            fit = method.examines and read_fit(own / "posterior.nc")
            proxies = method.proxies_of(fit) if fit else method.proxies
            table.append([label, *_cells(row, proxies, words)])
            if row["fit_status"] == "failed":
                notes += _failure(own, row, words)
    print()
    _print_aligned(table)
    print("", *notes, sep="\n")
