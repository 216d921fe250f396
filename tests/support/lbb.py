"""LBB's reference cases, in Allache's words and in centimetres."""

import json

import pandas as pd

from allache.data.stock import StockData
from allache.models.lbb.settings import LbbSettings
from support.shared import shared

CASES = ["sardine_c", "squid_adriatic", "hake_cyprus", "sim_pileup", "sim_gillnet"]


def lbb_table(case, name):
    return pd.read_csv(shared("reference/lbb", case, f"{name}.csv"))


def lbb_json(case, name):
    return json.loads(shared("reference/lbb", case, f"{name}.json").read_text())


def stock_of(lengths, **more):
    widths = lengths.groupby("year")["length_cm"].transform(lambda x: x.diff().min())
    return StockData(pd.Series(dtype=float), lengths=lengths.assign(width_cm=widths), **more)


def case_lengths(case):
    table = lbb_table(case, "lengths")
    return table.assign(length_cm=table.pop("length_mm") / 10)


def case_settings(case):
    given = lbb_json(case, "settings")
    names = {
        "linf_cm": "Linf_user_mm",
        "lc_cm": "Lc_user_mm",
        "l50_cm": "L50_mm",
        "min_length_cm": "Lcut_mm",
        "full_selection_cm": "Lstart_user_mm",
    }
    return LbbSettings(
        **{ours: given[theirs] / 10 for ours, theirs in names.items() if given[theirs]},
        m_over_k=given["MK_user"],
        selection="gillnet" if given["selection"] == "gaussian" else "trawl",
        pile_up=given["pile_up"] != "off",
        merge_years=given["merge_years"],
    )
