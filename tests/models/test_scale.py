"""A fit whose size comes from a bound, or from nothing, gives no status and no tonnage."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from support.age_stocks import meeting_of
from support.stocks import ROOT, sardine, simulate

from allache.advice.advise import advise
from allache.data.stock import StockData
from allache.models.biodyn.settings import BiodynSettings
from allache.models.registry import METHODS
from allache.report.tables import findings
from allache.wording import Wording

pytestmark = pytest.mark.xdist_group("jabba")
CATCH = [
    *(20246, 27150, 32768, 37869, 45951, 48066, 55827, 62458, 64689, 77081),
    *(82126, 48194, 50587, 51857, 48547, 51862, 48947, 50889, 48524, 66000),
]
TRENDLESS = [
    *(0.88, 1.04, 1.10, 0.95, 0.88, 0.99, 1.05, 1.12, 0.89, 0.88),
    *(1.07, 1.05, 1.17, 1.10, 0.99, 0.97, 1.29, 0.97, 0.92, 0.89),
]


def stock(catch, values, **columns):
    years = np.arange(2021 - len(catch), 2021)
    return StockData.from_tables(
        pd.DataFrame({"year": years, "catch_t": catch}),
        pd.DataFrame({"year": years, "series": "cpue", "value": values, **columns}),
    )


def flat():
    return stock(sardine("sardine_c").until(2020).catch.to_numpy(), 1.0)


def in_tonnes(data, **columns):
    return replace(data, index=data.index.assign(unit="t", **columns))


def fit(name, data, **settings):
    settings |= {"bootstrap": 0} if name == "biodyn" else {}
    return METHODS[name].fit(data, METHODS[name].settings(**settings), np.random.default_rng(0))


def found(result, verdict):
    return {(c.check, c.subject) for c in result.checks if c.verdict == verdict}


@pytest.mark.parametrize(
    ("data", "bounds", "cap"), [(flat(), "rK", 794_000), (stock(CATCH, TRENDLESS), "r", 53_200)]
)
def test_a_fit_on_a_bound_gets_the_precautionary_cap(data, bounds, cap):
    result = fit("biodyn", data)
    assert {("bound", name) for name in bounds} <= found(result, "failed")
    assert set(result.estimates().query("quantity == 'msy'")["fit_status"]) == {"failed"}
    catch = data.catch.reset_index().assign(country="", fleet="", simulated=True)
    advice = advise(meeting_of(data, BiodynSettings(), result, rule="by_status"), catch).advice
    assert advice["status"].item() == "unknown"
    assert advice["catch_t"].item() == pytest.approx(cap, rel=2e-3)


def test_psi_on_a_bound_is_only_a_warning():
    result = fit("biodyn", simulate(psi=1.1)[0])
    assert ("bound", "psi") in found(result, "warning")
    assert result.status == "warning"


def test_a_tolerance_may_stand_for_r_or_k_but_not_both():
    data, _ = simulate()
    one = fit("biodyn", data, initial={"r": 0.4, "tolerance": {"r": 0.25}})
    assert (one.status, ("bound", "r") in found(one, "warning")) == ("warning", True)
    assert fit("biodyn", data, bounds={"r": [0.3, 0.5]}).status == "failed"
    both = fit("biodyn", flat(), initial={"r": 0.8, "K": 9e6, "tolerance": {"r": 0.2, "K": 0.2}})
    assert found(both, "failed") == {("bound", "r"), ("bound", "K")}


def test_zone_c_through_2011_fails_until_its_survey_is_given_a_q_or_declared_relative():
    data = in_tonnes(sardine("sardine_c").until(2011), timing=0.9)
    result = fit("biodyn", data, psi=0.6)
    assert result.best["q"].item() == pytest.approx(5.5, abs=0.05)
    assert found(result, "failed") == {("survey_q", "morocco_series")}
    assert fit("biodyn", data, psi=0.6, relative_series="morocco_series").status == "ok"
    assert fit("biodyn", data, psi=0.6, q=5.5).status == "ok"


@pytest.mark.parametrize("name", ["biodyn", "jabba"])
@pytest.mark.parametrize(
    ("q", "verdict"), [(0.002, "warning"), (0.15, "ok"), (1.5, "ok"), (8, "failed")]
)
def test_only_a_survey_that_finds_far_more_than_the_stock_fails(name, q, verdict):
    assert fit(name, in_tonnes(simulate(q=q, error=0.1)[0])).status == verdict


def test_a_prior_on_q_moves_its_limit():
    data = in_tonnes(simulate(q=8, error=0.1)[0])
    assert fit("jabba", data, priors={"q": {"survey": {"median": 6, "cv": 0.5}}}).status == "ok"


@pytest.mark.parametrize("data", [flat(), stock(CATCH, TRENDLESS)])
def test_jabba_warns_where_only_its_default_prior_sets_the_scale(data):
    assert found(fit("jabba", data, priors={"r": "high"}), "warning") == {("unseen_yield", "")}
    known = {"median": 8 * data.catch.max(), "cv": 0.3}
    assert not found(fit("jabba", data, priors={"r": "high", "K": known}), "warning")


def test_no_index_of_pure_noise_promises_much_more_than_was_caught():
    fits = [
        fit("biodyn", stock(CATCH, np.random.default_rng(seed).lognormal(0, 0.1, 20)), psi=0.9)
        for seed in range(12)
    ]
    assert any(found(result, "failed") == {("unseen_yield", "")} for result in fits)
    assert all(r.status == "failed" or r.best["msy"] < 2 * max(CATCH) for r in fits)


def test_a_lightly_fished_stock_passes_if_its_index_shows_the_catches():
    data, _ = simulate(f=np.interp(np.arange(30), [0, 14, 19, 29], [0, 0.15, 0, 0.1]), error=0.03)
    assert data.catch.max() < 15_000
    assert ("unseen_yield", "") in found(fit("biodyn", data), "ok")


@pytest.mark.parametrize("language", ["en", "fr"])
def test_the_report_gives_the_remedy_of_a_failure_and_not_of_a_warning(language):
    words = Wording.read(*(ROOT / "reports/wording" / language).glob("**/*.yaml"))
    row = {"check": "survey_q", "subject": "a", "value": 5.5, "lower": 0.05, "upper": 3}
    for verdict in ("failed", "warning"):
        (said,) = findings(pd.DataFrame([row | {"verdict": verdict}]), "biodyn", verdict, words)
        assert ("relative_series" in said) == (verdict == "failed")
