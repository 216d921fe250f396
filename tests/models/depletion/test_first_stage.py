import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import optimize, stats
from support.depletion import OCTOBERS, checks_of, fishery, fitted, lobsters, rows_of

from allache.models.depletion.model import STOCK, Depletion, fishing_mortality
from allache.models.depletion.outputs import chosen, table
from allache.models.depletion.surface import Fixed, Surface

MONTHS = pd.date_range("2015-01-01", periods=36, freq="MS")
PULSES, LABELS = {9: 6e5, 21: 9e5}, ["2015-10", "2016-10"]


def monthly(noise=0.03, seed=0):
    return fishery(MONTHS, PULSES, 0.03, noise, seed, monthly=True)


def model_of(rows, likelihood):
    catch = rows["catch_t"].to_numpy() * 2000
    return Depletion(rows["effort"].to_numpy(), catch, tuple(PULSES), likelihood)


@pytest.mark.parametrize("likelihood", ["normal", "lognormal"])
@pytest.mark.parametrize(("step", "a_year"), [("MS", 12), ("7D", 365.25 / 7), ("D", 365.25)])
def test_exact_data_give_back_the_truth(likelihood, step, a_year):
    dates = pd.date_range("2015-01-01", periods=36, freq=step)
    rows = fishery(dates, PULSES, 0.03, monthly=step == "MS")
    fit = fitted(rows, likelihood=likelihood, pulses=[dates[at].date() for at in PULSES])
    assert fit.status != "failed" and set(table(fit, "parameters")["state"]) == {"identified"}
    truth = {
        "natural_mortality": 0.03 * a_year,
        "initial_abundance": 1e6,
        "recruitment": list(PULSES.values()),
        "q": 2.5e-4,
        "effort_response": 0.9,
        "abundance_response": 1.1,
        "biomass": rows["abundance"] / 2000,
    }
    for name, value in truth.items():
        np.testing.assert_allclose(rows_of(fit, name)["estimate"], value, rtol=1e-6, err_msg=name)


@given(st.floats(0, 0.99), st.floats(0, 1))
def test_f_solves_baranovs_equation(share, M):
    F = fishing_mortality(np.array([share]), M)[0]
    caught = F / (F + M) * -np.expm1(-F - M) if F else 0
    assert caught == pytest.approx(share, abs=1e-10)


@given(
    st.lists(st.floats(0.01, 5), min_size=7, max_size=7), st.sampled_from(["normal", "lognormal"])
)
def test_every_point_is_a_living_stock_with_exact_derivatives(point, likelihood):
    surface, point = Surface(model_of(monthly(), likelihood), Fixed()), np.array([point])
    point[0, -2:] /= 3
    found = surface.decode(point)
    values, numbers = found[0][0], np.exp(found[2][0])
    assert (values[STOCK] > 0).all()
    assert (numbers * np.exp(-values[0] / 2) > surface.model.catch).all()
    up, down = (surface.decode(point + step * np.eye(7)) for step in (1e-5, -1e-5))
    for at in (0, 2):
        exact = found[at + 1][0]
        by_differences = (up[at] - down[at]).T / 2e-5
        size = np.abs(exact).max(axis=1, keepdims=True)
        np.testing.assert_allclose(exact / size, by_differences / size, atol=1e-5)
    errors = surface.model.errors(*surface.model.log_catch(values[None]))
    np.testing.assert_allclose(found[4], errors[0], rtol=1e-8, atol=1e-8)
    through_parameters = errors[1][0] @ found[1][0]
    np.testing.assert_allclose(found[5][0], through_parameters, atol=1e-8 * abs(found[5]).max())


@pytest.mark.parametrize("noise", [0.03, 1e-4])
def test_limits_are_those_of_an_independent_profile(noise):
    rows = monthly(noise)
    fit = fitted(rows, likelihood="lognormal", pulses=LABELS)
    catch, effort = rows["catch_t"].to_numpy() * 2000, rows["effort"].to_numpy()

    def squares(stock):
        """Steps the stock forward, and finds k, alpha and beta by regression."""
        M, number, sizes, numbers = (
            stock[0],
            1e6 * stock[1],
            dict(zip(PULSES, stock[2:], strict=True)),
            [],
        )
        for step, caught in enumerate(catch):
            numbers.append(number := number * np.exp(-M) + 1e6 * sizes.get(step, 0))
            number -= caught * np.exp(M / 2)
        terms = np.c_[np.ones(36), np.log(effort), np.log(np.maximum(numbers, 1))]
        return terms @ np.linalg.lstsq(terms, np.log(catch))[0] - np.log(catch)

    start = np.array([0.03, 1, 0.6, 0.9])
    least = optimize.least_squares(squares, start, x_scale=start).cost
    for at, name, unit in ((0, "natural_mortality", 12), (1, "initial_abundance", 1e6)):
        for limit in rows_of(fit, name)[["lower", "upper"]].iloc[0] / unit:
            rest = np.delete(start, at)
            held = optimize.least_squares(
                lambda x, at=at, limit=limit: squares(np.insert(x, at, limit)), rest, x_scale=rest
            )
            statistic = (held.cost / least - 1) * (36 - 7)
            assert stats.f.sf(statistic, 1, 36 - 7) == pytest.approx(0.05, abs=0.004)


