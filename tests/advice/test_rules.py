"""The checklist, the pool and the library of harvest rules."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pydantic import ValidationError
from support.age_stocks import meeting_of, simulated_stock
from support.stocks import made_up_fit, sardine

from allache.advice.advise import advise, outcome_of
from allache.advice.harvest import apply
from allache.advice.meeting import Meeting
from allache.advice.pool import Assessed, pooled_quantile
from allache.advice.rules import RULES, AdviceSettings, HarvestRule
from allache.advice.terms import Terms
from allache.data.stock import StockData
from allache.models.biodyn.settings import BiodynSettings
from allache.models.cmsy.settings import CmsySettings
from allache.models.fit import Check
from allache.models.jabba.settings import JabbaSettings
from allache.models.registry import METHODS

YEARS = np.arange(2011, 2021)
CATCH = pd.DataFrame(
    {"year": YEARS, "catch_t": 160.0, "country": "", "fleet": "", "simulated": True}
)


def stock(values=1000.0, unit="t"):
    index = pd.DataFrame({"year": YEARS, "series": "survey", "value": values, "unit": unit})
    return StockData.from_tables(CATCH, index.dropna())


def model(name="model", biomass=500, above=1.0, settings=None, overruled=None, **options):
    """A Schaefer stock with Bmsy 500 and Fmsy 0.3, so far above its surveys."""
    index = pd.DataFrame({"year": YEARS, "series": "survey", "observed": 1.0, "fitted": above})
    fit = replace(made_up_fit(biomass, 150, **{"draws": 200} | options), index=index)
    fit.draws.attrs["production_error"] = 0  # which CMSY keeps with its draws
    own = Assessed.unpeeled(name, settings or JabbaSettings(), fit, stock().catch, 0)
    return replace(own, overruled=overruled)


def advised(data, models, weights=None, **advice):
    terms = Terms(
        weights=weights or {m.name: 1 for m in models},
        advice=advice,
        projections={"interim_years": 0},
    )
    return advise(Meeting(data, models, terms), CATCH)


def row_of(*arguments, **advice):
    return advised(*arguments, **advice).advice.iloc[0]


def decided(*arguments, **advice):
    return row_of(*arguments, **advice)[["option", "catch_t"]].tolist()


def test_one_over_two_gives_the_worked_example_of_zone_c():
    data = sardine("sardine_c", last_year=2025)
    meeting = meeting_of(data, previous_catch=496_064)
    assert meeting.survey.low == pytest.approx(1_022_164, rel=1e-6)
    tonnes, _ = apply(HarvestRule(name="one_over_two"), meeting.situation, AdviceSettings())
    assert tonnes[0] == pytest.approx(256_947, rel=1e-4)
    then = meeting_of(data.until(2021), previous_catch=100)
    assert outcome_of(HarvestRule(name="one_over_two"), then).tonnes == 180


@pytest.mark.parametrize(("biomass", "share"), [(500, 1), (300, 0.552), (200, 0)])
def test_the_hockey_stick_is_its_closed_form(biomass, share):
    after = biomass + 0.6 * biomass * (1 - biomass / 1000) - 150
    found = row_of(stock(), [model(biomass=biomass)], rule={"name": "hockey_stick", "trigger": 1})
    assert found["catch_t"] == pytest.approx(0.3 * after * share, rel=0.01)


def test_the_catch_at_the_risk_of_blim_is_its_closed_form():
    low = model(biomass=260, draws=20_000, sigma=0.2)
    found = row_of(stock(), [low], rule={"name": "blim_risk", "f_multiple": 2})["catch_t"]
    first, second = np.random.default_rng(1).lognormal(0, 0.2, (2, 200_000))
    start = (260 + 0.6 * 260 * 0.74 - 150) * first
    left = (start + 0.6 * start * (1 - start / 1000) - found) * second
    assert 0.04 < np.mean(left < 150) < 0.053


def test_the_default_is_the_lower_ceiling_and_does_not_rise_on_a_falling_survey():
    assert decided(stock(2000.0), [model()]) == ["hockey_stick", 150]
    assert decided(stock(1400.0), [model()]) == ["harvest_rate", 140]
    assert decided(stock([6000.0] * 8 + [4000] * 2), [model(biomass=900)]) == ["falling", 160]


def test_the_default_comes_down_by_steps_unless_the_stock_is_low():
    assert decided(stock(), [model()]) == ["phased_cut", 136]  # the last catch less 15 %
    assert decided(stock(400.0), [model()]) == ["phased_cut", 120]  # three times the rate
    assert decided(stock(), [model()], previous_catch=900) == ["phased_cut", 136]
    assert decided(stock(), [model()], previous_catch=140) == ["phased_cut", 119]
    assert decided(stock(), [model(biomass=400)]) == ["hockey_stick", 118]  # it binds at once
    # The last survey is 18.2 % of the mean, and the rate falls in step with it.
    assert decided(stock([1200.0] * 9 + [200]), [model()]) == ["harvest_rate", 3.63]


@pytest.mark.parametrize(
    ("bad", "item"),
    [
        ({"above": 2.5}, "last_surveys"),
        ({"settings": CmsySettings(resilience="high")}, "informed"),
        ({"checks": [Check("rhat", 2, "failed")]}, "converged"),
    ],
)
def test_a_rejected_fit_falls_to_the_survey_and_then_to_the_catch(bad, item):
    found = advised(stock(400.0), [model(**bad)])
    assert list(found.acceptance.query("verdict == 'rejected'")["item"]) == [item]
    assert found.advice.iloc[0][["status", "fallback", "catch_t"]].tolist() == [
        "unknown",
        "index",
        120,
    ]
    old = stock([900.0] * 5 + [np.nan] * 5)
    assert row_of(old, [model(**bad)])[["fallback", "catch_t"]].tolist() == ["catch", 128]
    assert row_of(stock(7.0, unit=""), [model(**bad)])["catch_t"] == 120  # 3/4 of the past rate


def test_the_group_can_overrule_the_checklist_but_not_a_failure():
    assert row_of(stock(2000.0), [model(above=2.5, overruled=True)])["option"] == "hockey_stick"
    assert row_of(stock(), [model(overruled=False)])["fallback"] == "index"
    failed = model(checks=[Check("rhat", 2, "failed")], overruled=True)
    assert row_of(stock(), [failed])["fallback"] == "index"


def test_weights_count_and_not_the_number_of_draws():
    parts = [(0.7, np.zeros(10)), (0.3, np.ones(5000))]
    assert list(pooled_quantile(parts, [0.69, 0.71])) == [0, 1]
    models = [model("low", 300, draws=100), model("high", 900, draws=3000)]
    found = advised(stock(), models, {"low": 1, "high": 3})
    assert list(found.pool["weight"]) == [0.25, 0.75, 1]
    assert found.advice["p_overexploited"].item() == 0.25
    assert found.strategy.query("year == 2021")["p_above_bmsy"].iloc[0] == 0.75


def test_advice_does_not_rise_while_accepted_models_disagree():
    high, low = model("high", 900), model("low", 300)
    data = stock(3000.0)
    assert row_of(data, [high])["catch_t"] > 160
    found = row_of(data, [high, low], {"high": 1})
    assert found[["option", "catch_t", "disagreement"]].tolist() == ["disagreement", 160, True]
    assert row_of(data, [high, model("low", 300, above=3)], {"high": 1})["catch_t"] > 160


def test_a_limit_on_cuts_lapses_below_the_trigger():
    rule = {"name": "harvest_rate", "rate": 0.1, "max_cut": 0.1, "max_rise": 0.2}
    assert row_of(stock(), [], rule=rule)["catch_t"] == 144
    assert row_of(stock(9000.0), [], rule=rule)["catch_t"] == 192
    assert row_of(stock([1000.0] * 9 + [300]), [], rule=rule)["catch_t"] < 30


def test_a_study_that_sets_rules_or_a_risk_keeps_the_options_by_status():
    assert AdviceSettings().rule.name == AdviceSettings(share_years=3).rule.name == "precautionary"
    for settings in (AdviceSettings(risk=0.3), AdviceSettings(rules={"unknown": "last"})):
        assert (
            AdviceSettings.model_validate_json(settings.model_dump_json()).rule.name == "by_status"
        )
    with pytest.raises(ValidationError, match="has no rate"):
        HarvestRule(name="hockey_stick", rate=0.2)


@given(
    st.lists(st.floats(1, 1e6), min_size=10, max_size=10),
    st.floats(0.05, 1),
    st.sampled_from(RULES),
)
def test_a_lower_last_survey_never_raises_the_advice(values, times, name):
    def tonnes(last):
        meeting = meeting_of(stock([*values[:-1], last]))
        return apply(HarvestRule(name=name), meeting.situation, AdviceSettings())[0][0]

    assert 0 <= tonnes(times * values[-1]) <= tonnes(values[-1]) * (1 + 1e-9)


def test_a_survey_that_has_stopped_still_caps_the_advice():
    values = [1200.0] * 6 + [100] + [np.nan] * 3
    assert decided(stock(values), []) == ["old_survey", 0.958]
    assert decided(stock(values), [model()]) == ["old_survey", 0.958]
    assert decided(stock([9000.0] * 7 + [np.nan] * 3), [], previous_catch=50)[1] == 50


def test_a_member_below_the_trigger_cuts_its_catch_whatever_the_pool_says():
    low, high = model("low", 220), model("high", 900)
    alone = decided(stock(9000.0), [low], rule="hockey_stick")[1]
    pooled = decided(stock(9000.0), [low, high], {"low": 2, "high": 3}, rule="hockey_stick")[1]
    assert (alone, pooled) == (35.8, 35)  # with fewer digits, for the spread of its draws


def test_the_biomass_under_a_constant_catch_is_its_closed_form():
    biomass, table = 500.0, advised(stock(), [model()]).strategy
    for found in table.query("catch_t == 200")["b_over_bmsy"]:
        assert found == pytest.approx(biomass / 500)
        biomass += 0.6 * biomass * (1 - biomass / 1000) - 200


def test_a_fit_with_no_bootstrap_gives_no_probabilities():
    data, settings = simulated_stock(2).data, BiodynSettings(psi=0.9, bootstrap=0, q=1)
    fit = METHODS["biodyn"].fit(data, settings, np.random.default_rng(0))
    found = advise(meeting_of(data, settings, fit, rule="by_status"), CATCH)
    assert found.strategy.empty and found.options["p_green"].isna().all()
    assert "f01" in set(found.options["option"]) and "risk" not in set(found.options["option"])
