"""What a finished run prints."""

import math
from collections.abc import Mapping
from typing import Any

import pandas as pd
from rich import box
from rich.console import Console
from rich.table import Column, Table

from allache.cli.advice import print_advice
from allache.cli.simulation_test import print_simulation_tests
from allache.models.registry import METHODS
from allache.results.files import joined, read_csv
from allache.results.fit_file import read_fit
from allache.settings import in_language
from allache.study.bundle import wording_files
from allache.study.config import Study
from allache.wording import Wording

_RATIOS = {
    "b_over_bmsy": "B/Bmsy",
    "f_over_fmsy": "F/Fmsy",
    "b_over_b01": "B/B0.1",
    "f_over_f01": "F/F0.1",
}


def _cells(row: Mapping[Any, Any], proxies: tuple[str, ...]) -> list[str]:
    ratios = [
        "-" if math.isnan(row[name]) else f"{'~' * (name in proxies)}{row[name]:.2f}"
        for name in _RATIOS
    ]
    green = "-" if math.isnan(row["p_green"]) else f"{row['p_green']:.0%}"
    verdict = "FAILED" if row["fit_status"] == "failed" else "warnings" if row["warnings"] else "ok"
    return [*ratios, green, verdict]


def _remedies(checks: list[str]) -> list[str]:
    words = Wording.read(*wording_files("en", "report"))
    return [f"  {text}" for check in checks if (text := words.get(f"remedy.{check}", ""))]


def _print_table(study: Study, stocks: list[str], console: Console) -> None:
    folder, stocks = study.folder / "results", [s for s in stocks if study.stocks[s].models]
    if not stocks:
        return
    rows = joined(folder / s / m / "status.csv" for s in stocks for m in study.stocks[s].models)
    numbers = [Column(title, justify="right") for title in (*_RATIOS.values(), "P(green)")]
    table = Table("Stock and model", *numbers, "Checks", box=box.SIMPLE_HEAD, pad_edge=False)
    notes = []
    for stock in stocks:
        records = rows[rows["stock"] == stock].to_dict("records")
        simulated = " (SIMULATED DATA)" if records[0]["simulated"] else ""
        year = max((row["year"] for row in records if pd.notna(row["year"])), default="")
        table.add_row(f"{stock}, {year}{simulated}", style="bold")
        variants = study.stocks[stock].variants
        if varied := [row["fit_status"] for row in records if row["model"] in variants]:
            notes.append(
                f"Variants of {stock}: {len(varied)} run, {varied.count('failed')} failed."
            )
        for row in (row for row in records if row["model"] not in variants):
            is_reference = row["model"] in study.stocks[stock].weights
            label = f"{'*' if is_reference else ' '} {row['model']}"
            label += f", {row['year']}" if pd.notna(row["year"]) and row["year"] != year else ""
            method = METHODS[study.stocks[stock].models[row["model"]].method]
            fit = method.examines and read_fit(folder / stock / row["model"] / "posterior.nc")
            table.add_row(label, *_cells(row, method.proxies_of(fit) if fit else method.proxies))
            name = f"{stock}/{row['model']}"
            if row["fit_status"] == "failed":
                notes.append(f"FAILED: {name} missed {row['failed_checks']}. It gives no status.")
                notes += _remedies(row["failed_checks"].split())
            elif row["warnings"] and (is_reference or row["fit_status"] == "warning"):
                notes.append(f"Warnings on {name}: {row['warnings'].replace(' ', ', ')}")
    console.print(table)
    notes = ["* A reference model. ~ A proxy. The report explains each warning.", *notes]
    console.print(*notes, sep="\n", soft_wrap=True)


def _print_failures(study: Study, console: Console) -> None:
    for stock in study.stocks:
        for model in study.stocks[stock].models:
            rows = read_csv(study.folder / "results" / stock / model / "estimates.csv")
            status = next(iter(rows["fit_status"]), "failed")  # it failed before any estimate
            if status != "ok":
                outcome = "FAILED its checks" if status == "failed" else "has warnings"
                console.print(f"{stock}/{model} {outcome}.")


def print_status(study: Study, targets: list[str]) -> None:
    """Only of what these targets have brought up to date."""
    console, results = Console(markup=False, highlight=False), study.folder / "results"
    has_reports = not {"all", "reports"}.isdisjoint(targets)
    if stocks := [stock for stock in study.stocks if has_reports or stock in targets]:
        _print_table(study, stocks, console)
        if unfitted := [stock for stock in stocks if not study.stocks[stock].models]:
            console.print(f"No model, and so status unknown: {', '.join(unfitted)}")
        print_advice(results, stocks, console)
        if study.settings.notice:
            console.print(f"\n{in_language(study.settings.notice, 'en')}")
    if "audit" in targets:
        from allache.cli.audit import print_audit

        print_audit(study.folder)
    if "simulation_test" in targets:
        print_simulation_tests(results / "simulation_test", console)
    for stock in study.fully_tested() if "mse" in targets else ():
        print(f"Closed-loop test: {results / stock / 'mse/performance.csv'}")
    if "estimates" in targets:
        _print_failures(study, console)
        print(f"Estimates: {results / 'estimates.csv'}")
    if study.bioeconomics and (has_reports or "bioeconomics" in targets):
        if "failed" in set(read_csv(results / "bioeconomics/calibration.csv")["fit_status"]):
            print("\nFAILED: the bioeconomic model could not be calibrated. It gives no scenarios.")
        print(f"\nManagement scenarios: {results / 'bioeconomics'}")
    for language in study.settings.languages if has_reports else ():
        print()
        for extension in study.settings.formats:
            print(f"Report: {results / 'reports' / f'report.{language}.{extension}'}")
        print(f"Tables: {results / 'reports' / f'tables.{language}.xlsx'}")
