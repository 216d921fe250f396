"""Whether a rerun gave the recorded numbers."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from allache.audit.noise import REAL, Sampling, noise
from allache.audit.record import Record
from allache.audit.shifts import shifts
from allache.models.links import LIFE_HISTORY

# Thousands of numbers are compared, so one must be further out than a single test would ask.
_ERRORS = 5
_SAMPLED = ("estimates.csv", "retrospective.csv", "projections.csv", "status.csv")
# These follow from a sampled number's side of a limit, or from the path that the sampler took.
_UNSTABLE = ("quadrant", "capped", "warnings", "failed_checks")
_LIFE_HISTORY = Sampling(draws=200, optimised=False)  # its smallest bootstrap


@dataclass
class Agreement:
    """`differences` has a line for each table that disagrees. `passed_over` have no known error."""

    numbers: int = 0
    tables: int = 0
    differences: list[str] = field(default_factory=list)
    passed_over: list[str] = field(default_factory=list)


def _errors(table: pd.DataFrame, column: str, sampling: Sampling | None) -> np.ndarray | float:
    if sampling is None:
        return 0
    values = table[column].to_numpy(float)
    if column.startswith("p_"):
        return sampling.of_probability(values)
    stem = column.removesuffix("lower").removesuffix("upper")
    is_limit = stem != column
    stem = stem if is_limit else "" if column == "estimate" else f"{column}_"
    if f"{stem}lower" not in table or f"{stem}upper" not in table:
        return 0
    limits = (table[stem + end].to_numpy(float) for end in ("lower", "upper"))
    return (sampling.of_limit if is_limit else sampling.of_estimate)(values, *limits)


def _misses(
    old: pd.DataFrame, new: pd.DataFrame, exact: bool, samplings: list[Sampling | None]
) -> Iterator[tuple[int, str]]:
    for column in old.columns if exact else old.columns.difference(list(_UNSTABLE), sort=False):
        a, b = old[column], new[column]
        same = (a.astype(str) == b.astype(str)).to_numpy() | (a.isna() & b.isna()).to_numpy()
        if not exact and {a.dtype.kind, b.dtype.kind} <= {"f", "i"} and column != "year":
            x, y = a.to_numpy(float), b.to_numpy(float)
            errors = [_errors(t, column, s) for t, s in zip((old, new), samplings, strict=True)]
            limit = noise(x, y, errors[0], errors[1], _ERRORS) if samplings[0] else 1e-9 * abs(x)
            same = same | (abs(x - y) <= limit)
            if "quantity" in old:  # F/FSY has a pole at B = K, and so no Monte Carlo error
                same = same | ((old["quantity"] == "f_over_fsy").to_numpy() & bool(samplings[0]))
        yield from ((int(row), column) for row in np.flatnonzero(~same))


def _advice_misses(recorded: Record, rerun: Record) -> Iterator[str]:
    for row in shifts(recorded, rerun).query("quantity == 'advised_catch'").to_dict("records"):
        if not abs(row["new"] - row["old"]) <= row["noise"] * _ERRORS / REAL:
            yield f"{row['stock']}'s advised catch: {row['old']} recorded, {row['new']} now"


def _sampling(record: Record, name: str) -> Sampling | None:
    _, stock, model, *_ = [*name.split("/"), "", ""]
    if not name.endswith(_SAMPLED) or stock not in record.manifest.stocks:
        return None
    fitted = record.manifest.stocks[stock].models.get(model)
    return fitted.sampling if fitted else _LIFE_HISTORY if model == LIFE_HISTORY else None


def agreement(recorded: Record, rerun: Record, exact: bool) -> Agreement:
    """Of every table if `exact`; otherwise of the clean tables and those that have intervals."""
    found = Agreement()
    for name in (name for name in rerun.manifest.results if name.endswith(".csv")):
        samplings = [_sampling(recorded, name), _sampling(rerun, name)]
        if not (exact or samplings[1] or "/clean/" in name):
            found.passed_over.append(name)
            continue
        old, new = (run.table(name[len("results/") : -len(".csv")]) for run in (recorded, rerun))
        if old is None or new is None:
            if name not in recorded.manifest.withheld:
                found.differences.append(f"{name}: only the rerun made it")
            continue
        found.tables += 1
        found.numbers += int(new.select_dtypes("number").count().sum())
        if recorded.manifest.results[name] == rerun.manifest.results[name]:
            continue
        if old.shape != new.shape or list(old.columns) != list(new.columns):
            found.differences.append(f"{name}: the rerun has other rows or columns")
        elif misses := sorted(_misses(old, new, exact, samplings)):
            row, column = misses[0]
            found.differences.append(
                f"{name}: {len(misses)} of its values, first in row {row + 2}, column {column}: "
                f"{old[column].iloc[row]} recorded, {new[column].iloc[row]} now"
            )
    found.differences += [] if exact else _advice_misses(recorded, rerun)
    return found
