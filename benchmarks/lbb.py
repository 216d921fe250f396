"""Effective samples per CPU second on LBB's reference cases, and agreement with LBB 33a.

Needs ALLACHE_SHARED. The time is that of a whole fit with the model compiled. Both programs are
credited with the ESS of their worst parameter and year, once for each year.
"""

import os
import sys
import time
from pathlib import Path

import arviz as az
import pandas as pd
from headline import headline

from allache.models.lbb import Lbb

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from support.lbb import CASES, beside, case_lengths, case_settings, fit_lbb, lbb_table
from support.shared import shared

SEEDS = range(3)
GAPS = {"length_gap_%": ("linf", "lc", "selection_mean"), "ratio_gap_%": ("f_over_m", "b_over_b0")}


def measure(case: str, seed: int) -> dict[str, object]:
    lengths, settings = case_lengths(case), case_settings(case)
    start = time.process_time()
    fit = fit_lbb(lengths, settings, seed)
    seconds = time.process_time() - start
    both = beside(fit, lbb_table(case, "expected")).set_index("quantity")
    gaps = 100 * abs(both["estimate"] / both["median"] - 1)
    return {
        "case": case,
        "cpu_s": seconds,
        "ess": az.ess(fit.draws).to_array().min().item(),
        **{label: gaps[gaps.index.isin(names)].max() for label, names in GAPS.items()},
    }


def main() -> None:
    if not os.environ.get("ALLACHE_SHARED"):
        print("LBB benchmark skipped: set ALLACHE_SHARED to the reference answers' folder.")
        return
    start = time.process_time()
    Lbb().compile()
    print(f"Compiling the model, or loading it: {time.process_time() - start:.1f} CPU s")
    runs = pd.DataFrame(measure(case, seed) for case in CASES for seed in SEEDS)
    table = runs.groupby("case").agg({"cpu_s": "mean", "ess": "mean", **dict.fromkeys(GAPS, "max")})
    timing = pd.read_csv(shared("reference/lbb/timing.csv"), index_col="case")
    theirs = timing[timing["chains"] == "long"]
    table["ess_per_s"] = table["ess"] * theirs["years"] / table["cpu_s"]
    table["lbb_cpu_s"] = theirs["cpu_seconds"]
    table["times_lbb"] = table["ess"] / table["cpu_s"] * theirs["cpu_seconds"] / theirs["min_ess"]
    print(table.round(2).to_string())
    headline("ESS a second, slowest case", table["times_lbb"].min(), "times LBB", at_least=20)


if __name__ == "__main__":
    main()
