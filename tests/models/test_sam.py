"""SAM on a simulated stock: what it recovers, what it refuses, and how it is reported."""

import re
from functools import cache

import numpy as np
import pandas as pd
import pytest
from support.sam import (
    ERRORS,
    MATURITY,
    MORTALITY,
    SELECTED,
    SURVEY_Q,
    WEIGHT,
    aged_stock,
    aged_tables,
)
from support.words import EN, FR

from allache.advice.projections import steps
from allache.advice.settings import ProjectionSettings, Scenario
from allache.data.stock import StockData
from allache.diagnostics.retrospective import retrospective
from allache.diagnostics.settings import Accepted
from allache.diagnostics.summary import diagnose
from allache.figures.retrospective import retrospective as draw_retrospective
from allache.figures.sam import FIGURES
from allache.models.sam import Sam
from allache.models.sam.estimate import find
from allache.models.sam.inputs import inputs
from allache.models.sam.recruitment import Fitted
from allache.models.sam.reference import Biology, Equilibria
from allache.models.sam.settings import SamSettings
from allache.report import sam as report
from allache.report.markdown import plain
from allache.report.tables import diagnostics_table, findings, parameter_table
from allache.results.assessment import Assessment, ModelResults
from allache.simulation_test.replicates import replicates

pytestmark = pytest.mark.xdist_group("sam")
SAM, OLDER = Sam(), {"process_sd": {"n": [0, *["older"] * 5]}}


def fit_to(data, **settings):
    settings = SamSettings(**{"draws": 200} | settings)
    assert not [c for c in SAM.conflicts(data, settings) if not c.warning]
    return SAM.fit(data, settings, np.random.default_rng(0))


@cache
def usual():
    data, truth = aged_stock()
    return SAM.fit(data, SamSettings(), np.random.default_rng(0)), data, truth


def rows_of(fit, quantity):
    return fit.estimates().query("quantity == @quantity").set_index("year")


def changed(**changes):
    """The simulated stock, with a function applied to each of some tables."""
    tables = aged_tables()[0]
    return StockData.from_tables(**tables | {n: f(tables[n]) for n, f in changes.items()})


def results(fit, **parts):
    none = pd.DataFrame()
    tables = {"retrospective": none, "hindcast": none, "status": none, "projections": none}
    tables["diagnostics"] = diagnose(fit, None, Accepted())
    return ModelResults("sam", "sam", fit, fit.estimates(), **tables | parts)


def test_the_method_alone_gives_a_sensible_fit():
    fit, _, truth = usual()
    assert fit.status == "ok" and not SAM.proxies_of(fit)
    assert abs(np.log(rows_of(fit, "ssb")["estimate"] / truth["ssb"])).mean() < 0.1
    errors = rows_of(fit, "sd_observation").groupby("series")["estimate"].last()
    assert errors.to_dict() == pytest.approx(ERRORS, rel=0.35)
    assert rows_of(fit, "q")["estimate"].item() == pytest.approx(0.8, rel=0.15)


def test_intervals_hold_the_truth_of_other_stocks():
    inside, errors = [], []
    for seed in range(1, 9):
        data, truth = aged_stock(seed=seed)
        fit = fit_to(data, fbar=(2, 5))
        for name in truth:
            rows = rows_of(fit, name).set_axis(truth.index)
            inside.append(truth[name].between(rows["lower"], rows["upper"]).mean())
            errors.append(np.log(rows["estimate"] / truth[name]).mean())
    assert 0.88 < np.mean(inside) < 0.99
    assert abs(np.reshape(errors, (-1, 3)).mean(axis=0)).max() < 0.05


def test_the_self_test_recovers_the_fit():
    fit, data, _ = usual()
    table = replicates(SAM, fit, data, SamSettings(draws=200), "self", 0, range(6))
    assert (table["fit_status"] != "failed").all() and table["estimate"].is_unique
    errors = (table["estimate"] / table["truth"] - 1).groupby(table["quantity"]).median()
    assert errors[["ssb", "fbar", "biomass"]].abs().max() < 0.15


