"""Which samples stand for a stratum of the catch: its own, or else those that a rule lends it."""

from collections.abc import Iterable, Iterator

import numpy as np
import pandas as pd

from allache.data.strata import strata

STRATUM = ["year", "quarter", "country", "fleet"]
OWN = "own"
# What a rule's samples must share with the stratum, beside the year.
_SHARED = {
    OWN: ("quarter", "country", "fleet"),
    "neighbouring_quarters": ("country", "fleet"),
    "same_year": ("country", "fleet"),
    "same_fleet": ("quarter", "fleet"),
    "same_country": ("country",),
    "any": (),
}
RULES = tuple(_SHARED)[1:]


def donors(
    wanted: pd.DataFrame,
    samples: pd.DataFrame,
    size: np.ndarray,
    enough: float = 0,
    rules: Iterable[str] = RULES,
) -> Iterator[tuple[str, np.ndarray]]:
    """For each row of `wanted`, the first rule whose samples are `enough`, and their positions.

    A stratum that leaves a label open takes samples with any. With no samples, the rule is ''.
    """
    labels = {name: values.to_numpy() for name, values in strata(samples, STRATUM).items()}
    quarters = samples["quarter"].astype(float).to_numpy()
    by_year = pd.Series(labels["year"]).groupby(labels["year"]).indices
    for stratum in strata(wanted, STRATUM).to_dict("records"):
        of_year, found = np.asarray(by_year.get(stratum["year"], ()), int), ("", np.array([], int))
        for rule in (OWN, *rules):
            chosen = of_year
            for name in _SHARED[rule]:
                chosen = chosen[labels[name][chosen] == stratum[name]] if stratum[name] else chosen
            if rule == "neighbouring_quarters" and stratum["quarter"]:
                chosen = chosen[abs(quarters[chosen] - int(stratum["quarter"])) <= 1]
            if size[chosen].sum() >= max(enough, 1e-12):
                found = rule, chosen
                break
        yield found


def ratio_variance(top: np.ndarray, bottom: np.ndarray) -> float:
    """Of sum(top) / sum(bottom), with the samples as the independent units. One sample has none."""
    if len(top) < 2:
        return np.nan
    residuals = top - top.sum() / bottom.sum() * bottom
    return float(len(top) / (len(top) - 1) * (residuals**2).sum() / bottom.sum() ** 2)
