import numpy as np
import pytest
from scipy import optimize
from support.depletion import OCTOBERS, checks_of, fitted, lobsters, rows_of

from allache.advice.projections import project
from allache.advice.settings import ProjectionSettings
from allache.diagnostics.retrospective import mohns_rho, retrospective
from allache.models.depletion import GeneralizedDepletion
from allache.models.depletion.outputs import table
from allache.models.depletion.pella import PellaTomlinson, explore
from allache.models.depletion.settings import DepletionSettings, Production
from allache.simulation.lobster import NATURAL_MORTALITY

CATCH = np.array([50, 150, 300, 450, 520, 500, 380, 200, 100, 80, 150, 250, 300, 280.0])
INFORMED = {
    "likelihood": "lognormal",
    "pulses": OCTOBERS,
    "natural_mortality": NATURAL_MORTALITY,
    "production": {"month": 1, "psi": 1, "m": 2},
}


def papers_path(B0, K, r, p, catch):
    """Equation 11 of Meissa et al. (2021)."""
    path = [B0]
    for caught in catch:
        path.append(max(path[-1] * (1 + r * (1 - (path[-1] / K) ** (p - 1))) - caught, 1e-9))
    return np.array(path)


@pytest.fixture(scope="module")
def informed():
    return fitted(lobsters()[0], **INFORMED)


def test_exact_biomass_gives_back_all_four_parameters():
    biomass, at = papers_path(1600, 2000, 0.4, 3, CATCH), np.arange(2, 14)
    optimum = explore(PellaTomlinson(CATCH, at, biomass[at], 0.002 * biomass[at], Production()))
    np.testing.assert_allclose(np.exp(optimum.best), [2000, 0.4 * 2, 0.8, 3], rtol=1e-5)
    assert not optimum.open_ends[[0, 1, 3]].any()


def test_derivatives_are_exact():
    model = PellaTomlinson(CATCH, np.arange(5), np.ones(5), np.ones(5), Production())
    point = np.log([[2000, 0.8, 0.8, 3]])
    up, down = (model.path(point + step * np.eye(4))[0] for step in (1e-6, -1e-6))
    np.testing.assert_allclose(model.path(point)[1][0], (up - down).T / 2e-6, atol=1e-4)


@pytest.mark.parametrize("seed", range(2))
def test_the_optimum_is_no_worse_than_differential_evolutions(seed):
    at, rng = np.arange(8, 14), np.random.default_rng(seed)
    biomass = papers_path(1600, 2000, 0.4, 3, CATCH)[at] * rng.lognormal(0, 0.15, 6)
    model = PellaTomlinson(CATCH, at, biomass, 0.15 * biomass, Production())

    def chi_square(point):
        K, r, psi, p = np.exp(point)
        path = papers_path(psi * K, K, r / (p - 1), p, CATCH)
        return (((path[at] - biomass) / model.errors) ** 2).sum() + 1e6 * (path.min() < 1e-6)

    bounds = list(zip(model.lower, model.upper, strict=True))
    theirs = optimize.differential_evolution(chi_square, bounds, rng=rng, maxiter=100)
    ours = explore(model)
    assert ours.chi_square == pytest.approx(chi_square(ours.best))
    assert ours.chi_square <= theirs.fun + 1e-3


def test_reference_points_and_latent_productivity_follow_the_papers_equation():
    data = lobsters()[0]
    fit = fitted(data, pulses=OCTOBERS, natural_mortality=NATURAL_MORTALITY)
    K, psi, r, p = (float(fit.best[name]) for name in ("K", "psi", "intrinsic_growth", "m"))
    path = papers_path(psi * K, K, r, p, data.catch)
    np.testing.assert_allclose(rows_of(fit, "biomass", by_step=False)["estimate"], path[:-1])
    latent = np.diff(path) + data.catch
    np.testing.assert_allclose(rows_of(fit, "latent_productivity")["estimate"], latent, atol=1e-6)
    bmsy = K * p ** (-1 / (p - 1))
    wanted = {
        "bmsy": bmsy,
        "msy": r * bmsy * (p - 1) / p,
        "mean_latent_productivity": latent.mean(),
    }
    for name, value in wanted.items():
        assert rows_of(fit, name)["estimate"].item() == pytest.approx(value)

    steps = table(fit, "steps")
    errors = steps.groupby(steps["period"].str[5:].astype(int))["biomass_se"].mean()
    assert set(table(fit, "yearly_biomass")["month"]) == {errors.idxmin()}
    # Five estimates at the end of the catches cannot tell where the stock began.
    assert checks_of(fit)["identified", "psi"].verdict == "warning"
    assert rows_of(fit, "psi")[["lower", "upper"]].isna().all(axis=None)
    assert np.isnan(rows_of(fit, "biomass", by_step=False)["lower"].iloc[0])


def test_the_intervals_hold_the_simulated_lobsters_biomass(informed):
    truth = lobsters()[1]
    januaries = truth.loc[truth["month"] == 1, "biomass_t"].to_numpy()
    for by_step, true in ((True, truth["biomass_t"].to_numpy()), (False, januaries)):
        rows = rows_of(informed, "biomass", by_step).query("year >= 2015")
        assert ((rows["lower"] < true) & (true < rows["upper"])).all()


def test_without_noise_the_simulated_lobsters_biomass_is_recovered(monkeypatch):
    monkeypatch.setattr("allache.simulation.lobster.CATCH_SD", 0)
    data, truth = lobsters()
    fit = fitted(data, pulses=OCTOBERS, production={"enabled": False})
    np.testing.assert_allclose(rows_of(fit, "biomass")["estimate"], truth["biomass_t"], rtol=1e-6)
    assert rows_of(fit, "natural_mortality")["estimate"].item() == pytest.approx(NATURAL_MORTALITY)


def test_projections_go_on_from_the_fitted_path(informed):
    data, method = lobsters()[0], GeneralizedDepletion()
    stock, rng = method.dynamics(informed), np.random.default_rng(0)
    rows = project(informed, stock, data.catch, ProjectionSettings(), rng)
    K, r = float(informed.best["K"]), float(informed.best["r"])
    first = rows.loc[rows["year"] == 2020, "biomass_t"]
    assert len(first)
    np.testing.assert_allclose(first, papers_path(K, K, r, 2, data.catch)[-1])


def test_a_peel_sees_nothing_of_the_last_year(informed):
    data, method = lobsters()[0], GeneralizedDepletion()
    settings = DepletionSettings(**INFORMED, retrospective=1)
    assert not method.conflicts(data, settings)
    result = retrospective(method, data, settings, informed, np.random.default_rng(0))
    peel = result.estimates.query("peel == 1")
    short = type(data)(data.catch.loc[:2018], catch_effort=data.catch_effort.query("year < 2019"))
    direct = fitted(short, **INFORMED | {"pulses": OCTOBERS[:4]}).estimates()
    np.testing.assert_allclose(peel["estimate"], direct["estimate"])
    assert np.isfinite(mohns_rho(result.estimates, "b_over_bmsy"))


def test_without_biomass_errors_there_is_no_second_stage():
    data = lobsters()[0]
    rng, steps = np.random.default_rng(0), data.catch_effort
    flat = steps.assign(
        catch_t=steps["effort"] * steps["mean_weight_g"] * rng.lognormal(-9, 0.05, 60)
    )
    fit = fitted(type(data)(data.catch, catch_effort=flat), pulses=[])
    assert fit.status != "ok" and rows_of(fit, "K").empty
    assert GeneralizedDepletion().dynamics(fit) is None
