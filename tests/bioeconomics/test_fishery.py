"""The model's dynamics and accounts, against closed forms and a cohort-by-cohort calculation."""

import numpy as np
import pytest
from support.fisheries import POND, ROOT, pond, settings_of, values_with
from support.studies import write

from allache.bioeconomics import kernel
from allache.bioeconomics.fishery import PRESENT, Fishery
from allache.bioeconomics.sensitivity import draw_values
from allache.bioeconomics.settings import CLOSURE_EFFECTS, Scenario
from allache.results.bioeconomics import raw_inputs

MIXED = Scenario(
    capacity=2,
    closed={"all": 0.2, "Petite Côte": 0.6},
    months=(3, 4, 9),
    subsidies=0.4,
    prices={"round sardinella": 1.3},
    from_year=3,
)


@pytest.fixture(scope="module")
def inputs():
    return raw_inputs(settings_of(), ROOT)


@pytest.fixture(scope="module", params=range(6))
def fishery(request, inputs):
    values = draw_values(inputs, 6, np.random.default_rng(0))[request.param]
    return Fishery(inputs, values, settings_of(closure_effect=CLOSURE_EFFECTS[request.param % 2]))


def test_deaths_and_catches_balance(fishery):
    fish = fishery.run(MIXED).record.fish
    deaths = fish[..., [kernel.NATURAL_LOSSES, kernel.OUTSIDE_LOSSES, kernel.CAUGHT]]
    left = fish[..., kernel.NUMBERS] + fish[..., kernel.RECRUITS] - deaths.sum(axis=-1)
    assert (deaths.sum(axis=0) > 0).all()
    np.testing.assert_allclose(fish[1:, :, kernel.NUMBERS], left[:-1], rtol=1e-10)


def test_migration_conserves_fish(inputs):
    """With the same mortality everywhere, moving changes where fish are, but not how many."""
    same = {name: 0 for name in inputs.row_names() if name.startswith("outside_mortality")}
    same["effort"] = 1e-15
    moving, still = (
        Fishery(
            inputs,
            values_with(inputs, same | {"mobility/Sardinella maderensis": m}),
            settings_of(years=5),
        )
        .run(Scenario(capacity=0))
        .biomass[:, 1]
        for m in (1, 0)
    )
    np.testing.assert_allclose(moving.sum(axis=1), still.sum(axis=1), rtol=1e-10)
    assert np.abs(moving - still).max() > 0.2 * still.sum(axis=1).mean()


@pytest.mark.parametrize("scenario", [Scenario(), MIXED, Scenario(subsidies=0)])
def test_the_accounts_add_up(fishery, scenario):
    a = fishery.run(scenario).accounts
    shares = a["variable_costs"] + a["fixed_costs"] + a["labour"] + a["profit"]
    np.testing.assert_allclose(shares, a["income"], atol=1)
    # Value added comes from the production side, and must equal the incomes that it pays.
    np.testing.assert_allclose(a["value_added"], a["labour"] + a["rent"], atol=1)


def test_a_full_closure_catches_nothing(fishery):
    run = fishery.run(Scenario(closed={"all": 1}))
    assert not run.record.catch.any() and not run.record.active.any()
    assert run.summary["profit"] == pytest.approx(-run.summary["fixed_costs"])
    np.testing.assert_allclose(run.biomass, fishery.run(Scenario(capacity=0)).biomass)


def test_a_seasonal_closure_stops_only_its_months_zones_and_years(inputs):
    scenario = Scenario(closed={"petite cote": 1}, months=(7, 8), from_year=2)
    fishery = Fishery(inputs, inputs.values, settings_of(years=3))
    active, usual = (fishery.run(s).record.active[:, 0] for s in (scenario, Scenario()))
    assert np.flatnonzero(active[:, 2] == 0).tolist() == [18, 19, 30, 31]
    assert (active[:18] == usual[:18]).all() and active[19, 1] > usual[19, 1] > 0
    assert active[19].sum() == pytest.approx(usual[19].sum())


@pytest.mark.parametrize("capacity", [0.2, 1, 3])
def test_one_zone_matches_beverton_and_holts_yield_per_recruit(tmp_path, capacity):
    inputs, settings = pond(tmp_path, years=25)
    run = Fishery(inputs, inputs.values, settings).run(
        Scenario(capacity=capacity, open_access=False)
    )
    m, k, f, first = 0.05, 0.05, 0.05 * capacity, 12
    # Catches are weighed at the start of their month, so the integrals are geometric sums.
    terms = [(1, 0), (-3, 1), (3, 2), (-1, 3)]
    summed = sum(u * np.exp(-n * k * first) / -np.expm1(-(f + m + n * k)) for u, n in terms)
    per_recruit = 270e-6 * np.exp(-m * first) * f / (f + m) * -np.expm1(-(f + m)) * summed
    assert run.record.catch[-1].sum() == pytest.approx(1200e6 * per_recruit, rel=1e-3)
    # The continuous formula weighs them half a month later.
    integral = sum(u * np.exp(-n * k * (first - 0.5)) / (f + m + n * k) for u, n in terms)
    continuous = 270e-6 * np.exp(-m * first) * f * integral
    assert run.record.catch[-1].sum() == pytest.approx(1200e6 * continuous, rel=3e-3)


