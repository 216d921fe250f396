"""The closed loop against closed forms and a published test, and through the workflow."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from scipy import stats
from support.age_stocks import meeting_of, simulated_stock, trace_of
from support.examples import EXAMPLES
from support.stocks import made_up_fit
from support.studies import allache, edit, write

from allache.advice.harvest import apply
from allache.advice.replay import replay
from allache.advice.rules import AdviceSettings, HarvestRule
from allache.data.stock import StockData
from allache.models.biodyn.settings import BiodynSettings
from allache.models.model import Model
from allache.models.production import ProductionDynamics
from allache.models.registry import METHODS
from allache.mse.ages import Life, Recruitment, age_stock
from allache.mse.loop import Luck, Trace, close_loop
from allache.mse.operating import Conditions, OperatingModel
from allache.mse.performance import long_term_risk, rows_of, together
from allache.mse.settings import MseSettings
from allache.mse.trial import full_batch, quick_test
from allache.results.files import read_csv
from allache.results.trials import statistics


def history(catch, index):
    years = np.arange(2021 - len(index), 2021)
    survey = pd.DataFrame(
        {"year": years, "series": "a", "value": index, "unit": "t", "timing": 0.0}
    )
    return meeting_of(
        StockData.from_tables(pd.DataFrame({"year": years, "catch_t": catch}), survey)
    )


def run(model, meeting, rule, lag=1, years=30):
    def advise(past):
        return apply(rule, past.situation, AdviceSettings())[0]

    now, last = meeting.situation, meeting.data.catch.iloc[-1]
    first = apply(rule, now, AdviceSettings())[0][0]
    return close_loop(model, now, [last] * lag, first, advise, Luck.of(model, 1 + lag + years, 0))


def test_a_harvest_rate_settles_where_schaefer_says_and_follows_the_lag():
    stock = ProductionDynamics(made_up_fit(500, 150, draws=2))
    exact = OperatingModel("fitted", stock, survey_sd=0, catch_sd=0)
    meeting, rule = history(150, [500.0] * 10), HarvestRule(name="harvest_rate", rate=0.12)
    trace = run(exact, meeting, rule, years=80)
    assert trace.b_over_bmsy[-1] == pytest.approx(2 * (1 - 0.12 / 0.6))
    assert trace.catch[-1] == pytest.approx(0.12 * 800)
    # The first cut is in 2022, the survey of 2023 is the first to see it, and it sets 2025's catch.
    assert list(trace.catch[:4, 0] > 60 + 1e-9) == [False, False, False, True]
    over = run(replace(exact, overcatch=1.5), meeting, rule, years=80)
    assert over.b_over_bmsy[-1] == pytest.approx(2 * (1 - 0.18 / 0.6))


@pytest.mark.parametrize("steepness", [0.5, 0.9])
def test_a_stock_with_ages_stays_at_msy_and_recovers_to_b0(steepness):
    one, steady = np.ones(1), Recruitment(steepness, 0, 0)
    stock = age_stock(Life.of_small_pelagic(0.6), steady, 2020, 1000 * one, one, one)
    noise, ends = np.zeros((1, 8)), {}
    for times in (0, 0.9, 1, 1.1):
        state = stock.start(noise)
        for _ in range(300):
            state, ends[times] = stock.under_f(state, times * stock.points.fmsy, noise)
    assert ends[0].b_over_b0 == pytest.approx(1, rel=1e-4)
    assert (ends[1].catch, ends[1].b_over_bmsy) == pytest.approx((1000, 1), rel=1e-4)
    assert ends[0.9].catch < ends[1].catch > ends[1.1].catch


def test_the_three_risks_are_those_of_independent_years():
    below = np.random.default_rng(0).random((10, 40_000)) < np.linspace(0.02, 0.2, 10)[:, None]
    ones = np.ones(below.shape)
    rows = pd.DataFrame(rows_of(Trace(ones, ones, ones, ones, below, 2 * ones)))
    found = rows.query("period == 'all'").set_index("statistic")["value"]
    expected = 0.11, 1 - np.prod(1 - np.linspace(0.02, 0.2, 10)), 0.2
    assert list(found[["risk1", "risk2", "risk3"]]) == pytest.approx(expected, abs=0.006)
    assert found["risk3_error"] == pytest.approx(stats.bernoulli.std(0.2) / 200, rel=0.03)
    assert (found["aav"], found["p_green"]) == (1, 1)


def test_the_order_of_the_published_sardine_results():
    """Sánchez-Maroño et al. (2021): a shorter lag gives more catch; tight caps are dangerous."""
    each, life = np.ones(500), Life.of_small_pelagic(0.84)
    stock = age_stock(life, Recruitment(0.75, 0.75, 0), 2020, 1000 * each, 1.3 * each, 0.65 * each)
    model = OperatingModel("ages", stock, survey_sd=0.25, catch_sd=0)
    swings = np.exp(0.4 * stats.norm.ppf([0.1, 0.9, 0.3, 0.7, 0.2, 0.8, 0.5, 0.5, 0.5]))
    meeting = history(stock.last.catch[0], stock.last.biomass[0] * swings)
    usual, tight = (
        HarvestRule(name="one_over_two"),
        {"max_rise": 0.2, "max_cut": 0.2, "index_trigger": 0},
    )
    in_year, interim = (run(model, meeting, usual, lag) for lag in (0, 1))
    capped = run(model, meeting, HarvestRule(name="one_over_two", **tight))
    unfished = run(model, meeting, HarvestRule(name="no_catch"))
    assert long_term_risk(unfished) == 0 < long_term_risk(interim) < long_term_risk(capped)
    assert (
        long_term_risk(in_year)
        < long_term_risk(interim)
        < interim.below_blim[:10].mean(axis=1).max()
    )
    assert in_year.catch[-10:].mean() > interim.catch[-10:].mean()
    assert (
        interim.catch[-10:].mean() < interim.catch[:5].mean()
    )  # it is safe by letting catches dwindle


@pytest.fixture(scope="module")
def assessed():
    data, settings = simulated_stock(2).data, BiodynSettings(psi=0.9, bootstrap=0, q=1)
    fit = METHODS["biodyn"].fit(data, settings, np.random.default_rng(0))
    return meeting_of(data, settings, fit), {"model": Model(METHODS["biodyn"], settings, data)}


def test_a_tuned_rule_meets_its_risk_on_other_random_numbers(assessed):
    tune = {"parameter": "rate", "between": [0.02, 0.6], "risk": 0.1, "rule": "harvest_rate"}
    (row,) = quick_test(assessed[0], MseSettings(replicates=300, tune=tune), 0).tuning.to_dict(
        "records"
    )
    rules = {"mine": {"name": "harvest_rate", "rate": row["value"]}}
    risk = statistics(
        quick_test(assessed[0], MseSettings(replicates=300, rules=rules), 1).performance, "long"
    )["risk3"]
    assert row["met"] and risk["mine"] - risk["no_catch"] == pytest.approx(0.1, abs=0.03)


def test_a_replay_sees_nothing_of_later_years(assessed):
    meeting, models = assessed
    later = meeting.data.index["year"] > 2018
    index = meeting.data.index.assign(value=meeting.data.index["value"].mask(later, 1.0))
    other = replace(
        meeting.data, index=index, catch=meeting.data.catch.mask(meeting.data.years > 2018, 1.0)
    )
    changed = replace(meeting, data=other), {"model": replace(models["model"], data=other)}
    tables = [replay(*case, 2, 0).set_index("year")["catch_t"] for case in (assessed, changed)]
    assert list(tables[0][2018]) == list(tables[1][2018]) and list(tables[0][2019]) != list(
        tables[1][2019]
    )


@pytest.mark.xdist_group("sam")
def test_sam_follows_its_own_stock_in_the_loop():
    (data, given), method = EXAMPLES["sam"](), METHODS["sam"]
    settings = method.settings.model_validate(given)
    meeting = meeting_of(
        data, settings, method.fit(data, settings, np.random.default_rng(0)), rule="hockey_stick"
    )
    asked, models = (
        MseSettings(years=10, full={"replicates": 2}),
        {"model": Model(method, settings, data)},
    )
    rows = full_batch(meeting, asked, models, 0, ("in_force", "fitted"), range(1, 3))
    assert rows["failed_fits"].mean() < 0.2 and rows["fallbacks"].mean() < 0.2
    assert 0.4 < rows["f_over_fmsy"].median() < 1.3


def test_the_full_test_joins_the_quick_one_whatever_its_batches(study):
    stock = study / "config/stocks/one.yaml"
    edit(
        stock,
        "biodyn, psi: 0.9, bootstrap: 100, retrospective: 2",
        "spict, step: 0.25, shape: 2, retrospective: 0, restarts: 0",
    )
    write(
        stock,
        stock.read_text()
        + "mse: {years: 10, replicates: 50, full: {replicates: 3, batch_size: 2}}\n",
    )
    tables = []
    for _ in range(2):
        done = allache("run", "mse", "-d", study)
        assert done.returncode == 0, done.stderr
        tables.append(read_csv(study / "results/one/mse/performance.csv"))
        write(stock, stock.read_text().replace("batch_size: 2", "batch_size: 3"))
    pd.testing.assert_frame_equal(*tables)
    counts = (
        tables[0]
        .query("operating_model == 'fitted' and rule == 'in_force'")
        .groupby("feedback")["replicates"]
    )
    assert counts.max().to_dict() == {"full": 3, "quick": 50}
    assert "failed_fits" in set(tables[0]["statistic"]) and tables[0]["simulated"].all()


def test_a_late_survey_sees_the_survivors_and_not_next_years_recruits():
    one, life = np.ones(1), Life.of_small_pelagic(0.8)
    stock = age_stock(life, Recruitment(), 2020, 1000 * one, one, 0 * one)
    seen = stock.surveyed(None, stock.last, 1e9 * one, 0.9)
    alive = stock.first.numbers * np.exp(-0.9 * life.biology.natural_mortality)
    assert seen == pytest.approx(alive @ life.biology.stock_weight)
    assert seen < stock.last.biomass


def test_the_loop_does_not_take_a_miss_on_the_last_surveys_for_the_catchability():
    data = simulated_stock(6).data
    settings = BiodynSettings(method="biodyn", psi=0.8, bootstrap=100)
    fit = METHODS["biodyn"].fit(data, settings, np.random.default_rng(0))
    assert fit.status == "ok"  # or no operating model would start from it
    low = data.index.assign(value=data.index["value"] / np.where(data.index["year"] > 2018, 4, 1))
    levels = [
        Conditions(meeting_of(d, settings, fit), 50, np.random.default_rng(0)).index_level
        for d in (data, replace(data, index=low))
    ]
    assert levels[1] / levels[0] == pytest.approx(4 ** (-2 / 10))


def test_one_over_two_does_not_apply_the_same_survey_twice():
    now = history(100.0, [90, 100, 80, 100, 50]).situation
    now = now._replace(indices=np.c_[now.indices, np.nan], previous=np.array([40.0]))
    assert apply(HarvestRule(name="one_over_two"), now, AdviceSettings(previous_catch=40))[0] == 40


def test_the_default_adds_little_risk_where_a_fifth_of_the_survey_adds_much():
    truths = {seed: simulated_stock(seed) for seed in range(3000, 3012)}

    def risk(**rule):
        traces = (trace_of(truth, HarvestRule(**rule), 200, seed) for seed, truth in truths.items())
        return long_term_risk(together(list(traces)))

    unfished = risk(name="no_catch")
    assert risk() - unfished <= 0.05 < risk(name="harvest_rate", rate=0.2) - unfished
