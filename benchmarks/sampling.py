"""Effective samples per CPU second on JABBA's reference cases, and agreement with JABBA.

Needs ALLACHE_SHARED. The time is that of a whole fit with the model compiled: warm-up, every
round of sampling, the convergence checks and the derived quantities.
"""

import os
import sys
import time
from pathlib import Path

import arviz as az
import numpy as np
import pandas as pd
from headline import headline

from allache.models.jabba import Jabba

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from support.shared import JABBA_CASES, JABBA_NAMES, jabba_case, jabba_table, shared

SEEDS = range(3)


def measure(case: str, seed: int) -> dict[str, object]:
    data, settings = jabba_case(case)
    start = time.process_time()
    fit = Jabba().fit(data, settings, np.random.default_rng(seed))
    seconds = time.process_time() - start
    last, theirs = fit.draws.isel(year=-1), jabba_table(case, "expected").set_index("quantity")
    ess = min(az.ess(last[name].data) for name in ("K", "r", "b_over_bmsy", "f_over_fmsy"))
    gaps = np.array(
        [
            np.quantile(last[ours], [0.025, 0.5, 0.975]) / theirs.loc[name].to_numpy()[:3] - 1
            for ours, name in JABBA_NAMES.items()
        ]
    )
    return {
        "case": case,
        "passed": fit.status == "ok",
        "cpu_s": seconds,
        "ess": ess,
        "median_gap_%": 100 * abs(gaps[:, 1]).max(),
        "limit_gap_%": 100 * abs(gaps[:, ::2]).max(),
    }


def main() -> None:
    if not os.environ.get("ALLACHE_SHARED"):
        print("Sampling benchmark skipped: set ALLACHE_SHARED to the reference answers' folder.")
        return
    Jabba().compile()
    runs = pd.DataFrame(measure(case, seed) for case in JABBA_CASES for seed in SEEDS)
    worst = dict.fromkeys(("median_gap_%", "limit_gap_%"), "max")
    table = runs.groupby("case").agg({"passed": "all", "cpu_s": "mean", "ess": "mean", **worst})
    baseline = pd.read_csv(shared("reference/jabba/timing.csv"), index_col="case")
    table["ess_per_s"] = table["ess"] / table["cpu_s"]
    table["times_jabba"] = table["ess_per_s"] / baseline["ess_per_cpu_second"]
    print(table.round(1).to_string())
    mean = np.exp(np.log(table["times_jabba"]).mean())
    headline("ESS a second, geometric mean", mean, "times JABBA", at_least=100)
    headline("on Zone C", table.at["sardine_c_2021", "times_jabba"], "times JABBA", at_least=15)


if __name__ == "__main__":
    main()
