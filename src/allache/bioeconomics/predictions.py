"""The model's headline results by name, to set beside published ones."""

import math

import pandas as pd

from allache.bioeconomics.fishery import Run
from allache.bioeconomics.indicators import BILLION, CHANGES, INDICATORS
from allache.bioeconomics.inputs import Names
from allache.bioeconomics.parameters import FLEET
from allache.bioeconomics.scenarios import biomass_lost, changes
from allache.bioeconomics.settings import CAPACITY_TARGETS, STATUS_QUO, BioeconomicSettings
from allache.tables.words import plain


def outcomes(
    runs: dict[str, Run], best: pd.DataFrame, settings: BioeconomicSettings
) -> dict[str, float]:
    """What the sensitivity analysis follows. An optimum may be an end of the sweep."""
    found = {f"optimum_{name}": value for name, value in best["optimum"].items()}
    found["biomass_lost"] = biomass_lost(runs[STATUS_QUO])
    for name, scenario in settings.scenarios.items():
        changed = changes(runs[name], runs[scenario.against])
        found |= {f"{name}_{key}": changed[key] for key in CHANGES}
    return found


def predictions(
    runs: dict[str, Run],
    swept: pd.DataFrame,
    best: pd.DataFrame,
    names: Names,
    settings: BioeconomicSettings,
) -> pd.DataFrame:
    """Money is in billions. What the sweep does not reach has no value."""
    present, status_quo = swept[swept["capacity"] == 1].iloc[0], runs[STATUS_QUO]
    found = {"reference_catch_t": present["catch_t"]}
    found |= {f"reference_{name}": present[name] / BILLION for name in INDICATORS}
    found |= outcomes(runs, best, settings)
    for name, row in best.to_dict("index").items():
        reached = math.nan if row["at_edge"] else 1
        found[f"optimum_{name}"] *= reached
        found[f"maximum_{name}"] = reached * row["maximum"] / BILLION
    found |= {f"zero_{name}": best["zero"][name] for name in ("profit", "rent", "value_added")}
    found["rent_forgone"] = found["maximum_rent"] - found["reference_rent"]
    found["biomass_lost_halfway"] = biomass_lost(status_quo, settings.years // 2 - 1)
    ratios = status_quo.units[-1] / status_quo.units[0]
    found |= {f"units_ratio_{plain(f)}": r for f, r in zip(names[FLEET], ratios, strict=True)}
    targets = [n if n in CAPACITY_TARGETS else f"reference_{n}" for n in settings.targets.given()]
    roles = ["calibration_target" if name in targets else "prediction" for name in found]
    return pd.DataFrame({"name": list(found), "value": list(found.values()), "role": roles})
