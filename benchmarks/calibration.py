"""Do JABBA's 95 % intervals hold the truth 95 % of the time, where they must?

If the truth is drawn from the very prior that the fit uses, an exact sampler's intervals cover as
they say, and the truth's rank among the draws is uniform (Talts et al. 2018). The stocks here bear
Zone C's catches and are surveyed in its years. They are simulated from the model's equations, with
none of the fit's code.
"""

import argparse
import sys
import time
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd
from headline import headline
from scipy import stats

from allache.data.stock import StockData
from allache.models.jabba import Jabba
from allache.models.jabba.settings import JabbaSettings

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from support.stocks import sardine

# Medians and log standard deviations.
PRIORS = {"r": (0.95, 0.23), "K": (5e6, 0.4), "psi": (0.6, 0.3), "q": (1.0, 0.3)}
PROCESS_SHAPE, PROCESS_SCALE, SIGMA_MAX = 4, 0.1, 0.5
DEPLETION_BOUNDS, OBSERVATION_ERROR = (0.02, 1.3), 0.2


def settings_for(series: str) -> JabbaSettings:
    priors = {name: {"median": median, "log_sd": sd} for name, (median, sd) in PRIORS.items()}
    process = {"inverse_gamma": (PROCESS_SHAPE, PROCESS_SCALE)}
    return JabbaSettings(
        priors=priors | {"q": {series: priors["q"]}, "process_variance": process},
        observation_error=OBSERVATION_ERROR,
        estimate_observation_error=False,  # the prior on tau is anything but informative
        catch_error=0,
        bounds={"b_over_b0": DEPLETION_BOUNDS, "sigma_proc": SIGMA_MAX},
    )


def draw_stock(catch: np.ndarray, rng: np.random.Generator) -> tuple[dict[str, float], np.ndarray]:
    """Parameters and biomass from the prior. The soft bounds give the chance of keeping them."""
    while True:
        r, K, psi, q = (rng.lognormal(np.log(median), sd) for median, sd in PRIORS.values())
        sigma = rng.gamma(PROCESS_SHAPE, 1 / PROCESS_SCALE) ** -0.5
        expected, path = psi, np.empty(len(catch))
        for t, removed in enumerate(catch / K):
            path[t] = now = expected * rng.lognormal(0, sigma)
            expected = max(now + r * now * (1 - now) - removed, 0.001)
        beyond = np.log([*(path / np.clip(path, *DEPLETION_BOUNDS)), max(sigma / SIGMA_MAX, 1)])
        if rng.random() < np.exp(-500 * np.sum(beyond**2)):
            break
    truth = {"K": K, "r": r, "psi": psi, "q": q, "sigma_proc": sigma, "msy": r * K / 4}
    f = catch[-1] / (K * path[-1])
    last = {"biomass": K * path[-1], "b_over_bmsy": 2 * path[-1], "f_over_fmsy": 2 * f / r}
    return truth | last, K * path


def replicate(real: StockData, number: int) -> dict[str, float]:
    """The share of the draws below the truth, by quantity."""
    rng = np.random.default_rng(number)
    truth, biomass = draw_stock(real.catch.to_numpy(), rng)
    surveyed = truth["q"] * biomass[real.index["year"] - real.years[0]]
    index = real.index.assign(value=rng.lognormal(np.log(surveyed), OBSERVATION_ERROR), se=np.nan)
    start = time.process_time()
    fit = Jabba().fit(replace(real, index=index, simulated=True), settings_for(*real.series), rng)
    last = fit.draws.isel(year=-1)
    ranks = {name: float((last[name] < value).mean()) for name, value in truth.items()}
    return ranks | {"failed": fit.status == "failed", "cpu_s": time.process_time() - start}


def summary(ranks: pd.DataFrame) -> pd.DataFrame:
    return pd.DataFrame(
        {
            "in_95_%": 100 * (abs(ranks - 0.5) <= 0.475).mean(),
            "below_%": 100 * (ranks < 0.025).mean(),
            "above_%": 100 * (ranks > 0.975).mean(),
            "in_50_%": 100 * (abs(ranks - 0.5) <= 0.25).mean(),
            "p_uniform": ranks.apply(lambda column: stats.kstest(column, "uniform").pvalue),
        }
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--replicates", type=int, default=200)
    parser.add_argument("--first", type=int, default=0, help="the first replicate's number")
    parser.add_argument("--ranks", type=Path, help="a CSV file for each replicate's ranks")
    options = parser.parse_args()
    Jabba().compile()
    real, rows = sardine("sardine_c"), {}
    for number in range(options.first, options.first + options.replicates):
        rows[number] = replicate(real, number)
        if options.ranks:
            table = pd.DataFrame.from_dict(rows, orient="index").assign(simulated=True)
            table.to_csv(options.ranks, index_label="replicate")
    runs = pd.DataFrame.from_dict(rows, orient="index")
    # Failed fits stay in: leaving them out could hide just the stocks that the sampler gets wrong.
    table = summary(runs.drop(columns=["failed", "cpu_s"]))
    print(table.round(2).to_string())
    print(
        f"{len(runs)} simulated stocks, {runs['failed'].sum()} failed fits (all counted), "
        f"{runs['cpu_s'].sum():.0f} CPU s."
    )
    headline("lowest coverage of the 95 % intervals", table["in_95_%"].min(), "%", at_least=92)
    headline("highest coverage", table["in_95_%"].max(), "%", at_most=98)


if __name__ == "__main__":
    main()
