import arviz as az
import numpy as np
import pytest

from allache.models.sampling.convergence import Convergence


@pytest.mark.parametrize("draws", [350, 671])
def test_rhat_and_ess_are_those_of_arviz(draws):
    noise = np.random.default_rng(0).standard_normal((4, draws))
    cases = {
        "skewed": np.exp(3 * noise),
        "wandering": noise.cumsum(axis=1),
        "tied": np.repeat(noise, 3, axis=1)[:, :draws].round(1),
        "one chain wider": noise * [[1], [1], [1], [2]],
    }
    for name, values in cases.items():
        found = Convergence.of({name: values}, 0, 1000)
        assert [found.rhat[0], found.ess[0]] == pytest.approx([az.rhat(values), az.ess(values)])
    together = Convergence.of(cases, 0, 1000)
    assert together.ess == (pytest.approx(az.ess(cases["wandering"])), "wandering")


@pytest.mark.parametrize("value", [1.0, np.nan])
def test_a_quantity_that_never_moves_does_not_pass(value):
    sound = np.random.default_rng(0).standard_normal((4, 500))
    assert Convergence.of({"sound": sound}, 0, 1000).passed
    found = Convergence.of({"sound": sound, "stuck": np.full((4, 500), value)}, 0, 1000)
    assert not found.passed and found.rhat[1] == "stuck"