def test_missing_years_blanks_and_zeros_are_all_left_out():
    def is_lost(rows):
        return rows["year"].isin([2000, 2001]) | ((rows["year"] == 2010) & (rows["age"] == 2))

    def lost(column, value):
        return lambda rows: rows.assign(**{column: rows[column].mask(is_lost(rows), value)})

    ways = [(lambda rows: rows[~is_lost(rows)],) * 2]
    ways += [(lost("number_thousands", x), lost("value", x)) for x in (np.nan, 0)]
    fits = [fit_to(changed(catch_at_age=catch, index_at_age=index)) for catch, index in ways]
    first, *others = (rows_of(fit, "fbar") for fit in fits)
    assert all(np.allclose(other["estimate"], first["estimate"]) for other in others)
    gap, whole = ((t["upper"] / t["lower"])[2000] for t in (first, rows_of(usual()[0], "fbar")))
    assert len(first) == 30 and gap > whole


def test_a_last_year_with_a_survey_only():
    def earlier(rows):
        return rows[rows["year"] < 2020]

    fit = fit_to(changed(catch=earlier, catch_at_age=earlier, weight_at_age=earlier))
    assert rows_of(fit, "ssb").index[-1] == 2020 and rows_of(fit, "b_over_bmsy").index[-1] == 2019
    assert rows_of(fit, "ssb")["estimate"][2020] == pytest.approx(usual()[2]["ssb"][2020], rel=0.25)


def test_a_survey_whose_plus_group_is_younger_than_the_models():
    def grouped(rows):
        rows = rows.assign(age=rows["age"].clip(upper=4))
        return rows.groupby(["series", "timing", "year", "age"], as_index=False)["value"].sum()

    survey = {"q": [0, 1, 2, 3], "plus_group": True}
    fit = fit_to(changed(index_at_age=grouped), observations={"survey": survey})
    assert rows_of(fit, "q_at_age")["estimate"].to_numpy() == pytest.approx(SURVEY_Q[:4], rel=0.15)
    summed = fit_to(usual()[1], observations={"survey": survey | {"ages": (1, 4)}})
    pd.testing.assert_frame_equal(summed.estimates(), fit.estimates(), rtol=1e-4)


def weightless(age, value):
    def change(rows):
        is_it = (rows["year"] == 2005) & (rows["age"] == age)
        return rows.assign(weight_kg=rows["weight_kg"].mask(is_it, value))

    return change


@pytest.mark.parametrize(
    ("tables", "wrong", "fault", "remedy", "mended"),
    [
        (
            {"weight_at_age": weightless(2, np.nan)},
            {},
            "2005 (age 2)",
            "fill_weights: true",
            {"fill_weights": True},
        ),
        (
            {"weight_at_age": weightless(6, 0)},
            {},
            "2005 (age 6)",
            "fill_weights: true",
            {"fill_weights": True},
        ),
        (
            {},
            {"f_states": [0, 1, 2]},
            "3 labels, where 6",
            "one for each age",
            {"f_states": [0, 1, 2, 3, 4, 4]},
        ),
        (
            {},
            {"observations": {"survy": {"sd": 0}}},
            "'survy'",
            "survey",
            {"observations": {"survey": {"sd": 0}}},
        ),
        ({}, {"series": ["survy"]}, "'survy'", "survey", {"series": ["survey"]}),
        ({}, {"fbar": (2, 8)}, "ages 1 to 6", "Choose ages", {"fbar": (2, 6)}),
    ],
)
def test_a_refusal_names_the_fault_and_its_remedy_works(tables, wrong, fault, remedy, mended):
    data = changed(**tables)
    (conflict,) = SAM.conflicts(data, SamSettings(**wrong))
    assert fault in conflict.fault and remedy in conflict.remedy and not conflict.warning
    ssb, whole = (rows_of(fit, "ssb")["estimate"] for fit in (fit_to(data, **mended), usual()[0]))
    assert ssb.to_numpy() == pytest.approx(whole, rel=0.1)


@pytest.mark.parametrize("kind", ["catch", "weight_at_age", "life_table"])
def test_a_missing_table_is_asked_for(kind):
    data = changed(**{kind: lambda _: None})
    (conflict,) = SAM.conflicts(data, SamSettings())
    assert f"'data: {kind}:'" in conflict.remedy and any(n.missing for n in SAM.suitability(data))


