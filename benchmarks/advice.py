"""The tests behind the default harvest rule and the checklist, on simulated stocks with ages.

python benchmarks/advice.py [rules | fits | loop]
"""

import sys
import time
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd
from headline import headline

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))

from support.age_stocks import JABBA, Truth, meeting_of, simulated_stock, trace_of

from allache.advice.advise import outcome_of
from allache.advice.rules import HarvestRule
from allache.models.fit import Fit
from allache.models.model import Model
from allache.models.registry import METHODS
from allache.mse.performance import long_term_risk
from allache.mse.settings import ACCEPTED_RISK, MseSettings
from allache.mse.trial import full_batch, full_performance, quick_test

SETUPS = ["informed", "high", "informed", "medium", "informed", "default"]
CANDIDATES = [
    *({"name": name} for name in ("no_catch", "by_status", "blim_risk", "rebuild", "one_over_two")),
    *({"name": "hockey_stick", "fractile": share} for share in (0.35, 0.15, 0.05)),
    *({"name": "harvest_rate", "rate": rate} for rate in (0.1, 0.12, 0.15, 0.2)),
    *({"name": "precautionary", "rate": rate} for rate in (0.08, 0.1, 0.12, 0.15)),
]
# The default and the checklist were chosen on other stocks than these.
UNSEEN = range(1000, 1150)


def _name(given: dict[str, object]) -> str:
    return " ".join(map(str, given.values()))


def rules(seeds: range = UNSEEN[:60], replicates: int = 500) -> None:
    """The criterion: the highest long-term yield, with risk 3 at most 5 points above no catch's."""
    rows = []
    for seed in seeds:
        truth = simulated_stock(seed)
        for given in CANDIDATES:
            trace = trace_of(truth, HarvestRule(**given), replicates, seed)
            rows.append(
                (seed, _name(given), long_term_risk(trace), trace.catch_over_msy[-10:].mean())
            )
    table = pd.DataFrame(rows, columns=["stock", "rule", "risk3", "catch_over_msy"])
    table["excess"] = table["risk3"] - table.groupby("stock")["risk3"].transform("first")
    table["stocks_beyond"] = table["excess"] > ACCEPTED_RISK
    table = table.drop(columns="stock").groupby("rule", sort=False).mean()
    print(table.round(3).to_string())
    headline("default rule's added risk", 100 * table.at["precautionary 0.1", "excess"], "points")


def judge(cases: list[tuple[Truth, str, Fit]]) -> None:
    """One JABBA fit a stock: the checklist, the estimator's errors, and the next catch."""
    items, errors, catches = [], [], []
    for truth, setup, fit in cases:
        settings = METHODS["jabba"].settings.model_validate(JABBA[setup])
        meeting = meeting_of(truth.data, settings, fit)
        model = meeting.models[0]
        b, f = (model.status[name] for name in ("b_over_bmsy", "f_over_fmsy"))
        wrong = not (0.5 < b / truth.b_over_bmsy < 2 and 1 / 3 < f / truth.f_over_fmsy < 3)
        items += [(item.item, item.verdict, wrong) for item in model.items]
        items.append(("(all)", model.verdict, wrong))
        if model.verdict != "rejected":
            errors.append((truth.b_over_bmsy, b, float(fit.draws["msy"].median()) / truth.msy))
        for lag, (once, twice) in enumerate(truth.limits):
            own = meeting_of(truth.data, settings, fit, lag)
            for given in CANDIDATES[1:]:
                tonnes = outcome_of(HarvestRule(**given), own).tonnes
                catches.append((lag, _name(given), tonnes / once, tonnes > once, tonnes > twice))
    table = pd.DataFrame(items, columns=["item", "verdict", "wrong"])
    print(table.groupby(["item", "verdict"])["wrong"].agg(["size", "mean"]).round(2), end="\n\n")
    true, found, msy = np.log(errors).T
    slope, level = np.polyfit(true, found, 1)
    print(f"ln B/Bmsy: level {level:.2f}, slope {slope:.2f}, sd {(found - slope * true).std():.2f}")
    print(f"ln MSY: bias {msy.mean():.2f}, sd {msy.std():.2f}\n")
    how = {"of_fmsy_catch": "median", "over_fmsy": "mean", "over_twice": "mean"}
    table = pd.DataFrame(catches, columns=["interim_years", "rule", *how])
    print(summary := table.groupby(["interim_years", "rule"], sort=False).agg(how).round(3))
    default = summary.loc[0, "precautionary 0.1"]
    headline("stocks advised above Fmsy", 100 * default["over_fmsy"], "%")


def fits(seeds: range = UNSEEN) -> None:
    """The sampler is cut short, and its checks are passed over: only the model is on trial."""
    cases, method = [], METHODS["jabba"]
    for seed in seeds:
        truth, setup = simulated_stock(seed), SETUPS[seed % len(SETUPS)]
        settings = method.settings.model_validate(JABBA[setup] | {"sampler": {"max_draws": 5000}})
        cases.append((truth, setup, method.fit(truth.data, settings, np.random.default_rng(seed))))
    judge([(truth, setup, converged(fit)) for truth, setup, fit in cases])


def converged(fit: Fit) -> Fit:
    sampled = ("rhat", "ess_bulk", "divergent")
    return replace(fit, checks=[check for check in fit.checks if check.check not in sampled])


def loop(replicates: int = 40) -> None:
    """The quick test beside the full one, with SPiCT, and the time that each takes."""
    data, method = simulated_stock(2).data, METHODS["spict"]
    priors = {
        "r": "high",
        "q": {"survey": {"median": 1, "log_sd": 0.5}},
        "sigma_proc": {"median": 0.25, "log_sd": 0.4},
    }
    settings = method.settings.model_validate({"shape": 2, "step": 0.25, "priors": priors})
    meeting = meeting_of(data, settings, method.fit(data, settings, np.random.default_rng(0)))
    asked, start = MseSettings(full={"replicates": replicates}), time.process_time()
    quick = quick_test(meeting, asked, 0).performance
    headline("quick test", time.process_time() - start, "CPU s")
    models, start = {"model": Model(method, settings, data)}, time.process_time()
    batch = full_batch(meeting, asked, models, 0, ("in_force", "ages"), range(1, replicates + 1))
    cost = (time.process_time() - start) * 200 / replicates
    both = pd.concat([quick, full_performance(batch)])
    both = both.query("rule == 'in_force' and operating_model == 'ages' and period != 'short'")
    print(both.pivot(index="statistic", columns=["period", "feedback"], values="value").round(3))
    headline("200 replicates of the full test", cost, "CPU s")


if __name__ == "__main__":
    for part in sys.argv[1:] or ("rules", "fits", "loop"):
        {"rules": rules, "fits": fits, "loop": loop}[part]()
