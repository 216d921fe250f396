"""The compiled model and the per-recruit sums, against plain statements of the equations."""

from itertools import pairwise

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats
from support.lbb import simulate

from allache.models.lbb.frequencies import observed_shares
from allache.models.lbb.model import posterior
from allache.models.lbb.per_recruit import Fishery, per_recruit
from allache.models.lbb.priors import YearPrior

SHARES = observed_shares(simulate().set_index("length_cm")["number"].loc[:38])
TRAWL = YearPrior(40, 0.4, 1.5, 0.15, 1.2, 18, 1.8, 30, 0.75, 0, 1)
GILLNET = YearPrior(40, 0.4, 1.5, 0.15, 2.5, 22, 2.2, 5, 1, 1, 1)


def plain_log_density(parameters, prior, gillnet):
    linf, m, f, position, shape, w = parameters
    lengths, alive, caught = SHARES.index.to_numpy(), 1.0, []
    for before, length in pairwise(lengths):
        if gillnet:
            s = np.exp(-((length - position) ** 2) / (2 * shape**2))
        else:
            s = 1 / (1 + np.exp(-shape * ((before + length) / 2 - position) / linf))
        left = alive * ((linf - length) / (linf - before)) ** (m + f * s)
        caught.append(s * ((1 - w) * left + w * (alive - left) / (m + f * s)))
        alive = left
    observed = SHARES.to_numpy()[1:] / SHARES.iloc[1:].sum()
    means = prior.linf, prior.m_over_k, prior.position, prior.shape
    sds = prior.linf_sd, prior.m_over_k_sd, prior.position_sd, prior.shape_sd
    return (
        stats.dirichlet.logpdf(observed, 10_000 * np.array(caught) / sum(caught))
        + stats.norm.logpdf([linf, m, position, shape], means, sds).sum()
        + (0 if gillnet else stats.lognorm.logpdf(f, 0.5, scale=prior.f_over_k))
    )


def slopes(function, point, step=1e-5):
    moves = step * np.eye(len(point))
    return np.array([function(point + move) - function(point - move) for move in moves]) / 2 / step


@pytest.mark.parametrize(("prior", "gillnet"), [(TRAWL, False), (GILLNET, True)])
def test_density_and_gradient(prior, gillnet):
    density, (peak, *_) = posterior(SHARES, prior, gillnet)
    rng, free, offsets = np.random.default_rng(1), 5 if gillnet else 6, []
    for _ in range(6):
        point = peak.centre + peak.basis @ rng.normal(size=6)
        logp, gradient, kept = density(point)
        assert gradient == pytest.approx(slopes(lambda x: density(x)[0], point), rel=1e-4, abs=1e-3)
        jacobian = slopes(lambda x: density(x)[2][:free], point)[:free]
        plain = plain_log_density(kept[:6], prior, gillnet) + np.linalg.slogdet(jacobian)[1]
        # A gillnet's pile-up is fixed, and its coordinate is an idle standard normal.
        offsets.append(logp - plain + gillnet * point[-1] ** 2 / 2)
    assert np.ptp(offsets) < 1e-5


def test_knife_edge_gives_beverton_and_holt():
    """Equations 8 to 11 of Braham et al. (2024)."""
    m, f, left = 1.5, 1.2, 1 - 20 / 40

    def cpue(z):
        weight = 1 - 3 * left / (1 + 1 / z) + 3 * left**2 / (1 + 2 / z) - left**3 / (1 + 3 / z)
        return m / z * left**m * weight

    ours = per_recruit(np.arange(1, 39, 0.005), Fishery(40, m, f, 20, 1e5), gillnet=False)
    assert list(ours) == pytest.approx([cpue(m + f) / cpue(m), f / m * cpue(m + f)], rel=1e-3)


@given(st.floats(0.5, 3), st.floats(5, 30), st.floats(10, 60), st.booleans())
def test_biomass_falls_from_unfished_as_fishing_rises(m, position, alpha, gillnet):
    f = np.array([0, 0.3, 1, 3, 10])
    fishery = Fishery(40, m, f, position, alpha / 10 if gillnet else alpha)
    depletion, relative_yield = per_recruit(np.arange(2, 39, 0.5), fishery, gillnet)
    assert depletion[0] == pytest.approx(1)
    assert (np.diff(depletion) < 0).all()
    assert relative_yield[0] == 0
    assert (relative_yield[1:] > 0).all()


def test_an_empty_class_costs_one_of_the_largest():
    numbers = pd.Series([0, 10, 0, 50, 30, 10, 0], index=np.arange(7.0))
    assert dict(observed_shares(numbers)) == pytest.approx({1: 0.1, 2: 0.001, 3: 0.5, 4: 0.3})
