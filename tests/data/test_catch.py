"""Raising landing surveys, assigning catches to stocks, and splitting mixed species."""

import numpy as np
import pytest
from support.raw import cleaned, found, refusal, tables

# January: 2, 4 (8 over two days) and 6 t a day, with 10 and 20 trips. March: 1 and 3 t, 5 trips.
SURVEY = """date,site,trips,days,catch_t
2020-01-05,Port,10,1,2
2020-01-05,Port,10,2,8
2020-01-19,Port,20,,6
2020-03-02,Port,5,1,1
2020-03-09,Port,5,1,3
2020-04-01,Port,0,,
"""


def test_appendix_iii_by_hand(tmp_path):
    months = tables(tmp_path, landings=SURVEY)["raised_landings"].set_index("month")
    january, march = 4 * 15 * 26, 2 * 5 * 26
    assert list(months["catch_t"]) == [january, (january + march) / 2, march, *[0] * 9]
    assert list(months.index[~months["filled"]]) == [1, 3, 4]
    # The days' residuals sum to -2 and 2 over three trips; the counts' mean has variance 25.
    of_rate, of_trips = 2 * 8 / 9, 25 * (1 - 2 / 26)
    variance = 16 * of_trips + 225 * of_rate - of_rate * of_trips
    assert months.at[1, "se_t"] == pytest.approx(26 * variance**0.5)
    assert list(months.loc[3, ["file", "row"]]) == ["landings.csv", 5]


def test_a_site_has_its_own_fishing_days_and_a_misspelt_one_is_refused(tmp_path):
    result = tables(tmp_path, landings=SURVEY, fishing_days={"PORT": 30})
    assert result["catch"]["catch_t"][0] == 4 * 15 * 30
    assert found(result["quality"], "filled")["after"].item() == 9
    assert "Did you mean 'Port'" in refusal(tmp_path, landings=SURVEY, fishing_days={"Prt": 30})


def test_a_trip_that_lists_only_other_species_caught_none(tmp_path):
    survey = "date,trips,trip,species,catch_kg\n2020-01-05,10,1,SAA,600\n2020-01-05,10,1,PIL,50\n"
    survey += "2020-01-05,10,2,PIL,900\n"
    catch = tables(tmp_path, landings=survey, species="round sardinella")["catch"]
    assert catch["catch_t"][0] == pytest.approx(0.3 * 10 * 26)
    unnamed = survey.replace(",trip,", ",boat,")
    assert "which rows are of one trip" in refusal(tmp_path, landings=unnamed, species="SAA")


def test_one_day_has_one_count_of_trips(tmp_path):
    said = refusal(tmp_path, landings=SURVEY.replace("10,2,8", "12,2,8"))
    assert "landings.csv, row 3, column trips" in said


@pytest.mark.parametrize(
    "reported", ["year,catch_t\n2020,900\n", "year,country,catch_t\n2020,MRT,9\n"]
)
def test_a_raised_catch_is_never_added_to_a_reported_one(tmp_path, reported):
    landings = {"file": SURVEY, "country": "Mauritanie"}
    assert "is also raised from" in refusal(tmp_path, catch=reported, landings=landings)


def test_a_raised_catch_may_supersede_a_reported_one(tmp_path):
    landings = {"file": SURVEY, "country": "MRT", "supersedes": True}
    reported = "year,country,catch_t\n2020,MRT,900\n2020,SEN,100\n"
    result = tables(tmp_path, catch=reported, landings=landings)
    assert result["catch_totals"]["catch_t"].item() == 100 + 1560 + 910 + 260
    assert found(result["quality"], "superseded")["before"].item() == 900


MIXED = """year,zone,species,catch_t
2019,Zone C,Sardinelle ronde,100
2019,C,SAE,40
2019,C,Sardinella spp.,1000
2019,B,SAA,7
"""
SAMPLES = """year,sample,species,weight_kg
2019,1,SAA,8
2019,1,SAE,2
2019,1,PIL,30
2019,2,SAA,4
2019,2,SAE,6
"""


def test_two_stocks_share_out_a_mixed_catch_and_nothing_else(tmp_path):
    files = {"catch": MIXED, "species_composition": SAMPLES, "zones": "c"}
    round_, flat = (tables(tmp_path, species=name, **files) for name in ("SAA", "S. maderensis"))
    assert list(round_["catch_totals"].loc[0, ["catch_t", "split_t", "se_t"]]) == pytest.approx(
        [700, 600, 200]  # shares of 0.8 and 0.4 have a mean of 0.6, with a standard error of 0.2
    )
    assert flat["catch_totals"]["catch_t"].item() == pytest.approx(440)
    fates = round_["rows"].query("kind == 'catch'").set_index("fate")["rows"]
    assert fates.to_dict() == {"kept": 2, "other species": 1, "other zone": 1}
    both = tables(tmp_path, catch=MIXED, species="Sardinella spp.", zones="C")
    assert both["catch_totals"]["catch_t"].item() == 1140


@pytest.mark.parametrize(
    ("settings", "said"),
    [
        ({"species": "SAA"}, "No sample splits the catch of Sardinella spp. in 2019"),
        ({}, "'species: Sardinella aurita'"),
        ({"species": "sardine"}, "No row of catch is of Sardina pilchardus"),
        ({"species": "SIX", "zones": "A"}, "No row of catch is in A"),
        ({"species": "SIX", "zones": "C", "catch": MIXED + "2019,,SAA,1\n"}, "has no zone"),
        ({"species": "SIX", "zones": "B", "catch": MIXED + "2019,A+B,SAA,1\n"}, "includes one"),
        ({"species": "SIX", "catch": MIXED.replace("1000", "140")}, "is the sum of its species"),
        ({"species": "SIX", "catch": MIXED + "2019,C,,1\n"}, "names no species"),
    ],
)
def test_a_catch_that_cannot_be_assigned_is_refused(tmp_path, settings, said):
    assert said in refusal(tmp_path, **{"catch": MIXED} | settings)


def test_a_misspelt_species_is_not_dropped_in_silence(tmp_path):
    catch = "year,species,catch_t\n2019,SAA,1\n2019,S. aurrita,5\n"
    (warning,) = cleaned(tmp_path, catch=catch, species="SAA").problems
    assert (warning.row, "S. aurrita" in warning.fault) == (3, True)


def test_a_country_whose_figures_stop_is_missed(tmp_path):
    catch = "year,country,catch_t\n2019,SEN,50\n2019,MRT,60\n2020,MRT,70\n"
    (warning,) = cleaned(tmp_path, catch=catch).problems
    assert "The catch of SEN is not given for 2020" in warning.fault


def test_a_revised_year_supersedes_its_months_but_not_the_reverse(tmp_path):
    months = "year,month,catch_t\n" + "".join(f"2020,{m},{m}\n" for m in np.arange(1, 13))
    year = "year,catch_t\n2020,80\n"
    revised = tables(tmp_path, catch=[months, {"file": year, "supersedes": True}])
    assert revised["catch_totals"]["catch_t"].item() == 80
    assert "may include" in refusal(tmp_path, catch=[year, {"file": months, "supersedes": True}])


def test_a_revision_of_another_species_is_no_finding_about_this_one(tmp_path):
    old = "year,species,catch_t\n2020,SAA,10\n2020,SAE,20\n"
    new = {"file": "year,species,catch_t\n2020,SAA,11\n2020,SAE,22\n", "supersedes": True}
    result = tables(tmp_path, species="SAA", catch=[old, new])
    assert result["catch_totals"]["catch_t"].item() == 11
    assert found(result["quality"], "superseded")["before"].item() == 10
