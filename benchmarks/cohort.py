"""CPU seconds of a cohort analysis of 15 simulated years in half-centimetre classes."""

import time

import numpy as np
import pandas as pd
from headline import headline

from allache.data.stock import StockData
from allache.models.cohort.estimate import fit
from allache.models.cohort.settings import CohortSettings


def main() -> None:
    rng, years, edges = np.random.default_rng(0), np.arange(2007, 2022), np.arange(8, 29, 0.5)
    shape = np.exp(-(((edges - 20) / 3) ** 2) / 2)
    lengths = pd.concat(
        pd.DataFrame({"year": year, "length_cm": edges, "number": rng.poisson(1000 * shape)})
        for year in years
    )
    catch = pd.DataFrame({"year": years, "catch_t": 500_000})
    data = StockData.from_tables(catch, lengths=lengths.assign(width_cm=0.5))
    settings = CohortSettings(linf_cm=30, growth_k=0.5, natural_mortality=0.6, lw_a=0.0085, lw_b=3)
    start = time.process_time()
    fit(data, settings, rng)
    headline(f"{len(years)} years with intervals", time.process_time() - start, "CPU s")


if __name__ == "__main__":
    main()
