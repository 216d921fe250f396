"""Check the table of parameters: each row, then the rows together."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd

from allache.bioeconomics.inputs import Inputs, Names
from allache.bioeconomics.parameters import CALIBRATED, FLEET, KEYS, MONTH, PARAMETERS, SPECIES
from allache.bioeconomics.rows import Faults, Row
from allache.bioeconomics.settings import TRAITS, BioeconomicSettings
from allache.problems import suggest
from allache.tables.words import plain

COLUMNS = [
    *("parameter", *KEYS, "value", "lower", "upper", "unit", "factor", "origin", "source"),
    *("file", "sheet", "row"),
]


def _row_faults(row: Row, currency: str) -> Iterator[tuple[str, str, str]]:
    name, parameter = row["parameter"], PARAMETERS[row["parameter"]]
    for key in KEYS:
        if row[key] and key not in parameter.by:
            yield f"{name} does not vary by {key}.", "Leave the cell empty.", key
    if row["factor"] is None:
        fault = (
            f"'{row['unit']}' is not a unit of {name}." if row["unit"] else f"{name} has no unit."
        )
        yield fault, f"Write {parameter.spellings(currency)}.", "unit"
        return
    for column in ("value", "lower", "upper"):
        if reason := parameter.refusal(row[column], row["factor"]):
            yield f"{name} {reason} ({row[column]:.10g}).", "Correct it, or its unit.", column
            return
    if np.isnan(row["lower"]) != np.isnan(row["upper"]):
        yield "The range has only one end.", "Give both lower and upper, or neither.", "lower"
    elif row["origin"] == CALIBRATED and not 0 < row["lower"] < row["upper"]:
        remedy = "Give a lower and a larger upper limit, both above zero."
        yield "A calibrated parameter needs a range to search.", remedy, "lower"
    elif row["value"] < row["lower"] or row["value"] > row["upper"]:
        fault = f"{row['value']:.10g} is outside its range."
        yield fault, "Correct the value, or lower and upper.", "value"


def read_parameters(rows: list[Row], names: Names, currency: str, faults: Faults) -> pd.DataFrame:
    filled_by = {name: np.full(names.shape(p.by), -1) for name, p in PARAMETERS.items()}
    kept: list[Row] = []
    for written in rows:
        if (name := plain(written["parameter"])) not in PARAMETERS:
            fault = f"There is no parameter '{written['parameter']}'."
            faults.add(written, fault, suggest(name, PARAMETERS), "parameter")
            continue
        row = written | {
            "parameter": name,
            MONTH: "" if pd.isna(written[MONTH]) else str(written[MONTH]),
            "factor": PARAMETERS[name].factor(written["unit"], currency),
        }
        place = names.place(PARAMETERS[name].by, row)
        if found := list(_row_faults(row, currency)):
            for fault, remedy, column in found:
                faults.add(row, fault, remedy, column)
        elif (earlier := filled_by[name][place].max()) >= 0:
            faults.repeated(row, kept[earlier], f"this {name} (an empty key stands for all)")
        else:
            filled_by[name][place] = len(kept)
            kept.append(row)
    faults.unread |= {"parameters"} if len(kept) < len(rows) else set()
    return pd.DataFrame(kept, columns=COLUMNS)


def _linked(inputs: Inputs, settings: BioeconomicSettings) -> set[tuple[str, int | None]]:
    return {
        (name, inputs.names.find(SPECIES, species))
        for species, link in settings.life_history.items()
        for trait in link.take
        for name in TRAITS[trait]
    }


def _extreme(inputs: Inputs, end: str) -> dict[str, np.ndarray]:
    """The parameters with every range at one end."""
    return inputs.arrays(inputs.parameters[end].fillna(inputs.parameters["value"]).to_numpy(float))


def check_parameters(inputs: Inputs, settings: BioeconomicSettings, faults: Faults) -> None:
    names, linked = inputs.names, _linked(inputs, settings)
    low, high = _extreme(inputs, "lower"), _extreme(inputs, "upper")
    for name, array in low.items():
        by = PARAMETERS[name].by
        for at in np.flatnonzero(np.isnan(array)).tolist():
            if (name, at) not in linked:
                whose = f" of {names[by[0]][at]}" if by else ""
                faults.lacking("parameters", f"The {name}{whose} is not given.", "Add a row.")
    for name, key in (("nursery", SPECIES), ("access", FLEET)):
        for member, weights in zip(names[key], low[name], strict=True):
            if not weights.any():
                remedy = f"Add a row of {name} that is above zero over its whole range."
                faults.lacking("parameters", f"{member} has no {name} in any zone.", remedy)
    # Depreciation is what remains of the fixed cost, and cannot be negative.
    excess = high["fixed_inputs"] + high["licence"] > low["fixed_cost"] * (1 + 1e-9)
    row: Any
    for row in inputs.parameters.query("parameter == 'fixed_cost'").to_dict("records"):
        if excess[names.place([FLEET], row)].any():
            fault = "The fixed_cost is less than the fixed_inputs and licence that it includes."
            faults.add(row, fault, "Check their values, ranges and units.", "value")
