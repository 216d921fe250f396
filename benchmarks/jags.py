"""Allache's JABBA beside the same model in JAGS, in one run and in CPU seconds.

Needs ALLACHE_SHARED and the program `jags`. JAGS runs at JABBA's default length, without R and with
no nodes that only serve JABBA's diagnostics, so it is quicker here than under JABBA.
"""

import argparse
import json
import os
import shutil
import sys
import time
from collections.abc import Mapping
from pathlib import Path
from typing import Any
from unittest.mock import patch

import arviz as az
import numpy as np
import pandas as pd
from headline import headline
from jags_runs import run_jags, timed

from allache.diagnostics.retrospective import retrospective
from allache.models.jabba import Jabba, posterior

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from support.shared import JABBA_CASES, JABBA_NAMES, jabba_case, jabba_table

PEELS = 5
PEELED_CASES = ("swordfish_schaefer", "bigeye_fox", "sardine_c_2021")
MOST_ERRORS = 4  # how far a median may lie from the reference, in combined Monte Carlo errors


def least_ess(draws: Mapping[str, np.ndarray]) -> float:
    return min(float(az.ess(draws[name])) for name in ("K", "r", "b_over_bmsy", "f_over_fmsy"))


def gaps(case: str, draws: Mapping[str, np.ndarray]) -> dict[str, float]:
    """The largest gap between these medians and JABBA's own."""
    theirs = jabba_table(case, "expected").set_index("quantity").loc[list(JABBA_NAMES.values())]
    gap = abs([np.median(draws[name]) for name in JABBA_NAMES] - theirs["median"])
    errors = [float(az.mcse(draws[name], method="quantile", prob=0.5)) for name in JABBA_NAMES]
    return {
        "gap_%": 100 * (gap / theirs["median"]).max(),
        "gap_errors": (gap / np.hypot(errors, theirs["mcse_median"])).max(),
    }


def fit_ours(case: str) -> dict[str, Any]:
    """In a process of its own: the fit, and then its peels."""
    (data, settings), rng, clock = jabba_case(case), np.random.default_rng(0), []
    Jabba().compile()
    start_up, sample = time.process_time(), posterior.sample

    def clocked(*arguments: Any) -> Any:
        start = time.process_time()
        result = sample(*arguments)
        clock.append(time.process_time() - start)
        return result

    with patch.object(posterior, "sample", clocked):
        fit = Jabba().fit(data, settings, rng)
    statuses = {fit.status}
    if case in PEELED_CASES:
        settings = settings.model_copy(update={"retrospective": PEELS})
        statuses |= set(retrospective(Jabba(), data, settings, fit, rng).estimates["fit_status"])
    ess = least_ess({name: fit.draws.isel(year=-1)[name].data for name in JABBA_NAMES})
    return {"passed": statuses == {"ok"}, "start_up_s": start_up, "ours_s": clock[0], "ess": ess}


def measure(case: str) -> dict[str, Any]:
    output, whole = timed([sys.executable, __file__, "--ours", case])
    draws, seconds = run_jags(*jabba_case(case), seed=0)
    theirs = {"jags_s": seconds, "jags_ess": least_ess(draws), **gaps(case, draws)}
    return json.loads(output.splitlines()[-1]) | theirs | {"ours_whole_s": whole}


def print_sampling(table: pd.DataFrame) -> None:
    ratio = table["ess"] / table["ours_s"] / (table["jags_ess"] / table["jags_s"])
    columns = [
        "passed",
        "ours_whole_s",
        "ours_s",
        "ess",
        "jags_s",
        "jags_ess",
        "gap_%",
        "gap_errors",
    ]
    print(table[columns].assign(times_jags=ratio).round(1).to_string())
    mean = np.exp(np.log(ratio).mean())
    headline(f"ESS a second, {len(table)} cases", mean, "times JAGS", at_least=200)


def print_peels(case: str, row: pd.Series, peels: int) -> None:
    data, settings = jabba_case(case)
    jags = row["jags_s"] + sum(run_jags(data.peel(j), settings, j)[1] for j in range(1, peels + 1))
    ratio = jags / row["ours_whole_s"]
    print(
        f"{case}: our fit and {PEELS} peels {row['ours_whole_s']:.1f} s "
        f"({row['start_up_s']:.1f} s of it start-up), {peels + 1} of the {PEELS + 1} JAGS runs "
        f"{jags:.0f} s"
    )
    what = f"{case} and its peels" + ", extrapolated" * (peels < PEELS)
    target = None if case.startswith("sardine") else 10
    headline(what, ratio * (PEELS + 1) / (peels + 1), "times JAGS", at_least=target)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cases", nargs="+", choices=JABBA_CASES, default=JABBA_CASES)
    parser.add_argument("--jags-peels", type=int, choices=range(PEELS + 1), default=PEELS)
    parser.add_argument("--ours", choices=JABBA_CASES, help=argparse.SUPPRESS)
    options = parser.parse_args()
    if not os.environ.get("ALLACHE_SHARED"):
        print("JAGS benchmark skipped: set ALLACHE_SHARED to the reference answers' folder.")
    elif not shutil.which("jags"):
        print("JAGS benchmark skipped: there is no program 'jags' (on Debian, the package jags).")
    elif options.ours:
        print(json.dumps(fit_ours(options.ours)))
    else:
        data, settings = jabba_case(JABBA_CASES[0])
        brief = settings.sampler.model_copy(update={"max_draws": 400})
        # A short fit fills every compile cache.
        Jabba().fit(data, settings.model_copy(update={"sampler": brief}), np.random.default_rng(0))
        table = pd.DataFrame([measure(case) for case in options.cases], options.cases)
        print_sampling(table)
        for case in (case for case in PEELED_CASES if case in options.cases):
            print_peels(case, table.loc[case], options.jags_peels)
        if not table["passed"].all() or not (table["gap_errors"] < MOST_ERRORS).all():
            sys.exit("A fit failed, or JAGS missed the reference medians: ignore these ratios.")


if __name__ == "__main__":
    main()
