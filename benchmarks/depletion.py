"""Generalized depletion: time and agreement beside CatDyn, and recovery of simulated stocks.

The comparison with CatDyn needs ALLACHE_SHARED. Times are CPU seconds, imports excluded.
"""

import os
import sys
import time
from pathlib import Path

import numpy as np
import pandas as pd
from headline import headline

from allache.models.depletion.outputs import chosen, table
from allache.simulation.lobster import NATURAL_MORTALITY

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from support.depletion import (
    CASES,
    OCTOBERS,
    checks_of,
    fitted,
    in_case_unit,
    lobsters,
    reference_case,
    rows_of,
)
from support.shared import shared

STOCKS = 40


def cases() -> None:
    """A whole fit: every start, the Hessian and all profiles."""
    rows = []
    for name in CASES:
        case, start = reference_case(name), time.process_time()
        fit = fitted(case.data, likelihood=case.about["likelihood"], pulses=case.pulses)
        seconds = time.process_time() - start
        reached = in_case_unit(checks_of(fit)["log_likelihood", ""].value, case)
        shortfall = case.expected.at["log_likelihood", "value"] - reached
        rows.append({"case": name, "cpu_s": seconds, "shortfall": shortfall, "status": fit.status})
    print(pd.DataFrame(rows).to_string(index=False, float_format="{:.2g}".format))
    theirs = pd.read_csv(shared("reference/depletion/timing.csv"))
    print("\nCatDyn on lobster-sim, from one given start and with no profiles:")
    columns = ["likelihood", "optimiser", "cpu_seconds", "shortfall_from_optimum"]
    print(theirs[columns].to_string(index=False))


def grid() -> None:
    """The paper's design: ten timings under the normal likelihood and its adjusted profile."""
    months = (2, 3, 4, 5, 6, 10, 11, 12)
    timings = [[f"{year}-{month}" for year in range(2015, 2020)] for month in months]
    timings += [[*OCTOBERS[:4], "2019-11"], ["2015-11", *OCTOBERS[1:]]]
    data, start = reference_case("lobster-sim-normal").data, time.process_time()
    variants = table(fitted(data, likelihood=["normal", "apnormal"], pulses=timings), "variants")
    seconds, outcomes = time.process_time() - start, variants["outcome"].value_counts().to_dict()
    print(f"\nOutcomes of the variants: {outcomes}")
    headline(f"{len(variants)} variants", seconds, "CPU s", at_most=15)


def recovery(**settings: object) -> None:
    rows = []
    for seed in range(STOCKS):
        data, truth = lobsters(seed=seed)
        fit = fitted(data.catch_effort, **settings)
        biomass, true = rows_of(fit, "biomass"), truth["biomass_t"].to_numpy()
        outside = (true < biomass["lower"]) | (true > biomass["upper"])
        rows.append(
            {
                "right timing": chosen(fit)["pulses"].split() == OCTOBERS,
                "failed": fit.status == "failed",
                "upper limit": biomass["upper"].notna().all(),
                "coverage": np.nan if fit.status == "failed" else 1 - outside.mean(),
                "ratio": np.median(biomass["estimate"] / true),
            }
        )
    found = pd.DataFrame(rows)
    quartiles = found.pop("ratio").quantile([0.25, 0.5, 0.75]).round(2).tolist()
    print(f"\n{STOCKS} simulated lobster stocks, {settings}: {found.mean().round(2).to_dict()}")
    print(f"Quartiles of estimated over true biomass: {quartiles}")


def main() -> None:
    if os.environ.get("ALLACHE_SHARED"):
        cases()
        grid()
    else:
        print(
            "Comparison with CatDyn skipped: set ALLACHE_SHARED to the reference answers' folder."
        )
    recovery(likelihood="normal")
    recovery(likelihood="lognormal")
    recovery(likelihood="lognormal", natural_mortality=NATURAL_MORTALITY)


if __name__ == "__main__":
    main()
