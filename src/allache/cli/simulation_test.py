"""What `allache run simulation_test` prints."""

import math
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from rich import box
from rich.console import Console
from rich.table import Column, Table

from allache.cli.checks_in_words import check_name
from allache.results.files import read_csv
from allache.wording import Wording

_TEST = ["stock", "model", "source"]


def _percent(share: float, sign: str = "") -> str:
    return "-" if math.isnan(share) else f"{share:{sign}.0%}"


def _outcome(test: Mapping[Any, Any], words: Wording) -> str:
    if test["not_run"]:
        return words("terminal.test.not_run")
    counts = (each.split(":") for each in test["failed_checks"].split())
    missed = words("list_mark").join(f"{check_name(name, words)}: {n}" for name, n in counts)
    key = "terminal.test.left_out" if test["failed"] else "terminal.test.refits"
    text = words(key, failed=test["failed"], n=test["replicates"], checks=missed)
    if test["quadrants"]:
        shares = {name: _percent(test[name]) for name in ("wrong_quadrant", "falsely_green")}
        text += " " + words("terminal.test.quadrants", n=test["quadrants"], **shares)
    return text


def print_simulation_tests(folder: Path, words: Wording) -> None:
    console, quantities = Console(markup=False, highlight=False), read_csv(folder / "summary.csv")
    for test in read_csv(folder / "tests.csv").to_dict("records"):
        stock, model, source = key = [test[name] for name in _TEST]
        kind = "terminal.test.self" if source == "self" else "terminal.test.cross"
        kind = words(kind, source=source.replace("_", " "))
        print(f"\n{stock}/{model}, {kind} ({words('simulated')})", _outcome(test, words), sep="\n")
        rows = quantities[(quantities[_TEST] == key).all(axis=1)]
        first, *titles = words.phrases["terminal"]["test"]["columns"].values()
        columns = (Column(title, justify="right") for title in titles)
        table = Table(first, *columns, box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False)
        for row in rows.to_dict("records"):
            covered = _percent(row["coverage"])
            if row["intervals"]:
                ends = {end: _percent(row[f"coverage_{end}"]) for end in ("lower", "upper")}
                covered += f" ({words('range.lower_upper', **ends)})"
            errors = _percent(row["bias"], "+"), _percent(row["typical_error"])
            table.add_row(row["quantity"], str(row["estimates"]), *errors, covered)
        if rows["estimates"].any():
            console.print(table)
    print("\n" + words("terminal.test.folder", folder=folder))
