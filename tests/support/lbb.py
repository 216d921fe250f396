"""LBB's reference cases, in Allache's words and in centimetres, and simulated lengths."""

import json

import numpy as np
import pandas as pd
from support.shared import shared

from allache.data.stock import StockData
from allache.models.lbb import Lbb
from allache.models.lbb.settings import LbbSettings

CASES = ["sardine_c", "squid_adriatic", "hake_cyprus", "sim_pileup", "sim_gillnet"]
NAMES = {
    "Linf": "linf",
    "Lc": "lc",
    "alpha": "alpha",
    "mu": "selection_mean",
    "sigma": "selection_sd",
    "M/K": "m_over_k",
    "F/K": "f_over_k",
    "F/M": "f_over_m",
    "Z/K": "z_over_k",
    "B/B0": "b_over_b0",
    "Y/R": "relative_yield_per_recruit",
    "F/M smoothed": "f_over_m_smoothed",
    "B/B0 smoothed": "b_over_b0_smoothed",
    "B/Bmsy smoothed": "b_over_bmsy_smoothed",
    "Bmsy/B0": "bmsy_over_k",
    "Lopt": "lopt",
    "Lc_opt": "lc_opt",
}


def lbb_table(case, name):
    return pd.read_csv(shared("reference/lbb", case, f"{name}.csv"))


def lbb_json(case, name):
    return json.loads(shared("reference/lbb", case, f"{name}.json").read_text())


def stock_of(lengths):
    if "width_cm" not in lengths:
        lengths = lengths.assign(width_cm=np.diff(np.unique(lengths["length_cm"])).min())
    return StockData.from_tables(lengths=lengths)


def fit_lbb(lengths, settings=None, seed=0, **given):
    settings = settings or LbbSettings(**given)
    return Lbb().fit(stock_of(lengths), settings, np.random.default_rng(seed))


def simulate(f_over_k=(1.5,), linf=40.0, m_over_k=1.5, lc=18.0, alpha=32.0, fish=20_000, seed=0):
    """Simulated catches of a steady stock from 2001, by age and not by LBB's equations.

    Classes are 1 cm wide and carry their upper edge, as LBB's fit takes them to.
    """
    rng, step, tables = np.random.default_rng(seed), 0.001, []
    length = linf * (1 - np.exp(-np.arange(step / 2, 9, step)))
    selected = 1 / (1 + np.exp(-alpha * (length - lc) / linf))
    edges = np.arange(0, linf + 1)
    for year, f in enumerate(f_over_k, 2001):
        caught = selected * np.exp(-step * np.cumsum(m_over_k + f * selected))
        shares = np.histogram(length, edges, weights=caught)[0]
        number = rng.multinomial(fish, shares / shares.sum())
        tables.append(pd.DataFrame({"year": year, "length_cm": edges[1:], "number": number}))
    return pd.concat(tables, ignore_index=True).query("number > 0").assign(simulated=True)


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


def beside(fit, theirs):
    """The reference's rows in centimetres, with our estimate and limits where we give them."""
    ours = fit.estimates()
    ours["year"] = ours["year"].astype(str).where(ours["year"].notna(), "all")
    theirs = theirs.assign(quantity=theirs["quantity"].map(NAMES), year=theirs["year"].astype(str))
    both = theirs.merge(ours, how="left", on=["year", "quantity"])
    both.loc[both["unit"] == "cm", ["q025", "median", "q975", "mcse"]] /= 10
    return both[both["estimate"].notna() | (both["year"] != "all")]
