"""Sampling intensity, against FAO's one sample for each 1,000 t."""

import pandas as pd

from allache.data.lengths import SAMPLE
from allache.data.strata import strata, stratum_ids

TONNES_A_SAMPLE = 1000
_KEY = ["year", "country", "fleet", "quarter"]
COLUMNS = [*_KEY, "catch_t", "samples", "fish", "samples_per_1000_t", "enough", "simulated"]


def sampling_intensity(lengths: pd.DataFrame, catch: pd.DataFrame) -> pd.DataFrame:
    """By country and fleet, for each sampled year (no `quarter`) and each of its quarters.

    `samples` is empty where the files pool them, since they then cannot be counted.
    """
    if lengths.empty:
        return pd.DataFrame(columns=COLUMNS)
    lengths = lengths[lengths["number"] > 0]
    counted = (lengths["sample"] != "") | lengths["date"].notna()
    is_first = ~stratum_ids(lengths, SAMPLE).duplicated()
    measured = lengths.assign(fish=lengths["number"], samples=is_first.astype(float).where(counted))
    caught = catch[catch["year"].between(lengths["year"].min(), lengths["year"].max())]
    # Samples are set against the catch as finely as the catch is given.
    measured = measured.assign(**{n: "" for n in _KEY[1:3] if len(caught) and not caught[n].any()})
    rows = pd.concat([caught.assign(fish=0.0, samples=0.0), measured], ignore_index=True)
    rows = pd.concat([rows.assign(quarter=None), rows.dropna(subset="quarter")], ignore_index=True)
    labels = strata(rows.astype({"quarter": "Int64"}), _KEY)
    groups = rows.groupby([labels[name].rename(None) for name in _KEY])
    table = groups[_KEY].first().astype({"quarter": "Int64"})
    table["catch_t"] = groups["catch_t"].sum(min_count=1)
    table["samples"], table["fish"] = groups["samples"].sum(skipna=False), groups["fish"].sum()
    rate = TONNES_A_SAMPLE * table["samples"] / table["catch_t"].where(table["catch_t"] > 0)
    enough = (rate >= 1).astype("boolean").mask(rate.isna())
    table = table.assign(samples_per_1000_t=rate, enough=enough, simulated=rows["simulated"].max())
    return table.reset_index(drop=True)[COLUMNS]
