"""A stock's clean biological tables, arranged for the analyses."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from allache.biology.length_classes import length_classes
from allache.biology.length_frequency import length_class
from allache.biology.stage.layout import SAMPLE_KINDS
from allache.biology.stage.record import ALL

SEXES = ("F", "M")
# No one measures more fish in one sample; numbers beyond it have been raised.
MOST_MEASURED = 500_000
ASSUMED_SAMPLE = 1000
_WHEN = ["year", "quarter", "month"]
# The columns used, as numbers and as text.
_COLUMNS = {
    "fish": ("length_cm weight_g gonad_weight_g", "sample sex stage"),
    "otoliths": ("length_cm age", "fish sex reader reading edge reliability"),
    "age_length_key": ("length_cm age number is_share plus_group", ""),
    "lengths": ("length_cm width_cm number", "sample country fleet"),
}


@dataclass(frozen=True)
class Samples:
    fish: pd.DataFrame
    otoliths: pd.DataFrame
    key: pd.DataFrame
    # Numbers by sample in classes of one width; `exact_cm` is as fine as the file allows.
    measured: pd.DataFrame
    # Whether they are numbers in the catch or shares, scaled here to samples of an assumed size.
    raised: bool


def samples_of(clean: Mapping[str, pd.DataFrame], width: float) -> Samples:
    fish, otoliths, key, lengths = (
        _typed(kind, clean.get(kind, pd.DataFrame())) for kind in SAMPLE_KINDS
    )
    fish, key = fish[fish["length_cm"].notna()], key[key["number"] > 0]
    lengths = lengths[lengths["number"] > 0].assign(sample=_sample)
    in_sample = lengths.groupby("sample")["number"].transform("sum")
    raised = bool(in_sample.max() > MOST_MEASURED or (lengths["number"] % 1).any())
    if raised:
        lengths = lengths.assign(number=ASSUMED_SAMPLE * lengths["number"] / in_sample)
    # The two may be the same fish, so they are never added.
    if lengths["number"].sum() > len(fish):
        measured = _on_one_grid(lengths)
    else:
        raised = False
        exact, lower = length_class(fish["length_cm"], 0.1), length_class(fish["length_cm"], width)
        measured = fish.assign(
            sample=_sample(fish), exact_cm=exact, length_cm=lower, width_cm=width, number=1.0
        )
    columns = [*_WHEN, "time", "sample", "exact_cm", "length_cm", "width_cm", "number"]
    return Samples(fish, otoliths, key, measured[columns], raised)


def by_sex(fish: pd.DataFrame) -> Iterator[tuple[str, pd.DataFrame]]:
    """All the fish, then each sex if any fish is sexed."""
    yield ALL, fish
    if fish["sex"].isin(SEXES).any():
        yield from ((sex, fish[fish["sex"] == sex]) for sex in SEXES)


def by_year(table: pd.DataFrame) -> list[tuple[int, pd.DataFrame]]:
    """Nothing if there is but one year, which would repeat the total."""
    years = [(int(rows["year"].iloc[0]), rows) for _, rows in table.groupby("year")]
    return years if len(years) > 1 else []


def _typed(kind: str, table: pd.DataFrame) -> pd.DataFrame:
    numbers, texts = (names.split() for names in _COLUMNS[kind])
    numbers, texts = [*numbers, *_WHEN], [*texts, "date"]
    table = table.reindex(columns=numbers + texts).reset_index(drop=True)
    table = table.astype(dict.fromkeys(numbers, float))
    table[texts] = table[texts].astype("string").fillna("").astype(object)
    date = pd.to_datetime(table["date"], format="ISO8601", errors="coerce")
    month, quarter = (table["month"] - 0.5) / 12, (table["quarter"] - 0.5) / 4
    season = ((date.dt.day_of_year - 0.5) / (365 + date.dt.is_leap_year)).fillna(month)
    return table.assign(season=season.fillna(quarter), time=table["year"] + season.fillna(quarter))


def _sample(table: pd.DataFrame) -> pd.Series:
    """What the file calls a sample; where it names none, the fish of one day or one month."""
    keys = [name for name in (*_WHEN, "date", "country", "fleet", "sample") if name in table]
    return table.groupby(keys, dropna=False).ngroup()


def _on_one_grid(lengths: pd.DataFrame) -> pd.DataFrame:
    classes = length_classes(lengths, by="sample")
    rows, columns = np.nonzero(classes.numbers)
    lower = classes.edges[columns].round(6)
    return (
        lengths.drop_duplicates("sample")
        .set_index("sample")
        .loc[classes.samples[rows]]
        .reset_index()
        .assign(length_cm=lower, exact_cm=lower, width_cm=round(classes.width, 6))
        .assign(number=classes.numbers[rows, columns])
    )
