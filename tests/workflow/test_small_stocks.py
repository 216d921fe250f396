"""Stocks with no model yet, and one of a few tonnes, through to the report."""

import shutil

import pandas as pd
import pytest
from support.pages import page_text
from support.stocks import ROOT
from support.studies import allache, edit, small_study, write

UNFITTED = {
    "catches": "data: {catch: data/raw/catch.csv}\nmodels:\n",
    "survey": "data: {index: data/raw/index.csv}\n",
    "sizes": "data: {lengths: data/raw/lengths.csv, last_year: 2019}\n",
}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = small_study(tmp_path_factory.mktemp("small"))
    edit(folder / "config/config.yaml", "seed: 7", "seed: 7\nlanguages: [en, fr]")
    raw = folder / "data/raw"
    catch = pd.read_csv(raw / "one/catch.csv", comment="#")
    catch["catch_t"] *= 2.876 / catch["catch_t"].iloc[-1]
    write(raw / "one/catch.csv", "# Simulated\n" + catch.to_csv(index=False))
    write(raw / "catch.csv", "year,catch_t\n2018,51000\n2019,64000\n2020,42350\n")
    write(raw / "index.csv", "year,series,value\n2018,a,5\n2019,a,7\n2020,a,6\n")
    shutil.copy(ROOT / "data/raw/simulated/pink_lobster/lengths.csv", raw)
    for name, text in UNFITTED.items():
        write(folder / f"config/stocks/{name}.yaml", text)
    done = allache("run", "-d", folder, "--cores", 1)
    assert done.returncode == 0, done.stderr
    assert "status unknown: catches, sizes, survey" in done.stdout
    return folder


def chapters(folder, language):
    files = (folder / f"results/reports/{name}.{language}.html" for name in ("report", "simulated"))
    return " ".join(map(page_text, files))


def test_a_stock_with_no_model_has_a_chapter_and_no_status(folder):
    advice = pd.read_csv(folder / "results/catches/advice/advice.csv").iloc[0]
    assert (advice["status"], advice["catch_t"]) == ("unknown", 33800)  # the last, less 20 %
    text = chapters(folder, "en")
    assert text.count("No model was fitted, so no status is given.") >= len(UNFITTED)
    assert text.count("Generalized depletion no") == len(UNFITTED) + 1


@pytest.mark.parametrize(("language", "last"), [("en", "2.88 t"), ("fr", "2,88 t")])
def test_a_small_stock_is_in_tonnes_beside_a_large_one(folder, language, last):
    options = pd.read_csv(folder / "results/one/advice/options.csv", index_col="option")
    assert options.loc["last", "catch_t"] == 2.87
    text = chapters(folder, language)
    assert last in text
    assert "MSY (t)" in text
    assert "MSY (1 000 t)" not in text
    assert "(1 000 t)" in text
