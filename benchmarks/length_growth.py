"""CPU seconds of growth from lengths; with `coverage`, how often it recovers simulated truth."""

import sys
import time
from contextlib import suppress
from pathlib import Path

import numpy as np
import pandas as pd
from headline import headline

from allache.biology.elefan import elefan
from allache.biology.estimable import NotEstimableError
from allache.biology.modal_growth import decompose, growth_from_modes, modes_table

sys.path.append(str(Path(__file__).parents[1] / "tests"))
from support.length_samples import length_samples

STOCKS = [
    {"linf": 20, "k": 1.5, "z": 3, "cv": 0.08, "width": 0.5},
    {"linf": 24, "k": 0.9, "z": 1.6, "cv": 0.05, "width": 0.5},
    {"linf": 36, "k": 0.5, "z": 0.9, "cv": 0.05, "width": 1},
    {"linf": 36, "k": 0.42, "z": 0.9, "cv": 0.07, "width": 1},
    {"linf": 80, "k": 0.2, "z": 0.5, "cv": 0.05, "width": 2},
]


def dates(years: int, a_year: int) -> np.ndarray:
    return 2010 + (np.arange(years * a_year) + 0.5) / a_year


def speed() -> None:
    rng = np.random.default_rng(0)
    lengths = length_samples(rng, dates(8, 12), fish=420)
    start = time.process_time()
    fit = elefan(lengths, rng, bootstrap=200)
    seconds = time.process_time() - start
    headline(f"ELEFAN, {fit.n:,.0f} fish, 200 replicates", seconds, "CPU s", at_most=30)
    lengths = length_samples(rng, dates(8, 4), fish=1250)
    start = time.process_time()
    growth_from_modes(modes_table(decompose(lengths)))
    headline("modes and growth, 40,000 fish in 32 quarters", time.process_time() - start, "CPU s")


def coverage(repeats: int = 20) -> None:
    for stock in STOCKS:
        modal, traced = [], []
        for rng in np.random.default_rng(0).spawn(repeats):
            with suppress(NotEstimableError):
                lengths = length_samples(rng, dates(5, 4), fish=1000, **stock)
                modal.append(growth_from_modes(modes_table(decompose(lengths))).estimates)
            with suppress(NotEstimableError):
                traced.append(elefan(length_samples(rng, dates(2, 12), **stock), rng).estimates)
        for method, fits in {"modes": modal, "ELEFAN": traced}.items():
            print(stock, method, f"{len(fits)} of {repeats} estimable")
            for name, truth in (("linf", stock["linf"]), ("growth_k", stock["k"])) if fits else ():
                rows = pd.concat(fits).loc[[name]]
                held = ((rows["lower"] <= truth) & (truth <= rows["upper"])).sum()
                print(f"  {name}: median {rows['estimate'].median():.3g}, {held} hold the truth")


if __name__ == "__main__":
    coverage() if "coverage" in sys.argv else speed()
