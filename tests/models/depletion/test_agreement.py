"""Against CatDyn 1.1-1."""

import numpy as np
import pytest
from support.depletion import (
    CASES,
    case_json,
    case_table,
    checks_of,
    fitted,
    in_case_unit,
    reference_case,
    rows_of,
)

from allache.models.depletion.abundance import Curvature
from allache.models.depletion.model import LOG_K, STOCK, Depletion, fishing_mortality
from allache.models.depletion.outputs import table
from allache.models.depletion.surface import Fixed, Surface
from allache.models.depletion.timing import Variant

FIXED = ["lobster-sim-normal", "lolgahi-1pulse-normal"]


def model_of(case, likelihood=None):
    about, rows = case_json(case, "settings"), case_table(case, "input")
    pulses = tuple(step - 1 for step in about["pulse_entry_steps"])
    effort, catch = (rows[name].to_numpy(float) for name in ("effort", "catch_numbers"))
    return Depletion(effort, catch, pulses, likelihood or about["likelihood"])


def vector(case, given):
    """CatDyn's parameters as ours: its early pulses have already lost a step of mortality."""
    about = case_json(case, "settings")
    decay = np.exp(-given["M"] * about["pulse_extra_decay_steps"])
    pulses = [given[f"P{at + 1}"] * decay for at in range(about["n_pulses"])]
    catching = np.log(given["k"]), given["alpha"], given["beta"]
    return np.array([given["M"], given["N0"], *pulses, *catching])


@pytest.mark.parametrize(
    ("case", "name"), [*((c, "predicted") for c in CASES), *((c, "fixed_predicted") for c in FIXED)]
)
def test_predictions_at_given_parameters(case, name):
    model, theirs = model_of(case), case_table(case, name)
    if name == "predicted":
        values = vector(case, reference_case(case).expected["value"])
    else:
        values = vector(case, case_json(case, "fixed")["parameters"])
    numbers, catch = model.abundance(values[None, STOCK])[0][0], model.predicted(values)
    tonnes = case_table(case, "input")["mean_weight_kg"] / 1000
    biomass = numbers * tonnes * case_json(case, "settings")["numbers_unit"]
    np.testing.assert_allclose(catch, theirs["catch_predicted"], rtol=1e-8)
    np.testing.assert_allclose(numbers, theirs["abundance"], rtol=1e-8)
    np.testing.assert_allclose(biomass, theirs["biomass_t"], rtol=1e-8)
    for caught, column in ((model.catch, "F_observed"), (catch, "F_predicted")):
        F = fishing_mortality(caught / numbers, values[0])
        np.testing.assert_allclose(F, theirs[column], rtol=0, atol=1e-4)


@pytest.mark.parametrize("case", FIXED)
@pytest.mark.parametrize("likelihood", ["normal", "lognormal", "apnormal", "aplnormal"])
def test_log_likelihood_at_given_parameters(case, likelihood):
    model, given = model_of(case, likelihood), case_json(case, "fixed")
    errors = model.errors(*model.log_catch(vector(case, given["parameters"])[None]))[0]
    theirs = given["likelihoods"][likelihood]
    ours = model.log_likelihood((errors**2).sum(), theirs.get("psi"))
    assert ours == pytest.approx(theirs["log_likelihood"], abs=1e-8)


@pytest.mark.parametrize("case", CASES)
def test_optimum_and_standard_errors(case):
    surface, theirs = Surface(model_of(case), Fixed()), reference_case(case).expected
    variant = Variant(surface.model.pulses, surface, *surface.optima())
    assert variant.aic == pytest.approx(theirs.at["AIC", "value"], abs=1e-6)
    np.testing.assert_allclose(variant.values, vector(case, theirs["value"]), rtol=1e-4, atol=1e-9)
    errors = np.sqrt(np.diag(Curvature(variant).covariance))
    errors[LOG_K] *= np.exp(variant.values[LOG_K])
    for at, name in enumerate(theirs.index[: len(errors)]):
        comparable = name[0] != "P" or len(surface.model.pulses) == 1
        if comparable and np.isfinite(theirs.at[name, "se"]):
            assert errors[at] == pytest.approx(theirs.at[name, "se"], rel=1e-3), name


@pytest.mark.parametrize("name", CASES)
def test_a_users_fit_reaches_the_optimum_and_owns_up_to_what_is_unknown(name):
    case = reference_case(name)
    fit = fitted(case.data, likelihood=case.about["likelihood"], pulses=case.pulses)
    theirs, unit = case.expected["value"], case.about["numbers_unit"]
    reached = in_case_unit(checks_of(fit)["log_likelihood", ""].value, case)
    assert reached == pytest.approx(theirs["log_likelihood"], abs=0.01)
    assert fit.n_parameters == case.about["n_parameters"]

    steps, a_year = case_table(name, "predicted"), 12 if "lobster" in name else 365.25
    np.testing.assert_allclose(rows_of(fit, "biomass")["estimate"], steps["biomass_t"], rtol=1e-3)
    np.testing.assert_allclose(
        rows_of(fit, "f")["estimate"] / a_year, steps["F_observed"], atol=1e-4
    )
    mortality, q = (rows_of(fit, quantity).iloc[0] for quantity in ("natural_mortality", "q"))
    assert mortality["estimate"] == pytest.approx(theirs["M"] * a_year, rel=1e-3, abs=1e-6)
    assert q["estimate"] == pytest.approx(theirs["k"] * unit ** (1 - theirs["beta"]), rel=1e-2)

    if "lobster" in name:
        assert fit.status == "ok"
        assert mortality["lower"] < case.about["truth"]["M"] * a_year < mortality["upper"]
    else:  # the squid's decline is as well explained by death as by fishing
        assert fit.status == "warning"
        parameters = table(fit, "parameters").set_index("quantity")
        for quantity in ("natural_mortality", "initial_abundance"):
            assert checks_of(fit)["identified", quantity].verdict == "warning"
            assert parameters.loc[quantity, ["upper", "se"]].isna().all()
        assert rows_of(fit, "biomass")["upper"].isna().all()
        assert parameters.at["effort_response", "state"] == "identified"
        assert {0, 1} <= set(table(fit, "profiles")["parameter"])


def test_spikes_find_the_reference_lobsters_pulses():
    case = reference_case("lobster-sim-lognormal")
    fit = fitted(case.data, likelihood="lognormal")
    assert list(rows_of(fit, "recruitment")["period"]) == case.pulses


def test_spikes_find_squid_pulses_no_worse_than_catdyns_manual_choice():
    case = reference_case("lolgahi-2pulse-aplnormal")
    fit = fitted(case.data, likelihood="aplnormal")
    assert checks_of(fit)["aic", ""].value <= case.expected.at["AIC", "value"] + 0.01
