import numpy as np
import pandas as pd
import pytest
from pydantic import ValidationError
from support.depletion import OCTOBERS, fishery, lobsters

from allache.data.stock import StockData
from allache.models.depletion import GeneralizedDepletion
from allache.models.depletion.settings import DepletionSettings

DATA = lobsters()[0]
STEPS = DATA.catch_effort
DAYS = fishery(pd.date_range("2020-02-01", periods=30), {}, 0.01)
WEEKS = fishery(pd.date_range("2020-02-01", periods=30, freq="7D"), {}, 0.01)


def changed(rows, at, **values):
    rows = rows.copy()
    rows.loc[at, list(values)] = list(values.values())
    return rows


def found(rows, catch=DATA.catch, **settings):
    data = StockData.from_tables(catch.reset_index(), catch_effort=rows)
    return GeneralizedDepletion().conflicts(data, DepletionSettings(**settings))


@pytest.mark.parametrize(
    ("rows", "settings"),
    [
        (STEPS, {}),
        (STEPS, {"pulses": OCTOBERS, "natural_mortality": {"from": "life_history"}}),
        (STEPS, {"retrospective": 2, "production": {"psi": 1, "m": 2}}),
        (STEPS.assign(date=pd.to_datetime(STEPS[["year", "month"]].assign(day=15))), {}),
        (DAYS, {"pulses": "2020-02-15"}),
        (WEEKS, {"pulses": ["2020-03-04"]}),
    ],
)
def test_usable_data_pass(rows, settings):
    assert not found(rows, **settings)


@pytest.mark.parametrize(
    ("rows", "settings", "key", "text"),
    [
        (STEPS.iloc[:0], {}, "method", "needs catch_effort"),
        (STEPS.drop(index=[18, 19]), {}, "method", "no row for 2016-07, 2016-08."),
        (DAYS.drop(index=3), {}, "method", "no row for 2020-02-04."),
        (changed(WEEKS, 4, date=pd.Timestamp("2020-03-01")), {}, "method", "not at 2020-03-01"),
        (pd.concat([STEPS, STEPS.iloc[:1]]), {}, "method", "more than one row for 2015-01."),
        (changed(STEPS, 2, mean_weight_g=np.nan), {}, "method", "not known for 2015-03."),
        (changed(STEPS, 2, month=np.nan), {}, "method", "a month or a date"),
        (STEPS.assign(effort=0.0), {}, "method", "both effort and catch"),
        (STEPS.assign(effort=9.0), {}, "effort_response", "Effort never changes"),
        (STEPS.iloc[:6], {}, "method", "5 parameters need 7"),
        (STEPS, {"pulses": ["2014-10"]}, "pulses", "run from 2015-01 to 2019-12"),
        (STEPS, {"pulses": ["2020-01"]}, "pulses", "outside the data"),
        (STEPS, {"pulses": ["2015-01"]}, "pulses", "one with the initial abundance"),
        (STEPS, {"pulses": ["2016-07", "2016-10"]}, "pulses", "2016-10 is one with the pulse"),
        (DAYS, {"pulses": ["2020-02"]}, "pulses", "is a month"),
        (STEPS.iloc[12:], {"production": {"month": 1}}, "production", "in 5 years"),
        (STEPS, {"retrospective": 1}, "retrospective", "can have it in 4"),
    ],
)
def test_faults_are_named(rows, settings, key, text):
    (fault,) = (conflict for conflict in found(rows, **settings) if not conflict.warning)
    assert fault.key == (key,) and text in fault.fault and fault.remedy


def test_peels_need_the_yearly_catch():
    (fault,) = found(STEPS, DATA.catch.iloc[:0], retrospective=1)
    assert "yearly catches" in fault.fault and not fault.warning


@pytest.mark.parametrize(
    ("rows", "text"),
    [
        (changed(STEPS, 2, effort=np.nan), "no effort for 2015-03"),
        (changed(STEPS, 30, effort=1e3, catch_t=100.0), "differ by over 10 % in 2017."),
        (
            STEPS.assign(
                catch_number=1e3, catch_t=np.nan, mean_weight_g=np.nan, effort=range(1, 61)
            ),
            "no biomass",
        ),
    ],
)
def test_doubts_are_warnings(rows, text):
    (doubt,) = found(rows)
    assert doubt.warning and text in doubt.fault


@pytest.mark.parametrize("pulses", [["2015-13"], ["October"], [2015], ["2015-10", ["2016-10"]]])
def test_unreadable_pulses_show_how_to_write_them(pulses):
    with pytest.raises(ValidationError, match=r"Write .*2015-10"):
        DepletionSettings(pulses=pulses)


@pytest.mark.parametrize("pulses", ["auto", [], ["2016-1", "2015-10"], [["2015-10"], []]])
def test_settings_survive_json(pulses):
    settings = DepletionSettings(pulses=pulses)
    assert DepletionSettings.model_validate_json(settings.model_dump_json()) == settings
