"""Against TropFishR, to 0.1 %."""

import json

import numpy as np
import pandas as pd
import pytest
from scipy import optimize
from support.shared import shared

from allache.data.stock import StockData
from allache.models.cohort import Cohort
from allache.models.cohort.analysis import Classes, durations, mid_lengths
from allache.models.cohort.per_recruit import KnifeEdge, f_at_slope
from allache.models.cohort.settings import CohortSettings

FORECAST = ["catch_numbers", "yield", "value", "mean_biomass"]


def case(name):
    folder = shared("reference/life-history", name)
    return pd.read_csv(folder / "input.csv"), json.loads((folder / "expected.json").read_text())


def close(expected):
    return pytest.approx(np.asarray(expected, float), rel=1e-3)


@pytest.mark.parametrize(("equation", "key"), [("jones", "jones"), ("baranov", "length_vpa")])
def test_hake_cohort_analysis_through_the_method(equation, key):
    table, expected = case("cohort-analysis-hake")
    expected = pd.DataFrame(expected[key])
    lengths = {"length_cm": table["mid_length"] - 3, "number": 1000 * table["catch_thousands"]}
    data = StockData.from_tables(
        lengths=pd.DataFrame(lengths).assign(year=2000, width_cm=6, origin="delivered")
    )
    settings = CohortSettings(
        linf_cm=130,
        growth_k=0.1,
        natural_mortality=0.28,
        lw_a=0.01,
        lw_b=3,
        catch_equation=equation,
    )
    fit = Cohort().fit(data, settings, np.random.default_rng(0))
    found = fit.groups["by_length"].sel(end="estimate")
    assert found["f"].data == close(expected["F"])
    assert found["survivors"].data == close(expected["survivors_at_lower_limit"])
    assert fit.best["biomass"].item() == close(expected["mean_biomass_t"].sum())
    now = fit.groups["levels"].sel(end="estimate", multiplier=1)
    assert now["yield_t"].item() == close(expected["yield_t"].sum())


def test_hake_thompson_bell():
    table, expected = case("thompson-bell-hake")
    edges = table["mid_length"].to_numpy() - 3.0
    classes, weight = Classes(durations(edges, 130, 0.1), 0.28), 1e-5 * mid_lengths(edges, 130) ** 3
    for row in expected["results"]:
        caught, alive = classes.thompson_bell(row["F_multiplier"] * table["F"].to_numpy())
        value = caught @ (weight * table["price_per_kg"])
        found = 98919.3 * np.array([caught.sum(), caught @ weight, value, alive @ weight])
        assert found == close([row[name] for name in FORECAST])


def test_shrimp_thompson_bell_by_month():
    table, expected = case("thompson-bell-shrimp")
    # The last row stands for the plus group, which weighs nothing and is not fished.
    _, weight, price, f = table.fillna(0).to_numpy().T
    classes = Classes(np.full(12, 1 / 12), 3.0, exact=True)
    for row in expected["results"]:
        caught, alive = classes.thompson_bell(row["F_multiplier"] * f)
        found = [caught.sum(), caught @ weight, caught @ (weight * price), alive @ weight]
        assert 1000 * np.array(found) == close([row[name] for name in FORECAST])


@pytest.mark.parametrize("at", range(3))
def test_threadfin_yield_per_recruit(at):
    table, expected = case("yield-per-recruit-threadfin")
    (winf, k, t0, m, *ages), expected = table.iloc[at], expected["results"][at]
    model = KnifeEdge(1, k, m, winf, 3, *(1 - np.exp(-k * (np.array(ages) - t0))))
    curve = pd.DataFrame(expected["curve"])
    assert model.biomass(curve["F"].to_numpy()) == close(curve["biomass_per_recruit"])
    assert model.yield_per_recruit(curve["F"].to_numpy()) == close(curve["yield_per_recruit"])
    for name, share in (("F01", 0.1), ("Fmax", 0)):
        f = f_at_slope(model.yield_per_recruit, m, share)
        assert f == close(expected[name])
        assert model.yield_per_recruit(f) == close(expected[f"yield_at_{name}"])
    half = optimize.brentq(lambda f: model.biomass(f) - model.biomass(0) / 2, 0, 5)
    assert half == close(expected["F_half_biomass"])
