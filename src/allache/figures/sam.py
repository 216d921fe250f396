"""SAM: the standard graphs, selectivity, the curves behind its reference points, and its checks."""

from typing import Any

import matplotlib as mpl
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from allache.figures import style
from allache.figures.retrospective import scale_of
from allache.results.assessment import Assessment, ModelResults
from allache.units import KILO
from allache.wording import Wording

ORANGE, GREEN, PINK = style.COLOURS[1:4]
_POINTS = {
    "fmsy": (ORANGE, "--"),
    "f01": (GREEN, "-."),
    "bmsy": (ORANGE, "--"),
    "b01": (GREEN, "-."),
    "blim": (PINK, ":"),
}
_OF_SSB, _OF_FBAR = ("bmsy", "b01", "blim"), ("fmsy", "f01")
_AREA = 44  # in square points, of a residual of 1
# Filled above zero and open below, so that the sign does not rest on colour.
_BUBBLES: dict[bool, dict[str, Any]] = {
    True: {"color": style.BLUE, "alpha": 0.8},
    False: {"facecolor": "white", "edgecolor": ORANGE},
}


def _path(axes: Axes, model: ModelResults, name: str, words: Wording, colour: str) -> None:
    rows, scale = model.quantity(name), scale_of(name, words)
    style.band(axes, rows, colour, scale)
    axes.plot(rows["year"], rows["estimate"] / scale, color=colour)


def _mark(
    axes: Axes,
    model: ModelResults,
    names: tuple[str, ...],
    words: Wording,
    scale: float = 1,
    across: bool = True,
) -> None:
    draw = axes.axhline if across else axes.axvline
    for name in (name for name in names if model.value(name) > 0):
        (colour, dash), text = _POINTS[name], words(f"quantity.{name}")
        text = words("sam.proxy_of", name=text) if name in model.proxies else text
        draw(model.value(name) / scale, color=colour, linestyle=dash, linewidth=1.1, label=text)


def sam_summary(stock: Assessment, model: ModelResults, words: Wording) -> Figure | None:
    if model.failed:
        return None
    figure, axes = style.panels(4, 2, 2.5)
    catch, _, fbar, ssb = axes
    reported = stock.catch.loc[model.quantity("ssb")["year"].min() :] / words.scale
    catch.plot(reported, "o", color=style.INK, ms=3.5, label=words("sam.reported"))
    _mark(fbar, model, _OF_FBAR, words)
    _mark(ssb, model, _OF_SSB, words, words.scale)
    for panel, name in zip(axes, ("fitted_catch", "recruitment", "fbar", "ssb"), strict=True):
        _path(panel, model, name, words, style.BLUE)
        style.label(panel, words, words("axis.catch" if panel is catch else f"axis.{name}"))
        if panel.get_legend_handles_labels()[0]:
            panel.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=3, borderaxespad=0)
    return figure


def sam_selectivity(stock: Assessment, model: ModelResults, words: Wording) -> Figure | None:
    if model.failed:
        return None
    f = model.quantity("f_at_age").pivot(index="year", columns="age", values="estimate")
    selected = f.div(model.quantity("fbar").set_index("year")["estimate"], axis=0)
    figure, (by_year, by_age) = style.panels(2, 2, 2.9)
    for at, age in enumerate(f.columns):
        label = words("sam.age", age=int(age))
        by_year.plot(f.index.to_numpy(int), f[age], label=label, **style.line_style(at))
    style.label(by_year, words, words("axis.f"))
    years = mpl.cm.ScalarMappable(mpl.colors.Normalize(f.index[0], f.index[-1]), "viridis_r")
    for year, row in selected.iterrows():
        by_age.plot(f.columns.to_numpy(int), row, color=years.to_rgba(np.array(year)), lw=0.9)
    style.label(by_age, words, words("axis.sam_selectivity"), words("axis.sam_age"))
    by_age.set_xticks(f.columns.to_numpy(int))
    figure.colorbar(years, ax=by_age, ticks=mpl.ticker.MaxNLocator(5, integer=True))
    style.legend_below(figure, by_year, columns=8)
    return figure


