"""How often each conclusion of Ba et al. (2019) holds among the draws, and what decides it."""

import math

import numpy as np
import pandas as pd

from allache.bioeconomics.settings import BioeconomicSettings

SLIGHT = 0.1  # a rise in biomass
FEWEST_DRAWS = 20  # to give a verdict, or look for a driver
ROBUST = 0.9  # the share of draws in which a conclusion must be true, or false


def _truths(draws: pd.DataFrame, settings: BioeconomicSettings) -> pd.DataFrame:
    def optimum(name: str) -> pd.Series:
        return draws[f"optimum_{name}"]

    held = {f"{n}_below": optimum(n) < 1 for n in ("rent", "profit", "value_added", "labour")}
    if not settings.targets.optimum_income:  # which would settle it beforehand
        held["income_above"] = optimum("income") > 1
    ordered = pd.concat(map(optimum, ("rent", "profit", "labour", "income")), axis=1)
    held["order"] = (ordered.diff(axis=1).iloc[:, 1:] >= 0).all(axis=1)
    held["half_lost"] = draws["biomass_lost"] > 0.5
    if closures := settings.protected_areas():
        for name in ("biomass", "rent", "labour"):
            changed = draws[[f"{closure}_{name}_change" for closure in closures]]
            held[f"closures_raise_{name}"] = (changed > 0).all(axis=1)
            if name == "biomass":
                held["closures_slight"] = (changed < SLIGHT).all(axis=1)
    return pd.DataFrame(held)


def _verdict(held: pd.Series) -> str:
    if len(held) < FEWEST_DRAWS or max(held.mean(), (~held).mean()) < ROBUST:
        return "undecided"
    return "holds" if held.mean() > 0.5 else "fails"


def _driver(outcome: pd.Series, drawn: pd.DataFrame) -> dict[str, object]:
    """The parameter with the strongest rank correlation, if chance alone would not give it."""
    none = {"driver": "", "correlation": math.nan}
    if len(outcome) < FEWEST_DRAWS or outcome.nunique() < 2:
        return none
    ranks = pd.DataFrame(np.column_stack([outcome, drawn]).astype(float)).rank().to_numpy()
    correlations = np.corrcoef(ranks, rowvar=False)[0, 1:]
    at = np.abs(correlations).argmax()
    # Three standard errors: about 5 % of false alarms among 20 parameters.
    if abs(correlations[at]) * math.sqrt(len(outcome) - 1) < 3:
        return none
    return {"driver": drawn.columns[at], "correlation": correlations[at]}


def _kept(draws: pd.DataFrame) -> pd.DataFrame:
    return draws[(draws["draw"] > 0) & draws["calibrated"]]


def conclusions(
    draws: pd.DataFrame, varied: list[str], settings: BioeconomicSettings
) -> pd.DataFrame:
    """`central` is its truth with the table's own values, and `share` that in the kept draws.

    `share_below` and `share_above` split the draws at `split`, the median of the driver.
    """
    kept, rows = _kept(draws), []
    central = _truths(draws[draws["draw"] == 0], settings).iloc[0].to_dict()
    for name, held in _truths(kept, settings).items():
        row = {"conclusion": name, "central": central[name], "share": held.mean()}
        row |= {"verdict": _verdict(held)} | _driver(held, kept[varied])
        if row["driver"]:
            values = kept[row["driver"]]
            low = values <= (split := values.median())
            row |= {
                "split": split,
                "share_below": held[low].mean(),
                "share_above": held[~low].mean(),
            }
        rows.append(row)
    columns = ["conclusion", "central", "share", "verdict", "driver", "correlation", "split"]
    return pd.DataFrame(rows, columns=[*columns, "share_below", "share_above"])


def spread(draws: pd.DataFrame, varied: list[str], outcomes: list[str]) -> pd.DataFrame:
    """Of each outcome: the median, the middle 90 % of the kept draws, and the share above zero."""
    kept = _kept(draws)
    rows = [
        {"outcome": name, "central": draws[name].iloc[0]}
        | dict(
            zip(("lower", "median", "upper"), kept[name].quantile([0.05, 0.5, 0.95]), strict=True)
        )
        | {"share_positive": (kept[name].dropna() > 0).mean()}
        | _driver(kept[name].dropna(), kept.loc[kept[name].notna(), varied])
        for name in outcomes
    ]
    return pd.DataFrame(rows)
