"""The set-ups of Braham et al. and Meissa et al., fitted by `allache audit` to simulated files.

The files have the years, gaps and closed seasons that the papers describe. They are not marked as
simulated, or the audit would give no number.
"""

import shutil

import numpy as np
import pandas as pd
import pytest
from support import lbb
from support.stocks import ROOT
from support.studies import allache, write

from allache.results.files import read_csv

SURVEYS = [*range(1995, 2007), 2015, 2017, 2019]
# K, r, the harvest rates of 1995, 2009, 2018 and 2021, the survey's error, and the years measured.
SARDINELLAS = {
    "round": (7.8e6, 0.12, [0.03, 0.1, 0.38, 0.15], 0.18, range(2016, 2022)),
    "flat": (2.5e6, 0.18, [0.04, 0.08, 0.3, 0.6], 0.55, range(2017, 2022)),
}
F_OVER_M = {"round": 1.5, "flat": 2.2, "lobster": 4.4}
RECRUITS = {2015: 481e3, 2016: 254e3, 2017: 1382e3, 2018: 1126e3, 2019: 897e3}
DAYS_A_MONTH = {2015: 450, 2016: 330, 2017: 380, 2018: 220, 2019: 130}
EARLY_CATCHES = [12, 20, 9, 15, 4, 0, 2, 35, 210]


def lengths(years, linf, lc, f_over_m, unit=1.0):
    table = lbb.simulate([1.5 * f_over_m] * len(years), linf, lc=lc, fish=5000)
    return pd.DataFrame(
        {
            "year": table["year"] - 2001 + years[0],
            "length_cm": table["length_cm"] * unit,
            "number": table["number"],
        }
    )


def sardinella(name, rng):
    K, r, rates, error, measured = SARDINELLAS[name]
    years, biomass = np.arange(1995, 2022), [0.9 * K]
    rates = np.interp(years, [1995, 2009, 2018, 2021], rates)
    for rate in rates[:-1]:
        biomass.append(biomass[-1] * (1 + r * (1 - biomass[-1] / K) - rate))
    biomass = pd.Series(biomass, years)
    surveyed = 0.4 * biomass[SURVEYS] * rng.lognormal(0, error, len(SURVEYS))
    return biomass[2021] / K, {
        "catch": pd.DataFrame({"year": years, "catch_t": (rates * biomass).round()}),
        "index": pd.DataFrame({"year": SURVEYS, "series": "nansen", "value": surveyed.round()}),
        "lengths": lengths(measured, 38, 24, F_OVER_M[name]),
    }


def lobster(rng):
    """Table 2's stock, by CatDyn's equations. From 2016 nothing is caught or weighed after June."""
    number, survival, rows = 3312e3, np.exp(-0.0269), []
    for year, days in DAYS_A_MONTH.items():
        for month in range(1, 13):
            number += RECRUITS[year] * survival * (month == 9)
            effort = round(days * rng.lognormal(0, 0.35)) * (year == 2015 or month < 7)
            caught = 1.2e-6 * effort**0.5615 * number**1.438 * rng.lognormal(0, 0.05)
            weight = round(rng.normal(800, 40)) if effort else np.nan
            rows.append(
                (year, month, effort, round(caught * weight / 1e6, 2) if effort else 0, weight)
            )
            number = number * survival - caught * np.sqrt(survival)
    months = pd.DataFrame(rows, columns=["year", "month", "effort", "catch_t", "mean_weight_g"])
    catches = [*EARLY_CATCHES, *months.groupby("year")["catch_t"].sum().round(2)]
    return {
        "catch": pd.DataFrame({"year": range(2006, 2020), "catch_t": catches}),
        "catch_effort": months,
        "lengths": lengths(range(2015, 2020), 44, 21, F_OVER_M["lobster"], unit=0.5),
    }


def add_files(folder):
    """Returns the sardinellas' true B/K of 2021."""
    rng, truth = np.random.default_rng(0), {}
    files = {"meissa_2021": lobster(rng)}
    for name in SARDINELLAS:
        truth[name], files[f"braham_2024/{name}"] = sardinella(name, rng)
    for place, tables in files.items():
        for kind, table in tables.items():
            write(folder / f"data/raw/{place}/{kind}.csv", table.to_csv(index=False))
    write(folder / "config/config.yaml", "format: 1\nlast_year: 2025\nseed: 2021\n")
    others = shutil.ignore_patterns("ba_*", "cecaf_*", "fao_*", "jurado_*")
    shutil.copytree(ROOT / "config/published", folder / "config/published", ignore=others)
    return truth


@pytest.fixture(scope="module")
def audited(tmp_path_factory):
    folder = tmp_path_factory.mktemp("auditor")
    truth = add_files(folder)
    done = allache("audit", "-d", folder, "--cores", 1)
    assert done.returncode == 0, done.stderr
    checks = read_csv(folder / "results/audit.csv").query("check == 'run'")
    return checks.set_index("value"), truth


def test_every_rerun_gives_a_number_unless_no_data_bear_on_it(audited):
    checks, _ = audited
    assert {text.split()[0] for text in checks["against"]} == {
        path.stem for path in (ROOT / "config/published/stocks").glob("*.yaml")
    }
    # No fishing follows the last recruitment.
    assert list(checks.index[checks["recomputed"].isna()]) == ["recruits.number[2019]"]


def test_the_reruns_find_what_was_simulated(audited):
    checks, truth = audited
    found = checks["recomputed"]
    for name, depletion in truth.items():
        assert found[f"last.lower[{name}]"] < depletion < found[f"last.upper[{name}]"]
        assert found[f"K.lower[{name}]"] < SARDINELLAS[name][0] < found[f"K.upper[{name}]"]
    responses = [f"catch_model.estimate[{name}_response]" for name in ("effort", "abundance")]
    assert set(checks.loc[responses, "verdict"]) == {"reproduced"}