def test_virgin_biomass_and_the_hockey_stick(tmp_path):
    inputs, settings = pond(tmp_path, years=10)
    fishery = Fishery(inputs, values_with(inputs, {"recruitment_threshold": 0.5}), settings)
    ages = np.arange(1000)
    virgin = (100 * np.exp(-0.05 * ages) * 270 * (1 - np.exp(-0.05 * ages)) ** 3).sum()
    assert fishery.virgin_biomass[0] == pytest.approx(virgin, rel=1e-6)
    run = fishery.run(Scenario(capacity=2, open_access=False))
    expected = 100e6 * np.minimum(run.biomass[:, 0, 0] / (0.5 * virgin), 1)
    np.testing.assert_allclose(run.record.fish[:, 0, kernel.RECRUITS], expected, rtol=1e-6)
    assert expected[-1] < 50e6
    assert (fishery.run(Scenario(capacity=0)).record.fish[-12:, 0, kernel.RECRUITS] == 100e6).all()


def test_a_years_accounts_by_hand(tmp_path):
    inputs, settings = pond(tmp_path)
    fishery = Fishery(inputs, inputs.values, settings)
    run, unaided = fishery.run(PRESENT), fishery.run(Scenario(open_access=False, subsidies=0))
    catch = run.summary["catch_t"]
    margin = catch * (100_000 * 1.25 - 1000) - 50 * 12e6
    profit, annuity = margin / 2 - 50 * 6e6, (1 - 1.05**-40) / 0.05
    rent = profit + 50 * (24_000 - 12 * 150_000 - 180_000)
    assert run.summary["profit"] == pytest.approx(profit * annuity, rel=1e-4)
    assert run.summary["rent"] == pytest.approx(rent * annuity, rel=1e-4)
    # At the same effort, the crew bears half of the fuel subsidy's loss, and the nation none.
    loss = 50 * (12 * 150_000 / 2 + 180_000) * annuity
    assert run.summary["profit"] - unaided.summary["profit"] == pytest.approx(loss)
    assert unaided.summary["value_added"] == pytest.approx(run.summary["value_added"])
    assert fishery.run(Scenario()).units[1, 0] == pytest.approx(50 + 0.3 * profit / 20e6, rel=1e-4)


def test_both_closures_spare_the_same_fish_but_only_idle_boats_save_their_costs(tmp_path):
    runs = {}
    for effect in CLOSURE_EFFECTS:
        inputs, settings = pond(tmp_path, closure_effect=effect)
        fishery = Fishery(inputs, inputs.values, settings)
        runs[effect] = fishery.run(Scenario(closed={"all": 0.3}, open_access=False)).summary
    idle, blunted, smaller = runs["idle_boats"], runs["catchability"], fishery.held_at(0.7)
    for name in ("catch_t", "biomass_t"):
        assert [idle[name], blunted[name]] == pytest.approx([smaller[name]] * 2)
    unit_months = 0.3 * 50 * 12 * (1 - 1.05**-40) / 0.05
    assert idle["labour"] - blunted["labour"] == pytest.approx(unit_months * 1e6 / 2)
    assert idle["rent"] - blunted["rent"] == pytest.approx(unit_months * (1e6 / 2 + 150_000))


def test_virgin_biomass_without_the_fleets_still_bears_the_fishing_of_others(tmp_path):
    _, settings = pond(tmp_path, virgin_biomass="no_fleets")
    write(tmp_path / "parameters.csv", POND + "outside_mortality,0.03,per month,assumed\n")
    inputs, ages = raw_inputs(settings, tmp_path), np.arange(1000)
    virgin = (100 * np.exp(-0.08 * ages) * 270 * (1 - np.exp(-0.05 * ages)) ** 3).sum()
    found = Fishery(inputs, inputs.values, settings).virgin_biomass[0]
    assert found == pytest.approx(virgin, rel=1e-3)


def test_open_access_ends_where_profit_is_zero(tmp_path):
    inputs, settings = pond(tmp_path, years=150)
    fishery = Fishery(inputs, values_with(inputs, {"exit_rate": 0.3}), settings)
    few, many = (fishery.run(Scenario(capacity=capacity)) for capacity in (1, 20))
    assert few.units[-1, 0] == pytest.approx(many.units[-1, 0], rel=1e-3)
    assert abs(few.accounts["profit"][-1, 0]) < 1e-3 * few.accounts["income"][-1, 0]


