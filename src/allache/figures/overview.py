"""The figures of all stocks together."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Self

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from allache.advice.pool import status_in_force
from allache.data.summaries import by_year
from allache.figures import style
from allache.figures.fishery import stacked
from allache.figures.status import quadrants
from allache.results.folder import ResultFiles
from allache.settings import in_language
from allache.study.outline import Named
from allache.wording import Wording

_RATIOS = ("b_over_bmsy", "f_over_fmsy")


@dataclass(frozen=True)
class Entry:
    """`status` is its row of pool.csv; empty if no fit is accepted."""

    name: str
    catch: pd.DataFrame
    status: Mapping[Any, Any]
    proxy: bool
    simulated: bool
    is_union: bool = False

    @classmethod
    def read(cls, files: ResultFiles, stock: str, about: Named, language: str) -> Self:
        accounts = [files.clean(stock, name) for name in about.tables if name.startswith("rows")]
        status = status_in_force(files.table(stock, "advice", "pool"))
        proxy = files.table(stock, "advice", "advice")["proxy"].eq(True).any()
        name, catch = in_language(about.name, language, stock), files.clean(stock, "catch")
        simulated = any(rows["simulated"].any() for rows in accounts)
        return cls(name, catch, status, bool(proxy), simulated, bool(about.union_of))


def all_kobe(stocks: list[Entry], words: Wording) -> Figure | None:
    shown = [s for s in stocks if all(pd.notna(s.status.get(name)) for name in _RATIOS)]
    if not shown:
        return None
    figure, (axes,) = style.panels(1, 1, max(3.0, 0.3 * len(shown)))

    def reach(name: str) -> float:
        """Every estimate, and the intervals as far as they leave the estimates legible."""
        largest = max(stock.status[name] for stock in shown)
        upper = np.nanmax([largest, *(stock.status[f"{name}_upper"] for stock in shown)])
        return max(2, 1.1 * largest, min(1.04 * upper, max(3, 1.5 * largest)))

    quadrants(axes, *map(reach, _RATIOS))
    handles = []
    for number, stock in enumerate(shown, start=1):
        b, f = (stock.status[name] for name in _RATIOS)
        across, up = ([stock.status[f"{n}_{end}"] for end in ("lower", "upper")] for n in _RATIOS)
        axes.plot([*across, np.nan, b, b], [f, f, np.nan, *up], color="#555555", linewidth=0.8)
        face, ink = ("white", style.INK) if stock.proxy else (style.INK, "white")
        disc = {"boxstyle": "circle,pad=0.25", "fc": face, "ec": style.INK if stock.proxy else ink}
        axes.text(b, f, str(number), color=ink, bbox=disc, ha="center", va="center", fontsize=8)
        key = "legend.proxy_stock" if stock.proxy else "legend.stock"
        text = words(key, number=number, name=stock.name, year=int(stock.status["year"]))
        handles.append(Line2D([], [], label=text))
    style.label(axes, words, words("axis.f_over_fmsy"), words("axis.b_over_bmsy"))
    style.legend_beside(axes, handles, handlelength=0, handletextpad=0)
    return figure


def all_catches(stocks: list[Entry], words: Wording) -> Figure | None:
    caught = [stock for stock in stocks if len(stock.catch) and not stock.is_union]
    if not caught:
        return None
    rows = pd.concat([s.catch.assign(name=s.name) for s in caught], ignore_index=True)
    tables = [by_year(rows, "catch_t", ["name"]).rename(columns=lambda key: key[0])]
    if rows["country"].nunique() > 1:
        countries = by_year(rows, "catch_t", ["country"])
        tables.append(countries.rename(columns=lambda key: words.country(*key)))
    words = words.sized(tables[0].max().max())
    figure, axes = style.panels(len(tables), 1, 2.5)
    for panel, table in zip(axes, tables, strict=True):
        stacked(panel, table, words)
    return figure


def draw_overview(stocks: list[Entry], words: Wording) -> Iterator[tuple[str, Figure]]:
    """Real and simulated stocks never share a figure."""
    with style.applied():
        for group, simulated in (("real", False), ("simulated", True)):
            for draw in (all_kobe, all_catches):
                if figure := draw([s for s in stocks if s.simulated == simulated], words):
                    if simulated:
                        style.mark_simulated(figure, words)
                    yield f"{draw.__name__}.{group}", figure
