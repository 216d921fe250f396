import numpy as np
import pandas as pd
import pytest
from pydantic import ValidationError
from support.lbb import fit_lbb, simulate, stock_of

from allache.models.lbb import Lbb
from allache.models.lbb.settings import LbbSettings

ONE_YEAR = simulate()
TRUE_F = (0.75, 1.5, 3.0)


def flagged(fit):
    return {c.check: c.subject for c in fit.checks if c.verdict in ("warning", "failed")}


def estimates(fit, name):
    return fit.estimates().query("quantity == @name").dropna(subset="year")


def conflicts(lengths, **settings):
    return Lbb().conflicts(stock_of(lengths), LbbSettings(**settings))


def with_year(lengths, numbers, year=2002):
    more = pd.DataFrame({"year": year, "length_cm": list(numbers), "number": numbers.values()})
    return pd.concat([lengths, more.assign(simulated=True)])


@pytest.fixture(scope="module")
def steady():
    return fit_lbb(simulate(TRUE_F), pile_up=True, linf_cm=40, l50_cm=20)


def test_recovers_a_simulated_stock(steady):
    assert steady.simulated
    assert flagged(steady) == {}
    assert list(estimates(steady, "lc")["estimate"]) == pytest.approx([18] * 3, rel=0.03)
    z = estimates(steady, "z_over_k")["estimate"]
    assert list(z) == pytest.approx([1.5 + f for f in TRUE_F], rel=0.07)
    rows = estimates(steady, "f_over_m")
    assert (rows["lower"] < np.array(TRUE_F) / 1.5).all()
    assert (rows["upper"] > np.array(TRUE_F) / 1.5).all()


def test_intervals_hold_their_estimates_and_proxies_follow(steady):
    table = steady.estimates().dropna(subset="lower")
    assert table["estimate"].between(table["lower"], table["upper"]).all()
    assert (table["lower"] >= 0).all()
    bmsy = table.set_index("quantity").at["bmsy_over_k", "estimate"]
    for proxy, base, scale in (("b_over_bmsy", "b_over_b0", bmsy), ("f_over_fmsy", "f_over_m", 1)):
        ours, basis = (estimates(steady, name)["estimate"] for name in (proxy, base))
        assert list(ours * scale) == pytest.approx(list(basis))
        assert proxy in Lbb.proxies


def test_share_above_maturity(steady):
    first = simulate(TRUE_F).query("year == 2001")
    share = first.query("length_cm >= 20")["number"].sum() / first["number"].sum()
    assert estimates(steady, "share_above_l50")["estimate"].iloc[0] == pytest.approx(share)


def test_estimated_pile_up_lies_between_off_and_on():
    """Without the correction, Z/K of such a catch is too low by 1 (Froese et al. 2019)."""
    fits = [fit_lbb(ONE_YEAR, pile_up=how, linf_cm=40) for how in (False, "estimate", True)]
    off, free, on = (estimates(fit, "z_over_k")["estimate"].item() for fit in fits)
    assert off < free < on
    assert on - off == pytest.approx(1, abs=0.1)
    assert 0 < estimates(fits[1], "pile_up")["estimate"].item() < 1


def test_a_seed_repeats_and_units_do_not_matter():
    first, again = fit_lbb(ONE_YEAR), fit_lbb(ONE_YEAR)
    pd.testing.assert_frame_equal(first.estimates(), again.estimates())
    scaled = fit_lbb(ONE_YEAR.eval("length_cm = length_cm * 10").eval("number = number * 1000"))
    for name, factor in (("linf", 10), ("lc", 10), ("b_over_b0", 1)):
        expected = factor * estimates(first, name)["estimate"].item()
        assert estimates(scaled, name)["estimate"].item() == pytest.approx(expected, rel=0.02)
    assert "largest_length" in flagged(scaled)


def test_warns_of_two_modes_and_few_fish():
    lengths = simulate((1.5, 1.5, 1.5))
    second, third = lengths["year"] == 2002, lengths["year"] == 2003
    recruits = 2500 * np.exp(-0.5 * ((lengths["length_cm"] - 11) / 1.2) ** 2)
    lengths["number"] = (lengths["number"] + second * recruits) / np.where(third, 200, 1)
    found = flagged(fit_lbb(lengths, linf_cm=40))
    assert (found["modes"], found["fish_measured"]) == ("2002", "2003")


