"""Find every fault in a study without fitting anything."""

import os
from functools import partial
from pathlib import Path

import pandas as pd

from allache.advice.allocation import key_faults
from allache.bioeconomics.check import check_bioeconomics
from allache.bioeconomics.config import read_bioeconomics
from allache.biology.stage.aged import aged_by_keys
from allache.data.across import compare_stocks, shared_catches
from allache.data.clean import CleanData, clean
from allache.data.union import Members
from allache.models.registry import METHODS
from allache.problems import Findings, InputError, Problem, errors, suggest
from allache.study.config import CONFIG, Stock, read_config
from allache.study.ignored import warn_of_ignored
from allache.study.prose_names import prose_problems
from allache.study.species import warn_of_defaults
from allache.tables.source import is_litter

_NOT_DATA = ("readme", "licen", "sources")


def check_stock(
    stock: Stock,
    last_year: int | None,
    folder: Path,
    members: Members | None = None,
    ages_fitted: bool = False,
) -> CleanData:
    """Clean its data, and add to its document the settings that do not suit them."""
    ageing, fitted = (
        partial(aged_by_keys, stock.settings.life_history),
        ages_fitted or stock.reads_ages,
    )
    cleaned = clean(
        stock.settings.data, last_year, folder, stock.document.name, members, ageing, fitted
    )
    document, faulty, data = stock.document, bool(errors(cleaned.problems)), cleaned.stock()
    for name, model in stock.models.items():
        method = METHODS[model.method]
        if faulty:  # anything else that it found would only echo the faults in the data
            conflicts = method.prior_conflicts(data, model) if data.catch.any() else iter(())
        else:
            conflicts = iter(method.conflicts(data, model))
        for conflict in conflicts:
            stock.add(name, *conflict)
    # A faulty setting is dropped, and would then seem never to have been written.
    if not faulty and not errors(document.problems):
        warn_of_ignored(stock, data, cleaned.tables["catch"])
        warn_of_defaults(stock, cleaned.tables)
    for found in () if faulty else key_faults(cleaned.tables["catch"], stock.settings.advice):
        document.add(("advice", "shares"), *found)
    if (
        not faulty
        and (series := stock.settings.advice.series)
        and series not in data.index["series"].array
    ):
        known = data.index["series"].unique()
        document.add(
            ("advice", "series"), f"No index is called '{series}'.", suggest(series, known)
        )
    if not faulty and stock.settings.advice.rule.rate and "t" not in data.index["unit"].array:
        fault = "No index is in tonnes. Unless a model states its q, this is tonnes for a unit."
        remedy = "For a share of a survey's biomass, give the index 'unit: t' or 'unit: kt'."
        document.add(("advice", "rule", "rate"), fault, remedy, warning=True)
    indices = [*data.index["series"].unique(), *data.index_at_age["series"].unique()]
    for unknown in () if faulty else sorted(set(stock.settings.series) - set(indices)):
        fault = f"No index is called '{unknown}', so its label is not used."
        document.add(("series", unknown), fault, suggest(unknown, indices), warning=True)
    if asked := stock.settings.simulation_test:
        sound = None if faulty else data
        for key, fault, remedy, _ in asked.conflicts(stock.models, stock.reference_model, sound):
            document.add(("simulation_test", *key), fault, remedy)
    if not faulty and any(METHODS[model.method].steps for model in stock.models.values()):
        for found in stock.settings.projections.faults(len(data.years)):
            document.add(("projections",), *found)
    return cleaned


def _unused_files(folder: Path, used: set[str]) -> list[Problem]:
    used = {os.path.normpath(folder / name) for name in used}
    remedy = "If it should be, name it in a stock's data, or rename it to match a glob there."
    return [
        Problem(
            path.relative_to(folder).as_posix(), "No stock uses this file.", remedy, warning=True
        )
        for path in sorted((folder / "data/raw").rglob("*"))
        if path.is_file()
        and not is_litter(path)
        and not path.name.lower().startswith(_NOT_DATA)
        and os.path.normpath(path) not in used
    ]


def check_study(folder: Path) -> Findings:
    try:
        settings, stocks, problems = read_config(folder)
    except InputError as error:
        return Findings(error.problems)
    accounts, used, notes, catches, indices = {}, set(), [], {}, {}
    unions = {name: s.settings.union_of for name, s in stocks.items() if s.settings.union_of}
    at_age = {member for name in unions if stocks[name].reads_ages for member in unions[name]}
    sound: dict[str, dict[str, pd.DataFrame]] = {}
    simulated = []
    for name, stock in sorted(stocks.items(), key=lambda item: item[0] in unions):
        data, document = stock.settings.data, stock.document
        used |= set(data.files(folder))
        members = {m: sound[m] for m in unions.get(name, ()) if m in sound and m not in unions}
        for fault in shared_catches({m: tables["catch"] for m, tables in members.items()}):
            document.add(
                ("union_of",), fault, "Give each its own rows, with 'select:' or 'zones:'."
            )
        if name in unions and (len(members) < len(unions[name]) or errors(document.problems)):
            problems += document.problems  # anything more would echo its members' faults
            continue
        last_year = settings.last_year if settings else None
        cleaned = check_stock(stock, last_year, folder, members, name in at_age)
        problems += [*document.problems, *map(document.with_line, cleaned.problems)]
        accounts[name] = {
            str(fate): int(rows)
            for fate, rows in cleaned.account.groupby("fate")["rows"].sum().items()
        }
        notes += cleaned.notes
        simulated += [name] if cleaned.account["simulated"].any() else []
        if not errors(cleaned.problems):
            catches[name], indices[name] = cleaned.tables["catch"], cleaned.tables["index"]
            sound[name] = cleaned.tables
    for ledger in compare_stocks(catches, indices, unions).values():
        problems, notes = problems + ledger.warnings(), notes + ledger.notes()
    economics, faults = read_bioeconomics(folder, {n: s.settings.data for n, s in stocks.items()})
    problems += faults + (check_bioeconomics(economics, folder) if economics else [])
    used |= set(economics.tables.files(folder) if economics else ())
    problems += _unused_files(folder, used) + prose_problems(folder, stocks)
    if settings and isinstance(settings.quarto, str) and not settings.quarto_program(folder):
        fault = f"There is no program '{settings.quarto}'."
        problems.append(Problem(CONFIG, fault, "Correct the path, or remove it.", key="quarto"))
    problems = sorted(dict.fromkeys(problems), key=lambda p: (p.warning, p.file, p.row or 0))
    return Findings(problems, list(dict.fromkeys(notes)), accounts, simulated)