def test_a_number_is_shared_within_its_list_and_a_word_across_lists():
    def sds(label):
        lists = {"catch": [label, 1, 1, 1, 1, 1], "survey": [label, label, 1, 1, 1, 1]}
        observations = {name: {"sd": labels} for name, labels in lists.items()}
        rows = rows_of(fit_to(usual()[1], observations=observations), "sd_observation")
        return [rows.loc[rows["series"] == name, "estimate"].tolist() for name in lists]

    catch, survey = sds(0)
    assert survey[0] == survey[1] and len({*catch, *survey}) == 4
    catch, survey = sds("young")
    assert catch[0] == survey[0] == survey[1] and len({*catch, *survey}) == 3


def test_a_collapsed_sd_is_reported_and_may_be_fixed():
    """With no error in survival, about half of all data sets put its sd at zero."""
    stocks = (aged_stock(seed=seed, survival_sd=0)[0] for seed in range(10))
    data = next(d for d in stocks if find(inputs(d, SamSettings())).held.any())
    fit = fit_to(data)
    (check,) = (check for check in fit.checks if check.check == "sam_collapsed_sd")
    assert fit.status == "warning" and (check.subject, check.value) == ("sd_n", 1)
    assert "fixed_sd" in next(findings(pd.DataFrame([vars(check)]), "sam", "warning", EN))
    assert np.isfinite(rows_of(fit, "ssb")[["lower", "upper"]]).all(axis=None)
    assert any("at its bound" in row[2] for row in report.parameter_table(results(fit), EN).rows)
    fixed = fit_to(data, **OLDER, fixed_sd={"older": 0.05})
    assert "sam_collapsed_sd" not in [check.check for check in fixed.checks]
    assert rows_of(fixed, "sd_n")["estimate"].iloc[-1] == 0.05


def test_the_draws_coarser_grid_gives_the_same_points():
    biology = Biology(MORTALITY, MATURITY, WEIGHT, WEIGHT, 0, 0, plus_group=True)
    found = []
    for rows in (1, 2):
        curve = Fitted("hockey_stick", np.full(rows, 20.0), np.full(rows, 5e4))
        points = Equilibria.of(biology, np.tile(SELECTED, (rows, 1))).points(curve, proxy=True)
        found.append({name: values[0] for name, values in points.items()})
    assert found[1] == pytest.approx(found[0], rel=3e-3)


def test_fishing_at_fmsy_for_centuries_gives_msy_and_bmsy():
    fit = usual()[0]
    best, curves, f = fit.best, fit.groups["curves"], rows_of(fit, "f_at_age")
    relative = f.pivot(columns="age", values="estimate").div(
        rows_of(fit, "fbar")["estimate"], axis=0
    )
    ssb, recruits = curves["ssb"].to_numpy(), curves["recruits"].to_numpy()
    ricker = np.polyfit(ssb, np.log(recruits / ssb), 1)

    def settled(fbar):
        f, n = fbar * relative.tail(3).mean().to_numpy(), np.full(6, 1e5)
        for _ in range(500):
            alive, ssb = n * np.exp(-f - MORTALITY), n @ (MATURITY * WEIGHT)
            catch = (n - alive) * f / (f + MORTALITY) @ WEIGHT
            n = np.r_[ssb * np.exp(np.polyval(ricker, ssb)), alive[:-2], alive[-2:].sum()]
        return catch, ssb

    fmsy = float(best["fmsy"])
    assert settled(fmsy) == pytest.approx((float(best["msy"]), float(best["bmsy"])), rel=2e-3)
    assert max(settled(0.97 * fmsy)[0], settled(1.03 * fmsy)[0]) < settled(fmsy)[0]


