"""The tutorial, followed as the page prints it."""

import re
import shlex
import shutil

import pandas as pd
import pytest
from support.manual import ROOT, blocks, page
from support.studies import allache, write

TUTORIAL = page("docs/tutorial.md")
WORKBOOK = ROOT / "docs/tutorial/sardine.xlsx"
CHECKS = {
    "RMSE of the index, %": ("rmse_percent", ""),
    "Runs test, p": ("runs_test", "acoustic"),
    "Mohn's \N{GREEK SMALL LETTER RHO} of B/Bmsy": ("mohns_rho", "b_over_bmsy"),
    "Mohn's \N{GREEK SMALL LETTER RHO} of F/Fmsy": ("mohns_rho", "f_over_fmsy"),
    "MASE": ("mase", "acoustic"),
    "Catchability q": ("survey_q", "acoustic"),
}


def follow(folder):
    """Every block in turn. Returns the study's folder."""
    printed, refused = "", []
    for language, content in blocks(TUTORIAL):
        if language == "yaml":
            write(folder / content.splitlines()[0].removeprefix("# "), content)
        elif language == "text":
            for line in content.splitlines():
                assert line in " ".join(printed.split())
        else:
            for program, *arguments in map(shlex.split, content.splitlines()):
                if program == "cd":  # and the two steps that the reader does by hand
                    folder /= arguments[0]
                    shutil.copy(WORKBOOK, folder / "data/raw")
                    stocks = folder / "config/stocks"
                    (stocks / "my_stock.yaml").rename(stocks / "sardine.yaml")
                    continue
                assert program == "allache"
                done = allache(*arguments, cwd=folder)
                printed = done.stdout + done.stderr
                refused += [printed] * (done.returncode != 0)
    assert len(refused) == 1 and "no column 'series'" in refused[0], refused
    return folder


def test_the_tutorial_gives_what_it_says(tmp_path):
    study = follow(tmp_path)
    results = study / "results"
    for name in re.findall(r"`(results/\S+)`", TUTORIAL):
        assert (study / name).is_file()
    assert (study / "archives/2025.zip").is_file()

    for label, key in CHECKS.items():
        cells = re.search(rf"^\| {re.escape(label)} \|.*?\| (.*) \| (.*) \|$", TUTORIAL, re.M)
        for model, cell in zip(("biodyn", "spict"), cells.groups(), strict=True):
            checks = pd.read_csv(results / "sardine" / model / "diagnostics.csv")
            found = checks.fillna({"subject": ""}).set_index(["check", "subject"]).loc[key]
            stated = cell.strip("*").replace("\N{MINUS SIGN}", "-")
            assert round(found["value"], len(stated.partition(".")[2])) == float(stated)
            assert (found["verdict"] == "warning") == cell.startswith("**")

    advice = pd.read_csv(results / "sardine/advice/advice.csv").iloc[0]
    assert f"biomass at {100 * advice['b_ratio']:.0f} % of its target" in TUTORIAL
    assert set(pd.read_csv(results / "sardine/advice/pool.csv")["verdict"]) == {"reservations"}


@pytest.mark.parametrize(("sheet", "files"), [("Captures", "catch"), ("Campagne", "acoustic")])
def test_the_workbook_holds_the_raw_figures(sheet, files):
    raw = pd.concat(map(pd.read_csv, sorted(ROOT.glob(f"data/raw/sardine_c/{files}_*.csv"))))
    workbook = pd.read_excel(WORKBOOK, sheet_name=sheet, engine="openpyxl")
    assert workbook.to_numpy().tolist() == raw.iloc[:, [0, -1]].to_numpy().tolist()
