"""The indices, and each model's fit to them."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from allache.diagnostics.residuals import residuals
from allache.figures import style
from allache.results.assessment import Assessment, ModelResults
from allache.wording import Wording


def indices(stock: Assessment, words: Wording) -> Figure | None:
    if stock.index.empty:
        return None
    names = list(stock.index["series"].unique())
    years = range(stock.index["year"].min(), stock.index["year"].max() + 1)
    figure, panels = style.panels(len(names), min(len(names), 2), 2.3)
    for axes, name in zip(panels, names, strict=True):
        text, scale = style.index_axis(stock.index, name, words)
        # Years with no survey break the line.
        rows = stock.index[stock.index["series"] == name].set_index("year").reindex(years)
        values, spread = rows["value"] / scale, np.exp(1.96 * rows["se"])
        axes.vlines(years, values / spread, values * spread, color=style.BLUE, lw=0.8, alpha=0.6)
        axes.plot(values, "o-", color=style.BLUE, markersize=4)
        axes.set_xlim(years[0] - 1, years[-1] + 1)
        style.label(axes, words, text, title=words.label(name))
    return figure


def fitted_axis(
    stock: Assessment, model: ModelResults, series: str, words: Wording
) -> tuple[str, float]:
    """A survey that is given both at age and in total is fitted as two series, in two units."""
    at_age = set(model.quantity("q_at_age")["series"])
    if series in at_age:
        return words("axis.summed_ages"), 1
    in_total = series.removesuffix("_biomass")
    return style.index_axis(stock.index, in_total if in_total in at_age else series, words)


def draw_index_fit(
    axes: Axes, stock: Assessment, model: ModelResults, series: str, words: Wording
) -> None:
    rows = model.fit.index[model.fit.index["series"] == series]
    text, scale = fitted_axis(stock, model, series, words)
    style.band(axes, rows, style.BLUE, scale, label=words("legend.interval"))
    axes.plot(rows["year"], rows["fitted"] / scale, color=style.BLUE, label=words("legend.fitted"))
    observed = rows["observed"] / scale
    axes.plot(rows["year"], observed, "o", color=style.INK, ms=3.5, label=words("legend.observed"))
    style.label(axes, words, text)


def index_fits(stock: Assessment, words: Wording) -> Figure | None:
    pairs = [(m, series) for m in stock.models for series in m.fit.index["series"].unique()]
    if not pairs:
        return None
    figure, axes = style.panels(2 * len(pairs), 2, 2.0)
    for (model, series), left, right in zip(pairs, axes[::2], axes[1::2], strict=True):
        draw_index_fit(left, stock, model, series, words)
        title = "title.failed_fit" if model.failed else "title.fit"
        left.set_title(words(title, model=words.label(model.name), series=words.label(series)))
        rows = residuals(model.fit).query("series == @series")
        right.vlines(rows["year"], 0, rows["residual"], color=style.BLUE, linewidth=4)
        right.axhline(0, color=style.INK, linewidth=0.7)
        style.label(right, words, words("axis.residual"), from_zero=False)
    style.legend_below(figure, axes[0])
    return figure
