"""A stock at a glance: what its advice rests on, in one figure."""

from collections.abc import Callable
from functools import partial
from typing import Any

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from allache.advice.labels import BASES
from allache.figures import style
from allache.results import pooled
from allache.results.assessment import Assessment, ModelResults
from allache.units import KILO
from allache.wording import Wording

_ADVICE = style.COLOURS[4]


def _catch(axes: Axes, stock: Assessment, advice: dict[Any, Any], words: Wording) -> None:
    axes.bar(stock.catch.index, stock.catch / words.scale, color=style.GREY)
    if pd.notna(advice["catch_t"]) and pd.notna(year := advice["advice_year"]):
        tonnes, label = advice["catch_t"] / words.scale, words("glance.advice", year=int(year))
        axes.bar(year, tonnes, color=_ADVICE)
        axes.plot(year, tonnes, "D", color=_ADVICE, mec=style.INK, ms=5, label=label, clip_on=False)
    style.label(axes, words, words("axis.catch"), "", words("title.catch"))


def _survey(axes: Axes, stock: Assessment, series: str, words: Wording) -> None:
    text, scale = style.index_axis(stock.index, series, words)
    values = stock.index[stock.index["series"] == series].set_index("year")["value"] / scale
    years = range(values.index.min(), values.index.max() + 1)
    axes.plot(values.reindex(years), "o-", color=style.INK, ms=3, lw=1)
    axes.axhline(values.mean(), color=style.INK, lw=0.8, ls=":", label=words("glance.mean"))
    style.label(axes, words, text, "", words.label(series))


def _ratio(axes: Axes, stock: Assessment, name: str, words: Wording) -> None:
    rows, members = pooled.history(stock, name), pooled.members(stock)
    style.band(axes, rows, style.BLUE, label=words("glance.interval"))
    label = words("glance.pool") if members[1:] else words.label(members[0][1].name)
    axes.plot(rows["year"], rows["estimate"], color=style.BLUE, lw=2, label=label)
    highest = rows["estimate"].max()
    for at, (_, model) in enumerate(members if members[1:] else (), start=1):
        own, label = model.quantity(name), words.label(model.name)
        axes.plot(own["year"], own["estimate"], lw=1, label=label, **style.line_style(at))
        highest = max(highest, own["estimate"].max())
    style.level(axes, 1)
    is_proxy = any(name in model.proxies for _, model in members)
    axis = words(f"quantity.{name}") + words("glance.proxy") * is_proxy
    style.label(axes, words, axis, "", words(f"glance.{name[0]}"))
    axes.set_ylim(top=max(1.2, min(axes.get_ylim()[1], 1.3 * highest)))


def _recruitment(axes: Axes, model: ModelResults, words: Wording) -> None:
    rows = model.quantity("recruitment")
    axes.bar(rows["year"], rows["estimate"] / KILO, color=style.GREY)
    title = words("glance.recruitment", model=words.label(model.name))
    style.label(axes, words, words("axis.recruitment"), "", title)


def glance(stock: Assessment, words: Wording) -> Figure | None:
    if (table := stock.tested("advice", "advice")).empty:
        return None
    advice, panels = table.to_dict("records")[0], list[Callable[..., None]]()
    if len(stock.catch):
        panels.append(partial(_catch, stock=stock, advice=advice))
    if len(names := list(stock.index["series"])):
        series = advice["series"] if advice["series"] in names else names[0]
        panels.append(partial(_survey, stock=stock, series=series))
    aged = (model for _, model in pooled.members(stock) if model.gives("numbers"))
    if model := next(aged, None):
        panels.append(partial(_recruitment, model=model))
    ratios: list[Callable[..., None]] = [
        partial(_ratio, stock=stock, name=name)
        for name in BASES.get(advice["basis"], ())  # those that gave the status
        if len(pooled.history(stock, name)) > 1
    ]
    if not (rows := [row for row in (panels, ratios) if row]):
        return None
    figure = Figure(figsize=(style.WIDTH, 2.5 * len(rows) + 0.5), layout="constrained")
    for part, row in zip(figure.subfigures(len(rows), squeeze=False)[:, 0], rows, strict=True):
        for draw, axes in zip(row, part.subplots(1, len(row), squeeze=False)[0], strict=True):
            draw(axes, words=words)
            axes.xaxis.set_major_formatter("{x:.0f}")
            axes.locator_params(axis="x", nbins=5, integer=True)
    style.legend_below(figure, *figure.axes)
    return figure
