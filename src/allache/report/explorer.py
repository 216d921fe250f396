"""The slider of an advice sheet's web page. reports/explorer.js draws what is computed here."""

import html
import json
from typing import Any

import pandas as pd

from allache.advice.strategy import BIOMASS
from allache.report.chapter import StockChapter
from allache.results import pooled
from allache.wording import Wording

_PAST_YEARS = 10


def _stop(rows: pd.DataFrame, is_advised: bool, words: Wording) -> dict[str, Any]:
    end = rows.iloc[-1]
    tonnes = words("explorer.tonnes", catch=words.tonnes(end["catch_t"]))
    return {
        "catch": words("sheet.advised", catch=tonnes) if is_advised else tonnes,
        "path": rows[["year", *BIOMASS]].round(3).to_numpy(float).tolist(),
        "says": words(
            "explorer.outcome",
            year=int(end["year"]),
            biomass=words.percent(end["b_over_bmsy"]),
            green=words.probability(end["p_green"]),
            collapse=words.probability(end["p_collapse"]),
        ),
    }


def explorer(chapter: StockChapter, words: Wording) -> str:
    """A raw HTML block, which the other formats drop. Each stop is a projection, never a guess."""
    table, advised = chapter.advice.strategy, chapter.advice_row["catch_t"]
    if (levels := list(table.groupby("catch_t")))[1:] == []:
        return ""
    past = pooled.history(chapter.results, "b_over_bmsy").iloc[-_PAST_YEARS:]
    content = {
        "past": past[["year", "estimate"]].round(3).to_numpy(float).tolist(),
        "stops": [_stop(rows, tonnes == advised, words) for tonnes, rows in levels],
        "start": next((at for at, (tonnes, _) in enumerate(levels) if tonnes == advised), 0),
        "label": words("explorer.label"),
        "axis": words("explorer.axis"),
        "legend": words("explorer.legend"),
        "mark": words("simulated") if chapter.results.simulated else "",
    }
    data = html.escape(json.dumps(content, allow_nan=False))
    return f'\n```{{=html}}\n<div class="explorer" data-outlook="{data}"></div>\n```\n'