def sam_recruitment(stock: Assessment, model: ModelResults, words: Wording) -> Figure | None:
    if model.failed:
        return None
    curves, (figure, (axes,)) = model.fit.groups["curves"], style.panels(1, 1, 3.4)
    ssb, recruits = curves["ssb"].to_numpy() / words.scale, curves["recruits"].to_numpy() / KILO
    name = words(f"sam.curve.{model.fit.groups['forecast'].attrs['curve']}")
    axes.plot(curves["spawners"] / words.scale, curves["curve"] / KILO, c=style.BLUE, label=name)
    axes.plot(ssb, recruits, "o-", color=style.GREY, mfc=style.INK, mec="none", lw=0.7, ms=4)
    for at, year in enumerate(curves["year"].to_numpy()):
        if at in (0, len(ssb) - 1) or (year % 5 == 0 and 1 < at < len(ssb) - 2):
            place = ssb[at], recruits[at]
            axes.annotate(str(year), place, (3, 3), textcoords="offset points", fontsize=7.5)
    _mark(axes, model, ("bmsy", "blim"), words, words.scale, across=False)
    style.label(axes, words, words("axis.recruitment"), words("axis.ssb"))
    axes.set_xlim(left=0)
    style.legend_below(figure, axes)
    return figure


def sam_per_recruit(stock: Assessment, model: ModelResults, words: Wording) -> Figure | None:
    if model.failed:
        return None
    year = int(model.fit.draws["year"][-1])
    last = model.quantity("fbar").set_index("year")["estimate"][year]
    widest = 1.3 * max(last, *map(model.value, _OF_FBAR))
    curves = model.fit.groups["curves"].sel(fbar=slice(0, widest))
    figure, axes = style.panels(2, 2, 2.6)
    for panel, name in zip(axes, ("yield_per_recruit", "ssb_per_recruit"), strict=True):
        panel.plot(curves["fbar"], KILO * curves[name], color=style.BLUE)
        _mark(panel, model, _OF_FBAR, words, across=False)
        panel.axvline(last, color=style.INK, lw=1.1, label=words("sam.last_fbar", year=year))
        style.label(panel, words, words(f"axis.sam_{name}"), words("axis.fbar"))
        panel.set_xlim(left=0)
    style.legend_below(figure, axes[0])
    return figure


def sam_residuals(stock: Assessment, model: ModelResults, words: Wording) -> Figure | None:
    if "residuals" not in model.examination.tables:
        return None
    table = model.examination.tables["residuals"].dropna(subset="residual")
    series = dict(list(table.groupby("series", sort=False)))
    heights = [0.3 + 0.24 * max(rows["age"].nunique(), 1) for rows in series.values()]
    figure = Figure(figsize=(style.WIDTH, sum(heights) + 0.4 * len(series) + 0.7))
    figure.set_layout_engine("constrained")
    axes = figure.subplots(len(series), sharex=True, height_ratios=heights, squeeze=False)[:, 0]
    for panel, (name, rows) in zip(axes, series.items(), strict=True):
        at_age, ages = rows["age"].notna().any(), rows["age"].fillna(0).to_numpy(int)
        for is_above, look in _BUBBLES.items():
            own = (rows["residual"] > 0) == is_above
            panel.scatter(rows["year"][own], ages[own], _AREA * rows["residual"][own].abs(), **look)
        title = words("title.catch") if name == "catch" else words.label(name)
        style.label(panel, words, words("axis.sam_age") if at_age else "", None, title, False)
        panel.set(yticks=np.unique(ages) if at_age else [], ylim=(min(ages) - 0.7, max(ages) + 0.7))
        panel.label_outer()
    for value in (-3, -1, 1, 3):
        axes[0].scatter([], [], _AREA * abs(value), label=words.fixed(value), **_BUBBLES[value > 0])
    style.legend_below(figure, axes[0])
    return figure


def sam_left_out(stock: Assessment, model: ModelResults, words: Wording) -> Figure | None:
    if (table := model.examination.tables.get("leave_one_out")) is None or table.empty:
        return None
    figure, axes = style.panels(3, 3, 2.6)
    for panel, name in zip(axes, ("ssb", "fbar", "recruitment"), strict=True):
        _path(panel, model, name, words, style.INK)
        panel.lines[0].set_label(words("legend.all_data"))
        for at, (series, rows) in enumerate(table.groupby("series", sort=False)):
            label, values = (
                words("sam.without", series=words.label(series)),
                rows[name] / scale_of(name, words),
            )
            panel.plot(rows["year"], values, label=label, linewidth=1.1, **style.line_style(at))
        style.label(panel, words, words(f"axis.{name}"))
    style.legend_below(figure, axes[0], columns=3)
    return figure


FIGURES = (
    *(sam_summary, sam_selectivity, sam_recruitment, sam_per_recruit),
    *(sam_residuals, sam_left_out),
)
