"""Acoustic series, and nominal and standardized CPUE."""

import numpy as np
import pandas as pd
import pytest
from support.raw import found, refusal, tables

from allache.data.glm import VARIANCE_POWER, standardize

ACOUSTIC = """year,month,vessel,zone,length_cm,biomass_kt,cv
2018,11,Nansen,North,20,10,0.2
2018,11,Nansen,North,22,20,0.2
2018,11,Nansen,South,20,40,0.2
2019,11,Amir,North,,24,
2019,11,Amir,South,,32,
2020,11,Nansen,North,,15,
2020,11,Amir,North,,99,
"""
VESSELS = {"vessels": {"Nansen": 1, "Amir": 1.25}}


@pytest.mark.parametrize(
    ("partial", "last"), [("exclude", []), ("keep", [15_000]), ("scale", [15_000 * 7 / 3])]
)
def test_zones_are_summed_and_vessels_intercalibrated(tmp_path, partial, last):
    series = {"survey": VESSELS | {"partial": partial}}
    result = tables(tmp_path, acoustic=ACOUSTIC, acoustic_series=series)
    assert list(result["index"]["value"]) == pytest.approx([70_000, 70_000, *last])
    assert result["index"]["se"][0] == pytest.approx(np.log1p((0.2 * 50 / 70) ** 2) ** 0.5)
    assert result["index"]["timing"][0] == 10.5 / 12
    flagged = found(result["quality"], f"partial_{partial}")
    assert flagged[["years", "detail"]].to_numpy().tolist() == [["2020", "South"]]
    assert found(result["quality"], "second_vessel")["before"].item() == 99_000


def test_vessels_are_separate_series_until_a_factor_joins_them(tmp_path):
    assert set(tables(tmp_path, acoustic=ACOUSTIC)["index"]["series"]) == {"Nansen", "Amir"}


@pytest.mark.parametrize(
    ("more", "series", "said"),
    [
        ("2018,5,Nansen,North,20,9,\n", VESSELS, "two surveys in 2018"),
        ("2018,11,Nansen,North,,30,\n", VESSELS, "may include that in row 2"),
        ("", {"vessels": {"Nanson": 1}}, "Did you mean 'Nansen'"),
    ],
)
def test_surveys_that_cannot_be_added_are_refused(tmp_path, more, series, said):
    assert said in refusal(tmp_path, acoustic=ACOUSTIC + more, acoustic_series={"survey": series})


def test_a_wide_acoustic_table_has_zones_across(tmp_path):
    wide = "Biomasse (milliers de tonnes)\nAnnée;Maroc;Mauritanie;Total\n2018;10,5;20;30,5\n"
    assert tables(tmp_path, acoustic=wide)["index"]["value"].item() == 30_500


def test_nominal_cpue_sets_effort_against_the_catch_of_the_same_months(tmp_path):
    catch = (
        "year,month,fleet,catch_t\n2019,1,a,30\n2019,2,a,500\n2020,,a,80\n2021,,a,60\n2019,,b,9\n"
    )
    effort = "year,month,fleet,Effort (days)\n2019,1,A,10\n2020,1,a,4\n"
    effort += "".join(f"2021,{month},a,1\n" for month in range(1, 13))
    series = {"a": {"method": "nominal", "fleet": "a"}}
    index = tables(tmp_path, catch=catch, effort=effort, cpue_series=series)["index"]
    # A month's effort says nothing of 2020's whole catch.
    assert index[["year", "value", "unit"]].to_numpy().tolist() == [
        [2019, 3, "t/days"],
        [2021, 5, "t/days"],
    ]


def test_efforts_are_not_added_across_fleets_or_units(tmp_path):
    catch = "year,fleet,catch_t\n2019,a,3\n2019,b,4\n"
    effort = "year,fleet,effort,unit\n2019,a,1,days\n2019,b,1,trips\n"
    series = {"all": {"method": "nominal"}}
    assert "would mix" in refusal(tmp_path, catch=catch, effort=effort, cpue_series=series)
    assert "one unit" in refusal(tmp_path, effort=effort + "2020,a,9,hours\n")


ABUNDANCE = np.array([1, 1.3, 0.8, 0.5, 0.4])


def logbooks(rng):
    """Simulated. Each year a stronger vessel replaces the weakest, and 30 % of trips fail."""
    grid = pd.MultiIndex.from_product([range(5), range(12), range(3)], names=["year", "month", "v"])
    trips = grid.to_frame(index=False).assign(effort=rng.integers(5, 20, len(grid)))
    trips["vessel"], trips["zone"] = trips["year"] + trips["v"], rng.integers(2, size=len(grid))
    rate = ABUNDANCE[trips["year"]] * 1.3 ** trips["vessel"] * (1 + trips["zone"])
    rate *= np.exp(np.sin(trips["month"] / 2))
    luck = (rng.random(len(grid)) > 0.3) * rng.gamma(4, 0.25, len(grid))
    return trips.assign(catch_t=rate * trips["effort"] * luck)


def test_the_glm_agrees_with_statsmodels():
    from statsmodels.formula.api import glm
    from statsmodels.genmod.families import Tweedie

    trips = logbooks(np.random.default_rng(0)).eval("rate = catch_t / effort")
    formula = "rate ~ 0 + C(year) + C(month) + C(vessel) + C(zone)"
    family = Tweedie(var_power=VARIANCE_POWER)
    theirs = np.exp(
        glm(formula, trips, family=family, var_weights=trips["effort"]).fit().params[:5]
    )
    ours = standardize(trips, ["month", "vessel", "zone"])["value"]
    assert list(ours / ours[0]) == pytest.approx(list(theirs / theirs.iloc[0]), rel=1e-4)


def test_the_glm_recovers_abundance_with_honest_errors():
    rng, errors = np.random.default_rng(1), []
    for _ in range(100):
        index = standardize(logbooks(rng), ["month", "vessel", "zone"])
        miss = np.log(index["value"] / ABUNDANCE)
        errors += list((miss - miss.mean()) / index["se"])
    assert 0.85 < np.std(errors) < 1.15
    assert np.mean(np.abs(errors) < 1.96) > 0.9


def test_years_that_share_no_vessel_cannot_be_compared(tmp_path):
    rows = "".join(f"{y},{m},V{y},10,{m + y % 3}\n" for y in (2019, 2020) for m in range(1, 7))
    header = "year,month,vessel,effort,catch_t\n"
    assert "cannot tell the years" in refusal(tmp_path, logbooks=header + rows)
    series = {"cpue": {"factors": "month"}}
    assert len(tables(tmp_path, logbooks=header + rows, cpue_series=series)["index"]) == 2
