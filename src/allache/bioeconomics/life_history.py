"""Put a stock's estimated growth, weight or mortality in place of the table's."""

import math
from collections.abc import Mapping
from dataclasses import replace

import pandas as pd

from allache.bioeconomics.inputs import Inputs
from allache.bioeconomics.parameters import KEYS, PARAMETERS, SPECIES
from allache.bioeconomics.settings import TRAITS, BioeconomicSettings
from allache.models.links import LIFE_HISTORY, Link

_UNITS = {"linf": "cm", "growth_k": "per year", "t0": "years", "natural_mortality": "per year"}


def with_life_history(
    inputs: Inputs, settings: BioeconomicSettings, estimates: Mapping[str, pd.DataFrame]
) -> tuple[Inputs, list[str]]:
    """Also lists, as stock/quantity, what the stocks have no usable estimate of."""
    table, simulated, lacking = inputs.parameters, inputs.simulated, []
    for written, link in settings.life_history.items():
        species = inputs.names[SPECIES][inputs.names.index(SPECIES, written)]
        for name in (name for trait in link.take for name in TRAITS[trait]):
            wanted = Link.model_validate({"from": LIFE_HISTORY, "quantity": name})
            rows, unit = wanted.rows(estimates[link.stock]), _UNITS.get(name, "")
            parameter = PARAMETERS[name]
            factor = parameter.units[unit]
            if rows.empty or parameter.refusal(wanted.take(rows), factor):
                lacking.append(f"{link.stock}/{name}")
                continue
            found = rows.iloc[-1]
            # The others are estimated jointly, and drawing them one by one would overstate doubt.
            ranged = name == "natural_mortality" and 0 < found["lower"] < found["upper"] < math.inf
            row = dict.fromkeys((*KEYS, "file", "sheet"), "") | {
                "parameter": name,
                SPECIES: species,
                "value": wanted.take(rows),
                **{end: found[end] if ranged else math.nan for end in ("lower", "upper")},
                **{"unit": unit, "factor": factor, "origin": "estimated", "source": link.stock},
            }
            replaced = (table["parameter"] == name) & (table[SPECIES] == species)
            # Coming last, it also stands before a row that is for all species.
            table = pd.concat([table[~replaced], pd.DataFrame([row])], ignore_index=True)
            simulated |= bool(found["simulated"])
    return replace(inputs, parameters=table, simulated=simulated), lacking
