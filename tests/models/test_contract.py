"""What later stages may count on, from every registered method."""

import json
import re
from dataclasses import replace
from functools import cache

import numpy as np
import pandas as pd
import pytest
import xarray as xr
from support.examples import EXAMPLES
from support.stocks import made_up_fit
from support.words import EN, FR

from allache.advice.status import status
from allache.data.stock import StockData
from allache.diagnostics.settings import Accepted
from allache.diagnostics.summary import diagnose
from allache.figures.status import kobe, phase, trajectories
from allache.models.fit import ESTIMATE_COLUMNS, checks_table
from allache.models.registry import METHODS, settings_of
from allache.report.comparison import note_text
from allache.report.tables import diagnostics_table
from allache.results.assessment import Assessment, ModelResults
from allache.results.fit_file import read_fit, write_fit

each_method = pytest.mark.parametrize(
    "name", [pytest.param(name, marks=pytest.mark.xdist_group(name)) for name in METHODS]
)


@cache
def fitted(name):
    data, given = EXAMPLES[name]()
    settings = settings_of(json.dumps({"method": name, "retrospective": 0} | given))
    assert not [c for c in METHODS[name].conflicts(data, settings) if not c.warning]
    return METHODS[name].fit(data, settings, np.random.default_rng(0)), data


def results_of(name, fit, catch):
    checks, none = diagnose(fit, None, Accepted()), pd.DataFrame()
    state = status(fit, catch, checks)
    return ModelResults(name, name, fit, fit.estimates(), none, none, checks, state, none)


@each_method
def test_it_gives_what_it_declares_and_the_same_from_its_file(name, tmp_path):
    (fit, _), method = fitted(name), METHODS[name]
    table = fit.estimates()
    assert fit.status != "failed" and fit.simulated and list(table) == ESTIMATE_COLUMNS
    assert set(table["quantity"]) | set(method.proxies) <= set(method.quantities)
    assert not table.duplicated(["quantity", "year", "period", "series", "age"]).any()
    assert not (table["lower"] > table["upper"]).any() and (table["unit"] != "").all()
    write_fit(fit, tmp_path / "fit.nc", "{}", 0)
    pd.testing.assert_frame_equal(read_fit(tmp_path / "fit.nc").estimates(), table)


@each_method
@pytest.mark.parametrize("words", [EN, FR], ids=["en", "fr"])
def test_it_has_its_words(name, words):
    (fit, data), method = fitted(name), METHODS[name]
    assert words(f"method.{name}") and words(f"suitability.method.{name}")
    assert diagnostics_table(results_of(name, fit, data.catch), words).rows
    assert {check for kind in method.checks for check in kind} <= set(words.phrases["check"])
    own, lacking = (list(method.suitability(d)) for d in (data, StockData.from_tables()))
    assert not any(note.missing for note in own) and any(note.missing for note in lacking)
    assert all(note_text(note, words) for note in own + lacking)
    assert all(re.search(cue, str(words.phrases)) for cue, _ in method.citations)


@each_method
def test_its_dynamics_agree_with_the_fit_and_with_themselves(name):
    fit, data = fitted(name)
    stock = METHODS[name].dynamics(fit)
    assert (stock is not None) == METHODS[name].steps
    if stock is None:
        return
    row = status(fit, data.catch, checks_table([])).iloc[0]
    assert stock.year == row["year"]
    assert np.ptp(stock.last.b_over_bmsy) > 0 or stock.draws == 1
    ends = np.quantile(stock.last.b_over_bmsy, [0.001, 0.999])
    assert ends[0] - 1e-9 <= row["b_over_bmsy"] <= ends[1] + 1e-9
    noise = stock.noise(np.random.default_rng(0), 3)
    assert np.array_equal(noise, stock.noise(np.random.default_rng(0), 5)[:3])
    state = stock.start(noise[0])
    fished, year = stock.under_f(state, 0.5 * stock.points.fmsy, noise[1])
    _, again = stock.under_catch(state, year.catch, noise[1])
    assert again.f == pytest.approx(year.f, rel=1e-6) and not again.capped.any()
    rested, closed = stock.under_catch(state, 0 * year.catch, noise[1])
    after = [stock.under_f(each, 0 * year.f, noise[2])[1].biomass for each in (fished, rested)]
    assert not closed.f.any() and np.median(after[0]) < np.median(after[1])
    _, greedy = stock.under_catch(state, 1000 * stock.points.b0, noise[1])
    assert greedy.capped.all() and np.isfinite(greedy.catch).all()


def with_numbers(fit, dimension):
    numbers = fit.draws["biomass"] * xr.DataArray([3.0, 1.0], {dimension: [0, 1]})
    return replace(fit, draws=fit.draws.assign(numbers=numbers.assign_attrs(unit="thousands")))


def test_ages_reach_the_estimates_and_an_unknown_dimension_is_refused():
    fit = made_up_fit(600, 100, draws=4)
    rows = with_numbers(fit, "age").estimates().query("quantity == 'numbers'")
    assert rows[["year", "age", "estimate"]].to_numpy().tolist() == [
        [2020, 0, 1800],
        [2020, 1, 600],
    ]
    with pytest.raises(ValueError, match="sex"):
        with_numbers(fit, "sex").estimates()


def test_a_peel_cuts_the_ages_and_keeps_a_survey_a_year_ahead():
    rows = pd.DataFrame(
        [(y, a) for y in range(2011, 2022) for a in (0, 1)], columns=["year", "age"]
    )
    caught = rows[rows["year"] <= 2020]
    data = StockData.from_tables(
        caught.assign(catch_t=1.0),
        catch_at_age=caught.assign(number_thousands=1.0),
        index_at_age=pd.concat(
            [rows.assign(series="spring"), caught.assign(series="autumn")]
        ).assign(value=1.0),
    )
    peeled = data.peel(3)
    assert peeled.last_year == peeled.catch_at_age["year"].max() == 2017
    last = peeled.index_at_age.groupby("series")["year"].max().to_dict()
    assert last == {"spring": 2018, "autumn": 2017}


def test_a_model_with_no_k_gets_its_kobe_plot():
    fit, catch = made_up_fit(600, 100, draws=4), pd.Series({2020: 100.0})
    fit = replace(fit, draws=fit.draws.drop_vars(["K", "r", "m", "b_over_b0"]))
    stock = Assessment("one", catch, pd.DataFrame(), None, [results_of("jabba", fit, catch)], None)
    assert kobe(stock, EN) and len(trajectories(stock, EN).axes) == 4 and not phase(stock, EN)
