"""Find the number among a study's results that a published value is compared with."""

import math
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

import pandas as pd

from allache.audit.claims import Claim
from allache.audit.noise import read_fit_record
from allache.audit.open_settings import setup_names
from allache.audit.register import BIOECONOMICS, Check, Run
from allache.audit.verdicts import INDICATIVE, UNAVAILABLE, Outcome, against_range, against_run
from allache.models.links import LIFE_HISTORY, POOLED
from allache.results.files import read_csv


@dataclass(frozen=True)
class Results:
    """`runs` are the stocks and models of today's config: a file may be left from an earlier one.

    `waiting` has the files that each published set-up lacks.
    """

    folder: Path
    runs: frozenset[tuple[str, str]]
    waiting: dict[str, list[str]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        object.__setattr__(self, "_read", cache(self._read))

    def _read(self, name: str) -> pd.DataFrame:
        return read_csv(self.folder / name)

    def outcome(self, claim: Claim, publication: str) -> Outcome:
        run, check = claim.run, claim.check
        assert run is not None
        assert check is not None
        if (run.stock, run.model) not in self.runs:
            missing = ", ".join(self.waiting.get(run.stock, []))
            return Outcome(UNAVAILABLE, reason="files" if missing else "no_run", missing=missing)
        if run.model == BIOECONOMICS:
            return self._prediction(claim, check)
        found = [
            self._of_fit(claim, run, check, self._table(run, check, setup))
            for setup in setup_names(publication, run)
        ]
        return against_range(claim, found) if len(found) > 1 else found[0]

    def _of_fit(self, claim: Claim, run: Run, check: Check, table: pd.DataFrame) -> Outcome:
        if table["simulated"].any():
            return Outcome(UNAVAILABLE, reason="simulated")
        rows = _rows(table, check, run)
        if (table if rows.empty else rows)["fit_status"].eq("failed").any():
            return Outcome(INDICATIVE, reason="fit_failed")
        value = (
            rows[check.statistic].iloc[0] if len(rows) == 1 and check.statistic in rows else None
        )
        if value is None or not math.isfinite(value):
            return Outcome(UNAVAILABLE, reason="ambiguous" if len(rows) > 1 else "no_estimate")
        error = self._error(run, check, rows.iloc[0])
        outcome = against_run(claim, check.times * value, check.times * error)
        doubtful = rows["fit_status"].iloc[0] == "warning"
        return replace(outcome, reason="fit_warning") if doubtful else outcome

    def _table(self, run: Run, check: Check, setup: str) -> pd.DataFrame:
        if run.last_year:
            refits = self._read(f"audit/{run.stock}/{run.model}.csv")
            return refits[
                (refits["last_year"] == run.last_year)
                & (refits["setup"].astype("str").fillna("") == setup)
            ]
        if run.model == LIFE_HISTORY and check.analysis:
            table = self._read(f"{run.stock}/{LIFE_HISTORY}/parameters.csv")
            return table[table["analysis"] == check.analysis].assign(period="")
        table = self._read(f"{run.stock}/{run.model}/estimates.csv")
        failed = table.empty and run.model != LIFE_HISTORY  # before it had any estimate
        return table.reindex([0]).assign(fit_status="failed", simulated=False) if failed else table

    def _error(self, run: Run, check: Check, row: pd.Series) -> float:
        if run.model == LIFE_HISTORY or run.last_year:
            return float(row.get("monte_carlo_error", 0)) * (check.statistic == "estimate")
        sampling, _ = read_fit_record(self.folder / run.stock / run.model / "posterior.nc")
        error = sampling.of_estimate if check.statistic == "estimate" else sampling.of_limit
        return float(error(row[check.statistic], row["lower"], row["upper"]))

    def _prediction(self, claim: Claim, check: Check) -> Outcome:
        """A model that rests on assumed parameters neither confirms nor refutes a paper."""
        table = self._read(f"{BIOECONOMICS}/predictions.csv")
        rows = table[(table["name"] == check.quantity) & table["value"].notna()]
        if rows.empty:
            return Outcome(UNAVAILABLE, reason="no_estimate")
        if (rows["role"] != "prediction").any():
            return Outcome(UNAVAILABLE, reason="calibration_target")
        return Outcome(INDICATIVE, check.times * float(rows["value"].iloc[0]))


def _rows(table: pd.DataFrame, check: Check, run: Run) -> pd.DataFrame:
    rows = table[(table["quantity"] == check.quantity) & (table["period"] == check.period)]
    rows = rows[rows["series"].isin([check.series] if check.series else ["", POOLED])]
    if check.year:
        return rows[rows["year"] == int(check.year)]
    if rows["year"].isna().any():
        return rows[rows["year"].isna()]
    return rows[rows["year"] == run.last_year] if run.last_year else rows