@pytest.mark.parametrize("cut", [0.1, 0.2, 0.3])
def test_rebuilding_keeps_its_cuts(cut):
    fit, data, _ = usual()
    stock, before = SAM.dynamics(fit), data.catch.iloc[-1]
    noise, settings = stock.noise(np.random.default_rng(0), 7), ProjectionSettings(interim_years=0)
    years = [
        step.stock for step in steps(Scenario(rebuild=cut), stock, data.catch, settings, noise)
    ]
    for year in years:
        floor = (1 - cut) * before
        is_cut = np.isclose(year.catch, floor, rtol=1e-4)
        assert (is_cut | year.capped | (year.catch > floor)).all()
        is_rebuilt = ~is_cut & ~year.capped
        assert year.f[is_rebuilt] == pytest.approx(stock.target("fmsy"), rel=1e-3)
        assert (year.b_over_bmsy[is_rebuilt] > 0.999).all() and is_cut.any()
        before = year.catch
    assert is_rebuilt.any()


@cache
def examined():
    (fit, data, _), rng = usual(), np.random.default_rng(0)
    settings = SamSettings(retrospective=3, restarts=1)
    peels, examination = (
        retrospective(SAM, data, settings, fit, rng),
        SAM.examine(fit, data, settings, rng),
    )
    checks = pd.concat(
        [diagnose(fit, peels, Accepted()), pd.DataFrame(map(vars, examination.checks))]
    )
    parts = {"retrospective": peels.estimates, "hindcast": peels.hindcast, "diagnostics": checks}
    model = results(fit, examination=examination, **parts)
    return Assessment("one", data.catch, data.index.assign(unit="t"), None, [model], None), model


def test_a_sound_model_has_standard_residuals_and_one_optimum():
    model = examined()[1]
    residuals = model.examination.tables["residuals"]["residual"].dropna()
    assert len(residuals) == 29 * 13
    assert (residuals.mean(), residuals.std()) == pytest.approx((0, 1), abs=0.15)
    assert model.check("restarts_agreeing")["value"].item() == 1
    assert list(model.check("sam_left_out")["verdict"]) == ["ok", "ok"]


@pytest.mark.parametrize("words", [EN, FR], ids=["en", "fr"])
def test_its_figures_and_tables(words):
    stock, model = examined()
    assert [len(draw(stock, model, words).axes) for draw in FIGURES] == [4, 3, 1, 2, 3, 3]
    labels = [axes.get_ylabel() for axes in draw_retrospective(stock, model, words).axes]
    assert labels[:3] == [words(f"axis.{name}") for name in ("ssb", "fbar", "recruitment")]
    assert not any(
        re.search(r"[a-z]_[a-z]", row[0]) for row in diagnostics_table(model, words).rows
    )
    year, *numbers = report.at_age_table(model, "numbers", words).rows[-1]
    recruits = words.number(model.value("recruitment") / 1000)
    assert (year, numbers[0], len(numbers)) == ("2020", recruits, 6)
    assert report.yearly_table(model, words).rows[-1][1].startswith(recruits)
    for table in (report.reference_table(model, words), parameter_table(stock, words)):
        cell = dict(table.rows)[words("parameter_at_age.bmsy")]
        assert cell.startswith(words.number(model.value("bmsy") / 1000))
    count = len(model.fit.groups["optimum"]["parameter"]) - 1  # but for F's correlation
    assert len(report.parameter_table(model, words).rows) == count


def test_the_report_says_what_is_shared_assumed_or_a_proxy():
    lists = {
        "catch": {"sd": ["young", 1, 1, 1, 1, 1]},
        "survey": {"sd": ["young", "young", 1, 1, 1, 1]},
    }
    config = OLDER | {"observations": lists, "fixed_sd": {"older": 0.1}, "curve": "none"}
    model = results(fit_to(usual()[1], **config, recruitment_years=(2001, 2005)))
    said = plain(report.describe(model, config, EN)).replace("\N{EN DASH}", "-")
    assert "shared between series: catch, age 1; survey, ages 1-2." in said
    assert (
        "sd of recruitment or survival = 0.1 (ages 2-6)" in said
        and "ages 5-6 have the same F" in said
    )
    assert "proxies stand in" in report.reference_text(model, EN)
    assert "proxies" not in report.reference_text(examined()[1], EN)
    assert "(proxy)" in report.reference_table(model, EN).rows[0][0]
    assert model.value("fmsy") == model.value("f40")
    assert "2001 to 2005" in report.forecast_text(model, EN)
