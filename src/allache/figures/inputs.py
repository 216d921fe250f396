"""The data, and each model's fit to them."""

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from allache.diagnostics.residuals import residuals
from allache.figures import style
from allache.study.assessment import Assessment, ModelResults
from allache.wording import Wording


def catch_and_indices(stock: Assessment, words: Wording) -> Figure | None:
    if stock.catch.empty:
        return None
    names = list(stock.index["series"].unique())
    figure, (first, *others) = style.panels(1 + len(names), 2 if names else 1, 2.6)
    first.bar(stock.catch.index, stock.catch / style.KILO, color=style.GREY)
    style.label(first, words, words("axis.catch"), title=words("title.catch"))
    for axes, name in zip(others, names, strict=True):
        text, scale = style.index_axis(stock.index, name, words)
        # Years with no survey break the line.
        values = stock.index[stock.index["series"] == name].set_index("year")["value"]
        axes.plot(values.reindex(stock.catch.index) / scale, "o-", color=style.BLUE, markersize=4)
        axes.set_xlim(first.get_xlim())
        style.label(axes, words, text, title=name)
    return figure


def draw_index_fit(
    axes: Axes, stock: Assessment, model: ModelResults, series: str, words: Wording
) -> None:
    rows = model.fit.index[model.fit.index["series"] == series]
    text, scale = style.index_axis(stock.index, series, words)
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
        left.set_title(words(title, model=model.name, series=series))
        rows = residuals(model.fit).query("series == @series")
        right.bar(rows["year"], rows["residual"], color=style.BLUE, width=0.6)
        right.axhline(0, color=style.INK, linewidth=0.7)
        style.label(right, words, words("axis.residual"), from_zero=False)
    style.legend_below(figure, axes[0])
    return figure
