"""The configuration that SAM's saveConf writes, such as model.cfg."""

import re
from pathlib import Path
from typing import Any

import pandas as pd

from allache.importing.draft import Draft
from allache.problems import refuse
from allache.text import decode, read_bytes

_CHOICES = {
    "corFlag": ("f_correlation", {"0": "independent", "1": "compound", "2": "ar1"}),
    "stockRecruitmentModelCode": (
        "recruitment",
        {"0": "random_walk", "1": "ricker", "2": "beverton_holt"},
    ),
}
_MEASURES = {"0": "ssb", "1": "catch_weight", "5": "biomass"}
_READ = (
    *("minAge", "maxAge", "maxAgePlusGroup", "keyLogFsta", "keyLogFpar", "keyVarF", "keyVarLogN"),
    *("keyVarObs", "fbarRange"),
)
_ALSO_READ = (
    *(*_CHOICES, "obsCorStruct", "keyCorObs", "keyBiomassTreat"),
    *("noScaledYears", "keyScaledYears", "keyParScaledYA"),
)
Conf = dict[str, list[list[str]]]


def _read(file: Path, fleets: int) -> Conf:
    text = re.sub("#.*", "", decode(read_bytes(file, str(file)), str(file))).replace('"', "")
    entries = [part.strip().splitlines() or [""] for part in text.split("$")[1:]]
    conf = {key.strip(): [row.split() for row in rows if row.strip()] for key, *rows in entries}
    remedy = "Name the file that SAM saved for these data, or leave it out."
    for key in _READ:
        cells = [cell for row in conf.get(key, ()) for cell in row]
        if not cells or not all(re.fullmatch(r"-?\d+|NA", cell) for cell in cells):
            refuse(str(file), f"${key} is missing, or is not whole numbers.", remedy)
    if {len(conf["keyVarObs"]), len(conf["keyLogFpar"])} != {fleets}:
        fault = f"It has {len(conf['keyVarObs'])} fleets, and the data have {fleets}."
        refuse(str(file), fault, remedy)
    if "NA" in (ages := [*conf["minAge"][0], *conf["maxAge"][0]]) or len(ages) != 2:
        refuse(str(file), "$minAge and $maxAge are not two ages.", remedy)
    return conf


def _is_off(key: str, rows: list[list[str]]) -> bool:
    """A key of 0 names a parameter, where any other 0 is a switch that is off."""
    idle = {"-1", "NA", "LN"} | (set() if key.startswith(("key", "pred")) else {"0"})
    return {cell for row in rows for cell in row} <= idle


def _scaling(draft: Draft, conf: Conf) -> None:
    years, keys = (conf.get("keyScaledYears") or [[]])[0], conf.get("keyParScaledYA", [])
    if (
        years
        and all(len(set(row)) == 1 for row in keys)
        and len({r[0] for r in keys}) == len(years)
    ):
        draft.model["scaled_catch_years"] = [int(y) if y.isdigit() else y for y in years]
    elif years:
        draft.lacking.append("$keyParScaledYA: catches can be scaled by one factor a year only.")


def apply(draft: Draft, file: Path, surveys: dict[str, pd.DataFrame]) -> None:
    """`surveys` has the values that are fitted of each, in the tuning file's order."""
    conf, model = _read(file, 1 + len(surveys)), draft.model
    youngest, oldest = (int(conf[key][0][0]) for key in ("minAge", "maxAge"))
    states = dict(enumerate(conf["keyLogFsta"][0], youngest))
    first = max(model["ages"][0], min((a for a in states if states[a] != "-1"), default=youngest))
    if first > youngest:
        draft.lacking.append(f"Ages below {first}, which are not fished, are not in the model.")
    model["ages"] = [first, oldest]

    def labels(key: str, row: int, ages: range) -> list[str]:
        """SAM's numbers count across fleets, as Allache's words do."""
        cells = dict(enumerate(conf[key][row], youngest))
        return [f"{'n' if key == 'keyVarLogN' else 'k'}{cells.get(age)}" for age in ages]

    def of_fleet(key: str, at: int) -> str:
        return dict(enumerate((conf.get(key) or [[]])[0])).get(at, "")

    ages = range(first, oldest + 1)
    model["plus_group"] = of_fleet("maxAgePlusGroup", 0) == "1"
    model["fbar"] = [int(age) if age.isdigit() else age for age in conf["fbarRange"][0]]
    model["f_states"] = [int(n) if (n := states.get(age, "")).isdigit() else "none" for age in ages]
    recruits = labels("keyVarLogN", 0, range(youngest, youngest + 1))
    model["process_sd"] = {
        "f": [label.replace("k", "f") for label in labels("keyVarF", 0, ages)],
        "n": recruits + labels("keyVarLogN", 0, ages[1:]),
    }
    for key, (name, choices) in _CHOICES.items():
        if (code := of_fleet(key, 0)) in choices:
            model[name] = choices[code]
        elif code:
            draft.lacking.append(f"${key} = {code}: the default {name} takes its place.")
    observations: dict[str, Any] = {"catch": {"sd": labels("keyVarObs", 0, ages)}}
    if of_fleet("obsCorStruct", 0) not in ("ID", ""):
        draft.lacking.append("$obsCorStruct: the catch's ages are taken as independent.")
    for at, (name, rows) in enumerate(surveys.items(), start=1):
        if rows.empty or (0 <= rows["age"].max() < first) or rows["age"].min() > oldest:
            continue
        own = range(max(rows["age"].min(), first), min(rows["age"].max(), oldest) + 1)
        keys = observations[name] = {}
        if not own:
            own, code = range(youngest, youngest + 1), of_fleet("keyBiomassTreat", at)
            keys["measures"] = _MEASURES.get(code, "ssb")
            if code not in _MEASURES:
                draft.lacking.append(
                    f"$keyBiomassTreat = {code}: '{name}' follows the SSB instead."
                )
        elif own[-1] < oldest and of_fleet("maxAgePlusGroup", at) == "1":
            keys["plus_group"] = True
        elif (
            own[-1] == oldest
            and of_fleet("maxAgePlusGroup", at) == "0"
            and model["plus_group"]
            and rows["age"].max() > oldest
        ):
            draft.lacking.append(f"$maxAgePlusGroup: the oldest age of '{name}' is a plus group.")
        keys |= {"sd": labels("keyVarObs", at, own), "q": labels("keyLogFpar", at, own)}
        if "k-1" in keys["q"]:
            draft.lacking.append(f"$keyLogFpar = -1: the q of '{name}' is estimated, not fixed.")
        structure = of_fleet("obsCorStruct", at)
        if structure == "AR" and own[1:] and conf.get("keyCorObs", [])[at:]:
            keys["correlation"] = labels("keyCorObs", at, own[:-1])
        elif structure not in ("ID", "") and own[1:]:
            draft.lacking.append(f"$obsCorStruct = {structure}: '{name}' has independent ages.")
    model["observations"] = observations
    if "none" in model["f_states"]:
        draft.lacking.append("$keyLogFsta = -1: F is estimated at every age of the model.")
    _scaling(draft, conf)
    draft.applied.append(f"The model's ages, keys and Fbar are those of {file.name}.")
    unread = [key for key in conf if key not in (*_READ, *_ALSO_READ)]
    if others := [f"${key}" for key in unread if not _is_off(key, conf[key])]:
        draft.lacking.append(f"{', '.join(others)}: Allache's SAM has no such setting.")
