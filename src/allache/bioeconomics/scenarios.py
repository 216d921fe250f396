"""Run the scenarios, compare them, and lay their results out as tables."""

import math

import numpy as np
import pandas as pd

from allache.bioeconomics.fishery import Fishery, Run
from allache.bioeconomics.inputs import Inputs, Names
from allache.bioeconomics.parameters import FLEET, SPECIES, ZONE
from allache.bioeconomics.settings import CLOSURE_EFFECTS, STATUS_QUO, BioeconomicSettings

COMPARED = {"biomass": "biomass_t", "catch": "catch_t"} | {
    name: name for name in ("income", "profit", "rent", "labour", "value_added", "jobs")
}


def run_all(fishery: Fishery, settings: BioeconomicSettings) -> dict[str, Run]:
    return {name: fishery.run(scenario) for name, scenario in settings.all_scenarios().items()}


def changes(run: Run, base: Run) -> dict[str, float]:
    """Over the size of the base, so that a smaller loss is a rise."""
    new, old = run.summary, base.summary
    return {
        f"{name}_change": (new[key] - old[key]) / abs(old[key]) if old[key] else math.nan
        for name, key in COMPARED.items()
    }


def biomass_lost(run: Run, year: int = -1) -> float:
    """Yearly means are compared, to leave the seasons out."""
    return float(1 - run.yearly_biomass[year] / run.yearly_biomass[0])


def scenario_table(runs: dict[str, Run], settings: BioeconomicSettings) -> pd.DataFrame:
    rows = []
    for name, scenario in settings.all_scenarios().items():
        against = "" if name == STATUS_QUO else scenario.against
        compared = changes(runs[name], runs[against]) if against else {}
        rows.append({"scenario": name, "against": against} | runs[name].summary | compared)
    columns = [*rows[0], *(f"{name}_change" for name in COMPARED)]
    return pd.DataFrame(rows, columns=columns)


def closure_table(inputs: Inputs, settings: BioeconomicSettings) -> pd.DataFrame:
    """The scenarios that close part of a zone, under each effect that a closure may have."""
    partial = [
        name
        for name, scenario in settings.scenarios.items()
        if any(0 < share < 1 for share in scenario.closed.values())
    ]
    tables = []
    for effect in CLOSURE_EFFECTS:
        chosen = settings.model_copy(update={"closure_effect": effect})
        table = scenario_table(run_all(Fishery(inputs, inputs.values, chosen), chosen), chosen)
        table.insert(1, "closure_effect", effect)
        tables.append(table[table["scenario"].isin(partial)])
    return pd.concat(tables, ignore_index=True)


def _long(columns: dict[str, np.ndarray], **levels: range | list[str]) -> pd.DataFrame:
    index = pd.MultiIndex.from_product(list(levels.values()), names=list(levels))
    return pd.DataFrame({name: a.ravel() for name, a in columns.items()}, index).reset_index()


def yearly_accounts(runs: dict[str, Run], names: Names) -> pd.DataFrame:
    """Not discounted: `discount` is the factor that does so."""
    by_run = [
        {"units": run.units, "catch_t": run.record.catch.sum(axis=2)}
        | run.accounts
        | {"discount": np.broadcast_to(run.discount[:, None], run.units.shape)}
        for run in runs.values()
    ]
    columns = {name: np.array([run[name] for run in by_run]) for name in by_run[0]}
    years = range(1, len(by_run[0]["units"]) + 1)
    return _long(columns, scenario=list(runs), year=years, fleet=names[FLEET])


def monthly_biomass(runs: dict[str, Run], names: Names) -> pd.DataFrame:
    biomass = np.array([run.biomass.sum(axis=2) for run in runs.values()])
    months = range(1, biomass.shape[1] + 1)
    return _long({"biomass_t": biomass}, scenario=list(runs), month=months, species=names[SPECIES])


def active_units(run: Run, names: Names) -> pd.DataFrame:
    """In each zone to which a fleet has access."""
    months, access = range(1, len(run.record.active) + 1), run.parameters["access"]
    table = _long({"active": run.record.active}, month=months, fleet=names[FLEET], zone=names[ZONE])
    return table[np.tile(access.ravel() > 0, len(months))]
