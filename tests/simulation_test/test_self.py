"""Each method's simulated data have the truth and the errors that it says they have."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from support.stocks import simulate

from allache.data.stock import StockData
from allache.models.biodyn import Biodyn
from allache.models.biodyn.settings import BiodynSettings
from allache.models.cmsy import Cmsy
from allache.models.cmsy.settings import CmsySettings
from allache.models.cohort import Cohort
from allache.models.cohort.settings import CohortSettings
from allache.models.fit import Check, Fit
from allache.models.jabba import Jabba
from allache.models.jabba.settings import JabbaSettings
from allache.simulation_test.replicates import replicates


def fit_and_cases(method, data, settings, count):
    rng = np.random.default_rng(0)
    fit = method.fit(data, settings, rng)
    assert fit.status != "failed"
    return fit, [method.simulate(fit, data, settings, rng) for _ in range(count)]


def errors_of(table):
    assert "failed" not in set(table["fit_status"])
    return (table["estimate"] / table["truth"] - 1).groupby(table["quantity"]).median()


@pytest.mark.parametrize("quality", ["good", "poor"])
def test_biodyn_scatters_about_its_fitted_index(quality):
    data, settings = simulate(error=0.2)[0], BiodynSettings(psi=0.9, bootstrap=0)
    data = replace(data, index=data.index.assign(weight=np.tile([1, 4], 15)))
    fit, cases = fit_and_cases(
        Biodyn(), data, settings.model_copy(update={"catch_quality": quality}), 100
    )
    errors = np.log([case.data.index["value"] / fit.index["fitted"] for case in cases])
    squares = next(check.value for check in fit.checks if check.check == "sum_of_squares")
    sd = np.sqrt(squares / (30 - 3))
    assert [errors[:, ::2].std(), errors[:, 1::2].std()] == pytest.approx([sd, sd / 2], rel=0.06)
    assert abs(errors.mean()) < 0.02
    true = cases[0].truth
    assert true["biomass"] * fit.best["q"][0] == pytest.approx(fit.index["fitted"].iloc[-1])
    assert true["b_over_bmsy"] == pytest.approx(2 * true["biomass"] / true["K"])


@pytest.mark.xdist_group("jabba")
def test_jabba_observes_the_draw_that_it_calls_the_truth():
    data = simulate(error=0.1)[0]
    priors = {"r": {"median": 0.6, "cv": 0.3}, "q": {"survey": {"median": 0.002, "log_sd": 0.01}}}
    settings = JabbaSettings(priors=priors, observation_error=0.1, estimate_observation_error=False)
    fit, cases = fit_and_cases(Jabba(), data, settings, 400)
    truth = pd.DataFrame(case.truth for case in cases)
    assert truth["K"].std() == pytest.approx(fit.draws["K"].data.std(), rel=0.15)
    index = [case.data.index["value"].iloc[-1] for case in cases] / (0.002 * truth["biomass"])
    removed = truth["f_over_fmsy"] * truth["r"] / 2 * truth["biomass"]
    for errors in np.log(index), np.log([case.data.catch.iloc[-1] for case in cases] / removed):
        assert abs(errors.mean()) < 0.02 and errors.std() == pytest.approx(0.1, rel=0.12)


def test_cmsy_reports_the_true_catch_with_its_own_error():
    settings = CmsySettings(resilience="medium", final_depletion=(0.4, 0.8))
    fit, cases = fit_and_cases(Cmsy(), simulate()[0].with_series([]), settings, 400)
    truth = pd.DataFrame(case.truth for case in cases)
    assert truth["r"].median() == pytest.approx(np.median(fit.draws["r"]), rel=0.05)
    assert truth["b_over_b0"].between(0.4, 0.8).all()
    removed = truth["f_over_fmsy"] * truth["r"] / 2 * truth["biomass"]
    errors = np.log([case.data.catch.iloc[-1] for case in cases] / removed)
    assert abs(errors.mean()) < 0.05 and errors.std() == pytest.approx(0.294, rel=0.12)


def test_cohort_analysis_recovers_its_steady_state_and_is_cross_tested():
    edges = np.arange(10.0, 30)
    one = pd.DataFrame({"length_cm": edges, "width_cm": 1, "number": 20 * (30 - edges) ** 2})
    lengths = pd.concat(one.assign(year=year) for year in (2018, 2019, 2020))
    catch = pd.DataFrame({"year": [2018, 2019, 2020], "catch_t": [900, 1000, 1100]})
    data, exact = StockData.from_tables(catch, lengths=lengths), {"linf": 0, "growth_k": 0}
    biology = {"linf_cm": 30, "growth_k": 0.5, "natural_mortality": 0.6, "lw_a": 0.006, "lw_b": 3.1}
    settings = CohortSettings(**biology, input_cv=exact | {"natural_mortality": 0, "terminal_f": 0})
    fit, (case,) = fit_and_cases(Cohort(), data, settings, 1)
    assert case.data.catch.to_numpy() == pytest.approx(1000)
    own = replicates(Cohort(), fit, data, settings, "self", 0, [1, 2])
    assert own["estimate"].is_unique and errors_of(own).abs().max() < 0.02
    cross = replicates(Cohort(), fit, data, settings, "round_sardinella", 0, [1, 2])
    assert set(errors_of(cross).dropna().index) == {"b_over_b0", "f_over_f01"}


def test_refits_that_break_down_or_fail_are_kept_as_failures():
    data, settings = simulate(error=0.1)[0], BiodynSettings(psi=0.9, bootstrap=0)
    fit, outcomes = Biodyn().fit(data, settings, np.random.default_rng(0)), iter([0, 1, 2])

    class Frail(Biodyn):
        def fit(self, *_):
            if (outcome := next(outcomes)) == 0:
                raise np.linalg.LinAlgError
            return fit if outcome == 1 else Fit.failure(Check("survives", 0, "failed"))

    table = replicates(Frail(), fit, data, settings, "self", 0, [1, 2, 3]).query("quantity == 'K'")
    assert list(table["failed_checks"]) == ["numerical_error", "", "survives"]
    assert list(table["estimate"].notna()) == [False, True, False]
    assert table["truth"].notna().all()

    failed = Fit.failure(Check("survives", 0, "failed"))
    table = replicates(Biodyn(), failed, data, settings, "self", 0, range(1, 3))
    assert list(table["fit_status"]) == ["not_run"] * 2
