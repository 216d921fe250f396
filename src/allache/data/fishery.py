"""From the fishery's and the surveys' tables to the stock's catch and indices."""

import pandas as pd

from allache.data import consistency
from allache.data.acoustic import acoustic_series
from allache.data.catch import refuse_genus_totals, split_species, with_raised, yearly_totals
from allache.data.cpue import cpue_indices, logged_trips, nominal_cpue
from allache.data.gather import Gathered
from allache.data.landings import raise_landings
from allache.data.ledger import Ledger, first_row
from allache.data.quality import assess_totals
from allache.data.settings import DataSettings
from allache.data.strata import spelt
from allache.tables.kinds import CATCH, INDEX


def _with_built(given: pd.DataFrame, built: list[pd.DataFrame], ledger: Ledger) -> pd.DataFrame:
    index = given.assign(origin="reported")
    for rows in (rows for rows in built if len(rows)):
        for name in rows.loc[spelt(rows["series"]).isin(spelt(index["series"])), "series"].unique():
            ledger.config_fault("", f"Two indices are called '{name}'.", "Rename one of them.")
        rows = rows.reindex(columns=index.columns).assign(original=float("nan"), correction="")
        index = pd.concat([index, rows.astype(index.dtypes.to_dict())], ignore_index=True)
    return index.sort_values(list(INDEX.key), ignore_index=True)


def _coverage(
    tables: dict[str, pd.DataFrame], settings: DataSettings, last_year: int, ledger: Ledger
) -> None:
    catch, index = tables["catch"].dropna(subset="year"), tables["index"]
    if len(catch):
        ledger.problems += consistency.missing_years(catch, settings.first_year, last_year)
        ledger.problems += consistency.outside_catch_years(index, catch)
    elif settings.catch or settings.landings:
        fault = f"The catch files have no value up to {last_year}."
        ledger.config_fault("catch", fault, "Add catches, or correct last_year.")


def _one_series_of_steps(steps: pd.DataFrame, ledger: Ledger) -> None:
    if len(steps) and steps[["catch_t", "catch_number"]].isna().all(axis=None):
        remedy = "Add a column catch_t or catch_number, or map the one that holds it."
        ledger.fault(first_row(steps), "catch_t", "The file has effort but no catch.", remedy)


def build_fishery(
    read: dict[str, Gathered], settings: DataSettings, last_year: int | None, ledger: Ledger
) -> dict[str, pd.DataFrame]:
    refuse_genus_totals(read["catch"].rows, ledger)
    tables = {name: gathered.kept for name, gathered in read.items()}
    _one_series_of_steps(tables["catch_effort"], ledger)
    # Faulty cells are empty, and whatever was built on them would only echo their faults.
    sound = ledger.sound
    if sound:
        ledger.problems += consistency.catch_as_index(tables["index"], tables["catch"])
        raised = raise_landings(tables["landings"], settings, ledger)
        catch = with_raised(read["catch"], raised, settings, ledger)
        catch = split_species(catch, tables["species_composition"], settings, ledger)
        trips = logged_trips(tables["logbooks"], settings, ledger)
        nominal = nominal_cpue(tables["effort"], catch, trips)
        surveys = acoustic_series(tables["acoustic"], settings.acoustic_series, ledger)
        built = [surveys[surveys["used"].astype(bool)].assign(unit="t", origin="acoustic")]
        built += cpue_indices(nominal, trips, settings, ledger)
        tables |= {
            "catch": catch.drop(columns="variance").sort_values(list(CATCH.key), ignore_index=True),
            "catch_totals": yearly_totals(catch),
            "raised_landings": raised.drop(columns="variance"),
            "cpue": nominal,
            "surveys": surveys,
            "index": _with_built(tables["index"], built, ledger),
        }
        if ledger.sound:
            assess_totals(tables["catch"], tables["index"], ledger)
    # With a file unread, every year in it would be reported as missing.
    if last_year and read["catch"].whole and (sound or not settings.landings):
        _coverage(tables, settings, last_year, ledger)
    if last_year and settings.index and read["index"].whole and read["index"].kept.empty:
        fault = f"The index files have no value up to {last_year}."
        ledger.config_fault("index", fault, "Add values, or remove the key.")
    return tables
