"""Against CMSY 2019_5 (Froese, Coro and Winker), both as means over ten seeds."""

import json

import pandas as pd
import pytest
from support.cmsy import CASES, NAMES, case_file, cmsy_case, mean_check, mean_last, ten_fits
from support.stocks import sardine

from allache.data.stock import StockData
from allache.models.cmsy.estimate import choose_priors
from allache.models.cmsy.settings import CmsySettings

# The original's estimate, lower and upper limit for Zone C sardine to 2021, with default priors.
SARDINE = {
    "r": (0.565525, 0.407485, 0.78486),
    "K": (5849130, 2944620, 11618700),
    "msy": (826958, 409517, 1669980),
    "b_over_b0": (0.679428, 0.422443, 0.79502),
    "f_over_fmsy": (0.67621, 0.577857, 1.08752),
}


def test_sardine_agrees_with_the_original():
    data = StockData(sardine("sardine_c").catch.loc[:2021])
    fits = ten_fits(data, CmsySettings(resilience="medium"))
    ours = mean_last(fits)
    for name, theirs in SARDINE.items():
        assert ours.loc[name].tolist() == pytest.approx(theirs, rel=0.02), name
    assert mean_check(fits, "viable_pairs") == pytest.approx(3858, rel=0.03)
    assert {fit.status for fit in fits} == {"ok"}


@pytest.mark.parametrize("case", CASES)
def test_priors_are_those_that_the_original_used(case):
    data, settings = cmsy_case(case)
    ours = choose_priors(data, settings)
    theirs = json.loads(case_file(case, "settings.json").read_text())["priors_used"]
    assert data.years[ours.at] == theirs["intermediate_year"]
    assert [*ours.r, *ours.K, *ours.start, *ours.intermediate, *ours.final] == pytest.approx(
        [x for key in ("r", "k_t", "first_Bk", "intermediate_Bk", "last_Bk") for x in theirs[key]]
    )


@pytest.mark.parametrize("case", CASES)
def test_reference_case(case):
    fits = ten_fits(*cmsy_case(case))
    ours, theirs = mean_last(fits), pd.read_csv(case_file(case, "expected.csv"), index_col=0)
    for name in ("r", "K", "msy"):
        expected = theirs.at[NAMES[name], "estimate"]
        assert ours.at[name, "estimate"] == pytest.approx(expected, rel=0.05), name
    pairs = theirs.at["viable_pairs", "estimate"]
    assert mean_check(fits, "viable_pairs") == pytest.approx(pairs, rel=0.05)

    yearly = pd.concat(fit.estimates() for fit in fits).groupby(["quantity", "year"])["estimate"]
    path = pd.read_csv(case_file(case, "trajectory.csv")).iloc[:-1]
    assert yearly.mean()["b_over_b0"].to_numpy() == pytest.approx(path["Bk_median"], abs=0.03)
    # Four standard errors of the difference between two means of ten.
    allowed = 4 * path["FFmsy_seed_sd"] * (2 / 10) ** 0.5
    assert (abs(yearly.mean()["f_over_fmsy"].to_numpy() - path["FFmsy"]) < allowed).all()
