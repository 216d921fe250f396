"""The volumes of a study with a real and a simulated stock, and its advice sheets."""

import re
import shutil

import openpyxl
import pandas as pd
import pytest
from support import pages
from support.chapters import chapter_of
from support.stocks import made_up_fit
from support.studies import add_stock, allache, edit, small_study, write

from allache.report.sheet import headline, last_advice, reasons
from allache.study.bundle import wording_files
from allache.study.config import load_study
from allache.study.outline import Outline
from allache.study.volumes import volumes_of
from allache.wording import Wording

pytestmark = pytest.mark.xdist_group("volumes")
ONE = """\
name: Unmarked
data:
  catch: data/raw/one/catch.csv
  index: data/raw/one/index.csv
  corrections:
    - {kind: index, where: {year: 2000}, exclude: true, reason: {en: A storm, fr: Une tempête}}
series: {SERIES: {label: {en: Autumn survey, fr: Campagne automnale}}}
models:
  key_of_model: {method: biodyn, label: Spreadsheet, bootstrap: 100, retrospective: 0}
advice:
  previous_catch: 9000
  overrule: {key_of_model: {accepted: true, reason: A test}}
mse: {replicates: 50}
"""


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    """Stock one is made up too. Its mark is taken off, so that it stands for a real one."""
    study = small_study(tmp_path_factory.mktemp("volumes") / "study")
    add_stock(study, "two")
    write(study / "config/stocks/two.yaml", "name: Marked\ndata: {catch: data/raw/two/catch.csv}\n")
    catch, index = (
        pd.read_csv(study / f"data/raw/one/{n}.csv", comment="#") for n in ("catch", "index")
    )
    parts = [
        catch.assign(country=c, catch_t=catch["catch_t"] * x)
        for c, x in (("SEN", 0.75), ("GMB", 0.25))
    ]
    pd.concat(parts).to_csv(study / "data/raw/one/catch.csv", index=False)
    index.assign(series="key_of_series").to_csv(study / "data/raw/one/index.csv", index=False)
    write(study / "config/stocks/one.yaml", ONE.replace("SERIES", "key_of_series"))
    write(study / "config/text/report.en.md", "## Summary\nSee @fig-2-catch and @fig-2-kobe.\n")
    edit(study / "config/config.yaml", "seed", "languages: [en, fr]\nformats: [html, pdf]\nseed")
    process = allache("run", "-d", study)
    assert process.returncode == 0, process.stderr
    return study / "results"


def text(results, name):
    return pages.page_text(results / f"reports/{name}.html")


def test_which_volumes_a_study_has():
    assert volumes_of(["a"], [], False, False) == volumes_of(["a"], ["a"], False, False)
    assert volumes_of(["a"], [], False, False) == ["advice", "report"]
    assert volumes_of(["a", "b"], ["b"], True, True)[2:] == ["simulated", "bioeconomics", "audit"]


def test_simulated_stocks_have_a_volume_of_their_own(results):
    for volume in ("advice.en", "report.en"):
        assert "Unmarked" in text(results, volume) and "Marked" not in text(results, volume)
    assert "Marked (simulated data)" in text(results, "simulated.en")
    assert "See Figure 2.1 of “The simulated stocks” and [not shown]" in text(results, "report.en")
    sheets = openpyxl.load_workbook(results / "reports/tables.en.xlsx").sheetnames
    assert {"Table S.1", "Simulated Table 1.1"} <= set(sheets)


def test_a_sheet_says_what_the_results_hold(results):
    advised = pd.read_csv(results / "one/advice/advice.csv").iloc[0]
    tonnes, year = f"{advised['catch_t']:,.0f}".replace(",", " "), advised["advice_year"]
    said = text(results, "advice.en")
    assert f"The catch in {year} should not exceed {tonnes} t." in said
    assert f"The advice for {year - 1} was 9 000 t." in said
    assert re.search(r"Senegal, [\d ]+ t \(75 %\); Gambia, [\d ]+ t \(25 %\)", said)
    assert (
        f"{advised['year']} {100 * advised['b_ratio']:.0f} % {100 * advised['f_ratio']:.0f} %"
        in said
    )


@pages.needs_poppler
def test_a_stock_has_two_pages_after_the_regional_one(results):
    pdf = results / "reports/advice.fr.pdf"
    assert "Quelle confiance" in pages.pdf_text(pdf, "-f", "3", "-l", "3")
    assert pages.pdf_text(pdf, "-f", "3") == pages.pdf_text(pdf, "-f", "3", "-l", "3")


def test_labels_and_reasons_are_printed_in_the_language(results):
    french = text(results, "report.fr")
    chapter = french[: french.rindex("Réglages et données")]
    assert "Campagne automnale" in chapter and "Spreadsheet" in chapter and "key_of" not in chapter
    assert "Une tempête" in french and "A storm" not in french


def test_models_that_share_a_label_are_told_apart(results, tmp_path):
    shutil.copytree(results.parent / "config", tmp_path / "config")
    edit(
        tmp_path / "config/stocks/one.yaml",
        "advice:",
        "  b: {method: biodyn, label: Spreadsheet}\nreference_model: b\nadvice:",
    )
    assert Outline.of(load_study(tmp_path).stocks["one"]).labels["b"] == {"en": "Spreadsheet (b)"}


def test_last_years_advice_is_not_that_of_an_earlier_run_for_the_same_year():
    chapter = chapter_of(made_up_fit(600, 100, draws=2))
    year = chapter.advice_row["advice_year"]
    shifts = pd.DataFrame([{"stock": "one", "quantity": "advised_catch", "old": "70"}])
    assert last_advice(chapter, shifts.assign(old_year=year - 1)) == (70, year - 1)
    assert last_advice(chapter, shifts.assign(old_year=year)).year is None


@pages.needs_chromium
def test_the_catch_is_moved_by_keyboard_on_a_phone(results, tmp_path):
    page, table = (
        results / "reports/advice.en.html",
        pd.read_csv(results / "one/advice/strategy.csv"),
    )
    assert pages.on_a_phone(page, tmp_path)["faults"] == []
    last = table[table["year"] == table["year"].max()]
    drawn = set()
    with pages.browser(page, tmp_path / "keys") as send:
        for _ in range(20):
            if pages.evaluated(send, "document.activeElement.type") != "range":
                pages.press(send, "Tab", 9)
        assert "the advice" in pages.evaluated(send, "document.activeElement.ariaValueText")
        pages.press(send, "Home", 36)
        for biomass in last["b_over_bmsy"]:
            shown = pages.evaluated(send, "document.querySelector('[aria-live]').textContent")
            assert f"biomass at {100 * biomass:.0f} % of Bmsy" in pages.squeezed(shown)
            drawn.add(pages.evaluated(send, "document.querySelector('.future').outerHTML"))
            pages.press(send, "ArrowRight", 39)
        assert pages.evaluated(send, "document.documentElement.scrollWidth") <= 390
    assert len(drawn) == len(last) > 5


def test_a_sheet_says_when_the_catch_is_the_groups_and_what_the_rule_gave():
    words = Wording.read(*wording_files("en", "report"))
    override = {"catch": 900, "reason": "A strong year class."}
    chapter = chapter_of(made_up_fit(600, 100, draws=2), override=override)
    assert "900 t.** This is the working group's decision." in headline(chapter, words)
    tonnes = words.tonnes(chapter.advice_row["rule_catch_t"])
    assert f"would have capped the catch in 2022 at {tonnes} t" in reasons(chapter, words)