def test_warns_of_fish_above_linf():
    assert flagged(fit_lbb(ONE_YEAR, linf_cm=32))["above_linf"] == "2001"


def test_a_year_that_cannot_be_fitted_is_named_and_left_out():
    fit = fit_lbb(with_year(ONE_YEAR, {20.0: 300, 21.0: 200, 22.0: 100}), linf_cm=40)
    assert flagged(fit)["years_narrow"] == "2002"
    assert fit.status == "warning"
    assert list(estimates(fit, "b_over_b0")["year"]) == [2001]


def test_lengths_that_start_at_their_peak_are_fitted_with_a_warning():
    fit = fit_lbb(ONE_YEAR, linf_cm=40, min_length_cm=22, pile_up=True)
    assert flagged(fit)["knife_edge"] == "2001"
    assert estimates(fit, "z_over_k")["estimate"].item() == pytest.approx(3, rel=0.1)


def test_a_prior_that_pins_fishing_at_zero_fails_as_in_the_original():
    lengths = simulate((0.5, 0.5, 3))
    fit = fit_lbb(lengths, linf_cm=40, pile_up=True)
    assert fit.status == "failed"
    assert set(flagged(fit)) == {"prior_f_over_k", "propagated_limit"}
    assert "look unfished" in conflicts(lengths, linf_cm=40)[0].fault


def test_chains_too_short_give_no_estimates():
    fit = fit_lbb(ONE_YEAR, sampler={"max_draws": 400})
    assert fit.status == "failed"
    assert {"ess_bulk", "years_unconverged", "years_used"} <= set(flagged(fit))
    assert fit.estimates().empty


def test_a_linked_linf_that_leaves_no_curve_fails_without_raising():
    fit = fit_lbb(ONE_YEAR, linf_cm=15)
    assert fit.status == "failed"
    assert "largest_over_linf" in flagged(fit)


def test_sound_lengths_and_links_raise_no_conflict():
    assert conflicts(ONE_YEAR, l50_cm=20) == []
    links = {key: {"from": "life_history"} for key in ("linf_cm", "l50_cm", "m_over_k")}
    assert conflicts(ONE_YEAR, **links) == []


IN_MM = ONE_YEAR.eval("length_cm = length_cm * 10")
TWO_WIDTHS = simulate((1, 2)).eval("width_cm = year - 2000")
STRAY = with_year(ONE_YEAR.query("length_cm > 12"), dict.fromkeys(range(2, 13), 0) | {1: 1}, 2001)


@pytest.mark.parametrize(
    ("lengths", "settings", "words", "warning"),
    [
        (IN_MM, {"linf_cm": 40}, "does not go with linf_cm", False),
        (IN_MM, {"l50_cm": 20}, "does not go with l50_cm", False),
        (IN_MM, {}, "another unit", True),
        (ONE_YEAR, {"linf_cm": 400}, "does not go with linf_cm", False),
        (ONE_YEAR, {"linf_cm": 32}, "as long as Linf", True),
        (ONE_YEAR, {"first_year": 2005}, "No year with fish", False),
        (ONE_YEAR, {"exclude_years": 1901}, "no lengths in 1901", True),
        (ONE_YEAR, {"min_length_cm": 50}, "finds 0", False),
        (ONE_YEAR, {"full_selection_cm": 38}, "4 length classes", False),
        (simulate([0], m_over_k=1.2), {"selection": "gillnet"}, "gillnet fit needs", False),
        (ONE_YEAR.eval("number = number / 200"), {}, "Fewer than 300 fish", True),
        (with_year(ONE_YEAR, {20.0: 400}), {"linf_cm": 40}, "hold fish in 2002", True),
        (TWO_WIDTHS, {"merge_years": True}, "1 or 2 cm wide", False),
        (with_year(ONE_YEAR, {0.0: 9000}, 2001), {}, "is 0 cm", False),
        (STRAY, {}, "drops one of the largest", True),
    ],
)
def test_conflicts(lengths, settings, words, warning):
    found = [conflict for conflict in conflicts(lengths, **settings) if words in conflict.fault]
    assert [conflict.warning for conflict in found] == [warning]


@pytest.mark.parametrize(
    "settings",
    [{"linf_cm": 30, "l50_cm": 160}, {"selection": "gillnet", "pile_up": False}, {"m_over_k": 0}],
)
def test_impossible_settings_are_refused(settings):
    with pytest.raises(ValidationError):
        LbbSettings(**settings)
