import numpy as np
import pandas as pd
import pytest
from support.depletion import fishery

from allache.data.stock import StockData
from allache.models.depletion import GeneralizedDepletion
from allache.models.depletion.settings import DepletionSettings
from allache.simulation_test.replicates import replicates
from allache.simulation_test.settings import SimulationTestSettings


def test_depletion_is_refused_a_cross_test():
    asked = SimulationTestSettings(sources=["self", "round_sardinella"])
    (conflict,) = asked.conflicts({"months": DepletionSettings()}, "months", None)
    assert "it needs catch_effort" in conflict.fault


def fitted(noise, likelihood):
    months = pd.date_range("2015-01-01", periods=36, freq="MS")
    steps = fishery(months, {9: 4e5, 21: 6e5}, M=0.03, noise=noise, monthly=True)
    settings = DepletionSettings(
        likelihood=likelihood,
        pulses=["2015-10", "2016-10"],
        abundance_response=1.1,
        production={"enabled": False},
    )
    data = StockData.from_tables(catch_effort=steps)
    return GeneralizedDepletion().fit(data, settings, np.random.default_rng(0)), data, settings


@pytest.mark.parametrize("likelihood", ["normal", "lognormal"])
def test_nearly_exact_catches_are_simulated_again_and_give_the_same_estimates(likelihood):
    method, (fit, data, settings) = GeneralizedDepletion(), fitted(1e-4, likelihood)
    case = method.simulate(fit, data, settings, np.random.default_rng(1))
    errors = np.log(case.data.catch_effort["catch_t"] / data.catch_effort["catch_t"])
    assert 2e-5 < errors.std() < 5e-4
    table = replicates(method, fit, data, settings, "self", 0, [1]).set_index("quantity")
    assert set(table.index) == {"natural_mortality", "initial_abundance", "effort_response"}
    assert table.loc["natural_mortality", "truth"] == pytest.approx(0.36, rel=0.01)
    assert table["estimate"].to_numpy() == pytest.approx(table["truth"], rel=0.01)
