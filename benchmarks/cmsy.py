"""CPU seconds of a CMSY fit on the reference cases, and its agreement with CMSY 2019_5.

Needs ALLACHE_SHARED. Times and estimates are means over ten seeds, with the loop compiled.
"""

import os
import sys
import time
from pathlib import Path

import numpy as np
import pandas as pd
from headline import headline

from allache.models.cmsy import Cmsy

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from support.cmsy import CASES, NAMES, case_file, cmsy_case, mean_last, ten_fits
from support.shared import shared


def measure(case: str) -> dict[str, float]:
    data, settings = cmsy_case(case)
    start = time.process_time()
    fits = ten_fits(data, settings)
    seconds = (time.process_time() - start) / len(fits)
    ours = mean_last(fits)["estimate"]
    theirs = pd.read_csv(case_file(case, "expected.csv"), index_col=0)["estimate"]
    ratios = ("r", "K", "msy", "f_over_fmsy")
    gaps = {f"{name}_gap_%": 100 * (ours[name] / theirs[NAMES[name]] - 1) for name in ratios}
    return {"cpu_s": seconds, **gaps, "b_over_k_gap": ours["b_over_b0"] - theirs["B/k"]}


def main() -> None:
    if not os.environ.get("ALLACHE_SHARED"):
        print("CMSY benchmark skipped: set ALLACHE_SHARED to the reference answers' folder.")
        return
    Cmsy().fit(*cmsy_case(CASES[0]), np.random.default_rng(0))
    table = pd.DataFrame({case: measure(case) for case in CASES}).T
    timing = pd.read_csv(shared("reference/cmsy/timing.csv"))
    theirs = timing.pivot(index="case", columns="loop", values="cpu_seconds").add_suffix("_cpu_s")
    print(theirs.join(table).round(3).to_string())
    headline("Zone C sardine", table.at["sardine_c", "cpu_s"], "CPU s", at_most=1)
    gap = table[["r_gap_%", "K_gap_%", "msy_gap_%"]].abs().max(axis=None)
    headline("largest gap in r, K and MSY", gap, "%", at_most=5)


if __name__ == "__main__":
    main()
