"""All stocks' findings on data quality, with those that only a comparison of stocks shows."""

from typing import Any

import pandas as pd

from allache.data.across import compare_stocks
from allache.study.results import read_clean, write_csv


def main(job: Any) -> None:
    stocks = job.params.tables
    catches, indices = ({s: read_clean(s, name) for s in stocks} for name in ("catch", "index"))
    tables = {}
    for stock, ledger in compare_stocks(catches, indices).items():
        own = [read_clean(stock, name) for name in stocks[stock] if name.startswith("quality")]
        rows = [read_clean(stock, name) for name in stocks[stock] if name.startswith("rows")]
        simulated = any(table["simulated"].any() for table in rows)
        tables[stock] = pd.concat([*own, ledger.quality()]).assign(simulated=simulated)
    write_csv(pd.concat(tables, names=["stock"]).reset_index("stock"), job.output[0])
