"""Simulated age-structured stocks with a history of fishing, whose truth is known."""

from typing import NamedTuple

import numpy as np
import pandas as pd

from allache.advice.meeting import Meeting
from allache.advice.pool import Assessed
from allache.advice.rules import AdviceSettings, Thresholds
from allache.advice.terms import Terms
from allache.data.stock import StockData
from allache.mse.ages import Life, Recruitment, age_stock
from allache.mse.loop import Luck, Past, close_loop
from allache.mse.operating import OperatingModel
from allache.mse.shortcut import Shortcut

YEARS = np.arange(1991, 2021)
# How a scientist might set JABBA up, from careful to not at all.
JABBA = {
    "informed": {
        "priors": {
            "r": "high",
            "q": {"survey": {"median": 1, "log_sd": 0.5}},
            "psi": {"median": 0.8, "cv": 0.3},
            "process_variance": {"inverse_gamma": [4, 0.1]},
        },
        "bounds": {"sigma_proc": 0.5},
        "observation_error": 0.2,
        "catch_error": 0,
    },
    "high": {"priors": {"r": "high"}},
    "medium": {"priors": {"r": "medium"}},
    "default": {},
}


class Truth(NamedTuple):
    data: StockData
    life: Life
    recruitment: Recruitment
    msy: float
    b_over_bmsy: float  # in the last year
    f_over_fmsy: float
    limits: np.ndarray  # the catches at Fmsy and twice Fmsy: next year, and after an interim year


def simulated_stock(seed, absolute=True):
    """From sardinella-like to sardine-like, and from lightly fished to collapsed."""
    rng = np.random.default_rng([17, seed])
    life = Life.of_small_pelagic(rng.uniform(0.45, 1.0), rng.uniform(0.6, 0.75))
    recruitment = Recruitment(*rng.uniform([0.6, 0.4, 0.3], [0.9, 0.8, 0.7]))
    one, msy = np.ones(1), 1e5
    stock = age_stock(life, recruitment, 1980, msy * one, one, one)
    pressure = np.interp(
        np.arange(40), [0, 10, 25, 39], rng.uniform([0, 0, 0.3, 0.3], [0.3, 0.5, 1.6, 1.8])
    )
    noise, rows = stock.noise(rng, 43), []
    state = stock.start(noise[0])
    for at, times in enumerate(pressure * rng.lognormal(0, 0.15, 40), start=1):
        state, year = stock.under_f(state, times * stock.points.fmsy, noise[at])
        rows.append((year.biomass[0], year.catch[0]))
    biomass, catch = np.array(rows[10:]).T
    q, error = rng.lognormal(0, 0.2), rng.uniform(0.2, 0.4)
    later = stock.under_catch(state, catch[-3:].mean() * one, noise[41])[0]
    limits = [
        [stock.under_f(start, n * stock.points.fmsy, noise[42])[1].catch[0] for n in (1, 2)]
        for start in (state, later)
    ]
    survey = {"series": "survey", "value": q * biomass * rng.lognormal(0, error, 30), "timing": 0.0}
    data = StockData.from_tables(
        pd.DataFrame({"year": YEARS, "catch_t": catch, "simulated": True}),
        pd.DataFrame({"year": YEARS, **survey, "unit": "t" if absolute else ""}).iloc[
            rng.integers(8) :
        ],
    )
    return Truth(
        data, life, recruitment, msy, year.b_over_bmsy[0], year.f_over_fmsy[0], np.array(limits)
    )


def meeting_of(data, settings=None, fit=None, lag=1, **advice):
    """With one model, or none."""
    models = [Assessed.unpeeled("model", settings, fit, data.catch, 0)] if fit else []
    weights, projections = {m.name: 1 for m in models}, {"interim_years": lag}
    return Meeting(data, models, Terms(weights=weights, advice=advice, projections=projections))


def trace_of(truth, rule, replicates, seed, lag=1, years=20, **operating):
    """The quick loop from the true state, with an estimate for the first advice too."""
    each, meeting = np.ones(replicates), meeting_of(truth.data)
    state = truth.msy * each, truth.b_over_bmsy * each, truth.f_over_fmsy * each
    model = OperatingModel(
        "ages", age_stock(truth.life, truth.recruitment, 2020, *state), **operating
    )
    luck, now = Luck.of(model, 1 + lag + years, seed), meeting.situation._replace(label=None)
    advise = Shortcut(rule, AdviceSettings(), Thresholds(), True, lag, model, luck)
    rows = {
        name: np.repeat(getattr(now, name), replicates, axis=0)
        for name in ("catches", "indices", "previous")
    }
    first = advise(Past(now._replace(**rows), [model.stock.last], []))
    return close_loop(model, now, [truth.data.catch.iloc[-3:].mean()] * lag, first, advise, luck)
