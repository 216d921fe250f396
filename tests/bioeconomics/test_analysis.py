"""Calibration, optima, predictions, links to life history and the sensitivity analysis."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from scipy.optimize import brentq, minimize_scalar
from support.fisheries import RELEASED, ROOT, add_released_fishery, settings_of, values_with

from allache.audit.published import load_published
from allache.audit.recomputed import Results
from allache.audit.table import audit
from allache.bioeconomics.calibration import calibrate
from allache.bioeconomics.conclusions import conclusions
from allache.bioeconomics.fishery import PRESENT, Fishery
from allache.bioeconomics.indicators import INDICATORS
from allache.bioeconomics.life_history import with_life_history
from allache.bioeconomics.sensitivity import draw_values, uncertain_rows
from allache.bioeconomics.settings import Scenario, Targets
from allache.bioeconomics.stage import calibration_tables, scenario_tables, sensitivity_tables
from allache.bioeconomics.sweep import optima, sweep
from allache.results.bioeconomics import raw_inputs
from allache.results.files import write_csv

LINKED = {"round sardinella": {"stock": "round", "take": ["growth", "mortality"]}}


@pytest.fixture(scope="module")
def inputs():
    settings = settings_of()
    raw = raw_inputs(settings, ROOT)
    return replace(raw, parameters=calibration_tables(raw, settings, {})["parameters"])


@pytest.fixture(scope="module")
def released(tmp_path_factory):
    folder = add_released_fishery(tmp_path_factory.mktemp("released"))
    settings = settings_of(folder)
    raw = raw_inputs(settings, folder)
    return replace(raw, parameters=calibration_tables(raw, settings, {})["parameters"]), settings


def test_an_earlier_config_keeps_its_numbers(released):
    found = scenario_tables(*released)["predictions"]
    pd.testing.assert_frame_equal(found, pd.read_csv(RELEASED / "predictions.csv"), rtol=1e-6)


def test_at_least_half_of_the_papers_other_values_are_within_a_quarter(inputs, tmp_path):
    found = scenario_tables(inputs, settings_of())["predictions"]
    write_csv(found, tmp_path / "bioeconomics/predictions.csv")
    checks = audit(load_published(ROOT), Results(tmp_path, frozenset({("", "bioeconomics")})))
    checks = checks[checks["publication"] == "ba_2019"]
    assert (checks["reason"] == "calibration_target").sum() == 5
    tests = checks[checks["verdict"] == "indicative"]
    printed = pd.to_numeric(tests["published"], errors="coerce")
    assert len(tests) == 38
    assert ((tests["recomputed"] / printed - 1).abs() <= 0.25).mean() >= 0.5


def test_the_papers_conclusions_come_out_and_those_on_closures_need_idle_boats(inputs):
    tables = scenario_tables(inputs, settings_of())
    best = tables["optima"].set_index("indicator")["optimum"]
    assert best["rent"] < best["profit"] < best["labour"] < 1 < best["income"]
    by_effect = dict(list(tables["closures"].groupby("closure_effect")))
    idle = by_effect["idle_boats"]
    assert len(idle) == 8 and idle["biomass_change"].between(0, 0.1).all()
    assert (idle[["rent_change", "labour_change"]] > 0.05).all(axis=None)
    assert (by_effect["catchability"]["labour_change"] < 0).all()


def test_calibration_meets_the_papers_reference_state(inputs):
    run = Fishery(inputs, inputs.values, settings_of()).run(PRESENT)
    assert run.units[-1].tolist() == [593, 128]
    state = [run.summary[name] for name in ("catch_t", "income", "profit")]
    assert state == pytest.approx([313_200, 722e9, 150e9], rel=1e-6)


def test_calibration_puts_the_peak_of_income_and_the_end_of_profit_where_asked(inputs):
    fishery = Fishery(inputs, inputs.values, settings_of())
    peak = minimize_scalar(lambda c: -fishery.held_at(c)["income"], bounds=(0.5, 2))
    assert peak.x == pytest.approx(1.4, rel=0.01)
    assert brentq(lambda c: fishery.held_at(c)["profit"], 1, 5) == pytest.approx(1.85, rel=1e-4)


def test_the_lower_of_two_peaks_does_not_meet_the_target(inputs):
    values = values_with(inputs, {"natural_mortality/Sardinella aurita": 1.2})
    fitted = calibrate(inputs, values, settings_of())
    fishery = Fishery(inputs, fitted.values, settings_of())
    assert fishery.held_at(3)["income"] > fishery.held_at(1.4)["income"]
    assert [name for name in fitted.misses if not fitted.meets(name)] == ["optimum_income"]


def test_calibration_recovers_known_values(released):
    inputs, settings = released
    known = {"recruits/Sardinella aurita": 2500, "recruits/Sardinella maderensis": 6000}
    truth = values_with(inputs, known | {"crew_share": 0.35})
    state = Fishery(inputs, truth, settings).run(PRESENT).summary
    targets = Targets(**{name: state[name] for name in ("catch_t", "income", "profit")})
    fitted = calibrate(inputs, inputs.values, settings.model_copy(update={"targets": targets}))
    np.testing.assert_allclose(fitted.values, truth, rtol=1e-5)


def test_two_capacities_recover_effort_and_activity_within_the_step_of_the_slope(inputs):
    known = {"recruits/Sardinella aurita": 450, "recruits/Sardinella maderensis": 900}
    truth = values_with(inputs, known | {"crew_share": 0.45, "effort": 18, "activity": 0.7})
    fishery = Fishery(inputs, truth, settings_of())
    targets = {name: fishery.held_at(1)[name] for name in ("catch_t", "income", "profit")}
    peak = minimize_scalar(lambda c: -fishery.held_at(c)["income"], bounds=(0.5, 2))
    zero = brentq(lambda c: fishery.held_at(c)["profit"], 1, 5)
    settings = settings_of(targets=targets | {"optimum_income": peak.x, "zero_profit": zero})
    np.testing.assert_allclose(calibrate(inputs, inputs.values, settings).values, truth, rtol=0.02)


def test_an_impossible_target_fails_the_calibration(inputs):
    settings = settings_of(targets={"catch_t": 313_200, "income": 2000e9, "profit": 150e9})
    table = calibration_tables(inputs, settings, {})["calibration"]
    assert set(table["fit_status"]) == {"failed"} and not table["met"].all()


@pytest.mark.parametrize(("coarse", "tolerance"), [(False, 0.01), (True, 0.06)])
def test_optima_match_a_direct_search(released, coarse, tolerance):
    inputs, settings = released
    fishery = Fishery(inputs, inputs.values, settings)
    best = optima(sweep(fishery, 20, coarse))

    def value(capacity, name):
        return fishery.run(Scenario(capacity=capacity, open_access=False)).summary[name]

    for name in INDICATORS:
        peak = minimize_scalar(lambda c, name=name: -value(c, name), bounds=(0.2, 20))
        assert best["optimum"][name] == pytest.approx(peak.x, rel=tolerance)
        assert best["maximum"][name] == pytest.approx(-peak.fun, rel=tolerance / 10)
    assert best["zero"]["profit"] == pytest.approx(brentq(value, 1, 20, ("profit",)), rel=0.01)


def test_predictions_keep_targets_apart_and_give_no_optimum_beyond_the_sweep(released):
    inputs, settings = released
    table = scenario_tables(inputs, settings.model_copy(update={"largest_capacity": 4}))[
        "predictions"
    ]
    targets = table.loc[table["role"] == "calibration_target", "name"]
    assert list(targets) == ["reference_catch_t", "reference_income", "reference_profit"]
    found = table.set_index("name")["value"]
    assert found.index.is_unique and 1 < found["optimum_rent"] < 4
    assert found[["optimum_income", "maximum_income", "zero_profit"]].isna().all()


def test_a_smaller_loss_counts_as_a_rise(inputs):
    table = scenario_tables(inputs, settings_of())["scenarios"].set_index("scenario")
    base, closed = table.loc["threefold"], table.loc["threefold_closed_10"]
    assert base["rent"] < closed["rent"] < 0
    assert closed["rent_change"] == pytest.approx(1 - closed["rent"] / base["rent"])


def estimates(**values):
    table = pd.DataFrame({"quantity": list(values), "estimate": list(values.values())})
    table = table.assign(lower=0.8 * table["estimate"], upper=1.2 * table["estimate"], year=np.nan)
    return {"round": table.assign(period="", series="all", fit_status="ok", simulated=True)}


def test_life_history_replaces_one_species_in_the_models_units(inputs):
    found = estimates(linf=36, growth_k=0.48, t0=-0.5, natural_mortality=0.72, lw_a=1)
    linked, lacking = with_life_history(inputs, settings_of(life_history=LINKED), found)
    p = linked.arrays(linked.values)
    assert not lacking and linked.simulated
    assert p["growth_k"] == pytest.approx([0.04, 0.040833]) and p["t0"].tolist() == [-6, -7.08]
    assert p["natural_mortality"][0] == pytest.approx(0.06) and p["lw_a"][0] == 0.006392
    varied = [linked.row_names()[at] for at in uncertain_rows(linked)]
    assert (
        "natural_mortality/Sardinella aurita" in varied and "linf/Sardinella aurita" not in varied
    )


def test_a_lacking_estimate_fails_the_calibration(inputs):
    found = estimates(linf=36, growth_k=0.48, t0=-0.5)
    table = calibration_tables(inputs, settings_of(life_history=LINKED), found)["calibration"]
    assert table[["target", "fit_status"]].values.tolist() == [
        ["round/natural_mortality", "failed"]
    ]


def test_draws_cover_each_range_evenly_and_leave_the_rest(inputs):
    values, table = draw_values(inputs, 10, np.random.default_rng(1)), inputs.parameters
    varied = uncertain_rows(inputs)
    assert set(table["origin"].iloc[varied]) == {"assumed", "literature"}
    assert (np.delete(values, varied, 1) == np.delete(inputs.values, varied)).all()
    power, mobility = (
        values[:, inputs.row_names().index(name)]
        for name in ("fishing_power/Encircling gillnet", "mobility/Sardinella maderensis")
    )
    assert sorted((10 * np.log(power / 0.2) / np.log(3)).astype(int)) == list(range(10))
    assert sorted((10 * mobility).astype(int)) == list(range(10))


def test_each_kept_draw_meets_the_targets_and_the_others_have_no_outcome(inputs):
    settings = settings_of(sensitivity_draws=8)
    tables = sensitivity_tables(inputs, settings, np.random.default_rng(0))
    draws = tables["draws"]
    assert 1 < draws["calibrated"].sum() < 9
    assert (draws["optimum_rent"].notna() == draws["calibrated"]).all()
    assert set(tables["conclusions"]["verdict"]) == {"undecided"}
    for row in draws[draws["calibrated"]].to_dict("records"):
        values = values_with(inputs, {n: row[n] for n in inputs.row_names() if n in row})
        state = Fishery(inputs, values, settings_of()).run(PRESENT).summary
        assert state["income"] == pytest.approx(722e9, rel=0.01)


def test_conclusions_find_a_planted_driver():
    rng = np.random.default_rng(0)
    draws = pd.DataFrame({"noise": rng.random(121), "cause": np.linspace(0, 1, 121)})
    draws = draws.assign(draw=range(121), calibrated=np.arange(121) <= 100, biomass_lost=0.2)
    draws = draws.assign(**{f"optimum_{name}": 3 for name in INDICATORS})
    draws["optimum_rent"] = np.where(draws["draw"] <= 40, 0.5, 2)
    table = conclusions(draws, ["noise", "cause"], settings_of(scenarios={}, targets={})).set_index(
        "conclusion"
    )
    rent = table.loc["rent_below"]
    assert (rent["share"], rent["share_below"], rent["share_above"]) == (0.4, 0.8, 0)
    assert (rent["driver"], rent["verdict"]) == ("cause", "undecided")
    assert table["verdict"][["income_above", "half_lost"]].tolist() == ["holds", "fails"]