def test_intervals_cover_the_truth():
    covered, closed = [], []
    for seed in range(12):
        rows = monthly(seed=seed)
        fit = fitted(rows, likelihood="lognormal", pulses=LABELS)
        truth = {"abundance": rows["abundance"].to_numpy(), "effort_response": 0.9}
        for name, value in truth.items():
            found = rows_of(fit, name)
            closed.append(found["upper"].notna().all())
            covered.append(np.mean((found["lower"] < value) & ~(found["upper"] < value)))
    assert np.mean(covered) > 0.85 and np.mean(closed) > 0.75


def test_pulses_are_found_and_variants_ranked_within_each_likelihood():
    fit = fitted(lobsters()[0].catch_effort, likelihood=["lognormal", "apnormal"])
    assert chosen(fit)[["likelihood", "pulses"]].tolist() == ["lognormal", " ".join(OCTOBERS)]
    groups = table(fit, "variants").groupby("likelihood")
    assert groups.size().nunique() == 1 and groups.size().min() >= 10
    for _, rows in groups:
        assert rows["aic"].is_monotonic_increasing and rows["delta_aic"].iloc[0] == 0
        np.testing.assert_allclose(rows["aic"], 2 * (rows["n_parameters"] - rows["log_likelihood"]))


def test_a_pulse_is_found_within_a_season_of_days():
    days = pd.date_range("2020-02-01", periods=50)
    fit = fitted(fishery(days, {30: 3e5}, 0.01, 0.03), likelihood="lognormal")
    found = rows_of(fit, "recruitment").set_index("period")
    assert found["estimate"].idxmax() == "2020-03-02"


def test_the_best_of_the_given_timings_is_chosen():
    fit = fitted(monthly(), pulses=[["2015-11", "2016-11"], LABELS, []])
    assert table(fit, "variants")["pulses"][0] == chosen(fit)["pulses"] == " ".join(LABELS)


def test_results_do_not_depend_on_the_units():
    rows = monthly()
    scaled = rows.assign(effort=24 * rows["effort"], mean_weight_g=0.5)
    first, second = (rows_of(fitted(r, pulses=LABELS), "biomass") for r in (rows, scaled))
    for column in ("estimate", "lower", "upper"):
        np.testing.assert_allclose(first[column], second[column], rtol=1e-3)


def test_closed_months_and_catches_of_unknown_effort():
    rows = monthly(noise=0)
    rows.loc[5, "effort"] = np.nan
    closed = {"effort": 0.0, "catch_t": 0.0, "mean_weight_g": np.nan}
    rows = pd.concat([rows, pd.DataFrame([{"year": 2018, "month": 1} | closed])])
    fit = fitted(rows, pulses=LABELS)
    last = rows_of(fit, "abundance")["estimate"].to_numpy()
    np.testing.assert_allclose(last[:-1], rows["abundance"].iloc[:-1], rtol=1e-6)
    assert rows_of(fit, "f")["estimate"].iloc[-1] == 0
    assert np.isnan(rows_of(fit, "biomass")["estimate"].iloc[-1])  # no weight is made up


def test_a_pulse_that_no_fishing_follows_gets_no_size():
    rows = monthly()
    rows.loc[32:, ["effort", "catch_t"]] = 0.0
    fit = fitted(rows, pulses=[*LABELS, "2017-10"])
    assert rows_of(fit, "recruitment")["estimate"].isna().tolist() == [False, False, True]
    assert rows_of(fit, "biomass")["estimate"].isna().tolist() == [False] * 33 + [True] * 3
    assert checks_of(fit)["pulse_identified", "2017-10"].verdict == "warning"


def test_a_pulse_that_never_came_has_an_upper_limit_alone():
    fit = fitted(monthly(), likelihood="lognormal", pulses=[*LABELS, "2017-05"])
    absent = table(fit, "parameters").set_index("period").loc["2017-05"]
    assert absent["state"] == "open" and absent[["lower", "se"]].isna().all()
    assert absent["upper"] < 1e5


def test_a_fishery_that_depletes_nothing_gives_no_upper_limit():
    rng, effort = np.random.default_rng(0), monthly()["effort"]
    rows = monthly().assign(catch_t=effort * rng.lognormal(0, 0.05, 36))
    fit = fitted(rows, pulses=[])
    assert fit.status != "ok" and rows_of(fit, "biomass")["upper"].isna().all()
    assert table(fit, "steps")["biomass_se"].isna().all()


def test_a_stock_that_would_have_to_run_out_fails():
    rows = monthly(noise=0).assign(effort=lambda rows: rows["catch_t"] / np.linspace(1, 0.9, 36))
    rows.loc[35, "effort"] *= 1.3
    fit = fitted(rows, pulses=[], natural_mortality=0.01, abundance_response=0.02)
    assert checks_of(fit)["least_survivors", ""].verdict == fit.status == "failed"
    assert fit.estimates()[["lower", "upper"]].isna().all(axis=None)


def test_assumed_parameters_are_held_and_marked():
    fit = fitted(monthly(), pulses=LABELS, natural_mortality=0.36, abundance_response=1.1)
    parameters = table(fit, "parameters").query("state == 'assumed'")
    np.testing.assert_allclose(parameters["estimate"], [0.36, 1.1])
    assert parameters[["lower", "upper", "se"]].isna().all(axis=None)
    assert fit.n_parameters == 6


def test_a_catch_rate_that_only_rises_gives_no_biomass():
    rows = monthly().assign(catch_t=lambda rows: rows["effort"] * np.linspace(1, 2, 36))
    fit = fitted(rows, pulses=[])
    assert checks_of(fit)["finite_optimum", ""].verdict == fit.status == "failed"
    assert rows_of(fit, "biomass")["estimate"].isna().all()