def cohort_by_cohort(inputs, p, years, idle):
    """MIXED, with every cohort kept apart, after 20 years of the present fleet in an empty sea."""
    ages = np.arange(12 * (20 + years))
    length = p["linf"][:, None] * (1 - np.exp(-p["growth_k"][:, None] * (ages - p["t0"][:, None])))
    weight = 1e-6 * p["lw_a"][:, None] * length ** p["lw_b"][:, None]
    q = inputs.catchability[:, :, np.minimum(ages, inputs.catchability.shape[-1] - 1)]
    q = q * p["effort"] * p["fishing_power"][:, :, None]
    virgin = p["recruits"] * (weight * np.exp(-p["natural_mortality"][:, None] * ages)).sum(axis=1)
    nursery = p["nursery"][..., 0] / p["nursery"][..., 0].sum(axis=1, keepdims=True)
    n, units, seen, found = np.zeros((2, 6, len(ages))), p["units"], [np.ones(6)] * 12, []
    for year in range(-20, years):
        units, profit, catch = units * (2 if year == 0 else 1), 0, 0
        lost = 0.6 * (year >= 2)
        price = p["price"] * [1.3 if year >= 2 else 1, 1]
        cost = p["variable_cost"] + lost * p["fuel_subsidy"]
        net = price * (1 + p["bycatch"][:, None])
        for month in range(12):
            closing = year >= 2 and month + 1 in (3, 4, 9)
            is_open = np.array([0.8, 0.8, 0.4, 0.8, 0.8, 0.8]) if closing else np.ones(6)
            stock = np.einsum("sza,sa->s", n, weight) / (0.5 * virgin)
            n[:, :, 0] = (
                nursery * (p["recruits"] * np.minimum(stock if year >= 0 else 1, 1))[:, None]
            )
            pull = (seen[-1] + seen[-12]) * is_open * p["access"]
            seen.append(np.einsum("sza,sa->z", n, weight))
            reach = np.ones(6) if idle else is_open
            rate = np.einsum("e,z,esa->esza", (1 + p["power_growth"]) ** max(year, 0), reach, q)
            expected = np.einsum("esza,sza,sa->esz", rate, n, weight)
            income = np.einsum("esz,es->ez", expected, net) + 1e-9
            costs = cost[:, None] + p["landing_cost"][:, None] * expected.sum(axis=1)
            activity = np.clip((1 - costs / income) / p["full_activity_margin"][:, None], 0, 1)
            most, response = p["activity"][:, None], p["activity_response"][:, None]
            activity = most * (response * activity + 1 - response) * (is_open if idle else 1)
            active = units[:, None] * pull / pull.sum(axis=1, keepdims=True) * activity
            f = rate * active[:, None, :, None]
            z = (
                f.sum(axis=0)
                + (p["natural_mortality"][:, None] + p["outside_mortality"])[..., None]
            )
            caught = np.einsum("esza,sza,sa->es", f, n * (1 - np.exp(-z)) / z, weight)
            margin = (caught * (net - p["landing_cost"][:, None])).sum(axis=1)
            margin -= cost * active.sum(axis=1)
            fixed = p["fixed_cost"] + lost * (p["engine_exemption"] + p["gear_exemption"])
            profit, catch = profit + margin * (1 - p["crew_share"]) - units * fixed, catch + caught
            n = n * np.exp(-z)
            shares = inputs.migration[:, month] * p["mobility"][:, None, None]
            n = n + np.einsum("sod,soa->sda", shares, n) - shares.sum(axis=2)[..., None] * n
            n = np.roll(n, 1, axis=2)
        if year >= 0:
            found.append((units, catch, seen[-1]))
            units = units + profit * np.where(profit > 0, 0.3, 0.1) / p["unit_price"]
    return map(np.array, zip(*found, strict=True))


@pytest.mark.parametrize(
    ("effect", "activity", "response"), [("catchability", 1, 1), ("idle_boats", 0.8, 0.7)]
)
def test_the_compiled_loop_matches_a_cohort_by_cohort_calculation(
    inputs, effect, activity, response
):
    changes = {"effort": 8, "recruits/Sardinella aurita": 600, "full_activity_margin": 0.6}
    changes |= {"activity": activity, "activity_response": response}
    settings = settings_of(years=20, closure_effect=effect, virgin_biomass="no_fishing")
    fishery = Fishery(inputs, values_with(inputs, changes), settings)
    run = fishery.run(MIXED)
    units, catch, biomass = cohort_by_cohort(inputs, fishery.parameters, 20, effect == "idle_boats")
    recruits = run.record.fish[..., kernel.RECRUITS]
    assert (recruits[-1] < 0.99 * fishery.parameters["recruits"]).all()
    assert (np.diff(units, axis=0) > 0).any() and (np.diff(units, axis=0) < 0).any()
    np.testing.assert_allclose(run.units, units, rtol=2e-3)
    np.testing.assert_allclose(run.record.catch, catch, rtol=2e-3, atol=1e-3 * catch.mean())
    np.testing.assert_allclose(run.biomass[11::12].sum(axis=1), biomass, rtol=2e-3)
