"""The stage in the workflow, and its chapter in both languages."""

import re

import pandas as pd
import pytest
import yaml
from jinja2 import Environment, FileSystemLoader, StrictUndefined
from support.fisheries import ROOT, add_fishery, pond, settings_of
from support.studies import allache, edit, small_study

from allache.bioeconomics.parameters import PARAMETERS
from allache.bioeconomics.settings import CONFIG
from allache.bioeconomics.stage import calibration_tables, scenario_tables, sensitivity_tables
from allache.figures.bioeconomics import draw_all
from allache.report.bioeconomics import BioeconomicChapter
from allache.results.bioeconomics import BioeconomicResults, raw_inputs
from allache.results.files import write_csv
from allache.results.folder import ResultFiles
from allache.wording import Wording

FOLDER = "results/bioeconomics"
WORDING = ROOT / "reports/wording"


def words_in(language):
    own = sorted((WORDING / language).glob("*_bioeconomics.yaml"))
    return Wording.read(WORDING / "en/terms.yaml", *own)


def saved(tables, settings, folder):
    for name, table in tables.items():
        write_csv(table, folder / FOLDER / f"{name}.csv")
    return BioeconomicResults(settings, ResultFiles.under(folder / "results"))


def chapter(results, language):
    loader = FileSystemLoader(ROOT / "reports")
    templates = Environment(loader=loader, undefined=StrictUndefined, comment_start_string="<#")
    words = words_in(language)
    economics = BioeconomicChapter(
        results, words, results.files.path("bioeconomics").parent / "figures/en/bioeconomics"
    )
    return templates.get_template("bioeconomics.qmd").render(
        economics=economics, w=words, attach=str
    )


def test_both_languages_have_the_same_phrases_and_placeholders():
    def shape(phrases):
        if isinstance(phrases, dict):
            return {key: shape(value) for key, value in phrases.items()}
        return set(re.findall(r"\{\w+\}|@[\w-]+", phrases))

    for file in (WORDING / "en").glob("*_bioeconomics.yaml"):
        english, french = (
            yaml.safe_load((WORDING / language / file.name).read_text(encoding="utf-8"))
            for language in ("en", "fr")
        )
        assert shape(english) == shape(french)
    assert set(words_in("fr").phrases["bioeconomics"]["parameter"]) == set(PARAMETERS)


def test_the_target_makes_results_and_figures_that_fill_the_chapter(tmp_path):
    study = add_fishery(small_study(tmp_path))
    edit(study / CONFIG, "sensitivity_draws: 60", "sensitivity_draws: 3")
    done = allache("run", "-d", study, "bioeconomics", "--cores", "1")
    assert done.returncode == 0, done.stderr
    found = pd.read_csv(study / FOLDER / "predictions.csv").set_index("name")["value"]
    assert found["reference_income"] == pytest.approx(722)
    results = BioeconomicResults(settings_of(study), ResultFiles.under(study / "results"))
    english, french = chapter(results, "en"), chapter(results, "fr")
    assert english.count("{#fig-") == french.count("{#fig-") == 7
    assert f"| Rent | {found['reference_rent']:.1f} | {found['maximum_rent']:.0f} |" in english
    assert "Recrues (Sardinelle ronde)" in french and "SIMUL" not in english
    assert "too much capacity" in english and "after seeing the results" in english
    assert re.search(r"Round sardinella .100", english) and "is a loss of" in english
    assert "The same share of the boats puts to sea" in english
    gain = f"{100 * found['closed_30_rent_change']:.0f}"
    assert re.search(rf"30\s%? ?of all zones closed, idle boats: .* rent \+{gain}", english)
    assert english.count("| Lower catchability |") == french.count("| Unités à terre |") == 8


def test_a_bare_simulated_fishery_says_so_in_every_table_and_figure(tmp_path):
    inputs, settings = pond(tmp_path)
    tables = calibration_tables(inputs, settings, {}) | scenario_tables(inputs, settings)
    results = saved(tables | sensitivity_tables(inputs, settings, None), settings, tmp_path)
    text = chapter(results, "en")
    assert text.count(": SIMULATED DATA") == text.count("{#tbl-") == 3
    assert "No sensitivity analysis" in text
    assert "after seeing" not in text and "Who gains" not in text
    titles = [figure.get_suptitle() for _, figure in draw_all(results, words_in("fr"))]
    assert titles == ["DONNÉES SIMULÉES"] * 4


def test_a_failed_calibration_is_shown_and_gives_no_scenario(tmp_path):
    settings = settings_of(targets={"catch_t": 313_200, "income": 2000e9, "profit": 150e9})
    tables = calibration_tables(raw_inputs(settings, ROOT), settings, {})
    results = saved(tables, settings, tmp_path)
    text = chapter(results, "en")
    assert "could not be calibrated" in text and "Status quo" not in text
    assert not list(draw_all(results, words_in("en")))
