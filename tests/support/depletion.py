"""CatDyn's reference cases, and small fisheries whose truth is known."""

import json
from typing import NamedTuple

import numpy as np
import pandas as pd
from support.shared import shared

from allache.data.stock import StockData
from allache.models.depletion import GeneralizedDepletion
from allache.models.depletion.settings import DepletionSettings
from allache.simulation.lobster import FIRST_SAMPLED, simulate

CASES = [
    *(f"lobster-sim-{name}" for name in ("normal", "lognormal", "apnormal", "aplnormal")),
    *(f"lolgahi-{count}pulse-{name}" for count in range(3) for name in ("normal", "aplnormal")),
]
OCTOBERS = [f"{year}-10" for year in range(2015, 2020)]


class Case(NamedTuple):
    data: StockData  # in individuals, as a user would give it
    pulses: list[str]
    about: dict
    expected: pd.DataFrame


def case_table(case, name, **options):
    return pd.read_csv(shared("reference/depletion", case, f"{name}.csv"), **options)


def case_json(case, name):
    return json.loads(shared("reference/depletion", case, f"{name}.json").read_text())


def reference_case(case):
    about, rows = case_json(case, "settings"), case_table(case, "input")
    daily = about["time_step"] == "day"
    first, step = ("1990-01-31", "D") if daily else ("2015-01-01", "MS")
    dates = pd.date_range(first, periods=len(rows), freq=step)
    table = pd.DataFrame(
        {
            "year": dates.year,
            "month": dates.month,
            "date": dates if daily else pd.NaT,
            "effort": rows["effort"],
            "catch_number": rows["catch_numbers"] * about["numbers_unit"],
            "mean_weight_g": 1000 * rows["mean_weight_kg"],
        }
    )
    labels = dates.strftime("%Y-%m-%d" if daily else "%Y-%m")
    pulses = [labels[step - 1] for step in about["pulse_entry_steps"]]
    expected = case_table(case, "expected", index_col="quantity")
    return Case(StockData.from_tables(catch_effort=table), pulses, about, expected)


def in_case_unit(log_likelihood, case):
    """A log-likelihood of catches in individuals, as it is in the case's unit of numbers."""
    table = case.data.catch_effort
    count = {
        "normal": len(table),
        "apnormal": len(table) - 2,
        "lognormal": (table["catch_number"] > 0).sum(),
        "aplnormal": 0,
    }[case.about["likelihood"]]
    return log_likelihood + count * np.log(case.about["numbers_unit"])


def lobsters(**seed):
    """The simulated stock's data, and its true months."""
    months = simulate(**seed).months
    sampled = months[months["year"] >= FIRST_SAMPLED].reset_index(drop=True)
    return StockData.from_tables(months, catch_effort=sampled), sampled


def fishery(dates, pulses, M, noise=0.0, seed=0, monthly=False):
    """A million animals of 500 g, stepped forward one period at a time, with their abundance."""
    rng, number, rows = np.random.default_rng(seed), 1e6, []
    for step, date in enumerate(dates):
        number = number * np.exp(-M) + pulses.get(step, 0)
        effort = float(rng.integers(20, 100))
        catch = 5e-4 * effort**0.9 * number**1.1 * np.exp(-M / 2 + noise * rng.normal()) / 2
        when = pd.NaT if monthly else date
        rows.append((date.year, date.month, when, effort, catch / 2000, 500.0, number))
        number -= catch * np.exp(M / 2)
    columns = ["year", "month", "date", "effort", "catch_t", "mean_weight_g", "abundance"]
    return pd.DataFrame(rows, columns=columns)


def fitted(data, **settings):
    if isinstance(data, pd.DataFrame):
        data = StockData.from_tables(catch_effort=data)
    method, settings = GeneralizedDepletion(), DepletionSettings(**settings)
    assert all(conflict.warning for conflict in method.conflicts(data, settings))
    return method.fit(data, settings, np.random.default_rng(1))


def rows_of(fit, quantity, by_step=None):
    rows = fit.estimates().query("quantity == @quantity")
    return rows if by_step is None else rows[(rows["period"] != "") == by_step]


def checks_of(fit):
    return {(check.check, check.subject): check for check in fit.checks}
