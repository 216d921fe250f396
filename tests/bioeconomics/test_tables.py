"""The fishery's tables and config: other layouts, and faults with their file and row."""

import numpy as np
import pandas as pd
import pytest
from support.fisheries import ROOT, TABLES, add_fishery, settings_of
from support.studies import edit, small_study, write

from allache.bioeconomics.check import check_bioeconomics
from allache.bioeconomics.config import read_bioeconomics
from allache.bioeconomics.settings import CONFIG
from allache.results.bioeconomics import raw_inputs
from allache.study.check import check_study
from allache.study.config import load_study
from allache.study.settings import StockSettings

MIGRATION, PARAMETERS = f"{TABLES}/migration.csv", f"{TABLES}/parameters.csv"
CATCHABILITY, NAMES = f"{TABLES}/catchability.csv", f"{TABLES}/names.csv"


@pytest.fixture
def study(tmp_path):
    return add_fishery(small_study(tmp_path))


def test_the_embedded_tables_are_sound_and_the_stage_is_optional(study):
    assert check_study(study).problems == []
    (study / CONFIG).unlink()
    assert load_study(study).bioeconomics is None


@pytest.mark.parametrize(
    ("file", "old", "new", "said"),
    [
        (MIGRATION, "1,Gambia,Casamance,0.07", "1,Mauritania,Gambia,0.4", "sum to 1.1, above 1"),
        (MIGRATION, "3,Gambia,Casamance,0.7", "3,Gambia,Casamance,7", "is not a share"),
        (MIGRATION, "3,Gambia,Casamance", "3,Gambia,Casamanse", "Did you mean 'Casamance'?"),
        (MIGRATION, "3,Gambia,Casamance", "3,Gambia,Gambie", "to itself"),
        (MIGRATION, "3,Gambia,Casamance,0.7", "3,Gambia,Casamance,", "'share' is empty"),
        (MIGRATION, "3,Gambia,Casamance", "2,Gambia,Casamance", "also gives this movement"),
        (PARAMETERS, "3448629", "-3448629", "variable_cost is negative"),
        (PARAMETERS, "access,,Purse seine,Casamance", "access,,Purse seine,Dakar", "zone 'Dakar'"),
        (PARAMETERS, "372605,,,FCFA per month", "372605,,,FCFA per year", "less than the fixed_in"),
        (PARAMETERS, "0.100833,,,per month", "0.100833,,,", "growth_k has no unit"),
        (PARAMETERS, "130995,,,FCFA", "130995,,,EUR", "is not a unit of price"),
        (PARAMETERS, "5,,,%", "5,,,", "discount_rate is above 0.5"),
        (PARAMETERS, "exit_rate,", "exit_rat,", "Did you mean 'exit_rate'?"),
        (PARAMETERS, "exit_rate,,,", "exit_rate,,,Gambia", "does not vary by zone"),
        (PARAMETERS, "crew,,Encircling gillnet", "crew,,", "also gives this crew"),
        (PARAMETERS, "0.35,0.2,0.6", "0.75,0.2,0.6", "outside its range"),
        (PARAMETERS, "0.5,0.1,0.9", "0.5,,", "needs a range"),
        (PARAMETERS, "cm,literature,Sarr et al. 2019", "cm,literature,", "has no source"),
        (PARAMETERS, "cm,assumed", "cm,guessed", "not a possible origin"),
        (PARAMETERS, "Purse seine,,593", "Purse seine,,many", "is not a number"),
        (CATCHABILITY, "aurita,13,15", "aurita,11,15", "also gives a catchability"),
        (CATCHABILITY, "aurita,13,15", "aurita,13,14", "No class starts at 15 months"),
        (CATCHABILITY, "aurita,40,,", "aurita,40,60,", "No class starts at 61 months"),
        (NAMES, "zone,Guinea-Bissau", "zone,Gambie,,\nzone,Guinea-Bissau", "also gives this zone"),
        (CONFIG, "_30: {closed: {Petite Côte", "_30: {closed: {Petit Cote", "'Petite Côte'?"),
        (CONFIG, "_30: {closed: {Petite Côte", "_30: {closed: {Gambia", "No fleet has access"),
        (CONFIG, "closed_10: {closed: {all: 0.1", "closed_10: {closed: {all: 10", "not possible"),
        (CONFIG, "{subsidies: 0}", "{subsidies: 0, against: treefold}", "'threefold'?"),
        (CONFIG, "{subsidies: 0}", "{months: 7}", "nothing is closed"),
        (CONFIG, "targets:\n  catch_t: 313200", "targets:\n  #", "5 parameters are marked calib"),
        (CONFIG, "zero_profit: 1.85", "zero_profit: 185", "outside the sweep"),
        (CONFIG, "effect: idle_boats", "effect: idle_boat", "idle_boats"),
        (CONFIG, "activity_response, t", "activity_reponse, t", "'activity_response'?"),
        (CONFIG, "years: 40", "life_history: {SAA: {stock: one}}", "has no fish"),
        (CONFIG, "migration.csv", "moves.csv", "No file matches"),
    ],
)
def test_a_fault_is_told_once_with_its_file_and_row(study, file, old, new, said):
    text = (study / file).read_text(encoding="utf-8")
    row = text[: text.index(old)].count("\n") + 1
    write(study / file, text.replace(old, new, 1))
    settings, problems = read_bioeconomics(
        study, {"one": StockSettings(data={"catch": "c.csv"}).data}
    )
    (problem,) = problems + check_bioeconomics(settings, study)
    assert (problem.file, problem.row) == (file, row)
    assert said in str(problem)


def test_a_lacking_parameter_is_named(study):
    edit(study / PARAMETERS, "\ncrew,,Purse seine", "\n#crew,,Purse seine")
    (problem,) = check_study(study).problems
    assert "The crew of Purse seine is not given." in str(problem)


def test_french_tables_and_a_workbook_of_matrices_give_the_same_fishery(study):
    table = pd.read_csv(study / PARAMETERS).replace({"zone": {"Mauritania": "Mauritanie"}})
    table["unit"] = (
        table["unit"].str.replace(" per month", "/mois").str.replace("per year", "par an")
    )
    table["origin"] = table["origin"].replace({"published": "Publié", "assumed": "Hypothèse"})
    header = "Paramètre Espèce Flottille Zone Valeur Min Max Unité Origine Source"
    table.columns = header.split()
    table.to_csv(study / "french.csv", sep=";", decimal=",", index=False, encoding="cp1252")
    long = pd.read_csv(study / MIGRATION)
    wide = long.pivot(index=["species", "month", "from", "origin"], columns="to", values="share")
    wide.fillna(0).reset_index().to_excel(study / "moves.xlsx", index=False)
    tables = {"names": NAMES, "catchability": CATCHABILITY, "parameters": "french.csv"}
    tables["migration"] = {"file": "moves.xlsx", "across": "to", "unit": "proportion"}
    other, embedded = raw_inputs(settings_of(tables=tables), study), raw_inputs(settings_of(), ROOT)
    np.testing.assert_array_equal(other.migration, embedded.migration)
    np.testing.assert_equal(other.arrays(other.values), embedded.arrays(embedded.values))


def test_a_column_of_names_left_empty_is_refused(study):
    table = pd.read_csv(study / MIGRATION, comment="#").assign(to="")
    write(study / MIGRATION, table.to_csv(index=False))
    problem = check_bioeconomics(load_study(study).bioeconomics, study)[0]
    assert (problem.file, problem.row, problem.column) == (MIGRATION, 2, "to")
