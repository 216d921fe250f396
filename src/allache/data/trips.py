"""Each trip's catch of the stock, from records that may list every species caught."""

from collections.abc import Iterator

import pandas as pd

from allache.data.assign import is_mixed, is_ours
from allache.data.ledger import Ledger, first_row
from allache.data.settings import DataSettings

_TRIP = ("year", "month", "date", "country", "fleet", "zone", "site", "vessel", "trip")


def _trip_numbers(rows: pd.DataFrame, ledger: Ledger) -> pd.Series:
    """With one species, every row is a trip. With several, the rows of a trip are gathered."""
    if rows["species"].nunique() < 2:
        return pd.Series(range(len(rows)), rows.index)
    trip = rows.groupby([name for name in _TRIP if name in rows], dropna=False).ngroup()
    twice = rows[rows.assign(number=trip).duplicated(["number", "species"])]
    if len(twice):
        fault = "It is not clear which rows are of one trip, so trips with no catch cannot be told."
        remedy = "Map the column that names the trip: 'columns: {its header: trip}'."
        ledger.fault(first_row(twice), "trip", fault, remedy)
    return trip


def catch_by_trip(
    rows: pd.DataFrame, settings: DataSettings, ledger: Ledger
) -> Iterator[tuple[str, pd.DataFrame]]:
    """Every trip with its catch of the stock, under '', then with that of any unsplit genus.

    A trip that lists only other species caught none. One with a blank catch is left out.
    """
    rows = rows[rows["catch_t"].notna() | (rows["species"] != "")]
    trip, mixed = _trip_numbers(rows, ledger), is_mixed(rows["species"], settings)
    trips = rows[~trip.duplicated()].set_axis(trip.drop_duplicates())
    wanted = {"": is_ours(rows["species"], settings)}
    wanted |= {name: rows["species"] == name for name in rows.loc[mixed, "species"].unique()}
    for name, counted in wanted.items():
        catch = rows["catch_t"].where(counted, 0).groupby(trip).sum(skipna=False)
        yield name, trips.assign(catch_t=catch).dropna(subset="catch_t")
