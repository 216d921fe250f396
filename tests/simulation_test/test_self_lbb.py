import numpy as np
import pytest
from support.lbb import simulate, stock_of

from allache.models.lbb import Lbb
from allache.models.lbb.settings import LbbSettings
from allache.simulation_test.replicates import replicates


@pytest.mark.xdist_group("lbb")
def test_lbb_recovers_its_own_curve_and_is_cross_tested_on_the_simulated_biology():
    # Heavy fishing: where the pooled Z/K is near 1.5, the prior that LBB derives pins F at 0.
    data, settings = stock_of(simulate(f_over_k=(2, 2.5))), LbbSettings(linf_cm=40, pile_up=True)
    fit = Lbb().fit(data, settings, np.random.default_rng(0))
    own = replicates(Lbb(), fit, data, settings, "self", 0, [1, 2, 3])
    assert set(own["year"]) == {2002} and own["estimate"].is_unique
    errors = (own["estimate"] / own["truth"] - 1).groupby(own["quantity"]).median().abs()
    assert errors[["linf", "lc", "z_over_k"]].max() < 0.05 and errors.max(skipna=False) < 0.2

    cross = replicates(Lbb(), fit, data, settings, "flat_sardinella", 0, [1]).set_index("quantity")
    assert cross.loc["linf", "truth"] == 33.5
    assert cross.loc["linf", "estimate"] == pytest.approx(33.5, rel=0.05)
