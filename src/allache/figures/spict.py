"""SPiCT's fit to the catches and indices, and its one-step-ahead residuals."""

from matplotlib.figure import Figure

from allache.figures import style
from allache.models.spict.settings import CATCH
from allache.results.assessment import Assessment, ModelResults
from allache.wording import Wording


def spict_residuals(stock: Assessment, model: ModelResults, words: Wording) -> Figure | None:
    if "residuals" not in model.examination.tables:
        return None
    series = list(model.examination.tables["residuals"].groupby("series", sort=False))
    figure, axes = style.panels(2 * len(series), 2, 2.1)
    for (name, rows), fit, left in zip(series, axes[::2], axes[1::2], strict=True):
        is_catch, time = name == CATCH, rows["time"]
        title, axis, scale = words("title.catch"), words("axis.catch"), float(words.scale)
        if not is_catch:
            title, (axis, scale) = (
                words.label(name),
                style.index_axis(stock.index, str(name), words),
            )
        observed, fitted = rows["observed"] / scale, rows["fitted"] / scale
        fit.plot(time, fitted, color=style.BLUE, label=words("spict.fitted"))
        fit.plot(time, observed, "o", color=style.INK, ms=3, label=words("spict.observed"))
        style.label(fit, words, axis, None, title)
        left.axhline(0, color=style.GREY, linewidth=0.8)
        left.vlines(time, 0, rows["residual"], color=style.BLUE, linewidth=0.9)
        left.plot(time, rows["residual"], "o", color=style.BLUE, ms=3)
        style.label(left, words, words("axis.spict_residual"), None, title, False)
    style.legend_below(figure, axes[0])
    return figure


FIGURES = (spict_residuals,)
