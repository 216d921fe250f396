"""Series that are not what they seem beside those of other stocks."""

from collections.abc import Iterator, Mapping
from itertools import combinations, permutations

import pandas as pd

from allache.data.ledger import Ledger, first_row
from allache.data.strata import span
from allache.tables.read import TRACE

_YEARS = 5
_WITHIN = 0.01
Series = tuple[str, str]  # a stock, and the name of one of its series


def _same_years(a: pd.Series, b: pd.Series, within: float) -> list[int]:
    ratio = (a / b.where(b > 0)).dropna()
    years = list(ratio.index[abs(ratio - 1) <= within])
    return years if len(years) >= max(_YEARS, len(ratio) / 4) else []


def _sums(series: dict[Series, pd.Series]) -> Iterator[tuple[Series, str, list[int]]]:
    """Each survey that is the sum of another survey's figures for two stocks."""
    for (one, name), (other, same) in combinations(series, 2):
        if name == same and not series[one, name].equals(series[other, name]):
            total = series[one, name] + series[other, name]
            for whole, values in series.items():
                if whole[0] in (one, other) and (years := _same_years(values, total, _WITHIN)):
                    yield whole, f"{name} ({one} + {other})", years


def compare_stocks(
    catches: Mapping[str, pd.DataFrame], indices: Mapping[str, pd.DataFrame]
) -> dict[str, Ledger]:
    ledgers = {stock: Ledger("") for stock in catches}
    totals = {stock: rows.groupby("year")["catch_t"].sum() for stock, rows in catches.items()}
    cells = {
        stock: rows[list(TRACE)].head(1).to_numpy().tolist() for stock, rows in catches.items()
    }
    alike = pd.DataFrame(totals).astype(float)
    for stock, other in permutations(totals, 2):
        # Stocks that name the same cells are meant to be alike.
        if (alike[stock] == alike[other]).sum() >= _YEARS and cells[stock] != cells[other]:
            rows = catches[stock]
            if years := _same_years(totals[stock], totals[other], 0):
                row = first_row(rows[rows["year"] == years[0]])
                ledgers[stock].find("same_as_stock", "catch", row, years=span(years), detail=other)
    series = {
        (stock, str(name)): rows.set_index("year")["value"]
        for stock, index in indices.items()
        for name, rows in index[index["unit"] == "t"].groupby("series")
    }
    for (stock, name), parts, years in _sums(series):
        rows = indices[stock]
        row = first_row(rows[(rows["series"] == name) & (rows["year"] == years[0])])
        fields = {"stratum": name, "years": span(years), "detail": parts}
        ledgers[stock].find("sum_of_series", "index", row, **fields)
    return ledgers
