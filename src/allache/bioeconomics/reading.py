"""Read a fishery's tables, and find every fault in them."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from allache.bioeconomics.inputs import Inputs, Names
from allache.bioeconomics.kinds import KINDS
from allache.bioeconomics.parameter_table import check_parameters, read_parameters
from allache.bioeconomics.parameters import FLEET, SPECIES, ZONE
from allache.bioeconomics.rows import Faults, Row
from allache.bioeconomics.settings import ALL, CONFIG, BioeconomicSettings
from allache.problems import InputError, Problem, errors, suggest
from allache.tables.kinds import FLEET as FLEET_COLUMN
from allache.tables.kinds import SPECIES as SPECIES_COLUMN
from allache.tables.kinds import ZONE as ZONE_COLUMN
from allache.tables.read import read_table
from allache.tables.source import Source
from allache.tables.values import spelling
from allache.tables.words import by_word, plain

_MEMBERS = by_word({c.name: c.headers for c in (SPECIES_COLUMN, FLEET_COLUMN, ZONE_COLUMN)})


def _rows(kind: str, sources: tuple[Source, ...], study: Path, faults: Faults) -> Iterator[Row]:
    for source in sources:
        if not (files := source.files(study)):
            fault, key = f"No file matches '{source.file}'.", f"tables.{kind}"
            faults.problems.append(Problem(CONFIG, fault, "Correct the path.", key=key))
        for file in files:
            try:
                table = read_table(KINDS[kind], source, file, study)
            except InputError as error:
                faults.problems += error.problems
                continue
            faults.problems += table.problems
            faulty = {problem.row for problem in errors(table.problems)}
            faults.unread |= {kind} if faulty else set()
            row: Any
            for row in table.rows[~table.rows["row"].isin(faulty)].to_dict("records"):
                in_use = row["set_aside"] in ("", "no value")
                if in_use and _is_whole(kind, row, faults) and not row["set_aside"]:
                    yield row


def _is_whole(kind: str, row: Row, faults: Faults) -> bool:
    required = (column.name for column in KINDS[kind].columns if column.required)
    missing = [name for name in required if pd.isna(row[name]) or row[name] == ""]
    if missing == ["share"] and spelling(row["from"]) == spelling(row["to"]):
        return False  # a matrix's diagonal
    for name in missing:
        remedy = "Fill it in. Nothing is assumed for an empty cell, not even zero."
        faults.add(row, f"The cell '{name}' is empty.", remedy, name)
        faults.unread.add(kind)
    return not missing


def _names(rows: list[Row], faults: Faults) -> pd.DataFrame:
    seen: dict[tuple[str, str], Row] = {}
    for row in rows:
        kind = _MEMBERS.get(plain(row["kind"]))
        if kind is None:
            remedy = suggest(row["kind"], (SPECIES, FLEET, ZONE))
            faults.add(row, f"'{row['kind']}' is not a kind of name.", remedy, "kind")
        elif plain(row["name"]) in (ALL, ""):
            faults.add(row, f"'{row['name']}' cannot name a {kind}.", "Rename it.", "name")
        elif earlier := seen.get((kind, spelling(row["name"]))):
            faults.repeated(row, earlier, f"this {kind}")
        else:
            seen[kind, spelling(row["name"])] = row | {"kind": kind}
    return pd.DataFrame(list(seen.values()), columns=["kind", "name", "en", "fr"])


def _catchability(rows: list[Row], names: Names, faults: Faults) -> np.ndarray:
    """Fish younger than the first class are not caught."""
    ages = [age for row in rows for age in (row["first_age"], row["last_age"]) if pd.notna(age)]
    array = np.zeros((*names.shape((FLEET, SPECIES)), int(max(ages, default=0)) + 2))
    filled_by, before = np.full(array.shape, -1), len(faults.problems)
    for at, row in enumerate(rows):
        first = row["first_age"]
        last: float = array.shape[-1] - 1 if pd.isna(row["last_age"]) else row["last_age"]
        place = (*names.place((FLEET, SPECIES), row), slice(int(first), int(last) + 1))
        if first % 1 or last % 1 or last < first:
            remedy = "Write whole months, the youngest first."
            faults.add(row, f"{first:g} to {last:g} months is not an age class.", remedy)
        elif (earlier := filled_by[place].max()) >= 0:
            faults.repeated(row, rows[earlier], "a catchability at some of these ages")
        else:
            array[place], filled_by[place] = row["catchability"], at
    if len(faults.problems) == before and "catchability" not in faults.unread:
        _refuse_missing_ages(filled_by, rows, names, faults)
    return array


def _refuse_missing_ages(
    filled_by: np.ndarray, rows: list[Row], names: Names, faults: Faults
) -> None:
    for e, s in np.ndindex(filled_by.shape[:2]):
        given = filled_by[e, s] >= 0
        if not given.any():
            fault = f"{names[SPECIES][s]} has no catchability for {names[FLEET][e]}."
            faults.lacking("catchability", fault, "Add its rows, with 0 if it is not caught.")
        for age in np.flatnonzero(given[:-1] & ~given[1:]):
            remedy = "Add a class, with 0 if it is not caught. The oldest has no last age."
            faults.add(rows[filled_by[e, s, age]], f"No class starts at {age + 1} months.", remedy)


def _migration(rows: list[Row], names: Names, faults: Faults) -> np.ndarray:
    array = np.zeros(names.shape((SPECIES, "month", ZONE, ZONE)))
    seen: dict[tuple[int, ...], Row] = {}
    for row in rows:
        origin, destination = names.index(ZONE, row["from"]), names.index(ZONE, row["to"])
        leaving = names.index(SPECIES, row[SPECIES]), int(row["month"]) - 1, origin
        if earlier := seen.get((*leaving, destination)):
            faults.repeated(row, earlier, "this movement")
        elif origin == destination and row["share"]:
            remedy = "Write 0: the fish that do not leave a zone stay in it."
            faults.add(row, f"Fish cannot move from {row['from']} to itself.", remedy)
        else:
            seen[*leaving, destination], array[*leaving, destination] = row, row["share"]
            if row["share"] and (total := array[leaving].sum()) > 1 + 1e-9:
                fault = f"The shares that leave {row['from']} in month {row['month']}"
                remedy = "Lower them: no more fish can leave than there are."
                faults.add(row, f"{fault} sum to {total:g}, above 1.", remedy)
    if rows and "migration" not in faults.unread:
        for species in sorted(set(names[SPECIES]) - {row[SPECIES] for row in rows}):
            fault, remedy = f"{species} has no row, so it never moves.", "If so, add a share of 0."
            faults.problems.append(Problem(faults.files["migration"], fault, remedy, warning=True))
    return array


def read_inputs(settings: BioeconomicSettings, study: Path) -> tuple[Inputs | None, list[Problem]]:
    """The inputs, unless something stops a run, and every problem found."""
    faults = Faults({kind: sources[0].file for kind, sources in settings.tables if sources})
    rows = {kind: list(_rows(kind, sources, study, faults)) for kind, sources in settings.tables}
    faults.unread |= {kind for kind, sources in settings.tables if sources and not rows[kind]}
    simulated = any(row["simulated"] for listed in rows.values() for row in listed)
    labels = _names(rows.pop("names"), faults)
    kinds = (SPECIES, FLEET, ZONE)
    names = Names({kind: labels.loc[labels["kind"] == kind, "name"].tolist() for kind in kinds})
    if "names" in faults.unread or not all(names.members.values()):
        for kind in (k for k in kinds if not names[k] and "names" not in faults.unread):
            faults.lacking("names", f"No {kind} is named.", "Add one.")
        return None, faults.problems
    known = {kind: list(faults.with_known_names(kind, rows[kind], names)) for kind in rows}
    others = [
        (kind, row["origin"]) for kind in ("catchability", "migration") for row in known[kind]
    ]
    inputs = Inputs(
        names,
        read_parameters(known["parameters"], names, settings.currency, faults),
        _catchability(known["catchability"], names, faults),
        _migration(known["migration"], names, faults),
        labels,
        pd.DataFrame(others, columns=["table", "origin"]).value_counts(sort=False).reset_index(),
        simulated,
    )
    if "parameters" not in faults.unread:
        check_parameters(inputs, settings, faults)
    return None if errors(faults.problems) else inputs, list(dict.fromkeys(faults.problems))
