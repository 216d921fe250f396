"""The simulator against closed forms, and the raised totals against its truth."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from scipy import stats
from support.raw import tables
from support.stocks import ROOT

from allache.data.landings import raise_landings
from allache.data.ledger import Ledger
from allache.data.settings import DataSettings
from allache.simulation import fishery_samples, national_files
from allache.simulation import sardinellas as truth
from allache.simulation.population import AGES, MIDDLES, Fleet, simulate
from allache.study.config import load_study

pytestmark = pytest.mark.xdist_group("sardinellas")


def test_an_unfished_stock_stays_as_it_is_and_a_fished_one_follows_baranov():
    steady, rng = replace(truth.ROUND, recruitment_sd=0), np.random.default_rng(0)
    unfished = simulate(steady, [Fleet("SEN", "none", {2000: 0}, 20, 1)], truth.YEARS, rng)
    assert unfished.biomass_at_length[:, 0].sum(axis=1) == pytest.approx(steady.unfished_t)
    fished = simulate(steady, [Fleet("SEN", "all", {2000: 0.4}, -99, 1)], truth.YEARS, rng)
    f, m = fished.f[5, :, 0], steady.natural_mortality / 12
    caught = fished.numbers[5].sum(axis=1) * f / (f + m) * (1 - np.exp(-f - m))
    assert fished.catch_at_length[5].sum(axis=(1, 2)) == pytest.approx(caught)
    assert fished.catch_at_age[5].sum() == pytest.approx(caught.sum())
    survivors = fished.numbers[5, 0, AGES[:-1]] * np.exp(-(f + m).sum())
    assert fished.numbers[6, 0, AGES[1:]] == pytest.approx(survivors)


def test_the_embedded_files_are_the_simulators_and_say_so(tmp_path):
    national_files.write_sardinellas(tmp_path)
    embedded = ROOT / "data/raw/simulated"
    assert sum(path.stat().st_size for path in embedded.rglob("*.*")) < 3e6
    for path in tmp_path.rglob("*.*"):
        ours = embedded / path.relative_to(tmp_path)
        if path.suffix == ".xlsx":
            for name, sheet in pd.read_excel(path, None, engine="calamine").items():
                assert sheet.equals(pd.read_excel(ours, name, engine="calamine"))
        else:
            assert path.read_bytes() == ours.read_bytes()


@pytest.fixture(scope="module", params=[0, 1], ids=["round", "flat"])
def both(request):
    name = ("round_sardinella", "flat_sardinella")[request.param]
    settings = load_study(ROOT).stocks[name].settings.data.model_dump()
    return tables(ROOT, **settings), truth.sardinellas()[request.param]


def test_every_file_is_marked_as_simulated(both):
    assert both[0]["rows"]["simulated"].all()


def test_yearly_catches_recover_the_truth(both):
    totals, true = both[0]["catch_totals"], both[1].catch_t.sum(axis=(1, 2))
    errors = (totals["catch_t"] - true) / totals["se_t"]
    assert errors.abs().max() < 3
    assert (errors.abs() < 2).mean() > 0.85


def test_the_catch_at_length_recovers_the_truth(both):
    raising, stock = both[0]["length_raising"], both[1]
    own = raising[(raising["rule"] == "own") & (raising["fleet"] == "Artisanale")].dropna()
    true = stock.catch_at_length[:, :, truth.PIROGUES].reshape(len(stock.years), 4, 3, -1).sum(2)
    true = true[own["year"] - stock.years[0], own["quarter"] - 1]
    fish_a_tonne = true.sum(axis=1) / (true @ stock.tonnes_at_length)
    errors = (own["number"] - fish_a_tonne * own["catch_t"]) / own["se_number"]
    # With two or three samples a stratum, honest errors follow Student's t.
    assert (
        stats.kstest(stats.t.cdf(errors.astype(float), own["samples"] - 1), "uniform").pvalue > 0.01
    )
    table = both[0]["catch_at_length"].query("year > 2016")
    mean = np.average(table["length_cm"] + 0.5, weights=table["number"])
    true_mean = np.average(MIDDLES, weights=stock.catch_at_length[-5:].sum(axis=(0, 1, 2)))
    assert mean == pytest.approx(true_mean, rel=0.02)


def test_the_indices_recover_the_truth(both):
    index, stock = both[0]["index"].set_index("series"), both[1]
    survey, cpue = index.loc["acoustic"], index.loc["cpue"]
    assert 2017 not in set(survey["year"])
    november = stock.biomass_at_length[survey["year"] - stock.years[0], 10].sum(axis=1)
    exploitable = fishery_samples.exploitable_t(stock, truth.TRAWLERS).mean(axis=1)
    miss = np.log(cpue["value"] / exploitable[cpue["year"] - stock.years[0]])
    for errors in (
        np.log(survey["value"] / november) / survey["se"],
        (miss - miss.mean()) / cpue["se"],
    ):
        assert errors.abs().max() < 3.3  # once in a thousand


def test_the_errors_of_raised_landings_are_honest():
    stock, rng, errors = truth.sardinellas()[0], np.random.default_rng(3), []
    years, labels = range(1995, 2022), dict.fromkeys(("country", "fleet", "zone", "sheet"), "")
    for _ in range(6):
        rows = fishery_samples.landings([stock], truth.PIROGUES, years, {"Port": (1, 26)}, rng)
        rows = rows.assign(year=rows["date"].dt.year, month=rows["date"].dt.month, **labels)
        rows = rows.assign(
            catch_t=rows["catch_kg"] / 1e3, simulated=True, file="", row=1, column=""
        )
        raised = raise_landings(rows, DataSettings(), Ledger("")).groupby("year")
        true = stock.catch_t[..., truth.PIROGUES].sum(axis=1)
        errors += list((raised["catch_t"].sum() - true) / raised["variance"].sum() ** 0.5)
    assert abs(np.mean(errors)) < 0.3
    assert 0.8 < np.std(errors) < 1.2
