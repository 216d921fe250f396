"""CMSY's reference cases, and a fit's figures under the names that they use."""

import json

import numpy as np
import pandas as pd
from support.shared import shared

from allache.data.stock import StockData
from allache.models.cmsy import Cmsy
from allache.models.cmsy.settings import CmsySettings

CASES = ["sardine_c", "anglerfish_adriatic", "bogue_aegean"]
NAMES = {"r": "r", "K": "k_t", "msy": "MSY_t", "b_over_b0": "B/k", "f_over_fmsy": "F/Fmsy"}
LIMITS = ["estimate", "lower", "upper"]


def case_file(case, name):
    return shared("reference/cmsy", case, name)


def cmsy_case(case):
    stated = json.loads(case_file(case, "settings.json").read_text())
    user = stated["user_priors"]
    keys = {"r": "r", "start_depletion": "first_Bk", "final_depletion": "last_Bk"}
    given = {ours: user[theirs] for ours, theirs in keys.items() if user[theirs][0]}
    if year := user["intermediate_year"]:
        given["intermediate_depletion"] = {"year": year, "range": user["intermediate_Bk"]}
    data = StockData.from_tables(pd.read_csv(case_file(case, "catch.csv")))
    return data, CmsySettings(resilience=stated["resilience"], **given)


def ten_fits(data, settings):
    return [Cmsy().fit(data, settings, np.random.default_rng(seed)) for seed in range(10)]


def mean_last(fits):
    """Each quantity's last estimate and limits, averaged over the fits."""
    last = [fit.estimates().groupby("quantity")[LIMITS].last() for fit in fits]
    return sum(last) / len(last)


def mean_check(fits, name):
    return np.mean([check.value for fit in fits for check in fit.checks if check.check == name])
